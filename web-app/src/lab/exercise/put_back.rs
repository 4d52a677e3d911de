//! The puzzle of every code for deletions: say what a word has lost, and where.

use codes_core::Symbol;

use super::{Answer, Form, Puzzle, Verdict, arrange};
use crate::figures::lines;
use crate::scene::{Cell, Face, Grid, Label, Scene, Target, Viewport};

const RECEIVED: u8 = 0;
const REPAIRED: u8 = 1;

/// What is made of a word, whether as received or as repaired.
type OfWord<T> = Box<dyn Fn(&[Symbol]) -> T>;

pub struct PutBack {
    pub caption: String,
    pub stored: Vec<Symbol>,
    /// The place of the symbol that is lost, from 0.
    pub lost: usize,
    /// The size of the alphabet.
    pub q: usize,
    /// The number that the first place bears.
    pub first: usize,
    /// For a word, and for its evidence.
    pub labels: [&'static str; 2],
    /// The row beneath a word.
    pub evidence: OfWord<Vec<Cell>>,
    pub judge: OfWord<Verdict>,
}

impl PutBack {
    fn received(&self) -> Vec<Symbol> {
        let mut word = self.stored.clone();
        word.remove(self.lost);
        word
    }

    /// The word as `answer` would have it, if it names a place and a symbol.
    fn repaired(&self, answer: &Answer) -> Option<Vec<Symbol>> {
        let symbol = answer.number().filter(|&symbol| symbol < self.q)?;
        let mut word = self.received();
        word.insert(answer.picks.first()?.col as usize, symbol as Symbol);
        Some(word)
    }

    fn grid(&self, id: u8, title: &str, word: Option<&[Symbol]>) -> Grid {
        let evidence = word.map(&self.evidence).unwrap_or_default();
        let cell = |[row, at]: [usize; 2]| match (row, word) {
            (0, None) => Cell::new(Face::Pending),
            (0, Some(word)) if self.q == 2 => Cell::new(Face::Bit(word[at] == 1)),
            (0, Some(word)) => Cell::new(Face::Number(word[at])),
            _ => evidence.get(at).copied().unwrap_or_default(),
        };
        let length = word.map_or(self.stored.len(), <[Symbol]>::len);
        let mut grid = lines::grid(id, title, [2, length], &cell);
        grid.row_labels = Label::all(self.labels);
        grid.col_labels = Label::all(self.first..self.first + length);
        grid
    }
}

impl Puzzle for PutBack {
    fn form(&self) -> Form {
        Form {
            caption: self.caption.clone(),
            most_picks: 1,
            typed: Some(if self.q == 2 {
                "Lost bit"
            } else {
                "Lost symbol"
            }),
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        let is_place = at.row == 0 && (0..self.stored.len() as i32).contains(&at.col);
        (at.figure == REPAIRED && is_place).then_some(at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let repaired = checked.and_then(|answer| self.repaired(answer));
        let places = self.grid(
            REPAIRED,
            "Repaired: pick the lost one’s place",
            repaired.as_deref(),
        );
        let received = self.grid(RECEIVED, "Received", Some(&self.received()));
        arrange(vec![vec![received], vec![places]], viewport)
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        match self.repaired(answer) {
            Some(word) => (self.judge)(&word),
            None => Verdict::wrong(format!(
                "Pick one of the empty places, and type a value from 0 to {}.",
                self.q - 1
            )),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: vec![Target::new(REPAIRED, 0, self.lost)],
            text: self.stored[self.lost].to_string(),
        }
    }
}

/// The terms of a checksum: under each place that counts, its number from 1.
pub fn checksum_terms(counts: impl IntoIterator<Item = bool>) -> Vec<Cell> {
    let term = |(place, counts): (u16, bool)| {
        let term = counts.then(|| Cell::new(Face::Number(place)).in_class(0));
        term.unwrap_or_default()
    };
    (1..).zip(counts).map(term).collect()
}
