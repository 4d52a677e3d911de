//! What the Reed–Solomon decoder reports.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::Symbol;

/// One step of decoding. Positions count from 0; polynomials list their lowest power first.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The erased positions, which are read as 0 from here on.
    Erasures {
        /// Where they are.
        positions: Vec<usize>,
        /// Γ(x), with a root for each.
        locator: Vec<Symbol>,
    },
    /// The received word's values at the code's roots.
    Syndromes {
        /// S₀, S₁, …
        values: Vec<Symbol>,
    },
    /// A round of Berlekamp–Massey. A code with over 256 check symbols reports only the last.
    Round {
        /// The syndrome that the locator had to predict.
        index: usize,
        /// How far off the prediction was.
        discrepancy: Symbol,
        /// The number of damaged positions that the locator now stands for.
        length: usize,
        /// Λ(x) after the round.
        locator: Vec<Symbol>,
    },
    /// Chien's search for the locator's roots.
    Roots {
        /// Λ(x).
        locator: Vec<Symbol>,
        /// Its value for every position.
        values: Vec<Symbol>,
        /// Where that value is 0.
        positions: Vec<usize>,
    },
    /// Forney's formula for what to add at each root.
    Values {
        /// Ω(x).
        evaluator: Vec<Symbol>,
        /// One for each root.
        corrections: Vec<Correction>,
    },
    /// The word is a codeword within the radius.
    Accepted {
        /// The symbols changed, erasures aside.
        errors: usize,
        /// The erasures filled.
        erasures: usize,
    },
    /// No codeword lies within the radius.
    GaveUp(Failure),
}

/// What is added at one position: `value` = `numerator` / `denominator`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Correction {
    /// Where.
    pub position: usize,
    /// X^(1−b)·Ω(1/X), where X names the position and α^b is the first root.
    pub numerator: Symbol,
    /// Λ′(1/X).
    pub denominator: Symbol,
    /// The difference between the codeword and what was read. It is 0 for an erased 0.
    pub value: Symbol,
}

/// How the decoder learns that the damage is too great.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "reason", rename_all = "snake_case")]
pub enum Failure {
    /// Even the simplest explanation costs more check symbols than there are.
    BeyondRadius {
        /// The errors it needs, at two check symbols each.
        errors: usize,
        /// The erasures, at one each.
        erasures: usize,
        /// n − k.
        checks: usize,
    },
    /// The locator does not point at as many positions as it stands for.
    MissingRoots {
        /// The roots found in the word.
        found: usize,
        /// The roots needed.
        needed: usize,
    },
    /// The corrections do not lead to a codeword.
    NotACodeword,
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BeyondRadius {
                errors: 0,
                erasures,
                checks,
            } => write!(
                formatter,
                "{erasures} symbols are erased, and the code fills at most {checks}"
            ),
            Self::BeyondRadius {
                errors,
                erasures,
                checks,
            } => write!(
                formatter,
                "explaining the syndromes takes {} check symbols, and the code has {checks}",
                2 * errors + erasures
            ),
            Self::MissingRoots { found, needed } => write!(
                formatter,
                "the locator points at {found} of the word’s positions, and should at {needed}"
            ),
            Self::NotACodeword => formatter.write_str("the corrected word is no codeword"),
        }
    }
}
