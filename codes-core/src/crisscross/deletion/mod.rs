//! Criss-cross deletion and insertion codes (Bitar, Welter, Smagloy, Wachter-Zeh and Yaakobi, 2021).
//!
//! An n × n array loses or gains a row and a column at unknown places. A strip U along the top gives
//! each column a symbol, and a strip V down the right each row; both are Tenengolts words with
//! unequal neighbours, so they find the places, and parities restore what was there.
//!
//! As printed, two codewords can be damaged into the same array. Three repairs prevent that:
//!
//! - R1: the last two rows differ in at least two of V's columns.
//! - R2: the marker of [`Construction`] ends in 0.
//! - R3: [`Explicit`] never swaps its markers, and stores its syndromes so that they differ from A.

pub mod ball;
mod construction;
mod decoder;
mod digits;
mod explicit;
mod layout;
mod step;
mod strip;

pub use construction::{Construction, Rule};
pub use explicit::Explicit;
pub use layout::{Layout, Role};
pub use step::{Failure, MarkerReading, Step, StripReading};

use super::{Axis, BitArray};
use crate::single_deletion::Change;
use crate::{Observer, Result, Symbol};

/// The longest side of an array.
pub const MAX_N: usize = 1024;

/// What the one decoder needs to know of either code.
pub trait DeletionCode {
    /// The size of the array and of its strips.
    fn layout(&self) -> Layout;

    /// Whether `array` is a codeword.
    fn contains(&self, array: &BitArray) -> bool;

    /// What a cell of a codeword is for.
    fn role(&self, cell: [usize; 2]) -> Role;

    /// What the columns that may be the marker say about a lost or gained row. There are none when
    /// the marker itself is the lost column.
    fn read_markers(&self, received: &BitArray, changes: [Change; 2]) -> Vec<MarkerReading>;

    /// The symbols that U gives the columns of `array`, or V its rows.
    fn strip(&self, array: &BitArray, axis: Axis) -> Vec<Symbol>;

    /// Repairs a strip that has lost or gained a symbol.
    fn repair_strip(&self, axis: Axis, received: Vec<Symbol>) -> StripReading;

    /// Undoes the loss or gain of a row, of a column, or of one of each, in time O(n²).
    ///
    /// # Errors
    /// When a side is off by more than one, or no codeword is found.
    fn decode(&self, received: &BitArray, observer: &mut impl Observer<Step>) -> Result<BitArray>
    where
        Self: Sized,
    {
        decoder::decode(self, received, observer)
    }
}
