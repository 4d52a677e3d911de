//! The engine in a worker: both ends of the line.

use std::cell::RefCell;

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::MessageEvent;
use yew::Callback;

use super::environment::Environment;
use crate::engine::{Engine, Reply, Request};

pub enum Event {
    Replied(Reply),
    /// The worker could not be started, as under a policy that forbids workers.
    Unavailable,
    /// It panicked or ran out of memory.
    Failed(String),
}

/// A running worker. Dropping it stops the worker at once, whatever it is doing.
pub struct Worker {
    thread: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    pub fn start(environment: &Environment, on_event: Callback<Event>) -> Option<Self> {
        let thread = environment.start_worker().ok()?;
        let on_message = on_event.clone();
        let listeners = [
            EventListener::new(&thread, "message", move |event| {
                on_message.emit(read(&event.unchecked_ref::<MessageEvent>().data()));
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

/// The worker posts a reply's bytes, or the cause of a failure as text.
fn read(data: &JsValue) -> Event {
    if let Some(cause) = data.as_string() {
        return Event::Failed(cause);
    }
    postcard::from_bytes(&data.unchecked_ref::<Uint8Array>().to_vec())
        .map_or_else(|error| Event::Failed(error.to_string()), Event::Replied)
}

fn encode(value: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("requests and replies are plain data")
}

/// The worker's end: a request's bytes in, a reply's bytes out.
#[wasm_bindgen]
pub fn answer(request: &[u8]) -> Result<Vec<u8>, JsError> {
    thread_local!(static ENGINE: RefCell<Engine> = RefCell::new(Engine::new(js_sys::Date::now)));
    let request =
        postcard::from_bytes(request).map_err(|error| JsError::new(&error.to_string()))?;
    Ok(encode(
        &ENGINE.with_borrow_mut(|engine| engine.answer(request)),
    ))
}
