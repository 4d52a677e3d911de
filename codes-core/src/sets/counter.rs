//! The usual way: number the strings, and run a Reed–Solomon code down each column.
//!
//! A slot that no string claims, or several, is an erasure. So this code alone survives a lost string.

use std::ops::Range;

use super::pairing::prefixed;
use super::settings::{Fit, lg, require};
use super::{Found, Layout, Log, Metric, Role, Scheme, Settings, Step, Strand};
use crate::deletion::fields;
use crate::reed_solomon::ReedSolomon;
use crate::{Error, Field, Observer, Result, Symbol, Unobserved};

const MOST_REPORTS: usize = 4;

pub struct Counter {
    settings: Settings,
    index_bits: usize,
    parity_strings: usize,
    /// Each column's place in a string, and its code.
    columns: Vec<(Range<usize>, ReedSolomon)>,
}

impl Counter {
    pub fn new(settings: Settings) -> Fit<Self> {
        let (strings, length) = (settings.strings, settings.length);
        // A changed length gives a string away, so an indel costs an erasure rather than an error.
        let parity_strings = match settings.kind.metric() {
            Metric::Flips => 2 * settings.errors,
            Metric::Indels => settings.errors,
        };
        require(strings > parity_strings, || {
            format!("{parity_strings} strings are parity, so there must be more than {strings}")
        })?;
        let (index_bits, narrowest) = (lg(strings), lg(strings + 1));
        require(length >= index_bits + narrowest, || {
            format!(
                "a string needs {index_bits} bits for its counter and {narrowest} for a symbol, and has {length}"
            )
        })?;

        let payload = length - index_bits;
        let count = payload / narrowest;
        let code = |width| {
            Field::new(width)
                .and_then(|field| ReedSolomon::new(field, strings, strings - parity_strings, 0))
                .map_err(|_| {
                    format!("{payload} bits cannot be cut into symbols of {narrowest} to 16")
                })
        };
        let codes = [code(payload / count)?, code(payload.div_ceil(count))?];
        let column = |column: usize| {
            let [start, end] = [column, column + 1].map(|edge| index_bits + edge * payload / count);
            (start..end, codes[end - start - payload / count].clone())
        };
        Ok(Self {
            settings,
            index_bits,
            parity_strings,
            columns: (0..count).map(column).collect(),
        })
    }

    fn payload_bits(&self) -> usize {
        self.settings.length - self.index_bits
    }

    fn claims(&self, received: &[Strand]) -> Vec<Vec<usize>> {
        let mut claims = vec![Vec::new(); self.settings.strings];
        for (place, string) in received.iter().enumerate() {
            if string.len() == self.settings.length
                && let Some(slot) =
                    claims.get_mut(fields::read(&string[..self.index_bits]) as usize)
            {
                slot.push(place);
            }
        }
        claims
    }
}

impl Scheme for Counter {
    fn layout(&self) -> Layout {
        Layout {
            index_bits: self.index_bits,
            parity_strings: self.parity_strings,
            ..Layout::default()
        }
    }

    fn message_bits(&self) -> usize {
        (self.settings.strings - self.parity_strings) * self.payload_bits()
    }

    fn encode(&self, message: &[Symbol], _: &mut Log) -> Result<Vec<Strand>> {
        let counter = |slot| fields::write(slot, self.index_bits).collect();
        let mut strings: Vec<Strand> = (0..self.settings.strings as u64).map(counter).collect();
        for (bits, code) in &self.columns {
            let symbol = |payload: &[Symbol]| {
                fields::read(&payload[bits.start - self.index_bits..][..bits.len()]) as Symbol
            };
            let data: Vec<Symbol> = message.chunks(self.payload_bits()).map(symbol).collect();
            for (string, symbol) in strings.iter_mut().zip(code.encode(&data)?) {
                string.extend(fields::write(symbol.into(), bits.len()));
            }
        }
        Ok(strings)
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        let mut payload = vec![Role::Data; self.message_bits()];
        payload.resize(codeword.len() * self.payload_bits(), Role::Check);
        let indexes = vec![vec![Role::Index; self.index_bits]; codeword.len()];
        prefixed(&indexes, &payload)
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        let claims = self.claims(received);
        let sole = |claim: &Vec<usize>| (claim.len() == 1).then(|| &received[claim[0]]);
        let slots: Vec<Option<&Strand>> = claims.iter().map(sole).collect();
        log.see(|| Step::Slots { claims });
        let (erased, parity) = (
            slots.iter().filter(|slot| slot.is_none()).count(),
            self.parity_strings,
        );
        if erased > parity {
            return Err(Error::uncorrectable(format!(
                "{erased} slots are empty or contested, and the parity can fill only {parity}"
            )));
        }

        let mut payloads = vec![Vec::new(); slots.len()];
        for group in self
            .columns
            .chunks(self.columns.len().div_ceil(MOST_REPORTS))
        {
            let (done, mut errors) = (payloads[0].len(), 0);
            for (bits, code) in group {
                let symbol = |string: &Strand| fields::read(&string[bits.clone()]) as Symbol;
                let column: Vec<_> = slots.iter().map(|slot| slot.map(symbol)).collect();
                let mended = code.decode(&column, &mut Unobserved).map_err(|_| {
                    Error::uncorrectable(format!(
                        "the column of bits {} to {} has more wrong symbols than the parity can find",
                        bits.start,
                        bits.end - 1
                    ))
                })?;
                for ((payload, symbol), read) in payloads.iter_mut().zip(mended).zip(column) {
                    errors += usize::from(read.is_some_and(|read| read != symbol));
                    payload.extend(fields::write(symbol.into(), bits.len()));
                }
            }
            log.see(|| Step::Columns {
                bits: self.index_bits + done..self.index_bits + payloads[0].len(),
                rows: payloads.iter().map(|row| row[done..].to_vec()).collect(),
                errors,
            });
        }
        Ok(Found {
            message: payloads[..slots.len() - parity].concat(),
            origins: Vec::new(),
        })
    }
}
