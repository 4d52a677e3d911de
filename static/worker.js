// Runs the engine off the page's thread. The first message is the compiled module, and every
// later one a request. The answer is a reply's bytes, or the cause of a failure as text.

import { answer, initSync, onPanic } from "./web-app.js";

/** @type {string | undefined} */
let panic;

/** @param {Uint8Array<ArrayBuffer>} bytes */
function post(bytes) {
  postMessage(bytes, { transfer: [bytes.buffer] });
}

addEventListener("message", ({ data }) => {
  try {
    if (data instanceof WebAssembly.Module) {
      initSync({ module: data });
      onPanic((cause) => (panic = cause));
    } else {
      post(answer(data));
    }
  } catch (error) {
    postMessage(panic ?? String(error));
  }
});
