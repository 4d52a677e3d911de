//! The stored array beside its codewords.

use std::collections::{HashMap, HashSet};

use codes_core::lattice::{self, Point};

use super::InterleavingLab;
use super::run::{Array, Moment, Run};
use crate::figures::tree;
use crate::lab::Pointing;
use crate::scenario::Message;
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape, Target, Viewport};

const ARRAY: u8 = 0;
const WORDS: u8 = 1;

/// Up to this many words are all listed; of more, a page.
const MOST_WORDS: usize = 24;
const PAGE: usize = 12;
/// Beyond this, travelling cells are a blur.
const MOST_FLIGHTS: usize = 2500;

impl InterleavingLab {
    pub(super) fn draw(&self, run: &Run, step: usize, array: &Array, viewport: Viewport) -> Scene {
        let focus = run.report_at(step).map(|report| report.word);
        let cell = |cell: usize| {
            self.cell(array, cell)
                .focused_if(focus == Some(self.word_of(cell)))
        };
        let words = self.listed_words(run, step);

        let room = viewport.inner().trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0);
        let array_room = if viewport.is_narrow() {
            Rect {
                height: room.width,
                ..room
            }
        } else {
            Rect {
                width: room.width * 0.5,
                ..room
            }
        };
        let cells = (0..self.sent.len()).map(cell).collect();
        let mut stored = Grid::new(ARRAY, "The stored array", self.design().cols, cells)
            .fitted(array_room, 48.0);
        "codeword".clone_into(&mut stored.class_name);
        stored.overlays = self.overload_tree(run, array);

        let words_room = if viewport.is_narrow() {
            Rect::new(
                room.x,
                stored.frame.bottom() + 34.0,
                room.width,
                22.0 * words.len() as f32,
            )
        } else {
            room.trimmed(stored.frame.width + 22.0, 0.0, 0.0, 0.0)
        };
        let mut listed = self.word_rows(&words, words_room, stored.pitch()[1], cell);
        listed.row_notes = words
            .iter()
            .map(|&word| self.note(run, step, array, word))
            .collect();
        if let Some(row) = words.iter().position(|&word| Some(word) == focus) {
            listed.row_labels[row].paint = Paint::Accent;
        }

