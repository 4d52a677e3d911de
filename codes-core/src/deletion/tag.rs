//! Syndrome compression (Sima, 2022, Section 4.2).
//!
//! A word's label need only differ from those in its own ball. So the encoder looks for a modulus
//! under which it still does, and sends that modulus and one residue instead of the label.

use std::ops::ControlFlow::{self, Break, Continue};

use super::ball::{self, Visitor};
use super::label::{Label, modulus_width};
use super::layered::Guard;
use super::{Budget, Log, Rival, Step, fields};
use crate::{Error, Observer, Parameters, Result, Symbol};

const SAMPLE: usize = 48;
const MOST_REPORTED_FAILURES: usize = 6;
/// Words up to this length are remembered in a bitmap, so that each rival is labelled once.
const LONGEST_REMEMBERED: usize = 24;

pub struct Tag {
    pub budget: Budget,
    pub q: usize,
    pub has_word_label: bool,
}

impl Tag {
    fn planes(&self) -> usize {
        self.q.ilog2() as usize
    }

    fn width(&self, length: usize) -> usize {
        match self.budget {
            Budget::Edits(k) | Budget::Deletions(k) => modulus_width(length, k, self.q),
            Budget::Burst(k) => fields::bit_length((length as u128).pow(2) << k),
            Budget::Bursts(k, t) => {
                let counts = pattern_counts(length, k, t).into_iter().enumerate();
                let ball = counts.map(|(size, count)| (count * count) << size).sum();
                fields::bit_length(ball).min(length + 1)
            }
        }
    }

    fn label(&self, length: usize) -> Label {
        match self.budget {
            Budget::Burst(k) => Label::Strands { k },
            _ if self.has_word_label => Label::Word {
                planes: self.planes(),
            },
            budget => Label::levels(length, budget.most(), self.planes()),
        }
    }

    fn rivals(&self, word: &[Symbol], visit: Visitor) -> ControlFlow<()> {
        let is_short = self.q == 2 && word.len() <= LONGEST_REMEMBERED;
        let mut met = vec![
            0_u8;
            if is_short {
                (1_usize << word.len()).div_ceil(8)
            } else {
                0
            }
        ];
        self.budget.ball(word, self.q, &mut |rival| {
            if is_short {
                let number = fields::read(rival) as usize;
                if met[number / 8] >> (number % 8) & 1 == 1 {
                    return Continue(());
                }
                met[number / 8] |= 1 << (number % 8);
            }
            if rival == word {
                Continue(())
            } else {
                visit(rival)
            }
        })
    }
}

/// For each size, the sets of positions that `k` stretches of `t` places can hold.
fn pattern_counts(length: usize, k: usize, t: usize) -> Vec<u128> {
    // By stretches opened, places left in the last of them, and size.
    let slot = |opened: usize, left: usize, size: usize| (opened * t + left) * (k * t + 1) + size;
    let mut ways = vec![0; slot(k + 1, 0, 0)];
    ways[0] = 1;
    for _ in 0..length {
        let mut next = vec![0; ways.len()];
        for (at, &count) in ways.iter().enumerate().filter(|&(_, &count)| count > 0) {
            let (state, size) = (at / (k * t + 1), at % (k * t + 1));
            let (opened, left) = (state / t, state % t);
            next[slot(opened, left.saturating_sub(1), size)] += count;
            if left > 0 {
                next[slot(opened, left - 1, size + 1)] += count;
            } else if opened < k {
                next[slot(opened + 1, t - 1, size + 1)] += count;
            }
        }
        ways = next;
    }
    (0..=k * t)
        .map(|size| ways.iter().skip(size).step_by(k * t + 1).sum())
        .collect()
}

impl Guard for Tag {
    fn hash_length(&self, length: usize) -> usize {
        (2 * self.width(length)).div_ceil(self.planes())
    }

