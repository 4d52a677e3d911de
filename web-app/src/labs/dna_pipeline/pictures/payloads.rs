//! The outer code's table: a row for each slot, on the way in and on the way out.

use codes_core::pipeline::outer::{HEADER_BYTES, PAYLOAD_BYTES};

use super::super::moment::{Moment, Stage};
use super::{PAYLOADS, POOL};
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape, Target};

pub fn draw(moment: Moment, scene: &mut Scene, room: Rect) {
    let (page, stage) = (moment.page(), moment.stage);
    let cells = page
        .clone()
        .flat_map(|slot| (0..PAYLOAD_BYTES).map(move |col| cell(moment, slot, col)));
    let title = format!("The payloads{}", moment.page_note());
    let area = room.trimmed(Grid::header_width(page.end), Grid::TITLE_HEIGHT, 0.0, 0.0);
    let pitch = [
        area.width / PAYLOAD_BYTES as f32,
        (area.height / page.len() as f32).min(40.0).floor(),
    ];
    let mut grid =
        Grid::new(PAYLOADS, title, PAYLOAD_BYTES, cells.collect()).placed([area.x, area.y], pitch);
    grid.row_labels = slot_labels(moment);
    if matches!(stage, Stage::Parity | Stage::Refill) {
        let codeword = Rect::new(6.0, 0.0, 2.0, page.len() as f32);
        grid.overlays
            .push(Shape::rect(codeword, 4.0).stroked(Paint::Accent, 2.5));
        scene.legend.push("Outlined: one codeword".to_owned());
    }
    if stage == Stage::Slots {
        let sound = page.clone().filter(|&slot| moment.mark(slot) == Mark::None);
        let flights = sound.flat_map(|slot| {
            let row = slot - page.start;
            (0..PAYLOAD_BYTES)
                .map(move |col| [Target::new(POOL, 0, slot), Target::new(PAYLOADS, row, col)])
        });
        scene.flights.extend(flights);
    }
    scene.add(grid);
}

/// The number of each slot on show, the followed one standing out.
pub fn slot_labels(moment: Moment) -> Vec<Label> {
    let paint = |slot| {
        if slot == moment.slot {
            Paint::Accent
        } else {
            Paint::Soft
        }
    };
    moment
        .page()
        .map(|slot| Label::new(slot, paint(slot)))
        .collect()
}

fn cell(
    Moment {
        lab, run, stage, ..
    }: Moment,
    slot: usize,
    col: usize,
) -> Cell {
    let is_parity = slot >= lab.data_slots();
    let sent = lab.payloads[slot][col];
    let received = run.received(lab, slot).map(|payload| payload[col]);
    let restored = run
        .restored
        .as_ref()
        .and_then(|payloads| Some(payloads.get(slot)?[col]));
    let (now, mark) = match stage {
        Stage::Cut if is_parity => return Cell::new(Face::Pending),
        Stage::Cut | Stage::Parity => (Some(sent), Mark::None),
        _ => {
            let now = restored.filter(|_| stage > Stage::Slots).or(received);
            (now, Mark::of(sent, received, now))
        }
    };
    let is_header = slot == 0 && col < HEADER_BYTES;
    let face = if is_parity || is_header {
        Face::Hex
    } else {
        Face::of_text
    };
    let cell = Cell::new(now.map_or(Face::Blank, face));
    if is_header { cell } else { cell.in_class(slot) }
        .marked(mark)
        .striped_if(is_parity)
        .focused_if(is_header && matches!(stage, Stage::Cut | Stage::File))
        .faint_if(is_parity && stage == Stage::File)
}
