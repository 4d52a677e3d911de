//! Lattice colourings of the plane and of [`space`], and how well they spread a cluster over
//! their colours.
//!
//! A colouring has *strength* t with r *repetitions* when no connected cluster of t cells holds
//! r + 1 cells of one colour. Its *degree* is its number of colours. The sources are Blaum, Bruck
//! and Vardy (1998) and Etzion and Vardy (2002).

mod basis;
mod bounds;
mod colouring;
mod constructions;
mod cover;
mod dispersion;
mod growth;
mod model;
mod published;
mod search;
pub mod space;
mod strength;
mod tables;

pub use basis::Lattice;
pub use bounds::{Bound, Scope, best_bound, bounds, degree_floor, sphere_size};
pub use colouring::{Colouring, Inspection};
pub use constructions::{Construction, constructions, is_construction};
pub use cover::{cover, patches};
pub use dispersion::{MAX_POINTS, Tree, dispersion, smallest_tree};
pub use model::{Model, Point};
pub use published::{Scheme, Source, published};
pub use search::{Search, Trial, Verdict};
pub use strength::{REPETITIONS, Strength};

/// The cluster sizes that lattices are offered for.
pub const STRENGTHS: std::ops::RangeInclusive<usize> = 1..=1024;
