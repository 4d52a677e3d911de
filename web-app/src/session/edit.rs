//! Everything a user can ask of the page, and how quick repeats fold into one.

use std::rc::Rc;

use codes_core::{Parameters, Word};

use crate::course::lesson::{self, Move};
use crate::engine::Export;
use crate::lab::{Action, Role};
use crate::scenario::{Attachment, Message, Scenario};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// A scenario from a preset, a link or a file.
    Open(Scenario, Origin),
    /// New values; an empty one returns its parameter to the default.
    Parameters(Parameters),
    /// New values for a mode's parameters, which leave the run and its step alone.
    Note(Parameters),
    Message(Message),
    Act(Action),
    /// A file or pasted text, for the lab to make sense of.
    Read(Rc<Attachment>, Origin),
    Import(Role, Rc<Word>),
    Export(Export),
    /// Takes all damage off.
    Reset,
    Undo,
    Redo,
    Step(usize),
    StepBy(isize),
    /// The same step again, for a new viewport.
    Redraw,
    /// Another slice of an unfinished run.
    Advance,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Link,
    File,
    Clipboard,
    /// A preset, an offer or a closer look.
    Page,
}

impl Origin {
    /// How to begin saying that what came from here is unusable.
    pub fn complaint(self) -> &'static str {
        match self {
            Self::Link => "This link cannot be opened. ",
            Self::File => "This file cannot be opened. ",
            Self::Clipboard => "What was pasted is no array. ",
            Self::Page => "",
        }
    }
}

impl Edit {
    /// Opens a lesson's page afresh, and makes its moves.
    pub fn demonstration(lab: &str, panel: &lesson::Panel) -> Vec<Self> {
        let mut start = lesson::at_page(lab, panel.page);
        if let Some(guessed) = &panel.guessed {
            start.parameters.set("guess", guessed.index + 1);
        }
        let edits = panel.moves.iter().cloned().map(|step| match step {
            Move::Act(action) => Self::Act(action),
            Move::Set(parameters) => Self::Parameters(parameters),
            Move::Step(step) => Self::Step(step),
            Move::Type(text) => Self::Message(Message::Text(text)),
        });
        [Self::Open(start, Origin::Page)]
            .into_iter()
            .chain(edits)
            .collect()
    }

    /// Whether it only changes what is looked at.
    pub fn is_a_look(&self) -> bool {
        matches!(
            self,
            Self::Step(_) | Self::StepBy(_) | Self::Redraw | Self::Advance | Self::Export(_)
        )
    }

    /// Edits in a row with the same group are undone together.
    pub fn group(&self) -> Option<String> {
        match self {
            Self::Act(Action::Stroke(stroke)) => Some(format!("drag {}", stroke.gesture)),
            Self::Message(message) if message.is_typed() => Some("typing".to_owned()),
            Self::Parameters(changes) => Some(changes.iter().map(|(name, _)| name).collect()),
            _ => None,
        }
    }

    /// Makes this edit stand for `later` as well, or hands that back.
    pub fn absorb(&mut self, later: Self) -> Option<Self> {
        match (self, later) {
            (Self::Act(Action::Stroke(first)), Self::Act(Action::Stroke(second)))
                if first.gesture == second.gesture =>
            {
                first.targets.extend(second.targets);
            }
            (Self::Parameters(first), Self::Parameters(second)) => first.update(&second),
            (Self::StepBy(first), Self::StepBy(second)) if first.signum() == second.signum() => {
                *first += second;
            }
            (first @ Self::Message(_), later @ Self::Message(_))
            | (first, later @ Self::Open(..))
            | (first @ (Self::Step(_) | Self::StepBy(_)), later @ Self::Step(_))
            | (first @ Self::Redraw, later @ Self::Redraw) => *first = later,
            (_, later) => return Some(later),
        }
        None
    }
}
