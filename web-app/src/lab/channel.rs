//! A kind of random damage, which is all that a lab supplies for its trials.

use super::Control;

#[derive(Clone)]
pub struct Channel {
    /// Its name in links.
    pub id: &'static str,
    pub name: &'static str,
    /// What its strength counts, for the chart's axis.
    pub unit: &'static str,
    /// The strengths of a sweep, rising.
    pub strengths: Vec<f64>,
    /// Up to this strength the code promises never to fail.
    pub guaranteed: Option<f64>,
    /// A name, and a probability of failure for each strength.
    pub prediction: Option<(&'static str, Vec<f64>)>,
    /// The lab's parameter whose place the strength takes; may be empty.
    pub swept: &'static str,
    /// For the parameters that only this channel reads.
    pub controls: Vec<Control>,
}

impl Channel {
    pub fn new(
        id: &'static str,
        name: &'static str,
        unit: &'static str,
        strengths: Vec<f64>,
    ) -> Self {
        Self {
            id,
            name,
            unit,
            strengths,
            guaranteed: None,
            prediction: None,
            swept: "",
            controls: Vec::new(),
        }
    }

    pub fn sweeping(self, swept: &'static str) -> Self {
        Self { swept, ..self }
    }

    /// A channel whose strength is a count, swept from 1 to `most` and safe up to `guaranteed`.
    pub fn counting(
        id: &'static str,
        name: &'static str,
        unit: &'static str,
        guaranteed: usize,
        most: usize,
    ) -> Self {
        const MOST_STRENGTHS: usize = 24;
        let spread = (1..=most)
            .rev()
            .step_by(most.div_ceil(MOST_STRENGTHS).max(1));
        let edge = [guaranteed, guaranteed + 1]
            .into_iter()
            .filter(|count| (1..=most).contains(count));
        let mut counts: Vec<usize> = spread.chain(edge).collect();
        counts.sort_unstable();
        counts.dedup();
        Self {
            guaranteed: (guaranteed > 0).then_some(guaranteed as f64),
            ..Self::new(
                id,
                name,
                unit,
                counts.into_iter().map(|count| count as f64).collect(),
            )
        }
    }

    /// Adds a bound on the probability of failure, or its exact value.
    pub fn predicted(self, name: &'static str, failure: impl Fn(f64) -> f64) -> Self {
        let values = self
            .strengths
            .iter()
            .map(|&strength| failure(strength))
            .collect();
        Self {
            prediction: Some((name, values)),
            ..self
        }
    }
}

/// What a guarantee adds while the damage of an opened trial overrides a slider.
pub fn set_by_trial(is_set: bool, what: &str) -> String {
    if is_set {
        format!(" A trial has set {what}; **Reset** gives it back to the sliders.")
    } else {
        String::new()
    }
}
