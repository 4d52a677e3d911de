//! The one error type.

use crate::Parameters;

/// A result whose error is an [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why a request was refused, or why a decoder gave up.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A number lies outside its range.
    #[error("{name} must be from {min} to {max}, not {value}")]
    OutOfRange {
        /// The parameter.
        name: &'static str,
        /// What was given.
        value: i64,
        /// The least value allowed.
        min: i64,
        /// The greatest value allowed.
        max: i64,
    },
    /// A value is not of the kind that was asked for.
    #[error("{name} must be {expected}, not “{value}”")]
    Unreadable {
        /// What the value was for.
        name: String,
        /// What was given, cut short.
        value: String,
        /// What would have been accepted.
        expected: String,
    },
    /// Parameters that are each in range describe no code together.
    #[error("{reason}")]
    Impossible {
        /// What rules them out.
        reason: String,
        /// Changes that make them possible; empty when none is known.
        nearest: Parameters,
    },
    /// A message is too long or too short.
    #[error("the message must have {expected} {unit}, not {length}")]
    MessageLength {
        /// The length given.
        length: usize,
        /// The length the code takes.
        expected: usize,
        /// What is counted.
        unit: &'static str,
    },
    /// A word has a shape that the code cannot receive.
    #[error("the word must have {expected}, but has {found}")]
    Shape {
        /// The shapes that are possible.
        expected: String,
        /// The shape given.
        found: String,
    },
    /// A symbol is outside the code's alphabet.
    #[error("the symbol in row {row}, column {column} must be from 0 to {max}, not {value}")]
    Symbol {
        /// Its row, from 0.
        row: usize,
        /// Its column, from 0.
        column: usize,
        /// What was given.
        value: i64,
        /// The greatest symbol.
        max: u16,
    },
    /// A file or pasted text is no array.
    #[error("line {line}: {reason}")]
    Grid {
        /// Where the trouble is, from 1.
        line: usize,
        /// What it is.
        reason: String,
    },
    /// The damage is more than the decoder can undo.
    #[error("{reason}")]
    Uncorrectable {
        /// What the decoder ran into.
        reason: String,
    },
}

impl Error {
    /// An [`Error::Unreadable`] that quotes no more of `value` than a sentence can hold.
    pub fn unreadable(name: impl Into<String>, value: &str, expected: impl Into<String>) -> Self {
        const QUOTED: usize = 40;
        let mut quoted: String = value.chars().take(QUOTED).collect();
        if quoted.len() < value.len() {
            quoted.push('…');
        }
        Self::Unreadable {
            name: name.into(),
            value: quoted,
            expected: expected.into(),
        }
    }

    /// An [`Error::Uncorrectable`].
    pub fn uncorrectable(reason: impl Into<String>) -> Self {
        Self::Uncorrectable {
            reason: reason.into(),
        }
    }

    /// `"uncorrectable"` when a decoder gave up, and `"invalid"` for every bad request.
    #[must_use]
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Uncorrectable { .. } => "uncorrectable",
            _ => "invalid",
        }
    }

    /// The changes to the parameters that come closest to what was asked; empty if none is known.
    #[must_use]
    pub fn nearest(&self) -> Parameters {
        match self {
            Self::OutOfRange {
                name,
                value,
                min,
                max,
            } if min <= max => Parameters::new().with(name, value.clamp(min, max)),
            Self::Impossible { nearest, .. } => nearest.clone(),
            _ => Parameters::new(),
        }
    }

    /// Passes `value` through when it lies in `range`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] otherwise.
    pub fn check_range(
        name: &'static str,
        value: usize,
        range: std::ops::RangeInclusive<usize>,
    ) -> Result<usize> {
        if range.contains(&value) {
            return Ok(value);
        }
        Err(Self::OutOfRange {
            name,
            value: i64::try_from(value).unwrap_or(i64::MAX),
            min: *range.start() as i64,
            max: *range.end() as i64,
        })
    }

    /// Accepts a message of `length` units when that is the `expected` number.
    ///
    /// # Errors
    /// [`Error::MessageLength`] otherwise.
    pub fn check_message_length(length: usize, expected: usize, unit: &'static str) -> Result<()> {
        if length == expected {
            return Ok(());
        }
        Err(Self::MessageLength {
            length,
            expected,
            unit,
        })
    }
}
