//! A Varshamov–Tenengolts code with its message in plain sight.
//!
//! The bits at positions 1, 2, 4, … spell in binary whatever the checksum still lacks.

use super::step::milestones;
use super::{Log, Repaired, Scheme, Step, fields};
use crate::single_deletion::{Vt, VtRepair};
use crate::{Error, Observer, Result, Symbol};

const MOST_REPORTED_COUNTS: usize = 16;

pub struct Systematic {
    pub n: usize,
    pub a: usize,
}

pub fn data_positions(n: usize) -> impl Iterator<Item = usize> {
    (0..n).filter(|at| !(at + 1).is_power_of_two())
}

/// Σ i·xᵢ modulo one more than the length.
pub fn checksum(bits: &[Symbol]) -> u64 {
    let sum: u64 = (1..)
        .zip(bits)
        .map(|(place, &bit)| place * u64::from(bit))
        .sum();
    sum % (bits.len() as u64 + 1)
}

/// Repairs one edit, given a `checksum` that may itself be damaged beyond its range.
pub fn repair(window: &[Symbol], length: usize, checksum: u64) -> Result<VtRepair> {
    let code = Vt::new(length, checksum as usize)
        .map_err(|_| Error::uncorrectable("a stored checksum is larger than its modulus"))?;
    code.decode(&fields::to_bools(window))
}

impl Scheme for Systematic {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        vec![("codeword", self.n)]
    }

    fn encode(&self, data: &[Symbol], _: &mut Log) -> Result<Vec<Symbol>> {
        let mut word = vec![0; self.n];
        for (at, &bit) in data_positions(self.n).zip(data) {
            word[at] = bit;
        }
        let shortfall = (self.a + self.n + 1 - checksum(&word) as usize) % (self.n + 1);
        for place in 0..=self.n.ilog2() {
            word[(1 << place) - 1] = (shortfall >> place & 1) as Symbol;
        }
        Ok(word)
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (code, bits) = (Vt::new(self.n, self.a)?, fields::to_bools(received));
        log.see(|| {
            let checksum = code.checksum(&bits);
            let is_longer = bits.len() > self.n;
            let (more, less) = if is_longer {
                (checksum, self.a)
            } else {
                (self.a, checksum)
            };
            Step::Checksum {
                checksum,
                weight: bits.iter().filter(|&&bit| bit).count(),
                discrepancy: (more + self.n + 1 - less) % (self.n + 1),
            }
        });
        let repair = code.decode(&bits)?;
        let word = fields::from_bools(&repair.word);
        if log.is_watching() && received.len() != self.n {
            let longer = if received.len() > self.n {
                received
            } else {
                &word
            };
            report_count(received, longer[repair.positions.start], &repair, log);
        }
        let data = data_positions(self.n).map(|at| word[at]).collect();
        Ok(Repaired { data, word })
    }
}

/// A 0 is placed by the ones to its right, and a 1 by the zeros to its left.
fn report_count(received: &[Symbol], edited: Symbol, repair: &VtRepair, log: &mut Log) {
    let (bit, start) = (1 - edited, repair.positions.start);
    let mut passed: Vec<usize> = match edited {
        0 => (start..received.len()).rev().collect(),
        _ => (0..start).collect(),
    };
    passed.retain(|&at| received[at] == bit);
    let wanted = passed.len();
    for counted in milestones(wanted, MOST_REPORTED_COUNTS) {
        log.see(|| Step::Count {
            bit,
            counted,
            wanted,
            position: passed[counted - 1],
        });
    }
    log.see(|| Step::Mended {
        bit: edited,
        run: repair.positions.clone(),
    });
}
