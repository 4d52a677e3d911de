//! What the code promises, and damage on either side of that promise.

use codes_core::Random;
use codes_core::crisscross::{Axis, Line};

use super::{DeletionLab, Run, damage};
use crate::lab::{Guarantee, Meter, Outcome, Standing};
use crate::scenario::Damage;

impl DeletionLab {
    /// The stored bits that arrive flipped.
    pub(super) fn flips(&self, run: &Run) -> usize {
        let (received, [rows, cols]) = (&run.received, run.received.bits.shape());
        let is_flipped = |&cell: &[usize; 2]| {
            let stored = received.stored_cell(cell);
            stored.is_some_and(|stored| self.sent.get(stored) != received.bits.get(cell))
        };
        (0..rows * cols)
            .map(|at| [at / cols, at % cols])
            .filter(is_flipped)
            .count()
    }

    pub(super) fn guarantee(&self, run: &Run) -> Guarantee {
        let edits = [run.received.lost(self.n()), run.received.gained()].concat();
        let [rows, cols] =
            Axis::BOTH.map(|axis| edits.iter().filter(|line| line.axis == axis).count());
        let mut meters = vec![Meter::new("Rows", rows, 1), Meter::new("Columns", cols, 1)];
        let flips = self.flips(run);
        let detail = if flips > 0 {
            meters.push(Meter::new("Flipped bits", flips, 0));
            "**Flipped bits are outside the model.** The parities are spent on the lost lines, so a \
             flip can pass for part of them."
        } else if rows.max(cols) > 1 {
            "**A second row or column is outside the model.** Each strip can place only one."
        } else {
            "One row and one column may each be lost or gained, anywhere."
        };
        let standing = match run.outcome {
            _ if flips == 0 && rows.max(cols) <= 1 => Standing::Within,
            Outcome::Intact | Outcome::Corrected => Standing::Unpromised,
            Outcome::GaveUp | Outcome::Miscorrected => Standing::Beyond,
        };
        Guarantee {
            standing,
            meters,
            detail: detail.to_owned(),
        }
    }

    /// So many lines lost or gained, rows and columns in turn.
    pub(super) fn random_edits(&self, count: usize, random: &mut Random) -> Vec<Damage> {
        let edit = |turn: usize| {
            let line = Axis::BOTH[turn % 2].line(random.below(self.n()));
            match random.below(6) {
                content @ 0..2 => damage::insertion(line, content),
                _ => damage::deletion(line),
            }
        };
        (0..count).map(edit).collect()
    }

    /// A lost row and column, and so many flips in what is left.
    pub(super) fn cross_and_flips(&self, flips: usize, random: &mut Random) -> Vec<Damage> {
        let side = self.n() - 1;
        let cross = Axis::BOTH.map(|axis| damage::deletion(axis.line(random.below(self.n()))));
        let flips = random.distinct(flips, side * side).into_iter();
        cross
            .into_iter()
            .chain(flips.map(|at| damage::flip([at / side, at % side])))
            .collect()
    }

    /// A lost cross and one flip, all among the free cells. The refilled cross then completes a
    /// rectangle of four wrong bits, which keeps every parity.
    pub(super) fn false_repair(&self, random: &mut Random) -> Vec<Damage> {
        let (n, ell) = (self.n(), self.ell());
        // Columns 2 and 3 of the explicit code carry its markers below U.
        let first_col = if n < 10 { 1 } else { 4 };
        let [rows, cols] = [(ell, n - 1), (first_col, n - ell)].map(|(first, end)| {
            let pair = random.distinct(2, end - first);
            [
                first + pair[0],
                first + pair[1] - usize::from(pair[1] > pair[0]),
            ]
        });
        vec![
            damage::deletion(Line::row(rows[0])),
            damage::deletion(Line::column(cols[0])),
            damage::flip([rows[1], cols[1]]),
        ]
    }
}
