// Fetches and starts the WebAssembly module, for the page and for its workers.

/** @typedef {typeof import("./web-app.js")} Exports */

/**
 * @typedef {object} App
 * @property {Exports} exports
 * @property {() => Worker} startWorker A worker that runs the same compiled module.
 */

/**
 * @param {(cause: string) => void} onPanic Called if the module later fails for good.
 * @returns {Promise<App>}
 */
export async function load(onPanic) {
  const [exports, module] = await Promise.all([import("./web-app.js"), compile("web-app_bg.wasm")]);
  await exports.default({ module_or_path: module });
  exports.onPanic(onPanic);
  return { exports, startWorker: () => startWorker(module) };
}

/**
 * @param {string} name
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(name) {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off.");
  }
  const response = await fetch(new URL(name, import.meta.url)).catch(() => undefined);
  if (!response?.ok) {
    throw new Error(`The file ${name} could not be fetched (${response?.status ?? "no answer"}).`);
  }
  // Streaming is quicker, but insists on a media type that not every server sends.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  try {
    return await (canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    throw new Error(`The file ${name} could not be compiled (${cause}).`, { cause });
  }
}

/**
 * @param {WebAssembly.Module} module
 * @returns {Worker}
 */
function startWorker(module) {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.postMessage(module);
  return worker;
}
