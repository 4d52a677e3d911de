//! The strings as loose tiles: what the damage made of each, and where it lies after a shake.

use codes_core::sets::{self, Strand};
use codes_core::{Random, Symbol};

use super::damage::Harm;
use crate::scenario::Damage;

/// A tile lies up to so many cells to the right, unless the pool is too large for that to show.
const MOST_INDENT: usize = 3;
const MOST_LOOSE_TILES: usize = 24;

#[derive(Clone, Copy)]
pub struct Bit {
    pub value: Symbol,
    /// The written bit that it is, or that it was inserted before.
    pub col: usize,
    pub fate: Fate,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Kept,
    Flipped,
    /// By this entry of the damage.
    Inserted(usize),
}

#[derive(Default)]
pub struct Tile {
    pub bits: Vec<Bit>,
    /// The written bits that it has lost.
    pub deleted: Vec<usize>,
    pub is_taken: bool,
    /// The entry of the damage that brought it, if it was never written.
    pub stray: Option<usize>,
}

pub struct Pool {
    /// The written strings in their order, and then the strays.
    pub tiles: Vec<Tile>,
    /// What the decoder gets. A *member* is a place in this list.
    pub set: Vec<Strand>,
    /// The tiles that each member is: several, if they have fused.
    pub sources: Vec<Vec<usize>>,
    /// The members from top to bottom, each with its indent.
    pub rows: Vec<(usize, usize)>,
}

impl Tile {
    fn of(string: &[Symbol]) -> Self {
        let bit = |(col, &value)| Bit {
            value,
            col,
            fate: Fate::Kept,
        };
        Self {
            bits: string.iter().enumerate().map(bit).collect(),
            ..Self::default()
        }
    }

    pub fn string(&self) -> Strand {
        self.bits.iter().map(|bit| bit.value).collect()
    }

    /// The written bits that were flipped or deleted, or have one inserted before them.
    pub fn touched(&self) -> Vec<usize> {
        let changed = self.bits.iter().filter(|bit| bit.fate != Fate::Kept);
        changed
            .map(|bit| bit.col)
            .chain(self.deleted.iter().copied())
            .collect()
    }
}

impl Pool {
    pub fn new(written: &[Strand], damage: &[Damage], seed: u32) -> Self {
        let tiles = damaged(written, damage);
        let present: Vec<usize> = (0..tiles.len()).filter(|&at| !tiles[at].is_taken).collect();
        let strings: Vec<Strand> = present.iter().map(|&at| tiles[at].string()).collect();
        let set = sets::as_set(&strings);
        let mut sources = vec![Vec::new(); set.len()];
        for (&tile, string) in present.iter().zip(&strings) {
            sources[set.partition_point(|other| other < string)].push(tile);
        }

        // Places are drawn for tiles, so that damage to one leaves the others where they lie.
        let random = &mut Random::for_stream(seed, 1);
        let places = random.distinct(tiles.len(), tiles.len());
        let reach = if tiles.len() > MOST_LOOSE_TILES {
            0
        } else {
            MOST_INDENT.min(written[0].len() / 2)
        };
        let indents: Vec<usize> = places.iter().map(|_| random.below(reach + 1)).collect();
        let row = |(member, source): (usize, &Vec<usize>)| (member, indents[source[0]]);
        let mut rows: Vec<_> = sources.iter().enumerate().map(row).collect();
        tiny_sort::stable::sort_by_key(&mut rows, |&(member, _)| places[sources[member][0]]);
        // The keyboard enters a grid at its corner.
        if let Some((_, indent)) = rows.first_mut() {
            *indent = 0;
        }
        Self {
            tiles,
            set,
            sources,
            rows,
        }
    }

    /// The tile that stands for a member: of fused ones, a damaged one.
    pub fn source(&self, member: usize) -> usize {
        let sources = &self.sources[member];
        let is_damaged = |&&tile: &&usize| !self.tiles[tile].touched().is_empty();
        *sources.iter().find(is_damaged).unwrap_or(&sources[0])
    }

    pub fn tile(&self, member: usize) -> &Tile {
        &self.tiles[self.source(member)]
    }

    pub fn member_of(&self, tile: usize) -> Option<usize> {
        self.sources
            .iter()
            .position(|sources| sources.contains(&tile))
    }

    /// The row in which a member lies, and its indent.
    pub fn place_of(&self, member: usize) -> [usize; 2] {
        let row = self.rows.iter().position(|&(other, _)| other == member);
        row.map_or([0, 0], |row| [row, self.rows[row].1])
    }
}

fn damaged(written: &[Strand], damage: &[Damage]) -> Vec<Tile> {
    let mut tiles: Vec<Tile> = written.iter().map(|string| Tile::of(string)).collect();
    for (entry, harm) in damage.iter().map(Harm::read).enumerate() {
        match harm {
            Some(Harm::Flip(row, col)) => {
                let bit = &mut tiles[row].bits[col];
                (bit.value, bit.fate) = (1 - written[row][col], Fate::Flipped);
            }
            Some(Harm::Delete(row, col)) => tiles[row].deleted.push(col),
            Some(Harm::Insert(row, col, value)) => {
                let fate = Fate::Inserted(entry);
                tiles[row].bits.push(Bit { value, col, fate });
            }
            Some(Harm::Take(row)) => tiles[row].is_taken = true,
            Some(Harm::Stray(string)) => tiles.push(Tile {
                stray: Some(entry),
                ..Tile::of(&string)
            }),
            None => {}
        }
    }
    for Tile { bits, deleted, .. } in &mut tiles {
        let is_written = |bit: &Bit| !matches!(bit.fate, Fate::Inserted(_));
        tiny_sort::stable::sort(deleted);
        deleted.dedup();
        bits.retain(|bit| !is_written(bit) || deleted.binary_search(&bit.col).is_err());
        tiny_sort::stable::sort_by_key(bits, |bit| (bit.col, is_written(bit)));
    }
    tiles
}
