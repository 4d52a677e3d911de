//! Sequences of cells that are laid out like words on a page: short ones share a line, and a long
//! one wraps.

use crate::scene::{Cell, Grid, Label, Rect, Scene, Xy};

const GAP: Xy = [24.0, 3.0];
/// The room for the positions at the left of a strip that wraps.
const GUTTER: f32 = 30.0;

pub struct Strip {
    pub id: u8,
    pub title: String,
    pub cells: Vec<Cell>,
    /// Whether positions are written above the cells, or beside the lines if it wraps.
    pub is_numbered: bool,
    /// Whether it starts a line, to stand in columns with the others that do.
    pub starts_line: bool,
}

impl Strip {
    pub fn new(id: u8, title: impl Into<String>, cells: Vec<Cell>) -> Self {
        Self {
            id,
            title: title.into(),
            cells,
            is_numbered: false,
            starts_line: true,
        }
    }
}

pub struct Flow {
    pub room: Rect,
    /// The size of a cell. Those of a strip higher than `max_height` shrink, and can be zoomed.
    pub pitch: Xy,
    pub max_height: f32,
}

impl Flow {
    /// The height that `strips` take.
    pub fn height(&self, strips: &[&Strip]) -> f32 {
        let bottoms = self
            .frames(strips)
            .into_iter()
            .map(|(_, frame)| frame.bottom());
        bottoms.fold(self.room.y, f32::max) - self.room.y
    }

    /// Adds `strips` to the scene, each under its title.
    pub fn lay_out(&self, strips: &[&Strip], scene: &mut Scene) {
        for (strip, (cols, frame)) in strips.iter().zip(self.frames(strips)) {
            let mut grid = Grid::new(strip.id, &strip.title, cols, strip.cells.clone());
            (grid.frame, grid.wraps) = (frame, true);
            match (strip.is_numbered, grid.rows) {
                (false, _) => {}
                (true, 1) => grid.col_labels = Label::all(0..cols),
                (true, rows) => grid.row_labels = Label::all((0..rows).map(|row| row * cols)),
            }
            scene.add(grid);
        }
    }

    /// Each strip's number of columns, and its place.
    fn frames(&self, strips: &[&Strip]) -> Vec<(usize, Rect)> {
        let wraps = |strip: &&Strip| strip.cells.len() as f32 * self.pitch[0] > self.room.width;
        let room = self.room.trimmed(
            if strips.iter().any(wraps) {
                GUTTER
            } else {
                0.0
            },
            0.0,
            0.0,
            0.0,
        );
        let (mut x, mut top, mut bottom) = (room.x, room.y, room.y - GAP[1]);
        let place = |strip: &&Strip| {
            let (cols, [width, height]) = self.wrap(strip.cells.len(), room.width);
            let span = width.max(strip.title.chars().count() as f32 * 6.8);
            if strip.starts_line || x + span > room.right() {
                (x, top) = (room.x, bottom + GAP[1]);
            }
            let has_labels = strip.is_numbered && cols >= strip.cells.len();
            let y = top + Grid::TITLE_HEIGHT + if has_labels { Grid::LABEL_HEIGHT } else { 0.0 };
            let frame = Rect::new(x.round(), y.round(), width, height);
            (x, bottom) = (x + span + GAP[0], bottom.max(frame.bottom()));
            (cols, frame)
        };
        strips.iter().map(place).collect()
    }

    /// The columns for `count` cells, and the size that they then take.
    fn wrap(&self, count: usize, width: f32) -> (usize, Xy) {
        let count = count.max(1);
        let area = count as f32 * self.pitch[0] * self.pitch[1];
        let scale = (width * self.max_height / area).sqrt().min(1.0);
        let pitch = self.pitch.map(|side| side * scale);
        let cols = match ((width / pitch[0]) as usize).max(1) {
            fit if fit >= count => count,
            // Lines of a round length are easier to count along.
            fit if fit >= 16 => fit / 8 * 8,
            fit => fit,
        };
        let height = (count.div_ceil(cols) as f32 * pitch[1]).min(self.max_height);
        (cols, [cols as f32 * pitch[0], height])
    }
}
