//! Deletions from a middling alphabet (Sima, 2022, Section 4.6).
//!
//! Only the top bit plane carries a deletion code. Masked so that it never repeats itself for long,
//! it pins each deletion to a block or two. A block is how often each symbol occurs and in which
//! order, and erasure checks over the blocks restore both.

use std::cmp::Reverse;
use std::ops::Range;

use super::layered::{Guard, read_part, read_repeated, report_restored};
use super::two_deletions::TwoDeletions;
use super::{Log, Repaired, Scheme, Step, byte_checks, fields, repetition, vt};
use crate::{Error, Observer, Parameters, Result, Symbol};

pub struct Histogram {
    pub n: usize,
    pub k: usize,
    pub q: usize,
}

impl Histogram {
    fn symbol_bits(&self) -> usize {
        self.q.ilog2() as usize
    }

    /// ℓ, which is also the longest that a period up to k may last in the top plane.
    fn seed_bits(&self) -> usize {
        2 * fields::lg(self.n as u64) + self.k + 1
    }

    fn block_length(&self) -> usize {
        (2 * self.k + 1) * (self.seed_bits() + 1) + self.k
    }

    fn blocks(&self) -> Vec<Range<usize>> {
        let length = self.block_length();
        (0..self.n)
            .step_by(length)
            .map(|start| start..self.n.min(start + length))
            .collect()
    }

    fn plane_hash_bits(&self) -> usize {
        match self.k {
            1 => fields::lg(self.n as u64 + 1),
            _ => TwoDeletions.hash_length(self.n),
        }
    }

    fn check_bits(&self) -> usize {
        8 * (2 * self.k + 4) * (2 * self.k + self.block_length())
    }

    fn tail_symbols(&self) -> usize {
        (self.seed_bits() + self.plane_hash_bits() + self.check_bits()).div_ceil(self.symbol_bits())
    }

    fn top_plane(&self, word: &[Symbol]) -> Vec<Symbol> {
        fields::plane(word, self.symbol_bits() - 1)
    }

    /// Adds the repeated seed to the top plane, or takes it off.
    fn mask(&self, word: &[Symbol], seed: u64) -> Vec<Symbol> {
        let (bits, top): (Vec<_>, _) = (
            fields::write(seed, self.seed_bits()).collect(),
            self.symbol_bits() - 1,
        );
        word.iter()
            .zip(bits.iter().cycle())
            .map(|(symbol, bit)| symbol ^ bit << top)
            .collect()
    }

    fn is_aperiodic(&self, plane: &[Symbol]) -> bool {
        let repeats =
            |stretch: &[Symbol]| (1..=self.k).any(|period| stretch.starts_with(&stretch[period..]));
        !plane.windows(self.seed_bits() + 1).any(repeats)
    }

    fn counts(&self, block: &[Symbol]) -> Vec<u8> {
        let mut counts = vec![0; self.q];
        for &symbol in block {
            counts[usize::from(symbol)] += 1;
        }
        counts
    }

    /// Checks of the block's counts, then its positions from the highest symbol to the lowest.
    fn record(&self, block: &[Symbol]) -> Vec<u8> {
        let mut order: Vec<u8> = (0..block.len() as u8).collect();
        tiny_sort::stable::sort_by_key(&mut order, |&at| Reverse((block[usize::from(at)], at)));
        order.resize(self.block_length(), 0);
        [byte_checks::checks(&self.counts(block), 2 * self.k), order].concat()
    }

    /// Rebuilds a block of `length` from its record and the counts of its `window`.
    fn deal(
        &self,
        block: usize,
        window: &[Symbol],
        length: usize,
        record: &[u8],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let (checks, order) = record.split_at(2 * self.k);
        let seen = self.counts(window);
        let mut counts = seen.clone();
        byte_checks::correct(&mut counts, checks)?;
        let falling = (0..self.q)
            .rev()
            .flat_map(|symbol| std::iter::repeat_n(symbol as Symbol, counts[symbol].into()));
        let mut symbols = vec![0; length];
        for (&at, symbol) in order.iter().zip(falling) {
            *symbols.get_mut(usize::from(at)).ok_or_else(|| {
                Error::uncorrectable("a stored position lies outside its block")
            })? = symbol;
        }
        log.see(|| Step::Dealt {
            block,
            seen,
            counts,
            symbols: symbols.clone(),
        });
        Ok(symbols)
    }
}

