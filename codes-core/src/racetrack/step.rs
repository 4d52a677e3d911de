//! What the decoders report. Columns and cells count from 0.

use std::ops::Range;

use serde::Serialize;

use crate::bits;

/// One thing that a decoder did. Rows are text, cut after [`Step::MOST_BITS`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The parities were read from the repeated tail of the first read.
    Parities {
        /// The first symbol of each.
        values: Vec<usize>,
    },
    /// Columns deep inside a stretch where all reads agree were marked as sound.
    Marked {
        /// The intervals that are left.
        unmarked: Vec<Range<usize>>,
    },
    /// The bits that an interval has lost were counted.
    Vote {
        /// The interval.
        columns: Range<usize>,
        /// The first windows of a phase that voted for the winner.
        windows: Vec<Window>,
        /// Each sum, and its votes. Empty for the last interval, which takes what is left.
        tally: Vec<(isize, usize)>,
        /// Deletions less insertions.
        lost: isize,
    },
    /// Neighbouring rows were joined, which leaves one row fewer.
    Splice {
        /// The column of the reads at which the rows begin.
        start: usize,
        /// From 1.
        round: usize,
        /// One for each pair.
        joints: Vec<Joint>,
        /// Where the first pair's lag was measured; empty when bits can only be lost.
        windows: Vec<Window>,
        /// The new rows.
        rows: Vec<String>,
    },
    /// The sound and the spliced stretches were put in their places.
    Aligned {
        /// The limited word, with `?` in intervals that have too many faults to splice.
        cells: String,
        /// The blocks that those touch.
        erased: Vec<usize>,
    },
    /// The parities gave a block back.
    Refilled {
        /// Which.
        block: usize,
        /// The first symbol of its hash.
        hash: usize,
        /// Its bits.
        bits: String,
    },
    /// The clock was replayed on a blank track in every way that has so many faults.
    Replayed {
        /// Slips and sticks together.
        faults: usize,
        /// The replays that were begun.
        branches: usize,
        /// The different tracks that those without a contradiction wrote.
        survivors: usize,
        /// A few of them, those that fit a codeword among them.
        tracks: Vec<Track>,
    },
    /// The result is a codeword, and gives these very reads.
    Checked {
        /// The fewest faults with which it does.
        faults: usize,
        /// The periodic stretches that were put back into the message.
        cuts: usize,
    },
}

/// A new row is the lower of two rows before `column`, and from there the upper one, moved right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Joint {
    /// Counted from the start of the rows.
    pub column: usize,
    /// How far the upper row is moved.
    pub lag: isize,
}

/// Columns in which two rows were compared.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Window {
    /// Which.
    pub columns: Range<usize>,
    /// How many columns later the lower row repeats the upper, if just one number fits.
    pub lag: Option<isize>,
}

/// What one replay wrote.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Track {
    /// With `?` where no head has been.
    pub cells: String,
    /// The codewords that it can be completed to.
    pub codewords: usize,
}

impl Step {
    /// The longest row that is reported whole.
    pub const MOST_BITS: usize = 1 << 17;
}

pub(super) fn summary(row: &[bool]) -> String {
    bits::to_text(&row[..row.len().min(Step::MOST_BITS)])
}

pub(super) fn sign(cell: Option<bool>) -> char {
    cell.map_or('?', |bit| if bit { '1' } else { '0' })
}

pub(super) type Log = crate::observer::Log<Step>;
