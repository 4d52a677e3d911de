//! Named values as text, the way a link spells them.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// The parameters of a code. One that is left out takes its default when it is read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameters(Vec<(String, String)>);

impl Parameters {
    /// No parameters: every default.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// These parameters with `name` set to `value`.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl Display) -> Self {
        self.set(name, value);
        self
    }

    /// Sets `name`, which keeps its place if it has one.
    pub fn set(&mut self, name: &str, value: impl Display) {
        let value = value.to_string();
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = value,
            None => self.0.push((name.to_owned(), value)),
        }
    }

    /// Returns `name` to its default.
    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(known, _)| known != name);
    }

    /// Sets every parameter that `changes` has.
    pub fn update(&mut self, changes: &Self) {
        for (name, value) in changes.iter() {
            self.set(name, value);
        }
    }

    /// The text given for `name`.
    #[must_use]
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter()
            .find_map(|(known, value)| (known == name).then_some(value))
    }

    /// Whether nothing is set.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Names and values, in the order they were first set.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (&**name, &**value))
    }

    /// A whole number, in decimal or after `0x` in hexadecimal.
    ///
    /// # Errors
    /// When the value, or the default that stands for it, is no whole number in `range`.
    pub fn integer(
        &self,
        name: &'static str,
        default: usize,
        range: RangeInclusive<usize>,
    ) -> Result<usize> {
        let Some(text) = self.get(name) else {
            return Error::check_range(name, default, range);
        };
        let (min, max) = (*range.start() as i64, *range.end() as i64);
        match parse_integer(text) {
            Some(value) if (min..=max).contains(&value) => Ok(value as usize),
            Some(value) => Err(Error::OutOfRange {
                name,
                value,
                min,
                max,
            }),
            None => {
                let expected = format!("a whole number from {min} to {max}");
                Err(Error::unreadable(name, text, expected))
            }
        }
    }

    /// A number from 0 to 1, such as `0.02` or `1e-17`.
    ///
    /// # Errors
    /// When the value is anything else.
    pub fn probability(&self, name: &str, default: f64) -> Result<f64> {
        let Some(text) = self.get(name) else {
            return Ok(default);
        };
        let value = text
            .trim()
            .parse()
            .ok()
            .filter(|value| (0.0..=1.0).contains(value));
        value.ok_or_else(|| Error::unreadable(name, text, "a probability, such as 0.02 or 1e-17"))
    }

    /// Whole numbers with commas between them, if `name` is set.
    ///
    /// # Errors
    /// When an entry is no whole number.
    pub fn integers(&self, name: &str) -> Result<Option<Vec<i64>>> {
        let read = |text: &str| {
            let entries: Option<_> = text.split(',').map(parse_integer).collect();
            entries.ok_or_else(|| Error::unreadable(name, text, "whole numbers between commas"))
        };
        self.get(name).map(read).transpose()
    }

    /// One of `options` by its name. The first is the default.
    ///
    /// # Errors
    /// When the value names none of them.
    pub fn choice<T: Copy>(&self, name: &str, options: &[(&str, T)]) -> Result<T> {
        let given = self.get(name);
        let chosen = options
            .iter()
            .find(|(option, _)| given.is_none_or(|given| given == *option));
        chosen.map(|&(_, value)| value).ok_or_else(|| {
            let names: Vec<_> = options.iter().map(|&(option, _)| option).collect();
            let expected = format!("one of {}", names.join(", "));
            Error::unreadable(name, given.unwrap_or_default(), expected)
        })
    }

    /// Refuses a misspelt name, which would otherwise pass for a default.
    ///
    /// # Errors
    /// When a name is not among `known`.
    pub fn allow_only(&self, known: &[&str]) -> Result<()> {
        match self.iter().find(|(name, _)| !known.contains(name)) {
            None => Ok(()),
            Some((name, _)) => {
                let expected = format!("one of {}", known.join(", "));
                Err(Error::unreadable("a parameter’s name", name, expected))
            }
        }
    }
}

/// As a sentence would list them: `n = 7, k = 5`.
impl Display for Parameters {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (name, value) in self.iter() {
            write!(formatter, "{separator}{name} = {value}")?;
            separator = ", ";
        }
        Ok(())
    }
}

fn parse_integer(text: &str) -> Option<i64> {
    let text = text.trim();
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => i64::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
}
