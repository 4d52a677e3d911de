//! The word with its checks: as the lines of a square, or as one row for each of Hamming's checks.

use codes_core::parity::{ParityCode, Step};

use super::venn;
use crate::figures::lines;
use crate::lab::Pointing;
use crate::lab::prose::list;
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape, Target, Viewport};

pub const WORD: u8 = 0;
const CHECKS: u8 = 1;
pub const CIRCLES: u8 = 2;
/// The square's verdicts on its rows and on its columns.
const ROW_VERDICTS: u8 = 3;
const COLUMN_VERDICTS: u8 = 4;

/// The decoder's knowledge at one step.
pub struct Board {
    pub code: ParityCode,
    pub word: Vec<Option<bool>>,
    pub marks: Vec<Mark>,
    /// `None` for a check that is still to be tried.
    pub is_odd: Vec<Option<bool>>,
    pub present_check: Option<usize>,
    pub located: Option<usize>,
}

/// The bit that a target stands for.
pub fn bit_at(code: ParityCode, at: Target) -> Option<usize> {
    let [rows, cols] = code.shape();
    let row = match at.figure {
        WORD => usize::try_from(at.row).ok()?,
        CHECKS | CIRCLES => 0,
        _ => return None,
    };
    let col = usize::try_from(at.col).ok()?;
    (row < rows && col < cols).then_some(row * cols + col)
}

pub fn target_of(code: ParityCode, bit: usize) -> Target {
    let cols = code.shape()[1];
    Target::new(WORD, bit / cols, bit % cols)
}

/// Such as `row 2` or `check 4`. Hamming's checks are named after their check bits.
pub fn check_name(code: ParityCode, check: usize) -> String {
    match code {
        ParityCode::Hamming { r, .. } if check == r => "the whole word".to_owned(),
        ParityCode::Hamming { .. } => format!("check {}", 1 << check),
        ParityCode::Square { rows, .. } if check <= rows => format!("row {check}"),
        ParityCode::Square { rows, .. } => format!("column {}", check - rows - 1),
    }
}

pub fn bit_name(code: ParityCode, bit: usize) -> String {
    match code {
        ParityCode::Hamming { .. } => format!("position {}", code.position(bit)),
        ParityCode::Square { cols, .. } => {
            format!("row {}, column {}", bit / (cols + 1), bit % (cols + 1))
        }
    }
}

pub fn verdict(is_odd: Option<bool>) -> Label {
    match is_odd {
        None => Label::new("", Paint::Soft),
        Some(false) => Label::new("even ✓", Paint::Mend),
        Some(true) => Label::new("odd ✕", Paint::Damage),
    }
}

impl Board {
    pub fn new(code: ParityCode, word: Vec<Option<bool>>) -> Self {
        Self {
            code,
            marks: vec![Mark::None; word.len()],
            word,
            is_odd: vec![None; code.checks()],
            present_check: None,
            located: None,
        }
    }

    pub fn enter(&mut self, step: &Step) {
        self.present_check = None;
        match *step {
            Step::Filled { ref bits } => bits
                .iter()
                .for_each(|&(bit, value)| self.word[bit] = Some(value)),
            Step::Checked { check, is_odd } => {
                (self.is_odd[check], self.present_check) = (Some(is_odd), Some(check));
            }
            Step::Located { bit } => self.located = Some(bit),
            Step::Accepted => {
                if let Some(bit) = self.located {
                    self.word[bit] = self.word[bit].map(|value| !value);
                    self.is_odd.fill(Some(false));
                }
            }
            Step::GaveUp => {}
        }
    }

    /// The bits that a check covers.
    pub fn members(&self, check: usize) -> impl Iterator<Item = usize> {
        (0..self.word.len()).filter(move |&bit| self.code.checks_of(bit).contains(&check))
    }

    pub fn cell(&self, bit: usize) -> Cell {
        let is_covered = self
            .present_check
            .map(|check| self.code.checks_of(bit).contains(&check));
        Cell::new(self.word[bit].map_or(Face::Blank, Face::Bit))
            .in_class(usize::from(self.code.is_check_bit(bit)) * 4)
            .striped_if(self.code.is_check_bit(bit))
            .marked(self.marks[bit])
            .faint_if(is_covered == Some(false) && self.marks[bit] == Mark::None)
            .focused_if(self.located == Some(bit))
    }

    pub fn draw(&self, viewport: Viewport) -> Scene {
        let mut scene = Scene::new(viewport);
        match self.code {
            ParityCode::Square { .. } => self.draw_square(&mut scene, viewport),
            ParityCode::Hamming { r: 3, .. } => {
                let room = viewport.inner();
                let side = if viewport.is_narrow() {
                    room.width
                } else {
                    room.height.min(room.width * 0.42)
                };
                let (rest, corner) = if viewport.is_narrow() {
                    (room, None)
                } else {
                    (
                        room.trimmed(0.0, 0.0, side + 12.0, 0.0),
                        Some([room.right() - side, room.y]),
                    )
                };
                let bottom = self.draw_rows(&mut scene, rest);
                let [x, y] = corner.unwrap_or([room.x, bottom + 10.0]);
                venn::draw(self, &mut scene, Rect::new(x, y, side, side));
            }
            ParityCode::Hamming { .. } => _ = self.draw_rows(&mut scene, viewport.inner()),
        }
        scene.legend.insert(0, "Striped: check bit".to_owned());
        scene.explain_marks();
        scene
    }

