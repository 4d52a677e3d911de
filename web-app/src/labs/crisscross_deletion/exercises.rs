//! Exercises: place a lost column by its strip, find two deletions that agree, and force a false repair.

use codes_core::crisscross::deletion::ball::Ball;
use codes_core::crisscross::{Axis, BitArray, Line};
use codes_core::single_deletion::{Tenengolts, signature};
use codes_core::{Random, Result, Symbol};

use super::{DeletionLab, ball, damage};
use crate::figures::lines;
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, PutBack, Puzzle, Task, Verdict, arrange,
    checksum_terms, first_fit, rehearse, with_random_message,
};
use crate::lab::prose::count;
use crate::lab::{Exercise, Lab, Outcome};
use crate::scenario::{Damage, link};
use crate::scene::{Cell, Face, Mark, Paint, Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "strip",
        part: Part::Decoder,
        title: "Find the lost column",
        pose: strip,
    },
    Exercise {
        id: "twins",
        part: Part::Adversary,
        title: "Two losses, one result",
        pose: twins,
    },
    Exercise {
        id: "fool",
        part: Part::Adversary,
        title: "Force a false repair",
        pose: fool,
    },
];

/// The symbols at the start of U that check the rest: the sum, the syndrome and two markers.
const CONTROLS: usize = 4;

fn strip(random: &mut Random) -> Result<Problem> {
    let n = 10 + random.below(3);
    let mut solution = with_random_message::<DeletionLab>(&format!("n={n}"), random)?;
    let (length, lost) = (n - CONTROLS, random.below(n - CONTROLS));
    solution.damage = vec![damage::deletion(Line::column(CONTROLS + lost))];
    let (lab, _) = rehearse::<DeletionLab>(&solution)?;
    let stored = lab
        .codec
        .code()
        .strip(&lab.sent, Axis::Column)
        .split_off(CONTROLS);
    let q = lab.codec.code().layout().q();
    let code = Tenengolts::containing(&stored, q)?;
    let (sum, syndrome, symbol) = (code.sum(), code.syndrome(), stored[lost]);
    let judge = move |word: &[Symbol]| match Tenengolts::containing(word, q) {
        Ok(found) if found.sum() != sum => Verdict::wrong(format!(
            "Your strip adds up to {} modulo {q}, not {sum}, so the value is wrong wherever it goes.",
            found.sum()
        )),
        Ok(found) if found != code => Verdict::wrong(format!(
            "The value is right, but the rises beneath your strip add up to {} modulo {length}, not {syndrome}.",
            found.syndrome()
        )),
        _ => Verdict::right(
            "Both sums are as they were stored. The column’s place is known, and the parities can refill it.",
        ),
    };
    Ok(Problem {
        question: format!(
            "An array has lost a column, and so strip U has lost one of these symbols. As stored, they added up to {sum} modulo {q}, \
             and their rises to {syndrome} modulo {length}. Pick the lost column, and give its symbol."
        ),
        hints: vec![
            format!("Add up the received symbols. What they lack of {sum}, modulo {q}, is the lost one."),
            format!("The lost symbol is {symbol}. Wherever it goes back in, each rise to its right counts one more."),
            "Try it in each place in turn, and add up the rises. Only one place fits.".to_owned(),
        ],
        key: format!(
            "The sum lacks {symbol}, and only as column {} does that bring the rises to {syndrome} modulo {length}.",
            CONTROLS + lost + 1
        ),
        solution,
        task: Task::Puzzle(Box::new(PutBack {
            caption: "Each cell is the top of one column, as a number. If the $i$th from the left is followed by one at least as large, that is a rise, and counts $i$.".to_owned(),
            stored,
            lost,
            q,
            first: CONTROLS + 1,
            labels: ["U", "rises"],
            evidence: Box::new(|word| checksum_terms(signature(word))),
            judge: Box::new(judge),
        })),
    })
}

const ARRAY: u8 = 0;
const SIDE: usize = 5;
const PAINTS: [Paint; 2] = [Paint::Accent, Paint::Caution];

struct Twins {
    array: BitArray,
    cells: [[usize; 2]; 2],
}

