//! One decoding, and the array as it stands at each of its steps.

use codes_core::Record;
use codes_core::crisscross::BitArray;
use codes_core::crisscross::deletion::Step;

use super::damage::{self, Tracked};
use super::{DeletionLab, ball};
use crate::lab::Outcome;
use crate::scenario::Damage;

pub struct Run {
    pub received: Tracked,
    /// The timeline's step i is the decoder's step i − 1. There are none for a shape it refuses.
    pub steps: Vec<Step>,
    pub outcome: Outcome,
    /// The array of the deletion ball, with the user's flips.
    pub specimen: BitArray,
}

impl Run {
    pub fn new(lab: &DeletionLab, damage: &[Damage], seed: u32) -> Self {
        let (received, mut record) = (damage::receive(&lab.sent, damage, seed), Record::new());
        let decoded = lab.codec.decode(&received.bits, &mut record).ok();
        Self {
            outcome: Outcome::judge(&lab.sent, received.bits != lab.sent, decoded.as_ref()),
            received,
            steps: record.steps,
            specimen: ball::flipped(&lab.specimen, damage),
        }
    }

    pub fn step(&self, step: usize) -> Option<&Step> {
        self.steps.get(step.checked_sub(1)?)
    }

    pub fn array_at(&self, step: usize) -> Tracked {
        // The mends in force, and how many of them a rejected candidate leaves standing.
        let (mut mends, mut settled) = (Vec::new(), 0);
        for (at, taken) in (1..=step).zip(&self.steps) {
            match taken {
                Step::Mended { line, bits } => mends.push((*line, bits.as_ref())),
                Step::Strip(_) => settled = mends.len(),
                Step::Checked { is_member: false } if at < step => mends.truncate(settled),
                Step::Supposed { .. } | Step::GaveUp { .. } => (mends, settled) = (Vec::new(), 0),
                _ => {}
            }
        }
        let mut array = self.received.clone();
        for (line, bits) in mends {
            array.edit(line, bits, Some(line.index));
        }
        if self.is_accepted_at(step) {
            // The decoder may have taken out an inserted line's twin, to the same effect.
            array.renumber(|origin| &mut origin.stored);
        }
        array
    }

    pub fn is_accepted_at(&self, step: usize) -> bool {
        self.step(step) == Some(&Step::Checked { is_member: true })
    }
}
