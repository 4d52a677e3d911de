//! The resistive crossbar that asks for light lines (Ordentlich and Roth, 2011, Section II).
//!
//! Writing a cell puts half the voltage across every other cell of its row and column, and those
//! that hold a one conduct.

use codes_core::weight::{Axis, BitArray};

use super::{Encoding, board};
use crate::lab::Narration;
use crate::lab::prose::count;
use crate::scene::{Cell, Emphasis, Grid, Paint, Scene, Shape, Viewport};

pub const STAGES: [&str; 2] = ["Select a cell", "See the worst cell of each"];

/// The most cells that leak for any selected cell, and that cell.
fn worst(array: &BitArray) -> (usize, [usize; 2]) {
    let ([rows, cols], [across, down]) = (
        array.size(),
        [Axis::Row, Axis::Column].map(|axis| array.weights(axis)),
    );
    let cells = (0..rows).flat_map(|row| (0..cols).map(move |col| [row, col]));
    let with_leaks = cells.map(|[row, col]| {
        (
            across[row] + down[col] - 2 * usize::from(array.get([row, col])),
            [row, col],
        )
    });
    with_leaks.max().unwrap_or_default()
}

pub fn show(
    encoding: &Encoding,
    selected: Option<[usize; 2]>,
    step: usize,
    viewport: Viewport,
) -> (Scene, Narration) {
    let mut scene = Scene::new(viewport);
    let chosen = selected.unwrap_or_else(|| worst(&encoding.raw).1);
    let arrays = [("Raw", &encoding.raw), ("Encoded", &encoding.stored)];
    let mut leaks = Vec::new();
    for (id, ((name, array), room)) in (0..).zip(arrays.into_iter().zip(board::halves(viewport))) {
        let at = if step == 0 { chosen } else { worst(array).1 };
        let style = |[row, col]: [usize; 2], mut cell: Cell| {
            let is_half_selected = (row == at[0]) != (col == at[1]);
            cell.emphasis = if row == at[0] || col == at[1] {
                Emphasis::Plain
            } else {
                Emphasis::Faint
            };
            if is_half_selected && array.get([row, col]) {
                cell.in_class(1)
            } else {
                cell
            }
        };
        let mut grid = board::grid(id, name, array, style);
        let leaking = grid
            .cells
            .iter()
            .filter(|cell| cell.class().is_some())
            .count();
        grid.title = format!("{name}: {} leaking", count(leaking, "cell"));
        grid.overlays = wires(at, array.size());
        scene.add(grid.fitted(room.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0), 40.0));
        leaks.push(leaking);
    }
    scene.legend = [
        "Ring: the cell being written",
        "Lines: the driven wires",
        "A 1 on a driven wire leaks",
    ]
    .map(str::to_owned)
    .into();

    let [rows, cols] = encoding.raw.size();
    let sentence = if step == 0 {
        format!(
            "**Writing row {}, column {} makes {} leak in the raw array, and {} in the encoded one.** Every other cell on its two wires gets half the voltage, and a 1 conducts.",
            chosen[0],
            chosen[1],
            count(leaks[0], "cell"),
            leaks[1],
        )
    } else {
        format!(
            "**The worst cell makes {} leak in the raw array, and {} in the encoded one.** The wires must be built for the worst case, which the code halves.",
            leaks[0], leaks[1],
        )
    };
    let formula = format!(
        "\\text{{encoded}}≤⌊m/2⌋+⌊n/2⌋={},\\quad\\text{{any data}}≤m+n-2={}",
        rows / 2 + cols / 2,
        rows + cols - 2
    );
    (
        scene,
        Narration::new(step, sentence)
            .formula(formula)
            .source("Ordentlich and Roth (2011)"),
    )
}

fn wires(at: [usize; 2], [rows, cols]: [usize; 2]) -> Vec<Shape> {
    let [x, y] = Grid::centre_of(at.map(|index| index as i32));
    // Beside the digits rather than through them.
    let wires = [
        [[0.0, y + 0.5], [cols as f32, y + 0.5]],
        [[x + 0.5, 0.0], [x + 0.5, rows as f32]],
    ];
    let shapes = wires
        .map(Shape::path)
        .into_iter()
        .chain([Shape::circle([x, y], 0.55)]);
    shapes
        .map(|shape| shape.stroked(Paint::Accent, 2.5))
        .collect()
}
