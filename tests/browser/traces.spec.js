import { expect, test } from "../support/lab.js";

test("the knockout steps from candidates to the hidden word", async ({ lab }) => {
  await lab.open("#/traces");
  await lab.expectOutcome("corrected");
  for (const words of ["gaps close", "candidates", "Duel 1 of", "predicts", "It shows there in"]) {
    await lab.press("Next step");
    await expect(lab.sentence).toContainText(words);
  }
  await lab.press("Last step");
  await expect(lab.reading).toHaveText("DNA");
  await lab.press("Break it");
  await lab.expectOutcome("miscorrected");
});

test("a click deletes a bit of one trace, or of all", async ({ lab }) => {
  await lab.open("#/traces?q=0&traces=5&method=bma");
  await lab.expectOutcome("intact");
  await lab.drag("The traces", [2, 1]);
  await expect(lab.cells("The traces", "damaged")).toHaveCount(1);
  await lab.expectOutcome("corrected");
  await lab.drag("The hidden word", [0, 1]);
  await expect(lab.cells("The traces", "damaged")).toHaveCount(5);
  await lab.expectOutcome("miscorrected");
});

test("the race runs in the worker, and likelihood leads", async ({ lab, page }) => {
  await lab.open("#/traces?view=race&rounds=20");
  await expect(lab.sentence).toContainText("worst word");
  await lab.press("Next step", "Next step");
  await expect(lab.sentence).toContainText(/From 4 traces: ml \d+%/);
  expect(page.workers()).toHaveLength(1);
});
