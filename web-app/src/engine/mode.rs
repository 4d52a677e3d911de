//! The parameter `mode`: what the shell does with a lab.

use codes_core::{Parameters, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mode {
    Explore,
    Lesson,
    Exercise,
    Trials,
    Projector,
}

impl Mode {
    pub const ALL: [Self; 5] = [
        Self::Explore,
        Self::Lesson,
        Self::Exercise,
        Self::Trials,
        Self::Projector,
    ];

    pub fn of(parameters: &Parameters) -> Result<Self> {
        parameters.choice("mode", &Self::ALL.map(|mode| (mode.id(), mode)))
    }

    /// Its name in links.
    pub fn id(self) -> &'static str {
        match self {
            Self::Explore => "explore",
            Self::Lesson => "lesson",
            Self::Exercise => "exercise",
            Self::Trials => "trials",
            Self::Projector => "projector",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Explore => "Explore",
            Self::Lesson => "Lesson",
            Self::Exercise => "Exercises",
            Self::Trials => "Trials",
            Self::Projector => "Projector",
        }
    }

    /// The parameters that belong to it rather than to the lab.
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Explore | Self::Projector => &[],
            Self::Lesson => &["page", "guess"],
            Self::Exercise => &["exercise", "problem", "picks", "answer", "hints", "reveal"],
            Self::Trials => &["trials", "trial_channel", "trial_strength", "trial_scale"],
        }
    }
}

/// The parameters that are the lab's own.
pub fn lab_parameters(parameters: &Parameters) -> Parameters {
    let mut own = parameters.clone();
    own.remove("mode");
    for name in Mode::ALL.iter().flat_map(|mode| mode.parameters()) {
        own.remove(name);
    }
    own
}
