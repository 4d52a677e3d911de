//! Arrays and tables as CSV.

use codes_core::Word;

use crate::lab::Table;

/// What `parseGrid` reads back. An erasure is `?`.
pub fn of_word(word: &Word) -> String {
    let symbol = |symbol: &Option<u16>| symbol.map_or("?".to_owned(), |value| value.to_string());
    lines(word.iter().map(|row| row.iter().map(symbol).collect()))
}

/// The tables one below another, with an empty line between two.
pub fn of_tables(tables: &[Table]) -> String {
    let of_table = |table: &Table| {
        let rows = std::iter::once(&table.columns).chain(&table.rows);
        lines(rows.map(|row| row.iter().map(|cell| field(cell)).collect()))
    };
    // The mark tells a spreadsheet that this is UTF-8.
    format!(
        "\u{FEFF}{}",
        tables.iter().map(of_table).collect::<Vec<_>>().join("\r\n")
    )
}

fn lines(rows: impl Iterator<Item = Vec<String>>) -> String {
    rows.map(|row| row.join(",") + "\r\n").collect()
}

/// A number as a program reads it, or text that no spreadsheet takes for a formula.
pub fn field(prose: &str) -> String {
    let text = prose.replace("**", "").replace('$', "");
    // These braces only keep a formula's brackets from stretching.
    let text = text.replace("{(", "(").replace(")}", ")");
    if let Some(number) = as_number(&text) {
        return number;
    }
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) {
        "'"
    } else {
        ""
    };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// Undoes [`crate::lab::prose::decimal`].
fn as_number(text: &str) -> Option<String> {
    let plain = |letter| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−"
            .chars()
            .zip("0123456789--".chars())
            .find(|pair| pair.0 == letter)
            .map(|pair| pair.1)
    };
    // Bits such as 0010 are no number.
    if matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..]) {
        return None;
    }
    let is_grouped = text.split(',').skip(1).all(|group| group.len() == 3);
    let spelt = match text.split_once("×10") {
        Some((digits, exponent)) => format!("{digits}e{exponent}"),
        None if text.starts_with("10")
            && text[2..].starts_with(|letter| plain(letter).is_some()) =>
        {
            format!("1e{}", &text[2..])
        }
        None => text.replace(',', ""),
    };
    let spelt: String = spelt
        .chars()
        .map(|letter| plain(letter).unwrap_or(letter))
        .collect();
    (is_grouped && spelt.parse::<f64>().is_ok_and(f64::is_finite)).then_some(spelt)
}
