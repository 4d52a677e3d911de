//! A challenge on show: the lab itself, with only the means that the problem offers.

use std::rc::Rc;

use codes_core::Result;

use crate::course::{is_bare, narrowed, with_mode};
use crate::engine::{Engine, Frame, Mode, Order};
use crate::lab::Action;
use crate::lab::exercise::{Challenge, Verdict};
use crate::scenario::Scenario;

pub fn show(
    engine: &mut Engine,
    challenge: &Challenge,
    order: &Order,
    is_checked: bool,
) -> Result<(Frame, Option<Verdict>)> {
    let offers = |name: &str| challenge.offers.contains(&name);
    let is_offered =
        |action: &Action| matches!(action, Action::Stroke(stroke) if offers(&stroke.tool));
    let asked = &order.scenario;
    let is_new = order.opens && is_bare(asked);
    let mut frame = engine.explore(&Order {
        scenario: if is_new {
            challenge.start.clone()
        } else {
            attempt(challenge, asked)
        },
        action: order.action.clone().filter(is_offered),
        ..order.clone()
    })?;

    let verdict = (is_checked && frame.progress.is_none())
        .then(|| (challenge.judge)(&frame.scenario, &frame.overview))
        .transpose()?;
    if let (Some(verdict), true) = (&verdict, frame.scenario.step + 1 == frame.overview.steps) {
        frame.view.scene.outline(&verdict.marks);
    }
    let mut overview = narrowed(&frame.overview, &offers);
    overview.tools.retain(|tool| offers(&tool.name));
    // The meters and the opening formula state the code's limit, which is the answer.
    if verdict.is_none() {
        overview.guarantee = None;
        if frame.scenario.step == 0 {
            frame.view.narration.formula.clear();
            frame.view.narration.key.clear();
        }
    }
    frame.overview = Rc::new(overview);
    frame.scenario = with_mode(&frame.scenario, Mode::Exercise, &asked.parameters);
    Ok((frame, verdict))
}

/// What the learner `asked` for, as far as the challenge lets them choose it.
fn attempt(challenge: &Challenge, asked: &Scenario) -> Scenario {
    let mut attempt = Scenario {
        parameters: challenge.start.parameters.clone(),
        ..asked.clone()
    };
    for &name in challenge.offers {
        match asked.parameters.get(name) {
            Some(value) => attempt.parameters.set(name, value),
            None => attempt.parameters.remove(name),
        }
    }
    if !challenge.offers.contains(&"message") {
        attempt.message = challenge.start.message.clone();
    }
    attempt
}
