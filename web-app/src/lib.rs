//! The Codes Explorer page.
//!
//! Data flows one way: a [`scenario`] goes to the [`engine`], whose [`labs`] answer with a
//! [`scene`] and its narration; the [`session`] decides what to ask next. Only `browser` knows that
//! there is a browser, so everything else is tested natively.

// Natively there is no page to use the rest.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

#[cfg(target_arch = "wasm32")]
mod browser;
mod course;
mod engine;
mod export;
mod figures;
mod history;
mod lab;
mod labs;
mod paint;
mod scenario;
mod scene;
mod session;
#[cfg(test)]
mod tests;
mod trials;
