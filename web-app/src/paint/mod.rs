//! A scene on any surface.

mod brush;
mod cells;
mod raster;
mod shapes;

pub use brush::{Brush, Font, Image, Ink, Outline, Pen, Surface};
pub use raster::{Rasters, TouchUp};

use std::collections::HashSet;

use crate::scene::camera::{Camera, Cameras};
use crate::scene::{Align, Cell, Face, Grid, Label, Paint, Rect, Scene, Shape, Target};

/// A grid of more cells is drawn as an image, until so few are in sight that panning stays smooth.
const MOST_DRAWN_CELLS: usize = 6000;
const MOST_DRAWN_IN_PART: usize = 1200;
/// The share of a transition over which the flights set off, one after another.
const STAGGER: f32 = 0.45;

/// A change of step that is under way.
#[derive(Clone, Copy)]
pub struct Transition<'a> {
    pub from: &'a Scene,
    /// From 0 to 1.
    pub progress: f32,
    pub has_flights: bool,
}

pub struct Painter<'a, 'b> {
    pub brush: &'a Brush<'b>,
    pub scene: &'a Scene,
    pub cameras: &'a Cameras,
    pub transition: Option<Transition<'a>>,
}

impl Painter<'_, '_> {
    pub fn paint(&self, rasters: &mut Rasters) {
        let flights = self.flights();
        let awaited: HashSet<Target> = flights.iter().map(|&(target, ..)| target).collect();
        for grid in &self.scene.grids {
            if self.brush.shows(grid.frame.inset(-Grid::REACH)) {
                self.grid(grid, &awaited, rasters);
            }
            self.labels(grid, self.cameras.of(grid));
        }
        for shape in &self.scene.shapes {
            shapes::paint(self.brush, &self.glided(shape));
        }
        let flying: Vec<(Rect, Cell)> = flights
            .iter()
            .map(|&(_, rect, cell)| (rect, cell))
            .collect();
        cells::paint(self.brush, &flying, false);
    }

    /// Draws round a target, within its grid, and never too small to see.
    pub fn outline(&self, target: Target, style: impl Fn(Shape) -> Shape, least_side: f32) {
        let Some(rect) = self.scene.rect_of(self.cameras, target) else {
            return;
        };
        let grid = self
            .scene
            .grid(target.figure)
            .filter(|grid| grid.cell(target).is_some());
        let paint = || {
            shapes::paint(
                self.brush,
                &style(Shape::rect(rect.at_least(least_side), 4.0)),
            );
        };
        match grid.map(|grid| grid.frame) {
            Some(frame) if !frame.contains(rect.centre()) => {}
            // At the edge of a zoomed grid, half of a large cell lies outside.
            Some(frame) if rect.width.max(rect.height) > Grid::REACH => {
                self.brush.clipped(frame.inset(-Grid::REACH), paint);
            }
            _ => paint(),
        }
    }

    fn grid(&self, grid: &Grid, awaited: &HashSet<Target>, rasters: &mut Rasters) {
        let camera = self.cameras.of(grid);
        let [rows, cols] = camera.visible(grid);
        let clip = if camera.is_zoomed() {
            grid.frame
        } else {
            grid.frame.inset(-Grid::REACH)
        };
        self.brush.clipped(clip, || {
            if grid.cells.len() > MOST_DRAWN_CELLS && rows.len() * cols.len() > MOST_DRAWN_IN_PART {
                rasters.paint(self.brush, grid, camera);
            } else {
                let slots = rows
                    .clone()
                    .flat_map(|row| cols.clone().map(move |col| [row, col]));
                let placed = |slot| {
                    let target = grid.target_in(slot);
                    let cell = if awaited.contains(&target) {
                        Cell::new(Face::Pending)
                    } else {
                        grid.cell(target)?
                    };
                    Some((camera.rect_of(grid, slot), cell))
                };
                cells::paint(
                    self.brush,
                    &slots.filter_map(placed).collect::<Vec<_>>(),
                    !grid.class_name.is_empty(),
                );
            }
            for overlay in &grid.overlays {
                shapes::paint(
                    self.brush,
                    &overlay.mapped(|point| camera.place(grid, point)),
                );
            }
        });
    }

