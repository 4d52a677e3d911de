//! What the page knows of every lab before it has fetched that lab's module.

use codes_core::{Error, Result};

use crate::course::lesson::Compiled;
use crate::lab::{Info, Lab};

/// The lab that opens when a link has parameters but names none.
pub const FIRST: &str = "interleaving";

macro_rules! entries {
    ($($id:literal => $lab:ty,)*) => { &[$(Entry::of::<$lab>()),*] };
}

/// In the order of the menu.
pub const ALL: &[Entry] = every_lab!(entries);

/// All of this is in the page's own module, so none of it may reach far into a lab.
pub struct Entry {
    pub info: Info,
    /// What the lab is about, in a sentence of prose.
    pub summary: &'static str,
    pub lesson_pages: usize,
    pub stores_any_file: bool,
    pub keeps_step: bool,
}

impl Entry {
    const fn of<L: Lab>() -> Self {
        let lesson = Compiled::of(L::INFO.id);
        Self {
            info: L::INFO,
            summary: lesson.summary,
            lesson_pages: lesson.pages,
            stores_any_file: L::INTAKE.is_message.is_some(),
            keeps_step: L::KEEPS_STEP,
        }
    }
}

/// Whether an edit of the lab with this id leaves the step on show alone.
pub fn keeps_step(id: &str) -> bool {
    find(id).is_ok_and(|lab| lab.keeps_step)
}

pub fn find(id: &str) -> Result<&'static Entry> {
    ALL.iter().find(|entry| entry.info.id == id).ok_or_else(|| {
        let ids: Vec<_> = ALL.iter().map(|entry| entry.info.id).collect();
        Error::unreadable("the lab", id, format!("one of {}", ids.join(", ")))
    })
}
