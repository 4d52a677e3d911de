//! The exact strength of a lattice: the least dispersion of r + 1 cells of one colour.

use std::ops::RangeInclusive;

use super::growth::Growth;
use super::{Lattice, MAX_POINTS, Model, Point, Tree, dispersion};
use crate::{Error, Result};

/// The values that r can take.
pub const REPETITIONS: RangeInclusive<usize> = 1..=MAX_POINTS - 1;

/// How large a cluster a colouring withstands, and the proof that it withstands no larger one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strength {
    /// No cluster of this many cells holds r + 1 of one colour.
    pub t: usize,
    /// A cluster of t + 1 cells that does. Its points are those r + 1 cells.
    pub witness: Tree,
}

impl Lattice {
    /// The strength with `r` repetitions. The witness's first point in row order is the origin.
    ///
    /// # Errors
    /// When `r` is outside [`REPETITIONS`].
    pub fn strength(&self, r: usize, model: Model) -> Result<Strength> {
        Error::check_range("r", r, REPETITIONS)?;
        let mut growth = self.growth(r, model);
        while growth.step() {}
        Ok(Strength {
            t: growth.record as usize,
            witness: dispersion::tree(&growth.tightest, model),
        })
    }

    /// The search for the tightest set, with r + 1 cells in a line as the record to beat.
    pub(super) fn growth(&self, r: usize, model: Model) -> Growth {
        let nearest = self.least_distance(model);
        let in_a_line = r as u32 * nearest;
        let mut later = self.vectors_within(in_a_line, model);
        later.retain(|&vector| vector > [0, 0]);
        // Of the shortest vectors, one that fits the smallest square.
        let rank = |&&step: &&Point| [model, Model::Star].map(|model| model.distance([0, 0], step));
        let shortest = later.iter().min_by_key(rank).copied().unwrap_or_default();
        let mut growth = Growth::new(r, model);
        growth.offer(line(shortest, r), in_a_line);
        growth.plant([0, 0], later, nearest);
        growth
    }
}

/// The origin and `r` steps from it.
pub(super) fn line(step: Point, r: usize) -> Vec<Point> {
    (0..=r as i32)
        .map(|times| step.map(|x| x * times))
        .collect()
}