    fn draw_square(&self, scene: &mut Scene, viewport: Viewport) {
        let [rows, cols] = self.code.shape();
        let mut grid = lines::grid(WORD, "The word", [rows, cols], &|[row, col]| {
            self.cell(row * cols + col)
        });
        lines::number(&mut grid, 0);
        let room = lines::inside_headers(viewport.inner(), rows).trimmed(0.0, 0.0, 10.0, 10.0);
        let pitch = Grid::pitch_in(room, rows + 1, cols + 1).min(64.0);
        let left = room.x + (room.width - pitch * (cols + 1) as f32) / 2.0;
        let mut grid = grid.placed([left, room.y], [pitch; 2]);
        for check in (0..self.is_odd.len()).filter(|&check| self.is_odd[check] == Some(true)) {
            let band = match check.checked_sub(rows) {
                None => Rect::new(0.0, check as f32, cols as f32, 1.0),
                Some(col) => Rect::new(col as f32, 0.0, 1.0, rows as f32),
            };
            grid.overlays
                .push(Shape::rect(band, 6.0).stroked(Paint::Damage, 2.5));
        }
        let frame = grid.frame;
        scene.add(grid);

        let mut verdicts = |id, title, checks: &[Option<bool>], cols, corner| {
            let cell = |is_odd: &Option<bool>| match is_odd {
                None => Cell::new(Face::Pending),
                Some(is_odd) => Cell::new(Face::Number((*is_odd).into())).focused_if(*is_odd),
            };
            let grid = Grid::new(id, title, cols, checks.iter().map(cell).collect());
            scene.grids.push(grid.placed(corner, [pitch; 2]));
        };
        verdicts(
            ROW_VERDICTS,
            "The parity of each row",
            &self.is_odd[..rows],
            1,
            [frame.right() + 9.0, frame.y],
        );
        verdicts(
            COLUMN_VERDICTS,
            "The parity of each column",
            &self.is_odd[rows..],
            cols,
            [frame.x, frame.bottom() + 9.0],
        );
        scene
            .legend
            .push("Beside and below: each line’s parity, 0 for even and 1 for odd".to_owned());
    }

    /// Returns the height that it has reached.
    fn draw_rows(&self, scene: &mut Scene, room: Rect) -> f32 {
        let (n, checks) = (self.word.len(), self.is_odd.len());
        let room = room.trimmed(26.0, Grid::TITLE_HEIGHT + Grid::LABEL_HEIGHT, 54.0, 0.0);
        let width = Grid::pitch_in(room, 1, n).min(72.0);
        let height = ((room.height - 36.0) / (checks + 1) as f32)
            .min(width.max(26.0))
            .floor();
        let mut word = lines::grid(WORD, "The word", [1, n], &|[_, bit]| self.cell(bit));
        word.col_labels = Label::all((0..n).map(|bit| self.code.position(bit)));
        scene.add(word.placed([room.x, room.y], [width, height]));

        let member = |[check, bit]: [usize; 2]| {
            if !self.code.checks_of(bit).contains(&check) {
                return Cell::new(Face::Pending);
            }
            let cell = Cell::new(self.word[bit].map_or(Face::Blank, Face::Bit))
                .in_class(super::class_of(check));
            cell.faint_if(self.present_check.is_some_and(|present| present != check))
                .focused_if(self.located == Some(bit))
        };
        let mut grid = lines::grid(
            CHECKS,
            "The bits that each check covers",
            [checks, n],
            &member,
        );
        let name = |check| {
            check_name(self.code, check)
                .replace("check ", "")
                .replace("the whole word", "all")
        };
        grid.row_labels = Label::all((0..checks).map(name));
        grid.row_notes = self.is_odd.iter().copied().map(verdict).collect();
        let grid = grid.placed([room.x, room.y + height + 34.0], [width, height]);
        let bottom = grid.frame.bottom();
        scene.add(grid);
        bottom
    }

    pub fn explain(&self, at: Target) -> Option<Pointing> {
        let outlined = |check| {
            self.members(check)
                .map(|bit| (target_of(self.code, bit), Paint::Ink))
                .collect()
        };
        let check = match at.figure {
            ROW_VERDICTS => Some(usize::try_from(at.row).ok()?),
            COLUMN_VERDICTS => Some(self.code.shape()[0] + usize::try_from(at.col).ok()?),
            _ => None,
        };
        if let Some(check) = check {
            return Some(Pointing {
                text: format!(
                    "The parity of {}: 0 if it holds an even number of ones, as it did when stored.",
                    check_name(self.code, check)
                ),
                related: outlined(check),
            });
        }
        let bit = bit_at(self.code, at)?;
        let names: Vec<String> = self
            .code
            .checks_of(bit)
            .into_iter()
            .map(|check| check_name(self.code, check))
            .collect();
        let role = if self.code.is_check_bit(bit) {
            "check"
        } else {
            "message"
        };
        Some(Pointing {
            text: format!(
                "A {role} bit, at {}. It counts in {}.",
                bit_name(self.code, bit),
                list(&names)
            ),
            related: vec![(target_of(self.code, bit), Paint::Ink)],
        })
    }
}
