//! The page's end of the line to a lab's module, on its own thread or in a worker.

use std::cell::RefCell;

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::MessageEvent;
use yew::Callback;

use crate::engine::{Reply, Request, Wire};

#[wasm_bindgen]
extern "C" {
    /// A lab's module, from `static/lab-engine.js`.
    pub type Instance;

    /// A reply's bytes, or the cause of a failure as text.
    #[wasm_bindgen(method)]
    fn answer(this: &Instance, request: &[u8]) -> JsValue;

    /// A new worker with the same module, which posts what `answer` would return.
    #[wasm_bindgen(method, catch, js_name = startWorker)]
    fn start_worker(this: &Instance) -> Result<web_sys::Worker, JsValue>;
}

/// One of a lab's two modules.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Module {
    pub lab: &'static str,
    pub is_full: bool,
}

impl Module {
    pub fn serves_for(self, wanted: Self) -> bool {
        self.lab == wanted.lab && (self.is_full || !wanted.is_full)
    }
}

pub enum Event {
    /// A module has come, or the reason why not.
    Fetched(Module, Result<LabEngine, String>),
    Replied(Reply),
    /// The worker could not be started, as under a policy that forbids workers.
    Unavailable,
    /// The module panicked or ran out of memory.
    Failed(String),
}

/// A module that runs on the page's thread.
pub struct LabEngine {
    instance: Instance,
    wire: RefCell<Wire>,
}

impl LabEngine {
    pub fn new(instance: Instance) -> Self {
        Self {
            instance,
            wire: RefCell::default(),
        }
    }

    pub fn ask(&self, request: &Request) -> Event {
        let data = self.instance.answer(&encode(request));
        read(&mut self.wire.borrow_mut(), &data)
    }
}

/// A running worker. Dropping it stops the worker at once, whatever it is doing.
pub struct Worker {
    thread: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    pub fn start(engine: &LabEngine, on_event: Callback<Event>) -> Option<Self> {
        let thread = engine.instance.start_worker().ok()?;
        let (on_message, mut wire) = (on_event.clone(), Wire::default());
        let listeners = [
            EventListener::new(&thread, "message", move |event| {
                on_message.emit(read(
                    &mut wire,
                    &event.unchecked_ref::<MessageEvent>().data(),
                ));
            }),
            EventListener::new(&thread, "error", move |_| on_event.emit(Event::Unavailable)),
        ];
        Some(Self {
            thread,
            _listeners: listeners,
        })
    }

    pub fn ask(&self, request: &Request) {
        let bytes = Uint8Array::from(&encode(request)[..]);
        // Posting our own bytes cannot fail.
        let _ = self
            .thread
            .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()));
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.thread.terminate();
    }
}

fn read(wire: &mut Wire, data: &JsValue) -> Event {
    if let Some(cause) = data.as_string() {
        return Event::Failed(cause);
    }
    // Only a module left in a cache from another release writes what cannot be read.
    let stale =
        || Event::Failed("the lab’s module is of another release; reload the page".to_owned());
    wire.read(&data.unchecked_ref::<Uint8Array>().to_vec())
        .map_or_else(stale, Event::Replied)
}

fn encode(request: &Request) -> Vec<u8> {
    postcard::to_allocvec(request).expect("a request is plain data")
}
