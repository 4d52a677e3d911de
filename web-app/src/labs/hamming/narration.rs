//! The sentence for each step.

use codes_core::parity::{ParityCode, Step};

use super::Run;
use super::view::{Board, bit_name, check_name};
use crate::lab::prose::{agree, count, list};
use crate::lab::{Narration, symbol_damage};

pub const STAGES: [&str; 4] = [
    "Read the word",
    "Count the ones in each check",
    "Find the bit in just the odd checks",
    "Flip it back",
];

pub fn narrate(board: &Board, run: &Run, step: usize) -> Narration {
    let narration = match step.checked_sub(1).map(|index| &run.steps[index]) {
        None if run.errors + run.erasures == 0 => Narration::new(
            0,
            "**Every check covers an even number of ones**, since the striped bits were chosen to make it so. Scratch a bit, and step through the decoder.",
        ),
        None => Narration::new(0, symbol_damage::described(run.errors, run.erasures, "bit")),
        Some(Step::Filled { bits }) => Narration::new(
            0,
            format!(
                "**Fill {}.** Of the {} ways to do it, the decoder keeps the one that suits the checks best.",
                count(bits.len(), "erased bit"),
                1 << bits.len()
            ),
        ),
        Some(&Step::Checked { check, is_odd }) => checked(board, check, is_odd),
        Some(&Step::Located { bit }) => located(board, bit),
        Some(Step::Accepted) => Narration::new(
            3,
            match board.located {
                Some(bit) => format!(
                    "**Flip the bit at {}**, and every check is even again.",
                    bit_name(board.code, bit)
                ),
                None => "**Every check is even**, so the decoder takes the word as it stands."
                    .to_owned(),
            },
        ),
        Some(Step::GaveUp) => gave_up(board, run),
    };
    match board.code {
        ParityCode::Hamming { .. } => narration.source("Hamming (1950)"),
        ParityCode::Square { .. } => narration,
    }
}

fn failing(board: &Board) -> Vec<usize> {
    (0..board.is_odd.len())
        .filter(|&check| board.is_odd[check] == Some(true))
        .collect()
}

fn failing_names(board: &Board) -> String {
    list(
        &failing(board)
            .into_iter()
            .map(|check| check_name(board.code, check))
            .collect::<Vec<_>>(),
    )
}

fn checked(board: &Board, check: usize, is_odd: bool) -> Narration {
    const MOST_TERMS: usize = 16;
    let values: Vec<&str> = board
        .members(check)
        .map(|bit| {
            if board.word[bit] == Some(true) {
                "1"
            } else {
                "0"
            }
        })
        .collect();
    let ones = values.iter().filter(|&&value| value == "1").count();
    let meaning = if is_odd {
        "odd.** One of these bits is wrong, or another odd number of them."
    } else {
        "even.** None of these bits is wrong, or an even number of them."
    };
    let narration = Narration::new(
        1,
        format!(
            "**The ones in {} come to {ones}: {meaning}",
            check_name(board.code, check)
        ),
    );
    if values.len() > MOST_TERMS {
        return narration;
    }
    narration.formula(format!("{} = {}", values.join("⊕"), u8::from(is_odd)))
}

fn located(board: &Board, bit: usize) -> Narration {
    let place = bit_name(board.code, bit);
    let sentence = format!(
        "**Only the bit at {place} is in {}**, and in no check that is even.",
        failing_names(board)
    );
    match board.code {
        ParityCode::Hamming { r, .. } if board.code.position(bit) > 0 => {
            let names: Vec<String> = failing(board)
                .into_iter()
                .filter(|&check| check < r)
                .map(|check| (1 << check).to_string())
                .collect();
            Narration::new(
                2,
                sentence + " The numbers of the odd checks add up to its position.",
            )
            .formula(format!("\\text{{position}} = {}", names.join("+")))
        }
        _ => Narration::new(2, sentence),
    }
}

fn gave_up(board: &Board, run: &Run) -> Narration {
    let fillable = board.code.distance() - 1;
    let reason = match run.erasures {
        erased if erased > fillable => {
            format!("{erased} bits are erased, and the code is sure to fill only {fillable}")
        }
        0 => format!(
            "{} {} odd, and no single bit would do that",
            failing_names(board),
            agree(failing(board).len(), "is", "are")
        ),
        _ => "no filling of the gaps passes the checks, and too few are left to find an error"
            .to_owned(),
    };
    Narration::new(2, format!("**The decoder gives up:** {reason}."))
}
