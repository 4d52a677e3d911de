//! The page with every term of the lessons.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::panels::prose;
use crate::course::lesson::{glossary, script::Term};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The id of the entry to go to; may be empty.
    pub term: String,
}

#[component]
pub fn Glossary(props: &Props) -> Html {
    let wanted = use_node_ref();
    let node = wanted.clone();
    use_effect_with(props.term.clone(), move |_| {
        // The focus brings it into sight, for a screen reader too.
        node.cast::<HtmlElement>().map(|entry| entry.focus());
    });
    let entry = |term: &Term| {
        let is_wanted = term.id == props.term;
        html! {
            <div ref={if is_wanted { wanted.clone() } else { NodeRef::default() }} tabindex={is_wanted.then_some("-1")}>
                <dt>{ prose(&term.name) }</dt><dd>{ prose(&term.definition) }</dd>
            </div>
        }
    };
    html!(<main class="glossary"><h1>{ "Glossary" }</h1><dl>{ for glossary().iter().map(entry) }</dl></main>)
}
