import { expect, test } from "@playwright/test";
import { decode, describe, encode, parseReads, recoverFile, simulateReads, someMessage, thrownBy, toFasta } from "../support/core.js";

const code = { code: "dna-pipeline", bytes: 1000 };
const message = someMessage(8000);

test("a file goes through noise and FASTA, and comes back", () => {
  expect(describe(code)).toMatchObject({ message_bits: 8000, strands: 53, parities: 11, strand_length: 128 });
  const word = encode(code, message);
  const reads = simulateReads(word, { seed: 3, unknown: 0.005 });
  expect(reads.flat()).toContain(null);
  expect(parseReads(toFasta(reads).toLowerCase())).toEqual(reads);

  const decoded = decode(code, reads);
  expect(decoded).toMatchObject({ message, word });
  expect(decoded.steps[0]).toMatchObject({ step: "clustered", reads: reads.length });
  expect(decoded.steps.at(-1)).toEqual({ step: "accepted", bytes: 1000 });
  expect([...recoverFile(reads)]).toEqual(message.match(/.{8}/g).map((bits) => parseInt(bits, 2)));
});

test("too few strands are uncorrectable, and bad input is invalid", () => {
  const word = encode(code, message);
  const error = thrownBy(() => decode(code, word.slice(12)));
  expect([error.kind, error.steps.at(-1).erased.length]).toEqual(["uncorrectable", 12]);
  for (const [call, cause] of [
    [() => decode({ ...code, bytes: 999 }, word), "a file of 1000 bytes"],
    [() => decode(code, [[0, 1, 4]]), "from 0 to 3"],
    [() => describe({ ...code, bytes: 70_000 }), "65535"],
    [() => simulateReads(word, { read_error: 0.5 }), "read_error"],
    [() => parseReads(">one\nACGT!"), "line 2"],
  ]) {
    const error = thrownBy(call);
    expect([error.kind, error.message]).toEqual(["invalid", expect.stringContaining(cause)]);
  }
});
