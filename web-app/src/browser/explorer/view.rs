//! Where each panel stands.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::exchange::Exchange;
use super::{Explorer, Message};
use crate::browser::panels::{self, Shared, button, prose};
use crate::browser::stage::Stage;
use crate::catalogue;
use crate::course::Study;
use crate::engine::{Frame, Mode};
use crate::lab::{Action, Outcome, Overview, Tool};
use crate::session::{Edit, Origin};

impl Explorer {
    pub(super) fn page(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let frame = self.session.frame.as_ref();
        let finished = frame.filter(|_| !self.session.is_changing());
        let on_drop = link.batch_callback(|event: DragEvent| {
            let file = event.data_transfer()?.files()?.get(0)?;
            event.prevent_default();
            Some(Message::Exchange(Exchange::OpenFile(file)))
        });
        let on_paste = link.batch_callback(|event: Event| {
            let data = event
                .dyn_ref::<web_sys::ClipboardEvent>()
                .filter(|_| !is_typing(&event))?
                .clipboard_data()?;
            // A spreadsheet copies a picture of its cells as well as their text.
            let text = data
                .get_data("text/plain")
                .ok()
                .filter(|text| !text.is_empty());
            text.map(Exchange::Paste)
                .or_else(|| data.files()?.get(0).map(Exchange::OpenFile))
                .map(Message::Exchange)
        });
        html! {
            <div class={classes!("explorer", props.theme.name(), props.is_embedded.then_some("embedded"))} data-hide={props.hidden.clone()}
                data-lab={frame.map(|frame| frame.scenario.lab.clone())}
                data-outcome={finished.and_then(|frame| frame.overview.outcome).map(Outcome::id)}
                data-working={(self.session.is_working() || self.session.wants_to_advance()).then_some("")}
                ondragover={|event: DragEvent| event.prevent_default()} ondrop={on_drop} onpaste={on_paste}
                onkeydown={link.batch_callback(|event| undo_shortcut(&event).map(Message::Edit))}>
                if !props.is_teaser { <header>
                    { props.masthead.clone() }
                    { frame.map(|frame| self.modes(frame)) }
                    <div class="sharing">
                        <span role="status">{ self.status.as_ref().map(|(text, _)| *text) }</span>
                        { frame.map(|frame| self.sharing(context, frame)) }
                        { props.extras.clone() }
                    </div>
                </header> }
                <div class="notices">{ self.notice(context) }{ self.role_question(context) }{ self.busy_sign(context) }</div>
                if let Some(frame) = frame {
                    { match frame.mode {
                        _ if props.is_teaser => self.teaser(context, frame),
                        Mode::Projector => self.projector(context, frame),
                        _ => self.lab(context, frame),
                    } }
                } else if !props.is_teaser {
                    <main class="waiting" role={props.is_embedded.then_some("none")}>
                        <h1>{ if self.session.is_working() { "Loading…" } else { "Nothing to show" } }</h1>
                    </main>
                }
            </div>
        }
    }

    fn notice(&self, context: &Context<Self>) -> Option<Html> {
        let (notice, link) = (self.session.notice.as_ref()?, context.link());
        let offer = notice.offer.clone().map(|(label, scenario)| {
            button(
                &label,
                link.callback(move |_| Message::Edit(Edit::Open(scenario.clone(), Origin::Page))),
            )
        });
        Some(html! {
            <div class="notice bad">
                <p role="alert">{ &notice.text }</p>
                { offer }
                { button("Dismiss", link.callback(|_| Message::Notice(None))) }
            </div>
        })
    }

    fn busy_sign(&self, context: &Context<Self>) -> Option<Html> {
        let progress = self
            .session
            .frame
            .as_ref()
            .and_then(|frame| frame.progress.as_ref());
        let is_stopped = self.session.is_paused && !self.runner.is_slow;
        let control = if is_stopped {
            button("Continue", context.link().callback(|_| Message::Continue))
        } else {
            button("Cancel", context.link().callback(|_| Message::Cancel))
        };
        (progress.is_some() || self.runner.is_slow).then(|| html! {
            <div class="notice busy">
                <b role="status">{ if is_stopped { "Cancelled" } else { "Working…" } }</b>
                <p>{ progress.map(|progress| prose(&progress.text)) }</p>
                <progress aria-label="Progress" value={progress.map(|progress| progress.done.to_string())} />
                { control }
            </div>
        })
    }

