//! Markers that survive deletions (Sima, 2022, Chapter 3).
//!
//! Markers stand at least 3k apart, so higher-order VT sums can restore their places. They cut the
//! word into blocks, of which k edits spoil at most 2k; checks over the blocks' hashes mend those.

use std::collections::BTreeMap;
use std::ops::ControlFlow::Continue;
use std::ops::Range;

use super::ball::Visitor;
use super::colouring::Colouring;
use super::dense::Densifier;
use super::label::{Label, modulus_width};
use super::layered::{Guard, Layered};
use super::{Budget, Log, Repaired, Scheme, Step, byte_checks, fields, tag};
use crate::{Error, Observer, Result, Symbol};

/// The positions from 3k on, counted from 1, where `run` ones start, as they do at none of the
/// 3k − 1 positions before.
pub fn markers(word: &[Symbol], k: usize, run: usize) -> Vec<usize> {
    let (mut found, mut ones, mut last_start) = (Vec::new(), 0, 0);
    for (end, &bit) in (1..).zip(word) {
        ones = (ones + 1) * usize::from(bit);
        if ones >= run {
            let start = end + 1 - run;
            if start >= last_start + 3 * k {
                found.push(start);
            }
            last_start = start;
        }
    }
    found
}

/// The stretches between the markers' first bits.
fn blocks(markers: &[usize], length: usize) -> Vec<Range<usize>> {
    let starts = std::iter::once(0).chain(markers.iter().copied());
    let ends = markers.iter().map(|marker| marker - 1).chain([length]);
    starts.zip(ends).map(|(start, end)| start..end).collect()
}

struct BlockHash {
    k: usize,
    run: usize,
    colouring: Colouring,
}

impl BlockHash {
    fn record_bytes(&self, length: usize) -> usize {
        self.colouring.hash_length(length).div_ceil(8)
    }

    fn record(&self, block: &[Symbol], length: usize) -> Result<Vec<u8>> {
        let mut record = fields::to_bytes(&self.colouring.hash(block, &mut Log::silent())?);
        record.resize(self.record_bytes(length), 0);
        Ok(record)
    }

    /// One word for each set of markers among those that `search` visits.
    fn by_markers(&self, search: &dyn Fn(Visitor)) -> BTreeMap<Vec<usize>, Vec<Symbol>> {
        let mut words = BTreeMap::new();
        search(&mut |word| {
            words
                .entry(markers(word, self.k, self.run))
                .or_insert_with(|| word.to_vec());
            Continue(())
        });
        words
    }

    /// Where each block starts in a window with the markers `seen`, if both its ends are there.
    fn find_blocks(
        &self,
        sent: &[Range<usize>],
        seen: &[usize],
        window: usize,
    ) -> Vec<Option<usize>> {
        let ends = || seen.iter().map(|marker| marker - 1).chain([window]);
        let find = |block: &Range<usize>| {
            std::iter::once(0)
                .chain(seen.iter().copied())
                .find(|&start| {
                    start.abs_diff(block.start) <= self.k
                        && ends().any(|end| end == start + block.len())
                })
        };
        sent.iter().map(find).collect()
    }
}

impl Guard for BlockHash {
    fn hash_length(&self, length: usize) -> usize {
        2 * modulus_width(length, self.k, 2) + 8 * 4 * self.k * self.record_bytes(length)
    }

