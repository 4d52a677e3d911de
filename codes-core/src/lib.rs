#![doc = include_str!("../README.md")]
#![deny(missing_docs)]

pub mod binomial;
pub mod bits;
mod block;
pub mod catalog;
mod code;
pub mod crisscross;
pub mod deletion;
mod error;
mod field;
pub mod grid;
pub mod interleaved;
#[cfg(feature = "javascript")]
mod javascript;
pub mod lattice;
mod observer;
mod parameters;
pub mod parity;
pub mod pipeline;
pub mod product;
pub mod racetrack;
mod random;
pub mod reed_solomon;
pub mod sets;
pub mod single_deletion;
pub mod text;
pub mod traces;
pub mod weight;
pub mod word;

pub use code::{Code, Decoded};
pub use error::{Error, Result};
pub use field::Field;
pub use observer::{Observer, Record, Unobserved};
pub use parameters::Parameters;
pub use random::Random;
pub use word::{Symbol, Word};
