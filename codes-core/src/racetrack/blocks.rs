//! The decoder for at least as many faults as heads: Sima (2022), Sections 8.3, 8.5 and 8.6.
//!
//! An interval with fewer faults than heads is spliced. There are at most ⌊k/d⌋ others, each
//! touches two blocks at most, and the parities give those back.

use std::ops::Range;

use super::limiter::value;
use super::parities::Parities;
use super::step::{Log, sign, summary};
use super::{Hash, Racetrack, Recovered, Step, splice};
use crate::single_deletion::Vt;
use crate::{Error, Observer, Result};

/// The search for further bad blocks stops after it has gone over so many bits.
const MOST_WORK: usize = 1 << 29;
const MOST_TRIES: usize = 2000;

/// The limited word as far as the reads tell it, and what may complete it.
struct Draft<'a> {
    code: Racetrack,
    parities: Parities,
    reads: &'a [Vec<bool>],
    stored: Vec<usize>,
    word: Vec<bool>,
}

impl Racetrack {
    pub(super) fn decode_blocks(
        self,
        parities: Parities,
        reads: &[Vec<bool>],
        log: &mut Log,
    ) -> Result<Recovered> {
        let stored = self.read_parities(parities, &reads[0])?;
        log.see(|| Step::Parities {
            values: stored.iter().copied().step_by(parities.symbols()).collect(),
        });
        let cells = self.align(reads, log)?;
        let blocks = cells.chunks(parities.block).enumerate();
        let (erased, sound): (Vec<_>, Vec<_>) =
            blocks.partition(|(_, cells)| cells.contains(&None));
        let [erased, sound] =
            [erased, sound].map(|blocks| blocks.iter().map(|block| block.0).collect::<Vec<_>>());
        log.see(|| Step::Aligned {
            cells: cells
                .iter()
                .copied()
                .take(Step::MOST_BITS)
                .map(sign)
                .collect(),
            erased: erased.clone(),
        });
        let word = cells.iter().map(|cell| cell.unwrap_or(false)).collect();
        let draft = Draft {
            code: self,
            parities,
            reads,
            stored,
            word,
        };
        let erased = if self.may_stick {
            draft.widen(erased, &sound)
        } else {
            erased
        };
        draft.complete(&erased, log)
    }

    fn read_parities(self, parities: Parities, read: &[bool]) -> Result<Vec<usize>> {
        let bits: Vec<bool> = if self.may_stick {
            // k faults cannot move or spoil a majority of 2k + 1 copies.
            let groups = read[self.limiter.length()..].chunks(self.copies());
            let ones = |group: &[bool]| {
                group
                    .iter()
                    .take(2 * self.k + 1)
                    .filter(|&&bit| bit)
                    .count()
            };
            groups
                .take(parities.bits())
                .map(|group| ones(group) > self.k)
                .collect()
        } else {
            let tail = &read[read.len() + self.k - parities.bits() * self.copies()..];
            let runs = tail.chunk_by(|a, b| a == b);
            runs.flat_map(|run| run.iter().copied().step_by(self.copies()))
                .collect()
        };
        let symbols: Vec<_> = bits.chunks(parities.symbol_bits()).map(value).collect();
        if bits.len() != parities.bits() || symbols.iter().any(|&symbol| symbol >= parities.prime) {
            return Err(Error::uncorrectable(
                "the tail of the first read spells no parities",
            ));
        }
        Ok(symbols)
    }