    fn hash(&self, word: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let (own, length) = (markers(word, self.k, self.run), word.len());
        let mut rivals = self.by_markers(&|visit| _ = Budget::Edits(self.k).ball(word, 2, visit));
        rivals.remove(&own);
        let (label, width) = (
            Label::markers(length, self.k, self.run),
            modulus_width(length, self.k, 2),
        );
        let each_rival = |visit: Visitor| rivals.values().try_for_each(|rival| visit(rival));
        let [modulus, residue] =
            tag::find_modulus(word, &label, &mut (1..1 << width), &each_rival, log)?;

        let records = blocks(&own, length)
            .into_iter()
            .map(|block| self.record(&word[block], length));
        let checks = byte_checks::across(&records.collect::<Result<Vec<_>>>()?, 4 * self.k);
        let tag = fields::write(residue, width).chain(fields::write(modulus, width));
        Ok(tag.chain(fields::from_bytes(&checks)).collect())
    }

    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        mut hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let width = modulus_width(length, self.k, 2);
        let [residue, modulus] = [width; 2].map(|width| fields::take(&mut hash, width));
        let candidates =
            self.by_markers(&|visit| _ = Budget::Edits(self.k).sources(window, length, 2, visit));
        let label = Label::markers(length, self.k, self.run);
        let alike = tag::sieve(
            candidates.into_values().collect(),
            &label,
            [modulus, residue],
            &mut Log::silent(),
        )?;
        let [sent, seen] = [&alike, window].map(|word| markers(word, self.k, self.run));
        let blocks = blocks(&sent, length);
        let found = self.find_blocks(&blocks, &seen, window.len());
        log.see(|| Step::Markers {
            window: window.to_vec(),
            length,
            seen,
            sent,
        });
        log.see(|| Step::Blocks {
            found: found.clone(),
        });

        let copy = |(block, start): (&Range<usize>, Option<usize>)| {
            self.record(
                start.map_or(&[], |start| &window[start..start + block.len()]),
                length,
            )
        };
        let copied = blocks
            .iter()
            .zip(found)
            .map(copy)
            .collect::<Result<Vec<_>>>()?;
        let mut records = copied.clone();
        byte_checks::mend_across(&mut records, &fields::to_bytes(hash), None)?;
        log.see(|| Step::Hashes {
            wrong: (0..blocks.len())
                .filter(|&at| records[at] != copied[at])
                .collect(),
        });

        let repair = |(block, record): (&Range<usize>, &Vec<u8>)| {
            let own = &window[fields::window(block.clone(), length, window.len())];
            self.colouring.repair(
                own,
                block.len(),
                &fields::from_bytes(record),
                &mut Log::silent(),
            )
        };
        Ok(blocks
            .iter()
            .zip(&records)
            .map(repair)
            .collect::<Result<Vec<_>>>()?
            .join(&1))
    }
}

pub struct Synchronized {
    /// Left out when markers are shorter than the thesis's.
    densifier: Option<Densifier>,
    layers: Layered,
}

impl Synchronized {
    pub fn new(n: usize, k: usize, run: usize) -> Self {
        let densifier = (run == 0).then_some(Densifier { n, k });
        let (length, run) = densifier
            .as_ref()
            .map_or((n, run), |dense| (dense.length(), dense.run()));
        let colouring = Colouring::new(fields::lg(n as u64).max(k + 1), k);
        let guards: Vec<Box<dyn Guard>> = vec![
            Box::new(BlockHash {
                k,
                run,
                colouring: colouring.clone(),
            }),
            Box::new(colouring),
        ];
        let layers = Layered::new(length, k, guards, &["data", "hash", "repeated colours"]);
        Self { densifier, layers }
    }
}

impl Scheme for Synchronized {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        self.layers.parts()
    }

    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        match &self.densifier {
            Some(densifier) => self.layers.encode(&densifier.apply(data), log),
            None => self.layers.encode(data, log),
        }
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let mut repaired = self.layers.decode(received, log)?;
        if let Some(densifier) = &self.densifier {
            let data = densifier.invert(&repaired.data);
            repaired.data =
                data.ok_or_else(|| Error::uncorrectable("no message becomes the repaired word"))?;
        }
        Ok(repaired)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_markers_are_those_of_examples_3_1_1_and_3_5_1() {
        let word: Vec<_> = "10010111111001111110101111110111111"
            .bytes()
            .map(|digit| (digit - b'0').into())
            .collect();
        assert_eq!(super::markers(&word, 2, 6), [6, 14, 23, 30]);
        assert_eq!(super::markers(&word[1..34], 2, 6), [13, 22]);
    }
}
