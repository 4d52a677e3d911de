//! Whole sequences, one to a row: the molecules in the tube, and one strand's reads.

use codes_core::pipeline::{Base, Slip};

use super::super::moment::Moment;
use super::payloads::slot_labels;
use super::{BASE_COLOURS, MOLECULES, READS, base_cell, no_reads, ragged};
use crate::lab::prose::count;
use crate::scene::{Cell, Grid, Label, Mark, Paint, Rect, Scene};

const NOTE_WIDTH: f32 = 62.0;
const MOST_READS: usize = 10;

pub fn made(moment: Moment, scene: &mut Scene, room: Rect) {
    let row = |slot: usize| {
        let (bases, slips) = match moment.run.pool.fates.get(slot) {
            Some(fate) => (&fate.molecule, &fate.slips[..]),
            None => (&moment.lab.strands[slot], &[][..]),
        };
        let is_lost = moment.mark(slot) == Mark::Erased;
        let note = match slips.len() {
            _ if is_lost => "lost".to_owned(),
            0 => String::new(),
            errors => count(errors, "error"),
        };
        let cells = cells(bases, slips)
            .into_iter()
            .map(|cell| cell.faint_if(is_lost));
        (cells.collect(), Label::new(note, Paint::Damage))
    };
    let (rows, row_notes) = moment.page().map(row).unzip();
    let grid = ragged(
        MOLECULES,
        format!("The molecules{}", moment.page_note()),
        rows,
    );
    add(
        scene,
        Grid {
            row_labels: slot_labels(moment),
            row_notes,
            ..grid
        },
        room,
    );
}

pub fn reads(moment: Moment, scene: &mut Scene, room: Rect) {
    let (run, own) = (moment.run, &moment.run.reads_of[moment.slot]);
    if own.is_empty() {
        return no_reads(moment, scene, room);
    }
    let row = |&read: &usize| {
        let known = run.pool.reads.get(read);
        let side = if known.is_some_and(|read| read.is_reversed) {
            "reversed"
        } else {
            ""
        };
        let slips = known.map_or(&[][..], |read| &read.slips);
        (
            cells(&run.decoder.reads()[read], slips),
            Label::new(side, Paint::Soft),
        )
    };
    let (rows, row_notes): (Vec<_>, _) = own.iter().take(MOST_READS).map(row).unzip();
    let title = format!(
        "{} of strand {}",
        some_of(rows.len(), own.len()),
        moment.slot
    );
    let row_labels = Label::all(own.iter().take(MOST_READS));
    add(
        scene,
        Grid {
            row_labels,
            row_notes,
            ..ragged(READS, title, rows)
        },
        room,
    );
}

/// `7 reads`, or `10 of 14 reads`.
pub fn some_of(shown: usize, reads: usize) -> String {
    let part = if shown < reads {
        format!("{shown} of ")
    } else {
        String::new()
    };
    part + &count(reads, "read")
}

/// A deletion marks the base after it.
fn cells(bases: &[Base], slips: &[Slip]) -> Vec<Cell> {
    let mut cells: Vec<Cell> = bases.iter().copied().map(base_cell).collect();
    for &(Slip::Substituted(at) | Slip::Deleted(at) | Slip::Inserted(at)) in slips {
        if let Some(cell) = cells.get_mut(at.min(bases.len().saturating_sub(1))) {
            cell.mark = Mark::Damaged;
        }
    }
    cells
}

fn add(scene: &mut Scene, grid: Grid, room: Rect) {
    let widest = grid
        .row_labels
        .iter()
        .map(|label| label.text.len())
        .max()
        .unwrap_or(1);
    let area = room.trimmed(
        9.0 + 7.0 * widest as f32,
        Grid::TITLE_HEIGHT,
        NOTE_WIDTH,
        0.0,
    );
    let pitch = [
        area.width / grid.cols as f32,
        (area.height / grid.rows as f32).min(40.0).floor(),
    ];
    scene.add(grid.placed([area.x, area.y], pitch));
    scene.legend.push(BASE_COLOURS.to_owned());
}
