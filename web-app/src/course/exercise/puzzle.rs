//! A puzzle on show. Its scenario holds only the learner's answer, so a link gives nothing away.

use std::rc::Rc;

use codes_core::{Error, Parameters, Result};

use super::Reveal;
use crate::course::with_mode;
use crate::engine::{Engine, Frame, Mode, Order};
use crate::lab::exercise::{Answer, Puzzle, Verdict};
use crate::lab::{Action, Gesture, Narration, Overview, Tool, View};
use crate::scenario::Scenario;
use crate::scene::{Paint, Target};

const PICK: &str = "Pick";

pub fn show(
    engine: &mut Engine,
    puzzle: &dyn Puzzle,
    solution: &Scenario,
    order: &Order,
    reveal: Reveal,
) -> Result<(Frame, Option<Verdict>)> {
    let (form, mut parameters) = (puzzle.form(), order.scenario.parameters.clone());
    let mut answer = read(puzzle, &parameters)?;
    if let Some(Action::Stroke(stroke)) = &order.action
        && let Some(pick) = puzzle.pick(stroke.origin)
    {
        match answer.picks.iter().position(|&picked| picked == pick) {
            Some(place) => _ = answer.picks.remove(place),
            None => answer.picks.push(pick),
        }
    }
    answer
        .picks
        .drain(..answer.picks.len().saturating_sub(form.most_picks));
    parameters.remove("picks");
    if !answer.picks.is_empty() {
        let picks: Vec<String> = answer.picks.iter().map(Target::to_string).collect();
        parameters.set("picks", picks.join("_"));
    }

    if reveal == Reveal::Answer {
        answer = puzzle.solution();
    }
    let is_checked = reveal != Reveal::Nothing;
    let verdict = is_checked.then(|| puzzle.judge(&answer));
    let mut scene = puzzle.draw(is_checked.then_some(&answer), order.viewport);
    scene.select(&answer.picks);
    let tone = |verdict: &Verdict| {
        if verdict.is_right {
            Paint::Mend
        } else {
            Paint::Damage
        }
    };
    let paint = verdict.as_ref().map_or(Paint::Accent, tone);
    scene.outline(
        &answer
            .picks
            .iter()
            .map(|&at| (at, paint))
            .collect::<Vec<_>>(),
    );
    scene.outline(verdict.as_ref().map_or(&[], |verdict| &verdict.marks));

    // The lab is asked only which modes it has; nothing of its picture is kept.
    let mut frame = engine.explore(&Order {
        scenario: solution.clone(),
        viewport: order.viewport,
        ..Order::default()
    })?;
    engine.keep_secret();
    let pick = Tool::new(PICK, Gesture::Tap, "Click to pick, and again to let go");
    frame.overview = Rc::new(Overview {
        tools: (form.most_picks > 0).then_some(pick).into_iter().collect(),
        steps: 1,
        tables: puzzle.tables(),
        ..Overview::default()
    });
    frame.view = View::of(scene, Narration::new(0, form.caption));
    frame.progress = None;
    frame.downloads.clear();
    frame.scenario = with_mode(
        &Scenario::of_lab(&solution.lab),
        Mode::Exercise,
        &parameters,
    );
    Ok((frame, verdict))
}

fn read(puzzle: &dyn Puzzle, parameters: &Parameters) -> Result<Answer> {
    let mut picks = Vec::new();
    for text in parameters
        .get("picks")
        .unwrap_or_default()
        .split_terminator('_')
    {
        let pick = Target::parse(text).and_then(|at| puzzle.pick(at));
        let pick =
            pick.ok_or_else(|| Error::unreadable("picks", text, "places that can be picked"))?;
        if !picks.contains(&pick) {
            picks.push(pick);
        }
    }
    Ok(Answer {
        picks,
        text: parameters.get("answer").unwrap_or_default().to_owned(),
    })
}
