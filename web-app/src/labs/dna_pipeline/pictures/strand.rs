//! One strand in full: from bytes to bases as it is written, and back again as it is checked.

use std::ops::Range;

use codes_core::pipeline::alignment::{GAP, Stack};
use codes_core::pipeline::bases::reverse_complement;
use codes_core::pipeline::strand::{self, BYTES, CHECKSUM, COUNT, Content, PAYLOAD, SLOT};
use codes_core::pipeline::{Base, Consensus};

use super::super::moment::Moment;
use super::{BASES, MASKED, PLAIN, POOL, RIBBON, base_cell, no_reads};
use crate::scene::{Align, Cell, Face, Grid, Mark, Paint, Rect, Scene, Shape, Target};

/// Each field's bytes, its label and its name in a sentence.
pub const FIELDS: [(Range<usize>, &str, &str); 4] = [
    (SLOT, "slot", "slot number"),
    (COUNT, "k", "count of data payloads"),
    (PAYLOAD, "payload", "payload"),
    (CHECKSUM, "checksum", "checksum"),
];

/// The shares of the height that a row of bytes, a row of bases and a gap for a title take.
const BYTE_ROW: f32 = 0.1;
const BASE_ROW: f32 = 0.085;
const TITLE: f32 = 0.085;

pub fn written(moment: Moment, scene: &mut Scene, room: Rect) {
    let (lab, slot) = (moment.lab, moment.slot);
    let content = Content {
        slot,
        count: lab.data_slots(),
        payload: lab.payloads[slot],
    };
    let base = |(at, &base): (usize, &Base)| {
        let is_spoilt = moment.run.meddling.spoilt.contains(&[slot, at]);
        base_cell(base).marked(if is_spoilt { Mark::Damaged } else { Mark::None })
    };
    let bases: Vec<Cell> = lab.strands[slot].iter().enumerate().map(base).collect();

    let mut column = Column { room, y: room.y };
    let plain = column.place(
        plain(moment, &content, format!("What strand {slot} says")),
        BYTE_ROW,
    );
    column.label_fields(scene);
    let masked = column.place(
        masked(&lab.strands[slot], "Masked, with its checksum"),
        BYTE_ROW,
    );
    scene.add(column.place(in_columns("Four bases for each byte", &bases), BASE_ROW));
    scene.add(plain);
    scene.add(masked);
    scene.add(column.place(Grid::new(RIBBON, "The strand", bases.len(), bases), 0.07));
    let flight = |at: usize| {
        [
            Target::new(POOL, 0, slot),
            Target::new(BASES, at % 4, at / 4),
        ]
    };
    scene.flights.extend((0..strand::LENGTH).map(flight));
}

pub fn checked(moment: Moment, scene: &mut Scene, room: Rect) {
    let Some(consensus) = moment.pile().and_then(|(_, pile)| pile.consensus.as_ref()) else {
        return no_reads(moment, scene, room);
    };
    let (voted, cells) = against(&moment.lab.strands[moment.slot], consensus);
    let mut column = Column { room, y: room.y };
    scene.add(column.place(in_columns("The result of the vote", &cells), BASE_ROW));
    let accepted = consensus.content.map(|content| content.to_bases());
    let title = if consensus.mend.is_some() {
        "Its bytes, once mended"
    } else {
        "Its bytes"
    };
    let bases = accepted.as_ref().unwrap_or(&voted);
    scene.add(column.place(masked(bases, title), BYTE_ROW));
    column.label_fields(scene);
    let title = "Without the mask".to_owned();
    let pending = Grid::new(PLAIN, &title, BYTES, vec![Cell::new(Face::Pending); BYTES]);
    let said = consensus
        .content
        .map_or(pending, |content| plain(moment, &content, title));
    scene.add(column.place(said, BYTE_ROW));

    let paint = if accepted.is_some() {
        Paint::Mend
    } else {
        Paint::Damage
    };
    let verdict = match strand::to_bytes(bases) {
        None if bases.len() == strand::LENGTH => "✕ Too many bases are unknown".to_owned(),
        None => format!("✕ {} bases, not {}", bases.len(), strand::LENGTH),
        Some(bytes) => {
            let carried = bytes[CHECKSUM]
                .iter()
                .fold(0, |sum, &byte| sum << 8 | u32::from(byte));
            let computed = u32::from_be_bytes(strand::checksum(&bytes));
            let sign = if computed == carried { '=' } else { '≠' };
            format!("computed {computed:08x} {sign} carried {carried:08x}")
        }
    };
    let at = [
        room.centre()[0],
        f32::midpoint(column.y, room.bottom()) + 4.0,
    ];
    scene.shapes.push(
        Shape::text(at, &verdict, (room.width / 24.0).min(19.0), Align::Centre)
            .bold()
            .filled(paint),
    );
    scene.description.push_str(&(verdict + ". "));
}

