// Seeded nonsense from pointer, keys and controls. The fixture fails on any error in the page.

import { LABS, expect, test } from "../support/lab.js";

const MOVES = Number(process.env.MONKEY_MOVES ?? 40);
const KEYS = ["ArrowUp", "ArrowDown", "ArrowLeft", "Shift+ArrowRight", "Space", "g", "+", "-", ".", ",", "End", "Control+z", "Escape"];
const VALUES = ["0", "1", "2", "3", "5", "8", "13", "-1", "0.5", "1e9", ""];
/** These leave the page, or ask the browser for something. */
const OUTWARD = "Copy link|Embed|Export|Worksheet|Answer key|Full screen|Download|Save";

/** Park and Miller's generator. Gives a whole number below `bound`. */
function seeded(seed) {
  return (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);
}

/** Runs in the page: presses a button, or changes a select, a slider or a box. */
function useControl(root, { which, how, value, outward }) {
  const isUsable = (control) => control.checkVisibility() && !control.closest("[inert], nav") && !new RegExp(outward).test(control.textContent);
  const controls = [...root.querySelectorAll("button, select, textarea, input:not([type=file])")].filter(isUsable);
  const control = controls[which % controls.length];
  if (control.matches("button")) return control.click();
  if (control.matches("select")) control.selectedIndex = how % control.length;
  else control.value = control.type === "range" ? Number(control.value) + (how % 5) - 2 : value;
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

for (const [index, id] of LABS.entries()) {
  test(`${id} survives a monkey`, async ({ lab, page }) => {
    test.setTimeout(60_000 + 1000 * MOVES);
    const below = seeded(Number(process.env.MONKEY_SEED ?? 1) * 1000 + index);
    await lab.open(`#/${id}`);
    for (let move = 0; move < MOVES; move++) {
      const kind = below(4);
      if (kind === 0) {
        await lab.picture.focus();
        for (let press = 0; press < 3; press++) await page.keyboard.press(KEYS[below(KEYS.length)]);
      } else if (kind === 1) {
        const { x, y, width, height } = await lab.picture.boundingBox();
        const somewhere = () => [x + below(width), y + below(height)];
        await page.mouse.move(...somewhere());
        await page.mouse.down();
        await page.mouse.move(...somewhere(), { steps: 1 + below(3) });
        await page.mouse.up();
      } else {
        await lab.root.evaluate(useControl, { which: below(1000), how: below(1000), value: VALUES[below(VALUES.length)], outward: OUTWARD });
      }
      // A page that is frozen draws no frame, and one whose module has panicked says so.
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect((await page.getByRole("alert").allTextContents()).join(), `move ${move} at ${page.url()}`).not.toMatch(/could not be computed|has stopped/);
    }
    await expect(lab.sentence).not.toBeEmpty();
  });
}
