//! Construction 1 of Section VI, with repairs R1 and R2.
//!
//! It spends less than the explicit code because the strips' checks (a, b, c, d) are part of the
//! code's name rather than of the array. It has no encoder: members are found by drawing.

use std::ops::RangeInclusive;

use super::layout::{has_unequal_neighbours, tells_last_rows_apart, xor};
use super::{DeletionCode, Layout, MAX_N, MarkerReading, Role, StripReading};
use crate::crisscross::{Axis, BitArray, Line};
use crate::single_deletion::{Change, Tenengolts};
use crate::{Error, Random, Result, Symbol};

/// The zeros at the top of the last column but one, which keep it from passing for the marker.
const GUARD: usize = 4;

/// The arrays whose strips have given checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Construction {
    layout: Layout,
    /// The codes of V and of U, in the order of [`Axis::BOTH`].
    strips: [Tenengolts; 2],
}

/// A condition on the members of a [`Construction`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The array is n × n.
    Shape,
    /// The last column starts with the marker, and the one before it with four zeros.
    Marker,
    /// Both strips have their syndrome and their sum.
    Checks,
    /// Neighbouring symbols differ in both strips.
    Neighbours,
    /// Every column is even, and every row between U and the last.
    Parities,
    /// Repair R1: the last two rows differ in at least two of V's columns.
    LastRows,
}

impl Construction {
    /// The sides there are codes for.
    pub const SIZES: RangeInclusive<usize> = 8..=MAX_N;

    /// The code on `n` × `n` arrays with the `checks` (a, b, c, d): U's syndrome and sum, then V's.
    ///
    /// # Errors
    /// Unless `n` is in [`Self::SIZES`], a < n, c < n − 1, and b and d are below q.
    pub fn new(n: usize, checks: [usize; 4]) -> Result<Self> {
        let layout = Layout::new(Error::check_range("n", n, Self::SIZES)?);
        let strips = [
            Tenengolts::new(n - 1, layout.q(), checks[2], checks[3])?,
            Tenengolts::new(n, layout.q(), checks[0], checks[1])?,
        ];
        Ok(Self { layout, strips })
    }

    /// The code whose checks are those of `array`. The array may still break other rules.
    ///
    /// # Errors
    /// Unless it is square, with a side in [`Self::SIZES`].
    pub fn around(array: &BitArray) -> Result<Self> {
        let [rows, cols] = array.shape();
        let mut code = Self::new(rows, [0; 4])?;
        Error::check_range("the number of columns", cols, rows..=rows)?;
        for axis in Axis::BOTH {
            let strip = code.strip(array, axis);
            code.strips[axis as usize] = Tenengolts::containing(&strip, code.layout.q())?;
        }
        Ok(code)
    }

    /// Draws strips until they meet the rules, about one time in ten: a member and its code.
    ///
    /// # Errors
    /// Unless `n` is in [`Self::SIZES`].
    pub fn draw(n: usize, random: &mut Random) -> Result<(Self, BitArray)> {
        let any = Self::new(n, [0; 4])?;
        let (layout, mut array) = (any.layout, BitArray::zeros(n, n));
        loop {
            let lines = (0..n).map(Line::column);
            for line in lines.chain(layout.even_rows().map(Line::row)) {
                layout.write_symbol(&mut array, line, random.below(layout.q()) as Symbol);
            }
            for (cell, bit) in any.fixed_cells() {
                array.set(cell, bit);
            }
            let difference = xor(&layout.symbols(&array, Axis::Row, 0..n - 2));
            if any.has_unequal_neighbours(&array) && tells_last_rows_apart(difference) {
                layout.set_parities(&mut array);
                return Ok((Self::around(&array)?, array));
            }
        }
    }

    /// (a, b, c, d).
    #[must_use]
    pub fn checks(self) -> [usize; 4] {
        let [v, u] = self.strips;
        [u.syndrome(), u.sum(), v.syndrome(), v.sum()]
    }

    /// The cells that no rule binds, row by row.
    pub fn free_cells(self) -> impl Iterator<Item = [usize; 2]> {
        self.layout.interior()
    }

    /// The member that has the strips of `member`, and `bits` in its first free cells.
    ///
    /// # Errors
    /// When `member` is not n × n.
    pub fn refill(self, member: &BitArray, bits: &[bool]) -> Result<BitArray> {
        let n = self.layout.n();
        for side in member.shape() {
            Error::check_range("the array’s side", side, n..=n)?;
        }
        let mut array = member.clone();
        for (cell, &bit) in self.free_cells().zip(bits) {
            array.set(cell, bit);
        }
        self.layout.set_parities(&mut array);
        Ok(array)
    }

