//! Binary Varshamov–Tenengolts codes, decoded as by Levenshtein (1966).
//!
//! The checksum adds up the positions of the ones, from 1. A lost bit moves every one to its right
//! down by a place, so the checksum's deficit counts those ones.

use std::ops::Range;

use serde::Serialize;

use super::{Change, MAX_LENGTH, no_codeword, positions};
use crate::{Error, Result};

/// The words of one length m with Σ i·xᵢ ≡ a (mod m + 1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vt {
    length: usize,
    residue: usize,
}

/// A codeword, and how it was found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct VtRepair {
    /// The codeword.
    pub word: Vec<bool>,
    /// The ones in the received word.
    pub weight: usize,
    /// What the received checksum lacked after a deletion, or had too much after an insertion.
    pub discrepancy: usize,
    /// The run that lost or gained a bit, from 0, in the longer of the two words.
    pub positions: Range<usize>,
}

impl Vt {
    /// The code of this `length` whose checksum is `residue`.
    ///
    /// # Errors
    /// Unless `residue` ≤ `length` ≤ [`MAX_LENGTH`].
    pub fn new(length: usize, residue: usize) -> Result<Self> {
        Error::check_range("the length", length, 0..=MAX_LENGTH)?;
        Error::check_range("the checksum", residue, 0..=length)?;
        Ok(Self { length, residue })
    }

    /// The one code of its length that has `word` in it.
    ///
    /// # Errors
    /// When it is longer than [`MAX_LENGTH`].
    pub fn containing(word: &[bool]) -> Result<Self> {
        let code = Self::new(word.len(), 0)?;
        Self::new(word.len(), code.checksum(word))
    }

    /// The checksum of every codeword.
    #[must_use]
    pub fn residue(self) -> usize {
        self.residue
    }

    /// Σ i·xᵢ (mod m + 1), for a word of any length.
    #[must_use]
    pub fn checksum(self, word: &[bool]) -> usize {
        let ones = (1_u64..).zip(word).filter(|&(_, &bit)| bit);
        (ones.map(|(place, _)| place).sum::<u64>() % (self.length as u64 + 1)) as usize
    }

    /// Whether `word` is a codeword.
    #[must_use]
    pub fn contains(self, word: &[bool]) -> bool {
        word.len() == self.length && self.checksum(word) == self.residue
    }

    /// Undoes one deletion or insertion, in time O(m).
    ///
    /// # Errors
    /// When the length is off by more than one, or no codeword leads to `received`.
    pub fn decode(self, received: &[bool]) -> Result<VtRepair> {
        let change = Change::of_word(self.length, received.len())?;
        let (modulus, checksum) = (self.length + 1, self.checksum(received));
        let weight = received.iter().filter(|&&bit| bit).count();
        let discrepancy = match change {
            Change::Inserted => checksum + modulus - self.residue,
            Change::Deleted | Change::Kept => self.residue + modulus - checksum,
        } % modulus;

        let with_ones_to_its_right = |ones| after(received, true, weight - ones);
        let with_zeros_to_its_left = |zeros| after(received, false, zeros);
        let mut word = received.to_vec();
        match change {
            Change::Kept => {}
            Change::Deleted if discrepancy <= weight => {
                word.insert(with_ones_to_its_right(discrepancy), false);
            }
            Change::Deleted => word.insert(with_zeros_to_its_left(discrepancy - weight - 1), true),
            Change::Inserted => {
                let place = match discrepancy {
                    0 => self.length,
                    _ if discrepancy == weight => 0,
                    _ if discrepancy < weight => with_ones_to_its_right(discrepancy),
                    _ => with_zeros_to_its_left(discrepancy - weight),
                };
                word.remove(place.min(self.length));
            }
        }
        if !self.contains(&word) {
            return Err(no_codeword());
        }
        Ok(VtRepair {
            positions: positions(&word, received),
            word,
            weight,
            discrepancy,
        })
    }
}

/// The place just after the first `count` bits that equal `bit`.
fn after(word: &[bool], bit: bool, count: usize) -> usize {
    let ends = (1..).zip(word).filter(|&(_, &other)| other == bit);
    ends.take(count).last().map_or(0, |(end, _)| end)
}
