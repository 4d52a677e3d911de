// The page is never blank.

import { expect, test } from "../support/lab.js";

test("it says that it is loading", async ({ page, site }) => {
  await page.route("**/*.wasm", () => {});
  await page.goto(site, { waitUntil: "commit" });
  await expect(page.getByRole("status")).toContainText("Loading");
});

test("it names a missing wasm file", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("web-app_bg.wasm could not be fetched (404)");
});

test("it reports a panic", async ({ page, site }) => {
  await page.goto(`${site}#/interleaving`);
  const button = page.getByRole("button", { name: "Break it" });
  await button.waitFor();
  // Yew panics when the DOM refuses it.
  await page.evaluate(() => {
    Element.prototype.setAttribute = new Proxy(Element.prototype.setAttribute, {
      apply: (set, self, [name, value]) => set.call(self, name === "data-outcome" ? "" : name, value),
    });
  });
  await button.click();
  await expect(page.getByRole("alert")).toContainText("Codes Explorer has stopped");
  await expect(page.getByRole("alert")).toContainText("panicked");
});

test("without workers, large arrays still decode", async ({ page, site }) => {
  await page.route("**/worker.js", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site}#/interleaving?rows=256&cols=256&t=64&r=2&damage=x1.1`);
  await expect(page.locator("[data-lab]")).toHaveAttribute("data-outcome", "corrected");
});

test("a lab whose module is missing is named, and the work in another stays", async ({ page, site }) => {
  await page.route("**/labs/weight.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site}#/interleaving?damage=x1.1`);
  await expect(page.locator("[data-lab]")).toHaveAttribute("data-outcome", "corrected");
  await page.evaluate(() => (location.hash = "#/weight"));
  await expect(page.getByRole("alert")).toContainText("weight.wasm could not be fetched (404)");
  await expect(page.locator("[data-lab=interleaving]")).toHaveAttribute("data-outcome", "corrected");
});
