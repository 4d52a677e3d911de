//! Three ways to write an element of GF(2^m), on a cell and in a formula.

use codes_core::{Field, Symbol};

use crate::scene::Face;

/// A longer polynomial keeps only its ends.
const MOST_TERMS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Integer,
    Bits,
    Power,
}

#[derive(Clone, Copy)]
pub struct Speller<'a> {
    pub field: &'a Field,
    pub notation: Notation,
}

impl Speller<'_> {
    pub fn face(self, symbol: Symbol) -> Face {
        match (self.notation, self.field.log(symbol)) {
            (Notation::Bits, _) => Face::Bits(symbol, self.field.bits() as u8),
            (Notation::Power, Some(exponent)) => Face::Power(exponent as u16),
            _ => Face::Number(symbol),
        }
    }

    /// The characters on the widest line of any symbol's face.
    pub fn widest(self) -> usize {
        let digits = self.field.order().ilog10() as usize + 1;
        match (self.notation, self.field.bits()) {
            (Notation::Integer, _) => digits,
            (Notation::Power, _) => digits.max(2),
            (Notation::Bits, bits @ ..=5) => bits,
            (Notation::Bits, bits) => bits.div_ceil(2),
        }
    }

    pub fn symbol(self, symbol: Symbol) -> String {
        match self.face(symbol) {
            Face::Power(exponent) => format!("{{α^{{{exponent}}}}}"),
            Face::Bits(_, width) => format!("{symbol:0width$b}", width = width.into()),
            _ => symbol.to_string(),
        }
    }

    /// A polynomial in x from its `coefficients`, lowest power first.
    pub fn polynomial(self, coefficients: &[Symbol]) -> String {
        let term = |(power, &coefficient): (usize, &Symbol)| {
            let x = if power == 1 {
                "x".to_owned()
            } else {
                format!("x^{{{power}}}")
            };
            match (power, coefficient) {
                (_, 0) => None,
                (0, 1) => Some("1".to_owned()),
                (0, _) => Some(self.symbol(coefficient)),
                (_, 1) => Some(x),
                _ => Some(format!("{}{x}", self.symbol(coefficient))),
            }
        };
        let terms: Vec<String> = coefficients.iter().enumerate().filter_map(term).collect();
        if terms.is_empty() {
            return "0".to_owned();
        }
        abridged(terms, "⋯").join("+")
    }

    /// The symbols in brackets, with commas between.
    pub fn tuple(self, symbols: &[Symbol]) -> String {
        let entries = symbols.iter().map(|&symbol| self.symbol(symbol)).collect();
        format!("{{({})}}", abridged(entries, "…").join(","))
    }
}

fn abridged(mut items: Vec<String>, gap: &str) -> Vec<String> {
    if items.len() > MOST_TERMS {
        items.splice(MOST_TERMS - 2..items.len() - 1, [gap.to_owned()]);
    }
    items
}
