//! The smallest cluster that holds given cells: a Steiner tree, by Dreyfus and Wagner (1971).
//!
//! The *dispersion* of the cells is that cluster's size less one. In the `+` model the tree forks
//! only where the cells' rows and columns cross (Etzion and Vardy, 2002, Lemma 2.7), so the work
//! does not grow with the distances.
//!
//! Turning the plane by (x, y) → (x + y, x − y) makes `*` distances half of `+` distances, with
//! forks allowed only where both coordinates have the same parity. Parity can push a fork k places
//! off a cell's line, but only if two of its neighbours are k − 1 places off, which takes 2^k cells
//! on that line. So up to eight cells, two places to either side are enough.

use super::{Model, Point};
use crate::{Error, Result};

/// The most cells that can be joined. The work triples with each.
pub const MAX_POINTS: usize = 8;

/// The largest coordinate, so that no sum of lengths overflows.
const MAX_COORDINATE: usize = 1 << 20;
const UNREACHED: u32 = u32::MAX / 4;

/// A smallest cluster around some cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// The cells that it joins.
    pub points: Vec<Point>,
    /// Every cell of the cluster, in row order.
    pub cells: Vec<Point>,
    /// Chains of touching cells, each from a point or fork to the next.
    pub branches: Vec<Vec<Point>>,
}

/// The size of the smallest cluster that holds `points`, less one.
///
/// # Errors
/// Unless there are 1 to [`MAX_POINTS`] points, within 2²⁰ of the origin.
pub fn dispersion(points: &[Point], model: Model) -> Result<u32> {
    check(points)?;
    Ok(exact(points, model))
}

/// A smallest cluster that holds `points`. It stays inside their bounding box.
///
/// # Errors
/// As [`dispersion`].
pub fn smallest_tree(points: &[Point], model: Model) -> Result<Tree> {
    check(points)?;
    Ok(tree(points, model))
}

fn check(points: &[Point]) -> Result<()> {
    Error::check_range("the number of points", points.len(), 1..=MAX_POINTS)?;
    for coordinate in points.as_flattened() {
        let size = coordinate.unsigned_abs() as usize;
        Error::check_range("the size of a coordinate", size, 0..=MAX_COORDINATE)?;
    }
    Ok(())
}

pub(super) fn exact(points: &[Point], model: Model) -> u32 {
    if points.len() <= 3 {
        return box_bound(points, model);
    }
    let length = Steiner::solve(points, model).length();
    match model {
        Model::Plus => length,
        Model::Star => length / 2,
    }
}

/// The dispersion, if it is below `limit`. The quick bounds are asked first.
pub(super) fn below(limit: u32, points: &[Point], model: Model) -> Option<u32> {
    if box_bound(points, model) >= limit
        || (model == Model::Star && relaxed(points, model) >= limit)
    {
        return None;
    }
    Some(exact(points, model)).filter(|&length| length < limit)
}

/// A lower bound from the bounding box, exact for up to three points.
pub(super) fn box_bound(points: &[Point], model: Model) -> u32 {
    let extent = |along: fn(&Point) -> i32| {
        let places = points.iter().map(along);
        let (low, high) = places.fold((i32::MAX, i32::MIN), |(low, high), place| {
            (low.min(place), high.max(place))
        });
        high.abs_diff(low)
    };
    match model {
        Model::Plus => extent(|[x, _]| *x) + extent(|[_, y]| *y),
        Model::Star => (extent(|[x, y]| x + y) + extent(|[x, y]| x - y)).div_ceil(2),
    }
}

/// The dispersion in `+`. In `*`, a close lower bound that ignores parity and is far quicker.
pub(super) fn relaxed(points: &[Point], model: Model) -> u32 {
    match model {
        Model::Plus => exact(points, model),
        Model::Star => exact(&turned(points), Model::Plus).div_ceil(2),
    }
}

pub(super) fn tree(points: &[Point], model: Model) -> Tree {
    let [low, high] = bounding_box(points);
    // Moving a fork into the bounding box lengthens no branch.
    let to_cell = |[u, v]: Point| {
        let cell = match model {
            Model::Plus => [u, v],
            Model::Star => [(u + v) >> 1, (u - v) >> 1],
        };
        [0, 1].map(|axis| cell[axis].clamp(low[axis], high[axis]))
    };
    let branches: Vec<Vec<Point>> = Steiner::solve(points, model)
        .edges()
        .into_iter()
        .map(|[from, to]| model.path(to_cell(from), to_cell(to)))
        .filter(|branch| branch.len() > 1)
        .collect();
    let mut cells = [points, &branches.concat()].concat();
    cells.sort_unstable();
    cells.dedup();
    Tree {
        points: points.to_vec(),
        cells,
        branches,
    }
}

fn bounding_box(points: &[Point]) -> [Point; 2] {
    let along = |axis: usize| points.iter().map(move |point| point[axis]);
    [
        [0, 1].map(|axis| along(axis).min().unwrap_or(0)),
        [0, 1].map(|axis| along(axis).max().unwrap_or(0)),
    ]
}

fn turned(points: &[Point]) -> Vec<Point> {
    points.iter().map(|&[x, y]| [x + y, x - y]).collect()
}

