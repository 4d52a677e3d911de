import { expect, test } from "../support/lab.js";

const RECEIVED = "Received";
const CODES = [
  "vt", "two-del", "two-del-dna", "sync-del", "syndrome-del", "masked-del",
  "burst-del", "multi-burst", "dna-del", "histogram-del", "spectrum-del",
];

for (const code of CODES) {
  test(`${code} repairs a click, and can be broken`, async ({ lab }) => {
    await lab.open(`#/deletion?code=${code}`);
    await lab.expectOutcome("intact");
    const stored = await lab.reading.textContent();
    await lab.drag(RECEIVED, [0, 2]);
    await expect(lab.sentence).toContainText(/deleted \w+ 3\./);
    await expect(lab.reading).not.toHaveText(stored);
    await lab.expectOutcome("corrected");
    await lab.press("Last step");
    await expect(lab.reading).toHaveText(stored);
    await lab.press("Break it");
    await lab.expectOutcome(/gave-up|miscorrected/);
  });
}

test("a click on a gap inserts a bit", async ({ lab }) => {
  await lab.open("#/deletion");
  await lab.drag(RECEIVED, [0.75, 6.5]);
  await expect(lab.sentence).toContainText("inserted 1 bit");
  await lab.expectOutcome("corrected");
});

test("a code for deletions alone refuses an insertion", async ({ lab }) => {
  await lab.open("#/deletion?code=burst-del");
  await lab.press("Insert");
  await lab.drag(RECEIVED, [0, 4]);
  await expect(lab.alert).toContainText("only deletions");
  await lab.expectOutcome("intact");
});

test("a slow encoder finishes in the worker", async ({ lab }) => {
  await lab.open("#/deletion?code=syndrome-del&n=32&damage=d3_i20.1");
  await lab.expectOutcome("corrected");
  await lab.press("Encoder", "Last step");
  await expect(lab.sentence).toContainText("holds");
});
