//! The files that the engine makes of a scenario.

use codes_core::{Error, Parameters, Result};
use serde::{Deserialize, Serialize};

use super::{Engine, Frame, Order};
use crate::course::worksheet::Worksheet;
use crate::export::handout::{self, Handout};
use crate::export::{csv, svg, tikz};
use crate::scenario::{Attachment, Scenario};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Export {
    Svg,
    Tikz,
    Tables,
    Handout,
    Array,
    /// One of the frame's downloads.
    Own(usize),
    Worksheet(Worksheet),
}

pub fn write(engine: &mut Engine, format: Export, order: &Order) -> Result<Attachment> {
    let frame = caught_up(engine, order)?;
    let bench = engine.bench.as_deref_mut().expect("it has just been shown");
    let of_step = |ending| format!("step-{}.{ending}", frame.scenario.step + 1);
    let (ending, text) = match format {
        Export::Svg => (of_step("svg"), svg::write(&frame, usize::MAX)),
        Export::Tikz => (of_step("tex"), tikz::write(&frame)),
        Export::Tables => (
            "tables.csv".to_owned(),
            csv::of_tables(&frame.overview.tables),
        ),
        Export::Array => match bench.array() {
            array if array.is_empty() => return Err(lacking("this view has no array to export")),
            array => ("array.csv".to_owned(), csv::of_word(&array)),
        },
        Export::Own(index) => {
            bench.advance(&|| true);
            return bench
                .download(index)
                .ok_or_else(|| lacking("this run has no such file to save"));
        }
        Export::Handout => (
            "handout.html".to_owned(),
            afterwards_again(engine, order, |engine| handout(engine, &frame))?,
        ),
        Export::Worksheet(sheet) => {
            let name = engine.kit(&frame.scenario)?.name;
            let (ending, text) =
                afterwards_again(engine, order, |engine| sheet.write(engine, name, &frame))?;
            (ending.to_owned(), text)
        }
    };
    Ok(Attachment {
        name: format!("{}-{ending}", frame.scenario.lab),
        bytes: text.into_bytes(),
    })
}

/// The frame on show. A module that has only just been fetched must first repeat a long run as far as
/// the page had seen it.
fn caught_up(engine: &mut Engine, order: &Order) -> Result<Frame> {
    let mut frame = engine.show(order)?;
    while frame.progress.is_some()
        && order
            .steps_so_far
            .is_none_or(|steps| frame.overview.steps < steps)
    {
        let deadline = engine.now() + super::SLICE_MS;
        let clock = engine.clock;
        engine
            .bench
            .iter_mut()
            .for_each(|bench| bench.advance(&|| clock() < deadline));
        frame = engine.show(order)?;
    }
    Ok(frame)
}

/// Does `work`, which shows other frames, and then returns to the one that the pointer asks about.
fn afterwards_again<T>(
    engine: &mut Engine,
    order: &Order,
    work: impl FnOnce(&mut Engine) -> Result<T>,
) -> Result<T> {
    let result = work(engine);
    engine.show(order)?;
    result
}

fn handout(engine: &mut Engine, frame: &Frame) -> Result<String> {
    let mut page = Handout::new(frame);
    for step in handout::chosen_steps(frame.overview.steps) {
        let scenario = Scenario {
            step,
            ..frame.scenario.clone()
        };
        page.add(&engine.show(&Order {
            scenario,
            ..Order::default()
        })?);
    }
    Ok(page.finish())
}

fn lacking(reason: &str) -> Error {
    Error::Impossible {
        reason: reason.to_owned(),
        nearest: Parameters::new(),
    }
}
