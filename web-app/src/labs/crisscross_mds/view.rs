//! The array with its imaginary row and column, beside the parities of its diagonals.

use codes_core::crisscross::{Axis, BitArray, BitRow, Line, Ring, mds, rank};

use super::narration::name_of;
use super::recursion::{RECURSION, Recursion};
use super::rings::{self, MOST_BEADS, RINGS, Wheel, class_of};
use super::run::{Array, Moment};
use super::{Codec, MdsLab, Run, zigzag};
use crate::figures::lines;
use crate::lab::Pointing;
use crate::lab::prose::list;
use crate::scenario::Message;
use crate::scene::{Cell, Emphasis, Face, Grid, Mark, Paint, Rect, Scene, Shape, Target, Viewport};

pub const ARRAY: u8 = 0;
const PATTERNS: u8 = 2;
const WITNESS: u8 = 3;

/// A cell lights its diagonals of at most so many slopes; more would fill the array.
const MOST_LIT_SLOPES: usize = 4;

impl MdsLab {
    pub(super) fn draw(&self, run: &Run, step: usize, array: &Array, viewport: Viewport) -> Scene {
        let (p, room, moment) = (self.codec.p(), viewport.inner(), &run.moments[step]);
        let array_room = if viewport.is_narrow() {
            Rect {
                height: room.width + 20.0,
                ..room
            }
        } else {
            Rect {
                width: room.width * 0.5,
                ..room
            }
        };
        let cell = |cell| self.cell(array, moment, cell);
        let mut grid = lines::grid(ARRAY, "The stored array", [p; 2], &cell)
            .fitted(lines::inside_headers(array_room, p), 48.0);
        lines::number(&mut grid, 0);
        grid.has_headers = true;
        grid.overlays = self.overlays(run, step);
        let beside = if viewport.is_narrow() {
            Rect::new(
                room.x,
                grid.frame.bottom() + 10.0,
                room.width,
                room.width + 30.0,
            )
        } else {
            room.trimmed(grid.frame.right() - room.x + 36.0, 0.0, 0.0, 0.0)
        };

        let mut scene = Scene::new(viewport);
        scene.add(grid);
        if let Some(codeword) = self.witness(run, moment) {
            scene.add(witness_grid(&codeword, beside));
        } else if let Some(recursion) = Recursion::at(run, step) {
            scene.add(recursion.grid(beside));
        } else {
            self.draw_parities(&mut scene, run, step, array, beside);
        }
        scene.legend = vec![
            "Striped: check bit".to_owned(),
            "Faint: imaginary zeros".to_owned(),
        ];
        if step == 0 && !self.extent(run).cover.is_empty() {
            scene
                .legend
                .push("Dashed outline: a smallest cover".to_owned());
        }
        scene.explain_marks();
        scene
    }

    fn cell(&self, array: &Array, moment: &Moment, at @ [row, col]: [usize; 2]) -> Cell {
        let (p, is_check) = (self.codec.p(), col >= self.codec.width());
        let mut cell = if row.max(col) == p - 1 {
            Cell::new(Face::Bit(false)).faint_if(true)
        } else {
            let face = match (array.now.get(at), &self.message) {
                (None, _) => Face::Blank,
                (Some(bit), Message::Picture(_)) if !is_check => Face::Dot(bit),
                (Some(bit), _) => Face::Bit(bit),
            };
            Cell::new(face).striped_if(is_check).marked(array.mark(at))
        };
        match moment {
            Moment::Mds(mds::Step::Hop {
                slope,
                line,
                cell: reached,
                ..
            }) if (row + slope * col) % p == *line => {
                cell.emphasis = Emphasis::Plain;
                cell.in_class(class_of(usize::from(*slope != 1)) as usize)
                    .focused_if(at == *reached)
            }
            Moment::Rank(rank::Step::Layer { rows, columns }) => {
                cell.focused_if(rows.get(row) && columns.get(col))
            }
            _ => cell,
        }
    }

    fn overlays(&self, run: &Run, step: usize) -> Vec<Shape> {
        let outline =
            |&line: &Line| lines::outline(line, 1.0, [self.codec.side(); 2], Paint::Accent);
        match &run.moments[step] {
            Moment::Received => {
                let cover = self.extent(run).cover.iter();
                cover
                    .map(|line| outline(line).stroked(Paint::Ink, 1.5).dashed())
                    .collect()
            }
            Moment::Mds(mds::Step::Turned { line, .. } | mds::Step::Written { line, .. }) => {
                vec![outline(line)]
            }
            Moment::Mds(mds::Step::CommonParity { found }) => {
                zigzag::trial(run, self.codec.side(), found.map(|(_, hops)| hops))
            }
            Moment::Mds(mds::Step::Parities { rings }) => self.example_diagonal(rings),
            Moment::Rank(rank::Step::Parities { rings }) => self.example_diagonal(rings),
            Moment::Mds(mds::Step::Hop { .. } | mds::Step::GaveUp { .. }) => {
                zigzag::so_far(run, self.codec.side(), step)
            }
            Moment::Mds(mds::Step::Accepted { .. }) | Moment::Rank(rank::Step::Accepted) => {
                Vec::new()
            }
            _ => run.erased_lines().iter().map(outline).collect(),
        }
    }

