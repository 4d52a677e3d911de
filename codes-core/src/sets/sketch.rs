//! Reed–Solomon checks on a set of indexes (Sima, 2022, Section 6.3).
//!
//! The set is a word of 2ⁿ symbols, 1 where an index is. That word is never built: only its few
//! ones enter the power sums. An index's place is its complement, and the 4K checks stand at the
//! places 1, 2, 4, …, which are too near the anchor for any index.

use crate::Symbol;
use crate::deletion::algebra::LongField;
use crate::deletion::fields;

pub struct Sketch {
    field: LongField,
    bits: usize,
    checks: usize,
}

impl Sketch {
    /// For indexes of `bits` ≥ 4·`errors` bits. An error removes one index and adds another.
    pub fn new(bits: usize, errors: usize) -> Self {
        Self {
            field: LongField::least(bits as u32),
            bits,
            checks: 4 * errors,
        }
    }

    fn complement(&self, word: u64) -> u64 {
        word ^ ((1 << self.bits) - 1)
    }

    fn check_places(&self) -> impl Iterator<Item = u64> + use<> {
        (0..self.checks).map(|power| 1 << power)
    }

    /// Σ value·placeʲ for j from 1 to 4K, over the ones of `indexes` and the `checks`.
    fn power_sums(&self, indexes: &[u64], checks: &[u64]) -> Vec<u64> {
        let ones = indexes.iter().map(|&index| (self.complement(index), 1));
        let mut sums = vec![0; self.checks];
        for (place, mut term) in ones.chain(self.check_places().zip(checks.iter().copied())) {
            for sum in &mut sums {
                term = self.field.multiply(term, place);
                *sum ^= term;
            }
        }
        sums
    }

    /// The checks that bring every power sum to zero, by Lagrange's interpolation.
    pub fn of(&self, indexes: &[u64]) -> Vec<Symbol> {
        let (field, sums) = (self.field, self.power_sums(indexes, &[]));
        let check = |place: u64| {
            let mut others = vec![1];
            for other in self.check_places().filter(|&other| other != place) {
                let factor = std::mem::take(&mut others);
                field.add_multiple(&mut others, other, 0, &factor);
                field.add_multiple(&mut others, 1, 1, &factor);
            }
            let scale = field.inverse(field.multiply(place, field.evaluate(&others, place)));
            let value = field.multiply(scale, field.dot(&others, sums.iter().copied()));
            fields::write(value, self.bits)
        };
        self.check_places().flat_map(check).collect()
    }

    /// The indexes, descending, that were `seen` as these, given the `stored` checks.
    pub fn repair(&self, seen: &[u64], stored: &[Symbol]) -> Option<Vec<u64>> {
        let checks: Vec<u64> = stored.chunks(self.bits).map(fields::read).collect();
        let locator = self.field.locator(&self.power_sums(seen, &checks));
        if 2 * (locator.len() - 1) > self.checks {
            return None;
        }
        let wrong = self.field.roots(&locator)?.into_iter();
        let mut mentions: Vec<u64> = wrong.map(|place| self.complement(place)).collect();
        mentions.extend(seen);
        tiny_sort::stable::sort_by(&mut mentions, |a, b| b.cmp(a));
        // What is both seen and wrong is an impostor; a wrong check is no index at all.
        let present = mentions
            .chunk_by(|a, b| a == b)
            .filter(|same| same.len() % 2 == 1);
        let indexes = present.map(|same| same[0]);
        Some(
            indexes
                .filter(|&index| self.complement(index).count_ones() > 1)
                .collect(),
        )
    }
}
