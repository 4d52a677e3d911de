//! The coloured plane, its two arrows and its overlays.

use codes_core::lattice::{Lattice, Model, Point, Strength};

use super::{BasisTab, Overlay};
use crate::figures::scoreboard::Scoreboard;
use crate::labs::lattice::window::{Window, bounding_box};
use crate::scene::{Align, Cell, Face, Form, Paint, Scene, Shape, Viewport, Xy};

/// More diamonds than this are told apart by their colours alone.
const MOST_OUTLINES: usize = 600;

impl BasisTab {
    pub(super) fn draw(&self, step: usize, viewport: Viewport) -> Scene {
        let window = self.window(step);
        let Ok((lattice, strength)) = &self.analysis else {
            return self.draw_singular(window, viewport);
        };
        let overlay = self.overlay_at(step);
        let (cell, mut overlays, legend) = match overlay {
            Overlay::Vectors | Overlay::Witness => with_witness(lattice, strength, window, overlay),
            Overlay::OneColour => one_colour(lattice),
            Overlay::Cell => fundamental_cell(lattice, window),
            Overlay::Diamonds => diamonds(lattice, self.goal.model, window),
        };
        if overlay != Overlay::Witness || step == 0 {
            overlays.extend(self.arrows(window));
        }
        let (mut scene, panel) = window.scene(viewport, "The plane", &cell, overlays);
        let board = self
            .goal
            .scoreboard("This lattice", lattice.degree(), Some(strength.t));
        board.draw(&mut scene, panel);
        scene.legend = legend.iter().map(|&entry| entry.to_owned()).collect();
        scene
    }

    fn draw_singular(&self, window: Window, viewport: Viewport) -> Scene {
        let along = self.vectors[usize::from(self.vectors[0] == [0, 0])];
        let cell = |[row, col]: Point| {
            Cell::new(Face::Blank).focused_if(along != [0, 0] && row * along[1] == col * along[0])
        };
        let (mut scene, panel) = window.scene(viewport, "The plane", &cell, self.arrows(window));
        let numbers = vec![
            ("Colours", "∞".to_owned(), Paint::Damage),
            ("Area spanned", "0".to_owned(), Paint::Damage),
        ];
        Scoreboard {
            numbers,
            ..Scoreboard::default()
        }
        .draw(&mut scene, panel);
        scene.legend = vec!["Outlined: the one line that the vectors reach".to_owned()];
        scene
    }

    fn arrows(&self, window: Window) -> Vec<Shape> {
        let (origin, radius) = (window.centre([0, 0]), window.rows as f32 / 32.0);
        let (mut shapes, mut tips) = (Vec::new(), Vec::new());
        for (vector, name) in self.vectors.into_iter().zip(["u", "v"]) {
            let tip = window.centre(vector);
            let length = (tip[0] - origin[0]).hypot(tip[1] - origin[1]).max(radius);
            let head = [0, 1].map(|axis| tip[axis] + (origin[axis] - tip[axis]) * radius / length);
            let arrow = Shape::new(Form::Arrow(vec![origin, head]));
            shapes.extend([
                arrow.clone().stroked(Paint::Card, 6.5),
                arrow.stroked(Paint::Accent, 3.0),
            ]);
            tips.extend([
                Shape::circle(tip, radius)
                    .filled(Paint::Accent)
                    .stroked(Paint::Card, 1.5),
                Shape::text(tip, name, 14.0, Align::Centre)
                    .bold()
                    .filled(Paint::Card),
            ]);
        }
        shapes.append(&mut tips);
        shapes.push(
            Shape::circle(origin, radius / 2.0)
                .filled(Paint::Accent)
                .stroked(Paint::Card, 1.5),
        );
        shapes
    }
}

/// What each cell looks like, the shapes over them, and the legend.
type Drawing<'a> = (
    Box<dyn Fn(Point) -> Cell + 'a>,
    Vec<Shape>,
    &'static [&'static str],
);

fn coloured(lattice: &Lattice, cell: Point) -> Cell {
    Cell::new(Face::Class).in_class(lattice.colour(cell))
}

