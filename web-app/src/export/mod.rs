//! A frame as a file. Each format escapes every text that goes into it, the user's or not.

pub mod csv;
pub mod handout;
pub mod markup;
mod png;
pub mod snippet;
pub mod svg;
pub mod tikz;

pub use markup::escape;

use crate::engine::Frame;
use crate::paint::{Brush, Font, Painter, Rasters, Surface};
use crate::scene::camera::Cameras;
use crate::scene::palette::Theme;
use crate::scene::{Align, Paint, Rect, Shape, Xy};

const LEGEND_SIZE: f32 = 12.0;

/// A frame's scene with its legend below, as it would stand in a paper.
pub struct Figure<'a> {
    frame: &'a Frame,
    legend: Vec<(Xy, &'a str)>,
    pub size: Xy,
}

impl<'a> Figure<'a> {
    pub fn new(frame: &'a Frame) -> Self {
        let (scene, room) = (&frame.view.scene, frame.viewport.inner());
        let (mut x, mut y) = (room.x, scene.height + 10.0);
        let place = |entry: &'a String| {
            let width = Shape::text([0.0, 0.0], entry, LEGEND_SIZE, Align::Left)
                .bounds()
                .width;
            if x > room.x && x + width > room.right() {
                (x, y) = (room.x, y + 18.0);
            }
            x += width + 14.0;
            ([x - width - 14.0, y], entry.as_str())
        };
        let legend = scene.legend.iter().map(place).collect();
        Self {
            frame,
            legend,
            size: [frame.viewport.width, (y + 14.0).ceil()],
        }
    }

    /// Always light, as paper is, and never zoomed.
    pub fn paint(&self, surface: &mut dyn Surface) {
        let brush = Brush::new(surface, Theme::Light);
        brush.trace_rect(Rect::new(0.0, 0.0, self.size[0], self.size[1]), 0.0);
        brush.fill(Paint::Card);
        let painter = Painter {
            brush: &brush,
            scene: &self.frame.view.scene,
            cameras: &Cameras::default(),
            transition: None,
        };
        painter.paint(&mut Rasters::default());
        let font = Font {
            size: LEGEND_SIZE,
            is_bold: false,
            is_monospaced: false,
        };
        for &(at, entry) in &self.legend {
            brush.write(entry, at, font, Align::Left, Theme::Light.rgb(Paint::Soft));
        }
    }
}

/// A length with at most two decimals, which is finer than any printer.
fn short(length: f32) -> f32 {
    (length * 100.0).round() / 100.0 + 0.0
}
