//! Sorting reads into piles in one pass, by the short words that they share.
//!
//! No two reads are ever compared. A table says which pile last had each word, so a read costs the
//! same however many came before it.

use rustc_hash::FxHashMap;

use super::bases::{Base, UNKNOWN, reverse_complement};

/// The bases in a word.
pub const WORD_LENGTH: usize = 12;
/// The words that a read must share with a pile to join it.
pub const SHARED_WORDS: usize = 8;

/// A read in a pile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Member {
    /// Its place among the reads.
    pub read: usize,
    /// Whether it is its reverse complement that matches the pile.
    pub is_reversed: bool,
    /// The words that the pile had of it; 0 for the read that began the pile.
    pub shared: usize,
}

impl Member {
    /// The read, turned to face the way its pile does.
    #[must_use]
    pub fn oriented(&self, reads: &[Vec<Base>]) -> Vec<Base> {
        let bases = reads.get(self.read).map_or(&[][..], Vec::as_slice);
        if self.is_reversed {
            reverse_complement(bases)
        } else {
            bases.to_vec()
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Sorter {
    owners: FxHashMap<u32, u32>,
    piles: u32,
}

impl Sorter {
    /// The pile that a read joins, which is the next unused number if it begins one.
    pub fn place(&mut self, read: usize, bases: &[Base]) -> (usize, Member) {
        let sides = [words(bases), words(&reverse_complement(bases))];
        let [forward, backward] = [0, 1].map(|side| self.likeliest(&sides[side]));
        let (pile, is_reversed, shared) = match forward.max(backward) {
            (shared, pile) if shared >= SHARED_WORDS => (pile, backward > forward, shared),
            _ => (self.piles, false, 0),
        };
        self.piles = self.piles.max(pile + 1);
        let owned = sides[usize::from(is_reversed)]
            .iter()
            .map(|&word| (word, pile));
        self.owners.extend(owned);
        (
            pile as usize,
            Member {
                read,
                is_reversed,
                shared,
            },
        )
    }

    /// The most of `words` that one pile owns, and that pile.
    fn likeliest(&self, words: &[u32]) -> (usize, u32) {
        let mut owners: Vec<u32> = words
            .iter()
            .filter_map(|word| self.owners.get(word).copied())
            .collect();
        owners.sort_unstable();
        let tallies = owners.chunk_by(u32::eq).map(|same| (same.len(), same[0]));
        tallies.max().unwrap_or_default()
    }
}

/// Every word with no unknown base, as a number.
fn words(bases: &[Base]) -> Vec<u32> {
    let mut words = Vec::with_capacity(bases.len());
    for stretch in bases.split(|&base| base >= UNKNOWN) {
        let mut word = 0;
        for (at, &base) in stretch.iter().enumerate() {
            word = (word << 2 | u32::from(base)) & ((1 << (2 * WORD_LENGTH)) - 1);
            if at + 1 >= WORD_LENGTH {
                words.push(word);
            }
        }
    }
    words
}
