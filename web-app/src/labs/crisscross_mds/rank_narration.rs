//! What is said at each step of the rank decoder.

use codes_core::crisscross::rank::{Failure, Rank, Step};

use super::{Run, narration};
use crate::lab::Narration;
use crate::lab::prose::count;

pub const STAGES: [&str; 6] = [
    "Read the array",
    "Cover the erasures",
    "Add up the diagonals",
    "Find the rank",
    "Take off the layers",
    "Read the message",
];

const SOURCE: &str = "Gabidulin (1985)";

pub fn narrate(code: Rank, run: &Run, step: &Step) -> Narration {
    let spare = code.parities().saturating_sub(run.erased_lines().len());
    match step {
        Step::Covered { lines } => narration::covered(lines),
        Step::Parities { rings } => narration::parities(rings).formula("S_k=∑_u a_u\\,x_u^{2^k}"),
        Step::Round {
            index,
            is_predicted,
            rank,
        } => {
            let finding = if *is_predicted {
                format!(
                    "The recurrence so far predicts it, so rank **{rank}** still explains the errors."
                )
            } else {
                format!(
                    "The recurrence so far misses it and is amended: the errors have rank at least **{rank}**."
                )
            };
            Narration::new(
                3,
                format!("**Syndrome {} of {spare}.** {finding}", index + 1),
            )
            .formula(format!(
                "∑_i Λ_i\\,S_{{{index}-i}}^{{2^i}}{}0",
                if *is_predicted { "=" } else { "≠" }
            ))
            .source("Berlekamp–Massey, after Richter and Plass (2004)")
        }
        Step::Span { basis } if spare == 0 => Narration::new(3, format!(
            "**The erased lines and the syndromes give the damage’s columns.** With erased cells read as 0, each is a sum from just {}.",
            count(basis.len(), "pattern")
        )).source(SOURCE),
        Step::Span { basis } => {
            let sentence = format!(
                "**The recurrence’s roots are the damage’s columns.** Each is a sum from just {}. \
                 A spoilt row is a pattern with a single 1.",
                count(basis.len(), "pattern")
            );
            Narration::new(3, sentence)
                .formula("Λ(a)=∑_i Λ_i\\,a^{2^i}=0")
                .source(SOURCE)
        }
        Step::Layer { rows, columns } => {
            let sentence = format!(
                "**A layer of rank 1 comes off.** The syndromes put a pattern of {} in {}, and \
                 there it is flipped back.",
                count(rows.weight(), "bit"),
                count(columns.weight(), "column")
            );
            Narration::new(4, sentence)
                .formula("E=∑_u a_u\\,x_u^T")
                .source(SOURCE)
        }
        Step::Accepted => narration::accepted(run),
        Step::GaveUp {
            failure: Failure::TooManyLines,
        } => Narration::new(
            1,
            format!(
                "**The decoder gives up.** It can solve for {}, and no more.",
                count(code.parities(), "line")
            ),
        ),
        Step::GaveUp {
            failure: Failure::RankTooHigh,
        } => Narration::new(
            3,
            format!(
                "**The decoder gives up.** No error of rank {} or less explains the parities.",
                spare / 2
            ),
        ),
    }
}
