//! What the bit under the pointer is for.

use codes_core::sets::{Role, Step, Walk};

use super::SetLab;
use super::pool::Fate;
use super::run::{BALL, INDEXES, PLACED, POOL, Run, SEEN, TREE, WRITTEN};
use crate::lab::Pointing;
use crate::scene::{Paint, Target};

fn plain(text: impl Into<String>) -> Pointing {
    Pointing {
        text: text.into(),
        ..Pointing::default()
    }
}

pub fn in_decoder(lab: &SetLab, run: &Run, step: usize, at: Target) -> Option<Pointing> {
    if let Some(Step::Walks { walks }) = run.until(step).last() {
        return in_walk(walks, at);
    }
    let (row, col) = (at.row as usize, at.col as usize);
    let (tile, col, fate) = match (at.figure, run.member_at(at)) {
        (BALL, _) => return Some(plain("One string of a set that the codeword can become.")),
        (SEEN, _) => {
            return Some(plain(
                "The start of a string as it arrived: an index, or an impostor.",
            ));
        }
        (INDEXES, _) => return Some(plain("An index that the sketch vouches for.")),
        (_, Some((member, place))) => {
            let bit = run.pool.tile(member).bits[place];
            (run.pool.source(member), bit.col, bit.fate)
        }
        (WRITTEN | PLACED, None) if col < lab.sent.get(row)?.len() => (row, col, Fate::Kept),
        _ => return None,
    };
    let text = match (lab.roles.get(tile), fate) {
        (None, _) => return Some(plain("A stray string, which nobody wrote.")),
        (_, Fate::Inserted(_)) => format!("A bit that was inserted into string {tile}."),
        (Some(roles), _) => format!(
            "Bit {col} of string {tile}{}: {}.",
            if fate == Fate::Flipped {
                ", flipped"
            } else {
                ""
            },
            purpose(lab, roles[col], col)
        ),
    };

    let length = lab.settings().length;
    let mut twins: Vec<Target> = (0..length)
        .map(|col| Target::new(WRITTEN, tile, col))
        .collect();
    if let Some(member) = run.pool.member_of(tile) {
        let [row, indent] = run.pool.place_of(member);
        twins.extend(
            (0..run.pool.set[member].len()).map(|place| Target::new(POOL, row, indent + place)),
        );
    }
    let elsewhere = twins.into_iter().filter(|twin| twin.figure != at.figure);
    Some(Pointing {
        text,
        related: elsewhere.map(|twin| (twin, Paint::Accent)).collect(),
    })
}

fn purpose(lab: &SetLab, role: Role, col: usize) -> String {
    let (layout, part) = (lab.code.layout(), lab.part_of(col) + 1);
    match role {
        Role::Index if lab.walks.is_empty() => "part of the counter that names its place",
        Role::Index => "part of its index, which names its place and also carries data",
        Role::Data => "a bit of the message",
        Role::Key if layout.parts == 0 => {
            "the message chooses the whole set, so no bit has a job of its own"
        }
        Role::Key => {
            return format!("part of key {part}, which carries data and can sort the strings");
        }
        Role::Spare => "a bit of the message, in room that the checks left over",
        Role::Check if layout.parts > 0 => {
            return format!("a check bit, read in the order that key {part} gives");
        }
        Role::Check if layout.parity_strings > 0 => "parity for the bits above it",
        Role::Check => "a check on the strings once they are in order",
        Role::Sketch => "part of the sketch, which checks the set of all other indexes",
        Role::Parity => "a copy of the parity of all right halves",
        Role::Padding => "padding, always 0",
    }
    .to_owned()
}

pub fn in_walk(walks: &[Walk], at: Target) -> Option<Pointing> {
    let row = at.row as usize;
    Some(plain(match at.figure {
        TREE => format!(
            "The branch {} at bit {row} weighs {}: the words below it, less those near an earlier index.",
            at.col,
            walks.last()?.forks.get(row)?.weights.get(at.col as usize)?
        ),
        INDEXES => format!(
            "Index {row} has the quota {}.",
            walks.get(row)?.forks[0].quota
        ),
        _ => return None,
    }))
}
