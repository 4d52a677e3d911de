//! What the decoder of C(p, l) reports.

use std::fmt::{self, Display};

use serde::Serialize;

use crate::crisscross::{BitRow, Line, Ring};

/// One step of decoding. Rows, columns and lines count from 0; erased cells are read as 0.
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
        /// For slope 1, then for slope l.
        rings: [Ring; 2],
    },
    /// The test of one line. Above p = 31, only the last of the columns and of the rows is reported.
    Turned {
        /// The line that is suspected.
        line: Line,
        /// The places by which the ring of slope 1 is turned.
        places: usize,
        /// That ring, turned, and the ring of slope l in the order that suits this axis.
        rings: [Ring; 2],
    },
    /// The first of two parallel lines drops out: (1 + α^shift) · second = sum.
    Eliminated {
        /// The two lines.
        lines: [Line; 2],
        /// The exponent.
        shift: usize,
        /// The right-hand side.
        sum: Ring,
    },
    /// A whole line is put right.
    Written {
        /// Which.
        line: Line,
        /// What was added to it.
        change: BitRow,
        /// What it holds now.
        bits: BitRow,
    },
    /// A trial walk of the zigzag, from the imaginary row to the imaginary column.
    CommonParity {
        /// The parity of all lines, and the hops it took; `None` if the walk never got there.
        found: Option<(bool, usize)>,
    },
    /// A line with one unknown cell gives that cell. Only the first 64 hops are reported.
    Hop {
        /// The cell's row and column; p − 1 is imaginary.
        cell: [usize; 2],
        /// The line's slope.
        slope: usize,
        /// The line's number.
        line: usize,
        /// What the cell holds; `None` if that depends on a common parity that was not found.
        value: Option<bool>,
    },
    /// All lines agree.
    Accepted {
        /// Whether they are odd.
        parity: bool,
    },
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
    /// No turn makes the rings match.
    NoLineMatches,
    /// The erasures need three lines or more.
    TooManyLines,
    /// The slope is not primitive, and the zigzag leaves cells unreached.
    ClosedEarly,
    /// There are errors besides the erasures.
    Contradiction,
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::NoLineMatches => "no single row or column explains the parities",
            Self::TooManyLines => "the erased cells do not fit in two rows or columns",
            Self::ClosedEarly => "the zigzag closes early, because l is not primitive modulo p",
            Self::Contradiction => "the cells that were not erased contradict the parities",
        })
    }
}
