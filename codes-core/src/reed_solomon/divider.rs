//! Long division by the generator, eight symbols at a step, in a field of at most 256 elements.
//!
//! What eight leading symbols add to those after them is linear in their 64 bits. So it is the sum
//! of sixteen table rows, one for each half of a symbol.

use crate::block::{BYTES, Block};
use crate::{Field, Symbol};

/// The symbols divided out in one step.
const STRIDE: usize = 8;

/// A word, the zeros before it that complete the first step, and the rest of the last block.
const ROOM: usize = 255 + STRIDE + BYTES;

/// For each place in a step, the rows for the low half of its symbol and for the high half.
type Band = [[[Block; 16]; 2]; STRIDE];

/// 8 KB for every 32 check symbols.
#[derive(Debug)]
pub struct Divider {
    checks: usize,
    /// Each holds one block of every row.
    bands: Vec<Band>,
}

impl Divider {
    /// For a monic `generator`, highest power first.
    pub fn new(field: &Field, generator: &[Symbol]) -> Self {
        let checks = generator.len() - 1;
        let mut bands = vec![Band::default(); checks.div_ceil(BYTES)];
        // A power of x modulo the generator, from x^checks for the last place upwards.
        let mut power = generator[1..].to_vec();
        for place in (0..STRIDE).rev() {
            for (band, coefficients) in bands.iter_mut().zip(power.chunks(BYTES)) {
                for bit in 0..8 {
                    let mut bytes = [0; BYTES];
                    for (byte, &coefficient) in bytes.iter_mut().zip(coefficients) {
                        *byte = field.multiply(coefficient, 1 << bit) as u8;
                    }
                    let (rows, known) = (&mut band[place][bit / 4], 1 << (bit % 4));
                    for lower_bits in 0..known {
                        rows[known + lower_bits] = rows[lower_bits];
                        rows[known + lower_bits] ^= Block::read(&bytes);
                    }
                }
            }
            let overflow = power.remove(0);
            power.push(0);
            field.add_multiple(&mut power, overflow, &generator[1..]);
        }
        Self { checks, bands }
    }

    /// For each symbol, the first block of its product with the generator, less the leading term.
    pub fn multiples(&self) -> [Block; 256] {
        let [low, high] = &self.bands[0][STRIDE - 1];
        std::array::from_fn(|symbol| {
            let mut multiple = low[symbol % 16];
            multiple ^= high[symbol / 16];
            multiple
        })
    }

    /// Replaces the check symbols at the end of `word` by its remainder, and returns them.
    pub fn divide<'a>(&self, word: &'a mut [u8]) -> &'a mut [u8] {
        let k = word.len() - self.checks;
        let end = k.next_multiple_of(STRIDE);
        let mut dividend = [0; ROOM];
        dividend[end - k..][..word.len()].copy_from_slice(word);
        for step in 0..end / STRIDE {
            let (done, rest) = dividend.split_at_mut(STRIDE * (step + 1));
            let leading = done.last_chunk().copied().map_or(0, u64::from_le_bytes);
            for (band, bytes) in self.bands.iter().zip(rest.as_chunks_mut().0) {
                let (mut sum, mut symbols) = (Block::default(), leading);
                for [low, high] in band {
                    sum ^= low[symbols as usize & 15];
                    sum ^= high[symbols as usize >> 4 & 15];
                    symbols >>= 8;
                }
                sum.add_to(bytes);
            }
        }
        let remainder = &mut word[k..];
        remainder.copy_from_slice(&dividend[end..][..self.checks]);
        remainder
    }
}
