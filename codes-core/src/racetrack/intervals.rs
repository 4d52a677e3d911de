//! Confines the faults to short intervals, and counts the bits that each has lost: Sima (2022),
//! Section 8.4 and Lemmas 8.6.1 and 8.6.4.

use crate::Observer;
use std::ops::Range;

use super::splice::{agree_at, lag_in};
use super::step::Log;
use super::{Racetrack, Step, Window};

const MOST_WINDOWS: usize = 64;

impl Racetrack {
    /// The columns that are not deep inside a long agreement. The last interval reaches the end.
    pub(super) fn unmarked(self, reads: &[Vec<bool>]) -> Vec<Range<usize>> {
        let (length, t) = (reads[0].len(), self.heads.spacing());
        let (margin, shortest, clip) = if self.may_stick {
            let margin = (self.k * self.heads.count() + 1) * t;
            (margin, 2 * margin + 1, length)
        } else {
            // The repeated tail has long runs, so agreement there proves nothing.
            (t, 2 * t + self.limiter.longest() + 1, self.n() + 1)
        };
        let (mut intervals, mut open, mut start) = (Vec::new(), 0, 0);
        for end in (0..=length).filter(|&end| end == length || !agree_at(reads, end)) {
            let from = if start == 0 { 0 } else { start + margin };
            let to = end.min(clip).saturating_sub(margin);
            if (start == 0 || end - start >= shortest) && from < to {
                intervals.extend((open < from).then_some(open..from));
                open = to;
            }
            start = end + 1;
        }
        intervals.push(open..length);
        intervals
    }

    /// Deletions less insertions in `columns`, if any phase has an opinion.
    ///
    /// Each lost bit makes read 2 lag behind read 1 for t columns, so windows t apart meet it just
    /// once. Only a phase whose window straddles a fault is misled, and most are not.
    pub(super) fn vote(
        self,
        reads: &[Vec<bool>],
        columns: &Range<usize>,
        log: &mut Log,
    ) -> Option<isize> {
        let (k, t) = (self.k, self.heads.spacing());
        let inset = if self.may_stick { k } else { 0 };
        let width = self.limiter.longest() + k + 1 + inset;
        let windows = |offset: usize| {
            let starts = (columns.start + offset + inset..(columns.end + 1).saturating_sub(width))
                .step_by(t);
            starts.map(move |start| Window {
                columns: start..start + width,
                lag: lag_in(&reads[0], &reads[1], start..start + width, self.lags()),
            })
        };
        let sum = |offset| {
            let unclear = (!self.is_dense).then_some(0);
            windows(offset)
                .map(|window| window.lag.or(unclear))
                .sum::<Option<isize>>()
        };
        let (phases, stride) = if self.is_dense {
            (t, 1)
        } else {
            (4 * k + 1, width + k + inset)
        };
        let offsets = (0..phases).map(|phase| phase * stride % t);

        let mut tally: Vec<(isize, usize)> = Vec::new();
        for sum in offsets.clone().filter_map(sum) {
            match tally.iter_mut().find(|(known, _)| *known == sum) {
                Some((_, votes)) => *votes += 1,
                None => tally.push((sum, 1)),
            }
        }
        let &(lost, _) = tally.iter().rev().max_by_key(|(_, votes)| votes)?;
        log.see(|| {
            let winner = offsets.clone().find(|&offset| sum(offset) == Some(lost));
            Step::Vote {
                columns: columns.clone(),
                windows: windows(winner.unwrap_or(0)).take(MOST_WINDOWS).collect(),
                tally,
                lost,
            }
        });
        Some(lost)
    }
}
