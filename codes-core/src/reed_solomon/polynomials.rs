//! The arithmetic on polynomials that encoding and decoding spend their time in.
//!
//! Each routine has a plain form for any field, and one with tables for symbols that fit a byte.

use super::berlekamp_massey::{self, Locator, convolve_at};
use super::byte_field::ByteField;
use super::divider::Divider;
use super::progressions::{Progressions, SPAN};
use super::{ReedSolomon, Step, byte_locator};
use crate::{Observer, Symbol};

/// They depend on the field and the generator, not on the length.
#[derive(Debug)]
pub struct Tables {
    field: ByteField,
    pub divider: Divider,
    progressions: Progressions,
}

/// A polynomial of degree at most n − k, ready to be asked for its value at any position.
pub struct Values<'a> {
    code: &'a ReedSolomon,
    polynomial: &'a [Symbol],
    all: Option<&'a [u8; SPAN]>,
}

impl Values<'_> {
    /// The value at 1/X, for the name X of `position`.
    #[inline]
    pub fn at(&self, position: usize) -> Symbol {
        if let Some(all) = self.all {
            return all[position].into();
        }
        let field = &self.code.field;
        field.evaluate(
            self.polynomial,
            field.power(-self.code.exponent_at(position)),
        )
    }

    /// The positions where it is 0.
    pub fn roots(&self) -> Vec<usize> {
        const LOW_BITS: u64 = u64::from_le_bytes([0x7F; 8]);
        /// Multiplying by this gathers the top bits of eight bytes in the last byte.
        const GATHER: u64 = 0x0002_0408_1020_4081;
        let n = self.code.n;
        let Some(all) = self.all else {
            return (0..n).filter(|&at| self.at(at) == 0).collect();
        };
        let mut roots = Vec::with_capacity(self.polynomial.len());
        for (index, values) in all.as_chunks::<64>().0[..n.div_ceil(64)].iter().enumerate() {
            let mut zeros = 0;
            for &eight in values.as_chunks().0 {
                let eight = u64::from_le_bytes(eight);
                let top_bits = !(((eight & LOW_BITS) + LOW_BITS) | eight | LOW_BITS);
                zeros = zeros >> 8 | top_bits.wrapping_mul(GATHER) & 0xFF << 56;
            }
            zeros &= u64::MAX >> (64 * (index + 1)).saturating_sub(n);
            while zeros != 0 {
                roots.push(64 * index + zeros.trailing_zeros() as usize);
                zeros &= zeros - 1;
            }
        }
        roots
    }
}

impl ReedSolomon {
    /// The values of `word` at the code's roots: all zero exactly for a codeword.
    #[must_use]
    pub fn syndromes(&self, word: &[Symbol]) -> Vec<Symbol> {
        let mut room = [0; SPAN];
        let (Some(tables), Some(bytes)) = (self.tables(), self.as_bytes(word, &mut room)) else {
            return self.plain_syndromes(word);
        };
        self.syndromes_of_remainder(tables, tables.divider.divide(bytes))
    }

    /// The generator vanishes at the roots, so a word's remainder has the word's values there.
    pub(super) fn syndromes_of_remainder(&self, tables: &Tables, remainder: &[u8]) -> Vec<Symbol> {
        let (mut symbols, mut all_bits) = (vec![0; remainder.len()], 0);
        for (symbol, &byte) in symbols.iter_mut().zip(remainder.iter().rev()) {
            *symbol = byte.into();
            all_bits |= byte;
        }
        if all_bits != 0 {
            let (root, mut values) = (tables.field.product(self.first_root as u16, 0), [0; SPAN]);
            (tables.progressions).evaluate(
                &tables.field,
                &symbols,
                root,
                self.checks(),
                &mut values,
            );
            for (symbol, &value) in symbols.iter_mut().zip(&values) {
                *symbol = value.into();
            }
        }
        symbols
    }

    fn plain_syndromes(&self, word: &[Symbol]) -> Vec<Symbol> {
        let at_root = |j| {
            let root = self.field.power((self.first_root + j) as i64);
            let horner = |value, &symbol| self.field.multiply(value, root) ^ symbol;
            word.iter().fold(0, horner)
        };
        (0..self.checks()).map(at_root).collect()
    }

    /// Replaces the last n − k of n symbols of the field by the word's remainder.
    pub(super) fn divide(&self, word: &mut [Symbol]) {
        let mut room = [0; SPAN];
        let (Some(tables), Some(bytes)) = (self.tables(), self.as_bytes(word, &mut room)) else {
            return self.plain_divide(word);
        };
        for (symbol, byte) in word[self.k()..]
            .iter_mut()
            .zip(tables.divider.divide(bytes))
        {
            *symbol = (*byte).into();
        }
    }

