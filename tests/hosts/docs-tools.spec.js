// Each site is built by its real tool, from the recipe in docs/embedding.md.

import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { examples, expect, expectWorking, labIn, test } from "../support/host.js";
import { folderWith } from "../support/scratch.js";

const recipe = (tool, language) => examples("embedding.md", language, tool)[0];

/** Writes the files, copies dist/ to `assets`, and runs the tool. Returns the project's folder. */
function build(files, assets, [program, ...options]) {
  const folder = folderWith(files);
  cpSync("dist", join(folder, assets), { recursive: true });
  if (program === "npx") symlinkSync(resolve("tests/hosts/docusaurus/node_modules"), join(folder, "node_modules"));
  execFileSync(program, options, { cwd: folder, stdio: "pipe" });
  return folder;
}

test("mdBook: arrows move our cursor in the grid, and turn the page outside it", async ({ page, host }) => {
  const files = {
    "book.toml": '[book]\ntitle = "Book"\n',
    "src/SUMMARY.md": "- [One](one.md)\n- [Two](two.md)\n",
    "src/one.md": `# One\n\n${recipe("mdBook", "html")}`,
    "src/two.md": "# Two\n",
  };
  const folder = build(files, "src/codes-explorer", ["mdbook", "build"]);
  await page.goto(`${await host({ "/book/": join(folder, "book") })}/book/one.html`);
  const lab = labIn(page);
  await expectWorking(lab);
  await lab.picture.focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".pointing")).toContainText("Row 0, column 1");
  await lab.message.press("ArrowRight");
  await expect(page).toHaveURL(/one\.html$/);

  await page.getByRole("heading", { name: "One" }).click({ position: { x: 300, y: 10 } });
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/two\.html$/);
});

test("MkDocs Material: twenty visits leak nothing, and dark mode is followed", async ({ page, host }) => {
  const routes = { "/": "" };
  const origin = await host(routes);
  const palette = ["default", "slate"].map((scheme) => `{ scheme: ${scheme}, toggle: { icon: material/brightness-4, name: Leave ${scheme} } }`);
  const files = {
    "mkdocs.yml": `site_name: Site\nsite_url: ${origin}/\n${recipe("MkDocs", "yaml")}
theme: { name: material, font: false, features: [navigation.instant], palette: [${palette}] }\n`,
    "docs/index.md": "# Home\n",
    "docs/lab.md": '# Lab\n\n<codes-explorer lab="reed-solomon" mode="trials" trials="1000000"></codes-explorer>\n',
  };
  routes["/"] = join(build(files, "docs/codes-explorer", ["mkdocs", "build"]), "site");
  await page.addInitScript(() => {
    const [start, stop] = [setTimeout, clearTimeout];
    window.timers = new Set();
    window.setTimeout = (run, delay) => {
      const id = start(() => (window.timers.delete(id), run()), delay);
      return window.timers.add(id), id;
    };
    window.clearTimeout = (id) => (window.timers.delete(id), stop(id));
  });
  await page.goto(origin);
  await page.evaluate(() => (window.wasNotReloaded = true));
  const [lab, menu] = [labIn(page), page.locator(".md-sidebar--primary")];
  for (let visit = 0; visit < 20; visit++) {
    await menu.getByRole("link", { name: "Lab" }).click();
    await expect(lab.sentence).toContainText(/Of \d+,\d+ trials/);
    await menu.getByRole("link", { name: "Home" }).click();
    await expect(lab.root).toHaveCount(0);
  }
  await expect.poll(async () => [page.workers().filter((worker) => worker.url().includes("codes-explorer")).length, await page.evaluate(() => window.timers.size)]).toEqual([0, 0]);

  await menu.getByRole("link", { name: "Lab" }).click();
  await lab.press("Cancel", "Explore");
  await expectWorking(lab);
  await expect(lab.root).toHaveClass(/light/);
  await page.getByTitle("Leave default").click();
  await expect(lab.root).toHaveClass(/dark/);
  expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true);
});

test("Sphinx", async ({ page, host }) => {
  const files = { "conf.py": recipe("Sphinx", "python"), "index.rst": `Lab\n===\n\n${recipe("Sphinx", "rst")}` };
  const folder = build(files, "_static/codes-explorer", ["sphinx-build", "-W", ".", "_build"]);
  await page.goto(`${await host({ "/manual/": join(folder, "_build") })}/manual/`);
  await expectWorking(labIn(page));
});

test("Docusaurus", async ({ page, host }) => {
  const files = {
    "package.json": "{}",
    "docusaurus.config.js": `export default { title: "Site", url: "https://example.org", baseUrl: "/",
      presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]], ${recipe("Docusaurus", "js")} };`,
    "docs/index.mdx": `# Lab\n\n${recipe("Docusaurus", "mdx")}`,
  };
  const folder = build(files, "static/codes-explorer", ["npx", "--no", "--", "docusaurus", "build"]);
  await page.goto(await host({ "/": join(folder, "build") }));
  await expectWorking(labIn(page));
});
