//! Try every check, and flip the one bit that is in just those that fail.

use serde::Serialize;

use super::ParityCode;
use crate::{Error, Observer, Result};

/// One step of decoding. Bits are counted from 0, row by row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The erased bits take the values that suit the checks best.
    Filled {
        /// Each bit and its value.
        bits: Vec<(usize, bool)>,
    },
    /// One check is tried.
    Checked {
        /// Which.
        check: usize,
        /// Whether it fails.
        is_odd: bool,
    },
    /// One bit is in all the checks that fail, and in no other.
    Located {
        /// That bit.
        bit: usize,
    },
    /// The word is a codeword, once any located bit is flipped.
    Accepted,
    /// No codeword is near enough.
    GaveUp,
}

impl ParityCode {
    /// The codeword whose errors, counted twice, and erasures are fewer than the distance.
    ///
    /// # Errors
    /// When there is none, or `received` has another length.
    pub fn decode(
        self,
        received: &[Option<bool>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<bool>> {
        Error::check_range(
            "the length of the word",
            received.len(),
            self.length()..=self.length(),
        )?;
        let erased: Vec<usize> = (0..received.len())
            .filter(|&bit| received[bit].is_none())
            .collect();
        let Some(spare) = (self.distance() - 1).checked_sub(erased.len()) else {
            observer.see(|| Step::GaveUp);
            let most = self.distance() - 1;
            return Err(Error::uncorrectable(format!(
                "{} bits are erased, and the code fills at most {most}",
                erased.len()
            )));
        };
        let mut word = self.best_filling(received, &erased);
        if !erased.is_empty() {
            observer.see(|| Step::Filled {
                bits: erased.iter().map(|&bit| (bit, word[bit])).collect(),
            });
        }
        let syndrome = self.syndrome(&word);
        for (check, &is_odd) in syndrome.iter().enumerate() {
            observer.see(|| Step::Checked { check, is_odd });
        }
        if syndrome.contains(&true) {
            let Some(bit) = self.culprit(&syndrome).filter(|_| spare >= 2) else {
                observer.see(|| Step::GaveUp);
                return Err(Error::uncorrectable(
                    "the checks that fail point at no single bit",
                ));
            };
            observer.see(|| Step::Located { bit });
            word[bit] ^= true;
        }
        observer.see(|| Step::Accepted);
        Ok(word)
    }

    /// The bit that is in just the checks that fail.
    fn culprit(self, syndrome: &[bool]) -> Option<usize> {
        let failing: Vec<usize> = (0..syndrome.len())
            .filter(|&check| syndrome[check])
            .collect();
        (0..self.length()).find(|&bit| self.checks_of(bit) == failing)
    }

    /// Of the eight fillings at most, one that passes every check, or else one a flip from that.
    fn best_filling(self, received: &[Option<bool>], erased: &[usize]) -> Vec<bool> {
        let filling = |values: usize| {
            let mut word: Vec<bool> = received.iter().map(|bit| bit.unwrap_or(false)).collect();
            for (digit, &bit) in erased.iter().enumerate() {
                word[bit] = values >> digit & 1 == 1;
            }
            word
        };
        let badness = |word: &Vec<bool>| {
            let syndrome = self.syndrome(word);
            (syndrome.contains(&true), self.culprit(&syndrome).is_none())
        };
        (0..1 << erased.len())
            .map(filling)
            .min_by_key(badness)
            .unwrap_or_default()
    }
}
