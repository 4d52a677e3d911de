//! The count of outcomes at one strength, and how sure their rates are.

use crate::lab::Outcome;

/// A word that arrives intact counts as corrected.
pub const KINDS: [(Outcome, &str); 3] = [
    (Outcome::Corrected, "corrected"),
    (Outcome::GaveUp, "gave up"),
    (Outcome::Miscorrected, "miscorrected"),
];

#[derive(Clone, Default)]
pub struct Tally {
    pub trials: usize,
    miscorrected: usize,
    /// Each failing trial's number, from which it can be drawn again.
    pub failures: Vec<(u32, Outcome)>,
}

impl Tally {
    pub fn add(&mut self, trial: u32, outcome: Outcome) {
        self.trials += 1;
        self.miscorrected += usize::from(outcome == Outcome::Miscorrected);
        if matches!(outcome, Outcome::GaveUp | Outcome::Miscorrected) {
            self.failures.push((trial, outcome));
        }
    }

    pub fn count(&self, outcome: Outcome) -> usize {
        match outcome {
            Outcome::Intact | Outcome::Corrected => self.trials - self.failures.len(),
            Outcome::GaveUp => self.failures.len() - self.miscorrected,
            Outcome::Miscorrected => self.miscorrected,
        }
    }

    pub fn rate(&self, count: usize) -> f64 {
        count as f64 / self.trials.max(1) as f64
    }

    /// The 95% interval of Wilson (1927), which stays honest for a count of 0.
    pub fn interval(&self, count: usize) -> [f64; 2] {
        const Z: f64 = 1.96;
        let (trials, hits) = (self.trials as f64, count as f64);
        let spread = Z * (hits * (1.0 - self.rate(count)) + Z * Z / 4.0).sqrt();
        let [low, high] =
            [-spread, spread].map(|offset| (hits + Z * Z / 2.0 + offset) / (trials + Z * Z));
        [if count == 0 { 0.0 } else { low }, high.min(1.0)]
    }
}
