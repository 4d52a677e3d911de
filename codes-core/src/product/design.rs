//! From a channel and a probability of failure to the least redundancy (Sections 3.3 and 6).
//!
//! T is the number of affected rows, and T⁺ the number with more than λ affected cells. An affected
//! cell takes a uniformly random value.

use super::profile::stair;
use super::{Construction, Profile};
use crate::{Parameters, Random, Result, Symbol, binomial};

/// How rows come to be affected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    /// With probability `theta` a burst affects exactly `rows` rows; otherwise nothing happens.
    CutOff {
        /// The chance of a burst.
        theta: f64,
        /// `r_c`, its length.
        rows: usize,
    },
    /// Each row is hit by a burst with probability `theta`, and each other cell with `epsilon`.
    /// The paper's Bernoulli channel has `epsilon` = 0.
    Bernoulli {
        /// The chance for a row.
        theta: f64,
        /// The chance for a cell.
        epsilon: f64,
    },
}

impl Channel {
    /// The names that [`Channel::from_parameters`] reads.
    pub const PARAMETERS: &[&str] = &["channel", "theta", "r_c", "epsilon"];

    /// The chance for a cell when `epsilon` is left out.
    pub const USUAL_EPSILON: f64 = 0.003;

    /// The `channel` named `mixed`, `bernoulli` or `cut-off`, for an array of `n_v` rows.
    ///
    /// # Errors
    /// When a parameter is unreadable or out of range.
    pub fn from_parameters(parameters: &Parameters, n_v: usize) -> Result<Self> {
        let theta = parameters.probability("theta", 0.02)?;
        let epsilon = parameters.probability("epsilon", Self::USUAL_EPSILON)?;
        let rows = parameters.integer("r_c", n_v.min(4), 1..=n_v)?;
        parameters.choice(
            "channel",
            &[
                ("mixed", Self::Bernoulli { theta, epsilon }),
                (
                    "bernoulli",
                    Self::Bernoulli {
                        theta,
                        epsilon: 0.0,
                    },
                ),
                ("cut-off", Self::CutOff { theta, rows }),
            ],
        )
    }

    /// One use of the channel: each cell that it changes, in row order's numbering, and what it adds.
    pub fn draw(self, array: &Profile, random: &mut Random) -> Vec<(usize, Symbol)> {
        let Profile { m, n_v, n_h, .. } = *array;
        let (bursts, epsilon) = match self {
            Self::CutOff { theta, rows } => {
                let count = if random.chance(theta) { rows } else { 0 };
                (random.distinct(count, n_v), 0.0)
            }
            Self::Bernoulli { theta, epsilon } => {
                ((0..n_v).filter(|_| random.chance(theta)).collect(), epsilon)
            }
        };
        let change = |cell: usize| {
            let is_affected =
                bursts.contains(&(cell / n_h)) || (epsilon > 0.0 && random.chance(epsilon));
            let value = if is_affected {
                random.below(1 << m.min(16))
            } else {
                0
            };
            (value != 0).then_some((cell, value as Symbol))
        };
        (0..n_v * n_h).filter_map(change).collect()
    }

    /// The distribution of the number of rows with more than `cells` affected cells.
    fn rows_above(self, cells: usize, array: &Profile) -> Rows {
        Rows(match self {
            Self::CutOff { theta, rows } => {
                let chance = |count, of| if count == of { 1.0 } else { 0.0 };
                (0..=array.n_v)
                    .map(|count| {
                        chance(count, 0) * (1.0 - theta)
                            + chance(count, rows.min(array.n_v)) * theta
                    })
                    .collect()
            }
            Self::Bernoulli { theta, epsilon } => binomial::distribution(
                array.n_v,
                theta + (1.0 - theta) * binomial::tail_above(array.n_h, epsilon, cells),
            ),
        })
    }
}

/// The probability of each number of rows.
struct Rows(Vec<f64>);

impl Rows {
    fn tail_above(&self, limit: usize) -> f64 {
        self.0.iter().skip(limit + 1).sum()
    }

    /// The least limit, from 1, that is exceeded with probability `p` at most.
    fn limit_for(&self, p: f64) -> usize {
        (1..self.0.len())
            .find(|&limit| self.tail_above(limit) <= p)
            .unwrap_or(self.0.len())
    }

    /// The mean of `value`, given that there are at most `limit` rows.
    fn mean_within(&self, limit: usize, value: impl Fn(usize) -> f64) -> f64 {
        let within = || self.0.iter().take(limit + 1);
        let total: f64 = within()
            .enumerate()
            .map(|(count, chance)| chance * value(count))
            .sum();
        total / within().sum::<f64>().max(f64::MIN_POSITIVE)
    }

