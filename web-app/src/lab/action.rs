//! What a user can do to a lab's picture.

use serde::{Deserialize, Serialize};

use crate::scene::Target;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Action {
    Stroke(Stroke),
    /// Damage that the guarantee covers.
    RandomDamage,
    /// A small damage that defeats the code.
    BreakIt,
}

/// A tool applied to the picture. One drag arrives as several strokes with the same `gesture`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stroke {
    /// The [`Tool::name`].
    pub tool: String,
    /// Counts the drags, so that each is undone as one.
    pub gesture: u32,
    /// Where the drag began.
    pub origin: Target,
    /// What it has passed over since the last stroke, with no gaps.
    pub targets: Vec<Target>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tool {
    pub name: String,
    pub hint: String,
    pub gesture: Gesture,
}

impl Tool {
    pub fn new(name: &str, gesture: Gesture, hint: &str) -> Self {
        Self {
            name: name.to_owned(),
            hint: hint.to_owned(),
            gesture,
        }
    }

    /// The tool that every lab has: it changes nothing.
    pub fn inspect() -> Self {
        let hint = "Point at a cell to learn what it is for; drag to move a zoomed picture";
        Self::new("Inspect", Gesture::Pan, hint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Gesture {
    /// Acts on everything that a drag passes over.
    Paint,
    /// Acts only where it is pressed.
    Tap,
    /// Moves the view, and never reaches the lab.
    Pan,
}
