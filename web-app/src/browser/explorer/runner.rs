//! Takes a session's requests to an engine: the page's own for quick work, the worker's for slow.

use gloo::timers::callback::Timeout;
use yew::html::Scope;

use super::{Explorer, Message};
use crate::browser::environment::Environment;
use crate::browser::worker::{Event, Worker};
use crate::engine::{Engine, Request};
use crate::labs;
use crate::session::{Edit, Notice, Session};

/// Work that ends sooner needs no sign of itself.
const NOTICEABLE_MS: u32 = 250;

pub struct Runner {
    engine: Engine,
    worker: Option<Worker>,
    /// `None` once workers have turned out to be forbidden.
    environment: Option<Environment>,
    /// Which engine made the frame on show, and so can say what is pointed at.
    is_frame_from_worker: bool,
    slowness_timer: Option<Timeout>,
    next_slice: Option<Timeout>,
    pub is_slow: bool,
    link: Scope<Explorer>,
}

impl Runner {
    pub fn new(environment: Environment, link: Scope<Explorer>) -> Self {
        Self {
            engine: Engine::new(js_sys::Date::now),
            worker: None,
            environment: Some(environment),
            is_frame_from_worker: false,
            slowness_timer: None,
            next_slice: None,
            is_slow: false,
            link,
        }
    }

    /// Answers requests until none is left or one has gone to the worker.
    pub fn work(&mut self, session: &mut Session) {
        while let Some(request) = session.next_request() {
            if !(self.suits_worker(&request) && self.send(&request)) {
                let reply = self.engine.answer(request);
                self.is_frame_from_worker &= !reply.has_frame();
                session.receive(reply);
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
            Event::Replied(reply) => {
                (self.slowness_timer, self.is_slow) = (None, false);
                self.is_frame_from_worker |= reply.has_frame();
                session.receive(reply);
            }
            Event::Unavailable => {
                self.stop();
                self.environment = None;
                session.retry();
            }
            Event::Failed(cause) => {
                self.stop();
                session.cancel();
                session.is_paused = true;
                let text = format!(
                    "That could not be computed, and your work is as it was. The cause: {cause}"
                );
                session.notice = Some(Notice { text, offer: None });
            }
        }
    }

    fn stop(&mut self) {
        (self.worker, self.slowness_timer, self.is_slow) = (None, None, false);
    }

    /// Stops work that a newer edit will overtake. Quick work is cheaper to wait for.
    pub fn stop_if_slow(&mut self, session: &mut Session) {
        if self.is_slow {
            self.stop();
            session.retry();
        }
    }

    fn suits_worker(&self, request: &Request) -> bool {
        match request {
            Request::Point(_) => self.is_frame_from_worker,
            Request::Show(order) => labs::find(&order.scenario.lab)
                .is_ok_and(|lab| (lab.is_slow)(&order.scenario.parameters)),
        }
    }

    /// Whether a worker took the request.
    fn send(&mut self, request: &Request) -> bool {
        if let (None, Some(environment)) = (&self.worker, &self.environment) {
            self.worker = Worker::start(environment, self.link.callback(Message::Worker));
        }
        let Some(worker) = &self.worker else {
            return false;
        };
        worker.ask(request);
        let link = self.link.clone();
        self.slowness_timer = Some(Timeout::new(NOTICEABLE_MS, move || {
            link.send_message(Message::Slow);
        }));
        true
    }
}
