//! A cube of cells seen from any side, beside its layers laid flat.

use codes_core::lattice::space::Voxel;

use super::viewpoint::Viewpoint;
use crate::scene::{
    Align, Cell, Emphasis, Face, Form, Grid, Mark, Paint, Rect, Scene, Shape, Target, Viewport, Xy,
};

/// The figure of the cube, whose rows run on through the layers. Layer i is figure i + 1.
const CUBE: u8 = 0;
const GAP: f32 = 10.0;
/// In a larger cube the dots of left-out cells would hide the rest.
const MOST_DOTTED_SIDE: usize = 8;

/// Faint cells shrink to a dot in the cube, and pending ones leave a hole.
pub struct Solid {
    pub side: usize,
    /// Layer by layer, and row by row.
    pub cells: Vec<Cell>,
    pub class_name: &'static str,
    pub viewpoint: Viewpoint,
}

/// The cells of a cube in order.
pub fn voxels(side: usize) -> impl Iterator<Item = Voxel> {
    (0..side.pow(3))
        .map(move |at| [at / side / side, at / side % side, at % side].map(|x| x as i32))
}

/// The cell that a target in the cube or in a flat layer stands for.
pub fn voxel_at(side: usize, at: Target) -> Option<Voxel> {
    let side = side as i32;
    let voxel = match at.figure {
        CUBE => [at.row.div_euclid(side), at.row.rem_euclid(side), at.col],
        figure => [i32::from(figure) - 1, at.row, at.col],
    };
    voxel.iter().all(|x| (0..side).contains(x)).then_some(voxel)
}

/// A cell's place in its flat layer.
pub fn in_layer([layer, row, col]: Voxel) -> Target {
    Target {
        figure: layer as u8 + 1,
        row,
        col,
    }
}

impl Solid {
    pub fn draw(mut self, viewport: Viewport) -> Scene {
        let inner = viewport.inner();
        let (cube, layers) = if viewport.is_narrow() {
            let cube = Rect {
                height: inner.width,
                ..inner
            };
            (
                cube,
                Rect::new(inner.x, cube.bottom() + GAP, inner.width, inner.width * 1.7),
            )
        } else {
            let width = inner.width * 0.45;
            (
                Rect { width, ..inner },
                inner.trimmed(width + 2.0 * GAP, 0.0, 0.0, 0.0),
            )
        };
        let mut scene = Scene::new(viewport);
        self.draw_layers(&mut scene, layers);
        self.uncover_marks();
        self.draw_cube(&mut scene, cube.inset(4.0));
        scene.description = self.viewpoint.describe();
        scene
    }

    fn draw_layers(&self, scene: &mut Scene, room: Rect) {
        let side = self.side;
        let span = |across: usize| {
            let height = room.height / side.div_ceil(across) as f32 - Grid::TITLE_HEIGHT;
            ((room.width + GAP) / across as f32 - GAP).min(height)
        };
        let across = (1..=side)
            .max_by_key(|&across| span(across) as i32)
            .unwrap_or(1);
        let span = span(across);
        for (layer, cells) in self.cells.chunks(side * side).enumerate() {
            let x = room.x + (layer % across) as f32 * (span + GAP);
            let y =
                room.y + (layer / across) as f32 * (span + Grid::TITLE_HEIGHT) + Grid::TITLE_HEIGHT;
            let grid = Grid::new(
                layer as u8 + 1,
                format!("Layer {layer}"),
                side,
                cells.to_vec(),
            );
            scene.add(
                Grid {
                    class_name: self.class_name.to_owned(),
                    ..grid
                }
                .fitted(Rect::new(x, y, span, span), 40.0),
            );
        }
    }

    /// Damage is never hidden inside: if it would be, the sound cells give way.
    fn uncover_marks(&mut self) {
        let is_marked = |voxel| {
            self.block(voxel)
                .is_some_and(|cell| cell.mark != Mark::None)
        };
        let is_buried = |voxel| (0..3).all(|axis| self.facing(voxel, axis).is_none());
        let is_whole = self
            .cells
            .iter()
            .all(|cell| cell.emphasis != Emphasis::Faint);
        if is_whole && voxels(self.side).any(|voxel| is_marked(voxel) && is_buried(voxel)) {
            for cell in &mut self.cells {
                *cell = cell.faint_if(cell.mark == Mark::None);
            }
        }
    }

    fn draw_cube(&self, scene: &mut Scene, room: Rect) {
        let (view, middle) = (self.viewpoint, (self.side - 1) as f32 / 2.0);
        let [width, height] = view.room_for(self.side);
        let lens = Lens {
            view,
            centre: room.centre(),
            scale: (room.width / width).min(room.height / height),
        };
        let position = |voxel: Voxel| {
            let [layer, row, col] = voxel.map(|x| x as f32 - middle);
            [layer * view.layer_pitch(), row, col]
        };
        scene
            .shapes
            .extend(lens.frame(position([0; 3]).map(|corner| 0.5 - corner)));

        // The farthest first, so that nearer cells cover them.
        let mut order: Vec<Voxel> = voxels(self.side)
            .filter(|&voxel| self.cell(voxel).is_some())
            .collect();
        order.sort_by_cached_key(|&voxel| (view.project(position(voxel)).1 * 1024.0) as i32);
        for voxel in order {
            match self.block(voxel) {
                Some(cell) => scene.shapes.extend(
                    (0..3).flat_map(|axis| self.face(&lens, voxel, position(voxel), axis, cell)),
                ),
                None if self.side <= MOST_DOTTED_SIDE => {
                    scene.shapes.push(
                        Shape::circle(lens.place(position(voxel)), 1.2)
                            .filled(Paint::Soft)
                            .faded(0.4),
                    );
                }
                None => {}
            }
        }
    }

