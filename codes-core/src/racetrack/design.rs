//! The four codes: their parameters, their sizes and their encoder.

use std::iter::repeat_n;
use std::ops::RangeInclusive;

use super::parities::{Parities, is_prime, prime_above};
use super::{Hash, Heads, Limiter};
use crate::{Error, Parameters, Result, Unobserved};

/// Which construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Fewer slips than heads: the limited word alone.
    Splice,
    /// At least as many slips as heads: parities over blocks follow it.
    Blocks,
    /// Slips and sticks, with parities if they may be as many as the heads.
    Edit,
    /// Short parities and a search, with no proof. It is not in the thesis.
    Compact,
}

impl Kind {
    /// The names that [`Racetrack::new`] reads.
    #[must_use]
    pub const fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Splice | Self::Edit => &["n", "k", "d", "t"],
            Self::Blocks => &["n", "k", "d", "t", "hash", "dense"],
            Self::Compact => &["n", "k", "d", "t", "edits", "block", "modulus"],
        }
    }

    /// The lengths of a message.
    #[must_use]
    pub fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Self::Splice => 32..=1 << 20,
            Self::Blocks | Self::Edit => 128..=1 << 20,
            Self::Compact => 32..=64,
        }
    }
}

/// A code for n bits that d heads, t cells apart, read with up to k faults.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Racetrack {
    pub(super) kind: Kind,
    pub(super) k: usize,
    pub(super) heads: Heads,
    pub(super) limiter: Limiter,
    pub(super) is_limited: bool,
    pub(super) may_stick: bool,
    pub(super) is_dense: bool,
    pub(super) parities: Option<Parities>,
}

const FLAG: &[(&str, bool)] = &[("false", false), ("true", true)];

fn impossible(reason: String, nearest: &[(&str, usize)]) -> Error {
    let set = |all: Parameters, &(name, value): &(&str, usize)| all.with(name, value);
    let nearest = nearest.iter().fold(Parameters::new(), set);
    Error::Impossible { reason, nearest }
}

impl Racetrack {
    /// The most faults that a code can be built for.
    pub const MAX_FAULTS: usize = 4;

    /// Left out, t is the theorem's where the track is long enough for that, and otherwise n / d.
    ///
    /// # Errors
    /// When the parameters describe no code of this kind.
    pub fn new(kind: Kind, parameters: &Parameters) -> Result<Self> {
        let (n, k) = match kind {
            Kind::Splice => (32, 1),
            Kind::Blocks => (512, 2),
            Kind::Edit => (256, 1),
            Kind::Compact => (64, 2),
        };
        let n = parameters.integer("n", n, kind.sizes())?;
        let k = parameters.integer("k", k, 1..=Self::MAX_FAULTS)?;
        let d = if matches!(kind, Kind::Splice | Kind::Edit) {
            k + 1
        } else {
            2
        };
        let d = parameters.integer("d", d, 2..=Heads::MAX_COUNT)?;
        let may_stick =
            kind == Kind::Edit || kind == Kind::Compact && parameters.choice("edits", FLAG)?;
        let code = Self {
            kind,
            k,
            heads: Heads::new(d, 1)?,
            limiter: Limiter::new(n, if may_stick { 2 * k } else { k })?,
            is_limited: true,
            may_stick,
            is_dense: kind == Kind::Blocks && parameters.choice("dense", FLAG)?,
            parities: choose_parities(kind, k, d, parameters)?,
        };
        let usual = match code.with_spacing(code.proved_spacing()) {
            _ if kind == Kind::Compact => (n / d).min(16),
            Ok(_) => code.proved_spacing(),
            Err(_) => n / d,
        };
        code.with_spacing(parameters.integer("t", usual, 1..=Heads::MAX_SPACING)?)
    }

    /// The same code for heads `t` apart.
    ///
    /// # Errors
    /// When they leave no room on the track for faults.
    pub fn with_spacing(self, t: usize) -> Result<Self> {
        let d = self.heads.count();
        let code = self.resized(self.n(), Heads::new(d, t)?);
        if code.heads.span() + self.k < code.length() {
            return Ok(code);
        }
        let reason = format!(
            "{d} heads {t} cells apart leave no room for faults on a track of {} cells",
            code.length()
        );
        Err(impossible(reason, &[("t", self.n() / d)]))
    }

    /// The same code with periodic stretches left in, to show what they do. Nothing is promised.
    #[must_use]
    pub fn without_limiter(mut self) -> Self {
        self.is_limited = false;
        self
    }

    /// Blocks are as long as an unmarked interval can be, so that one touches two at most.
    fn resized(mut self, n: usize, heads: Heads) -> Self {
        (self.limiter.n, self.heads) = (n, heads);
        let (k, d, t) = (self.k, heads.count(), heads.spacing());
        if let Some(parities) = self
            .parities
            .as_mut()
            .filter(|_| self.kind != Kind::Compact)
        {
            let half = t + self.limiter.longest().div_ceil(2);
            parities.block = if self.may_stick {
                (2 * k * d * t + 2 * t + 1) * (k + 1) + k * d * t + 3 * k
            } else {
                (2 * half + 1) * k * d + half + k
            };
            if parities.hash == Hash::Vt {
                parities.prime = prime_above(parities.block);
            }
        }
        self
    }

    /// The construction.
    #[must_use]
    pub fn kind(self) -> Kind {
        self.kind
    }

    /// The bits of a message.
    #[must_use]
    pub fn n(self) -> usize {
        self.limiter.n
    }

    /// The faults that it is built for.
    #[must_use]
    pub fn k(self) -> usize {
        self.k
    }

