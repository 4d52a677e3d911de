//! An explorer inside `<codes-explorer>`. It leaves the host's address and history alone.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;
use yew::{AppHandle, Callback, Renderer};

use super::environment::Environment;
use super::explorer::{Explorer, Props, Visit};
use super::shadow_root;
use crate::engine::Frame;
use crate::lab::Outcome;
use crate::scenario::{file, link};
use crate::scene::palette::Theme;

#[wasm_bindgen]
pub struct Embedded {
    /// Started by the first call of `open`.
    app: Option<AppHandle<Explorer>>,
    root: web_sys::Element,
    props: Props,
    shown: Rc<RefCell<Option<Rc<Frame>>>>,
}

#[wasm_bindgen]
impl Embedded {
    /// `notify` is called with an event's name, the link, and the outcome if there is one.
    #[wasm_bindgen(constructor)]
    pub fn new(
        host: &HtmlElement,
        environment: Environment,
        notify: Function,
    ) -> Result<Self, JsValue> {
        let shown: Rc<RefCell<Option<Rc<Frame>>>> = Rc::default();
        let latest = Rc::clone(&shown);
        let on_change = Callback::from(move |frame: Rc<Frame>| {
            let before = latest.replace(Some(Rc::clone(&frame)));
            let (before, outcome) = (
                before.as_ref().map(|frame| &frame.scenario),
                frame.overview.outcome.map(Outcome::id),
            );
            let is_new_run = outcome.is_some()
                && before.is_none_or(|before| before.differs_from(&frame.scenario));
            for (name, is_due) in [
                ("change", before != Some(&frame.scenario)),
                ("outcome", is_new_run),
            ] {
                if is_due {
                    let link = link::write(&frame.scenario).fragment;
                    // A listener's failure is the host's own.
                    let _ =
                        notify.call3(&JsValue::NULL, &name.into(), &link.into(), &outcome.into());
                }
            }
        });
        Ok(Self {
            app: None,
            root: shadow_root::attach(host)?,
            props: yew::props!(Props {
                visit: Visit::default(),
                theme: Theme::Light,
                environment,
                on_change,
                is_embedded: true
            }),
            shown,
        })
    }

    /// Opens a link or a scenario file's text.
    pub fn open(&mut self, text: String, autoplay: bool) {
        (self.props.visit, self.props.autoplay) = (self.props.visit.then(text), autoplay);
        match &mut self.app {
            Some(app) => app.update(self.props.clone()),
            None => {
                self.app = Some(
                    Renderer::with_root_and_props(self.root.clone(), self.props.clone()).render(),
                );
            }
        }
    }

    /// `hidden` names the parts to leave out, with spaces between.
    pub fn style(&mut self, is_dark: bool, hidden: String) {
        (self.props.theme, self.props.hidden) =
            (if is_dark { Theme::Dark } else { Theme::Light }, hidden);
        if let Some(app) = &mut self.app {
            app.update(self.props.clone());
        }
    }

    /// The text of the scenario file for what is on show.
    pub fn scenario(&self) -> Option<String> {
        self.shown
            .borrow()
            .as_ref()
            .map(|frame| file::write(&frame.scenario))
    }
}

/// Freeing it from JavaScript stops its timers and its worker.
impl Drop for Embedded {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}
