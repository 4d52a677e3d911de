//! A few large numbers over a few bars, to stand beside a picture.

use crate::lab::prose::grouped;
use crate::scene::{Align, Paint, Rect, Scene, Shape};

const NUMBERS_HEIGHT: f32 = 84.0;
const BAR_HEIGHT: f32 = 44.0;

#[derive(Default)]
pub struct Scoreboard {
    /// A label, a value and its colour each.
    pub numbers: Vec<(&'static str, String, Paint)>,
    /// The title of the bars.
    pub title: String,
    /// A label, a value and its colour each, all to one scale.
    pub bars: Vec<(String, usize, Paint)>,
}

impl Scoreboard {
    /// Draws from the top of `room`, and returns where it ends.
    pub fn draw(&self, scene: &mut Scene, room: Rect) -> f32 {
        let mut said = Vec::new();
        let width = room.width / self.numbers.len().max(2) as f32;
        for (column, (label, value, paint)) in self.numbers.iter().enumerate() {
            let x = room.x + column as f32 * width;
            let size = (width / (0.62 * value.chars().count() as f32)).min(42.0);
            scene.shapes.push(Shape::heading([x, room.y + 12.0], label));
            scene.shapes.push(
                Shape::text([x, room.y + 46.0], value, size, Align::Left)
                    .bold()
                    .filled(*paint),
            );
            said.push(format!("{label}: {value}. "));
        }
        let mut y = room.y
            + if self.numbers.is_empty() {
                0.0
            } else {
                NUMBERS_HEIGHT
            };
        if !self.bars.is_empty() {
            scene
                .shapes
                .push(Shape::heading([room.x, y + 12.0], &self.title));
            y += 26.0;
        }
        let longest = self
            .bars
            .iter()
            .map(|&(_, value, _)| value)
            .max()
            .unwrap_or(1)
            .max(1);
        for (label, value, paint) in &self.bars {
            let track = Rect::new(room.x, y + 21.0, room.width, 11.0);
            let bar = Rect {
                width: room.width * *value as f32 / longest as f32,
                ..track
            };
            scene.shapes.extend([
                Shape::text([room.x, y + 9.0], label, 13.0, Align::Left).filled(Paint::Ink),
                Shape::text([room.right(), y + 9.0], grouped(*value), 14.0, Align::Right)
                    .bold()
                    .filled(Paint::Ink),
                Shape::rect(track, 3.0).filled(Paint::Neutral),
                Shape::rect(bar, 3.0).filled(*paint),
            ]);
            said.push(format!("{}, {label}: {value}. ", self.title));
            y += BAR_HEIGHT;
        }
        scene.description.push_str(&said.concat());
        scene.height = scene.height.max(y);
        y
    }
}
