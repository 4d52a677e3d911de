import { expect, test } from "../support/lab.js";

const POOL = "The pool";
const CODES = [
  "set-index", "set-index-indel", "set-coded-index", "set-greedy",
  "set-vote", "set-halves", "set-robust", "set-robust-indel",
];

for (const code of CODES) {
  test(`${code} repairs a click on a tile, and can be broken`, async ({ lab }) => {
    await lab.open(`#/strand-sets?code=${code}`);
    await lab.expectOutcome("intact");
    const stored = await lab.reading.textContent();
    await lab.drag(POOL, [0, 1]);
    await expect(lab.sentence).toContainText(/You (flipped|deleted) 1 bit/);
    await lab.expectOutcome("corrected");
    await lab.press("Last step");
    await expect(lab.reading).toHaveText(stored);
    await lab.press("Break it");
    await lab.expectOutcome(/gave-up|miscorrected/);
  });
}

test("tiles can be shaken, fused and taken away", async ({ lab }) => {
  await lab.open("#/strand-sets?text=hahahahahaha");
  const before = await lab.table(POOL).textContent();
  await lab.press("Shake");
  await lab.drag(POOL, [0, 5]);
  await expect(lab.table(POOL)).not.toHaveText(before);
  await lab.expectOutcome("intact");

  await lab.press("Flip");
  await lab.drag("Written", [2, 1]);
  await expect(lab.sentence).toContainText("they fuse");
  await lab.press("Take");
  await lab.drag("Written", [5, 5]);
  await lab.press("Next step");
  await expect(lab.sentence).toContainText("slots 2 and 5 are empty");
  await lab.expectOutcome("corrected");
});

test("a bit of a tile can be flipped from the keyboard", async ({ lab, page }) => {
  await lab.open("#/strand-sets");
  await lab.picture.focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await lab.expectOutcome("corrected");
});

test("a large set is decoded in the worker", async ({ lab }) => {
  await lab.open("#/strand-sets?code=set-robust&strings=64&length=120&damage=x9.3&step=2");
  await expect(lab.sentence).toContainText("as vanished");
  await lab.expectOutcome("corrected");
});
