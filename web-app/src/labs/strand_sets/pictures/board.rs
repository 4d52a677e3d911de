//! Grids that share a room, side by side or above each other, whichever makes their cells larger.

use crate::scene::{Grid, Line, Paint, Rect, Scene, Shape, Viewport, Xy};

const LARGEST_CELL: f32 = 58.0;
/// A cell may be so many times as high as it is wide.
const SLENDEREST: f32 = 2.2;
const GAP: f32 = 22.0;
/// On a phone the scene grows by up to this for each grid.
const NARROW_HEIGHT: f32 = 290.0;
/// Lower rows, and cells half as wide, have no room for a gap between tiles.
const LOWEST_OUTLINED_ROW: f32 = 13.0;

pub struct Board {
    pub scene: Scene,
    pub room: Rect,
    pub is_narrow: bool,
    /// Kept free below each grid.
    pub footer: f32,
}

/// The room that the labels left and right of a grid take.
fn gutters(grid: &Grid) -> Xy {
    [&grid.row_labels, &grid.row_notes].map(|labels| {
        match labels.iter().map(|label| label.text.chars().count()).max() {
            None | Some(0) => 4.0,
            Some(letters) => 9.0 + 6.8 * letters as f32,
        }
    })
}

/// For each column of grids: the room for labels on its left, its cells across, and that on its right.
fn columns(grids: &[Grid], across: usize) -> Vec<[f32; 3]> {
    let widen = |[left, cells, right]: [f32; 3], grid: &Grid| {
        let own = gutters(grid);
        [
            left.max(own[0]),
            cells.max(grid.cols as f32),
            right.max(own[1]),
        ]
    };
    let column = |first: usize| grids[first..].iter().step_by(across).fold([0.0; 3], widen);
    (0..across).map(column).collect()
}

fn most_rows(grids: &[Grid]) -> f32 {
    grids.iter().map(|grid| grid.rows).max().unwrap_or(1) as f32
}

impl Board {
    pub fn new(viewport: Viewport) -> Self {
        Self {
            scene: Scene::new(viewport),
            room: viewport.inner(),
            is_narrow: viewport.is_narrow(),
            footer: 0.0,
        }
    }

    /// Takes a band off the top of the room.
    pub fn band(&mut self, share: f32) -> Rect {
        let band = Rect {
            height: self.room.height * share,
            ..self.room
        };
        self.room = self.room.trimmed(0.0, band.height, 0.0, 0.0);
        band
    }

    pub fn fill(&mut self, grids: Vec<Grid>) {
        self.place(self.room, grids);
    }

    /// Gives the `first` grids a `share` of the width.
    pub fn fill_unevenly(&mut self, share: f32, first: Vec<Grid>, second: Vec<Grid>) {
        let room = self.room;
        self.place(self.beside(room, 0.0, share), first);
        self.place(self.beside(room, share, 1.0), second);
    }

    /// The part of `room` between two shares of its width; on a phone, all of it.
    pub fn beside(&self, room: Rect, from: f32, to: f32) -> Rect {
        if self.is_narrow {
            return room;
        }
        let gap = if to < 1.0 { GAP } else { 0.0 };
        room.trimmed(room.width * from, 0.0, room.width * (1.0 - to) + gap, 0.0)
    }

    /// Where a figure goes: in `room`, or on a phone below all that is drawn, with this `height`.
    pub fn claim(&self, room: Rect, height: f32) -> Rect {
        if !self.is_narrow {
            return room;
        }
        let frames = self.scene.grids.iter().map(|grid| grid.frame);
        let drawn = frames.chain(self.scene.shapes.iter().map(Shape::bounds));
        let y = drawn.map(Rect::bottom).fold(0.0, f32::max) + 6.0;
        Rect { y, height, ..room }
    }

    /// Adds `grids` with cells of one size, in as many columns as makes those largest.
    pub fn place(&mut self, room: Rect, grids: Vec<Grid>) {
        let room = self.claim(room, NARROW_HEIGHT * grids.len() as f32);
        let area = |across: usize| {
            let [width, height] = self.pitch(room, &grids, across);
            width * height
        };
        let choices = 1..=if self.is_narrow { 1 } else { grids.len() };
        let across = choices
            .max_by(|&a, &b| area(a).total_cmp(&area(b)))
            .unwrap_or(1);
        let (pitch, columns) = (self.pitch(room, &grids, across), columns(&grids, across));
        let widths: Vec<f32> = columns
            .iter()
            .map(|&[left, cells, right]| left + cells * pitch[0] + right)
            .collect();
        let spacing = (room.width + GAP - widths.iter().sum::<f32>()) / across as f32;
        let used = self.surround() + pitch[1] * most_rows(&grids);
        let height = if self.is_narrow {
            used
        } else {
            room.height / grids.len().div_ceil(across) as f32
        };

        for (place, mut grid) in grids.into_iter().enumerate() {
            let (row, column) = (place / across, place % across);
            let before =
                widths[..column].iter().sum::<f32>() + (column as f32 + 0.5) * spacing - GAP / 2.0;
            let y = room.y + row as f32 * height + (height - used) / 2.0 + Grid::TITLE_HEIGHT;
            if pitch[1] < LOWEST_OUTLINED_ROW || pitch[0] < LOWEST_OUTLINED_ROW / 2.0 {
                let is_outline = |line: Line| [Paint::Card, Paint::Soft].contains(&line.paint);
                grid.overlays
                    .retain(|shape| !shape.line.is_some_and(is_outline));
            }
            self.scene
                .add(grid.placed([room.x + before + columns[column][0], y], pitch));
        }
    }

    /// The height that a grid takes besides its cells.
    fn surround(&self) -> f32 {
        Grid::TITLE_HEIGHT + self.footer + 4.0
    }

    fn pitch(&self, room: Rect, grids: &[Grid], across: usize) -> Xy {
        let columns = columns(grids, across);
        let [left, cells, right] =
            [0, 1, 2].map(|part| columns.iter().map(|column| column[part]).sum::<f32>());
        let width = (room.width - left - right - GAP * (across - 1) as f32) / cells;
        let height = (room.height / grids.len().div_ceil(across) as f32 - self.surround())
            / most_rows(grids);
        let [width, height] = [width, height].map(|side| side.clamp(0.05, LARGEST_CELL));
        [
            width.min(height.max(LOWEST_OUTLINED_ROW)),
            height.min((SLENDEREST * width).max(20.0)),
        ]
    }

    pub fn finish(mut self) -> Scene {
        if self.is_narrow {
            self.scene.height = self.scene.height.max(self.claim(self.room, 0.0).y);
        }
        self.scene.explain_marks();
        self.scene
    }
}
