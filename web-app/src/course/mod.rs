//! Lessons and exercises. Each wraps a lab: it chooses the scenario, lets the engine draw it, and
//! adds a panel.

pub mod exercise;
pub mod lesson;
pub mod transcript;
pub mod worksheet;

use codes_core::Parameters;
use serde::{Deserialize, Serialize};

use crate::engine::{Mode, lab_parameters};
use crate::lab::{Control, Overview};
use crate::scenario::Scenario;

/// The panel that a lesson or an exercise adds to a frame.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Study {
    Lesson(lesson::Panel),
    Exercise(exercise::Panel),
}

impl Study {
    /// The scenario that starts this page or problem again.
    pub fn restart(&self, lab: &str) -> Scenario {
        match self {
            Self::Lesson(panel) => lesson::at_page(lab, panel.page),
            Self::Exercise(panel) => panel.restart(lab),
        }
    }
}

/// A lab in `mode`, with nothing of its own set.
fn in_mode(lab: &str, mode: Mode, parameters: &Parameters) -> Scenario {
    let mut scenario = Scenario::of_lab(lab);
    scenario.parameters.set("mode", mode.id());
    scenario.parameters.update(parameters);
    scenario
}

/// Whether `scenario` names a page or a problem, and nothing that was done there.
fn is_bare(scenario: &Scenario) -> bool {
    !without_mode(scenario).differs_from(&Scenario::of_lab(&scenario.lab))
}

fn without_mode(scenario: &Scenario) -> Scenario {
    Scenario {
        parameters: lab_parameters(&scenario.parameters),
        ..scenario.clone()
    }
}

/// The lab's own `scenario`, under the parameters that `outer` has for `mode`.
fn with_mode(scenario: &Scenario, mode: Mode, outer: &Parameters) -> Scenario {
    let mut parameters = Parameters::new().with("mode", mode.id());
    for name in mode.parameters() {
        if let Some(value) = outer.get(name) {
            parameters.set(name, value);
        }
    }
    parameters.update(&scenario.parameters);
    Scenario {
        parameters,
        ..scenario.clone()
    }
}

/// `overview` with only the controls and facts that `is_shown` names, and with its message and its
/// tables only if it names `message` and `tables`.
fn narrowed(overview: &Overview, is_shown: &dyn Fn(&str) -> bool) -> Overview {
    let mut overview = overview.clone();
    overview
        .controls
        .splice(0..0, overview.tabs.take().map(Control::Choice));
    overview.controls.retain(|control| is_shown(control.name()));
    overview.facts.retain(|(label, _)| is_shown(label));
    overview
        .tables
        .retain(|table| is_shown("tables") || is_shown(&table.title));
    if !is_shown("message") {
        overview.message_bits = 0;
    }
    overview
}
