//! The decoder, a little at a time, so that a page can show how far it has come.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::Serialize;

use super::bases::Base;
use super::cluster::{Member, Sorter};
use super::consensus::{Consensus, Mend};
use super::outer::{self, Payload};
use super::strand::{self, Content};
use crate::{Error, Observer, Result};

/// More reads of one strand than this would not change the vote.
const MOST_VOTERS: usize = 48;
const READS_AT_A_TIME: usize = 32;

/// Reads that seem to be of one strand.
#[derive(Clone, Debug, Default)]
pub struct Pile {
    /// In the order they came.
    pub members: Vec<Member>,
    /// What they come to, once they have voted.
    pub consensus: Option<Consensus>,
}

impl Pile {
    /// The reads that vote, all facing one way.
    #[must_use]
    pub fn voters(&self, reads: &[Vec<Base>]) -> Vec<Vec<Base>> {
        let voters = self.members.iter().take(MOST_VOTERS);
        voters.map(|member| member.oriented(reads)).collect()
    }

    /// What its strand says, if that passed its checksum.
    #[must_use]
    pub fn content(&self) -> Option<&Content> {
        self.consensus.as_ref()?.content.as_ref()
    }
}

/// The strands in their places.
#[derive(Clone, Debug, Default)]
pub struct Slots {
    /// How many hold data, by the word of most strands; 0 if there are no strands.
    pub count: usize,
    /// `None` where no strand claims the slot, or two that differ do.
    pub payloads: Vec<Option<Payload>>,
}

/// What the decoder did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The reads are in piles.
    Clustered {
        /// All the reads.
        reads: usize,
        /// Those too short or too long to be of one strand.
        set_aside: usize,
        /// The piles of the others.
        piles: usize,
    },
    /// One pile has voted.
    Voted {
        /// Its reads, by their places.
        reads: Vec<usize>,
        /// The rounds of voting.
        rounds: usize,
        /// The change that the result still needed.
        mend: Option<Mend>,
        /// The slot that it claims, if it passed its checksum.
        slot: Option<usize>,
    },
    /// The strands are in their slots.
    Slotted {
        /// The slots that hold data.
        payloads: usize,
        /// The others.
        parities: usize,
        /// The slots that the outer code has to fill.
        erased: Vec<usize>,
    },
    /// The file has passed its checksum.
    Accepted {
        /// Its length.
        bytes: usize,
    },
}

/// The decoder, with all that it has found so far.
#[derive(Clone, Debug, Default)]
pub struct Decoder {
    reads: Vec<Vec<Base>>,
    sorter: Sorter,
    sorted: usize,
    piles: Vec<Pile>,
    voted: usize,
    slots: Slots,
    answer: Option<Result<Vec<u8>>>,
}

impl Decoder {
    /// The lengths of the reads that are used.
    pub const READ_LENGTHS: RangeInclusive<usize> = strand::LENGTH / 2..=strand::LENGTH * 3 / 2;

    /// A decoder that has yet to begin.
    #[must_use]
    pub fn new(reads: Vec<Vec<Base>>) -> Self {
        Self {
            reads,
            ..Self::default()
        }
    }

    /// What it was given.
    #[must_use]
    pub fn reads(&self) -> &[Vec<Base>] {
        &self.reads
    }

    /// The piles so far.
    #[must_use]
    pub fn piles(&self) -> &[Pile] {
        &self.piles
    }

    /// The reads that have been sorted, and the piles that have voted.
    #[must_use]
    pub fn done(&self) -> (usize, usize) {
        (self.sorted, self.voted)
    }

    /// The slots, once it has finished.
    #[must_use]
    pub fn slots(&self) -> &Slots {
        &self.slots
    }

    /// The file or why there is none, once it has finished.
    #[must_use]
    pub fn answer(&self) -> Option<&Result<Vec<u8>>> {
        self.answer.as_ref()
    }

