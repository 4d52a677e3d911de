//! Grids with too many cells to draw: one pixel for each, made once and then only scaled.

use super::brush::{Brush, Image};
use crate::scene::camera::Camera;
use crate::scene::palette::Theme;
use crate::scene::{Cell, Emphasis, Face, Grid, Mark, Paint, Rect, Scene};

/// A cell that matters is drawn at least this wide, or one among a million would vanish.
const LEAST_SPECK: f32 = 2.5;
/// So few must be larger still to be found.
const FEW_SPECKS: usize = 40;
/// More marked cells than this are plain to see as they are.
const MOST_SPECKS: usize = 8000;

/// The images of one scene in one theme.
#[derive(Default)]
pub struct Rasters(Vec<Raster>);

struct Raster {
    id: u8,
    revision: u32,
    image: Image,
    /// The indices of the cells to enlarge, and their colours.
    specks: Vec<(u32, Paint)>,
}

/// A grid's id and image, and the pixels of it that have just changed.
pub type TouchUp<'a> = (u8, &'a Image, &'a [u32]);

impl Rasters {
    /// Moves on to another scene. Touches up the images for which that will do, and drops the rest.
    pub fn follow<'a>(&'a mut self, scene: &'a Scene, theme: Theme) -> Vec<TouchUp<'a>> {
        let mut changed = Vec::new();
        self.0.retain_mut(|raster| {
            let grid = scene.grid(raster.id);
            let indices = grid.and_then(|grid| raster.follow(grid, theme));
            changed.extend(indices);
            indices.is_some()
        });
        let touch_up = |(raster, indices): (&'a Raster, _)| (raster.id, &raster.image, indices);
        self.0.iter().zip(changed).map(touch_up).collect()
    }

    pub fn paint(&mut self, brush: &Brush, grid: &Grid, camera: Camera) {
        let known = self.0.iter().position(|raster| raster.id == grid.id);
        let at = known.unwrap_or_else(|| {
            self.0.push(Raster::of(grid, brush.theme));
            self.0.len() - 1
        });
        let Raster { image, specks, .. } = &self.0[at];
        let corners = [[0.0, 0.0], [grid.cols as f32, grid.rows as f32]]
            .map(|corner| camera.place(grid, corner));
        brush.image(grid.id, image, Rect::around(&corners));
        if specks.len() > MOST_SPECKS {
            return;
        }

        let [rows, cols] = camera.visible(grid);
        let least = LEAST_SPECK * if specks.len() <= FEW_SPECKS { 2.4 } else { 1.0 };
        // An edge in the card's colour sets specks off from any picture.
        for (edge, inset) in [(Some(Paint::Card), -0.9), (None, 0.0)] {
            for &(index, paint) in specks {
                let [row, col] = [index / grid.cols as u32, index % grid.cols as u32];
                let slot = [row as i32, col as i32];
                if rows.contains(&slot[0]) && cols.contains(&slot[1]) {
                    let rect = camera.rect_of(grid, slot).at_least(least);
                    brush.trace_rect(rect.inset(inset), 0.0);
                    brush.fill(edge.unwrap_or(paint));
                }
            }
        }
    }
}

impl Raster {
    fn of(grid: &Grid, theme: Theme) -> Self {
        let mut raster = Self {
            id: grid.id,
            revision: grid.revision.number,
            image: Image {
                width: grid.cols,
                height: grid.rows,
                rgba: vec![0; 4 * grid.cells.len()],
            },
            specks: Vec::new(),
        };
        for index in 0..grid.cells.len() {
            raster.colour(grid, index, theme);
        }
        raster
    }

    /// The pixels that it has coloured again; `None` if `grid` does not follow from its own revision.
    fn follow<'a>(&mut self, grid: &'a Grid, theme: Theme) -> Option<&'a [u32]> {
        let (base, changed) = grid.revision.changes.as_ref()?;
        if (*base, grid.cols) != (self.revision, self.image.width) {
            return None;
        }
        self.revision = grid.revision.number;
        self.specks
            .retain(|(index, _)| changed.binary_search(index).is_err());
        for &index in changed {
            self.colour(grid, index as usize, theme);
        }
        Some(changed)
    }

    fn colour(&mut self, grid: &Grid, index: usize, theme: Theme) {
        let mut cell = grid.cells[index];
        // A repaired picture should look whole again.
        if cell.mark == Mark::Repaired && matches!(cell.face, Face::Pixel(_)) {
            cell.mark = Mark::None;
        }
        let is_on_stripe = || {
            let width = (grid.rows.max(grid.cols) / 90).max(1);
            ((index / grid.cols + index % grid.cols) / width).is_multiple_of(2)
        };
        let [red, green, blue] = if cell.is_check && cell.mark == Mark::None && is_on_stripe() {
            theme.rgb(cell.class().map_or(Paint::Rule, Paint::Vivid))
        } else {
            cell.colour(theme)
        };
        self.image.rgba.as_chunks_mut().0[index] = [red, green, blue, opacity(cell)];
        if let Some(paint) = speck(cell) {
            self.specks.push((index as u32, paint));
        }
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
