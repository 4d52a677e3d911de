//! The panels around the word.

use codes_core::parity::ParityCode;

use super::narration::STAGES;
use super::{HammingLab, Run};
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Lab, Overview, symbol_damage};

pub fn describe(lab: &HammingLab, run: &Run) -> Overview {
    let (code, n, k) = (lab.code, lab.sent.len(), lab.code.message_places().count());
    let (id, subtitle, controls) = match code {
        ParityCode::Square { rows, cols } => (
            "parity-square",
            "Every row and column holds an even number of ones, so a wrong bit shows where two odd lines cross.",
            vec![
                Control::number("rows", "Message rows", rows, 1..=16),
                Control::number("cols", "Message columns", cols, 1..=24),
            ],
        ),
        ParityCode::Hamming { r, is_extended } => {
            let options = [("false", "No"), ("true", "Yes: notice two errors")];
            let extended = Choice::new(
                "extended",
                "Check on all",
                is_extended.then_some("true"),
                &options,
            );
            (
                "hamming",
                "Each check covers the positions with one binary digit, so the odd checks spell the wrong position.",
                vec![
                    Control::number("r", "Checks $r$", r, 2..=7),
                    Control::Choice(extended),
                ],
            )
        }
    };
    // The checks' results must tell “no error” and every single error apart.
    let least = (1..=n)
        .find(|&checks| 1 << checks > k + checks)
        .unwrap_or(n);
    let facts = [
        (
            "Redundancy",
            format!("{}, {}", count(n - k, "bit"), percent(n - k, n)),
        ),
        ("Rate", percent(k, n)),
        ("Distance", code.distance().to_string()),
        (
            "Bound",
            format!("{} to correct one error", count(least, "bit")),
        ),
    ];
    Overview {
        title: format!("Find one wrong bit in {}", grouped(n)),
        subtitle: subtitle.to_owned(),
        tabs: Some(Choice::new(
            "code",
            "Code",
            Some(id),
            &[("parity-square", "Parity square"), ("hamming", "Hamming")],
        )),
        tools: symbol_damage::tools(),
        has_channel: true,
        guarantee: Some(symbol_damage::guarantee(
            "Damage",
            run.errors,
            run.erasures,
            code.distance() - 1,
        )),
        outcome: lab.outcome(run),
        actor: "The decoder".to_owned(),
        stages: STAGES.map(str::to_owned).into(),
        steps: run.steps.len() + 1,
        message_bits: k,
        controls,
        facts: facts.map(|(label, value)| (label.to_owned(), value)).into(),
        tables: Vec::new(),
    }
}
