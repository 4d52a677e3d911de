// dist/core as Node gets it, and helpers for testing it.

export * from "../../dist/core-node.js";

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
