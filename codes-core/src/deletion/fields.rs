//! Numbers as fields of bits, most significant first, and words as bit planes.

use std::ops::Range;

use crate::Symbol;

/// ⌈log₂ `count`⌉: the bits for so many values.
pub fn lg(count: u64) -> usize {
    count.next_power_of_two().ilog2() as usize
}

pub fn write(value: u64, width: usize) -> impl Iterator<Item = Symbol> {
    (0..width)
        .rev()
        .map(move |place| (value >> place & 1) as Symbol)
}

pub fn read(bits: &[Symbol]) -> u64 {
    bits.iter()
        .fold(0, |value, &bit| value << 1 | u64::from(bit))
}

/// Reads one field off the front of `bits`.
pub fn take(bits: &mut &[Symbol], width: usize) -> u64 {
    read(bits.split_off(..width).unwrap_or_default())
}

/// Groups bits into symbols of `width`. Zeros complete the last.
pub fn group(bits: &[Symbol], width: usize) -> Vec<Symbol> {
    let pack = |chunk: &[Symbol]| (read(chunk) << (width - chunk.len())) as Symbol;
    bits.chunks(width).map(pack).collect()
}

pub fn ungroup(symbols: &[Symbol], width: usize) -> Vec<Symbol> {
    symbols
        .iter()
        .flat_map(|&symbol| write(symbol.into(), width))
        .collect()
}

pub fn to_bytes(bits: &[Symbol]) -> Vec<u8> {
    group(bits, 8).into_iter().map(|byte| byte as u8).collect()
}

pub fn from_bytes(bytes: &[u8]) -> Vec<Symbol> {
    bytes
        .iter()
        .flat_map(|&byte| write(byte.into(), 8))
        .collect()
}

/// The bit of each symbol that is worth 2^`place`.
pub fn plane(word: &[Symbol], place: usize) -> Vec<Symbol> {
    word.iter().map(|symbol| symbol >> place & 1).collect()
}

pub fn to_bools(bits: &[Symbol]) -> Vec<bool> {
    bits.iter().map(|&bit| bit == 1).collect()
}

pub fn from_bools(bits: &[bool]) -> Vec<Symbol> {
    bits.iter().map(|&bit| bit.into()).collect()
}

/// Where to read `part` of a word that had `sent` symbols and now has `received`.
///
/// The start stays and the end moves with the length. Whatever k edits did, and wherever, the
/// window is then within k edits of the part.
pub fn window(part: Range<usize>, sent: usize, received: usize) -> Range<usize> {
    let start = part.start.min(received);
    start
        ..(part.end + received)
            .saturating_sub(sent)
            .clamp(start, received)
}

pub fn bit_length(value: u128) -> usize {
    (u128::BITS - value.leading_zeros()) as usize
}
