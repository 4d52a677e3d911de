//! Presets, parameters, and the facts that follow from them.

use codes_core::Parameters;
use yew::prelude::*;

use super::text::prose;
use super::widgets::{Select, Shared, toggle, typed_value};
use crate::catalogue;
use crate::lab::{Choice, Control, Number, Overview};
use crate::scenario::{Scenario, link};
use crate::session::{Edit, Origin};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub overview: Shared<Overview>,
    /// A new refusal puts every control back to the value in force.
    pub refusal: Option<String>,
    /// Whether it stands inside another card.
    #[prop_or_default]
    pub is_inset: bool,
    pub on_edit: Callback<Edit>,
}

/// A component of its own, so that drawing the rest of the page never disturbs typing here.
#[component]
pub fn Controls(props: &Props) -> Html {
    let overview = &props.overview;
    html! {
        <section class={classes!("controls", if props.is_inset { "inset" } else { "card" })}>
            if !props.is_inset { <h2>{ "Parameters" }</h2> }
            { for overview.controls.iter().map(|each| control(each, &props.on_edit)) }
            <dl>
                for (label, value) in &overview.facts {
                    <dt>{ prose(label) }</dt><dd>{ prose(value) }</dd>
                }
            </dl>
        </section>
    }
}

pub fn presets(scenario: &Scenario, on_edit: &Callback<Edit>) -> Option<Html> {
    let info = &catalogue::find(&scenario.lab).ok()?.info;
    let preset = info.preset_of(scenario);
    let names = info
        .presets
        .iter()
        .map(|&(name, _)| (name.to_owned(), name.to_owned()));
    let own = preset
        .is_none()
        .then(|| (String::new(), "Presets…".to_owned()));
    let on_choose = on_edit.filter_reform(move |chosen: String| {
        let (_, query) = info.presets.iter().find(|(name, _)| *name == chosen)?;
        Some(Edit::Open(link::read(info.id, query).ok()?, Origin::Page))
    });
    Some(html! {
        <Select label="Preset" chosen={preset.unwrap_or_default()}
            options={own.into_iter().chain(names).collect::<Vec<_>>()}
            on_choose={move |chosen| { on_choose.emit(chosen); }} />
    })
}

pub fn tabs(choice: &Choice, on_edit: &Callback<Edit>) -> Html {
    let set = setter(&choice.name, on_edit);
    let tab = |(value, label): &(String, String)| {
        let chosen = value.clone();
        toggle(
            label,
            None,
            *value == choice.chosen,
            set.reform(move |_| chosen.clone()),
        )
    };
    html! {
        <div class="group" role="group" aria-label={choice.label.clone()}>{ for choice.options.iter().map(tab) }</div>
    }
}

fn control(control: &Control, on_edit: &Callback<Edit>) -> Html {
    let (label, input) = match control {
        Control::Number(number) => (
            &number.label,
            slider(number, "1", &setter(&number.name, on_edit)),
        ),
        Control::Fraction(number) => (
            &number.label,
            slider(number, "any", &setter(&number.name, on_edit)),
        ),
        Control::Choice(choice) => (
            &choice.label,
            html! {
                <Select label={plain(&choice.label)} chosen={choice.chosen.clone()} options={choice.options.clone()}
                    on_choose={setter(&choice.name, on_edit)} />
            },
        ),
        Control::Text { name, label, value } => (
            label,
            html! {
                <input type="text" spellcheck="false" aria-label={plain(label)} value={value.clone()}
                    onchange={setter(name, on_edit).reform(|event: Event| typed_value(&event))} />
            },
        ),
    };
    html!(<div class="control"><span aria-hidden="true">{ prose(label) }</span>{ input }</div>)
}

fn slider<T: Copy + PartialOrd + ToString + 'static>(
    number: &Number<T>,
    step: &'static str,
    set: &Callback<String>,
) -> Html {
    let stops = number.stops.clone();
    let position = stops.partition_point(|&stop| stop < number.value);
    let last = stops.len() - 1;
    let oninput = set.reform(move |event: InputEvent| {
        stops[typed_value(&event).parse().unwrap_or(0).min(last)].to_string()
    });
    html! {
        <>
            <input type="range" aria-label={plain(&number.label)} aria-valuetext={number.value.to_string()}
                min="0" max={last.to_string()} value={position.to_string()} {oninput} />
            <input type="number" {step} aria-label={plain(&number.label)} value={number.value.to_string()}
                onchange={set.reform(|event: Event| typed_value(&event))} />
        </>
    }
}

fn setter(name: &str, on_edit: &Callback<Edit>) -> Callback<String> {
    let name = name.to_owned();
    on_edit.reform(move |value| Edit::Parameters(Parameters::new().with(&name, value)))
}

fn plain(label: &str) -> String {
    label.replace('$', "")
}
