//! Tenengolts's (1984) code for one deletion or insertion over any alphabet.
//!
//! The sum of the symbols tells which value was lost or gained. Where the word rises and falls is a
//! binary word that loses or gains a bit with it, and a VT code on that word tells where.

use std::ops::Range;

use serde::Serialize;

use super::{Change, MAX_LENGTH, Vt, common_ends, no_codeword, positions};
use crate::{Error, Result, Symbol, word};

/// The words of one length over 0, …, q − 1 that share a syndrome and a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tenengolts {
    length: usize,
    q: usize,
    signatures: Vt,
    sum: usize,
}

/// A codeword, and how it was found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct TenengoltsRepair {
    /// The codeword.
    pub word: Vec<Symbol>,
    /// The value that was lost or gained, if one was.
    pub symbol: Option<Symbol>,
    /// The run that lost or gained it, from 0, in the longer of the two words.
    pub positions: Range<usize>,
}

/// For each pair of neighbours, whether the second is at least the first.
#[must_use]
pub fn signature(word: &[Symbol]) -> Vec<bool> {
    word.windows(2).map(|pair| pair[1] >= pair[0]).collect()
}

impl Tenengolts {
    /// The code whose [`signature`]s have the VT checksum `syndrome`, and whose symbols add to `sum`.
    ///
    /// # Errors
    /// Unless `syndrome` < `length` ≤ [`MAX_LENGTH`], `sum` < `q`, and `q` is from 2 to 2¹⁶.
    pub fn new(length: usize, q: usize, syndrome: usize, sum: usize) -> Result<Self> {
        Error::check_range("the length", length, 1..=MAX_LENGTH)?;
        Error::check_range("q", q, 2..=1 << Symbol::BITS)?;
        Ok(Self {
            length,
            q,
            signatures: Vt::new(length - 1, syndrome)?,
            sum: Error::check_range("the sum", sum, 0..=q - 1)?,
        })
    }

    /// The one code of its length that has `word` in it.
    ///
    /// # Errors
    /// As [`Tenengolts::new`], or when a symbol is not below `q`.
    pub fn containing(word: &[Symbol], q: usize) -> Result<Self> {
        let code = Self::new(word.len(), q, 0, 0)?;
        code.check_symbols(word)?;
        let syndrome = code.signatures.checksum(&signature(word));
        Self::new(word.len(), q, syndrome, code.sum_of(word))
    }

    /// The VT checksum of every codeword's signature.
    #[must_use]
    pub fn syndrome(self) -> usize {
        self.signatures.residue()
    }

    /// The sum of every codeword's symbols, modulo q.
    #[must_use]
    pub fn sum(self) -> usize {
        self.sum
    }

    /// Whether `word` is a codeword.
    #[must_use]
    pub fn contains(self, word: &[Symbol]) -> bool {
        Self::containing(word, self.q) == Ok(self)
    }

    /// Undoes one deletion or insertion, in time O(m).
    ///
    /// # Errors
    /// When the length is off by more than one, a symbol is not below q, or no codeword leads to
    /// `received`.
    pub fn decode(self, received: &[Symbol]) -> Result<TenengoltsRepair> {
        let change = Change::of_word(self.length, received.len())?;
        self.check_symbols(received)?;
        let deficit = (self.sum + self.q - self.sum_of(received)) % self.q;
        let symbol = match change {
            Change::Kept => None,
            Change::Deleted => Some(deficit as Symbol),
            Change::Inserted => Some(((self.q - deficit) % self.q) as Symbol),
        };
        let mut word = received.to_vec();
        if let Some(symbol) = symbol {
            let place = self.locate(received, symbol).ok_or_else(no_codeword)?;
            if change == Change::Deleted {
                word.insert(place, symbol);
            } else {
                word.remove(place);
            }
        }
        if !self.contains(&word) {
            return Err(no_codeword());
        }
        Ok(TenengoltsRepair {
            positions: positions(&word, received),
            word,
            symbol,
        })
    }

    /// Where putting `symbol` back, or taking it out, gives the repaired signature.
    fn locate(self, received: &[Symbol], symbol: Symbol) -> Option<usize> {
        let seen = signature(received);
        let wanted = self.signatures.decode(&seen).ok()?.word;
        // Only the bits beside the place can change, so the common ends bound it.
        let (prefix, suffix) = common_ends(&seen, &wanted);
        let is_deletion = received.len() < self.length;
        let first = (seen.len().saturating_sub(suffix)).saturating_sub(usize::from(!is_deletion));
        let last = (prefix + 1).min(self.length - usize::from(is_deletion));
        (first..=last).find(|&place| {
            let before = place.checked_sub(1);
            if is_deletion {
                before.is_none_or(|at| wanted[at] == (symbol >= received[at]))
                    && (received.get(place)).is_none_or(|&next| wanted[place] == (next >= symbol))
            } else {
                let joined = before.zip(received.get(place + 1));
                received[place] == symbol
                    && joined.is_none_or(|(at, &next)| wanted[at] == (next >= received[at]))
            }
        })
    }

    fn sum_of(self, word: &[Symbol]) -> usize {
        (word.iter().copied().map(u64::from).sum::<u64>() % self.q as u64) as usize
    }

    fn check_symbols(self, word: &[Symbol]) -> Result<()> {
        word::check_symbols(0, word.iter().copied().map(Some), (self.q - 1) as Symbol)
    }
}
