//! What a lesson can know of the running lab, by name: for `{{name}}` in its text, and for its goals.

use std::cmp::Ordering;

use codes_core::{Error, Result};

use super::script::{Block, Paragraph, Span};
use crate::engine::Frame;
use crate::lab::{Control, Outcome, Standing};
use crate::scenario::Message;

/// Stands for a value that the lab does not have just now.
pub const UNKNOWN: &str = "⍰";

pub struct Values(Vec<(String, String)>);

impl Values {
    /// `own` are the lab's, which come before any other of the same name.
    pub fn of(frame: &Frame, own: Vec<(&str, String)>) -> Self {
        let (overview, scenario) = (&frame.overview, &frame.scenario);
        let guarantee = overview.guarantee.as_ref();
        let is_own = scenario.message != Message::Sample;
        let general = [
            (
                "outcome",
                overview.outcome.map_or("none", Outcome::id).to_owned(),
            ),
            (
                "standing",
                guarantee
                    .map_or("none", |it| standing_id(it.standing))
                    .to_owned(),
            ),
            ("step", scenario.step.to_string()),
            (
                "steps left",
                (overview.steps - 1 - scenario.step).to_string(),
            ),
            ("stage", frame.view.narration.stage.to_string()),
            ("damage", scenario.damage.len().to_string()),
            ("message", if is_own { "own" } else { "sample" }.to_owned()),
        ];
        let named = own
            .into_iter()
            .chain(general)
            .map(|(name, value)| (name.to_owned(), value));
        let mut values: Vec<_> = named.collect();
        let tabs = overview.tabs.clone().map(Control::Choice);
        let controls = overview.controls.iter().chain(&tabs);
        values.extend(controls.map(|control| (control.name().to_owned(), control.value())));
        values.extend(overview.facts.iter().cloned());
        for meter in guarantee.iter().flat_map(|guarantee| &guarantee.meters) {
            values.push((format!("{} used", meter.label), meter.used.to_string()));
            values.push((
                format!("{} allowed", meter.label),
                meter.allowed.to_string(),
            ));
        }
        for kind in ('a'..='z').chain('A'..='Z') {
            let entries = scenario.damage.iter().filter(|entry| entry.kind == kind);
            values.push((format!("damage {kind}"), entries.count().to_string()));
        }
        Self(values)
    }

    fn get(&self, name: &str) -> &str {
        let found = self.0.iter().find(|(known, _)| known == name);
        found.map_or(UNKNOWN, |(_, value)| value)
    }

    /// Whether all `conditions` hold, each like `t >= 4` or `outcome = gave-up | miscorrected`.
    pub fn meet(&self, conditions: &[String]) -> Result<bool> {
        conditions
            .iter()
            .try_fold(true, |all, condition| Ok(self.holds(condition)? && all))
    }

    fn holds(&self, condition: &str) -> Result<bool> {
        type Test = fn(Ordering) -> bool;
        const SIGNS: [(&str, Test); 6] = [
            (" = ", Ordering::is_eq),
            (" != ", Ordering::is_ne),
            (" <= ", Ordering::is_le),
            (" >= ", Ordering::is_ge),
            (" < ", Ordering::is_lt),
            (" > ", Ordering::is_gt),
        ];
        let split = |&(sign, test)| Some((condition.split_once(sign)?, test));
        let ((name, wanted), test) = SIGNS.iter().find_map(split).ok_or_else(|| {
            Error::unreadable("a lesson’s goal", condition, "a name, a sign and a value")
        })?;
        let value = self.get(name);
        let compare = |wanted: &str| match (leading_number(value), leading_number(wanted)) {
            (Some(value), Some(wanted)) => value.total_cmp(&wanted),
            _ => value.cmp(wanted),
        };
        Ok(value != UNKNOWN && self.fill(wanted).split(" | ").map(compare).any(test))
    }

    fn fill(&self, mut text: &str) -> String {
        let mut filled = String::new();
        while let Some((before, rest)) = text.split_once("{{") {
            // In `x^{{{n}}}` the outer braces are the formula's.
            let name_onwards = rest.trim_start_matches('{');
            let Some((name, after)) = name_onwards.split_once("}}") else {
                break;
            };
            filled.extend([
                before,
                &rest[..rest.len() - name_onwards.len()],
                self.get(name),
            ]);
            text = after;
        }
        filled + text
    }

    pub fn fill_paragraph(&self, paragraph: &Paragraph) -> Paragraph {
        let fill = |span: &Span| Span {
            prose: self.fill(&span.prose),
            term: span.term.clone(),
        };
        paragraph.iter().map(fill).collect()
    }

    pub fn fill_blocks(&self, blocks: &[Block]) -> Vec<Block> {
        let fill = |block: &Block| match block {
            Block::Paragraph(paragraph) => Block::Paragraph(self.fill_paragraph(paragraph)),
            Block::Formula(formula) => Block::Formula(self.fill(formula)),
            Block::List(items) => {
                Block::List(items.iter().map(|item| self.fill_paragraph(item)).collect())
            }
        };
        blocks.iter().map(fill).collect()
    }
}

/// The number that a fact starts with, as in `1,024 bits` or `73.3%`.
fn leading_number(text: &str) -> Option<f64> {
    let word = text.split(' ').next()?.trim_end_matches([',', '%']);
    word.replace(',', "").parse().ok()
}

fn standing_id(standing: Standing) -> &'static str {
    match standing {
        Standing::Within => "within",
        Standing::Unpromised => "unpromised",
        Standing::Beyond => "beyond",
        Standing::GoalMet => "goal-met",
        Standing::Improvable => "improvable",
        Standing::GoalMissed => "goal-missed",
    }
}
