//! From a number to a set of indexes that are far apart, and back (Sima, 2022, Sections 6.4, 6.5).
//!
//! The number becomes a quota for each index. An index is then found by walking down the tree of
//! prefixes, where a prefix weighs the words below it, less those near an earlier index.

use num_bigint::BigUint;

use super::{Fork, Metric, Walk, ranking};
use crate::{Error, Parameters, Result};

const MOST_ERRORS: usize = 3;

/// The map for one size. The first index is always all ones, and the rest descend.
pub struct IndexMap {
    metric: Metric,
    strings: usize,
    bits: usize,
    errors: usize,
    /// C(n, k) for k up to 2K.
    binomials: Vec<[i64; 2 * MOST_ERRORS + 1]>,
}

impl IndexMap {
    /// The longest index: its weights are still whole numbers in JavaScript.
    pub const MOST_BITS: usize = 52;

    /// The map to `strings` indexes of `bits` bits, any two more than 2·`errors` apart.
    ///
    /// # Errors
    /// When a size is out of range, or the indexes are too short to be kept so far apart.
    pub fn new(metric: Metric, strings: usize, bits: usize, errors: usize) -> Result<Self> {
        Error::check_range("strings", strings, 2..=256)?;
        Error::check_range("errors", errors, 1..=MOST_ERRORS)?;
        Error::check_range("index_bits", bits, 4 * errors..=Self::MOST_BITS)?;
        let next = |above: &[i64; _]| {
            Some(std::array::from_fn(|k| {
                if k == 0 { 1 } else { above[k - 1] + above[k] }
            }))
        };
        let first = std::array::from_fn(|k| i64::from(k == 0));
        let map = Self {
            metric,
            strings,
            bits,
            errors,
            binomials: std::iter::successors(Some(first), next)
                .take(bits + errors + 1)
                .collect(),
        };
        if map.pool() < strings as i64 - 1 {
            return Err(Error::Impossible {
                reason: format!(
                    "indexes of {bits} bits are too short to keep {strings} strings far enough apart"
                ),
                nearest: Parameters::new(),
            });
        }
        Ok(map)
    }

    /// The words that one index rules out, counted with repeats.
    #[must_use]
    pub fn ball(&self) -> i64 {
        self.near(0, 0, 0)
    }

    /// N: the number chooses M − 1 of so many values.
    #[must_use]
    pub fn pool(&self) -> i64 {
        (1 << self.bits) - (self.strings as i64 - 1) * (self.ball() - 1) - 1
    }

    /// C(N, M − 1): the numbers that have a set of indexes.
    pub(super) fn count(&self) -> BigUint {
        ranking::binomial(&(self.pool() as u64).into(), self.strings - 1)
    }

    /// The words that start with the `length` bits of `prefix` and are too near `index`.
    fn near(&self, prefix: u64, length: usize, index: u64) -> i64 {
        let free = self.bits - length;
        match self.metric {
            Metric::Flips => {
                let used = (prefix ^ index >> free).count_ones() as usize;
                let left = (2 * self.errors + 1).saturating_sub(used);
                self.binomials[free][..left].iter().sum()
            }
            Metric::Indels => self.near_by_indels(prefix, length, index),
        }
    }

    /// Counts the ways to delete up to K bits of each word so that the rests are equal.
    fn near_by_indels(&self, prefix: u64, length: usize, index: u64) -> i64 {
        let most = self.errors;
        let states = || (0..=most).flat_map(|u| (0..=most).map(move |v| (u, v)));
        // By the bits deleted so far from the prefix, and from the index.
        let mut ways = [[0_i64; MOST_ERRORS + 1]; MOST_ERRORS + 1];
        ways[0][0] = 1;
        for at in 0..length {
            let bit = prefix >> (length - 1 - at) & 1;
            let before = std::mem::take(&mut ways);
            for (u, v) in states().filter(|&(u, v)| before[u][v] > 0) {
                if u < most {
                    ways[u + 1][v] += before[u][v];
                }
                for (skipped, count) in ways[u].iter_mut().enumerate().take(most + 1).skip(v) {
                    let place = at - u + skipped;
                    if place < self.bits && index >> (self.bits - 1 - place) & 1 == bit {
                        *count += before[u][v];
                    }
                }
            }
        }
        let free = self.bits - length;
        let completions = |(u, v): (usize, usize)| {
            let Some(rest) = (free + u).checked_sub(v) else {
                return 0;
            };
            let with =
                |r: usize| (self.binomials[free][r - u] * self.binomials[rest][r - v]) << (r - u);
            ways[u][v] * (u.max(v)..=most).map(with).sum::<i64>()
        };
        states().map(completions).sum()
    }

