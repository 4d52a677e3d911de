import { readFileSync } from "node:fs";
import { MAIN, expect, test } from "../support/lab.js";

const ARRAY = "The stored array";
const SENTENCE = "Grüße aus 東京! The quick brown fox jumps over the lazy dog, twice.";

/** Drops a PNG of four coloured quarters on the lab. */
async function dropPhoto(lab, width, height) {
  const dataTransfer = await lab.page.evaluateHandle(async ([width, height]) => {
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext("2d");
    ["#00f", "#0f0", "#ff0", "#0ff"].forEach((colour, at) => {
      context.fillStyle = colour;
      context.fillRect(((at % 2) * width) / 2, ((at >> 1) * height) / 2, width / 2, height / 2);
    });
    const transfer = new DataTransfer();
    transfer.items.add(new File([await canvas.convertToBlob()], "photo.png", { type: "image/png" }));
    return transfer;
  }, [width, height]);
  await lab.root.dispatchEvent("drop", { dataTransfer });
}

async function colourAt(lab, cell) {
  const [x, y] = await lab.centreOf(ARRAY, cell);
  return lab.page.locator("canvas").evaluate((canvas, [x, y]) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [...canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data.slice(0, 3)];
  }, [x, y]);
}

test("a typed sentence, scratched with the pointer, is read back", MAIN, async ({ lab }) => {
  await lab.open("#/interleaving");
  await lab.expectOutcome("intact");
  await lab.message.fill(SENTENCE);
  await lab.drag(ARRAY, [1, 2], [3, 4]);
  await expect(lab.cells(ARRAY, "damaged")).toHaveCount(5);
  await expect(lab.reading).not.toHaveText(SENTENCE);
  await lab.expectOutcome("corrected");

  while (!(await lab.sentence.textContent()).includes("Your message is back")) await lab.press("Next step");
  await expect(lab.reading).toHaveText(SENTENCE);
  await expect(lab.cells(ARRAY, "repaired")).toHaveCount(5);
});

test("the same by keyboard alone", MAIN, async ({ lab, page }) => {
  const tabTo = async (locator, key = "Tab") => {
    while (!(await locator.evaluate((element) => element.matches(":focus")))) await page.keyboard.press(key);
  };
  await lab.open("#/interleaving");
  await tabTo(lab.message);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("Typed without a mouse, and scratched without one too.");

  const withoutCursor = await lab.pixels();
  await tabTo(lab.picture, "Shift+Tab");
  await expect.poll(() => lab.pixels()).not.toBe(withoutCursor);
  for (const key of ["ArrowDown", "ArrowRight", "Space", "Shift+ArrowRight", "Shift+ArrowDown", "Shift+ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await expect(page.locator(".pointing")).toContainText("Row 2, column 3");
  await expect(lab.cells(ARRAY, "damaged")).toHaveCount(4);

  await tabTo(lab.button("Last step"));
  await page.keyboard.press("Enter");
  await expect(lab.reading).toHaveText("Typed without a mouse, and scratched without one too.");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(lab.cells(ARRAY, "damaged")).toHaveCount(3);
});

test("a dropped photo is scratched, healed, and kept in a file", MAIN, async ({ lab, page }) => {
  await lab.open("#/interleaving");
  await dropPhoto(lab, 1600, 1200);
  await expect(page.getByRole("note")).toContainText("too large for a link");
  await lab.settled();
  expect(await colourAt(lab, [40, 60])).toEqual([0, 0, 255]);

  await lab.drag(ARRAY, [40, 40], [40, 80]);
  await page.mouse.move(0, 0);
  await expect(lab.reading).toContainText("41 pixels wrong");
  await expect.poll(() => colourAt(lab, [40, 60])).not.toEqual([0, 0, 255]);
  await lab.press("Last step");
  await expect(lab.reading).toContainText("Every pixel is back");
  expect(await colourAt(lab, [40, 60])).toEqual([0, 0, 255]);

  const path = await lab.download("Save scenario file");
  await expect(page).toHaveURL(/picture=omitted.*step=/);
  await page.reload();
  await expect(page.getByRole("note")).toContainText("no room for its picture");
  const saved = { name: "saved.json", mimeType: "application/json", buffer: readFileSync(path) };
  await page.getByLabel("Open", { exact: true }).setInputFiles(saved);
  await expect(page.getByRole("note")).toContainText("too large for a link");
  await expect(lab.reading).toContainText("41 pixels repaired");
  expect(await colourAt(lab, [40, 200])).toEqual([0, 255, 0]);
});

test("the 1024 × 1024 example runs in the worker, and can be zoomed", MAIN, async ({ lab, page }) => {
  await lab.open("#/interleaving?rows=1024&cols=1024&t=256&r=3&clusters=4&picture=landscape");
  expect(page.workers()).toHaveLength(1);
  await expect(lab.root).toContainText("14.87%");
  await lab.press("Random damage");
  await lab.expectOutcome("corrected");

  const whole = await lab.pixels();
  await lab.press("Zoom in", "Zoom in");
  expect(await lab.pixels()).not.toBe(whole);
  await lab.press("Show all");
  expect(await lab.pixels()).toBe(whole);
  await lab.press("Break it");
  await lab.expectOutcome("gave-up");
});

test("slow work can be cancelled, and leaves the lab as it was", MAIN, async ({ lab, page }) => {
  await lab.open("#/interleaving?text=mine");
  await page.evaluate(() => (location.hash = "#/interleaving?rows=1024&cols=1024&t=600&r=7&clusters=2&model=star"));
  await lab.press("Cancel");
  await expect(lab.reading).toHaveText("mine");
  await expect(page).toHaveURL(/text=mine/);
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a message that does not fit stays in its box until there is room", async ({ lab }) => {
  await lab.open("#/interleaving");
  await lab.message.fill("x".repeat(150));
  await expect(lab.alert).toContainText("7 bytes too long");
  await expect(lab.message).toHaveValue("x".repeat(150));
  await lab.root.getByRole("button", { name: /^Use rows/ }).click();
  await expect(lab.reading).toHaveText("x".repeat(150));
});

test("a codeword opens in the Reed–Solomon lab, and Back returns", async ({ lab, page }) => {
  await lab.open("#/interleaving?damage=x0.3&step=3");
  await lab.press("Open codeword 3 in the Reed–Solomon lab");
  await expect(lab.root).toHaveAttribute("data-lab", "reed-solomon");
  await expect(lab.cells("The word", "damaged")).toHaveCount(1);
  await lab.press("Powers of α", "Next step");
  await expect(lab.cells("Syndromes", "α")).toHaveCount(2);
  await page.goBack();
  await expect(lab.sentence).toContainText("Codeword 3 points at one bad symbol");
});
