//! The canvas, and what it showed last, so that only the part that changes is painted again.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;

use crate::browser::canvas::Canvas;
use crate::browser::uploads::Uploads;
use crate::engine::Frame;
use crate::paint::{Brush, Painter, Rasters, Transition};
use crate::scene::camera::Cameras;
use crate::scene::palette::Theme;
use crate::scene::{Grid, Paint, Rect, Scene, Shape, Target};

/// All that decides the canvas's pixels.
pub struct Look {
    pub frame: Rc<Frame>,
    pub theme: Theme,
    /// Device pixels to one of the scene's.
    pub ratio: f32,
    pub cameras: Cameras,
    pub highlights: Vec<(Target, Highlight)>,
    /// The frame that is being left, and how far, from 0 to 1.
    pub transition: Option<(Rc<Frame>, f32)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Highlight {
    WetInk,
    Related(Paint),
    Cursor,
}

#[derive(Default)]
pub struct Screen {
    shown: Option<Look>,
    rasters: Rasters,
    uploads: Uploads,
}

impl Screen {
    pub fn show(&mut self, canvas: &HtmlCanvasElement, look: Look) {
        let scene = &look.frame.view.scene;
        let within = match &self.shown {
            Some(shown) if shown.theme != look.theme => {
                *self = Self::default();
                None
            }
            Some(shown) if !Rc::ptr_eq(&shown.frame, &look.frame) => {
                self.uploads
                    .touch_up(&self.rasters.follow(scene, look.theme));
                None
            }
            Some(shown) => match look.figures_changed_since(shown) {
                Some(figures) if figures.is_empty() => return,
                figures => figures.and_then(|figures| area_of(scene, &figures)),
            },
            None => None,
        };
        let size = [look.frame.viewport.width, scene.height.ceil()];
        if let Some(mut surface) =
            Canvas::within(canvas, size, look.ratio, within, &mut self.uploads)
        {
            look.paint(&Brush::new(&mut surface, look.theme), &mut self.rasters);
        }
        self.shown = Some(look);
    }
}

impl Look {
    /// Of two looks at one frame. `None` if anything may have changed.
    fn figures_changed_since(&self, before: &Self) -> Option<Vec<u8>> {
        let is_moving = self.transition.is_some() || before.transition.is_some();
        if is_moving || self.ratio.to_bits() != before.ratio.to_bits() {
            return None;
        }
        let has_moved = |grid: &&Grid| self.cameras.of(grid) != before.cameras.of(grid);
        let grids = self.frame.view.scene.grids.iter();
        let mut figures: Vec<u8> = grids.filter(has_moved).map(|grid| grid.id).collect();
        if self.highlights != before.highlights {
            let highlights = self.highlights.iter().chain(&before.highlights);
            figures.extend(highlights.map(|(target, _)| target.figure));
            figures.dedup();
        }
        Some(figures)
    }

    fn paint(&self, brush: &Brush, rasters: &mut Rasters) {
        let painter = Painter {
            brush,
            scene: &self.frame.view.scene,
            cameras: &self.cameras,
            transition: self.transition.as_ref().map(|(from, progress)| Transition {
                from: &from.view.scene,
                progress: *progress,
                has_flights: from.scenario.step + 1 == self.frame.scenario.step,
            }),
        };
        painter.paint(rasters);
        for &(target, highlight) in &self.highlights {
            let outline =
                |style: &dyn Fn(Shape) -> Shape, side| painter.outline(target, style, side);
            match highlight {
                Highlight::WetInk => outline(&|shape| shape.filled(Paint::Damage).faded(0.6), 2.5),
                Highlight::Related(paint) => outline(&|shape| shape.stroked(paint, 1.5), 4.0),
                Highlight::Cursor => {
                    outline(&|shape| shape.stroked(Paint::Card, 7.0), 12.0);
                    outline(&|shape| shape.stroked(Paint::Ink, 3.5), 12.0);
                }
            }
        }
    }
}

/// What these figures can draw on; `None` unless each is a grid with nothing outside its frame.
fn area_of(scene: &Scene, figures: &[u8]) -> Option<Rect> {
    let mut corners = Vec::new();
    for &figure in figures {
        let grid = scene.grid(figure)?;
        let labels = [&grid.row_labels, &grid.col_labels, &grid.row_notes];
        let has_shapes = |shape: &Shape| shape.target.is_some_and(|at| at.figure == figure);
        if labels.iter().any(|labels| !labels.is_empty()) || scene.shapes.iter().any(has_shapes) {
            return None;
        }
        let area = grid.frame.inset(-Grid::REACH);
        corners.extend([[area.x, area.y], [area.right(), area.bottom()]]);
    }
    Some(Rect::around(&corners))
}
