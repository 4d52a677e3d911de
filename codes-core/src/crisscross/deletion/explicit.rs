//! The explicit code of Section VII, with repairs R1 and R3.

use std::ops::RangeInclusive;

use serde_json::json;

use super::layout::{tells_last_rows_apart, xor};
use super::strip::Strip;
use super::{DeletionCode, Layout, MAX_N, MarkerReading, Role, Step, StripReading, ball, digits};
use crate::crisscross::{Axis, BitArray, Line};
use crate::single_deletion::Change;
use crate::{Code, Decoded, Error, Observer, Parameters, Result, Symbol, Word};

/// The columns of A and B, whose alternation runs on for one cell below U and then stutters.
const MARKERS: [usize; 2] = [2, 3];

/// The code with an encoder. The message fills U's data, then V's, then the free cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Explicit(Layout);

impl Explicit {
    /// The sides there are codes for. Below 10, V has no room for its controls.
    pub const SIZES: RangeInclusive<usize> = 10..=MAX_N;

    /// The code on `n` × `n` arrays.
    ///
    /// # Errors
    /// Unless `n` is in [`Self::SIZES`].
    pub fn new(n: usize) -> Result<Self> {
        Ok(Self(Layout::new(Error::check_range("n", n, Self::SIZES)?)))
    }

    /// The message bits in U, in V and in the free cells.
    #[must_use]
    pub fn capacities(self) -> [usize; 3] {
        let of = |axis| digits::capacity(self.strip_of(axis).data_len(), self.0.q());
        let free = self.0.even_rows().len().pow(2) - 2 * MARKERS.len();
        [of(Axis::Column), of(Axis::Row), free]
    }

    /// The bits of the array that hold no message.
    #[must_use]
    pub fn redundancy(self) -> usize {
        self.0.n().pow(2) - self.message_bits()
    }

    /// The cells that hold the end of the message as it is, row by row.
    pub fn free_cells(self) -> impl Iterator<Item = [usize; 2]> {
        self.0
            .interior()
            .filter(move |&cell| !self.is_marker_tail(cell))
    }

    /// The codeword for `message`.
    ///
    /// # Errors
    /// Unless the message has [`Code::message_bits`] bits.
    pub fn encode(self, message: &[bool]) -> Result<BitArray> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let (layout, [in_u, in_v, _]) = (self.0, self.capacities());
        let (n, ell) = (layout.n(), layout.ell());
        let mut array = BitArray::zeros(n, n);

        self.write_strip(&mut array, Axis::Column, &message[..in_u], &|_| true)?;
        // The last row is the sum of all others, so the last two differ by the sum of those above.
        let above = xor(&layout.symbols(&array, Axis::Row, 0..ell));
        let meets_r1 = |v: &[Symbol]| tells_last_rows_apart(above ^ xor(&v[..v.len() - 1]));
        self.write_strip(&mut array, Axis::Row, &message[in_u..][..in_v], &meets_r1)?;

        for (row, col) in [ell, ell + 1]
            .into_iter()
            .flat_map(|row| MARKERS.map(|col| (row, col)))
        {
            array.set([row, col], (ell + col) % 2 == 1);
        }
        for (cell, &bit) in self.free_cells().zip(&message[in_u + in_v..]) {
            array.set(cell, bit);
        }
        layout.set_parities(&mut array);
        Ok(array)
    }

    /// The message in a codeword. Any other array gives some bits, as many as a message has.
    #[must_use]
    pub fn message(self, array: &BitArray) -> Vec<bool> {
        let mut message = Vec::with_capacity(self.message_bits());
        for axis in [Axis::Column, Axis::Row] {
            let symbols = self.0.symbols(array, axis, self.lines(axis, self.0.n()));
            message.extend(digits::to_bits(
                self.strip_of(axis).data(&symbols),
                self.0.q(),
            ));
        }
        message.extend(self.free_cells().map(|cell| array.get(cell)));
        message
    }

    fn write_strip(
        self,
        array: &mut BitArray,
        axis: Axis,
        message: &[bool],
        suits: &dyn Fn(&[Symbol]) -> bool,
    ) -> Result<()> {
        let strip = self.strip_of(axis);
        let data = digits::to_symbols(message, strip.data_len(), self.0.q());
        // The rules exclude at most 2ℓ + 6 of the 2^ℓ pads, so one is always left.
        let symbols = strip.build(&data, suits).ok_or_else(|| Error::Impossible {
            reason: "no pad suits this message".to_owned(),
            nearest: Parameters::new(),
        })?;
        for (index, symbol) in self.lines(axis, self.0.n()).zip(symbols) {
            self.0.write_symbol(array, axis.line(index), symbol);
        }
        Ok(())
    }

    fn strip_of(self, axis: Axis) -> Strip {
        Strip {
            layout: self.0,
            axis,
        }
    }

    /// Which of `count` lines have a symbol.
    fn lines(self, axis: Axis, count: usize) -> std::ops::Range<usize> {
        match axis {
            Axis::Column => 0..count,
            Axis::Row => self.0.ell()..count.saturating_sub(1),
        }
    }

    fn is_marker_tail(self, [row, col]: [usize; 2]) -> bool {
        MARKERS.contains(&col) && row < self.0.ell() + 2
    }
}

