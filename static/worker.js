// Runs a lab off the page's thread. The first message is its compiled module, and every later one
// a request.

import { LabEngine } from "./lab-engine.js";

/** @type {LabEngine} */
let engine;

addEventListener("message", ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    engine = new LabEngine(data);
  } else {
    const reply = engine.answer(data);
    postMessage(reply, { transfer: typeof reply === "string" ? [] : [reply.buffer] });
  }
});
