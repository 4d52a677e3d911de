//! The eight set codes, their parameters and their limits.

use std::ops::RangeInclusive;

use super::coded_counter::CodedCounter;
use super::counter::Counter;
use super::greedy::Greedy;
use super::halves::Halves;
use super::robust::Robust;
use super::vote::Vote;
use super::{IndexMap, Metric, Scheme};
use crate::deletion::fields;
use crate::{Parameters, Result};

/// A Reed–Solomon symbol has ⌈log ML⌉ bits, and the largest field has 16.
const MOST_BITS: usize = 1 << 16;

/// A construction, or why it does not fit.
pub(super) type Fit<T> = std::result::Result<T, String>;

/// Which construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A counter in each string and Reed–Solomon across them, for flips.
    Index,
    /// The same with half the parity, for deletions and insertions.
    IndexIndel,
    /// A counter that is itself a codeword.
    CodedIndex,
    /// A table of sets whose balls do not meet (Section 5.4).
    Greedy,
    /// 2K + 1 sorted views vote (Sections 5.5 and 5.6).
    Vote,
    /// A parity bit says which of two views to trust (Section 5.8).
    Halves,
    /// Indexes that are far apart and carry data (Sections 6.3 and 6.4).
    Robust,
    /// The same for deletions and insertions (Section 6.5).
    RobustIndel,
}

impl Kind {
    /// Every kind, in the order of their discriminants.
    pub const ALL: [Self; 8] = [
        Self::Index,
        Self::IndexIndel,
        Self::CodedIndex,
        Self::Greedy,
        Self::Vote,
        Self::Halves,
        Self::Robust,
        Self::RobustIndel,
    ];

    /// Its name in the catalog and in links.
    #[must_use]
    pub fn id(self) -> &'static str {
        match self {
            Self::Index => "set-index",
            Self::IndexIndel => "set-index-indel",
            Self::CodedIndex => "set-coded-index",
            Self::Greedy => "set-greedy",
            Self::Vote => "set-vote",
            Self::Halves => "set-halves",
            Self::Robust => "set-robust",
            Self::RobustIndel => "set-robust-indel",
        }
    }

    /// The errors that it corrects.
    #[must_use]
    pub fn metric(self) -> Metric {
        match self {
            Self::IndexIndel | Self::RobustIndel => Metric::Indels,
            _ => Metric::Flips,
        }
    }

    /// The names of its parameters.
    #[must_use]
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Robust | Self::RobustIndel => &["strings", "length", "errors", "index_bits"],
            _ => &["strings", "length", "errors"],
        }
    }

    /// The values that one of its parameters can take, if the others suit it.
    #[must_use]
    pub fn range_of(self, name: &str) -> RangeInclusive<usize> {
        match (name, self) {
            ("strings", Self::Greedy) => 2..=4,
            ("length", Self::Greedy) => 3..=7,
            ("strings", _) => 2..=256,
            ("length", _) => 3..=1024,
            ("index_bits", _) => 4..=IndexMap::MOST_BITS,
            (_, Self::Index | Self::IndexIndel) => 1..=16,
            (_, Self::Halves) => 1..=1,
            (_, Self::Greedy | Self::RobustIndel) => 1..=2,
            _ => 1..=3,
        }
    }

    /// The strings and the length that are taken when they are left out.
    fn usual_size(self, errors: usize) -> [usize; 2] {
        match (self, errors) {
            (Self::Index | Self::IndexIndel, ..=3) => [8, 19],
            (Self::Index | Self::IndexIndel, _) => [64, 22],
            (Self::CodedIndex, _) => [8, 18 + 4 * errors],
            (Self::Greedy, _) => [2, 3 + errors],
            (Self::Vote, 1) => [12, 15],
            (Self::Vote, 2) => [8, 60],
            (Self::Vote, _) => [16, 91],
            (Self::Halves, _) => [16, 16],
            (Self::Robust, 1) => [4, 55],
            (Self::Robust, 2) => [4, 207],
            (Self::Robust, _) => [4, 559],
            (Self::RobustIndel, 1) => [4, 61],
            (Self::RobustIndel, _) => [4, 378],
        }
    }
}

