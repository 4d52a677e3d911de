//! Exercises: find the wrong bit, and hide it from every check.

use codes_core::parity::ParityCode;
use codes_core::{Parameters, Random, Result};

use super::HammingLab;
use super::view::{Board, bit_at, bit_name, check_name, target_of};
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, rehearse,
};
use crate::lab::prose::{agree, count, list};
use crate::lab::symbol_damage::{ERROR, RESTORE, SCRATCH};
use crate::lab::{Exercise, Lab, Overview};
use crate::scenario::{Message, Scenario};
use crate::scene::{Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "square",
        part: Part::Decoder,
        title: "Mend a parity square",
        pose: |random| find(square(random), random),
    },
    Exercise {
        id: "hamming",
        part: Part::Decoder,
        title: "Mend a Hamming word",
        pose: |random| find(hamming(random), random),
    },
    Exercise {
        id: "hide",
        part: Part::Adversary,
        title: "Hide an error",
        pose: |random| {
            hide(
                if random.coin() {
                    square(random)
                } else {
                    hamming(random)
                },
                random,
            )
        },
    },
];

fn square(random: &mut Random) -> Parameters {
    Parameters::new()
        .with("rows", 3 + random.below(2))
        .with("cols", 4 + random.below(3))
}

fn hamming(random: &mut Random) -> Parameters {
    Parameters::new()
        .with("code", "hamming")
        .with("r", 3 + random.below(2))
}

/// A random message with one error, and the bit that has it.
fn one_error(parameters: Parameters, random: &mut Random) -> Result<(Scenario, HammingLab, usize)> {
    let mut scenario = Scenario {
        parameters,
        message: Message::Random(random.bits()),
        ..Scenario::of_lab(HammingLab::INFO.id)
    };
    let (lab, _) = rehearse::<HammingLab>(&scenario)?;
    let bit = random.below(lab.sent.len());
    scenario.damage = lab.cells.entries(ERROR, [bit]);
    Ok((scenario, lab, bit))
}

/// Such as `row 2 and column 0 are odd`.
fn odd_checks(code: ParityCode, word: &[bool]) -> Option<String> {
    let syndrome = code.syndrome(word);
    let names: Vec<String> = (0..syndrome.len())
        .filter(|&check| syndrome[check])
        .map(|check| check_name(code, check))
        .collect();
    (!names.is_empty()).then(|| format!("{} {} odd", list(&names), agree(names.len(), "is", "are")))
}

struct WrongBit {
    code: ParityCode,
    received: Vec<bool>,
    bit: usize,
}

fn find(parameters: Parameters, random: &mut Random) -> Result<Problem> {
    let (solution, lab, bit) = one_error(parameters, random)?;
    let (code, mut received) = (lab.code, lab.sent);
    received[bit] ^= true;
    let (checks, rule) = match code {
        ParityCode::Square { .. } => (
            "row and column",
            "The wrong bit is where the odd row crosses the odd column.",
        ),
        ParityCode::Hamming { .. } => (
            "check",
            "Add up the numbers of the odd checks: the sum is the position.",
        ),
    };
    let odd = odd_checks(code, &received).unwrap_or_default();
    Ok(Problem {
        question: format!(
            "When this word was stored, every {checks} held an even number of ones. One bit has flipped since. Pick it."
        ),
        hints: vec![
            format!("Count the ones in each {checks}, striped bits included."),
            rule.to_owned(),
            format!("Here {odd}."),
        ],
        key: format!("The bit at {}: {odd}.", bit_name(code, bit)),
        solution,
        task: Task::Puzzle(Box::new(WrongBit {
            code,
            received,
            bit,
        })),
    })
}

impl WrongBit {
    fn mended(&self, answer: &Answer) -> Vec<bool> {
        let mut word = self.received.clone();
        for bit in answer.picks.iter().filter_map(|&at| bit_at(self.code, at)) {
            word[bit] ^= true;
        }
        word
    }
}

impl Puzzle for WrongBit {
    fn form(&self) -> Form {
        Form {
            caption: "The word as it was read. **Check** flips the bit that you pick, and tries every check.".to_owned(),
            most_picks: 1,
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        bit_at(self.code, at).map(|bit| target_of(self.code, bit))
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let word = checked.map_or_else(|| self.received.clone(), |answer| self.mended(answer));
        let mut board = Board::new(self.code, word.iter().copied().map(Some).collect());
        if checked.is_some_and(|answer| !answer.picks.is_empty()) {
            board.is_odd = self.code.syndrome(&word).into_iter().map(Some).collect();
        }
        board.draw(viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        match odd_checks(self.code, &self.mended(answer)) {
            None => Verdict::right("With that bit flipped back, every check is even."),
            Some(_) if answer.picks.is_empty() => Verdict::wrong("Pick a bit of the word first."),
            Some(odd) => Verdict::wrong(format!("With that bit flipped, {odd}.")),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: vec![target_of(self.code, self.bit)],
            ..Answer::default()
        }
    }
}

fn hide(parameters: Parameters, random: &mut Random) -> Result<Problem> {
    let (start, lab, bit) = one_error(parameters, random)?;
    let (code, [rows, cols]) = (lab.code, lab.code.shape());
    let mut another = |own: usize, count: usize| (own + 1 + random.below(count - 1)) % count;
    let (accomplices, idea) = if let ParityCode::Square { .. } = code {
        let [row, col] = [another(bit / cols, rows), another(bit % cols, cols)];
        (
            vec![
                row * cols + col,
                row * cols + bit % cols,
                bit / cols * cols + col,
            ],
            "Complete a rectangle.",
        )
    } else {
        let second = another(bit, cols);
        let third = (code.position(bit) ^ code.position(second)) - 1;
        (
            vec![second, third],
            "Flip any second bit. The odd checks then point at a third.",
        )
    };
    let least = accomplices.len();
    let places: Vec<String> = accomplices.iter().map(|&bit| bit_name(code, bit)).collect();
    let mut solution = start.clone();
    solution
        .damage
        .extend(lab.cells.entries(ERROR, accomplices));
    let judge = move |attempt: &Scenario, _: &Overview| {
        let (lab, run) = rehearse::<HammingLab>(attempt)?;
        let word: Vec<bool> = run.received.iter().flatten().copied().collect();
        if run.erasures > 0 || word[bit] == lab.sent[bit] {
            return Ok(Verdict::wrong(
                "The first error must stay, and nothing may be erased. **Reset** starts again.",
            ));
        }
        let added = count(run.errors - 1, "more error");
        Ok(match odd_checks(code, &word) {
            Some(odd) => Verdict::wrong(format!("With {added}, {odd}. Step back to see it.")),
            None if run.errors - 1 > least => Verdict::wrong(format!(
                "With {added} every check is even, but fewer will do."
            )),
            None => Verdict::right(format!(
                "With {added} the word is another codeword: the code’s distance is {}.",
                code.distance()
            )),
        })
    };
    Ok(Problem {
        question: "One bit is wrong, and its checks are odd. Scratch as few more as you can, so that every check is even again and the decoder suspects nothing.".to_owned(),
        hints: vec!["Each check must cover an even number of the wrong bits: two, or none.".to_owned(), idea.to_owned()],
        key: format!("{}, such as at {}.", count(least, "more error"), places.join("; ")),
        solution,
        task: Task::Challenge(Challenge {
            start,
            offers: &[SCRATCH, RESTORE],
            judge: Box::new(judge),
        }),
    })
}
