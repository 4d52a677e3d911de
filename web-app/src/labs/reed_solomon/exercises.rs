//! Exercises: mend a word from two syndromes, use up the check symbols, and buy just enough of them.

use codes_core::reed_solomon::ReedSolomon;
use codes_core::{Parameters, Random, Result, Symbol};

use super::ReedSolomonLab;
use super::view::WORD;
use crate::figures::strips::{Flow, Strip};
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, rehearse, table_of_powers,
};
use crate::lab::prose::count;
use crate::lab::symbol_damage::{ERASURE, ERROR, RESTORE, SCRATCH};
use crate::lab::{Exercise, Lab, Outcome, Overview, Table};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Cell, Face, Mark, Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "mend",
        part: Part::Decoder,
        title: "Mend one error",
        pose: mend,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "Use up the check symbols",
        pose: defeat,
    },
    Exercise {
        id: "design",
        part: Part::Designer,
        title: "Just enough check symbols",
        pose: design,
    },
];

fn scenario(m: usize, n: usize, k: usize, random: &mut Random) -> Scenario {
    Scenario {
        parameters: Parameters::new().with("m", m).with("n", n).with("k", k),
        message: Message::Random(random.bits()),
        ..Scenario::of_lab(ReedSolomonLab::INFO.id)
    }
}

fn damage(kind: char, positions: &[usize]) -> Vec<Damage> {
    positions
        .iter()
        .map(|&at| Damage::new(kind, [at as i32]))
        .collect()
}

/// A word of RS(7, 5) with one error.
struct OneError {
    code: ReedSolomon,
    received: Vec<Symbol>,
    right: Answer,
}

fn mend(random: &mut Random) -> Result<Problem> {
    let mut solution = scenario(3, 7, 5, random);
    let (position, error) = (random.below(7), 1 + random.below(7));
    solution.damage = vec![Damage::new(ERROR, [position as i32, error as i32])];
    let (lab, run) = rehearse::<ReedSolomonLab>(&solution)?;
    let (stored, exponent) = (lab.sent[position], lab.code.exponent_at(position));
    Ok(Problem {
        question: "One symbol of this word is wrong. Pick it, and give the value that was stored there. \
                   An error $e$ at position $i$ gives $S_0 = e$ and $S_1 = e·α^{6-i}$."
            .to_owned(),
        hints: vec![
            "Divide $S_1$ by $S_0$: the error’s value cancels, and a power of $α$ is left.".to_owned(),
            "To divide, look both up in the table and subtract their exponents, adding 7 if that goes below 0.".to_owned(),
            format!("$S_1 / S_0 = α^{{{exponent}}}$. To take the error off, XOR the bits of $S_0$ with those of the symbol."),
        ],
        key: format!("$S_1 / S_0 = α^{{{exponent}}}$ points at position {position}, and adding $S_0 = {error}$ there gives {stored}."),
        solution,
        task: Task::Puzzle(Box::new(OneError {
            code: lab.code,
            received: run.received.into_iter().flatten().collect(),
            right: Answer {
                picks: vec![Target::new(WORD, 0, position)],
                text: stored.to_string(),
            },
        })),
    })
}

impl OneError {
    /// The word as `answer` would have it, if it names a position and a symbol.
    fn mended(&self, answer: &Answer) -> Option<Vec<Symbol>> {
        let mut word = self.received.clone();
        word[answer.picks.first()?.col as usize] =
            answer.number().filter(|&value| value < 8)? as Symbol;
        Some(word)
    }
}

