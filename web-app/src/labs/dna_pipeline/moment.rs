//! One stage of one run, and how each strand stands by then.

use std::ops::Range;

use codes_core::pipeline::outer::{HEADER_BYTES, PAYLOAD_BYTES};
use codes_core::pipeline::{Pile, strand};

use super::PipelineLab;
use super::pictures::{
    BASES, CLOSE_UP, MASKED, MOLECULES, PAYLOADS, PLAIN, POOL, READS, RIBBON, STACK, STACKS,
};
use super::run::Run;
use crate::lab::Reading;
use crate::scene::{Mark, Target};

/// The strands that a picture has room for.
const PAGE: usize = 18;
const MOST_PILES: usize = 2 * PAGE;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Cut,
    Parity,
    Strand,
    Synthesis,
    Loss,
    Copies,
    Reads,
    Piles,
    Align,
    Vote,
    Check,
    Slots,
    Refill,
    File,
}

impl Stage {
    /// The steps of every run, each with its entry in [`Stage::NAMES`].
    pub const ALL: [(Self, usize); 14] = [
        (Self::Cut, 0),
        (Self::Parity, 0),
        (Self::Strand, 1),
        (Self::Synthesis, 2),
        (Self::Loss, 2),
        (Self::Copies, 3),
        (Self::Reads, 3),
        (Self::Piles, 4),
        (Self::Align, 5),
        (Self::Vote, 5),
        (Self::Check, 6),
        (Self::Slots, 7),
        (Self::Refill, 7),
        (Self::File, 8),
    ];

    pub const NAMES: [&str; 9] = [
        "Cut the file and add parities",
        "Spell each piece as a strand",
        "Synthesize and store",
        "Copy and sequence",
        "Cluster the reads",
        "Align each pile and vote",
        "Check each strand",
        "Fill the erased slots",
        "Check the file",
    ];
}

/// Reads that stand on each other in a picture.
pub struct Heap {
    /// The strand that they are of, if that is known.
    pub slot: Option<usize>,
    /// The slot, or the number of the pile.
    pub name: usize,
    pub reads: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub lab: &'a PipelineLab,
    pub run: &'a Run,
    pub stage: Stage,
    pub slot: usize,
}

impl<'a> Moment<'a> {
    /// Until the decoder has finished, its later stages show the piles as they grow.
    pub fn new(lab: &'a PipelineLab, run: &'a Run, step: usize) -> Self {
        let latest = if run.is_finished() {
            Stage::File
        } else {
            Stage::Piles
        };
        let (stage, _) = Stage::ALL[step.min(latest as usize)];
        Self {
            lab,
            run,
            stage,
            slot: lab.followed(),
        }
    }

    /// The slots on show: the followed one and its neighbours.
    pub fn page(self) -> Range<usize> {
        let start = (self.slot / PAGE * PAGE).min(self.lab.slots().saturating_sub(PAGE));
        start..self.lab.slots().min(start + PAGE)
    }

    /// What a title says if not all strands are on show.
    pub fn page_note(self) -> String {
        let page = self.page();
        if page.len() == self.lab.slots() {
            return String::new();
        }
        format!(", slots {} to {}", page.start, page.end - 1)
    }

    pub fn pile(self) -> Option<(usize, &'a Pile)> {
        self.run.pile_of(self.slot)
    }

    /// The page's reads by strand, or from the clustering on, by pile.
    pub fn heaps(self) -> Vec<Heap> {
        if self.stage < Stage::Piles {
            let heap = |slot: usize| Heap {
                slot: Some(slot),
                name: slot,
                reads: self.run.reads_of[slot].clone(),
            };
            return self.page().map(heap).collect();
        }
        let heap = |(name, pile): (usize, &Pile)| {
            let slot = self.run.slot_of(pile);
            let reads = || pile.members.iter().map(|member| member.read).collect();
            slot.is_none_or(|slot| self.page().contains(&slot))
                .then(|| Heap {
                    slot,
                    name,
                    reads: reads(),
                })
        };
        let mut heaps: Vec<Heap> = self
            .run
            .decoder
            .piles()
            .iter()
            .enumerate()
            .filter_map(heap)
            .collect();
        heaps.sort_by_key(|heap| std::cmp::Reverse((heap.slot.is_some(), heap.reads.len())));
        heaps.truncate(MOST_PILES);
        heaps.sort_by_key(|heap| heap.name);
        heaps
    }

    /// What the user did shows at once, and the rest from the stage at which it happens.
    pub fn mark(self, slot: usize) -> Mark {
        let (run, stage) = (self.run, self.stage);
        if stage >= Stage::Check {
            return match run.received(self.lab, slot) {
                Some(_) => Mark::None,
                None if stage >= Stage::Refill && run.restored.is_some() => Mark::Repaired,
                None => Mark::Erased,
            };
        }
        let Some(fate) = run.pool.fates.get(slot) else {
            return Mark::None;
        };
        if run.meddling.destroyed.contains(&slot)
            || stage >= Stage::Loss && fate.is_lost
            || stage >= Stage::Copies && run.reads_of[slot].is_empty()
        {
            Mark::Erased
        } else if run.meddling.has_spoilt(slot)
            || stage >= Stage::Synthesis && !fate.slips.is_empty()
        {
            Mark::Damaged
        } else {
            Mark::None
        }
    }

    /// Empty while the decoder works: spelling a large file out after every slice would slow it.
    pub fn reading(self) -> Reading {
        if !self.run.is_finished() {
            return Reading::default();
        }
        let marks: Vec<Mark> = (0..self.lab.data_slots())
            .map(|slot| self.mark(slot))
            .collect();
        let decoded = self
            .run
            .decoder
            .answer()
            .filter(|_| self.stage >= Stage::Refill);
        let file = decoded
            .and_then(|answer| answer.as_ref().ok())
            .unwrap_or(&self.lab.file);
        let symbol = |(at, &byte): (usize, &u8)| {
            let mark = marks.get((at + HEADER_BYTES) / PAYLOAD_BYTES).copied();
            // A flawed molecule may yet give its payload.
            (
                Some(byte.into()),
                mark.filter(|&mark| mark != Mark::Damaged)
                    .unwrap_or_default(),
            )
        };
        Reading::of_symbols(&self.lab.message, 8, file.iter().enumerate().map(symbol))
    }

    /// The slot that a target belongs to, and its base if it is one.
    pub fn strand_at(self, at: Target) -> Option<(usize, Option<usize>)> {
        let (row, col) = (usize::try_from(at.row).ok()?, usize::try_from(at.col).ok()?);
        let (slot, base) = match at.figure {
            POOL => (col, None),
            PAYLOADS => (self.page().start + row, None),
            MOLECULES => (self.page().start + row, Some(col)),
            STACKS => (self.heaps().get(col)?.slot?, None),
            BASES => (self.slot, Some(4 * col + row)),
            RIBBON => (self.slot, Some(col)),
            PLAIN | MASKED | READS | STACK | CLOSE_UP => (self.slot, None),
            _ => return None,
        };
        (slot < self.lab.slots()).then_some((slot, base.map(|base| base.min(strand::LENGTH - 1))))
    }
}
