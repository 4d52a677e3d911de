// Frames and long tasks while a million cells are painted, scrubbed, panned and zoomed.

import { expect, test } from "../support/lab.js";
import { median, report } from "./report.js";

const LINK = "#/interleaving?rows=1024&cols=1024&t=256&r=3&clusters=4&picture=landscape";
const MOVES = 180;
const FRAME_MS = 1000 / 60;

/** Runs in the page until `window.watch` is read. */
function watchFrames() {
  const watch = (window.watch = { times: [], tasks: [], isOn: true });
  const observer = new PerformanceObserver((list) => watch.tasks.push(...list.getEntries().map((task) => task.duration)));
  observer.observe({ type: "longtask" });
  const tick = (time) => (watch.times.push(time), watch.isOn ? requestAnimationFrame(tick) : observer.disconnect());
  requestAnimationFrame(tick);
}

/** Makes one `move` for each frame of the display, and reports how the page kept up. */
async function measure(work, lab, move) {
  await lab.page.evaluate(watchFrames);
  for (let count = 0; count < MOVES; count++) await move(count);
  await lab.page.mouse.up();
  await lab.settled();
  const { times, tasks } = await lab.page.evaluate(() => Object.assign(window.watch, { isOn: false }));
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  const onTime = gaps.filter((gap) => gap < 1.5 * FRAME_MS).length / gaps.length;
  const longest = tasks.length ? `${tasks.length} over 50 ms, the longest ${Math.max(...tasks)} ms` : "none over 50 ms";
  report(`${work} at 1024 × 1024`, `${(100 * onTime).toFixed(1)}% of ${gaps.length} frames on time; tasks: ${longest}`);
}

/** A slow loop round the middle of the array. */
const onLoop = ([x, y], count) => [x + 60 * Math.cos(count / 30), y + 60 * Math.sin(count / 30)];

let middle;

test.beforeEach(async ({ lab }) => {
  await lab.open(LINK);
  middle = await lab.centreOf("The stored array", [512, 512]);
});

test("painting", async ({ lab, page }) => {
  await page.mouse.move(...onLoop(middle, 0));
  await page.mouse.down();
  await measure("Painting", lab, (count) => page.mouse.move(...onLoop(middle, count)));
  await expect(lab.root).not.toHaveAttribute("data-outcome", "intact");
});

test("scrubbing", async ({ lab, page }) => {
  await lab.press("Random damage");
  const { x, y, width, height } = await lab.root.getByRole("slider", { name: "Step" }).boundingBox();
  await page.mouse.move(x + 4, y + height / 2);
  await page.mouse.down();
  await measure("Scrubbing", lab, (count) => page.mouse.move(x + (width * count) / MOVES, y + height / 2));
  await expect(lab.root).not.toContainText("Step 1 of");
});

test("zooming", async ({ lab, page }) => {
  await lab.press("Random damage");
  await page.mouse.move(...middle);
  await page.keyboard.down("Control");
  const before = await lab.pixels();
  // All the way in, to single cells, and half of the way out.
  await measure("Zooming", lab, (count) => page.mouse.wheel(0, count < (2 * MOVES) / 3 ? -4 : 4));
  expect(await lab.pixels()).not.toBe(before);
});

for (const doublings of [2, 4, 6]) {
  test(`panning at ${2 ** doublings}×`, async ({ lab, page }) => {
    await lab.press("Random damage", ...Array(doublings).fill("Zoom in"));
    await page.mouse.move(...onLoop(middle, 0));
    await page.mouse.down({ button: "middle" });
    const before = await lab.pixels();
    await measure(`Panning, ${2 ** doublings} times enlarged,`, lab, (count) => page.mouse.move(...onLoop(middle, count)));
    expect(await lab.pixels()).not.toBe(before);
  });
}

test("the wait for the decoder", async ({ lab }) => {
  const waits = await lab.root.evaluate(async (root) => {
    const button = [...root.querySelectorAll("button")].find((button) => button.textContent === "Random damage");
    const waits = [];
    while (waits.length < 9) {
      const start = performance.now();
      button.click();
      do await new Promise(requestAnimationFrame);
      while (root.hasAttribute("data-working"));
      waits.push(performance.now() - start);
    }
    return waits;
  });
  await lab.expectOutcome("corrected");
  report("From new damage to its decoding on show, at 1024 × 1024", `${median(waits).toFixed(0)} ms`);
});
