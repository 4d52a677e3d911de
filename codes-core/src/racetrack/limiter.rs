//! Rids a message of long periodic stretches: Sima (2022), Lemma 8.2.5.
//!
//! A stretch of short period looks the same after a shift, so a fault could hide in it. Each is
//! cut out, and a record of exactly its length is filed at the end.

use std::ops::{Range, RangeInclusive};

use serde::Serialize;

use crate::{Error, Observer, Result, Unobserved};

/// Maps n bits to n + K + 1 bits with no long stretch of period K or less.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limiter {
    pub(super) n: usize,
    pub(super) periods: usize,
}

/// One stretch that the limiter took out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename = "cut")]
pub struct Cut {
    /// Where it began, from 0, in what was left of the message.
    pub start: usize,
    /// Its least period.
    pub period: usize,
}

/// The length of the longest stretch of `word` that has this `period`.
#[must_use]
pub fn longest_periodic(word: &[bool], period: usize) -> usize {
    periodic_stretch(word, period).len()
}

/// Where that stretch lies; the last one, if several are as long.
#[must_use]
pub fn periodic_stretch(word: &[bool], period: usize) -> Range<usize> {
    let repeats = word.iter().zip(word.iter().skip(period));
    let runs = repeats.scan(0, |run, (earlier, later)| {
        *run = if earlier == later { *run + 1 } else { 0 };
        Some(*run)
    });
    let longest = runs.zip(1..).max();
    longest.map_or(0..word.len(), |(run, end)| end - run..end + period)
}

impl Limiter {
    /// The lengths of a message.
    pub const SIZES: RangeInclusive<usize> = 8..=1 << 20;

    /// For messages of `n` bits and periods up to `k`.
    ///
    /// # Errors
    /// When either is out of range.
    pub fn new(n: usize, k: usize) -> Result<Self> {
        Ok(Self {
            n: Error::check_range("n", n, Self::SIZES)?,
            periods: Error::check_range("k", k, 1..=8)?,
        })
    }

    /// K, the longest period that is limited.
    #[must_use]
    pub fn periods(self) -> usize {
        self.periods
    }

    /// The length of a limited word.
    #[must_use]
    pub fn length(self) -> usize {
        self.n + self.periods + 1
    }

    /// L, the bits of a position.
    #[must_use]
    pub fn position_bits(self) -> usize {
        self.n.next_power_of_two().ilog2() as usize
    }

    /// W, the length of a stretch that is cut, and of its record.
    #[must_use]
    pub fn window(self) -> usize {
        2 * self.periods + self.position_bits() + 2
    }

    /// T, which no periodic stretch of a limited word exceeds. The thesis's is too low for K = 1.
    #[must_use]
    pub fn longest(self) -> usize {
        let log = self.position_bits();
        match self.periods {
            1 => log + 3 + (log + 4).ilog2() as usize,
            periods => 3 * periods + 2 + log,
        }
    }

    /// The K ones and the zero that end the message proper.
    pub fn marker(self) -> impl Iterator<Item = bool> {
        (0..=self.periods).map(move |place| place < self.periods)
    }

    /// The limited word.
    ///
    /// # Errors
    /// When the message has not n bits.
    pub fn encode(self, message: &[bool], observer: &mut impl Observer<Cut>) -> Result<Vec<bool>> {
        Error::check_message_length(message.len(), self.n, "bits")?;
        let (mut kept, mut records) = (Vec::with_capacity(self.length()), Vec::new());
        for &bit in message {
            kept.push(bit);
            // The leftmost periodic window is the first to be completed.
            let Some(start) = kept.len().checked_sub(self.window()) else {
                continue;
            };
            let window = &kept[start..];
            let repeats =
                |&period: &usize| window.iter().zip(&window[period..]).all(|(a, b)| a == b);
            if let Some(period) = (1..=self.periods).find(repeats) {
                records.extend(self.marker().skip(period));
                records.extend(&window[..period]);
                records.extend(digits(start + 1, self.position_bits()));
                records.extend(digits(0, self.periods + 1));
                kept.truncate(start);
                observer.see(|| Cut { start, period });
            }
        }
        kept.extend(self.marker().chain(records));
        Ok(kept)
    }

    /// The message, if [`Limiter::encode`] gives `word` for one. Cuts are undone last first.
    pub fn decode(self, word: &[bool], observer: &mut impl Observer<Cut>) -> Option<Vec<bool>> {
        if word.len() != self.length() {
            return None;
        }
        let (mut end, mut cuts) = (word.len(), Vec::new());
        while !word[end - 2] {
            end = end
                .checked_sub(self.window())
                .filter(|&end| end > self.periods)?;
            let ones = word[end..].iter().take_while(|&&bit| bit).count();
            let period = self
                .periods
                .checked_sub(ones)
                .filter(|&period| period > 0)?;
            let (pattern, rest) = word[end + ones + 1..].split_at(period);
            cuts.push((
                value(&rest[..self.position_bits()]).checked_sub(1)?,
                pattern,
            ));
        }
        // Two stacks that meet at the last cut: the next is never far to its right.
        let (mut left, mut right) = (word[..end - self.periods - 1].to_vec(), Vec::new());
        for (start, pattern) in cuts {
            if start > left.len() {
                return None;
            }
            right.extend(left.drain(start..).rev());
            left.extend(pattern.iter().cycle().take(self.window()));
            let period = pattern.len();
            observer.see(|| Cut { start, period });
        }
        left.extend(right.iter().rev());
        (self.encode(&left, &mut Unobserved).ok()? == word).then_some(left)
    }
}

/// A number's low `width` bits, high first.
pub(super) fn digits(number: usize, width: usize) -> impl Iterator<Item = bool> {
    (0..width).rev().map(move |place| number >> place & 1 == 1)
}

/// The number that `bits` spell, high first.
pub(super) fn value(bits: &[bool]) -> usize {
    bits.iter().fold(0, |sum, &bit| sum << 1 | usize::from(bit))
}
