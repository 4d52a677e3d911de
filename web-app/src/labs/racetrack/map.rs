//! The whole of a long track at a glance: its parts, the scars, and what the decoder has found.

use std::ops::Range;

use codes_core::racetrack::Step;

use super::Run;
use super::close_up::head_paint;
use crate::scene::{Align, Paint, Rect, Scene, Shape, Target};

pub const MAP: u8 = 20;
/// The places on the map that a tool can aim at.
const SLICES: usize = 64;
const BAR: f32 = 16.0;
const LANE: f32 = 7.0;
const KEY_OF_FRAME: u32 = 1;

/// Parities can be far longer than the message, and then only their beginning is drawn.
fn extent(run: &Run) -> usize {
    run.track
        .len()
        .min(run.code.limiter().length() * 5 / 4 + 40)
}

pub fn cell_at(run: &Run, slice: usize) -> Option<usize> {
    (slice < SLICES).then(|| (2 * slice + 1) * extent(run) / (2 * SLICES))
}

struct Map<'a> {
    room: Rect,
    extent: usize,
    shapes: &'a mut Vec<Shape>,
}

impl Map<'_> {
    fn area(&self, cells: &Range<usize>, top: f32, height: f32) -> Rect {
        let x_of = |cell: usize| {
            self.room.x + self.room.width * cell.min(self.extent) as f32 / self.extent as f32
        };
        Rect::new(
            x_of(cells.start),
            self.room.y + top,
            x_of(cells.end) - x_of(cells.start),
            height,
        )
    }

    /// A stretch of the track, with its name if there is room.
    fn part(&mut self, cells: &Range<usize>, name: &str, [wash, ink]: [Paint; 2]) {
        let area = self.area(cells, 0.0, BAR);
        self.shapes.push(
            Shape::rect(area, 2.0)
                .filled(wash)
                .stroked(Paint::Card, 1.0),
        );
        let label = Shape::text(area.centre(), name, 10.5, Align::Centre).filled(ink);
        if label.bounds().width + 4.0 < area.width {
            self.shapes.push(label);
        }
    }

    fn blocks(&mut self, run: &Run, taken: &[Step]) {
        let limited = run.code.limiter().length();
        let plain = [Paint::Neutral, Paint::Soft];
        let Some((_, size, _)) = run.code.blocks() else {
            return self.part(&(0..limited), "limited word", plain);
        };
        for (number, start) in (0..limited).step_by(size).enumerate() {
            let state = taken.iter().rev().find_map(|step| match step {
                Step::Refilled { block, .. } if *block == number => {
                    Some((" refilled", [Paint::MendWash, Paint::Mend]))
                }
                Step::Aligned { erased, .. } if erased.contains(&number) => {
                    Some((" erased", [Paint::DamageWash, Paint::Damage]))
                }
                _ => None,
            });
            let (state, paints) = state.unwrap_or(("", plain));
            self.part(
                &(start..limited.min(start + size)),
                &format!("block {}{state}", number + 1),
                paints,
            );
        }
        let name = if self.extent < run.track.len() {
            "parities …"
        } else {
            "parities"
        };
        self.part(
            &(limited..run.track.len()),
            name,
            [Paint::AccentWash, Paint::Accent],
        );
    }

    fn findings(&mut self, taken: &[Step], lanes: f32) {
        let under = |map: &Self, columns| map.area(columns, BAR + lanes + 13.0, 0.0).centre();
        for (at, step) in taken.iter().enumerate() {
            match step {
                Step::Marked { unmarked } => {
                    for columns in unmarked {
                        let area = self.area(columns, BAR + 2.0, lanes + 3.0);
                        self.shapes
                            .push(Shape::rect(area, 3.0).stroked(Paint::Caution, 1.5));
                    }
                }
                Step::Vote { windows, .. } if at + 1 == taken.len() && !windows.is_empty() => {
                    for window in windows {
                        let area = self.area(&window.columns, BAR + 3.0, 2.0 * LANE + 1.0);
                        self.shapes
                            .push(Shape::rect(area, 1.0).filled(Paint::Accent).faded(0.55));
                        let lag = window.lag.map_or("?".to_owned(), |lag| lag.to_string());
                        let label =
                            Shape::text(under(self, &window.columns), lag, 11.5, Align::Centre);
                        if label.is_clear_of_labels(self.shapes) {
                            self.shapes.push(label.bold().filled(Paint::Accent));
                        }
                    }
                }
                Step::Vote { columns, lost, .. } => {
                    let label =
                        Shape::text(under(self, columns), lost.to_string(), 11.5, Align::Centre);
                    self.shapes.push(label.bold().filled(Paint::Caution));
                }
                _ => {}
            }
        }
    }
}

/// Draws the map at the top of `room`, and returns where it ends.
pub fn draw(run: &Run, step: usize, window: &Range<usize>, room: Rect, scene: &mut Scene) -> f32 {
    let room = room.trimmed(24.0, 22.0, 8.0, 0.0);
    scene.shapes.push(Shape::heading(
        [room.x + 1.0, room.y - 12.0],
        "The whole track, and each head’s read",
    ));
    let mut map = Map {
        room,
        extent: extent(run),
        shapes: &mut scene.shapes,
    };
    let lanes = LANE * run.reads.len() as f32;
    map.blocks(run, run.taken(step));
    for (head, read) in run.reads.iter().enumerate() {
        let top = BAR + 4.0 + LANE * head as f32;
        let lane = map.area(&(0..read.len()), top + 1.0, LANE - 2.0);
        map.shapes
            .push(Shape::rect(lane, 2.0).filled(head_paint(head)).faded(0.35));
        for scar in run.faults.iter().map(|&fault| run.scar(head, fault)) {
            let place = map.area(&(scar..scar), top, LANE).centre();
            map.shapes.extend(
                (scar <= map.extent).then(|| Shape::circle(place, 3.5).filled(Paint::Damage)),
            );
        }
    }
    map.findings(run.taken(step), lanes);
    let frame = map.area(window, BAR + 1.0, lanes + 6.0).at_least(4.0);
    map.shapes.push(Shape {
        key: Some(KEY_OF_FRAME),
        ..Shape::rect(frame, 3.0).stroked(Paint::Ink, 1.2).dashed()
    });
    for slice in 0..SLICES {
        let width = room.width / SLICES as f32;
        let area = Rect::new(
            room.x + slice as f32 * width,
            room.y,
            width,
            BAR + lanes + 4.0,
        );
        map.shapes.push(Shape {
            target: Some(Target::new(MAP, 0, slice)),
            ..Shape::rect(area, 0.0)
        });
    }
    scene.description = format!(
        "A map of the track’s {} cells. The close-up shows columns {} to {}.",
        run.track.len(),
        window.start + 1,
        window.end
    );
    scene.legend.push("Dashes: the close-up".to_owned());
    room.y + BAR + lanes + 18.0
}