    /// The limited word, with `None` in the intervals that cannot be spliced.
    fn align(self, reads: &[Vec<bool>], log: &mut Log) -> Result<Vec<Option<bool>>> {
        let miscounted =
            || Error::uncorrectable("the lags do not add up to the bits that are missing");
        let unmarked = self.unmarked(reads);
        if unmarked.len() > self.k + 1 {
            return Err(Error::uncorrectable(
                "the reads disagree in more places than there can be faults",
            ));
        }
        log.see(|| Step::Marked {
            unmarked: unmarked.clone(),
        });
        let mut missing = self.length() as isize - reads[0].len() as isize;
        let (mut cells, mut done) = (Vec::new(), 0);
        for columns in unmarked {
            cells.extend(reads[0][done..columns.start].iter().copied().map(Some));
            if cells.len() >= self.limiter.length() {
                break;
            }
            let lost = if columns.end < reads[0].len() {
                self.vote(reads, &columns, log).ok_or_else(miscounted)?
            } else {
                log.see(|| Step::Vote {
                    columns: columns.clone(),
                    windows: Vec::new(),
                    tally: Vec::new(),
                    lost: missing,
                });
                missing
            };
            let length = columns
                .len()
                .checked_add_signed(lost)
                .filter(|_| self.lags().contains(&lost));
            let length = length.ok_or_else(miscounted)?;
            match self.mend(reads, &columns, length, log) {
                Some(bits) => cells.extend(bits.into_iter().map(Some)),
                None => cells.resize(cells.len() + length, None),
            }
            (missing, done) = (missing - lost, columns.end);
        }
        cells.resize(self.limiter.length(), None);
        Ok(cells)
    }

    /// The `length` bits behind an interval, if it has fewer faults than there are heads.
    fn mend(
        self,
        reads: &[Vec<bool>],
        columns: &Range<usize>,
        length: usize,
        log: &mut Log,
    ) -> Option<Vec<bool>> {
        let rows: Vec<_> = reads
            .iter()
            .map(|read| read[columns.clone()].to_vec())
            .collect();
        if !self.may_stick {
            let lost = length - columns.len();
            return (lost < rows.len()).then(|| splice::restore(rows, lost, columns.start, log));
        }
        // A slip and a stick cancel in the vote, so the result has to prove itself.
        let bits = self.reconcile(rows.clone(), columns.start, log)?;
        self.heads
            .faults_between(&bits, &rows, rows.len() - 1, true)?;
        (bits.len() == length).then_some(bits)
    }
}

impl Draft<'_> {
    /// Refills the `erased` blocks, and checks the result.
    fn complete(&self, erased: &[usize], log: &mut Log) -> Result<Recovered> {
        let unsolved = || Error::uncorrectable("no choice of the erased blocks meets the parities");
        let hashes = self
            .parities
            .solve(&self.word, erased, &self.stored)
            .ok_or_else(unsolved)?;
        let mut word = self.word.clone();
        let mut one_short = None;
        for (&block, hash) in erased.iter().zip(hashes) {
            let start = block * self.parities.block;
            let length = self.parities.block.min(word.len() - start);
            let bits: Vec<bool> = if self.parities.hash == Hash::Vt {
                let row = one_short.get_or_insert_with(|| {
                    splice::restore(self.reads.to_vec(), self.reads.len() - 1, 0, log)
                });
                // Zeros after the block leave its checksum alone, and make the modulus the prime.
                let mut received = row[start..start + length - 1].to_vec();
                received.resize(self.parities.prime - 2, false);
                Vt::new(self.parities.prime - 1, hash[0])?
                    .decode(&received)?
                    .word
            } else {
                Parities::unpack(&hash).collect()
            };
            word[start..start + length].copy_from_slice(&bits[..length]);
            log.see(|| Step::Refilled {
                block,
                hash: hash[0],
                bits: summary(&bits[..length]),
            });
        }
        self.code.accept(word, self.reads, log)
    }

    /// Adds the fewest `sound` blocks with which decoding succeeds: faults can leave all reads in
    /// agreement, or pass for fewer than they are.
    fn widen(&self, erased: Vec<usize>, sound: &[usize]) -> Vec<usize> {
        let most = (MOST_WORK / self.word.len()).min(MOST_TRIES);
        let mut choices = vec![(erased, 0)];
        let mut tried = 0;
        while let Some((blocks, next)) = choices.get(tried).cloned() {
            if self.complete(&blocks, &mut Log::silent()).is_ok() {
                return blocks;
            }
            if blocks.len() < self.parities.count {
                let wider =
                    (next..sound.len()).map(|at| ([&blocks[..], &[sound[at]]].concat(), at + 1));
                let room = most - choices.len();
                choices.extend(wider.take(room));
            }
            tried += 1;
        }
        choices.swap_remove(0).0
    }
}
