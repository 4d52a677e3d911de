//! The state of one explorer: what is shown, what is waiting, and what can be undone.
//!
//! One request is with the engine at a time. Until it is accepted nothing changes, so a refusal
//! leaves the user's work alone.

mod edit;

pub use edit::{Edit, Origin};

use std::collections::VecDeque;
use std::rc::Rc;

use codes_core::{Result, Word};

use crate::catalogue;
use crate::course::Study;
use crate::course::lesson::script::Block;
use crate::engine::{Frame, Order, Refusal, Reply, Request};
use crate::history::History;
use crate::lab::{Pointing, Role, prose};
use crate::scenario::{Attachment, Message, Scenario, file, link};
use crate::scene::{Target, Viewport};

/// Something that went wrong, and perhaps a way on.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    /// A button's label, and what it opens.
    pub offer: Option<(String, Scenario)>,
}

#[derive(Default)]
pub struct Session {
    pub frame: Option<Rc<Frame>>,
    pub pointing: Option<Rc<Pointing>>,
    pub notice: Option<Notice>,
    pub history: History,
    /// A pasted or dropped array, until the user says what it is meant as.
    pub arrival: Option<Rc<Word>>,
    /// A file that is ready to be saved.
    pub exported: Option<Rc<Attachment>>,
    /// What the lesson's page told when its task was first done. It stays while the learner plays on.
    pub telling: Option<Vec<Block>>,
    /// Whether the user has cancelled the unfinished run on show.
    pub is_paused: bool,
    viewport: Viewport,
    pointed: Option<Target>,
    /// Whether the engine has yet to be asked about `pointed`.
    pointer_has_moved: bool,
    waiting: VecDeque<Edit>,
    /// The edit that the engine is working on, and the scenario it was sent.
    sent: Option<(Edit, Scenario)>,
    is_engine_busy: bool,
}

impl Session {
    pub fn scenario(&self) -> Option<&Scenario> {
        self.frame.as_ref().map(|frame| &frame.scenario)
    }

    /// Whether the page has yet to catch up with an edit.
    pub fn is_working(&self) -> bool {
        self.sent.is_some() || !self.waiting.is_empty()
    }

    /// Whether the run on show is unfinished and should go on.
    pub fn wants_to_advance(&self) -> bool {
        !self.is_paused
            && self
                .frame
                .as_ref()
                .is_some_and(|frame| frame.progress.is_some())
    }

    /// Whether the run on show is about to be replaced by another.
    pub fn is_changing(&self) -> bool {
        let sent = self.sent.iter().map(|(edit, _)| edit);
        sent.chain(&self.waiting).any(|edit| !edit.is_a_look())
    }

    pub fn edit(&mut self, mut edit: Edit) {
        if let (Edit::Reset, Some(frame)) = (&edit, &self.frame)
            && let Some(study) = &frame.study
        {
            edit = Edit::Open(study.restart(&frame.scenario.lab), Origin::Page);
        }
        if !edit.is_a_look() {
            (self.notice, self.is_paused) = (None, false);
        }
        let unabsorbed = match self.waiting.back_mut() {
            Some(last) => last.absorb(edit),
            None => Some(edit),
        };
        self.waiting.extend(unabsorbed);
    }

    /// Opens a link, or the text of a scenario file.
    pub fn open_text(&mut self, text: &str) {
        if text.trim_start().starts_with('{') {
            return self.open("", file::read(text.as_bytes()), Origin::File);
        }
        self.open_link(text.find('#').map_or(text, |at| &text[at..]));
    }

    pub fn open_link(&mut self, fragment: &str) {
        let (lab, query) = link::split(fragment);
        let lab = if lab.is_empty() {
            catalogue::FIRST
        } else {
            lab
        };
        self.open(lab, link::read(lab, query), Origin::Link);
    }

    /// Opens a scenario for `lab`, or says why it could not be read.
    pub fn open(&mut self, lab: &str, scenario: Result<Scenario>, origin: Origin) {
        match scenario {
            Ok(scenario) => self.edit(Edit::Open(scenario, origin)),
            Err(error) => self.refuse_to_open(lab, origin, &error.to_string(), None),
        }
    }

    pub fn viewport(&self) -> Viewport {
        self.viewport
    }

    pub fn resize(&mut self, viewport: Viewport) {
        if std::mem::replace(&mut self.viewport, viewport) != viewport {
            self.edit(Edit::Redraw);
        }
    }

