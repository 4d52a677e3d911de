//! Lines lost and gained, and bits flipped. Each entry counts from 1, in the array as the entries
//! before it have left it.
//!
//! `r` and `c` delete a row and a column. `R` and `C` insert one, whose content a second number may
//! choose: 1 for a near-copy of its neighbour and 2 for zeros. `x` flips a cell.

use codes_core::crisscross::{Axis, BitArray, BitRow, Line};
use codes_core::{Error, Parameters, Random, Result};

use super::ball;
use super::view::RECEIVED;
use crate::figures::lines;
use crate::lab::{Gesture, Stroke, Tool};
use crate::scenario::Damage;

/// More would only be refused by the decoder, and could leave no array at all.
const MOST_LINE_EDITS: usize = 6;

pub const FLIP: char = 'x';
/// The content of an inserted line of zeros.
pub const BLANK: i32 = 2;

const DELETE: &str = "Delete";
pub const FLIP_TOOL: &str = "Flip";

/// The tools that insert, in the order of the numbers for their content.
const INSERTERS: [(&str, &str); 3] = [
    (
        "Insert",
        "Push in a random line at a row’s or a column’s number",
    ),
    (
        "Near-copy",
        "Push in a copy of a line, with one bit changed",
    ),
    ("Blank", "Push in a line of zeros, to draw on with Flip"),
];

pub fn tools() -> Vec<Tool> {
    let delete = "Click the number of a row or a column; a cell takes both with it";
    let flip = "Draw on an inserted line; a flip anywhere else is outside the model";
    let mut tools = vec![Tool::new(DELETE, Gesture::Tap, delete)];
    tools.extend(INSERTERS.map(|(name, hint)| Tool::new(name, Gesture::Tap, hint)));
    tools.push(Tool::new(FLIP_TOOL, Gesture::Paint, flip));
    tools
}

/// Where a line of a damaged or half-mended array comes from.
#[derive(Clone, Copy)]
pub struct Origin {
    /// Its number in the stored array; `None` if it was inserted.
    pub stored: Option<usize>,
    /// Its number in the received array; `None` if the decoder has put it back.
    pub received: Option<usize>,
}

/// An array whose lines remember their origins. The decoder gets only the bits.
#[derive(Clone)]
pub struct Tracked {
    pub bits: BitArray,
    /// For the rows, then for the columns.
    pub origins: [Vec<Origin>; 2],
}

impl Tracked {
    /// Takes `line` out or, given `bits`, pushes it in.
    pub fn edit(&mut self, line: Line, bits: Option<&BitRow>, stored: Option<usize>) {
        let origins = &mut self.origins[line.axis as usize];
        if let Some(bits) = bits {
            origins.insert(
                line.index,
                Origin {
                    stored,
                    received: None,
                },
            );
            self.bits = self.bits.with(line, bits);
        } else {
            origins.remove(line.index);
            self.bits = self.bits.without(line);
        }
    }

    /// Sets one of each line's numbers to its present place.
    pub fn renumber(&mut self, number: fn(&mut Origin) -> &mut Option<usize>) {
        for origins in &mut self.origins {
            for (at, origin) in origins.iter_mut().enumerate() {
                *number(origin) = Some(at);
            }
        }
    }

    pub fn origin(&self, line: Line) -> Option<Origin> {
        self.origins[line.axis as usize].get(line.index).copied()
    }

    /// The stored cell that a cell stands for, unless it is on an inserted line.
    pub fn stored_cell(&self, [row, col]: [usize; 2]) -> Option<[usize; 2]> {
        Some([self.origins[0][row].stored?, self.origins[1][col].stored?])
    }

    /// The lines of an array of side `n` that are no longer there.
    pub fn lost(&self, n: usize) -> Vec<Line> {
        let mut is_lost = [vec![true; n], vec![true; n]];
        for (flags, origins) in is_lost.iter_mut().zip(&self.origins) {
            origins
                .iter()
                .filter_map(|origin| origin.stored)
                .for_each(|at| flags[at] = false);
        }
        every_line([n; 2])
            .filter(|line| is_lost[line.axis as usize][line.index])
            .collect()
    }

    /// The lines that were never stored.
    pub fn gained(&self) -> Vec<Line> {
        let is_foreign = |&line: &Line| {
            self.origin(line)
                .is_some_and(|origin| origin.stored.is_none())
        };
        every_line(self.bits.shape()).filter(is_foreign).collect()
    }
}

fn every_line(shape: [usize; 2]) -> impl Iterator<Item = Line> {
    let lines = move |axis: Axis| (0..shape[axis as usize]).map(move |index| axis.line(index));
    Axis::BOTH.into_iter().flat_map(lines)
}

