//! The eleven codes: their parameters, their ranges, and what each is put together from.

use std::ops::RangeInclusive;

use serde_json::Value;

use super::layered::{Guard, Layered, Planes};
use super::tag::Tag;
use super::two_deletions::TwoDeletions;
use super::{Budget, Scheme, burst, histogram, masked, spectrum, synchronization, vt};
use crate::{Error, Parameters, Result};

/// Past this length `two-del` does not try the n² ways to undo two insertions.
const LONGEST_WITH_INSERTIONS: usize = 256;

/// A construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Varshamov–Tenengolts: one edit.
    Vt,
    /// Two edits, by checksums of where `10` and `01` stand.
    TwoDel,
    /// The same on both bit planes of DNA.
    TwoDelDna,
    /// Markers cut the word into blocks.
    SyncDel,
    /// A long label, compressed to a residue.
    SyndromeDel,
    /// The same behind a mask and a separator.
    MaskedDel,
    /// One run of deleted bits.
    BurstDel,
    /// Several short bursts.
    MultiBurst,
    /// Compression over four letters.
    DnaDel,
    /// The top bit plane locates the damage, and counts of symbols undo it.
    HistogramDel,
    /// The set of 4-grams determines the word.
    SpectrumDel,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 11] = [
        Self::Vt,
        Self::TwoDel,
        Self::TwoDelDna,
        Self::SyncDel,
        Self::SyndromeDel,
        Self::MaskedDel,
        Self::BurstDel,
        Self::MultiBurst,
        Self::DnaDel,
        Self::HistogramDel,
        Self::SpectrumDel,
    ];

    /// Its id in the catalog.
    #[must_use]
    pub fn id(self) -> &'static str {
        self.signature().0
    }

    /// The names of its parameters.
    #[must_use]
    pub fn parameters(self) -> &'static [&'static str] {
        self.signature().1
    }

    fn signature(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Vt => ("vt", &["n", "a"]),
            Self::TwoDel => ("two-del", &["n"]),
            Self::TwoDelDna => ("two-del-dna", &["n"]),
            Self::SyncDel => ("sync-del", &["n", "k", "run"]),
            Self::SyndromeDel => ("syndrome-del", &["n", "k", "layers", "label"]),
            Self::MaskedDel => ("masked-del", &["n", "k", "label"]),
            Self::BurstDel => ("burst-del", &["n", "k", "compress"]),
            Self::MultiBurst => ("multi-burst", &["n", "k", "t", "label"]),
            Self::DnaDel => ("dna-del", &["n", "k", "q", "layers", "label"]),
            Self::HistogramDel => ("histogram-del", &["n", "k", "q"]),
            Self::SpectrumDel => ("spectrum-del", &["n", "k"]),
        }
    }
}

/// A kind with all its parameters. Those that it does not take are at a neutral value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The construction.
    pub kind: Kind,
    /// The symbols in a message; for [`Kind::Vt`], in a codeword.
    pub n: usize,
    /// The edits, the bursts, or the length of the one burst.
    pub k: usize,
    /// The size of the alphabet.
    pub q: usize,
    /// The checksum of a VT codeword.
    pub a: usize,
    /// The places that one of several bursts may span.
    pub t: usize,
    /// The ones that make a marker; 0 for the thesis's number.
    pub run: usize,
    /// The tags, each protecting the one before.
    pub layers: usize,
    /// Whether the label is the word itself rather than the thesis's sums.
    pub has_word_label: bool,
    /// Whether one burst's checksums are compressed to a tag.
    pub compress: bool,
}

