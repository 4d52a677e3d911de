//! The binomial distribution, accurate far out in its tails.
//!
//! A tail is summed term by term. One minus the rest could not resolve anything below 10⁻¹⁶.

/// The probability of each number of successes, from 0 to `n`, in `n` tries of chance `p`.
#[must_use]
pub fn distribution(n: usize, p: f64) -> Vec<f64> {
    if !(p > 0.0 && p < 1.0) {
        let certain = if p >= 1.0 { n } else { 0 };
        return (0..=n).map(|k| f64::from(u8::from(k == certain))).collect();
    }
    // In logarithms, since the first term alone may be too small for a double.
    let odds = p.ln() - (-p).ln_1p();
    let mut logarithm = n as f64 * (-p).ln_1p();
    let term = |k: usize| {
        let value = logarithm.exp();
        logarithm += odds + ((n - k) as f64 / (k + 1) as f64).ln();
        value
    };
    (0..=n).map(term).collect()
}

/// The probability of more than `k` successes in `n` tries of chance `p`.
#[must_use]
pub fn tail_above(n: usize, p: f64, k: usize) -> f64 {
    distribution(n, p)
        .iter()
        .skip(k.saturating_add(1))
        .sum::<f64>()
        .clamp(0.0, 1.0)
}
