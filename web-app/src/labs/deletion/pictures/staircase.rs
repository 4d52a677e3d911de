//! Two deletions: the indicator, the walk through the matrix, and the words that survive it.

use codes_core::Symbol;
use codes_core::deletion::{Step, Survivor, Visit};

use crate::labs::deletion::board::{Board, bit_cells, hue, number};
use crate::labs::deletion::moment::Moment;
use crate::scene::{Align, Cell, Face, Grid, Label, Mark, Paint, Rect, Shape};

const WALKER_KEY: u32 = 2;

struct Walk {
    path: Vec<Visit>,
    is_found: bool,
    target: u64,
}

pub fn walk(board: &mut Board, moment: Moment) {
    let Some(start) = moment
        .taken
        .iter()
        .rposition(|step| matches!(step, Step::Indicator { .. }))
    else {
        return;
    };
    let Step::Indicator {
        word,
        indicator,
        targets,
        matrix,
    } = &moment.taken[start]
    else {
        return;
    };
    let mut walk = Walk {
        path: Vec::new(),
        is_found: false,
        target: targets[0],
    };
    for step in &moment.taken[start..] {
        if let Step::Stairs { path, is_found, .. } = step {
            walk.path.extend(path);
            walk.is_found = *is_found;
        }
    }
    let rows = |board: &mut Board| {
        board.strip("Two bits short", bit_cells(word), 3);
        let mut marks: Vec<_> = bit_cells(indicator)
            .into_iter()
            .map(|cell| cell.in_class(hue(2)))
            .collect();
        marks.resize(word.len(), Cell::default());
        board.strip("Where 10 starts", marks, 2);
        sums(board, *targets, &walk);
    };
    let side = 2 * indicator.len() + 4;
    board.side_by_side(0.44, &rows, &|board| match matrix[..] {
        [] => outline(board, side, &walk),
        _ => entries(board, side, matrix, &walk),
    });
}

/// What the three checksums lack, over what the entry in hand would add.
fn sums(board: &mut Board, targets: [u64; 3], walk: &Walk) {
    let room = board.room;
    let rows = [
        ("They lack", Some(targets)),
        ("This entry", walk.path.last().map(|visit| visit.sums)),
    ];
    board.scene.shapes.push(Shape::heading(
        [room.x + 1.0, room.y + 12.0],
        "The three checksums",
    ));
    for (y, (name, values)) in [room.y + 32.0, room.y + 52.0].into_iter().zip(rows) {
        let Some(values) = values else { continue };
        board
            .scene
            .shapes
            .push(Shape::text([room.x + 1.0, y], name, 12.5, Align::Left));
        for (order, value) in values.into_iter().enumerate() {
            let x = room.x + [112.0, 186.0, 286.0][order];
            let paint = if y > room.y + 40.0 && value == targets[order] {
                Paint::Mend
            } else {
                Paint::Ink
            };
            board.scene.shapes.push(
                Shape::text([x, y], value.to_string(), 14.0, Align::Right)
                    .bold()
                    .filled(paint),
            );
        }
    }
    board.move_to(room.y + 64.0);
}

fn entries(board: &mut Board, side: usize, matrix: &[Option<u64>], walk: &Walk) {
    let entry = |entry: &Option<u64>| match *entry {
        None => Cell::new(Face::Letter(b'*')).faint_if(true),
        Some(sum) if sum == walk.target => number(sum as usize).in_class(hue(0)),
        Some(sum) if sum > walk.target => number(sum as usize).in_class(hue(1)),
        Some(sum) => number(sum as usize),
    };
    let mut cells: Vec<_> = matrix.iter().map(entry).collect();
    for (index, visit) in walk.path.iter().enumerate() {
        let cell = &mut cells[(visit.row - 1) * side + visit.column - 1];
        *cell = cell.focused_if(true);
        if walk.is_found && index + 1 == walk.path.len() {
            cell.mark = Mark::Repaired;
        }
    }
    let mut grid = board.table("Every way to put two bits back", side, cells);
    grid.row_labels = Label::all(1..=side);
    if let Some(visit) = walk.path.last() {
        let corner = Rect::new(visit.column as f32 - 1.0, visit.row as f32 - 1.0, 1.0, 1.0);
        grid.overlays.push(Shape {
            key: Some(WALKER_KEY),
            ..Shape::rect(corner, 3.0).stroked(Paint::Ink, 2.5)
        });
    }
    board.place(grid, [30.0, 24.0], [22.0, 0.0], 1);
    board.explain("Blue band: the wanted sum");
    board.explain("* both bits at one place");
}

/// A matrix too large for its numbers, with only the path through it.
fn outline(board: &mut Board, side: usize, walk: &Walk) {
    let length = board.share(1).min(board.room.width - 4.0);
    let square = Rect::new(
        board.room.x + 1.0,
        board.room.y + Grid::TITLE_HEIGHT,
        length,
        length,
    );
    let place = |visit: &Visit| {
        [
            square.x + (visit.column as f32 - 0.5) / side as f32 * length,
            square.y + (visit.row as f32 - 0.5) / side as f32 * length,
        ]
    };
    let scene = &mut board.scene;
    scene.shapes.push(Shape::heading(
        [square.x, square.y - 11.0],
        &format!("The {side} × {side} ways to put two back"),
    ));
    scene
        .shapes
        .push(Shape::rect(square, 4.0).filled(Paint::Neutral));
    scene.shapes.push(Shape::text(
        [square.x + 8.0, square.y + 14.0],
        "adds little",
        12.0,
        Align::Left,
    ));
    scene.shapes.push(Shape::text(
        [square.right() - 8.0, square.bottom() - 14.0],
        "adds much",
        12.0,
        Align::Right,
    ));
    if let Some(last) = walk.path.last() {
        scene.shapes.push(
            Shape::path(walk.path.iter().map(place).collect::<Vec<_>>())
                .stroked(Paint::Accent, 2.5),
        );
        let paint = if walk.is_found {
            Paint::Mend
        } else {
            Paint::Accent
        };
        scene.shapes.push(Shape {
            key: Some(WALKER_KEY),
            ..Shape::circle(place(last), 5.0).filled(paint)
        });
        scene.description = format!(
            "The walk has reached row {}, column {} of {side}.",
            last.row, last.column
        );
    }
    scene.height = scene.height.max(square.bottom() + 4.0);
}

pub fn survivors(board: &mut Board, indicator: &[Symbol], words: &[Survivor], wanted: [u64; 2]) {
    let length = indicator.len() + 1;
    let marks = bit_cells(indicator)
        .into_iter()
        .map(|cell| cell.in_class(hue(2)))
        .chain([Cell::default()]);
    let grid = board.table("Where 10 starts, repaired", length, marks.collect());
    board.place(grid, [32.0; 2], [0.0, 110.0], 2);

    let row = |survivor: &Survivor| {
        let is_out = survivor.h != wanted;
        bit_cells(&survivor.word)
            .into_iter()
            .map(move |cell| cell.faint_if(is_out))
    };
    let mut grid = board.table(
        "The words that have it",
        length,
        words.iter().flat_map(row).collect(),
    );
    let note = |&Survivor {
                    h: h @ [count, sum],
                    ..
                }: &Survivor| {
        let (sign, paint) = if h == wanted {
            ('✓', Paint::Mend)
        } else {
            ('✕', Paint::Soft)
        };
        Label::new(format!("{sign} h = ({count}, {sum})"), paint)
    };
    grid.row_notes = words.iter().map(note).collect();
    board.place(grid, [32.0; 2], [0.0, 110.0], 1);
}
