//! The shape in which every code sends and receives.

use crate::{Error, Result};

/// A letter of any code's alphabet.
pub type Symbol = u16;

/// Rows of symbols, `None` where erased. A sequence is one row.
pub type Word = Vec<Vec<Option<Symbol>>>;

/// Cuts `cells` into rows of `cols`.
#[must_use]
pub fn from_cells<S: Copy + Into<Symbol>>(cells: &[S], cols: usize) -> Word {
    let row = |row: &[S]| row.iter().map(|&symbol| Some(symbol.into())).collect();
    cells.chunks(cols.max(1)).map(row).collect()
}

/// The cells of a `rows` × `cols` word, row by row.
///
/// # Errors
/// When the word has another shape, or a symbol above `max`.
pub fn to_cells(word: &Word, rows: usize, cols: usize, max: Symbol) -> Result<Vec<Option<Symbol>>> {
    let found = if word.len() == rows {
        let odd = word.iter().position(|row| row.len() != cols);
        odd.map(|row| format!("{} in row {row}", word[row].len()))
    } else {
        Some(count_rows(word.len()))
    };
    if let Some(found) = found {
        let expected = format!("{} of {cols} symbols", count_rows(rows));
        return Err(Error::Shape { expected, found });
    }
    for (row, symbols) in word.iter().enumerate() {
        check_symbols(row, symbols.iter().copied(), max)?;
    }
    Ok(word.concat())
}

/// Accepts one row's symbols when none is above `max`.
///
/// # Errors
/// [`Error::Symbol`] for the first that is.
pub fn check_symbols(
    row: usize,
    symbols: impl IntoIterator<Item = Option<Symbol>>,
    max: Symbol,
) -> Result<()> {
    for (column, symbol) in symbols.into_iter().enumerate() {
        if let Some(value) = symbol.filter(|&value| value > max) {
            return Err(Error::Symbol {
                row,
                column,
                value: value.into(),
                max,
            });
        }
    }
    Ok(())
}

fn count_rows(rows: usize) -> String {
    format!("{rows} row{}", if rows == 1 { "" } else { "s" })
}
