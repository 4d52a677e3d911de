// dist/core, started the way a Node program starts it.

import { readFileSync } from "node:fs";
import { initSync } from "../../dist/core/codes_core.js";

initSync({ module: readFileSync(new URL("../../dist/core/codes_core_bg.wasm", import.meta.url)) });

export * from "../../dist/core/codes_core.js";

/** A message with no short period. */
export function someMessage(length) {
  return Array.from({ length }, (_, at) => (Math.imul(at * at + 7, 2654435761) >>> 17) & 1).join("");
}

/** What a call throws. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
