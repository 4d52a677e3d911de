//! The received array as the decoder works on it, beside the stored one and the strip in hand.

use codes_core::crisscross::deletion::{Step, StripReading};
use codes_core::crisscross::{Axis, Line};

use super::damage::Tracked;
use super::narration::{name, strip_name};
use super::panels::{self, DETAIL};
use super::{DeletionLab, Run, roles};
use crate::figures::lines;
use crate::lab::{Outcome, Pointing, Reading, View};
use crate::scene::{Cell, Face, Grid, Mark, Paint, Rect, Scene, Shape, Target, Viewport};

pub const RECEIVED: u8 = 0;
const STORED: u8 = 1;

/// In a larger array, travelling cells are a blur.
const MOST_FLYING_SIDE: usize = 48;
const KEY_WIDTH: f32 = 175.0;

impl DeletionLab {
    pub(super) fn view_decoder(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let array = run.array_at(step);
        let [stored, before] = [&self.message_bits, &self.codec.read(&run.received.bits)];
        let bits = self
            .codec
            .read(&array.bits)
            .into_iter()
            .enumerate()
            .map(|(at, bit)| {
                let mark = Mark::of(stored[at], Some(before[at]), Some(bit));
                let is_wrong_for_good = run.is_accepted_at(step) && mark.is_bad();
                match mark {
                    _ if is_wrong_for_good => (bit, Mark::Miscorrected),
                    Mark::Miscorrected => (bit, Mark::Damaged),
                    _ => (bit, mark),
                }
            });
        View {
            reading: Reading::new(&self.message, bits),
            scene: self.draw(run, step, &array, viewport),
            narration: self.narrate(run, step),
        }
    }

    fn draw(&self, run: &Run, step: usize, array: &Tracked, viewport: Viewport) -> Scene {
        let (n, room) = (self.n(), viewport.inner());
        // The cells keep their size while lines come and go.
        let side = run
            .received
            .bits
            .shape()
            .into_iter()
            .fold(n + 1, usize::max);
        let own_room = if viewport.is_narrow() {
            Rect {
                height: room.width + 20.0,
                ..room
            }
        } else {
            Rect {
                width: room.width * 0.48,
                ..room
            }
        };
        let own_room = lines::inside_headers(own_room, side);
        let pitch = Grid::pitch_in(own_room, side, side).min(36.0);
        let reach = pitch * side as f32;
        let beside = if viewport.is_narrow() {
            Rect::new(room.x, own_room.y + reach + 4.0, room.width, 260.0)
        } else {
            room.trimmed(own_room.x + reach + 24.0 - room.x, 0.0, 0.0, 0.0)
        };

        let cell = |cell| self.received_cell(run, step, array, cell);
        let mut received = lines::grid(RECEIVED, "The received array", array.bits.shape(), &cell)
            .placed([own_room.x, own_room.y], [pitch; 2]);
        lines::number(&mut received, 1);
        received.has_headers = true;
        received.overlays = self.overlays(run.step(step), array);
        let stored = self.stored_grid(
            run,
            beside.trimmed(0.0, Grid::TITLE_HEIGHT, KEY_WIDTH, panels::HEIGHT + 12.0),
        );

        let mut scene = Scene::new(viewport);
        roles::draw_key(
            &mut scene,
            [stored.frame.right() + 14.0, stored.frame.y + 2.0],
            11.5,
        );
        let below = beside.trimmed(0.0, stored.frame.bottom() + 12.0 - beside.y, 0.0, 0.0);
        scene.add(received);
        scene.add(stored);
        if let Some(detail) = self.detail(run, step, below) {
            scene.add(detail);
        }
        if viewport.is_narrow() {
            scene.height = scene.height.max(beside.bottom());
        }
        if n <= MOST_FLYING_SIDE {
            scene.flights = flights(run.step(step), array);
        }
        scene.legend = vec!["Striped: check bit".to_owned()];
        if !array.gained().is_empty() {
            scene
                .legend
                .push("Dashed outline: your inserted line".to_owned());
        }
        scene.explain_marks();
        scene
    }

    fn received_cell(
        &self,
        run: &Run,
        step: usize,
        array: &Tracked,
        at @ [row, col]: [usize; 2],
    ) -> Cell {
        let bit = array.bits.get(at);
        let cell = array
            .stored_cell(at)
            .map_or(Cell::new(Face::Bit(bit)), |stored| {
                let is_restored = array.origins[0][row]
                    .received
                    .and(array.origins[1][col].received)
                    .is_none();
                self.cell(bit, stored)
                    .marked(match (bit == self.sent.get(stored), is_restored) {
                        (true, false) => Mark::None,
                        (true, true) => Mark::Repaired,
                        (false, false) => Mark::Damaged,
                        (false, true) => Mark::Miscorrected,
                    })
            });
        let [rows, cols] = array.bits.shape();
        let is_in_v = array.origins[1][col]
            .stored
            .is_some_and(|stored| stored + self.ell() >= self.n());
        let is_looked_at = match run.step(step) {
            Some(Step::Marker(marker)) => col == marker.column && row < marker.bits.len(),
            Some(Step::MarkerLost) => col + 1 == cols && row <= self.ell(),
            Some(Step::Strip(StripReading {
                axis: Axis::Column, ..
            })) => row < self.ell(),
            Some(Step::Strip(strip)) => is_in_v && (strip.first_line..rows - 1).contains(&row),
            Some(Step::LastRows { .. }) => is_in_v && row + 1 == rows,
            Some(Step::Checked { is_member: true }) if run.outcome == Outcome::Miscorrected => {
                cell.mark != Mark::None
            }
            _ => true,
        };
        cell.faint_if(!is_looked_at)
    }

