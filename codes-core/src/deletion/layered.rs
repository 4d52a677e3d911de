//! The frame that most of the codes share: data, its hash, that hash's hash, the last one repeated.

use std::ops::Range;

use super::{Log, Repaired, Scheme, Step, fields, repetition};
use crate::{Observer, Result, Symbol};

/// A hash from which a damaged word can be repaired.
pub trait Guard {
    fn hash_length(&self, length: usize) -> usize;
    fn hash(&self, word: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>>;
    /// The word of this `length` and `hash` that became `window`.
    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>>;
}

/// A binary guard on both bit planes of a word over four letters. An edit is one in each plane.
pub struct Planes(pub Box<dyn Guard>);

impl Planes {
    fn join(
        log: &mut Log,
        work: &dyn Fn(usize, &mut Log) -> Result<Vec<Symbol>>,
    ) -> Result<Vec<Symbol>> {
        log.see(|| Step::Plane { plane: 0 });
        let high = work(1, log)?;
        log.see(|| Step::Plane { plane: 1 });
        let low = work(0, log)?;
        Ok(high
            .iter()
            .zip(low)
            .map(|(high, low)| high << 1 | low)
            .collect())
    }
}

impl Guard for Planes {
    fn hash_length(&self, length: usize) -> usize {
        self.0.hash_length(length)
    }

    fn hash(&self, word: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        Self::join(log, &|place, log| {
            self.0.hash(&fields::plane(word, place), log)
        })
    }

    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        Self::join(log, &|place, log| {
            let [window, hash] = [window, hash].map(|word| fields::plane(word, place));
            self.0.repair(&window, length, &hash, log)
        })
    }
}

/// Reports and returns the window of `received` for a part of a codeword of length `sent`.
pub fn read_part<'a>(
    received: &'a [Symbol],
    sent: usize,
    part: usize,
    range: Range<usize>,
    log: &mut Log,
) -> &'a [Symbol] {
    let window = fields::window(range, sent, received.len());
    log.see(|| Step::Window {
        part,
        window: window.clone(),
    });
    &received[window]
}

pub fn report_restored(part: usize, symbols: &[Symbol], log: &mut Log) {
    log.see(|| Step::Restored {
        part,
        symbols: symbols.to_vec(),
    });
}

/// Undoes the repetition of `count` symbols that end a codeword of length `sent`.
pub fn read_repeated(
    received: &[Symbol],
    sent: usize,
    part: usize,
    count: usize,
    k: usize,
    log: &mut Log,
) -> Result<Vec<Symbol>> {
    let window = read_part(received, sent, part, sent - count * (k + 1)..sent, log);
    repetition::undo(window, count, k, log)
}

pub struct Layered {
    k: usize,
    guards: Vec<Box<dyn Guard>>,
    names: &'static [&'static str],
    /// Of the data and of each hash, before any repetition.
    lengths: Vec<usize>,
}

impl Layered {
    pub fn new(
        n: usize,
        k: usize,
        guards: Vec<Box<dyn Guard>>,
        names: &'static [&'static str],
    ) -> Self {
        let mut lengths = vec![n];
        for (layer, guard) in guards.iter().enumerate() {
            lengths.push(guard.hash_length(lengths[layer]));
        }
        Self {
            k,
            guards,
            names,
            lengths,
        }
    }
}

impl Scheme for Layered {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        let mut parts: Vec<_> = self
            .names
            .iter()
            .copied()
            .zip(self.lengths.clone())
            .collect();
        parts[self.guards.len()].1 *= self.k + 1;
        parts
    }

    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let (mut word, mut layer) = (Vec::new(), data.to_vec());
        for guard in &self.guards {
            word.extend(&layer);
            layer = guard.hash(&layer, log)?;
        }
        word.extend(repetition::repeat(&layer, self.k));
        Ok(word)
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (sent, last) = (self.length(), self.guards.len());
        let mut layer = read_repeated(received, sent, last, self.lengths[last], self.k, log)?;
        let mut word = repetition::repeat(&layer, self.k);
        for (part, guard) in self.guards.iter().enumerate().rev() {
            let (end, length) = (sent - word.len(), self.lengths[part]);
            let window = read_part(received, sent, part, end - length..end, log);
            layer = guard.repair(window, length, &layer, log)?;
            report_restored(part, &layer, log);
            word.splice(..0, layer.iter().copied());
        }
        Ok(Repaired { data: layer, word })
    }
}
