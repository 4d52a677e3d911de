//! One lab with its whole shell. It knows nothing of the page around it.

mod embed_dialog;
mod exchange;
mod projector;
mod runner;
mod study;
mod teaser;
mod view;

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::environment::Environment;
use super::{lab_engine, storage, theme};
use crate::engine::{Frame, Mode};
use crate::scenario;
use crate::scene::palette::Theme;
use crate::scene::{Target, Viewport};
use crate::session::{Edit, Notice, Session};
use exchange::Exchange;
use runner::Runner;

/// How long a step stays on show at normal speed.
const STEP_MS: f32 = 1800.0;
const STATUS_MS: u32 = 4000;

/// A link or a scenario file to open. Counting makes the same one, opened again, a new visit.
#[derive(Clone, Default, PartialEq)]
pub struct Visit {
    pub text: String,
    pub count: u32,
}

impl Visit {
    pub fn then(&self, text: String) -> Self {
        Self {
            text,
            count: self.count + 1,
        }
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub visit: Visit,
    pub theme: Theme,
    pub environment: Environment,
    #[prop_or_default]
    pub on_change: Callback<Rc<Frame>>,
    /// What stands at the start and at the end of the top bar.
    #[prop_or_default]
    pub masthead: Html,
    #[prop_or_default]
    pub extras: Html,
    /// The parts to leave out, with spaces between.
    #[prop_or_default]
    pub hidden: String,
    #[prop_or_default]
    pub autoplay: bool,
    /// Whether it stands in a page that has a main content and a title of its own.
    #[prop_or_default]
    pub is_embedded: bool,
    /// Whether it is the front page's array, beside its `masthead`.
    #[prop_or_default]
    pub is_teaser: bool,
}

pub enum Message {
    Edit(Edit),
    Point(Option<Target>),
    Resize(Viewport),
    Engine(lab_engine::Event),
    /// An answer has taken long enough for the user to notice.
    Slow,
    Advance,
    Continue,
    Cancel,
    ChooseTool(String),
    PlayOrPause,
    Tick,
    Speed(f32),
    FullScreen,
    Exchange(Exchange),
    Status(Option<&'static str>),
    Notice(Option<String>),
}

pub struct Explorer {
    session: Session,
    runner: Runner,
    /// Made once, so that a panel that takes it sees no change.
    on_edit: Callback<Edit>,
    on_point: Callback<Option<Target>>,
    on_resize: Callback<Viewport>,
    tool: String,
    /// What was typed last. It stays in its box even while it is too long to store.
    draft: Option<scenario::Message>,
    /// The timer for the next step, while the timeline plays.
    playing: Option<Timeout>,
    speed: f32,
    status: Option<(&'static str, Timeout)>,
    /// What the scenario's link has no room for. Writing a long link takes too long to do at each draw.
    left_out_of_link: Option<&'static str>,
    is_embedding: bool,
    /// The projector's element, and the mode that was drawn last.
    screen: NodeRef,
    drawn_mode: Option<Mode>,
}

impl Component for Explorer {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut explorer = Self {
            session: Session::default(),
            runner: Runner::new(context.props().environment.clone(), context.link().clone()),
            on_edit: context.link().callback(Message::Edit),
            on_point: context.link().callback(Message::Point),
            on_resize: context.link().callback(if context.props().is_teaser {
                |viewport| Message::Resize(teaser::fitted(viewport))
            } else {
                Message::Resize
            }),
            tool: String::new(),
            draft: None,
            playing: None,
            speed: 1.0,
            status: None,
            left_out_of_link: None,
            is_embedding: false,
            screen: NodeRef::default(),
            drawn_mode: None,
        };
        explorer.visit(context);
        explorer
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().visit != old.visit {
            self.visit(context);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let shown = self.session.frame.clone();
        let link = context.link();
        match message {
            Message::Edit(edit) if context.props().is_teaser => self.tease(context, edit),
            Message::Edit(edit) => self.edit(edit),
            Message::Point(target) => self.session.point(target),
            Message::Resize(viewport) if viewport == self.session.viewport() => return false,
            Message::Resize(viewport) => self.session.resize(viewport),
            Message::Engine(event) => self.runner.hear(event, &mut self.session),
            Message::Slow => self.runner.note_slowness(),
            Message::Cancel => {
                self.playing = None;
                self.runner.cancel(&mut self.session);
                // The address may name what was cancelled.
                self.announce(context);
            }
            Message::Advance => self.runner.advance(&mut self.session),
            Message::Continue => self.session.is_paused = false,
            Message::ChooseTool(tool) => self.tool = tool,
            Message::PlayOrPause if self.playing.is_some() => self.playing = None,
            Message::PlayOrPause if self.steps_left() == 0 => self.play(context, Edit::Step(0)),
            Message::PlayOrPause | Message::Tick => self.play(context, Edit::StepBy(1)),
            Message::Speed(speed) => self.speed = speed,
            Message::FullScreen => self.toggle_full_screen(),
            Message::Exchange(exchange) => self.exchange(context, exchange),
            Message::Status(status) => {
                let link = link.clone();
                let clear = move || link.send_message(Message::Status(None));
                self.status = status.map(|text| (text, Timeout::new(STATUS_MS, clear)));
            }
            Message::Notice(Some(text)) => self.complain(text),
            Message::Notice(None) => self.session.notice = None,
        }
        self.runner.work(&mut self.session);
        self.save_exported();

        if let Some(frame) = &self.session.frame
            && let Some(study) = &frame.study
        {
            storage::note_progress(&frame.scenario.lab, study);
        }
        if self.steps_left() == 0 && !self.session.is_working() {
            self.playing = None;
        }
        // A tool that draws on the message replaces what was typed.
        let message_of =
            |frame: &Option<Rc<Frame>>| frame.as_ref().map(|frame| frame.scenario.message.clone());
        if !self.session.is_changing() && message_of(&self.session.frame) != message_of(&shown) {
            self.draft = None;
        }
        if self.session.scenario() != shown.as_ref().map(|frame| &frame.scenario) {
            self.announce(context);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.page(context)
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.focus_projector(context);
    }
}

impl Explorer {
    fn visit(&mut self, context: &Context<Self>) {
        (self.playing, self.draft) = (None, None);
        self.runner.stop_if_slow(&mut self.session);
        self.session.open_text(&context.props().visit.text);
        if context.props().autoplay && theme::allows_motion() {
            self.play(context, Edit::Redraw);
        }
        self.runner.work(&mut self.session);
        if !self.session.is_working() {
            self.announce(context);
        }
    }