/// For each bit of `sent`, its place in `received` if that is certain. Every alignment lies between
/// the one that matches as early as it can and the one that matches as late.
fn certain_places(sent: &[Symbol], received: &[Symbol]) -> Vec<Option<usize>> {
    let (mut early, mut late) = (
        (0..received.len()).peekable(),
        (0..received.len()).rev().peekable(),
    );
    let mut places: Vec<_> = sent
        .iter()
        .map(|&bit| early.next_if(|&at| received[at] == bit))
        .collect();
    for (place, &bit) in places.iter_mut().zip(sent).rev() {
        if late.next_if(|&at| received[at] == bit) != *place {
            *place = None;
        }
    }
    places
}

impl Scheme for Histogram {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        vec![
            ("masked data", self.n),
            ("repeated checks", self.tail_symbols() * (self.k + 1)),
        ]
    }

    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let suits = |&seed: &u64| self.is_aperiodic(&self.top_plane(&self.mask(data, seed)));
        let seed = (0..1 << self.seed_bits())
            .find(suits)
            .ok_or_else(|| Error::Impossible {
                reason: "no seed breaks up the periods of this message".to_owned(),
                nearest: Parameters::new(),
            })?;
        let mut word = self.mask(data, seed);
        let mut tail: Vec<_> = fields::write(seed, self.seed_bits()).collect();
        let plane = self.top_plane(&word);
        match self.k {
            1 => tail.extend(fields::write(vt::checksum(&plane), self.plane_hash_bits())),
            _ => tail.extend(TwoDeletions.hash(&plane, log)?),
        }
        let records: Vec<_> = word
            .chunks(self.block_length())
            .map(|block| self.record(block))
            .collect();
        tail.extend(fields::from_bytes(&byte_checks::across(
            &records,
            2 * self.k + 4,
        )));
        word.extend(repetition::repeat(
            &fields::group(&tail, self.symbol_bits()),
            self.k,
        ));
        Ok(word)
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (n, sent) = (self.n, self.length());
        let tail = read_repeated(received, sent, 1, self.tail_symbols(), self.k, log)?;
        let tail = fields::ungroup(&tail, self.symbol_bits());
        let (seed, rest) = tail.split_at(self.seed_bits());
        let (hash, checks) = rest.split_at(self.plane_hash_bits());

        let window = read_part(received, sent, 0, 0..n, log);
        let damaged = self.top_plane(window);
        let plane = match self.k {
            1 => fields::from_bools(&vt::repair(&damaged, n, fields::read(hash))?.word),
            _ => TwoDeletions.repair(&damaged, n, hash, &mut Log::silent())?,
        };
        let (places, blocks) = (certain_places(&plane, &damaged), self.blocks());
        let erased: Vec<_> = (0..blocks.len())
            .filter(|&index| places[blocks[index].clone()].contains(&None))
            .collect();
        log.see(|| Step::TopPlane {
            plane,
            doubtful: (0..n).filter(|&at| places[at].is_none()).collect(),
            block: self.block_length(),
            erased: erased.clone(),
        });

        let mut masked: Vec<_> = places
            .iter()
            .map(|place| place.map_or(0, |at| window[at]))
            .collect();
        let mut records: Vec<_> = blocks
            .iter()
            .map(|block| self.record(&masked[block.clone()]))
            .collect();
        byte_checks::mend_across(
            &mut records,
            &fields::to_bytes(&checks[..self.check_bits()]),
            Some(&erased),
        )?;
        for index in erased {
            let block = blocks[index].clone();
            let own = &window[fields::window(block.clone(), n, window.len())];
            let symbols = self.deal(index, own, block.len(), &records[index], log)?;
            masked[block].copy_from_slice(&symbols);
        }
        report_restored(0, &masked, log);
        let seed = fields::read(seed);
        log.see(|| Step::Unmasked { seed });
        let data = self.mask(&masked, seed);
        Ok(Repaired {
            word: self.encode(&data, log)?,
            data,
        })
    }
}
