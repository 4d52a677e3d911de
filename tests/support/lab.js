// What every browser test starts from: dist/ served under a sub-path, and a lab to work as a user does.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { downloadOf, downloadsPath } from "./downloads.js";
import { serve } from "./serve.js";

const SUB_PATH = "/some/folder/";

const LIST = readFileSync(new URL("../../web-app/src/labs/mod.rs", import.meta.url), "utf8");
/** The id of every lab. */
export const LABS = [...LIST.matchAll(/^pub mod (\w+);/gm)].map(([, folder]) => folder.replaceAll("_", "-"));

/** Marks a main flow, which runs in Firefox too. */
export const MAIN = { tag: "@main" };

export class Lab {
  constructor(page, site, scope = page) {
    this.page = page;
    this.site = site;
    this.root = scope.locator("[data-lab]");
    this.picture = scope.getByRole("application", { name: "The picture" });
    this.message = scope.getByRole("textbox", { name: "Your message" });
    this.reading = scope.getByRole("group", { name: "The message as it reads now" });
    this.sentence = scope.locator(".sentence");
    this.alert = scope.getByRole("alert");
  }

  async open(link) {
    await this.page.goto(this.site + link);
    await this.settled();
  }

  /** Opens each lab of the menu in turn, and yields its link. */
  async *everyLab() {
    const menu = this.page.getByRole("navigation");
    await this.open("");
    await menu.getByRole("button").click();
    const links = await menu.getByRole("link").evaluateAll((all) => all.map((link) => link.hash));
    await this.page.keyboard.press("Escape");
    for (const link of links) {
      await this.page.evaluate((hash) => (location.hash = hash), link);
      await expect(this.root).toHaveAttribute("data-lab", link.slice(2));
      await this.settled();
      yield link;
    }
  }

  /** The gzipped bytes that are fetched before a lab, or with no `id` the front page, is usable. */
  async downloadSize(id) {
    await this.page.goto("about:blank");
    const fetched = new Set();
    const note = (request) => fetched.add(request.url().slice(this.site.length).split("#")[0] || "index.html");
    this.page.on("request", note);
    await this.open(`#/${id}`);
    this.page.off("request", note);
    expect(fetched).toContain(`labs/${id || "interleaving"}.wasm`);
    return [...fetched].reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length, 0);
  }

  /** Waits until no work is under way and the picture has been drawn for its real width. */
  async settled() {
    await expect(this.root).toBeVisible();
    await this.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await expect(this.root).not.toHaveAttribute("data-working", { timeout: 60_000 });
  }

  button(name) {
    return this.root.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) {
      await this.button(name).click();
      await this.settled();
    }
  }

  async set(label, value) {
    const input = this.root.getByRole("spinbutton", { name: label, exact: true });
    await input.fill(String(value));
    await input.press("Enter");
  }

  async expectOutcome(outcome) {
    await expect(this.root).toHaveAttribute("data-outcome", outcome);
  }

  /** A grid as a screen reader gets it. */
  table(title) {
    return this.root.getByRole("table", { name: title });
  }

  /** The cells of a grid whose description has `words`. */
  cells(title, words) {
    return this.table(title).getByRole("cell", { name: words });
  }

  /** Where on the screen a cell of an unzoomed grid is. It may lie just outside, as a header does. */
  async centreOf(title, [row, col]) {
    await this.picture.scrollIntoViewIfNeeded();
    const { frame, rows, cols } = await this.table(title).evaluate((table) => ({ ...table.dataset }));
    const [x, y, width, height] = frame.split(" ").map(Number);
    const canvas = await this.picture.boundingBox();
    const scale = canvas.width / (await this.picture.evaluate((picture) => picture.clientWidth));
    return [canvas.x + scale * (x + ((col + 0.5) * width) / cols), canvas.y + scale * (y + ((row + 0.5) * height) / rows)];
  }

  /** Presses on the first cell, moves through the others, and lets go. */
  async drag(title, ...cells) {
    const points = [];
    for (const cell of cells) points.push(await this.centreOf(title, cell));
    await this.page.mouse.move(...points[0]);
    await this.page.mouse.down();
    for (const point of points.slice(1)) await this.page.mouse.move(...point);
    await this.page.mouse.up();
    await this.settled();
  }

  /** Chooses from the Export menu, and gives the path of the file. */
  async export(choice) {
    await this.button("Export").click();
    return this.download(choice);
  }

  /** Presses a button that saves a file, and gives the file's path. */
  download(name) {
    return downloadOf(this.page, () => this.button(name).click());
  }

  pixels() {
    return this.page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  }
}

export const test = base.extend({
  launchOptions: [({ launchOptions }, use, worker) => use({ ...launchOptions, downloadsPath: downloadsPath(worker) }), { scope: "worker" }],

  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { origin, stop } = await serve({ [SUB_PATH]: "dist" });
      await use(origin + SUB_PATH);
      stop();
    },
    { scope: "worker" },
  ],

  /** A test that uses it also fails on any error in the page, and on any request to another host. */
  lab: async ({ page, site }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => /^http/.test(request.url()) && !request.url().startsWith(site) && problems.push(request.url()));
    await use(new Lab(page, site));
    expect(problems).toEqual([]);
  },
});

export { expect };