    fn announce(&mut self, context: &Context<Self>) {
        if let Some(frame) = &self.session.frame {
            self.left_out_of_link = scenario::link::write(&frame.scenario).left_out;
            context.props().on_change.emit(Rc::clone(frame));
        }
    }

    fn edit(&mut self, edit: Edit) {
        self.playing = None;
        if self.session.is_overtaken_by(&edit) {
            self.runner.stop_if_slow(&mut self.session);
        }
        let stored = self.session.scenario().map(|scenario| &scenario.message);
        let unstored = self.draft.clone().filter(|draft| Some(draft) != stored);
        let retry = unstored.filter(|_| matches!(edit, Edit::Parameters(_)));
        match &edit {
            Edit::Message(message) => {
                self.draft = Some(message.clone()).filter(scenario::Message::is_typed);
            }
            Edit::Open(..) | Edit::Undo | Edit::Redo => self.draft = None,
            _ => {}
        }
        self.session.edit(edit);
        // The new parameters may have room for what did not fit.
        if let Some(draft) = retry {
            self.session.edit(Edit::Message(draft));
        }
    }

    fn steps_left(&self) -> usize {
        self.session
            .frame
            .as_ref()
            .map_or(0, |frame| frame.overview.steps - 1 - frame.scenario.step)
    }

    fn play(&mut self, context: &Context<Self>, step: Edit) {
        self.session.edit(step);
        let link = context.link().clone();
        self.playing = Some(Timeout::new((STEP_MS / self.speed) as u32, move || {
            link.send_message(Message::Tick);
        }));
    }

    fn complain(&mut self, text: String) {
        self.session.notice = Some(Notice { text, offer: None });
    }
}
