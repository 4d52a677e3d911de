//! One cell's spelling as a symbol.

use super::{Budget, Row, refuse};
use crate::{Error, Result, Symbol, Word};

/// Without the spaces and quotes that a spreadsheet puts round it.
pub fn unquoted(cell: &str) -> &str {
    cell.trim()
        .trim_start_matches('=')
        .trim_matches(['"', '\''])
        .trim()
}

/// Whether a cell is spelt as a number or an erasure, though perhaps not as a symbol.
pub fn is_value(cell: &str) -> bool {
    let cell = unquoted(cell);
    number(cell).is_some() || is_bits(cell)
}

/// A lone `10` on each line is a row of two bits, unless a program has printed it as a number.
pub fn read_all(rows: &[Row], is_printed: bool) -> Result<Word> {
    let cells = || {
        rows.iter()
            .flat_map(|row| row.cells.iter().map(|&cell| (row.line, cell)))
    };
    let only_bits = cells().all(|(_, cell)| is_bits(cell));
    let is_whole = |cell: &str| cell.len() == 1 || !(cell.starts_with('0') || cell.contains('?'));
    let are_numbers = is_printed && cells().all(|(_, cell)| is_whole(cell));
    if only_bits && !are_numbers && rows.iter().all(|row| row.cells.len() == 1) {
        let mut budget = Budget::default();
        let of_bits = |row: &Row| {
            budget.spend(row.line, row.cells[0].len())?;
            Ok(row.cells[0]
                .bytes()
                .map(|digit| (digit != b'?').then_some(Symbol::from(digit == b'1')))
                .collect())
        };
        return rows.iter().map(of_bits).collect();
    }

    let ambiguous = |(line, cell): (usize, &str), readings: &str| {
        refuse(line, format!("“{cell:.40}” is ambiguous: {readings}"))
    };
    if let Some(found) =
        cells().find(|(_, cell)| only_bits && cell.len() > 1 && cell.starts_with('0'))
    {
        return Err(ambiguous(
            found,
            "one number or several bits? Put spaces between all bits, or between none",
        ));
    }
    // Only a program's fixed format writes three decimals on every cell, or on a zero.
    let is_fixed_format = cells().all(|(_, cell)| has_three_zeros(cell) || cell == "?")
        || cells().any(|(_, cell)| has_three_zeros(cell) && cell.starts_with('0'));
    if let Some(found) = cells().find(|(_, cell)| !is_fixed_format && has_three_zeros(cell)) {
        return Err(ambiguous(
            found,
            "are these decimals or thousands? Write whole numbers without separators",
        ));
    }
    let of_row = |row: &Row| {
        row.cells
            .iter()
            .map(|cell| symbol(cell, row.line))
            .collect()
    };
    rows.iter().map(of_row).collect()
}

fn symbol(cell: &str, line: usize) -> Result<Option<Symbol>> {
    match number(cell) {
        Some(value) if value.is_nan() => Ok(None),
        Some(value) if value.fract() == 0.0 && (0.0..=65535.0).contains(&value) => {
            Ok(Some(value as Symbol))
        }
        _ if cell.is_empty() => Err(refuse(line, "a cell is empty; write ? for an erasure")),
        _ => Err(refuse(
            line,
            Error::unreadable("a cell", cell, "a whole number from 0 to 65535, or ?").to_string(),
        )),
    }
}

/// NaN stands for an erasure.
fn number(cell: &str) -> Option<f64> {
    if let [digit @ b'0'..=b'9'] = cell.as_bytes() {
        return Some((digit - b'0').into());
    }
    match cell.to_ascii_lowercase().as_str() {
        "?" | "null" | "none" => Some(f64::NAN),
        "true" => Some(1.0),
        "false" => Some(0.0),
        other => match other.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok().map(f64::from),
            None => other
                .replace(',', ".")
                .replace('−', "-")
                .parse()
                .ok()
                .filter(|_| !other.ends_with(',')),
        },
    }
}

fn is_bits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|digit| b"01?".contains(&digit))
}

fn has_three_zeros(cell: &str) -> bool {
    cell.ends_with(".000") || cell.ends_with(",000")
}
