import { SCRIPT, examples, expect, expectWorking, labIn, test } from "../support/host.js";
import { MAIN } from "../support/lab.js";

const ARRAY = "The stored array";
const LARGE = 'lab="interleaving" rows="256" cols="256" t="64" r="2"';

test("hostile CSS, right-to-left text and a form change nothing, and nothing changes the host", async ({ page, openPage }) => {
  const element = '<codes-explorer lab="interleaving" theme="light" style="width: 1000px"></codes-explorer>';
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openPage(SCRIPT + element);
  const lab = labIn(page);
  await lab.settled();
  const plain = await lab.root.screenshot();

  const hostile = `<style>* { font: italic 40px/3 cursive !important; color: lime !important; letter-spacing: 9px !important;
    text-transform: uppercase; white-space: pre; text-align: right; text-shadow: 2px 2px red; cursor: wait }
    div, button, canvas, p, main { border: 0 dashed red; background: none; --ink: red; --card: black }</style>`;
  const origin = await openPage(`${hostile}${SCRIPT}<form dir="rtl" action="/submitted" style="width: 1000px">${element}</form>`);
  await lab.settled();
  expect((await lab.root.screenshot()).equals(plain)).toBe(true);

  const entries = await page.evaluate(() => history.length);
  await expectWorking(lab);
  await lab.set("Cluster size t", 4);
  await lab.root.getByRole("button", { name: /^Open codeword/ }).click();
  await expect(lab.root).toHaveAttribute("data-lab", "reed-solomon");
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([`${origin}/page`, entries]);
});

test("elements are independent, share one download, and start when they come into view", async ({ page, openPage }) => {
  const downloads = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request));
  await openPage(`${SCRIPT}${SCRIPT}<codes-explorer id="a" lab="crisscross-mds" p="7" l="3"></codes-explorer>
    <div style="height: 4000px"></div><codes-explorer id="b" lab="crisscross-mds"><p>Not yet.</p></codes-explorer>`);
  await expectWorking(labIn(page, "#a"));
  await expect(page.getByText("Not yet.")).toBeVisible();

  await page.locator("#b").scrollIntoViewIfNeeded();
  await labIn(page, "#b").expectOutcome("intact");
  await expect(page.getByText("Not yet.")).toBeHidden();
  expect(downloads.map((request) => request.url().split("/").pop()).sort()).toEqual(["crisscross-mds.wasm", "web-app_bg.wasm"]);
});

test("moving an element keeps its work, and removing it stops its worker", async ({ page, openPage }) => {
  await openPage(`${SCRIPT}<codes-explorer ${LARGE}></codes-explorer><section></section>`);
  const lab = labIn(page);
  await expectWorking(lab);
  const element = await page.locator("codes-explorer").elementHandle();
  await element.evaluate((element) => document.querySelector("section").append(element));
  await lab.expectOutcome("corrected");

  await element.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((element) => document.body.append(element));
  await lab.expectOutcome("corrected");
});

test("attributes stay live, and the property and events tell the host what is shown", MAIN, async ({ page, openPage }) => {
  await openPage(`<codes-explorer lab="reed-solomon" n="7" k="5" hide="header panels" theme="dark"></codes-explorer>
    <script>
      const element = document.querySelector("codes-explorer");
      window.heard = [];
      for (const name of ["change", "outcome"]) element.addEventListener(name, ({ detail }) => heard.push([name, detail.link, detail.outcome]));
    </script>${SCRIPT}`);
  const [lab, element] = [labIn(page), page.locator("codes-explorer")];
  await lab.drag("The word", [0, 2]);
  await lab.press("Next step");
  await expect(lab.button("Copy link")).toBeHidden();
  await expect(lab.root).toHaveClass(/dark/);
  const link = "#/reed-solomon?v=1&n=7&k=5";
  expect(await page.evaluate(() => window.heard)).toEqual([
    ["change", link, "intact"],
    ["outcome", link, "intact"],
    ["change", `${link}&damage=x2`, "corrected"],
    ["outcome", `${link}&damage=x2`, "corrected"],
    ["change", `${link}&damage=x2&step=1`, "corrected"],
  ]);
  expect(await element.evaluate((element) => element.scenario)).toMatchObject({ lab: "reed-solomon", damage: "x2" });

  await element.evaluate((element) => element.setAttribute("k", "3"));
  await expect(lab.root.getByRole("heading").first()).toHaveText("Repair any 2 errors in 7 symbols");
  await element.evaluate((element) => element.setAttribute("k", "30"));
  await expect(lab.alert).toContainText("k must be from 1 to 6");
  await element.evaluate((element) => (element.scenario = { lab: "product", construction: 0, damage: "x1.1" }));
  await expect(lab.root).toHaveAttribute("data-lab", "product");
  await element.evaluate((element) => element.setAttribute("scenario", "https://example.org/#/weight?rows=9"));
  await expect(lab.root).toHaveAttribute("data-lab", "weight");
});

test("autoplay plays, and the theme follows the page", async ({ page, openPage }) => {
  await openPage(`${SCRIPT}<style>.night { color: oklch(0.9 0 0) }</style><codes-explorer lab="interleaving" autoplay></codes-explorer>`);
  const lab = labIn(page);
  await expect(lab.sentence).toContainText("The cells travel");
  await expect(lab.root).toHaveClass(/light/);
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(lab.root).toHaveClass(/dark/);
});

test("when the module is missing, the child content stays, with the reason", async ({ page, openPage }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await openPage(`${SCRIPT}<codes-explorer>A picture of an array.</codes-explorer>`);
  await expect(page.getByRole("alert")).toContainText("could not be fetched (404)");
  await expect(page.getByText("A picture of an array.")).toBeVisible();
});

