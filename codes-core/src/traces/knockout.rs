//! The test of Section 7.3 between two candidates, and a knockout of such tests.
//!
//! The proof looks at the marker's bits at any places of a trace. Only neighbouring places are
//! tried here, which runs but loses the guarantee.

use std::collections::BTreeMap;

use super::statistics::{embeddings, mean_embeddings, moment};
use super::{Bits, Method, Problem, TIE, best};
use crate::{Observer, Symbol};

/// The one number that a duel measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// The share of traces that show the marker from this place on.
    Window(usize),
    /// The moment of this order of the marker's indicator vector.
    Moment(usize),
}

/// One match of the knockout.
#[derive(Clone, Debug, PartialEq)]
pub struct Duel {
    /// The champion and the challenger, as places among the candidates.
    pub rivals: [usize; 2],
    /// Where they first differ.
    pub split: usize,
    /// A short word that just one of them has there.
    pub marker: Bits,
    /// What is measured.
    pub test: Test,
    /// What each of them predicts.
    pub predictions: [f64; 2],
    /// What the traces give.
    pub observed: f64,
}

impl Duel {
    /// The candidate whose prediction is nearer; the champion on a tie.
    #[must_use]
    pub fn winner(&self) -> usize {
        let [champion, challenger] = self.predictions.map(|value| (value - self.observed).abs());
        let gap = (self.predictions[0] - self.predictions[1]).abs();
        self.rivals[usize::from(challenger < champion - TIE * gap)]
    }
}

impl Problem {
    /// The candidate that is left when each in turn has met the champion. The duels are by
    /// moments for [`Method::Moment`], and otherwise by windows.
    pub fn knockout(
        &self,
        method: Method,
        traces: &[Bits],
        observer: &mut impl Observer<Duel>,
    ) -> usize {
        // Few markers are ever used, so the traces are gone through only once for each.
        let mut seen = BTreeMap::new();
        let mut champion = 0;
        for challenger in 1..self.candidates.len() {
            let duel = self.duel([champion, challenger], method, traces, &mut seen);
            champion = duel.winner();
            observer.see(|| duel);
        }
        champion
    }

    /// What one trace gives in a duel. The mean of these is [`Duel::observed`].
    #[must_use]
    pub fn measure(&self, duel: &Duel, trace: &[Symbol]) -> f64 {
        let sums = embeddings(trace, &duel.marker, self.weight(duel.test));
        self.read(duel.test, &duel.marker, &sums)
    }

    fn duel(
        &self,
        rivals: [usize; 2],
        method: Method,
        traces: &[Bits],
        seen: &mut BTreeMap<Bits, Vec<f64>>,
    ) -> Duel {
        let words = rivals.map(|rival| &self.candidates[rival]);
        let n = words[0].len();
        let split = (0..n).find(|&at| words[0][at] != words[1][at]).unwrap_or(0);
        let marker = marker(&words[0][..split], self.ell);
        let (test, predictions) = if method == Method::Moment {
            let indicators = words.map(|word| embeddings(word, &marker, 0.0));
            let moments = |order| [0, 1].map(|side| moment(&indicators[side], order));
            // Moments of indicator vectors are whole numbers.
            let differ = |&order: &usize| (moments(order)[0] - moments(order)[1]).abs() > 0.5;
            let order = (0..n).find(differ).unwrap_or(0);
            (Test::Moment(order), moments(order))
        } else {
            let [first, second] = words.map(|word| self.channel.profile(word, &marker));
            let gaps: Vec<f64> = first
                .iter()
                .zip(&second)
                .map(|(a, b)| (a - b).abs())
                .collect();
            let place = best(&gaps);
            (Test::Window(place), [first[place], second[place]])
        };
        let means = seen
            .entry(marker.clone())
            .or_insert_with(|| mean_embeddings(n, traces, &marker, self.weight(test)));
        let observed = self.read(test, &marker, means);
        Duel {
            rivals,
            split,
            marker,
            test,
            predictions,
            observed,
        }
    }

    fn weight(&self, test: Test) -> f64 {
        match test {
            Test::Window(_) => 0.0,
            Test::Moment(_) => self.channel.cancelling_weight(),
        }
    }

    fn read(&self, test: Test, marker: &[Symbol], sums: &[f64]) -> f64 {
        match test {
            Test::Window(place) => sums.get(place).copied().unwrap_or(0.0),
            Test::Moment(order) => self.channel.gain(marker, order) * moment(sums, order),
        }
    }
}

/// The end of what two words have in `common`, and a last bit that keeps it from overlapping itself
/// much. If they have too little in common, it is a single 1.
fn marker(common: &[Symbol], ell: usize) -> Bits {
    let Some(start) = (common.len() + 1).checked_sub(ell) else {
        return vec![1];
    };
    let mut marker = [&common[start..], &[0]].concat();
    let has_period = |period: usize| marker[period..] == marker[..ell - period];
    marker[ell - 1] = (1..ell.div_ceil(2)).any(has_period).into();
    marker
}
