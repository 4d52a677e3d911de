//! Minkowski's densest lattice packing of octahedra, brought to whole numbers (Blaum, Bruck and
//! Vardy, 1998, Theorem 4.5 and Section IV-D).

use super::{STRENGTHS, SpaceLattice, Voxel};
use crate::{Error, Parameters, Result};

/// The packing for strength 6.
const MINKOWSKI: [Voxel; 3] = [[-2, 3, 1], [1, -2, 3], [3, 1, -2]];

/// Scales Minkowski's basis by t/6 and rounds each entry down or up: of those at most 512
/// lattices, one of least degree with strength at least `t`. It is optimal when 6 divides `t`.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`].
pub fn rounded_minkowski(t: usize) -> Result<SpaceLattice> {
    Error::check_range("t", t, STRENGTHS)?;
    let rounded = |ups: i32| {
        let entry = |row: usize, axis: usize| {
            let up = ups >> (3 * row + axis) & 1;
            (MINKOWSKI[row][axis] * t as i32 + 5 * up).div_euclid(6)
        };
        SpaceLattice::new([0, 1, 2].map(|row| [0, 1, 2].map(|axis| entry(row, axis)))).ok()
    };
    let mut lattices: Vec<SpaceLattice> = (0..512).filter_map(rounded).collect();
    lattices.sort_by_key(SpaceLattice::degree);
    lattices.dedup();
    let strong = lattices.into_iter().find(|lattice| lattice.strength() >= t);
    strong.ok_or_else(|| Error::Impossible {
        reason: format!("no rounding of Minkowski’s lattice has strength {t}"),
        nearest: Parameters::new().with("t", t.next_multiple_of(6)),
    })
}
