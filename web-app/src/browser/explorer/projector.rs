//! The picture and one sentence, large, for a lecture hall.

use std::rc::Rc;

use yew::prelude::*;

use super::study::entering;
use super::{Explorer, Message};
use crate::browser::panels::{button, icon_button, prose};
use crate::engine::{Frame, Mode};
use crate::lab::{Action, Tool};
use crate::session::Edit;

impl Explorer {
    pub(super) fn projector(&self, context: &Context<Self>, frame: &Rc<Frame>) -> Html {
        let overview = &frame.overview;
        let send = |edit: Edit| self.on_edit.reform(move |_: MouseEvent| edit.clone());
        let leave = entering(&frame.scenario.lab, Mode::Explore);
        let (on_edit, escape) = (self.on_edit.clone(), leave.clone());
        let onkeydown = move |event: KeyboardEvent| {
            if let Some(edit) = clicked(&event, &escape) {
                // A host's slides answer to the same keys.
                event.prevent_default();
                event.stop_propagation();
                on_edit.emit(edit);
            }
        };
        let tools: Vec<Tool> = super::view::tools_of(overview);
        html! {
            <main ref={&self.screen} class="projector" tabindex="-1" {onkeydown} role={context.props().is_embedded.then_some("none")}>
                <h1 class="unseen">{ prose(&overview.title) }</h1>
                { self.stage(context, frame, self.chosen_tool(&tools)) }
                <p class="sentence" aria-live="polite" aria-atomic="true">{ prose(&frame.view.narration.sentence) }</p>
                <div class="bar">
                    <div class="group small" role="group" aria-label="Steps">
                        { icon_button("Previous step", "M11 3v10L4 8z", send(Edit::StepBy(-1))) }
                        { icon_button("Next step", "M5 3v10l7-5z", send(Edit::StepBy(1))) }
                    </div>
                    <progress aria-hidden="true" max={(overview.steps - 1).max(1).to_string()} value={frame.scenario.step.to_string()} />
                    <span class="place">{ format!("Step {} of {}", frame.scenario.step + 1, overview.steps) }</span>
                    <div class="group small">
                        if overview.has_channel {
                            { button("Random damage", send(Edit::Act(Action::RandomDamage))) }
                            { button("Break it", send(Edit::Act(Action::BreakIt))) }
                        }
                        { button("Reset", send(Edit::Reset)) }
                        { button("Full screen", context.link().callback(|_| Message::FullScreen)) }
                        { button("Leave", send(leave)) }
                    </div>
                </div>
            </main>
        }
    }

    pub(super) fn toggle_full_screen(&self) {
        let explorer = self
            .screen
            .cast::<web_sys::Element>()
            .and_then(|screen| screen.parent_element());
        let document = gloo::utils::document();
        if document.fullscreen_element().is_some() {
            document.exit_fullscreen();
        } else if let Some(explorer) = explorer {
            // A frame may forbid it; the projector then fills the frame, as before.
            let _ = explorer.request_fullscreen();
        }
    }

    /// Gives a projector that has just appeared the keys, unless it opened unasked in a host's page.
    pub(super) fn focus_projector(&mut self, context: &Context<Self>) {
        let Some(mode) = self.session.frame.as_ref().map(|frame| frame.mode) else {
            return;
        };
        let before = self.drawn_mode.replace(mode);
        let is_asked_for = before.is_some() || !context.props().is_embedded;
        if let (Some(screen), true) = (self.screen.cast::<web_sys::HtmlElement>(), is_asked_for)
            && before != Some(mode)
        {
            let _ = screen.focus();
        }
    }
}

/// A presentation clicker sends the arrows, or Page Up and Page Down.
fn clicked(event: &KeyboardEvent, leave: &Edit) -> Option<Edit> {
    let is_on_button = event
        .target_dyn_into::<web_sys::Element>()
        .is_some_and(|target| target.tag_name() == "BUTTON");
    Some(match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        " " if is_on_button => return None,
        "ArrowRight" | "ArrowDown" | "PageDown" | " " => Edit::StepBy(1),
        "ArrowLeft" | "ArrowUp" | "PageUp" => Edit::StepBy(-1),
        "Home" => Edit::Step(0),
        "End" => Edit::Step(usize::MAX),
        "Escape" => leave.clone(),
        _ => return None,
    })
}
