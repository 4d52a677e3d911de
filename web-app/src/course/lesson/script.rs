//! A lesson as data. The build script writes these from `static/lessons/`, and the engine reads them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: String,
    pub pages: Vec<Page>,
    pub sources: Vec<Paragraph>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub title: String,
    /// The query of the link that the page opens.
    pub open: String,
    /// The controls, facts and panels that stay in sight.
    pub shown: Vec<String>,
    pub setting: Vec<Block>,
    pub ask: Paragraph,
    /// Empty unless the page asks for a prediction.
    pub guesses: Vec<Guess>,
    /// What holds once the learner has done as asked, or what proves the right guess.
    pub goal: Vec<String>,
    /// One way to get there.
    pub moves: Vec<String>,
    /// Kept back until the learner has acted.
    pub telling: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    pub text: Paragraph,
    pub is_right: bool,
    pub reply: Paragraph,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Paragraph(Paragraph),
    Formula(String),
    List(Vec<Paragraph>),
}

pub type Paragraph = Vec<Span>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub prose: String,
    /// The entry of the glossary that it links to.
    pub term: Option<Term>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub id: String,
    pub name: String,
    pub definition: String,
}
