import { MAIN, expect, test } from "../support/lab.js";

const ARRAY = "The stored array";

test("picture, sentence and timeline fit 1280 × 720 in every lab", MAIN, async ({ lab }) => {
  for await (const link of lab.everyLab()) {
    for (const button of ["First step", "Next step", "Last step"]) {
      await lab.press(button);
      const box = await lab.button("Play").boundingBox();
      expect.soft(box.y + box.height + (await lab.page.evaluate(() => scrollY)), link).toBeLessThanOrEqual(720);
    }
  }
});

test("a phone of 340 px never scrolls sideways", async ({ lab, page }) => {
  test.slow();
  await page.setViewportSize({ width: 340, height: 640 });
  for await (const link of lab.everyLab()) {
    if (await lab.button("Break it").count()) await lab.press("Break it");
    await lab.press("Last step");
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(340);
    for (const mode of ["Lesson", "Exercises"]) {
      await lab.press(mode);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `${link} ${mode}`).toBe(340);
    }
  }
});

test("a phone shows the top of a tall picture with its sentence and timeline", MAIN, async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await lab.open("#/crisscross-mds?damage=C0_R5&step=3");
  await lab.picture.evaluate((picture) => picture.scrollIntoView());
  expect((await lab.picture.boundingBox()).height).toBeGreaterThan(700);
  await expect(lab.sentence).toBeInViewport({ ratio: 1 });
  await expect(lab.button("Next step")).toBeInViewport({ ratio: 1 });
});

for (const [deviceScaleFactor, width, height] of [[1, 1280, 720], [1.5, 1280, 720], [3, 390, 800], [5, 1600, 1100]]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor, viewport: { width, height } });
    test("the canvas is sharp, up to the limit on its size", async ({ lab, page }) => {
      await lab.open("#/interleaving");
      const canvas = await page.locator("canvas").evaluate(({ width, height, clientWidth }) => ({ width, height, clientWidth }));
      expect(canvas.width * canvas.height).toBeLessThan(16_777_216);
      if (deviceScaleFactor <= 3) expect(canvas.width).toBe(Math.round(canvas.clientWidth * deviceScaleFactor));
    });
  });
}

test("cells travel, unless motion is reduced", async ({ lab, page }) => {
  const framesDrawn = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    await lab.press("First step");
    return lab.button("Next step").evaluate(async (button) => {
      const [canvas, seen] = [button.getRootNode().querySelector("canvas"), new Set()];
      button.click();
      for (let frame = 0; frame < 6; frame++) {
        await new Promise(requestAnimationFrame);
        seen.add(canvas.toDataURL());
      }
      return seen.size;
    });
  };
  await lab.open("#/interleaving");
  expect(await framesDrawn("no-preference")).toBeGreaterThan(1);
  expect(await framesDrawn("reduce")).toBe(1);
});

test("Play runs to the end and stops", MAIN, async ({ lab, page }) => {
  await lab.open("#/interleaving?damage=x0.0");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4×");
  await lab.button("Play").click();
  await expect(lab.sentence).toContainText("Your message is back");
  await expect(lab.button("Play")).toBeVisible();
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  async function swipe(lab, from, to) {
    const [[x, start], [, end]] = [await lab.centreOf(ARRAY, from), await lab.centreOf(ARRAY, to)];
    const browser = await lab.page.context().newCDPSession(lab.page);
    const touch = (type, ...touchPoints) => browser.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y: start });
    for (let step = 1; step <= 8; step++) await touch("touchMove", { x, y: start + ((end - start) * step) / 8 });
    await touch("touchEnd");
  }

  test("a tap damages one cell, and a swipe scrolls", async ({ lab, page }) => {
    await lab.open("#/interleaving");
    await page.touchscreen.tap(...(await lab.centreOf(ARRAY, [2, 2])));
    await expect(lab.cells(ARRAY, "damaged")).toHaveCount(1);
    const before = await page.evaluate(() => scrollY);
    await swipe(lab, [9, 6], [4, 6]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    await expect(lab.cells(ARRAY, "damaged")).toHaveCount(1);
  });

  test("painting by finger is a mode", async ({ lab }) => {
    await lab.open("#/interleaving");
    await lab.press("Paint by finger");
    await swipe(lab, [12, 6], [8, 6]);
    await expect(lab.cells(ARRAY, "damaged")).toHaveCount(5);
  });

  test("that mode is not offered where there is nothing to drag", async ({ lab }) => {
    await lab.open("#/racetrack?view=cost");
    await expect(lab.button("Paint by finger")).toHaveCount(0);
  });
});
