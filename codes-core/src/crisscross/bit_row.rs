//! Bits packed 64 to a word.

use std::fmt::{self, Display, Write};
use std::ops::BitXorAssign;

use serde::{Serialize, Serializer};

/// A fixed number of bits. Past its end it reads as zeros, and writing there does nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BitRow {
    len: usize,
    /// The bits past `len` are always zero.
    words: Vec<u64>,
}

impl BitRow {
    /// `len` zeros.
    #[must_use]
    pub fn zeros(len: usize) -> Self {
        Self {
            len,
            words: vec![0; len.div_ceil(64)],
        }
    }

    /// `len` bits, each from its place.
    pub fn from_fn(len: usize, mut bit: impl FnMut(usize) -> bool) -> Self {
        let mut row = Self::zeros(len);
        for (index, word) in row.words.iter_mut().enumerate() {
            let places = 64 * index..len.min(64 * (index + 1));
            *word = places.fold(0, |word, at| word | u64::from(bit(at)) << (at % 64));
        }
        row
    }

    /// The number of bits.
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it has no bits at all.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at a place.
    #[must_use]
    #[inline]
    pub fn get(&self, at: usize) -> bool {
        (self.words.get(at / 64)).is_some_and(|word| word >> (at % 64) & 1 == 1)
    }

    /// Adds `bit` at a place, modulo 2.
    #[inline]
    pub fn add(&mut self, at: usize, bit: bool) {
        if at < self.len {
            self.words[at / 64] ^= u64::from(bit) << (at % 64);
        }
    }

    /// Every bit, in order.
    pub fn iter(&self) -> impl Iterator<Item = bool> {
        (0..self.len).map(|at| self.get(at))
    }

    /// The places of the ones, in order.
    pub fn ones(&self) -> impl Iterator<Item = usize> {
        (self.words.iter().enumerate()).flat_map(|(index, &word)| ones_of(index, word))
    }

    /// The places where both rows have a one.
    pub fn ones_shared_with(&self, other: &Self) -> impl Iterator<Item = usize> {
        let pairs = self.words.iter().zip(&other.words).enumerate();
        pairs.flat_map(|(index, (own, other))| ones_of(index, own & other))
    }

    /// The number of ones.
    #[must_use]
    pub fn weight(&self) -> usize {
        let ones = self.words.iter().map(|word| word.count_ones() as usize);
        ones.sum()
    }

    /// Whether the number of ones is odd.
    #[must_use]
    pub fn is_odd(&self) -> bool {
        let sum = self.words.iter().fold(0, |sum, word| sum ^ word);
        sum.count_ones() % 2 == 1
    }

    /// Whether it has no ones.
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.words.iter().fold(0, |any, word| any | word) == 0
    }

    /// Flips every bit.
    pub fn invert(&mut self) {
        for word in &mut self.words {
            *word = !*word;
        }
        self.trim();
    }

    /// Cut short, or with zeros added.
    #[must_use]
    pub fn resized(&self, len: usize) -> Self {
        let mut row = Self::zeros(len);
        row ^= self;
        row
    }

    /// The bits of whole words of eight bytes, lowest first.
    pub(super) fn from_bytes(bytes: &[u8]) -> Self {
        let words = bytes.as_chunks().0.iter();
        Self {
            len: 64 * words.len(),
            words: words.map(|&word| u64::from_le_bytes(word)).collect(),
        }
    }

    pub(super) fn words(&self) -> &[u64] {
        &self.words
    }

    /// Adds `other`, moved up by `by` < `len` places and wrapped round once.
    pub(super) fn add_rotated(&mut self, other: &Self, by: usize) {
        for (index, word) in self.words.iter_mut().enumerate() {
            let start = (64 * index) as isize - by as isize;
            *word ^= other.window(start) ^ other.window(start + self.len as isize);
        }
        self.trim();
    }

    /// The bits, and then the same again.
    pub(super) fn doubled(&self) -> Self {
        let mut row = self.resized(2 * self.len);
        row.add_rotated(self, self.len);
        row
    }

    /// The 64 bits from `start` on.
    #[inline]
    pub(super) fn window(&self, start: isize) -> u64 {
        // A negative index wraps to one far past the end.
        let word = |index: isize| *self.words.get(index as usize).unwrap_or(&0);
        let (index, shift) = (start >> 6, start & 63);
        word(index) >> shift | word(index + 1) << 1 << (63 - shift)
    }

    fn trim(&mut self) {
        if let Some(last) = self.words.last_mut() {
            *last &= u64::MAX >> ((64 - self.len % 64) % 64);
        }
    }
}

fn ones_of(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| 64 * index + word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}

impl BitXorAssign<&Self> for BitRow {
    fn bitxor_assign(&mut self, other: &Self) {
        for (own, other) in self.words.iter_mut().zip(&other.words) {
            *own ^= other;
        }
        self.trim();
    }
}

/// As `0` and `1`, the first bit first.
impl Display for BitRow {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter()
            .try_for_each(|bit| formatter.write_char(if bit { '1' } else { '0' }))
    }
}

impl Serialize for BitRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
