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

impl Stroke {
    /// The figure of a [`Gesture::Turn`], whose rows and columns are pixels moved.
    const TURNING: u8 = u8::MAX;

    /// The target that stands for a turn by so many pixels down and across.
    pub fn turning([row, col]: [i32; 2]) -> Target {
        Target {
            figure: Self::TURNING,
            row,
            col,
        }
    }

    /// The pixels moved down and across, if this is a turn.
    pub fn turn(&self) -> Option<[i32; 2]> {
        let add = |[down, across]: [i32; 2], by: &Target| [down + by.row, across + by.col];
        (self.origin.figure == Self::TURNING).then(|| self.targets.iter().fold([0, 0], add))
    }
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
    /// Carries something: a stroke's first target is where it was, and its last where it goes.
    Carry,
    /// Turns the whole picture, by drag or arrow keys. See [`Stroke::turn`].
    Turn,
    /// Moves the view, and never reaches the lab.
    Pan,
}
