import { expect, test } from "../support/lab.js";
import { codes, decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

test("every code describes itself and gives a message back, in Node", () => {
  expect(codes()).toEqual(expect.arrayContaining(["reed-solomon", "interleaved"]));
  for (const id of codes()) {
    const code = { code: id };
    const { message_bits, reads = 1 } = describe(code);
    const message = someMessage(message_bits);
    const delivered = Array(reads).fill(encode(code, message)).flat();
    expect(decode(code, delivered).message, id).toBe(message);
  }
});

test("Reed–Solomon takes bits high first, and reports its steps", () => {
  const code = { code: "reed-solomon", m: 3, n: 7, k: 3 };
  const word = encode(code, "001010011");
  expect(word).toEqual([[1, 2, 3, 7, 6, 4, 5]]);
  const { message, steps, word: repaired } = decode(code, [[null, 2, 0, 7, 6, 4, null]]);
  expect([message, repaired]).toEqual(["001010011", word]);
  expect(steps.map(({ step }) => step)).toEqual(["erasures", "syndromes", "round", "round", "roots", "values", "accepted"]);
  expect(steps[4].positions).toEqual([0, 2, 6]);
});

test("an interleaved array survives a cluster, but not its witness", () => {
  const code = { code: "interleaved", rows: 32, cols: 32, t: 12, r: 2 };
  const { message_bits, degree, witness } = describe(code);
  expect([message_bits, degree]).toEqual([8 * (1024 - 108), 27]);
  const message = someMessage(message_bits);
  const damaged = (cells) => {
    const word = encode(code, message).map((row) => Uint8Array.from(row));
    for (const [row, col] of cells) word[row][col + 15] ^= 0x5a;
    return word;
  };
  expect(decode(code, damaged(witness.slice(1))).message).toBe(message);
  expect(thrownBy(() => decode(code, damaged(witness))).kind).toBe("uncorrectable");
});

test("bad input throws an Error of kind invalid that names the cause", () => {
  const code = { code: "reed-solomon", n: 3, k: 1 };
  for (const [call, cause] of [
    [() => describe(), "the first argument"],
    [() => describe({ code: "hamming-ish" }), "“hamming-ish”"],
    [() => describe({ ...code, k: 1.5 }), "“1.5”"],
    [() => describe({ ...code, k: NaN }), "“NaN”"],
    [() => describe({ ...code, k: {} }), "an object"],
    [() => describe({ ...code, size: 3 }), "“size”"],
    [() => describe({ code: "interleaved", rows: 60000, cols: 60000 }), "cols must be"],
    [() => encode(code, 10), "a string of 0 and 1"],
    [() => encode(code, "1"), "2 bits, not 1"],
    [() => encode(code, "1x"), "bit 1"],
    [() => decode(code, [1, 2, 3]), "row 0 of the word"],
    [() => decode(code, [[1, 2]]), "1 row of 3 symbols"],
    [() => decode(code, [[1, 4, 0]]), "column 1 must be from 0 to 3, not 4"],
    [() => decode(code, [[1, -1, 0]]), "“-1”"],
    [() => decode(code, [[1, undefined, 0]]), "“undefined”"],
    [() => decode(code, [new Array(2 ** 31)]), "the number of symbols"],
  ]) {
    const error = thrownBy(call);
    expect(error).toBeInstanceOf(Error);
    expect([error.kind, error.message]).toEqual(["invalid", expect.stringContaining(cause)]);
  }
});

test("the same library answers in the browser", async ({ lab, page }) => {
  await lab.open("");
  const code = { code: "interleaved", rows: 9, cols: 8, t: 4 };
  const message = someMessage(describe(code).message_bits);
  const word = await page.evaluate(async ([code, message]) => {
    const core = await import("./core/codes_core.js");
    await core.default();
    return core.encode(code, message);
  }, [code, message]);
  expect(word).toEqual(encode(code, message));
});
