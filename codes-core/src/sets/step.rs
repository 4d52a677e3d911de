//! What the set codes report. A received string is named by its place in [`as_set`](super::as_set).

use std::ops::Range;

use serde::Serialize;

use super::Strand;
use crate::Symbol;

/// One thing that a decoder, or the encoder of a robust index, did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "kebab-case")]
pub enum Step {
    /// Each string went to the slot that its counter names.
    Slots {
        /// The strings in each slot. A slot without exactly one is erased.
        claims: Vec<Vec<usize>>,
    },
    /// Some columns of the slots were decoded.
    Columns {
        /// Their positions in a string.
        bits: Range<usize>,
        /// What each slot holds there now.
        rows: Vec<Strand>,
        /// The wrong symbols that were found.
        errors: usize,
    },
    /// The received set was found in the ball of a codeword.
    Owner {
        /// The codeword's number.
        number: usize,
        /// How many codewords there are.
        among: usize,
        /// Every set that the codeword can become, itself first, with strings as numbers.
        ball: Vec<Vec<u8>>,
    },
    /// The parity of the right halves was compared with its stored copies.
    Parity {
        /// The strings sorted by the left key, and by the right one.
        orders: [Vec<usize>; 2],
        /// The four copies.
        copies: Vec<Symbol>,
        /// The parity of what arrived.
        parity: Symbol,
        /// The half that has no flip: 0 for the left.
        trusted: usize,
    },
    /// The strings were sorted by one key, and all keys corrected with that part's checks.
    View {
        /// Whose key it is, from 0.
        part: usize,
        /// The strings, from the least key to the greatest.
        order: Vec<usize>,
        /// Their keys after correction, part after part; `None` if the view abstains.
        keys: Option<Vec<Strand>>,
    },
    /// The views were compared.
    Vote {
        /// For each view, the first one that found the same set of keys.
        ballots: Vec<Option<usize>>,
        /// The first view of the majority.
        winner: Option<usize>,
    },
    /// The string whose index is all ones was found.
    Anchor {
        /// Which it is.
        string: usize,
        /// The errors in its index.
        distance: usize,
    },
    /// The anchor's sketch repaired the set of the other strings' prefixes.
    Sketch {
        /// The prefixes that arrived, descending.
        seen: Vec<u64>,
        /// The indexes that were sent, descending.
        indexes: Vec<u64>,
    },
    /// Every string was given its place.
    Ordered {
        /// The received strings in the encoder's order.
        origins: Vec<usize>,
    },
    /// The joined strings were corrected as one word.
    Mended {
        /// The result, cut into strings again.
        strings: Vec<Strand>,
    },
    /// Quotas were turned into indexes, or back.
    Walks {
        /// One for each index, the anchor's first.
        walks: Vec<Walk>,
    },
    /// The codeword that was found is further from the received set than the code can vouch for.
    Refused {
        /// That codeword.
        strings: Vec<Strand>,
    },
    /// The message was read.
    Accepted,
}

/// The way from the root of the tree of prefixes to one index.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Walk {
    /// The index, as a number.
    pub index: u64,
    /// One for each of its bits.
    pub forks: Vec<Fork>,
}

/// The choice of one bit of an index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Fork {
    /// What is left of the quota.
    pub quota: i64,
    /// The words below a 0 and below a 1, less those near earlier indexes. Either may be negative.
    pub weights: [i64; 2],
}

impl Fork {
    /// The bit that is chosen.
    #[must_use]
    pub fn bit(self) -> bool {
        self.quota > self.weights[0]
    }
}

pub(super) type Log = crate::observer::Log<Step>;
