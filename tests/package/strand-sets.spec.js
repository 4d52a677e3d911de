import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

const { sizes } = JSON.parse(readFileSync(new URL("../../codes-core/tests/vectors/sets.json", import.meta.url)));

test("every reference size carries its bits through an error and a new order", () => {
  for (const { id, strings, length, errors, index_bits, message_bits } of sizes) {
    const code = { code: id, strings, length, errors, ...(id.startsWith("set-robust") && { index_bits }) };
    expect(describe(code)).toMatchObject({ ...code, message_bits });
    const message = someMessage(message_bits);
    const word = encode(code, message);
    const [first, ...rest] = word.toReversed();
    const damaged = id.endsWith("indel") ? first.slice(1) : first.with(0, 1 - first[0]);
    const decoded = decode(code, [damaged, ...rest]);
    expect([decoded.message, decoded.word, decoded.steps.at(-1)]).toEqual([message, word, { step: "accepted" }]);
  }
});

test("the greedy code decodes two strings that have fused", () => {
  const code = { code: "set-greedy", length: 3 };
  expect(encode(code, "00")).toEqual([[0, 0, 0], [0, 0, 1]]);
  expect(decode(code, [[0, 0, 1]]).message).toBe("00");
});

test("the longest indexes are still whole numbers in the steps", () => {
  const code = { code: "set-robust", strings: 2, length: 260, index_bits: 52 };
  const { steps } = decode(code, encode(code, someMessage(describe(code).message_bits)));
  expect(steps.find(({ step }) => step === "walks").walks[0].index).toBe(2 ** 52 - 1);
});

test("a lost string and an impossible size are refused with their cause", () => {
  const code = { code: "set-vote" };
  const lost = thrownBy(() => decode(code, encode(code, someMessage(90)).slice(1)));
  expect([lost.kind, lost.message]).toEqual(["uncorrectable", expect.stringContaining("needs all 12 strings")]);
  const size = thrownBy(() => describe({ ...code, length: 16 }));
  expect([size.kind, size.message]).toEqual(["invalid", expect.stringContaining("3 equal parts")]);
});
