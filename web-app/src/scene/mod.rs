//! A picture as plain data. The canvas and the screen reader's tables both read it.
//!
//! Lengths are CSS pixels, and colours are named by role.

mod annotation;
pub mod camera;
mod cell;
mod geometry;
mod grid;
pub mod navigation;
pub mod palette;
mod shape;

pub use cell::{Cell, Emphasis, Face, Mark};
pub use geometry::{Rect, Xy};
pub use grid::{Grid, Label};
pub use palette::Paint;
pub use shape::{Align, Form, Line, Shape};

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

/// The room that a picture has.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Viewport {
    pub width: f32,
    /// What fits on the screen beside the sentence and the timeline. A narrow scene may take more.
    pub height: f32,
}

impl Default for Viewport {
    /// The room in a window of 1280 × 720.
    fn default() -> Self {
        Self {
            width: 872.0,
            height: 386.0,
        }
    }
}

impl Viewport {
    /// Whether figures should stand above each other rather than side by side.
    pub fn is_narrow(self) -> bool {
        self.width < 600.0
    }

    /// The room inside the margins.
    pub fn inner(self) -> Rect {
        let margin = if self.is_narrow() { 8.0 } else { 16.0 };
        Rect::new(margin, 8.0, self.width - 2.0 * margin, self.height - 12.0)
    }
}

/// Something that can be pointed at: a cell of a grid, or a shape that claims a place in a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Target {
    pub figure: u8,
    pub row: i32,
    pub col: i32,
}

impl Target {
    pub fn new(figure: u8, row: usize, col: usize) -> Self {
        Self {
            figure,
            row: row as i32,
            col: col as i32,
        }
    }

    /// Reads what [`Display`] writes.
    pub fn parse(text: &str) -> Option<Self> {
        let (figure, place) = text.split_once('.')?;
        let (row, col) = place.split_once('.')?;
        Some(Self {
            figure: figure.parse().ok()?,
            row: row.parse().ok()?,
            col: col.parse().ok()?,
        })
    }
}

/// `FIGURE.ROW.COLUMN`, as links and lessons spell it.
impl Display for Target {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.figure, self.row, self.col)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub height: f32,
    pub grids: Vec<Grid>,
    /// Drawn over the grids, in order.
    pub shapes: Vec<Shape>,
    /// Cells that travel, from and to, when this step is reached from the one before.
    pub flights: Vec<[Target; 2]>,
    /// What the colours and marks mean.
    pub legend: Vec<String>,
    /// What the shapes show, for those who cannot see them. Grids speak for themselves.
    pub description: String,
}

impl Scene {
    /// An empty scene as high as the viewport.
    pub fn new(viewport: Viewport) -> Self {
        Self {
            height: viewport.height,
            ..Self::default()
        }
    }

    pub fn grid(&self, id: u8) -> Option<&Grid> {
        self.grids.iter().find(|grid| grid.id == id)
    }

    /// Adds a grid under its title, and grows to hold it.
    pub fn add(&mut self, grid: Grid) {
        let above = if grid.col_labels.is_empty() {
            11.0
        } else {
            11.0 + Grid::LABEL_HEIGHT
        };
        self.shapes.push(Shape::heading(
            [grid.frame.x + 1.0, grid.frame.y - above],
            &grid.title,
        ));
        for band in grid.header_bands().into_iter().flatten() {
            let band = Shape::rect(band.inset(1.0), 4.0);
            self.shapes.push(band.filled(Paint::Accent).faded(0.11));
        }
        self.height = self.height.max(grid.frame.bottom() + 4.0);
        self.grids.push(grid);
    }

    /// Adds the marks that any of its cells bears to the legend.
    pub fn explain_marks(&mut self) {
        let mut seen = [false; Mark::ALL.len()];
        for cell in self.grids.iter().flat_map(|grid| &grid.cells) {
            seen[cell.mark as usize] = true;
        }
        let marks = Mark::ALL.into_iter().filter(|&mark| seen[mark as usize]);
        self.legend
            .extend(marks.filter_map(|mark| Some(format!("{} {}", mark.sign()?, mark.name()))));
    }

    /// Adds a label that the picture can do without, unless it would run into another.
    pub fn add_label_if_clear(&mut self, label: Shape) {
        if label.is_clear_of_labels(&self.shapes) {
            self.shapes.push(label);
        }
    }
}
