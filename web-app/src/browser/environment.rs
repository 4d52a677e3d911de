//! What the page around the module provides. `static/web-app.d.ts` describes it for the scripts.

use js_sys::Promise;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Environment;

    /// A new worker that calls `answer`.
    #[wasm_bindgen(method, catch, js_name = startWorker)]
    pub fn start_worker(this: &Environment) -> Result<web_sys::Worker, JsValue>;

    /// The address that links lead to, without a fragment.
    #[wasm_bindgen(method, getter)]
    pub fn site(this: &Environment) -> String;

    /// The address of the folder that has `codes-explorer.js`; `None` in the offline page.
    #[wasm_bindgen(method, getter)]
    pub fn assets(this: &Environment) -> Option<String>;

    /// The scenario file that an offline page was saved with.
    #[wasm_bindgen(method, getter)]
    pub fn scenario(this: &Environment) -> Option<String>;

    /// The source of the offline page, with this scenario file inside.
    #[wasm_bindgen(method, js_name = offlinePage)]
    pub fn offline_page(this: &Environment, scenario: &str) -> Promise;
}
