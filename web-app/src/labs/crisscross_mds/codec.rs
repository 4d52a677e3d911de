//! The lab's two codes behind one face.

use codes_core::crisscross::mds::Mds;
use codes_core::crisscross::rank::Rank;
use codes_core::crisscross::{BitArray, Ring, primes};
use codes_core::{Code, Parameters, Result};

/// The largest prime whose array a scene can hold.
pub const MAX_P: usize = 1021;

pub const IDS: [&str; 2] = ["crisscross-mds", "crisscross-rank"];

#[derive(Clone, Copy)]
pub enum Codec {
    Mds(Mds),
    Rank(Rank),
}

impl Codec {
    /// Each code passes over the other's parameter, so that a change of tab keeps both.
    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        parameters.allow_only(&["code", "p", "l", "parities"])?;
        parameters.integer("p", MAX_P, *primes::RANGE.start()..=MAX_P)?;
        if parameters.choice("code", &[(IDS[0], false), (IDS[1], true)])? {
            Rank::from_parameters(parameters).map(Self::Rank)
        } else {
            Mds::from_parameters(parameters).map(Self::Mds)
        }
    }

    pub fn p(self) -> usize {
        match self {
            Self::Mds(code) => code.p(),
            Self::Rank(code) => code.p(),
        }
    }

    pub fn slopes(self) -> Vec<usize> {
        match self {
            Self::Mds(code) => vec![1, code.l()],
            Self::Rank(code) => code.slopes().collect(),
        }
    }

    pub fn parities(self) -> usize {
        match self {
            Self::Mds(_) => 2,
            Self::Rank(code) => code.parities(),
        }
    }

    /// Whether it corrects as many lines as its parities allow.
    pub fn is_mds(self) -> bool {
        !matches!(self, Self::Mds(code) if !code.is_mds())
    }

    pub fn side(self) -> usize {
        self.p() - 1
    }

    /// The columns that hold the message.
    pub fn width(self) -> usize {
        self.side() - self.parities()
    }

    pub fn message_bits(self) -> usize {
        self.side() * self.width()
    }

    /// Every p for which there is a code of this kind.
    pub fn sizes(self) -> impl Iterator<Item = usize> {
        (0..=MAX_P).filter(move |&p| match self {
            Self::Mds(_) => primes::is_size(p),
            Self::Rank(_) => Rank::is_size(p),
        })
    }

    pub fn enlarged_to_hold(self, bits: usize) -> Option<Parameters> {
        let holds = |&p: &usize| p > self.p() && (p - 1) * (p - 1 - self.parities()) >= bits;
        let larger = Parameters::new().with("p", self.sizes().find(holds)?);
        Some(match Mds::from_parameters(&larger) {
            Ok(code) if matches!(self, Self::Mds(_)) => larger.with("l", code.l()),
            _ => larger.with("parities", self.parities()),
        })
    }

    pub fn encode(self, message: &[bool]) -> Result<BitArray> {
        match self {
            Self::Mds(code) => code.encode(message),
            Self::Rank(code) => code.encode(message),
        }
    }

    /// The parities of the lines of each slope.
    pub fn rings(self, array: &BitArray) -> Vec<Ring> {
        match self {
            Self::Mds(code) => code.parities(array).into(),
            Self::Rank(code) => code.syndromes(array),
        }
    }
}
