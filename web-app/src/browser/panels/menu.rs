//! A button that opens a list. Choosing, clicking elsewhere or Escape closes it.

use yew::prelude::*;

use super::widgets::icon;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    pub class: &'static str,
    /// The list's items.
    pub children: Html,
}

#[component]
pub fn Menu(props: &Props) -> Html {
    let (is_open, button) = (use_state(|| false), use_node_ref());
    let close = {
        let (is_open, button) = (is_open.clone(), button.clone());
        Callback::from(move |()| {
            is_open.set(false);
            // The focus may be on an item that is about to go.
            drop(
                button
                    .cast::<web_sys::HtmlElement>()
                    .map(|button| button.focus()),
            );
        })
    };
    let (escape, switch) = (close.clone(), is_open.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            escape.emit(());
        }
    };
    html! {
        <div class={classes!("menu", props.class)} {onkeydown}>
            <button ref={button} type="button" aria-expanded={is_open.to_string()} onclick={move |_| switch.set(!*switch)}>
                { props.label.clone() }{ icon("M4 6h8l-4 5z") }
            </button>
            if *is_open {
                <div class="backdrop" onclick={close.reform(|_| ())} />
                <ul class="card" onclick={close.reform(|_| ())}>{ props.children.clone() }</ul>
            }
        </div>
    }
}