    fn plain_divide(&self, word: &mut [Symbol]) {
        let mut rest = word.to_vec();
        for position in 0..self.k() {
            let quotient = rest[position];
            (self.field).add_multiple(&mut rest[position..], quotient, &self.generator);
        }
        word[self.k()..].copy_from_slice(&rest[self.k()..]);
    }

    pub(super) fn find_locator(
        &self,
        syndromes: &[Symbol],
        erasure_locator: &[Symbol],
        observer: &mut impl Observer<Step>,
    ) -> Locator {
        let Some(tables) = self.tables() else {
            return berlekamp_massey::find_locator(
                &self.field,
                syndromes,
                erasure_locator,
                observer,
            );
        };
        let is_watching = observer.is_watching();
        let report: &mut dyn FnMut(Step) = &mut |step| observer.see(|| step);
        byte_locator::find_locator(
            &tables.field,
            syndromes,
            erasure_locator,
            is_watching.then_some(report),
        )
    }

    /// Ω(x): the first `count` coefficients of Λ(x)·S(x).
    pub(super) fn evaluator(
        &self,
        locator: &[Symbol],
        syndromes: &[Symbol],
        count: usize,
    ) -> Vec<Symbol> {
        let plain = |power| convolve_at(&self.field, locator, syndromes, power);
        match self.tables() {
            Some(tables) => byte_locator::evaluator(&tables.field, locator, syndromes, count),
            None => (0..count).map(plain).collect(),
        }
    }

    /// With tables, all the values are worked out at once, in `room`.
    pub(super) fn values<'a>(
        &'a self,
        polynomial: &'a [Symbol],
        room: &'a mut [u8; SPAN],
    ) -> Values<'a> {
        let all = self.tables().map(|tables| {
            let first = tables
                .field
                .product((self.field.order() + 1 - self.n) as u16, 0);
            (tables.progressions).evaluate(&tables.field, polynomial, first, self.n, room);
            &*room
        });
        Values {
            code: self,
            polynomial,
            all,
        }
    }

    /// Built at first use, since many codes are made only to be sized.
    pub(super) fn tables(&self) -> Option<&Tables> {
        let build = || {
            let field = ByteField::new(&self.field);
            Tables {
                divider: Divider::new(&self.field, &self.generator),
                progressions: Progressions::new(&field, self.field.order(), self.checks()),
                field,
            }
        };
        Some(self.tables.as_ref()?.get_or_init(build))
    }

    /// `None` unless `word` is n symbols of the field, and they fit.
    fn as_bytes<'a>(&self, word: &[Symbol], room: &'a mut [u8; SPAN]) -> Option<&'a mut [u8]> {
        let (bytes, mut all_bits) = (room.get_mut(..word.len())?, 0);
        for (byte, &symbol) in bytes.iter_mut().zip(word) {
            *byte = symbol as u8;
            all_bits |= symbol;
        }
        (word.len() == self.n && all_bits <= self.max_symbol()).then_some(bytes)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{Field, Random, Record, Unobserved};

    proptest! {
        #[test]
        fn the_tables_give_the_words_and_steps_of_the_plain_routines(m in 2_usize..=8, seed: u32) {
            let (field, mut random) = (Field::new(m).unwrap(), Random::new(seed));
            let order = field.order();
            let n = order - random.below(2) * random.below(order - 1);
            let k = 1 + random.below(n - 1);
            let tuned = ReedSolomon::new(field, n, k, random.below(order + 1)).unwrap();
            let plain = ReedSolomon { tables: None, ..tuned.clone() };

            let message: Vec<_> = (0..k).map(|_| random.below(order + 1) as Symbol).collect();
            let sent = tuned.encode(&message).unwrap();
            prop_assert_eq!(&sent, &plain.encode(&message).unwrap());

            let mut received: Vec<_> = sent.into_iter().map(Some).collect();
            let damaged = random.below(n - k + 2);
            for at in random.distinct(damaged, n) {
                received[at] = random.coin().then(|| random.below(order + 1) as Symbol);
            }
            let unobserved = tuned.decode(&received, &mut Unobserved).ok();
            let [tuned, plain] = [tuned, plain].map(|code| {
                let mut record = Record::new();
                (code.decode(&received, &mut record).ok(), record.steps)
            });
            prop_assert_eq!(&unobserved, &plain.0);
            prop_assert_eq!(tuned, plain);
        }
    }
}
