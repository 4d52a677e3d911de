//! The pages and problems that a learner has done, as the browser keeps them.

use super::Study;
use crate::json::{self, Object, Value};

const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Transcript {
    /// `LAB/lesson/PAGE` and `LAB/exercise/EXERCISE/PROBLEM`.
    done: Vec<String>,
}

impl Transcript {
    /// `None` if the text is of another version, or spoilt; it must then be left as it is.
    pub fn read(text: &str) -> Option<Self> {
        let mut object = Object::read(text).ok()?;
        let v = json::text_of(object.take("v")?).parse().ok()?;
        let (VERSION, Value::Array(done)) = (v, object.take("done")?) else {
            return None;
        };
        let done = done.into_iter().map(json::text_of).collect();
        Some(Self { done })
    }

    pub fn write(&self) -> String {
        let done: Vec<_> = self.done.iter().map(|entry| json::quoted(entry)).collect();
        format!(r#"{{"v":{VERSION},"done":[{}]}}"#, done.join(","))
    }

    /// Takes in what another tab has done.
    pub fn merge(&mut self, other: Self) {
        for entry in other.done {
            self.add(entry);
        }
    }

    /// Notes the page or problem if it is done, and says whether that is news.
    pub fn note(&mut self, lab: &str, study: &Study) -> bool {
        match study {
            Study::Lesson(panel) if panel.telling.is_some() => {
                self.add(page_entry(lab, panel.page))
            }
            Study::Exercise(panel) if panel.is_solved() => self.add(format!(
                "{lab}/exercise/{}/{}",
                panel.exercise.chosen, panel.problem
            )),
            _ => false,
        }
    }

    pub fn has_page(&self, lab: &str, page: usize) -> bool {
        self.done.contains(&page_entry(lab, page))
    }

    /// Where to take up a lesson of so many `pages`: the first that is not done.
    pub fn next_page(&self, lab: &str, pages: usize) -> Option<usize> {
        (1..=pages).find(|&page| !self.has_page(lab, page))
    }

    pub fn pages_done(&self, lab: &str) -> usize {
        self.count(&format!("{lab}/lesson/"))
    }

    /// In one exercise, or else in all of the lab's.
    pub fn problems_solved(&self, lab: &str, exercise: Option<&str>) -> usize {
        let exercise = exercise.map(|id| format!("{id}/")).unwrap_or_default();
        self.count(&format!("{lab}/exercise/{exercise}"))
    }

    fn count(&self, start: &str) -> usize {
        self.done
            .iter()
            .filter(|entry| entry.starts_with(start))
            .count()
    }

    fn add(&mut self, entry: String) -> bool {
        let is_new = !self.done.contains(&entry);
        if is_new {
            self.done.push(entry);
        }
        is_new
    }
}

fn page_entry(lab: &str, page: usize) -> String {
    format!("{lab}/lesson/{page}")
}
