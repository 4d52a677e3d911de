//! Every strand as a tile, over the erased slots set against the parities.

use super::super::moment::Moment;
use super::POOL;
use crate::lab::prose::grouped;
use crate::scene::{Align, Cell, Face, Grid, Mark, Paint, Rect, Scene, Shape};

const GAUGE_HEIGHT: f32 = 50.0;

pub fn draw(moment: Moment, scene: &mut Scene, room: Rect) {
    let (lab, slots) = (moment.lab, moment.lab.slots());
    let tile = |slot: usize| {
        Cell::new(Face::Number(slot as u16))
            .in_class(slot)
            .marked(moment.mark(slot))
            .striped_if(slot >= lab.data_slots())
            .focused_if(slot == moment.slot)
    };
    let tiles: Vec<Cell> = (0..slots).map(tile).collect();
    let erased = tiles
        .iter()
        .filter(|tile| matches!(tile.mark, Mark::Erased | Mark::Repaired))
        .count();

    let area = room.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, GAUGE_HEIGHT);
    let pitch = |cols: &usize| Grid::pitch_in(area, slots.div_ceil(*cols), *cols);
    let cols = (3..=slots.min(128))
        .max_by(|a, b| pitch(a).total_cmp(&pitch(b)))
        .unwrap_or(3);
    let grid = Grid {
        wraps: true,
        ..Grid::new(POOL, "The strands", cols, tiles).fitted(area, 58.0)
    };
    let top = grid.frame.bottom();
    scene.add(grid);
    gauge(
        scene,
        Rect {
            y: top,
            height: GAUGE_HEIGHT,
            ..room
        },
        erased,
        lab.parities(),
    );
}

fn gauge(scene: &mut Scene, room: Rect, erased: usize, parities: usize) {
    let paint = if erased <= parities {
        Paint::Mend
    } else {
        Paint::Damage
    };
    let tally = format!("{} of {}", grouped(erased), grouped(parities));
    let track = Rect::new(room.x + 1.0, room.y + 31.0, room.width - 3.0, 11.0);
    let up_to = |slots: usize| Rect {
        width: track.width * slots as f32 / erased.max(parities) as f32,
        ..track
    };
    let limit = up_to(parities).right();
    scene.shapes.extend([
        Shape::heading([track.x, room.y + 18.0], "Parities needed"),
        Shape::text([track.right(), room.y + 18.0], &tally, 12.5, Align::Right)
            .bold()
            .filled(paint),
        Shape::rect(track, 3.0).filled(Paint::Neutral),
        Shape {
            key: Some(u32::MAX),
            ..Shape::rect(up_to(erased), 3.0).filled(paint)
        },
        Shape::path([[limit, track.y - 3.0], [limit, track.bottom() + 3.0]])
            .stroked(Paint::Ink, 2.0),
    ]);
    scene
        .description
        .push_str(&["Parities needed so far: ", &tally, ". "].concat());
}
