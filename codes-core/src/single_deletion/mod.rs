//! Sequences that survive the loss or the gain of one symbol at an unknown place.
//!
//! ```
//! use codes_core::single_deletion::Tenengolts;
//!
//! let sent = [0, 1, 2, 3, 4, 5, 11, 0, 10];
//! let code = Tenengolts::containing(&sent, 16)?;
//! let repair = code.decode(&[0, 1, 2, 3, 4, 5, 0, 10])?;
//! assert_eq!((repair.word, repair.positions), (sent.to_vec(), 6..7));
//! # Ok::<(), codes_core::Error>(())
//! ```

mod tenengolts;
mod varshamov_tenengolts;

pub use tenengolts::{Tenengolts, TenengoltsRepair, signature};
pub use varshamov_tenengolts::{Vt, VtRepair};

use std::ops::Range;

use serde::Serialize;

use crate::{Error, Result};

/// The longest word of either code.
pub const MAX_LENGTH: usize = 1 << 24;

/// What the channel did, as far as a length can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    /// One fewer than was sent.
    Deleted,
    /// As many as were sent.
    Kept,
    /// One more than was sent.
    Inserted,
}

impl Change {
    /// The change from `sent` items to `received`, if they differ by one at most.
    #[must_use]
    pub fn between(sent: usize, received: usize) -> Option<Self> {
        match (received.abs_diff(sent), received < sent) {
            (0, _) => Some(Self::Kept),
            (1, true) => Some(Self::Deleted),
            (1, false) => Some(Self::Inserted),
            _ => None,
        }
    }

    fn of_word(length: usize, received: usize) -> Result<Self> {
        Self::between(length, received).ok_or_else(|| Error::Shape {
            expected: format!("{} to {} symbols", length.saturating_sub(1), length + 1),
            found: received.to_string(),
        })
    }
}

/// The places in the longer of two sequences whose removal leaves the shorter: one run, or none.
#[must_use]
pub fn positions<T: PartialEq>(first: &[T], second: &[T]) -> Range<usize> {
    if first.len().abs_diff(second.len()) != 1 {
        return 0..0;
    }
    let (prefix, suffix) = common_ends(first, second);
    let start = first.len().min(second.len()) - suffix;
    start..start.max(prefix + 1)
}

/// The lengths of the common prefix and the common suffix.
fn common_ends<T: PartialEq>(first: &[T], second: &[T]) -> (usize, usize) {
    let agree = |(a, b): &(&T, &T)| a == b;
    let backwards = first.iter().rev().zip(second.iter().rev());
    (
        first.iter().zip(second).take_while(agree).count(),
        backwards.take_while(agree).count(),
    )
}

fn no_codeword() -> Error {
    Error::uncorrectable("no codeword is one deletion or insertion away")
}