test("assets on another origin, under a sub-path, with the wrong media type", MAIN, async ({ page, host, openPage }) => {
  const headers = (path) => ({ "Access-Control-Allow-Origin": "*", ...(path.endsWith(".wasm") && { "Content-Type": "text/plain" }) });
  const assets = await host({ "/far/away/": "dist" }, headers);
  const response = page.waitForResponse(/\.wasm$/);
  await openPage(`<script src="${assets}/far/away/codes-explorer.js"></script><codes-explorer ${LARGE}></codes-explorer>`);
  await expectWorking(labIn(page));
  expect((await response).headers()["content-type"]).toBe("text/plain");
  expect(page.workers()).toHaveLength(1);
});

test.describe("under a content security policy", () => {
  const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

  test("the site and the element raise no violation", async ({ page, openPage }) => {
    const violations = [];
    await page.exposeFunction("violated", (directive) => violations.push(directive));
    await page.addInitScript(() => addEventListener("securitypolicyviolation", (event) => window.violated(event.violatedDirective)));
    const origin = await openPage(`${SCRIPT}<codes-explorer ${LARGE}></codes-explorer>`, () => ({ "Content-Security-Policy": POLICY }));
    await expectWorking(labIn(page));
    expect(page.workers()).toHaveLength(1);
    await page.goto(`${origin}/codes-explorer/#/interleaving?rows=256&cols=256&t=64&r=2`);
    await expectWorking(labIn(page, "#site"));
    expect(violations).toEqual([]);
  });

  test("without workers, trials give the same counts on the page’s thread", async ({ page, openPage }) => {
    const counts = async (policy) => {
      await openPage(`${SCRIPT}<codes-explorer lab="reed-solomon" mode="trials"></codes-explorer>`, () => ({ "Content-Security-Policy": policy }));
      await expect(labIn(page).sentence).toContainText("Of 12,000 trials");
      return [await labIn(page).sentence.textContent(), page.workers().length];
    };
    const [sentence, workers] = await counts(POLICY);
    expect([workers, await counts(`${POLICY}; worker-src 'none'`)]).toEqual([1, [sentence, 0]]);
  });
});

for (const [name, scale, style] of [["scaled by 0.5", 0.5, ""], ["scaled by 1.7", 1.7, ""], ["under CSS zoom", 1, "zoom: 1.3"]]) {
  test(`reveal.js: corner cells are hit exactly on a slide ${name}`, async ({ page, host }) => {
    await page.setViewportSize({ width: 1900, height: 1400 });
    const slide = examples("embedding.md", "html", "reveal.js")[0].replace("<section", `<section style="${style}"`);
    const text = `<!doctype html><link rel="stylesheet" href="/reveal/reveal.css"><div class="reveal"><div class="slides">${slide}<section>Next</section></div></div>
      <script src="/reveal/reveal.js"></script><script>Reveal.initialize({ center: false, minScale: ${scale}, maxScale: ${scale} })</script>`;
    await page.goto(`${await host({ "/reveal/": "node_modules/reveal.js/dist", "/slides": { text } })}/slides`);
    const lab = labIn(page);
    await lab.settled();
    for (const corner of [[-0.35, -0.35], [-0.35, 12.35], [12.35, -0.35], [12.35, 12.35]]) await lab.drag(ARRAY, corner);
    await page.keyboard.press("ArrowRight");
    const scenario = await page.locator("codes-explorer").evaluate((element) => element.scenario);
    expect([scenario.damage, await page.evaluate("Reveal.getIndices().h")]).toEqual(["x0.0_x0.12_x12.0_x12.12", 0]);
  });
}

test("the snippets of the Embed dialog show the present state", async ({ page, host, openPage }) => {
  await page.goto(`${await host({}, () => ({ "Access-Control-Allow-Origin": "*" }))}/codes-explorer/#/interleaving?text=a%22b%3C&damage=x0.1`);
  await page.getByRole("button", { name: "Embed" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name: "tools" }).click();
  await expect(dialog.locator(".preview [data-lab]")).toHaveAttribute("data-hide", "tools");
  const element = await dialog.getByRole("textbox", { name: "Snippet" }).inputValue();
  await dialog.getByRole("button", { name: "Iframe" }).click();
  const iframe = await dialog.getByRole("textbox", { name: "Snippet" }).inputValue();

  for (const [snippet, scope] of [[element, page], [iframe, page.frameLocator("iframe")]]) {
    await openPage(snippet);
    await expect(scope.locator("[data-lab]")).toHaveAttribute("data-outcome", "corrected");
    await expect(scope.getByRole("textbox", { name: "Your message" })).toHaveValue('a"b<');
    await expect(scope.getByRole("button", { name: "Break it" })).toBeHidden();
  }
});

test("the manual’s examples of the element run", async ({ page, openPage }) => {
  for (const example of examples("element.md", "html")) {
    await openPage(example.includes("codes-explorer.js") ? example : SCRIPT + example);
    await labIn(page).settled();
    await expect(labIn(page).alert).toHaveCount(0);
  }
});

test("the attribute mode opens a lesson, an exercise or the projector, and the host keeps its focus", async ({ page, openPage }) => {
  await openPage(`${SCRIPT}<codes-explorer lab="reed-solomon" mode="projector"></codes-explorer>`);
  const lab = labIn(page);
  await expect(lab.button("Leave")).toBeVisible();
  await expect(page.locator("body")).toHaveJSProperty("ownerDocument.activeElement.tagName", "BODY");
  for (const [mode, name] of [["lesson", "Lesson"], ["exercise", "Exercise"]]) {
    await page.locator("codes-explorer").evaluate((element, mode) => element.setAttribute("mode", mode), mode);
    await expect(lab.root.getByRole("region", { name })).toBeVisible();
  }
});
