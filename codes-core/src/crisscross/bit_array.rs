//! A binary array, as packed rows.

use std::ops::BitXorAssign;

use super::{Axis, BitRow, Line};
use crate::{Error, Result, Symbol, Word, word};

/// Rows of equal length. Outside them it reads as zeros, and writing there does nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BitArray {
    cols: usize,
    rows: Vec<BitRow>,
}

impl BitArray {
    /// An array of zeros.
    #[must_use]
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self {
            cols,
            rows: vec![BitRow::zeros(cols); rows],
        }
    }

    /// Each bit from its row and column, asked for row by row.
    pub fn from_fn(rows: usize, cols: usize, mut bit: impl FnMut([usize; 2]) -> bool) -> Self {
        let row = |row| BitRow::from_fn(cols, |col| bit([row, col]));
        Self {
            cols,
            rows: (0..rows).map(row).collect(),
        }
    }

    /// Rows of `0` and `1` with white space between them. Any other character reads as 0.
    #[must_use]
    pub fn from_text(text: &str) -> Self {
        let rows: Vec<&[u8]> = text.split_whitespace().map(str::as_bytes).collect();
        let cols = rows.first().map_or(0, |row| row.len());
        Self::from_fn(rows.len(), cols, |[row, col]| {
            rows[row].get(col) == Some(&b'1')
        })
    }

    /// The bits of a word, with 0 where it is erased, and an array with a 1 at each erasure.
    ///
    /// # Errors
    /// When the rows differ in length, or a symbol is no bit.
    pub fn from_word(word: &Word) -> Result<(Self, Self)> {
        let cols = word.first().map_or(0, Vec::len);
        for (row, symbols) in word.iter().enumerate() {
            if symbols.len() != cols {
                return Err(Error::Shape {
                    expected: "rows of equal length".to_owned(),
                    found: format!("{cols} symbols in row 0 and {} in row {row}", symbols.len()),
                });
            }
            word::check_symbols(row, symbols.iter().copied(), 1)?;
        }
        let holding = |symbol| Self::from_fn(word.len(), cols, |[i, j]| word[i][j] == symbol);
        Ok((holding(Some(1)), holding(None)))
    }

    /// The same bits as a word.
    #[must_use]
    pub fn to_word(&self) -> Word {
        let row = |row: &BitRow| row.iter().map(|bit| Some(Symbol::from(bit))).collect();
        self.rows.iter().map(row).collect()
    }

    /// The rows, from the top.
    #[must_use]
    pub fn rows(&self) -> &[BitRow] {
        &self.rows
    }

    /// The number of rows and of columns.
    #[must_use]
    pub fn shape(&self) -> [usize; 2] {
        [self.rows.len(), self.cols]
    }

    /// The bit in a row and column.
    #[must_use]
    #[inline]
    pub fn get(&self, [row, col]: [usize; 2]) -> bool {
        self.rows.get(row).is_some_and(|row| row.get(col))
    }

    /// Adds `bit` to a cell, modulo 2.
    #[inline]
    pub fn add(&mut self, [row, col]: [usize; 2], bit: bool) {
        if let Some(row) = self.rows.get_mut(row) {
            row.add(col, bit);
        }
    }

    /// Writes `bit` in a cell.
    #[inline]
    pub fn set(&mut self, cell: [usize; 2], bit: bool) {
        self.add(cell, self.get(cell) != bit);
    }

    /// The cells that hold a one, row by row.
    pub fn ones(&self) -> impl Iterator<Item = [usize; 2]> {
        let rows = self
            .rows
            .iter()
            .enumerate()
            .filter(|(_, bits)| !bits.is_zero());
        rows.flat_map(|(row, bits)| bits.ones().map(move |col| [row, col]))
    }

    /// The number of ones.
    #[must_use]
    pub fn weight(&self) -> usize {
        self.rows.iter().map(BitRow::weight).sum()
    }

    /// The bits of a row or a column.
    #[must_use]
    pub fn line(&self, line: Line) -> BitRow {
        let length = self.shape()[line.axis.other() as usize];
        BitRow::from_fn(length, |along| self.get(line.cell(along)))
    }

    /// Adds `bits` to a row or a column.
    pub fn add_to_line(&mut self, line: Line, bits: &BitRow) {
        match (line.axis, self.rows.get_mut(line.index)) {
            (Axis::Row, Some(row)) => *row ^= bits,
            _ => bits.ones().for_each(|at| self.add(line.cell(at), true)),
        }
    }

    /// The parity of each column.
    #[must_use]
    pub fn sum_of_rows(&self) -> BitRow {
        let mut sum = BitRow::zeros(self.cols);
        for row in &self.rows {
            sum ^= row;
        }
        sum
    }

    /// The array that closes up once `line` is taken out.
    #[must_use]
    pub fn without(&self, line: Line) -> Self {
        let [rows, cols] = self.shape();
        match line.axis {
            Axis::Row if line.index < rows => {
                let mut array = self.clone();
                array.rows.remove(line.index);
                array
            }
            Axis::Column if line.index < cols => Self::from_fn(rows, cols - 1, |[row, col]| {
                self.get([row, col + usize::from(col >= line.index)])
            }),
            _ => self.clone(),
        }
    }

    /// The array with `bits` pushed in to become `line`, or the last line if that is further on.
    #[must_use]
    pub fn with(&self, line: Line, bits: &BitRow) -> Self {
        let [rows, cols] = self.shape();
        let index = line.index.min(self.shape()[line.axis as usize]);
        if line.axis == Axis::Row {
            let mut array = self.clone();
            array.rows.insert(index, bits.resized(cols));
            return array;
        }
        Self::from_fn(rows, cols + 1, |[row, col]| {
            if col == index {
                bits.get(row)
            } else {
                self.get([row, col - usize::from(col > index)])
            }
        })
    }

    /// The rank over GF(2).
    #[must_use]
    pub fn rank(&self) -> usize {
        self.rows.len() - dependencies(self.rows.iter().cloned(), self.cols).len()
    }
}

/// Gaussian elimination on the first `width` bits of each row. It returns, for each row that the
/// earlier ones cancel there, the sum that does so.
pub(super) fn dependencies(rows: impl Iterator<Item = BitRow>, width: usize) -> Vec<BitRow> {
    let mut pivots: Vec<(usize, BitRow)> = Vec::new();
    let mut cancelled = Vec::new();
    for mut row in rows {
        for (place, pivot) in &pivots {
            if row.get(*place) {
                row ^= pivot;
            }
        }
        let leading = row.ones().next().filter(|&place| place < width);
        match leading {
            Some(place) => pivots.push((place, row)),
            None => cancelled.push(row),
        }
    }
    cancelled
}

impl BitXorAssign<&Self> for BitArray {
    fn bitxor_assign(&mut self, other: &Self) {
        for (own, other) in self.rows.iter_mut().zip(&other.rows) {
            *own ^= other;
        }
    }
}