/// A set code's parameters, each within its range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The construction.
    pub kind: Kind,
    /// M, the strings in a codeword.
    pub strings: usize,
    /// L, the bits in a string.
    pub length: usize,
    /// K, the errors in all strings together.
    pub errors: usize,
    /// The bits of a robust index.
    pub index_bits: usize,
}

impl Settings {
    /// Reads the parameters of a `kind`, without asking whether they fit together.
    ///
    /// # Errors
    /// When one is unknown to that kind, or outside its range.
    pub fn read(kind: Kind, parameters: &Parameters) -> Result<Self> {
        parameters.allow_only(kind.parameters())?;
        let read = |name, default| parameters.integer(name, default, kind.range_of(name));
        let errors = read("errors", 1)?;
        let [strings, length] = kind.usual_size(errors);
        let strings = read("strings", strings)?;
        let printed_index = 3 * lg(strings) + 4 * errors * errors + 1;
        Ok(Self {
            kind,
            strings,
            length: read("length", length)?,
            errors,
            index_bits: read("index_bits", printed_index.min(IndexMap::MOST_BITS))?,
        })
    }

    /// ML, the bits that are written.
    #[must_use]
    pub fn written_bits(&self) -> usize {
        self.strings * self.length
    }

    /// The message bits of the code, if the construction fits these sizes.
    #[must_use]
    pub fn message_bits(&self) -> Option<usize> {
        self.scheme().ok().map(|scheme| scheme.message_bits())
    }

    pub(super) fn scheme(&self) -> Fit<Box<dyn Scheme>> {
        require(self.written_bits() <= MOST_BITS, || {
            let written = self.written_bits();
            format!("strings × length must be at most {MOST_BITS}, not {written}")
        })?;
        Ok(match self.kind {
            Kind::Index | Kind::IndexIndel => Box::new(Counter::new(*self)?),
            Kind::CodedIndex => Box::new(CodedCounter::new(*self)?),
            Kind::Greedy => Box::new(Greedy::new(*self)?),
            Kind::Vote => Box::new(Vote::new(*self)?),
            Kind::Halves => Box::new(Halves::new(*self)?),
            Kind::Robust | Kind::RobustIndel => Box::new(Robust::new(*self)?),
        })
    }

    /// The least change to one of `parameters` that makes them fit, or else the usual sizes.
    pub(super) fn nearest(&self, parameters: &Parameters) -> Parameters {
        let fits = |change: &Parameters| {
            let mut changed = parameters.clone();
            changed.update(change);
            Self::read(self.kind, &changed).is_ok_and(|settings| settings.scheme().is_ok())
        };
        let changes = |(name, present): (&'static str, usize)| {
            let mut values: Vec<usize> = self.kind.range_of(name).collect();
            tiny_sort::stable::sort_by_key(&mut values, |value| value.abs_diff(present));
            let change = move |value| Parameters::new().with(name, value);
            values.into_iter().map(change)
        };
        let [strings, length] = self.kind.usual_size(self.errors);
        let usual = Parameters::new()
            .with("strings", strings)
            .with("length", length);
        [
            ("length", self.length),
            ("index_bits", self.index_bits),
            ("strings", self.strings),
        ]
        .into_iter()
        .flat_map(changes)
        .chain([usual])
        .find(fits)
        .unwrap_or_default()
    }
}

/// ⌈log₂ `count`⌉.
pub(super) fn lg(count: usize) -> usize {
    fields::lg(count as u64)
}

pub(super) fn require(holds: bool, otherwise: impl FnOnce() -> String) -> Fit<()> {
    if holds { Ok(()) } else { Err(otherwise()) }
}