    fn example_diagonal(&self, rings: &[Ring]) -> Vec<Shape> {
        let outline = |(at, paint): (Target, Paint)| {
            Shape::rect(Rect::new(at.col as f32, at.row as f32, 1.0, 1.0), 4.0).stroked(paint, 3.0)
        };
        self.diagonal(0, rings::example(rings))
            .map(outline)
            .collect()
    }

    /// The codeword that explains why a zigzag has closed early.
    fn witness(&self, run: &Run, moment: &Moment) -> Option<BitArray> {
        match (self.codec, moment, run.erased_lines()) {
            (
                Codec::Mds(code),
                Moment::Mds(mds::Step::GaveUp {
                    failure: mds::Failure::ClosedEarly,
                }),
                [row, column],
            ) => code.codeword_on_cross([row.index, column.index]),
            _ => None,
        }
    }

    fn draw_parities(&self, scene: &mut Scene, run: &Run, step: usize, array: &Array, room: Rect) {
        let (p, slopes, moment) = (self.codec.p(), self.codec.slopes(), &run.moments[step]);
        let rings = match moment {
            Moment::Mds(mds::Step::Turned { rings, .. }) => rings.to_vec(),
            _ => self.codec.rings(&array.now.bits),
        };
        if p > MOST_BEADS || matches!(self.codec, Codec::Rank(_)) {
            let mut table = rings::table(
                &rings,
                &slopes,
                Rect {
                    height: room.height * 0.5,
                    ..room
                },
            );
            // With erasures, the syndromes are no longer the rings themselves.
            if let (Moment::Rank(rank::Step::Round { index, .. }), []) =
                (moment, run.erased_lines())
            {
                let row = Line::row(*index);
                table.overlays = vec![lines::outline(row, 1.0, [rings.len(), p], Paint::Accent)];
            }
            let below = room.trimmed(0.0, table.frame.bottom() - room.y + 12.0, 0.0, 0.0);
            scene.add(table);
            if let Some(patterns) = patterns_grid(&run.moments[..=step], below) {
                scene.add(patterns);
            }
            return;
        }
        let odd: usize = rings.iter().map(|ring| ring.bits().weight()).sum();
        let mut wheel = Wheel {
            rings: &rings,
            slopes: &slopes,
            turn: 0,
            stride: 1,
            compares: false,
            caption: match odd % (2 * p) {
                0 => [format!("All {}", name_of(odd > 0)), "a codeword".to_owned()],
                _ => ["Mixed".to_owned(), format!("{odd} of {} odd", 2 * p)],
            },
            focus: None,
        };
        match moment {
            Moment::Mds(mds::Step::Turned { line, places, .. }) => {
                let agreeing =
                    (0..p).filter(|&at| rings[0].bits().get(at) == rings[1].bits().get(at));
                wheel.caption = [
                    format!("{line}?"),
                    format!("{} of {p} match", agreeing.count()),
                ];
                (wheel.turn, wheel.compares) = (*places, true);
                wheel.stride = slopes[usize::from(line.axis == Axis::Row)];
            }
            Moment::Mds(mds::Step::Parities { .. }) => {
                wheel.focus = Some([0, rings::example(&rings)]);
            }
            Moment::Mds(mds::Step::Hop { slope, line, .. }) => {
                wheel.focus = Some([usize::from(*slope != 1), *line]);
            }
            _ => {}
        }
        wheel.draw(scene, room);
    }

    pub(super) fn explain(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let (p, slopes) = (self.codec.p(), self.codec.slopes());
        let [row, col] = [at.row as usize, at.col as usize];
        let (text, related) = match (at.figure, lines::header(at)) {
            (ARRAY, Some(line)) if line.index == p - 1 => (
                format!("The imaginary {line} is all zeros and is not stored."),
                Vec::new(),
            ),
            (ARRAY, Some(line)) => (
                format!("A tool used here acts on all of {line}."),
                lines::related(ARRAY, line, [p - 1; 2], Paint::Ink),
            ),
            (ARRAY, _) if row.max(col) < p => {
                return Some(self.explain_cell(run, step, [row, col]));
            }
            (RINGS, _) if row < slopes.len() && col < p => {
                let (slope, diagonal) = (
                    slopes[row],
                    self.diagonal_shown(&run.moments[step], row, col),
                );
                let text = format!(
                    "The parity of diagonal {diagonal} of slope {slope}: the cells where row + {slope} × column \
                     leaves {diagonal} modulo {p}."
                );
                (text, self.diagonal(row, diagonal).collect())
            }
            (RECURSION, _) if col < p => return Some(Recursion::at(run, step)?.explain(at)),
            (PATTERNS, _) => (
                format!("Pattern {row} has this bit in row {col} of the array."),
                Vec::new(),
            ),
            (WITNESS, _) => (
                "Every diagonal of this array has the same parity.".to_owned(),
                Vec::new(),
            ),
            _ => return None,
        };
        Some(Pointing { text, related })
    }

