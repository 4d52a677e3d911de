import { MAIN, expect, test } from "../support/lab.js";

const RECEIVED = "The received array";
const STORED = "The stored array";

/** Headers are narrower than large cells, so aim just outside the grid. */
const HEADER = -0.7;

test("a row and a column deleted with the pointer come back", MAIN, async ({ lab }) => {
  await lab.open("#/crisscross-deletion");
  await lab.expectOutcome("intact");
  await lab.message.fill("Meet me at the bridge");
  await lab.settled();
  await lab.drag(RECEIVED, [8, HEADER]);
  await lab.drag(RECEIVED, [HEADER, 6]);
  await expect(lab.table(RECEIVED)).toHaveAttribute("data-rows", "15");
  await expect(lab.table(RECEIVED)).toHaveAttribute("data-cols", "15");
  await expect(lab.sentence).toContainText("deleted row 9 and column 7");
  await expect(lab.reading).not.toContainText("Meet me at the bridge");
  await lab.expectOutcome("corrected");
  await lab.press("Last step");
  await expect(lab.reading).toContainText("Meet me at the bridge");
});

test("the keyboard reaches the headers", async ({ lab, page }) => {
  await lab.open("#/crisscross-deletion");
  await lab.picture.focus();
  for (const key of ["ArrowDown", "ArrowDown", "Home", "Enter"]) await page.keyboard.press(key);
  await expect(lab.sentence).toContainText("You have deleted row 3.");
});

test("a spoilt row is found, and a second one is too many", async ({ lab }) => {
  await lab.open("#/crisscross-mds?p=7&l=3");
  await lab.expectOutcome("intact");
  await lab.drag(STORED, [3, HEADER]);
  await lab.expectOutcome("corrected");
  await lab.press("Last step");
  await expect(lab.reading).toContainText("Hi!");
  await lab.drag(STORED, [HEADER, 1]);
  await expect(lab.root).toHaveAttribute("data-outcome", /gave-up|miscorrected/);
});

test("the largest arrays hold a picture and are mended in the worker", async ({ lab }) => {
  for (const link of ["#/crisscross-deletion?n=1024&damage=r700_C30.1", "#/crisscross-mds?p=1021&damage=R500_C77"]) {
    await lab.open(`${link}&picture=landscape`);
    await lab.expectOutcome("corrected");
    await lab.press("Last step");
    await expect(lab.reading).toContainText("Every pixel is back");
  }
});
