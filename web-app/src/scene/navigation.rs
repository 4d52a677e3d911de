//! Finding targets in a scene, by position for the pointer and by direction for the keyboard.

use super::camera::Cameras;
use super::{Face, Grid, Rect, Scene, Target, Xy};

impl Scene {
    /// The topmost target at a point.
    pub fn target_at(&self, cameras: &Cameras, point: Xy) -> Option<Target> {
        let shapes = self
            .shapes
            .iter()
            .rev()
            .filter(|shape| shape.target.is_some());
        let mut hits = shapes.filter(|shape| shape.covers(point));
        let header = || {
            self.grids
                .iter()
                .find_map(|grid| header_at(grid, cameras, point))
        };
        hits.find_map(|shape| shape.target)
            .or_else(header)
            .or_else(|| {
                let grid = self.grid_at(point)?;
                Some(grid.target_in(cameras.of(grid).slot_near(grid, point)))
                    .filter(|&cell| self.has(cell))
            })
    }

    pub fn grid_at(&self, point: Xy) -> Option<&Grid> {
        self.grids.iter().find(|grid| grid.frame.contains(point))
    }

    pub fn has(&self, target: Target) -> bool {
        let cell = self.grid(target.figure).and_then(|grid| grid.cell(target));
        cell.is_some_and(|cell| cell.face != Face::Absent)
            || self
                .grid(target.figure)
                .is_some_and(|grid| grid.is_header(target))
            || self.shape_targets().any(|known| known == target)
    }

    /// Where a target is drawn. A grid's targets need not be inside it.
    pub fn rect_of(&self, cameras: &Cameras, target: Target) -> Option<Rect> {
        let shape = self
            .shapes
            .iter()
            .find(|shape| shape.target == Some(target));
        shape.map(super::Shape::bounds).or_else(|| {
            let grid = self.grid(target.figure)?;
            let slot = cameras.of(grid).rect_of(grid, grid.slot_of(target));
            Some(match grid.header_bands() {
                Some([band, _]) if target.col == -1 => {
                    Rect::new(band.x, slot.y, band.width, slot.height)
                }
                Some([_, band]) if target.row == -1 => {
                    Rect::new(slot.x, band.y, slot.width, band.height)
                }
                _ => slot,
            })
        })
    }

    /// `from`, and the targets up to `by` rows or columns on, as far as the figure goes.
    pub fn walk(&self, from: Target, by: [i32; 2]) -> Vec<Target> {
        let step = match (self.grid(from.figure), by.map(i32::signum)) {
            (Some(grid), [down, across]) if grid.wraps => [0, down * grid.cols as i32 + across],
            (_, step) => step,
        };
        let onwards = |at: &Target| {
            let next = Target {
                row: at.row + step[0],
                col: at.col + step[1],
                ..*at
            };
            self.has(next).then_some(next)
        };
        let distance = by[0].unsigned_abs().max(by[1].unsigned_abs()) as usize;
        std::iter::successors(Some(from), onwards)
            .take(distance + 1)
            .collect()
    }

    /// The first target of the figure after the one `from` is in, going round.
    pub fn next_figure(&self, from: Option<Target>) -> Option<Target> {
        let mut firsts: Vec<Target> = Vec::new();
        let corners = self.grids.iter().map(|grid| Target::new(grid.id, 0, 0));
        for target in corners.chain(self.shape_targets()) {
            if firsts.iter().all(|first| first.figure != target.figure) {
                firsts.push(target);
            }
        }
        let present =
            from.and_then(|from| firsts.iter().position(|first| first.figure == from.figure));
        firsts
            .iter()
            .cycle()
            .nth(present.map_or(0, |at| at + 1))
            .copied()
    }

    fn shape_targets(&self) -> impl Iterator<Item = Target> {
        self.shapes.iter().filter_map(|shape| shape.target)
    }
}

fn header_at(grid: &Grid, cameras: &Cameras, point: Xy) -> Option<Target> {
    let band = grid
        .header_bands()?
        .iter()
        .position(|band| band.contains(point))?;
    let mut slot = cameras.of(grid).slot_near(grid, point);
    slot[1 - band] = -1;
    Some(grid.target_in(slot))
}
