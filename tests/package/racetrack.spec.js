import { readFileSync } from "node:fs";
import { expect, test } from "../support/lab.js";
import { decode, describe, encode, racetrackBound, thrownBy } from "../support/core.js";

const vectors = JSON.parse(readFileSync(new URL("../../codes-core/tests/vectors/racetrack.json", import.meta.url), "utf8"));
const row = (bits) => Array.from(bits, Number);

test("a racetrack code encodes to one row and decodes from one for each head", () => {
  for (const { id, parameters, message, codeword, reads } of vectors.racetrack) {
    const code = { code: id, ...parameters };
    if (id === "racetrack-edit") delete code.edits;
    expect(describe(code).reads).toBe(reads.length);
    expect(encode(code, message)).toEqual([row(codeword)]);
    const decoded = decode(code, reads.map(row));
    expect([decoded.message, decoded.steps.at(-1).step]).toEqual([message, "checked"]);
    expect(thrownBy(() => decode(code, [row(codeword)])).message).toContain("one for each head");
  }
});

test("the limiter and the lower bound answer", () => {
  for (const { k, message, word } of vectors.period_limit) {
    expect(encode({ code: "period-limit", n: message.length, k }, message)).toEqual([row(word)]);
  }
  for (const { bits, ...question } of vectors.lower_bound) expect(racetrackBound(question)).toBeCloseTo(bits, 2);
});
