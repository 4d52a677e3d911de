//! Damage as a list of small records, which each lab gives its own meaning.

use std::fmt::{self, Display};

use codes_core::{Error, Result};
use serde::{Deserialize, Serialize};

/// Twice the cells of the largest array that a lab shows.
const MOST_ENTRIES: usize = 1 << 21;

/// A letter and some numbers. A link spells it `x6.10`, with `_` between two.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Damage {
    pub kind: char,
    pub numbers: Vec<i32>,
}

impl Damage {
    pub fn new(kind: char, numbers: impl Into<Vec<i32>>) -> Self {
        Self {
            kind,
            numbers: numbers.into(),
        }
    }

    /// The error for an entry that is not what the lab `expected`.
    pub fn refused(&self, expected: impl Into<String>) -> Error {
        Error::unreadable("damage", &self.to_string(), expected)
    }
}

impl Display for Damage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numbers: Vec<String> = self.numbers.iter().map(i32::to_string).collect();
        write!(formatter, "{}{}", self.kind, numbers.join("."))
    }
}

pub fn spell(damage: &[Damage]) -> String {
    damage
        .iter()
        .map(Damage::to_string)
        .collect::<Vec<_>>()
        .join("_")
}

pub fn parse(text: &str) -> Result<Vec<Damage>> {
    let entries = text.trim().split('_').filter(|entry| !entry.is_empty());
    Error::check_range(
        "the entries of damage",
        entries.clone().count(),
        0..=MOST_ENTRIES,
    )?;
    let expected = "a letter and numbers, such as x6.10";
    entries
        .map(|entry| parse_entry(entry).ok_or_else(|| Error::unreadable("damage", entry, expected)))
        .collect()
}

fn parse_entry(entry: &str) -> Option<Damage> {
    let kind = entry.chars().next().filter(char::is_ascii_alphabetic)?;
    let numbers = entry[1..]
        .split_terminator('.')
        .map(|number| number.parse().ok());
    Some(Damage::new(kind, numbers.collect::<Option<Vec<_>>>()?))
}
