//! How a run ends. Only the page can tell: the decoder never sees what was sent.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    Intact,
    Corrected,
    GaveUp,
    Miscorrected,
}

impl Outcome {
    /// `decoded` is the decoder's answer, if it gave one.
    pub fn judge<T: PartialEq + ?Sized>(sent: &T, was_damaged: bool, decoded: Option<&T>) -> Self {
        match decoded {
            None => Self::GaveUp,
            Some(decoded) if decoded != sent => Self::Miscorrected,
            Some(_) if was_damaged => Self::Corrected,
            Some(_) => Self::Intact,
        }
    }

    /// The value of `data-outcome`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Intact => "intact",
            Self::Corrected => "corrected",
            Self::GaveUp => "gave-up",
            Self::Miscorrected => "miscorrected",
        }
    }

    /// What it means, as prose.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Intact => "**Intact.** What is read is what was stored.",
            Self::Corrected => "**Corrected.** All that was stored comes back.",
            Self::GaveUp => "**Gave up.** The decoder sees damage it cannot undo, and says so.",
            Self::Miscorrected => {
                "**Miscorrected.** What is read passes for another message, and the decoder reports \
                 success with that. Nothing that it looks at tells it otherwise."
            }
        }
    }
}
