//! Takes a session's requests to the lab's module: on the page's thread for quick work, in a worker
//! for slow.

use gloo::timers::callback::Timeout;
use yew::html::Scope;

use super::{Explorer, Message};
use crate::browser::environment::Environment;
use crate::browser::lab_engine::{Event, LabEngine, Module, Worker};
use crate::catalogue;
use crate::engine::{Refusal, Reply, Request};
use crate::session::{Edit, Notice, Session};

/// Work that ends sooner needs no sign of itself.
const NOTICEABLE_MS: u32 = 250;

pub struct Runner {
    environment: Environment,
    /// Letting go of it gives all its memory back.
    engine: Option<(Module, LabEngine)>,
    /// The module that is on its way.
    awaited: Option<Module>,
    worker: Option<Worker>,
    are_workers_forbidden: bool,
    /// Which thread made the frame on show, and so can say what is pointed at.
    is_frame_from_worker: bool,
    slowness_timer: Option<Timeout>,
    next_slice: Option<Timeout>,
    pub is_slow: bool,
    link: Scope<Explorer>,
}

impl Runner {
    pub fn new(environment: Environment, link: Scope<Explorer>) -> Self {
        Self {
            environment,
            engine: None,
            awaited: None,
            worker: None,
            are_workers_forbidden: false,
            is_frame_from_worker: false,
            slowness_timer: None,
            next_slice: None,
            is_slow: false,
            link,
        }
    }

    /// Answers requests until none is left or one has to wait.
    pub fn work(&mut self, session: &mut Session) {
        while let Some(request) = session.next_request() {
            match self.ask(&request) {
                Some(Event::Replied(reply)) => {
                    self.is_frame_from_worker &= !reply.has_frame();
                    session.receive(reply);
                }
                Some(event) => self.hear(event, session),
                None => {
                    let link = self.link.clone();
                    self.slowness_timer = Some(Timeout::new(NOTICEABLE_MS, move || {
                        link.send_message(Message::Slow);
                    }));
                }
            }
        }
        // Through a timer, so that the page is drawn and heard between slices on its own thread.
        let link = self.link.clone();
        self.next_slice = (session.wants_to_advance() && !session.is_working()).then(|| {
            self.next_slice
                .take()
                .unwrap_or_else(|| Timeout::new(0, move || link.send_message(Message::Advance)))
        });
    }

    pub fn advance(&mut self, session: &mut Session) {
        self.next_slice = None;
        // The timer may have fired just as the user cancelled.
        if session.wants_to_advance() {
            session.edit(Edit::Advance);
        }
    }

    pub fn note_slowness(&mut self) {
        // The timer may have fired just as the work ended.
        self.is_slow = self.slowness_timer.is_some();
    }

    /// A slice ends by itself in a moment, and its worker keeps what it has found. Any other work
    /// is stopped where it is.
    pub fn cancel(&mut self, session: &mut Session) {
        session.is_paused = true;
        if self.is_slow {
            self.stop();
            session.cancel();
        }
    }

    pub fn hear(&mut self, event: Event, session: &mut Session) {
        match event {
            Event::Fetched(module, _) if self.awaited != Some(module) => {}
            Event::Fetched(module, Ok(engine)) => {
                self.stop();
                self.is_frame_from_worker = false;
                self.engine = Some((module, engine));
                session.retry();
            }
            Event::Fetched(_, Err(cause)) => {
                self.give_up(session, format!("The lab could not be loaded. {cause}"));
            }
            Event::Replied(reply) => {
                (self.slowness_timer, self.is_slow) = (None, false);
                self.is_frame_from_worker |= reply.has_frame();
                session.receive(reply);
            }
            Event::Unavailable => {
                self.stop();
                self.are_workers_forbidden = true;
                session.retry();
            }
            Event::Failed(cause) => {
                let text = format!(
                    "That could not be computed, and your work is as it was. The cause: {cause}"
                );
                self.give_up(session, text);
            }
        }
    }

    fn give_up(&mut self, session: &mut Session, text: String) {
        self.stop();
        session.abandon();
        session.notice = Some(Notice { text, offer: None });
    }

    fn stop(&mut self) {
        (self.worker, self.awaited) = (None, None);
        (self.slowness_timer, self.is_slow) = (None, false);
    }

    /// Stops work that a newer edit will overtake. Quick work is cheaper to wait for.
    pub fn stop_if_slow(&mut self, session: &mut Session) {
        if self.is_slow {
            self.stop();
            session.retry();
        }
    }

    /// `None` if the answer will come as a message.
    fn ask(&mut self, request: &Request) -> Option<Event> {
        let suits_worker = match request {
            Request::Point(_) => self.is_frame_from_worker,
            Request::Show(order) => {
                let wanted = match catalogue::find(&order.scenario.lab) {
                    Ok(lab) => Module {
                        lab: lab.info.id,
                        is_full: order.needs_extras(),
                    },
                    Err(error) => {
                        return Some(Event::Replied(Reply::Refused(Refusal::from(&error))));
                    }
                };
                let Some((_, engine)) = self
                    .engine
                    .as_ref()
                    .filter(|(module, _)| module.serves_for(wanted))
                else {
                    self.fetch(wanted);
                    return None;
                };
                let question = Request::IsSlow(
                    order.scenario.lab.clone(),
                    order.scenario.parameters.clone(),
                );
                matches!(engine.ask(&question), Event::Replied(Reply::IsSlow(true)))
            }
            Request::IsSlow(..) => false,
        };
        let Some((_, engine)) = &self.engine else {
            return Some(Event::Replied(Reply::Pointed(None)));
        };
        if suits_worker && self.worker.is_none() && !self.are_workers_forbidden {
            self.worker = Worker::start(engine, self.link.callback(Message::Engine));
        }
        match self.worker.as_ref().filter(|_| suits_worker) {
            Some(worker) => {
                worker.ask(request);
                None
            }
            None => Some(engine.ask(request)),
        }
    }

    fn fetch(&mut self, module: Module) {
        self.awaited = Some(module);
        let environment = self.environment.clone();
        self.link.send_future(async move {
            Message::Engine(Event::Fetched(module, environment.lab_engine(module).await))
        });
    }
}