impl Puzzle for OneError {
    fn form(&self) -> Form {
        Form {
            caption: "The syndromes $S_0$ and $S_1$ are both 0 for a word without errors."
                .to_owned(),
            most_picks: 1,
            typed: Some("Stored value"),
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        (at.figure == WORD && at.row == 0 && (0..7).contains(&at.col)).then_some(at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let number = |&symbol: &Symbol| Cell::new(Face::Number(symbol));
        let strips_of = |id: u8, title: &str, word: &[Symbol], is_judged: bool| {
            let symbol = |(at, symbol)| number(symbol).in_class(0).striped_if(at >= self.code.k());
            let syndrome = |value: &Symbol| {
                number(value).marked(match value {
                    _ if !is_judged => Mark::None,
                    0 => Mark::Repaired,
                    _ => Mark::Damaged,
                })
            };
            [
                Strip {
                    is_numbered: true,
                    ..Strip::new(id, title, word.iter().enumerate().map(symbol).collect())
                },
                Strip {
                    is_numbered: true,
                    starts_line: false,
                    ..Strip::new(
                        id + 1,
                        "Its syndromes S",
                        self.code.syndromes(word).iter().map(syndrome).collect(),
                    )
                },
            ]
        };
        let mut strips = Vec::from(strips_of(WORD, "The received word", &self.received, false));
        if let Some(word) = checked.and_then(|answer| self.mended(answer)) {
            strips.extend(strips_of(WORD + 2, "With your repair", &word, true));
        }
        let room = viewport.inner();
        let side = (room.width / 7.0)
            .min(((room.width - 40.0) / 9.0).max(44.0))
            .floor();
        let flow = Flow {
            room,
            pitch: [side; 2],
            max_height: room.height,
        };
        // No higher than it needs, so that the table of powers is in sight below.
        let mut scene = Scene {
            height: 2.0 * side + 96.0,
            ..Scene::default()
        };
        flow.lay_out(&strips.iter().collect::<Vec<_>>(), &mut scene);
        scene.legend = vec!["Striped: check symbol".to_owned()];
        scene
    }

    fn tables(&self) -> Vec<Table> {
        vec![table_of_powers(self.code.field())]
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        match self
            .mended(answer)
            .map(|word| self.code.syndromes(&word))
            .as_deref()
        {
            Some([0, 0]) => Verdict::right(
                "With your repair both syndromes are 0: the word is a codeword again.",
            ),
            Some([0, _]) => Verdict::wrong(
                "Your repair adds the right value, so $S_0$ is 0; but $S_1$ is not, so the place is wrong.",
            ),
            Some([left, _]) => Verdict::wrong(format!(
                "With your repair $S_0$ is {left}, not 0. It is the XOR of all the symbols, so yours must change by exactly $S_0$."
            )),
            _ => Verdict::wrong("Pick one symbol of the word, and type a value from 0 to 7."),
        }
    }

    fn solution(&self) -> Answer {
        self.right.clone()
    }
}

fn defeat(random: &mut Random) -> Result<Problem> {
    let checks = 4 + random.below(5);
    let erasures = 1 + random.below(checks - 2);
    let least = (checks - erasures) / 2 + 1;
    let mut start = scenario(4, 15, 15 - checks, random);
    let positions = random.distinct(erasures + least, 15);
    start.damage = damage(ERASURE, &positions[..erasures]);
    let mut solution = start.clone();
    solution
        .damage
        .extend(damage(ERROR, &positions[erasures..]));
    Ok(Problem {
        question: format!(
            "This word has {checks} check symbols, and {} already. Defeat the decoder by scratching as few more symbols as you can.",
            count(erasures, "erasure")
        ),
        hints: vec![
            "An erasure is one unknown, its value. An error is two: its place and its value."
                .to_owned(),
            format!(
                "The erasures leave {} for errors.",
                count(checks - erasures, "check symbol")
            ),
        ],
        key: format!(
            "{}, anywhere else: $2·{least} + {erasures} > {checks}$.",
            count(least, "error")
        ),
        solution,
        task: Task::Challenge(Challenge::defeat(
            start,
            &[SCRATCH, RESTORE],
            least,
            "error",
        )),
    })
}

fn design(random: &mut Random) -> Result<Problem> {
    let (n, errors, erasures) = (
        13 + random.below(3),
        1 + random.below(3),
        1 + random.below(4),
    );
    let needed = 2 * errors + erasures;
    let mut start = scenario(4, n, n - 1, random);
    let positions = random.distinct(errors + erasures, n);
    start.damage = [
        damage(ERROR, &positions[..errors]),
        damage(ERASURE, &positions[errors..]),
    ]
    .concat();
    let mut solution = start.clone();
    solution.parameters.set("k", n - needed);
    let given = start.damage.clone();
    let judge = move |attempt: &Scenario, overview: &Overview| {
        let checks = rehearse::<ReedSolomonLab>(attempt)?.0.code.checks();
        let bought = count(checks, "check symbol");
        Ok(match overview.outcome {
            _ if attempt.damage != given => {
                Verdict::wrong("The damage must stay as it was. **Reset** brings it back.")
            }
            Some(Outcome::Corrected) if checks <= needed => Verdict::right(format!(
                "With {bought} the word comes back, and none is spare."
            )),
            Some(Outcome::Corrected) => Verdict::wrong(format!(
                "With {bought} the word comes back, but the meter shows some to spare."
            )),
            _ => Verdict::wrong(format!(
                "With {bought} the word does not come back: the meter shows how many are missing."
            )),
        })
    };
    let (errors_named, erasures_named) = (count(errors, "error"), count(erasures, "erasure"));
    Ok(Problem {
        question: format!(
            "A word of {n} symbols must survive {errors_named} and {erasures_named}. Choose the longest message $k$ that allows it."
        ),
        hints: vec![
            "The $n-k$ check symbols are the decoder’s equations. Count its unknowns.".to_owned(),
            "An error takes two check symbols, and an erasure one.".to_owned(),
        ],
        key: format!(
            "$k = {}$, which leaves $2·{errors} + {erasures} = {needed}$ check symbols.",
            n - needed
        ),
        solution,
        task: Task::Challenge(Challenge {
            start,
            offers: &["k", "Rate"],
            judge: Box::new(judge),
        }),
    })
}
