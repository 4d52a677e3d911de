//! What a set can hold, and what correcting flips must and need cost (Sima, 2022, Section 5.4).

use super::{Metric, Settings};

impl Settings {
    /// log₂ C(2^L, M): the bits that a set of this size holds when nothing is corrected.
    #[must_use]
    pub fn capacity(&self) -> f64 {
        let length = self.length as f64;
        let choice = |taken: usize| {
            let taken = taken as f64;
            length + (1.0 - taken * (-length).exp2()).log2() - (taken + 1.0).log2()
        };
        (0..self.strings).map(choice).sum()
    }

    /// The redundancy that every code for so many flips has at least, where the proof applies.
    #[must_use]
    pub fn least_redundancy(&self) -> Option<f64> {
        let [m, l, k] = [self.strings, self.length, self.errors].map(|value| value as f64);
        // So many single flips, at least, lead out of the set.
        let edges = m * (l - m.log2());
        if self.kind.metric() == Metric::Indels || edges < k {
            return None;
        }
        if self.errors == 1 {
            return Some(edges.log2());
        }
        let overlap = k * k * m * l * l / (edges * edges);
        let choice = |taken: usize| ((edges - taken as f64) / (taken + 1) as f64 / k).log2();
        let bound = (1.0 - overlap).log2() + (0..self.errors).map(choice).sum::<f64>();
        (overlap < 1.0).then_some(bound.max(0.0))
    }

    /// 2K log₂ ML + 2: some code for so many flips has no more redundancy (Theorem 5.4.1).
    #[must_use]
    pub fn attainable_redundancy(&self) -> Option<f64> {
        let bound = 2.0 * self.errors as f64 * (self.written_bits() as f64).log2() + 2.0;
        (self.kind.metric() == Metric::Flips).then_some(bound)
    }
}
