//! The stored array, and beside it S, ΔS and the checks that each stage spends.

use codes_core::Symbol;
use codes_core::crisscross::Line;
use codes_core::product::{Construction, Failure, Profile, Step};

use super::narration::marked_by;
use super::{ProductLab, Run, mirrored};
use crate::figures::lines;
use crate::lab::Pointing;
use crate::scenario::Message;
use crate::scene::{
    Align, Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape, Target, Viewport,
};

const ARRAY: u8 = 0;
const SYNDROMES: u8 = 1;
const DIFFERENCES: u8 = 2;
const BUDGET: u8 = 3;

pub const CHECK_LEGEND: [&str; 2] = [
    "Striped rows: checks that rebuild",
    "Above them: checks that find",
];

/// A cell coloured by what it is for.
pub fn role_cell(profile: &Profile, cell: usize, face: Face) -> Cell {
    let from_bottom = profile.n_v - cell / profile.n_h;
    match from_bottom {
        _ if from_bottom <= profile.r_v => Cell::new(face).in_class(0).striped_if(true),
        _ if from_bottom <= profile.checks_in(cell % profile.n_h) => {
            Cell::new(face).in_class(2).striped_if(true)
        }
        _ => Cell::new(face),
    }
}

/// For each row, what the decoder has concluded about it so far.
fn findings(steps: &[Step], rows: usize) -> Vec<Option<Label>> {
    let mut notes = vec![None; rows];
    for step in steps {
        let (marked, label) = match step {
            Step::Syndromes { marked, .. } => (marked, Label::new("erased", Paint::Accent)),
            Step::Stage { column, found, .. } => {
                (found, Label::new(format!("stage {column}"), Paint::Accent))
            }
            Step::Specks { repaired, .. } => (repaired, Label::new("speck", Paint::Mend)),
            Step::Columns { found, .. } => (found, Label::new("ghost", Paint::Caution)),
            Step::Accepted | Step::GaveUp(_) => continue,
        };
        for &row in marked {
            notes[row] = Some(label.clone());
        }
    }
    notes
}

