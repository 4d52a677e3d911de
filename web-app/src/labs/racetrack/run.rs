//! One pass of the track under the heads, and what the decoder made of it.

use codes_core::racetrack::{Cut, Fault, Racetrack, Recovered, Source, Step};
use codes_core::{Record, Result};

use super::{RacetrackLab, Tab, damage};
use crate::lab::Reading;
use crate::scenario::Damage;
use crate::scene::Mark;

pub struct Run {
    /// The lab's code and track, unless a trial has moved the heads.
    pub code: Racetrack,
    pub track: Vec<bool>,
    /// What the user did. The decoder is never told.
    pub faults: Vec<Fault>,
    pub reads: Vec<Vec<bool>>,
    pub steps: Vec<Step>,
    pub decoded: Result<Recovered>,
}

impl Run {
    pub fn new(lab: &RacetrackLab, damage: &[Damage]) -> Self {
        let moved = damage
            .iter()
            .find_map(|entry| damage::moved(lab.code, entry))
            .and_then(|code| Some((code, code.encode(&lab.message_bits).ok()?)));
        let (code, track) = moved.unwrap_or_else(|| (lab.code, lab.track.clone()));
        let mut faults = Vec::new();
        for fault in damage
            .iter()
            .filter_map(damage::fault)
            .take(damage::MOST_FAULTS)
        {
            let is_repeat = matches!(fault, Fault::Slip(_)) && faults.contains(&fault);
            if !is_repeat && code.heads().check(track.len(), fault).is_ok() {
                faults.push(fault);
            }
        }
        let reads = code
            .heads()
            .read(&track, &faults)
            .expect("every fault was checked");
        let mut record = Record::new();
        let decoded = code.decode(&reads, &mut record);
        Self {
            code,
            track,
            faults,
            reads,
            steps: record.steps,
            decoded,
        }
    }

    /// The reads, each of the decoder's steps, and its giving up if it does.
    pub fn length(&self) -> usize {
        1 + self.steps.len() + usize::from(self.decoded.is_err())
    }

    pub fn step(&self, step: usize) -> Option<&Step> {
        self.steps.get(step.checked_sub(1)?)
    }

    /// The decoder's steps up to and including the one on show.
    pub fn taken(&self, step: usize) -> &[Step] {
        &self.steps[..step.min(self.steps.len())]
    }

    pub fn sources(&self, head: usize) -> impl Iterator<Item = Source> {
        self.code
            .heads()
            .sources(head, self.track.len(), &self.faults)
    }

    /// The column of a read at which a fault shows: its extra bit, or the bit after its gap.
    pub fn scar(&self, head: usize, fault: Fault) -> usize {
        let shift = |other: &Fault| match *other {
            Fault::Slip(cell) if cell < fault.cell() => -1,
            Fault::Stick(cell, _) if cell < fault.cell() => 1,
            _ => 0,
        };
        let cell = fault.cell() + head * self.code.heads().spacing();
        cell.saturating_add_signed(self.faults.iter().map(shift).sum())
    }

    pub fn disagrees_at(&self, column: usize) -> bool {
        self.reads
            .iter()
            .any(|read| read.get(column) != self.reads[0].get(column))
    }

    pub fn first_disagreement(&self) -> Option<usize> {
        (0..self.reads[0].len()).find(|&column| self.disagrees_at(column))
    }
}

impl RacetrackLab {
    pub(super) fn cuts(&self) -> Vec<Cut> {
        let mut record = Record::new();
        let limited = self.code.limiter().encode(&self.message_bits, &mut record);
        limited.map_or(Vec::new(), |_| record.steps)
    }

    /// What head 1 alone makes of the message, until the decoder has an answer.
    pub(super) fn reading(&self, run: &Run, step: usize) -> Reading {
        let is_last = self.tab == Tab::Reads && step + 1 == run.length();
        let decoded = run.decoded.as_ref().ok().filter(|_| is_last);
        // From the limiter's first cut on, a cell is no longer the message's bit of that number.
        let cuts = self.cuts().into_iter().filter(|_| run.code.is_limited());
        let in_place = cuts.map(|cut| cut.start).min().unwrap_or(usize::MAX);
        let bit = |(at, &sent): (usize, &bool)| {
            let read = match run.reads[0].get(at) {
                _ if !self.takes_damage() => Some(sent),
                Some(&read) if at < in_place => Some(read),
                read => (read == Some(&run.track[at])).then_some(sent),
            };
            let now = decoded.map(|decoded| decoded.message[at]).or(read);
            (now.unwrap_or(false), Mark::of(sent, read, now))
        };
        Reading::new(&self.message, self.message_bits.iter().enumerate().map(bit))
    }
}
