//! Trace reconstruction near a known word (Sima, 2022, Chapter 7).
//!
//! A trace is a hidden word after each bit was deleted with probability q. The word is known to be
//! within k deletions and k insertions of a reference, which leaves a list of candidates. The
//! thesis tells any two of them apart by how often traces show a short marker; the other methods
//! are its rivals. Places count from 0 here.
//!
//! ```
//! use codes_core::Random;
//! use codes_core::traces::{Method, Problem, transmit};
//!
//! let (reference, hidden) = ([1, 0, 1, 1, 0, 0, 1, 0], [1, 1, 1, 0, 0, 1, 1, 0]);
//! let mut random = Random::new(1);
//! let traces: Vec<_> = (0..20).map(|_| transmit(&hidden, 0.1, &mut random)).collect();
//! let problem = Problem::new(&reference, 1, 0.1, 4)?;
//! assert_eq!(problem.estimate(Method::Likelihood, &traces), hidden);
//! # Ok::<(), codes_core::Error>(())
//! ```

mod knockout;
mod rivals;
pub mod statistics;

pub use knockout::{Duel, Test};
pub use rivals::{Ballot, majority};

use std::ops::RangeInclusive;

use crate::{Error, Parameters, Random, Result, Symbol, Unobserved, deletion, word};
use statistics::Channel;

/// A word or a trace: symbols 0 and 1.
pub type Bits = Vec<Symbol>;

/// A way to estimate the hidden word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// A knockout, by how often traces show the marker at one place.
    Window,
    /// A knockout, by an unbiased estimate of a moment of the marker's places.
    Moment,
    /// The candidate that best predicts the mean of the traces.
    Mean,
    /// Bitwise majority alignment (Batu and others, 2004), which needs no reference.
    Majority,
    /// The candidate under which the traces are likeliest.
    Likelihood,
}

impl Method {
    /// Each with its id.
    pub const ALL: [(&str, Self); 5] = [
        ("window", Self::Window),
        ("moment", Self::Moment),
        ("mean", Self::Mean),
        ("bma", Self::Majority),
        ("ml", Self::Likelihood),
    ];
}

/// All that an estimator knows besides the traces.
#[derive(Clone, Debug)]
pub struct Problem {
    candidates: Vec<Bits>,
    channel: Channel,
    ell: usize,
}

impl Problem {
    /// The values of k.
    pub const EDITS: RangeInclusive<usize> = 1..=2;
    /// The lengths of a marker.
    pub const MARKERS: RangeInclusive<usize> = 2..=24;
    /// The greatest q.
    pub const MAX_DELETION: f64 = 0.9;

    /// The lengths of word for which the candidates can be listed.
    #[must_use]
    pub fn lengths(k: usize) -> RangeInclusive<usize> {
        8..=if k < 2 { 48 } else { 20 }
    }

    /// The problem for words `k` edits from `reference`, with markers of `ell` bits.
    ///
    /// # Errors
    /// When a size or `q` is out of its range, or the reference is not binary.
    pub fn new(reference: &[Symbol], k: usize, q: f64, ell: usize) -> Result<Self> {
        Error::check_range("k", k, Self::EDITS)?;
        Error::check_range("n", reference.len(), Self::lengths(k))?;
        Error::check_range("ell", ell, Self::MARKERS)?;
        word::check_symbols(0, reference.iter().copied().map(Some), 1)?;
        if !(0.0..=Self::MAX_DELETION).contains(&q) {
            return Err(Error::Impossible {
                reason: format!("q must be from 0 to {}, not {q}", Self::MAX_DELETION),
                nearest: Parameters::new().with("q", Self::MAX_DELETION),
            });
        }
        Ok(Self {
            candidates: deletion::confusable(reference, k),
            channel: Channel::new(reference.len(), q),
            ell,
        })
    }

    /// The words that k deletions and k insertions make of the reference, in order.
    #[must_use]
    pub fn candidates(&self) -> &[Bits] {
        &self.candidates
    }

    /// The deletion channel.
    #[must_use]
    pub fn channel(&self) -> &Channel {
        &self.channel
    }

    /// The word that `method` makes of `traces`.
    #[must_use]
    pub fn estimate(&self, method: Method, traces: &[Bits]) -> Bits {
        let winner = match method {
            Method::Window | Method::Moment => self.knockout(method, traces, &mut Unobserved),
            Method::Mean => best(&self.mean_scores(traces)),
            Method::Likelihood => best(&self.log_likelihoods(traces)),
            Method::Majority => {
                return majority(self.candidates[0].len(), traces, false, &mut Unobserved);
            }
        };
        self.candidates[winner].clone()
    }

    /// Draws a reference of `n` bits, a hidden word among its candidates and the greatest of
    /// `counts` traces. For each count, says which of [`Method::ALL`] find the word from so many.
    ///
    /// # Errors
    /// As [`Problem::new`].
    pub fn race(
        n: usize,
        k: usize,
        q: f64,
        ell: usize,
        counts: &[usize],
        random: &mut Random,
    ) -> Result<Vec<[bool; 5]>> {
        Error::check_range("n", n, Self::lengths(k))?;
        let reference: Bits = (0..n).map(|_| random.coin().into()).collect();
        let problem = Self::new(&reference, k, q, ell)?;
        let hidden = &problem.candidates[random.below(problem.candidates.len())];
        let most = counts.iter().copied().max().unwrap_or(0);
        let traces: Vec<Bits> = (0..most).map(|_| transmit(hidden, q, random)).collect();
        let heat = |&count: &usize| {
            Method::ALL.map(|(_, method)| problem.estimate(method, &traces[..count]) == *hidden)
        };
        Ok(counts.iter().map(heat).collect())
    }
}

/// One trace of `word`.
pub fn transmit(word: &[Symbol], q: f64, random: &mut Random) -> Bits {
    word.iter().copied().filter(|_| !random.chance(q)).collect()
}

/// Differences below this are rounding, which must not decide a tie: machines differ in it.
const TIE: f64 = 1e-9;

/// The place of the highest score, the first if several tie.
#[must_use]
pub fn best(scores: &[f64]) -> usize {
    let higher = |best: usize, next: usize| {
        if scores[next] > scores[best] + TIE {
            next
        } else {
            best
        }
    };
    (0..scores.len()).fold(0, higher)
}
