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

    /// The toroidal scheme that gives cell (x, y) the colour (y − b·x) mod m (Blaum, Bruck and
    /// Vardy, 1998, Construction 2.1).
    ///
    /// # Errors
    /// As [`Lattice::new`].
    pub fn toroidal(m: i32, b: i32) -> Result<Self> {
        Self::new([[1, b], [0, m]])
    }

    /// The lattice (a, b), (0, c), for 0 ≤ b < c and a degree that is known to be in range.
    pub(super) fn from_hermite([a, b, c]: [i32; 3]) -> Self {
        Self {
            basis: [[a, b], [0, c]],
            hermite: [a, b, c].map(i64::from),
        }
    }

    /// This lattice enlarged, which in `+` multiplies its strength by `factor` (Etzion and Vardy,
    /// 2002, Theorem 2.9).
    ///
    /// # Errors
    /// As [`Lattice::new`].
    pub fn scaled(&self, factor: i32) -> Result<Self> {
        Self::new(
            self.basis
                .map(|vector| vector.map(|x| x.saturating_mul(factor))),
        )
    }

    /// The same lattice on its two shortest vectors, by Lagrange's reduction. The shorter comes
    /// first, and the angle between them is not obtuse.
    #[must_use]
    pub fn reduced(&self) -> Self {
        let dot = |p: [i64; 2], q: [i64; 2]| p[0] * q[0] + p[1] * q[1];
        let [a, b, c] = self.hermite;
        let (mut short, mut long) = ([a, b], [0, c]);
        loop {
            let square = dot(short, short);
            let times = (2 * dot(short, long) + square).div_euclid(2 * square);
            long = [0, 1].map(|axis| long[axis] - times * short[axis]);
            if dot(long, long) >= square {
                break;
            }
            (short, long) = (long, short);
        }
        if short < [0, 0] {
            short = short.map(|x| -x);
        }
        if (dot(short, long), long) < (0, [0, 0]) {
            long = long.map(|x| -x);
        }
        Self {
            basis: [short, long].map(|vector| vector.map(|x| x as i32)),
            ..*self
        }
    }

    /// The numbers a, b and c of the basis (a, b), (0, c) that [`Lattice::colour`] counts by.
    #[must_use]
    pub fn hermite(&self) -> [i32; 3] {
        self.hermite.map(|entry| entry as i32)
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

/// A basis for `+` turned by 45° to serve `*`, with twice the degree (Etzion and Vardy, 2002,
/// Theorem 7.7).
pub(super) fn turned(basis: [Point; 2]) -> [Point; 2] {
    basis.map(|[x, y]| [x + y, x - y])
}

pub(super) fn check_entry(value: i64) -> Result<i32> {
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
