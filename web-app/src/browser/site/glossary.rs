//! The page with every term of the lessons.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::data::use_data;
use crate::browser::environment::Environment;
use crate::browser::panels::prose;
use crate::course::lesson::script::Term;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The id of the entry to go to; may be empty.
    pub term: String,
    pub environment: Environment,
}

#[component]
pub fn Glossary(props: &Props) -> Html {
    let terms = use_data(&props.environment, "glossary", |bytes| {
        postcard::from_bytes::<Vec<Term>>(bytes).unwrap_or_default()
    });
    let wanted = use_node_ref();
    let node = wanted.clone();
    use_effect_with((props.term.clone(), terms.is_some()), move |_| {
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
    html! {
        <main class="glossary">
            <h1>{ "Glossary" }</h1>
            if terms.as_ref().is_some_and(Vec::is_empty) {
                <p role="alert">{ "The file glossary.bin could not be fetched. Reload the page to try again." }</p>
            }
            <dl>{ for terms.iter().flatten().map(entry) }</dl>
        </main>
    }
}
