//! Both encoders on the same picture, one line each at every step.

use codes_core::Result;
use codes_core::weight::{BitArray, Method, Step, Weight};

use super::{Encoding, METHODS, board};
use crate::lab::prose::{count, count_or_none, grouped};
use crate::lab::{Narration, Table};
use crate::scene::{Scene, Viewport};

pub struct Racer {
    encoding: Encoding,
    /// The encoder's steps, with every flip of several lines taken apart.
    moves: Vec<Step>,
}

impl Racer {
    /// Encodes what `picture` has in this method's message cells.
    pub fn new(method: Method, picture: &BitArray) -> Result<Self> {
        let [rows, cols] = picture.size();
        let code = Weight::new(method, rows, cols)?;
        let encoding = Encoding::new(
            code,
            &code
                .message_cells()
                .map(|cell| picture.get(cell))
                .collect::<Vec<_>>(),
        )?;
        let line_by_line = |step: &Step| match *step {
            Step::Flipped {
                axis,
                ref lines,
                spared,
            } => lines
                .iter()
                .map(|&line| Step::Flipped {
                    axis,
                    lines: vec![line],
                    spared,
                })
                .collect(),
            _ => vec![step.clone()],
        };
        Ok(Self {
            moves: encoding.steps.iter().flat_map(line_by_line).collect(),
            encoding,
        })
    }

    /// The sweeps over the array that must follow one another.
    fn passes(&self) -> usize {
        let last_col = self.encoding.raw.size()[1] - 1;
        let is_inner_match = |step: &Step| matches!(step, Step::Matched { axis: codes_core::weight::Axis::Column, line, .. } if *line < last_col);
        self.encoding
            .steps
            .chunk_by(|a, b| is_inner_match(a) && is_inner_match(b))
            .count()
    }
}

pub fn steps(racers: &[Racer; 2]) -> usize {
    1 + racers[0].moves.len().max(racers[1].moves.len())
}

pub fn show(racers: &[Racer; 2], step: usize, viewport: Viewport) -> (Scene, Narration) {
    let mut scene = Scene::new(viewport);
    let mut standings = Vec::new();
    for (id, room) in board::halves(viewport).into_iter().enumerate() {
        let (racer, name) = (&racers[id], METHODS[id].2);
        let [before, array] = [step.saturating_sub(1), step].map(|made| {
            racer
                .encoding
                .after(&racer.moves[..made.min(racer.moves.len())])
        });
        let is_done = step >= racer.moves.len();
        let title = format!("{name}{}", if is_done { ": done ✓" } else { "" });
        let grid = board::grid(id as u8, &title, &array, |at, cell| {
            cell.focused_if(array.get(at) != before.get(at))
        });
        board::add(&mut scene, grid, &array, room);
        standings.push(if is_done {
            format!("finished after {}", count(racer.moves.len(), "move"))
        } else {
            format!(
                "has {}",
                count_or_none(board::count_heavy(&array), "heavy line")
            )
        });
    }
    scene.legend = board::LEGEND.map(str::to_owned).into();
    let lead = if step == 0 {
        "Both start from your picture, and change one line a move.".to_owned()
    } else {
        format!("Move {}.", grouped(step))
    };
    let [rows, cols] = racers[0].encoding.raw.size();
    let narration = Narration::new(
        0,
        format!(
            "**{lead}** Flipping {}; matching {}.",
            standings[0], standings[1]
        ),
    )
    .formula(format!("\\text{{moves of matching}}≤m+n={}", rows + cols))
    .source("Ordentlich and Roth (2011)");
    (scene, narration)
}

pub fn table(racers: &[Racer; 2], current: Method) -> Table {
    let row = |(racer, (.., name)): (&Racer, (Method, &str, &str))| {
        let Encoding { code, stored, .. } = &racer.encoding;
        let figures = [
            code.redundancy(),
            racer.moves.len(),
            racer.passes(),
            board::total_weight(stored),
        ];
        std::iter::once(name.to_owned())
            .chain(figures.map(grouped))
            .collect()
    };
    let columns = [
        "Encoder",
        "Redundancy",
        "Moves",
        "Passes in turn",
        "Ones stored",
    ];
    Table {
        current: METHODS.iter().position(|(method, ..)| *method == current),
        note: "Matching never needs more than four passes; a cascade of flips can need as many as a side is long. \
               Matching first flips each row of half ones or more; at an odd width, row 0 needs only nearly half, and spares its second cell. \
               It has no room for the picture’s first cell, or first two if the width is odd."
            .to_owned(),
        ..Table::new("Both encoders on this picture", &columns, racers.iter().zip(METHODS).map(row).collect())
    }
}
