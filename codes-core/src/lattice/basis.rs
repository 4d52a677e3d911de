//! A lattice in the plane, and the colouring by its cosets.

use super::{Model, Point};
use crate::{Error, Parameters, Result};

/// The whole-number combinations of two vectors. Cells share a colour when they differ by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lattice {
    basis: [Point; 2],
    /// The same lattice as (a, b), (0, c), with a, c > 0 and 0 ≤ b < c: its Hermite form.
    hermite: [i64; 3],
}

impl Lattice {
    /// The most colours a lattice may have, and the largest entry of its basis.
    pub const MAX_DEGREE: usize = 1 << 22;

    /// The lattice spanned by the rows of `basis`.
    ///
    /// # Errors
    /// When the vectors lie on one line, or an entry or the degree is above [`Self::MAX_DEGREE`].
    pub fn new(basis: [Point; 2]) -> Result<Self> {
        for &entry in basis.as_flattened() {
            check_entry(entry.into())?;
        }
        // Euclid's algorithm on the first column.
        let [mut first, mut second] = basis.map(|vector| vector.map(i64::from));
        while second[0] != 0 {
            let times = first[0] / second[0];
            (first, second) = (
                second,
                [0, 1].map(|axis| first[axis] - times * second[axis]),
            );
        }
        let (a, c) = (first[0].abs(), second[1].abs());
        if a * c == 0 {
            let [first, second] = basis.map(|[row, col]| format!("({row}, {col})"));
            return Err(Error::Impossible {
                reason: format!(
                    "the basis is singular: {first} and {second} lie on one line, so they \
                     span no area and would need infinitely many colours"
                ),
                nearest: Parameters::new(),
            });
        }
        let degree = usize::try_from(a * c).unwrap_or(usize::MAX);
        Error::check_range("the degree", degree, 1..=Self::MAX_DEGREE)?;
        let b = (first[1] * first[0].signum()).rem_euclid(c);
        Ok(Self {
            basis,
            hermite: [a, b, c],
        })
    }

    /// The lattice whose basis is the parameter `basis`, four numbers row by row, if that is set.
    ///
    /// # Errors
    /// When it is not four numbers, and as [`Lattice::new`].
    pub fn from_parameters(parameters: &Parameters) -> Result<Option<Self>> {
        match parameters.integers("basis")?.as_deref() {
            None => Ok(None),
            Some(&[p, q, r, s]) => {
                let row = |x, y| Ok([check_entry(x)?, check_entry(y)?]);
                Self::new([row(p, q)?, row(r, s)?]).map(Some)
            }
            Some(_) => {
                let given = parameters.get("basis").unwrap_or_default();
                Err(Error::unreadable(
                    "basis",
                    given,
                    "two vectors of two numbers",
                ))
            }
        }
    }

    /// The two vectors, as given.
    #[must_use]
    pub fn basis(&self) -> [Point; 2] {
        self.basis
    }

    /// The number of colours: the area that the basis spans.
    #[must_use]
    pub fn degree(&self) -> usize {
        let [a, _, c] = self.hermite;
        (a * c) as usize
    }

    /// The colour of a cell, from 0 to the degree less one.
    #[must_use]
    pub fn colour(&self, [row, column]: Point) -> usize {
        let [a, b, c] = self.hermite;
        let (row, column) = (i64::from(row), i64::from(column));
        (row.rem_euclid(a) * c + (column - row.div_euclid(a) * b).rem_euclid(c)) as usize
    }

    /// The least distance between two cells of one colour.
    #[must_use]
    pub fn least_distance(&self, model: Model) -> u32 {
        // Minkowski: a diamond whose area is four times the degree holds a lattice vector.
        let reach = (2 * self.degree()).isqrt() as u32 + 1;
        let shortest = self.vectors_within(reach, model).into_iter().next();
        shortest.map_or(reach, |vector| model.distance([0, 0], vector))
    }

    /// Every lattice vector but zero that is no longer than `reach`, shortest first.
    pub(super) fn vectors_within(&self, reach: u32, model: Model) -> Vec<Point> {
        let [a, b, c] = self.hermite;
        let limit = i64::from(reach);
        let mut vectors = Vec::new();
        for times in -limit / a..=limit / a {
            let first = (times * b + limit).rem_euclid(c) - limit;
            let columns = (first..=limit).step_by(c as usize);
            vectors.extend(columns.map(|column| [(times * a) as i32, column as i32]));
        }
        vectors.retain(|&vector| (1..=reach).contains(&model.distance([0, 0], vector)));
        vectors.sort_by_key(|&vector| model.distance([0, 0], vector));
        vectors
    }
}

fn check_entry(value: i64) -> Result<i32> {
    let max = Lattice::MAX_DEGREE as i64;
    if (-max..=max).contains(&value) {
        return Ok(value as i32);
    }
    let expected = format!("from −{max} to {max}");
    Err(Error::unreadable(
        "an entry of the basis",
        &value.to_string(),
        expected,
    ))
}
