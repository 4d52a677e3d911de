// One lab's WebAssembly module. `web-app/src/lab_module.rs` is the other side.

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} reserve
 * @property {() => void} answer
 * @property {() => void} portrait
 */

export class LabEngine {
  #module;
  #newWorker;
  /** @type {Exports | undefined} */
  #exports;
  /** @type {Uint8Array<ArrayBuffer>} */
  #reply = new Uint8Array();

  /**
   * @param {WebAssembly.Module} module
   * @param {() => Worker} [newWorker] Starts `worker.js`.
   */
  constructor(module, newWorker) {
    this.#module = module;
    this.#newWorker = newWorker;
  }

  /**
   * @param {Uint8Array} request
   * @returns {Uint8Array<ArrayBuffer> | string} The reply, or the cause of a failure.
   */
  answer(request) {
    try {
      const exports = this.#started();
      const start = exports.reserve(request.length) >>> 0;
      new Uint8Array(exports.memory.buffer).set(request, start);
      exports.answer();
      return this.#reply;
    } catch (error) {
      // A module that has failed is in no known state; the next request gets a new one.
      this.#exports = undefined;
      return error instanceof Error ? error.message : String(error);
    }
  }

  /** @returns {Uint8Array} The lab's picture for the front page. */
  portrait() {
    this.#started().portrait();
    return this.#reply;
  }

  /** @returns {Worker | undefined} */
  startWorker() {
    const worker = this.#newWorker?.();
    worker?.postMessage(this.#module);
    return worker;
  }

  /** @returns {Exports} */
  #started() {
    if (this.#exports) return this.#exports;
    /** @type {(start: number, length: number) => Uint8Array<ArrayBuffer>} */
    const copy = (start, length) => new Uint8Array(exports.memory.buffer, start >>> 0, length).slice();
    /** @type {Record<string, (start: number, length: number) => unknown>} */
    const page = {
      now: Date.now,
      reply: (start, length) => (this.#reply = copy(start, length)),
      fail(start, length) {
        throw new Error(new TextDecoder().decode(copy(start, length)));
      },
    };
    const all = new WebAssembly.Instance(this.#module, { page }).exports;
    const exports = /** @type {Exports} */ (all);
    const [, start] = Object.entries(all).find(([name]) => name.startsWith("start:")) ?? [];
    /** @type {() => void} */ (start)();
    return (this.#exports = exports);
  }
}
