//! One damaged pool, the decoder's record for it, and where that record puts each tile.

use codes_core::sets::{self, Repaired, Role, Step};
use codes_core::{Record, Result};

use super::SetLab;
use super::pool::Pool;
use crate::lab::Reading;
use crate::scenario::{Damage, Message};
use crate::scene::{Mark, Target};

/// The strings in the order in which they were written.
pub const WRITTEN: u8 = 0;
pub const POOL: u8 = 1;
/// The strings in the order that the decoder gives them.
pub const PLACED: u8 = 2;
pub const BALL: u8 = 3;
pub const SEEN: u8 = 4;
pub const INDEXES: u8 = 5;
pub const TREE: u8 = 6;
/// The first of the sorted views.
pub const VIEWS: u8 = 8;

pub struct Run {
    /// What the user did. The decoder gets only its set.
    pub pool: Pool,
    /// Every shake changes it.
    pub seed: u32,
    pub is_damaged: bool,
    pub steps: Vec<Step>,
    pub answer: Result<Repaired>,
}

impl Run {
    pub fn new(lab: &SetLab, damage: &[Damage], seed: u32) -> Self {
        let pool = Pool::new(&lab.sent, damage, seed);
        let mut record = Record::new();
        Self {
            answer: lab.code.decode(&pool.set, &mut record),
            steps: record.steps,
            is_damaged: pool.set != sets::as_set(&lab.sent),
            pool,
            seed,
        }
    }

    /// The pool, each of the decoder's steps, and its reason if it gave up.
    pub fn length(&self) -> usize {
        1 + self.steps.len() + usize::from(self.answer.is_err())
    }

    /// The decoder's steps up to this step of the timeline.
    pub fn until(&self, step: usize) -> &[Step] {
        &self.steps[..step.min(self.steps.len())]
    }

    /// The member that the decoder puts in a row.
    pub fn placed(&self, row: usize) -> Option<usize> {
        self.steps.iter().find_map(|step| match step {
            Step::Slots { claims } => claims
                .get(row)
                .filter(|claim| claim.len() == 1)
                .map(|claim| claim[0]),
            Step::Ordered { origins } => origins.get(row).copied(),
            _ => None,
        })
    }

    /// The members as sorted by the key of a part.
    pub fn order(&self, by: usize) -> Option<&[usize]> {
        self.steps.iter().find_map(|step| match step {
            Step::View { part, order, .. } if *part == by => Some(&order[..]),
            Step::Parity { orders, .. } => orders.get(by).map(Vec::as_slice),
            _ => None,
        })
    }

    /// The member that a cell belongs to, and its place in it, in any picture of received tiles.
    pub fn member_at(&self, at: Target) -> Option<(usize, usize)> {
        let (row, col) = (usize::try_from(at.row).ok()?, usize::try_from(at.col).ok()?);
        let (member, indent) = match at.figure {
            POOL => *self.pool.rows.get(row)?,
            PLACED => (self.placed(row)?, 0),
            VIEWS.. => (*self.order(usize::from(at.figure - VIEWS))?.get(row)?, 0),
            _ => return None,
        };
        let place = col.checked_sub(indent)?;
        (place < self.pool.set[member].len()).then_some((member, place))
    }

    /// The message as it stands in the tiles, or as the decoder gives it when it `is_done`.
    ///
    /// The bits that choose keys or indexes stand nowhere, so any damage hides them until then.
    pub fn reading(&self, lab: &SetLab, is_done: bool) -> Reading {
        let of_tile = |(tile, roles): (usize, &Vec<Role>)| {
            let tile = &self.pool.tiles[tile];
            let data = (0..roles.len()).filter(|&col| roles[col] == Role::Data);
            let read = |col: usize| {
                tile.bits
                    .get(col)
                    .filter(|_| !tile.is_taken)
                    .map(|bit| bit.value == 1)
            };
            data.map(read).collect::<Vec<_>>()
        };
        let mut raw: Vec<Option<bool>> = lab.roles.iter().enumerate().flat_map(of_tile).collect();
        let chosen = lab.bits[raw.len()..].iter();
        raw.extend(chosen.map(|&bit| (!self.is_damaged).then_some(bit)));

        let answer = self.answer.as_ref().ok().filter(|_| is_done);
        let bits = raw.into_iter().enumerate().map(|(at, raw)| {
            let now = answer.map(|answer| answer.message[at]).or(raw);
            (now.unwrap_or(false), Mark::of(lab.bits[at], raw, now))
        });
        let has_no_letter = lab.bits.len() < 8;
        Reading::new(
            if has_no_letter {
                &Message::Random(0)
            } else {
                &lab.message
            },
            bits,
        )
    }
}
