//! The track moving under the heads, and the reads slid so that a column is one tick.

use std::ops::Range;

use codes_core::racetrack::{Fault, Source};

use super::close_up::{self, READS, Sheet, head_paint, pin};
use super::view::add_read;
use super::{Run, THESIS};
use crate::lab::Narration;
use crate::lab::prose::list;
use crate::scene::{Align, Paint, Rect, Scene, Shape, Target, Viewport};

pub const WIRE: u8 = 21;
const WIRE_TOP: f32 = 72.0;
const WIRE_HEIGHT: f32 = 36.0;

/// The ticks at which all heads are over the track.
pub fn ticks(run: &Run) -> usize {
    run.reads[0]
        .len()
        .saturating_sub(run.code.heads().span())
        .max(1)
}

/// How far right a head's read is slid.
pub fn shift(run: &Run, head: usize) -> usize {
    let heads = run.code.heads();
    heads.span().saturating_sub(head * heads.spacing())
}

/// It turns a page at a time, so that the columns stand still while the clock runs.
pub fn window(run: &Run, tick: usize) -> Range<usize> {
    let span = run.code.heads().span();
    close_up::window(
        (span + tick / 48 * 48).saturating_sub(14),
        run.reads[0].len() + span,
    )
}

pub fn view(run: &Run, tick: usize, viewport: Viewport) -> (Scene, Narration) {
    let mut scene = Scene::new(viewport);
    let (heads, window) = (run.code.heads(), window(run, tick));
    let now = run.sources(0).nth(tick).unwrap_or(Source {
        cell: 0,
        extra: None,
    });
    let cell = now.cell.saturating_sub(usize::from(now.extra.is_some()));
    draw_wire(run, cell, viewport.inner(), &mut scene);

    let mut sheet = Sheet::new(READS, "The reads, by tick");
    for head in 0..heads.count() {
        let present = tick + head * heads.spacing();
        add_read(
            &mut sheet,
            run,
            head,
            shift(run, head),
            &window,
            &|at, cell| cell.faint_if(at > present),
        );
    }
    let column = tick + heads.span();
    sheet
        .outlines
        .push((0..heads.count(), column..column + 1, Paint::Ink));
    close_up::lay_out(
        &[sheet],
        &window,
        heads.span(),
        WIRE_TOP + WIRE_HEIGHT + 40.0,
        viewport,
        &mut scene,
    );
    scene
        .legend
        .extend(["Faint: still to be read", "Red bar: a bit is missing"].map(str::to_owned));
    scene.explain_marks();

    let cells = |first: usize| {
        list(
            &(0..heads.count())
                .map(|head| first + head * heads.spacing())
                .collect::<Vec<_>>(),
        )
    };
    scene.description = format!("The heads stand over cells {}.", cells(cell + 1));
    let text = if now.extra.is_some() {
        "**The track sticks.** Every head reads an extra bit at the same instant, so this view gains one whole column.".to_owned()
    } else if cell > 0 && run.faults.contains(&Fault::Slip(cell - 1)) {
        format!(
            "**The track slips.** Cells {} pass unread at the same instant, so this view loses one whole column.",
            cells(cell)
        )
    } else {
        format!(
            "**Tick {}: the heads read cells {}.** Each read is slid {} left of the one above, so a column is one instant.",
            tick + 1,
            cells(cell + 1),
            heads.spacing()
        )
    };
    (scene, Narration::new(0, text).source(THESIS))
}

/// The wire with head 1 over `first`. If the heads are far apart, only the cells near each are drawn.
fn draw_wire(run: &Run, first: usize, room: Rect, scene: &mut Scene) {
    let (d, t, span) = (
        run.reads.len(),
        run.code.heads().spacing(),
        run.code.heads().span(),
    );
    let is_whole = (span + 7) as f32 * 14.0 <= room.width;
    let pitch = if is_whole {
        (room.width / (span + 14) as f32).clamp(14.0, 30.0)
    } else {
        16.0
    };
    let slots = (room.width / pitch) as usize;
    let (stride, reach) = if is_whole {
        (t, slots)
    } else {
        (slots / d, (slots / d - 1).min(t))
    };
    let lead = if is_whole {
        (slots - span) / 2
    } else {
        reach / 2
    };
    let x_of = |slot: usize| room.x + slot as f32 * pitch;
    let middle = WIRE_TOP + WIRE_HEIGHT / 2.0;

    scene.shapes.push(Shape::heading(
        [room.x + 1.0, 20.0],
        "← The track moves, the heads do not",
    ));
    scene.shapes.push(
        Shape::path([[room.x, middle], [room.right(), middle]])
            .stroked(Paint::Rule, 3.0)
            .dashed(),
    );
    for piece in 0..if is_whole { 1 } else { d } {
        for slot in 0..reach {
            let Some(cell) = (first + piece * t + slot)
                .checked_sub(lead)
                .filter(|&cell| cell < run.track.len())
            else {
                continue;
            };
            let area =
                Rect::new(x_of(piece * stride + slot), WIRE_TOP, pitch, WIRE_HEIGHT).inset(1.0);
            let [fill, ink] = if run.track[cell] {
                [Paint::Soft, Paint::Card]
            } else {
                [Paint::Neutral, Paint::Ink]
            };
            let is_skipped = |head| {
                cell.checked_sub(head * t)
                    .is_some_and(|at| at < first && run.faults.contains(&Fault::Slip(at)))
            };
            let mut domain = Shape::rect(area, 3.0).filled(fill);
            if (0..d).any(is_skipped) {
                domain = domain.stroked(Paint::Damage, 3.0);
            }
            domain.target = Some(Target::new(WIRE, 0, cell));
            let digit = Shape::text(
                area.centre(),
                u8::from(run.track[cell]).to_string(),
                14.0,
                Align::Centre,
            )
            .filled(ink);
            let number = (cell + 1).is_multiple_of(5).then(|| {
                Shape::text(
                    [area.centre()[0], area.bottom() + 14.0],
                    (cell + 1).to_string(),
                    10.5,
                    Align::Centre,
                )
            });
            for (part, shape) in (0..).zip([domain, digit].into_iter().chain(number)) {
                scene.shapes.push(Shape {
                    key: Some(3 * cell as u32 + part),
                    ..shape
                });
            }
        }
    }
    for head in 0..d {
        let area = Rect::new(
            x_of(lead + head * stride),
            WIRE_TOP - 3.0,
            pitch,
            WIRE_HEIGHT + 6.0,
        );
        scene
            .shapes
            .push(Shape::rect(area, 4.0).stroked(head_paint(head), 2.5));
        scene
            .shapes
            .extend(pin(head, [area.centre()[0], area.y - 1.0], 30.0));
    }
}
