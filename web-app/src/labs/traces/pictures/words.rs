//! The hidden word, its traces, and the answers.

use codes_core::traces::Method;

use super::super::TracesLab;
use super::super::run::Estimate;
use super::{
    ANSWERS, Board, FALLING, HIDDEN, MOST_ROWS, REFERENCE, TRACES, bit_cell, compared, rows_of,
};
use crate::lab::prose::grouped;
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Target};

const NUMBER_WIDTH: f32 = 22.0;

pub fn falling(lab: &TracesLab, run: &Estimate, board: &mut Board) {
    let n = lab.settings.n;
    board.indent(NUMBER_WIDTH, 0.0);
    board.stack(
        Grid::new(
            REFERENCE,
            "The reference",
            n,
            compared(&run.reference, &lab.hidden),
        ),
        0.08,
    );
    board.stack(
        Grid::new(
            HIDDEN,
            "The hidden word",
            n,
            compared(&lab.hidden, &run.reference),
        ),
        0.095,
    );
    let row = |lost: &Vec<bool>| -> Vec<Cell> {
        let cell = |(&bit, &is_lost): (&u16, &bool)| {
            bit_cell(bit).marked(if is_lost { Mark::Damaged } else { Mark::None })
        };
        lab.hidden.iter().zip(lost).map(cell).collect()
    };
    let rows = run.lost.iter().take(MOST_ROWS).map(row);
    board.stack(numbered(rows_of(FALLING, title(run), n, rows)), 1.0);
    board
        .scene
        .legend
        .push("Violet: where the two words differ".to_owned());
}

pub fn received(run: &Estimate, board: &mut Board) {
    let n = run.reference.len();
    board.indent(NUMBER_WIDTH, 0.0);
    board.stack(
        Grid::new(
            REFERENCE,
            "The reference",
            n,
            run.reference.iter().copied().map(bit_cell).collect(),
        ),
        0.08,
    );
    board.stack(
        Grid::new(
            HIDDEN,
            "The hidden word",
            n,
            vec![Cell::new(Face::Letter(b'?')); n],
        ),
        0.095,
    );
    board.stack(closed(run, |_, _| false), 1.0);
    for (row, lost) in run.lost.iter().take(MOST_ROWS).enumerate() {
        let kept = (0..n).filter(|&bit| !lost[bit]).enumerate();
        let flight = |(place, bit)| {
            [
                Target::new(FALLING, row, bit),
                Target::new(TRACES, row, place),
            ]
        };
        board.scene.flights.extend(kept.map(flight));
    }
}

/// The first traces as they arrive, in colour at the rows and places that `stand_out`.
pub fn closed(run: &Estimate, stand_out: impl Fn(usize, usize) -> bool) -> Grid {
    let row = |(row, trace): (usize, &Vec<u16>)| -> Vec<Cell> {
        let cell = |(place, &bit)| {
            if stand_out(row, place) {
                bit_cell(bit).in_class(2)
            } else {
                bit_cell(bit)
            }
        };
        trace.iter().enumerate().map(cell).collect()
    };
    let rows = run.traces.iter().take(MOST_ROWS).enumerate().map(row);
    numbered(rows_of(TRACES, title(run), run.reference.len(), rows))
}

/// The traces as majority has aligned them so far: a gap wherever one waited.
pub fn voting(lab: &TracesLab, run: &Estimate, bit: usize, board: &mut Board) {
    let n = lab.settings.n;
    board.indent(NUMBER_WIDTH, 0.0);
    let decided = judged(lab, &run.answer).into_iter().enumerate();
    let output = decided.map(|(at, cell)| {
        if at > bit {
            Cell::new(Face::Pending)
        } else {
            cell.focused_if(at == bit)
        }
    });
    board.stack(
        Grid::new(ANSWERS, "The answer so far", n, output.collect()),
        0.1,
    );
    let row = |(row, trace): (usize, &Vec<u16>)| -> Vec<Cell> {
        let pointer = |vote: usize| run.ballots[vote].pointers[row];
        let past = |vote| {
            if pointer(vote + 1) > pointer(vote) {
                bit_cell(trace[pointer(vote + 1) - 1])
            } else {
                Cell::new(Face::Pending)
            }
        };
        let ahead = trace[pointer(bit)..]
            .iter()
            .enumerate()
            .map(|(offset, &shown)| match offset {
                0 if shown == run.answer[bit] => bit_cell(shown).in_class(0).focused_if(true),
                0 => bit_cell(shown).in_class(4).focused_if(true),
                _ => bit_cell(shown).faint_if(true),
            });
        (0..bit).map(past).chain(ahead).collect()
    };
    let rows = run.traces.iter().take(MOST_ROWS).enumerate().map(row);
    board.stack(numbered(rows_of(TRACES, title(run), n, rows)), 1.0);
    board
        .scene
        .legend
        .push("Blue: agrees and moves on. Yellow: waits. Empty: waited".to_owned());
}

pub fn answers(lab: &TracesLab, run: &Estimate, board: &mut Board) {
    let (n, own) = (lab.settings.n, lab.settings.method);
    board.indent(54.0, if board.is_narrow { 22.0 } else { 50.0 });
    let mut methods = Method::ALL;
    methods.sort_by_key(|&(_, method)| method != own);
    let words = methods.map(|(_, method)| {
        if method == own {
            run.answer.clone()
        } else {
            run.problem.estimate(method, &run.traces)
        }
    });
    let note = |word: &Vec<u16>| match (*word == lab.hidden, board.is_narrow) {
        (true, is_narrow) => Label::new(if is_narrow { "✓" } else { "✓ right" }, Paint::Mend),
        (false, is_narrow) => Label::new(if is_narrow { "✕" } else { "✕ wrong" }, Paint::Damage),
    };
    let grid = Grid {
        row_labels: methods
            .map(|(id, method)| {
                Label::new(
                    id,
                    if method == own {
                        Paint::Accent
                    } else {
                        Paint::Soft
                    },
                )
            })
            .into(),
        row_notes: words.iter().map(note).collect(),
        ..rows_of(
            ANSWERS,
            "Each method’s answer",
            n,
            words.iter().map(|word| judged(lab, word)),
        )
    };
    board.stack(
        Grid::new(
            HIDDEN,
            "The hidden word",
            n,
            lab.hidden.iter().copied().map(bit_cell).collect(),
        ),
        0.13,
    );
    board.stack(grid, 1.0);
}

fn judged(lab: &TracesLab, word: &[u16]) -> Vec<Cell> {
    let cell = |(&bit, &right): (&u16, &u16)| {
        bit_cell(bit).marked(if bit == right {
            Mark::None
        } else {
            Mark::Miscorrected
        })
    };
    word.iter().zip(&lab.hidden).map(cell).collect()
}

fn title(run: &Estimate) -> String {
    match run.traces.len() {
        all if all > MOST_ROWS => format!("The traces: {MOST_ROWS} of {}", grouped(all)),
        _ => "The traces".to_owned(),
    }
}

fn numbered(grid: Grid) -> Grid {
    Grid {
        row_labels: Label::all(1..=grid.rows),
        ..grid
    }
}
