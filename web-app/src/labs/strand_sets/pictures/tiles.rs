//! Strings as rows of cells, each with an outline that makes it a tile.

use std::ops::Range;

use codes_core::Symbol;
use codes_core::sets::{Role, Strand};

use crate::labs::deletion::hue;
use crate::labs::strand_sets::SetLab;
use crate::labs::strand_sets::pool::{Bit, Fate, Pool};
use crate::labs::strand_sets::run::{PLACED, POOL, WRITTEN};
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Rect, Shape, Target};

/// More cells than this do not fly.
const MOST_FLIGHTS: usize = 2500;
const SKETCH_HUE: usize = 3;

#[derive(Clone, Copy)]
pub struct Tiles<'a> {
    pub lab: &'a SetLab,
    pub pool: &'a Pool,
}

fn area(rows: Range<usize>, cols: Range<usize>) -> Rect {
    Rect::new(
        cols.start as f32,
        rows.start as f32,
        cols.len() as f32,
        rows.len() as f32,
    )
}

/// An overlay round some cells.
pub fn frame(rows: Range<usize>, cols: Range<usize>, paint: Paint) -> Shape {
    Shape::rect(area(rows, cols), 4.0).stroked(paint, 2.5)
}

/// A grid with one tile to a row. A row may start with absent cells.
pub fn grid(id: u8, title: impl Into<String>, rows: Vec<Vec<Cell>>) -> Grid {
    let cols = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
    let extent = |(row, cells): (usize, &Vec<Cell>)| {
        let start = cells.iter().position(|cell| cell.face != Face::Absent)?;
        Some(area(row..row + 1, start..cells.len()))
    };
    let extents: Vec<Rect> = rows.iter().enumerate().filter_map(extent).collect();
    let gaps = extents
        .iter()
        .map(|&extent| Shape::rect(extent, 0.0).stroked(Paint::Card, 5.0));
    let edges = extents.iter().map(|extent| {
        Shape::rect(extent.trimmed(0.04, 0.08, 0.04, 0.08), 4.0).stroked(Paint::Soft, 1.0)
    });
    let padded = |mut cells: Vec<Cell>| {
        cells.resize(cols, Cell::default());
        cells
    };
    Grid {
        overlays: gaps.chain(edges).collect(),
        ..Grid::new(id, title, cols, rows.into_iter().flat_map(padded).collect())
    }
}

