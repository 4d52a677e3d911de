//! Exercises: rebuild a lost tile, use up the parity, and find the shortest strings that will do.

use codes_core::sets::{self, Kind, Metric, Settings, Strand};
use codes_core::{Code, Parameters, Random, Result, Symbol, Unobserved, bits};

use super::damage::{FLIP, Harm};
use super::run::Run;
use super::{SetLab, ideas, pictures};
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, rehearse,
};
use crate::lab::prose::{count, list};
use crate::lab::{Exercise, Lab, Overview};
use crate::scenario::{Message, Scenario};
use crate::scene::{Scene, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "rebuild",
        part: Part::Decoder,
        title: "Rebuild the lost tile",
        pose: rebuild,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "Use up the parity",
        pose: defeat,
    },
    Exercise {
        id: "design",
        part: Part::Designer,
        title: "The shortest strings",
        pose: design,
    },
];

fn size(strings: usize, length: usize) -> Parameters {
    Parameters::new()
        .with("strings", strings)
        .with("length", length)
}

fn scenario(kind: Kind, size: Parameters, random: &mut Random) -> Scenario {
    Scenario {
        parameters: size.with("code", kind.id()),
        message: Message::Random(random.bits()),
        ..Scenario::of_lab(SetLab::INFO.id)
    }
}

fn spelt(string: &[Symbol]) -> String {
    bits::to_text(&bits::from_symbols(string, 1))
}

/// A counter code with one parity string, which is the XOR of the others, and one string lost.
struct LostTile {
    lab: SetLab,
    run: Run,
    lost: usize,
}

fn rebuild(random: &mut Random) -> Result<Problem> {
    const INDEX_BITS: usize = 3;
    let (strings, length) = (5 + random.below(3), 8 + random.below(3));
    let mut solution = scenario(Kind::IndexIndel, size(strings, length), random);
    let lost = random.below(strings);
    (solution.damage, solution.seed) = (vec![Harm::Take(lost).entry()], random.bits());
    let (lab, run) = rehearse::<SetLab>(&solution)?;
    let string = spelt(&lab.sent[lost]);
    let (counter, rest) = string.split_at(INDEX_BITS);
    Ok(Problem {
        question: format!(
            "There were {strings} tiles, and one is lost. Each starts with its number, from 0 to {}, in {INDEX_BITS} bits. \
             In each later position, all tiles together had an even number of ones. Type the {length} bits of the lost tile.",
            strings - 1
        ),
        hints: vec![
            "Read the blue bits of each tile as a binary number. Which number is missing?"
                .to_owned(),
            format!(
                "The lost tile starts with {counter}. For each later position, count the ones in the tiles that are left."
            ),
            "Where that count is odd, the lost tile has a 1.".to_owned(),
        ],
        key: format!(
            "{string}: the counter {lost} is missing, and {rest} makes every column even."
        ),
        solution,
        task: Task::Puzzle(Box::new(LostTile { lab, run, lost })),
    })
}

impl LostTile {
    fn typed(&self, answer: &Answer) -> Option<Strand> {
        let typed = bits::parse(&answer.text.split_whitespace().collect::<String>()).ok()?;
        (typed.len() == self.lab.settings().length).then(|| bits::to_symbols(&typed, 1))
    }

    /// The positions after the counter that have an odd number of ones once `string` is added.
    fn odd_columns(&self, string: &Strand) -> Vec<usize> {
        let strings = || self.run.pool.set.iter().chain([string]);
        let is_odd = |&col: &usize| strings().filter(|string| string[col] == 1).count() % 2 == 1;
        (self.lab.code.layout().index_bits..string.len())
            .filter(is_odd)
            .collect()
    }
}