    /// A bead is the target of its diagonal wherever it has turned to; a table's cell is a place.
    fn diagonal_shown(&self, moment: &Moment, index: usize, col: usize) -> usize {
        let p = self.codec.p();
        match moment {
            Moment::Mds(mds::Step::Turned { line, places, .. }) if p > MOST_BEADS => {
                match (index, line.axis) {
                    (0, _) => (col + p - places) % p,
                    (_, Axis::Row) => col * self.codec.slopes()[1] % p,
                    (_, Axis::Column) => col,
                }
            }
            _ => col,
        }
    }

    fn explain_cell(&self, run: &Run, step: usize, cell @ [row, col]: [usize; 2]) -> Pointing {
        let (p, slopes) = (self.codec.p(), self.codec.slopes());
        let role = match col {
            _ if row.max(col) == p - 1 => "an imaginary zero".to_owned(),
            _ if col >= self.codec.width() => "a check bit".to_owned(),
            _ => format!("bit {} of the message", row * self.codec.width() + col),
        };
        let state = match run.array_at(self, step).mark(cell) {
            Mark::None => String::new(),
            mark => format!(
                ", {}; {} was stored",
                mark.name(),
                u8::from(self.sent.get(cell))
            ),
        };
        let (mut names, mut related) = (Vec::new(), Vec::new());
        for (index, slope) in slopes.iter().enumerate() {
            let diagonal = (row + slope * col) % p;
            names.push(format!("{diagonal} of slope {slope}"));
            if index < MOST_LIT_SLOPES {
                related.extend(self.diagonal(index, diagonal));
                let shown = (0..p)
                    .find(|&at| self.diagonal_shown(&run.moments[step], index, at) == diagonal);
                related.extend(shown.map(|at| (Target::new(RINGS, index, at), Paint::Ink)));
            }
        }
        let text = format!(
            "Row {row}, column {col}: {role}{state}. It lies on diagonal {}.",
            list(&names)
        );
        Pointing { text, related }
    }

    /// The cells of a diagonal, in the colour of its slope.
    fn diagonal(&self, index: usize, diagonal: usize) -> impl Iterator<Item = (Target, Paint)> {
        let (p, slope) = (self.codec.p(), self.codec.slopes()[index]);
        let cell = move |col| Target::new(ARRAY, (diagonal + (p - slope) * col) % p, col);
        (0..p).map(move |col| (cell(col), Paint::Deep(class_of(index))))
    }
}

fn witness_grid(codeword: &BitArray, room: Rect) -> Grid {
    let p = codeword.rows().len() + 1;
    let cell = |at| Cell::new(Face::Bit(codeword.get(at))).focused_if(codeword.get(at));
    let room = lines::inside_headers(room, p);
    let mut grid = lines::grid(
        WITNESS,
        "A codeword in one row and one column",
        codeword.shape(),
        &cell,
    )
    .fitted(room, Grid::pitch_in(room, p, p).min(48.0));
    lines::number(&mut grid, 0);
    grid
}

/// The column patterns that the rank decoder has found by the last of `moments`, each on its side.
fn patterns_grid(moments: &[Moment], room: Rect) -> Option<Grid> {
    let basis: &[BitRow] = moments.iter().find_map(|moment| match moment {
        Moment::Rank(rank::Step::Span { basis }) => Some(basis),
        _ => None,
    })?;
    let is_current = |pattern: &BitRow| matches!(moments.last(), Some(Moment::Rank(rank::Step::Layer { rows, .. })) if rows == pattern);
    let cell = |[index, row]: [usize; 2]| {
        Cell::new(Face::Bit(basis[index].get(row))).focused_if(is_current(&basis[index]))
    };
    let side = basis.first()?.len();
    let mut grid = lines::grid(
        PATTERNS,
        "The damage’s column patterns, laid flat",
        [basis.len(), side],
        &cell,
    );
    lines::number(&mut grid, 0);
    let room = lines::inside_headers(room, side + 1);
    let width = Grid::pitch_in(room, 1, side + 1).min(30.0);
    Some(grid.placed(
        [room.x, room.y],
        [width, (room.height / basis.len() as f32).min(26.0)],
    ))
}