        let mut scene = Scene::new(viewport);
        scene.flights = self.flights(run, step, &words);
        if let (Moment::Located(_), Some(report)) = (run.moments[step], run.report_at(step)) {
            let row = words
                .iter()
                .position(|&word| word == report.word)
                .unwrap_or(0);
            let cells = self.code.layout().cells_of(report.word);
            let in_array: Vec<Point> = report
                .located()
                .iter()
                .map(|&at| self.point_of(cells[at] as usize))
                .collect();
            let in_row: Vec<Point> = report
                .located()
                .iter()
                .map(|&at| [row as i32, at as i32])
                .collect();
            stored
                .overlays
                .extend(tree::overlays(&[], &in_array, Paint::Accent));
            listed
                .overlays
                .extend(tree::overlays(&[], &in_row, Paint::Accent));
        }
        scene.add(stored);
        scene.add(listed);
        let colour = if self.shows_picture() {
            "One cell: one pixel"
        } else {
            "Colour and small number: which codeword"
        };
        scene.legend = vec![colour.to_owned(), "Striped: check symbol".to_owned()];
        scene.explain_marks();
        scene
    }

    fn shows_picture(&self) -> bool {
        matches!(self.message, Message::Picture(_)) && !self.shows_codewords
    }

    fn cell(&self, array: &Array, cell: usize) -> Cell {
        let is_check = self.code.is_check(cell);
        let face = match (array.value(cell), &self.message) {
            _ if self.shows_codewords => Face::Class,
            (None, _) => Face::Blank,
            (Some(byte), Message::Sample | Message::Text(_)) if !is_check => Face::of_text(byte),
            (Some(byte), Message::Picture(_)) if !is_check => Face::Pixel(byte),
            (Some(byte), _) => Face::Hex(byte),
        };
        Cell::new(face)
            .in_class(self.word_of(cell))
            .striped_if(is_check)
            .marked(array.mark(cell))
    }

    /// The words that get a row: all, or a page that has the one in focus or the worst damaged.
    fn listed_words(&self, run: &Run, step: usize) -> Vec<usize> {
        let count = self.code.layout().word_count();
        if count <= MOST_WORDS {
            return (0..count).collect();
        }
        let mut words = match run
            .report_at(step)
            .map(|report| run.flagged.binary_search(&report.word))
        {
            Some(Ok(at)) => run.flagged[at / PAGE * PAGE..].to_vec(),
            _ => run.loads.ranked(),
        };
        words.truncate(PAGE);
        let fillers: Vec<usize> = (0..count)
            .filter(|word| !words.contains(word))
            .take(PAGE - words.len())
            .collect();
        words.extend(fillers);
        words.sort_unstable();
        words
    }

    fn word_rows(
        &self,
        words: &[usize],
        room: Rect,
        array_pitch: f32,
        cell: impl Fn(usize) -> Cell,
    ) -> Grid {
        let layout = self.code.layout();
        let cols = words
            .iter()
            .map(|&word| layout.cells_of(word).len())
            .max()
            .unwrap_or(1);
        let row = |&word: &usize| {
            let cells = layout.cells_of(word).iter().map(|&at| cell(at as usize));
            cells.chain(std::iter::repeat(Cell::default())).take(cols)
        };
        let title = match layout.word_count() {
            count if count == words.len() => "The same cells, one codeword to a row".to_owned(),
            count => format!(
                "{} of the {} codewords, one to a row",
                words.len(),
                crate::lab::prose::grouped(count)
            ),
        };
        let digits = layout.word_count().ilog10() + 1;
        let room = room.trimmed(6.0 + 7.5 * digits as f32, 0.0, 58.0, 0.0);
        let height = (room.height / words.len() as f32)
            .floor()
            .min(array_pitch.max(28.0));
        let width = Grid::pitch_in(room, 1, cols).min((height * 1.2).floor());
        let mut grid = Grid::new(WORDS, title, cols, words.iter().flat_map(row).collect());
        grid.row_labels = Label::all(words);
        grid.placed([room.x, room.y], [width, height])
    }

    fn note(&self, run: &Run, step: usize, array: &Array, word: usize) -> Label {
        let load = run.loads.of(word);
        let is_checked = !matches!(run.moments[step], Moment::Received | Moment::Sorted);
        match load {
            0 if is_checked => Label::new("clean", Paint::Soft),
            0 => Label::new(run.loads.against_budget(0), Paint::Soft),
            _ if word >= array.words_done => {
                Label::new(run.loads.against_budget(load), Paint::Damage)
            }
            _ if run.has_failed(word) => Label::new("lost", Paint::Damage),
            _ if load > self.design().checks() => Label::new("wrong", Paint::Caution),
            _ => Label::new("fixed", Paint::Mend),
        }
    }

    fn flights(&self, run: &Run, step: usize, words: &[usize]) -> Vec<[Target; 2]> {
        let both_places = |row: usize, position: usize| {
            let cell = self.code.layout().cells_of(words[row])[position] as usize;
            [self.in_array(cell), Target::new(WORDS, row, position)]
        };
        match (run.moments[step], run.report_at(step)) {
            (Moment::Sorted, _) => {
                let row = |row: usize| {
                    (0..self.code.layout().cells_of(words[row]).len()).map(move |at| (row, at))
                };
                (0..words.len())
                    .flat_map(row)
                    .take(MOST_FLIGHTS)
                    .map(|(row, at)| both_places(row, at))
                    .collect()
            }
            (Moment::Repaired(_), Some(report)) => {
                let row = words
                    .iter()
                    .position(|&word| word == report.word)
                    .unwrap_or(0);
                let homewards = |&at: &usize| both_places(row, at);
                report
                    .located()
                    .iter()
                    .map(homewards)
                    .map(|[home, row]| [row, home])
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    /// Joins an overloaded word's damaged cells through the damage: after **Break it**, the witness.
    fn overload_tree(&self, run: &Run, array: &Array) -> Vec<Shape> {
        let Some(&word) = run.loads.overloaded().first() else {
            return Vec::new();
        };
        let members = self
            .code
            .layout()
            .cells_of(word)
            .iter()
            .map(|&cell| cell as usize);
        let was_hit = |&cell: &usize| run.damaged_cells.binary_search(&cell).is_ok();
        let points: Vec<Point> = members
            .filter(was_hit)
            .map(|cell| self.point_of(cell))
            .collect();
        // Once other words are repaired, the tree would only hide their cells.
        let damaged: HashSet<Point> = match array.words_done {
            0 => self.damaged_points(run).into_iter().collect(),
            _ => HashSet::new(),
        };
        tree::overlays(
            &paths_between(&points, &damaged, self.design().model),
            &points,
            Paint::Ink,
        )
    }

    fn in_array(&self, cell: usize) -> Target {
        Target::new(ARRAY, cell / self.design().cols, cell % self.design().cols)
    }

    pub(super) fn cell_at(&self, run: &Run, step: usize, at: Target) -> Option<usize> {
        if at.figure == ARRAY {
            return self.cells.index(&[at.row, at.col]);
        }
        let word = *self.listed_words(run, step).get(at.row as usize)?;
        self.code
            .layout()
            .cells_of(word)
            .get(at.col as usize)
            .map(|&cell| cell as usize)
    }

    pub(super) fn explain_cell(&self, run: &Run, step: usize, cell: usize) -> Option<Pointing> {
        let (word, position) = self.code.layout().place_of(cell)?;
        let (array, [row, col]) = (run.array_at(self, step), self.point_of(cell));
        let role = if self.code.is_check(cell) {
            "check"
        } else {
            "data"
        };
        let stored = self.sent[cell];
        let state = match (array.mark(cell), array.value(cell)) {
            (Mark::None, _) => format!("It holds {stored:02x}."),
            (Mark::Repaired, _) => format!("Repaired to {stored:02x}."),
            (_, None) => format!("Erased; it held {stored:02x}."),
            (_, Some(now)) => format!("It reads {now:02x}, but {stored:02x} was stored."),
        };

        let members = self.code.layout().cells_of(word).iter();
        let mut related: Vec<Target> = members
            .map(|&member| self.in_array(member as usize))
            .collect();
        if let Some(row) = self
            .listed_words(run, step)
            .iter()
            .position(|&listed| listed == word)
        {
            related.push(Target::new(WORDS, row, position));
        }
        Some(Pointing {
            text: format!(
                "Row {row}, column {col}: {role} symbol at position {position} of codeword {word}. {state}"
            ),
            related: related
                .into_iter()
                .map(|target| (target, Paint::Ink))
                .collect(),
        })
    }
}

/// Chains through `cells` from each of `points` towards the first that it is connected with.
fn paths_between(
    points: &[Point],
    cells: &HashSet<Point>,
    model: lattice::Model,
) -> Vec<Vec<Point>> {
    let mut came_from: HashMap<Point, Option<Point>> = HashMap::new();
    for &root in points {
        let mut queue = std::collections::VecDeque::from([(root, None)]);
        while let Some((cell, previous)) = queue.pop_front() {
            if cells.contains(&cell) && !came_from.contains_key(&cell) {
                came_from.insert(cell, previous);
                queue.extend(model.neighbours(cell).map(|next| (next, Some(cell))));
            }
        }
    }
    let path = |&point| std::iter::successors(Some(point), |cell| *came_from.get(cell)?).collect();
    points.iter().map(path).collect()
}
