//! The labs, in the order of the menu. The build script makes the catalogue from these lines.
//!
//! A lab's id is its folder's name, with hyphens.

#![allow(
    clippy::unnecessary_wraps,
    reason = "every exercise is posed through one signature"
)]

pub mod hamming;
pub mod reed_solomon;
pub mod interleaving;
pub mod lattice;
pub mod lattice_3d;
pub mod crisscross_mds;
pub mod crisscross_deletion;
pub mod product;
pub mod weight;
pub mod deletion;
pub mod strand_sets;
pub mod dna_pipeline;
pub mod traces;
pub mod racetrack;
