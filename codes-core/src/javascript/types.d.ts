/** Rows of symbols, `null` where erased. A sequence is one row. */
export type Word = (number | null)[][];

/** A word as a decoder takes it: a row may also be a typed array. */
export type ReceivedWord = readonly ArrayLike<number | null>[];

export type Model = "plus" | "star";

export type ParityCode =
  | { code: "hamming"; r?: number; extended?: boolean }
  | { code: "parity-square"; rows?: number; cols?: number };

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
  /** With more than one, `r` is 1, `model` is `"plus"` and `basis` is 3 × 3. */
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

export interface WeightCode {
  code: "weight-flipping" | "weight-antipodal";
  rows?: number;
  cols?: number;
}

export interface ProductCode {
  code: "product";
  construction?: 0 | 1 | 2 | 3;
  m?: number;
  n_v?: number;
  n_h?: number;
  r_v?: number;
  r_h?: number;
  lambda?: number;
  r_v_prime?: number;
  r_h_prime?: number;
}

/** What a tag is the residue of: the thesis's sums, or the word read as a number. */
export type Label = "thesis" | "word";

/** Codes for one sequence that loses or gains symbols. `n` counts the message's symbols; for `vt`, the codeword's. */
export type DeletionCode =
  | { code: "vt"; n?: number; a?: number }
  | { code: "two-del" | "two-del-dna"; n?: number }
  | { code: "sync-del"; n?: number; k?: number; run?: 0 | 2 | 3 }
  | { code: "syndrome-del"; n?: number; k?: number; layers?: 1 | 2; label?: Label }
  | { code: "masked-del"; n?: number; k?: number; label?: Label }
  | { code: "burst-del"; n?: number; k?: number; compress?: boolean }
  | { code: "multi-burst"; n?: number; k?: number; t?: number; label?: Label }
  | { code: "dna-del"; n?: number; k?: number; q?: 4; layers?: 1 | 2 | 3; label?: Label }
  | { code: "histogram-del"; n?: number; k?: number; q?: 4 | 8 | 16 }
  | { code: "spectrum-del"; n?: number; k?: number };

/** Codes whose word is a set: `strings` rows of `length` bits in any order, with up to `errors` in all of them together. */
export type SetCode = { strings?: number; length?: number; errors?: number } & (
  | { code: "set-index" | "set-index-indel" | "set-coded-index" | "set-greedy" | "set-vote" | "set-halves" }
  | { code: "set-robust" | "set-robust-indel"; index_bits?: number }
);

/** A file of `bytes` bytes. It encodes to strands over 0 to 3 (A, C, G, T), and decodes from reads in any order. */
export interface PipelineCode {
  code: "dna-pipeline";
  bytes?: number;
}

/** A simulated laboratory. The two error rates are for each of substitution, deletion and insertion, at each base. */
export interface Noise {
  read_error?: number;
  synthesis_error?: number;
  /** The mean number of reads of a strand. */
  coverage?: number;
  /** The chance that a strand is lost. */
  loss?: number;
  /** The standard deviation of the logarithm of a strand's abundance. */
  skew?: number;
  /** The chance that a base is read as N. */
  unknown?: number;
  /** The chance that a read is a reverse complement. */
  reversed?: number;
  seed?: number;
}

export interface PeriodLimitCode {
  code: "period-limit";
  n?: number;
  k?: number;
}

/** `n` message bits, read by `d` heads `t` cells apart with up to `k` faults. It encodes to one row and decodes from `d`. */
export type RacetrackCode = { n?: number; k?: number; d?: number; t?: number } & (
  | { code: "racetrack-splice" | "racetrack-edit" }
  | { code: "racetrack-blocks"; hash?: "vt" | "raw"; dense?: boolean }
  | { code: "racetrack-compact"; edits?: boolean; block?: number; modulus?: number }
);

/** A code's id and its parameters. One that is left out takes its default. */
export type Code =
  | ParityCode
  | ReedSolomonCode
  | CrisscrossMdsCode
  | CrisscrossRankCode
  | CrisscrossDeletionCode
  | DeletionCode
  | SetCode
  | WeightCode
  | ProductCode
  | PipelineCode
  | PeriodLimitCode
  | RacetrackCode
  | InterleavedCode;

export interface Description {
  code: Code["code"];
  message_bits: number;
  /** How many copies of the word the decoder takes, one after another, if not one. */
  reads?: number;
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

export interface LatticeQuestion {
  /** Two vectors of two whole numbers, or three of three. */
  basis: number[][];
  r?: number;
  model?: Model;
}

export interface LatticeAnalysis {
  /** The number of colours. */
  degree: number;
  /** No cluster of this many cells holds `r + 1` of one colour. */
  strength: number;
  /** A cluster of `strength + 1` cells that does: `[row, column]`, or `[layer, row, column]`. */
  witness: number[][];
  /** Those `r + 1` cells. */
  points: number[][];
}

export interface ColouringQuestion {
  /** Colours from 0 to 65535, `null` where a cell has none. */
  rows: ReceivedWord;
  r?: number;
  model?: Model;
}

/** All but the degree are `null` when no colour has `r + 1` cells. */
export interface ColouringAnalysis {
  degree: number;
  strength: number | null;
  witness: number[][] | null;
  points: number[][] | null;
}

export interface SearchQuestion {
  dimensions?: 2 | 3;
  t?: number;
  r?: number;
  model?: Model;
  /** In three dimensions, which lattices to search among. */
  among?: "all" | "toroidal" | "rounded";
}

export interface BestLattice {
  basis: number[][];
  degree: number;
  /** At least `t`. */
  strength: number;
}

/** What every function throws. */
export interface CodesError extends Error {
  kind: "invalid" | "uncorrectable";
  steps?: Step[];
}
