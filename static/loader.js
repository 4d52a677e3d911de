// Fetches and starts the WebAssembly modules: the page's, and each lab's when it is first wanted.

import { LabEngine } from "./lab-engine.js";
import { DATA, MODULES } from "./lab-files.js";
import { withScenario } from "./offline-page.js";

/**
 * @typedef {object} App
 * @property {typeof import("./web-app.js")} exports
 * @property {import("./web-app.js").Environment} environment
 */

// Spelt out in full, so that a bundler finds these files and copies them.
const WASM = new URL("./web-app_bg.wasm", import.meta.url);
const WORKER = new URL("./worker.js", import.meta.url);

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const modules = new Map();

/**
 * @param {string} lab
 * @param {boolean} isFull Whether the light module will not do.
 * @returns {Promise<WebAssembly.Module>}
 */
function labModule(lab, isFull) {
  const name = isFull || modules.has(`${lab}.full`) ? `${lab}.full` : lab;
  const module = modules.get(name) ?? compile(MODULES[name]);
  modules.set(name, module);
  // The network may be back by the next try.
  module.catch(() => modules.delete(name));
  return module;
}

/**
 * Starts on the lab that a link names, side by side with the page's own module.
 * @param {string} link
 */
export function preload(link) {
  const lab = /#\/([\w-]+)/.exec(link)?.[1] ?? "";
  if (Object.hasOwn(MODULES, lab)) labModule(lab, /[?&]mode=(lesson|exercise|trials)/.test(link));
}

/** @returns {Promise<App>} */
export async function load() {
  const [exports, module] = await Promise.all([import("./web-app.js"), compile(WASM)]);
  await exports.default({ module_or_path: module });
  const assets = WASM.href.replace(/[^/]*$/, "");
  const environment = {
    assets,
    site: assets,
    labEngine: async (/** @type {string} */ lab, /** @type {boolean} */ isFull) =>
      new LabEngine(await labModule(lab, isFull), newWorker),
    data: async (/** @type {string} */ name) => (await fetchOrExplain(DATA[name])).arrayBuffer(),
    /** @param {string} scenario */
    async offlinePage(scenario) {
      return withScenario(await (await fetchOrExplain(new URL("offline.html", assets))).text(), scenario);
    },
  };
  return { exports, environment };
}

/**
 * @param {URL} address
 * @returns {Promise<Response>}
 */
async function fetchOrExplain(address) {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(`The file ${address.pathname.split("/").pop()} could not be fetched (${response?.status ?? "no answer"}).`);
}

/**
 * @param {URL} address
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(address) {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off.");
  }
  const response = await fetchOrExplain(address);
  // Streaming is quicker, but insists on a media type that not every server sends.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  try {
    return await (canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    throw new Error(`The WebAssembly module could not be compiled (${cause}).`, { cause });
  }
}

/** @type {string | undefined} */
let importer;

/** @returns {Worker} */
function newWorker() {
  if (WORKER.origin === location.origin) {
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  }
  // A worker must come from the page's origin, but may import from any.
  importer ??= URL.createObjectURL(new Blob([`import ${JSON.stringify(WORKER)};`], { type: "text/javascript" }));
  return new Worker(importer, { type: "module" });
}
