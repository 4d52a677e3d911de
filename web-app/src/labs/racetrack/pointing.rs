//! What lies under the pointer, in the stacked reads and in the clock view.

use codes_core::racetrack::Source;

use super::close_up::{self, READS, TRACK, WORK};
use super::{RacetrackLab, Run, Tab, clock, map};
use crate::scene::Target;

#[derive(Clone, Copy)]
pub enum Spot {
    Cell(usize),
    Map(usize),
    Read {
        head: usize,
        at: usize,
        source: Source,
    },
    Work(usize),
}

impl RacetrackLab {
    pub(super) fn locate(&self, run: &Run, step: usize, at: Target) -> Option<Spot> {
        let on_track = |cell: usize| (cell < run.track.len()).then_some(Spot::Cell(cell));
        match at.figure {
            map::MAP => return map::cell_at(run, at.col as usize).map(Spot::Map),
            clock::WIRE => return on_track(at.col as usize),
            _ => {}
        }
        let (sheet, offset) = close_up::place_of(at)?;
        let head = usize::try_from(at.row).ok()?;
        let (start, shift) = match self.tab {
            Tab::Clock => (clock::window(run, step).start, clock::shift(run, head)),
            _ => (self.window(run, step).start, 0),
        };
        let at = (start + offset).checked_sub(shift)?;
        match sheet {
            TRACK => on_track(at),
            READS if head < run.reads.len() => {
                run.sources(head)
                    .nth(at)
                    .map(|source| Spot::Read { head, at, source })
            }
            WORK => Some(Spot::Work(at)),
            _ => None,
        }
    }

    pub(super) fn explain(&self, run: &Run, step: usize, at: Target) -> Option<String> {
        Some(match self.locate(run, step, at)? {
            Spot::Cell(cell) | Spot::Map(cell) => {
                format!("Cell {} of the track: {}.", cell + 1, purpose(run, cell))
            }
            Spot::Read { head, at, source } => {
                let origin = match source.extra {
                    Some(_) => "an extra bit, read while the track stuck".to_owned(),
                    None => format!(
                        "cell {} of the track, {}",
                        source.cell + 1,
                        purpose(run, source.cell)
                    ),
                };
                format!("Bit {} of head {}: {origin}.", at + 1, head + 1)
            }
            Spot::Work(column) => format!(
                "Column {} of the decoder’s work, made from the reads alone.",
                column + 1
            ),
        })
    }
}

fn purpose(run: &Run, cell: usize) -> String {
    let limited = run.code.limiter().length();
    match run.code.blocks() {
        _ if cell >= limited => format!(
            "bit {} of the parities",
            (cell - limited) / run.code.copies() + 1
        ),
        _ if cell >= run.code.n() => "part of the limiter’s suffix".to_owned(),
        Some((_, size, _)) => format!("part of the limited message, in block {}", cell / size + 1),
        None => "part of the limited message".to_owned(),
    }
}
