// WCAG 2.2 AA in every lab, mode and theme, and every lab by keyboard alone.

import AxeBuilder from "@axe-core/playwright";
import { LABS, expect, test } from "../support/lab.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** A theme changes only colours, so the dark one needs only the rules about them. */
async function audit(page, place, { withTables }) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator(".explorer").first()).toHaveClass(new RegExp(colorScheme));
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (colorScheme === "light") axe.withTags(WCAG);
    else axe.withRules(["color-contrast", "link-in-text-block"]);
    // The screen reader's tables are most of the page, and the same in every mode.
    if (!withTables || colorScheme === "dark") axe.exclude({ fromShadowDom: ["#site", "table[data-frame]"] });
    const { violations } = await axe.analyze();
    const findings = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(findings, `${place}, ${colorScheme}`).toEqual([]);
  }
}

test("axe finds nothing on the front page or in the glossary", async ({ lab, page }) => {
  await lab.open("");
  await audit(page, "the front page", { withTables: false });
  await page.getByRole("link", { name: "glossary" }).click();
  await expect(page.getByRole("term").first()).toBeVisible();
  await audit(page, "the glossary", { withTables: false });
});

for (const id of LABS) {
  test(`axe finds nothing in any mode of ${id}`, async ({ lab, page }) => {
    await lab.open(`#/${id}`);
    if (await lab.button("Break it").count()) await lab.press("Break it");
    await audit(page, "Explore", { withTables: true });
    const visits = [["Projector"], ["Leave", "Lesson"], ["Exercises", "Check", "Hint"]];
    for (const buttons of visits) {
      await lab.press(...buttons);
      await audit(page, buttons.join(", "), { withTables: false });
    }
    if (await lab.button("Trials").count()) {
      await lab.open(`#/${id}?mode=trials&trials=1`);
      await expect(lab.button("Trials")).toHaveAttribute("aria-pressed", "true");
      await lab.settled();
      await audit(page, "Trials", { withTables: false });
    }
  });
}

test.describe("at 200% zoom", () => {
  test.use({ viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 });

  test("every lab is changed and stepped by keyboard alone", async ({ lab, page }) => {
    test.slow();
    const tabTo = async (target, key) => {
      for (let presses = 0; !(await target.evaluate((element) => element.matches(":focus"))); presses++) {
        expect(presses, "presses of Tab").toBeLessThan(60);
        await page.keyboard.press(key);
      }
      await expect(target).toBeInViewport();
    };
    for (const id of LABS) {
      await page.goto("about:blank");
      await lab.open(`#/${id}`);
      await tabTo(lab.picture, "Tab");
      // Some tools act on a cell, some on a header, and some must be dragged.
      for (const key of ["Space", "ArrowUp", "Space", "Shift+ArrowRight", "g", "Space", "Shift+ArrowDown"]) {
        if (/idle/.test(await lab.button("Undo").getAttribute("class"))) await page.keyboard.press(key);
        await lab.settled();
      }
      await expect.soft(lab.button("Undo"), id).not.toHaveClass(/idle/, { timeout: 1000 });
      await tabTo(lab.button("First step"), "Tab");
      await page.keyboard.press("Enter");
      await tabTo(lab.button("Next step"), "Tab");
      await page.keyboard.press("Enter");
      await expect.soft(lab.root, id).toContainText("Step 2 of", { timeout: 3000 });
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(640);
    }
  });
});
