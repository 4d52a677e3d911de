// Memory after long use, and what runs while nobody does anything.

import { LABS, expect, test } from "../support/lab.js";
import { report } from "./report.js";

/** Runs before the page: notes every WebAssembly memory, and counts timers and frames that fire. */
function instrument() {
  const probe = (window.probe = { memories: [], wakes: 0 });
  const note = (instance) => (probe.memories.push(new WeakRef(instance.exports.memory)), instance);
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Instance, options) => note(new Instance(...options)) });
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...options) => note(await instantiate(...options));
  for (const name of ["setTimeout", "setInterval", "requestAnimationFrame"]) {
    const schedule = window[name];
    window[name] = (task, ...delay) => schedule((...given) => (probe.wakes++, task(...given)), ...delay);
  }
}

async function memoryOf(page) {
  const browser = await page.context().newCDPSession(page);
  // The first collection only lets the finalisers run.
  for (let pass = 0; pass < 3; pass++) await browser.send("HeapProfiler.collectGarbage");
  const { usedSize } = await browser.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await browser.send("Memory.getDOMCounters");
  const wasm = await page.evaluate(() => window.probe.memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0));
  const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
  return `${megabytes(wasm)} of WebAssembly, ${megabytes(usedSize)} of JavaScript, ${nodes} nodes, ${jsEventListeners} listeners`;
}

/** Runs in the page. */
async function edit(root, edits) {
  const button = [...root.querySelectorAll("button")].find((button) => button.textContent === "Random damage");
  for (let count = 0; count < edits; count++) {
    button.click();
    await new Promise(requestAnimationFrame);
  }
}

test("long use", async ({ lab, page }) => {
  const visit = async (id) => {
    await page.evaluate((id) => (location.hash = `#/${id}`), id);
    await expect(lab.root).toHaveAttribute("data-lab", id);
    await lab.settled();
  };
  await page.addInitScript(instrument);
  await lab.open("#/interleaving");
  await lab.root.evaluate(edit, 100);
  report("Memory after 100 edits", await memoryOf(page));

  for (const total of ["1,000 edits and 100 changes of lab", "2,000 and 200"]) {
    for (let change = 0; change < 99; change++) await visit(LABS[change % LABS.length]);
    await visit("interleaving");
    await lab.root.evaluate(edit, total.startsWith("1") ? 900 : 1000);
    report(`After ${total}`, await memoryOf(page));
  }

  await page.waitForTimeout(1000);
  const wakes = () => page.evaluate(() => window.probe.wakes);
  const before = await wakes();
  await page.waitForTimeout(5000);
  report("Timers and frames in five idle seconds", (await wakes()) - before);
});