    /// Sorts a few reads, lets one pile vote, or runs the outer code.
    pub fn advance(&mut self) {
        if self.sorted < self.reads.len() {
            self.sort_some();
        } else if let Some(pile) = self.piles.get_mut(self.voted) {
            pile.consensus = Consensus::of(&pile.voters(&self.reads));
            self.voted += 1;
        } else if self.answer.is_none() {
            self.sorter = Sorter::default();
            self.slots = Slots::claimed_by(&self.piles);
            self.answer = Some(self.assemble());
        }
    }

    /// Goes on to the end.
    ///
    /// # Errors
    /// [`Error::Uncorrectable`] when too few strands can be made out, or the file fails its checksum.
    pub fn finish(&mut self) -> Result<Vec<u8>> {
        loop {
            if let Some(answer) = &self.answer {
                return answer.clone();
            }
            self.advance();
        }
    }

    /// The reads that are in no pile.
    #[must_use]
    pub fn set_aside(&self) -> usize {
        self.sorted
            - self
                .piles
                .iter()
                .map(|pile| pile.members.len())
                .sum::<usize>()
    }

    pub(super) fn report(&self, observer: &mut impl Observer<Step>) {
        observer.see(|| Step::Clustered {
            reads: self.reads.len(),
            set_aside: self.set_aside(),
            piles: self.piles.len(),
        });
        for pile in &self.piles {
            let Some(consensus) = &pile.consensus else {
                continue;
            };
            observer.see(|| Step::Voted {
                reads: pile.members.iter().map(|member| member.read).collect(),
                rounds: consensus.rounds,
                mend: consensus.mend,
                slot: consensus.content.map(|content| content.slot),
            });
        }
        observer.see(|| Step::Slotted {
            payloads: self.slots.count,
            parities: self.slots.payloads.len() - self.slots.count,
            erased: self.slots.erased().collect(),
        });
        if let Some(Ok(file)) = &self.answer {
            observer.see(|| Step::Accepted { bytes: file.len() });
        }
    }

    fn sort_some(&mut self) {
        let end = self.reads.len().min(self.sorted + READS_AT_A_TIME);
        for read in std::mem::replace(&mut self.sorted, end)..end {
            if Self::READ_LENGTHS.contains(&self.reads[read].len()) {
                let (pile, member) = self.sorter.place(read, &self.reads[read]);
                if pile == self.piles.len() {
                    self.piles.push(Pile::default());
                }
                self.piles[pile].members.push(member);
            }
        }
    }

    fn assemble(&self) -> Result<Vec<u8>> {
        let Slots { count, payloads } = &self.slots;
        if *count > 0 {
            return outer::unframe(&outer::refill(payloads, *count)?[..*count]);
        }
        let (shortest, longest) = Self::READ_LENGTHS.into_inner();
        Err(Error::uncorrectable(
            match (self.reads.len(), self.piles.len()) {
                (0, _) => "there are no reads".to_owned(),
                (_, 0) => format!("no read has from {shortest} to {longest} bases"),
                _ => "no pile of reads gives a strand that passes its checksum".to_owned(),
            },
        ))
    }
}

impl Slots {
    /// The slots with no payload.
    pub fn erased(&self) -> impl Iterator<Item = usize> {
        (0..self.payloads.len()).filter(|&slot| self.payloads[slot].is_none())
    }

    fn claimed_by(piles: &[Pile]) -> Self {
        let strands = || piles.iter().filter_map(Pile::content);
        let mut votes = BTreeMap::new();
        for strand in strands() {
            *votes.entry(strand.count).or_insert(0_usize) += 1;
        }
        let Some((count, _)) = votes.into_iter().max_by_key(|&(_, votes)| votes) else {
            return Self::default();
        };
        let mut claims = vec![Vec::new(); outer::slots_for(count)];
        for strand in strands().filter(|strand| strand.count == count) {
            claims[strand.slot].push(strand.payload);
        }
        let agreed = |claims: &Vec<Payload>| {
            claims
                .first()
                .copied()
                .filter(|first| claims.iter().all(|claim| claim == first))
        };
        Self {
            count,
            payloads: claims.iter().map(agreed).collect(),
        }
    }
}
