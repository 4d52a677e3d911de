import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { examples } from "../support/host.js";
import { parseGrid, thrownBy } from "../support/core.js";

/** Runs a module in Node, from inside the package, so that it can import the package by name. */
const run = (code) => execFileSync("node", ["--input-type=module"], { input: code, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });

test("each JavaScript example of the manual prints what its comments say", () => {
  const all = examples("javascript.md", "js");
  expect(all.length).toBeGreaterThan(0);
  for (const code of all) {
    const promised = [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line);
    expect(run(code).trimEnd().split("\n")).toEqual(promised);
  }
});

test("importing the element in Node touches no DOM", () => {
  expect(run('import * as element from "codes-explorer"; console.log(Object.keys(element), typeof document)')).toBe(
    "[ 'CodesExplorerElement' ] undefined\n",
  );
});

test("parseGrid takes text and bytes, and refuses the rest", () => {
  const bytes = new TextEncoder().encode("1;?\n3;4");
  for (const input of ["1;?\n3;4", bytes, bytes.buffer, Buffer.from(bytes)]) expect(parseGrid(input)).toEqual([[1, null], [3, 4]]);
  for (const [input, cause] of [[7, "Uint8Array"], ["1 2\n3", "line 2"], [new Uint8Array(2 ** 26), "size in bytes"]]) {
    const error = thrownBy(() => parseGrid(input));
    expect([error.kind, error.message]).toEqual(["invalid", expect.stringContaining(cause)]);
  }
});
