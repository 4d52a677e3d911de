//! A lab's own kinds of file, in and out.

use codes_core::{Result, Word, grid};
use serde::{Deserialize, Serialize};

use crate::scenario::Attachment;

/// What a lab makes of a file that is dropped on it, or of pasted text.
#[derive(Clone, Copy)]
pub struct Intake {
    /// Reads an array for one of its roles.
    pub parse: fn(&[u8]) -> Result<Word>,
    /// For a lab that stores any file: whether this one is meant as the message, not as an array.
    pub is_message: Option<fn(&[u8]) -> bool>,
}

impl Intake {
    /// Tables and matrices, and no files as messages.
    pub const GRIDS: Self = Self {
        parse: grid::parse,
        is_message: None,
    };

    /// The array in `file`; `None` if it is meant as the message. Pasted text has no name, and never is.
    pub fn read(self, file: &Attachment) -> Result<Option<Word>> {
        let is_message = self.is_message.filter(|_| !file.name.is_empty());
        if is_message.is_some_and(|is_message| is_message(&file.bytes)) {
            return Ok(None);
        }
        (self.parse)(&file.bytes).map(Some)
    }
}

/// A file that a lab offers to make of a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Download {
    /// Its entry in the Export menu.
    pub label: String,
    /// Whether it is the decoded message, which has a button under the reading as well.
    pub is_message: bool,
}
