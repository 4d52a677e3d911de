//! Messages as bits. Symbols take their bits high first.

use crate::{Error, Result, Symbol};

/// Reads a string of `0` and `1`.
///
/// # Errors
/// At the first other character.
pub fn parse(text: &str) -> Result<Vec<bool>> {
    let read = |(place, character)| match character {
        '0' => Ok(false),
        '1' => Ok(true),
        other => Err(Error::unreadable(
            format!("bit {place} of the message"),
            other.encode_utf8(&mut [0; 4]),
            "0 or 1",
        )),
    };
    text.chars().enumerate().map(read).collect()
}

/// Writes bits as `0` and `1`.
#[must_use]
pub fn to_text(bits: &[bool]) -> String {
    bits.iter()
        .map(|&bit| if bit { '1' } else { '0' })
        .collect()
}

/// The low `width` bits of each symbol, for a `width` from 1 to 16.
#[must_use]
pub fn from_symbols<S: Copy + Into<Symbol>>(symbols: &[S], width: usize) -> Vec<bool> {
    let places = (0..width.min(16)).rev();
    symbols
        .iter()
        .flat_map(|&symbol| {
            places
                .clone()
                .map(move |place| symbol.into() >> place & 1 == 1)
        })
        .collect()
}

/// Groups bits into symbols of `width` bits, from 1 to 16. Zeros complete the last one.
#[must_use]
pub fn to_symbols(bits: &[bool], width: usize) -> Vec<Symbol> {
    let width = width.clamp(1, 16);
    let pack = |group: &[bool]| {
        let value = group
            .iter()
            .fold(0, |value, &bit| value << 1 | Symbol::from(bit));
        value << (width - group.len())
    };
    bits.chunks(width).map(pack).collect()
}

/// Groups bits into bytes. Zeros complete the last one.
#[must_use]
pub fn to_bytes(bits: &[bool]) -> Vec<u8> {
    to_symbols(bits, 8)
        .into_iter()
        .map(|byte| byte as u8)
        .collect()
}