impl ProductLab {
    pub(super) fn draw(
        &self,
        run: &Run,
        step: usize,
        array: &[Option<Symbol>],
        viewport: Viewport,
    ) -> Scene {
        let (Profile { n_v, n_h, r_h, .. }, taken) = (*self.profile(), &run.steps[..step]);
        let room =
            viewport
                .inner()
                .trimmed(18.0, Grid::TITLE_HEIGHT + Grid::LABEL_HEIGHT, 0.0, 0.0);
        let side_width =
            |pitch: f32, share: f32| pitch.max(20.0).min(room.width * share / r_h as f32);
        let array_room = Rect {
            width: room.width * if viewport.is_narrow() { 1.0 } else { 0.52 },
            ..room
        };

        let cells = (0..n_v * n_h)
            .map(|shown| self.cell(run, array, mirrored(shown, n_h)))
            .collect();
        let mut stored = Grid::new(ARRAY, "The stored array", n_h, cells).fitted(array_room, 36.0);
        (stored.row_labels, stored.col_labels) = (Label::all(0..n_v), Label::all((0..n_h).rev()));
        let (frame, pitch) = (stored.frame, stored.pitch()[1]);
        let (corner, width) = if viewport.is_narrow() {
            ([room.x, frame.bottom() + 44.0], side_width(pitch, 0.35))
        } else {
            ([frame.right() + 18.0, frame.y], side_width(pitch, 0.12))
        };
        let [syndromes, differences] = self.syndrome_grids(taken);
        let syndromes = syndromes.placed(corner, [width, pitch]);
        let mut differences = differences.placed(
            [
                syndromes.frame.right().max(corner[0] + 20.0) + 14.0,
                corner[1],
            ],
            [width, pitch],
        );

        let notes = findings(taken, n_v);
        let marked: Vec<bool> = notes
            .iter()
            .map(|note| {
                note.as_ref()
                    .is_some_and(|note| note.paint == Paint::Accent)
            })
            .collect();
        let mut grids = [stored, syndromes];
        for grid in grids.iter_mut().chain([&mut differences]) {
            // Round thin rows, an outline would hide the damage itself.
            if pitch >= 6.0 || grid.id == SYNDROMES {
                grid.overlays = bands(&marked, grid.cols);
            }
        }
        let failed = |grid: &mut Grid, column| {
            let shape = [grid.rows, grid.cols];
            grid.overlays.push(lines::outline(
                Line::column(column),
                1.0,
                shape,
                Paint::Damage,
            ));
        };
        match taken.last() {
            Some(&Step::GaveUp(Failure::Stage { column })) => failed(&mut grids[1], column),
            Some(&Step::GaveUp(Failure::Column { column })) => {
                failed(&mut grids[0], mirrored(column, n_h));
            }
            _ => {}
        }
        differences.row_notes = notes
            .into_iter()
            .map(|note| note.unwrap_or(Label::new("", Paint::Soft)))
            .collect();

        let mut scene = Scene::new(viewport);
        let rest = if viewport.is_narrow() {
            Rect::new(room.x, differences.frame.bottom() + 44.0, room.width, 190.0)
        } else {
            room.trimmed(differences.frame.right() + 84.0 - room.x, 0.0, 0.0, 0.0)
        };
        for grid in grids.into_iter().chain([differences]) {
            scene.add(grid);
        }
        if self.profile().construction != Construction::Conventional {
            self.add_budget(&mut scene, taken, rest);
        }
        scene.legend = CHECK_LEGEND
            .iter()
            .chain(&["Outlined: marked", "ΔS: the damage’s part of S"])
            .map(|&key| key.to_owned())
            .collect();
        scene.explain_marks();
        scene
    }

    fn face(&self, symbol: Symbol) -> Face {
        match self.profile().m {
            ..=4 => Face::Letter(b"0123456789abcdef"[usize::from(symbol)]),
            _ => Face::Hex(symbol as u8),
        }
    }

    fn cell(&self, run: &Run, array: &[Option<Symbol>], index: usize) -> Cell {
        let mut cell =
            role_cell(self.profile(), index, Face::Blank).marked(self.mark(run, array, index));
        let is_data_byte = !cell.is_check && self.profile().m == 8;
        cell.face = match (array[index], &self.message) {
            (None, _) => Face::Blank,
            (Some(byte), Message::Sample | Message::Text(_)) if is_data_byte => {
                Face::of_text(byte as u8)
            }
            (Some(byte), Message::Picture(_)) if is_data_byte => Face::Pixel(byte as u8),
            (Some(symbol), _) => self.face(symbol),
        };
        cell
    }

    fn syndrome_grids(&self, taken: &[Step]) -> [Grid; 2] {
        let Profile { n_v, r_h, .. } = *self.profile();
        let mut cells = [(); 2].map(|()| vec![Cell::new(Face::Pending); n_v * r_h]);
        for (index, step) in taken.iter().enumerate() {
            match step {
                Step::Syndromes { values, .. } => {
                    cells[0] = values
                        .iter()
                        .map(|&value| Cell::new(self.face(value)))
                        .collect();
                }
                Step::Stage {
                    column,
                    differences,
                    ..
                } => {
                    for (row, &difference) in differences.iter().enumerate() {
                        let (at, is_present) = (row * r_h + column, index + 1 == taken.len());
                        let mark = if difference == 0 {
                            Mark::None
                        } else {
                            Mark::Damaged
                        };
                        cells[0][at] = cells[0][at].focused_if(is_present);
                        cells[1][at] = Cell::new(self.face(difference)).marked(mark);
                    }
                }
                _ => {}
            }
        }
        let [syndromes, differences] = cells;
        [
            (SYNDROMES, "S", syndromes),
            (DIFFERENCES, "ΔS", differences),
        ]
        .map(|(id, title, cells)| Grid {
            col_labels: Label::all(0..r_h),
            ..Grid::new(id, title, r_h, cells)
        })
    }

