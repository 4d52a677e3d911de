//! The array codes C(p, l) of Blaum and Bruck (2000), for one bad row or column.
//!
//! Add an imaginary row and column of zeros to a (p − 1) × (p − 1) array. Cell (i, j) then lies on
//! line i + j of slope 1 and on line i + l·j of slope l, modulo p, and in a codeword all 2p lines
//! have the same parity. When l is primitive modulo p, no codeword fits in two rows or columns.

mod decoder;
mod step;
mod zigzag;

pub use step::{Failure, Step};

use serde_json::json;

use super::{Axis, BitArray, Ring, primes, square};
use crate::{Code, Decoded, Error, Observer, Parameters, Result, Unobserved, Word};

/// The code C(p, l).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mds {
    p: usize,
    l: usize,
}

impl Mds {
    /// The code with lines of slope 1 and `l` modulo `p`. The slope need not be primitive.
    ///
    /// # Errors
    /// Unless `p` is a prime in [`primes::RANGE`] and 2 ≤ `l` ≤ p − 2.
    pub fn new(p: usize, l: usize) -> Result<Self> {
        primes::check(p, primes::is_size, "a prime")?;
        Error::check_range("l", l, 2..=p - 2)?;
        Ok(Self { p, l })
    }

    /// The prime: one more than the array's side.
    #[must_use]
    pub fn p(self) -> usize {
        self.p
    }

    /// The second slope.
    #[must_use]
    pub fn l(self) -> usize {
        self.l
    }

    /// Whether the slope is primitive, which makes the criss-cross distance 3 rather than 2.
    #[must_use]
    pub fn is_mds(self) -> bool {
        primes::is_primitive(self.l, self.p)
    }

    /// The parities of the lines of slope 1 and of slope l.
    #[must_use]
    pub fn parities(self, array: &BitArray) -> [Ring; 2] {
        Ring::of_lines(array, [1, self.l])
    }

    /// Whether `array` is a codeword.
    #[must_use]
    pub fn contains(self, array: &BitArray) -> bool {
        array.shape() == [self.p - 1; 2] && self.parities(array).iter().all(Ring::is_zero)
    }

    /// `message` in the first p − 3 columns, row by row, and the last two solved as erasures.
    ///
    /// # Errors
    /// Unless the message has (p − 1)(p − 3) bits.
    pub fn encode(self, message: &[bool]) -> Result<BitArray> {
        let mut array = square::lay_out(message, self.p - 1, self.p - 3)?;
        let (parities, last_two) = (self.parities(&array), [self.p - 3, self.p - 2]);
        self.fill_parallel(
            &mut array,
            &parities,
            Axis::Column,
            last_two,
            &mut Unobserved,
        );
        Ok(array)
    }
}

impl Code for Mds {
    const PARAMETERS: &[&str] = &["p", "l"];

    type Step = Step;

    /// Left out, p is 7 and l is the least primitive slope.
    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let p = Self::new(parameters.integer("p", 7, primes::RANGE)?, 2)?.p;
        let primitive = (2..p).find(|&l| primes::is_primitive(l, p)).unwrap_or(2);
        Self::new(p, parameters.integer("l", primitive, 2..=p - 2)?)
    }

    fn message_bits(&self) -> usize {
        (self.p - 1) * (self.p - 3)
    }

    fn facts(&self) -> serde_json::Value {
        let side = self.p - 1;
        json!({
            "p": self.p,
            "l": self.l,
            "rows": side,
            "cols": side,
            "redundancy": 2 * side,
            "primitive": self.is_mds(),
            "distance": if self.is_mds() { 3 } else { 2 },
            "rate": (side - 2) as f64 / side as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(self.encode(message)?.to_word())
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let (bits, erased) = BitArray::from_word(received)?;
        let codeword = self.decode(&bits, &erased, observer)?;
        Ok(square::read(&codeword, self.p - 3))
    }
}
