//! One problem of a lab's exercise: posed from its seed, attempted, checked, and at last solved.

mod challenge;
mod puzzle;

use std::rc::Rc;

use codes_core::{Parameters, Random, Result};
use serde::{Deserialize, Serialize};

use super::{Study, in_mode, narrowed, with_mode};
use crate::engine::{Engine, Frame, Mode, Order};
use crate::lab::Choice;
use crate::lab::exercise::{Exercise, Problem, Task, Verdict};
use crate::scenario::Scenario;

pub const MOST_PROBLEMS: usize = 999_999;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Panel {
    pub exercise: Choice,
    /// The seed.
    pub problem: usize,
    pub question: String,
    /// The label of the box to type in, and what it holds.
    pub typed: Option<(String, String)>,
    /// Whether the lab's own timeline is on show.
    pub has_timeline: bool,
    /// Those given so far.
    pub hints: Vec<String>,
    pub has_more_hints: bool,
    /// Whether the answer is right, and why.
    pub verdict: Option<(bool, String)>,
    /// Given with the worked solution.
    pub key: Option<String>,
}

impl Panel {
    /// By the learner: an answer key's right answer does not count.
    pub fn is_solved(&self) -> bool {
        matches!(self.verdict, Some((true, _))) && self.key.is_none()
    }

    /// The scenario that opens this problem afresh.
    pub fn restart(&self, lab: &str) -> Scenario {
        at_problem(lab, &self.exercise.chosen, Some(self.problem))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reveal {
    Nothing,
    Verdict,
    /// A puzzle with its right answer filled in and checked.
    Answer,
    Solution,
}

/// The latest problem, so that it is not posed again for every frame.
pub struct Posed {
    name: (String, &'static str, usize),
    problem: Rc<Problem>,
}

/// The scenario that opens a problem. Without a number it gets one of its own.
pub fn at_problem(lab: &str, exercise: &str, problem: Option<usize>) -> Scenario {
    let mut parameters = Parameters::new();
    if !exercise.is_empty() {
        parameters.set("exercise", exercise);
    }
    if let Some(problem) = problem {
        parameters.set("problem", problem);
    }
    in_mode(lab, Mode::Exercise, &parameters)
}

pub fn pose(exercise: &Exercise, number: usize) -> Result<Problem> {
    (exercise.pose)(&mut Random::new(number as u32))
}

pub fn show(engine: &mut Engine, exercises: &'static [Exercise], order: &Order) -> Result<Frame> {
    let mut order = order.clone();
    let asked = &mut order.scenario.parameters;
    let ids: Vec<_> = exercises
        .iter()
        .map(|exercise| (exercise.id, exercise))
        .collect();
    let exercise = asked.choice("exercise", &ids)?;
    order.opens |= asked.get("problem").is_none();
    let number = asked.integer(
        "problem",
        1 + (engine.now() % 9999.0) as usize,
        1..=MOST_PROBLEMS,
    )?;
    asked.update(
        &Parameters::new()
            .with("exercise", exercise.id)
            .with("problem", number),
    );
    let reveals = [
        ("", Reveal::Nothing),
        ("verdict", Reveal::Verdict),
        ("answer", Reveal::Answer),
        ("solution", Reveal::Solution),
    ];
    let reveal = asked.choice("reveal", &reveals)?;

    let problem = problem_for(
        engine,
        (order.scenario.lab.clone(), exercise.id, number),
        exercise,
    )?;
    let asked = &order.scenario.parameters;
    let hints = asked.integer("hints", 0, 0..=problem.hints.len())?;
    let (mut frame, verdict) = match &problem.task {
        _ if reveal == Reveal::Solution => (solution(engine, &problem, &order)?, None),
        Task::Puzzle(puzzle) => puzzle::show(engine, &**puzzle, &problem.solution, &order, reveal)?,
        Task::Challenge(challenge) => {
            challenge::show(engine, challenge, &order, reveal == Reveal::Verdict)?
        }
    };

    let overview = Rc::make_mut(&mut frame.overview);
    (overview.title, overview.subtitle) = (
        exercise.title.to_owned(),
        exercise.part.invitation().to_owned(),
    );
    overview.has_channel = false;
    frame.view.narration.closer_look = None;
    let titles: Vec<_> = exercises
        .iter()
        .map(|exercise| (exercise.id, exercise.title))
        .collect();
    let typed = match &problem.task {
        Task::Puzzle(puzzle) => puzzle.form().typed,
        Task::Challenge(_) => None,
    };
    frame.study = Some(Study::Exercise(Panel {
        exercise: Choice::new("exercise", "Exercise", Some(exercise.id), &titles),
        problem: number,
        question: problem.question.clone(),
        typed: typed.map(|label| {
            (
                label.to_owned(),
                asked.get("answer").unwrap_or_default().to_owned(),
            )
        }),
        has_timeline: reveal == Reveal::Solution || matches!(problem.task, Task::Challenge(_)),
        hints: problem.hints[..hints].to_vec(),
        has_more_hints: hints < problem.hints.len(),
        verdict: verdict.map(|Verdict { is_right, text, .. }| (is_right, text)),
        key: matches!(reveal, Reveal::Answer | Reveal::Solution).then(|| problem.key.clone()),
    }));
    Ok(frame)
}

fn problem_for(
    engine: &mut Engine,
    name: (String, &'static str, usize),
    exercise: &Exercise,
) -> Result<Rc<Problem>> {
    if let Some(posed) = engine.posed.as_ref().filter(|posed| posed.name == name) {
        return Ok(Rc::clone(&posed.problem));
    }
    let problem = Rc::new(pose(exercise, name.2)?);
    engine.posed = Some(Posed {
        name,
        problem: Rc::clone(&problem),
    });
    Ok(problem)
}

/// The lab on the solution. The scenario stays the learner's attempt, to come back to.
fn solution(engine: &mut Engine, problem: &Problem, order: &Order) -> Result<Frame> {
    let mut frame = engine.explore(&Order {
        scenario: Scenario {
            step: order.scenario.step,
            ..problem.solution.clone()
        },
        action: None,
        ..order.clone()
    })?;
    let mut overview = narrowed(&frame.overview, &|name| name == "tables");
    overview.tools.clear();
    frame.overview = Rc::new(overview);
    let mut attempt = super::without_mode(&order.scenario);
    if let (Task::Challenge(challenge), true) =
        (&problem.task, order.opens && super::is_bare(&attempt))
    {
        attempt = challenge.start.clone();
    }
    attempt.step = frame.scenario.step;
    frame.scenario = with_mode(&attempt, Mode::Exercise, &order.scenario.parameters);
    Ok(frame)
}
