//! The top of every picture of the decoder: a map of the codeword, and the word to damage.

use codes_core::deletion::Kind;

use super::board::{Board, face, hue};
use super::damage::{Column, Fate};
use super::moment::Moment;
use super::{Run, SequenceLab};
use crate::figures::strips::Strip;
use crate::lab::Pointing;
use crate::scene::{Align, Cell, Face, Mark, Paint, Rect, Shape, Target};

pub const SENT: u8 = 0;
pub const RECEIVED: u8 = 1;
/// The place before each column, and after the last.
pub const GAPS: u8 = 2;

/// The height of a long word while the decoder's work needs the room.
const COMPACT_HEIGHT: f32 = 48.0;

/// Draws the word, and says whether room is left for more.
pub fn draw(board: &mut Board, moment: Moment) -> bool {
    let Moment { lab, run, .. } = moment;
    let columns = &run.alignment.columns;
    let pitch = board.pitch(columns.len() + 1);
    let is_one_line = pitch[0] * (columns.len() + 1) as f32 <= board.room.width;
    let is_alone = moment.taken.is_empty() || moment.answer().is_some();
    if lab.parts.len() > 1 {
        map(board, moment);
    }

    let sent = |column: &Column| {
        if column.is_inserted() {
            Cell::new(Face::Pending)
        } else {
            plain(lab, column)
        }
    };
    let sent = Strip::new(SENT, "Sent", columns.iter().map(sent).collect());
    let title = if moment.answer().is_some() {
        "Received, and repaired"
    } else {
        "Received"
    };
    let received = Strip::new(RECEIVED, title, received_cells(moment));
    if is_one_line && (is_alone || lab.parts.len() == 1) {
        board.flow(&sent, Some(pitch), pitch[1]);
        board.flow(&received, Some(pitch), pitch[1]);
        if lab.settings().budget().has_insertions() {
            gaps(board);
            board.explain("+ a place to insert at");
        }
    } else if is_alone {
        let large = if board.q > 16 { pitch } else { [24.0; 2] };
        let height = board.share(2);
        board.flow(&sent, Some(large), height);
        board.flow(&received, Some(large), height);
    } else {
        let small = [
            pitch[0].min(if board.q > 16 { 32.0 } else { 24.0 }),
            if is_one_line { 22.0 } else { 16.0 },
        ];
        let height = match lab.settings().kind {
            _ if board.is_narrow => 3.0 * COMPACT_HEIGHT,
            // The matrix needs all the room there is.
            Kind::TwoDel | Kind::TwoDelDna => COMPACT_HEIGHT,
            _ => 1.5 * COMPACT_HEIGHT,
        };
        board.flow(&received, Some(small), height);
        board.move_to(board.room.y + 6.0);
    }

    if lab.parts.len() == 1 {
        board.explain("Striped: check bit");
    }
    let meaning = if moment.is_repaired() {
        "✓ repaired"
    } else {
        "✕ deleted or inserted"
    };
    if columns.iter().any(|column| column.fate != Fate::Kept) {
        board.explain(meaning);
    }
    is_one_line || !is_alone
}

fn is_redundant(lab: &SequenceLab, position: usize) -> bool {
    let n = lab.settings().n;
    match lab.settings().kind {
        Kind::Vt => (position + 1).is_power_of_two(),
        Kind::SpectrumDel => !(1..=n).contains(&position),
        _ => position >= n,
    }
}

fn plain(lab: &SequenceLab, column: &Column) -> Cell {
    let cell = Cell::new(face(column.symbol, lab.settings().q));
    if column.is_inserted() {
        return cell;
    }
    cell.in_class(hue(lab.part_at(column.before)))
        .striped_if(lab.parts.len() == 1 && is_redundant(lab, column.before))
}

/// Each column with its place in the received word; a deleted one takes that of the next.
fn places(run: &Run) -> impl Iterator<Item = (usize, &Column)> {
    run.alignment.columns.iter().scan(0, |arrived, column| {
        let place = *arrived;
        *arrived += usize::from(column.fate != Fate::Deleted);
        Some((place, column))
    })
}

fn received_cells(moment: Moment) -> Vec<Cell> {
    let lab = moment.lab;
    let is_repaired = moment.is_repaired();
    let window = moment.window().filter(|_| !moment.is_last);
    let cell = |(place, column): (usize, &Column)| match (column.fate, is_repaired) {
        (Fate::Kept, _) => plain(lab, column).faint_if(
            window
                .as_ref()
                .is_some_and(|(_, window)| !window.contains(&place)),
        ),
        (Fate::Deleted, false) => Cell::new(Face::Blank).marked(Mark::Damaged),
        (Fate::Deleted, true) => plain(lab, column).marked(Mark::Repaired),
        (Fate::Inserted(_), false) => plain(lab, column).marked(Mark::Damaged),
        (Fate::Inserted(_), true) => Cell::new(Face::Blank).marked(Mark::Repaired),
    };
    places(moment.run).map(cell).collect()
}

