//! The stacked reads, under the track and above the decoder's work.

use std::ops::Range;

use codes_core::racetrack::{Fault, Joint, Step, Track};

use super::close_up::{self, READS, Sheet, TRACK, WINDOW, WORK, bit, head_label, hue};
use super::{RacetrackLab, Run, map};
use crate::scene::{Cell, Face, Label, Mark, Paint, Scene, Target, Viewport};

impl RacetrackLab {
    /// The columns that this step is about.
    pub(super) fn window(&self, run: &Run, step: usize) -> Range<usize> {
        let first_fault = run.faults.first().map_or(0, |fault| fault.cell());
        let focus = match run.step(step) {
            Some(Step::Parities { .. }) => Some(run.code.limiter().length()),
            Some(Step::Splice { start, joints, .. }) => Some(start + joints[0].column),
            Some(Step::Vote {
                columns, windows, ..
            }) => {
                let lagging = windows.iter().find(|window| window.lag != Some(0));
                Some(lagging.map_or(columns.start, |window| window.columns.start))
            }
            _ => None,
        };
        let start = match (focus, self.from) {
            (Some(focus), _) if focus < WINDOW / 2 => 0,
            (Some(focus), _) => focus - 16,
            (None, Some(from)) => from,
            // A fault made in the first window must not move it from under the pointer.
            (None, None) if first_fault < WINDOW => 0,
            (None, None) => first_fault - 8,
        };
        close_up::window(start, run.track.len().max(run.reads[0].len()))
    }

    pub(super) fn draw(&self, run: &Run, step: usize, viewport: Viewport) -> Scene {
        let mut scene = Scene::new(viewport);
        let window = self.window(run, step);
        let mut top = viewport.inner().y;
        if run.track.len() > WINDOW {
            top = map::draw(run, step, &window, viewport.inner(), &mut scene);
        }
        let mut sheets = vec![track(run, &window), reads(run, step, &window)];
        match run.step(step) {
            Some(Step::Splice {
                start,
                round,
                joints,
                rows,
                ..
            }) => {
                sheets.push(pyramid(run, &run.steps[step - round..step], &window));
                if !viewport.is_narrow() {
                    let earlier = sheets[2].height() - rows.len();
                    scene.flights = flights(joints, *start, earlier, &window);
                }
            }
            Some(Step::Aligned { .. } | Step::Refilled { .. }) => {
                sheets.push(aligned(run, step, &window));
            }
            Some(Step::Replayed { tracks, .. }) if !tracks.is_empty() => {
                sheets.push(replays(run, tracks, &window));
            }
            Some(Step::Checked { .. }) => sheets.push(result(run, &window)),
            _ => {}
        }
        close_up::lay_out(&sheets, &window, 0, top, viewport, &mut scene);
        scene
            .legend
            .extend(["Striped: not the message", "Red bar: a bit is missing"].map(str::to_owned));
        scene.explain_marks();
        scene
    }
}

fn unlabelled() -> Label {
    Label::new("", Paint::Soft)
}

fn of_sign(sign: u8) -> Cell {
    match sign {
        b'?' => Cell::new(Face::Blank).marked(Mark::Erased),
        _ => bit(sign == b'1'),
    }
}

/// The heads stand where they were at each fault, or else at the start.
fn track(run: &Run, window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(TRACK, "The track");
    let t = run.code.heads().spacing();
    sheet.add_row(unlabelled(), window, &|cell| {
        Some(bit(*run.track.get(cell)?).striped_if(cell >= run.code.n()))
    });
    for head in 0..run.reads.len() {
        sheet
            .pins
            .extend(run.faults.is_empty().then_some((head, head * t)));
        for &fault in &run.faults {
            let cell = match fault {
                Fault::Slip(cell) => cell + head * t,
                Fault::Stick(cell, _) => (cell + head * t).saturating_sub(1),
            };
            sheet.pins.push((head, cell));
            sheet.outlines.push((0..1, cell..cell + 1, Paint::Damage));
        }
    }
    sheet
}

/// Adds a head's read, moved right by `shift`, with its scars. `style` has the last word on a bit.
pub fn add_read(
    sheet: &mut Sheet,
    run: &Run,
    head: usize,
    shift: usize,
    window: &Range<usize>,
    style: &dyn Fn(usize, Cell) -> Cell,
) {
    let first = window.start.saturating_sub(shift);
    let sources: Vec<_> = run.sources(head).skip(first).take(WINDOW).collect();
    sheet.add_row(head_label(head), window, &|column| {
        let at = column.checked_sub(shift)?;
        let mark = if sources.get(at - first)?.extra.is_some() {
            Mark::Damaged
        } else {
            Mark::None
        };
        Some(style(
            at,
            bit(run.reads[head][at]).in_class(hue(head)).marked(mark),
        ))
    });
    for &fault in run
        .faults
        .iter()
        .filter(|fault| matches!(fault, Fault::Slip(_)))
    {
        let gap = run.scar(head, fault) + shift;
        sheet
            .outlines
            .push((head..head + 1, gap..gap, Paint::Damage));
    }
}

