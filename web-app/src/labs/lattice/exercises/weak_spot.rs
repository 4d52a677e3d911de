//! The puzzle of finding a lattice's witness by eye.

use codes_core::lattice::{self, Lattice, Model, Point, Strength, Tree};
use codes_core::{Random, Result};

use crate::figures::{lines, vectors};
use crate::lab::exercise::{Answer, Form, Problem, Puzzle, Task, Verdict, arrange};
use crate::labs::lattice::window::{PLANE, Window, bounding_box, extent};
use crate::scene::{Cell, Face, Paint, Scene, Target, Viewport};

const WINDOW: Window = Window {
    corner: [0, 0],
    rows: 10,
    cols: 14,
};

struct WeakSpot {
    lattice: Lattice,
    strength: Strength,
}

pub fn pose(random: &mut Random) -> Result<Problem> {
    let (colours, r) = (9 + random.below(8), 2 + random.below(2));
    let shift = 3 + random.below(colours - 5);
    let lattice = Lattice::toroidal(colours as i32, shift as i32)?.reduced();
    let strength = lattice.strength(r, Model::Plus)?;
    let (t, [rows, cols]) = (strength.t, extent(&strength.witness.points));
    let basis = vectors::spell(lattice.basis().as_flattened());
    Ok(Problem {
        question: format!(
            "Each colour’s codeword can repair {r} errors. Pick {} cells of one colour that the smallest possible cluster can join.",
            r + 1
        ),
        hints: vec![
            "Every colour makes the same pattern, so choose one near the middle.".to_owned(),
            "A cluster must cross the box around its cells, so look for a box whose height plus width is small. Try cells in a line, and cells in a bunch.".to_owned(),
            format!("One best answer fits in {rows} rows and {cols} columns, and its cluster has {} cells.", t + 1),
        ],
        key: format!("The tightest group fits in {rows} rows and {cols} columns, and the tree that joins it has {} cells. No cluster of {t} holds {} of one colour, so the strength is {t}.", t + 1, r + 1),
        solution: super::scenario(&format!("t={t}&r={r}&basis={basis}&overlay=witness"))?,
        task: Task::Puzzle(Box::new(WeakSpot { lattice, strength })),
    })
}

fn tree_of(answer: &Answer) -> Option<Tree> {
    let points: Vec<Point> = answer.picks.iter().map(|at| [at.row, at.col]).collect();
    lattice::smallest_tree(&points, Model::Plus).ok()
}

impl Puzzle for WeakSpot {
    fn form(&self) -> Form {
        Form {
            caption: "A cluster is connected through the sides of its cells, and may fork."
                .to_owned(),
            most_picks: self.strength.witness.points.len(),
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        WINDOW.point_at(at).map(|_| at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let cell = |cell: [usize; 2]| {
            Cell::new(Face::Class).in_class(self.lattice.colour(cell.map(|index| index as i32)))
        };
        let shape = [WINDOW.rows, WINDOW.cols].map(|side| side as usize);
        let mut plane = lines::grid(PLANE, "The plane", shape, &cell);
        if let Some(tree) = checked.and_then(tree_of) {
            plane.overlays = WINDOW.tree(&tree, Paint::Ink);
        }
        arrange(vec![vec![plane]], viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let wanted = self.strength.witness.points.len();
        let Some(tree) = tree_of(answer).filter(|tree| tree.points.len() == wanted) else {
            return Verdict::wrong(format!("Pick {wanted} cells."));
        };
        let colour = self.lattice.colour(tree.points[0]);
        if tree
            .points
            .iter()
            .any(|&point| self.lattice.colour(point) != colour)
        {
            return Verdict::wrong(
                "Your cells differ in colour, so no one codeword gets them all.",
            );
        }
        match tree.cells.len() {
            cells if cells == self.strength.t + 1 => Verdict::right(format!(
                "The tree joins them in {cells} cells, and no group is tighter: the strength is {}.",
                self.strength.t
            )),
            cells => Verdict::wrong(format!(
                "The smallest tree on your cells has {cells}. Another group is tighter."
            )),
        }
    }

    fn solution(&self) -> Answer {
        let points = &self.strength.witness.points;
        let [corner, _] = bounding_box(points);
        let moved = Window { corner, ..WINDOW };
        Answer {
            picks: points.iter().map(|&point| moved.target(point)).collect(),
            ..Answer::default()
        }
    }
}
