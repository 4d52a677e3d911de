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

#[derive(Default)]
pub struct AddressBar {
    unwritten: Option<Scenario>,
    timer: Option<Timeout>,
    /// The lab of the present history entry; `None` until the entry's own link has been shown.
    lab: Option<String>,
}

impl AddressBar {
    pub fn fragment() -> String {
        window().location().hash().unwrap_or_default()
    }

    /// Notes the latest scenario. `when_due` should call [`Self::write`].
    pub fn follow(&mut self, scenario: Scenario, when_due: impl FnOnce() + 'static) {
        let is_another_lab = self.lab.as_ref().is_some_and(|lab| *lab != scenario.lab);
        self.lab = Some(scenario.lab.clone());
        if is_another_lab {
            self.write();
            set(&scenario, web_sys::History::push_state_with_url);
        } else {
            self.unwritten = Some(scenario);
            self.timer
                .get_or_insert_with(|| Timeout::new(DELAY_MS, when_due));
        }
    }

    pub fn write(&mut self) {
        self.timer = None;
        if let Some(scenario) = self.unwritten.take() {
            set(&scenario, web_sys::History::replace_state_with_url);
        }
    }
}

type HistoryCall = fn(&web_sys::History, &JsValue, &str, Option<&str>) -> Result<(), JsValue>;

fn set(scenario: &Scenario, call: HistoryCall) {
    let fragment = link::write(scenario).fragment;
    if let (Ok(history), true) = (window().history(), fragment != AddressBar::fragment()) {
        // A sandboxed frame may refuse. The page works on, and Copy link still gives the link.
        let _ = call(&history, &JsValue::NULL, "", Some(&fragment));
    }
}
