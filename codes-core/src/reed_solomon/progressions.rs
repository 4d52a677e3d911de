//! A polynomial's values at consecutive powers of α, in a field of at most 256 elements.
//!
//! From one point to the next, the term c·xʲ is multiplied by αʲ. Whatever c is, its values are
//! thus a stretch of one of a few geometric progressions, which are stored and added in blocks.

use super::byte_field::ByteField;
use crate::Symbol;
use crate::block::{BYTES, Block};

/// The most values that can be asked for, in whole blocks.
pub const SPAN: usize = 256;

const GROUP: usize = 16;

/// About 2 KB for each power of x.
#[derive(Debug)]
pub struct Progressions {
    /// Each cycle of each ratio, continued for [`SPAN`] more terms.
    terms: Vec<u8>,
    /// For the ratios α, α², …, where each element but 0 first occurs.
    starts: Vec<[u32; 256]>,
}

impl Progressions {
    /// For polynomials up to this `degree`, which is below the `order` of α.
    pub fn new(field: &ByteField, order: usize, degree: usize) -> Self {
        const UNSEEN: u32 = u32::MAX;
        let (mut terms, mut starts) = (Vec::new(), vec![[UNSEEN; 256]; degree]);
        for (log_of_ratio, starts) in (1..).zip(&mut starts) {
            for first in 1..=order {
                let (cycle, mut term) = (terms.len(), first as Symbol);
                while starts[usize::from(term)] == UNSEEN {
                    starts[usize::from(term)] = terms.len() as u32;
                    terms.push(term as u8);
                    term = field.product(field.log(term), log_of_ratio);
                }
                if terms.len() > cycle {
                    for at in cycle..cycle + SPAN {
                        terms.push(terms[at]);
                    }
                }
            }
        }
        Self { terms, starts }
    }

    /// Writes the first `count` of the values at `x`, α·`x`, …. The polynomial has its lowest power
    /// first, and `x` is not 0.
    pub fn evaluate(
        &self,
        field: &ByteField,
        polynomial: &[Symbol],
        x: Symbol,
        count: usize,
        values: &mut [u8; SPAN],
    ) {
        let (&constant, higher) = polynomial.split_first().unwrap_or((&0, &[]));
        let blocks = &mut values.as_chunks_mut().0[..count.div_ceil(BYTES)];
        let constants = Block([u64::from_le_bytes([constant as u8; 8]); 4]);
        for block in &mut *blocks {
            constants.write(block);
        }
        let (log_of_x, mut log_of_power) = (field.log(x), 0);
        // Terms are taken in groups, so that a block of values is stored once for each group.
        for (coefficients, starts) in higher.chunks(GROUP).zip(self.starts.chunks(GROUP)) {
            let (mut stretches, mut used) = ([&[0; SPAN]; GROUP], 0);
            for (&coefficient, starts) in coefficients.iter().zip(starts) {
                log_of_power = field.log_of_product(log_of_power, log_of_x);
                let first = field.product(field.log(coefficient), log_of_power) as u8;
                // 0 starts past the end.
                let terms = self.terms.get(starts[usize::from(first)] as usize..);
                if let Some(stretch) = terms.and_then(<[u8]>::first_chunk) {
                    stretches[used] = stretch;
                    used += 1;
                }
            }
            for (index, block) in blocks.iter_mut().enumerate() {
                let mut sum = Block::default();
                for stretch in &stretches[..used] {
                    sum ^= Block::read(&stretch.as_chunks().0[index]);
                }
                sum.add_to(block);
            }
        }
    }
}
