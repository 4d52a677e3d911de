//! What the browser keeps between visits. It may be blocked or full, and nothing depends on it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::utils::window;

use crate::course::Study;
use crate::course::transcript::Transcript;

const PROGRESS: &str = "codes-explorer.progress";

thread_local! {
    /// Lasts until the page is closed, whatever the storage does.
    static TRANSCRIPT: RefCell<Rc<Transcript>> = RefCell::new(Rc::new(stored().unwrap_or_default()));
}

pub fn get(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

/// `None` removes the key.
pub fn set(key: &str, value: Option<&str>) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = value.map_or_else(
            || storage.remove_item(key),
            |value| storage.set_item(key, value),
        );
    }
}

pub fn transcript() -> Rc<Transcript> {
    TRANSCRIPT.with_borrow(Rc::clone)
}

pub fn note_progress(lab: &str, study: &Study) {
    TRANSCRIPT.with_borrow_mut(|transcript| {
        let transcript = Rc::make_mut(transcript);
        // What a newer version stored is not ours to overwrite.
        if let (true, Some(stored)) = (transcript.note(lab, study), stored()) {
            transcript.merge(stored);
            set(PROGRESS, Some(&transcript.write()));
        }
    });
}

/// `None` if something is stored that this version cannot read.
fn stored() -> Option<Transcript> {
    get(PROGRESS).map_or_else(
        || Some(Transcript::default()),
        |text| Transcript::read(&text),
    )
}
