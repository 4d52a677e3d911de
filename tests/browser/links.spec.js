import { readFileSync } from "node:fs";
import { MAIN, expect, test } from "../support/lab.js";

const STORED = JSON.parse(readFileSync(new URL("../fixtures/links-v1.json", import.meta.url)));

for (const { link, word, outcome } of STORED) {
  test(`the stored link ${link.slice(0, 90)} gives the word that it gives natively`, async ({ lab, page }) => {
    await lab.open(link);
    const table = page.locator("table[data-frame]").first();
    const cells = await table.locator("tbody td:not(.note)").allTextContents();
    const legible = cells.filter((cell) => cell && !cell.includes("erased")).map((cell) => cell.split(", ")[0]);
    // A wide grid's table shows its first 32 columns.
    const cols = Number(await table.getAttribute("data-cols"));
    expect(legible).toEqual(word.split(" ").filter((_, at) => at % cols < 32));
    if (outcome) await lab.expectOutcome(outcome);
  });
}

test("the link follows the state, and reloading gives the same picture", MAIN, async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await lab.open("#/interleaving");
  await lab.press("Break it");
  await page.clock.pauseAt(Date.now() + 60_000);
  await lab.button("Last step").click();
  await page.clock.runFor(499);
  expect(await page.evaluate(() => location.hash)).toMatch(/^#\/interleaving\?v=1&damage=.*&step=\d+$/);
  await page.clock.resume();

  const before = await lab.pixels();
  await page.reload();
  await lab.settled();
  expect(await lab.pixels()).toBe(before);
});

test("300 quick edits add no history entry and stay under Safari’s limit on writes", async ({ lab, page }) => {
  await page.clock.install();
  await lab.open("#/reed-solomon");
  const before = await page.evaluate(() => {
    window.writes = 0;
    for (const name of ["pushState", "replaceState"]) {
      const original = history[name].bind(history);
      history[name] = (...values) => (window.writes++, original(...values));
    }
    return history.length;
  });
  await page.clock.pauseAt(Date.now() + 60_000);
  const button = await lab.button("Random damage").elementHandle();
  for (let edit = 0; edit < 300; edit++) {
    await button.evaluate((element) => element.click());
    await page.clock.runFor(100);
  }
  const [writes, entries] = await page.evaluate(() => [window.writes, history.length]);
  expect(writes).toBeGreaterThan(50);
  expect(writes).toBeLessThan(100);
  expect(entries).toBe(before);
});

test("a history that throws is survived, and Copy link still gives the state", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => {
    history.pushState = history.replaceState = () => {
      window.wasRefused = true;
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  await lab.open("#/reed-solomon");
  await page.waitForFunction(() => window.wasRefused);
  await lab.drag("The word", [0, 4]);
  await lab.button("Copy link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${lab.site}#/reed-solomon?v=1&damage=x4`);
});

test("a bad link opens the default and says which part was wrong, as text", MAIN, async ({ lab }) => {
  await lab.open("#/reed-solomon?n=<img src=x>");
  await expect(lab.alert).toContainText("n must be a whole number from 2 to 65535, not “<img src=x>”");
  await expect(lab.root).toHaveAttribute("data-lab", "reed-solomon");
  await lab.expectOutcome("intact");
});

test("a bad parameter or file leaves the work alone", async ({ lab, page }) => {
  await lab.open("#/interleaving?text=mine&damage=x0.0");
  await lab.set("Repetitions r", 9);
  await expect(lab.alert).toContainText("r must be from 1 to 7, not 9");
  await expect(page.getByRole("spinbutton", { name: "Repetitions r" })).toHaveValue("1");
  for (const [name, mimeType, cause] of [
    ["broken.json", "application/json", "not the JSON of a scenario"],
    ["broken.png", "image/png", "no picture that this browser reads"],
  ]) {
    await page.getByLabel("Open", { exact: true }).setInputFiles({ name, mimeType, buffer: Buffer.from("{ nonsense") });
    await expect(lab.alert).toContainText(cause);
  }
  await expect(lab.message).toHaveValue("mine");
  await lab.expectOutcome("corrected");
});
