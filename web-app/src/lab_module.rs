//! The outside of a lab's own WebAssembly module, which `static/lab-engine.js` calls.
//!
//! All labs are compiled together once. Each module is then linked with just one of the `start:`
//! functions as a root, and the linker drops every other lab. A lab has a light module for exploring,
//! and a full one with its lesson, exercises, trials and exports too.

// Only to name imports and exports. No pointer is followed here: the script copies bytes into and
// out of one buffer that this module owns.
#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::engine::{Engine, Kit, Request, Wire};

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn now() -> f64;
    /// Takes a copy of these bytes as the result of the present call.
    safe fn reply(start: *const u8, length: usize);
    /// Throws this text.
    safe fn fail(start: *const u8, length: usize);
}

thread_local! {
    static ENGINE: RefCell<Option<(&'static str, Engine)>> = const { RefCell::new(None) };
    static WIRE: RefCell<Wire> = RefCell::default();
    static REQUEST: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

macro_rules! starts {
    ($($id:literal => $lab:ty,)*) => {$(
        const _: () = {
            #[unsafe(export_name = concat!("start:", $id))]
            extern "C" fn light() {
                start_with(const { &[Kit::light::<$lab>()] });
            }

            #[unsafe(export_name = concat!("start:", $id, ".full"))]
            extern "C" fn full() {
                start_with(const { &[Kit::full::<$lab>()] });
            }
        };
    )*};
}

every_lab!(starts);

fn start_with(kit: &'static [Kit; 1]) {
    std::panic::set_hook(Box::new(|panic| {
        let cause = panic.to_string();
        fail(cause.as_ptr(), cause.len());
    }));
    ENGINE.set(Some((kit[0].id, Engine::new(|| now(), kit))));
}

/// Where to write a request of this length.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    REQUEST.with_borrow_mut(|request| {
        *request = vec![0; length];
        request.as_mut_ptr()
    })
}

#[unsafe(no_mangle)]
extern "C" fn answer() {
    let request: Request =
        postcard::from_bytes(&REQUEST.take()).expect("the page is of the same build");
    send(|_, engine| WIRE.with_borrow_mut(|wire| wire.write(engine.answer(request))));
}

#[unsafe(no_mangle)]
extern "C" fn portrait() {
    send(|lab, engine| {
        let scene = engine.portrait(lab).expect("a lab's default case opens");
        postcard::to_allocvec(&(lab, scene)).expect("a scene is plain data")
    });
}

fn send(work: impl FnOnce(&'static str, &mut Engine) -> Vec<u8>) {
    let bytes = ENGINE.with_borrow_mut(|engine| {
        let (lab, engine) = engine.as_mut().expect("the lab is started first");
        work(lab, engine)
    });
    reply(bytes.as_ptr(), bytes.len());
}