    pub fn point(&mut self, target: Option<Target>) {
        self.pointer_has_moved |= self.pointed != target;
        self.pointed = target;
    }

    /// What to ask the engine next, if it is free and anything is waiting.
    pub fn next_request(&mut self) -> Option<Request> {
        if self.is_engine_busy {
            return None;
        }
        let request = self
            .next_order()
            .map(|order| Request::Show(Box::new(order)));
        let pointer_has_moved = std::mem::take(&mut self.pointer_has_moved);
        let request = request.or_else(|| pointer_has_moved.then_some(Request::Point(self.pointed)));
        self.is_engine_busy = request.is_some();
        request
    }

    pub fn receive(&mut self, reply: Reply) {
        self.is_engine_busy = false;
        match (reply, self.sent.take()) {
            (Reply::Shown(frame, pointing), Some((edit, _))) => {
                self.accept(frame, &edit);
                self.pointing = pointing.map(Rc::new);
            }
            (Reply::Refused(refusal), Some((edit, scenario))) => {
                self.refuse(&refusal, &edit, scenario);
            }
            (Reply::Exported(file), _) => self.exported = Some(file),
            (Reply::Read(Some(array)), _) => self.offer_roles(array),
            (Reply::Read(None), Some((Edit::Read(file, _), _))) => {
                self.waiting.push_front(Edit::Message(Message::File(file)));
            }
            (Reply::Pointed(pointing), _) => self.pointing = pointing.map(Rc::new),
            (Reply::IsSlow(_) | Reply::Read(_), _) | (_, None) => {}
        }
    }

    /// Forgets all unfinished work, once the engine that had it is gone.
    pub fn cancel(&mut self) {
        self.is_engine_busy = false;
        self.waiting.clear();
        if let (Some((_, scenario)), None) = (self.sent.take(), &self.frame) {
            self.open_default(&scenario.lab);
        }
    }

    /// Forgets all unfinished work without trying anything else, since that might fail again.
    pub fn abandon(&mut self) {
        (self.is_engine_busy, self.sent, self.is_paused) = (false, None, true);
        self.waiting.clear();
    }

    /// Puts the unfinished edit back in line, once the engine that had it is gone.
    pub fn retry(&mut self) {
        self.is_engine_busy = false;
        if let Some((edit, _)) = self.sent.take() {
            self.waiting.push_front(edit);
        }
    }

    /// Whether `edit` makes the result that the engine is working on useless.
    pub fn is_overtaken_by(&self, edit: &Edit) -> bool {
        match (&self.sent, edit) {
            (Some(_), Edit::Open(..)) => true,
            (Some((Edit::Parameters(_), _)), Edit::Parameters(_)) => self.waiting.is_empty(),
            _ => false,
        }
    }

    fn next_order(&mut self) -> Option<Order> {
        let (edit, scenario) = loop {
            let edit = self.waiting.pop_front()?;
            if let Some(scenario) = self.edited(&edit) {
                break (edit, scenario);
            }
        };
        let mut order = Order {
            scenario: scenario.clone(),
            drops_stray_damage: !matches!(edit, Edit::Open(_, Origin::Link | Origin::File)),
            steps_so_far: self
                .frame
                .iter()
                .find(|frame| frame.progress.is_some())
                .map(|frame| frame.overview.steps),
            viewport: self.viewport,
            pointed: self.pointed,
            ..Order::default()
        };
        match &edit {
            Edit::Open(..) => order.opens = true,
            Edit::Message(Message::Picture(_)) => order.has_new_picture = true,
            Edit::Act(action) => order.action = Some(action.clone()),
            Edit::Read(file, _) => order.read = Some(Rc::clone(file)),
            Edit::Import(role, array) => order.import = Some((*role, Rc::clone(array))),
            Edit::Export(export) => order.export = Some(*export),
            Edit::Advance => order.advances = true,
            _ => {}
        }
        self.sent = Some((edit, scenario));
        Some(order)
    }

