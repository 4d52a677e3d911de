//! Two erased parallel lines: the sum from which one of them is read off, bit by bit.

use codes_core::crisscross::mds::Step;
use codes_core::crisscross::{BitRow, Line, Ring};

use super::Run;
use super::run::Moment;
use crate::figures::lines;
use crate::lab::Pointing;
use crate::scene::{Cell, Face, Grid, Label, Paint, Rect, Target};

pub const RECURSION: u8 = 4;

/// E + α^shift · E = sum, where E is what must be added to `line`.
pub struct Recursion<'a> {
    line: Line,
    shift: usize,
    sum: &'a Ring,
    /// E, once the decoder has it.
    solution: Option<&'a BitRow>,
}

impl<'a> Recursion<'a> {
    /// The recursion that `step` sets up or solves.
    pub fn at(run: &'a Run, step: usize) -> Option<Self> {
        let (solution, earlier) = match &run.moments[step] {
            Moment::Mds(Step::Written { change, .. }) => (Some(change), 1),
            _ => (None, 0),
        };
        let Moment::Mds(Step::Eliminated { lines, shift, sum }) = &run.moments[step - earlier]
        else {
            return None;
        };
        Some(Self {
            line: lines[1],
            shift: *shift,
            sum,
            solution,
        })
    }

    pub fn grid(&self, room: Rect) -> Grid {
        let p = self.sum.bits().len();
        let cell = |[row, col]: [usize; 2]| match (row, self.source([row, col]), self.solution) {
            (2, ..) => Cell::new(Face::Bit(self.sum.bits().get(col))),
            (_, at, None) if at == p - 1 => {
                Cell::new(Face::Bit(false)).in_class(0).focused_if(true)
            }
            (_, _, None) => Cell::new(Face::Pending),
            (_, at, Some(bits)) => Cell::new(Face::Bit(at < p - 1 && bits.get(at))).in_class(0),
        };
        let title = format!("E of {}, plus E moved by {}", self.line, self.shift);
        let mut grid = lines::grid(RECURSION, title, [3, p], &cell);
        grid.row_labels = Label::all(["E", "+", "="]);
        grid.col_labels = Label::all(0..p);
        let room = lines::inside_headers(room, p);
        let width = Grid::pitch_in(room, 1, p).min(48.0);
        grid.placed([room.x, room.y], [width, width.max(26.0)])
    }

    pub fn explain(&self, at: Target) -> Pointing {
        let col = at.col as usize;
        let moved = self.source([1, col]);
        Pointing {
            text: format!(
                "Bits {col} and {moved} of E add up to {}, so either gives the other.",
                u8::from(self.sum.bits().get(col))
            ),
            related: [col, moved]
                .map(|bit| (Target::new(RECURSION, 0, bit), Paint::Ink))
                .into(),
        }
    }

    /// Which bit of E stands in a cell of the first two rows.
    fn source(&self, [row, col]: [usize; 2]) -> usize {
        let p = self.sum.bits().len();
        (col + row * (p - self.shift)) % p
    }
}
