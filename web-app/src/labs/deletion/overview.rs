//! The panels around the word.

use codes_core::deletion::{Budget, Kind, Settings, distance};
use codes_core::{Code, Symbol};

use super::{PICTURES, Picture, Run, SequenceLab, damage, ideas, moment};
use crate::lab::prose::{count, count_or_none, grouped, percent};
use crate::lab::{Choice, Control, Guarantee, Lab, Meter, Overview, Standing, Table};

pub fn describe(lab: &SequenceLab, run: &Run) -> Overview {
    let shared = Overview {
        title: title(lab),
        subtitle: ideas::of(lab.settings().kind).summary.to_owned(),
        tabs: Some(tabs(lab)),

        message_bits: lab.code.message_bits(),
        controls: controls(lab.settings()),
        facts: facts(lab),
        ..Overview::default()
    };
    match lab.picture() {
        Picture::Decoder => Overview {
            tools: damage::tools(),
            has_channel: true,
            guarantee: Some(guarantee(lab, run)),
            outcome: lab.outcome(run),
            actor: "The decoder".to_owned(),
            stages: moment::stages(lab),
            steps: run.length(),
            tables: (lab.settings().kind == Kind::TwoDel)
                .then(equal_power_sums)
                .into_iter()
                .collect(),
            ..shared
        },
        Picture::Encoder => Overview {
            actor: "The encoder".to_owned(),
            stages: ["Reject a modulus that clashes", "Keep one that never does"]
                .map(str::to_owned)
                .into(),
            steps: lab.tries.len(),
            ..shared
        },
        Picture::Cost => Overview {
            steps: 1,
            tables: vec![lab.cost().table()],
            ..shared
        },
    }
}

fn title(lab: &SequenceLab) -> String {
    let damage = match lab.settings().budget() {
        Budget::Edits(k) => count(k, "edit"),
        Budget::Deletions(k) => count(k, "deletion"),
        Budget::Burst(k) => format!("a burst of {k}"),
        Budget::Bursts(k, t) => format!("{} of {t}", count(k, "burst")),
    };
    format!("Undo {damage} in {}", count(lab.sent.len(), lab.unit()))
}

fn tabs(lab: &SequenceLab) -> Choice {
    let mut options = vec![
        ("decoder", "Decoder"),
        ("encoder", "Encoder"),
        ("cost", "Cost"),
    ];
    if lab.tries.is_empty() {
        options.remove(1);
    }
    let chosen = PICTURES
        .iter()
        .find(|(_, picture)| *picture == lab.picture());
    Choice::new("view", "Picture", chosen.map(|(name, _)| *name), &options)
}

fn guarantee(lab: &SequenceLab, run: &Run) -> Guarantee {
    let (budget, deleted, insertions) = (
        lab.settings().budget(),
        run.alignment.deleted(),
        run.alignment.insertions(),
    );
    let (made, most) = (deleted.len() + insertions, budget.most());
    let needed = distance(&lab.sent, &run.received, most).unwrap_or(made);
    let (meters, is_covered, detail) = match budget {
        Budget::Edits(k) => {
            let cancelled = if needed < made {
                format!(", which come to {}", count(needed, "edit"))
            } else {
                String::new()
            };
            let detail = format!(
                "{} and {}{cancelled}.",
                count(deleted.len(), "deletion"),
                count_or_none(insertions, "insertion")
            );
            (vec![Meter::new("Edits", needed, k)], needed <= k, detail)
        }
        Budget::Deletions(k) => (
            vec![Meter::new("Deletions", made, k)],
            made <= k,
            "Anywhere in the word. Insertions are not corrected.".to_owned(),
        ),
        Budget::Burst(k) => {
            let runs = deleted.chunk_by(|a, b| a + 1 == *b).count();
            let meters = vec![
                Meter::new("Deletions", made, k),
                Meter::new("Bursts", runs, 1),
            ];
            (
                meters,
                budget.covers(&deleted),
                "The deleted bits must be neighbours.".to_owned(),
            )
        }
        Budget::Bursts(k, t) => {
            let meters = vec![Meter::new("Bursts", Budget::stretches(&deleted, t), k)];
            (
                meters,
                budget.covers(&deleted),
                format!("A burst is any deletions within {}.", count(t, "place")),
            )
        }
    };
    let standing = match (is_covered, needed <= most) {
        (true, _) => Standing::Within,
        (false, true) => Standing::Unpromised,
        (false, false) => Standing::Beyond,
    };
    Guarantee {
        standing,
        meters,
        detail,
    }
}

