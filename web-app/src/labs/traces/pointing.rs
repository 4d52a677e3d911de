//! What the thing under the pointer is for.

use super::pictures::{
    ANSWERS, CANDIDATES, FALLING, HIDDEN, INDICATORS, MARKER, REFERENCE, RIVALS, TRACES,
};
use super::run::{Estimate, Step};
use super::{TracesLab, spell};
use crate::lab::prose::{count, grouped};
use crate::scene::Target;

pub fn explain(lab: &TracesLab, run: &Estimate, step: Step, at: Target) -> Option<String> {
    let (row, col) = (usize::try_from(at.row).ok()?, usize::try_from(at.col).ok()?);
    let (bit, rival) = (col + 1, if row == 0 { "champion" } else { "challenger" });
    Some(match at.figure {
        HIDDEN => {
            let losses = run
                .lost
                .iter()
                .filter(|lost| lost.get(col) == Some(&true))
                .count();
            format!(
                "Bit {bit} of the hidden word, lost by {} of {}.",
                grouped(losses),
                count(run.traces.len(), "trace")
            )
        }
        REFERENCE => format!("Bit {bit} of the reference, which the estimator knows."),
        FALLING => {
            let lost = run.lost.get(row)?;
            let place = lost.get(..bit)?.iter().filter(|&&is_lost| !is_lost).count();
            let fate = if lost[col] {
                "is lost".to_owned()
            } else {
                format!("lands at place {place}")
            };
            format!("In trace {}, bit {bit} {fate}.", row + 1)
        }
        TRACES => format!(
            "Trace {} has {} of the {} bits.",
            row + 1,
            run.traces.get(row)?.len(),
            lab.settings.n
        ),
        CANDIDATES => of_candidate(run, col)?,
        RIVALS => format!("Bit {bit} of the {rival}."),
        MARKER => "The marker, under the place where the rivals part.".to_owned(),
        INDICATORS => format!("1 if the marker starts at bit {bit} of the {rival}."),
        ANSWERS if step == Step::Verdict => format!("Bit {bit} of this method’s answer."),
        _ => format!("Bit {bit}."),
    })
}

fn of_candidate(run: &Estimate, index: usize) -> Option<String> {
    let word = spell(run.problem.candidates().get(index)?);
    let truth = if run.truth == Some(index) {
        ", the hidden word"
    } else {
        ""
    };
    let defeat = run
        .duels
        .iter()
        .position(|duel| duel.rivals.contains(&index) && duel.winner() != index);
    let fate = match defeat {
        Some(duel) => format!(" It loses duel {}.", grouped(duel + 1)),
        None if run.duels.is_empty() => String::new(),
        None => " It wins the knockout.".to_owned(),
    };
    Some(format!(
        "Candidate {}{truth}: {word}.{fate}",
        grouped(index + 1)
    ))
}