impl DeletionCode for Explicit {
    fn layout(&self) -> Layout {
        self.0
    }

    fn contains(&self, array: &BitArray) -> bool {
        self.encode(&self.message(array)).as_ref() == Ok(array)
    }

    fn role(&self, cell @ [row, col]: [usize; 2]) -> Role {
        match self.0.role(cell) {
            Role::Index(Axis::Column) => self.strip_of(Axis::Column).role(col),
            Role::Index(Axis::Row) if row < self.0.n() => {
                self.strip_of(Axis::Row).role(row - self.0.ell())
            }
            Role::Free if self.is_marker_tail(cell) => Role::Marker,
            role => role,
        }
    }

    /// Whatever column is lost, A or B is now the third. A gained one may push A to the fourth.
    fn read_markers(&self, received: &BitArray, [rows, cols]: [Change; 2]) -> Vec<MarkerReading> {
        let ell = self.0.ell();
        let read = |&column: &usize| {
            let bits = received.line(Line::column(column)).resized(ell + 3);
            let stutter = (1..bits.len()).find(|&row| bits.get(row) == bits.get(row - 1));
            let suspects = match (rows, stutter) {
                (Change::Deleted, Some(row)) if row < ell => vec![row],
                (Change::Deleted, Some(row)) if row == ell => vec![0],
                (Change::Inserted, Some(row)) if row <= ell => vec![row - 1, row],
                (Change::Inserted, Some(row)) if row == ell + 2 => vec![0],
                _ => vec![ell],
            };
            MarkerReading::new(column, bits, stutter, &suspects, ell)
        };
        let count = if cols == Change::Inserted { 2 } else { 1 };
        MARKERS[..count].iter().map(read).collect()
    }

    fn strip(&self, array: &BitArray, axis: Axis) -> Vec<Symbol> {
        let lines = self.lines(axis, array.shape()[axis as usize]);
        self.0.symbols(array, axis, lines)
    }

    fn repair_strip(&self, axis: Axis, received: Vec<Symbol>) -> StripReading {
        let strip = self.strip_of(axis);
        if received.len().abs_diff(strip.len()) > 1 {
            return StripReading::new(axis, 0, received, None, None);
        }
        strip.repair(received)
    }
}

impl Code for Explicit {
    const PARAMETERS: &[&str] = &["n"];

    type Step = Step;

    /// Left out, n is 16.
    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        Self::new(parameters.integer("n", 16, Self::SIZES)?)
    }

    fn message_bits(&self) -> usize {
        self.capacities().iter().sum()
    }

    fn facts(&self) -> serde_json::Value {
        let n = self.0.n();
        json!({
            "n": n,
            "rows": n,
            "cols": n,
            "strip_width": self.0.ell(),
            "redundancy": self.redundancy(),
            "lower_bound": ball::least_redundancy(n),
            "rate": self.message_bits() as f64 / (n * n) as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(self.encode(message)?.to_word())
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let (bits, erased) = BitArray::from_word(received)?;
        if let Some([row, column]) = erased.ones().next() {
            let name = format!("the symbol in row {row}, column {column}");
            return Err(Error::unreadable(
                name,
                "null",
                "0 or 1: this code takes no erasures",
            ));
        }
        let codeword = self.decode(&bits, observer)?;
        Ok(Decoded {
            message: self.message(&codeword),
            word: codeword.to_word(),
        })
    }
}
