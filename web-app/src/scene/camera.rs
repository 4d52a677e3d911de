//! Zooming into a grid and moving about in it. The grid's frame stays where it is.

use std::ops::Range;

use super::{Grid, Rect, Target, Xy};

/// Zooming stops when cells are this wide.
const LARGEST_PITCH: f32 = 44.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    zoom: f32,
    /// The share of the grid's width and height that is out of sight to the left and above.
    hidden: Xy,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            zoom: 1.0,
            hidden: [0.0, 0.0],
        }
    }
}

impl Camera {
    pub fn is_zoomed(self) -> bool {
        self.zoom > 1.0
    }

    /// The width and height of a cell on the screen.
    pub fn pitch(self, grid: &Grid) -> Xy {
        let (pitch, scale) = (grid.pitch(), self.scale(grid));
        [pitch[0] * scale[0], pitch[1] * scale[1]]
    }

    /// Each side stops growing by itself, so slender cells become square.
    fn scale(self, grid: &Grid) -> Xy {
        grid.pitch()
            .map(|length| self.zoom.min(LARGEST_PITCH / length).max(1.0))
    }

    /// Where a point in units of cells is drawn.
    pub fn place(self, grid: &Grid, [x, y]: Xy) -> Xy {
        let (frame, [width, height]) = (grid.frame, self.pitch(grid));
        [
            frame.x + (x - self.hidden[0] * grid.cols as f32) * width,
            frame.y + (y - self.hidden[1] * grid.rows as f32) * height,
        ]
    }

    pub fn rect_of(self, grid: &Grid, [row, col]: [i32; 2]) -> Rect {
        let ([x, y], [width, height]) =
            (self.place(grid, [col as f32, row as f32]), self.pitch(grid));
        Rect::new(x, y, width, height)
    }

    /// The row and column drawn at a point, or the nearest when the point is outside the grid.
    pub fn slot_near(self, grid: &Grid, [x, y]: Xy) -> [i32; 2] {
        let ([left, top], [width, height]) = (self.place(grid, [0.0, 0.0]), self.pitch(grid));
        let row = (((y - top) / height) as usize).min(grid.rows - 1);
        let col = (((x - left) / width) as usize).min(grid.cols - 1);
        [row as i32, col as i32]
    }

    /// The rows and the columns that are at least partly in sight.
    pub fn visible(self, grid: &Grid) -> [Range<i32>; 2] {
        let frame = grid.frame.inset(0.01);
        let first = self.slot_near(grid, [frame.x, frame.y]);
        let last = self.slot_near(grid, [frame.right(), frame.bottom()]);
        [0, 1].map(|axis| first[axis]..last[axis] + 1)
    }

    /// Zooms by `factor`, keeping what is at `anchor` in its place.
    pub fn zoom_at(&mut self, grid: &Grid, anchor: Xy, factor: f32) {
        let [width, height] = grid.pitch();
        let most = (LARGEST_PITCH / width.min(height)).max(1.0);
        let before = self.scale(grid);
        self.zoom = (self.zoom * factor).clamp(1.0, most);
        let after = self.scale(grid);
        let frame = grid.frame;
        let shares = [
            (anchor[0] - frame.x) / frame.width,
            (anchor[1] - frame.y) / frame.height,
        ];
        self.hidden = [0, 1].map(|axis| {
            self.hidden[axis] + shares[axis] * (1.0 / before[axis] - 1.0 / after[axis])
        });
        self.pan(grid, [0.0, 0.0]);
    }

    /// Moves the cells by so many pixels, as far as the grid's edges allow.
    pub fn pan(&mut self, grid: &Grid, by: Xy) {
        let (sides, scale) = ([grid.frame.width, grid.frame.height], self.scale(grid));
        self.hidden = [0, 1].map(|axis| {
            let moved = self.hidden[axis] - by[axis] / (sides[axis] * scale[axis]);
            moved.clamp(0.0, 1.0 - 1.0 / scale[axis])
        });
    }

    /// Pans just far enough to show the whole of a cell.
    pub fn reveal(&mut self, grid: &Grid, at: Target) {
        let (cell, frame) = (self.rect_of(grid, grid.slot_of(at)), grid.frame);
        let across = (frame.x - cell.x).max(0.0) + (frame.right() - cell.right()).min(0.0);
        let down = (frame.y - cell.y).max(0.0) + (frame.bottom() - cell.bottom()).min(0.0);
        self.pan(grid, [across, down]);
    }
}

/// A camera for each grid.
#[derive(Clone, Debug, Default)]
pub struct Cameras(Vec<(GridKey, Camera)>);

/// A grid that changes its shape starts again from afar.
type GridKey = (u8, usize, usize);

impl Cameras {
    pub fn of(&self, grid: &Grid) -> Camera {
        let found = self
            .0
            .iter()
            .find(|(key, _)| *key == key_of(grid) && grid.can_zoom());
        found.map(|&(_, camera)| camera).unwrap_or_default()
    }

    pub fn change(&mut self, grid: &Grid, change: impl FnOnce(&mut Camera)) {
        let mut camera = self.of(grid);
        change(&mut camera);
        self.0.retain(|((id, ..), _)| *id != grid.id);
        self.0.push((key_of(grid), camera));
    }
}

fn key_of(grid: &Grid) -> GridKey {
    (grid.id, grid.rows, grid.cols)
}
