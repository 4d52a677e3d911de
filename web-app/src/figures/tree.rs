//! A tree drawn over a grid, with a ring round each cell that it joins.

use codes_core::lattice::Point;

use crate::scene::{Grid, Paint, Shape, Xy};

/// Overlays for chains of touching cells and the `points` that they join. The rings leave room
/// for the sign in a cell's corner.
pub fn overlays(branches: &[Vec<Point>], points: &[Point], paint: Paint) -> Vec<Shape> {
    with_radius(branches, points, paint, 0.58)
}

/// The same with rings of any `radius`, in cells.
pub fn with_radius(
    branches: &[Vec<Point>],
    points: &[Point],
    paint: Paint,
    radius: f32,
) -> Vec<Shape> {
    let lines = branches.iter().map(|branch| line(branch, points, radius));
    let rings = points
        .iter()
        .map(|&point| Shape::circle(Grid::centre_of(point), radius));
    let shapes: Vec<Shape> = lines.chain(rings).collect();
    // A pale edge keeps it clear of whatever colours lie below.
    let edges = shapes
        .iter()
        .map(|shape| shape.clone().stroked(Paint::Card, 5.5));
    edges
        .chain(shapes.iter().map(|shape| shape.clone().stroked(paint, 2.5)))
        .collect()
}

/// A line stops at a ring, and leaves what is written in it clear.
fn line(branch: &[Point], ringed: &[Point], radius: f32) -> Shape {
    let mut path: Vec<Xy> = branch.iter().copied().map(Grid::centre_of).collect();
    if let [first, second, ..] = *branch
        && ringed.contains(&first)
    {
        path[0] = on_ring(first, second, radius);
    }
    if let [.., before, last] = *branch
        && ringed.contains(&last)
    {
        path[branch.len() - 1] = on_ring(last, before, radius);
    }
    Shape::path(path)
}

fn on_ring(centre: Point, towards: Point, radius: f32) -> Xy {
    let [[x, y], [far_x, far_y]] = [centre, towards].map(Grid::centre_of);
    let [across, down] = [far_x - x, far_y - y];
    let share = radius / (across * across + down * down).sqrt();
    [x + share * across, y + share * down]
}
