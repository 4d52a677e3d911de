//! The search for a lattice of least degree in the plane.
//!
//! Degrees are tried in rising order, so the first lattice to pass is optimal. Up to reflection,
//! those of degree m are (a, b), (0, m/a) with a² ≤ m and b ≤ m/2a (Etzion and Vardy, 2002,
//! Lemma 3.8). Few of them need the exact strength: most have a short vector, or fall to a shape
//! that defeated an earlier one.

use std::ops::RangeInclusive;

use super::growth::Growth;
use super::strength::line;
use super::{Lattice, Model, Point, REPETITIONS, Strength, best_bound, dispersion};
use crate::{Error, Result};

/// How many defeating shapes are kept.
const MOST_SHAPES: usize = 48;
/// The work between two returns from an exact search: about a millisecond.
const SLICE_EFFORT: u64 = 10_000;

/// What became of one lattice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Rejected: r steps along its shortest vector are too few.
    ShortVector,
    /// Rejected by a shape that defeated an earlier lattice.
    KnownShape,
    /// Rejected by the exact search.
    NewShape,
    /// Strong enough, and so optimal.
    Accepted,
}

/// One lattice that the search has judged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    /// The lattice, on its reduced basis.
    pub lattice: Lattice,
    /// What became of it.
    pub verdict: Verdict,
    /// The r + 1 cells of one colour that decided it.
    pub points: Vec<Point>,
    /// Their dispersion. For an accepted lattice this is its strength.
    pub dispersion: usize,
}

/// A search that can be left and resumed.
#[derive(Clone, Debug)]
pub struct Search {
    t: u32,
    r: usize,
    model: Model,
    /// The lattice being judged, as a, b and c of (a, b), (0, c).
    candidate: [i32; 3],
    /// Its exact search, if that is under way.
    growth: Option<Growth>,
    /// Defeating sets as coefficients of a reduced basis, the most recently useful first.
    shapes: Vec<Vec<Point>>,
}

impl Search {
    /// The values of t that can be searched for in seconds.
    #[must_use]
    pub fn strengths(r: usize, model: Model) -> RangeInclusive<usize> {
        match (model, r) {
            (Model::Plus, ..=4) | (Model::Star, ..=2) => 1..=256,
            (Model::Plus, _) | (Model::Star, 3) => 1..=150,
            (Model::Star, _) => 1..=64,
        }
    }

    /// The search for strength `t`, from the best lower bound upwards.
    ///
    /// # Errors
    /// When `r` is outside [`REPETITIONS`] or `t` outside [`Self::strengths`].
    pub fn new(t: usize, r: usize, model: Model) -> Result<Self> {
        let floor = best_bound(t, r, model).map_or(1, |bound| bound.degree);
        Self::from_degree(floor, t, r, model)
    }

    /// The search among lattices of at least `degree` colours.
    ///
    /// # Errors
    /// As [`Self::new`], and when `degree` is 0 or above t².
    pub fn from_degree(degree: usize, t: usize, r: usize, model: Model) -> Result<Self> {
        Error::check_range("r", r, REPETITIONS)?;
        Error::check_range("t", t, Self::strengths(r, model))?;
        Error::check_range("the first degree", degree, 1..=t * t)?;
        Ok(Self {
            t: t as u32,
            r,
            model,
            candidate: [1, 0, degree as i32],
            growth: None,
            shapes: Vec::new(),
        })
    }

    /// The degree being tried. No lattice that was searched below it is strong enough.
    #[must_use]
    pub fn degree(&self) -> usize {
        (self.candidate[0] * self.candidate[2]) as usize
    }

    /// Runs to the end: an optimal lattice, and its strength.
    #[must_use]
    pub fn finish(mut self) -> (Lattice, Strength) {
        loop {
            if let Some(trial) = self
                .step()
                .filter(|trial| trial.verdict == Verdict::Accepted)
            {
                let witness = dispersion::tree(&trial.points, self.model);
                return (
                    trial.lattice,
                    Strength {
                        t: trial.dispersion,
                        witness,
                    },
                );
            }
        }
    }

    /// Judges one lattice, or returns `None` after a millisecond or so of a longer judgement.
    pub fn step(&mut self) -> Option<Trial> {
        let lattice = Lattice::from_hermite(self.candidate).reduced();
        let quick = self
            .growth
            .is_none()
            .then(|| self.quick_rejection(&lattice));
        let (verdict, points, length) = quick.flatten().or_else(|| self.exact_verdict(&lattice))?;
        self.growth = None;
        self.candidate = next_candidate(self.candidate);
        Some(Trial {
            lattice,
            verdict,
            points,
            dispersion: length as usize,
        })
    }

    fn quick_rejection(&mut self, lattice: &Lattice) -> Option<(Verdict, Vec<Point>, u32)> {
        let ([u, v], model) = (lattice.basis(), self.model);
        let combine = |[i, j]: Point| [i * u[0] + j * v[0], i * u[1] + j * v[1]];
        // On a reduced basis, one of these is shortest in either model.
        let steps = [[1, 0], [0, 1], [1, -1], [1, 1]].map(combine);
        let shortest = steps
            .into_iter()
            .min_by_key(|&step| model.distance([0, 0], step))?;
        let in_a_line = self.r as u32 * model.distance([0, 0], shortest);
        if in_a_line < self.t {
            return Some((Verdict::ShortVector, line(shortest, self.r), in_a_line));
        }
        let mut points = Vec::with_capacity(self.r + 1);
        for at in 0..self.shapes.len() {
            points.clear();
            points.extend(self.shapes[at].iter().copied().map(combine));
            if let Some(length) = dispersion::below(self.t, &points, model) {
                self.shapes[..=at].rotate_right(1);
                return Some((Verdict::KnownShape, points, length));
            }
        }
        None
    }

    fn exact_verdict(&mut self, lattice: &Lattice) -> Option<(Verdict, Vec<Point>, u32)> {
        let growth = self
            .growth
            .get_or_insert_with(|| lattice.growth(self.r, self.model));
        let until = growth.effort + SLICE_EFFORT;
        while growth.record >= self.t {
            if growth.effort > until {
                return None;
            }
            if !growth.step() {
                return Some((Verdict::Accepted, growth.tightest.clone(), growth.record));
            }
        }
        let [u, v] = lattice.basis();
        let cross = |p: Point, q: Point| p[0] * q[1] - p[1] * q[0];
        let coefficients =
            |&point: &Point| [cross(point, v), cross(u, point)].map(|area| area / cross(u, v));
        self.shapes
            .insert(0, growth.tightest.iter().map(coefficients).collect());
        self.shapes.truncate(MOST_SHAPES);
        Some((Verdict::NewShape, growth.tightest.clone(), growth.record))
    }
}

/// The Hermite form after this one, leaving out mirror images.
pub(super) fn next_candidate([a, b, c]: [i32; 3]) -> [i32; 3] {
    if b < c / 2 {
        return [a, b + 1, c];
    }
    let degree = a * c;
    let divisor = (a + 1..=degree.isqrt()).find(|a| degree % a == 0);
    divisor.map_or([1, 0, degree + 1], |a| [a, 0, degree / a])
}