fn reads(run: &Run, step: usize, window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(READS, "The reads");
    let d = run.reads.len();
    let is_faint = |head: usize, column: usize| match run.step(step) {
        Some(Step::Parities { .. }) => head > 0 || column < run.code.limiter().length(),
        Some(Step::Marked { .. }) => !run.disagrees_at(column),
        Some(Step::Vote { windows, .. }) => {
            head > 1
                || !windows
                    .iter()
                    .any(|window| window.columns.contains(&column))
        }
        Some(Step::Splice {
            round: 1,
            start,
            joints,
            ..
        }) => {
            let gives_start = head > 0 && column < start + joints[head - 1].column;
            let gives_end = joints.get(head).is_some_and(|joint| {
                column >= (start + joint.column).saturating_add_signed(-joint.lag)
            });
            !gives_start && !gives_end
        }
        _ => false,
    };
    for head in 0..d {
        add_read(&mut sheet, run, head, 0, window, &|column, cell| {
            cell.faint_if(is_faint(head, column))
        });
    }
    match run.step(step) {
        Some(Step::Marked { unmarked }) => {
            sheet.outlines.extend(
                unmarked
                    .iter()
                    .map(|columns| (0..d, columns.clone(), Paint::Caution)),
            );
        }
        Some(Step::Vote { windows, .. }) => {
            sheet.outlines.extend(
                windows
                    .iter()
                    .map(|window| (0..2, window.columns.clone(), Paint::Accent)),
            );
        }
        Some(Step::Splice {
            round: 1,
            start,
            joints,
            windows,
            ..
        }) => {
            for window in windows.iter().filter(|window| window.lag.is_some()) {
                sheet.outlines.push((
                    0..2,
                    start + window.columns.start..start + window.columns.end,
                    Paint::Accent,
                ));
            }
            for (upper, joint) in joints.iter().enumerate().filter(|_| windows.is_empty()) {
                let end = start + joint.column;
                sheet
                    .outlines
                    .push((upper..upper + 2, end.saturating_sub(1)..end, Paint::Ink));
            }
        }
        _ => {}
    }
    sheet
}

/// The rows of each round so far. A bit keeps the colour of the head that read it.
fn pyramid(run: &Run, rounds: &[Step], window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(WORK, "Spliced, round by round");
    let mut earlier: Vec<&[Joint]> = Vec::new();
    for step in rounds {
        let Step::Splice {
            start,
            round,
            joints,
            rows,
            ..
        } = step
        else {
            continue;
        };
        earlier.push(joints);
        for (number, row) in rows.iter().enumerate() {
            let label = if number == 0 {
                Label::new(format!("R{round}"), Paint::Soft)
            } else {
                unlabelled()
            };
            let joint = joints[number].column;
            sheet.add_row(label, window, &|column| {
                let at = column.checked_sub(*start)?;
                let (head, _) = earlier
                    .iter()
                    .rev()
                    .fold((number, at), |(row, at), joints| origin(joints, row, at));
                let is_restored = !run.code.may_stick() && at + 1 == joint;
                let mark = if is_restored {
                    Mark::Repaired
                } else {
                    Mark::None
                };
                Some(
                    of_sign(*row.as_bytes().get(at)?)
                        .in_class(hue(head))
                        .marked(mark),
                )
            });
        }
    }
    sheet
}

/// The row and place, one round earlier, of a spliced bit.
fn origin(joints: &[Joint], row: usize, at: usize) -> (usize, usize) {
    if at < joints[row].column {
        (row + 1, at)
    } else {
        (row, at.saturating_add_signed(-joints[row].lag))
    }
}

/// Each new bit flies in from the round before; `earlier` rows of the pyramid lie above the new.
fn flights(
    joints: &[Joint],
    start: usize,
    earlier: usize,
    window: &Range<usize>,
) -> Vec<[Target; 2]> {
    let (figure, first) = if earlier == 0 {
        (READS, 0)
    } else {
        (WORK, earlier - joints.len() - 1)
    };
    let mut flights = Vec::new();
    for row in 0..joints.len() {
        for column in window.start.max(start)..window.end {
            let (from, at) = origin(joints, row, column - start);
            if window.contains(&(start + at)) {
                flights.push([
                    Target::new(figure, first + from, start + at - window.start),
                    Target::new(WORK, earlier + row, column - window.start),
                ]);
            }
        }
    }
    flights
}

fn aligned(run: &Run, step: usize, window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(WORK, "The word so far");
    let size = run.code.blocks().map_or(1, |(_, size, _)| size);
    let cell = |at: usize| {
        run.taken(step).iter().rev().find_map(|step| match step {
            Step::Aligned { cells, .. } => cells.as_bytes().get(at).copied().map(of_sign),
            Step::Refilled { block, bits, .. } if at / size == *block => {
                let sign = *bits.as_bytes().get(at % size)?;
                Some(of_sign(sign).marked(Mark::of(run.track[at], None, Some(sign == b'1'))))
            }
            _ => None,
        })
    };
    sheet.add_row(unlabelled(), window, &cell);
    sheet
}

fn replays(run: &Run, tracks: &[Track], window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(WORK, "Tracks that fit the reads");
    for track in tracks {
        let label = if track.codewords > 0 {
            Label::new("✓", Paint::Mend)
        } else {
            Label::new("✕", Paint::Damage)
        };
        sheet.add_row(label, window, &|at| {
            let sign = *track.cells.as_bytes().get(at)?;
            let is_disputed = tracks
                .iter()
                .any(|other| other.cells.as_bytes()[at] != sign);
            Some(
                of_sign(sign)
                    .striped_if(at >= run.code.n())
                    .faint_if(!is_disputed && tracks.len() > 1),
            )
        });
    }
    sheet
}

fn result(run: &Run, window: &Range<usize>) -> Sheet {
    let mut sheet = Sheet::new(WORK, "The decoded track");
    sheet.add_row(unlabelled(), window, &|at| {
        let decoded = *run.decoded.as_ref().ok()?.track.get(at)?;
        let mark = match decoded == run.track[at] {
            false => Mark::Miscorrected,
            true if run.faults.contains(&Fault::Slip(at)) => Mark::Repaired,
            true => Mark::None,
        };
        Some(bit(decoded).striped_if(at >= run.code.n()).marked(mark))
    });
    sheet
}
