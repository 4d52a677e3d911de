//! One burst of up to k deletions (Sima, 2022, Section 4.5).
//!
//! Dealt into s strands, a word that lost s bits in a row has lost one bit of each, which a VT sum
//! puts back. A separator tells whether the burst struck the data or what follows it.

use std::iter::repeat_n;

use super::layered::{Guard, read_part, report_restored};
use super::tag::Tag;
use super::{Log, Repaired, Scheme, Step, StrandRepair, fields, vt};
use crate::{Observer, Result, Symbol};

pub struct OneBurst {
    pub n: usize,
    pub k: usize,
    /// Without it the sums are sent as they are.
    pub tag: Option<Tag>,
}

/// The stride and the first position of every strand, in the order of their sums.
fn strands(k: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..=k)
        .rev()
        .flat_map(|stride| (0..stride).map(move |first| (stride, first)))
}

fn strand(word: &[Symbol], (stride, first): (usize, usize)) -> Vec<Symbol> {
    word.iter().skip(first).step_by(stride).copied().collect()
}

pub fn moduli(n: usize, k: usize) -> impl Iterator<Item = u64> {
    strands(k).map(move |(stride, first)| (n - first).div_ceil(stride) as u64 + 1)
}

pub fn checksums(word: &[Symbol], k: usize) -> impl Iterator<Item = u64> {
    strands(k).map(|which| vt::checksum(&strand(word, which)))
}

impl OneBurst {
    fn hash_length(&self) -> usize {
        match &self.tag {
            Some(tag) => tag.hash_length(self.n),
            None => moduli(self.n, self.k).map(fields::lg).sum(),
        }
    }

    fn repair_strands(
        &self,
        window: &[Symbol],
        mut sums: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let lost = self.n - window.len();
        let mut repairs = Vec::new();
        for (which, modulus) in strands(self.k).zip(moduli(self.n, self.k)) {
            let sum = fields::take(&mut sums, fields::lg(modulus));
            if which.0 == lost {
                let repair = vt::repair(&strand(window, which), modulus as usize - 1, sum)?;
                repairs.push(StrandRepair {
                    word: fields::from_bools(&repair.word),
                    position: repair.positions.start,
                    shortfall: repair.discrepancy,
                });
            }
        }
        let data = (0..self.n)
            .map(|at| repairs[at % lost].word[at / lost])
            .collect();
        log.see(|| Step::Strands { strands: repairs });
        Ok(data)
    }
}

impl Scheme for OneBurst {
    fn parts(&self) -> Vec<(&'static str, usize)> {
        let name = if self.tag.is_some() {
            "tag"
        } else {
            "checksums"
        };
        vec![
            ("data", self.n),
            ("separator", 2 * self.k + 2),
            (name, self.hash_length()),
        ]
    }

    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let mut word = data.to_vec();
        word.push(1);
        word.extend(repeat_n(0, self.k).chain(repeat_n(1, self.k)).chain([0]));
        if let Some(tag) = &self.tag {
            word.extend(tag.hash(data, log)?);
        } else {
            let sums = checksums(data, self.k).zip(moduli(self.n, self.k));
            word.extend(sums.flat_map(|(sum, modulus)| fields::write(sum, fields::lg(modulus))));
        }
        Ok(word)
    }

    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (n, sent) = (self.n, self.length());
        let deletions = if received[n] == 1 {
            0
        } else {
            sent - received.len()
        };
        log.see(|| Step::Separator {
            position: n,
            deletions,
        });
        let data = if deletions == 0 {
            log.see(|| Step::Window {
                part: 0,
                window: 0..n,
            });
            received[..n].to_vec()
        } else {
            let hash = &received[received.len() - self.hash_length()..];
            let window = read_part(received, sent, 0, 0..n, log);
            match &self.tag {
                Some(tag) => tag.repair(window, n, hash, log)?,
                None => self.repair_strands(window, hash, log)?,
            }
        };
        report_restored(0, &data, log);
        Ok(Repaired {
            word: self.encode(&data, &mut Log::silent())?,
            data,
        })
    }
}
