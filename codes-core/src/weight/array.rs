//! A binary array, its lines, and the things that an encoder does to them.

use std::ops::Range;

use serde::Serialize;

use super::Axis;
use crate::Observer;

/// One thing that an encoder does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// Every bit of some parallel lines is inverted.
    Flipped {
        /// Which way they run.
        axis: Axis,
        /// Which they are.
        lines: Vec<usize>,
        /// A cell that is left alone.
        spared: Option<[usize; 2]>,
    },
    /// A line, less one cell at an end, is replaced by its match, and that cell is set to say so.
    Matched {
        /// Which way it runs.
        axis: Axis,
        /// Which it is.
        line: usize,
        /// The position of the cell that is set.
        flag: usize,
        /// The positions of the ones that become zeros.
        cleared: Vec<usize>,
    },
    /// The last column needs no matching, so the cell that would say otherwise is cleared.
    Unflagged {
        /// That cell.
        cell: [usize; 2],
    },
}

/// Rows and columns of bits. A cell outside it reads as 0 and cannot be set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BitArray {
    rows: usize,
    cols: usize,
    cells: Vec<bool>,
}

impl BitArray {
    pub(super) fn zeros(rows: usize, cols: usize) -> Self {
        Self {
            rows,
            cols,
            cells: vec![false; rows * cols],
        }
    }

    /// The whole rows of `cols` bits that `cells` fills.
    #[must_use]
    pub fn from_cells(cols: usize, mut cells: Vec<bool>) -> Self {
        let cols = cols.max(1);
        let rows = cells.len() / cols;
        cells.truncate(rows * cols);
        Self { rows, cols, cells }
    }

    /// The rows and the columns.
    #[must_use]
    pub fn size(&self) -> [usize; 2] {
        [self.rows, self.cols]
    }

    /// Row by row.
    #[must_use]
    pub fn cells(&self) -> &[bool] {
        &self.cells
    }

    /// The bit at a row and column.
    #[must_use]
    pub fn get(&self, [row, col]: [usize; 2]) -> bool {
        row < self.rows && col < self.cols && self.cells[row * self.cols + col]
    }

    /// Sets the bit at a row and column.
    pub fn set(&mut self, [row, col]: [usize; 2], bit: bool) {
        if row < self.rows && col < self.cols {
            self.cells[row * self.cols + col] = bit;
        }
    }

    /// Inverts the bit at a row and column.
    pub fn toggle(&mut self, cell: [usize; 2]) {
        self.set(cell, !self.get(cell));
    }

    /// The cells in a line that runs this way.
    #[must_use]
    pub fn length(&self, axis: Axis) -> usize {
        match axis {
            Axis::Row => self.cols,
            Axis::Column => self.rows,
        }
    }

    /// The bits of one line.
    #[must_use]
    pub fn line(&self, axis: Axis, line: usize) -> Vec<bool> {
        (0..self.length(axis))
            .map(|position| self.get(axis.cell(line, position)))
            .collect()
    }

    /// The bits of neighbouring columns. One column alone would use a byte of each cache line.
    pub(super) fn columns(&self, cols: Range<usize>) -> Vec<Vec<bool>> {
        let mut columns = vec![vec![false; self.rows]; cols.len()];
        for (row, cells) in self.cells.chunks(self.cols).enumerate() {
            for (column, &bit) in columns.iter_mut().zip(&cells[cols.clone()]) {
                column[row] = bit;
            }
        }
        columns
    }

    /// The ones in each line that runs this way.
    #[must_use]
    pub fn weights(&self, axis: Axis) -> Vec<usize> {
        let rows = self.cells.chunks(self.cols);
        match axis {
            Axis::Row => rows
                .map(|row| row.iter().filter(|&&bit| bit).count())
                .collect(),
            Axis::Column => rows.fold(vec![0; self.cols], |mut weights, row| {
                for (weight, &bit) in weights.iter_mut().zip(row) {
                    *weight += usize::from(bit);
                }
                weights
            }),
        }
    }

    /// The lines that are more than half ones.
    #[must_use]
    pub fn heavy(&self, axis: Axis) -> Vec<usize> {
        let weights = self.weights(axis);
        (0..weights.len())
            .filter(|&line| 2 * weights[line] > self.length(axis))
            .collect()
    }

    /// Whether no line is heavy.
    #[must_use]
    pub fn is_light(&self) -> bool {
        self.heavy(Axis::Row).is_empty() && self.heavy(Axis::Column).is_empty()
    }

    /// Does what a step says.
    pub fn apply(&mut self, step: &Step) {
        match *step {
            Step::Flipped {
                axis,
                ref lines,
                spared,
            } => {
                for &line in lines {
                    for cell in (0..self.length(axis)).map(|position| axis.cell(line, position)) {
                        self.set(cell, self.get(cell) != (Some(cell) != spared));
                    }
                }
            }
            Step::Matched {
                axis,
                line,
                flag,
                ref cleared,
            } => {
                for &position in cleared {
                    self.set(axis.cell(line, position), false);
                }
                self.set(axis.cell(line, flag), true);
            }
            Step::Unflagged { cell } => self.set(cell, false),
        }
    }

    pub(super) fn take(&mut self, step: Step, observer: &mut impl Observer<Step>) {
        self.apply(&step);
        observer.see(|| step);
    }
}
