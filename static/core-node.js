// `codes-explorer/core` in Node, ready to call: Node cannot fetch a file, so it is read here.

import { readFileSync } from "node:fs";
import { initSync } from "./core/codes_core.js";

initSync({ module: readFileSync(new URL("./core/codes_core_bg.wasm", import.meta.url)) });

export * from "./core/codes_core.js";
export { default } from "./core/codes_core.js";
