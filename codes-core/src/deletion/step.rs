//! What the encoders and decoders report. Positions count from 0 unless said otherwise.

use std::ops::Range;

use serde::Serialize;

use crate::Symbol;

/// A word that the damage could confuse with another, and its label's residue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Rival {
    /// The word.
    pub word: Vec<Symbol>,
    /// Its label modulo the modulus in question.
    pub residue: u64,
}

/// An entry of the two-deletion matrix that the walk has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Visit {
    /// From 1.
    pub row: usize,
    /// From 1.
    pub column: usize,
    /// What the two insertions add to the three checksums.
    pub sums: [u64; 3],
}

/// A word with the right 10-indicator.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Survivor {
    /// The word.
    pub word: Vec<Symbol>,
    /// The two checksums of its 01-indicator.
    pub h: [u64; 2],
}

/// Every s-th bit of a word that lost a burst of s.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct StrandRepair {
    /// The strand with its bit back.
    pub word: Vec<Symbol>,
    /// Where that bit stands in it.
    pub position: usize,
    /// What its checksum lacked.
    pub shortfall: usize,
}

/// One thing that an encoder or a decoder did. Lists of rivals are samples.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
#[allow(missing_docs, reason = "each variant's sentence names its fields")]
pub enum Step {
    /// The encoder tried `modulus` on `own` word. It held against `tested` rivals, some of them met
    /// more than once, or failed at the `clash` with the same residue.
    Modulus {
        modulus: u64,
        own: Rival,
        tested: usize,
        rivals: Vec<Rival>,
        clash: Option<Rival>,
    },
    /// A `part` of the codeword is read from this `window` of the received word.
    Window { part: usize, window: Range<usize> },
    /// A repeated part was cut into `pieces` of these lengths, and each read as one of `symbols`.
    Votes {
        pieces: Vec<usize>,
        symbols: Vec<Symbol>,
    },
    /// The steps that follow work on one bit `plane`, 0 being the highest.
    Plane { plane: usize },
    /// A `part` is known to hold `symbols`.
    Restored { part: usize, symbols: Vec<Symbol> },
    /// The VT `checksum` of a word with `weight` ones is off by `discrepancy`.
    Checksum {
        checksum: usize,
        weight: usize,
        discrepancy: usize,
    },
    /// So many bits equal to `bit` are `counted` of those `wanted`, up to `position`: ones from the
    /// right, or zeros from the left.
    Count {
        bit: Symbol,
        counted: usize,
        wanted: usize,
        position: usize,
    },
    /// A `bit` was put back into, or taken out of, this `run` of the longer word.
    Mended { bit: Symbol, run: Range<usize> },
    /// After `tried` guesses at what was inserted, `word` is left.
    Guessed { tried: usize, word: Vec<Symbol> },
    /// A `word` two bits short has this 10-`indicator`, whose checksums lack `targets`. The `matrix`
    /// of first sums is given when it is small, with `None` for a star.
    Indicator {
        word: Vec<Symbol>,
        indicator: Vec<Symbol>,
        targets: [u64; 3],
        matrix: Vec<Option<u64>>,
    },
    /// The walk has made `visits` in all, these since the last report; the last may be the answer.
    Stairs {
        visits: usize,
        path: Vec<Visit>,
        is_found: bool,
    },
    /// These `words` have the repaired `indicator`; the one with the `wanted` h was sent.
    Survivors {
        indicator: Vec<Symbol>,
        words: Vec<Survivor>,
        wanted: [u64; 2],
    },
    /// The window could have come from `count` words.
    Candidates { count: usize, sample: Vec<Rival> },
    /// So many `matches` among the candidates leave the stored `residue` by the stored `modulus`.
    Sieved {
        modulus: u64,
        residue: u64,
        matches: usize,
        sample: Vec<Rival>,
    },
    /// Each chunk of `width` bits of `word` is the only candidate with its stored colour.
    Chunks {
        width: usize,
        colours: Vec<u64>,
        word: Vec<Symbol>,
    },
    /// A `window` shows markers at `seen`; the residue says that a word of `length` had them at
    /// `sent`. Both count from 1.
    Markers {
        window: Vec<Symbol>,
        length: usize,
        seen: Vec<usize>,
        sent: Vec<usize>,
    },
    /// Where in the window each block was `found`, if it was.
    Blocks { found: Vec<Option<usize>> },
    /// Reed–Solomon checks put right the hashes of the `wrong` blocks.
    Hashes { wrong: Vec<usize> },
    /// The received bit at `position` tells that so many `deletions` came before the separator.
    Separator { position: usize, deletions: usize },
    /// A burst left each of these interleaved `strands` one bit short.
    Strands { strands: Vec<StrandRepair> },
    /// The repaired top `plane` leaves these positions `doubtful`, and so erases some blocks of
    /// `block` symbols.
    TopPlane {
        plane: Vec<Symbol>,
        doubtful: Vec<usize>,
        block: usize,
        erased: Vec<usize>,
    },
    /// The window of a `block` had the counts `seen`. The true `counts` and the stored order give
    /// its `symbols`.
    Dealt {
        block: usize,
        seen: Vec<u8>,
        counts: Vec<u8>,
        symbols: Vec<Symbol>,
    },
    /// The tail's symbols name their places, and these were `missing`.
    Tail { missing: Vec<usize> },
    /// Of the `received` 4-grams the syndrome rejects the `spurious`, and adds the `missing`.
    Grams {
        received: Vec<[Symbol; 4]>,
        spurious: Vec<[Symbol; 4]>,
        missing: Vec<[Symbol; 4]>,
    },
    /// The 4-grams `chained` so far spell the start of `word`.
    Chain { chained: usize, word: Vec<Symbol> },
    /// The mask made from `seed` is taken off.
    Unmasked { seed: u64 },
    /// The answer is so many `edits` from the received word.
    Accepted { edits: usize },
}

pub(super) type Log = crate::observer::Log<Step>;

/// At most `most` of the numbers from 1 to `last`, evenly spread and ending in `last`.
pub(super) fn milestones(last: usize, most: usize) -> impl Iterator<Item = usize> {
    let count = last.min(most);
    (1..=count).map(move |index| index * last / count)
}
