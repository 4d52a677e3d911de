//! Three estimators that the thesis's is measured against.

use super::statistics::{mean_embeddings, ways};
use super::{Bits, Problem};
use crate::{Observer, Symbol};

impl Problem {
    /// For each candidate, minus the squared error of its prediction of the mean trace.
    #[must_use]
    pub fn mean_scores(&self, traces: &[Bits]) -> Vec<f64> {
        let observed = mean_embeddings(self.candidates[0].len(), traces, &[1], 0.0);
        let score = |word: &Bits| {
            let predicted = self.channel.profile(word, &[1]);
            let errors = predicted.iter().zip(&observed).map(|(a, b)| a - b);
            -errors.map(|error| error * error).sum::<f64>()
        };
        self.candidates.iter().map(score).collect()
    }

    /// For each candidate, the logarithm of the number of ways in which it gives all of `traces`:
    /// −∞ if it cannot give one of them. The likelihood is that number times a constant.
    #[must_use]
    pub fn log_likelihoods(&self, traces: &[Bits]) -> Vec<f64> {
        let score = |word: &Bits| {
            let add = |sum: f64, trace: &Bits| {
                Some(sum + ways(word, trace).ln()).filter(|sum| sum.is_finite())
            };
            traces
                .iter()
                .try_fold(0.0, add)
                .unwrap_or(f64::NEG_INFINITY)
        };
        self.candidates.iter().map(score).collect()
    }
}

/// One vote of bitwise majority alignment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ballot {
    /// Where each trace has got to.
    pub pointers: Vec<usize>,
    /// The traces that show 0 there, and 1.
    pub votes: [usize; 2],
}

/// `n` bits, each the majority of the bits under the traces' pointers, and 0 on a tie. A trace that
/// agrees moves on; one that does not is taken to have lost the bit, and waits.
///
/// If it `looks_ahead`, a trace that matches the others one place later skips a bit instead.
pub fn majority(
    n: usize,
    traces: &[Bits],
    looks_ahead: bool,
    observer: &mut impl Observer<Ballot>,
) -> Bits {
    let mut pointers = vec![0; traces.len()];
    let vote = |_| {
        let rests: Vec<&[Symbol]> = traces
            .iter()
            .zip(&pointers)
            .map(|(trace, &at)| &trace[at..])
            .collect();
        let (votes, winner) = tally(&rests, 0);
        observer.see(|| Ballot {
            pointers: pointers.clone(),
            votes,
        });
        let agrees = |rest: &&[Symbol]| rest.first() == Some(&winner);
        let agreeing: Vec<_> = rests.iter().copied().filter(agrees).collect();
        let expected = looks_ahead.then(|| [0, 1, 2].map(|offset| tally(&agreeing, offset).1));
        for (rest, at) in rests.iter().zip(&mut pointers) {
            let is_late =
                |next: [Symbol; 3]| !rest.starts_with(&next[1..]) && rest.get(1..4) == Some(&next);
            *at += if agrees(rest) {
                1
            } else {
                2 * usize::from(expected.is_some_and(is_late))
            };
        }
        winner
    };
    (0..n).map(vote).collect()
}

/// The votes for 0 and for 1 at a place, and the winner.
fn tally(rests: &[&[Symbol]], place: usize) -> ([usize; 2], Symbol) {
    let votes = [0, 1].map(|bit| {
        rests
            .iter()
            .filter(|rest| rest.get(place) == Some(&bit))
            .count()
    });
    (votes, (votes[1] > votes[0]).into())
}
