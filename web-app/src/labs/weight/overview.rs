//! The panels around the array.

use codes_core::weight::{Axis, BitArray, LEAST_REDUNDANCY_PER_SIDE};

use super::{
    DRAW, FLIP_COLUMN, FLIP_ROW, METHODS, PAGES, Page, RUB_OUT, Run, SELECT, WeightLab, board,
    crossbar, encoding, race,
};
use crate::lab::prose::{count, decimal, grouped, percent};
use crate::lab::symbol_damage::SCRATCH;
use crate::lab::{Choice, Control, Gesture, Guarantee, Lab, Meter, Overview, Standing, Tool};

pub fn describe(lab: &WeightLab, run: &Run) -> Overview {
    let (code, given) = (lab.encoding.code, |name| lab.parameters.get(name));
    let [rows, cols] = code.size();
    let (steps, stages): (usize, &[&str]) = match lab.page {
        Page::Encoder => (
            encoding::steps(&lab.encoding),
            encoding::stages(code.method()),
        ),
        Page::Race => (race::steps(&lab.racers), &[]),
        Page::Crossbar => (2, &crossbar::STAGES),
        Page::ByHand | Page::Spread => (1, &[]),
    };
    let sides = || (2..=32).chain([48, 64, 96, 128, 256, 512, 1024]);
    Overview {
        title: "Keep every line at most half ones".to_owned(),
        subtitle: "In a resistive memory the ones leak, so no wire may carry too many.".to_owned(),
        tabs: Some(Choice::new(
            "view",
            "View",
            given("view"),
            &PAGES.map(|(_, id, label)| (id, label)),
        )),
        tools: tools(lab.page),
        has_channel: true,
        guarantee: Some(guarantee(lab, run)),
        outcome: lab.outcome(run),
        actor: if lab.page == Page::Encoder {
            "The encoder"
        } else {
            "The crossbar"
        }
        .to_owned(),
        stages: stages.iter().map(|&stage| stage.to_owned()).collect(),
        steps,
        message_bits: code.message_bits(),
        controls: vec![
            Control::Choice(Choice::new(
                "code",
                "Encoder",
                given("code"),
                &METHODS.map(|(_, id, label)| (id, label)),
            )),
            Control::among("rows", "Rows $m$", rows, sides()),
            Control::among("cols", "Columns $n$", cols, sides()),
        ],
        facts: facts(lab),
        tables: vec![race::table(&lab.racers, code.method())],
    }
}

fn tools(page: Page) -> Vec<Tool> {
    match page {
        Page::Encoder | Page::Race => vec![
            Tool::new(DRAW, Gesture::Paint, "Set bits of the message to 1"),
            Tool::new(RUB_OUT, Gesture::Paint, "Set bits of the message to 0"),
        ],
        Page::ByHand => vec![
            Tool::new(FLIP_ROW, Gesture::Tap, "Invert the row of a cell"),
            Tool::new(FLIP_COLUMN, Gesture::Tap, "Invert the column of a cell"),
        ],
        Page::Crossbar => vec![Tool::new(SELECT, Gesture::Tap, "Choose the cell to write")],
        Page::Spread => vec![Tool::new(SCRATCH, Gesture::Tap, "Invert a stored bit")],
    }
}

fn guarantee(lab: &WeightLab, run: &Run) -> Guarantee {
    if lab.page == Page::Spread && lab.stored_errors(run) > 0 {
        return Guarantee {
            standing: Standing::Beyond,
            meters: vec![Meter::new("Errors", lab.stored_errors(run), 0)],
            detail: "This code corrects nothing, and notices nothing.".to_owned(),
        };
    }
    let (array, subject): (&BitArray, _) = match lab.page {
        Page::ByHand => (&run.by_hand, "your"),
        _ => (&lab.encoding.stored, "the stored"),
    };
    let heaviest = |label, axis| {
        Meter::new(
            label,
            array.weights(axis).into_iter().max().unwrap_or(0),
            array.length(axis) / 2,
        )
    };
    Guarantee {
        standing: if array.is_light() {
            Standing::GoalMet
        } else {
            Standing::GoalMissed
        },
        meters: vec![
            heaviest("Heaviest row", Axis::Row),
            heaviest("Heaviest column", Axis::Column),
        ],
        detail: format!("In {subject} array {}.", board::heavy_lines(array)),
    }
}

fn facts(lab: &WeightLab) -> Vec<(String, String)> {
    let code = lab.encoding.code;
    let [rows, cols] = code.size();
    let least = if rows == cols {
        format!(
            "about $1.425n$ = {} bits, as $n$ grows",
            decimal(LEAST_REDUNDANCY_PER_SIDE * rows as f64)
        )
    } else {
        // Rows are independent, so the share of light rows bounds the share of light arrays.
        let of_lines = |lines: usize, length: usize| {
            -(lines as f64)
                * (1.0 - codes_core::binomial::tail_above(length, 0.5, length / 2)).log2()
        };
        format!(
            "at least {} bits",
            decimal(of_lines(rows, cols).max(of_lines(cols, rows)))
        )
    };
    let facts = [
        ("Message", format!("{} bits", grouped(code.message_bits()))),
        ("Redundancy", count(code.redundancy(), "bit")),
        ("Least possible", least),
        ("Rate", percent(code.message_bits(), rows * cols)),
    ];
    facts.map(|(label, value)| (label.to_owned(), value)).into()
}
