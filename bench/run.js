// Measures the library and prints the table. Arguments: the folder that xtask has built, and a filter.

import assert from "node:assert/strict";
import { availableParallelism, cpus } from "node:os";
import { openChromium, program } from "./places.js";
import { table } from "./table.js";

/** @typedef {import("./table.js").Figure} Figure */
/** @typedef {(Figure | undefined)[][]} Rows */

/** The rounds lie far apart, so that a busy spell cannot spoil all of them. */
const ROUNDS = 3;
const SEARCH = "lattice-3d";
const STRENGTHS = [19, 20, 21, 22, 23];

const [folder, filter = ""] = process.argv.slice(2);
const browser = await openChromium(folder);
const places = [program(folder, "bench"), browser.module("release"), browser.module("small")];
const plainSearch = program(folder, "plain_search");

/** The least that each cost has been so far. @type {Map<string, number>} */
const records = new Map();

/**
 * @param {unknown[]} key
 * @param {number} cost
 */
function least(key, cost) {
  const record = Math.min(cost, records.get(key.join()) ?? Infinity);
  records.set(key.join(), record);
  return record;
}

/**
 * @param {string} name
 * @returns {Promise<Rows>}
 */
async function measure(name) {
  /** @type {Rows} */
  const rows = [];
  for (const [index, place] of places.entries()) {
    /** @type {Figure[]} */
    const figures = await place(name);
    for (const [row, figure] of figures.entries()) {
      const costs = figure.costs.map((cost, side) => least([figure.work, index, side], cost));
      (rows[row] ??= []).push({ ...figure, costs });
    }
  }
  return rows;
}

/** @returns {Promise<Rows>} */
async function measureSearch() {
  const totals = [0, 0, 0, 0];
  for (const t of STRENGTHS) {
    const answers = [await plainSearch(`${t}`)];
    for (const place of places) answers.push(await place(`search ${t}`));
    for (const [index, { seconds, degree }] of answers.entries()) {
      assert.equal(degree, answers[0].degree, `the least degree for t = ${t}`);
      totals[index] += least([SEARCH, t, index], seconds);
    }
  }
  const [plain, native, ...modules] = totals;
  const search = { work: `The search in space, t = ${STRENGTHS[0]} to ${STRENGTHS.at(-1)}`, unit: "s" };
  const inChromium = { ...search, beside: "itself, natively", goal: { within: 1.5 } };
  return [
    [{ ...search, beside: "plain C", goal: { within: 1 }, costs: [native, plain] }],
    [undefined, ...modules.map((seconds) => ({ ...inChromium, costs: [seconds, native] }))],
  ];
}

try {
  /** @type {string[]} */
  const names = [...(await places[0]("names")), SEARCH];
  const chosen = names.filter((name) => name.includes(filter));
  /** @type {Rows} */
  let rows = [];
  for (let round = 1; round <= ROUNDS && chosen.length > 0; round++) {
    console.error(`Round ${round} of ${ROUNDS}`);
    rows = [];
    for (const name of chosen) rows.push(...(await (name === SEARCH ? measureSearch() : measure(name))));
  }
  if (rows.length > 0) {
    console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Chromium ${browser.version}\n`);
    console.log(table(["Native", "Chromium, library", "Chromium, page"], rows));
  } else {
    console.error(`No benchmark of the library has “${filter}” in its name. They are: ${names.join(", ")}.`);
  }
} finally {
  await browser.close();
}
