//! Errors and erasures in single cells, for every lab whose channel has them.
//!
//! `x` and a cell's coordinates is an error, and `e` an erasure. One more number after `x` is the
//! value added; without it the seed decides.

use std::collections::HashSet;

use codes_core::{Random, Result, Symbol};

use super::prose::count;
use super::{Gesture, Guarantee, Meter, Standing, Tool};
use crate::scenario::Damage;

pub const ERROR: char = 'x';
pub const ERASURE: char = 'e';

pub const SCRATCH: &str = "Scratch";
pub const ERASE: &str = "Erase";
pub const RESTORE: &str = "Restore";

pub fn tools() -> Vec<Tool> {
    vec![
        Tool::new(
            SCRATCH,
            Gesture::Paint,
            "Change cells; the decoder is not told which",
        ),
        Tool::new(ERASE, Gesture::Paint, "Blank cells; the decoder sees which"),
        Tool::new(RESTORE, Gesture::Paint, "Take your damage off cells"),
    ]
}

/// What a decoder is up against, in a word whose cells are each a `unit`.
pub fn described(errors: usize, erasures: usize, unit: &str) -> String {
    let [wrong, missing] = [count(errors, "error"), count(erasures, "erasure")];
    match (errors, erasures) {
        (_, 0) => format!(
            "**The word has {wrong}.** The decoder is not told where; it has only the checks to go by."
        ),
        (0, _) => format!(
            "**The word has {missing}.** The decoder sees where a {unit} is missing, but not what it was."
        ),
        _ => format!(
            "**The word has {wrong} and {missing}.** The decoder sees where a {unit} is missing, but not where one is wrong."
        ),
    }
}

/// The standing of a word whose code has distance `allowed` + 1.
pub fn guarantee(label: &str, errors: usize, erasures: usize, allowed: usize) -> Guarantee {
    let used = 2 * errors + erasures;
    let detail = match erasures {
        0 => "An error counts twice, since the decoder is not told its place.",
        _ => "An error counts twice; an erasure, whose place is known, counts once.",
    };
    Guarantee {
        standing: if used <= allowed {
            Standing::Within
        } else {
            Standing::Beyond
        },
        meters: vec![Meter::new(label, used, allowed)],
        detail: detail.to_owned(),
    }
}

/// The cells of a word, in any number of dimensions.
pub struct Cells {
    /// The length of each side, the slowest first.
    pub sides: Vec<usize>,
    pub max_symbol: Symbol,
}

impl Cells {
    /// The place in row order of the cell at `coordinates`, if there is one.
    pub fn index(&self, coordinates: &[i32]) -> Option<usize> {
        let mut axes = coordinates.get(..self.sides.len())?.iter().zip(&self.sides);
        axes.try_fold(0, |index, (&at, &side)| {
            usize::try_from(at)
                .ok()
                .filter(|&at| at < side)
                .map(|at| index * side + at)
        })
    }

    pub fn coordinates(&self, mut index: usize) -> Vec<i32> {
        let mut coordinates = vec![0; self.sides.len()];
        for (at, &side) in coordinates.iter_mut().zip(&self.sides).rev() {
            (*at, index) = ((index % side) as i32, index / side);
        }
        coordinates
    }

    pub fn check(&self, damage: &Damage) -> Result<()> {
        if !matches!(damage.kind, ERROR | ERASURE) {
            return Err(damage.refused("x for an error or e for an erasure"));
        }
        if self.index(&damage.numbers).is_none() {
            let last = Damage::new(
                damage.kind,
                self.coordinates(self.sides.iter().product::<usize>() - 1),
            );
            let first = Damage::new(damage.kind, self.coordinates(0));
            return Err(damage.refused(format!("at a cell from {first} to {last}")));
        }
        match damage.numbers[self.sides.len()..] {
            [] => Ok(()),
            [value] if damage.kind == ERROR && (1..=self.max_symbol.into()).contains(&value) => {
                Ok(())
            }
            _ => Err(damage.refused(format!(
                "a cell, and at most a value from 1 to {}",
                self.max_symbol
            ))),
        }
    }

    /// What is read from `sent`. Of two entries for one cell, the later counts.
    pub fn receive<S>(&self, sent: &[S], damage: &[Damage], seed: u32) -> Vec<Option<S>>
    where
        S: Copy + Into<Symbol> + TryFrom<Symbol>,
    {
        let mut received: Vec<Option<S>> = sent.iter().copied().map(Some).collect();
        for entry in damage {
            let Some(index) = self.index(&entry.numbers) else {
                continue;
            };
            let drawn = || {
                1 + Random::for_stream(seed, index as u32).below(self.max_symbol.into()) as Symbol
            };
            let given = entry
                .numbers
                .get(self.sides.len())
                .map(|&value| value as Symbol);
            let spoilt = S::try_from(sent[index].into() ^ given.unwrap_or_else(drawn)).ok();
            received[index] = spoilt.filter(|_| entry.kind == ERROR);
        }
        received
    }

    /// One entry of this `kind` for each of the cells at `indices`.
    pub fn entries(&self, kind: char, indices: impl IntoIterator<Item = usize>) -> Vec<Damage> {
        let entry = |index| Damage::new(kind, self.coordinates(index));
        indices.into_iter().map(entry).collect()
    }

    /// The channels `errors` and `erasures`, which hit so many cells, and `noise`, which spoils each
    /// with that chance.
    pub fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        let count = self.sides.iter().product();
        let hit = match channel {
            "noise" => (0..count).filter(|_| random.chance(strength)).collect(),
            _ => random.distinct(strength as usize, count),
        };
        self.entries(
            if channel == "erasures" {
                ERASURE
            } else {
                ERROR
            },
            hit,
        )
    }

    /// Applies one of [`tools`] to the cells at `indices`. Any other tool scratches.
    pub fn paint(&self, damage: &mut Vec<Damage>, tool: &str, indices: &[usize]) {
        let kind = match tool {
            RESTORE => None,
            ERASE => Some(ERASURE),
            _ => Some(ERROR),
        };
        let touched: HashSet<usize> = indices.iter().copied().collect();
        let mut done = HashSet::new();
        // A cell that already has this damage keeps its entry, so passing over it changes nothing.
        damage.retain(|entry| match self.index(&entry.numbers) {
            Some(index) if touched.contains(&index) => {
                Some(entry.kind) == kind && done.insert(index)
            }
            _ => true,
        });
        if let Some(kind) = kind {
            let fresh = indices.iter().copied().filter(|&index| done.insert(index));
            damage.extend(self.entries(kind, fresh));
        }
    }
}