impl Tiles<'_> {
    /// A bit with the colour of what was written at its place.
    pub fn cell(self, row: usize, col: usize, value: Symbol) -> Cell {
        let cell = Cell::new(Face::Bit(value == 1));
        match self.lab.roles.get(row).and_then(|roles| roles.get(col)) {
            Some(Role::Index | Role::Key) => cell.in_class(hue(self.lab.part_of(col))),
            Some(Role::Check | Role::Parity) => cell.striped_if(true),
            Some(Role::Sketch) => cell.in_class(SKETCH_HUE).striped_if(true),
            Some(Role::Padding) => cell.faint_if(true),
            Some(Role::Data | Role::Spare) | None => cell,
        }
    }

    pub fn as_written(self, row: usize) -> Vec<Cell> {
        let bits = self.lab.sent[row].iter().enumerate();
        bits.map(|(col, &value)| self.cell(row, col, value))
            .collect()
    }

    /// A member of the set, with its damage marked.
    pub fn cells(self, member: usize) -> Vec<Cell> {
        let row = self.pool.source(member);
        let cell = |bit: &Bit| match bit.fate {
            Fate::Kept => self.cell(row, bit.col, bit.value),
            _ => Cell::new(Face::Bit(bit.value == 1)).marked(Mark::Damaged),
        };
        self.pool.tiles[row].bits.iter().map(cell).collect()
    }

    /// A line in a member's row wherever it has closed up over a deleted bit.
    fn scars(self, member: usize, [row, indent]: [usize; 2]) -> Vec<Shape> {
        let tile = self.pool.tile(member);
        let scar = |&col: &usize| {
            let x = (indent + tile.bits.partition_point(|bit| bit.col <= col)) as f32;
            Shape::path([[x, row as f32], [x, row as f32 + 1.0]]).stroked(Paint::Damage, 5.0)
        };
        tile.deleted.iter().map(scar).collect()
    }

    pub fn written(self) -> Grid {
        let (pool, count) = (self.pool, self.lab.sent.len());
        let row = |row: usize| {
            let (tile, mut cells) = (&pool.tiles[row], self.as_written(row));
            for &col in &tile.deleted {
                cells[col] = cells[col].marked(Mark::Damaged);
            }
            cells
                .into_iter()
                .map(|cell| cell.faint_if(tile.is_taken))
                .collect()
        };
        let note = |row: usize| match pool.member_of(row) {
            None => "lost",
            Some(member) if pool.sources[member].len() > 1 => "fused",
            Some(_) => "",
        };
        Grid {
            row_labels: Label::all(0..count),
            row_notes: (0..count)
                .map(|row| Label::new(note(row), Paint::Damage))
                .collect(),
            ..grid(WRITTEN, "Written", (0..count).map(row).collect())
        }
    }

    pub fn pool(self) -> Grid {
        let pool = self.pool;
        let row = |&(member, indent): &(usize, usize)| {
            [vec![Cell::default(); indent], self.cells(member)].concat()
        };
        let mut grid = grid(POOL, "The pool", pool.rows.iter().map(row).collect());
        for (row, &(member, indent)) in pool.rows.iter().enumerate() {
            let note = match (pool.sources[member].len(), pool.tile(member).stray) {
                (1, None) => String::new(),
                (1, Some(_)) => "stray".to_owned(),
                (fused, _) => format!("{fused} in 1"),
            };
            if !note.is_empty() {
                grid.overlays.push(frame(
                    row..row + 1,
                    indent..indent + pool.set[member].len(),
                    Paint::Damage,
                ));
            }
            grid.row_notes.push(Label::new(note, Paint::Damage));
            grid.overlays.extend(self.scars(member, [row, indent]));
        }
        grid
    }

    pub fn in_order(self, id: u8, title: &str, members: &[usize]) -> Grid {
        let mut grid = grid(
            id,
            title,
            members.iter().map(|&member| self.cells(member)).collect(),
        );
        for (row, &member) in members.iter().enumerate() {
            grid.overlays.extend(self.scars(member, [row, 0]));
        }
        if id == PLACED {
            grid.row_labels = Label::all(0..members.len());
        }
        grid
    }

    /// The decoder's `strings`, marked where they undo damage or are wrong.
    pub fn mended(self, heading: &str, strings: &[Strand]) -> Grid {
        let row = |(row, string): (usize, &Strand)| {
            let tile = &self.pool.tiles[row];
            let touched: Vec<usize> = tile
                .touched()
                .iter()
                .map(|&col| col.min(string.len() - 1))
                .collect();
            let cell = |(col, &value): (usize, &Symbol)| {
                self.cell(row, col, value)
                    .marked(if value != self.lab.sent[row][col] {
                        Mark::Miscorrected
                    } else if tile.is_taken || touched.contains(&col) {
                        Mark::Repaired
                    } else {
                        Mark::None
                    })
            };
            string.iter().enumerate().map(cell).collect()
        };
        Grid {
            row_labels: Label::all(0..strings.len()),
            ..grid(
                PLACED,
                heading,
                strings.iter().enumerate().map(row).collect(),
            )
        }
    }

    /// Each tile flies from the pool to the row of the figure `to` that has it as its `member`.
    pub fn flights_from_pool(
        self,
        to: u8,
        member: impl Fn(usize) -> Option<usize>,
    ) -> Vec<[Target; 2]> {
        self.flights(to, member, |member| {
            let [row, indent] = self.pool.place_of(member);
            Target::new(POOL, row, indent)
        })
    }

    /// The same from anywhere: `start` gives a member's first cell.
    pub fn flights(
        self,
        to: u8,
        member: impl Fn(usize) -> Option<usize>,
        start: impl Fn(usize) -> Target,
    ) -> Vec<[Target; 2]> {
        if self.lab.settings().written_bits() > MOST_FLIGHTS {
            return Vec::new();
        }
        let of_row = |(row, member): (usize, usize)| {
            let first = start(member);
            let flight = move |col: usize| {
                [
                    Target {
                        col: first.col + col as i32,
                        ..first
                    },
                    Target::new(to, row, col),
                ]
            };
            (0..self.pool.set[member].len()).map(flight)
        };
        let rows = (0..self.lab.sent.len()).filter_map(|row| Some((row, member(row)?)));
        rows.flat_map(of_row).collect()
    }
}
