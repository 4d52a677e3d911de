//! Points and rectangles.

use serde::{Deserialize, Serialize};

/// Across, then down.
pub type Xy = [f32; 2];

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Rect {
    pub fn new(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }

    /// The smallest rectangle that holds `points`.
    pub fn around(points: &[Xy]) -> Self {
        let extreme = |pick: fn(f32, f32) -> f32| {
            [0, 1].map(|axis| {
                points
                    .iter()
                    .map(|point| point[axis])
                    .reduce(pick)
                    .unwrap_or(0.0)
            })
        };
        let ([left, top], [right, bottom]) = (extreme(f32::min), extreme(f32::max));
        Self::new(left, top, right - left, bottom - top)
    }

    pub fn right(self) -> f32 {
        self.x + self.width
    }

    pub fn bottom(self) -> f32 {
        self.y + self.height
    }

    pub fn centre(self) -> Xy {
        [self.x + self.width / 2.0, self.y + self.height / 2.0]
    }

    pub fn contains(self, [x, y]: Xy) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x.max(other.x) < self.right().min(other.right())
            && self.y.max(other.y) < self.bottom().min(other.bottom())
    }

    /// Smaller by `margin` on every side; larger when that is negative.
    pub fn inset(self, margin: f32) -> Self {
        self.trimmed(margin, margin, margin, margin)
    }

    /// Grown about its centre until neither side is shorter than `side`.
    pub fn at_least(self, side: f32) -> Self {
        let [across, down] = [self.width, self.height].map(|own| (own - side).min(0.0) / 2.0);
        self.trimmed(across, down, across, down)
    }

    pub fn trimmed(self, left: f32, top: f32, right: f32, bottom: f32) -> Self {
        let (width, height) = (self.width - left - right, self.height - top - bottom);
        Self::new(self.x + left, self.y + top, width.max(0.0), height.max(0.0))
    }

    /// `share` of the way from here to `other`.
    pub fn towards(self, other: Self, share: f32) -> Self {
        let mix = |from: f32, to: f32| from + (to - from) * share;
        Self::new(
            mix(self.x, other.x),
            mix(self.y, other.y),
            mix(self.width, other.width),
            mix(self.height, other.height),
        )
    }
}
