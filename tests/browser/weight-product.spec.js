import { expect, test } from "../support/lab.js";

async function heaviestLine(lab, title) {
  const rows = await lab.table(title).locator("tbody tr").evaluateAll((rows) =>
    rows.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.textContent[0]))),
  );
  const columns = rows[0].map((_, col) => rows.map((row) => row[col]));
  return Math.max(...[...rows, ...columns].map((line) => line.reduce((sum, bit) => sum + bit)));
}

for (const code of ["weight-flipping", "weight-antipodal"]) {
  test(`${code}: a drawn array comes to meet the constraint`, async ({ lab }) => {
    await lab.open(`#/weight?code=${code}&text=`);
    await lab.drag("The message, laid out", [2, 0], [2, 10], [10, 10], [10, 5], [3, 5]);
    expect(await heaviestLine(lab, "The message, laid out")).toBe(11);
    await lab.press("Last step");
    await expect(lab.sentence).toContainText("Every line is light");
    expect(await heaviestLine(lab, "The array")).toBeLessThanOrEqual(6);
  });
}

test("product: a burst is found and repaired", async ({ lab }) => {
  await lab.open("#/product?m=8&r_h=4");
  await lab.message.fill("Sent row by row, repaired column by column.");
  await lab.drag("The stored array", [3, 20], [6, 4]);
  await expect(lab.cells("The stored array", "damaged")).toHaveCount(4 + 24 + 24 + 5);
  await lab.press("Next step", "Next step");
  await expect(lab.sentence).toContainText("marks rows 3, 4, 5 and 6");
  await lab.press("Last step");
  await lab.expectOutcome("corrected");
  await expect(lab.reading).toHaveText("Sent row by row, repaired column by column.");
});
