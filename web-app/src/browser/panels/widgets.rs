//! Buttons and other small things that every panel uses.

use std::ops::Deref;
use std::rc::Rc;

use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A property that is compared by identity, because its content may be a million cells.
pub struct Shared<T>(pub Rc<T>);

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    button_if(true, label, onclick)
}

/// A button that is dimmed when it would do nothing. It stays focusable, so the focus is not lost.
pub fn button_if(is_useful: bool, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html!(<button type="button" class={classes!((!is_useful).then_some("idle"))} {onclick}>{ label }</button>)
}

pub fn toggle(
    label: &str,
    hint: Option<&str>,
    is_pressed: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button type="button" title={hint.map(str::to_owned)} aria-pressed={is_pressed.to_string()} {onclick}>
            { label }
        </button>
    }
}

/// A filled outline on a square of 16.
pub fn icon(outline: &'static str) -> Html {
    html!(<svg viewBox="0 0 16 16" aria-hidden="true"><path fill-rule="evenodd" d={outline} /></svg>)
}

pub fn icon_button(
    label: &'static str,
    outline: &'static str,
    onclick: Callback<MouseEvent>,
) -> Html {
    html!(<button type="button" class="icon" aria-label={label} title={label} {onclick}>{ icon(outline) }</button>)
}

pub fn file_button(label: &str, accept: &'static str, on_file: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_file.emit(file);
        }
        // So that choosing the same file again counts as a change.
        input.set_value("");
    };
    html!(<label class="button">{ label }<input type="file" class="unseen" {accept} {onchange} /></label>)
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: AttrValue,
    pub chosen: AttrValue,
    /// The value and the label of each.
    pub options: Vec<(String, String)>,
    pub on_choose: Callback<String>,
}

#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (select, chosen) = (node.clone(), props.chosen.clone());
    // Once the user has touched it, a `<select>` ignores its options' attributes.
    use_effect(move || {
        if let Some(select) = select.cast::<HtmlSelectElement>() {
            select.set_value(&chosen);
        }
    });
    let onchange = props
        .on_choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <select ref={node} aria-label={&props.label} {onchange}>
            for (value, label) in &props.options {
                <option value={value.clone()}>{ label }</option>
            }
        </select>
    }
}

/// The text in the input that an event came from.
pub fn typed_value(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
