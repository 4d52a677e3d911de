//! What traces show of a marker, and what a word predicts that they will.

use super::Bits;
use crate::Symbol;

/// The deletion channel for words of one length.
#[derive(Clone, Debug)]
pub struct Channel {
    q: f64,
    /// For each place j, the chance that a bit there which survives lands at each place i ≤ j.
    landings: Vec<Vec<f64>>,
}

impl Channel {
    pub(super) fn new(n: usize, q: f64) -> Self {
        let mut landings = vec![vec![1.0]];
        for last in 0..n - 1 {
            let mut next = vec![0.0; last + 2];
            for (place, chance) in landings[last].iter().enumerate() {
                next[place] += chance * q;
                next[place + 1] += chance * (1.0 - q);
            }
            landings.push(next);
        }
        Self { q, landings }
    }

    /// For each place, the probability that a trace of `word` shows `marker` from there on.
    #[must_use]
    pub fn profile(&self, word: &[Symbol], marker: &[Symbol]) -> Vec<f64> {
        let survival = power(1.0 - self.q, marker.len());
        let mut profile = vec![0.0; word.len()];
        for (weight, landings) in embeddings(word, marker, self.q).iter().zip(&self.landings) {
            for (chance, landing) in profile.iter_mut().zip(landings) {
                *chance += survival * weight * landing;
            }
        }
        profile
    }

    /// The weight of a skipped bit that cancels, on average, the markers that deletions create.
    pub(super) fn cancelling_weight(&self) -> f64 {
        -self.q / (1.0 - self.q)
    }

    /// What scales a trace's moment up to the word's.
    pub(super) fn gain(&self, marker: &[Symbol], order: usize) -> f64 {
        1.0 / power(1.0 - self.q, marker.len() + order)
    }
}

/// For each place, the sum over the embeddings of `marker` that start there of `weight` to the
/// number of bits that they skip. With weight 0 it is the marker's indicator vector.
#[must_use]
pub fn embeddings(word: &[Symbol], marker: &[Symbol], weight: f64) -> Vec<f64> {
    let matches = |bit: &Symbol| f64::from(u8::from(Some(bit) == marker.last()));
    let mut sums: Vec<f64> = word.iter().map(matches).collect();
    for wanted in marker.iter().rev().skip(1) {
        let mut later = 0.0;
        for (sum, bit) in sums.iter_mut().zip(word).rev() {
            let own = std::mem::replace(sum, if bit == wanted { later } else { 0.0 });
            later = own + weight * later;
        }
    }
    sums
}

/// The mean over `traces` of their [`embeddings`], at each of `n` places.
#[must_use]
pub fn mean_embeddings(n: usize, traces: &[Bits], marker: &[Symbol], weight: f64) -> Vec<f64> {
    let mut totals = vec![0.0; n];
    for trace in traces {
        for (total, sum) in totals.iter_mut().zip(embeddings(trace, marker, weight)) {
            *total += sum;
        }
    }
    totals
        .iter()
        .map(|total| total / traces.len().max(1) as f64)
        .collect()
}

/// Σ C(j, `order`) · `vector[j]`.
#[must_use]
pub fn moment(vector: &[f64], order: usize) -> f64 {
    let (mut binomial, mut sum) = (1.0, 0.0);
    for (place, value) in vector.iter().enumerate().skip(order) {
        sum += binomial * value;
        binomial = binomial * (place + 1) as f64 / (place + 1 - order) as f64;
    }
    sum
}

/// The number of ways to delete bits of `word` and be left with `trace`.
#[must_use]
pub fn ways(word: &[Symbol], trace: &[Symbol]) -> f64 {
    let Some(lost) = word.len().checked_sub(trace.len()) else {
        return 0.0;
    };
    // For the trace so far, the ways that end with at most so many bits skipped.
    let mut ways = vec![1.0; lost + 1];
    for (place, bit) in trace.iter().enumerate() {
        let mut total = 0.0;
        for (count, own) in ways.iter_mut().zip(&word[place..]) {
            total += if own == bit { *count } else { 0.0 };
            *count = total;
        }
    }
    ways[lost]
}

/// Plain multiplication rounds alike on every machine, which `powi` does not promise.
fn power(base: f64, exponent: usize) -> f64 {
    std::iter::repeat_n(base, exponent).product()
}
