//! Every step on one printable page.

use std::fmt::Write;

use super::{markup, svg};
use crate::engine::Frame;

/// A longer run gives this many steps, evenly spread, and says so.
const MOST_STEPS: usize = 100;
pub const IMAGE_SIDE: usize = 400;
const STYLE: &str = include_str!("../../../static/styles/handout.css");

/// The steps to print, of so many.
pub fn chosen_steps(steps: usize) -> Vec<usize> {
    let count = steps.min(MOST_STEPS);
    (0..count)
        .map(|index| (index as u64 * (steps as u64 - 1) / (count as u64 - 1).max(1)) as usize)
        .collect()
}

/// A page to print, up to and including its `title`, which is prose.
pub fn page_start(title: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>{}</title><style>{STYLE}</style>\n<h1>{}</h1>",
        markup::escape(&title.replace('$', "")),
        markup::prose(title),
    )
}

pub struct Handout(String);

impl Handout {
    pub fn new(frame: &Frame) -> Self {
        let overview = &frame.overview;
        let facts = overview
            .facts
            .iter()
            .map(|(label, value)| markup::prose(&format!("**{label}** {value}")));
        let part = if overview.steps > MOST_STEPS {
            format!("<p>{MOST_STEPS} of the {} steps.</p>", overview.steps)
        } else {
            String::new()
        };
        Self(format!(
            "{}<p>{}</p><p class=\"facts\">{}</p>{part}\n",
            page_start(&overview.title),
            markup::prose(&overview.subtitle),
            facts.collect::<Vec<_>>().join(" · "),
        ))
    }

    pub fn add(&mut self, frame: &Frame) {
        let narration = &frame.view.narration;
        let _ = writeln!(
            self.0,
            "<section><h2>Step {}</h2>{}<p>{}</p><p>{} <small>{}</small></p><p class=\"facts\">{}</p><pre dir=\"auto\">{}</pre></section>",
            frame.scenario.step + 1,
            svg::write(frame, IMAGE_SIDE),
            markup::prose(&narration.sentence),
            markup::math(&narration.formula),
            markup::escape(&narration.source),
            markup::prose(&narration.key),
            markup::escape(
                &frame
                    .view
                    .reading
                    .text()
                    .chars()
                    .take(400)
                    .collect::<String>()
            ),
        );
    }

    pub fn finish(self) -> String {
        self.0 + "</html>\n"
    }
}
