//! A lattice in space, and the colouring by its cosets.
//!
//! Every lattice has one basis (a, b, c), (0, d, e), (0, 0, f) of least entries: its Hermite form.

#![expect(
    clippy::many_single_char_names,
    reason = "the entries of the Hermite form"
)]

use super::{Voxel, distance};
use crate::lattice::Lattice;
use crate::lattice::basis::check_entry;
use crate::{Error, Parameters, Result};

/// The whole-number combinations of three vectors. Cells share a colour when they differ by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpaceLattice {
    basis: [Voxel; 3],
    /// The lattice vector that leads to the nearest later layer with any.
    lift: [i64; 3],
    /// The lattice vectors within layer 0.
    layer: Lattice,
}

impl SpaceLattice {
    /// The lattice spanned by the rows of `basis`.
    ///
    /// # Errors
    /// When the vectors lie in one plane, or an entry or the degree is above
    /// [`Lattice::MAX_DEGREE`].
    pub fn new(basis: [Voxel; 3]) -> Result<Self> {
        for &entry in basis.as_flattened() {
            check_entry(entry.into())?;
        }
        let mut rows = basis.map(|vector| vector.map(i128::from));
        for (axis, other) in [(0, 1), (0, 2), (1, 2)] {
            // Euclid's algorithm on one column.
            while rows[other][axis] != 0 {
                let times = rows[axis][axis] / rows[other][axis];
                rows[axis] = [0, 1, 2].map(|at| rows[axis][at] - times * rows[other][at]);
                rows.swap(axis, other);
            }
        }
        let [[a, b, c], [_, d, e], [_, _, f]] =
            [0, 1, 2].map(|at| rows[at].map(|x| x * rows[at][at].signum()));
        if a * d * f == 0 {
            return Err(Error::Impossible {
                reason: "the basis is singular: its vectors lie in one plane, so they span no \
                         volume and would need infinitely many colours"
                    .to_owned(),
                nearest: Parameters::new(),
            });
        }
        let degree = usize::try_from(a * d * f).unwrap_or(usize::MAX);
        Error::check_range("the degree", degree, 1..=Lattice::MAX_DEGREE)?;
        let e = e.rem_euclid(f);
        let lift = [a, b.rem_euclid(d), (c - b.div_euclid(d) * e).rem_euclid(f)];
        Ok(Self {
            basis,
            lift: lift.map(|x| x as i64),
            layer: Lattice::from_hermite([d, e, f].map(|x| x as i32)),
        })
    }

    /// The lattice of `layer` and `lift`, for a degree that is known to be in range.
    pub(super) fn lifted(layer: Lattice, lift: Voxel) -> Self {
        let [d, e, f] = layer.hermite();
        Self {
            basis: [lift, [0, d, e], [0, 0, f]],
            lift: lift.map(i64::from),
            layer,
        }
    }

    /// The toroidal scheme that gives (x, y, z) the colour (z − b·x − c·y) mod m: Construction 3.1.
    ///
    /// # Errors
    /// As [`Self::new`].
    pub fn toroidal(m: i32, b: i32, c: i32) -> Result<Self> {
        Self::new([[1, 0, b], [0, 1, c], [0, 0, m]])
    }

    /// This lattice enlarged, which multiplies its strength by `factor`: Construction 3.2.
    ///
    /// # Errors
    /// As [`Self::new`].
    pub fn scaled(&self, factor: i32) -> Result<Self> {
        Self::new(
            self.basis
                .map(|vector| vector.map(|x| x.saturating_mul(factor))),
        )
    }

    /// The lattice whose basis is the parameter `basis`, nine numbers row by row, if that is set.
    ///
    /// # Errors
    /// When it is not nine numbers, and as [`Self::new`].
    pub fn from_parameters(parameters: &Parameters) -> Result<Option<Self>> {
        let Some(entries) = parameters.integers("basis")? else {
            return Ok(None);
        };
        let entries = entries
            .into_iter()
            .map(check_entry)
            .collect::<Result<Vec<_>>>()?;
        if let (&[u, v, w], []) = entries.as_chunks() {
            return Self::new([u, v, w]).map(Some);
        }
        let given = parameters.get("basis").unwrap_or_default();
        Err(Error::unreadable(
            "basis",
            given,
            "three vectors of three numbers",
        ))
    }

    /// The three vectors, as given.
    #[must_use]
    pub fn basis(&self) -> [Voxel; 3] {
        self.basis
    }

    /// The lattice that colours each single layer.
    #[must_use]
    pub fn layer(&self) -> Lattice {
        self.layer
    }

    /// The number of colours: the volume that the basis spans.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.lift[0] as usize * self.layer.degree()
    }

    /// The colour of a cell, from 0 to the degree less one.
    #[must_use]
    pub fn colour(&self, voxel: Voxel) -> usize {
        let ([x, y, z], [a, b, c]) = (voxel.map(i64::from), self.lift);
        // A layer's colours repeat after its degree, along either axis.
        let period = self.layer.degree() as i64;
        let lowered = [y - x.div_euclid(a) * b, z - x.div_euclid(a) * c];
        (x.rem_euclid(a) * period) as usize
            + self.layer.colour(lowered.map(|at| (at % period) as i32))
    }

    /// The largest cluster that cannot hold two cells of one colour.
    #[must_use]
    pub fn strength(&self) -> usize {
        distance([0; 3], self.shortest_vector()) as usize
    }

    /// A shortest vector between two cells of one colour. It points forwards in row order.
    #[must_use]
    pub fn shortest_vector(&self) -> Voxel {
        let ([a, b, c], [d, e, f]) = (self.lift, self.layer.hermite().map(i64::from));
        // Minkowski: an octahedron whose volume is eight times the degree holds a lattice vector.
        let reach = (6.0 * self.degree() as f64).cbrt() as i64 + 1;
        let (mut least, mut shortest) = (f, [0, 0, f]);
        for i in 0..=reach / a {
            let room = reach.min(least) - i * a;
            for j in (-room - i * b).div_euclid(d)..=(room - i * b).div_euclid(d) {
                let z = (i * c + j * e + f / 2).rem_euclid(f) - f / 2;
                let vector = [i * a, i * b + j * d, z];
                let length = vector.iter().map(|x| x.abs()).sum();
                if length < least && vector > [0; 3] {
                    (least, shortest) = (length, vector);
                }
            }
        }
        shortest.map(|x| x as i32)
    }

    /// A chain of cells from the origin to the next of its colour, one longer than the strength.
    #[must_use]
    pub fn witness(&self) -> Vec<Voxel> {
        let goal = self.shortest_vector();
        let onwards = |&cell: &Voxel| {
            let axis = (0..3).max_by_key(|&axis| goal[axis].abs_diff(cell[axis]))?;
            let mut next = cell;
            next[axis] += (goal[axis] - cell[axis]).signum();
            (cell != goal).then_some(next)
        };
        std::iter::successors(Some([0; 3]), onwards).collect()
    }
}
