import { expect, test } from "../support/lab.js";

for (const code of ["splice", "blocks", "edit", "compact"]) {
  test(`racetrack-${code} undoes a slip made with the pointer, until it is broken`, async ({ lab }) => {
    await lab.open(`#/racetrack?code=racetrack-${code}`);
    await lab.expectOutcome("intact");
    await lab.drag("The track", [0, 8]);
    await expect(lab.sentence).toContainText("the heads skip cells 9 and");
    await expect(lab.reading).not.toContainText("Slip");
    await lab.expectOutcome("corrected");
    await lab.press("Last step");
    await expect(lab.reading).toContainText("Slip");
    await lab.press("Break it");
    await lab.expectOutcome("gave-up");
  });
}

test("a stick needs a code for insertions", async ({ lab }) => {
  await lab.open("#/racetrack");
  await lab.press("Stick");
  await lab.drag("The track", [0, 8]);
  await expect(lab.alert).toContainText("slips only");
  await lab.open("#/racetrack?code=racetrack-edit");
  await lab.press("Stick");
  await lab.drag("The track", [0, 8]);
  await expect(lab.sentence).toContainText("One stick leaves 2 scars");
  await lab.expectOutcome("corrected");
});
