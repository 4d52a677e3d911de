//! What the criss-cross deletion decoder reports.

use std::fmt::{self, Display};
use std::ops::Range;

use serde::Serialize;

use crate::Symbol;
use crate::crisscross::{Axis, BitRow, Line};
use crate::single_deletion::{Change, positions};

/// One step of decoding. Lines count from 0, in whichever of the sent and the received array has
/// more of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// What the array's shape tells.
    Measured {
        /// For the rows, then for the columns.
        changes: [Change; 2],
    },
    /// A column that may be the marker is read.
    Marker(MarkerReading),
    /// The last column is the guard, so the marker was the lost column.
    MarkerLost,
    /// The decoder starts afresh from the received array, with one of the markers' answers.
    Supposed {
        /// The row of U that was lost or gained; `None` if U has all its rows and no more.
        top_row: Option<usize>,
    },
    /// A strip is repaired.
    Strip(StripReading),
    /// V has lost its last symbol, which the loss of either of the last two rows would do.
    LastRows {
        /// The lost one, told by whether the last received row has that symbol.
        row: usize,
    },
    /// A lost line is put back, or a gained one is taken out.
    Mended {
        /// Which.
        line: Line,
        /// What is put back.
        bits: Option<BitRow>,
    },
    /// The result is tested. If it fails, the lines mended since the last strip are as they were.
    Checked {
        /// Whether it is a codeword.
        is_member: bool,
    },
    /// The decoder stops.
    GaveUp {
        /// Why.
        failure: Failure,
    },
}

/// What one column says about the lost or gained row, if it is the marker.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MarkerReading {
    /// The received column.
    pub column: usize,
    /// Its top cells.
    pub bits: BitRow,
    /// The first row that breaks the alternation.
    pub stutter: Option<usize>,
    /// The rows of U that it may be; `None` stands for any row below U.
    pub suspects: Vec<Option<usize>>,
}

/// A strip before and after its repair.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct StripReading {
    /// The lines that the strip indexes: columns for U and rows for V.
    pub axis: Axis,
    /// The line of its first symbol.
    pub first_line: usize,
    /// Its symbols as they arrived.
    pub received: Vec<Symbol>,
    /// The syndrome and the sum that were used; `None` if they were what had to be repaired.
    pub checks: Option<[usize; 2]>,
    /// Its symbols as they were sent; `None` if no strip leads to the received one.
    pub repaired: Option<Vec<Symbol>>,
    /// The lines whose loss or gain explains the difference.
    pub suspects: Range<usize>,
}

/// Why the decoder gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Failure {
    /// The array has the sent shape, but is no codeword.
    NotAMember,
    /// No candidate is a codeword.
    NoCandidate,
}

impl MarkerReading {
    pub(super) fn new(
        column: usize,
        bits: BitRow,
        stutter: Option<usize>,
        rows: &[usize],
        ell: usize,
    ) -> Self {
        Self {
            column,
            bits,
            stutter,
            suspects: rows.iter().map(|&row| (row < ell).then_some(row)).collect(),
        }
    }
}

impl StripReading {
    pub(super) fn new(
        axis: Axis,
        first_line: usize,
        received: Vec<Symbol>,
        checks: Option<[usize; 2]>,
        repaired: Option<Vec<Symbol>>,
    ) -> Self {
        let places = repaired.as_ref().map(|sent| positions(sent, &received));
        // A strip's neighbours differ, so a longer run of places shows that this is no strip.
        let places = places.filter(|places| (1..=2).contains(&places.len()));
        Self {
            axis,
            first_line,
            received,
            checks,
            repaired: repaired.filter(|_| places.is_some()),
            suspects: places.map_or(0..0, |at| first_line + at.start..first_line + at.end),
        }
    }

    /// The symbol that was sent for a line, or 0 if that is not known.
    #[must_use]
    pub fn sent_symbol(&self, line: usize) -> Symbol {
        let index = line.wrapping_sub(self.first_line);
        let symbol = self.repaired.as_ref().and_then(|sent| sent.get(index));
        symbol.copied().unwrap_or(0)
    }
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NotAMember => "the array has lost no line, but is not a codeword",
            Self::NoCandidate => "no codeword is one row and one column away",
        })
    }
}
