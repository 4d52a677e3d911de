//! The panels around the array.

use codes_core::crisscross::primes;
use codes_core::crisscross::rank::Rank;

use super::codec::IDS;
use super::{Codec, MdsLab, Run, narration, rank_narration};
use crate::lab::prose::{count, grouped, list, percent};
use crate::lab::symbol_damage::{ERASE, RESTORE, SCRATCH};
use crate::lab::{Choice, Control, Gesture, Overview, Table, Tool};

/// Up to this p, a table has a row for every slope.
const MOST_SLOPES: usize = 31;

pub fn describe(lab: &MdsLab, run: &Run) -> Overview {
    let (codec, p) = (lab.codec, lab.codec.p());
    let (id, stages, control) = match codec {
        Codec::Mds(code) => (
            IDS[0],
            narration::STAGES,
            Control::number("l", "Slope $l$", code.l(), 2..=p - 2),
        ),
        Codec::Rank(code) => (
            IDS[1],
            rank_narration::STAGES,
            Control::number(
                "parities",
                "Parities $r$",
                code.parities(),
                1..=Rank::most_parities(p),
            ),
        ),
    };
    let tools = [
        (
            SCRATCH,
            "Flip cells, or spoil a whole line by its number; the decoder is not told",
        ),
        (
            ERASE,
            "Blank cells, or a whole line by its number; the decoder sees which",
        ),
        (
            RESTORE,
            "Take your damage off cells, or off a line by its number",
        ),
    ];
    let tabs = [(IDS[0], "Two slopes"), (IDS[1], "More slopes")];
    let sizes = codec
        .sizes()
        .enumerate()
        .filter(|(at, _)| *at < 16 || at % 8 == 0);
    Overview {
        title: title(codec),
        subtitle: format!(
            "The diagonals of slope {} wrap round modulo {p}, and all have the same parity.",
            list(&codec.slopes())
        ),
        tabs: Some(Choice::new("code", "Code", Some(id), &tabs)),
        tools: tools
            .map(|(name, hint)| Tool::new(name, Gesture::Paint, hint))
            .into(),
        has_channel: true,
        guarantee: Some(lab.guarantee(run)),
        outcome: Some(run.outcome),
        actor: "The decoder".to_owned(),
        stages: stages.map(str::to_owned).into(),
        steps: run.moments.len(),
        message_bits: codec.message_bits(),
        controls: vec![
            Control::among("p", "Prime $p$", p, sizes.map(|(_, p)| p)),
            control,
        ],
        facts: facts(codec),
        tables: slopes(codec).into_iter().collect(),
    }
}

fn title(codec: Codec) -> String {
    match codec.parities() / 2 {
        _ if !codec.is_mds() => "A slope that cannot mend a cross".to_owned(),
        0 => "Refill any erased row or column".to_owned(),
        1 => "Survive any bad row or column".to_owned(),
        lines => format!("Survive any {lines} bad rows or columns"),
    }
}

fn facts(codec: Codec) -> Vec<(String, String)> {
    let (side, parities) = (codec.side(), codec.parities());
    let distance = if codec.is_mds() { parities + 1 } else { 2 };
    let met = if codec.is_mds() {
        "met exactly"
    } else {
        "this code spends more"
    };
    let facts = [
        ("Array", format!("{side} × {side} bits")),
        ("Redundancy", count(parities * side, "bit")),
        ("Rate", percent(codec.width(), side)),
        ("Distance", count(distance, "line")),
        (
            "Singleton bound",
            format!("at least {} bits: {met}", grouped((distance - 1) * side)),
        ),
    ];
    facts.map(|(label, value)| (label.to_owned(), value)).into()
}

fn slopes(codec: Codec) -> Option<Table> {
    let (Codec::Mds(code), p @ ..=MOST_SLOPES) = (codec, codec.p()) else {
        return None;
    };
    let row = |l: usize| {
        let fate = if primes::is_primitive(l, p) {
            "✓ refilled"
        } else {
            "✕ closes early"
        };
        vec![
            l.to_string(),
            format!("{} of {}", primes::order(l, p), p - 1),
            fate.to_owned(),
        ]
    };
    let columns = ["Slope", "Different powers", "An erased row and column"];
    Some(Table {
        current: Some(code.l() - 2),
        note: "A slope is primitive when its powers run through every number from 1 to $p-1$."
            .to_owned(),
        ..Table::new(
            &format!("The slopes modulo {p}"),
            &columns,
            (2..=p - 2).map(row).collect(),
        )
    })
}
