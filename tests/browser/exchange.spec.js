import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { examples } from "../support/host.js";
import { Lab, MAIN, expect, test } from "../support/lab.js";

const HOSTILE = "</script><img src=x onerror=alert(1)>";
const LINK = `#/interleaving?text=${encodeURIComponent(HOSTILE)}&damage=x0.1_e1.1`;

test("a step exports as PNG and as well-formed SVG, and all steps as a handout", MAIN, async ({ lab, page }) => {
  await lab.open(LINK);
  const png = readFileSync(await lab.export("This step as PNG"));
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(["PNG", 3 * (await lab.picture.boundingBox()).width]);

  const svg = readFileSync(await lab.export("This step as SVG"), "utf8");
  const letters = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return parsed.querySelector("parsererror")?.textContent ?? [...parsed.querySelectorAll("text")].map((text) => text.textContent).join("");
  }, svg);
  expect(letters).toContain("onerror=alert(1)>");

  await page.setContent(readFileSync(await lab.export("All steps as a handout"), "utf8"));
  await expect(page.locator("section")).toHaveCount(8);
  await expect(page.locator("pre").last()).toHaveText(HOSTILE);
  await expect(page.locator("img, script")).toHaveCount(0);
});

test("a picture inside an exported SVG is an image that decodes", async ({ lab, page }) => {
  await lab.open("#/interleaving?rows=256&cols=256&t=64&r=2&picture=landscape");
  const [address] = readFileSync(await lab.export("This step as SVG"), "utf8").match(/data:image\/png[^"]*/);
  expect(await page.evaluate(async (address) => (await createImageBitmap(await (await fetch(address)).blob())).width, address)).toBe(256);
});

test("an exported array, edited and pasted back, is the received word", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open("#/reed-solomon?n=7&k=3&bits=001010011");
  expect(readFileSync(await lab.export("The array as CSV"), "utf8")).toBe("1,2,3,7,6,4,5\r\n");
  const paste = async (text) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await lab.picture.focus();
    await page.keyboard.press("ControlOrMeta+V");
  };
  await paste("1\t2\t3\n7");
  await expect(lab.alert).toContainText("Line 2: the rows are ragged");
  await paste("1\t?\t3\t7\t6\t0\t5");
  await lab.press("Use as the received word");
  await expect(page).toHaveURL(/damage=e1_x5\.4/);
});

test("a dropped CSV file becomes a colouring", MAIN, async ({ lab, page }) => {
  await lab.open("#/lattice");
  const buffer = Buffer.from("\uFEFFsep=;\r\n0;1;2\r\n3;4;0\r\n1;2;3\r\n", "utf16le");
  await page.getByLabel("Open", { exact: true }).setInputFiles({ name: "colours.csv", mimeType: "text/csv", buffer });
  await expect(page).toHaveURL(/view=paint.*size=3.*c2\.2\.3/);
});

test("trial results export as CSV", async ({ lab }) => {
  await lab.open("#/reed-solomon?mode=trials&trials=1000&trial_strength=1");
  const [heading, row] = readFileSync(await lab.export("The tables as CSV"), "utf8").split("\r\n");
  expect([heading.split(",")[1], row.split(",").slice(0, 4)]).toEqual(['"Corrected"', ["1", "1000", "0", "0"]]);
});

test("offline.html runs every lab from a file, with no network", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => /^(file|http)/.test(request.url()) && requests.push(request.url()));
  const lab = new Lab(page, pathToFileURL("dist/offline.html").href);
  for await (const link of lab.everyLab()) await expect(lab.sentence, link).not.toBeEmpty();
  await lab.open("#/interleaving?rows=256&cols=256&t=64&r=2&damage=x1.1");
  await lab.expectOutcome("corrected");
  expect([page.workers().length, requests]).toEqual([1, [lab.site]]);
});

test("the page saves itself with its scenario, and so does the saved page", MAIN, async ({ lab, page }) => {
  await lab.open(LINK);
  for (let generation = 0; generation < 2; generation++) {
    await page.goto(pathToFileURL(await lab.export("An offline page")).href);
    await lab.expectOutcome("corrected");
    await expect(lab.message).toHaveValue(HOSTILE);
  }
});

test("the manual’s links and scenario files open", async ({ lab, page }) => {
  for (const link of examples("links.md", "text").flatMap((block) => block.trim().split("\n"))) {
    await lab.open(link);
    await expect(lab.alert, link).toHaveCount(0);
  }
  for (const file of examples("links.md", "json")) {
    await page.getByLabel("Open", { exact: true }).setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from(file) });
    await expect(lab.message).toHaveValue(JSON.parse(file).text);
  }
});
