//! The letters of DNA.

use crate::{Result, Symbol, Word, word};

/// 0 to 3 for A, C, G and T, so that a base and its partner add up to 3; or [`UNKNOWN`].
pub type Base = u8;

/// The N of a sequencer: a base is there, but it could not be told which.
pub const UNKNOWN: Base = 4;

/// The letter of a base, in ASCII.
#[must_use]
pub fn letter(base: Base) -> u8 {
    b"ACGTN"[usize::from(base.min(UNKNOWN))]
}

/// Bases as their letters.
#[must_use]
pub fn spell(bases: &[Base]) -> String {
    bases.iter().map(|&base| char::from(letter(base))).collect()
}

/// What the opposite strand of the helix reads.
#[must_use]
pub fn reverse_complement(bases: &[Base]) -> Vec<Base> {
    let partner = |&base: &Base| 3_u8.checked_sub(base).unwrap_or(UNKNOWN);
    bases.iter().rev().map(partner).collect()
}

/// A row for each sequence, erased where a base is unknown.
#[must_use]
pub fn to_word(sequences: &[Vec<Base>]) -> Word {
    let symbol = |&base: &Base| (base < UNKNOWN).then_some(Symbol::from(base));
    sequences
        .iter()
        .map(|bases| bases.iter().map(symbol).collect())
        .collect()
}

/// The sequence in each row.
///
/// # Errors
/// When a symbol is above 3.
pub fn from_word(word: &Word) -> Result<Vec<Vec<Base>>> {
    let base = |symbol: &Option<Symbol>| symbol.map_or(UNKNOWN, |symbol| symbol as Base);
    let read = |(row, symbols): (usize, &Vec<_>)| {
        word::check_symbols(row, symbols.iter().copied(), 3)?;
        Ok(symbols.iter().map(base).collect())
    };
    word.iter().enumerate().map(read).collect()
}
