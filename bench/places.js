// Where the benchmarks run: in a native program, and in Chromium.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import sirv from "sirv";

/** @typedef {(request: string) => Promise<any>} Place Answers a request with the JSON it leads to. */

/** Without these a page's clock is rounded to 100 µs. */
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/**
 * @param {string} folder
 * @param {string} name
 * @returns {Place}
 */
export function program(folder, name) {
  return async (request) => JSON.parse(execFileSync(join(folder, name), [request], { encoding: "utf8" }));
}

/**
 * Opens a page that can load the modules in `folder`.
 * @param {string} folder
 */
export async function openChromium(folder) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  const files = sirv(folder);
  const server = createServer((request, response) =>
    files(request, response, () => void response.writeHead(200, { "Content-Type": "text/html", ...ISOLATION }).end()),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`);

  const ask = async (/** @type {string[]} */ [name, request]) => {
    const module = await import(`/${name}.js`);
    await module.default();
    return JSON.parse(module.answer(request));
  };
  return {
    version: browser.version(),
    /** @type {(name: string) => Place} */
    module: (name) => (request) => page.evaluate(ask, [name, request]),
    close: () => browser.close().finally(() => server.close()),
  };
}
