//! Exercises: find a word from a few traces, and mislead the majority with the fewest deletions.

use codes_core::deletion::distance;
use codes_core::traces::Bits;
use codes_core::traces::statistics::ways;
use codes_core::{Parameters, Random, Result, bits};

use super::damage::{TOGGLED, TOOL};
use super::pictures::{REFERENCE, TRACES, bit_cell, rows_of};
use super::run::Estimate;
use super::{TracesLab, spell};
use crate::lab::exercise::{Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict};
use crate::lab::prose::{count, list};
use crate::lab::{Exercise, Lab, Overview};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Scene, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "rebuild",
        part: Part::Decoder,
        title: "Find the hidden word",
        pose: rebuild,
    },
    Exercise {
        id: "mislead",
        part: Part::Adversary,
        title: "Mislead the majority",
        pose: mislead,
    },
];

const LENGTH: usize = 10;

fn scenario(parameters: Parameters, hidden: &[u16], random: &mut Random) -> Scenario {
    Scenario {
        parameters: parameters.with("n", hidden.len()),
        message: Message::Bits(spell(hidden)),
        seed: random.below(10_000) as u32,
        ..Scenario::of_lab(TracesLab::INFO.id)
    }
}

fn random_word(random: &mut Random) -> Bits {
    (0..LENGTH).map(|_| random.coin().into()).collect()
}

/// Traces that just one candidate can give.
struct Clues {
    reference: Bits,
    traces: Vec<Bits>,
    hidden: Bits,
}

fn rebuild(random: &mut Random) -> Result<Problem> {
    let (solution, clues) = loop {
        let (hidden, parameters) = (
            random_word(random),
            Parameters::new()
                .with("method", "ml")
                .with("traces", 4)
                .with("q", 0.2),
        );
        let solution = scenario(parameters, &hidden, random);
        let run = Estimate::new(
            &TracesLab::set_up(&solution.parameters, &solution.message)?,
            &[],
            solution.seed,
        );
        let possible = run
            .problem
            .log_likelihoods(&run.traces)
            .into_iter()
            .filter(|score| score.is_finite());
        if possible.count() == 1 && run.traces.iter().all(|trace| trace.len() < LENGTH) {
            break (
                solution,
                Clues {
                    reference: run.reference,
                    traces: run.traces,
                    hidden,
                },
            );
        }
    };
    let common = clues
        .hidden
        .iter()
        .zip(&clues.reference)
        .take_while(|(a, b)| a == b)
        .count();
    Ok(Problem {
        question: format!(
            "A hidden word of {LENGTH} bits is the reference with one bit deleted and one inserted. Each trace is the hidden word with some bits deleted. Type the hidden word."
        ),
        hints: vec![
            "To test a word, cross off a trace’s bits in it from the left, each as early as you can. All must fit.".to_owned(),
            "Begin with the longest trace: only a few ways of filling it up are near the reference.".to_owned(),
            format!("The hidden word first differs from the reference at bit {}.", common + 1),
        ],
        key: format!("{}, the only candidate from which all four traces can be cut.", spell(&clues.hidden)),
        solution,
        task: Task::Puzzle(Box::new(clues)),
    })
}

fn typed(answer: &Answer) -> Option<Bits> {
    let word = bits::parse(&answer.text.split_whitespace().collect::<String>()).ok()?;
    (word.len() == LENGTH).then(|| word.into_iter().map(Into::into).collect())
}

/// A trace's bits, each under the earliest bit of `word` that it can be, and then those left over.
fn fitted(trace: &[u16], word: &[u16]) -> Vec<Cell> {
    let mut rest = trace.iter().copied().peekable();
    let under = |&bit: &u16| {
        rest.next_if_eq(&bit)
            .map_or(Cell::new(Face::Pending), bit_cell)
    };
    let mut cells: Vec<Cell> = word.iter().map(under).collect();
    cells.extend(rest.map(|bit| bit_cell(bit).marked(Mark::Damaged)));
    cells
}