/// Any translate of a witness is one. Beside the arrows it stands in a corner, out of their way.
fn with_witness<'a>(
    lattice: &'a Lattice,
    strength: &'a Strength,
    window: Window,
    overlay: Overlay,
) -> Drawing<'a> {
    let (witness, is_alone) = (&strength.witness, overlay == Overlay::Witness);
    let frame = if is_alone {
        Window::centred_on(&witness.cells, window.rows, window.cols)
    } else {
        Window {
            corner: bounding_box(&witness.cells)[0].map(|low| low - 1),
            ..window
        }
    };
    let cell = move |cell: Point| {
        let unmoved = [0, 1].map(|axis| cell[axis] - window.corner[axis] + frame.corner[axis]);
        coloured(lattice, cell)
            .focused_if(if is_alone {
                witness.points.contains(&unmoved)
            } else {
                lattice.colour(cell) == 0
            })
            .faint_if(is_alone && witness.cells.binary_search(&unmoved).is_err())
    };
    let legend: &[&str] = &[
        "Number: the cell’s colour",
        "Rings and tree: the smallest cluster with too many of one colour",
    ];
    (Box::new(cell), frame.tree(witness, Paint::Ink), legend)
}

fn one_colour(lattice: &Lattice) -> Drawing<'_> {
    let cell = |cell| match lattice.colour(cell) {
        0 => coloured(lattice, cell).focused_if(true),
        _ => Cell::new(Face::Blank),
    };
    (
        Box::new(cell),
        Vec::new(),
        &["Coloured: the lattice itself, colour 0"],
    )
}

fn fundamental_cell(lattice: &Lattice, window: Window) -> Drawing<'_> {
    let [u, v] = lattice.basis();
    let cross = |p: Point, q: Point| p[0] * q[1] - p[1] * q[0];
    let area = cross(u, v);
    let cell = move |cell: Point| {
        let shares = [cross(cell, v), cross(u, cell)];
        coloured(lattice, cell).faint_if(
            shares
                .iter()
                .any(|share| !(0..area.abs()).contains(&(share * area.signum()))),
        )
    };
    let corners = [[0, 0], u, [u[0] + v[0], u[1] + v[1]], v].map(|corner| window.centre(corner));
    let outline = Shape::new(Form::Polygon(corners.into())).stroked(Paint::Ink, 2.0);
    (
        Box::new(cell),
        vec![outline],
        &["Bright: the cells of the parallelogram, each colour once"],
    )
}

fn diamonds(lattice: &Lattice, model: Model, window: Window) -> Drawing<'_> {
    let rows = sphere_rows(lattice.least_distance(model) as i32, model);
    // The spheres do not overlap, so a cell's colour tells its place in one.
    let mut places = vec![None; lattice.degree()];
    for &(row, [first, last]) in &rows {
        for col in first..=last {
            places[lattice.colour([row, col])] = Some([row, col]);
        }
    }
    let centre_of = move |cell: Point| {
        places[lattice.colour(cell)].map(|[row, col]| [cell[0] - row, cell[1] - col])
    };
    let mut centres: Vec<Point> = window.cells().filter_map(&centre_of).collect();
    centres.sort_unstable();
    centres.dedup();

    let edge = |side: usize, half: f32| {
        let corners = rows.iter().flat_map(|&(row, ends)| {
            [-0.5, 0.5].map(|down| [ends[side] as f32 + half, row as f32 + down])
        });
        corners.collect::<Vec<Xy>>()
    };
    let outline = edge(0, -0.5)
        .into_iter()
        .chain(edge(1, 0.5).into_iter().rev());
    let outline = Shape::new(Form::Polygon(outline.collect())).stroked(Paint::Ink, 1.5);
    let size = [window.cols as f32, window.rows as f32];
    let around = |&centre: &Point| {
        let middle = window.centre(centre);
        outline
            .mapped(|point| [0, 1].map(|axis| (point[axis] + middle[axis]).clamp(0.0, size[axis])))
    };
    let outlines = centres
        .iter()
        .filter(|_| centres.len() <= MOST_OUTLINES)
        .map(around)
        .collect();
    let cell =
        move |cell| match centre_of(cell).and_then(|centre| centres.binary_search(&centre).ok()) {
            Some(sphere) => Cell::new(Face::Blank)
                .in_class(sphere)
                .focused_if(lattice.colour(cell) == 0),
            None => Cell::new(Face::Pending),
        };
    (
        Box::new(cell),
        outlines,
        &[
            "One tint: the cells around one cell of colour 0",
            "Empty: a gap",
        ],
    )
}

/// Each row, with its first and last column, of the largest shape whose cells are all fewer than
/// `diameter` steps apart.
fn sphere_rows(diameter: i32, model: Model) -> Vec<(i32, [i32; 2])> {
    let (before, after) = ((diameter - 1) / 2, diameter / 2);
    match model {
        Model::Plus => (-before..=before)
            .map(|row| (row, [row.abs() - before, after - row.abs()]))
            .collect(),
        Model::Star => (-before..=after)
            .map(|row| (row, [-before, after]))
            .collect(),
    }
}
