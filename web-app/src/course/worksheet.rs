//! Different problems on paper, and their answers on other paper.

use std::fmt::Write;

use codes_core::{Error, Parameters, Result};
use serde::{Deserialize, Serialize};

use super::Study;
use super::exercise::{MOST_PROBLEMS, Panel, at_problem};
use crate::engine::{Engine, Frame, Order};
use crate::export::handout::{IMAGE_SIDE, page_start};
use crate::export::{markup, svg};
use crate::lab::Table;
use crate::scenario::link;
use crate::scene::Viewport;

pub const MOST_ON_A_SHEET: usize = 100;
/// An exercise has run out of new problems after this many repeats in a row.
const MOST_REPEATS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Worksheet {
    pub problems: usize,
    pub is_key: bool,
}

impl Worksheet {
    /// The file's ending and its text. The problems follow from the one in `first`, so that a sheet
    /// and its key agree.
    pub fn write(
        self,
        engine: &mut Engine,
        name: &str,
        first: &Frame,
    ) -> Result<(&'static str, String)> {
        let (ending, kind) = if self.is_key {
            ("answer-key.html", "answer key")
        } else {
            ("worksheet.html", "worksheet")
        };
        let mut page = page_start(&format!("{name}: {kind}"));
        let _ = write!(
            page,
            "<p class=\"facts\">Sheet {}",
            panel_of(first)?.problem
        );
        page += if self.is_key {
            "</p>\n"
        } else {
            " · Name: ______________________________</p>\n"
        };
        for (number, frame) in (1..).zip(self.problems(engine, first)?) {
            let body = if self.is_key {
                answer(engine, &frame)?
            } else {
                question(&frame)?
            };
            let place = link::write(&panel_of(&frame)?.restart(&frame.scenario.lab));
            let _ = writeln!(
                page,
                "<section><h2>{number}. {}: {}</h2>{body}<p><small>{}</small></p></section>",
                markup::prose(&frame.overview.subtitle),
                markup::prose(&frame.overview.title),
                markup::escape(&place.fragment),
            );
        }
        Ok((ending, page + "</html>\n"))
    }

    /// Takes the lab's exercises in turn, and no problem twice.
    fn problems(self, engine: &mut Engine, first: &Frame) -> Result<Vec<Frame>> {
        Error::check_range("the number of problems", self.problems, 1..=MOST_ON_A_SHEET)?;
        let (lab, panel) = (&first.scenario.lab, panel_of(first)?);
        let turns = panel.exercise.options.iter().map(|(id, _)| id).cycle();
        let mut turns = turns.skip_while(|&id| *id != panel.exercise.chosen);
        let mut seeds = (panel.problem - 1..).map(|count| count % MOST_PROBLEMS + 1);
        let (mut frames, mut seen, mut exhausted) = (Vec::new(), Vec::new(), 0);
        while frames.len() < self.problems {
            let (exercise, before) = (turns.next().map_or("", String::as_str), frames.len());
            for seed in seeds.by_ref().take(MOST_REPEATS) {
                let frame = engine.show(&Order {
                    scenario: at_problem(lab, exercise, Some(seed)),
                    opens: true,
                    viewport: PAPER,
                    ..Order::default()
                })?;
                let print = crc32fast::hash(question(&frame)?.as_bytes());
                if !seen.contains(&print) {
                    seen.push(print);
                    frames.push(frame);
                    break;
                }
            }
            exhausted = if frames.len() == before {
                exhausted + 1
            } else {
                0
            };
            if exhausted == panel.exercise.options.len() {
                return Err(impossible(format!(
                    "this lab has only {before} different problems"
                )));
            }
        }
        Ok(frames)
    }
}

const PAPER: Viewport = Viewport {
    width: 872.0,
    height: 360.0,
};

fn panel_of(frame: &Frame) -> Result<&Panel> {
    match &frame.study {
        Some(Study::Exercise(panel)) => Ok(panel),
        _ => Err(impossible("a worksheet starts from an exercise".to_owned())),
    }
}

fn impossible(reason: String) -> Error {
    Error::Impossible {
        reason,
        nearest: Parameters::new(),
    }
}

fn question(frame: &Frame) -> Result<String> {
    let panel = panel_of(frame)?;
    // A challenge's sentence is the decoder's, not the problem's.
    let caption = if panel.has_timeline {
        ""
    } else {
        &frame.view.narration.sentence
    };
    Ok(format!(
        "<p>{}</p>{}<p>{}</p>{}<p class=\"answer\">{}:</p>",
        markup::prose(&panel.question),
        svg::write(frame, IMAGE_SIDE),
        markup::prose(caption),
        frame.overview.tables.iter().map(table).collect::<String>(),
        markup::prose(panel.typed.as_ref().map_or("Answer", |(label, _)| label)),
    ))
}

fn answer(engine: &mut Engine, posed: &Frame) -> Result<String> {
    let mut order = Order {
        scenario: posed.scenario.clone(),
        advances: true,
        viewport: PAPER,
        ..Order::default()
    };
    let reveal = if panel_of(posed)?.has_timeline {
        "solution"
    } else {
        "answer"
    };
    order.scenario.parameters.set("reveal", reveal);
    order.scenario.step = usize::MAX;
    let mut frame = engine.show(&order)?;
    while frame.progress.is_some() {
        frame = engine.show(&order)?;
    }
    // With no decoder to finish, the answer is the design as it first stands.
    if frame.overview.outcome.is_none() {
        order.scenario.step = 0;
        frame = engine.show(&order)?;
    }
    let panel = panel_of(&frame)?;
    Ok(format!(
        "<p>{}</p><p class=\"key\">{}</p>{}",
        markup::prose(&panel.question),
        markup::prose(panel.key.as_deref().unwrap_or_default()),
        svg::write(&frame, IMAGE_SIDE),
    ))
}

fn table(table: &Table) -> String {
    let row = |tag: &str, cells: &[String]| {
        let cells = cells
            .iter()
            .map(|cell| ["<", tag, ">", &markup::prose(cell), "</", tag, ">"].concat());
        format!("<tr>{}</tr>", cells.collect::<String>())
    };
    format!(
        "<table><caption>{}</caption>{}{}</table>",
        markup::prose(&table.title),
        row("th", &table.columns),
        table
            .rows
            .iter()
            .map(|cells| row("td", cells))
            .collect::<String>()
    )
}
