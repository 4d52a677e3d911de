//! Reading an array of symbols as people save it: from a spreadsheet, a program or a paper.
//!
//! ```
//! let word = codes_core::grid::parse(b"A = [1 0 ?; 0 1 1];")?;
//! assert_eq!(word, [[Some(1), Some(0), None], [Some(0), Some(1), Some(1)]]);
//! # Ok::<(), codes_core::Error>(())
//! ```

mod delimited;
mod matrix;
mod value;

use crate::{Error, Result, Word, text};

/// The largest input: a million cells in `NumPy`'s widest format, with room to spare.
pub const MAX_BYTES: usize = 32 << 20;

/// The most cells in a grid.
pub const MAX_CELLS: usize = 1 << 22;

/// One row's cells as they are spelt, and the line that it starts on, from 1.
struct Row<'a> {
    line: usize,
    cells: Vec<&'a str>,
}

/// The rectangular array in `bytes`. `?` is an erasure.
///
/// # Errors
/// [`Error::Grid`] when the input is too large, binary, empty, ragged or ambiguous, or has a cell
/// that is no symbol.
pub fn parse(bytes: &[u8]) -> Result<Word> {
    if bytes.len() > MAX_BYTES {
        return Err(refuse(
            1,
            format!("the input is larger than {} MB", MAX_BYTES >> 20),
        ));
    }
    let text = text::decode(bytes)
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}'], "\n");
    // DOS ended its files with Ctrl+Z.
    let text = text.trim_end_matches('\u{1A}');
    if let Some(at) = text.find(|letter: char| letter.is_control() && !letter.is_whitespace()) {
        return Err(refuse(
            line_at(text, at),
            "this is a binary file, not text; save it as CSV",
        ));
    }
    let rows = match matrix::rows(text)? {
        Some(rows) => rows,
        None => delimited::rows(text)?,
    };
    let word = value::read_all(&rows, matrix::is_nested_numbers(text))?;

    let width = word
        .first()
        .ok_or_else(|| refuse(1, "the input is empty: it has no row of numbers"))?
        .len();
    match word.iter().position(|row| row.len() != width) {
        None => Ok(word),
        Some(odd) => Err(refuse(
            rows[odd].line,
            format!(
                "the rows are ragged: this one has length {}, and the one on line {} has {width}",
                word[odd].len(),
                rows[0].line
            ),
        )),
    }
}

fn refuse(line: usize, reason: impl Into<String>) -> Error {
    Error::Grid {
        line,
        reason: reason.into(),
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text[..offset].matches('\n').count()
}

/// Counts cells as they are found, so that too many are refused before they are stored.
#[derive(Default)]
struct Budget(usize);

impl Budget {
    fn row<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) -> Result<Row<'a>> {
        let cells: Vec<&str> = cells.take(MAX_CELLS + 1).collect();
        self.spend(line, cells.len())?;
        Ok(Row { line, cells })
    }

    fn spend(&mut self, line: usize, cells: usize) -> Result<()> {
        self.0 += cells;
        if self.0 > MAX_CELLS {
            return Err(refuse(
                line,
                format!("the array has more than {MAX_CELLS} cells"),
            ));
        }
        Ok(())
    }
}
