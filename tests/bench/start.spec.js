// From asking for the page to its answer to a click, beside an empty Yew page.

import { LABS, test } from "../support/lab.js";
import { serve } from "../support/serve.js";
import { median, report } from "./report.js";

const ROUNDS = 9;
const EMPTY_PAGE = `<!doctype html><body><script type="module">import start from "./empty_page.js"; start();</script>`;

/** Runs before the page: presses the button called `label` as soon as it is there, and waits for `answer` to be drawn. */
function clickAtOnce([label, answer]) {
  const frame = () => new Promise(requestAnimationFrame);
  const root = () => document.getElementById("site")?.shadowRoot ?? document;
  const button = () => [...root().querySelectorAll("button")].find((button) => button.textContent === label);
  window.answered = (async () => {
    while (!button()) await frame();
    button().click();
    while (!root().querySelector(answer)) await frame();
    await frame();
    return performance.now();
  })();
}

/** In a new context, so that nothing is cached. */
async function timeToAnswer(browser, address, ...signs) {
  const page = await browser.newPage();
  await page.addInitScript(clickAtOnce, signs);
  await page.goto(address);
  const time = await page.evaluate(() => window.answered);
  await page.close();
  return time;
}

test("the first click", async ({ browser, site }) => {
  const { origin, stop } = await serve({ "/index.html": { text: EMPTY_PAGE }, "/": "target/empty-page" });
  const [ours, empty] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await timeToAnswer(browser, `${site}#/interleaving`, "Random damage", "[data-outcome=corrected]"));
    empty.push(await timeToAnswer(browser, `${origin}/index.html`, "Press", "output"));
  }
  stop();
  const [own, floor] = [median(ours), median(empty)];
  report("Until a lab answers a click", `${own.toFixed(0)} ms beside ${floor.toFixed(0)} ms: ${(own / floor).toFixed(1)} times`);
});

test("the download", async ({ lab }) => {
  const sizes = [];
  for (const id of LABS) sizes.push([id, await lab.downloadSize(id)]);
  const spelt = sizes.sort((a, b) => a[1] - b[1]).map(([id, size]) => `${id} ${(size / 1000).toFixed(0)}`);
  report("Fetched before a lab is usable, in KB gzipped", spelt.join(", "));
});