/// The recurrence's table, over the crossings of two sets of lines.
struct Steiner {
    points: Vec<Point>,
    lines: [Vec<i32>; 2],
    /// The nodes where parity allows no fork.
    barred: Vec<usize>,
    /// For each subset of the points but the last, and each node: the shortest tree on them all.
    lengths: Vec<Vec<u32>>,
}

impl Steiner {
    fn solve(points: &[Point], model: Model) -> Self {
        let (points, margin) = match model {
            Model::Plus => (points.to_vec(), 0),
            Model::Star => (turned(points), 2),
        };
        let lines = [0, 1].map(|axis| {
            let around = |point: &Point| point[axis] - margin..=point[axis] + margin;
            let mut lines: Vec<i32> = points.iter().flat_map(around).collect();
            lines.sort_unstable();
            lines.dedup();
            lines
        });
        let mut table = Self {
            points,
            lines,
            barred: Vec::new(),
            lengths: vec![Vec::new()],
        };
        if model == Model::Star {
            let is_odd = |[u, v]: Point| (u ^ v) & 1 == 1;
            table.barred = table
                .nodes()
                .filter(|&node| is_odd(table.place(node)))
                .collect();
        }
        for subset in 1..=table.all_but_last() {
            let mut lengths = table.forking_at_each_node(subset);
            table.spread(&mut lengths);
            table.lengths.push(lengths);
        }
        table
    }

    fn all_but_last(&self) -> usize {
        (1 << (self.points.len() - 1)) - 1
    }

    fn nodes(&self) -> std::ops::Range<usize> {
        0..self.lines[0].len() * self.lines[1].len()
    }

    fn place(&self, node: usize) -> Point {
        let width = self.lines[1].len();
        [self.lines[0][node / width], self.lines[1][node % width]]
    }

    fn node_of_point(&self, index: usize) -> usize {
        let [row, column] = [0, 1]
            .map(|axis| self.lines[axis].partition_point(|&line| line < self.points[index][axis]));
        row * self.lines[1].len() + column
    }

    /// The shortest tree on `subset` that forks at each node, or ends there for a single point.
    fn forking_at_each_node(&self, subset: usize) -> Vec<u32> {
        let mut best = vec![UNREACHED; self.nodes().len()];
        if subset.is_power_of_two() {
            best[self.node_of_point(subset.ilog2() as usize)] = 0;
        }
        for part in splits(subset) {
            let pairs = self.lengths[part].iter().zip(&self.lengths[subset ^ part]);
            for (best, (a, b)) in best.iter_mut().zip(pairs) {
                *best = (*best).min(a + b);
            }
        }
        for &node in &self.barred {
            best[node] = UNREACHED;
        }
        best
    }

    /// Lets every tree grow one more branch, by a sweep in each of the four directions.
    fn spread(&self, lengths: &mut [u32]) {
        let [rows, columns] = &self.lines;
        let width = columns.len();
        for row in lengths.chunks_mut(width) {
            for (from, to) in there_and_back(width) {
                row[to] = row[to].min(row[from] + columns[from].abs_diff(columns[to]));
            }
        }
        for (from, to) in there_and_back(rows.len()) {
            let gap = rows[from].abs_diff(rows[to]);
            for column in 0..width {
                let through = lengths[from * width + column] + gap;
                lengths[to * width + column] = lengths[to * width + column].min(through);
            }
        }
    }

    fn length(&self) -> u32 {
        self.lengths[self.all_but_last()][self.node_of_point(self.points.len() - 1)]
    }

    /// Traces the recurrence back to the straight edges of a shortest tree.
    fn edges(&self) -> Vec<[Point; 2]> {
        let mut edges = Vec::new();
        let mut open = vec![(
            self.all_but_last(),
            self.node_of_point(self.points.len() - 1),
        )];
        while let Some((subset, node)) = open.pop() {
            let forking = self.forking_at_each_node(subset);
            let through = |&fork: &usize| {
                forking[fork] + Model::Plus.distance(self.place(fork), self.place(node))
            };
            let Some(fork) = self.nodes().min_by_key(through).filter(|_| subset != 0) else {
                continue;
            };
            edges.push([self.place(node), self.place(fork)]);
            let split_length =
                |&part: &usize| self.lengths[part][fork] + self.lengths[subset ^ part][fork];
            if let Some(part) = splits(subset).min_by_key(split_length) {
                open.extend([(part, fork), (subset ^ part, fork)]);
            }
        }
        edges
    }
}

/// One side of every way to cut `subset` in two: the side without its lowest member.
fn splits(subset: usize) -> impl Iterator<Item = usize> {
    let rest = subset & subset.wrapping_sub(1);
    std::iter::successors(Some(rest), move |part| Some(part.wrapping_sub(1) & rest))
        .take_while(|&part| part != 0)
}

/// Neighbouring indices below `count`, first forwards and then backwards.
fn there_and_back(count: usize) -> impl Iterator<Item = (usize, usize)> {
    let forwards = (1..count).map(|to| (to - 1, to));
    forwards.chain((1..count).rev().map(|from| (from, from - 1)))
}
