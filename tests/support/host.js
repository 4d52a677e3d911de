// Tests of <codes-explorer> in pages that are not ours.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { Lab } from "./lab.js";
import { serve } from "./serve.js";

export const SCRIPT = '<script src="/codes-explorer/codes-explorer.js"></script>';

/** The code blocks of a page of the manual, or of one of its sections, in one language. */
export function examples(page, language, heading) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const section = heading ? text.split(/^##+ /m).find((section) => section.startsWith(heading)) : text;
  return [...section.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
}

export const test = base.extend({
  /** Serves `routes` beside dist/ until the test ends, and gives the origin. Errors in the page fail the test. */
  host: async ({ page }, use) => {
    const [stops, errors] = [[], []];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(async (routes, headers) => {
      const { origin, stop } = await serve(Object.assign(routes, { "/codes-explorer/": "dist" }), headers);
      stops.push(stop);
      return origin;
    });
    stops.forEach((stop) => stop());
    expect(errors).toEqual([]);
  },

  /** Opens a plain page with this body. */
  openPage: async ({ page, host }, use) => {
    await use(async (body, headers) => {
      const origin = await host({ "/page": { text: `<!doctype html><title>Host</title>${body}` } }, headers);
      await page.goto(`${origin}/page`);
      return origin;
    });
  },
});

/** The lab inside one element. */
export function labIn(page, selector = "codes-explorer") {
  return new Lab(page, "", page.locator(selector));
}

/** What every host must allow: damage, and its repair. */
export async function expectWorking(lab) {
  await lab.settled();
  await lab.press("Random damage", "Last step");
  await lab.expectOutcome("corrected");
}

export { expect };
