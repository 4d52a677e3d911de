//! An index's walk down the tree of prefixes.
//!
//! Each level is a bar, split between the branches 0 and 1 by their weights. The quota is a needle
//! in it, and the branch that the needle is in widens into the next level.

use std::fmt::Write;

use codes_core::sets::{Fork, Walk};

use super::board::Board;
use super::sketch::index_cells;
use super::tiles;
use crate::labs::strand_sets::run::{INDEXES, TREE};
use crate::scene::{Align, Cell, Face, Form, Grid, Label, Paint, Rect, Scene, Shape, Target};

const MOST_LEVELS: usize = 8;
const NARROW_LEVEL_HEIGHT: f32 = 46.0;

/// The last of `walks`, down to the fork at `depth`.
pub fn draw(mut board: Board, walks: &[Walk], depth: usize) -> Scene {
    let forks = &walks[walks.len() - 1].forks;
    let levels = forks.len().min(MOST_LEVELS);
    let first = (depth + 1).saturating_sub(levels);
    let whole = board.room;
    let room = board.claim(
        board.beside(whole, 0.0, 0.62),
        20.0 + NARROW_LEVEL_HEIGHT * levels as f32,
    );
    let title = format!("Words that are still free, from bit {first} down");
    board
        .scene
        .shapes
        .push(Shape::heading([room.x, room.y + 8.0], &title));
    let pitch = (room.height - 20.0) / levels as f32;
    for level in first..first + levels {
        let y = room.y + 20.0 + (level - first) as f32 * pitch;
        let bar = Rect::new(room.x, y + 0.48 * pitch, room.width, 0.52 * pitch);
        if level > depth {
            board
                .scene
                .shapes
                .push(Shape::rect(bar, 3.0).stroked(Paint::Rule, 1.0));
            continue;
        }
        if level > first {
            let above = forks[level - 1];
            let branch = branches(
                Rect {
                    y: bar.y - pitch,
                    ..bar
                },
                above,
            )[usize::from(above.bit())];
            let corners = vec![
                [branch.x, y],
                [branch.right(), y],
                [bar.right(), bar.y],
                [bar.x, bar.y],
            ];
            board.scene.shapes.push(
                Shape::new(Form::Polygon(corners))
                    .filled(Paint::Tint(0))
                    .faded(0.45),
            );
        }
        fork(&mut board.scene, bar, forks[level], level, level == depth);
    }
    board.place(board.beside(whole, 0.62, 1.0), vec![indexes(walks, depth)]);
    board.scene.legend = ["Blue: the branch taken", "Needle: the quota"]
        .map(str::to_owned)
        .into();
    board.finish()
}

/// Overlapping balls can make a weight negative. Such a branch gets no width.
fn branches(bar: Rect, fork: Fork) -> [Rect; 2] {
    let [left, right] = fork.weights.map(|weight| weight.max(0) as f32);
    let split = bar.width * left / (left + right).max(1.0);
    [
        bar.trimmed(0.0, 0.0, bar.width - split, 0.0),
        bar.trimmed(split, 0.0, 0.0, 0.0),
    ]
}

fn fork(scene: &mut Scene, bar: Rect, fork: Fork, level: usize, is_present: bool) {
    let (taken, halves) = (usize::from(fork.bit()), branches(bar, fork));
    for (bit, half) in halves.into_iter().enumerate() {
        let paint = match (bit == taken, is_present) {
            (true, true) => Paint::Vivid(0),
            (true, false) => Paint::Tint(0),
            (false, _) => Paint::Neutral,
        };
        scene.shapes.push(Shape {
            target: Some(Target::new(TREE, level, bit)),
            ..Shape::rect(half, 3.0)
                .filled(paint)
                .stroked(Paint::Soft, 0.75)
        });
    }
    let left_over = fork.quota - fork.weights[0] * i64::from(fork.bit());
    let share = (left_over as f32 - 0.5) / fork.weights[taken].max(1) as f32;
    let x = halves[taken].x + halves[taken].width * share.clamp(0.0, 1.0);
    let [quota, zero, one] = [
        format!("quota {}", fork.quota),
        format!("after 0: {}", fork.weights[0]),
        format!("after 1: {}", fork.weights[1]),
    ];
    let _ = write!(
        scene.description,
        "Bit {level}: {quota}, weights {} and {}. ",
        fork.weights[0], fork.weights[1]
    );
    let (reach, y) = (3.6 * quota.len() as f32, bar.centre()[1]);
    let above = [x.min(bar.right() - reach).max(bar.x + reach), bar.y - 10.0];
    scene.shapes.extend([
        Shape::path([[x, bar.y - 3.0], [x, y - 5.0]]).stroked(Paint::Caution, 2.5),
        Shape::text(above, quota, 12.0, Align::Centre)
            .bold()
            .filled(Paint::Caution),
        Shape::text([bar.x + 6.0, y], zero, 12.0, Align::Left).filled(Paint::Ink),
        Shape::text([bar.right() - 6.0, y], one, 12.0, Align::Right).filled(Paint::Ink),
    ]);
}

/// The indexes so far, the last of them down to `depth`.
fn indexes(walks: &[Walk], depth: usize) -> Grid {
    let bits = walks[0].forks.len();
    let mut rows: Vec<Vec<Cell>> = walks
        .iter()
        .map(|walk| index_cells(walk.index, bits))
        .collect();
    let present = &mut rows[walks.len() - 1];
    present[depth + 1..].fill(Cell::new(Face::Pending));
    present[depth] = present[depth].focused_if(true);
    let mut grid = tiles::grid(INDEXES, "Indexes, and their quotas", rows);
    grid.row_labels = Label::all(0..walks.len());
    grid.row_notes = Label::all(walks.iter().map(|walk| walk.forks[0].quota));
    grid
}
