//! The Codes Explorer page.
//!
//! Data flows one way: a [`scenario`] goes to the [`engine`], whose [`labs`] answer with a
//! [`scene`] and its narration; the [`session`] decides what to ask next. Only `browser` knows that
//! there is a browser, so everything else is tested natively.

// Each build uses a part. What is dead shows when all parts are linted together.
#![cfg_attr(
    not(all(target_arch = "wasm32", feature = "page", feature = "lab-module")),
    allow(dead_code, unused_imports)
)]

include!(concat!(env!("OUT_DIR"), "/every_lab.rs"));

#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod browser;
mod catalogue;
mod course;
mod engine;
mod export;
mod figures;
mod history;
mod json;
mod lab;
#[cfg(all(target_arch = "wasm32", feature = "lab-module"))]
mod lab_module;
mod labs;
mod paint;
mod scenario;
mod scene;
mod session;
#[cfg(test)]
mod tests;
mod trials;
