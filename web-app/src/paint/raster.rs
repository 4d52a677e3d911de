//! Grids with too many cells to draw: one pixel for each, made once and then only scaled.

use std::collections::HashMap;

use super::brush::{Brush, Image};
use crate::scene::camera::Camera;
use crate::scene::palette::Theme;
use crate::scene::{Cell, Emphasis, Face, Grid, Mark, Paint, Rect};

/// A cell that matters is drawn at least this wide, or one among a million would vanish.
const LEAST_SPECK: f32 = 2.5;
/// More marked cells than this are plain to see as they are.
const MOST_SPECKS: usize = 8000;

/// The images of one scene in one theme, by grid.
#[derive(Default)]
pub struct Rasters(HashMap<u8, Raster>);

struct Raster {
    image: Image,
    /// The slots of the cells to enlarge, and their colours.
    specks: Vec<([i32; 2], Paint)>,
}

impl Rasters {
    pub fn paint(&mut self, brush: &Brush, grid: &Grid, camera: Camera) {
        let raster = self
            .0
            .entry(grid.id)
            .or_insert_with(|| Raster::of(grid, brush.theme));
        let corners = [[0.0, 0.0], [grid.cols as f32, grid.rows as f32]]
            .map(|corner| camera.place(grid, corner));
        brush.image(grid.id, &raster.image, Rect::around(&corners));

        // An edge in the card's colour sets specks off from any picture.
        let edges = raster
            .specks
            .iter()
            .map(|&(slot, _)| (slot, Paint::Card, -0.9));
        let specks = raster
            .specks
            .iter()
            .map(|&(slot, paint)| (slot, paint, 0.0));
        for (slot, paint, inset) in edges.chain(specks) {
            brush.trace_rect(
                camera
                    .rect_of(grid, slot)
                    .at_least(LEAST_SPECK)
                    .inset(inset),
                0.0,
            );
            brush.fill(paint);
        }
    }
}

impl Raster {
    fn of(grid: &Grid, theme: Theme) -> Self {
        let stripe_width = (grid.rows.max(grid.cols) / 90).max(1);
        let mut rgba = Vec::with_capacity(4 * grid.cells.len());
        let mut specks = Vec::new();
        for (row, cells) in grid.cells.chunks(grid.cols).enumerate() {
            for (col, &cell) in cells.iter().enumerate() {
                // A repaired picture should look whole again.
                let is_healed = cell.mark == Mark::Repaired && matches!(cell.face, Face::Pixel(_));
                let cell = if is_healed {
                    cell.marked(Mark::None)
                } else {
                    cell
                };
                let is_stripe = cell.is_check
                    && cell.mark == Mark::None
                    && ((row + col) / stripe_width).is_multiple_of(2);
                let [red, green, blue] = if is_stripe {
                    theme.rgb(cell.class().map_or(Paint::Rule, Paint::Vivid))
                } else {
                    cell.colour(theme)
                };
                rgba.extend([red, green, blue, opacity(cell)]);
                specks.extend(speck(cell).map(|paint| ([row as i32, col as i32], paint)));
            }
        }
        if specks.len() > MOST_SPECKS {
            specks.clear();
        }
        let image = Image {
            width: grid.cols,
            height: grid.rows,
            rgba,
        };
        Self { image, specks }
    }
}

fn opacity(cell: Cell) -> u8 {
    match (cell.face, cell.emphasis) {
        (Face::Absent, _) => 0,
        (Face::Pending, _) | (_, Emphasis::Faint) => 60,
        _ => 255,
    }
}

fn speck(cell: Cell) -> Option<Paint> {
    cell.mark
        .paint()
        .or((cell.emphasis == Emphasis::Focus).then_some(Paint::Accent))
}
