// Files that the page saves, in either browser.

import { mkdirSync, readdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

export const downloadsPath = ({ project, workerIndex }) => join(project.outputDir, `downloads-${workerIndex}`);

/** Does `start`, and gives the path of the file that it saves, under the name that the page chose. */
export async function downloadOf(page, start) {
  if (test.info().project.name === "firefox") return nextFileIn(downloadsPath(test.info()), start);
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  const path = placeFor(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Firefox tells Playwright nothing of a link's download, so its folder is watched. */
async function nextFileIn(folder, start) {
  // Firefox would make it only once the download is under way.
  mkdirSync(folder, { recursive: true });
  await start();
  const isWhole = (name) => !name.endsWith(".part") && statSync(join(folder, name), { throwIfNoEntry: false })?.size > 0;
  await expect.poll(() => readdirSync(folder).map(isWhole)).toEqual([true]);
  const [name] = readdirSync(folder);
  const path = placeFor(name);
  renameSync(join(folder, name), path);
  return path;
}

let saved = 0;

function placeFor(name) {
  const folder = test.info().outputPath(`download-${saved++}`);
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}
