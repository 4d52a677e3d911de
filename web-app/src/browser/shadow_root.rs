//! A shadow root with our styles, so that they and a host page's never meet.

use js_sys::{Array, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{CssStyleSheet, Element, HtmlElement, ShadowRootInit, ShadowRootMode};

use crate::scene::palette::Theme;

const STYLES: [&str; 7] = [
    include_str!("../../../static/styles/base.css"),
    include_str!("../../../static/styles/layout.css"),
    include_str!("../../../static/styles/stage.css"),
    include_str!("../../../static/styles/panels.css"),
    include_str!("../../../static/styles/course.css"),
    include_str!("../../../static/styles/front.css"),
    include_str!("../../../static/styles/embedding.css"),
];

/// Returns an empty element inside the shadow root, in place of whatever was there.
pub fn attach(host: &HtmlElement) -> Result<Element, JsValue> {
    let shadow = host.shadow_root().map_or_else(
        || host.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)),
        Ok,
    )?;
    shadow.set_text_content(None);
    // A constructed sheet, unlike a `<style>`, passes a strict content security policy.
    let sheet = CssStyleSheet::new()?;
    sheet.replace_sync(
        &[
            Theme::Light.css_rule(),
            Theme::Dark.css_rule(),
            STYLES.concat(),
        ]
        .concat(),
    )?;
    Reflect::set(&shadow, &"adoptedStyleSheets".into(), &Array::of1(&sheet))?;

    let root = gloo::utils::document().create_element("div")?;
    shadow.append_child(&root)?;
    Ok(root)
}
