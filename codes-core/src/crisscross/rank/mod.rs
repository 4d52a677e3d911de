//! The extension of C(p, 2) to r parities, with slopes 1, 2, 4, … (Blaum and Bruck, 2000).
//!
//! When 2 is primitive modulo p the columns are elements of GF(2ᵖ⁻¹), and this is a code of
//! Gabidulin (1985): every codeword but 0 has rank above r. A spoilt row or column has rank 1, so
//! any ⌊r/2⌋ of them are corrected, and so is every other error of that rank.

mod decoder;
mod linearized;
mod step;

pub use step::{Failure, Step};

use serde_json::json;

use super::{BitArray, Line, Ring, primes, square};
use crate::{Code, Decoded, Error, Observer, Parameters, Result, Word};

/// The code on (p − 1) × (p − 1) arrays whose last r columns are checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank {
    p: usize,
    parities: usize,
}

impl Rank {
    /// The most parities. Decoding takes about r² multiplications in the field.
    pub const MAX_PARITIES: usize = 64;

    /// The code with so many `parities` modulo `p`.
    ///
    /// # Errors
    /// Unless `p` is a [size](Self::is_size), and `parities` is from 1 to [`Self::most_parities`].
    pub fn new(p: usize, parities: usize) -> Result<Self> {
        primes::check(p, Self::is_size, "a prime modulo which 2 is primitive")?;
        Error::check_range("parities", parities, 1..=Self::most_parities(p))?;
        Ok(Self { p, parities })
    }

    /// Whether `p` is a prime in [`primes::RANGE`] modulo which 2 is primitive: 5, 11, 13, 19, ….
    #[must_use]
    pub fn is_size(p: usize) -> bool {
        primes::is_primitive(2, p)
    }

    /// The most parities that leave a column for the message, up to [`Self::MAX_PARITIES`].
    #[must_use]
    pub fn most_parities(p: usize) -> usize {
        p.saturating_sub(2).min(Self::MAX_PARITIES)
    }

    /// The prime: one more than the array's side.
    #[must_use]
    pub fn p(self) -> usize {
        self.p
    }

    /// The number of slopes. A unit of rank in the error uses up two, an erased line one.
    #[must_use]
    pub fn parities(self) -> usize {
        self.parities
    }

    /// 1, 2, 4, … modulo p.
    pub fn slopes(self) -> impl Iterator<Item = usize> {
        primes::powers(2, self.p).take(self.parities)
    }

    /// Whether `array` is a codeword.
    #[must_use]
    pub fn contains(self, array: &BitArray) -> bool {
        array.shape() == [self.p - 1; 2] && self.syndromes(array).iter().all(Ring::is_zero)
    }

    /// `message` in the first p − 1 − r columns, row by row, and the rest solved as erasures.
    ///
    /// # Errors
    /// Unless the message has (p − 1)(p − 1 − r) bits.
    pub fn encode(self, message: &[bool]) -> Result<BitArray> {
        let mut array = square::lay_out(message, self.p - 1, self.width())?;
        let checks = self.width()..self.p - 1;
        let locators: Vec<_> = checks.clone().map(|col| Ring::unit(self.p, col)).collect();
        let columns = linearized::solve(&locators, &self.syndromes(&array), 2);
        for (col, bits) in checks.zip(columns) {
            array.add_to_line(Line::column(col), &bits.reduced());
        }
        Ok(array)
    }

    /// The parities of the lines of each slope.
    #[must_use]
    pub fn syndromes(self, array: &BitArray) -> Vec<Ring> {
        let ring = |slope| Ring::of_lines(array, [slope]);
        self.slopes().flat_map(ring).collect()
    }

    /// The columns that hold the message.
    fn width(self) -> usize {
        self.p - 1 - self.parities
    }
}

impl Code for Rank {
    const PARAMETERS: &[&str] = &["p", "parities"];

    type Step = Step;

    /// Left out, p is 11 and there are four parities, or two at p = 5.
    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let p = Self::new(parameters.integer("p", 11, primes::RANGE)?, 1)?.p;
        let parities =
            parameters.integer("parities", (p / 2).min(4), 1..=Self::most_parities(p))?;
        Self::new(p, parities)
    }

    fn message_bits(&self) -> usize {
        (self.p - 1) * self.width()
    }

    fn facts(&self) -> serde_json::Value {
        let side = self.p - 1;
        json!({
            "p": self.p,
            "parities": self.parities,
            "slopes": self.slopes().collect::<Vec<_>>(),
            "rows": side,
            "cols": side,
            "redundancy": self.parities * side,
            "distance": self.parities + 1,
            "rate": self.width() as f64 / side as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(self.encode(message)?.to_word())
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let (bits, erased) = BitArray::from_word(received)?;
        let codeword = self.decode(&bits, &erased, observer)?;
        Ok(square::read(&codeword, self.width()))
    }
}
