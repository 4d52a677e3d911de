//! Undo and redo, as two stacks of scenarios.

use std::collections::VecDeque;

use crate::scenario::Scenario;

const MOST_UNDOS: usize = 200;

#[derive(Default)]
pub struct History {
    past: VecDeque<Scenario>,
    future: Vec<Scenario>,
    /// What the latest change was part of, such as one drag or one bout of typing.
    group: Option<String>,
}

impl History {
    /// Remembers the scenario `before` a change, unless the change continues the latest `group`.
    pub fn record(&mut self, before: Scenario, group: Option<String>) {
        self.future.clear();
        if group.is_none() || group != self.group {
            self.past.push_back(before);
        }
        if self.past.len() > MOST_UNDOS {
            self.past.pop_front();
        }
        self.group = group;
    }

    pub fn previous(&self) -> Option<&Scenario> {
        self.past.back()
    }

    pub fn next(&self) -> Option<&Scenario> {
        self.future.last()
    }

    /// Notes that the page has gone from `left` to [`Self::previous`].
    pub fn went_back(&mut self, left: Scenario) {
        self.past.pop_back();
        self.future.push(left);
        self.group = None;
    }

    /// Notes that the page has gone from `left` to [`Self::next`].
    pub fn went_forward(&mut self, left: Scenario) {
        self.future.pop();
        self.past.push_back(left);
    }
}
