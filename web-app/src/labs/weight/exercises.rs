//! Exercises: read a row through the flips, and lighten an array with the fewest of them.

use codes_core::weight::{Axis, BitArray, Weight};
use codes_core::{Random, Result, bits};

use super::{COLUMN_FLIP, FLIP_COLUMN, FLIP_ROW, ROW_FLIP, WeightLab, board};
use crate::figures::lines;
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, arrange, first_fit, rehearse,
};
use crate::lab::prose::{count, list};
use crate::lab::{Exercise, Lab};
use crate::scenario::{Damage, Message, Scenario, link};
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "read",
        part: Part::Decoder,
        title: "Read through the flips",
        pose: read,
    },
    Exercise {
        id: "lighten",
        part: Part::Designer,
        title: "The fewest flips",
        pose: lighten,
    },
];

const SIDE: usize = 6;
/// The last row and column, and the number of message bits in a row.
const LAST: usize = SIDE - 1;
const STORED: u8 = 0;
const TYPED: u8 = 1;

/// The lab with a message that has more ones than zeros.
fn heavy_message(view: &str, random: &mut Random) -> Result<(Scenario, WeightLab)> {
    let message: Vec<bool> = (0..LAST * LAST).map(|_| random.below(3) > 0).collect();
    let mut scenario = link::read(
        WeightLab::INFO.id,
        &format!("rows={SIDE}&cols={SIDE}&view={view}"),
    )?;
    scenario.message = Message::Bits(bits::to_text(&message));
    let (lab, _) = rehearse::<WeightLab>(&scenario)?;
    Ok((scenario, lab))
}

struct FlippedRow {
    code: Weight,
    stored: BitArray,
    row: usize,
}

fn read(random: &mut Random) -> Result<Problem> {
    let (solution, lab) = first_fit(|| {
        let (scenario, lab) = heavy_message("encoder", random)?;
        let has_flipped_column = (0..LAST).any(|col| lab.encoding.stored.get([LAST, col]));
        Ok(has_flipped_column.then_some((scenario, lab)))
    })?;
    let puzzle = FlippedRow {
        code: lab.encoding.code,
        stored: lab.encoding.stored,
        row: random.below(LAST),
    };
    let (row, answer) = (puzzle.row, puzzle.solution().text);
    let flag = u8::from(puzzle.stored.get([row, LAST]) != puzzle.stored.get([LAST, LAST]));
    let [own, bottom] =
        [row, LAST].map(|line| bits::to_text(&puzzle.stored.line(Axis::Row, line)[..LAST]));
    Ok(Problem {
        question: format!(
            "The encoder laid a message out with zeros in the striped cells, and then flipped whole rows and columns. Type the {LAST} bits that row {row} had at first."
        ),
        hints: vec![
            "A flip changes two corners of any rectangle, or none. So the XOR of four corners never changes.".to_owned(),
            "Take a cell, the end of its row, the foot of its column, and the bottom right corner. The last three began as 0.".to_owned(),
            format!("The end of row {row} and the corner have the XOR {flag}. Add that, and the bottom row, to row {row}."),
        ],
        key: format!(
            "{answer}: each bit is the XOR of its cell, the end of its row, the foot of its column and the corner. Row {row} reads {own} and the bottom row {bottom}; add them, and then {flag} to every bit."
        ),
        solution,
        task: Task::Puzzle(Box::new(puzzle)),
    })
}

impl FlippedRow {
    fn message(&self) -> Vec<bool> {
        let message = self
            .code
            .decode(&self.stored)
            .expect("the encoder stored it");
        message[self.row * LAST..][..LAST].to_vec()
    }
}

fn typed(answer: &Answer) -> Option<Vec<bool>> {
    let digits: String = answer.text.split_whitespace().collect();
    bits::parse(&digits).ok().filter(|bits| bits.len() == LAST)
}