    /// The scenario after as much of `edit` as needs no lab; `None` if there is nothing to do.
    fn edited(&self, edit: &Edit) -> Option<Scenario> {
        let mut scenario = match edit {
            Edit::Open(scenario, _) => return Some(scenario.clone()),
            Edit::Undo => return self.history.previous().cloned(),
            Edit::Redo => return self.history.next().cloned(),
            _ => self.scenario()?.clone(),
        };
        if !edit.is_a_look() && !matches!(edit, Edit::Note(_)) {
            // A verdict is on the answer as it was.
            scenario.parameters.remove("reveal");
            // A tool needs to know which step it was used on.
            if !matches!(edit, Edit::Act(_)) && !catalogue::keeps_step(&scenario.lab) {
                scenario.step = 0;
            }
        }
        match edit {
            Edit::Parameters(changes) | Edit::Note(changes) => {
                scenario.parameters.update(changes);
                for (name, _) in changes.iter().filter(|(_, value)| value.is_empty()) {
                    scenario.parameters.remove(name);
                }
            }
            Edit::Message(message) => scenario.message = message.clone(),
            Edit::Reset => (scenario.damage, scenario.seed) = (Vec::new(), 0),
            Edit::Step(step) => scenario.step = *step,
            Edit::StepBy(steps) => scenario.step = scenario.step.saturating_add_signed(*steps),
            _ => {}
        }
        Some(scenario)
    }

    fn accept(&mut self, mut frame: Rc<Frame>, edit: &Edit) {
        if let (Some(before), Some(frame)) = (&self.frame, Rc::get_mut(&mut frame)) {
            // The panels are drawn again only for another overview, not for an equal one.
            if before.overview == frame.overview {
                frame.overview = Rc::clone(&before.overview);
            }
            // The undo history then holds a photo once, not once for each edit.
            if before.scenario.message == frame.scenario.message {
                frame.scenario.message = before.scenario.message.clone();
            }
        }
        if let Some(before) = self.scenario() {
            match edit {
                Edit::Undo => self.history.went_back(before.clone()),
                Edit::Redo => self.history.went_forward(before.clone()),
                _ if before.differs_from(&frame.scenario) => {
                    self.history.record(before.clone(), edit.group());
                }
                _ => {}
            }
        }
        let is_same_page = |before: &Scenario| {
            before.parameters.get("page") == frame.scenario.parameters.get("page")
                && before.lab == frame.scenario.lab
        };
        let stays = self.scenario().is_some_and(is_same_page) && !matches!(edit, Edit::Open(..));
        self.telling = match &frame.study {
            Some(Study::Lesson(panel)) => self
                .telling
                .take()
                .filter(|_| stays)
                .or_else(|| panel.telling.clone()),
            _ => None,
        };
        self.frame = Some(frame);
    }

    pub fn roles(&self) -> &[Role] {
        self.frame.as_ref().map_or(&[], |frame| &frame.roles)
    }

    fn offer_roles(&mut self, array: Rc<Word>) {
        let next = match *self.roles() {
            [] => {
                let text = "This view takes no array.".to_owned();
                self.notice = Some(Notice { text, offer: None });
                return;
            }
            [role] => Edit::Import(role, array),
            _ => {
                self.arrival = Some(array);
                // The module that read it may be new, and must see the frame to answer the pointer.
                Edit::Redraw
            }
        };
        self.waiting.push_front(next);
    }

    fn refuse(&mut self, refusal: &Refusal, edit: &Edit, mut scenario: Scenario) {
        let lab = scenario.lab.clone();
        scenario.parameters.update(&refusal.nearest);
        let offer =
            (!refusal.nearest.is_empty()).then(|| (format!("Use {}", refusal.nearest), scenario));
        let origin = if let Edit::Open(_, origin) | Edit::Read(_, origin) = edit {
            *origin
        } else {
            Origin::Page
        };
        self.refuse_to_open(&lab, origin, &refusal.reason, offer);
    }

    fn refuse_to_open(
        &mut self,
        lab: &str,
        origin: Origin,
        reason: &str,
        offer: Option<(String, Scenario)>,
    ) {
        // A bad link still leads to its lab, but work that is open there stays.
        let is_elsewhere = |shown: &Scenario| shown.lab != lab && catalogue::find(lab).is_ok();
        if self
            .scenario()
            .is_none_or(|shown| origin == Origin::Link && is_elsewhere(shown))
        {
            self.open_default(lab);
        }
        let text = format!("{}{}", origin.complaint(), prose::sentence(reason));
        self.notice = Some(Notice { text, offer });
    }

    fn open_default(&mut self, lab: &str) {
        let lab = catalogue::find(lab).map_or(catalogue::FIRST, |lab| lab.info.id);
        self.waiting
            .push_front(Edit::Open(Scenario::of_lab(lab), Origin::Page));
    }
}
