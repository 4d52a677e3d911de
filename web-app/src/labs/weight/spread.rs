//! How far one wrong stored bit spreads through the message.

use codes_core::weight::{BitArray, Method};

use super::{Run, WeightLab, board};
use crate::lab::Narration;
use crate::lab::prose::{count, grouped};
use crate::scene::{Cell, Face, Grid, Mark, Scene, Viewport};

pub fn differences(a: &[bool], b: &[bool]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

impl WeightLab {
    pub(super) fn stored_errors(&self, run: &Run) -> usize {
        differences(run.received.cells(), self.encoding.stored.cells())
    }

    /// Of the cells that steer decoding, one whose error spoils the most message bits.
    pub(super) fn most_fragile_cell(&self) -> [usize; 2] {
        let [bottom, right] = self.encoding.code.size().map(|side| side - 1);
        let spread = |&cell: &[usize; 2]| {
            let mut array = self.encoding.stored.clone();
            array.toggle(cell);
            self.encoding
                .code
                .decode(&array)
                .map_or(0, |read| differences(&read, &self.bits))
        };
        let candidates = [
            [0, 0],
            [bottom / 2, right],
            [bottom, right / 2],
            [0, right],
            [bottom, right],
        ];
        candidates
            .into_iter()
            .max_by_key(spread)
            .unwrap_or_default()
    }
}

pub fn show(lab: &WeightLab, run: &Run, viewport: Viewport) -> (Scene, Narration) {
    let (encoding, code) = (&lab.encoding, lab.encoding.code);
    let against = |right: &BitArray, at, cell: Cell| {
        cell.marked(if cell.face == Face::Bit(right.get(at)) {
            Mark::None
        } else {
            Mark::Damaged
        })
    };
    let stored = board::grid(0, "The stored array", &run.received, |at, cell| {
        against(&encoding.stored, at, cell)
    });
    let laid_out = code
        .lay_out(&run.read)
        .expect("a decoded message has the code's length");
    let read = board::grid(1, "The message that is read", &laid_out, |at, cell| {
        if cell.is_check {
            Cell::default()
        } else {
            against(&encoding.raw, at, cell)
        }
    });
    let mut scene = Scene::new(viewport);
    for (grid, room) in [stored, read].into_iter().zip(board::halves(viewport)) {
        scene.add(grid.fitted(room.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0), 40.0));
    }
    scene.legend = vec!["Striped: no message".to_owned()];
    scene.explain_marks();

    let sentence = match lab.stored_errors(run) {
        0 => "**Click a stored bit to spoil it.** This code corrects nothing; see how far the damage spreads, above all from the last row and column.".to_owned(),
        errors => format!(
            "**{} in store, {} in the message.** This code corrects nothing, and the cells that record flips are trusted for whole lines.",
            count(errors, "wrong bit"),
            grouped(differences(&run.read, &lab.bits))
        ),
    };
    let formula = match code.method() {
        Method::Flipping => "U_{i,j}=A_{i,j}⊕A_{i,n-1}⊕A_{m-1,j}⊕A_{m-1,n-1}",
        Method::Antipodal => {
            "U_{i,j}=A_{i,j}⊕A_{i,n-1}\\quad\\text{once the flagged lines are matched back}"
        }
    };
    (
        scene,
        Narration::new(0, sentence)
            .formula(formula)
            .source("Ordentlich and Roth (2011)"),
    )
}
