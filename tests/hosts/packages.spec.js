// The packages, installed as a stranger would install them.

import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { examples, expect, expectWorking, labIn, test } from "../support/host.js";
import { test as labTest } from "../support/lab.js";
import { folderWith } from "../support/scratch.js";

const REPOSITORY = pathToFileURL(resolve(".")).href;

// The builds share this clone's target folder, or each would take many minutes.
const run = (cwd, program, ...options) =>
  execFileSync(program, options, { cwd, encoding: "utf8", stdio: "pipe", env: { CARGO_TARGET_DIR: resolve("target/installs"), ...process.env } });

const SOURCES = {
  "the packed tarball": (folder) => join(folder, run(".", "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder).trim()),
  "a git URL": () => `git+${REPOSITORY}#${run(".", "git", "rev-parse", "HEAD").trim()}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the npm package shows a lab, decodes in Node and has types`, async ({ page, host }) => {
    const folder = folderWith({
      "package.json": '{ "type": "module" }',
      "decode.js": examples("javascript.md", "js")[0],
      "typed.ts": `import "codes-explorer"; import { describe } from "codes-explorer/core";
        document.querySelector("codes-explorer")?.addEventListener("outcome", ({ detail }) => detail.outcome === "gave-up");
        const bits: number = describe({ code: "crisscross-mds", p: 7 }).message_bits;`,
      "index.html": '<script src="node_modules/codes-explorer/dist/codes-explorer.js"></script><codes-explorer lab="product"></codes-explorer>',
    });
    run(folder, "npm", "install", source(folder));
    expect(run(folder, "node", "decode.js")).toContain("true");
    run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "typed.ts");
    await page.goto(await host({ "/": folder }));
    await expectWorking(labIn(page));
  });
}

test("codes-core can be packaged, and a crate that depends on it by git URL decodes", () => {
  run(".", "cargo", "package", "--package", "codes-core", "--allow-dirty");
  const commit = run(".", "git", "rev-parse", "HEAD").trim();
  const folder = folderWith({
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[workspace]\n[dependencies]\ncodes-core = { git = "${REPOSITORY}", rev = "${commit}" }\n`,
    "src/main.rs": examples("../codes-core/README.md", "rust")[0],
  });
  expect(run(folder, "cargo", "run", "--quiet")).toBe("repaired in 8 steps\n");
});

labTest("every lab’s TikZ compiles with pdflatex, and TeX in a message stays text", async ({ lab }) => {
  const typeset = async () => {
    const folder = folderWith({});
    copyFileSync(await lab.export("This step as TikZ"), join(folder, "figure.tex"));
    run(folder, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "figure.tex");
    const [, width] = run(folder, "pdfinfo", "figure.pdf").match(/Page size: +([\d.]+)/);
    expect(Number(width)).toBeCloseTo(0.75 * (await lab.picture.boundingBox()).width, 0);
    return run(folder, "pdftotext", "figure.pdf", "-");
  };
  for await (const link of lab.everyLab()) {
    await lab.press("Last step");
    expect(await typeset(), link).toMatch(/[a-z]{4}/);
  }
  for (const message of [`text=${encodeURIComponent("\\stop{$}%#_&^~")}`, "rows=256&cols=256&t=64&r=2&picture=landscape"]) {
    await lab.open(`#/interleaving?${message}`);
    expect(await typeset()).toContain("The stored array");
  }
});
