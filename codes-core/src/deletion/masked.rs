//! The non-systematic frame (Sima, 2022, Section 4.3): a masked word, a separator, a repeated tag.
//!
//! The separator counts the deletions before it, so the window of the word need not slide by more.

use std::iter::repeat_n;

use super::layered::{Guard, read_repeated, report_restored};
use super::tag::Tag;
use super::{Log, Repaired, Scheme, Step, fields, repetition};
use crate::{Error, Observer, Parameters, Result, Symbol};

const SEED_BITS: usize = 8;
/// Every stretch of this length in the masked word holds all four pairs of bits.
const MIXED_WITHIN: usize = 12;

pub struct Masked {
    pub n: usize,
    pub k: usize,
    pub tag: Tag,
}

/// Adds, or takes off, the output of a linear congruential generator.
fn mask(word: &[Symbol], seed: u64) -> Vec<Symbol> {
    let mut state = seed;
    let next = |bit: &Symbol| {
        state = (1_103_515_245 * state + 12345) % (1 << 31);
        bit ^ (state >> 16 & 1) as Symbol
    };
    word.iter().map(next).collect()
}

fn is_mixed(word: &[Symbol]) -> bool {
    let pairs = |stretch: &[Symbol]| {
        stretch
            .windows(2)
            .fold(0, |met, pair| met | 1 << fields::read(pair))
    };
    word.windows(MIXED_WITHIN)
        .all(|stretch| pairs(stretch) == 0b1111)
}

impl Masked {
    fn tail_bits(&self) -> usize {
        SEED_BITS + self.tag.hash_length(self.n)
    }

    fn assemble(&self, mut word: Vec<Symbol>, tail: &[Symbol]) -> Vec<Symbol> {
        word.extend(repeat_n(0, self.k + 1).chain(repeat_n(1, self.k + 1)));
        word.extend(repetition::repeat(tail, self.k));
        word
    }
}

impl Scheme for Masked {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        vec![
            ("masked data", self.n),
            ("separator", 2 * self.k + 2),
            ("repeated seed and tag", self.tail_bits() * (self.k + 1)),
        ]
    }

    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let seed = (0..1 << SEED_BITS).find(|&seed| is_mixed(&mask(data, seed)));
        let seed = seed.ok_or_else(|| Error::Impossible {
            reason: "no seed mixes this message".to_owned(),
            nearest: Parameters::new(),
        })?;
        let masked = mask(data, seed);
        let tail: Vec<_> = fields::write(seed, SEED_BITS)
            .chain(self.tag.hash(&masked, log)?)
            .collect();
        Ok(self.assemble(masked, &tail))
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let Self { n, k, .. } = *self;
        let tail = read_repeated(received, self.length(), 2, self.tail_bits(), k, log)?;
        let position = (n..=n + k + 1)
            .find(|&at| received[at] == 1)
            .filter(|&at| at > n);
        let position =
            position.ok_or_else(|| Error::uncorrectable("the separator is not where it can be"))?;
        let deletions = n + k + 1 - position;
        log.see(|| Step::Separator {
            position,
            deletions,
        });
        log.see(|| Step::Window {
            part: 0,
            window: 0..n - deletions,
        });
        let (seed, tag) = tail.split_at(SEED_BITS);
        let masked = self.tag.repair(&received[..n - deletions], n, tag, log)?;
        report_restored(0, &masked, log);
        let seed = fields::read(seed);
        log.see(|| Step::Unmasked { seed });
        Ok(Repaired {
            data: mask(&masked, seed),
            word: self.assemble(masked, &tail),
        })
    }
}
