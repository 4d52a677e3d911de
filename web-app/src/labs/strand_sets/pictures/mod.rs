//! A picture for every step.

mod board;
mod sketch;
mod tiles;
mod tree;
mod views;

use codes_core::sets::{Role, Step, Strand, Walk};

use super::SetLab;
use super::pool::Pool;
use super::run::{BALL, PLACED, Run};
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Scene, Viewport};
use board::Board;
use tiles::Tiles;

pub fn of_walk(walks: &[Walk], depth: usize, viewport: Viewport) -> Scene {
    tree::draw(Board::new(viewport), walks, depth)
}

/// A decoder that gives up is left with the picture of its last step.
pub fn of_decoder(lab: &SetLab, run: &Run, step: usize, viewport: Viewport) -> Scene {
    let (tiles, mut board) = (
        Tiles {
            lab,
            pool: &run.pool,
        },
        Board::new(viewport),
    );
    let done = run.until(step);
    match done.last() {
        None => board.fill(vec![tiles.written(), tiles.pool()]),
        Some(Step::Slots { claims }) => {
            board.fill(vec![tiles.pool(), slots(tiles, run, claims, done)]);
            board.scene.flights = tiles.flights_from_pool(PLACED, |row| run.placed(row));
        }
        Some(Step::Columns { bits, .. }) => {
            if let Step::Slots { claims } = &done[0] {
                let mut slots = slots(tiles, run, claims, done);
                // Giving up is about a later column than the last that was decoded.
                if step == done.len() {
                    slots
                        .overlays
                        .push(tiles::frame(0..claims.len(), bits.clone(), Paint::Accent));
                }
                board.fill(vec![tiles.pool(), slots]);
            }
        }
        Some(Step::Owner { ball, number, .. }) => {
            board.fill_unevenly(
                0.25,
                vec![tiles.pool()],
                vec![ball_of(tiles, ball, *number)],
            );
        }
        Some(Step::Parity { .. } | Step::View { .. } | Step::Vote { .. }) => {
            views::draw(&mut board, tiles, run, done);
        }
        Some(&Step::Anchor { string, .. }) => sketch::draw(&mut board, tiles, string, None),
        Some(Step::Sketch { seen, indexes }) => {
            if let Step::Anchor { string, .. } = done[0] {
                sketch::draw(&mut board, tiles, string, Some([seen, indexes]));
            }
        }
        Some(Step::Ordered { origins }) => {
            board.fill(vec![
                tiles.pool(),
                tiles.in_order(PLACED, "In order", origins),
            ]);
            board.scene.flights = tiles.flights_from_pool(PLACED, |row| run.placed(row));
        }
        Some(Step::Mended { strings }) => {
            board.fill(vec![tiles.pool(), tiles.mended("Corrected", strings)]);
        }
        Some(Step::Refused { strings }) => {
            board.fill(vec![tiles.pool(), tiles.mended("Found", strings)]);
        }
        Some(Step::Walks { walks }) => return tree::draw(board, walks, walks[0].forks.len() - 1),
        Some(Step::Accepted) => {
            let strings = run
                .answer
                .as_ref()
                .map_or(&lab.sent, |answer| &answer.strings);
            board.fill(vec![tiles.pool(), tiles.mended("Decoded", strings)]);
        }
    }
    board.scene.legend.splice(0..0, legend(lab));
    board.finish()
}

/// A pool with nothing marked. With a `guess` at a lost tile, all are lined up to show the `odd` columns.
pub fn of_puzzle(
    lab: &SetLab,
    pool: &Pool,
    guess: Option<&Strand>,
    odd: &[usize],
    viewport: Viewport,
) -> Scene {
    let (tiles, mut board) = (Tiles { lab, pool }, Board::new(viewport));
    let mut grids = vec![tiles.pool()];
    if let Some(guess) = guess {
        let mut rows: Vec<Vec<Cell>> = (0..pool.set.len())
            .map(|member| tiles.cells(member))
            .collect();
        let cell = |(col, &value)| tiles.cell(0, col, value).focused_if(true);
        rows.push(guess.iter().enumerate().map(cell).collect());
        let mut grid = tiles::grid(PLACED, "Lined up, with yours last", rows);
        let frame = |&col: &usize| tiles::frame(0..grid.rows, col..col + 1, Paint::Damage);
        grid.overlays.extend(odd.iter().map(frame));
        grids.push(grid);
    }
    board.fill(grids);
    board.scene.legend = legend(lab);
    board.finish()
}

