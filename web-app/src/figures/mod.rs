//! Pieces of pictures and formulas that labs share.

pub mod notation;
pub mod strips;
pub mod tree;
