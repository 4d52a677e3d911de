//! Arithmetic modulo the small primes that size the arrays.

use std::ops::RangeInclusive;

use crate::{Error, Parameters, Result};

/// The least and the greatest p.
pub const RANGE: RangeInclusive<usize> = 5..=4099;

/// Whether `p` is a prime in [`RANGE`].
#[must_use]
pub fn is_size(p: usize) -> bool {
    RANGE.contains(&p) && (2..=p.isqrt()).all(|divisor| !p.is_multiple_of(divisor))
}

/// The number of different powers of `base` modulo `p`; 0 if `p` is no size or divides `base`.
#[must_use]
pub fn order(base: usize, p: usize) -> usize {
    if !is_size(p) {
        return 0;
    }
    let one = powers(base, p).skip(1).take(p).position(|power| power == 1);
    one.map_or(0, |before| before + 1)
}

/// Whether the powers of `base` run through all of 1, …, p − 1.
#[must_use]
pub fn is_primitive(base: usize, p: usize) -> bool {
    is_size(p) && order(base, p) == p - 1
}

/// 1, `base`, `base`², … modulo `p`.
pub(super) fn powers(base: usize, p: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(1), move |power| Some(power * (base % p) % p))
}

/// 1 / `value` modulo `p`.
pub(super) fn inverse(value: usize, p: usize) -> usize {
    // The least multiple of p that is one short of a multiple of `value`.
    let mut above_multiples = (0..value).map(|times| times * p + 1);
    let product = above_multiples.find(|product| product.is_multiple_of(value));
    product.map_or(0, |product| product / value % p)
}

/// `a` + `b` modulo `p` with no division, for a sum below 2p.
#[inline]
pub(super) fn add(a: usize, b: usize, p: usize) -> usize {
    (a + b).min((a + b).wrapping_sub(p))
}

/// Passes `p` through if it `suits`, and otherwise says what it must be and offers the nearest.
pub(super) fn check(p: usize, suits: fn(usize) -> bool, kind: &str) -> Result<usize> {
    if suits(Error::check_range("p", p, RANGE)?) {
        return Ok(p);
    }
    let mut outwards = (1..*RANGE.end()).flat_map(|gap| [p + gap, p.saturating_sub(gap)]);
    let nearest = outwards.find(|&other| suits(other)).unwrap_or(5);
    Err(Error::Impossible {
        reason: format!("p must be {kind}, not {p}; the nearest is {nearest}"),
        nearest: Parameters::new().with("p", nearest),
    })
}
