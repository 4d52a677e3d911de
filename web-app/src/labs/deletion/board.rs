//! Strips and tables, stacked from the top of the room that is left.

use codes_core::Symbol;

use crate::figures::strips::{Flow, Strip};
use crate::scene::{Cell, Face, Grid, Label, Rect, Scene, Viewport, Xy};

/// The figures below this id are the word's.
const FIRST_FREE_ID: u8 = 4;
/// A narrow scene may grow.
const NARROW_HEIGHT: f32 = 900.0;

pub struct Board {
    pub scene: Scene,
    pub room: Rect,
    pub is_narrow: bool,
    /// The size of the alphabet.
    pub q: usize,
    pub next_id: u8,
}

/// How a symbol of an alphabet of `q` is written.
pub fn face(symbol: Symbol, q: usize) -> Face {
    match q {
        2 => Face::Bit(symbol == 1),
        4 => Face::Letter(b"ACGT"[usize::from(symbol) % 4]),
        8 | 16 => Face::Letter(b"0123456789abcdef"[usize::from(symbol) % 16]),
        _ => Face::Number(symbol),
    }
}

/// The class for the `index`-th of a few things. Red and green are kept for damage and repair.
pub fn hue(index: usize) -> usize {
    [0, 4, 3, 5, 6, 7, 8, 9][index % 8]
}

pub fn bit_cells(bits: &[Symbol]) -> Vec<Cell> {
    bits.iter().map(|&bit| Cell::new(face(bit, 2))).collect()
}

pub fn number(value: usize) -> Cell {
    Cell::new(u16::try_from(value).map_or(Face::Blank, Face::Number))
}

impl Board {
    pub fn new(viewport: Viewport, q: usize) -> Self {
        let (mut room, is_narrow) = (viewport.inner(), viewport.is_narrow());
        if is_narrow {
            room.height = NARROW_HEIGHT;
        }
        Self {
            scene: Scene::new(viewport),
            room,
            is_narrow,
            q,
            next_id: FIRST_FREE_ID,
        }
    }

    pub fn cell(&self, symbol: Symbol) -> Cell {
        Cell::new(face(symbol, self.q))
    }

    pub fn cells(&self, word: &[Symbol]) -> Vec<Cell> {
        word.iter().map(|&symbol| self.cell(symbol)).collect()
    }

    /// The size of a cell at which `count` of them fill a line, within what is legible.
    pub fn pitch(&self, count: usize) -> Xy {
        if self.q > 16 {
            return [44.0, 22.0];
        }
        let side = (self.room.width / count as f32).floor().clamp(13.0, 38.0);
        [side, side.max(if self.is_narrow { 20.0 } else { 28.0 })]
    }

    /// Leaves the room above `y`.
    pub fn move_to(&mut self, y: f32) {
        self.room = self.room.trimmed(0.0, y - self.room.y, 0.0, 0.0);
    }

    /// The height for the cells of one of `among` figures that share what is left.
    pub fn share(&self, among: usize) -> f32 {
        let share = self.room.height / among as f32 - Grid::TITLE_HEIGHT - 4.0;
        share.clamp(4.0, if self.is_narrow { 220.0 } else { f32::MAX })
    }

    /// Adds a sequence as the first of `among` figures still to come, and returns its id.
    pub fn strip(&mut self, title: &str, cells: Vec<Cell>, among: usize) -> u8 {
        let id = self.new_id();
        self.flow(&Strip::new(id, title, cells), None, self.share(among));
        id
    }

    pub fn flow(&mut self, strip: &Strip, pitch: Option<Xy>, max_height: f32) {
        let pitch = pitch.unwrap_or_else(|| self.pitch(strip.cells.len()));
        Flow {
            room: self.room,
            pitch,
            max_height,
        }
        .lay_out(&[strip], &mut self.scene);
        let Some(grid) = self.scene.grids.last_mut() else {
            return;
        };
        if grid.rows > 1 {
            grid.row_labels = Label::all((0..grid.rows).map(|row| row * grid.cols + 1));
        }
        let bottom = grid.frame.bottom();
        self.move_to(bottom + 3.0);
    }

    /// A grid with a new id, still to be labelled and placed.
    pub fn table(&mut self, title: &str, cols: usize, cells: Vec<Cell>) -> Grid {
        Grid::new(self.new_id(), title, cols, cells)
    }

    /// Adds `grid` with cells up to `largest`, leaving `gutters` left and right for its labels.
    pub fn place(&mut self, grid: Grid, largest: Xy, gutters: Xy, among: usize) {
        let labels = if grid.col_labels.is_empty() {
            0.0
        } else {
            Grid::LABEL_HEIGHT
        };
        let room = self
            .room
            .trimmed(gutters[0], Grid::TITLE_HEIGHT + labels, gutters[1], 0.0);
        let width = largest[0].min(room.width / grid.cols as f32);
        let height = largest[1].min((self.share(among) - labels).max(4.0) / grid.rows as f32);
        let grid = grid.placed([room.x, room.y], [width, height.min(width * 2.0)]);
        self.move_to(grid.frame.bottom() + 3.0);
        self.scene.add(grid);
    }

    /// Draws two things side by side, the first in `share` of the width, or on a phone in turn.
    pub fn side_by_side(
        &mut self,
        share: f32,
        left: &dyn Fn(&mut Self),
        right: &dyn Fn(&mut Self),
    ) {
        let whole = self.room;
        if !self.is_narrow {
            self.room.width *= share;
        }
        left(self);
        if !self.is_narrow {
            self.room = whole.trimmed(whole.width * share + 24.0, 0.0, 0.0, 0.0);
        }
        right(self);
    }

    pub fn explain(&mut self, entry: impl Into<String>) {
        self.scene.legend.push(entry.into());
    }

    fn new_id(&mut self) -> u8 {
        self.next_id += 1;
        self.next_id - 1
    }
}