    /// The cell there, unless it is a hole or sliced off.
    fn cell(&self, voxel: Voxel) -> Option<Cell> {
        let side = self.side as i32;
        let first_layer = (self.viewpoint.slice as i32).min(side - 1);
        let is_inside = voxel[0] >= first_layer && voxel.iter().all(|x| (0..side).contains(x));
        let cell = is_inside
            .then(|| self.cells[((voxel[0] * side + voxel[1]) * side + voxel[2]) as usize]);
        cell.filter(|cell| cell.face != Face::Pending)
    }

    fn block(&self, voxel: Voxel) -> Option<Cell> {
        self.cell(voxel)
            .filter(|cell| cell.emphasis != Emphasis::Faint)
    }

    /// How much of `axis` points at the eye, if the cell shows a face that way.
    fn facing(&self, voxel: Voxel, axis: usize) -> Option<f32> {
        let (_, facing) = self
            .viewpoint
            .project([0, 1, 2].map(|other| f32::from(other == axis)));
        let mut neighbour = voxel;
        neighbour[axis] += facing.signum() as i32;
        let is_covered =
            (axis != 0 || self.viewpoint.spread == 0) && self.block(neighbour).is_some();
        (facing.abs() > 0.01 && !is_covered).then_some(facing)
    }

    /// Of a cell's two faces across `axis`, the one that can be seen.
    fn face(
        &self,
        lens: &Lens,
        voxel: Voxel,
        mut centre: [f32; 3],
        axis: usize,
        cell: Cell,
    ) -> Vec<Shape> {
        let Some(facing) = self.facing(voxel, axis) else {
            return Vec::new();
        };
        centre[axis] += facing.signum() / 2.0;
        let corner = |[first, second]: Xy| {
            let mut corner = centre;
            corner[(axis + 1) % 3] += first;
            corner[(axis + 2) % 3] += second;
            lens.place(corner)
        };
        let outline = Shape::new(Form::Polygon(
            [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]]
                .map(corner)
                .into(),
        ));
        let paint = cell
            .mark
            .paint()
            .or(cell.class().map(Paint::Vivid))
            .unwrap_or(Paint::Accent);
        let target = Target {
            figure: CUBE,
            row: voxel[0] * self.side as i32 + voxel[1],
            col: voxel[2],
        };
        let mut shapes = vec![Shape {
            target: Some(target),
            ..outline.clone().filled(paint).stroked(Paint::Card, 0.8)
        }];
        // Three shades tell the three directions apart.
        let light = if cell.mark.paint().is_some() {
            0.15
        } else {
            0.42
        };
        match axis {
            0 => shapes.push(outline.filled(Paint::Card).faded(light)),
            2 => shapes.push(outline.filled(Paint::Ink).faded(0.14)),
            _ => {}
        }
        let label = match (cell.mark.sign(), cell.class()) {
            (Some(sign), _) => Some((sign.to_string(), Paint::Card)),
            (None, Some(class)) if !self.class_name.is_empty() => {
                Some((class.to_string(), Paint::Ink))
            }
            _ => None,
        };
        if let Some((label, ink)) = label.filter(|_| facing.abs() * lens.scale > 15.0) {
            shapes.push(
                Shape::text(
                    lens.place(centre),
                    label,
                    (lens.scale * 0.36).clamp(9.0, 15.0),
                    Align::Centre,
                )
                .filled(ink),
            );
        }
        shapes
    }
}

/// From the cube's coordinates, in cells from its middle, to pixels.
struct Lens {
    view: Viewpoint,
    centre: Xy,
    scale: f32,
}

impl Lens {
    fn place(&self, position: [f32; 3]) -> Xy {
        let (flat, _) = self.view.project(position);
        [0, 1].map(|axis| self.centre[axis] + flat[axis] * self.scale)
    }

    /// The twelve edges of the box that reaches `half` to either side.
    fn frame(&self, half: [f32; 3]) -> impl Iterator<Item = Shape> {
        let corner = move |bits: usize| {
            self.place([0, 1, 2].map(|axis| {
                if bits >> axis & 1 == 1 {
                    half[axis]
                } else {
                    -half[axis]
                }
            }))
        };
        let edges = (0..8).flat_map(|from| [1, 2, 4].map(|bit| [from, from | bit]));
        edges.filter(|[from, to]| from != to).map(move |ends| {
            Shape::path(ends.map(corner))
                .stroked(Paint::Soft, 1.0)
                .faded(0.35)
        })
    }
}
