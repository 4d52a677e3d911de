//! Bits as symbols whose neighbours always differ: each digit in base q − 1 is a step that is not 0.

use crate::{Symbol, bits};

const LIMB_BITS: usize = 16;

/// The bits that `count` symbols below `q` hold.
pub fn capacity(count: usize, q: usize) -> usize {
    (count as f64 * ((q - 1) as f64).log2()) as usize
}

/// `count` symbols for [`capacity`] bits, which are read as one integer, high bit first.
pub fn to_symbols(message: &[bool], count: usize, q: usize) -> Vec<Symbol> {
    let padding = vec![false; message.len().next_multiple_of(LIMB_BITS) - message.len()];
    let limbs = bits::to_symbols(&[&padding, message].concat(), LIMB_BITS);
    let mut symbol = 0;
    let step = |digit: Symbol| {
        symbol = (symbol + digit + 1) % q as Symbol;
        symbol
    };
    let digits = rebase(&limbs, 1 << LIMB_BITS, q - 1, count);
    digits.into_iter().map(step).collect()
}

/// The inverse of [`to_symbols`]. Other symbols give bits that do not lead back to them.
pub fn to_bits(symbols: &[Symbol], q: usize) -> Vec<bool> {
    let before = std::iter::once(&0).chain(symbols);
    let digit =
        |(&symbol, &before): (&Symbol, &Symbol)| (symbol + q as Symbol - 1 - before) % q as Symbol;
    let mut digits: Vec<Symbol> = symbols.iter().zip(before).map(digit).collect();
    digits.reverse();
    let length = capacity(symbols.len(), q);
    let mut limbs = rebase(&digits, q - 1, 1 << LIMB_BITS, length.div_ceil(LIMB_BITS));
    limbs.reverse();
    bits::from_symbols(&limbs, LIMB_BITS).split_off(LIMB_BITS * limbs.len() - length)
}

/// The lowest `count` digits in base `to`, lowest first, of a number given highest digit first.
fn rebase(digits: &[Symbol], from: usize, to: usize, count: usize) -> Vec<Symbol> {
    let mut converted = vec![0; count];
    for &digit in digits {
        let mut carry = usize::from(digit);
        for place in &mut converted {
            carry += usize::from(*place) * from;
            (*place, carry) = ((carry % to) as Symbol, carry / to);
        }
    }
    converted
}