    /// Walks to a leaf. `turns` gets the depth and the weight below a 0, and says whether to take the 1.
    fn descend(&self, earlier: &[Walk], mut turns: impl FnMut(usize, i64) -> bool) -> Walk {
        let mut rivals: Vec<u64> = earlier.iter().map(|walk| walk.index).collect();
        let mut weight = (1 << self.bits) - rivals.len() as i64 * self.ball();
        let (mut index, mut forks, mut passed) = (0, Vec::new(), 0);
        for depth in 1..=self.bits {
            let near = rivals
                .iter()
                .map(|&rival| self.near(index << 1, depth, rival));
            let left = (1 << (self.bits - depth)) - near.sum::<i64>();
            let (weights, bit) = ([left, weight - left], turns(depth, left));
            forks.push(Fork {
                quota: -passed,
                weights,
            });
            passed += left * i64::from(bit);
            (index, weight) = (index << 1 | u64::from(bit), weights[usize::from(bit)]);
            rivals.retain(|&rival| self.near(index, depth, rival) > 0);
        }
        // The quota is one more than all the weight that the walk passes by.
        for fork in &mut forks {
            fork.quota += passed + 1;
        }
        Walk { index, forks }
    }

    /// The walks to the indexes of a `number` below [`IndexMap::count`].
    pub(super) fn walks(&self, number: BigUint) -> Vec<Walk> {
        let chosen = ranking::unrank_subset(number, self.strings - 1);
        let quota =
            |(place, value)| ranking::small(value) as i64 + 1 + place as i64 * (self.ball() - 1);
        let quotas = chosen.iter().enumerate().map(quota).chain([1 << self.bits]);
        let mut walks = Vec::new();
        for mut quota in quotas.rev() {
            walks.push(self.descend(&walks, |_, left| {
                let turns = quota > left;
                quota -= left * i64::from(turns);
                turns
            }));
        }
        walks
    }

    /// The walks that lead to `descending` indexes.
    pub(super) fn retrace(&self, descending: &[u64]) -> Vec<Walk> {
        let mut walks = Vec::new();
        for index in descending {
            walks.push(self.descend(&walks, |depth, _| index >> (self.bits - depth) & 1 == 1));
        }
        walks
    }

    /// The number whose quotas these `walks` have, if there is one.
    pub(super) fn number(&self, walks: &[Walk]) -> Option<BigUint> {
        let value =
            |(place, walk): (i64, &Walk)| walk.forks[0].quota - 1 - place * (self.ball() - 1);
        let chosen: Vec<i64> = (0..).zip(walks[1..].iter().rev()).map(value).collect();
        let is_subset = chosen.is_sorted_by(|a, b| a < b) && chosen[0] >= 0;
        let chosen: Vec<BigUint> = chosen.iter().map(|&value| (value as u64).into()).collect();
        is_subset.then(|| ranking::rank_subset(&chosen))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::deletion::fields;

    fn vectors(name: &str) -> Vec<Value> {
        let all: Value =
            serde_json::from_str(include_str!("../../tests/vectors/sets.json")).unwrap();
        all[name].as_array().unwrap().clone()
    }

    fn binary(text: &Value) -> u64 {
        u64::from_str_radix(text.as_str().unwrap(), 2).unwrap_or(0)
    }

    #[test]
    fn numbers_give_their_reference_indexes() {
        for case in vectors("index_map") {
            let size = |name: &str| case[name].as_u64().unwrap() as usize;
            let metric = if case["metric"] == "indel" {
                Metric::Indels
            } else {
                Metric::Flips
            };
            let map =
                IndexMap::new(metric, size("strings"), size("index_bits"), size("errors")).unwrap();
            assert_eq!(
                [map.ball(), map.pool()],
                ["ball", "pool"].map(|name| size(name) as i64)
            );
            assert_eq!(map.count(), size("count").into());
            for (at, walk) in map.walks(size("number").into()).iter().enumerate() {
                assert_eq!(walk.forks[0].quota, case["quotas"][at]);
                assert_eq!(walk.index, binary(&case["indexes"][at]));
            }
        }
    }

    #[test]
    fn neighbours_by_indels_are_counted_as_in_the_reference() {
        for case in vectors("near_indel") {
            let length = |name: &str| case[name].as_str().unwrap().len();
            let errors = case["errors"].as_u64().unwrap() as usize;
            let map = IndexMap {
                bits: length("index"),
                ..IndexMap::new(Metric::Indels, 2, 20, errors).unwrap()
            };
            let near = map.near(
                binary(&case["prefix"]),
                length("prefix"),
                binary(&case["index"]),
            );
            assert_eq!(near, case["count"]);
        }
    }

    #[test]
    fn every_number_has_indexes_that_are_far_apart_and_lead_back_to_it() {
        for (metric, strings, bits, errors) in [
            (Metric::Flips, 4, 7, 1),
            (Metric::Flips, 2, 11, 2),
            (Metric::Indels, 3, 9, 1),
        ] {
            let map = IndexMap::new(metric, strings, bits, errors).unwrap();
            for number in 0..ranking::small(&map.count()) {
                let walks = map.walks(number.into());
                let indexes: Vec<u64> = walks.iter().map(|walk| walk.index).collect();
                assert_eq!(map.retrace(&indexes), walks);
                assert_eq!(map.number(&walks), Some(number.into()));
                let spelt = |index: u64| fields::write(index, bits).collect::<Vec<_>>();
                for (at, &index) in indexes.iter().enumerate() {
                    for &earlier in &indexes[..at] {
                        assert!(earlier > index);
                        assert_eq!(
                            metric.distance(&spelt(earlier), &spelt(index), 2 * errors),
                            None
                        );
                    }
                }
            }
        }
    }
}
