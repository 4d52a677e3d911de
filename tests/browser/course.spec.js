// The front page, lessons, exercises, worksheets and the projector.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { LABS, MAIN, expect, test } from "../support/lab.js";

const lessonOf = (lab) => lab.root.getByRole("region", { name: "Lesson" });
const exerciseOf = (lab) => lab.root.getByRole("region", { name: "Exercise" });

test("the front page's array heals by itself, above the fold, and every lab has its picture", MAIN, async ({ lab, page }) => {
  await lab.open("");
  const { y, height } = await lab.picture.boundingBox();
  expect(y + height).toBeLessThan(720);
  await lab.drag("The stored array", [0, 0], [0, 3]);
  await expect(lab.reading.locator("ins")).toHaveText("Meet");
  await expect(lab.root).toContainText("Healed");
  await expect(page.locator(".portrait canvas")).toHaveCount(LABS.length);
  expect(new URL(page.url()).hash).toBe("");

  await page.getByRole("link", { name: "the first lesson" }).click();
  await expect(lessonOf(lab)).toHaveAttribute("data-page", "1");
  await page.evaluate(() => history.back());
  await expect(page.getByRole("heading", { level: 1 })).toContainText("watch it heal");
});

test("a page tells once its task is done by hand, and the progress is kept", MAIN, async ({ lab, page }) => {
  await lab.open("#/reed-solomon?mode=lesson");
  await expect(lessonOf(lab)).not.toContainText("culprit");
  await lab.drag("The word w", [0, 2]);
  await expect(lessonOf(lab)).toContainText("any of the 7 cells could be the culprit");
  await lab.press("Next page", "Yes, always");
  await expect(lessonOf(lab)).toContainText("Right.");

  await page.goto("about:blank");
  await lab.open("");
  await page.getByRole("link", { name: "Lesson, 2 of 7: Reed–Solomon" }).click();
  await expect(lessonOf(lab)).toHaveAttribute("data-page", "3");
});

test("a term opens its definition in place, and leads to the glossary", async ({ lab, page }) => {
  await lab.open("#/reed-solomon?mode=lesson");
  await lab.press("XOR");
  await expect(lessonOf(lab).getByRole("note").locator("math").first()).toBeVisible();
  await page.getByRole("link", { name: "Glossary" }).click();
  await expect(page.getByRole("term").filter({ hasText: "XOR" })).toBeInViewport();
});

test("a glossary that cannot be fetched says so", async ({ lab, page }) => {
  await page.route("**/glossary.bin", (route) => route.fulfill({ body: "" }));
  await page.goto(`${lab.site}#/glossary`);
  await expect(page.getByRole("alert")).toContainText("glossary.bin could not be fetched");
});

test("the letters of a step's formula are explained under it", async ({ lab }) => {
  await lab.open("#/reed-solomon?damage=x1&step=1");
  await expect(lab.root.locator(".letters")).toContainText("the syndromes");
  await lab.press("First step");
  await expect(lab.root.locator(".letters")).not.toContainText("the syndromes");
});

for (const id of LABS) {
  test(`the lesson of ${id} plays to its end`, async ({ lab }) => {
    await lab.open(`#/${id}?mode=lesson`);
    const lesson = lessonOf(lab);
    const pages = await lesson.getByRole("group", { name: "Pages" }).getByRole("button").count();
    for (let page = 1; page <= pages; page++) {
      await expect(lesson).toHaveAttribute("data-page", String(page));
      await expect(lesson).not.toHaveAttribute("data-done");
      await lesson.locator(".guesses button").or(lab.button("Show me")).first().click();
      await expect(lesson).toHaveAttribute("data-done");
      await lab.press(page < pages ? "Next page" : "On to the exercises");
    }
    await expect(exerciseOf(lab)).toBeVisible();
  });
}

test("an exercise says why an answer is wrong, hints, and takes the right one, with storage blocked", MAIN, async ({ lab, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await lab.open("#/reed-solomon?mode=exercise&exercise=mend&problem=7");
  const [exercise, answer] = [exerciseOf(lab), lab.root.getByRole("textbox", { name: "Stored value" })];
  await lab.drag("The received word", [0, 2]);
  await answer.fill("3");
  await lab.press("Check", "Hint");
  await expect(exercise).toHaveAttribute("data-verdict", "wrong");
  await expect(lab.table("With your repair")).toBeAttached();
  await expect(exercise.locator(".hint")).toHaveCount(1);

  await lab.press("Solution", "Last step");
  await lab.expectOutcome("corrected");
  const [, position, value] = /position (\d).* gives (\d)/.exec(await exercise.locator(".reply").textContent());
  await lab.press("My answer");
  await lab.drag("The received word", [0, Number(position)]);
  await answer.fill(value);
  await answer.press("Enter");
  await expect(exercise).toHaveAttribute("data-verdict", "right");
  await expect(exercise).toContainText("You have solved 1 problem");
});

test("progress from a newer version is left as it is", async ({ lab, page }) => {
  const newer = '{"v":2,"pages":{}}';
  await page.addInitScript((text) => localStorage.setItem("codes-explorer.progress", text), newer);
  await lab.open("#/reed-solomon?mode=lesson");
  await lab.press("Show me");
  await expect(lessonOf(lab)).toHaveAttribute("data-done");
  expect(await page.evaluate(() => localStorage.getItem("codes-explorer.progress"))).toBe(newer);
});

test("a worksheet and its answer key are separate pages", async ({ lab, page }) => {
  await lab.open("#/reed-solomon?mode=exercise&problem=1");
  await lab.set("problems", 4);
  expect(readFileSync(await lab.download("Worksheet"), "utf8")).not.toContain('class="key"');
  await page.goto(pathToFileURL(await lab.download("Answer key")).href);
  await expect(page.locator("section:has(svg):has(.key)")).toHaveCount(4);
});

test("the projector fills the screen, and steps with a clicker's keys", MAIN, async ({ lab, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await lab.open("#/interleaving?mode=projector&damage=x3.3");
  expect((await lab.picture.boundingBox()).width).toBeGreaterThan(1800);
  await expect(lab.button("Leave")).toBeInViewport({ ratio: 1 });
  for (const [key, step] of [["PageDown", 2], ["ArrowRight", 3], ["PageUp", 2], ["Home", 1]]) {
    await page.keyboard.press(key);
    await expect(lab.root).toContainText(`Step ${step} of`);
  }
  await lab.drag("The stored array", [12, 12]);
  await expect(lab.cells("The stored array", "damaged")).toHaveCount(2);
  await page.keyboard.press("ArrowRight");
  await expect(lab.root).toContainText("Step 2 of");
  await page.keyboard.press("Escape");
  await expect(lab.button("Explore")).toHaveAttribute("aria-pressed", "true");
});
