//! The step's sentence, and the controls that move through the steps.

use yew::prelude::*;

use super::text::{math, prose};
use super::widgets::{Select, icon_button, typed_value};
use crate::lab::Narration;
use crate::session::{Edit, Origin};

const SPEEDS: [(&str, f32); 4] = [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0)];

pub fn narration(narration: &Narration, on_edit: &Callback<Edit>) -> Html {
    let closer_look = narration.closer_look.clone().map(|(label, scenario)| {
        let onclick = on_edit.reform(move |_| Edit::Open(scenario.clone(), Origin::Page));
        html!(<button type="button" class="link" {onclick}>{ label }</button>)
    });
    html! {
        <div class="narration">
            <p class="sentence" aria-live="polite" aria-atomic="true">{ prose(&narration.sentence) }</p>
            <div class="footnote">
                if !narration.formula.is_empty() {
                    <div class="formula" tabindex="0" role="group" aria-label="Formula">
                        // Each part is a formula of its own, so that a narrow page can wrap them.
                        { for narration.formula.split("\\quad").map(math) }
                    </div>
                }
                <small>{ &narration.source }</small>
                { closer_look }
            </div>
        </div>
    }
}

pub struct Timeline {
    pub step: usize,
    pub steps: usize,
    pub is_playing: bool,
    pub is_held: bool,
    pub speed: f32,
    pub on_edit: Callback<Edit>,
    pub on_play: Callback<MouseEvent>,
    pub on_speed: Callback<f32>,
}

impl Timeline {
    pub fn view(self) -> Html {
        let go = |label, outline, edit: Edit| {
            icon_button(label, outline, self.on_edit.reform(move |_| edit.clone()))
        };
        let oninput = self
            .on_edit
            .reform(|event: InputEvent| Edit::Step(typed_value(&event).parse().unwrap_or(0)));
        let place = format!("Step {} of {}", self.step + 1, self.steps);
        let speed = SPEEDS
            .iter()
            .find(|(_, speed)| *speed >= self.speed)
            .map_or("", |(label, _)| *label);
        let on_choose = self.on_speed.reform(|chosen: String| {
            SPEEDS
                .iter()
                .find(|(label, _)| *label == chosen)
                .map_or(1.0, |(_, speed)| *speed)
        });
        html! {
            <div class="bar timeline" inert={self.is_held}>
                <div class="group" role="group" aria-label="Steps">
                    { go("First step", "M3 3h2v10H3zm10 0v10L6 8z", Edit::Step(0)) }
                    { go("Previous step", "M11 3v10L4 8z", Edit::StepBy(-1)) }
                    <button type="button" class={if self.steps > 1 { "go" } else { "idle" }} onclick={self.on_play.clone()}>
                        { if self.is_playing { "Pause" } else { "Play" } }
                    </button>
                    { go("Next step", "M5 3v10l7-5z", Edit::StepBy(1)) }
                    { go("Last step", "M11 3h2v10h-2zM3 3v10l7-5z", Edit::Step(usize::MAX)) }
                </div>
                <input type="range" aria-label="Step" aria-valuetext={place.clone()} min="0"
                    max={(self.steps - 1).to_string()} value={self.step.to_string()} {oninput} />
                <span class="place">{ place }</span>
                <Select label="Speed" chosen={speed} {on_choose}
                    options={SPEEDS.map(|(label, _)| (label.to_owned(), label.to_owned())).to_vec()} />
            </div>
        }
    }
}
