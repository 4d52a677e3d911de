import { expect, test } from "@playwright/test";
import { analyseColouring, analyseLattice, bestLattice, decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

test("analyseLattice gives the degree, the strength and a witness", () => {
  const flat = analyseLattice({ basis: [[1, 3], [0, 8]], r: 3 });
  expect([flat.degree, flat.strength, flat.witness.length, flat.points.length]).toEqual([8, 9, 10, 4]);
  expect(analyseLattice({ basis: [[1, 3], [0, 9]], r: 2, model: "star" }).strength).toBe(5);
  const solid = analyseLattice({ basis: [[1, 0, 11], [0, 1, 75], [0, 0, 178]] });
  expect([solid.degree, solid.strength, solid.witness.length]).toEqual([178, 10, 11]);
});

test("analyseColouring finds the weakest cluster, or that there is none", () => {
  const rows = [[0, 1, 2], [3, null, 0]];
  const { degree, strength, points } = analyseColouring({ rows });
  expect({ degree, strength, points }).toEqual({ degree: 4, strength: 3, points: [[0, 0], [1, 2]] });
  expect(analyseColouring({ rows, model: "star" }).strength).toBe(2);
  expect(analyseColouring({ rows, r: 2 })).toEqual({ degree: 4, strength: null, witness: null, points: null });
});

test("bestLattice searches", () => {
  for (const [question, degree] of [
    [{ t: 51, r: 6 }, 70],
    [{ t: 5, r: 2, model: "star" }, 9],
    [{ dimensions: 3, t: 13 }, 421],
    [{ dimensions: 3, t: 13, among: "rounded" }, 422],
    [{ dimensions: 3, t: 10, among: "toroidal" }, 178],
  ]) {
    const { basis, ...found } = bestLattice(question);
    expect(found).toEqual({ degree, strength: question.t });
    expect(analyseLattice({ basis, r: question.r, model: question.model })).toMatchObject(found);
  }
});

test("a bad question is invalid, and says why", () => {
  for (const [call, cause] of [
    [() => analyseLattice({ basis: [[1, 2], [2, 4]] }), "singular"],
    [() => analyseLattice({}), "basis"],
    [() => analyseLattice({ basis: [[1, 0], [0, 1]], r: 8 }), "from 1 to 7"],
    [() => analyseColouring({ rows: [[0, 1], [0]] }), "row 1"],
    [() => analyseColouring({}), "array of rows"],
    [() => bestLattice({ dimensions: 3, t: 31 }), "from 1 to 30"],
    [() => bestLattice({ dimensions: 3, r: 2 }), "three dimensions"],
    [() => bestLattice({ t: 1e9 }), "from 1 to 256"],
    [() => bestLattice(null), "an object"],
  ]) {
    expect(thrownBy(call)).toMatchObject({ kind: "invalid", message: expect.stringContaining(cause) });
  }
});

test("an array of layers survives a cluster through them", () => {
  const code = { code: "interleaved", layers: 6, rows: 7, cols: 8, t: 5 };
  const { message_bits, degree } = describe(code);
  expect([degree, message_bits]).toEqual([27, 8 * (336 - 54)]);
  const message = someMessage(message_bits);
  const word = encode(code, message);
  expect([word.length, word[0].length]).toEqual([42, 8]);
  for (const layer of [0, 1, 2, 3, 4]) word[7 * layer + 3][4] ^= 0x55;
  expect(decode(code, word).message).toBe(message);
});
