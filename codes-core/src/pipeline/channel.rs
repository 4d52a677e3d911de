//! A simulated laboratory: synthesis, loss, uneven copying and sequencing.
//!
//! Every error is independent of the others. Each strand has its own random streams, so that
//! changing one strand, or one rate, leaves the rest of the noise as it was.

use super::bases::{Base, UNKNOWN, reverse_complement};
use crate::{Error, Parameters, Random, Result};

/// How rough the laboratory is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Noise {
    /// The chance, at each base, of each of substitution, deletion and insertion in synthesis.
    pub synthesis_error: f64,
    /// The chance that a strand is lost.
    pub loss: f64,
    /// The mean number of reads of a strand that is not lost.
    pub coverage: usize,
    /// The standard deviation of the logarithm of a strand's abundance.
    pub skew: f64,
    /// The chance, at each base of a read, of each of substitution, deletion and insertion.
    pub read_error: f64,
    /// The chance that a base is read as N.
    pub unknown: f64,
    /// The chance that a read comes from the opposite strand.
    pub reversed: f64,
}

impl Default for Noise {
    fn default() -> Self {
        Self {
            synthesis_error: 0.0003,
            loss: 0.03,
            coverage: 10,
            skew: 0.4,
            read_error: 0.015,
            unknown: 0.001,
            reversed: 0.5,
        }
    }
}

/// One error, by its place in the sequence that it left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// This base is another than it was.
    Substituted(usize),
    /// A base is missing ahead of this one.
    Deleted(usize),
    /// This base is extra.
    Inserted(usize),
}

/// What became of one strand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fate {
    /// The molecule that was made, of which every read is a copy.
    pub molecule: Vec<Base>,
    /// How it differs from what was ordered.
    pub slips: Vec<Slip>,
    /// Whether it is gone.
    pub is_lost: bool,
}

/// One read, with what only the simulation knows of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Read {
    /// All that the decoder is given.
    pub bases: Vec<Base>,
    /// The strand that it is a read of.
    pub slot: usize,
    /// Whether it comes from the opposite strand.
    pub is_reversed: bool,
    /// The sequencer's errors.
    pub slips: Vec<Slip>,
}

/// The end of a simulation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pool {
    /// One for each strand.
    pub fates: Vec<Fate>,
    /// In random order.
    pub reads: Vec<Read>,
}

impl Noise {
    /// The names that [`Noise::from_parameters`] reads.
    pub const PARAMETERS: &[&str] = &[
        "read_error",
        "coverage",
        "loss",
        "synthesis_error",
        "skew",
        "unknown",
        "reversed",
    ];
    /// The greatest coverage.
    pub const MAX_COVERAGE: usize = 60;
    /// The greatest rate of each kind of error.
    pub const MAX_ERROR: f64 = 0.25;

    /// The noise that `parameters` describe, with the default for what they leave out.
    ///
    /// # Errors
    /// When a value is out of its range.
    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let usual = Self::default();
        let up_to = |name, default, most: f64| {
            let value = parameters
                .probability(name, default)
                .ok()
                .filter(|&value| value <= most);
            let given = parameters.get(name).unwrap_or_default();
            value
                .ok_or_else(|| Error::unreadable(name, given, format!("a number from 0 to {most}")))
        };
        Ok(Self {
            synthesis_error: up_to("synthesis_error", usual.synthesis_error, Self::MAX_ERROR)?,
            loss: up_to("loss", usual.loss, 1.0)?,
            coverage: parameters.integer("coverage", usual.coverage, 1..=Self::MAX_COVERAGE)?,
            skew: up_to("skew", usual.skew, 1.0)?,
            read_error: up_to("read_error", usual.read_error, Self::MAX_ERROR)?,
            unknown: up_to("unknown", usual.unknown, 1.0)?,
            reversed: up_to("reversed", usual.reversed, 1.0)?,
        })
    }

    /// Synthesizes, stores and sequences `strands`.
    #[must_use]
    pub fn simulate(&self, strands: &[Vec<Base>], seed: u32) -> Pool {
        self.sequence(self.synthesize(strands, seed), seed)
    }

    /// Makes a molecule of each strand, and loses some.
    #[must_use]
    pub fn synthesize(&self, strands: &[Vec<Base>], seed: u32) -> Vec<Fate> {
        let make = |(slot, strand): (u32, &Vec<Base>)| {
            let mut random = Random::for_stream(seed, 2 * slot);
            let is_lost = random.chance(self.loss);
            let (molecule, slips) = garble(strand, self.synthesis_error, 0.0, &mut random);
            Fate {
                molecule,
                slips,
                is_lost,
            }
        };
        (0..).zip(strands).map(make).collect()
    }

    /// Copies the molecules that are left, reads them, and shuffles the reads.
    #[must_use]
    pub fn sequence(&self, fates: Vec<Fate>, seed: u32) -> Pool {
        let mut shuffled = Vec::new();
        for (slot, fate) in fates.iter().enumerate().filter(|(_, fate)| !fate.is_lost) {
            let mut random = Random::for_stream(seed, 2 * slot as u32 + 1);
            let sides = [fate.molecule.clone(), reverse_complement(&fate.molecule)];
            for _ in 0..self.copies(&mut random) {
                let mut random = Random::new(random.bits());
                let (place, is_reversed) = (random.bits(), random.chance(self.reversed));
                let side = &sides[usize::from(is_reversed)];
                let (bases, slips) = garble(side, self.read_error, self.unknown, &mut random);
                shuffled.push((
                    place,
                    Read {
                        bases,
                        slot,
                        is_reversed,
                        slips,
                    },
                ));
            }
        }
        shuffled.sort_by_key(|&(place, _)| place);
        let reads = shuffled.into_iter().map(|(_, read)| read).collect();
        Pool { fates, reads }
    }

    /// A Poisson number, whose mean is the coverage times a log-normal abundance of mean 1.
    fn copies(&self, random: &mut Random) -> usize {
        let mut uniform = || (f64::from(random.bits()) + 0.5) / 4_294_967_296.0;
        // Box and Muller (1958).
        let normal = (-2.0 * uniform().ln()).sqrt() * (std::f64::consts::TAU * uniform()).cos();
        let abundance = (self.skew * normal - self.skew * self.skew / 2.0).exp();
        // Much beyond this, the chance of no read at all is too small for a double.
        let mean = (self.coverage as f64 * abundance).min(500.0);
        let (mut left, mut chance, mut copies) = (uniform(), (-mean).exp(), 0);
        while left > chance && chance > 0.0 {
            left -= chance;
            copies += 1;
            chance *= mean / copies as f64;
        }
        copies
    }
}

/// A copy with each kind of error at `rate`. Every base takes the same draws, whatever the rates.
fn garble(bases: &[Base], rate: f64, unknown: f64, random: &mut Random) -> (Vec<Base>, Vec<Slip>) {
    let (mut copy, mut slips) = (Vec::with_capacity(bases.len() + 8), Vec::new());
    for &base in bases {
        let is_hit = random.chance(3.0 * rate);
        let (is_unknown, choice) = (random.chance(unknown), random.below(36) as u8);
        let mut written = base;
        match is_hit.then_some(choice / 12) {
            None => {}
            Some(0) => {
                slips.push(Slip::Substituted(copy.len()));
                written ^= 1 + choice % 3;
            }
            Some(1) => {
                slips.push(Slip::Inserted(copy.len()));
                copy.push(choice % 4);
            }
            Some(_) => {
                slips.push(Slip::Deleted(copy.len()));
                continue;
            }
        }
        copy.push(if is_unknown { UNKNOWN } else { written });
    }
    (copy, slips)
}
