//! Undoes faults by joining neighbouring reads: Sima (2022), Lemmas 8.2.6 and 8.6.2.
//!
//! A fault strikes the lower of two reads t columns later than the upper. So the lower is right up
//! to there, and the upper knows the rest. Each round spends a row and undoes at least one fault.

use crate::Observer;
use std::ops::Range;

use super::step::{Log, summary};
use super::{Joint, Racetrack, Step, Window};

type Rows = Vec<Vec<bool>>;

/// The only one of `lags` by which `lower` repeats `upper` inside `columns`.
pub(super) fn lag_in(
    upper: &[bool],
    lower: &[bool],
    columns: Range<usize>,
    lags: Range<isize>,
) -> Option<isize> {
    let (upper, lower) = (upper.get(columns.clone())?, lower.get(columns)?);
    let mut fitting = lags.filter(|&lag| {
        let (early, late) = if lag < 0 {
            (lower, upper)
        } else {
            (upper, lower)
        };
        early
            .iter()
            .zip(&late[lag.unsigned_abs()..])
            .all(|(a, b)| a == b)
    });
    fitting.next().filter(|_| fitting.next().is_none())
}

pub(super) fn agree_at(rows: &[Vec<bool>], column: usize) -> bool {
    rows.iter().all(|row| row[column] == rows[0][column])
}

/// The first row after `rounds`, fewer than the rows, that each put a lost bit back.
pub(super) fn restore(mut rows: Rows, rounds: usize, start: usize, log: &mut Log) -> Vec<bool> {
    for round in 1..=rounds {
        let joint = |pair: &[Vec<bool>]| {
            // Rows that never differ lost the bit in their last run, if splicing can help at all.
            let difference = pair[0].iter().zip(&pair[1]).position(|(a, b)| a != b);
            let column = difference.map_or(pair[0].len(), |column| column + 1);
            Joint { column, lag: 1 }
        };
        let joints: Vec<_> = rows.windows(2).map(joint).collect();
        rows = join(&rows, &joints);
        log.see(|| report(start, round, joints, Vec::new(), &rows));
    }
    rows.swap_remove(0)
}

fn join(rows: &[Vec<bool>], joints: &[Joint]) -> Rows {
    let joined = |(pair, joint): (&[Vec<bool>], &Joint)| {
        let resume = joint.column.saturating_add_signed(-joint.lag);
        [&pair[1][..joint.column], &pair[0][resume..]].concat()
    };
    rows.windows(2).zip(joints).map(joined).collect()
}

fn report(
    start: usize,
    round: usize,
    joints: Vec<Joint>,
    windows: Vec<Window>,
    rows: &[Vec<bool>],
) -> Step {
    let rows = rows.iter().map(|row| summary(row)).collect();
    Step::Splice {
        start,
        round,
        joints,
        windows,
        rows,
    }
}

impl Racetrack {
    /// The lags that k faults can cause.
    pub(super) fn lags(self) -> Range<isize> {
        let k = self.k as isize;
        (if self.may_stick { -k } else { 0 })..k + 1
    }

    /// Joins rows with slips and sticks until they agree; `None` if no window shows a clear lag.
    pub(super) fn reconcile(
        self,
        mut rows: Rows,
        start: usize,
        log: &mut Log,
    ) -> Option<Vec<bool>> {
        let mut round = 0;
        while let Some(column) = (0..rows[0].len()).find(|&column| !agree_at(&rows, column)) {
            let mut windows = self.windows_after(&rows, column);
            let number = steadiest(&windows)?;
            let joint = |windows: &Vec<Window>| {
                let Window { columns, lag } = &windows[number];
                lag.map(|lag| Joint {
                    column: columns.start + self.k + 1,
                    lag,
                })
            };
            let joints: Vec<_> = windows.iter().map(joint).collect::<Option<_>>()?;
            if joints.iter().any(|joint| joint.lag != joints[0].lag) {
                return None;
            }
            rows = join(&rows, &joints);
            round += 1;
            log.see(|| report(start, round, joints, windows.swap_remove(0), &rows));
        }
        Some(rows.swap_remove(0))
    }

    /// Each pair's windows, at the same ticks of the clock, after the first disagreeing `column`.
    fn windows_after(self, rows: &[Vec<bool>], column: usize) -> Vec<Vec<Window>> {
        let (k, t) = (self.k, self.heads.spacing());
        let width = self.limiter.longest() + 3 * k + 1;
        let ones = rows.iter().filter(|row| row[column]).count();
        let minority = if 2 * ones == rows.len() {
            rows[0][column]
        } else {
            2 * ones < rows.len()
        };
        let struck = rows
            .iter()
            .position(|row| row[column] == minority)
            .unwrap_or(0);
        let of_pair = |(upper, pair): (usize, &[Vec<bool>])| {
            let window = |number: usize| {
                let start = (column + 2 * k + upper * t + number * width).checked_sub(struck * t);
                let columns = start.map_or(0..0, |start| start..start + width);
                let lag =
                    start.and_then(|_| lag_in(&pair[0], &pair[1], columns.clone(), self.lags()));
                Window { columns, lag }
            };
            (0..k * k / 4 + 3 * k + 2).map(window).collect()
        };
        rows.windows(2).enumerate().map(of_pair).collect()
    }
}

/// The window that begins the longest run in which every pair's lag is clear and unchanged.
fn steadiest(pairs: &[Vec<Window>]) -> Option<usize> {
    let is_good = |number: &usize| {
        pairs.iter().all(|windows| {
            let before = number.checked_sub(1).and_then(|before| windows[before].lag);
            windows[*number]
                .lag
                .is_some_and(|lag| before.is_none_or(|before| before == lag))
        })
    };
    let count = pairs[0].len();
    let run = |&first: &usize| (first..count).take_while(is_good).count();
    (0..count).rev().filter(is_good).max_by_key(run)
}
