//! The redundancy that no code can avoid: Sima (2022), Theorem 8.5.2.
//!
//! With d slips exactly t apart, every head skips the same cell. That is an erasure, and the reads
//! need not tell which cell it was.

use super::Heads;

/// The fewest redundant bits on a track of `length` cells that survives `k` slips.
#[must_use]
pub fn least_redundancy(length: usize, k: usize, heads: Heads) -> f64 {
    let span = heads.span();
    let places = length.saturating_sub(span + 1) / (2 * span);
    let (mut ball, mut ways) = (1.0, 1.0);
    for hidden in 0..(k / (2 * heads.count())).min(places).min(64) {
        ways *= (places - hidden) as f64 / (hidden + 1) as f64;
        ball += ways;
    }
    f64::log2(ball)
}
