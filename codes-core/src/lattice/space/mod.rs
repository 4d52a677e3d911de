//! Lattice colourings of space, where cells touch at faces and no colour may repeat in a cluster
//! (Blaum, Bruck and Vardy, 1998, Sections III and IV).
//!
//! The strength is then the length of the shortest lattice vector, and a good lattice is a dense
//! packing of octahedra.

mod basis;
mod minkowski;
mod search;

pub use basis::SpaceLattice;
pub use minkowski::rounded_minkowski;
pub use search::{Among, SpaceSearch};

use std::ops::RangeInclusive;

use super::{Bound, Model, Scope, sphere_size};
use crate::{Error, Parameters, Result};

/// A cell, as `[layer, row, column]`.
pub type Voxel = [i32; 3];

/// The cluster sizes that lattices are offered for.
pub const STRENGTHS: RangeInclusive<usize> = 1..=128;

/// Up to here the search is quick enough to run whenever a code is opened.
const SEARCHED_FOR_STORAGE: usize = 18;

/// The steps from `a` to `b`.
#[must_use]
pub fn distance(a: Voxel, b: Voxel) -> u32 {
    (0..3).fold(0, |sum, axis| a[axis].abs_diff(b[axis]).saturating_add(sum))
}

/// Refuses the kinds of cluster that are treated in the plane only.
///
/// # Errors
/// Unless `r` is 1 and the model is `+`.
pub fn check_clusters(r: usize, model: Model) -> Result<()> {
    if (r, model) == (1, Model::Plus) {
        return Ok(());
    }
    Err(Error::Impossible {
        reason: "in three dimensions r must be 1 and model must be plus".to_owned(),
        nearest: Parameters::new().with("r", 1).with("model", "plus"),
    })
}

/// The sphere-packing bound and Minkowski's bound for strength `t`.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`].
pub fn bounds(t: usize) -> Result<[Bound; 2]> {
    Error::check_range("t", t, STRENGTHS)?;
    Ok([
        Bound {
            degree: sphere_size(3, t).unwrap_or(0),
            scope: Scope::AnyColouring,
            source: "Blaum, Bruck and Vardy (1998), Theorem 3.1",
        },
        Bound {
            degree: (19 * t.pow(3)).div_ceil(108),
            scope: Scope::Lattices,
            source: "Blaum, Bruck and Vardy (1998), Theorem 4.4",
        },
    ])
}

/// The octahedron around the origin in which any two cells are fewer than `t` steps apart. For even
/// `t` its centre lies between the origin and the next column.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`].
pub fn sphere(t: usize) -> Result<Vec<Voxel>> {
    let t = Error::check_range("t", t, STRENGTHS)? as i32;
    let across = || -t / 2..=t / 2;
    let cube = across().flat_map(|x| across().flat_map(move |y| across().map(move |z| [x, y, z])));
    let is_inside = |&[x, y, z]: &Voxel| 2 * (x.abs() + y.abs()) + (2 * z - 1 + t % 2).abs() < t;
    Ok(cube.filter(is_inside).collect())
}

/// The lattice that stored arrays use: an optimal one up to t = 18, and then Minkowski's, rounded.
///
/// Stored arrays depend on which lattice is chosen, so the choice must never change.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`].
pub fn for_storage(t: usize) -> Result<SpaceLattice> {
    let rounded = rounded_minkowski(t)?;
    if t > SEARCHED_FOR_STORAGE {
        return Ok(rounded);
    }
    let best = SpaceSearch::new(t, Among::All)?.finish();
    Ok(if best.degree() < rounded.degree() {
        best
    } else {
        rounded
    })
}