fn twins(random: &mut Random) -> Result<Problem> {
    let puzzle = first_fit(|| {
        let array = BitArray::from_fn(SIDE, SIDE, |_| random.coin());
        let Ball { results, result_of } = Ball::of(&array)?;
        let mut pairs = (0..SIDE * SIDE)
            .flat_map(|first| (first + 1..SIDE * SIDE).map(move |second| [first, second]));
        let pair = pairs.find(|&[first, second]| result_of[first] == result_of[second]);
        let is_rare = results.len() + 2 >= SIDE * SIDE;
        let cells = pair
            .filter(|_| is_rare)
            .map(|pair| pair.map(|at| [at / SIDE, at % SIDE]));
        Ok(cells.map(|cells| Twins { array, cells }))
    })?;
    let mut solution = link::read(
        DeletionLab::INFO.id,
        &format!("view=ball&array=zeros&side={SIDE}"),
    )?;
    let one = |cell: [usize; 2]| Damage::new(ball::FLIP, cell.map(|at| at as i32 + 1));
    solution.damage = puzzle.array.ones().map(one).collect();
    let [first, second] = puzzle
        .cells
        .map(|[row, col]| format!("row {} and column {}", row + 1, col + 1));
    Ok(Problem {
        question: "Picking a cell deletes its row and its column. Pick two cells that leave the very same array, so that nobody could tell which was lost.".to_owned(),
        hints: vec![
            "Look for two neighbouring rows, or columns, that are nearly equal.".to_owned(),
            "If two neighbouring rows differ in one column only, and that column is lost, it does not matter which of them goes. The same holds for columns.".to_owned(),
            format!("One of a pair is {first}."),
        ],
        key: format!("Losing {first} leaves the same as losing {second}."),
        solution,
        task: Task::Puzzle(Box::new(puzzle)),
    })
}

fn cross(at: Target) -> [Line; 2] {
    lines::cross([at.row as usize, at.col as usize])
}

impl Twins {
    fn results(&self, answer: &Answer) -> Option<[BitArray; 2]> {
        let picks: [Target; 2] = answer.picks[..].try_into().ok()?;
        Some(
            picks
                .map(cross)
                .map(|[row, col]| self.array.without(row).without(col)),
        )
    }
}

impl Puzzle for Twins {
    fn form(&self) -> Form {
        Form {
            caption: "Such coincidences are rare, which is why an array’s ball is large, and a code has room for few.".to_owned(),
            most_picks: 2,
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        lines::cell(at, &self.array)
            .filter(|_| at.figure == ARRAY)
            .map(|_| at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let mut array = lines::grid(ARRAY, "The array", [SIDE; 2], &|at| {
            Cell::new(Face::Bit(self.array.get(at)))
        });
        lines::number(&mut array, 1);
        for (&at, paint) in checked.iter().flat_map(|answer| &answer.picks).zip(PAINTS) {
            array
                .overlays
                .extend(cross(at).map(|line| lines::outline(line, 1.0, [SIDE; 2], paint)));
        }
        let results = checked.and_then(|answer| self.results(answer));
        let result = |index: usize, title: &str| {
            let cell = |at| {
                results
                    .as_ref()
                    .map_or(Cell::new(Face::Pending), |results| {
                        let differs = results[0].get(at) != results[1].get(at);
                        Cell::new(Face::Bit(results[index].get(at))).marked(if differs {
                            Mark::Damaged
                        } else {
                            Mark::None
                        })
                    })
            };
            lines::grid(ARRAY + 1 + index as u8, title, [SIDE - 1; 2], &cell)
        };
        arrange(
            vec![vec![
                array,
                result(0, "After one loss"),
                result(1, "After the other"),
            ]],
            viewport,
        )
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some([mut difference, other]) = self.results(answer) else {
            return Verdict::wrong("Pick two cells of the array.");
        };
        difference ^= &other;
        match difference.weight() {
            0 => Verdict::right("Both losses leave the same array."),
            bits => Verdict::wrong(format!(
                "The two results differ in {}, marked in the picture.",
                count(bits, "bit")
            )),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: self
                .cells
                .map(|[row, col]| Target::new(ARRAY, row, col))
                .into(),
            ..Answer::default()
        }
    }
}

fn fool(random: &mut Random) -> Result<Problem> {
    let query = format!("n={}", 11 + random.below(3));
    let mut solution = with_random_message::<DeletionLab>(&query, random)?;
    solution.damage = rehearse::<DeletionLab>(&solution)?.0.false_repair(random);
    let mut start = solution.clone();
    start.damage.retain(|entry| entry.kind != damage::FLIP);
    let challenge = Challenge::adding(start, &[damage::FLIP_TOOL], |attempt, overview| {
        let (lab, run) = rehearse::<DeletionLab>(attempt)?;
        Ok(match overview.outcome {
            Some(Outcome::GaveUp) => Verdict::wrong(
                "The decoder notices, and gives up: your damage spoils a strip or a marker. It should report success.",
            ),
            outcome => Verdict::of_attack(outcome, lab.flips(&run), 1, "flipped bit"),
        })
    });
    Ok(Problem {
        question: "This array has lost a row and a column, which the code can undo. Flip as few bits as you can so that the decoder reports success with a wrong array.".to_owned(),
        hints: vec![
            "The strips and the markers are checked. Leave them alone.".to_owned(),
            "The parities are all spent on refilling the lost row and column, so none is left to object.".to_owned(),
        ],
        key: "One flip among the free bits. The refilled row and column then complete a rectangle of four wrong bits, which keeps every parity.".to_owned(),
        solution,
        task: Task::Challenge(challenge),
    })
}