pub fn check(entry: &Damage, n: usize, specimen_side: usize) -> Result<()> {
    let (places, last) = match (entry.kind, &entry.numbers[..]) {
        ('r' | 'c' | 'R' | 'C', places @ [_]) | (FLIP, places @ [_, _]) => {
            (places, n + MOST_LINE_EDITS)
        }
        ('R' | 'C', numbers @ [_, 0..=2]) => (&numbers[..1], n + MOST_LINE_EDITS),
        (ball::FLIP, places @ [_, _]) => (places, specimen_side),
        _ => {
            return Err(
                entry.refused("r, c, R or C with a line, or x or b with a row and a column")
            );
        }
    };
    if places.iter().all(|place| (1..=last as i32).contains(place)) {
        return Ok(());
    }
    Err(entry.refused(format!("in rows and columns from 1 to {last}")))
}

/// A line past the array's end stands for the last that is possible.
pub fn receive(sent: &BitArray, damage: &[Damage], seed: u32) -> Tracked {
    let origin = |at| Origin {
        stored: Some(at),
        received: None,
    };
    let mut array = Tracked {
        bits: sent.clone(),
        origins: sent.shape().map(|side| (0..side).map(origin).collect()),
    };
    let mut edits = 0;
    for entry in damage {
        if let (FLIP, &[row, col]) = (entry.kind, &entry.numbers[..]) {
            array.bits.add([row as usize - 1, col as usize - 1], true);
        } else if let Some(axis) = axis_of(entry).filter(|_| edits < MOST_LINE_EDITS) {
            let inserts = entry.kind.is_uppercase();
            let places = array.bits.shape()[axis as usize] + usize::from(inserts);
            let line = axis.line((entry.numbers[0] as usize).min(places) - 1);
            let mut random = Random::for_stream(seed, edits as u32);
            let bits =
                inserts.then(|| content(&array.bits, line, entry.numbers.get(1), &mut random));
            array.edit(line, bits.as_ref(), None);
            edits += 1;
        }
    }
    array.renumber(|origin| &mut origin.received);
    array
}

fn axis_of(entry: &Damage) -> Option<Axis> {
    match entry.kind {
        'r' | 'R' => Some(Axis::Row),
        'c' | 'C' => Some(Axis::Column),
        _ => None,
    }
}

fn content(array: &BitArray, line: Line, kind: Option<&i32>, random: &mut Random) -> BitRow {
    let last = array.shape()[line.axis as usize] - 1;
    let mut bits = array.line(line.axis.line(line.index.min(last)));
    match kind {
        Some(1) => bits.add(random.below(bits.len()), true),
        Some(2) => bits = BitRow::zeros(bits.len()),
        _ => bits = BitRow::from_fn(bits.len(), |_| random.coin()),
    }
    bits
}

pub fn deletion(line: Line) -> Damage {
    Damage::new(['r', 'c'][line.axis as usize], [line.index as i32 + 1])
}

/// `content` is an index into [`INSERTERS`].
pub fn insertion(line: Line, content: usize) -> Damage {
    let numbers = [line.index as i32 + 1, content as i32];
    Damage::new(['R', 'C'][line.axis as usize], &numbers[..=content.min(1)])
}

pub fn flip(cell: [usize; 2]) -> Damage {
    Damage::new(FLIP, cell.map(|at| at as i32 + 1))
}

/// Adds a flip, or takes back the same one if no line has moved since.
pub fn toggle(damage: &mut Vec<Damage>, entry: Damage) {
    let settled = damage
        .iter()
        .rposition(|old| axis_of(old).is_some())
        .map_or(0, |at| at + 1);
    match damage[settled..].iter().position(|old| *old == entry) {
        Some(at) => drop(damage.remove(settled + at)),
        None => damage.push(entry),
    }
}

/// Applies a tool to the array as it is `shown`, which the decoder may have changed.
pub fn apply_tool(damage: &mut Vec<Damage>, stroke: &Stroke, shown: &Tracked) -> Result<()> {
    let as_received = |line: Line| Some(line.axis.line(shown.origin(line)?.received?));
    for &at in stroke.targets.iter().filter(|at| at.figure == RECEIVED) {
        let cross =
            lines::cell(at, &shown.bits).map(|[row, col]| [Line::row(row), Line::column(col)]);
        let chosen = lines::header(at)
            .into_iter()
            .chain(cross.into_iter().flatten());
        let chosen: Vec<Line> = chosen.filter_map(as_received).collect();
        if stroke.tool == FLIP_TOOL {
            if let [row, col] = chosen[..] {
                toggle(damage, flip([row.index, col.index]));
            }
            continue;
        }
        let content = INSERTERS.iter().position(|(name, _)| *name == stroke.tool);
        let entry = |line| content.map_or(deletion(line), |content| insertion(line, content));
        damage.extend(chosen.into_iter().map(entry));
    }
    if damage.iter().filter_map(axis_of).count() > MOST_LINE_EDITS {
        return Err(Error::Impossible {
            reason: format!(
                "this lab deletes and inserts at most {MOST_LINE_EDITS} lines; undo some first"
            ),
            nearest: Parameters::new(),
        });
    }
    Ok(())
}
