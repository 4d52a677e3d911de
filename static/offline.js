// The entry of offline.html, which carries the module and the worker's script inside itself.

import * as exports from "./web-app.js";
import { withScenario } from "./offline-page.js";
import { runSite } from "./site.js";

// Taken before anything is drawn, so that the page can save itself as it came.
const source = `<!doctype html>\n${document.documentElement.outerHTML}`;

/** @type {(id: string) => string} */
const carried = (id) => document.getElementById(id)?.textContent ?? "";

runSite(async () => {
  const module = await WebAssembly.compile(Uint8Array.from(atob(carried("wasm")), (byte) => byte.charCodeAt(0)));
  await exports.default({ module_or_path: module });
  const script = URL.createObjectURL(new Blob([atob(carried("worker"))], { type: "text/javascript" }));
  const environment = {
    site: "",
    scenario: carried("scenario") || undefined,
    startWorker() {
      const worker = new Worker(script);
      worker.postMessage(module);
      return worker;
    },
    offlinePage: async (/** @type {string} */ scenario) => withScenario(source, scenario),
  };
  return { exports, environment };
});
