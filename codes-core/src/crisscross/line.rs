//! A row or a column.

use std::fmt::{self, Display};

use serde::Serialize;

/// Which way a line runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Axis {
    /// Across.
    Row,
    /// Down.
    Column,
}

/// A whole row or column of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Line {
    /// Which of the two it is.
    pub axis: Axis,
    /// Its number, from 0.
    pub index: usize,
}

impl Axis {
    /// Rows, then columns: the order of a cell's coordinates.
    pub const BOTH: [Self; 2] = [Self::Row, Self::Column];

    /// `"row"` or `"column"`.
    #[must_use]
    pub fn name(self) -> &'static str {
        match self {
            Self::Row => "row",
            Self::Column => "column",
        }
    }

    /// The axis that crosses this one.
    #[must_use]
    pub fn other(self) -> Self {
        match self {
            Self::Row => Self::Column,
            Self::Column => Self::Row,
        }
    }

    /// The line of this axis with that number.
    #[must_use]
    pub fn line(self, index: usize) -> Line {
        Line { axis: self, index }
    }

    /// The row and column of the cell at `position` along `line`.
    #[must_use]
    #[inline]
    pub fn cell(self, line: usize, position: usize) -> [usize; 2] {
        match self {
            Self::Row => [line, position],
            Self::Column => [position, line],
        }
    }
}

impl Line {
    /// The row with this number.
    #[must_use]
    pub fn row(index: usize) -> Self {
        Axis::Row.line(index)
    }

    /// The column with this number.
    #[must_use]
    pub fn column(index: usize) -> Self {
        Axis::Column.line(index)
    }

    /// The row and column of the cell that is `along` cells from the line's start.
    #[must_use]
    pub fn cell(self, along: usize) -> [usize; 2] {
        self.axis.cell(self.index, along)
    }

    /// Whether `cell` is on it.
    #[must_use]
    pub fn contains(self, cell: [usize; 2]) -> bool {
        cell[self.axis as usize] == self.index
    }
}

/// `row 3`.
impl Display for Line {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.axis.name(), self.index)
    }
}
