//! The search for a lattice of least degree in space.
//!
//! A lattice is the plane lattice of layer 0 and one *lift* (a, y, z) out of it. For each plane
//! lattice, one table holds every colour's distance D from colour 0. A lift is then good when
//! D[k·(y, z)] ≥ t − k·a for all k ≥ 1, which most lifts fail at the first or second look.

use std::ops::RangeInclusive;

use super::{SpaceLattice, bounds};
use crate::lattice::search::next_candidate;
use crate::lattice::{Lattice, Model};
use crate::{Error, Result};

/// The plane lattices tried in one step: a millisecond's work at most.
const PLANES_PER_STEP: usize = 64;

/// The lattices that a search covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Among {
    /// Every lattice.
    All,
    /// Those of [`SpaceLattice::toroidal`]. The result has the basis (1, 0, b), (0, 1, c), (0, 0, m).
    Toroidal,
}

/// A search that can be left and resumed. Degrees rise, so the first lattice found is optimal.
#[derive(Clone, Debug)]
pub struct SpaceSearch {
    t: i32,
    among: Among,
    degree: i32,
    /// The layers that a lift climbs: a.
    rise: i32,
    /// The next plane lattice, in Hermite form.
    plane: [i32; 3],
    distances: Vec<u8>,
}

impl SpaceSearch {
    /// The values of t that can be searched for in seconds.
    pub const STRENGTHS: RangeInclusive<usize> = 1..=30;

    /// The search for strength `t`, from the better lower bound upwards.
    ///
    /// # Errors
    /// When `t` is outside [`Self::STRENGTHS`].
    pub fn new(t: usize, among: Among) -> Result<Self> {
        Error::check_range("t", t, Self::STRENGTHS)?;
        let [sphere, minkowski] = bounds(t)?;
        let degree = sphere.degree.max(minkowski.degree) as i32;
        Ok(Self {
            t: t as i32,
            among,
            degree,
            rise: 1,
            plane: [1, 0, degree],
            distances: Vec::new(),
        })
    }

    /// The degree being tried. No smaller one is possible.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.degree as usize
    }

    /// Runs to the end.
    #[must_use]
    pub fn finish(mut self) -> SpaceLattice {
        loop {
            if let Some(lattice) = self.step() {
                return lattice;
            }
        }
    }

    /// Searches on for a moment, and returns an optimal lattice once it has one.
    pub fn step(&mut self) -> Option<SpaceLattice> {
        for _ in 0..PLANES_PER_STEP {
            let plane = Lattice::from_hermite(self.plane);
            if is_first_of_its_images(&plane)
                && self.tabulate(&plane)
                && let Some([y, z]) = self.good_lift()
            {
                return Some(SpaceLattice::lifted(plane, [self.rise, y, z]));
            }
            self.move_on();
        }
        None
    }

    /// Fills in the distances below t; `false` if the plane itself has too short a vector.
    #[expect(
        clippy::range_plus_one,
        reason = "an inclusive range slows the innermost loop"
    )]
    fn tabulate(&mut self, plane: &Lattice) -> bool {
        let [u, v] = plane.reduced().basis();
        let short = [u, v, [u[0] - v[0], u[1] - v[1]]];
        if short
            .iter()
            .any(|&vector| Model::Plus.distance([0, 0], vector) < self.t as u32)
        {
            return false;
        }
        let (width, reach) = (self.plane[2] as usize, self.t - 1 - self.rise);
        self.distances.clear();
        self.distances.resize(plane.degree(), u8::MAX);
        for y in -reach..=reach {
            let spare = reach - y.abs();
            let first = plane.colour([y, -spare]);
            let row = &mut self.distances[first / width * width..][..width];
            let mut at = first % width;
            for z in -spare..spare + 1 {
                row[at] = row[at].min((y.abs() + z.abs()) as u8);
                at = if at + 1 == width { 0 } else { at + 1 };
            }
        }
        true
    }

    /// Plain loops, because a build for size does not dissolve nested iterators.
    fn good_lift(&self) -> Option<[i32; 2]> {
        let [d, _, f] = self.plane;
        let needed = self.t - self.rise;
        // A lift and its opposite are mirror images.
        for y in 0..=d / 2 {
            let cols = if y == 0 { f / 2 + 1 } else { f };
            let row = &self.distances[(y * f) as usize..][..cols as usize];
            for (z, &distance) in row.iter().enumerate() {
                if i32::from(distance) >= needed && self.are_multiples_far([y, z as i32]) {
                    return Some([y, z as i32]);
                }
            }
        }
        None
    }

    /// The test of a lift for k ≥ 2.
    fn are_multiples_far(&self, [down, across]: [i32; 2]) -> bool {
        let [d, e, f] = self.plane;
        let (mut row, mut col, mut needed) = (down, across, self.t - 2 * self.rise);
        while needed > 0 {
            (row, col) = (row + down, col + across);
            if row >= d {
                (row, col) = (row - d, col - e + if col < e { f } else { 0 });
            }
            if col >= f {
                col -= f;
            }
            if i32::from(self.distances[(row * f + col) as usize]) < needed {
                return false;
            }
            needed -= self.rise;
        }
        true
    }

    fn move_on(&mut self) {
        let next = next_candidate(self.plane);
        let is_toroidal = self.among == Among::Toroidal;
        if next[0] * next[2] * self.rise == self.degree && (next[0] == 1 || !is_toroidal) {
            self.plane = next;
            return;
        }
        // The axes can be ordered so that the rise is at most the cube root of the degree.
        let mut rises =
            (self.rise + 1..).take_while(|rise| !is_toroidal && rise.pow(3) <= self.degree);
        let rise = rises.find(|rise| self.degree % rise == 0);
        self.degree += i32::from(rise.is_none());
        self.rise = rise.unwrap_or(1);
        self.plane = [1, 0, self.degree / self.rise];
    }
}

/// Whether the search meets this plane lattice no later than its transpose, which is as good.
fn is_first_of_its_images(plane: &Lattice) -> bool {
    let rank = |[d, e, f]: [i32; 3]| (d, e.min(f - e));
    Lattice::new(plane.basis().map(|[y, z]| [z, y]))
        .is_ok_and(|transposed| rank(plane.hermite()) <= rank(transposed.hermite()))
}
