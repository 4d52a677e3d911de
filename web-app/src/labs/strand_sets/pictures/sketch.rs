//! The anchor, and its sketch naming the index that vanished and the impostor that appeared.

use super::board::Board;
use super::tiles::{self, Tiles, frame};
use crate::labs::strand_sets::run::{INDEXES, SEEN};
use crate::scene::{Align, Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape};

/// The `bits` of an index, the highest first.
pub fn index_cells(index: u64, bits: usize) -> Vec<Cell> {
    let cell = |place| Cell::new(Face::Bit(index >> place & 1 == 1)).in_class(0);
    (0..bits).rev().map(cell).collect()
}

/// `repair` has the prefixes that were seen and the indexes, once the sketch has spoken.
pub fn draw(board: &mut Board, tiles: Tiles, anchor: usize, repair: Option<[&[u64]; 2]>) {
    let (pool, bits) = (tiles.pool, tiles.lab.settings().index_bits);
    let mut grid = tiles.pool();
    let [row, indent] = pool.place_of(anchor);
    grid.row_notes[row] = Label::new("anchor", Paint::Accent);
    grid.overlays.push(frame(
        row..row + 1,
        indent..indent + pool.set[anchor].len(),
        Paint::Accent,
    ));
    let (top, middle) = (board.band(0.42), board.band(0.62));
    board.place(top, vec![grid]);

    let value = |member: usize| {
        pool.set[member][..bits]
            .iter()
            .fold(0, |value, &bit| value << 1 | u64::from(bit))
    };
    let arrived: Vec<u64> = (0..pool.set.len())
        .rev()
        .filter(|&member| member != anchor)
        .map(value)
        .collect();
    let [seen, indexes] = repair.unwrap_or([&arrived, &arrived]);
    let mut sent = list(
        INDEXES,
        "What the sketch says",
        bits,
        [indexes, seen],
        ("vanished", Mark::Repaired),
    );
    if repair.is_none() {
        sent.cells.fill(Cell::new(Face::Pending));
        sent.overlays.clear();
    }
    let arrived = list(
        SEEN,
        "How the others start",
        bits,
        [seen, indexes],
        ("impostor", Mark::Damaged),
    );
    board.place(middle, vec![arrived, sent]);
    let room = board.claim(board.room, 80.0);
    line(&mut board.scene, room, bits, seen, indexes);
}

/// A row for each of `own`, with a note on those that the `other` list lacks.
fn list(
    id: u8,
    title: &str,
    bits: usize,
    [own, other]: [&[u64]; 2],
    (note, mark): (&str, Mark),
) -> Grid {
    let row = |index: &u64| {
        let mark = if other.contains(index) {
            Mark::None
        } else {
            mark
        };
        index_cells(*index, bits)
            .into_iter()
            .map(|cell| cell.marked(mark))
            .collect()
    };
    // Blanks keep the room for a note, so that the rows stay put when one appears.
    let label = |index| {
        let text = if other.contains(index) {
            " ".repeat(note.len())
        } else {
            note.to_owned()
        };
        Label::new(text, mark.paint().unwrap_or(Paint::Soft))
    };
    Grid {
        row_notes: own.iter().map(label).collect(),
        ..tiles::grid(id, title, own.iter().map(row).collect())
    }
}

/// All words of an index's length in a line, with a pin at each that is in use.
fn line(scene: &mut Scene, room: Rect, bits: usize, seen: &[u64], indexes: &[u64]) {
    let title = format!(
        "All 2{} words, with a pin at each index",
        crate::lab::prose::superscript(bits as i32)
    );
    scene
        .shapes
        .push(Shape::heading([room.x, room.y + 12.0], &title));
    let (span, y) = (room.trimmed(8.0, 0.0, 8.0, 0.0), room.bottom() - 22.0);
    scene
        .shapes
        .push(Shape::path([[span.x, y], [span.right(), y]]).stroked(Paint::Soft, 1.5));
    let height = (room.height - 52.0).clamp(4.0, 30.0);
    let pins = seen
        .iter()
        .chain(indexes.iter().filter(|index| !seen.contains(index)));
    for index in pins {
        let x = span.x + span.width * (*index as f64 / (bits as f64).exp2()) as f32;
        let (paint, note) = match (seen.contains(index), indexes.contains(index)) {
            (true, true) => (Paint::Deep(0), None),
            (true, false) => (Paint::Damage, Some(("impostor", y + 12.0))),
            _ => (Paint::Mend, Some(("vanished", y + 12.0))),
        };
        let head = if seen.contains(index) {
            paint
        } else {
            Paint::Card
        };
        scene.shapes.extend([
            Shape::path([[x, y], [x, y - height]]).stroked(paint, 2.0),
            Shape::circle([x, y - height], 5.5)
                .filled(head)
                .stroked(paint, 2.0),
        ]);
        if let Some((note, y)) = note {
            // The two notes lean away from each other, since their pins may be neighbours.
            let rivals = if seen.contains(index) { indexes } else { seen };
            let is_left = rivals
                .iter()
                .any(|rival| rival > index && !(seen.contains(rival) && indexes.contains(rival)));
            let x =
                (x + if is_left { -28.0 } else { 28.0 }).clamp(room.x + 30.0, room.right() - 30.0);
            scene.add_label_if_clear(
                Shape::text([x, y], note, 12.0, Align::Centre)
                    .bold()
                    .filled(paint),
            );
        }
    }
}
