//! Why some redundancy cannot be avoided: d slips, t apart, hide one cell from all d heads.

use codes_core::racetrack::{Fault, Heads, least_redundancy};

use super::close_up::{self, READS, Sheet, TRACK, WORK, bit, head_label, hue};
use super::{RacetrackLab, THESIS};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::Narration;
use crate::lab::prose::{decimal, grouped};
use crate::scene::{Label, Mark, Paint, Scene, Target, Viewport};

pub const STAGES: [&str; 3] = [
    "Slip once for each head",
    "Flip the hidden cell",
    "Count the cost",
];
const LENGTH: usize = 32;
const HIDDEN: usize = 15;

pub fn steps(d: usize) -> usize {
    d + 2
}

impl RacetrackLab {
    pub(super) fn view_lost_bit(&self, step: usize, viewport: Viewport) -> (Scene, Narration) {
        let d = self.code.heads().count();
        if step > d {
            return (
                self.draw_bound(viewport),
                self.narrate_bound().source(THESIS),
            );
        }
        // The heads close up if they must, so that all the scars fit the picture.
        let t = self.code.heads().spacing().min(12 / (d - 1));
        let heads = Heads::new(d, t).unwrap_or(self.code.heads());
        let slips: Vec<_> = (0..d.min(step + 1))
            .map(|head| Fault::Slip(HIDDEN - head * t))
            .collect();
        let mut track = self.track[..LENGTH].to_vec();
        track[HIDDEN] ^= step >= d;
        let window = 0..LENGTH;

        let mut stored = Sheet::new(TRACK, "The start of the track");
        let mark = |cell| {
            if cell == HIDDEN && step + 1 == d {
                Mark::Erased
            } else {
                Mark::None
            }
        };
        stored.add_row(Label::new("", Paint::Soft), &window, &|cell| {
            Some(bit(track[cell]).marked(mark(cell)))
        });
        stored.outlines.push((0..1, HIDDEN..HIDDEN + 1, Paint::Ink));
        stored.pins = (0..d)
            .map(|head| (head, slips[slips.len() - 1].cell() + head * t))
            .collect();
        let mut seen = Sheet::new(READS, "What each head sees");
        let mut closed = Sheet::new(WORK, "The reads");
        for (head, read) in heads
            .read(&track, &slips)
            .unwrap_or_default()
            .iter()
            .enumerate()
        {
            let is_skipped = |cell| slips.iter().any(|slip| slip.cell() + head * t == cell);
            seen.add_row(head_label(head), &window, &|cell| {
                Some(
                    bit(track[cell])
                        .in_class(hue(head))
                        .marked(if is_skipped(cell) {
                            Mark::Erased
                        } else {
                            Mark::None
                        }),
                )
            });
            closed.add_row(head_label(head), &window, &|at| {
                Some(bit(*read.get(at)?).in_class(hue(head)))
            });
        }
        seen.outlines.push((0..d, HIDDEN..HIDDEN + 1, Paint::Ink));
        let mut scene = Scene::new(viewport);
        close_up::lay_out(
            &[stored, seen, closed],
            &window,
            0,
            viewport.inner().y,
            viewport,
            &mut scene,
        );
        scene.legend.push("? skipped".to_owned());
        (scene, self.narrate_lost_bit(step, t).source(THESIS))
    }

    fn narrate_lost_bit(&self, step: usize, t: usize) -> Narration {
        let (d, cell) = (self.code.heads().count(), HIDDEN + 1);
        if step < d {
            let sequel = if step + 1 == d {
                "Now no head has seen it.".to_owned()
            } else {
                let closer = if t < self.code.heads().spacing() {
                    " (closer than yours, to fit the picture)"
                } else {
                    ""
                };
                format!(
                    "With heads {t} apart{closer}, head {} still sees it.",
                    step + 2
                )
            };
            return Narration::new(
                0,
                format!(
                    "**Slip {} comes just as head {} is over cell {cell}.** {sequel}",
                    step + 1,
                    step + 1
                ),
            );
        }
        Narration::new(
            1,
            format!(
                "**Flip cell {cell}, and not one bit of any read changes.** No code for {d} slips can hold both of these tracks."
            ),
        )
    }

    /// The code’s own k, or the least that the bound speaks of.
    fn bounded_slips(&self) -> usize {
        self.code.k().max(2 * self.code.heads().count())
    }

    fn draw_bound(&self, viewport: Viewport) -> Scene {
        let (length, heads) = (self.code.length(), self.code.heads());
        let lengths =
            || (LENGTH.ilog2()..=(length.ilog2() + 1).max(16)).map(|power| 1_usize << power);
        let styles = [
            (Paint::Accent, Style::Circles),
            (Paint::Caution, Style::Squares),
            (Paint::Mend, Style::Triangles),
        ];
        let series = |(more, (paint, style))| {
            let k = self.bounded_slips() + 2 * heads.count() * more;
            let points = lengths().map(|cells| [cells as f64, least_redundancy(cells, k, heads)]);
            Series::new(format!("k = {k}"), paint, style, points.collect())
        };
        let series: Vec<_> = styles.into_iter().enumerate().map(series).collect();
        let [longest, highest] = series[2].points[series[2].points.len() - 1];
        let mut chart = Chart::new(
            Axis::logarithmic("Cells N", LENGTH as f64, longest),
            Axis::linear("Redundant bits, at least", 0.0, highest.max(1.0) * 1.05),
            series,
        );
        chart.cursor = Some(length as f64);
        let mut scene = Scene::new(viewport);
        chart.draw(&mut scene, viewport.inner());
        scene
    }

    fn narrate_bound(&self) -> Narration {
        let (code, k) = (self.code, self.bounded_slips());
        let bound = least_redundancy(code.length(), k, code.heads());
        let cells = grouped(code.length());
        let cost = if bound > 0.0 {
            format!(
                "For $k={k}$, these heads and {cells} cells, that costs at least {} bits.",
                decimal(bound)
            )
        } else {
            format!(
                "With heads {} apart, {cells} cells are too few for the count to give a bound: try a longer message.",
                code.heads().spacing()
            )
        };
        Narration::new(2, format!(
            "**With $k≥2d$ slips, two tracks can each hide a cell of their own**, as if a bit were flipped at one of $M$ places. {cost}"
        ))
        .formula("R≥\\log_2 ∑_{i≤k/2d}\\,C(M,i),\\quad M=⌊\\frac{N-1-S}{2S}⌋,\\quad S=(d-1)t")
    }
}

pub fn explain(at: Target) -> String {
    match close_up::place_of(at) {
        Some((WORK, column)) => format!("Bit {} of a read, with its gaps closed up.", column + 1),
        Some((_, HIDDEN)) | None => "The cell that the slips are timed to hide.".to_owned(),
        Some((_, cell)) => format!("Cell {} of the track.", cell + 1),
    }
}
