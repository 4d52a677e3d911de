//! Where diamonds tile the plane, a cell's colour is a syndrome: it names the step from their centre.

use codes_core::lattice::{self, Lattice, Model, Point};
use codes_core::{Random, Result};

use crate::figures::vectors::written;
use crate::figures::{lines, tree};
use crate::lab::exercise::{Answer, Form, Problem, Puzzle, Task, Verdict, arrange, first_fit};
use crate::lab::prose::count;
use crate::labs::lattice::window::{PLANE, Window};
use crate::scene::{Cell, Face, Label, Paint, Scene, Target, Viewport};

/// The part of the lab's own picture that lies below and right of the origin.
const WINDOW: Window = Window {
    corner: [0, 0],
    rows: 8,
    cols: 11,
};
const STEPS: u8 = 1;

struct Drift {
    lattice: Lattice,
    radius: u32,
    stored: Point,
    read: Point,
}

pub fn pose(random: &mut Random) -> Result<Problem> {
    let radius = 1 + random.below(3) as u32;
    let t = 2 * radius as usize + 1;
    let lattice = lattice::published(t, 1, Model::Plus)?.lattice;
    let [stored, read] = first_fit(|| {
        let read = [WINDOW.rows, WINDOW.cols].map(|side| random.below(side as usize) as i32);
        let is_source = |&cell: &Point| {
            lattice.colour(cell) == 0 && (1..=radius).contains(&Model::Plus.distance(cell, read))
        };
        Ok(WINDOW.cells().find(is_source).map(|stored| [stored, read]))
    })?;
    let ([_, b, m], colour) = (lattice.hermite(), lattice.colour(read));
    let step = written(&[read[0] - stored[0], read[1] - stored[1]]);
    Ok(Problem {
        question: format!(
            "The cell in row $x$ and column $y$ has the colour $(y-{b}x)\\mod {m}$. A dot stood on a cell of colour 0, \
             and has drifted by at most {} to the ring at {}. Pick the cell that it came from.",
            count(radius as usize, "step"),
            written(&read)
        ),
        hints: vec![
            "Work out the colour of the ringed cell. It depends only on the drift, so it is a syndrome.".to_owned(),
            format!("The ringed cell has colour {colour}. Find that in the diamond, which has the colour of every possible drift."),
            format!("The dot drifted by {step}, down and across. Go back by as much."),
        ],
        key: format!(
            "The ring has the colour $({}-{b}·{})\\mod {m}={colour}$. In the diamond around a cell of colour 0, only the drift {step} leads to that, so the dot came from {}.",
            read[1],
            read[0],
            written(&stored)
        ),
        solution: super::scenario(&format!("t={t}&overlay=diamonds"))?,
        task: Task::Puzzle(Box::new(Drift { lattice, radius, stored, read })),
    })
}

impl Drift {
    fn coloured(&self, cell: Point) -> Cell {
        Cell::new(Face::Class).in_class(self.lattice.colour(cell))
    }

    fn reaches(&self, from: Point, to: Point) -> bool {
        Model::Plus.distance(from, to) <= self.radius
    }
}

fn picked(answer: &Answer) -> Option<Point> {
    WINDOW.point_at(*answer.picks.first()?)
}

impl Puzzle for Drift {
    fn form(&self) -> Form {
        Form {
            caption:
                "The plane’s colours are hidden. The diamond has those around a cell of colour 0."
                    .to_owned(),
            most_picks: 1,
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        WINDOW.point_at(at).map(|_| at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let on_plane = |cell: [usize; 2]| {
            let cell = cell.map(|index| index as i32);
            match checked.and_then(picked) {
                Some(centre) if self.reaches(centre, cell) => self.coloured(cell),
                _ => Cell::new(Face::Blank),
            }
        };
        let shape = [WINDOW.rows, WINDOW.cols].map(|side| side as usize);
        let mut plane = lines::grid(PLANE, "The plane", shape, &on_plane);
        lines::number(&mut plane, 0);
        plane.overlays = tree::overlays(&[], &[self.read], Paint::Ink);

        let radius = self.radius as i32;
        let in_diamond = |cell: [usize; 2]| {
            let step = cell.map(|index| index as i32 - radius);
            if self.reaches([0, 0], step) {
                self.coloured(step)
            } else {
                Cell::default()
            }
        };
        let side = 2 * radius as usize + 1;
        let mut steps = lines::grid(STEPS, "The colour of each drift", [side; 2], &in_diamond);
        steps.row_labels = Label::all(-radius..=radius);
        steps.col_labels = Label::all(-radius..=radius);
        arrange(vec![vec![plane, steps]], viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some(cell) = picked(answer) else {
            return Verdict::wrong("Pick one cell of the plane.");
        };
        match (self.lattice.colour(cell), self.reaches(cell, self.read)) {
            (0, true) => Verdict::right(
                "Your cell has colour 0, and its diamond holds the ring. The diamonds do not overlap, so no other does.",
            ),
            (0, false) => Verdict::wrong(
                "Your cell has colour 0, but the ring lies outside its diamond: the dot cannot have drifted so far.",
            ),
            (colour, _) => Verdict::wrong(format!(
                "Your cell has colour {colour}, not 0. The picture now shows the colours around it."
            )),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: vec![WINDOW.target(self.stored)],
            ..Answer::default()
        }
    }
}
