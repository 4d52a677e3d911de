//! The finite fields GF(2^m).
//!
//! An element is a polynomial over GF(2), held as its bits. Adding is XOR. Every element but 0 is a
//! power of α, the polynomial x, so multiplying is adding exponents, looked up in two tables.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::{Error, Parameters, Result, Symbol};

/// Conway's polynomials for m = 2 to 16.
const CONWAY: [u32; 15] = [
    0x7, 0xB, 0x13, 0x25, 0x5B, 0x83, 0x11D, 0x211, 0x46F, 0x805, 0x10EB, 0x201B, 0x40A9, 0x8035,
    0x1002D,
];

/// GF(2^m). Cloning it shares the tables.
///
/// Its operations read only the low m bits of a symbol.
#[derive(Clone, Debug)]
pub struct Field {
    bits: usize,
    polynomial: u32,
    /// α⁰, α¹, … twice round, so that a sum of two logarithms needs no remainder.
    powers: Arc<[Symbol]>,
    logarithms: Arc<[u16]>,
}

impl Field {
    /// The values that m can take.
    pub const BITS: RangeInclusive<usize> = 2..=16;

    /// Conway's polynomial of degree `m`, the usual choice.
    ///
    /// # Errors
    /// When `m` is outside [`Field::BITS`].
    pub fn conway(m: usize) -> Result<u32> {
        Ok(CONWAY[Error::check_range("m", m, Self::BITS)? - Self::BITS.start()])
    }

    /// GF(2^m) with Conway's polynomial.
    ///
    /// # Errors
    /// When `m` is outside [`Field::BITS`].
    pub fn new(m: usize) -> Result<Self> {
        Self::with_polynomial(m, Self::conway(m)?)
    }

    /// GF(2^m) as the polynomials modulo `polynomial`, whose bit i is the coefficient of xⁱ.
    ///
    /// # Errors
    /// When `m` is outside [`Field::BITS`], or the polynomial is not primitive of degree `m`.
    pub fn with_polynomial(m: usize, polynomial: u32) -> Result<Self> {
        let nearest = Parameters::new().with("polynomial", format_args!("{:#X}", Self::conway(m)?));
        let refuse = |why: String| Error::Impossible {
            reason: format!("the polynomial {polynomial:#X} {why}"),
            nearest,
        };
        if polynomial >> m != 1 {
            return Err(refuse(format!("does not have degree m = {m}")));
        }

        let order = (1 << m) - 1;
        let times_x = |&power: &u32| {
            let shifted = power << 1;
            Some(shifted ^ ((shifted >> m) * polynomial))
        };
        let powers: Vec<Symbol> = std::iter::successors(Some(1), times_x)
            .take(2 * order)
            .map(|power| power as Symbol)
            .collect();
        if powers[order] != 1 || powers[1..order].contains(&1) {
            return Err(refuse(format!(
                "is not primitive: the powers of x do not reach all {order} non-zero elements"
            )));
        }

        let mut logarithms = vec![0; order + 1];
        for (exponent, &power) in powers[..order].iter().enumerate() {
            logarithms[usize::from(power)] = exponent as u16;
        }
        Ok(Self {
            bits: m,
            polynomial,
            powers: powers.into(),
            logarithms: logarithms.into(),
        })
    }

    /// m, the bits in a symbol.
    #[must_use]
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The polynomial that defines the field.
    #[must_use]
    pub fn polynomial(&self) -> u32 {
        self.polynomial
    }

    /// 2^m − 1: the order of α, and the greatest symbol.
    #[must_use]
    #[inline]
    pub fn order(&self) -> usize {
        self.logarithms.len() - 1
    }

    /// α to the power `exponent`, which may be negative.
    #[must_use]
    pub fn power(&self, exponent: i64) -> Symbol {
        self.powers[exponent.rem_euclid(self.order() as i64) as usize]
    }

    /// The exponent of α that gives `a`; `None` for 0.
    #[must_use]
    #[inline]
    pub fn log(&self, a: Symbol) -> Option<usize> {
        let a = usize::from(a) & self.order();
        (a != 0).then(|| self.logarithms[a].into())
    }

    /// `a` · `b`.
    #[must_use]
    #[inline]
    pub fn multiply(&self, a: Symbol, b: Symbol) -> Symbol {
        match (self.log(a), self.log(b)) {
            (Some(a), Some(b)) => self.powers[a + b],
            _ => 0,
        }
    }

    /// `a` / `b`; `None` when `b` is 0.
    #[must_use]
    pub fn divide(&self, a: Symbol, b: Symbol) -> Option<Symbol> {
        Some(self.multiply(a, self.powers[self.order() - self.log(b)?]))
    }

    /// Adds `factor` times each of `terms` to the sum in the same place.
    pub(crate) fn add_multiple(&self, sums: &mut [Symbol], factor: Symbol, terms: &[Symbol]) {
        let Some(exponent) = self.log(factor) else {
            return;
        };
        let multiples = &self.powers[exponent..];
        for (sum, &term) in sums.iter_mut().zip(terms) {
            if let Some(exponent) = self.log(term) {
                *sum ^= multiples[exponent];
            }
        }
    }

    /// The value at `x` of the polynomial whose coefficient of xⁱ is `coefficients[i]`.
    #[must_use]
    pub fn evaluate(&self, coefficients: &[Symbol], x: Symbol) -> Symbol {
        let horner = |value, &coefficient| self.multiply(value, x) ^ coefficient;
        coefficients.iter().rev().fold(0, horner)
    }

    /// The product of the factors (1 + a·x), one for each of `factors`, lowest power first.
    ///
    /// Read highest power first, the same list is the product of the factors (x + a).
    #[must_use]
    pub fn product_of_factors(&self, factors: impl IntoIterator<Item = Symbol>) -> Vec<Symbol> {
        let mut product = vec![1];
        for a in factors {
            product.push(0);
            for power in (1..product.len()).rev() {
                product[power] ^= self.multiply(product[power - 1], a);
            }
        }
        product
    }
}
