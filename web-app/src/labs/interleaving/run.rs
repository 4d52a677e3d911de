//! One decoding of a damaged array, cut into the moments that the timeline shows.

use codes_core::interleaved::{Repair, Step};
use codes_core::{Record, reed_solomon};

use super::InterleavingLab;
use super::guarantee::Loads;
use crate::lab::Outcome;
use crate::scene::Mark;

pub struct Run {
    pub received: Vec<Option<u8>>,
    pub repair: Repair,
    pub outcome: Outcome,
    /// The cells that the user changed. The decoder is never told.
    pub damaged_cells: Vec<usize>,
    pub loads: Loads,
    /// The words that the decoder found damaged, in rising order.
    pub flagged: Vec<usize>,
    /// What it did with the first of them.
    pub reports: Vec<Report>,
    pub moments: Vec<Moment>,
}

pub struct Report {
    pub word: usize,
    pub steps: Vec<reed_solomon::Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moment {
    Received,
    Sorted,
    Checked,
    /// With an index into [`Run::reports`].
    Located(usize),
    Repaired(usize),
    Rest {
        accepted: usize,
        gave_up: usize,
    },
    Read,
}

impl Run {
    pub fn new(lab: &InterleavingLab, received: Vec<Option<u8>>) -> Self {
        let mut record = Record::new();
        let repair = lab
            .code
            .repair(&received, &mut record)
            .expect("damage keeps the array's shape");

        let (mut moments, mut flagged, mut reports) =
            (vec![Moment::Received], Vec::new(), Vec::new());
        for step in record.steps {
            match step {
                Step::Sorted { .. } => moments.push(Moment::Sorted),
                Step::Checked { damaged } => {
                    flagged = damaged;
                    moments.push(Moment::Checked);
                }
                Step::Word { word, steps } => {
                    moments.push(Moment::Located(reports.len()));
                    if repair.failed.binary_search(&word).is_err() {
                        moments.push(Moment::Repaired(reports.len()));
                    }
                    reports.push(Report { word, steps });
                }
                Step::Rest { accepted, gave_up } => {
                    moments.push(Moment::Rest { accepted, gave_up });
                }
            }
        }
        moments.push(Moment::Read);

        let is_damaged = |&cell: &usize| received[cell] != Some(lab.sent[cell]);
        let damaged_cells: Vec<usize> = (0..received.len()).filter(is_damaged).collect();
        let decoded: Vec<u8> = repair.cells.iter().flatten().copied().collect();
        let decoded = repair.failed.is_empty().then_some(&decoded);
        Self {
            outcome: Outcome::judge(&lab.sent, !damaged_cells.is_empty(), decoded),
            loads: Loads::new(&lab.code, &damaged_cells, &received),
            received,
            repair,
            damaged_cells,
            flagged,
            reports,
            moments,
        }
    }

    /// The report on the word that this step is about, if it is about one.
    pub fn report_at(&self, step: usize) -> Option<&Report> {
        match self.moments.get(step)? {
            Moment::Located(index) | Moment::Repaired(index) => Some(&self.reports[*index]),
            _ => None,
        }
    }

    pub fn has_failed(&self, word: usize) -> bool {
        self.repair.failed.binary_search(&word).is_ok()
    }

    pub fn array_at<'a>(&'a self, lab: &'a InterleavingLab, step: usize) -> Array<'a> {
        let words_done = match self.moments[step] {
            Moment::Received | Moment::Sorted | Moment::Checked => 0,
            Moment::Located(index) => {
                let word = self.reports[index].word;
                word + usize::from(self.has_failed(word))
            }
            Moment::Repaired(index) => self.reports[index].word + 1,
            Moment::Rest { .. } | Moment::Read => usize::MAX,
        };
        Array {
            lab,
            run: self,
            words_done,
        }
    }
}

impl Report {
    /// The positions that the locator pointed at.
    pub fn located(&self) -> &[usize] {
        let roots = self.steps.iter().find_map(|step| match step {
            reed_solomon::Step::Roots { positions, .. } => Some(&positions[..]),
            _ => None,
        });
        roots.unwrap_or_default()
    }
}

/// The array part of the way through its repair.
pub struct Array<'a> {
    lab: &'a InterleavingLab,
    run: &'a Run,
    /// The decoder has finished with every word below this one.
    pub words_done: usize,
}

impl Array<'_> {
    pub fn value(&self, cell: usize) -> Option<u8> {
        let (before, after) = (self.run.received[cell], self.run.repair.cells[cell]);
        if before != after && self.lab.word_of(cell) < self.words_done {
            after
        } else {
            before
        }
    }

    pub fn mark(&self, cell: usize) -> Mark {
        Mark::of(
            self.lab.sent[cell],
            self.run.received[cell],
            self.value(cell),
        )
    }
}