fn controls(settings: &Settings) -> Vec<Control> {
    let mut codes = Kind::ALL.map(|kind| (kind.id(), ideas::of(kind).name));
    // DNA belongs with the other compressed codes, ahead of the bursts.
    codes[6..9].rotate_right(1);
    let control = |&name: &&str| {
        let value = settings.value(name);
        let text = value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned);
        let choice = |label, options: &[(&str, &str)]| {
            Control::Choice(Choice::new(name, label, Some(&text), options))
        };
        let slider = |label| {
            let range = settings.range_of(name);
            let is_stop = |&stop: &usize| {
                stop <= 64
                    || stop.is_multiple_of(stop.next_power_of_two() / 16)
                    || stop == *range.end()
            };
            Control::among(
                name,
                label,
                value.as_u64().unwrap_or(0) as usize,
                range.clone().filter(is_stop),
            )
        };
        Some(match (name, settings.kind) {
            ("n", _) => slider("Length $n$"),
            ("k", Kind::BurstDel) => slider("Burst length $k$"),
            ("k", Kind::MultiBurst) => slider("Bursts $k$"),
            ("k", _) => slider("Budget $k$"),
            ("a", _) => slider("Checksum $a$"),
            ("t", _) => slider("Span $t$"),
            ("layers", _) => slider("Tags"),
            ("q", Kind::HistogramDel) => {
                choice("Alphabet $q$", &[("16", "16"), ("8", "8"), ("4", "4")])
            }
            ("run", _) => choice(
                "Markers",
                &[("0", "The thesis’s"), ("2", "2 ones"), ("3", "3 ones")],
            ),
            ("label", _) => choice(
                "Label",
                &[("thesis", "The thesis’s sums"), ("word", "The word itself")],
            ),
            ("compress", _) => choice(
                "Checksums",
                &[("true", "Compressed"), ("false", "As they are")],
            ),
            _ => return None,
        })
    };
    let code = Control::Choice(Choice::new(
        "code",
        "Code",
        Some(settings.kind.id()),
        &codes,
    ));
    std::iter::once(code)
        .chain(settings.kind.parameters().iter().filter_map(control))
        .collect()
}

fn facts(lab: &SequenceLab) -> Vec<(String, String)> {
    let settings = lab.settings();
    let facts = [
        ("Redundancy", Some(count(settings.redundancy(), "bit"))),
        ("Repetition", Some(count(settings.repetition(), "bit"))),
        ("Code wins", Some(lab.cost().verdict())),
        ("Rate", Some(percent(lab.data.len(), lab.sent.len()))),
        ("Substitute", ideas::substitute(settings)),
    ];
    facts
        .into_iter()
        .filter_map(|(label, value)| Some((label.to_owned(), value?)))
        .collect()
}

/// The two words of Sima's Section 2.1 that plain higher-order checksums cannot tell apart.
fn equal_power_sums() -> Table {
    let row = |word: &str| {
        let bits = || (1_usize..).zip(word.bytes().map(|digit| Symbol::from(digit - b'0')));
        let sum = |power| {
            grouped(
                bits()
                    .map(|(at, bit)| at.pow(power) * usize::from(bit))
                    .sum(),
            )
        };
        std::iter::once(word.to_owned())
            .chain((0..4).map(sum))
            .collect()
    };
    let columns = ["Word", "$∑x_i$", "$∑i\\,x_i$", "$∑i^2x_i$", "$∑i^3x_i$"];
    Table {
        note: "Two deletions turn either into 1000101110. That is why the sums are taken over the places of 10 instead.".to_owned(),
        ..Table::new("Why plain power sums fail", &columns, ["100010111001", "011000101110"].map(row).into())
    }
}
