//! Codes of parity checks that correct one wrong bit: Hamming (1950), and the parity square.
//!
//! Every bit is in a different set of checks, so the set that fails names the bit. The square spends a
//! check on each row and column; Hamming's code spends one on each binary digit of a position.

mod decoder;
mod listed;

pub use decoder::Step;
pub use listed::Listed;

use std::ops::RangeInclusive;

use crate::{Error, Parameters, Result};

/// Which bits each check covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParityCode {
    /// Positions 1 to 2^r − 1, with the check bits at the powers of two. Check `i` covers the
    /// positions that have binary digit `i`.
    Hamming {
        /// The number of those checks.
        r: usize,
        /// Whether a position 0 comes first, and a last check covers every bit.
        is_extended: bool,
    },
    /// A message of `rows` × `cols` with one more column and row. The checks are the rows, then
    /// the columns.
    Square {
        /// The rows of the message.
        rows: usize,
        /// Its columns.
        cols: usize,
    },
}

impl ParityCode {
    /// The values of `r`.
    pub const ORDERS: RangeInclusive<usize> = 2..=12;
    /// The values of `rows` and `cols`.
    pub const SIDES: RangeInclusive<usize> = 1..=255;

    /// From `r` (4) and `extended` (false).
    ///
    /// # Errors
    /// When either is out of range.
    pub fn hamming(parameters: &Parameters) -> Result<Self> {
        Ok(Self::Hamming {
            r: parameters.integer("r", 4, Self::ORDERS)?,
            is_extended: parameters.choice("extended", &[("false", false), ("true", true)])?,
        })
    }

    /// From `rows` (4) and `cols` (8).
    ///
    /// # Errors
    /// When either is out of range.
    pub fn square(parameters: &Parameters) -> Result<Self> {
        Ok(Self::Square {
            rows: parameters.integer("rows", 4, Self::SIDES)?,
            cols: parameters.integer("cols", 8, Self::SIDES)?,
        })
    }

    /// The rows and columns of a codeword.
    #[must_use]
    pub fn shape(self) -> [usize; 2] {
        match self {
            Self::Hamming { r, is_extended } => [1, (1 << r) - usize::from(!is_extended)],
            Self::Square { rows, cols } => [rows + 1, cols + 1],
        }
    }

    /// The bits of a codeword.
    #[must_use]
    pub fn length(self) -> usize {
        self.shape().iter().product()
    }

    /// The number of checks. The square's last one follows from the others.
    #[must_use]
    pub fn checks(self) -> usize {
        match self {
            Self::Hamming { r, is_extended } => r + usize::from(is_extended),
            Self::Square { rows, cols } => rows + cols + 2,
        }
    }

    /// The fewest bits in which two codewords differ.
    #[must_use]
    pub fn distance(self) -> usize {
        match self {
            Self::Hamming {
                is_extended: false, ..
            } => 3,
            _ => 4,
        }
    }

    /// Hamming's number for the bit at this index.
    #[must_use]
    pub fn position(self, bit: usize) -> usize {
        bit + usize::from(self.distance() == 3)
    }

    /// The checks that cover a bit, in order.
    #[must_use]
    pub fn checks_of(self, bit: usize) -> Vec<usize> {
        match self {
            Self::Hamming { r, .. } => {
                let covers = |&check: &usize| check == r || self.position(bit) >> check & 1 == 1;
                (0..self.checks()).filter(covers).collect()
            }
            Self::Square { rows, cols } => vec![bit / (cols + 1), rows + 1 + bit % (cols + 1)],
        }
    }

    /// Whether a bit is computed rather than part of the message.
    #[must_use]
    pub fn is_check_bit(self, bit: usize) -> bool {
        match self {
            Self::Hamming { .. } => self.position(bit).count_ones() <= 1,
            Self::Square { rows, cols } => bit / (cols + 1) == rows || bit % (cols + 1) == cols,
        }
    }

    /// Where the message's bits are, in order.
    pub fn message_places(self) -> impl Iterator<Item = usize> {
        (0..self.length()).filter(move |&bit| !self.is_check_bit(bit))
    }

    /// For each check, whether it covers an odd number of the word's ones.
    #[must_use]
    pub fn syndrome(self, word: &[bool]) -> Vec<bool> {
        let mut is_odd = vec![false; self.checks()];
        for bit in (0..self.length().min(word.len())).filter(|&bit| word[bit]) {
            for check in self.checks_of(bit) {
                is_odd[check] ^= true;
            }
        }
        is_odd
    }

    /// The codeword for `message`, row by row.
    ///
    /// # Errors
    /// When the message has not one bit for each of [`Self::message_places`].
    pub fn encode(self, message: &[bool]) -> Result<Vec<bool>> {
        Error::check_message_length(message.len(), self.message_places().count(), "bits")?;
        let mut word = vec![false; self.length()];
        for (place, &bit) in self.message_places().zip(message) {
            word[place] = bit;
        }
        // In the order of their checks, no check bit unsettles a check that is already even.
        let mut is_odd = self.syndrome(&word);
        let mut places: Vec<usize> = (0..self.length())
            .filter(|&bit| self.is_check_bit(bit))
            .collect();
        places.sort_by_key(|&bit| self.own_check(bit));
        for place in places {
            word[place] = is_odd[self.own_check(place)];
            for check in self.checks_of(place) {
                is_odd[check] ^= word[place];
            }
        }
        Ok(word)
    }

    /// The check that a check bit is there to even out.
    fn own_check(self, bit: usize) -> usize {
        let checks = self.checks_of(bit);
        match self {
            Self::Square { rows, .. } if checks[0] == rows => checks[1],
            _ => checks[0],
        }
    }
}
