//! The front page's array: scratch it, and a moment later it heals.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::view::tools_of;
use super::{Explorer, Message};
use crate::browser::panels::{self, button, prose};
use crate::engine::Frame;
use crate::lab::{Action, Outcome};
use crate::scenario::{Scenario, link};
use crate::scene::Viewport;
use crate::session::Edit;

/// Long enough to read the damage.
const PAUSE_MS: u32 = 1300;

/// The array and its codewords stand side by side, and would leave a taller picture half empty.
pub fn fitted(viewport: Viewport) -> Viewport {
    let tallest = (viewport.width * 0.53).max(Viewport::default().height);
    Viewport {
        height: viewport.height.min(tallest.floor()),
        ..viewport
    }
}

impl Explorer {
    pub(super) fn teaser(&self, context: &Context<Self>, frame: &Rc<Frame>) -> Html {
        let act = |action: Action| self.on_edit.reform(move |_| Edit::Act(action.clone()));
        let is_decoded = frame.scenario.step > 0;
        let (tone, state) = match frame.overview.outcome {
            Some(Outcome::Intact) | None => ("", "**Drag across the array** to scratch it."),
            _ if !is_decoded => ("bad", "**Damaged.** The decoder is not told where…"),
            Some(Outcome::Corrected) => (
                "fine",
                "**Healed**, from the damaged array alone. Try a longer scratch.",
            ),
            Some(_) => (
                "caution",
                "**Too much.** Every code has a limit, and you have passed this one’s.",
            ),
        };
        let closer = link::write(&Scenario {
            step: 0,
            ..frame.scenario.clone()
        });
        html! {
            <div class="teaser">
                <div class="pitch">
                    { context.props().masthead.clone() }
                    <div class={classes!("card", tone)}>
                        <p aria-live="polite">{ prose(state) }</p>
                        { panels::reading(&frame.view.reading) }
                    </div>
                    <div class="onwards">
                        { button("Random damage", act(Action::RandomDamage)) }
                        { button("Break it", act(Action::BreakIt)) }
                        <a class="button main" href={closer.fragment}>{ "See how it works" }</a>
                    </div>
                </div>
                <div class="card">{ self.stage(context, frame, &tools_of(&frame.overview)[0]) }</div>
            </div>
        }
    }

    /// Each scratch starts on a whole array, and is decoded once the hand has rested.
    pub(super) fn tease(&mut self, context: &Context<Self>, edit: Edit) {
        let is_act = matches!(edit, Edit::Act(_));
        if is_act
            && self
                .session
                .scenario()
                .is_some_and(|scenario| scenario.step > 0)
        {
            self.session.edit(Edit::Reset);
        }
        self.edit(edit);
        let link = context.link().clone();
        self.playing = is_act.then(|| {
            Timeout::new(PAUSE_MS, move || {
                link.send_message(Message::Edit(Edit::Step(usize::MAX)));
            })
        });
    }
}
