// The entry of offline.html, which carries the modules and the worker's script inside itself.

import * as exports from "./web-app.js";
import { LabEngine } from "./lab-engine.js";
import { withScenario } from "./offline-page.js";
import { runSite } from "./site.js";

// Taken before anything is drawn, so that the page can save itself as it came.
const source = `<!doctype html>\n${document.documentElement.outerHTML}`;

/** @type {(id: string) => string} */
const carried = (id) => document.getElementById(id)?.textContent ?? "";

/**
 * @param {string} name A file of dist/.
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(name) {
  const packed = new Blob([Uint8Array.from(atob(carried(name)), (byte) => byte.charCodeAt(0))]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

runSite(async () => {
  await exports.default({ module_or_path: await WebAssembly.compile(await unpack("web-app_bg.wasm")) });
  const script = URL.createObjectURL(new Blob([await unpack("worker.js")], { type: "text/javascript" }));
  const environment = {
    site: "",
    scenario: carried("scenario") || undefined,
    labEngine: async (/** @type {string} */ lab) =>
      new LabEngine(await WebAssembly.compile(await unpack(`labs/${lab}.full.wasm`)), () => new Worker(script)),
    data: (/** @type {string} */ name) => unpack(`labs/${name}.bin`),
    offlinePage: async (/** @type {string} */ scenario) => withScenario(source, scenario),
  };
  return { exports, environment };
});
