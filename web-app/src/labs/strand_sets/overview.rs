//! The panels around the tiles.

use codes_core::Code;
use codes_core::sets::{Kind, Settings};

use super::run::Run;
use super::{PICTURES, Picture, SetLab, damage, guarantee, ideas};
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Lab, Overview};

pub fn describe(lab: &SetLab, run: &Run) -> Overview {
    let settings = lab.settings();
    let idea = ideas::of(settings.kind);
    let shared = Overview {
        title: format!(
            "Undo {} in {} loose strings",
            count(settings.errors, ideas::error_name(settings.kind)),
            settings.strings
        ),
        subtitle: idea.summary.to_owned(),
        tabs: Some(tabs(lab)),
        message_bits: lab.code.message_bits(),
        controls: controls(lab),
        facts: facts(lab),
        tables: vec![lab.cost().table()],
        ..Overview::default()
    };
    let named = |stages: &[&str]| stages.iter().map(|&stage| stage.to_owned()).collect();
    match lab.picture {
        Picture::Decoder => Overview {
            tools: damage::tools(settings.kind.metric()),
            has_channel: true,
            guarantee: Some(guarantee::of(lab, run)),
            outcome: lab.outcome(run),
            actor: "The decoder".to_owned(),
            stages: named(&[&["Receive the pool"], idea.stages, &["Read the message"]].concat()),
            steps: run.length(),
            ..shared
        },
        Picture::Walk => Overview {
            actor: "The encoder".to_owned(),
            stages: named(&[
                "Take a quota from the message",
                "Walk down the tree",
                "Reach an index",
            ]),
            steps: lab.walk_steps(),
            ..shared
        },
        Picture::Cost => Overview { steps: 1, ..shared },
    }
}

fn tabs(lab: &SetLab) -> Choice {
    let mut options = vec![
        ("decoder", "Decoder"),
        ("walk", "Index walk"),
        ("cost", "Cost"),
    ];
    if lab.walks.is_empty() {
        options.remove(1);
    }
    let chosen = PICTURES.iter().find(|(_, picture)| *picture == lab.picture);
    Choice::new("view", "Picture", chosen.map(|(name, _)| *name), &options)
}

fn controls(lab: &SetLab) -> Vec<Control> {
    let Settings {
        kind,
        strings,
        length,
        errors,
        index_bits,
        ..
    } = *lab.settings();
    let parts = lab.code.layout().parts.max(1);
    let slider = |(name, label, value, stride): (&str, &str, usize, usize)| {
        let is_stop = |&stop: &usize| {
            let strides = stop / stride;
            stop.is_multiple_of(stride)
                && strides.is_multiple_of((strides.next_power_of_two() / 32).max(1))
        };
        Control::among(name, label, value, kind.range_of(name).filter(is_stop))
    };
    let sizes = [
        ("strings", "Strings $M$", strings, 1),
        ("length", "Length $L$", length, parts),
        ("errors", "Errors $K$", errors, 1),
        ("index_bits", "Index bits $n$", index_bits, 1),
    ];
    let is_free = |&(name, ..): &(&str, _, _, _)| {
        kind.parameters().contains(&name) && kind.range_of(name).count() > 1
    };
    let codes = Kind::ALL.map(|kind| (kind.id(), ideas::of(kind).name));
    let code = Control::Choice(Choice::new("code", "Code", Some(kind.id()), &codes));
    std::iter::once(code)
        .chain(sizes.into_iter().filter(is_free).map(slider))
        .collect()
}

fn facts(lab: &SetLab) -> Vec<(String, String)> {
    let (settings, carried) = (lab.settings(), lab.code.message_bits());
    let written = settings.written_bits();
    let bits = |value: f64| format!("{value:.1} bits");
    let facts = [
        (
            "Message",
            Some(format!("{} of {} bits", grouped(carried), grouped(written))),
        ),
        ("Rate", Some(percent(carried, written))),
        (
            "Lost with the order",
            Some(bits(written as f64 - settings.capacity())),
        ),
        ("Redundancy", Some(bits(lab.code.redundancy()))),
        ("Any code needs", settings.least_redundancy().map(bits)),
        (
            "Some code needs only",
            settings.attainable_redundancy().map(bits),
        ),
        ("Substitute", ideas::substitute(settings).map(str::to_owned)),
    ];
    let known = |(label, value): (&str, Option<String>)| Some((label.to_owned(), value?));
    facts.into_iter().filter_map(known).collect()
}