    /// Lemma 1: a bound on the chance that so many rows hide, each with probability `hiding`, that
    /// `checks` do not suffice.
    fn overload(&self, limit: usize, checks: usize, hiding: f64) -> f64 {
        self.mean_within(limit, |count| {
            let needed = checks + 1 - count;
            let ways = (0..needed)
                .map(|taken| count.saturating_sub(taken) as f64 / (taken + 1) as f64 * hiding);
            ways.product()
        })
    }

    /// Equation (11): a bound on the chance that some stage of a staircase fails.
    fn staircase_failure(&self, limit: usize, width: usize, q: f64) -> f64 {
        (1..=width)
            .map(|col| self.overload(limit, stair(limit, width, col), q.powi(-(col as i32))))
            .sum()
    }

    /// Equations (12) and (13): the width of a staircase that fails with probability `p` at most.
    fn staircase_width(&self, limit: usize, q: f64, p: f64) -> usize {
        let beta = self.mean_within(limit, |count| {
            q.powi(count as i32 - limit as i32) * (2_f64.powi(count as i32) - 1.0)
        });
        syndromes_for(q / (q - 1.0) * beta, q, p)
    }
}

/// The least r from 1 with `factor` · q^(−r) ≤ `p`.
fn syndromes_for(factor: f64, q: f64, p: f64) -> usize {
    ((factor.ln() - p.ln()) / q.ln()).ceil().clamp(1.0, 1024.0) as usize
}

impl Profile {
    /// A bound on the probability that decoding refuses or goes wrong; 1 for an invalid profile.
    #[must_use]
    pub fn failure_bound(&self, channel: Channel) -> f64 {
        if self.check().is_err() {
            return 1.0;
        }
        let (q, rows) = (self.field_size(), channel.rows_above(0, self));
        let hidden = match self.construction {
            Construction::Conventional | Construction::Uniform => {
                rows.mean_within(self.r_v, |count| count as f64) * q.powi(-(self.r_h as i32))
            }
            Construction::Staircase => rows.staircase_failure(self.r_v, self.r_h, q),
            Construction::Mixed {
                lambda,
                r_v_prime,
                r_h_prime,
            } => {
                let bursts = channel.rows_above(lambda, self);
                rows.staircase_failure(r_v_prime, r_h_prime, q)
                    + bursts.tail_above(self.r_v)
                    + self.misrepair(&bursts)
            }
        };
        (rows.tail_above(self.findable_rows()) + hidden).min(1.0)
    }

    /// The code with this one's field and size, in the construction of this `number`, that fails with
    /// probability `p` at most. `None` when the array is too small for that.
    #[must_use]
    pub fn designed(&self, number: usize, channel: Channel, p: f64) -> Option<Self> {
        self.check().ok()?;
        let (q, rows) = (self.field_size(), channel.rows_above(0, self));
        let r_v = rows.limit_for(p / 2.0);
        let plain_width = syndromes_for(rows.mean_within(r_v, |count| count as f64), q, p / 2.0);
        let (construction, r_h) = match number {
            0 => (Construction::Conventional, plain_width),
            1 => (Construction::Uniform, plain_width),
            2 => (
                Construction::Staircase,
                rows.staircase_width(r_v, q, p / 2.0),
            ),
            _ => {
                let for_each_lambda =
                    (0..self.n_h / 2).filter_map(|lambda| self.designed_mixed(lambda, channel, p));
                return for_each_lambda.min_by_key(Self::redundancy);
            }
        };
        Some(Self {
            construction,
            r_v,
            r_h,
            ..*self
        })
        .filter(|profile| profile.check().is_ok())
    }

    /// Construction 3 with a given λ: equations (31) to (34).
    #[must_use]
    pub fn designed_mixed(&self, lambda: usize, channel: Channel, p: f64) -> Option<Self> {
        self.check().ok()?;
        let (rows, bursts) = (
            channel.rows_above(0, self),
            channel.rows_above(lambda, self),
        );
        let findable = rows.limit_for(p / 4.0);
        let stairs = rows.staircase_width(findable, self.field_size(), p / 4.0);
        let construction = Construction::Mixed {
            lambda,
            r_v_prime: findable,
            r_h_prime: stairs,
        };
        let r_v = bursts.limit_for(p / 4.0);
        (stairs.max(lambda.saturating_mul(2))..self.n_h)
            .map(|r_h| Self {
                construction,
                r_v,
                r_h,
                ..*self
            })
            .find(|profile| profile.misrepair(&bursts) <= p / 4.0)
            .filter(|profile| profile.check().is_ok())
    }

    /// Equation (33): too many burst rows pass for rows with a few errors.
    fn misrepair(&self, bursts: &Rows) -> f64 {
        let passing = self
            .field_size()
            .powi(2 * self.lambda() as i32 - self.r_h as i32);
        bursts.overload(self.r_v, self.r_v, passing)
    }

    fn field_size(&self) -> f64 {
        2_f64.powi(self.m as i32)
    }
}