    fn overlays(&self, step: Option<&Step>, array: &Tracked) -> Vec<Shape> {
        let shape = array.bits.shape();
        let inserted = |line| lines::outline(line, 1.0, shape, Paint::Damage).dashed();
        let suspects: Vec<Line> = match step {
            Some(Step::Marker(marker)) => marker
                .suspects
                .iter()
                .flatten()
                .copied()
                .map(Line::row)
                .collect(),
            Some(Step::Supposed { top_row: Some(row) } | Step::LastRows { row }) => {
                vec![Line::row(*row)]
            }
            Some(Step::Strip(strip)) => strip
                .suspects
                .clone()
                .map(|at| strip.axis.line(at))
                .collect(),
            _ => Vec::new(),
        };
        let suspect = |line: Line| {
            let across = if shape[line.axis as usize] > self.n() {
                1.0
            } else {
                0.0
            };
            lines::outline(line, across, shape, Paint::Accent)
        };
        array
            .gained()
            .into_iter()
            .map(inserted)
            .chain(suspects.into_iter().map(suspect))
            .collect()
    }

    fn stored_grid(&self, run: &Run, room: Rect) -> Grid {
        let (n, lost) = (self.n(), run.received.lost(self.n()));
        let cell = |at| self.cell(self.sent.get(at), at);
        let mut grid = lines::grid(
            STORED,
            "The stored array, hidden from the decoder",
            [n; 2],
            &cell,
        )
        .fitted(room, 22.0);
        for line in lost {
            let outline = lines::outline(line, 1.0, [n; 2], Paint::Damage);
            grid.overlays
                .extend([outline.clone().filled(Paint::Damage).faded(0.35), outline]);
        }
        grid
    }

    pub(super) fn explain(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let text = match (at.figure, run.step(step)) {
            (STORED, _) => return self.explain_stored(at),
            (DETAIL, Some(Step::Strip(strip))) => format!(
                "A symbol of {}: {} bits of one {}, read as a number with the first bit lowest.",
                strip_name(strip.axis),
                self.ell(),
                strip.axis.name()
            ),
            (RECEIVED, _) => return self.explain_received(&run.array_at(step), at),
            _ => return None,
        };
        Some(Pointing {
            text,
            related: Vec::new(),
        })
    }

    fn explain_received(&self, array: &Tracked, at: Target) -> Option<Pointing> {
        if let Some(line) = lines::header(at) {
            let past = array
                .origin(line)?
                .stored
                .map_or("which you inserted".to_owned(), |stored| {
                    format!("stored as {}", name(line.axis.line(stored)))
                });
            return Some(Pointing {
                text: format!("A tool used here acts on {}, {past}.", name(line)),
                related: lines::related(RECEIVED, line, array.bits.shape(), Paint::Ink),
            });
        }
        let cell = lines::cell(at, &array.bits)?;
        let place = format!("Row {}, column {}", cell[0] + 1, cell[1] + 1);
        Some(match array.stored_cell(cell) {
            Some(stored @ [row, col]) => Pointing {
                text: format!(
                    "{place}, stored at ({}, {}): {}",
                    row + 1,
                    col + 1,
                    self.purpose(stored)
                ),
                related: vec![(Target::new(STORED, row, col), Paint::Ink)],
            },
            None => Pointing {
                text: format!("{place}: part of a line that you inserted."),
                related: Vec::new(),
            },
        })
    }
}

/// The stored cells close up into the received array, and later move aside for a mended line.
fn flights(step: Option<&Step>, array: &Tracked) -> Vec<[Target; 2]> {
    let [rows, cols] = array.bits.shape();
    let source = |mut cell: [usize; 2]| match step? {
        Step::Measured { .. } => array
            .stored_cell(cell)
            .map(|[row, col]| Target::new(STORED, row, col)),
        Step::Mended { line, bits } => {
            let along = &mut cell[line.axis as usize];
            *along = match bits {
                Some(_) if *along > line.index => *along - 1,
                None if *along >= line.index => *along + 1,
                _ => return None,
            };
            Some(Target::new(RECEIVED, cell[0], cell[1]))
        }
        _ => None,
    };
    let flight = |at: usize| {
        Some([
            source([at / cols, at % cols])?,
            Target::new(RECEIVED, at / cols, at % cols),
        ])
    };
    (0..rows * cols).filter_map(flight).collect()
}
