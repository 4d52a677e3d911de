// The budget for all that is fetched before a lab is usable.

import { readFileSync } from "node:fs";
import { LABS, expect, test } from "../support/lab.js";

const BUDGET = 450_000;

/** Only a quick build keeps the names of a lab's functions. */
const isQuickBuild = () => WebAssembly.Module.customSections(new WebAssembly.Module(readFileSync("dist/labs/hamming.wasm")), "name").length > 0;

test("the front page and each lab fit 450 KB gzipped", async ({ lab }) => {
  test.skip(isQuickBuild(), "a quick build is not made small");
  for (const id of ["", ...LABS]) expect.soft(await lab.downloadSize(id), id).toBeLessThanOrEqual(BUDGET);
});