impl Puzzle for LostTile {
    fn form(&self) -> Form {
        Form {
            caption: "The tiles that are left, in no order. The blue bits are their counters."
                .to_owned(),
            most_picks: 0,
            typed: Some("Lost tile"),
        }
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let guess = checked.and_then(|answer| self.typed(answer));
        let odd = guess
            .as_ref()
            .map(|guess| self.odd_columns(guess))
            .unwrap_or_default();
        pictures::of_puzzle(&self.lab, &self.run.pool, guess.as_ref(), &odd, viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some(string) = self.typed(answer) else {
            return Verdict::wrong(format!(
                "Type {} digits, each 0 or 1.",
                self.lab.settings().length
            ));
        };
        let odd = self.odd_columns(&string);
        let completed = sets::as_set(&[&self.run.pool.set[..], &[string]].concat());
        match self.lab.code.decode(&completed, &mut Unobserved) {
            Ok(answer) if answer.strings == completed => Verdict::right(
                "With your tile every counter is there once, and every column is even.",
            ),
            _ if odd.is_empty() => Verdict::wrong(
                "Every column is even, but your tile does not have the missing counter.",
            ),
            _ => Verdict::wrong(format!(
                "With your tile the number of ones is odd in {}, counting from 0: {}.",
                count(odd.len(), "position"),
                list(&odd)
            )),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            text: spelt(&self.lab.sent[self.lost]),
            ..Answer::default()
        }
    }
}

fn defeat(random: &mut Random) -> Result<Problem> {
    const LENGTH: usize = 20;
    let (strings, errors) = (9 + random.below(4), 2 + random.below(2));
    let (parity, lost) = (2 * errors, 1 + random.below(2 * errors - 2));
    let least = (parity - lost) / 2 + 1;
    let mut start = scenario(
        Kind::Index,
        size(strings, LENGTH).with("errors", errors),
        random,
    );
    let rows = random.distinct(lost + least, strings);
    start.damage = rows[..lost]
        .iter()
        .map(|&row| Harm::Take(row).entry())
        .collect();
    let mut solution = start.clone();
    solution.damage.extend(
        rows[lost..]
            .iter()
            .map(|&row| Harm::Flip(row, LENGTH - 1).entry()),
    );
    Ok(Problem {
        question: format!(
            "Of these {strings} numbered strings, {parity} are parity. With {} lost already, defeat the decoder by flipping as few bits as you can.",
            count(lost, "string")
        ),
        hints: vec![
            "A lost string uses up one parity string, and a wrong one two.".to_owned(),
            "Each group of four columns is decoded by itself, so flips in different groups do not add up.".to_owned(),
        ],
        key: format!("{} in one column, in different strings: $2·{least}+{lost}>{parity}$.", count(least, "flip")),
        solution,
        task: Task::Challenge(Challenge::defeat(start, &[FLIP], least, "flip")),
    })
}

/// The least length at which some code for one flip carries `wanted` bits, and that code.
fn shortest(strings: usize, wanted: usize) -> (usize, Kind) {
    let holds = |&(length, kind): &(usize, Kind)| {
        let settings = Settings::read(kind, &size(strings, length));
        kind.metric() == Metric::Flips
            && settings.is_ok_and(|settings| settings.message_bits() >= Some(wanted))
    };
    let mut choices =
        (wanted / strings..=wanted).flat_map(|length| Kind::ALL.map(|kind| (length, kind)));
    choices.find(holds).unwrap_or((wanted, Kind::Index))
}

fn design(random: &mut Random) -> Result<Problem> {
    let strings = 6 + random.below(15);
    let wanted = 8 * (strings + random.below(3 * strings));
    let (least, best) = shortest(strings, wanted);
    let start = scenario(Kind::Index, size(strings, 60).with("view", "cost"), random);
    let mut solution = start.clone();
    solution
        .parameters
        .update(&size(strings, least).with("code", best.id()));
    let judge = move |attempt: &Scenario, _: &Overview| {
        let code = rehearse::<SetLab>(attempt)?.0.code;
        let (length, carried) = (code.settings().length, code.message_bits());
        let result = format!("At length {length} this code carries {carried} bits");
        Ok(if code.settings().kind.metric() != Metric::Flips {
            Verdict::wrong(
                "This code is for deletions and insertions. It does not promise to undo a flip.",
            )
        } else if carried < wanted {
            Verdict::wrong(format!("{result}, which is {} too few.", wanted - carried))
        } else if length > least {
            Verdict::wrong(format!(
                "{result}, but shorter strings can do. Compare the bars as you shorten them."
            ))
        } else {
            Verdict::right(format!(
                "{result}, and no code here does it with shorter strings."
            ))
        })
    };
    let name = ideas::of(best).name;
    Ok(Problem {
        question: format!(
            "Store {wanted} bits in {strings} unordered strings, safe from one flip. Choose the code and the least length that do it. Some codes fit only once the strings are short."
        ),
        hints: vec![
            format!("The strings need more than {} bits each, even with no protection.", wanted / strings),
            "The picture says what every code carries at the present length. A vote needs a multiple of 3, and two halves an even length.".to_owned(),
            format!("Try the code **{name}**."),
        ],
        key: format!("**{name}**, with $L={least}$."),
        solution,
        task: Task::Challenge(Challenge {
            start,
            offers: &["code", "length", "Message"],
            judge: Box::new(judge),
        }),
    })
}
