//! A picture for each step of an estimator.

mod candidates;
mod duel;
mod words;

use super::TracesLab;
use super::run::{Estimate, Step};
use crate::scene::{Cell, Face, Grid, Rect, Scene, Viewport};

pub const HIDDEN: u8 = 0;
pub const REFERENCE: u8 = 1;
/// The traces with their gaps still open, and closed.
pub const FALLING: u8 = 2;
pub const TRACES: u8 = 3;
/// A tile for each candidate.
pub const CANDIDATES: u8 = 4;
/// Some candidates spelt out.
const LISTED: u8 = 5;
pub const RIVALS: u8 = 6;
pub const MARKER: u8 = 7;
pub const INDICATORS: u8 = 8;
pub const ANSWERS: u8 = 9;

/// The traces that a picture has room for.
pub const MOST_ROWS: usize = 12;
/// The colours of the champion and the challenger.
const RIVAL_CLASSES: [usize; 2] = [0, 4];

/// A scene being filled: a main column from the top down, and a panel beside or below it.
struct Board {
    scene: Scene,
    /// What is left of the main column.
    main: Rect,
    side: Rect,
    is_narrow: bool,
}

pub fn draw(lab: &TracesLab, run: &Estimate, step: Step, viewport: Viewport) -> Scene {
    let has_side = !matches!(
        step,
        Step::Channel | Step::Received | Step::Ballot(_) | Step::Verdict
    );
    let mut board = Board::new(viewport, has_side);
    match step {
        Step::Channel => words::falling(lab, run, &mut board),
        Step::Received => words::received(run, &mut board),
        Step::Candidates => candidates::listed(run, &mut board),
        Step::Marker(index) => duel::marker(run, index, &mut board),
        Step::Predict(index) => duel::predictions(run, index, &mut board),
        Step::Observe(index) => duel::observation(run, &run.duels[index], &mut board),
        Step::Ranking(index) => candidates::ranked(lab, run, &run.rankings[index], &mut board),
        Step::Ballot(bit) => words::voting(lab, run, bit, &mut board),
        Step::Verdict => words::answers(lab, run, &mut board),
    }
    if matches!(step, Step::Channel) {
        board.scene.legend.push("✕ lost".to_owned());
    } else {
        board.scene.explain_marks();
    }
    board.scene
}

impl Board {
    fn new(viewport: Viewport, has_side: bool) -> Self {
        let (inner, is_narrow) = (
            viewport.inner().trimmed(0.0, 0.0, 0.0, 4.0),
            viewport.is_narrow(),
        );
        let (main, side) = match (has_side, is_narrow) {
            (false, _) => (inner, Rect::default()),
            (true, true) => (
                inner,
                Rect {
                    y: inner.bottom() + 8.0,
                    height: 200.0,
                    ..inner
                },
            ),
            (true, false) => {
                let width = (0.3 * inner.width).floor();
                (
                    inner.trimmed(0.0, 0.0, width + 20.0, 0.0),
                    Rect {
                        x: inner.right() - width,
                        width,
                        ..inner
                    },
                )
            }
        };
        Self {
            scene: Scene::new(viewport),
            main,
            side,
            is_narrow,
        }
    }

    /// Keeps room for labels left of the main column's grids, and for notes right of them.
    fn indent(&mut self, left: f32, right: f32) {
        self.main = self.main.trimmed(left, 0.0, right, 0.0);
    }

    /// Adds a grid to the main column, where it takes `share` of the height that is left.
    fn stack(&mut self, grid: Grid, share: f32) {
        let area = self.main.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0);
        let width = area.width / grid.cols as f32;
        let height = (share * area.height / grid.rows as f32)
            .min((2.2 * width).clamp(24.0, 46.0))
            .floor();
        let grid = grid.placed([area.x, area.y], [width, height]);
        self.main = self
            .main
            .trimmed(0.0, grid.frame.bottom() + 5.0 - self.main.y, 0.0, 0.0);
        self.scene.add(grid);
    }
}

pub fn bit_cell(bit: u16) -> Cell {
    Cell::new(Face::Bit(bit == 1))
}

/// Rows of `cols` cells each, filled up or cut short.
pub fn rows_of<R: IntoIterator<Item = Cell>>(
    id: u8,
    title: impl Into<String>,
    cols: usize,
    rows: impl IntoIterator<Item = R>,
) -> Grid {
    let fitted = |row: R| {
        row.into_iter()
            .chain(std::iter::repeat(Cell::default()))
            .take(cols)
    };
    Grid::new(id, title, cols, rows.into_iter().flat_map(fitted).collect())
}

/// A word, coloured over the stretch where it differs from `other`.
fn compared(word: &[u16], other: &[u16]) -> Vec<Cell> {
    let differs = |at: &usize| word[*at] != other[*at];
    let stretch = (0..word.len())
        .find(differs)
        .zip((0..word.len()).rfind(differs));
    let cell = |(at, &bit): (usize, &u16)| match stretch {
        Some((first, last)) if (first..=last).contains(&at) => bit_cell(bit).in_class(3),
        _ => bit_cell(bit),
    };
    word.iter().enumerate().map(cell).collect()
}
