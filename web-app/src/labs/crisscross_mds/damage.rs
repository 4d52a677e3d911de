//! Damage to cells and to whole lines, applied in order.
//!
//! `x`, `e` and `o` with a row and a column flip, erase and restore a cell. `r` and `c` with a number
//! spoil a row and a column, in a way that the seed decides; `R` and `C` erase them.

use codes_core::crisscross::{Axis, BitArray, BitRow, Line};
use codes_core::{Random, Result};

use super::view::ARRAY;
use crate::figures::lines;
use crate::lab::Stroke;
use crate::lab::symbol_damage::{ERASE, ERASURE, ERROR, RESTORE};
use crate::scenario::Damage;

const RESTORED: char = 'o';

/// An array with 0 in its erased cells.
#[derive(Clone)]
pub struct Received {
    pub bits: BitArray,
    pub erased: BitArray,
}

impl Received {
    pub fn get(&self, cell: [usize; 2]) -> Option<bool> {
        (!self.erased.get(cell)).then(|| self.bits.get(cell))
    }

    pub fn set(&mut self, cell: [usize; 2], value: Option<bool>) {
        self.bits.set(cell, value == Some(true));
        self.erased.set(cell, value.is_none());
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Cell([usize; 2]),
    Line(Line),
}

impl Place {
    fn of(entry: &Damage) -> Option<Self> {
        match (entry.kind, &entry.numbers[..]) {
            (ERROR | ERASURE | RESTORED, &[row, col]) => {
                Some(Self::Cell([row as usize, col as usize]))
            }
            ('r' | 'R', &[row]) => Some(Self::Line(Line::row(row as usize))),
            ('c' | 'C', &[col]) => Some(Self::Line(Line::column(col as usize))),
            _ => None,
        }
    }

    fn includes(self, other: Self) -> bool {
        match (self, other) {
            (Self::Line(line), Self::Cell(cell)) => line.contains(cell),
            _ => self == other,
        }
    }
}

pub fn check(entry: &Damage, side: usize) -> Result<()> {
    if Place::of(entry).is_none() {
        return Err(entry.refused("x, e or o with a row and a column, or r, c, R or C with a line"));
    }
    if entry.numbers.iter().any(|&number| number as usize >= side) {
        return Err(entry.refused(format!("in rows and columns from 0 to {}", side - 1)));
    }
    Ok(())
}

pub fn receive(sent: &BitArray, damage: &[Damage], seed: u32) -> Received {
    let side = sent.rows().len();
    let mut received = Received {
        bits: sent.clone(),
        erased: BitArray::zeros(side, side),
    };
    for entry in damage {
        match Place::of(entry) {
            Some(Place::Cell(cell)) => {
                let value = sent.get(cell) != (entry.kind == ERROR);
                received.set(cell, Some(value).filter(|_| entry.kind != ERASURE));
            }
            Some(Place::Line(line)) => {
                for (along, flips) in noise(line, side, seed).iter().enumerate() {
                    let cell = line.cell(along);
                    received.set(
                        cell,
                        entry.kind.is_lowercase().then(|| sent.get(cell) != flips),
                    );
                }
            }
            None => {}
        }
    }
    received
}

/// Which bits of a spoilt line flip: about half, and at least one.
fn noise(line: Line, side: usize, seed: u32) -> BitRow {
    let mut random = Random::for_stream(seed, (2 * line.index + line.axis as usize) as u32);
    let certain = random.below(side);
    BitRow::from_fn(side, |along| random.coin() || along == certain)
}

pub fn flip(cell: [usize; 2]) -> Damage {
    Damage::new(ERROR, cell.map(|at| at as i32))
}

pub fn to_line(line: Line, erases: bool) -> Damage {
    let kind = [['r', 'R'], ['c', 'C']][line.axis as usize][usize::from(erases)];
    Damage::new(kind, [line.index as i32])
}

/// So many spoilt and so many erased lines, all different.
pub fn random_lines(side: usize, spoilt: usize, erased: usize, random: &mut Random) -> Vec<Damage> {
    let chosen = random
        .distinct(spoilt + erased, 2 * side)
        .into_iter()
        .enumerate();
    let entry = |(count, at): (usize, usize)| {
        to_line(Axis::BOTH[at / side].line(at % side), count >= spoilt)
    };
    chosen.map(entry).collect()
}

/// Applies a tool to cells, and through their headers to whole lines.
pub fn paint(damage: &mut Vec<Damage>, stroke: &Stroke, sent: &BitArray) {
    let (erases, restores) = (stroke.tool == ERASE, stroke.tool == RESTORE);
    // A drag that begins on a header is meant for headers, even if it strays over the cells.
    let is_on_headers = lines::header(stroke.origin).is_some();
    for &at in stroke.targets.iter().filter(|at| at.figure == ARRAY) {
        let (place, entry) = match (lines::header(at), lines::cell(at, sent)) {
            (Some(line), _) if line.index < sent.rows().len() => {
                (Place::Line(line), to_line(line, erases))
            }
            (_, Some(cell)) if !is_on_headers => {
                let kind = [(erases, ERASURE), (restores, RESTORED)]
                    .into_iter()
                    .find(|&(is, _)| is);
                (
                    Place::Cell(cell),
                    Damage::new(kind.map_or(ERROR, |(_, kind)| kind), [at.row, at.col]),
                )
            }
            _ => continue,
        };
        damage.retain(|old| !Place::of(old).is_some_and(|old| place.includes(old)));
        if !restores
            || damage
                .iter()
                .filter_map(Place::of)
                .any(|old| old.includes(place))
        {
            damage.push(entry);
        }
    }
}
