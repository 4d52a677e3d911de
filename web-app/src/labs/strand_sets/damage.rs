//! What can happen to a tile: as entries of a link, and as the tools make them.
//!
//! Strings and bits count from 0, as they were written.

use codes_core::sets::{Metric, Settings, Strand};
use codes_core::{Result, Symbol};

use super::SetLab;
use super::pool::Fate;
use super::run::{Run, WRITTEN};
use crate::lab::{Gesture, Stroke, Tool};
use crate::scenario::{Damage, Scenario};
use crate::scene::Target;

pub const FLIP: &str = "Flip";
const DELETE: &str = "Delete";
const INSERT: &str = "Insert";
const TAKE: &str = "Take";
const SHAKE: &str = "Shake";

#[derive(Clone, PartialEq, Eq)]
pub enum Harm {
    /// `x2.5`: bit 5 of string 2.
    Flip(usize, usize),
    /// `d2.5`.
    Delete(usize, usize),
    /// `i2.5.1`: a 1 before that bit.
    Insert(usize, usize, Symbol),
    /// `t2`: the whole string is lost.
    Take(usize),
    /// `s0.1.1`: a string that nobody wrote.
    Stray(Strand),
}

impl Harm {
    pub fn read(entry: &Damage) -> Option<Self> {
        let numbers = entry
            .numbers
            .iter()
            .map(|&number| usize::try_from(number).ok());
        Some(
            match (entry.kind, &numbers.collect::<Option<Vec<_>>>()?[..]) {
                ('x', &[row, col]) => Self::Flip(row, col),
                ('d', &[row, col]) => Self::Delete(row, col),
                ('i', &[row, col, bit @ ..=1]) => Self::Insert(row, col, bit as Symbol),
                ('t', &[row]) => Self::Take(row),
                ('s', bits @ [_, ..]) if bits.iter().all(|&bit| bit <= 1) => {
                    Self::Stray(bits.iter().map(|&bit| bit as Symbol).collect())
                }
                _ => return None,
            },
        )
    }

    pub fn entry(self) -> Damage {
        let (kind, numbers) = match self {
            Self::Flip(row, col) => ('x', vec![row, col]),
            Self::Delete(row, col) => ('d', vec![row, col]),
            Self::Insert(row, col, bit) => ('i', vec![row, col, bit.into()]),
            Self::Take(row) => ('t', vec![row]),
            Self::Stray(bits) => ('s', bits.into_iter().map(usize::from).collect()),
        };
        Damage::new(
            kind,
            numbers
                .into_iter()
                .map(|number| number as i32)
                .collect::<Vec<_>>(),
        )
    }

    /// The written string that it happens to.
    fn row(&self) -> Option<usize> {
        match *self {
            Self::Flip(row, _) | Self::Delete(row, _) | Self::Insert(row, ..) | Self::Take(row) => {
                Some(row)
            }
            Self::Stray(_) => None,
        }
    }
}

pub fn check(settings: &Settings, entry: &Damage) -> Result<()> {
    let (strings, length) = (settings.strings, settings.length);
    let fits = |harm: Harm| {
        harm.row().is_none_or(|row| row < strings)
            && match harm {
                Harm::Flip(_, col) | Harm::Delete(_, col) => col < length,
                Harm::Insert(_, col, _) => col <= length,
                Harm::Take(_) => true,
                Harm::Stray(bits) => bits.len() <= 2 * length,
            }
    };
    if Harm::read(entry).is_some_and(fits) {
        return Ok(());
    }
    Err(entry.refused(format!(
        "x, d or i with a string below {strings} and a bit below {length} (and for i a 0 or 1), \
         t with a string, or s with up to {} bits",
        2 * length
    )))
}

/// The errors that the code corrects come first.
pub fn tools(metric: Metric) -> Vec<Tool> {
    let mut tools = [
        (
            FLIP,
            Gesture::Paint,
            "Click a bit to flip it, or to flip it back",
        ),
        (
            DELETE,
            Gesture::Tap,
            "Click a bit to delete it; click it among the written strings to bring it back",
        ),
        (INSERT, Gesture::Tap, "Click a bit to insert one before it"),
        (
            TAKE,
            Gesture::Tap,
            "Click a tile to take it away; click its written string to put it back",
        ),
        (
            SHAKE,
            Gesture::Tap,
            "Click any tile to shake the pool; the decoder’s answer stays the same",
        ),
    ]
    .map(|(name, gesture, hint)| Tool::new(name, gesture, hint));
    if metric == Metric::Indels {
        tools[..3].rotate_left(1);
    }
    tools.into()
}

/// The tile and the written bit at a cell, and what has happened to it.
fn bit_at(lab: &SetLab, run: &Run, at: Target) -> Option<(usize, usize, Fate)> {
    if at.figure == WRITTEN {
        let (row, col) = (at.row as usize, at.col as usize);
        return lab.sent.get(row)?.get(col).map(|_| (row, col, Fate::Kept));
    }
    let (member, place) = run.member_at(at)?;
    let bit = run.pool.tile(member).bits[place];
    Some((run.pool.source(member), bit.col, bit.fate))
}

pub fn apply(lab: &SetLab, run: &Run, stroke: &Stroke, scenario: &mut Scenario) {
    if stroke.tool == SHAKE {
        scenario.reseed();
        return;
    }
    let is_click = stroke.targets == [stroke.origin];
    let damage = &mut scenario.damage;
    let toggle = |damage: &mut Vec<Damage>, harm: Harm| {
        let entry = harm.entry();
        if !damage.contains(&entry) {
            damage.push(entry);
        } else if is_click {
            damage.retain(|other| *other != entry);
        }
    };
    for (row, col, fate) in stroke.targets.iter().filter_map(|&at| bit_at(lab, run, at)) {
        match (stroke.tool.as_str(), run.pool.tiles[row].stray, fate) {
            (FLIP, Some(entry), _) if is_click => damage[entry].numbers[col] ^= 1,
            (TAKE, Some(entry), _) | (DELETE, _, Fate::Inserted(entry)) if is_click => {
                damage.remove(entry);
            }
            (FLIP, _, Fate::Inserted(entry)) if is_click => damage[entry].numbers[2] ^= 1,
            (_, Some(_), _) | (FLIP | DELETE, _, Fate::Inserted(_)) => {}
            (FLIP, ..) => toggle(damage, Harm::Flip(row, col)),
            (DELETE, ..) => toggle(damage, Harm::Delete(row, col)),
            (TAKE, ..) => toggle(damage, Harm::Take(row)),
            (INSERT, ..) => {
                // Unlike its neighbour, so that it shows.
                let unlike = lab.sent[row].get(col).map_or(0, |bit| 1 - bit);
                damage.push(Harm::Insert(row, col, unlike).entry());
            }
            _ => {}
        }
    }
}
