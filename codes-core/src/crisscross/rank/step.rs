//! What the rank decoder reports.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::crisscross::{BitRow, Line, Ring};

/// One step of decoding. Rows and columns count from 0; erased cells are read as 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The fewest lines that hold every erased cell.
    Covered {
        /// The rows, then the columns.
        lines: Vec<Line>,
    },
    /// The parity of every line.
    Parities {
        /// One for each slope.
        rings: Vec<Ring>,
    },
    /// A round of Berlekamp–Massey, on the syndromes that the erasures leave over.
    Round {
        /// The syndrome that had to be predicted.
        index: usize,
        /// Whether it was.
        is_predicted: bool,
        /// The least rank of an error that explains the syndromes so far.
        rank: usize,
    },
    /// Every column of the damage is a sum of these.
    Span {
        /// The patterns, each from the top row down.
        basis: Vec<BitRow>,
    },
    /// One pattern is added to the columns that have it.
    Layer {
        /// The pattern.
        rows: BitRow,
        /// The columns.
        columns: BitRow,
    },
    /// All lines agree.
    Accepted,
    /// The decoder stops.
    GaveUp {
        /// Why.
        failure: Failure,
    },
}

/// Why the decoder gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Failure {
    /// The erasures need more lines than there are parities.
    TooManyLines,
    /// No error of low enough rank explains the syndromes.
    RankTooHigh,
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::TooManyLines => "the erased cells need more lines than there are parities",
            Self::RankTooHigh => "no error of low enough rank explains the parities",
        })
    }
}
