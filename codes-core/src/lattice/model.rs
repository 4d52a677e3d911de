//! What it means for cells to touch.

use serde::Serialize;

use crate::{Parameters, Result};

/// A cell, as `[row, column]`.
pub type Point = [i32; 2];

/// How a cluster is connected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Model {
    /// Through edges: the `+` model.
    Plus,
    /// Through edges and corners: the `*` model.
    Star,
}

impl Model {
    /// Reads the parameter `model`, which is `plus` unless it says `star`.
    ///
    /// # Errors
    /// When it is neither.
    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        parameters.choice("model", &[("plus", Self::Plus), ("star", Self::Star)])
    }

    /// The steps from `a` to `b`.
    #[must_use]
    pub fn distance(self, a: Point, b: Point) -> u32 {
        let (down, across) = (a[0].abs_diff(b[0]), a[1].abs_diff(b[1]));
        match self {
            Self::Plus => down.saturating_add(across),
            Self::Star => down.max(across),
        }
    }

    /// The cells that touch `cell`.
    pub fn neighbours(self, cell: Point) -> impl Iterator<Item = Point> {
        const STEPS: [Point; 8] = [
            [0, 1],
            [1, 0],
            [0, -1],
            [-1, 0],
            [1, 1],
            [1, -1],
            [-1, 1],
            [-1, -1],
        ];
        let count = match self {
            Self::Plus => 4,
            Self::Star => 8,
        };
        STEPS[..count].iter().map(move |step| {
            [
                cell[0].saturating_add(step[0]),
                cell[1].saturating_add(step[1]),
            ]
        })
    }

    /// A shortest chain of touching cells from `from` to `to`, both included, as straight as can be.
    #[must_use]
    pub fn path(self, from: Point, to: Point) -> Vec<Point> {
        let steps = i64::from(self.distance(from, to));
        let span = [0, 1].map(|axis| i64::from(to[axis]) - i64::from(from[axis]));
        let share = |length: i64, step: i64| (2 * length.abs() * step + steps) / (2 * steps).max(1);
        let cell_at = |step| {
            let down = share(span[0], step);
            let across = match self {
                Self::Plus => step - down,
                Self::Star => share(span[1], step),
            };
            [(0, down), (1, across)]
                .map(|(axis, moved)| (i64::from(from[axis]) + moved * span[axis].signum()) as i32)
        };
        (0..=steps).map(cell_at).collect()
    }
}