    fn labels(&self, grid: &Grid, camera: Camera) {
        const SIZE: f32 = 11.5;
        let ([width, height], frame) = (camera.pitch(grid), grid.frame);
        let write = |label: &Label, at, size, align| {
            let text = Shape::text(at, &label.text, size, align).filled(label.paint);
            shapes::paint(
                self.brush,
                &if label.paint == Paint::Soft {
                    text
                } else {
                    text.bold()
                },
            );
        };
        // Where there is no room for every label, one that would touch the last is left out.
        let spacing = if height >= SIZE { 0.0 } else { 1.5 * SIZE };
        for (labels, x, align) in [
            (&grid.row_labels, frame.x - 5.0, Align::Right),
            (&grid.row_notes, frame.right() + 7.0, Align::Left),
        ] {
            // A label of a thin first row would reach up to those of the columns.
            let mut free_from = frame.y + if grid.col_labels.is_empty() { 0.0 } else { 3.0 };
            for (row, label) in labels
                .iter()
                .enumerate()
                .filter(|(_, label)| !label.text.is_empty())
            {
                let [_, y] = camera.place(grid, [0.0, row as f32 + 0.5]);
                if (free_from..frame.bottom()).contains(&y) {
                    free_from = y + spacing;
                    write(label, [x, y], SIZE, align);
                }
            }
        }
        let longest = grid
            .col_labels
            .iter()
            .map(|label| label.text.chars().count())
            .max()
            .unwrap_or(1);
        let every = ((longest as f32 * 7.5 + 1.0) / width).ceil() as usize;
        for (col, label) in grid.col_labels.iter().enumerate().step_by(every) {
            let [x, _] = camera.place(grid, [col as f32 + 0.5, 0.0]);
            if (frame.x..frame.right()).contains(&x) {
                write(
                    label,
                    [x, frame.y - Grid::LABEL_HEIGHT / 2.0],
                    10.5,
                    Align::Centre,
                );
            }
        }
    }

    /// Each cell that has not landed yet: where it goes, where it is, and what it is.
    fn flights(&self) -> Vec<(Target, Rect, Cell)> {
        let Some(transition) = self.transition.filter(|transition| transition.has_flights) else {
            return Vec::new();
        };
        let count = self.scene.flights.len() as f32;
        let flight = |(index, &[from, to]): (usize, &[Target; 2])| {
            let share = (transition.progress - STAGGER * index as f32 / count) / (1.0 - STAGGER);
            let grid = self.scene.grid(to.figure)?;
            let start = transition
                .from
                .rect_of(self.cameras, from)
                .or_else(|| self.scene.rect_of(self.cameras, from))?;
            let end = self.scene.rect_of(self.cameras, to)?;
            let is_in_sight = |figure| {
                self.scene
                    .grid(figure)
                    .is_none_or(|grid| !self.cameras.of(grid).is_zoomed())
            };
            let is_under_way = share < 1.0 && is_in_sight(from.figure) && is_in_sight(to.figure);
            is_under_way.then_some((to, start.towards(end, ease(share)), grid.cell(to)?))
        };
        self.scene
            .flights
            .iter()
            .enumerate()
            .filter_map(flight)
            .collect()
    }

    /// A shape on its way from where the shape with its key was.
    fn glided(&self, shape: &Shape) -> Shape {
        let before = self
            .transition
            .filter(|_| shape.key.is_some())
            .and_then(|transition| {
                let before = transition
                    .from
                    .shapes
                    .iter()
                    .find(|before| before.key == shape.key)?;
                Some((before.bounds().centre(), 1.0 - ease(transition.progress)))
            });
        let Some(([from_x, from_y], left)) = before else {
            return shape.clone();
        };
        let [to_x, to_y] = shape.bounds().centre();
        shape.mapped(|[x, y]| [x + (from_x - to_x) * left, y + (from_y - to_y) * left])
    }
}

fn ease(share: f32) -> f32 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
