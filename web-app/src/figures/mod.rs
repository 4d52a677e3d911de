//! Pieces of pictures and formulas that labs share.

mod axis;
pub mod chart;
pub mod lines;
pub mod notation;
pub mod scoreboard;
pub mod strips;
pub mod tree;
pub mod vectors;
