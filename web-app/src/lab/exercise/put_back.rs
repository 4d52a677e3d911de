//! The puzzle of every code for deletions: say what a word has lost, and where.

use codes_core::Symbol;

use super::{Answer, Form, Puzzle, Verdict, arrange};
use crate::figures::lines;
use crate::scene::{Cell, Face, Grid, Label, Scene, Target, Viewport};

/// A word is cut into bands of so many places, which a phone has room for. Each is a figure.
const BAND: usize = 17;
/// The figures of the first bands.
const REPAIRED: u8 = 0;
const RECEIVED: u8 = 100;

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
        word.insert(self.place(*answer.picks.first()?)?, symbol as Symbol);
        Some(word)
    }

    /// The place in the repaired word that `at` is.
    fn place(&self, at: Target) -> Option<usize> {
        let col = usize::try_from(at.col)
            .ok()
            .filter(|&col| at.row == 0 && col < BAND)?;
        Some(usize::from(at.figure - REPAIRED) * BAND + col)
            .filter(|&place| place < self.stored.len())
    }

    fn bands(&self, first_id: u8, title: &str, word: Option<&[Symbol]>) -> Vec<Grid> {
        let evidence = word.map(&self.evidence).unwrap_or_default();
        let cell = |[row, at]: [usize; 2]| match (row, word) {
            (0, None) => Cell::new(Face::Pending),
            (0, Some(word)) if self.q == 2 => Cell::new(Face::Bit(word[at] == 1)),
            (0, Some(word)) => Cell::new(Face::Number(word[at])),
            _ => evidence.get(at).copied().unwrap_or_default(),
        };
        let length = word.map_or(self.stored.len(), <[Symbol]>::len);
        let band = |(id, start): (u8, usize)| {
            let title = if start == 0 { title } else { "Continued" };
            let places = start..length.min(start + BAND);
            let shifted = |[row, col]: [usize; 2]| cell([row, start + col]);
            let mut grid = lines::grid(id, title, [2, places.len()], &shifted);
            grid.row_labels = Label::all(self.labels);
            grid.col_labels = Label::all(places.map(|place| self.first + place));
            grid
        };
        (first_id..)
            .zip((0..length).step_by(BAND))
            .map(band)
            .collect()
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
        self.place(at).map(|_| at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let repaired = checked.and_then(|answer| self.repaired(answer));
        let places = self.bands(
            REPAIRED,
            "Repaired: pick the lost one’s place",
            repaired.as_deref(),
        );
        let received = self.bands(RECEIVED, "Received", Some(&self.received()));
        arrange(vec![received, places], viewport)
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
            picks: vec![Target::new(
                REPAIRED + (self.lost / BAND) as u8,
                0,
                self.lost % BAND,
            )],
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
