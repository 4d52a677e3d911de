//! A lab's guided lesson: pages that set a scenario, ask for a prediction or a deed, and then tell.

mod moves;
pub mod script;
mod values;

pub use moves::Move;
#[cfg(test)]
pub use values::UNKNOWN;
pub use values::Values;

use std::rc::Rc;

use codes_core::{Parameters, Result};
use serde::{Deserialize, Serialize};

use super::{Study, in_mode, is_bare, narrowed, with_mode, without_mode};
use crate::engine::{Engine, Frame, Mode, Order};
use crate::scenario::{Scenario, link};
use script::{Block, Lesson, Page, Paragraph};

/// A lesson as the build script left it.
#[derive(Clone, Copy)]
pub struct Compiled {
    /// What the lab is about, in a sentence of prose.
    pub summary: &'static str,
    pub pages: usize,
    bytes: &'static [u8],
}

include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

impl Compiled {
    /// The lesson in `static/lessons/LAB.md`. Without one, the lab does not compile.
    pub const fn of(lab: &str) -> Self {
        look_up(lab)
    }

    pub fn read(self) -> Lesson {
        postcard::from_bytes(self.bytes).expect("the build script wrote it")
    }
}

/// One page, with the running code's numbers filled in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Panel {
    /// The title of every page.
    pub contents: Vec<String>,
    /// From 1.
    pub page: usize,
    pub setting: Vec<Block>,
    pub ask: Paragraph,
    pub guesses: Vec<Paragraph>,
    pub guessed: Option<Guessed>,
    /// `None` until the learner has done as asked.
    pub telling: Option<Vec<Block>>,
    pub moves: Vec<Move>,
    /// Only on the last page.
    pub sources: Vec<Paragraph>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guessed {
    pub index: usize,
    pub is_right: bool,
    pub reply: Paragraph,
}

impl Panel {
    /// Whether the lab must hold still, so as not to give the prediction away.
    pub fn awaits_guess(&self) -> bool {
        !self.guesses.is_empty() && self.guessed.is_none()
    }
}

/// The scenario that opens a page, counted from 1.
pub fn at_page(lab: &str, page: usize) -> Scenario {
    in_mode(lab, Mode::Lesson, &Parameters::new().with("page", page))
}

pub fn show(engine: &mut Engine, lesson: Compiled, order: &Order) -> Result<Frame> {
    let (summary, lesson, asked) = (lesson.summary, lesson.read(), &order.scenario);
    let number = asked
        .parameters
        .integer("page", 1, 1..=lesson.pages.len())?;
    let page = &lesson.pages[number - 1];
    let guess = asked
        .parameters
        .integer("guess", 0, 0..=page.guesses.len())?
        .checked_sub(1);
    let starts = asked.parameters.get("page").is_none() || order.opens && is_bare(asked);
    let mut frame = engine.explore(&Order {
        scenario: if starts {
            link::read(&asked.lab, &page.open)?
        } else {
            without_mode(asked)
        },
        ..order.clone()
    })?;

    let values = Values::of(&frame, engine.values());
    let mut panel = fill(page, &values, guess)?;
    if page.guesses.is_empty() && frame.progress.is_none() && values.meet(&page.goal)?
        || guess.is_some()
    {
        panel.telling = Some(values.fill_blocks(&page.telling));
    }
    panel.page = number;
    panel.contents = lesson.pages.iter().map(|page| page.title.clone()).collect();

    let mut overview = narrowed(&frame.overview, &|name| {
        page.shown.iter().any(|shown| shown == name)
    });
    if panel.awaits_guess() {
        (overview.guarantee, overview.outcome) = (None, None);
    }
    if number == lesson.pages.len() {
        panel.sources = lesson.sources;
    }
    overview.title = lesson.title;
    summary.clone_into(&mut overview.subtitle);
    frame.overview = Rc::new(overview);
    frame.scenario = with_mode(
        &frame.scenario,
        Mode::Lesson,
        &asked.parameters.clone().with("page", number),
    );
    frame.study = Some(Study::Lesson(panel));
    Ok(frame)
}

fn fill(page: &Page, values: &Values, guess: Option<usize>) -> Result<Panel> {
    let guessed = |index: usize| Guessed {
        index,
        is_right: page.guesses[index].is_right,
        reply: values.fill_paragraph(&page.guesses[index].reply),
    };
    let moves = (0..)
        .zip(&page.moves)
        .map(|(index, text)| Move::read(text, index));
    Ok(Panel {
        contents: Vec::new(),
        page: 0,
        setting: values.fill_blocks(&page.setting),
        ask: values.fill_paragraph(&page.ask),
        guesses: page
            .guesses
            .iter()
            .map(|guess| values.fill_paragraph(&guess.text))
            .collect(),
        guessed: guess.map(guessed),
        telling: None,
        moves: moves.collect::<Result<_>>()?,
        sources: Vec::new(),
    })
}
