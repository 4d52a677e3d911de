//! Grids whose whole rows and columns are pointed at, outlined and named.

use codes_core::crisscross::{Axis, BitArray, Line};

use crate::scene::{Cell, Grid, Label, Paint, Rect, Shape, Target};

/// A grid with a cell for each row and column of `shape`. It still needs a frame.
pub fn grid(
    id: u8,
    title: impl Into<String>,
    [rows, cols]: [usize; 2],
    cell: &dyn Fn([usize; 2]) -> Cell,
) -> Grid {
    let cells = (0..rows * cols).map(|at| cell([at / cols, at % cols]));
    Grid::new(id, title, cols, cells.collect())
}

/// Numbers the rows and columns from `first`.
pub fn number(grid: &mut Grid, first: usize) {
    grid.row_labels = Label::all(first..first + grid.rows);
    grid.col_labels = Label::all(first..first + grid.cols);
}

/// What is left of `room` for the cells of a numbered grid with so many rows.
pub fn inside_headers(room: Rect, rows: usize) -> Rect {
    let above = Grid::TITLE_HEIGHT + Grid::LABEL_HEIGHT;
    room.trimmed(Grid::header_width(rows), above, 0.0, 0.0)
}

/// The line whose header `at` is.
pub fn header(at: Target) -> Option<Line> {
    match (at.row, at.col) {
        (row @ 0.., -1) => Some(Line::row(row as usize)),
        (-1, col @ 0..) => Some(Line::column(col as usize)),
        _ => None,
    }
}

/// The cell of `array` that `at` is.
pub fn cell(at: Target, array: &BitArray) -> Option<[usize; 2]> {
    let ([rows, cols], [row, col]) = (array.shape(), [at.row as usize, at.col as usize]);
    (row < rows && col < cols).then_some([row, col])
}

/// The cells of a line of a grid with this `shape`, to be outlined in `paint`.
pub fn related(id: u8, line: Line, shape: [usize; 2], paint: Paint) -> Vec<(Target, Paint)> {
    let cells = (0..shape[line.axis.other() as usize]).map(|along| line.cell(along));
    cells
        .map(|[row, col]| (Target::new(id, row, col), paint))
        .collect()
}

/// An overlay round a line, of so many cells across; with none, it marks the gap before the line.
pub fn outline(line: Line, across: f32, [rows, cols]: [usize; 2], paint: Paint) -> Shape {
    let at = line.index as f32;
    let rect = match line.axis {
        Axis::Row => Rect::new(0.0, at, cols as f32, across),
        Axis::Column => Rect::new(at, 0.0, across, rows as f32),
    };
    Shape::rect(rect, 4.0 * across).stroked(paint, if across > 0.0 { 2.5 } else { 4.0 })
}

/// The row and the column through a cell.
pub fn cross([row, col]: [usize; 2]) -> [Line; 2] {
    [Line::row(row), Line::column(col)]
}

/// Overlays round the row and the column through a cell.
pub fn outline_cross(cell: [usize; 2], shape: [usize; 2], paint: Paint) -> [Shape; 2] {
    cross(cell).map(|line| outline(line, 1.0, shape, paint))
}
