//! The compact code's decoder: replay the clock on a blank track, in every possible way.
//!
//! At each tick the track slipped, or stuck, or the heads read what lay under them. A replay that
//! would write two different bits to one cell is dropped, and the parities judge the rest.

use super::step::{Log, sign};
use super::{Racetrack, Recovered, Step, Track};
use crate::{Error, Observer, Result};

const MOST_BRANCHES: usize = 400_000;
const MOST_REPORTED: usize = 6;

/// A track with gaps. Cell c is bit c.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cells {
    known: u128,
    ones: u128,
}

/// A replay that has come to the first head's `cell` and to the reads' `tick`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Branch {
    cells: Cells,
    cell: usize,
    tick: usize,
}

impl Cells {
    fn get(self, cell: usize) -> Option<bool> {
        (self.known >> cell & 1 == 1).then_some(self.ones >> cell & 1 == 1)
    }

    fn with(self, cell: usize, bit: bool) -> Option<Self> {
        (self.get(cell) != Some(!bit)).then_some(Self {
            known: self.known | 1 << cell,
            ones: self.ones | u128::from(bit) << cell,
        })
    }

    /// Every way to fill the gaps. A gap takes a slip for each head, so there are few.
    fn completions(self, length: usize) -> Vec<Vec<bool>> {
        let gaps = (0..length).filter(|&cell| self.get(cell).is_none()).count();
        let fill = |choice: usize| {
            let mut guesses = (0..gaps).map(|gap| choice >> gap & 1 == 1);
            (0..length)
                .filter_map(|cell| self.get(cell).or_else(|| guesses.next()))
                .collect()
        };
        (0..1 << gaps).map(fill).collect()
    }
}

impl Racetrack {
    pub(super) fn decode_by_replay(self, reads: &[Vec<bool>], log: &mut Log) -> Result<Recovered> {
        let start = self.overhangs(reads).map(|cells| Branch {
            cells,
            cell: 0,
            tick: 0,
        });
        let mut branches = Vec::from_iter(start);
        let fewest = self.length().abs_diff(reads[0].len());
        for faults in 0..=self.k {
            let (survivors, next) = self.replay(&branches, reads, self.k - faults)?;
            let fitting: Vec<_> = survivors
                .iter()
                .map(|&branch| self.codewords(branch.cells))
                .collect();
            if faults >= fewest
                && (faults - fewest).is_multiple_of(2)
                && (self.may_stick || faults == fewest)
            {
                log.see(|| self.report(faults, branches.len(), &survivors, &fitting));
            }
            let mut codewords = fitting.into_iter().flatten();
            if let Some(word) = codewords.next() {
                if codewords.any(|other| other != word) {
                    return Err(Error::uncorrectable(
                        "several codewords explain the reads equally well",
                    ));
                }
                return self.accept(word, reads, log);
            }
            branches = next;
        }
        Err(Error::uncorrectable(
            "no replay of the clock writes a codeword",
        ))
    }

    /// What the heads read before all were on the track, and after the last had left it.
    fn overhangs(self, reads: &[Vec<bool>]) -> Option<Cells> {
        let mut cells = Cells::default();
        for (before, read) in (0..).step_by(self.heads.spacing()).zip(reads) {
            for (cell, &bit) in read.iter().enumerate().take(before) {
                cells = cells.with(cell, bit)?;
            }
            let ends = (0..self.length()).rev().zip(read.iter().rev());
            for (cell, &bit) in ends.take(self.heads.span() - before) {
                cells = cells.with(cell, bit)?;
            }
        }
        Some(cells)
    }

    /// The `branches` that reach the end with no further fault, and those with one fault more.
    fn replay(
        self,
        branches: &[Branch],
        reads: &[Vec<bool>],
        spare: usize,
    ) -> Result<(Vec<Branch>, Vec<Branch>)> {
        let [cells, ticks] =
            [self.length(), reads[0].len()].map(|length| length - self.heads.span());
        let can_finish = |branch: &Branch| {
            let is_inside = branch.cell <= cells && branch.tick <= ticks;
            let slips = (cells + branch.tick) as isize - (ticks + branch.cell) as isize;
            is_inside && slips.unsigned_abs() < spare && (self.may_stick || slips >= 0)
        };
        let (mut finished, mut next) = (Vec::new(), Vec::new());
        for &first in branches {
            let mut going = Some(first);
            while let Some(branch @ Branch { cell, tick, .. }) = going {
                let slip = Branch {
                    cell: cell + 1,
                    ..branch
                };
                let stick = self.may_stick.then_some(Branch {
                    tick: tick + 1,
                    ..branch
                });
                next.extend(stick.into_iter().chain([slip]).filter(can_finish));
                if cell == cells || tick == ticks {
                    finished.extend((cell == cells && tick == ticks).then_some(branch));
                    break;
                }
                let mut heads = (0..).step_by(self.heads.spacing()).zip(reads);
                let written = heads.try_fold(branch.cells, |cells, (offset, read)| {
                    cells.with(cell + offset, read[tick + offset])
                });
                going = written.map(|cells| Branch {
                    cells,
                    cell: cell + 1,
                    tick: tick + 1,
                });
            }
            if next.len() > MOST_BRANCHES {
                return Err(Error::uncorrectable(
                    "the reads can be replayed in too many ways",
                ));
            }
        }
        for list in [&mut finished, &mut next] {
            list.sort_unstable();
            list.dedup();
        }
        Ok((finished, next))
    }

    /// The limited words whose tracks fit `cells`.
    fn codewords(self, cells: Cells) -> Vec<Vec<bool>> {
        let limited = |track: Vec<bool>| {
            let word = track[..self.limiter.length()].to_vec();
            (self.with_tail(word.clone()) == track && self.message_in(&word).is_some())
                .then_some(word)
        };
        cells
            .completions(self.length())
            .into_iter()
            .filter_map(limited)
            .collect()
    }

    fn report(
        self,
        faults: usize,
        branches: usize,
        survivors: &[Branch],
        fitting: &[Vec<Vec<bool>>],
    ) -> Step {
        let those = |fit: bool| {
            survivors
                .iter()
                .zip(fitting)
                .filter(move |(_, words)| words.is_empty() != fit)
        };
        let track = |(branch, words): (&Branch, &Vec<_>)| Track {
            cells: (0..self.length())
                .map(|cell| sign(branch.cells.get(cell)))
                .collect(),
            codewords: words.len(),
        };
        Step::Replayed {
            faults,
            branches,
            survivors: survivors.len(),
            tracks: those(true)
                .chain(those(false))
                .take(MOST_REPORTED)
                .map(track)
                .collect(),
        }
    }
}
