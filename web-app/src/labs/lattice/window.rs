//! A rectangle of the plane as a grid, with room for a panel beside it.

use codes_core::lattice::{Point, Tree};

use crate::figures::tree;
use crate::scene::{Cell, Grid, Paint, Rect, Scene, Shape, Target, Viewport, Xy};

pub const PLANE: u8 = 0;

/// The least width of the panel.
const PANEL: f32 = 250.0;

#[derive(Clone, Copy)]
pub struct Window {
    /// The cell at the top left.
    pub corner: Point,
    pub rows: i32,
    pub cols: i32,
}

impl Window {
    /// `rows` × `cols` with the bounding box of `points` in the middle.
    pub fn centred_on(points: &[Point], rows: i32, cols: i32) -> Self {
        let [low, high] = bounding_box(points);
        let corner = [(0, rows), (1, cols)]
            .map(|(axis, side)| (low[axis] + high[axis] + 1 - side).div_euclid(2));
        Self { corner, rows, cols }
    }

    pub fn cells(self) -> impl Iterator<Item = Point> {
        (0..self.rows * self.cols).map(move |at| {
            [
                self.corner[0] + at / self.cols,
                self.corner[1] + at % self.cols,
            ]
        })
    }

    /// The cell that a target in the grid stands for.
    pub fn point_at(self, at: Target) -> Option<Point> {
        let is_inside = at.figure == PLANE
            && (0..self.rows).contains(&at.row)
            && (0..self.cols).contains(&at.col);
        is_inside.then(|| [self.corner[0] + at.row, self.corner[1] + at.col])
    }

    pub fn target(self, point: Point) -> Target {
        let [row, col] = self.slot(point);
        Target {
            figure: PLANE,
            row,
            col,
        }
    }

    /// The middle of a cell, for an overlay.
    pub fn centre(self, point: Point) -> Xy {
        Grid::centre_of(self.slot(point))
    }

    pub fn tree(self, tree: &Tree, paint: Paint) -> Vec<Shape> {
        let slots = |points: &Vec<Point>| points.iter().map(|&point| self.slot(point)).collect();
        let branches: Vec<Vec<Point>> = tree.branches.iter().map(slots).collect();
        // Larger rings round the large cells of a small sheet would reach its title.
        tree::with_radius(&branches, &slots(&tree.points), paint, 0.48)
    }

    /// A scene of this window's grid, and the room that is left beside or below it.
    pub fn scene(
        self,
        viewport: Viewport,
        title: &str,
        cell: &dyn Fn(Point) -> Cell,
        overlays: Vec<Shape>,
    ) -> (Scene, Rect) {
        let inner = viewport.inner();
        let beside = if viewport.is_narrow() {
            0.0
        } else {
            PANEL + 28.0
        };
        let room = inner.trimmed(0.0, Grid::TITLE_HEIGHT, beside, 0.0);
        let mut grid = Grid::new(
            PLANE,
            title,
            self.cols as usize,
            self.cells().map(cell).collect(),
        )
        .fitted(room, 56.0);
        grid.overlays = overlays;
        let panel = if viewport.is_narrow() {
            Rect::new(inner.x, grid.frame.bottom() + 12.0, inner.width, 300.0)
        } else {
            inner.trimmed(grid.frame.width + 28.0, 0.0, 0.0, 0.0)
        };
        let mut scene = Scene::new(viewport);
        scene.add(grid);
        (scene, panel)
    }

    fn slot(self, [row, col]: Point) -> Point {
        [row - self.corner[0], col - self.corner[1]]
    }
}

pub fn bounding_box(points: &[Point]) -> [Point; 2] {
    let extreme = |pick: fn(i32, i32) -> i32| {
        [0, 1].map(|axis| {
            points
                .iter()
                .map(|point| point[axis])
                .reduce(pick)
                .unwrap_or(0)
        })
    };
    [extreme(i32::min), extreme(i32::max)]
}

/// The rows and columns that `points` take up.
pub fn extent(points: &[Point]) -> [i32; 2] {
    let [low, high] = bounding_box(points);
    [0, 1].map(|axis| high[axis] - low[axis] + 1)
}
