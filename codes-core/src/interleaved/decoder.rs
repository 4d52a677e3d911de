//! Decoding an interleaved array: sort its cells into words, and repair each word alone.

use serde::Serialize;

use super::Interleaved;
use crate::reed_solomon::Remainder;
use crate::{Error, Observer, Record, Result, Symbol, Unobserved, reed_solomon};

/// The damaged words that are reported one by one.
const MOST_REPORTED_WORDS: usize = 16;

/// One step of decoding an interleaved array.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The cells are sorted into words.
    Sorted {
        /// How many words there are.
        words: usize,
    },
    /// Every word's syndromes are computed.
    Checked {
        /// The words that have an erasure or a syndrome other than 0.
        damaged: Vec<usize>,
    },
    /// One of the first 16 damaged words is decoded.
    Word {
        /// Which word.
        word: usize,
        /// What its decoder did.
        steps: Vec<reed_solomon::Step>,
    },
    /// The remaining damaged words are decoded.
    Rest {
        /// How many were accepted.
        accepted: usize,
        /// How many were given up.
        gave_up: usize,
    },
}

/// An array with every word repaired that could be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repair {
    /// The cells, row by row. Those of a failed word are as they were received.
    pub cells: Vec<Option<u8>>,
    /// The words given up, in rising order.
    pub failed: Vec<usize>,
}

impl Interleaved {
    /// The array, row by row, when every word of `received` can be decoded.
    ///
    /// # Errors
    /// [`Error::Uncorrectable`] when one cannot, and as [`Self::repair`].
    pub fn decode(
        &self,
        received: &[Option<u8>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<u8>> {
        let Repair { cells, failed } = self.repair(received, observer)?;
        match failed.first() {
            None => Ok(bytes_of(&cells)),
            Some(first) => Err(Error::uncorrectable(format!(
                "codeword {first} has more damage than its {} check symbols repair ({} of {} \
                 codewords failed)",
                self.design.checks(),
                failed.len(),
                self.layout.word_count(),
            ))),
        }
    }

    /// Repairs the words that can be repaired, and names the others.
    ///
    /// # Errors
    /// When `received` has not as many cells as the array.
    pub fn repair(
        &self,
        received: &[Option<u8>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Repair> {
        if received.len() != self.design.cells() {
            return Err(Error::Shape {
                expected: format!("{} cells", self.design.cells()),
                found: received.len().to_string(),
            });
        }
        let words = self.layout.word_count();
        observer.see(|| Step::Sorted { words });

        let remainders = self.remainders(received);
        let is_damaged = |&word: &usize| match remainders.get(word) {
            Some(remainder) => remainder.is_damaged(),
            None => self.is_damaged(word, received),
        };
        let damaged: Vec<usize> = (0..words).filter(is_damaged).collect();
        observer.see(|| Step::Checked {
            damaged: damaged.clone(),
        });

        let mut repair = Repair {
            cells: received.to_vec(),
            failed: Vec::new(),
        };
        let reported = if observer.is_watching() {
            MOST_REPORTED_WORDS
        } else {
            0
        };
        let (first, rest) = damaged.split_at(reported.min(damaged.len()));
        for &word in first {
            let mut record = Record::new();
            self.repair_word(word, &mut repair, &mut record);
            observer.see(|| Step::Word {
                word,
                steps: record.steps,
            });
        }
        if !rest.is_empty() {
            let failed_before = repair.failed.len();
            for &word in rest {
                match remainders.get(word).filter(|found| !found.has_erasure()) {
                    Some(remainder) => self.repair_from_remainder(word, remainder, &mut repair),
                    None => self.repair_word(word, &mut repair, &mut Unobserved),
                }
            }
            let gave_up = repair.failed.len() - failed_before;
            observer.see(|| Step::Rest {
                accepted: rest.len() - gave_up,
                gave_up,
            });
        }
        Ok(repair)
    }

    /// The symbols that `array` holds for one word; those outside the array count as erased.
    #[must_use]
    pub fn symbols_of(&self, word: usize, array: &[Option<u8>]) -> Vec<Option<Symbol>> {
        let symbol_at = |&cell: &u32| array.get(cell as usize)?.map(Symbol::from);
        self.layout.cells_of(word).iter().map(symbol_at).collect()
    }

    /// One for each word, or none at all when the words have too many check symbols for that.
    fn remainders(&self, received: &[Option<u8>]) -> Vec<Remainder> {
        let (words, owners) = (self.layout.word_count(), self.layout.owners());
        let remainders = self
            .code_of(0)
            .and_then(|code| code.remainders(words, owners, received));
        remainders.unwrap_or_default()
    }

    fn is_damaged(&self, word: usize, received: &[Option<u8>]) -> bool {
        let symbols: Option<Vec<_>> = self.symbols_of(word, received).into_iter().collect();
        symbols.is_none_or(|symbols| !self.codes[&symbols.len()].contains(&symbols))
    }

    /// As [`Self::repair_word`], but touches only the cells that are wrong.
    fn repair_from_remainder(&self, word: usize, remainder: &Remainder, repair: &mut Repair) {
        let cells = self.layout.cells_of(word);
        let Some(errors) = self.codes[&cells.len()].errors_with_remainder(remainder) else {
            return repair.failed.push(word);
        };
        for error in errors {
            let cell = &mut repair.cells[cells[error.position] as usize];
            *cell = cell.map(|byte| byte ^ error.value as u8);
        }
    }

    fn repair_word(
        &self,
        word: usize,
        repair: &mut Repair,
        observer: &mut impl Observer<reed_solomon::Step>,
    ) {
        let symbols = self.symbols_of(word, &repair.cells);
        match self.codes[&symbols.len()].decode(&symbols, observer) {
            Ok(codeword) => {
                for (&cell, symbol) in self.layout.cells_of(word).iter().zip(codeword) {
                    repair.cells[cell as usize] = Some(symbol as u8);
                }
            }
            Err(_) => repair.failed.push(word),
        }
    }
}

fn bytes_of(cells: &[Option<u8>]) -> Vec<u8> {
    let mut bytes = vec![0; cells.len()];
    for (byte, cell) in bytes.iter_mut().zip(cells) {
        *byte = cell.unwrap_or(0);
    }
    bytes
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Random;
    use crate::interleaved::Design;

    proptest! {
        #[test]
        fn running_remainders_repair_what_each_word_alone_does(clusters in 1_usize..=18, seed: u32) {
            let design = Design { rows: 25, cols: 27, clusters, ..Design::default() };
            let (code, mut random) = (Interleaved::new(design).unwrap(), Random::new(seed));
            let message: Vec<_> = (0..code.message_bytes()).map(|_| random.bits() as u8).collect();
            let mut received: Vec<_> = code.encode(&message).unwrap().into_iter().map(Some).collect();
            for _ in 0..random.below(20 * clusters) {
                let cell = random.below(received.len());
                received[cell] = random.chance(0.95).then(|| random.bits() as u8);
            }

            let mut plain = Repair { cells: received.clone(), failed: Vec::new() };
            for word in 0..code.layout.word_count() {
                code.repair_word(word, &mut plain, &mut Unobserved);
            }
            for (word, remainder) in code.remainders(&received).iter().enumerate() {
                prop_assert_eq!(remainder.is_damaged(), code.is_damaged(word, &received));
            }
            prop_assert_eq!(code.repair(&received, &mut Unobserved).unwrap(), plain);
        }
    }
}
