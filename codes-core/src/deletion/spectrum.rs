//! Deletions from a large alphabet (Sima, 2022, Section 4.7).
//!
//! A word in which no three symbols recur is determined by its set of 4-grams. A deletion changes
//! at most seven members of that set, and a BCH syndrome of the set says which.

use super::algebra::{GF_2_16, GF_2_64};
use super::layered::{read_part, report_restored};
use super::step::milestones;
use super::{Log, Repaired, Scheme, Step, byte_checks};
use crate::{Error, Observer, Parameters, Result, Symbol};

const CHANGES_PER_DELETION: usize = 7;
const MOST_CHAIN_REPORTS: usize = 10;

pub struct Spectrum {
    pub n: usize,
    pub k: usize,
}

/// Adds `seed` · i to symbol i, or takes it off.
fn mask(word: &[Symbol], seed: Symbol) -> impl Iterator<Item = Symbol> {
    (1..)
        .zip(word)
        .map(move |(at, symbol)| symbol ^ GF_2_16.multiply(seed.into(), at) as Symbol)
}

/// The stretches of `width` symbols as numbers, in order.
fn grams(word: &[Symbol], width: usize) -> Vec<u64> {
    let pack = |gram: &[Symbol]| {
        gram.iter()
            .fold(0, |number, &symbol| number << 16 | u64::from(symbol))
    };
    word.windows(width).map(pack).collect()
}

fn to_set(mut grams: Vec<u64>) -> Vec<u64> {
    tiny_sort::stable::sort(&mut grams);
    grams.dedup();
    grams
}

fn unpack(gram: u64) -> [Symbol; 4] {
    [48, 32, 16, 0].map(|shift| (gram >> shift) as Symbol)
}

/// Lays the 4-grams end to end, from the only one whose first three symbols end no other.
fn chain(set: &[u64]) -> Option<Vec<Symbol>> {
    let follows = |first: u64, second: u64| first << 16 >> 16 == second >> 16;
    let mut last = *set
        .iter()
        .find(|&&gram| !set.iter().any(|&other| follows(other, gram)))?;
    let mut word = unpack(last).to_vec();
    for _ in 1..set.len() {
        last = *set.iter().find(|&&gram| follows(last, gram))?;
        word.push(last as Symbol);
    }
    Some(word)
}

impl Spectrum {
    fn syndrome_bytes(&self) -> usize {
        8 * CHANGES_PER_DELETION * self.k
    }

    /// The sums of the odd powers.
    fn syndrome(&self, set: &[u64]) -> Vec<u64> {
        let mut sums = vec![0; CHANGES_PER_DELETION * self.k];
        for &gram in set {
            let (mut power, square) = (gram, GF_2_64.multiply(gram, gram));
            for sum in &mut sums {
                *sum ^= power;
                power = GF_2_64.multiply(power, square);
            }
        }
        sums
    }

    /// The stored syndrome. Each symbol of the tail names its place, so a lost one is an erasure.
    fn read_tail(&self, window: &[Symbol], log: &mut Log) -> Result<Vec<u64>> {
        let mut bytes = vec![0; self.syndrome_bytes() + self.k];
        let mut missing: Vec<usize> = (0..bytes.len()).collect();
        for [place, byte] in window.iter().map(|symbol| symbol.to_be_bytes()) {
            if let Ok(index) = missing.binary_search(&place.into()) {
                bytes[missing.remove(index)] = byte;
            }
        }
        log.see(|| Step::Tail {
            missing: missing.clone(),
        });
        byte_checks::fill(&mut bytes, &vec![0; self.k], &missing)?;
        Ok(bytes[..self.syndrome_bytes()]
            .as_chunks()
            .0
            .iter()
            .map(|&sum| u64::from_be_bytes(sum))
            .collect())
    }

    /// The 4-grams that are in `set` or in the one with the `stored` syndrome, but not in both.
    fn difference(&self, set: &[u64], stored: &[u64]) -> Option<Vec<u64>> {
        let mut sums: Vec<u64> = Vec::new();
        for (index, (present, stored)) in self.syndrome(set).into_iter().zip(stored).enumerate() {
            sums.push(present ^ stored);
            // Squaring a power sum doubles its exponent.
            sums.push(GF_2_64.multiply(sums[index], sums[index]));
        }
        GF_2_64.roots(&GF_2_64.locator(&sums))
    }
}

impl Scheme for Spectrum {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        vec![
            ("seed and masked data", self.n + 1),
            ("numbered syndrome", self.syndrome_bytes() + self.k),
        ]
    }

    fn encode(&self, data: &[Symbol], _: &mut Log) -> Result<Vec<Symbol>> {
        let masked = |seed| {
            std::iter::once(seed)
                .chain(mask(data, seed))
                .collect::<Vec<_>>()
        };
        let never_recurs = |word: &Vec<Symbol>| to_set(grams(word, 3)).len() == word.len() - 2;
        let mut word = (0..=Symbol::MAX)
            .map(masked)
            .find(never_recurs)
            .ok_or_else(|| Error::Impossible {
                reason: "no seed makes the 3-grams of this message differ".to_owned(),
                nearest: Parameters::new(),
            })?;
        let mut bytes: Vec<u8> = self
            .syndrome(&grams(&word, 4))
            .into_iter()
            .flat_map(u64::to_be_bytes)
            .collect();
        let spare: Vec<_> = (bytes.len()..bytes.len() + self.k).collect();
        bytes.resize(bytes.len() + self.k, 0);
        byte_checks::fill(&mut bytes, &vec![0; self.k], &spare)?;
        word.extend(
            (0..=u8::MAX)
                .zip(bytes)
                .map(|(place, byte)| Symbol::from_be_bytes([place, byte])),
        );
        Ok(word)
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (length, head) = (self.length(), self.n + 1);
        let stored = self.read_tail(read_part(received, length, 1, head..length, log), log)?;
        let arrived = grams(read_part(received, length, 0, 0..head, log), 4);
        let mut set = to_set(arrived.clone());
        let mut changed = self
            .difference(&set, &stored)
            .ok_or_else(|| Error::uncorrectable("the syndrome points to no set of 4-grams"))?;
        // Four zeros add nothing to a power sum, but no codeword holds them.
        changed.extend(set.first().filter(|&&gram| gram == 0));
        let (spurious, missing): (Vec<u64>, Vec<u64>) =
            changed.iter().partition(|gram| set.contains(gram));
        log.see(|| {
            let [received, spurious, missing] = [&arrived, &spurious, &missing]
                .map(|grams| grams.iter().copied().map(unpack).collect());
            Step::Grams {
                received,
                spurious,
                missing,
            }
        });
        set.retain(|gram| !spurious.contains(gram));
        set.extend(missing);

        let word = chain(&set)
            .filter(|word| word.len() == head)
            .ok_or_else(|| Error::uncorrectable("the 4-grams do not chain into one word"))?;
        for chained in milestones(set.len(), MOST_CHAIN_REPORTS) {
            log.see(|| Step::Chain {
                chained,
                word: word.clone(),
            });
        }
        report_restored(0, &word, log);
        log.see(|| Step::Unmasked {
            seed: word[0].into(),
        });
        let data: Vec<_> = mask(&word[1..], word[0]).collect();
        Ok(Repaired {
            word: self.encode(&data, log)?,
            data,
        })
    }
}
