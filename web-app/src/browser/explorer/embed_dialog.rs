//! The snippet that puts the present scenario in another page, with a preview.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{Explorer, Visit};
use crate::browser::environment::Environment;
use crate::browser::files;
use crate::browser::panels::{button, toggle};
use crate::export::snippet::{PARTS, Snippet};
use crate::scenario::{Scenario, link};
use crate::scene::palette::Theme;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Scenario,
    pub theme: Theme,
    pub environment: Environment,
    pub on_close: Callback<()>,
}

#[component]
pub fn EmbedDialog(props: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        drop(
            dialog
                .cast::<HtmlDialogElement>()
                .map(|dialog| dialog.show_modal()),
        );
    });
    let snippet = use_state(Snippet::default);
    let status = use_state(|| "");
    let change = |changed: Snippet| {
        let (snippet, status) = (snippet.clone(), status.clone());
        Callback::from(move |_| {
            snippet.set(changed);
            status.set("");
        })
    };
    let part = |(index, name): (usize, &&str)| {
        let mut changed = *snippet;
        changed.is_hidden[index] ^= true;
        toggle(name, None, !snippet.is_hidden[index], change(changed))
    };
    let text = snippet.write(
        &props.scenario,
        &props.environment.assets().unwrap_or_default(),
    );
    let (copied, report) = (text.clone(), status.clone());
    let on_copy = Callback::from(move |_| {
        let (copied, report) = (copied.clone(), report.clone());
        yew::platform::spawn_local(async move {
            report.set(if files::copy(&copied).await {
                "Copied"
            } else {
                "Select the text to copy it"
            });
        });
    });
    let closed = dialog.clone();
    let written = link::write(&props.scenario);
    html! {
        <dialog ref={dialog} class="card" aria-label="Embed this lab" onclose={props.on_close.reform(|_| ())}>
            <div class="bar">
                <div class="group" role="group" aria-label="Kind">
                    { toggle("Element", None, !snippet.is_iframe, change(Snippet { is_iframe: false, ..*snippet })) }
                    { toggle("Iframe", None, snippet.is_iframe, change(Snippet { is_iframe: true, ..*snippet })) }
                </div>
                <span>{ "Show" }</span>
                <div class="group" role="group" aria-label="Parts to show">{ for PARTS.iter().enumerate().map(part) }</div>
                { toggle("Autoplay", None, snippet.autoplay, change(Snippet { autoplay: !snippet.autoplay, ..*snippet })) }
            </div>
            <textarea readonly=true rows="3" aria-label="Snippet" value={text} />
            <div class="bar">
                { button("Copy snippet", on_copy) }
                { button("Close", Callback::from(move |_| closed.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close))) }
                <span role="status">{ *status }</span>
                if let Some(left_out) = written.left_out {
                    <span>{ format!("Your {left_out} is too large for a snippet. Export the scenario, and set the element’s scenario property.") }</span>
                }
            </div>
            <h2>{ "Preview" }</h2>
            <div class="preview" inert=true>
                <Explorer visit={Visit { text: written.fragment, count: snippet.autoplay.into() }} theme={props.theme}
                    environment={props.environment.clone()} hidden={snippet.hidden()} autoplay={snippet.autoplay} is_embedded=true />
            </div>
        </dialog>
    }
}