/// A + under each gap of the grid just drawn.
fn gaps(board: &mut Board) {
    let Some(grid) = board.scene.grid(RECEIVED) else {
        return;
    };
    let (frame, width, count) = (grid.frame, grid.pitch()[0], grid.cols);
    for gap in 0..=count {
        let [x, y] = [frame.x + gap as f32 * width, frame.bottom() + 8.0];
        let side = width.min(16.0);
        board.scene.shapes.extend([
            Shape::text([x, y], "+", 13.0, Align::Centre).filled(Paint::Accent),
            Shape {
                target: Some(Target::new(GAPS, 0, gap)),
                ..Shape::rect(Rect::new(x - side / 2.0, y - 7.0, side, 15.0), 4.0)
            },
        ]);
    }
    board.move_to(frame.bottom() + 36.0);
}

/// The parts to scale under their names, with the damage and the window that is being read.
fn map(board: &mut Board, moment: Moment) {
    const WINDOW_KEY: u32 = 1;
    let (lab, room) = (moment.lab, board.room);
    let shapes = &mut board.scene.shapes;
    let [mut x, mut y] = [room.x + 1.0, room.y + 7.0];
    for (index, part) in lab.parts.iter().enumerate() {
        let text = format!("{} ({})", part.name, part.range.len());
        let name =
            |x: f32, y| Shape::text([x + 14.0, y], &text, 12.0, Align::Left).filled(Paint::Ink);
        if name(x, y).bounds().right() > room.right() {
            [x, y] = [room.x + 1.0, y + 16.0];
        }
        shapes.push(
            Shape::rect(Rect::new(x, y - 5.0, 10.0, 10.0), 2.0)
                .filled(Paint::Vivid(hue(index) as u32)),
        );
        shapes.push(name(x, y));
        x = name(x, y).bounds().right() + 10.0;
    }

    let columns = &moment.run.alignment.columns;
    let scale = room.width / columns.len() as f32;
    let span = |from: usize, to: usize| {
        Rect::new(
            room.x + from as f32 * scale,
            y + 12.0,
            (to - from) as f32 * scale,
            9.0,
        )
    };
    let column_of = |position| columns.partition_point(|column| column.before < position);
    for (index, part) in lab.parts.iter().enumerate() {
        shapes.push(
            Shape::rect(
                span(column_of(part.range.start), column_of(part.range.end)),
                0.0,
            )
            .filled(Paint::Vivid(hue(index) as u32)),
        );
    }
    let edited = columns
        .iter()
        .enumerate()
        .filter(|(_, column)| column.fate != Fate::Kept);
    shapes.extend(
        edited
            .map(|(at, _)| Shape::rect(span(at, at + 1).at_least(3.0), 0.0).filled(Paint::Damage)),
    );
    if let Some((_, window)) = moment.window().filter(|_| !moment.is_last) {
        let [from, to] = [window.start, window.end].map(|end| {
            places(moment.run)
                .take_while(|&(place, _)| place < end)
                .count()
        });
        let frame = Shape::rect(span(from, to).inset(-2.5), 3.0).stroked(Paint::Ink, 1.8);
        shapes.push(Shape {
            key: Some(WINDOW_KEY),
            ..frame
        });
    }
    board.move_to(y + 23.0);
}

pub fn explain(lab: &SequenceLab, run: &Run, at: Target) -> Option<Pointing> {
    let unit = lab.unit();
    if at.figure == GAPS {
        return Some(Pointing {
            text: format!("A gap: click to insert a {unit} here."),
            ..Pointing::default()
        });
    }
    let other = match at.figure {
        SENT => RECEIVED,
        RECEIVED => SENT,
        _ => return None,
    };
    let (place, column) = places(run).nth(at.col as usize)?;
    let position = column.before + 1;
    let role = match (lab.settings().kind, is_redundant(lab, column.before)) {
        (Kind::Vt, true) => "a check bit".to_owned(),
        (Kind::Vt, false) => "a message bit".to_owned(),
        _ => format!(
            "in the {}",
            lab.parts[lab.part_at(column.before.min(lab.sent.len() - 1))].name
        ),
    };
    let text = match column.fate {
        Fate::Kept => format!(
            "Sent as {unit} {position}, {role}; it arrives as {unit} {}.",
            place + 1
        ),
        Fate::Deleted => format!(
            "Sent as {unit} {position}, {role}, and deleted. The decoder sees no hole here."
        ),
        Fate::Inserted(_) => format!("Never sent; it arrives as {unit} {}.", place + 1),
    };
    Some(Pointing {
        text,
        related: vec![(
            Target {
                figure: other,
                ..at
            },
            Paint::Accent,
        )],
    })
}
