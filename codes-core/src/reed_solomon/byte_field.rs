//! A field of at most 256 elements, multiplied with no test for 0 and no check of bounds.
//!
//! 0 is given a logarithm so large that any sum with it falls among zeros in the table of powers.

use crate::{Field, Symbol};

const LOG_OF_ZERO: u16 = 511;

#[derive(Debug)]
pub struct ByteField {
    order: u16,
    logarithms: [u16; 256],
    powers: [u8; 1024],
}

impl ByteField {
    pub fn new(field: &Field) -> Self {
        let (mut logarithms, mut powers) = ([LOG_OF_ZERO; 256], [0; 1024]);
        for exponent in 0..field.order() {
            let power = field.power(exponent as i64);
            logarithms[usize::from(power)] = exponent as u16;
            powers[exponent] = power as u8;
            powers[exponent + field.order()] = power as u8;
        }
        Self {
            order: field.order() as u16,
            logarithms,
            powers,
        }
    }

    #[inline]
    pub fn log(&self, a: Symbol) -> u16 {
        self.logarithms[usize::from(a as u8)]
    }

    /// The product of the two elements with these logarithms.
    #[inline]
    pub fn product(&self, a: u16, b: u16) -> Symbol {
        self.powers[usize::from(a + b) % self.powers.len()].into()
    }

    /// The logarithm of the product of two elements, neither 0, with these logarithms.
    #[inline]
    pub fn log_of_product(&self, a: u16, b: u16) -> u16 {
        (a + b).min((a + b).wrapping_sub(self.order))
    }

    /// The same for their quotient.
    #[inline]
    pub fn log_of_quotient(&self, a: u16, b: u16) -> u16 {
        self.log_of_product(a, self.order - b)
    }
}