impl Settings {
    pub(super) fn read(kind: Kind, given: &Parameters) -> Result<Self> {
        given.allow_only(kind.parameters())?;
        let (n, k, q, layers) = match kind {
            Kind::Vt => (21, 1, 2, 1),
            Kind::TwoDel => (8, 2, 2, 2),
            Kind::TwoDelDna => (8, 2, 4, 2),
            Kind::SyncDel => (16, 1, 2, 1),
            Kind::SyndromeDel => (16, 2, 2, 2),
            Kind::MaskedDel | Kind::MultiBurst => (16, 2, 2, 1),
            Kind::BurstDel => (16, 3, 2, 1),
            Kind::DnaDel => (16, 1, 4, 3),
            Kind::HistogramDel => (64, 1, 16, 1),
            Kind::SpectrumDel => (8, 1, 1 << 16, 1),
        };
        let mut own = Self {
            kind,
            n,
            k,
            q,
            a: 0,
            t: 1,
            run: given.choice("run", &[("0", 0), ("2", 2), ("3", 3)])?,
            layers,
            has_word_label: given.choice("label", &[("thesis", false), ("word", true)])?,
            compress: given.choice("compress", &[("true", true), ("false", false)])?,
        };
        own.k = given.integer("k", k, own.range_of("k"))?;
        let mut fitted = |name, default: usize, field: fn(&mut Self) -> &mut usize| {
            let range = own.range_of(name);
            *field(&mut own) = given.integer(name, default.min(*range.end()), range)?;
            Ok::<(), Error>(())
        };
        fitted("t", 2, |own| &mut own.t)?;
        fitted("layers", layers, |own| &mut own.layers)?;
        fitted("n", n, |own| &mut own.n)?;
        fitted("a", 0, |own| &mut own.a)?;
        match kind {
            Kind::HistogramDel => own.q = given.choice("q", &[("16", 16), ("8", 8), ("4", 4)])?,
            _ => own.q = given.integer("q", q, q..=q)?,
        }
        Ok(own)
    }

    /// The values that `n`, `k`, `a`, `t` or `layers` may take beside the others.
    #[must_use]
    pub fn range_of(&self, name: &str) -> RangeInclusive<usize> {
        match (name, self.kind, self.k) {
            ("n", Kind::Vt, _) => 3..=1 << 16,
            ("n", Kind::TwoDel | Kind::TwoDelDna, _) => 3..=4096,
            ("n", Kind::SyncDel, 1) => 6..=128,
            ("n", Kind::SyncDel, _) => 8..=64,
            ("n", Kind::SyndromeDel, 1) => 4..=120,
            ("n", Kind::SyndromeDel, 2) => 4..=64,
            ("n", Kind::SyndromeDel, _) => 6..=24,
            ("n", Kind::MaskedDel, _) => 12..=48,
            ("n", Kind::BurstDel, k) => k.max(4)..=if self.compress { 32 } else { 1000 },
            ("n", Kind::DnaDel, 1) => 4..=60,
            ("n", Kind::MultiBurst, _) => 6..=20,
            ("n", Kind::DnaDel, _) => 4..=20,
            ("n", Kind::HistogramDel, _) => 64..=1100,
            ("n", Kind::SpectrumDel, _) => 3..=362,
            ("k", Kind::BurstDel, _) if !self.compress => 1..=8,
            ("k", Kind::BurstDel | Kind::MultiBurst | Kind::SpectrumDel, _) => 1..=4,
            ("k", Kind::SyndromeDel, _) | ("layers", Kind::DnaDel, _) => 1..=3,
            ("k", ..) | ("layers", Kind::TwoDel | Kind::TwoDelDna, _) => 1..=2,
            ("layers", Kind::SyndromeDel, k) => 1..=if k < 3 { 2 } else { 1 },
            ("t", Kind::MultiBurst, k) => 1..=4 / k.max(1),
            ("a", ..) => 0..=self.n,
            _ => 1..=1,
        }
    }

    /// The value of the parameter `name`.
    #[must_use]
    pub fn value(&self, name: &str) -> Value {
        match name {
            "n" => self.n.into(),
            "k" => self.k.into(),
            "q" => self.q.into(),
            "a" => self.a.into(),
            "t" => self.t.into(),
            "run" => self.run.into(),
            "layers" => self.layers.into(),
            "label" if self.has_word_label => "word".into(),
            "label" => "thesis".into(),
            "compress" => self.compress.into(),
            _ => Value::Null,
        }
    }

