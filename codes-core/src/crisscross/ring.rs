//! Rings of p bits: polynomials in α, where αᵖ = 1, so that multiplying by α turns the ring.
//!
//! The codes work modulo 1 + α + … + αᵖ⁻¹, where a ring and its complement are the same element.
//! That is a field when 2 is primitive modulo p.

use std::ops::{AddAssign, Range};

use serde::Serialize;

use super::rotated_sum::RotatedSum;
use super::{BitArray, BitRow, primes};

/// Below this, eight sums cost more than they save.
const FEWEST_BITS_FOR_BLOCKS: usize = 64;

/// Bit i is the coefficient of αⁱ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Ring(BitRow);

impl Ring {
    /// The p bits.
    #[must_use]
    pub fn bits(&self) -> &BitRow {
        &self.0
    }

    /// Whether all bits are equal, which makes it the element 0.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.0.weight().is_multiple_of(self.p())
    }

    /// The p − 1 bits that stand for it in an array: the ring or its complement, whichever ends in
    /// the imaginary 0.
    #[must_use]
    pub fn reduced(&self) -> BitRow {
        let mut bits = self.0.resized(self.p() - 1);
        if self.0.get(self.p() - 1) {
            bits.invert();
        }
        bits
    }

    pub(super) fn zero(p: usize) -> Self {
        Self(BitRow::zeros(p))
    }

    /// α to this `power`.
    pub(super) fn unit(p: usize, power: usize) -> Self {
        let mut ring = Self::zero(p);
        ring.0.add(power % p, true);
        ring
    }

    pub(super) fn from_reduced(bits: &BitRow) -> Self {
        Self(bits.resized(bits.len() + 1))
    }

    /// For each slope, bit t is the parity of the cells with i + slope·j ≡ t, in an array of side
    /// p − 1.
    pub(super) fn of_lines<const N: usize>(array: &BitArray, slopes: [usize; N]) -> [Self; N] {
        // The same line is j + i/slope ≡ t/slope, so whole rows can be turned and added.
        let [rows, cols] = array.shape();
        let p = rows + 1;
        let strides = slopes.map(|slope| primes::inverse(slope, p));
        if p < FEWEST_BITS_FOR_BLOCKS || cols != rows {
            return std::array::from_fn(|at| {
                let mut sum = Self::zero(p);
                for (i, row) in array.rows().iter().enumerate() {
                    sum.0.add_rotated(row, i * strides[at] % p);
                }
                sum.spread(slopes[at])
            });
        }
        // Every slope takes a row while it is in the cache.
        let mut sums = strides.map(|stride| (RotatedSum::new(p), stride, 0));
        for row in array.rows() {
            for (sum, stride, by) in &mut sums {
                sum.add(row, *by);
                *by = primes::add(*by, *stride, p);
            }
        }
        std::array::from_fn(|at| Self(sums[at].0.finish()).spread(slopes[at]))
    }

    /// The first of `counts` for which this ring, turned so often by `stride` < p, is `other`.
    pub(super) fn first_match(
        &self,
        other: &Self,
        stride: usize,
        counts: Range<usize>,
    ) -> Option<usize> {
        // Nearly every turn fails within 64 bits, if they begin where `other` changes.
        let p = self.p();
        let change = (1..p).find(|&at| other.0.get(at) != other.0.get(0));
        let start = change.map_or(0, |at| at - 1);
        let (own, sample) = (self.0.doubled(), other.0.doubled().window(start as isize));
        let mask = u64::MAX >> 64_usize.saturating_sub(p);
        let mut source = (start + (p - stride) * counts.start) % p;
        for count in counts {
            let is_likely = (own.window(source as isize) ^ sample) & mask == 0;
            if is_likely && self.turned(stride * count) == *other {
                return Some(count);
            }
            source = primes::add(source, p - stride, p);
        }
        None
    }

    pub(super) fn p(&self) -> usize {
        self.0.len()
    }

    /// Times α to the power `by`.
    pub(super) fn turned(&self, by: usize) -> Self {
        let mut ring = Self::zero(self.p());
        ring.add_turned(self, by);
        ring
    }

    /// Divided by α to the power `by`.
    pub(super) fn turned_back(&self, by: usize) -> Self {
        self.turned(self.p() - by % self.p())
    }

    pub(super) fn add_turned(&mut self, other: &Self, by: usize) {
        self.0.add_rotated(&other.0, by % other.p());
    }

    /// With α replaced by α to the power `factor`. A factor of 2 squares it.
    pub(super) fn spread(&self, factor: usize) -> Self {
        if factor == 1 {
            return self.clone();
        }
        let p = self.p();
        let (mut ring, stride, mut target) = (Self::zero(p), factor % p, 0);
        for place in 0..p {
            ring.0.add(target, self.0.get(place));
            target = primes::add(target, stride, p);
        }
        ring
    }

    /// Raised to the power 2^`times`.
    pub(super) fn squared(&self, times: usize) -> Self {
        self.spread(primes::powers(2, self.p()).nth(times).unwrap_or(1))
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut product = Self::zero(self.p());
        for place in self.0.ones() {
            product.add_turned(other, place);
        }
        product
    }

    /// Divided by 1 + α^`shift`, one bit after another (Blaum and Roth, 1993).
    pub(super) fn over_one_plus(&self, shift: usize) -> Self {
        // Every multiple of 1 + α^shift is even, so of the ring and its complement take that one.
        let (p, is_odd) = (self.p(), self.0.is_odd());
        let (mut quotient, mut place, mut bit) = (Self::zero(p), p - 1, false);
        for _ in 1..p {
            place = (place + shift) % p;
            bit ^= self.0.get(place) != is_odd;
            quotient.0.add(place, bit);
        }
        quotient
    }

    /// The inverse in the field, as the power 2ᵖ⁻¹ − 2 (Itoh and Tsujii, 1988).
    pub(super) fn inverse(&self) -> Self {
        let wanted = self.p() - 2;
        // `power` is this ring to the power 2^`ones` − 1.
        let (mut power, mut ones) = (self.clone(), 1);
        for place in (0..wanted.ilog2()).rev() {
            (power, ones) = (power.squared(ones).times(&power), 2 * ones);
            if wanted >> place & 1 == 1 {
                (power, ones) = (power.squared(1).times(self), ones + 1);
            }
        }
        power.squared(1)
    }
}

impl AddAssign<&Self> for Ring {
    #[expect(clippy::suspicious_op_assign_impl, reason = "XOR adds over GF(2)")]
    fn add_assign(&mut self, other: &Self) {
        self.0 ^= &other.0;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Random;

    proptest! {
        #[test]
        fn the_first_match_is_that_of_comparing_whole_rings(p in 5_usize..200, seed: u32) {
            let mut random = Random::new(seed);
            let density = [0.0, 0.02, 0.5, 0.98][random.below(4)];
            let ring = Ring(BitRow::from_fn(p, |_| random.chance(density)));
            let (other, stride) = (ring.turned(random.below(p)), random.below(p));
            let counts = random.below(p)..p;
            let plain = counts.clone().find(|count| ring.turned(stride * count) == other);
            prop_assert_eq!(ring.first_match(&other, stride, counts), plain);
        }
    }
}
