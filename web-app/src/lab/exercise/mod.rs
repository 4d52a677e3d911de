//! What a lab supplies for its exercises. Every text here is [`prose`](super::prose).
//!
//! A link names a problem by its seed, so what `pose` makes of a seed must never change.

mod arrange;
mod put_back;

pub use arrange::arrange;
pub use put_back::{PutBack, checksum_terms};

use codes_core::{Field, Random, Result, Symbol};

use super::prose::count;
use super::{Lab, Outcome, Overview, Table};
use crate::scenario::{Damage, Message, Scenario, link};
use crate::scene::{Paint, Scene, Target, Viewport};

pub struct Exercise {
    /// Its name in links.
    pub id: &'static str,
    pub part: Part,
    pub title: &'static str,
    /// Makes one problem, within a frame's time.
    pub pose: fn(&mut Random) -> Result<Problem>,
}

/// Whom the learner plays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Decoder,
    Adversary,
    Designer,
}

impl Part {
    pub fn invitation(self) -> &'static str {
        match self {
            Self::Decoder => "Be the decoder",
            Self::Adversary => "Be the adversary",
            Self::Designer => "Be the designer",
        }
    }
}

pub struct Problem {
    /// With the picture, all that it takes to answer, on paper too.
    pub question: String,
    /// From a nudge to nearly the answer.
    pub hints: Vec<String>,
    /// A right answer and its reason, for the answer key.
    pub key: String,
    /// The scenario whose timeline is the worked solution. A challenge must accept it.
    pub solution: Scenario,
    pub task: Task,
}

pub enum Task {
    Puzzle(Box<dyn Puzzle>),
    Challenge(Challenge),
}

/// A picture that keeps a secret. The learner picks parts of it, types an answer, or both.
pub trait Puzzle {
    fn form(&self) -> Form;

    /// What pressing on `at` picks, such as the header of its row.
    fn pick(&self, _at: Target) -> Option<Target> {
        None
    }

    /// Only what a decoder would see; and once an answer is `checked`, where that answer leads.
    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene;

    /// Anything to look up, such as a field's powers.
    fn tables(&self) -> Vec<Table> {
        Vec::new()
    }

    /// Tries the answer on the mathematics, so that any right one passes. Its picks all come from
    /// [`Puzzle::pick`], and are as many as the form allows or fewer; its text may be anything.
    fn judge(&self, answer: &Answer) -> Verdict;

    fn solution(&self) -> Answer;
}

pub struct Form {
    /// How to read the picture.
    pub caption: String,
    /// One more pick lets go of the oldest.
    pub most_picks: usize,
    /// The label of the box to type in, if there is one.
    pub typed: Option<&'static str>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    pub picks: Vec<Target>,
    pub text: String,
}

impl Answer {
    /// The text as a whole number.
    pub fn number(&self) -> Option<usize> {
        self.text.trim().parse().ok()
    }
}

/// The lab itself with a goal, and without **Break it**.
pub struct Challenge {
    pub start: Scenario,
    /// The tools, parameters and facts on offer, by name, and perhaps `message` or `tables`. All
    /// else stays as it starts.
    pub offers: &'static [&'static str],
    pub judge: Box<Judge>,
}

/// Gets the learner's scenario, and what the lab says of it.
pub type Judge = dyn Fn(&Scenario, &Overview) -> Result<Verdict>;

impl Challenge {
    /// Defeat the code by adding no more than the `least` entries of damage that can, each a `noun`.
    pub fn defeat(
        start: Scenario,
        offers: &'static [&'static str],
        least: usize,
        noun: &'static str,
    ) -> Self {
        let given = start.damage.len();
        Self::adding(start, offers, move |attempt, overview| {
            let spent = attempt.damage.len() - given;
            Ok(Verdict::of_attack(overview.outcome, spent, least, noun))
        })
    }

    /// The learner adds to what `start` has; `judge` sees only attempts that keep all of that.
    pub fn adding(
        start: Scenario,
        offers: &'static [&'static str],
        judge: impl Fn(&Scenario, &Overview) -> Result<Verdict> + 'static,
    ) -> Self {
        let given = start.damage.clone();
        let judge = move |attempt: &Scenario, overview: &Overview| {
            let is_kept = |entry: &Damage| attempt.damage.contains(entry);
            if !given.iter().all(is_kept) {
                return Ok(Verdict::wrong(
                    "What was there at the start must stay. **Reset** brings it back.",
                ));
            }
            judge(attempt, overview)
        };
        Self {
            start,
            offers,
            judge: Box::new(judge),
        }
    }
}

pub struct Verdict {
    pub is_right: bool,
    /// Why, in terms of the picture.
    pub text: String,
    /// What to outline there. A challenge shows these at its last step.
    pub marks: Vec<(Target, Paint)>,
}

impl Verdict {
    pub fn right(text: impl Into<String>) -> Self {
        Self {
            is_right: true,
            ..Self::wrong(text)
        }
    }

    pub fn wrong(text: impl Into<String>) -> Self {
        Self {
            is_right: false,
            text: text.into(),
            marks: Vec::new(),
        }
    }

    pub fn marking(mut self, targets: impl IntoIterator<Item = Target>, paint: Paint) -> Self {
        self.marks.extend(targets.into_iter().map(|at| (at, paint)));
        self
    }

    /// On an attack that `spent` so many of `noun`, where `least` can defeat the code.
    pub fn of_attack(outcome: Option<Outcome>, spent: usize, least: usize, noun: &str) -> Self {
        let used = count(spent, noun);
        match outcome {
            Some(Outcome::GaveUp | Outcome::Miscorrected) if spent <= least => Self::right(
                format!("You defeated the code with {used}, and no fewer can."),
            ),
            Some(Outcome::GaveUp | Outcome::Miscorrected) => Self::wrong(format!(
                "You defeated the code with {used}, but fewer can. Step back to see which did the harm."
            )),
            _ => Self::wrong(format!(
                "The code survives your {used}: the picture shows all of it put right. Step back to see how."
            )),
        }
    }
}

/// A lab and its run for `scenario`, to pose or judge a problem with.
pub fn rehearse<L: Lab>(scenario: &Scenario) -> Result<(L, L::Run)> {
    let lab = L::set_up(&scenario.parameters, &scenario.message)?;
    scenario
        .damage
        .iter()
        .try_for_each(|entry| lab.check(entry))?;
    let mut run = lab.run(&scenario.damage, scenario.seed);
    while lab.progress(&run).is_some() {
        lab.advance(&mut run);
    }
    Ok((lab, run))
}

/// The lab at a link's `query`, with a random message.
pub fn with_random_message<L: Lab>(query: &str, random: &mut Random) -> Result<Scenario> {
    Ok(Scenario {
        message: Message::Random(random.bits()),
        ..link::read(L::INFO.id, query)?
    })
}

/// Draws until a draw is fit to be a problem.
pub fn first_fit<T>(mut draw: impl FnMut() -> Result<Option<T>>) -> Result<T> {
    loop {
        if let Some(fit) = draw()? {
            return Ok(fit);
        }
    }
}

/// What it takes to multiply and add in GF(8) by hand.
pub fn table_of_powers(field: &Field) -> Table {
    let row = |heading: &str, spell: fn(Symbol) -> String| {
        let values = (0..7).map(|exponent| spell(field.power(exponent)));
        [heading.to_owned()].into_iter().chain(values).collect()
    };
    Table::new(
        "The powers of $α$",
        &["Exponent", "0", "1", "2", "3", "4", "5", "6"],
        vec![
            row("Value", |value| value.to_string()),
            row("Bits", |value| format!("{value:03b}")),
        ],
    )
}
