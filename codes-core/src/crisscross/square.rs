//! What the two codes on (p − 1) × (p − 1) arrays share: the message fills the first columns.

use super::BitArray;
use crate::{Decoded, Error, Result};

/// `message`, row by row, in the first `width` columns, and zeros in the rest.
pub fn lay_out(message: &[bool], side: usize, width: usize) -> Result<BitArray> {
    Error::check_message_length(message.len(), side * width, "bits")?;
    Ok(BitArray::from_fn(side, side, |[row, col]| {
        col < width && message[row * width + col]
    }))
}

/// A codeword with the message in its first `width` columns.
pub fn read(codeword: &BitArray, width: usize) -> Decoded {
    let rows = codeword.rows().iter();
    Decoded {
        message: rows.flat_map(|row| row.iter().take(width)).collect(),
        word: codeword.to_word(),
    }
}

/// Accepts an array of this `side`.
pub fn check_side(array: &BitArray, side: usize) -> Result<()> {
    let [rows, cols] = array.shape();
    if [rows, cols] == [side; 2] {
        return Ok(());
    }
    Err(Error::Shape {
        expected: format!("{side} × {side} bits"),
        found: format!("{rows} × {cols}"),
    })
}

/// `received` with zeros where it is `erased`, if both have this `side`.
pub fn blank_erasures(received: &BitArray, erased: &BitArray, side: usize) -> Result<BitArray> {
    check_side(received, side)?;
    check_side(erased, side)?;
    let mut array = received.clone();
    erased.ones().for_each(|cell| array.set(cell, false));
    Ok(array)
}
