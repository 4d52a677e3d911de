//! Dividing many interleaved words at once, in the order in which their symbols are stored.
//!
//! Each word keeps a running remainder. Memory is read straight through, and neighbouring symbols
//! belong to different words, so no step waits for the one before.

use super::{Correction, ReedSolomon};
use crate::Symbol;
use crate::block::{BYTES, Block};

/// A word's remainder by the generator.
#[derive(Clone, Copy)]
pub struct Remainder {
    /// Highest power first, and then zeros.
    bytes: [u8; BYTES + 1],
    has_erasure: bool,
}

impl Remainder {
    /// Whether its word has an erasure or is no codeword.
    pub fn is_damaged(&self) -> bool {
        self.has_erasure || self.bytes != [0; BYTES + 1]
    }

    /// Whether a symbol of its word was erased, which leaves the remainder unknown.
    pub fn has_erasure(&self) -> bool {
        self.has_erasure
    }
}

impl ReedSolomon {
    /// For `count` words of any lengths over GF(256), when each of `symbols` is the next of the word
    /// that `owners` names. `None` for more than 32 check symbols.
    pub(crate) fn remainders(
        &self,
        count: usize,
        owners: &[u32],
        symbols: &[Option<u8>],
    ) -> Option<Vec<Remainder>> {
        let last = Some(self.checks() - 1).filter(|&last| last < BYTES)?;
        let multiples = self.tables()?.divider.multiples();
        let empty = Remainder {
            bytes: [0; BYTES + 1],
            has_erasure: false,
        };
        let mut remainders = vec![empty; count];
        for (&owner, &symbol) in owners.iter().zip(symbols) {
            let Remainder { bytes, has_erasure } = &mut remainders[owner as usize];
            let Some(symbol) = symbol else {
                *has_erasure = true;
                continue;
            };
            let [overflow, rest @ ..] = &*bytes;
            let mut next = Block::read(rest);
            next ^= multiples[usize::from(*overflow)];
            let [front @ .., _] = bytes;
            next.write(front);
            front[last] ^= symbol;
        }
        Some(remainders)
    }

    /// The errors within the radius that leave this remainder, if there are such.
    pub(crate) fn errors_with_remainder(&self, remainder: &Remainder) -> Option<Vec<Correction>> {
        let bytes = &remainder.bytes[..self.checks()];
        let syndromes: Vec<Symbol> = self.syndromes_of_remainder(self.tables()?, bytes);
        self.errors_with_syndromes(&syndromes)
    }
}
