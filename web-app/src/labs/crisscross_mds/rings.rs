//! The parities of the diagonals: two rings of beads, or a table when there are many.

use std::f32::consts::TAU;

use codes_core::crisscross::Ring;

use crate::figures::lines;
use crate::scene::{Align, Cell, Face, Grid, Label, Paint, Rect, Scene, Shape, Target};

/// Its targets are (the slope's index, the diagonal's number).
pub const RINGS: u8 = 1;

/// Larger rings have beads too small to read.
pub const MOST_BEADS: usize = 31;

/// The class whose colour a slope has. The first few avoid the colours of damage and repair.
pub fn class_of(slope_index: usize) -> u32 {
    [0, 4, 3, 5]
        .get(slope_index)
        .copied()
        .unwrap_or(slope_index as u32 + 4)
}

/// The diagonal of the first slope that stands for all when they are added up: an odd one, if any is.
pub fn example(rings: &[Ring]) -> usize {
    rings[0].bits().ones().next().unwrap_or(0)
}

/// Two rings, the inner one for slope 1.
pub struct Wheel<'a> {
    pub rings: &'a [Ring],
    pub slopes: &'a [usize],
    /// The places by which the inner ring is turned.
    pub turn: usize,
    /// The outer ring shows diagonal `stride`·i at place i.
    pub stride: usize,
    /// Whether the rings are being compared, bead by bead.
    pub compares: bool,
    pub caption: [String; 2],
    /// The bead that this step is about: its ring and its diagonal.
    pub focus: Option<[usize; 2]>,
}

impl Wheel<'_> {
    pub fn draw(&self, scene: &mut Scene, room: Rect) {
        let p = self.rings[0].bits().len();
        scene.shapes.push(Shape::heading(
            [room.x, room.y + 12.0],
            "The parity of each diagonal",
        ));
        let room = room.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0);
        let ([x, y], reach) = (room.centre(), room.width.min(room.height) / 2.0 - 14.0);
        let bead = (reach * 2.1 / p as f32).min(reach / 8.5);
        let radii = [reach - 3.9 * bead, reach - bead];
        let place = |at: usize, radius: f32| {
            let (sine, cosine) = (TAU * at as f32 / p as f32).sin_cos();
            [x + radius * sine, y - radius * cosine]
        };
        let shapes = &mut scene.shapes;
        for (index, radius) in radii.into_iter().enumerate() {
            let paint = Paint::Deep(class_of(index));
            shapes.push(Shape::circle([x, y], radius).stroked(Paint::Vivid(class_of(index)), 2.0));
            let name = format!(
                "{}: slope {}",
                ["Inner", "Outer"][index],
                self.slopes[index]
            );
            let at = [room.x, room.bottom() - 24.0 + 16.0 * index as f32];
            shapes.push(
                Shape::text(at, name, 11.5, Align::Left)
                    .filled(paint)
                    .bold(),
            );
        }
        for at in 0..p {
            let bits = [0, 1].map(|index| self.rings[index].bits().get(at));
            if self.compares {
                let spoke = Shape::path(radii.map(|radius| place(at, radius)));
                shapes.push(if bits[0] == bits[1] {
                    spoke.stroked(Paint::Mend, 5.0)
                } else {
                    spoke.stroked(Paint::Damage, 1.5).dashed()
                });
            }
            let diagonals = [(at + p - self.turn) % p, at * self.stride % p];
            let labels = [radii[0] - bead - 8.0, reach + 8.0];
            for index in 0..2 {
                let (centre, diagonal) = (place(at, radii[index]), diagonals[index]);
                let parts = self.bead([index, diagonal], bits[index], centre, bead);
                let label = Shape::text(
                    place(at, labels[index]),
                    diagonal.to_string(),
                    10.0,
                    Align::Centre,
                );
                for (part, mut shape) in parts.into_iter().chain([label]).enumerate() {
                    shape.key = Some((6 * diagonal + 3 * index + part) as u32);
                    shapes.push(shape);
                }
            }
        }
        let [question, answer] = &self.caption;
        shapes.push(
            Shape::text([x, y - 9.0], question, 15.0, Align::Centre)
                .filled(Paint::Ink)
                .bold(),
        );
        shapes.push(Shape::text([x, y + 10.0], answer, 12.0, Align::Centre));
        scene.height = scene.height.max(room.bottom());
        scene.description = format!(
            "Two rings of parities, {} inside and {} outside. {question} {answer}.",
            self.rings[0].bits(),
            self.rings[1].bits()
        );
    }

    fn bead(
        &self,
        id @ [index, diagonal]: [usize; 2],
        bit: bool,
        centre: [f32; 2],
        radius: f32,
    ) -> [Shape; 2] {
        let deep = Paint::Deep(class_of(index));
        let (fill, ink) = if bit {
            (deep, Paint::Card)
        } else {
            (Paint::Card, deep)
        };
        let (rim, width) = if self.focus == Some(id) {
            (Paint::Ink, 4.0)
        } else {
            (deep, 1.5)
        };
        let mut disc = Shape::circle(centre, radius)
            .filled(fill)
            .stroked(rim, width);
        disc.target = Some(Target::new(RINGS, index, diagonal));
        let digit = Shape::text(
            centre,
            u8::from(bit).to_string(),
            (1.1 * radius).min(16.0),
            Align::Centre,
        );
        [disc, digit.filled(ink).bold()]
    }
}

/// The rings cut open, one to a row, at the top of `room`.
pub fn table(rings: &[Ring], slopes: &[usize], room: Rect) -> Grid {
    let p = rings[0].bits().len();
    let cell = |[index, at]: [usize; 2]| {
        Cell::new(Face::Bit(rings[index].bits().get(at))).in_class(class_of(index) as usize)
    };
    let mut grid = lines::grid(
        RINGS,
        "The parity of each diagonal, by slope",
        [rings.len(), p],
        &cell,
    );
    grid.row_labels = Label::all(slopes);
    grid.col_labels = Label::all(0..p);
    let room = lines::inside_headers(room, p);
    let width = Grid::pitch_in(room, 1, p).min(30.0);
    grid.placed(
        [room.x, room.y],
        [width, (room.height / rings.len() as f32).min(26.0)],
    )
}