    /// A column of slots for each stage's checks, filled from the bottom: this is the staircase.
    fn add_budget(&self, scene: &mut Scene, taken: &[Step], room: Rect) {
        let profile = self.profile();
        let (rows, cols) = (profile.checks_in(0), profile.r_h);
        let mut spent = vec![(0, 0); cols];
        for (index, step) in taken.iter().enumerate() {
            if let Step::Stage { column, found, .. } = step {
                spent[*column] = (marked_by(&taken[..index]), 2 * found.len());
            }
        }
        let cell = |index: usize| {
            let (height, (known, new)) = (rows - index / cols, spent[index % cols]);
            match height {
                _ if height > profile.checks_in(index % cols) => Cell::default(),
                _ if height <= known => Cell::new(Face::Letter(b'k')).in_class(3),
                _ if height <= known + new => Cell::new(Face::Letter(b'n')).in_class(1),
                _ => Cell::new(Face::Pending),
            }
        };
        let mut grid = Grid::new(
            BUDGET,
            "Checks spent",
            cols,
            (0..rows * cols).map(cell).collect(),
        );
        grid.col_labels = Label::all(0..cols);
        let grid = grid.fitted(room.trimmed(0.0, 0.0, 0.0, 40.0), 26.0);
        for (key, below) in [("n: on a new row", 14.0), ("k: on a known row", 30.0)] {
            scene.shapes.push(Shape::text(
                [grid.frame.x + 1.0, grid.frame.bottom() + below],
                key,
                11.5,
                Align::Left,
            ));
        }
        scene.height = scene.height.max(grid.frame.bottom() + 40.0);
        scene.add(grid);
    }

    pub(super) fn explain(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let profile = self.profile();
        let (row, col) = (usize::try_from(at.row).ok()?, usize::try_from(at.col).ok()?);
        let text = match at.figure {
            ARRAY => {
                let cell = mirrored(self.cells.index(&[at.row, at.col])?, profile.n_h);
                let role = match role_cell(profile, cell, Face::Blank).class() {
                    None => "data",
                    Some(0) => "a check that rebuilds rows",
                    Some(_) => "a check that makes a column of S a codeword",
                };
                let now = run.array_at(step, profile.n_h)[cell]
                    .map_or("nothing".to_owned(), |symbol| format!("{symbol:x}"));
                format!(
                    "Row {row}, column {}: {role}. It reads {now}; {:x} was stored.",
                    cell % profile.n_h,
                    self.sent[cell]
                )
            }
            SYNDROMES => {
                format!("Syndrome {col} of row {row}: computed from the whole row, never stored.")
            }
            DIFFERENCES => format!("What the damage added to syndrome {col} of row {row}."),
            _ => format!("Column {col} of S has {} checks.", profile.checks_in(col)),
        };
        let source = (0..profile.n_h).map(|col| Target::new(ARRAY, row, col));
        let related = source
            .filter(|_| matches!(at.figure, SYNDROMES | DIFFERENCES))
            .chain([at]);
        Some(Pointing {
            text,
            related: related.map(|target| (target, Paint::Ink)).collect(),
        })
    }
}

/// An outline round each run of marked rows.
fn bands(is_marked: &[bool], cols: usize) -> Vec<Shape> {
    let mut top = 0;
    let band = |run: &[bool]| {
        let rect = Rect::new(0.0, top as f32, cols as f32, run.len() as f32);
        top += run.len();
        run[0].then(|| Shape::rect(rect, 4.0).stroked(Paint::Accent, 2.0))
    };
    is_marked.chunk_by(|a, b| a == b).filter_map(band).collect()
}
