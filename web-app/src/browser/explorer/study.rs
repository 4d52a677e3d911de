//! The switch between modes, and the column that a lesson or an exercise puts beside the picture.

use std::rc::Rc;

use codes_core::Parameters;
use yew::prelude::*;

use super::Explorer;
use crate::browser::panels::{self, ExerciseCard, LessonCard, Shared};
use crate::browser::storage;
use crate::catalogue;
use crate::course::Study;
use crate::course::exercise::at_problem;
use crate::course::lesson::at_page;
use crate::engine::{Frame, Mode};
use crate::session::{Edit, Origin};

impl Explorer {
    pub(super) fn modes(&self, frame: &Frame) -> Html {
        let tab = |mode: Mode| {
            let (lab, is_chosen) = (frame.scenario.lab.clone(), mode == frame.mode);
            let choose = self.on_edit.reform(move |_| {
                if is_chosen {
                    Edit::Redraw
                } else {
                    entering(&lab, mode)
                }
            });
            panels::toggle(mode.label(), None, is_chosen, choose)
        };
        let modes = Mode::ALL
            .into_iter()
            .filter(|&mode| mode != Mode::Trials || frame.has_trials);
        html!(<div class="group modes" role="group" aria-label="Mode">{ for modes.map(tab) }</div>)
    }

    pub(super) fn study(&self, context: &Context<Self>, frame: &Frame, study: &Study) -> Html {
        let (lab, on_edit, transcript) =
            (&frame.scenario.lab, &self.on_edit, &storage::transcript());
        let overview = &frame.overview;
        let controls = html! {<>
            if overview.message_bits > 0 { <h3>{ "The message, as it reads now" }</h3>{ panels::reading(&frame.view.reading) } }
            if !overview.controls.is_empty() || !overview.facts.is_empty() {
                <panels::Controls overview={Shared(Rc::clone(overview))} is_inset=true
                    refusal={self.session.notice.as_ref().map(|notice| notice.text.clone())} on_edit={on_edit.clone()} />
            }
        </>};
        match study {
            Study::Lesson(panel) => LessonCard {
                lab,
                panel,
                telling: self.session.telling.as_deref(),
                transcript,
                controls,
                glossary: format!("{}#/glossary", context.props().environment.site()).into(),
                on_edit,
            }
            .view(),
            Study::Exercise(panel) => ExerciseCard {
                lab,
                panel,
                transcript,
                controls,
                on_edit,
            }
            .view(),
        }
    }
}

pub fn entering(lab: &str, mode: Mode) -> Edit {
    match mode {
        Mode::Lesson => {
            let pages = catalogue::find(lab).map_or(0, |lab| lab.lesson_pages);
            let page = storage::transcript().next_page(lab, pages).unwrap_or(1);
            Edit::Open(at_page(lab, page), Origin::Page)
        }
        Mode::Exercise => Edit::Open(at_problem(lab, "", None), Origin::Page),
        Mode::Trials => Edit::Parameters(Parameters::new().with("mode", mode.id())),
        Mode::Projector => Edit::Note(Parameters::new().with("mode", mode.id())),
        Mode::Explore => Edit::Note(Parameters::new().with("mode", "")),
    }
}