fn legend(lab: &SetLab) -> Vec<String> {
    let has = |role| lab.roles.iter().flatten().any(|&other| other == role);
    let entries = [
        (
            has(Role::Index),
            if lab.walks.is_empty() {
                "Blue: counter"
            } else {
                "Blue: index"
            },
        ),
        (lab.code.layout().parts > 0, "Colours: the keys"),
        (has(Role::Data) || has(Role::Spare), "Grey: message"),
        (has(Role::Sketch), "Purple: sketch"),
        (has(Role::Check), "Striped: check"),
    ];
    let shown = entries.into_iter().filter(|&(is_shown, _)| is_shown);
    shown.map(|(_, entry)| entry.to_owned()).collect()
}

/// The counter's slots, with the columns that the steps so far have decoded.
fn slots(tiles: Tiles, run: &Run, claims: &[Vec<usize>], done: &[Step]) -> Grid {
    let lab = tiles.lab;
    let index_bits = lab.code.layout().index_bits;
    let slot = |row: usize| {
        let mut cells = run.placed(row).map_or_else(
            || {
                let mut cells = tiles.as_written(row);
                cells[index_bits..].fill(Cell::new(Face::Blank).marked(Mark::Erased));
                cells
            },
            |member| tiles.cells(member),
        );
        for step in done {
            let Step::Columns { bits, rows, .. } = step else {
                continue;
            };
            for (col, &now) in bits.clone().zip(&rows[row]) {
                let read = run.placed(row).map(|member| run.pool.set[member][col]);
                cells[col] =
                    tiles
                        .cell(row, col, now)
                        .marked(Mark::of(lab.sent[row][col], read, Some(now)));
            }
        }
        cells
    };
    let mut grid = tiles::grid(PLACED, "Slots", (0..claims.len()).map(slot).collect());
    let note = |claim: &Vec<usize>| match claim.len() {
        0 => Label::new("empty", Paint::Damage),
        1 => Label::new("", Paint::Soft),
        rivals => Label::new(format!("{rivals} tiles"), Paint::Damage),
    };
    grid.row_labels = Label::all(0..claims.len());
    grid.row_notes = claims.iter().map(note).collect();
    grid
}

/// Every set that a greedy codeword can become, each as a stack of its strings.
fn ball_of(tiles: Tiles, ball: &[Vec<u8>], number: usize) -> Grid {
    let (strings, length) = (tiles.lab.settings().strings, tiles.lab.settings().length);
    let across = ((ball.len() * (strings + 1)) as f32 * 2.2 / (length + 1) as f32)
        .sqrt()
        .ceil() as usize;
    let cols = across * (length + 1) - 1;
    let mut cells = vec![Cell::default(); (ball.len().div_ceil(across) * (strings + 1) - 1) * cols];
    let value = |string: &Vec<u16>| string.iter().fold(0, |value, &bit| value << 1 | bit as u8);
    let received: Vec<u8> = tiles.pool.set.iter().map(value).collect();
    let mut overlays = Vec::new();
    for (place, set) in ball.iter().enumerate() {
        let [top, left] = [
            place / across * (strings + 1),
            place % across * (length + 1),
        ];
        for (row, string) in set.iter().enumerate() {
            for col in 0..length {
                let cell = Cell::new(Face::Bit(string >> (length - 1 - col) & 1 == 1));
                cells[(top + row) * cols + left + col] =
                    if place == 0 { cell.in_class(0) } else { cell };
            }
        }
        if *set == received {
            overlays.push(tiles::frame(
                top..top + set.len(),
                left..left + length,
                Paint::Damage,
            ));
        }
    }
    Grid {
        overlays,
        ..Grid::new(
            BALL,
            format!("Codeword {number} in blue, and its ball"),
            cols,
            cells,
        )
    }
}