    /// The heads that read it.
    #[must_use]
    pub fn heads(self) -> Heads {
        self.heads
    }

    /// What makes the first part of the track.
    #[must_use]
    pub fn limiter(self) -> Limiter {
        self.limiter
    }

    /// False after [`Racetrack::without_limiter`].
    #[must_use]
    pub fn is_limited(self) -> bool {
        self.is_limited
    }

    /// Whether it corrects insertions as well as deletions.
    #[must_use]
    pub fn may_stick(self) -> bool {
        self.may_stick
    }

    /// The hash, the length of a block and the prime, if the code has parities.
    #[must_use]
    pub fn blocks(self) -> Option<(Hash, usize, usize)> {
        self.parities
            .map(|parities| (parities.hash, parities.block, parities.prime))
    }

    /// The cells that one bit of parity takes.
    #[must_use]
    pub fn copies(self) -> usize {
        match self.kind {
            Kind::Splice | Kind::Compact => 1,
            Kind::Blocks => self.k + 1,
            Kind::Edit => 2 * (2 * self.k + 1),
        }
    }

    /// The cells of the track.
    #[must_use]
    pub fn length(self) -> usize {
        self.limiter.length() + self.copies() * self.parities.map_or(0, Parities::bits)
    }

    /// The least t for which the thesis proves its decoder: Lemmas 8.2.6, 8.3.1, 8.6.2 and 8.6.4.
    #[must_use]
    pub fn proved_spacing(self) -> usize {
        let (k, longest) = (self.k, self.limiter.longest());
        let (to_splice, to_vote) = if self.may_stick {
            let windows = (k * k + 12 * k + 8) * (longest + 3 * k + 1) / 4;
            (
                windows + longest + 5 * k + 2,
                (4 * k + 1) * (longest + 4 * k + 1) + 1,
            )
        } else {
            let sixfold = 6 * longest * (k * (k - 1) / 2 + 1) + 7 * k - k * k * k;
            (sixfold / 6, (4 * k + 1) * (longest + 2 * k + 1))
        };
        to_splice.max(if self.parities.is_some() { to_vote } else { 0 })
    }

    /// Whether a theorem promises that any k faults are corrected.
    #[must_use]
    pub fn is_guaranteed(self) -> bool {
        self.kind != Kind::Compact
            && self.is_limited
            && self.heads.spacing() >= self.proved_spacing()
    }

    /// The redundant bits for a message of `n`, at the present spacing and at the theorem's.
    #[must_use]
    pub fn redundancy_at(self, n: usize) -> [usize; 2] {
        let n = n.clamp(*Limiter::SIZES.start(), *Limiter::SIZES.end());
        let own = self.resized(n, self.heads);
        let proved = Heads::new(self.heads.count(), own.proved_spacing()).unwrap_or(self.heads);
        [own, own.resized(n, proved)].map(|code| code.length() - n)
    }

    /// The track for `message`.
    ///
    /// # Errors
    /// When the message has not n bits.
    pub fn encode(self, message: &[bool]) -> Result<Vec<bool>> {
        let mut word = self.limiter.encode(message, &mut Unobserved)?;
        if !self.is_limited {
            word = message
                .iter()
                .copied()
                .chain(self.limiter.marker())
                .collect();
        }
        Ok(self.with_tail(word))
    }

    pub(super) fn with_tail(self, mut word: Vec<bool>) -> Vec<bool> {
        let bits = self.parities.map(|parities| parities.of(&word));
        for bit in bits.unwrap_or_default() {
            // With sticks, the complement follows, so that the tail too has no long run.
            let complements = if self.kind == Kind::Edit {
                self.copies() / 2
            } else {
                0
            };
            word.extend(
                repeat_n(bit, self.copies() - complements).chain(repeat_n(!bit, complements)),
            );
        }
        word
    }
}

/// The thesis's codes get their block, and `vt` its prime, once the spacing is known.
fn choose_parities(
    kind: Kind,
    k: usize,
    d: usize,
    parameters: &Parameters,
) -> Result<Option<Parities>> {
    let mut parities = Parities {
        hash: Hash::Raw,
        block: 1,
        prime: 65_521,
        count: 2 * (k / d),
    };
    match kind {
        Kind::Splice if k >= d => {
            let reason = format!(
                "splicing spends a head on each slip, so k = {k} needs more than {d} heads"
            );
            return Err(impossible(reason, &[("d", k + 1)]));
        }
        Kind::Blocks if k < d => {
            let reason =
                format!("blocks are for k ≥ d; with k = {k} and d = {d}, splicing is enough");
            return Err(impossible(reason, &[("k", k.max(2)), ("d", k.max(2))]));
        }
        Kind::Blocks if k == d || parameters.get("hash").is_some() => {
            parities.hash = parameters.choice("hash", &[("vt", Hash::Vt), ("raw", Hash::Raw)])?;
            if parities.hash == Hash::Vt && k != d {
                return Err(Error::Impossible {
                    reason: format!(
                        "the hash vt restores one bit, so it needs k = d, not {k} and {d}"
                    ),
                    nearest: Parameters::new().with("hash", "raw"),
                });
            }
        }
        Kind::Compact => {
            parities.hash = Hash::Remainder;
            parities.block = parameters.integer("block", 16, 4..=64)?;
            // A replay keeps the track in 128 bits.
            parities.prime = parameters.integer("modulus", 251, 3..=8191)?;
            if !is_prime(parities.prime) {
                let reason = format!("modulus must be a prime, not {}", parities.prime);
                return Err(impossible(
                    reason,
                    &[("modulus", prime_above(parities.prime))],
                ));
            }
        }
        _ => {}
    }
    Ok((k >= d).then_some(parities))
}
