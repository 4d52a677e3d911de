//! One decoding, and the array as it stands at each of its steps.

use std::cell::OnceCell;

use codes_core::Record;
use codes_core::crisscross::{BitArray, Line, mds, rank};

use super::damage::Received;
use super::guarantee::Extent;
use super::{Codec, MdsLab};
use crate::lab::Outcome;
use crate::scene::Mark;

pub struct Run {
    pub received: Received,
    pub outcome: Outcome,
    pub moments: Vec<Moment>,
    /// Worked out when it is first shown; trials never ask.
    pub extent: OnceCell<Extent>,
}

pub enum Moment {
    Received,
    Mds(mds::Step),
    Rank(rank::Step),
}

impl Run {
    pub fn new(lab: &MdsLab, received: Received) -> Self {
        let (Received { bits, erased }, mut moments) = (&received, vec![Moment::Received]);
        let decoded = match lab.codec {
            Codec::Mds(code) => {
                let mut record = Record::new();
                let decoded = code.decode(bits, erased, &mut record);
                moments.extend(record.steps.into_iter().map(Moment::Mds));
                decoded
            }
            Codec::Rank(code) => {
                let mut record = Record::new();
                let decoded = code.decode(bits, erased, &mut record);
                moments.extend(record.steps.into_iter().map(Moment::Rank));
                decoded
            }
        };
        let was_damaged = *bits != lab.sent || erased.weight() > 0;
        Self {
            outcome: Outcome::judge(&lab.sent, was_damaged, decoded.as_ref().ok()),
            received,
            moments,
            extent: OnceCell::new(),
        }
    }

    /// The lines that the decoder chose to hold the erasures.
    pub fn erased_lines(&self) -> &[Line] {
        match &self.moments[1] {
            Moment::Mds(mds::Step::Covered { lines })
            | Moment::Rank(rank::Step::Covered { lines }) => lines,
            _ => &[],
        }
    }

    pub fn array_at<'a>(&'a self, lab: &'a MdsLab, step: usize) -> Array<'a> {
        let mut now = self.received.clone();
        for moment in &self.moments[..=step] {
            match moment {
                Moment::Mds(mds::Step::Written { line, bits, .. }) => {
                    for (along, bit) in bits.iter().enumerate() {
                        now.set(line.cell(along), Some(bit));
                    }
                }
                Moment::Mds(mds::Step::Hop { cell, value, .. }) if value.is_some() => {
                    now.set(*cell, *value);
                }
                Moment::Rank(rank::Step::Layer { rows, columns }) => {
                    // The decoder reads erased cells as 0, and flips them like any other.
                    now.erased = BitArray::default();
                    for row in rows.ones() {
                        now.bits.add_to_line(Line::row(row), columns);
                    }
                }
                Moment::Rank(rank::Step::Accepted) => now.erased = BitArray::default(),
                _ => {}
            }
        }
        Array {
            sent: &lab.sent,
            received: &self.received,
            now,
            is_between_layers: matches!(self.moments[step], Moment::Rank(rank::Step::Layer { .. })),
        }
    }
}

/// The array part of the way through its repair.
pub struct Array<'a> {
    sent: &'a BitArray,
    received: &'a Received,
    pub now: Received,
    is_between_layers: bool,
}

impl Array<'_> {
    pub fn mark(&self, cell: [usize; 2]) -> Mark {
        match Mark::of(
            self.sent.get(cell),
            self.received.get(cell),
            self.now.get(cell),
        ) {
            // Layers overlap: the next may flip this cell back.
            Mark::Miscorrected if self.is_between_layers => Mark::Damaged,
            mark => mark,
        }
    }
}
