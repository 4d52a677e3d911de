//! What a page's `do:` lines say. **Show me** makes these moves, and so does the test of every lesson.

use codes_core::{Error, Parameters, Result};
use serde::{Deserialize, Serialize};

use crate::lab::{Action, Stroke};
use crate::scenario::link;
use crate::scene::Target;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    Act(Action),
    Set(Parameters),
    Step(usize),
    Type(String),
}

impl Move {
    /// `index` is its place among the page's moves.
    pub fn read(text: &str, index: u32) -> Result<Self> {
        let read = || {
            Some(match text.split_once(' ')? {
                ("press", "Random damage") => Self::Act(Action::RandomDamage),
                ("press", "Break it") => Self::Act(Action::BreakIt),
                ("set", query) => Self::Set(link::read("", query).ok()?.parameters),
                ("step", "last") => Self::Step(usize::MAX),
                ("step", step) => Self::Step(step.parse().ok()?),
                ("type", text) => Self::Type(text.to_owned()),
                // Counted from the top, where the user's own drags never get.
                ("use", rest) => Self::Act(Action::Stroke(stroke(rest, u32::MAX - index)?)),
                _ => return None,
            })
        };
        read().ok_or_else(|| {
            Error::unreadable("a lesson’s move", text, "press, set, step, type or use")
        })
    }
}

/// `Scratch on 0.2.3 0.2.4`.
fn stroke(text: &str, gesture: u32) -> Option<Stroke> {
    let (tool, places) = text.rsplit_once(" on ")?;
    let targets: Vec<Target> = places
        .split(' ')
        .map(Target::parse)
        .collect::<Option<_>>()?;
    Some(Stroke {
        tool: tool.to_owned(),
        gesture,
        origin: targets[0],
        targets,
    })
}
