// The budget for all that is fetched before a lab is usable.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { LABS, expect, test } from "../support/lab.js";

const BUDGET = 450_000;

const pageModule = () => new WebAssembly.Module(readFileSync("dist/web-app_bg.wasm"));

test("the front page and each lab fit 450 KB gzipped", async ({ lab, page, site }) => {
  test.skip(WebAssembly.Module.customSections(pageModule(), "name").length > 0, "a quick build is not made small");
  const fetched = new Set();
  page.on("request", (request) => fetched.add(request.url().slice(site.length).split("#")[0] || "index.html"));
  for (const id of ["", ...LABS]) {
    await page.goto("about:blank");
    fetched.clear();
    await lab.open(`#/${id}`);
    const sizes = [...fetched].map((name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length);
    expect(fetched).toContain(`labs/${id || "interleaving"}.wasm`);
    expect.soft(sizes.reduce((sum, size) => sum + size), id).toBeLessThanOrEqual(BUDGET);
  }
});
