//! The sum of many long rows, each moved up by its own number of places and wrapped round.
//!
//! Moving by whole bytes only changes an address. So the rows are added into eight sums, one for
//! each number of odd bits, and only those sums are shifted and wrapped.

use super::BitRow;
use crate::block::Block;

pub struct RotatedSum {
    len: usize,
    /// Each is twice as long as the result, since nothing has wrapped yet.
    by_odd_bits: [Vec<u8>; 8],
}

impl RotatedSum {
    /// A sum of `len` zeros.
    pub fn new(len: usize) -> Self {
        Self {
            len,
            by_odd_bits: std::array::from_fn(|_| vec![0; 16 * len.div_ceil(64)]),
        }
    }

    /// As [`BitRow::add_rotated`].
    pub fn add(&mut self, row: &BitRow, by: usize) {
        let bytes = &mut self.by_odd_bits[by % 8][by / 8..][..8 * row.words().len()];
        let ((sums, last_sums), (blocks, last_words)) =
            (bytes.as_chunks_mut(), row.words().as_chunks());
        for (sum, &block) in sums.iter_mut().zip(blocks) {
            Block(block).add_to(sum);
        }
        for (sum, word) in last_sums.as_chunks_mut().0.iter_mut().zip(last_words) {
            *sum = (u64::from_le_bytes(*sum) ^ word).to_le_bytes();
        }
    }

    pub fn finish(&self) -> BitRow {
        let mut total = BitRow::zeros(self.len);
        for (odd_bits, bytes) in self.by_odd_bits.iter().enumerate() {
            total.add_rotated(&BitRow::from_bytes(bytes), odd_bits);
        }
        total
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Random;

    proptest! {
        #[test]
        fn agrees_with_turning_each_row(len in 9_usize..700, seed: u32) {
            let mut random = Random::new(seed);
            let (mut tuned, mut plain) = (RotatedSum::new(len), BitRow::zeros(len));
            for by in [0, len - 1].into_iter().chain(random.distinct(20, len)) {
                let row = BitRow::from_fn(len - 1, |_| random.coin());
                tuned.add(&row, by);
                plain.add_rotated(&row, by);
            }
            prop_assert_eq!(tuned.finish(), plain);
        }
    }
}
