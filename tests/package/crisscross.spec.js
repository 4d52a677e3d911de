import { expect, test } from "@playwright/test";
import { decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

function stored(code) {
  const message = someMessage(describe(code).message_bits);
  return { message, word: encode(code, message) };
}

const changed = (word, change) => word.map((bits, row) => bits.map((bit, col) => change(bit, row, col)));

test("crisscross-mds mends a spoilt row, and an erased row and column", () => {
  const code = { code: "crisscross-mds", p: 7, l: 3 };
  const { message, word } = stored(code);
  const spoilt = decode(code, changed(word, (bit, row) => bit ^ (row === 2)));
  expect(spoilt).toMatchObject({ message, word });
  expect(spoilt.steps.at(-2)).toMatchObject({ step: "written", line: { axis: "row", index: 2 }, change: "111111" });

  const cross = changed(word, (bit, row, col) => (row === 4 || col === 2 ? null : bit));
  expect(decode(code, cross).message).toBe(message);
  expect(thrownBy(() => decode({ ...code, l: 2 }, cross)).kind).toBe("uncorrectable");
});

test("crisscross-rank mends a row and a column that it is not told of", () => {
  const code = { code: "crisscross-rank", p: 13, parities: 4 };
  const { message, word } = stored(code);
  expect(decode(code, changed(word, (bit, row, col) => bit ^ (row === 5 || col === 9)))).toMatchObject({ message, word });
});

test("crisscross-deletion mends all nine shapes", () => {
  const code = { code: "crisscross-deletion", n: 20 };
  const { message, word } = stored(code);
  const edits = [(items) => items, (items) => items.toSpliced(7, 1), (items) => items.toSpliced(3, 0, items[11])];
  for (const ofRows of edits) {
    for (const ofColumns of edits) {
      expect(decode(code, ofRows(word).map(ofColumns))).toMatchObject({ message, word });
    }
  }
});

test("an impossible size or shape says what is possible", () => {
  const noPrime = thrownBy(() => describe({ code: "crisscross-mds", p: 25 }));
  expect([noPrime.kind, noPrime.message]).toEqual(["invalid", expect.stringContaining("23")]);
  const code = { code: "crisscross-deletion" };
  const tooShort = thrownBy(() => decode(code, stored(code).word.slice(2)));
  expect([tooShort.kind, tooShort.message]).toEqual(["invalid", expect.stringContaining("15, 16 or 17 rows")]);
});
