//! The panels around the array.

use codes_core::interleaved::{Arrangement, Design, Interleaved};
use codes_core::lattice::{self, Model};

use super::guarantee::Loads;
use super::narration::STAGES;
use super::{ARRANGEMENTS, BLOB, InterleavingLab, Run};
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Gesture, Overview, Table, Tool, symbol_damage};
use crate::scenario::picture::MAX_SIDE;

pub fn describe(lab: &InterleavingLab, run: &Run) -> Overview {
    let mut tools = symbol_damage::tools();
    tools.insert(
        1,
        Tool::new(
            BLOB,
            Gesture::Tap,
            "Spoil the largest round patch that is promised",
        ),
    );
    let arrangements = ARRANGEMENTS.map(|(_, value, label)| (value, label));
    Overview {
        title: title(lab),
        subtitle: subtitle(lab),
        tabs: Some(Choice::new(
            "arrangement",
            "Arrangement",
            lab.parameters.get("arrangement"),
            &arrangements,
        )),
        tools,
        has_channel: true,
        guarantee: Some(lab.guarantee(run)),
        outcome: Some(run.outcome),
        actor: "The decoder".to_owned(),
        stages: STAGES.map(str::to_owned).into(),
        steps: run.moments.len(),
        message_bits: 8 * lab.code.message_bytes(),
        controls: controls(lab),
        facts: facts(lab),
        tables: vec![comparison(lab, run)],
    }
}

fn title(lab: &InterleavingLab) -> String {
    let cells = count(lab.code.strength().t, "cell");
    match lab.design().clusters {
        1 => format!("Survive any scratch of {cells}"),
        clusters => format!("Survive any {clusters} scratches of {cells}"),
    }
}

fn subtitle(lab: &InterleavingLab) -> String {
    let words = count(lab.code.layout().word_count(), "codeword");
    let often = match lab.design().r {
        1 => "twice".to_owned(),
        r => format!("{} times", r + 1),
    };
    let t = lab.code.strength().t;
    match lab.design().arrangement {
        Arrangement::Lattice => {
            format!("{words} share the array, and no patch of {t} hits one {often}.")
        }
        Arrangement::RowColumn => format!(
            "{words} take turns along the rows, with no thought for the cells above and below."
        ),
        Arrangement::Sequential => {
            format!("{words} follow one another, so neighbouring cells belong to the same one.")
        }
    }
}

fn controls(lab: &InterleavingLab) -> Vec<Control> {
    let (design, given) = (lab.design(), |name| lab.parameters.get(name));
    let sides = || (4..=32).chain([40, 48, 64, 96, 128, 192, 256, 384, 512, 768, MAX_SIDE]);
    let size = match given("basis") {
        None => Control::among(
            "t",
            "Cluster size $t$",
            design.t,
            (1..=24).chain([32, 48, 64, 96, 128, 192, 256]),
        ),
        Some(basis) => Control::Text {
            name: "basis".to_owned(),
            label: "Basis".to_owned(),
            value: basis.to_owned(),
        },
    };
    let models = [("plus", "at edges (+)"), ("star", "at corners too (∗)")];
    let faces = [
        ("content", "their content"),
        ("codewords", "their codeword"),
    ];
    vec![
        size,
        Control::number("r", "Repetitions $r$", design.r, lattice::REPETITIONS),
        Control::number(
            "clusters",
            "Clusters $τ$",
            design.clusters,
            1..=Design::most_clusters(design.r).min(8),
        ),
        Control::among("rows", "Rows", design.rows, sides()),
        Control::among("cols", "Columns", design.cols, sides()),
        Control::Choice(Choice::new("model", "Cells touch", given("model"), &models)),
        Control::Choice(Choice::new("show", "Cells show", given("show"), &faces)),
    ]
}

fn facts(lab: &InterleavingLab) -> Vec<(String, String)> {
    let (code, design) = (&lab.code, lab.design());
    let [[a, b], [c, d]] = code.lattice().basis();
    let length = match code.layout().length_range() {
        [shortest, longest] if shortest == longest => shortest.to_string(),
        [shortest, longest] => format!("{shortest} to {longest}"),
    };
    let mut facts = vec![
        (
            "Codewords",
            format!("{} of length {length}", grouped(code.layout().word_count())),
        ),
        (
            "Check symbols",
            format!(
                "{} in each, {} in all",
                design.checks(),
                grouped(code.check_symbols())
            ),
        ),
        ("Redundancy", percent(code.check_symbols(), design.cells())),
        ("Rate", percent(code.message_bytes(), design.cells())),
    ];
    if design.arrangement == Arrangement::Lattice {
        facts.push((
            "Lattice",
            format!("({a}, {b}), ({c}, {d})").replace('-', "−"),
        ));
        facts.push(("Bound", bound(code)));
    }
    facts
        .into_iter()
        .map(|(label, value)| (label.to_owned(), value))
        .collect()
}

fn bound(code: &Interleaved) -> String {
    let Design { r, model, .. } = *code.design();
    match lattice::degree_floor(code.strength().t, r, model) {
        Some(floor) => {
            let met = if floor == code.lattice().degree() {
                ": met"
            } else {
                ""
            };
            let scope = if r == 1 { "" } else { " on a lattice" };
            format!("at least {}{scope}{met}", count(floor, "colour"))
        }
        None if model == Model::Star => "none known that is sharp for ∗".to_owned(),
        None => "none known that is sharp for $r>3$".to_owned(),
    }
}

fn comparison(lab: &InterleavingLab, run: &Run) -> Table {
    let row = |(rival, (.., name)): (&Interleaved, (Arrangement, &str, &str))| {
        let loads = Loads::new(rival, &run.damaged_cells, &run.received);
        let fate = match loads.overloaded().len() {
            0 => "✓ survives".to_owned(),
            lost => format!("**✕ loses {}**", count(lost, "codeword")),
        };
        let promise = count(rival.strength().t, "cell");
        vec![
            name.to_owned(),
            promise,
            loads.against_budget(loads.worst()),
            fate,
        ]
    };
    let columns = [
        "Arrangement",
        "Promised cluster",
        "Errors in the worst codeword",
        "With your damage",
    ];
    let rows = lab.rivals.iter().zip(ARRANGEMENTS).map(row).collect();
    Table {
        current: ARRANGEMENTS
            .iter()
            .position(|(arrangement, ..)| *arrangement == lab.design().arrangement),
        note: format!(
            "All three spend the same {}. An erasure counts as half an error.",
            count(lab.code.check_symbols(), "check symbol")
        ),
        ..Table::new("The same damage in other arrangements", &columns, rows)
    }
}
