//! The pool of strands, and beside it a picture of each stage.

mod ballot;
mod molecules;
mod payloads;
mod pool;
mod stacks;
mod strand;

pub use ballot::Ballot;
pub use strand::FIELDS;

use codes_core::pipeline::alignment::GAP;
use codes_core::pipeline::{Base, bases};

use super::moment::{Moment, Stage};
use crate::scene::{Align, Cell, Face, Grid, Paint, Rect, Scene, Shape, Viewport};

pub const POOL: u8 = 0;
pub const PAYLOADS: u8 = 1;
/// One strand's bytes before the mask and after it, its bases under them, and its bases in a line.
pub const PLAIN: u8 = 2;
pub const MASKED: u8 = 3;
pub const BASES: u8 = 4;
pub const RIBBON: u8 = 5;
pub const MOLECULES: u8 = 6;
/// Reads as dots.
pub const STACKS: u8 = 7;
pub const READS: u8 = 8;
/// An aligned pile, whole and in part.
pub const STACK: u8 = 9;
pub const CLOSE_UP: u8 = 10;

const POOL_WIDTH: f32 = 176.0;
const NARROW_POOL_HEIGHT: f32 = 164.0;
const BASE_COLOURS: &str = "A green, C blue, G yellow, T violet";

pub fn draw(moment: Moment, viewport: Viewport) -> Scene {
    let (mut scene, inner) = (Scene::new(viewport), viewport.inner());
    let (pool_room, room) = if viewport.is_narrow() {
        let below = Rect {
            y: inner.y + NARROW_POOL_HEIGHT + 8.0,
            height: 350.0,
            ..inner
        };
        (
            Rect {
                height: NARROW_POOL_HEIGHT,
                ..inner
            },
            below,
        )
    } else {
        (
            Rect {
                width: POOL_WIDTH,
                ..inner
            },
            inner.trimmed(POOL_WIDTH + 24.0, 0.0, 0.0, 4.0),
        )
    };
    scene.height = scene.height.max(room.bottom() + 4.0);
    let picture = match moment.stage {
        Stage::Cut | Stage::Parity | Stage::Slots | Stage::Refill | Stage::File => payloads::draw,
        Stage::Strand => strand::written,
        Stage::Synthesis | Stage::Loss => molecules::made,
        Stage::Copies | Stage::Piles => stacks::sorted,
        Stage::Reads => stacks::jumbled,
        Stage::Align | Stage::Vote => ballot::draw,
        Stage::Check => strand::checked,
    };
    picture(moment, &mut scene, room);
    pool::draw(moment, &mut scene, pool_room);
    scene.legend.push("Striped: parity".to_owned());
    scene.explain_marks();
    scene
}

/// None of the four colours is near the red of damage.
pub fn base_cell(base: Base) -> Cell {
    let cell = Cell::new(Face::Letter(if base == GAP {
        b'-'
    } else {
        bases::letter(base)
    }));
    [2, 0, 4, 3]
        .get(usize::from(base))
        .map_or(cell, |&class| cell.in_class(class))
}

/// Rows of any lengths as a grid.
pub fn ragged(id: u8, title: String, rows: Vec<Vec<Cell>>) -> Grid {
    let cols = rows.iter().map(Vec::len).max().unwrap_or(1);
    let padded = |mut row: Vec<Cell>| {
        row.resize(cols, Cell::default());
        row
    };
    Grid::new(id, title, cols, rows.into_iter().flat_map(padded).collect())
}

/// Stands in for a picture of reads when the followed strand has none.
fn no_reads(moment: Moment, scene: &mut Scene, room: Rect) {
    let text = format!("No reads of strand {}", moment.slot);
    let [x, y] = room.centre();
    scene.shapes.push(
        Shape::rect(room.inset(8.0), 10.0)
            .stroked(Paint::Damage, 1.5)
            .dashed(),
    );
    scene.shapes.push(
        Shape::text([x, y], &text, 17.0, Align::Centre)
            .bold()
            .filled(Paint::Damage),
    );
    scene.description.push_str(&(text + ". "));
}