/// The vote's result the way round that fits the stored strand, and its cells with the errors
/// marked. A missing base marks the one after it.
fn against(stored: &[Base], consensus: &Consensus) -> (Vec<Base>, Vec<Cell>) {
    let marked = |voted: Vec<Base>| {
        let stack = Stack::new(stored, std::slice::from_ref(&voted));
        let (mut cells, mut follows_gap) = (Vec::new(), false);
        for (&base, &right) in stack.rows[0].iter().zip(&stack.draft) {
            if base != GAP {
                let mark = match consensus.content {
                    _ if base == right && !follows_gap => Mark::None,
                    Some(_) => Mark::Repaired,
                    None => Mark::Damaged,
                };
                cells.push(base_cell(base).marked(mark));
            }
            follows_gap = base == GAP;
        }
        (voted, cells)
    };
    let [forward, backward] = [
        consensus.voted.clone(),
        reverse_complement(&consensus.voted),
    ]
    .map(marked);
    let errors =
        |(_, cells): &(_, Vec<Cell>)| cells.iter().filter(|cell| cell.mark != Mark::None).count();
    std::cmp::min_by_key(forward, backward, errors)
}

fn plain(moment: Moment, content: &Content, title: String) -> Grid {
    let numbers = [content.slot, content.count]
        .into_iter()
        .flat_map(|number| (number as u16).to_be_bytes());
    let face = if content.slot < moment.lab.data_slots() {
        Face::of_text
    } else {
        Face::Hex
    };
    let payload = content
        .payload
        .map(|byte| Cell::new(face(byte)).in_class(content.slot));
    let header = numbers.map(|byte| Cell::new(Face::Hex(byte)));
    let cells = header.chain(payload).chain([Cell::new(Face::Pending); 4]);
    Grid::new(PLAIN, title, BYTES, cells.collect())
}

fn masked(bases: &[Base], title: &str) -> Grid {
    let bytes = strand::to_bytes(bases);
    let cell = |at: usize| {
        Cell::new(bytes.map_or(Face::Pending, |bytes| Face::Hex(bytes[at])))
            .focused_if(CHECKSUM.contains(&at))
    };
    Grid::new(MASKED, title, BYTES, (0..BYTES).map(cell).collect())
}

/// Each column holds the four bases of one byte.
fn in_columns(title: &str, bases: &[Cell]) -> Grid {
    let cols = bases.len().div_ceil(4).max(BYTES);
    let cell = |at: usize| {
        bases
            .get(4 * (at % cols) + at / cols)
            .copied()
            .unwrap_or_default()
    };
    Grid::new(BASES, title, cols, (0..4 * cols).map(cell).collect())
}

/// Stacks grids down a room, each as wide as it.
struct Column {
    room: Rect,
    y: f32,
}

impl Column {
    fn place(&mut self, grid: Grid, row_share: f32) -> Grid {
        let is_first = self.y <= self.room.y;
        let top = self.y
            + if is_first {
                Grid::TITLE_HEIGHT
            } else {
                TITLE * self.room.height
            };
        let pitch = [
            self.room.width / grid.cols as f32,
            (row_share * self.room.height).floor(),
        ];
        let grid = grid.placed([self.room.x, top], pitch);
        self.y = grid.frame.bottom();
        grid
    }

    /// Brackets the fields under the last row of bytes.
    fn label_fields(&mut self, scene: &mut Scene) {
        let (y, pitch) = (self.y + 3.0, self.room.width / BYTES as f32);
        for (bytes, label, _) in FIELDS {
            let [left, right] =
                [bytes.start, bytes.end].map(|edge| self.room.x + edge as f32 * pitch);
            let bracket = [
                [left + 2.0, y],
                [left + 2.0, y + 4.0],
                [right - 2.0, y + 4.0],
                [right - 2.0, y],
            ];
            scene
                .shapes
                .push(Shape::path(bracket).stroked(Paint::Soft, 1.0));
            scene.shapes.push(Shape::text(
                [f32::midpoint(left, right), y + 13.0],
                label,
                pitch.clamp(9.5, 11.5),
                Align::Centre,
            ));
        }
        self.y += 16.0;
    }
}
