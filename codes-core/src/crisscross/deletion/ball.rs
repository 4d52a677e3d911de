//! Deletion balls, and the redundancy that they force (Sections IV and V).
//!
//! The ball of an array is all that it can become by losing a row and a column. The balls of a
//! code's words must not meet, and nearly every ball has about n² arrays in it.

use crate::crisscross::{BitArray, Line};
use crate::{Error, Result};

/// The longest side whose ball is listed: that takes n⁴ steps.
pub const MAX_SIDE: usize = 64;

/// The least n for which Theorem 11 proves [`least_redundancy`].
pub const BOUND_PROVED_FROM: usize = 41;

/// All deletions of a row and a column from one array, sorted by their result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ball {
    /// The different results, in the order in which they first appear.
    pub results: Vec<BitArray>,
    /// For each deleted row and, within it, each deleted column: an index into `results`.
    pub result_of: Vec<usize>,
}

impl Ball {
    /// The ball of `array`.
    ///
    /// # Errors
    /// Unless both sides are from 1 to [`MAX_SIDE`].
    pub fn of(array: &BitArray) -> Result<Self> {
        let [rows, cols] = array.shape();
        for side in [rows, cols] {
            Error::check_range("the array’s side", side, 1..=MAX_SIDE)?;
        }
        let narrower: Vec<_> = (0..cols)
            .map(|col| array.without(Line::column(col)))
            .collect();
        let mut results = Vec::new();
        let number = |deletion: usize| {
            let result = narrower[deletion % cols].without(Line::row(deletion / cols));
            let known = results.iter().position(|known| *known == result);
            known.unwrap_or_else(|| {
                results.push(result);
                results.len() - 1
            })
        };
        let result_of = (0..rows * cols).map(number).collect();
        Ok(Self { results, result_of })
    }

    /// Whether at least two fifths of the deletions give different results, as Theorem 11 needs.
    #[must_use]
    pub fn is_good(&self) -> bool {
        5 * self.results.len() >= 2 * self.result_of.len()
    }
}

/// Theorem 11: the bits that any code for a lost row and column spends, 2n − 3 + 2 log₂ n.
#[must_use]
pub fn least_redundancy(n: usize) -> f64 {
    2.0 * n as f64 - 3.0 + 2.0 * (n as f64).log2()
}

/// Corollary 14: the bits that the best [`Construction`](super::Construction) spends at most,
/// 2n + 4 log₂ n + 7 + 2 log₂ e.
#[must_use]
pub fn construction_redundancy(n: usize) -> f64 {
    2.0 * n as f64 + 4.0 * (n as f64).log2() + 7.0 + 2.0 * std::f64::consts::LOG2_E
}
