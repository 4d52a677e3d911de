//! The labs' own sentences: plain text with `**bold**` and `$formulas$`.
//!
//! A user's text never becomes prose, so nothing in it is ever read as markup.

use std::fmt::Display;

#[derive(Debug, PartialEq, Eq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub is_bold: bool,
    pub is_formula: bool,
}

pub fn pieces(prose: &str) -> impl Iterator<Item = Piece<'_>> {
    let runs = prose.split("**").enumerate();
    runs.flat_map(|(run, text)| {
        text.split('$').enumerate().map(move |(part, text)| Piece {
            text,
            is_bold: run % 2 == 1,
            is_formula: part % 2 == 1,
        })
    })
    .filter(|piece| !piece.text.is_empty())
}

/// `32768` as `32,768`.
pub fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// `1 cell`, `2 cells`.
pub fn count(number: usize, noun: &str) -> String {
    let ending = match number {
        1 => "",
        _ if noun.ends_with("ch") => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", grouped(number))
}

/// `no cell`, `1 cell`, `2 cells`.
pub fn count_or_none(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}"),
        _ => count(number, noun),
    }
}

/// The form of a verb or pronoun that agrees with `number`.
pub fn agree<'a>(number: usize, one: &'a str, many: &'a str) -> &'a str {
    if number == 1 { one } else { many }
}

/// `1, 2 and 3`. A long list ends in `and 40 more`.
pub fn list<T: Display>(items: &[T]) -> String {
    const MOST: usize = 8;
    let mut names: Vec<String> = items.iter().take(MOST).map(T::to_string).collect();
    if items.len() > MOST {
        names[MOST - 1] = format!("{} more", grouped(items.len() - MOST + 1));
    }
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.concat(),
    }
}

/// `part` of `whole` as a percentage with up to two decimals: `25%`, `14.87%`.
pub fn percent(part: usize, whole: usize) -> String {
    let hundredths = (part as f64 / whole as f64 * 10_000.0).round() as u64;
    let digits = format!("{}.{:02}", hundredths / 100, hundredths % 100);
    format!("{}%", digits.trim_end_matches('0').trim_end_matches('.'))
}

/// Three significant digits at most, or all of a whole number: `12`, `0.0204`, `9.1×10⁻⁶`.
pub fn decimal(value: f64) -> String {
    let trimmed = |digits: &str| {
        digits
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned()
    };
    let scientific = format!("{:.2e}", value.abs());
    let (digits, exponent) = scientific.split_once('e').unwrap_or(("0.00", "0"));
    let magnitude = match (trimmed(digits), exponent.parse().unwrap_or(0)) {
        (_, exponent @ -3..=1) => trimmed(&format!("{:.*}", (2 - exponent) as usize, value.abs())),
        (_, 2..=6) => grouped(value.abs().round() as usize),
        (digits, exponent) if digits == "1" => format!("10{}", superscript(exponent)),
        (digits, exponent) => format!("{digits}×10{}", superscript(exponent)),
    };
    format!("{}{magnitude}", if value < 0.0 { "−" } else { "" })
}

pub fn superscript(number: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raised = |sign: char| {
        sign.to_digit(10)
            .map_or('⁻', |digit| DIGITS[digit as usize])
    };
    number.to_string().chars().map(raised).collect()
}

/// An error's clause as a sentence. One that starts with a parameter's name keeps its case.
pub fn sentence(clause: &str) -> String {
    let first_word = clause.split(' ').next().unwrap_or_default();
    let starts_with_name =
        !["the", "a", "an", "with", "it", "no", "this", "line"].contains(&first_word);
    if starts_with_name {
        return format!("{clause}.");
    }
    format!("{}{}.", clause[..1].to_ascii_uppercase(), &clause[1..])
}
