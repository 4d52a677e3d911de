//! Keeping the address in step with the scenario.
//!
//! Safari throws at more than 100 history writes in 30 seconds, so writes wait for a timer. An edit
//! replaces the present history entry; only a change of lab adds one.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::scenario::{Scenario, link};

/// At most 86 writes in 30 seconds, and never half a second behind.
const DELAY_MS: u32 = 350;

pub struct AddressBar {
    /// The fragment as it was last read or written here.
    known: String,
    unwritten: Option<Scenario>,
    timer: Option<Timeout>,
    /// The lab of the present history entry; `None` until the entry's own link has been shown.
    lab: Option<String>,
}

impl AddressBar {
    /// For the history entry that has just been reached.
    pub fn new() -> Self {
        Self {
            known: Self::fragment(),
            unwritten: None,
            timer: None,
            lab: None,
        }
    }

    pub fn fragment() -> String {
        window().location().hash().unwrap_or_default()
    }

    /// Notes the latest scenario. `when_due` should call [`Self::write`].
    pub fn follow(&mut self, scenario: Scenario, when_due: impl FnOnce() + 'static) {
        let is_another_lab = self.lab.as_ref().is_some_and(|lab| *lab != scenario.lab);
        self.lab = Some(scenario.lab.clone());
        if is_another_lab {
            self.write();
            self.set(&scenario, web_sys::History::push_state_with_url);
        } else {
            self.unwritten = Some(scenario);
            self.timer
                .get_or_insert_with(|| Timeout::new(DELAY_MS, when_due));
        }
    }

    pub fn write(&mut self) {
        self.timer = None;
        if let Some(scenario) = self.unwritten.take() {
            self.set(&scenario, web_sys::History::replace_state_with_url);
        }
    }

    fn set(&mut self, scenario: &Scenario, call: HistoryCall) {
        // `hashchange` comes a moment after the address has changed, and a write in between would
        // take the user's navigation back.
        if Self::fragment() != self.known {
            return;
        }
        let fragment = link::write(scenario).fragment;
        if let (Ok(history), true) = (window().history(), fragment != self.known) {
            // A sandboxed frame may refuse. The page works on, and Copy link still gives the link.
            let _ = call(&history, &JsValue::NULL, "", Some(&fragment));
            self.known = Self::fragment();
        }
    }
}

type HistoryCall = fn(&web_sys::History, &JsValue, &str, Option<&str>) -> Result<(), JsValue>;