    /// The rules that keep `array` out of the code.
    #[must_use]
    pub fn broken_rules(self, array: &BitArray) -> Vec<Rule> {
        let (layout, n) = (self.layout, self.layout.n());
        if array.shape() != [n; 2] {
            return vec![Rule::Shape];
        }
        let has_marker = self.fixed_cells().all(|(cell, bit)| array.get(cell) == bit);
        let is_even = array.sum_of_rows().is_zero()
            && layout.even_rows().all(|row| !array.rows()[row].is_odd());
        let last_rows = xor(&layout.symbols(array, Axis::Row, n - 2..n));
        let rules = [
            (Rule::Marker, has_marker),
            (Rule::Checks, Self::around(array) == Ok(self)),
            (Rule::Neighbours, self.has_unequal_neighbours(array)),
            (Rule::Parities, is_even),
            (Rule::LastRows, tells_last_rows_apart(last_rows)),
        ];
        let broken = rules.into_iter().filter(|&(_, holds)| !holds);
        broken.map(|(rule, _)| rule).collect()
    }

    fn has_unequal_neighbours(self, array: &BitArray) -> bool {
        (Axis::BOTH.iter()).all(|&axis| has_unequal_neighbours(&self.strip(array, axis)))
    }

    fn fixed_cells(self) -> impl Iterator<Item = ([usize; 2], bool)> {
        let (layout, last) = (self.layout, self.layout.n() - 1);
        let marker = (0..=layout.ell()).map(move |row| ([row, last], marker_bit(layout, row)));
        marker.chain((0..GUARD).map(move |row| ([row, last - 1], false)))
    }
}

/// R2: the marker alternates and ends in 0, one row below U.
pub(super) fn marker_bit(layout: Layout, row: usize) -> bool {
    (layout.ell() + row) % 2 == 1
}

impl DeletionCode for Construction {
    fn layout(&self) -> Layout {
        self.layout
    }

    fn contains(&self, array: &BitArray) -> bool {
        self.broken_rules(array).is_empty()
    }

    fn role(&self, cell @ [row, col]: [usize; 2]) -> Role {
        match self.layout.n().saturating_sub(col) {
            1 if row <= self.layout.ell() => Role::Marker,
            2 if row < GUARD => Role::Marker,
            _ => self.layout.role(cell),
        }
    }

    fn read_markers(&self, received: &BitArray, [rows, cols]: [Change; 2]) -> Vec<MarkerReading> {
        let (ell, last) = (self.layout.ell(), received.shape()[1].saturating_sub(1));
        let top = |column, cells| received.line(Line::column(column)).resized(cells);
        let is_guard = match rows {
            Change::Deleted => top(last, GUARD - 1).is_zero(),
            _ => top(last, GUARD + 1).weight() <= 1,
        };
        let read = |column| {
            let bits = top(column, ell + usize::from(rows == Change::Inserted));
            let stutter =
                (0..bits.len()).find(|&row| bits.get(row) != marker_bit(self.layout, row));
            let suspects = match stutter {
                Some(row) if row > 0 && rows == Change::Inserted => vec![row - 1, row],
                Some(row) => vec![row],
                None => vec![ell],
            };
            MarkerReading::new(column, bits, stutter, &suspects, ell)
        };
        match cols {
            Change::Deleted if is_guard => Vec::new(),
            Change::Inserted => vec![read(last), read(last.saturating_sub(1))],
            _ => vec![read(last)],
        }
    }

    /// V runs from the top row, and reads the marker as 0 so that a moved marker changes nothing.
    fn strip(&self, array: &BitArray, axis: Axis) -> Vec<Symbol> {
        let (layout, count) = (self.layout, array.shape()[axis as usize]);
        if axis == Axis::Column {
            return layout.symbols(array, axis, 0..count);
        }
        let mut symbols = layout.symbols(array, axis, 0..count.saturating_sub(1));
        let masked = layout.ell() + usize::from(count > layout.n());
        for symbol in symbols.iter_mut().take(masked) {
            *symbol %= layout.q() as Symbol / 2;
        }
        symbols
    }

    fn repair_strip(&self, axis: Axis, received: Vec<Symbol>) -> StripReading {
        let code = self.strips[axis as usize];
        let repaired = code.decode(&received).ok().map(|repair| repair.word);
        StripReading::new(
            axis,
            0,
            received,
            Some([code.syndrome(), code.sum()]),
            repaired,
        )
    }
}
