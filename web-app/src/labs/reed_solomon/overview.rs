//! The panels around the word.

use codes_core::reed_solomon::Step;
use codes_core::{Code, Field};

use super::narration::STAGES;
use super::{NOTATIONS, ReedSolomonLab, Run};
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Lab, Overview, Table, symbol_damage};

/// A longer table would slow every step.
const MOST_ROWS: usize = 128;

pub fn describe(lab: &ReedSolomonLab, run: &Run) -> Overview {
    let code = &lab.code;
    let chosen = NOTATIONS
        .iter()
        .find(|(notation, ..)| *notation == lab.notation)
        .map(|(_, name, _)| *name);
    Overview {
        title: match code.checks() / 2 {
            0 => format!("Fill any erased symbol of {}", grouped(code.n())),
            errors => format!(
                "Repair any {} in {} symbols",
                count(errors, "error"),
                grouped(code.n())
            ),
        },
        subtitle: format!(
            "{} make the word, read as a polynomial, vanish at {}.",
            count(code.checks(), "check symbol"),
            count(code.checks(), "agreed point"),
        ),
        tabs: Some(Choice::new(
            "show",
            "Symbols as",
            chosen,
            &NOTATIONS.map(|(_, name, label)| (name, label)),
        )),
        tools: symbol_damage::tools(),
        has_channel: true,
        guarantee: Some(symbol_damage::guarantee(
            "Checks",
            run.errors,
            run.erasures,
            lab.code.checks(),
        )),
        outcome: lab.outcome(run),
        actor: "The decoder".to_owned(),
        stages: STAGES.map(str::to_owned).into(),
        steps: run.steps.len() + 1,
        message_bits: code.message_bits(),
        controls: controls(lab),
        facts: facts(lab),
        tables: [
            rounds(lab, run),
            corrections(lab, run),
            Some(field_table(lab.code.field())),
        ]
        .into_iter()
        .flatten()
        .filter(|table| !table.rows.is_empty())
        .collect(),
    }
}

fn controls(lab: &ReedSolomonLab) -> Vec<Control> {
    let (code, field) = (&lab.code, lab.code.field());
    let longest = field.order().min(255);
    vec![
        Control::number("m", "Symbol bits $m$", field.bits(), Field::BITS),
        Control::number("n", "Length $n$", code.n(), 2..=longest),
        Control::number(
            "k",
            "Message $k$",
            code.k(),
            code.n().saturating_sub(254).max(1)..=code.n() - 1,
        ),
        Control::number(
            "first_root",
            "First root $b$",
            code.first_root(),
            0..=longest - 1,
        ),
        Control::Text {
            name: "polynomial".to_owned(),
            label: "Polynomial".to_owned(),
            value: format!("{:#X}", field.polynomial()),
        },
    ]
}

fn facts(lab: &ReedSolomonLab) -> Vec<(String, String)> {
    let code = &lab.code;
    let generator: Vec<_> = code.generator().iter().rev().copied().collect();
    let facts = [
        ("Field", format!("GF({})", code.field().order() + 1)),
        (
            "Redundancy",
            format!(
                "{}, {}",
                count(code.checks(), "symbol"),
                percent(code.checks(), code.n())
            ),
        ),
        ("Rate", percent(code.k(), code.n())),
        ("Distance", (code.checks() + 1).to_string()),
        ("Bound", "Singleton’s $n-k+1$: met".to_owned()),
        (
            "Generator",
            format!("${}$", lab.spell().polynomial(&generator)),
        ),
    ];
    facts
        .into_iter()
        .map(|(label, value)| (label.to_owned(), value))
        .collect()
}

fn rounds(lab: &ReedSolomonLab, run: &Run) -> Option<Table> {
    let row = |step: &Step| {
        let Step::Round {
            index,
            discrepancy,
            length,
            locator,
        } = step
        else {
            return None;
        };
        Some(vec![
            format!("$S_{{{index}}}$"),
            format!("${}$", lab.spell().symbol(*discrepancy)),
            length.to_string(),
            format!("${}$", lab.spell().polynomial(locator)),
        ])
    };
    let rows: Vec<_> = run.steps.iter().filter_map(row).collect();
    let columns = [
        "Predicts",
        "Miss $Δ$",
        "Length $L$",
        "Locator $Λ{(x)}$ afterwards",
    ];
    (rows.len() <= MOST_ROWS).then(|| Table::new("Every round of Berlekamp–Massey", &columns, rows))
}

fn corrections(lab: &ReedSolomonLab, run: &Run) -> Option<Table> {
    let corrections = run.steps.iter().find_map(|step| match step {
        Step::Values { corrections, .. } if corrections.len() <= MOST_ROWS => Some(corrections),
        _ => None,
    })?;
    let symbol = |symbol| format!("${}$", lab.spell().symbol(symbol));
    let rows = corrections.iter().map(|correction| {
        vec![
            correction.position.to_string(),
            format!("$α^{{{}}}$", lab.code.exponent_at(correction.position)),
            symbol(correction.numerator),
            symbol(correction.denominator),
            symbol(correction.value),
        ]
    });
    let columns = [
        "Position",
        "Name $X$",
        "$X^{1-b}Ω{(X^{-1})}$",
        "$Λ′{(X^{-1})}$",
        "Value to add",
    ];
    Some(Table::new(
        "Every value of Forney’s formula",
        &columns,
        rows.collect(),
    ))
}

/// The powers of α, for a field small enough to compute in by hand.
fn field_table(field: &Field) -> Table {
    if field.bits() > 4 {
        return Table::default();
    }
    let exponents = || 0..field.order() as i64;
    let row = |name: &str, spell: &dyn Fn(u16) -> String| {
        let entries = exponents().map(|exponent| spell(field.power(exponent)));
        std::iter::once(name.to_owned()).chain(entries).collect()
    };
    Table {
        title: format!("The field GF({})", field.order() + 1),
        columns: std::iter::once("Power".to_owned())
            .chain(exponents().map(|i| format!("$α^{{{i}}}$")))
            .collect(),
        rows: vec![
            row("Integer", &|symbol| symbol.to_string()),
            row("Bits", &|symbol| {
                format!("{symbol:0width$b}", width = field.bits())
            }),
        ],
        current: None,
        note: "To add, XOR the bits. To multiply, add the exponents.".to_owned(),
    }
}
