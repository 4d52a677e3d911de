//! The same tiles sorted by each key, side by side, and what each sorting concludes.

use std::fmt::Write;

use codes_core::sets::{Step, Strand};

use super::board::Board;
use super::tiles::{Tiles, frame};
use crate::labs::strand_sets::run::{Run, VIEWS};
use crate::scene::{Align, Cell, Face, Form, Grid, Mark, Paint, Rect, Shape, Target};

const VERDICT_HEIGHT: f32 = 30.0;

/// What stands below a view, and whether it is good news; `None` while that is open.
type Verdict = (String, Option<bool>);

pub fn draw(board: &mut Board, tiles: Tiles, run: &Run, done: &[Step]) {
    let parts = tiles.lab.code.layout().parts;
    let verdicts: Vec<Verdict> = (0..parts).map(|part| verdict(done, part)).collect();
    board.footer = VERDICT_HEIGHT;
    board.fill(
        (0..parts)
            .map(|part| view(tiles, run, done, part))
            .collect(),
    );
    let scene = &mut board.scene;
    for (grid, (text, is_good)) in scene
        .grids
        .iter()
        .zip(verdicts)
        .filter(|(_, (text, _))| !text.is_empty())
    {
        let (ink, wash) = match is_good {
            None => (Paint::Accent, Paint::AccentWash),
            Some(true) => (Paint::Mend, Paint::MendWash),
            Some(false) => (Paint::Damage, Paint::DamageWash),
        };
        let plate = Rect::new(
            grid.frame.x,
            grid.frame.bottom() + 5.0,
            grid.frame.width,
            VERDICT_HEIGHT - 6.0,
        );
        let _ = write!(scene.description, "{}: {text}. ", grid.title);
        scene.shapes.extend([
            Shape::rect(plate, 6.0).filled(wash).stroked(ink, 1.0),
            Shape::text(plate.centre(), text, 13.0, Align::Centre)
                .bold()
                .filled(ink),
        ]);
    }

    if let Some(&Step::View {
        part, ref order, ..
    }) = done.last()
        && !matches!(done[0], Step::Parity { .. })
    {
        let (to, member) = (VIEWS + part as u8, |row: usize| order.get(row).copied());
        scene.flights = match part.checked_sub(1).and_then(|before| run.order(before)) {
            None => tiles.flights_from_pool(to, member),
            Some(before) => tiles.flights(to, member, |member| {
                Target::new(
                    to - 1,
                    before
                        .iter()
                        .position(|&other| other == member)
                        .unwrap_or(0),
                    0,
                )
            }),
        };
    }
}

fn verdict(done: &[Step], part: usize) -> Verdict {
    if let Step::Parity { trusted, .. } = done[0] {
        let text = if part == trusted {
            "Trusted"
        } else {
            "May hold the flip"
        };
        return (text.to_owned(), Some(part == trusted));
    }
    let found = |step: &Step| match step {
        Step::View { keys, .. } => keys.as_deref().map(codes_core::sets::as_set),
        _ => None,
    };
    let mut sets = Vec::new();
    for set in done.iter().take(part + 1).filter_map(found) {
        if !sets.contains(&set) {
            sets.push(set);
        }
    }
    let Some(step) = done.get(part) else {
        return (String::new(), None);
    };
    let own = found(step);
    let Some(letter) = sets.iter().position(|set| Some(set) == own.as_ref()) else {
        return ("Abstains".to_owned(), Some(false));
    };
    let letter = char::from(b'A' + letter as u8);
    match done.last() {
        Some(Step::Vote { ballots, winner }) if ballots[part] == *winner => {
            (format!("Set {letter} wins"), Some(true))
        }
        Some(Step::Vote { .. }) => (format!("Set {letter} loses"), Some(false)),
        _ => (format!("Finds the key set {letter}"), None),
    }
}

fn view(tiles: Tiles, run: &Run, done: &[Step], part: usize) -> Grid {
    let (settings, layout) = (tiles.lab.settings(), tiles.lab.code.layout());
    let (id, title) = (VIEWS + part as u8, format!("Sorted by key {}", part + 1));
    let is_halves = matches!(done[0], Step::Parity { .. });
    let Some(order) = run.order(part).filter(|_| is_halves || part < done.len()) else {
        return Grid::new(
            id,
            title,
            settings.length,
            vec![Cell::new(Face::Pending); settings.written_bits()],
        );
    };
    let mut grid = tiles.in_order(id, &title, order);
    let start = part * (layout.key_bits + layout.check_columns);
    grid.overlays.push(frame(
        0..order.len(),
        start..start + layout.key_bits,
        Paint::Ink,
    ));
    grid.overlays
        .extend(jumps(tiles, order, start..start + layout.key_bits));
    for step in done {
        match step {
            Step::View {
                part: by,
                keys: Some(keys),
                ..
            } if *by == part => correct(tiles, &mut grid, order, keys),
            Step::Parity { .. } if done.len() == 1 => {
                let col = start + layout.key_bits;
                grid.overlays.push(frame(
                    order.len() - 2..order.len(),
                    col..col + 1,
                    Paint::Caution,
                ));
            }
            _ => {}
        }
    }
    grid
}

/// Writes a view's corrected `keys` into its grid.
fn correct(tiles: Tiles, grid: &mut Grid, order: &[usize], keys: &[Strand]) {
    let (layout, pool) = (tiles.lab.code.layout(), tiles.pool);
    for (row, (&member, keys)) in order.iter().zip(keys).enumerate() {
        let source = pool.source(member);
        for (place, &now) in keys.iter().enumerate() {
            let col = place + place / layout.key_bits * layout.check_columns;
            let read = pool.set[member][col];
            if now != read {
                let sent = tiles
                    .lab
                    .sent
                    .get(source)
                    .map_or(read, |string| string[col]);
                let mark = Mark::of(sent, Some(read), Some(now));
                grid.cells[row * grid.cols + col] = tiles.cell(source, col, now).marked(mark);
            }
        }
    }
}

/// An arrow for each string whose damaged `key` has moved it, from the row it should have.
fn jumps(tiles: Tiles, order: &[usize], key: std::ops::Range<usize>) -> Vec<Shape> {
    let (sent, pool) = (&tiles.lab.sent, tiles.pool);
    let jump = |(row, &member): (usize, &usize)| {
        let written = &sent.get(pool.source(member))?[key.clone()];
        let due = sent
            .iter()
            .filter(|other| other[key.clone()] < *written)
            .count();
        let [x, from, to] = [key.end as f32 + 0.5, due as f32 + 0.5, row as f32 + 0.5];
        let arrow = Shape::new(Form::Arrow(vec![[x, from], [x, to]]));
        (due != row && *written != pool.set[member][key.clone()]).then(|| {
            [
                arrow.clone().stroked(Paint::Paper, 7.0),
                arrow.stroked(Paint::Damage, 3.0),
            ]
        })
    };
    order
        .iter()
        .enumerate()
        .filter_map(jump)
        .flatten()
        .collect()
}
