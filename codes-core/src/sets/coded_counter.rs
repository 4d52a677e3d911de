//! A counter that survives flips, so that the strings can be joined and corrected as one word.
//!
//! The counters are the first words of the lexicode with distance 2K + 1.

use super::checks::Checks;
use super::pairing::{check_shape, pair, prefixed, too_many_flips};
use super::settings::{Fit, lg, require};
use super::{Found, Layout, Log, Role, Scheme, Settings, Step, Strand};
use crate::deletion::fields;
use crate::{Observer, Result, Symbol};

pub struct CodedCounter {
    settings: Settings,
    indexes: Vec<Strand>,
    data_bits: usize,
    checks: Checks,
}

/// A lexicode is linear (Conway and Sloane, 1986), so each word that is found doubles the list.
fn lexicode(count: usize, distance: u32) -> Vec<u64> {
    let mut words = vec![0_u64];
    while words.len() < count {
        let is_far = |next: &u64| {
            words
                .iter()
                .all(|word| (word ^ next).count_ones() >= distance)
        };
        let mut next = (words[words.len() - 1] + 1).next_power_of_two();
        while !is_far(&next) {
            next += 1;
        }
        words.extend(words.clone().into_iter().map(|word| word ^ next));
        tiny_sort::stable::sort(&mut words);
    }
    words.truncate(count);
    words
}

impl CodedCounter {
    pub fn new(settings: Settings) -> Fit<Self> {
        let words = lexicode(settings.strings, 2 * settings.errors as u32 + 1);
        let index_bits = fields::bit_length(words[words.len() - 1].into());
        let width = lg(settings.written_bits());
        let overhead = settings.strings * index_bits + 2 * settings.errors * width;
        require(settings.written_bits() > overhead, || {
            let written = settings.written_bits();
            format!("counters and checks take {overhead} bits, and the strings have only {written}")
        })?;
        let data_bits = settings.written_bits() - overhead;
        let index = |word| fields::write(word, index_bits).collect();
        Ok(Self {
            settings,
            indexes: words.into_iter().map(index).collect(),
            data_bits,
            checks: Checks::reed_solomon(data_bits, width, settings.errors)?,
        })
    }

    fn strings(&self, message: &[Symbol]) -> Vec<Strand> {
        prefixed(&self.indexes, &[message, &self.checks.of(message)].concat())
    }
}

impl Scheme for CodedCounter {
    fn layout(&self) -> Layout {
        Layout {
            index_bits: self.indexes[0].len(),
            ..Layout::default()
        }
    }

    fn message_bits(&self) -> usize {
        self.data_bits
    }

    fn encode(&self, message: &[Symbol], _: &mut Log) -> Result<Vec<Strand>> {
        Ok(self.strings(message))
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        let mut payload = vec![Role::Data; self.data_bits];
        payload.resize(self.data_bits + self.checks.length(), Role::Check);
        let index = vec![Role::Index; self.indexes[0].len()];
        prefixed(&vec![index; codeword.len()], &payload)
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        check_shape(&self.settings, received)?;
        let origins = pair(&self.settings, &self.indexes, received, log)?;
        let payload = |&origin: &usize| &received[origin][self.indexes[0].len()..];
        let joined: Vec<Symbol> = origins.iter().flat_map(payload).copied().collect();
        let (data, checks) = joined.split_at(self.data_bits);
        let message = self
            .checks
            .correct(data, checks)
            .ok_or_else(too_many_flips)?;
        log.see(|| Step::Mended {
            strings: self.strings(&message),
        });
        Ok(Found { message, origins })
    }
}
