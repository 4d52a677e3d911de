//! Small figures beside the array: the marker or the strip in hand, and room for several grids.

use codes_core::crisscross::deletion::{DeletionCode, MarkerReading, Role, Step, StripReading};

use super::narration::strip_name;
use super::roles::dress;
use super::{Codec, DeletionLab, Run};
use crate::figures::lines;
use crate::scene::{Cell, Face, Grid, Label, Rect, Viewport};

pub const DETAIL: u8 = 2;

const ROW_HEIGHT: f32 = 27.0;
pub const HEIGHT: f32 = Grid::TITLE_HEIGHT + Grid::LABEL_HEIGHT + 2.0 * ROW_HEIGHT;
const LABEL_WIDTH: f32 = 36.0;

impl DeletionLab {
    /// The marker or the strip that the decoder has read most lately, until it checks its result.
    pub(super) fn detail(&self, run: &Run, step: usize, room: Rect) -> Option<Grid> {
        let room = room.trimmed(
            LABEL_WIDTH,
            Grid::TITLE_HEIGHT + Grid::LABEL_HEIGHT,
            0.0,
            0.0,
        );
        let symbol_width = 8.0 + 6.5 * (self.codec.code().layout().q().ilog10() + 1) as f32;
        let mut latest_first = run.steps.iter().take(step).rev();
        let grid = latest_first.find_map(|step| match step {
            Step::Marker(reading) => Some(Some(marker(reading))),
            Step::Strip(reading) => Some(Some(
                self.strip_grid(reading, (room.width / symbol_width) as usize),
            )),
            Step::Checked { .. } => Some(None),
            _ => None,
        })??;
        let width = (room.width / grid.cols as f32).floor().min(36.0);
        Some(grid.placed([room.x, room.y], [width, ROW_HEIGHT]))
    }

    /// The strip as it reads over the strip as it was sent: at `most` symbols, round the difference.
    fn strip_grid(&self, reading: &StripReading, most: usize) -> Grid {
        let words: Vec<_> = [Some(&reading.received), reading.repaired.as_ref()]
            .into_iter()
            .flatten()
            .collect();
        let length = words.iter().map(|word| word.len()).fold(0, usize::max);
        let gap = reading.suspects.start.saturating_sub(reading.first_line);
        let is_gain = reading.received.len() == length;
        let shown = most.clamp(1, length);
        let start = gap.saturating_sub(shown / 2).min(length - shown);
        let cell = |[row, col]: [usize; 2]| {
            let (word, at) = (words[row], start + col);
            let is_short = word.len() < length;
            if is_short && at == gap {
                return Cell::new(Face::Pending);
            }
            let symbol = Cell::new(Face::Number(word[at - usize::from(is_short && at > gap)]));
            let line = reading.first_line + at - usize::from(is_gain && at > gap);
            let role = match self.codec {
                Codec::Explicit(code) if !(is_gain && at == gap) && words.len() == 2 => code.role(
                    reading
                        .axis
                        .line(line)
                        .cell([self.n() - 1, 0][reading.axis as usize]),
                ),
                _ => Role::Index(reading.axis),
            };
            dress(symbol, role)
                .focused_if(!is_short && reading.suspects.contains(&(reading.first_line + at)))
        };
        let title = format!(
            "{} as numbers, by {}",
            strip_name(reading.axis),
            reading.axis.name()
        );
        let mut grid = lines::grid(DETAIL, title, [words.len(), shown], &cell);
        grid.row_labels = Label::all(&["read", "sent"][..words.len()]);
        grid.col_labels = Label::all((1..=shown).map(|col| reading.first_line + start + col));
        grid
    }
}

fn marker(reading: &MarkerReading) -> Grid {
    let cell = |[_, row]: [usize; 2]| {
        dress(Cell::new(Face::Bit(reading.bits.get(row))), Role::Marker)
            .focused_if(reading.stutter == Some(row))
    };
    let title = format!("The top of column {}, by row", reading.column + 1);
    let mut grid = lines::grid(DETAIL, title, [1, reading.bits.len()], &cell);
    grid.col_labels = Label::all(1..=grid.cols);
    grid
}

/// Numbers a square grid and puts it in one of three places: in a row, or on a phone in a column.
pub fn one_of_three(mut grid: Grid, place: usize, side: usize, viewport: Viewport) -> Grid {
    let (room, place) = (viewport.inner(), place as f32);
    let own = if viewport.is_narrow() {
        let height = room.width + 24.0;
        Rect::new(room.x, room.y + place * height, room.width, height - 6.0)
    } else {
        let width = room.width / 3.0;
        Rect::new(room.x + place * width, room.y, width - 12.0, room.height)
    };
    let own = lines::inside_headers(own, side);
    lines::number(&mut grid, 1);
    grid.fitted(own, Grid::pitch_in(own, side, side))
}
