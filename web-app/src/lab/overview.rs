//! The panels around the picture. Text here is [`prose`](super::prose) unless it names a control.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{Outcome, Tool};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub title: String,
    pub subtitle: String,
    /// A choice important enough to stand beside the title.
    pub tabs: Option<Choice>,
    pub tools: Vec<Tool>,
    /// Whether **Random damage** and **Break it** make sense.
    pub has_channel: bool,
    pub guarantee: Option<Guarantee>,
    pub outcome: Option<Outcome>,
    /// Who takes the steps, such as "The decoder".
    pub actor: String,
    /// The parts of the algorithm, in order.
    pub stages: Vec<String>,
    /// The number of steps; at least 1.
    pub steps: usize,
    pub message_bits: usize,
    pub controls: Vec<Control>,
    /// A label and a value each: rate, redundancy, the bound.
    pub facts: Vec<(String, String)>,
    pub tables: Vec<Table>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guarantee {
    pub standing: Standing,
    pub meters: Vec<Meter>,
    pub detail: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// The code promises to undo this damage.
    Within,
    /// No promise covers it, but it may well be undone.
    Unpromised,
    /// It is more than the code can undo.
    Beyond,
    /// Where the user designs rather than damages: nothing known is better.
    GoalMet,
    /// The design works, or may yet, but a better one exists.
    Improvable,
    /// The design does not do what was asked.
    GoalMissed,
}

/// How much of an allowance the damage has used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Meter {
    pub label: String,
    pub used: usize,
    pub allowed: usize,
}

impl Meter {
    pub fn new(label: &str, used: usize, allowed: usize) -> Self {
        Self {
            label: label.to_owned(),
            used,
            allowed,
        }
    }
}

/// A way to set one parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    Number(Number),
    Choice(Choice),
    /// A slider for a number that need not be whole.
    Fraction(Number<f64>),
    /// Typed freely. Emptying it returns the parameter to its default.
    Text {
        name: String,
        label: String,
        value: String,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Number<T = usize> {
    pub name: String,
    pub label: String,
    pub value: T,
    /// The values that the slider stops at. Any other can be typed.
    pub stops: Vec<T>,
}

impl Control {
    /// The parameter that it sets.
    pub fn name(&self) -> &str {
        match self {
            Self::Number(Number { name, .. })
            | Self::Fraction(Number { name, .. })
            | Self::Choice(Choice { name, .. })
            | Self::Text { name, .. } => name,
        }
    }

    /// As a link would spell it.
    pub fn value(&self) -> String {
        match self {
            Self::Number(number) => number.value.to_string(),
            Self::Fraction(number) => number.value.to_string(),
            Self::Choice(Choice { chosen: value, .. }) | Self::Text { value, .. } => value.clone(),
        }
    }

    /// A slider over `usual`, stretched to reach a `value` outside it.
    pub fn number(name: &str, label: &str, value: usize, usual: RangeInclusive<usize>) -> Self {
        Self::among(name, label, value, usual)
    }

    /// A slider that stops at `stops` and at `value`, which need not be whole.
    pub fn fraction(
        name: &str,
        label: &str,
        value: f64,
        stops: impl IntoIterator<Item = f64>,
    ) -> Self {
        let mut stops: Vec<f64> = stops.into_iter().chain([value]).collect();
        stops.sort_by(f64::total_cmp);
        stops.dedup();
        Self::Fraction(Number {
            name: name.to_owned(),
            label: label.to_owned(),
            value,
            stops,
        })
    }

    /// A slider that stops only at `stops`, such as the primes, and at `value`.
    pub fn among(
        name: &str,
        label: &str,
        value: usize,
        stops: impl IntoIterator<Item = usize>,
    ) -> Self {
        let mut stops: Vec<usize> = stops.into_iter().chain([value]).collect();
        stops.sort_unstable();
        stops.dedup();
        Self::Number(Number {
            name: name.to_owned(),
            label: label.to_owned(),
            value,
            stops,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub name: String,
    pub label: String,
    pub chosen: String,
    /// The value in a link, and the label, of each.
    pub options: Vec<(String, String)>,
}

impl Choice {
    /// The first of `options` is chosen unless `chosen` names another.
    pub fn new(name: &str, label: &str, chosen: Option<&str>, options: &[(&str, &str)]) -> Self {
        let owned = |&(value, label): &(&str, &str)| (value.to_owned(), label.to_owned());
        Self {
            name: name.to_owned(),
            label: label.to_owned(),
            chosen: chosen.unwrap_or(options[0].0).to_owned(),
            options: options.iter().map(owned).collect(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: String,
    pub columns: Vec<String>,
    /// The first cell of each is its heading.
    pub rows: Vec<Vec<String>>,
    /// The row that the picture shows.
    pub current: Option<usize>,
    pub note: String,
}

impl Table {
    pub fn new(title: &str, columns: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self {
            title: title.to_owned(),
            columns: columns.iter().map(|&column| column.to_owned()).collect(),
            rows,
            ..Self::default()
        }
    }
}
