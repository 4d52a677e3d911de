//! Telling which received string is which, when their indexes are far apart.

use super::{Log, Settings, Step, Strand};
use crate::deletion::{self, fields};
use crate::{Error, Observer, Result, Symbol};

/// What counts as one error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    /// A bit is flipped.
    Flips,
    /// A bit is deleted or inserted.
    Indels,
}

impl Metric {
    /// The errors by their plural.
    #[must_use]
    pub fn unit(self) -> &'static str {
        match self {
            Self::Flips => "flips",
            Self::Indels => "indels",
        }
    }

    /// The fewest errors that turn one string into the other, if `limit` suffice.
    #[must_use]
    pub fn distance(self, from: &[Symbol], to: &[Symbol], limit: usize) -> Option<usize> {
        match self {
            Self::Indels => deletion::distance(from, to, limit),
            Self::Flips => {
                let flips = from.iter().zip(to).filter(|(a, b)| a != b).count();
                (from.len() == to.len() && flips <= limit).then_some(flips)
            }
        }
    }
}

/// Refuses a set that errors within the budget cannot have made, in a code whose strings are too
/// far apart to merge.
pub fn check_shape(settings: &Settings, received: &[Strand]) -> Result<()> {
    if received.len() != settings.strings {
        return Err(Error::uncorrectable(format!(
            "this code needs all {} strings, and the set has {}",
            settings.strings,
            received.len()
        )));
    }
    let slack = match settings.kind.metric() {
        Metric::Flips => 0,
        Metric::Indels => settings.errors,
    };
    let mut lengths = received.iter().map(Vec::len);
    match lengths.find(|length| length.abs_diff(settings.length) > slack) {
        None => Ok(()),
        Some(length) => Err(Error::uncorrectable(format!(
            "a string has {length} bits instead of {}, {}",
            settings.length,
            if slack == 0 {
                "and this code corrects only flips"
            } else {
                "which takes more errors than the code corrects"
            }
        ))),
    }
}

/// The errors between `index` and the start of `string`, if they are within the budget.
pub fn index_distance(settings: &Settings, index: &[Symbol], string: &[Symbol]) -> Option<usize> {
    let start = &string[fields::window(0..index.len(), settings.length, string.len())];
    let metric = settings.kind.metric();
    metric.distance(index, start, settings.errors)
}

/// The received string that belongs to each of `indexes`.
pub fn pair(
    settings: &Settings,
    indexes: &[Strand],
    received: &[Strand],
    log: &mut Log,
) -> Result<Vec<usize>> {
    let owner = |index: &Strand| {
        let is_near = |string: &Strand| index_distance(settings, index, string).is_some();
        received
            .iter()
            .position(is_near)
            .ok_or_else(|| Error::uncorrectable("an index is not near the start of any string"))
    };
    let origins: Vec<usize> = indexes.iter().map(owner).collect::<Result<_>>()?;
    if !(0..received.len()).all(|string| origins.contains(&string)) {
        return Err(Error::uncorrectable("the same string is near two indexes"));
    }
    log.see(|| Step::Ordered {
        origins: origins.clone(),
    });
    Ok(origins)
}

/// Each of `indexes`, followed by its share of `payload`.
pub fn prefixed<T: Copy>(indexes: &[Vec<T>], payload: &[T]) -> Vec<Vec<T>> {
    let shares = payload.chunks(payload.len() / indexes.len());
    let join = |(index, share): (&Vec<T>, &[T])| [index, share].concat();
    indexes.iter().zip(shares).map(join).collect()
}

pub fn too_many_flips() -> Error {
    Error::uncorrectable("the strings are in order, but hold more flips than their checks can find")
}