impl Puzzle for FlippedRow {
    fn form(&self) -> Form {
        Form {
            caption: "The striped cells hold no message. They were flipped along with their lines."
                .to_owned(),
            most_picks: 0,
            typed: Some("The row’s bits"),
        }
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let mut stored = board::grid(
            STORED,
            "The stored array",
            &self.stored,
            |[row, col], cell| {
                if row == self.row && col < LAST {
                    cell.in_class(0)
                } else {
                    cell
                }
            },
        );
        lines::number(&mut stored, 0);
        let (typed, message) = (checked.and_then(typed), self.message());
        let cell = |col: usize| {
            typed.as_ref().map_or(Cell::new(Face::Pending), |typed| {
                let mark = if typed[col] == message[col] {
                    Mark::None
                } else {
                    Mark::Damaged
                };
                Cell::new(Face::Bit(typed[col])).marked(mark)
            })
        };
        let mut row = Grid::new(TYPED, "Your reading", LAST, (0..LAST).map(cell).collect());
        row.col_labels = Label::all(0..LAST);
        arrange(vec![vec![stored, row]], viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some(typed) = typed(answer) else {
            return Verdict::wrong(format!("Type {LAST} bits, each 0 or 1."));
        };
        let message = self.message();
        let Some(col) = (0..LAST).find(|&col| typed[col] != message[col]) else {
            return Verdict::right("Each of your bits is the XOR of its four corners.");
        };
        let corners = [[self.row, col], [self.row, LAST], [LAST, col], [LAST, LAST]];
        Verdict::wrong(format!(
            "Column {col} is wrong. No flip changes the XOR of the four outlined cells, and at first three of them were 0."
        ))
        .marking(corners.map(|[row, col]| Target::new(STORED, row, col)), Paint::Accent)
    }

    fn solution(&self) -> Answer {
        Answer {
            text: bits::to_text(&self.message()),
            ..Answer::default()
        }
    }
}

/// The fewest lines whose flips leave `array` light: a bit for each row, then for each column.
fn fewest_flips(array: &BitArray) -> u32 {
    let is_enough = |&flips: &u32| {
        let bit = |row: usize, col: usize| {
            array.get([row, col]) != ((flips >> row ^ flips >> (SIDE + col)) & 1 == 1)
        };
        let is_light =
            |cell: &dyn Fn(usize) -> bool| 2 * (0..SIDE).filter(|&at| cell(at)).count() <= SIDE;
        (0..SIDE).all(|line| is_light(&|col| bit(line, col)) && is_light(&|row| bit(row, line)))
    };
    let with_count =
        |count| (0_u32..1 << (2 * SIDE)).filter(move |flips| flips.count_ones() == count);
    (0..=2 * SIDE as u32)
        .flat_map(with_count)
        .find(is_enough)
        .expect("flipping heavy lines always ends")
}

fn lighten(random: &mut Random) -> Result<Problem> {
    let (start, flips) = first_fit(|| {
        let (scenario, lab) = heavy_message("by-hand", random)?;
        let flips = fewest_flips(&lab.encoding.raw);
        Ok((flips.count_ones() >= 3).then_some((scenario, flips)))
    })?;
    let (mut solution, mut names) = (start.clone(), Vec::new());
    for at in (0..2 * SIDE).filter(|at| flips >> at & 1 == 1) {
        let (kind, noun) = [(ROW_FLIP, "row"), (COLUMN_FLIP, "column")][at / SIDE];
        solution
            .damage
            .push(Damage::new(kind, [(at % SIDE) as i32]));
        names.push(format!("{noun} {}", at % SIDE));
    }
    let least = names.len();
    let challenge = Challenge::adding(start, &[FLIP_ROW, FLIP_COLUMN], move |attempt, _| {
        let (_, run) = rehearse::<WeightLab>(attempt)?;
        let made = count(run.flips, "flip");
        Ok(match run.by_hand.is_light() {
            false => Verdict::wrong(format!(
                "After {made}, {}: see the red bars.",
                board::heavy_lines(&run.by_hand)
            )),
            true if run.flips > least => Verdict::wrong(format!(
                "Every line is light after {made}, but fewer will do."
            )),
            true => Verdict::right(format!(
                "Every line is light after {made}, and no fewer will do."
            )),
        })
    });
    Ok(Problem {
        question: format!(
            "Flip as few rows and columns as you can, so that none has more than {} ones. Flipping a line again takes its flip back.",
            SIDE / 2
        ),
        hints: vec![
            "Flipping a heavy column takes a one out of most rows, and may spare you several of them.".to_owned(),
            format!("It can be done with {least} flips."),
            format!("One answer flips {}, counting from 0.", names[0]),
        ],
        key: format!("Flip {}, counting from 0. No smaller set of lines works.", list(&names)),
        solution,
        task: Task::Challenge(challenge),
    })
}