impl Puzzle for Clues {
    fn form(&self) -> Form {
        Form {
            caption: "The gaps in the traces have closed, so their columns do not line up."
                .to_owned(),
            most_picks: 0,
            typed: Some("The hidden word"),
        }
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let plain = |word: &Bits| word.iter().copied().map(bit_cell).collect::<Vec<_>>();
        let mut row_labels = Label::all(1..=self.traces.len());
        let (title, rows): (_, Vec<Vec<Cell>>) = match checked.and_then(typed) {
            None => ("The traces", self.traces.iter().map(plain).collect()),
            Some(word) => {
                row_labels.insert(0, Label::new("you", Paint::Accent));
                let own = word.iter().map(|&bit| bit_cell(bit).in_class(0)).collect();
                let traces = self.traces.iter().map(|trace| fitted(trace, &word));
                (
                    "The traces, fitted into your word",
                    [own].into_iter().chain(traces).collect(),
                )
            }
        };
        let cols = rows.iter().map(Vec::len).fold(LENGTH, usize::max);
        let room =
            viewport
                .inner()
                .trimmed(28.0, Grid::TITLE_HEIGHT, 0.0, Grid::TITLE_HEIGHT + 10.0);
        let pitch = [Grid::pitch_in(room, 6, cols); 2];
        let reference = Grid::new(REFERENCE, "The reference", LENGTH, plain(&self.reference))
            .placed([room.x, room.y], pitch);
        let below = [room.x, reference.frame.bottom() + Grid::TITLE_HEIGHT + 6.0];
        let mut scene = Scene::new(viewport);
        scene.add(reference);
        scene.add(
            Grid {
                row_labels,
                ..rows_of(TRACES, title, cols, rows)
            }
            .placed(below, pitch),
        );
        scene
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some(word) = typed(answer) else {
            return Verdict::wrong(format!("Type {LENGTH} bits, each 0 or 1."));
        };
        let misfits: Vec<usize> = (1..)
            .zip(&self.traces)
            .filter(|(_, trace)| ways(&word, trace) < 1.0)
            .map(|(number, _)| number)
            .collect();
        if !misfits.is_empty() {
            return Verdict::wrong(format!(
                "Deletions cannot turn your word into trace {}: the red bits are left over.",
                list(&misfits)
            ));
        }
        match distance(&self.reference, &word, 2) {
            Some(_) => Verdict::right(
                "Every trace fits into your word, and it is one deletion and one insertion from the reference.",
            ),
            None => Verdict::wrong(
                "Every trace fits, but one deletion and one insertion cannot make your word of the reference.",
            ),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: Vec::new(),
            text: spell(&self.hidden),
        }
    }
}

fn mislead(random: &mut Random) -> Result<Problem> {
    let (mut hidden, edge, traces) = (
        random_word(random),
        random.below(LENGTH - 1),
        3 + 2 * random.below(4),
    );
    hidden[edge + 1] = 1 - hidden[edge];
    let least = traces / 2 + 1;
    let start = scenario(
        Parameters::new()
            .with("method", "bma")
            .with("traces", traces)
            .with("q", 0),
        &hidden,
        random,
    );
    let deletions = (1..=least as i32).map(|trace| Damage::new(TOGGLED, [trace, edge as i32 + 1]));
    let solution = Scenario {
        damage: deletions.collect(),
        ..start.clone()
    };
    let judge = move |attempt: &Scenario, overview: &Overview| {
        Ok(
            if attempt.damage.iter().all(|entry| entry.kind == TOGGLED) {
                Verdict::of_attack(overview.outcome, attempt.damage.len(), least, "deletion")
            } else {
                Verdict::wrong(
                    "Only bits of the traces may be deleted. **Reset** takes back the rest.",
                )
            },
        )
    };
    Ok(Problem {
        question: format!(
            "These {traces} traces are perfect copies. Majority takes each bit by a vote, and lets the losers wait. Delete as few of their bits as it takes to make it answer wrongly."
        ),
        hints: vec![
            "While most traces are untouched, they win every vote by themselves.".to_owned(),
            "Deletions in different places are outvoted one at a time. Make them agree.".to_owned(),
        ],
        key: format!(
            "{}: the same bit, such as bit {}, from {least} of the {traces} traces. Fewer leave a majority untouched.",
            count(least, "deletion"),
            edge + 1
        ),
        solution,
        task: Task::Challenge(Challenge {
            start,
            offers: &[TOOL],
            judge: Box::new(judge),
        }),
    })
}
