//! One row to a line, with the cells apart by tabs, semicolons, commas or spaces.

use super::{Budget, Row, refuse, value};
use crate::Result;

const DELIMITERS: [char; 3] = ['\t', ';', ','];

/// Enough to tell the delimiter by.
const SAMPLE_LINES: usize = 4096;

pub fn rows(text: &str) -> Result<Vec<Row<'_>>> {
    let mut lines = (1..)
        .zip(text.lines())
        .filter(|(_, line)| has_content(line))
        .peekable();
    let mut declared = None;
    while let Some((_, title)) = lines.next_if(|(_, line)| is_title(line)) {
        declared = declared.or_else(|| {
            title
                .trim_start_matches('"')
                .strip_prefix("sep=")?
                .chars()
                .next()
        });
    }
    let sample = lines.clone().take(SAMPLE_LINES).map(|(_, line)| line);
    let delimiter = declared.or_else(|| guess_delimiter(sample));

    // Counted first, since storing millions of short rows takes seconds.
    let mut budget = Budget::default();
    for (number, line) in lines.clone() {
        budget.spend(number, cells_in(line, delimiter).count())?;
    }
    let row = |(line, text)| Row {
        line,
        cells: cells_in(text, delimiter).collect(),
    };
    let mut rows: Vec<Row> = lines.map(row).collect();
    trim_empty_columns(&mut rows);
    rows.retain(|row| !row.cells.is_empty());
    match rows
        .iter()
        .find(|row| delimiter == Some(',') && matches!(row.cells[..], [_, "00" | "000"]))
    {
        Some(row) => Err(refuse(
            row.line,
            format!(
                "“{}” is ambiguous: one number or two? Write whole numbers",
                row.cells.join(",")
            ),
        )),
        None => Ok(rows),
    }
}

/// A spreadsheet saves an empty row as its delimiters alone.
fn has_content(line: &str) -> bool {
    let content = line.trim_matches(|letter: char| {
        letter.is_whitespace() || letter == '"' || DELIMITERS.contains(&letter)
    });
    let is_comment = content.starts_with(['#', '%', '`']) && !has_spreadsheet_error(content);
    !content.is_empty() && !is_comment
}

/// Such a row looks like a comment or a title, and must not be passed over as one.
fn has_spreadsheet_error(line: &str) -> bool {
    [
        "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!",
    ]
    .iter()
    .any(|error| line.contains(error))
}

/// Mostly words. A row of numbers with a slip in it is no title, and gets its own message.
fn is_title(line: &str) -> bool {
    let parts = || {
        line.split(|letter: char| letter.is_whitespace() || DELIMITERS.contains(&letter))
            .filter(|part| !part.is_empty())
    };
    let words = || parts().filter(|part| !value::is_value(part));
    let letters: usize = words()
        .map(|word| word.chars().filter(|letter| letter.is_alphabetic()).count())
        .sum();
    !has_spreadsheet_error(line)
        && 2 * words().count() >= parts().count()
        && (letters >= 2 || line.trim_end().ends_with(['=', ':']))
}

/// `None` stands for any kind of space.
fn guess_delimiter<'a>(mut lines: impl Iterator<Item = &'a str> + Clone) -> Option<char> {
    let separates = |delimiter: char, line: &str| {
        split_outside_quotes(line.trim(), delimiter)
            .filter(|cell| !cell.is_empty())
            .nth(1)
            .is_some()
    };
    let found = DELIMITERS
        .into_iter()
        .find(|&delimiter| lines.clone().any(|line| separates(delimiter, line)));
    // With spaces between the cells, a comma is a decimal one: 1,00 0,00.
    let is_spaced = |line: &str| {
        line.split_whitespace().nth(1).is_some() && line.split_whitespace().all(value::is_value)
    };
    match found {
        Some(',') if lines.all(is_spaced) => None,
        None => [';', ','].into_iter().find(|&delimiter| {
            lines
                .clone()
                .any(|line| line.trim_end().ends_with(delimiter))
        }),
        found => found,
    }
}

fn cells_in(line: &str, delimiter: Option<char>) -> impl Iterator<Item = &str> {
    let cut = delimiter.map(|delimiter| split_outside_quotes(line, delimiter));
    let spaced = delimiter.is_none().then(|| line.split_whitespace());
    (cut.into_iter().flatten()).chain(spaced.into_iter().flatten())
}

fn split_outside_quotes(line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    let is_cut = move |letter| {
        is_quoted ^= letter == '"';
        letter == delimiter && !is_quoted
    };
    line.split(is_cut).map(value::unquoted)
}

/// An array need not start in a spreadsheet's first column, nor reach its last.
fn trim_empty_columns(rows: &mut [Row]) {
    let is_empty = |cell: &&&str| cell.is_empty();
    let indent = rows
        .iter()
        .map(|row| row.cells.iter().take_while(is_empty).count())
        .min()
        .unwrap_or(0);
    for row in rows {
        let trailing = row.cells.iter().rev().take_while(is_empty).count();
        row.cells.truncate(row.cells.len() - trailing);
        row.cells.drain(..indent.min(row.cells.len()));
    }
}
