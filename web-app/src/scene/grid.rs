//! Rows and columns of cells: an array, a table, or a word on one line or several.

use serde::{Deserialize, Serialize};

use super::{Cell, Paint, Rect, Shape, Target, Xy};

/// Cells narrower than this can be zoomed into.
const COMFORTABLE_PITCH: f32 = 22.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    /// The [`Target::figure`] of its cells; the same from step to step.
    pub id: u8,
    pub title: String,
    /// Where the whole grid is drawn before any zoom.
    pub frame: Rect,
    pub rows: usize,
    pub cols: usize,
    /// Whether it is one long row that wraps. A lab then sees all its cells in row 0.
    pub wraps: bool,
    /// Row by row.
    pub cells: Vec<Cell>,
    /// What a cell's class is, such as "codeword". If set, cells show their class's number.
    pub class_name: String,
    /// Left of each row, above each column and right of each row; any of them may be left empty.
    pub row_labels: Vec<Label>,
    pub col_labels: Vec<Label>,
    pub row_notes: Vec<Label>,
    /// Whether the labels above and to the left are targets: the grid's row −1 and column −1.
    pub has_headers: bool,
    /// Shapes that zoom with the cells, in units of a cell: see [`Grid::centre_of`].
    pub overlays: Vec<Shape>,
    #[serde(skip)]
    pub revision: Revision,
}

/// Which state of its cells a large grid has, so that a picture of an earlier one can be touched up.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Revision {
    pub number: u32,
    /// The number of an earlier revision, and the indices of the cells that differ from it, rising.
    pub changes: Option<(u32, Vec<u32>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub text: String,
    pub paint: Paint,
}

impl Label {
    pub fn new(text: impl std::fmt::Display, paint: Paint) -> Self {
        Self {
            text: text.to_string(),
            paint,
        }
    }

    /// A quiet label for each of `texts`.
    pub fn all<T: std::fmt::Display>(texts: impl IntoIterator<Item = T>) -> Vec<Self> {
        texts
            .into_iter()
            .map(|text| Self::new(text, Paint::Soft))
            .collect()
    }
}

impl Grid {
    /// The room that a title takes above the frame, and that column labels take besides.
    pub const TITLE_HEIGHT: f32 = 23.0;
    pub const LABEL_HEIGHT: f32 = 14.0;
    /// How far outside the frame its cells, overlays and highlights may be drawn.
    pub const REACH: f32 = 10.0;

    /// `cells` in rows of `cols`; the last row may be short. It still needs a frame.
    pub fn new(id: u8, title: impl Into<String>, cols: usize, mut cells: Vec<Cell>) -> Self {
        let cols = cols.max(1);
        let rows = cells.len().div_ceil(cols).max(1);
        cells.resize(rows * cols, Cell::default());
        Self {
            id,
            title: title.into(),
            rows,
            cols,
            cells,
            ..Self::default()
        }
    }

    /// Places it at the top left of `room`, with square cells as large as fit, up to `max_pitch`.
    pub fn fitted(self, room: Rect, max_pitch: f32) -> Self {
        let pitch = Self::pitch_in(room, self.rows, self.cols).min(max_pitch);
        self.placed([room.x, room.y], [pitch, pitch])
    }

    /// The side of the largest square cells of which `room` holds `rows` × `cols`.
    pub fn pitch_in(room: Rect, rows: usize, cols: usize) -> f32 {
        let pitch = (room.width / cols as f32).min(room.height / rows as f32);
        // Whole pixels keep the gaps between cells even.
        if pitch > 10.0 { pitch.floor() } else { pitch }
    }

    pub fn placed(mut self, [x, y]: Xy, [width, height]: Xy) -> Self {
        self.frame = Rect::new(
            x.round(),
            y.round(),
            width * self.cols as f32,
            height * self.rows as f32,
        );
        self
    }

    /// The width and height of a cell before any zoom.
    pub fn pitch(&self) -> Xy {
        [
            self.frame.width / self.cols as f32,
            self.frame.height / self.rows as f32,
        ]
    }

    pub fn can_zoom(&self) -> bool {
        let [width, height] = self.pitch();
        width < COMFORTABLE_PITCH || height < COMFORTABLE_PITCH * 0.7
    }

    pub fn cell(&self, at: Target) -> Option<Cell> {
        let [row, col] = self.slot_of(at);
        let inside = (0..self.rows as i32).contains(&row) && (0..self.cols as i32).contains(&col);
        inside.then(|| self.cells[row as usize * self.cols + col as usize])
    }

    /// The bands that the headers of the rows and of the columns take, if it has headers.
    pub fn header_bands(&self) -> Option<[Rect; 2]> {
        let frame = self.frame;
        let [width, height] = [Self::header_width(self.rows), Self::LABEL_HEIGHT + 1.0];
        self.has_headers.then(|| {
            [
                Rect::new(frame.x - width, frame.y, width, frame.height),
                Rect::new(frame.x, frame.y - height, frame.width, height),
            ]
        })
    }

    /// The room that the headers of so many rows take left of the frame.
    pub fn header_width(rows: usize) -> f32 {
        9.0 + 7.0 * (rows.max(10).ilog10() + 1) as f32
    }

    pub fn is_header(&self, at: Target) -> bool {
        self.has_headers
            && match [at.row, at.col] {
                [row, -1] => (0..self.rows as i32).contains(&row),
                [-1, col] => (0..self.cols as i32).contains(&col),
                _ => false,
            }
    }

    /// The row and column in which a target is drawn.
    pub fn slot_of(&self, at: Target) -> [i32; 2] {
        let cols = self.cols as i32;
        if self.wraps {
            [at.row + at.col.div_euclid(cols), at.col.rem_euclid(cols)]
        } else {
            [at.row, at.col]
        }
    }

    /// The target that is drawn in a row and column.
    pub fn target_in(&self, [row, col]: [i32; 2]) -> Target {
        let (row, col) = if self.wraps {
            (0, row * self.cols as i32 + col)
        } else {
            (row, col)
        };
        Target {
            figure: self.id,
            row,
            col,
        }
    }

    /// The middle of a cell, in the units of an overlay.
    pub fn centre_of([row, col]: [i32; 2]) -> Xy {
        [col as f32 + 0.5, row as f32 + 0.5]
    }
}
