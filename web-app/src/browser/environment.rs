//! What the page around the module provides. `static/web-app.d.ts` describes it for the scripts.

use js_sys::{Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use super::lab_engine::{LabEngine, Module};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Environment;

    #[wasm_bindgen(method, js_name = labEngine)]
    fn promised_engine(this: &Environment, lab: &str, is_full: bool) -> Promise;

    #[wasm_bindgen(method, js_name = data)]
    fn promised_data(this: &Environment, name: &str) -> Promise;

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

impl Environment {
    /// A lab's module, or the reason why it cannot be had.
    pub async fn lab_engine(&self, module: Module) -> Result<LabEngine, String> {
        let reason =
            |error: JsValue| String::from(error.unchecked_into::<js_sys::Error>().message());
        JsFuture::from(self.promised_engine(module.lab, module.is_full))
            .await
            .map(|instance| LabEngine::new(instance.unchecked_into()))
            .map_err(reason)
    }

    /// What only one page needs: the front page's `portraits`, or the `glossary`.
    pub async fn data(&self, name: &str) -> Option<Vec<u8>> {
        let buffer = JsFuture::from(self.promised_data(name)).await.ok()?;
        Some(Uint8Array::new(&buffer).to_vec())
    }
}
