//! One encoder for every construction (Section 5).
//!
//! The rows' parity checks are put in triangular form, so that syndrome j of a row depends only on
//! its cells from column j on. Columns can then be finished one at a time, from the last.

use super::{Product, Profile};
use crate::{Error, Result, Symbol, word};

impl Product {
    /// The array for `message`, row by row.
    ///
    /// # Errors
    /// Unless the message is [`Profile::message_symbols`] symbols of the field.
    pub fn encode(&self, message: &[Symbol]) -> Result<Vec<Symbol>> {
        let Profile { n_v, n_h, .. } = self.profile;
        Error::check_message_length(message.len(), self.profile.message_symbols(), "symbols")?;
        word::check_symbols(
            0,
            message.iter().copied().map(Some),
            self.field.order() as Symbol,
        )?;
        let mut array = vec![0; n_v * n_h];
        for (cell, &symbol) in self.message_cells().zip(message) {
            array[cell] = symbol;
        }

        for col in (0..n_h).rev() {
            let checks = self.profile.checks_in(col);
            let offsets = self.share_of_later_columns(&array, col);
            let top: Vec<Symbol> = (0..n_v - checks)
                .map(|row| array[row * n_h + col] ^ offsets[row])
                .collect();
            let word = self
                .column_codes
                .get(&checks)
                .map_or(Ok(vec![0; n_v]), |code| code.encode(&top))?;
            for row in n_v - checks..n_v {
                array[row * n_h + col] = word[row] ^ offsets[row];
            }
        }
        Ok(array)
    }

    /// What the columns after `col` add to each row's triangular syndrome `col`, if there is one.
    fn share_of_later_columns(&self, array: &[Symbol], col: usize) -> Vec<Symbol> {
        let Profile { n_v, n_h, r_h, .. } = self.profile;
        if col >= r_h {
            return vec![0; n_v];
        }
        // Newton's polynomial: 0 at the earlier columns' powers of α, and 1 at this column's.
        let field = &self.field;
        let vanishing = |at: usize| {
            let factors =
                (0..col).map(|earlier| field.power(at as i64) ^ field.power(earlier as i64));
            factors.fold(1, |product, factor| field.multiply(product, factor))
        };
        let unit = vanishing(col);
        let weights: Vec<Symbol> = (col + 1..n_h)
            .map(|at| field.divide(vanishing(at), unit).unwrap_or_default())
            .collect();
        let share = |row: &[Symbol]| {
            row[col + 1..]
                .iter()
                .zip(&weights)
                .fold(0, |sum, (&symbol, &weight)| {
                    sum ^ field.multiply(symbol, weight)
                })
        };
        array.chunks(n_h).map(share).collect()
    }
}