    /// The damage that the code promises to undo.
    #[must_use]
    pub fn budget(&self) -> Budget {
        match self.kind {
            Kind::TwoDel | Kind::TwoDelDna if self.n > LONGEST_WITH_INSERTIONS => {
                Budget::Deletions(self.k)
            }
            Kind::MaskedDel | Kind::HistogramDel | Kind::SpectrumDel => Budget::Deletions(self.k),
            Kind::BurstDel => Budget::Burst(self.k),
            Kind::MultiBurst => Budget::Bursts(self.k, self.t),
            _ => Budget::Edits(self.k),
        }
    }

    /// The bits in a symbol.
    #[must_use]
    pub fn symbol_bits(&self) -> usize {
        self.q.max(2).ilog2() as usize
    }

    /// The symbols in a message.
    #[must_use]
    pub fn data_symbols(&self) -> usize {
        match self.kind {
            Kind::Vt => vt::data_positions(self.n).count(),
            _ => self.n,
        }
    }

    /// The bits that a codeword has beyond its message.
    #[must_use]
    pub fn redundancy(&self) -> usize {
        (self.scheme().length() - self.data_symbols()) * self.symbol_bits()
    }

    /// The bits that plain repetition adds for the same guarantee.
    #[must_use]
    pub fn repetition(&self) -> usize {
        self.data_symbols() * self.symbol_bits() * self.budget().most()
    }

    /// [`Settings::redundancy`] and [`Settings::repetition`] at another `n`, from the layout
    /// alone, so that `n` may lie above the range in which the code runs; `None` far above it.
    #[must_use]
    pub fn costs_at(&self, n: usize) -> Option<[usize; 2]> {
        // The layout of `sync-del` depends on a colouring of n words.
        let most = if self.kind == Kind::SyncDel {
            256
        } else {
            1 << 16
        };
        let other = Self { n, a: 0, ..*self };
        let is_known = (*self.range_of("n").start()..=most).contains(&n);
        is_known.then(|| [other.redundancy(), other.repetition()])
    }

    pub(super) fn scheme(&self) -> Box<dyn Scheme> {
        let Self { n, k, .. } = *self;
        let tag = |q| Tag {
            budget: self.budget(),
            q,
            has_word_label: self.has_word_label,
        };
        let guard = |layer| -> Box<dyn Guard> {
            match self.kind {
                Kind::TwoDel => Box::new(TwoDeletions),
                Kind::TwoDelDna => Box::new(Planes(Box::new(TwoDeletions))),
                Kind::DnaDel if layer > 0 => Box::new(Planes(Box::new(tag(2)))),
                _ => Box::new(tag(self.q)),
            }
        };
        let layered = |names| -> Box<dyn Scheme> {
            let guards = (0..self.layers).map(guard).collect();
            Box::new(Layered::new(n, self.budget().most(), guards, names))
        };
        match (self.kind, self.layers) {
            (Kind::Vt, _) => Box::new(vt::Systematic { n, a: self.a }),
            (Kind::SyncDel, _) => Box::new(synchronization::Synchronized::new(n, k, self.run)),
            (Kind::MaskedDel, _) => Box::new(masked::Masked { n, k, tag: tag(2) }),
            (Kind::BurstDel, _) => Box::new(burst::OneBurst {
                n,
                k,
                tag: self.compress.then(|| tag(2)),
            }),
            (Kind::HistogramDel, _) => Box::new(histogram::Histogram { n, k, q: self.q }),
            (Kind::SpectrumDel, _) => Box::new(spectrum::Spectrum { n, k }),
            (Kind::TwoDel | Kind::TwoDelDna, _) => layered(&["data", "hash", "repeated hash"]),
            (_, 1) => layered(&["data", "repeated tag"]),
            (_, 2) => layered(&["data", "tag", "repeated tag"]),
            _ => layered(&["data", "tag", "second tag", "repeated tag"]),
        }
    }
}
