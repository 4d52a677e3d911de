import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

const { codewords } = JSON.parse(readFileSync(new URL("../../codes-core/tests/vectors/deletion.json", import.meta.url)));

const symbolsOf = (word) => (Array.isArray(word) ? word : [...word].map((digit) => parseInt(digit, 16)));

for (const { id, params, message, codeword, decodes_after_deleting: lost } of codewords) {
  test(`${id} ${JSON.stringify(params)} gives its reference codeword, and repairs it`, () => {
    const code = { code: id, ...params };
    const width = Math.log2(describe(code).q);
    const bits = symbolsOf(message).map((symbol) => symbol.toString(2).padStart(width, "0")).join("");
    const word = [symbolsOf(codeword)];
    expect(encode(code, bits)).toEqual(word);
    const decoded = decode(code, [word[0].filter((_, at) => !lost.includes(at + 1))]);
    expect(decoded).toMatchObject({ message: bits, word });
    expect(decoded.steps.at(-1)).toEqual({ step: "accepted", edits: lost.length });
  });
}

test("insertions are undone, or refused with a reason", () => {
  const lengthened = (code) => {
    const message = someMessage(describe(code).message_bits);
    return { message, word: [encode(code, message)[0].toSpliced(3, 0, 1)] };
  };
  const { message, word } = lengthened({ code: "two-del", n: 96 });
  expect(decode({ code: "two-del", n: 96 }, word).message).toBe(message);

  const refusal = thrownBy(() => decode({ code: "burst-del" }, lengthened({ code: "burst-del" }).word));
  expect([refusal.kind, refusal.message]).toEqual(["invalid", expect.stringContaining("only deletions")]);
});

test("a size outside the range names the range", () => {
  expect(thrownBy(() => describe({ code: "syndrome-del", k: 2, n: 65 })).message).toContain("from 4 to 64");
});
