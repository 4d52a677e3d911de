//! Everything that touches the browser, and the functions that `static/` calls.

mod address_bar;
mod canvas;
mod embedded;
mod environment;
mod explorer;
mod files;
mod lab_engine;
mod panels;
mod shadow_root;
mod site;
mod stage;
mod storage;
mod theme;
mod uploads;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

/// Shows the whole site inside `host`.
#[wasm_bindgen(js_name = mountSite)]
pub fn mount_site(
    host: &HtmlElement,
    environment: environment::Environment,
) -> Result<(), JsValue> {
    let root = shadow_root::attach(host)?;
    yew::Renderer::<site::Site>::with_root_and_props(root, site::Props { environment }).render();
    Ok(())
}

/// Has `report` called with the cause of a panic, after which this module must not be used.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(report: Function) {
    use std::cell::RefCell;
    // A hook must be `Send`, which no JavaScript value is.
    thread_local!(static REPORT: RefCell<Option<Function>> = const { RefCell::new(None) });
    REPORT.set(Some(report));
    yew::set_custom_panic_hook(Box::new(|panic| {
        REPORT.with_borrow(|report| {
            if let Some(report) = report {
                let _ = report.call1(&JsValue::NULL, &panic.to_string().into());
            }
        });
    }));
}
