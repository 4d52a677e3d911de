import { MAIN, expect, test } from "../support/lab.js";

test("trials run in the worker, can be cancelled and continued, and a failing one reopens", MAIN, async ({ lab, page }) => {
  await lab.open("#/reed-solomon?n=7&k=5&trials=1000000");
  await lab.button("Trials").click();
  await expect(lab.sentence).toContainText(/Of \d+,\d+ trials/);
  expect(page.workers()).toHaveLength(1);

  await lab.press("Cancel");
  const stopped = await lab.sentence.textContent();
  await lab.press("Previous step", "Last step");
  await expect(lab.sentence).toHaveText(stopped);
  await lab.button("Continue").click();
  await expect(lab.sentence).not.toHaveText(stopped);
  await lab.press("Cancel", "First step");

  const outcome = (await lab.sentence.textContent()).includes("gave up") ? "gave-up" : "miscorrected";
  await lab.press("Open this trial in Explore");
  await lab.expectOutcome(outcome);
  await expect(lab.cells("The word", "damaged")).toHaveCount(2);
});
