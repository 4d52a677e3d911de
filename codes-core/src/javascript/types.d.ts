/** Rows of symbols, `null` where erased. A sequence is one row. */
export type Word = (number | null)[][];

/** A word as a decoder takes it: a row may also be a typed array. */
export type ReceivedWord = readonly ArrayLike<number | null>[];

export type Model = "plus" | "star";

export interface ReedSolomonCode {
  code: "reed-solomon";
  m?: number;
  n?: number;
  k?: number;
  first_root?: number;
  polynomial?: number;
}

export interface InterleavedCode {
  code: "interleaved";
  rows?: number;
  cols?: number;
  t?: number;
  r?: number;
  model?: Model;
  clusters?: number;
  layers?: number;
  basis?: number[][];
  arrangement?: "lattice" | "row-column" | "none";
}

export interface CrisscrossMdsCode {
  code: "crisscross-mds";
  p?: number;
  l?: number;
}

export interface CrisscrossRankCode {
  code: "crisscross-rank";
  p?: number;
  parities?: number;
}

export interface CrisscrossDeletionCode {
  code: "crisscross-deletion";
  n?: number;
}

/** A code's id and its parameters. One that is left out takes its default. */
export type Code =
  | ReedSolomonCode
  | CrisscrossMdsCode
  | CrisscrossRankCode
  | CrisscrossDeletionCode
  | InterleavedCode;

export interface Description {
  code: Code["code"];
  message_bits: number;
  [fact: string]: unknown;
}

/** One thing that a decoder did, named by `step`, with the values it found. */
export interface Step {
  step: string;
  [value: string]: unknown;
}

export interface Decoded {
  /** A string of `0` and `1`. */
  message: string;
  word: Word;
  steps: Step[];
}

/** What every function throws. */
export interface CodesError extends Error {
  kind: "invalid" | "uncorrectable";
  steps?: Step[];
}
