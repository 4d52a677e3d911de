//! One trip through the laboratory, and the decoder's work on what comes back.

use std::collections::HashSet;

use codes_core::pipeline::bases::reverse_complement;
use codes_core::pipeline::outer::{self, Payload};
use codes_core::pipeline::{Base, Decoder, Noise, Pile, Pool};

use super::PipelineLab;
use super::damage::Meddling;
use crate::lab::Progress;
use crate::lab::prose::{count, grouped};
use crate::scenario::Damage;

/// So few reads are decoded sooner than a bar of progress could be drawn.
const FEW_READS: usize = 1200;
/// Added to every seed, so that the lab opens on a typical draw: one strand lost, two mended.
const FIRST_SEED: u32 = 21;

pub struct Run {
    pub meddling: Meddling,
    /// What the simulation did, which the decoder is never told. Empty if the user brought the reads.
    pub pool: Pool,
    pub decoder: Decoder,
    /// The reads of each slot's strand. Of the user's own reads, only the decoder can tell.
    pub reads_of: Vec<Vec<usize>>,
    /// Every slot's payload, if the file came back.
    pub restored: Option<Vec<Payload>>,
    pub was_damaged: bool,
}

impl Run {
    pub fn new(lab: &PipelineLab, damage: &[Damage], seed: u32) -> Self {
        let (mut meddling, seed) = (Meddling::of(lab, damage), seed.wrapping_add(FIRST_SEED));
        let (mut pool, mut reads) = (Pool::default(), std::mem::take(&mut meddling.reads));
        let mut reads_of = vec![Vec::new(); lab.slots()];
        if reads.is_empty() {
            let mut fates = meddling.noise.synthesize(&lab.strands, seed);
            meddling.apply(&mut fates);
            pool = meddling.noise.sequence(fates, seed);
            for (index, read) in pool.reads.iter().enumerate() {
                reads_of[read.slot].push(index);
                reads.push(read.bases.clone());
            }
        }
        let mut run = Self {
            meddling,
            pool,
            decoder: Decoder::new(reads),
            reads_of,
            restored: None,
            was_damaged: false,
        };
        if run.decoder.reads().len() <= FEW_READS {
            run.finish(lab);
        }
        run
    }

    pub fn noise(&self) -> &Noise {
        &self.meddling.noise
    }

    pub fn is_simulated(&self) -> bool {
        !self.pool.fates.is_empty()
    }

    pub fn is_finished(&self) -> bool {
        self.decoder.answer().is_some()
    }

    pub fn progress(&self) -> Option<Progress> {
        // Sorting takes about this share of the time.
        const SORTING: f32 = 0.3;
        let (sorted, voted) = self.decoder.done();
        let (reads, piles) = (self.decoder.reads().len(), self.decoder.piles().len());
        let share = |part: usize, whole: usize| part as f32 / whole.max(1) as f32;
        (!self.is_finished()).then(|| Progress {
            done: SORTING * share(sorted, reads) + (1.0 - SORTING) * share(voted, piles),
            text: if sorted < reads {
                format!("Sorting: {} of {}", grouped(sorted), count(reads, "read"))
            } else {
                format!("Voting: {} of {}", grouped(voted), count(piles, "pile"))
            },
        })
    }

    pub fn advance(&mut self, lab: &PipelineLab) {
        self.decoder.advance();
        let Some(answer) = self.decoder.answer() else {
            return;
        };
        self.restored = answer
            .as_ref()
            .ok()
            .and_then(|file| outer::protect(file).ok());
        let strands: HashSet<&Vec<Base>> = lab.strands.iter().collect();
        let is_exact = |read: &Vec<Base>| {
            strands.contains(read) || strands.contains(&reverse_complement(read))
        };
        self.was_damaged = self.erased(lab) > 0 || !self.decoder.reads().iter().all(is_exact);
        if !self.is_simulated() {
            for pile in self.decoder.piles() {
                if let Some(reads) = self
                    .slot_of(pile)
                    .and_then(|slot| self.reads_of.get_mut(slot))
                {
                    reads.extend(pile.members.iter().map(|member| member.read));
                }
            }
        }
    }

    pub fn finish(&mut self, lab: &PipelineLab) {
        while !self.is_finished() {
            self.advance(lab);
        }
    }

    /// The strand that a pile's reads are of, as far as anyone knows.
    pub fn slot_of(&self, pile: &Pile) -> Option<usize> {
        let simulated = self.pool.reads.get(pile.members[0].read);
        let claimed = || Some(pile.content()?.slot).filter(|&slot| slot < self.reads_of.len());
        simulated.map(|read| read.slot).or_else(claimed)
    }

    /// The pile that did best for a strand, and its number.
    pub fn pile_of(&self, slot: usize) -> Option<(usize, &Pile)> {
        let piles = self.decoder.piles().iter().enumerate();
        let own = piles.filter(|(_, pile)| self.slot_of(pile) == Some(slot));
        own.max_by_key(|(_, pile)| (pile.content().is_some(), pile.members.len()))
    }

    /// What the decoder has in a slot before the outer code.
    pub fn received(&self, lab: &PipelineLab, slot: usize) -> Option<&Payload> {
        let slots = self.decoder.slots();
        slots
            .payloads
            .get(slot)
            .filter(|_| slots.count == lab.data_slots())?
            .as_ref()
    }

    pub fn erased(&self, lab: &PipelineLab) -> usize {
        (0..lab.slots())
            .filter(|&slot| self.received(lab, slot).is_none())
            .count()
    }
}
