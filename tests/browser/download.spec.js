// The budget for all that is fetched before a lab is usable.

import { readFileSync } from "node:fs";
import { LABS, expect, test } from "../support/lab.js";

const BUDGET = 450_000;

const pageModule = () => new WebAssembly.Module(readFileSync("dist/web-app_bg.wasm"));

test("the front page and each lab fit 450 KB gzipped", async ({ lab }) => {
  test.skip(WebAssembly.Module.customSections(pageModule(), "name").length > 0, "a quick build is not made small");
  for (const id of ["", ...LABS]) expect.soft(await lab.downloadSize(id), id).toBeLessThanOrEqual(BUDGET);
});
