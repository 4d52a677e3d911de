//! Decoding an interleaved array: sort its cells into words, and repair each word alone.

use serde::Serialize;

use super::Interleaved;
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
            None => Ok(cells.into_iter().flatten().collect()),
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

        let is_damaged = |&word: &usize| {
            let symbols: Option<Vec<_>> = self.symbols_of(word, received).into_iter().collect();
            symbols.is_none_or(|symbols| !self.codes[&symbols.len()].contains(&symbols))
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
                self.repair_word(word, &mut repair, &mut Unobserved);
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
