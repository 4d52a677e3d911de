//! The exact strength of a lattice: the least dispersion of r + 1 cells of one colour.
//!
//! In any smallest tree, one of two sibling leaves has the longer leg, and removing it shortens the
//! tree by at least half its distance to the rest. So every set can be grown one cell at a time,
//! each adding a known least length, and most sets are abandoned early.

use std::collections::HashSet;
use std::ops::RangeInclusive;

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
        let nearest = self.least_distance(model);
        let in_a_line = r as u32 * nearest;
        let steps = self.vectors_within(in_a_line, model);
        // Of the shortest vectors, one that points forwards and fits the smallest square.
        let forwards = steps.iter().filter(|&&step| step > [0, 0]);
        let rank = |&&step: &&Point| [model, Model::Star].map(|model| model.distance([0, 0], step));
        let shortest = forwards.min_by_key(rank).copied().unwrap_or_default();
        let mut search = Search {
            model,
            size: r + 1,
            least_gain: nearest.div_ceil(2),
            tightest: (0..=r as i32)
                .map(|times| shortest.map(|x| x * times))
                .collect(),
            record: in_a_line,
            steps: &steps,
            seen: HashSet::new(),
        };
        search.grow(&[[0, 0]], 0);
        Ok(Strength {
            t: search.record as usize,
            witness: dispersion::tree(&search.tightest, model),
        })
    }
}

struct Search<'a> {
    model: Model,
    size: usize,
    /// The least that any further cell adds to a tree.
    least_gain: u32,
    /// Lattice vectors, shortest first.
    steps: &'a [Point],
    tightest: Vec<Point>,
    record: u32,
    seen: HashSet<Vec<Point>>,
}

impl Search<'_> {
    /// Tries every way to add a cell to `set`, whose dispersion is at least `length`.
    fn grow(&mut self, set: &[Point], length: u32) {
        let still_to_come = (self.size - set.len() - 1) as u32 * self.least_gain;
        for &step in self.steps {
            let gain = self.model.distance([0, 0], step).div_ceil(2);
            if length + gain + still_to_come >= self.record {
                return;
            }
            for from in set {
                let cell = [from[0] + step[0], from[1] + step[1]];
                if !set.contains(&cell) {
                    self.consider(with_cell(set, cell), still_to_come);
                }
            }
        }
    }

    fn consider(&mut self, set: Vec<Point>, still_to_come: u32) {
        if dispersion::box_bound(&set, self.model) + still_to_come >= self.record
            || !self.seen.insert(set.clone())
        {
            return;
        }
        let length = dispersion::relaxed(&set, self.model);
        if length + still_to_come >= self.record {
            return;
        }
        if set.len() < self.size {
            return self.grow(&set, length);
        }
        let length = dispersion::exact(&set, self.model);
        if length < self.record {
            (self.record, self.tightest) = (length, set);
        }
    }
}

/// `set` and `cell`, sorted and moved to start at the origin, so that translates look alike.
fn with_cell(set: &[Point], cell: Point) -> Vec<Point> {
    let mut grown = [set, &[cell]].concat();
    grown.sort_unstable();
    let origin = grown[0];
    for point in &mut grown {
        *point = [point[0] - origin[0], point[1] - origin[1]];
    }
    grown
}
