//! Reed–Solomon codes (Reed and Solomon, 1960): systematic, shortened, for errors and erasures.
//!
//! A word of n symbols is a polynomial, highest power first. It is a codeword when n − k
//! consecutive powers of α are among its roots. The message comes first, as in QR codes.

mod berlekamp_massey;
mod byte_field;
mod byte_locator;
mod decoder;
mod divider;
mod polynomials;
mod progressions;
mod remainders;
mod step;

pub(crate) use remainders::Remainder;
pub use step::{Correction, Failure, Step};

use std::sync::{Arc, OnceLock};

use serde_json::json;

use crate::{Code, Decoded, Error, Field, Observer, Parameters, Result, Symbol, Word, bits, word};

/// The code RS(n, k) over a field.
#[derive(Clone, Debug)]
pub struct ReedSolomon {
    field: Field,
    n: usize,
    first_root: usize,
    /// Highest power first.
    generator: Vec<Symbol>,
    /// `None` when a symbol does not fit a byte.
    tables: Option<Arc<OnceLock<polynomials::Tables>>>,
}

impl ReedSolomon {
    /// The most check symbols a word may have. Decoding takes time in proportion to n·(n − k).
    pub const MAX_CHECKS: usize = 8192;

    /// The code of length `n` with `k` message symbols, whose roots start at α^`first_root`.
    ///
    /// # Errors
    /// Unless 0 < k < n < 2^m, n − k ≤ [`Self::MAX_CHECKS`] and `first_root` < 2^m.
    pub fn new(field: Field, n: usize, k: usize, first_root: usize) -> Result<Self> {
        Error::check_range("n", n, 2..=field.order())?;
        Error::check_range("k", k, message_lengths(n))?;
        Error::check_range("first_root", first_root, 0..=field.order())?;
        let roots = (0..n - k).map(|j| field.power((first_root + j) as i64));
        let generator = field.product_of_factors(roots);
        Ok(Self {
            tables: (field.bits() <= 8).then(Arc::default),
            field,
            n,
            first_root,
            generator,
        })
    }

    /// The code with the same roots and tables, for a length above n − k and at most n.
    pub(crate) fn shortened_to(&self, n: usize) -> Self {
        Self { n, ..self.clone() }
    }

    /// The field of the symbols.
    #[must_use]
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The symbols in a word.
    #[must_use]
    pub fn n(&self) -> usize {
        self.n
    }

    /// The symbols in a message.
    #[must_use]
    pub fn k(&self) -> usize {
        self.n - self.checks()
    }

    /// n − k. An error uses up two of them, an erasure one.
    #[must_use]
    pub fn checks(&self) -> usize {
        self.generator.len() - 1
    }

    /// The exponent of the first root.
    #[must_use]
    pub fn first_root(&self) -> usize {
        self.first_root
    }

    /// The polynomial that divides every codeword, highest power first.
    #[must_use]
    pub fn generator(&self) -> &[Symbol] {
        &self.generator
    }

    /// The power of x whose coefficient stands at `position`; α to this power names the position.
    #[must_use]
    pub fn exponent_at(&self, position: usize) -> i64 {
        self.n as i64 - 1 - position as i64
    }

    /// `message`, followed by the remainder that makes it divisible by the generator.
    ///
    /// # Errors
    /// Unless the message is k symbols of the field.
    pub fn encode(&self, message: &[Symbol]) -> Result<Vec<Symbol>> {
        Error::check_message_length(message.len(), self.k(), "symbols")?;
        word::check_symbols(0, message.iter().copied().map(Some), self.max_symbol())?;
        let mut codeword = message.to_vec();
        codeword.resize(self.n, 0);
        self.divide(&mut codeword);
        Ok(codeword)
    }

    /// Whether `word` is a codeword.
    #[must_use]
    pub fn contains(&self, word: &[Symbol]) -> bool {
        word.len() == self.n && self.syndromes(word).iter().all(|&value| value == 0)
    }

    fn max_symbol(&self) -> Symbol {
        self.field.order() as Symbol
    }
}

fn message_lengths(n: usize) -> std::ops::RangeInclusive<usize> {
    n.saturating_sub(ReedSolomon::MAX_CHECKS).max(1)..=n - 1
}

impl Code for ReedSolomon {
    const PARAMETERS: &[&str] = &["m", "n", "k", "first_root", "polynomial"];

    type Step = Step;

    /// Left out, m is the least that fits n, n fills the field, and k leaves four check symbols.
    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let asked_length = parameters.integer("n", 15, 2..=usize::from(Symbol::MAX))?;
        let m = parameters.integer("m", asked_length.ilog2() as usize + 1, Field::BITS)?;
        let polynomial =
            parameters.integer("polynomial", Field::conway(m)? as usize, 0..=0x1_FFFF)?;
        let field = Field::with_polynomial(m, polynomial as u32)?;
        let n = parameters.integer("n", field.order(), 2..=field.order())?;
        let k = parameters.integer("k", n.saturating_sub(4).max(1), message_lengths(n))?;
        let first_root = parameters.integer("first_root", 0, 0..=field.order())?;
        Self::new(field, n, k, first_root)
    }

    fn message_bits(&self) -> usize {
        self.k() * self.field.bits()
    }

    fn facts(&self) -> serde_json::Value {
        json!({
            "m": self.field.bits(),
            "n": self.n,
            "k": self.k(),
            "first_root": self.first_root,
            "polynomial": self.field.polynomial(),
            "check_symbols": self.checks(),
            "distance": self.checks() + 1,
            "generator": self.generator,
            "rate": self.k() as f64 / self.n as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let codeword = self.encode(&bits::to_symbols(message, self.field.bits()))?;
        Ok(word::from_cells(&codeword, self.n))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let received = word::to_cells(received, 1, self.n, self.max_symbol())?;
        let codeword = self.decode(&received, observer)?;
        Ok(Decoded {
            message: bits::from_symbols(&codeword[..self.k()], self.field.bits()),
            word: word::from_cells(&codeword, self.n),
        })
    }
}