    fn lab(&self, context: &Context<Self>, frame: &Rc<Frame>) -> Html {
        let (link, overview) = (context.link(), &frame.overview);
        let on_edit = &self.on_edit;
        let info = catalogue::find(&frame.scenario.lab)
            .ok()
            .map(|lab| &lab.info);
        let study = frame.study.as_ref();
        let is_held = matches!(study, Some(Study::Lesson(panel)) if panel.awaits_guess());
        let has_timeline = !matches!(study, Some(Study::Exercise(panel)) if !panel.has_timeline);
        let (tools, inspect) = (tools_of(overview), Tool::inspect());
        let tool = if is_held {
            &inspect
        } else {
            self.chosen_tool(&tools)
        };
        let timeline = panels::Timeline {
            step: frame.scenario.step,
            steps: overview.steps,
            is_playing: self.playing.is_some(),
            is_held,
            speed: self.speed,
            on_edit: on_edit.clone(),
            on_play: link.callback(|_| Message::PlayOrPause),
            on_speed: link.callback(Message::Speed),
        };
        let message = info.filter(|_| overview.message_bits > 0).and_then(|info| {
            let panel = panels::MessagePanel {
                frame,
                draft: self.draft.as_ref(),
                sample: info.sample?,
                takes_pictures: info.takes_pictures,
                on_edit,
                on_file: link.callback(Exchange::StoreFile),
            };
            Some(panel.view())
        });
        html! {
            <main class={classes!(study.map(|_| "studying"))} role={context.props().is_embedded.then_some("none")}>
                <div class="title">
                    <div><h1 aria-level={context.props().is_embedded.then_some("3")}>{ prose(&overview.title) }</h1><p>{ prose(&overview.subtitle) }</p></div>
                    { overview.tabs.as_ref().map(|tabs| panels::tabs(tabs, on_edit)) }
                    if study.is_some() { { panels::verdict(overview, true) } } else { { panels::presets(&frame.scenario, on_edit) } }
                </div>
                if let Some(study) = study {
                    <aside>{ self.study(context, frame, study) }{ message.clone() }</aside>
                }
                <section class="card bench" aria-label="The picture and its steps">
                    { self.toolbar(context, frame, &tools, tool, is_held) }
                    { self.stage(context, frame, tool) }
                    { panels::narration(&frame.view.narration, on_edit) }
                    { has_timeline.then(|| timeline.view()) }
                    <p class="letters">{ prose(&frame.view.narration.key) }</p>
                </section>
                if study.is_none() {
                    <aside>
                        { panels::verdict(overview, false) }
                        { message }
                        { self.link_shortfall(context, frame) }
                        { panels::stages(overview, frame.view.narration.stage) }
                        <panels::Controls overview={Shared(Rc::clone(overview))}
                            refusal={self.session.notice.as_ref().map(|notice| notice.text.clone())}
                            on_edit={on_edit.clone()} />
                    </aside>
                }
                <div class="tables">{ for overview.tables.iter().map(panels::table) }</div>
            </main>
        }
    }

    pub(super) fn chosen_tool<'a>(&self, tools: &'a [Tool]) -> &'a Tool {
        tools
            .iter()
            .find(|tool| tool.name == self.tool)
            .unwrap_or(&tools[0])
    }

    pub(super) fn stage(&self, context: &Context<Self>, frame: &Rc<Frame>, tool: &Tool) -> Html {
        html! {
            <Stage frame={Shared(Rc::clone(frame))} pointing={self.session.pointing.clone()} tool={tool.clone()}
                theme={context.props().theme} speed={self.speed} is_working={self.session.is_working()}
                ignores_keys={frame.mode == Mode::Projector}
                on_edit={self.on_edit.clone()} on_point={self.on_point.clone()} on_resize={self.on_resize.clone()} />
        }
    }

    fn toolbar(
        &self,
        context: &Context<Self>,
        frame: &Frame,
        tools: &[Tool],
        chosen: &Tool,
        is_held: bool,
    ) -> Html {
        let link = context.link();
        let edit = |label, edit: Edit, is_possible| {
            panels::button_if(
                is_possible,
                label,
                link.callback(move |_| Message::Edit(edit.clone())),
            )
        };
        let tool = |tool: &Tool| {
            let name = tool.name.clone();
            let choose = link.callback(move |_| Message::ChooseTool(name.clone()));
            panels::toggle(&tool.name, Some(&tool.hint), tool == chosen, choose)
        };
        let history = &self.session.history;
        html! {
            <div class="bar toolbar" inert={is_held}>
                <div class="group" role="group" aria-label="Tool">{ for tools.iter().map(tool) }</div>
                if frame.overview.has_channel {
                    <div class="together">
                        { edit("Random damage", Edit::Act(Action::RandomDamage), true) }
                        { edit("Break it", Edit::Act(Action::BreakIt), true) }
                    </div>
                }
                <div class="group end">
                    { edit("Undo", Edit::Undo, history.previous().is_some()) }
                    { edit("Redo", Edit::Redo, history.next().is_some()) }
                    { edit("Reset", Edit::Reset, true) }
                </div>
            </div>
        }
    }
}

/// The lab's tools, and the one that every lab has.
pub fn tools_of(overview: &Overview) -> Vec<Tool> {
    overview
        .tools
        .iter()
        .cloned()
        .chain([Tool::inspect()])
        .collect()
}

/// A text box keeps its own undo and paste.
fn is_typing(event: &Event) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    target.is_some_and(|target| target.matches("textarea, [type=text], [type=number]") == Ok(true))
}

fn undo_shortcut(event: &KeyboardEvent) -> Option<Edit> {
    let edit = match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
        _ if is_typing(event) || !(event.ctrl_key() || event.meta_key()) => return None,
        ("z", false) => Edit::Undo,
        ("z", true) | ("y", _) => Edit::Redo,
        _ => return None,
    };
    event.prevent_default();
    Some(edit)
}
