//! Product codes with reduced redundancy (Roth and Seroussi, 1998).
//!
//! Every column of the array is a Reed–Solomon word. Every row has a few syndromes, which together
//! form the *syndrome array* S. A conventional product code makes S zero; these codes only make each
//! column of S a Reed–Solomon word, which is enough to find the damaged rows.
//!
//! Syndrome k of a row or column c is Σ c\[i\]·α^(i·k). Check symbols come last in a column.

mod decoder;
pub mod design;
mod encoder;
mod profile;

pub use decoder::{Failure, Step};
pub use profile::{Construction, Profile};

use std::collections::BTreeMap;

use serde_json::json;

use crate::reed_solomon::ReedSolomon;
use crate::{Code, Decoded, Error, Field, Observer, Parameters, Result, Symbol, Word, bits, word};

/// A product code. Its arrays are lists of symbols, row by row.
#[derive(Clone, Debug)]
pub struct Product {
    profile: Profile,
    field: Field,
    /// A column's code for each number of checks that occurs, except as many as it has cells.
    column_codes: BTreeMap<usize, ReedSolomon>,
    /// The code whose syndromes are a row's, with the row read backwards.
    row_code: ReedSolomon,
}

impl Product {
    /// The code with this profile.
    ///
    /// # Errors
    /// As [`Profile::check`].
    pub fn new(profile: Profile) -> Result<Self> {
        profile.check()?;
        let Profile {
            m, n_v, n_h, r_h, ..
        } = profile;
        let field = Field::new(m)?;
        let mut column_codes = BTreeMap::new();
        for checks in (0..=r_h)
            .map(|col| profile.checks_in(col))
            .filter(|&checks| checks < n_v)
        {
            // Numbering the cells from the top is numbering them from the bottom with inverse roots.
            let first_root = field.order() + 1 - checks;
            column_codes.insert(
                checks,
                ReedSolomon::new(field.clone(), n_v, n_v - checks, first_root)?,
            );
        }
        let row_code = ReedSolomon::new(field.clone(), n_h, n_h - r_h, 0)?;
        Ok(Self {
            profile,
            field,
            column_codes,
            row_code,
        })
    }

    /// Its sizes.
    #[must_use]
    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The field of the symbols.
    #[must_use]
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The cells that the message fills, in its order: down each column, from the last column.
    pub fn message_cells(&self) -> impl Iterator<Item = usize> {
        let Profile { n_v, n_h, .. } = self.profile;
        (0..n_h).rev().flat_map(move |col| {
            (0..n_v - self.profile.checks_in(col)).map(move |row| row * n_h + col)
        })
    }

    /// S: the `r_h` syndromes of each row of `array`, row by row.
    #[must_use]
    pub fn syndrome_array(&self, array: &[Symbol]) -> Vec<Symbol> {
        let of_row = |row| {
            (0..self.profile.r_h).map(move |k| self.field.evaluate(row, self.field.power(k as i64)))
        };
        array.chunks(self.profile.n_h).flat_map(of_row).collect()
    }

    /// Whether `array` is a codeword: equations (26) and (27).
    #[must_use]
    pub fn contains(&self, array: &[Symbol]) -> bool {
        let Profile {
            n_v, n_h, r_v, r_h, ..
        } = self.profile;
        let is_word = |symbols: Vec<Symbol>, checks| match self.column_codes.get(&checks) {
            Some(code) => code.contains(&symbols),
            None => symbols.iter().all(|&symbol| symbol == 0),
        };
        let syndromes = self.syndrome_array(array);
        array.len() == n_v * n_h
            && (0..n_h).all(|col| is_word(column(array, n_h, col), r_v))
            && (0..r_h)
                .all(|col| is_word(column(&syndromes, r_h, col), self.profile.checks_in(col)))
    }

    /// The shortest error in a row whose first `depth` syndromes are zero. At `r_h` it is a ghost:
    /// S does not show it at all.
    #[must_use]
    pub fn hidden_error(&self, depth: usize) -> Vec<Symbol> {
        let inverse_roots = (0..depth.min(self.profile.r_h)).map(|k| self.field.power(-(k as i64)));
        self.field.product_of_factors(inverse_roots)
    }
}

fn column(array: &[Symbol], width: usize, col: usize) -> Vec<Symbol> {
    array.iter().skip(col).step_by(width).copied().collect()
}

impl Code for Product {
    const PARAMETERS: &[&str] = &[
        "construction",
        "m",
        "n_v",
        "n_h",
        "r_v",
        "r_h",
        "lambda",
        "r_v_prime",
        "r_h_prime",
    ];

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        Self::new(Profile::from_parameters(parameters)?)
    }

    fn message_bits(&self) -> usize {
        self.profile.message_symbols() * self.profile.m
    }

    fn facts(&self) -> serde_json::Value {
        let profile = &self.profile;
        let mut facts = json!({
            "column_checks": (0..profile.r_h).map(|col| profile.checks_in(col)).collect::<Vec<_>>(),
            "redundancy": profile.redundancy(),
            "rate": profile.message_symbols() as f64 / (profile.n_v * profile.n_h) as f64,
        });
        for (name, value) in profile.named_values() {
            facts[name] = value.into();
        }
        facts
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let array = self.encode(&bits::to_symbols(message, self.profile.m))?;
        Ok(word::from_cells(&array, self.profile.n_h))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let Profile { m, n_v, n_h, .. } = self.profile;
        let array = self.decode(
            &word::to_cells(received, n_v, n_h, self.field.order() as Symbol)?,
            observer,
        )?;
        let message: Vec<Symbol> = self.message_cells().map(|cell| array[cell]).collect();
        Ok(Decoded {
            message: bits::from_symbols(&message, m),
            word: word::from_cells(&array, n_h),
        })
    }
}