    fn hash(&self, word: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>> {
        let width = self.width(word.len());
        // Large moduli clash least, so the search runs downward.
        let mut moduli = (1..1 << width).rev();
        let label = self.label(word.len());
        let tag = find_modulus(
            word,
            &label,
            &mut moduli,
            &|visit| self.rivals(word, visit),
            log,
        )?;
        let bits: Vec<_> = tag
            .into_iter()
            .flat_map(|value| fields::write(value, width))
            .collect();
        Ok(fields::group(&bits, self.planes()))
    }

    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let (bits, width) = (fields::ungroup(hash, self.planes()), self.width(length));
        let tag = [0, width].map(|start| fields::read(&bits[start..start + width]));
        sieve(
            candidates(self.budget, window, length, self.q),
            &self.label(length),
            tag,
            log,
        )
    }
}

pub fn candidates(budget: Budget, window: &[Symbol], length: usize, q: usize) -> Vec<Vec<Symbol>> {
    let mut words = Vec::new();
    let _ = budget.sources(window, length, q, &mut |word| {
        words.push(word.to_vec());
        Continue(())
    });
    ball::distinct(words)
}

/// The first of `moduli` under which no rival shares the residue of `word`, and that residue.
pub fn find_modulus(
    word: &[Symbol],
    label: &Label,
    moduli: &mut dyn Iterator<Item = u64>,
    rivals: &dyn Fn(Visitor) -> ControlFlow<()>,
    log: &mut Log,
) -> Result<[u64; 2]> {
    for (failures, modulus) in moduli.enumerate() {
        let mut residues = label.modulo(word.len(), modulus);
        let own = residues.of(word);
        let (mut tested, mut sample, mut clash) = (0_usize, Vec::new(), None);
        let search = rivals(&mut |other| {
            let residue = residues.of(other);
            let rival = || Rival {
                word: other.to_vec(),
                residue,
            };
            tested += 1;
            if residue == own {
                clash = Some(rival());
                return Break(());
            }
            // Neighbours in the ball look alike, so the sample thins out as it goes.
            if sample.len() < SAMPLE && tested > sample.len().pow(3) / 64 {
                sample.push(rival());
            }
            Continue(())
        });
        if search.is_continue() || failures < MOST_REPORTED_FAILURES {
            let own = Rival {
                word: word.to_vec(),
                residue: own,
            };
            log.see(|| Step::Modulus {
                modulus,
                own,
                tested,
                rivals: sample,
                clash,
            });
        }
        if search.is_continue() {
            return Ok([modulus, own]);
        }
    }
    Err(Error::Impossible {
        reason: "no modulus that fits the tag tells this message from all its rivals".to_owned(),
        nearest: Parameters::new(),
    })
}

/// The first of `candidates` whose label leaves the stored residue.
pub fn sieve(
    mut candidates: Vec<Vec<Symbol>>,
    label: &Label,
    [modulus, residue]: [u64; 2],
    log: &mut Log,
) -> Result<Vec<Symbol>> {
    let failure = || Error::uncorrectable("no candidate leaves the stored residue");
    let length = candidates
        .first()
        .filter(|_| modulus > 0)
        .ok_or_else(failure)?
        .len();
    let mut labels = label.modulo(length, modulus);
    let residues: Vec<u64> = candidates.iter().map(|word| labels.of(word)).collect();
    let found = residues.iter().position(|&other| other == residue);
    if log.is_watching() {
        let (count, stride) = (candidates.len(), candidates.len().div_ceil(SAMPLE));
        let shown = (found.unwrap_or(0) % stride..count).step_by(stride);
        let sample: Vec<_> = shown
            .map(|at| Rival {
                word: candidates[at].clone(),
                residue: residues[at],
            })
            .collect();
        let matches = residues.iter().filter(|&&other| other == residue).count();
        log.see(|| Step::Candidates {
            count,
            sample: sample.clone(),
        });
        log.see(|| Step::Sieved {
            modulus,
            residue,
            matches,
            sample,
        });
    }
    Ok(candidates.swap_remove(found.ok_or_else(failure)?))
}
