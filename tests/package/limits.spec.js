// Input past a limit is refused at once, in a process with little memory.

import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";

const CORE = new URL("../../dist/core-node.js", import.meta.url).href;
/** 256 MB for the module, and as much for JavaScript. */
const CAPS = ["--wasm-max-mem-pages=4096", "--max-old-space-size=256"];
const SLOWEST_MS = 5000;

/** Runs in the capped process. Gives the calls that were slow, or were not refused. */
function overstep(core, slowest) {
  const faults = [];
  let refusals = 0;
  const attempt = (name, call) => {
    const start = performance.now();
    try {
      call();
      faults.push(`${name} was accepted`);
    } catch (error) {
      if (error.kind) refusals++;
      else faults.push(`${name}: ${error}`);
    }
    if (performance.now() - start > slowest) faults.push(`${name} was slow`);
  };
  const namesOf = (code) => {
    try {
      core.describe({ code, nonsense: 1 });
    } catch (error) {
      return /one of (.*?)\.?$/.exec(error.message)[1].split(", ");
    }
  };
  for (const code of core.codes()) {
    // Only this construction reads all the parameters of a product code.
    const base = code === "product" ? { code, construction: 3 } : { code };
    for (const name of namesOf(code)) {
      for (const value of [1e8, 2 ** 31, 2 ** 32 - 1, 2 ** 53, -1]) {
        attempt(`${code} with ${name} = ${value}`, () => core.describe({ ...base, [name]: value }));
      }
    }
    attempt(`${code} with a long message`, () => core.encode({ code }, "0".repeat(1e6)));
    attempt(`${code} with a long word`, () => core.decode({ code }, [Array(1e5).fill(0)]));
  }
  attempt("a grid of too many cells", () => core.parseGrid("0,1\n".repeat(2 ** 21 + 1)));
  attempt("a grid of too many bytes", () => core.parseGrid(new Uint8Array(2 ** 25 + 1).fill(48)));
  attempt("too many bytes of reads", () => core.parseReads(new Uint8Array(2 ** 26 + 1).fill(65)));
  attempt("too large a cluster", () => core.bestLattice({ t: 1e8, r: 2 }));
  return { faults, refusals };
}

test("every code refuses sizes past its limits, quickly and within 256 MB", () => {
  const script = `console.log(JSON.stringify((${overstep})(await import("${CORE}"), ${SLOWEST_MS})))`;
  const { stdout, stderr } = spawnSync(process.execPath, [...CAPS, "--input-type=module", "-e", script], { encoding: "utf8", timeout: 80_000 });
  expect(stderr).toBe("");
  const { faults, refusals } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  expect(refusals).toBeGreaterThan(500);
});
