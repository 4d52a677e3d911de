//! Where the strips and the parities of both codes lie.

use std::ops::Range;

use crate::Symbol;
use crate::crisscross::{Axis, BitArray, Line};

/// An n × n array whose strips are ℓ = ⌈log₂ n⌉ bits wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    n: usize,
}

/// What a cell is for. U indexes [`Axis::Column`] and V indexes [`Axis::Row`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A bit of the message, as it is.
    Free,
    /// A symbol of a strip.
    Index(Axis),
    /// The symbol chosen so that a strip meets its rules.
    Pad(Axis),
    /// The sum of a strip's body.
    Sum(Axis),
    /// The Tenengolts syndrome of a strip's body.
    Syndrome(Axis),
    /// A fixed pattern.
    Marker,
    /// The bit that makes its row, or its column, even.
    Parity(Axis),
}

impl Layout {
    pub(super) fn new(n: usize) -> Self {
        Self { n }
    }

    /// The side of the array.
    #[must_use]
    pub fn n(self) -> usize {
        self.n
    }

    /// ℓ, the bits in a strip's symbol.
    #[must_use]
    pub fn ell(self) -> usize {
        self.q().ilog2() as usize
    }

    /// q = 2^ℓ, the number of different symbols.
    #[must_use]
    pub fn q(self) -> usize {
        self.n.next_power_of_two()
    }

    /// The rows between U and the parity row. Each is even.
    pub(super) fn even_rows(self) -> Range<usize> {
        self.ell()..self.n - 1
    }

    /// The cells between the parity column and V, row by row.
    pub(super) fn interior(self) -> impl Iterator<Item = [usize; 2]> {
        let cols = 1..self.n - self.ell();
        (self.even_rows()).flat_map(move |row| cols.clone().map(move |col| [row, col]))
    }

    /// The role of a cell before a code has set its markers and checks.
    pub(super) fn role(self, [row, col]: [usize; 2]) -> Role {
        match col {
            _ if row == self.n - 1 => Role::Parity(Axis::Column),
            _ if row < self.ell() => Role::Index(Axis::Column),
            _ if col >= self.n - self.ell() => Role::Index(Axis::Row),
            0 => Role::Parity(Axis::Row),
            _ => Role::Free,
        }
    }

    /// The cells of a line's symbol, lowest bit first: a column's top or a row's right end.
    fn symbol_cells(self, line: Line) -> impl Iterator<Item = (usize, [usize; 2])> {
        let start = match line.axis {
            Axis::Column => 0,
            Axis::Row => self.n - self.ell(),
        };
        (0..self.ell()).map(move |place| (place, line.cell(start + place)))
    }

    /// The symbol that U gives a column, or V a row.
    #[must_use]
    pub fn symbol(self, array: &BitArray, line: Line) -> Symbol {
        let cells = self.symbol_cells(line);
        cells.fold(0, |symbol, (place, cell)| {
            symbol | Symbol::from(array.get(cell)) << place
        })
    }

    pub(super) fn symbols(self, array: &BitArray, axis: Axis, lines: Range<usize>) -> Vec<Symbol> {
        lines.map(|at| self.symbol(array, axis.line(at))).collect()
    }

    pub(super) fn write_symbol(self, array: &mut BitArray, line: Line, symbol: Symbol) {
        for (place, cell) in self.symbol_cells(line) {
            array.set(cell, symbol >> place & 1 == 1);
        }
    }

    /// Sets the first column and the last row.
    pub(super) fn set_parities(self, array: &mut BitArray) {
        for row in self.even_rows() {
            array.add([row, 0], array.rows()[row].is_odd());
        }
        array.add_to_line(Line::row(self.n - 1), &array.sum_of_rows());
    }
}

/// R1, for the sum of the last two rows' symbols. One difference could go with a lost column.
pub(super) fn tells_last_rows_apart(difference: Symbol) -> bool {
    difference.count_ones() >= 2
}

pub(super) fn has_unequal_neighbours(strip: &[Symbol]) -> bool {
    strip.windows(2).all(|pair| pair[0] != pair[1])
}

pub(super) fn xor(symbols: &[Symbol]) -> Symbol {
    symbols.iter().fold(0, |sum, symbol| sum ^ symbol)
}
