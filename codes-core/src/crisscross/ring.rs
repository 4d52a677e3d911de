//! Rings of p bits: polynomials in α, where αᵖ = 1, so that multiplying by α turns the ring.
//!
//! The codes work modulo 1 + α + … + αᵖ⁻¹, where a ring and its complement are the same element.
//! That is a field when 2 is primitive modulo p.

use std::ops::AddAssign;

use serde::Serialize;

use super::{BitArray, BitRow, primes};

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

    /// Bit t is the parity of the cells with i + `slope`·j ≡ t, in an array of side p − 1.
    pub(super) fn of_lines(array: &BitArray, slope: usize) -> Self {
        // The same line is j + i/slope ≡ t/slope, so whole rows can be turned and added.
        let p = array.rows().len() + 1;
        let (mut sum, stride) = (Self::zero(p), primes::inverse(slope, p));
        for (i, row) in array.rows().iter().enumerate() {
            sum.0.add_rotated(row, i * stride % p);
        }
        sum.spread(slope)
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
        let mut ring = Self::zero(self.p());
        for place in self.0.ones() {
            ring.0.add(place * factor % self.p(), true);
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
