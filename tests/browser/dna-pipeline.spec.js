import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { MAIN, expect, test } from "../support/lab.js";

const POOL = "The strands";

const someBytes = (length) => Buffer.from(Array.from({ length }, (_, at) => (at * at + (at >> 3)) % 256));

/** Drops a file on the lab, as from the desktop. */
async function drop(lab, name, type, bytes) {
  const dataTransfer = await lab.page.evaluateHandle(
    ([name, type, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
      return transfer;
    },
    [name, type, [...bytes]],
  );
  await lab.root.dispatchEvent("drop", { dataTransfer });
}

async function downloadResult(lab) {
  const path = await lab.download("Download the result");
  return { name: basename(path), bytes: readFileSync(path) };
}

const title = (lab) => lab.root.getByRole("heading", { level: 1 });

test("a dropped file survives damage to the pool, and downloads as the same bytes", MAIN, async ({ lab }) => {
  const bytes = someBytes(1024);
  await lab.open("#/dna-pipeline");
  await drop(lab, "scan.png", "image/png", bytes);
  await expect(title(lab)).toHaveText("1,024 bytes in 54 strands of DNA");
  await lab.settled();

  await lab.drag(POOL, [0, 0], [0, 2]);
  await lab.press("Spoil");
  await lab.drag(POOL, [1, 1]);
  await expect(lab.cells(POOL, "erased")).toHaveCount(3);
  await expect(lab.cells(POOL, "damaged")).toHaveCount(1);
  await lab.expectOutcome("corrected");
  expect(await downloadResult(lab)).toEqual({ name: "scan.png", bytes });

  await lab.press("Break it");
  await lab.expectOutcome("gave-up");
  await expect(lab.button("Download the result")).toHaveCount(0);
});

test("20 KB are decoded in the worker, with progress", async ({ lab, page }) => {
  const bytes = someBytes(20_480);
  await lab.open("#/dna-pipeline");
  await page.getByLabel("Store a file").setInputFiles({ name: "large.bin", mimeType: "application/octet-stream", buffer: bytes });
  await expect(page.getByText(/(Sorting|Voting): [\d,]+ of/)).toBeVisible();
  await lab.settled();
  expect(page.workers()).toHaveLength(1);
  expect((await downloadResult(lab)).bytes).toEqual(bytes);
});

test("exported strands come back as wrapped, reversed, lower-case FASTQ", async ({ lab }) => {
  await lab.open("#/dna-pipeline?text=Out+and+in+again");
  const strands = readFileSync(await lab.export("The strands as FASTA"), "utf8").match(/^[ACGT]{128}$/gm);
  expect(strands).toHaveLength(7);
  const opposite = (strand) => [...strand].reverse().map((base) => "tgca"["ACGT".indexOf(base)]).join("");
  const record = (read, index) => [`@read${index}`, read.slice(0, 60), `n${read.slice(61)}`, "+", "@".repeat(128), ""].join("\r\n");

  await lab.open("#/dna-pipeline");
  await drop(lab, "run.fastq", "", Buffer.from(strands.map(opposite).map(record).join("")));
  await expect(lab.message).toHaveValue("Out and in again");
  await expect(lab.root).toContainText("nothing is simulated");
  await lab.expectOutcome("corrected");

  await drop(lab, "cut.fastq", "", Buffer.from(record(strands[0], 0).slice(0, 200)));
  await expect(lab.alert).toContainText("Line 1: this FASTQ record is cut short");
  await expect(lab.message).toHaveValue("Out and in again");
});

test("the sliders, the keyboard and Follow leave the stage on show", async ({ lab, page }) => {
  await lab.open("#/dna-pipeline?step=2");
  await expect(lab.root).toContainText("All noise here is simulated");
  await lab.press("Follow");
  await lab.drag(POOL, [0, 1]);
  await expect(lab.sentence).toContainText("strand 1 carries");
  await lab.picture.focus();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(lab.sentence).toContainText("strand 0 carries");
  await lab.set("Read errors", 0.12);
  await lab.expectOutcome("gave-up");
  await expect(lab.sentence).toContainText("strand 0 carries");
});
