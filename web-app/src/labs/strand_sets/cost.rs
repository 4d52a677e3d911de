//! What each code really carries at the present size, beside the baselines and the bounds.

use std::fmt::Write;

use codes_core::sets::{Kind, SetCode, Settings};
use codes_core::{Code, Parameters};

use super::ideas;
use crate::lab::prose::{count, grouped};
use crate::lab::{Narration, Pointing, Table};
use crate::scene::{Align, Paint, Rect, Scene, Shape, Target, Viewport};

const BARS: u8 = 7;
const BASELINES: [Kind; 3] = [Kind::Index, Kind::IndexIndel, Kind::CodedIndex];

pub struct Cost {
    settings: Settings,
    carried: usize,
    /// Each code for the same errors, and its message bits if it fits.
    rivals: Vec<(Kind, Option<usize>)>,
}

fn name(kind: Kind) -> String {
    let note = if BASELINES.contains(&kind) {
        " (baseline)"
    } else {
        ""
    };
    format!("{}{note}", ideas::of(kind).name)
}

impl Cost {
    pub fn of(code: &SetCode) -> Self {
        let settings = *code.settings();
        let size = Parameters::new()
            .with("strings", settings.strings)
            .with("length", settings.length)
            .with("errors", settings.errors);
        let bits = |kind| {
            if kind == settings.kind {
                return Some(code.message_bits());
            }
            Settings::read(kind, &size).ok()?.message_bits()
        };
        let alike = Kind::ALL
            .into_iter()
            .filter(|kind| kind.metric() == settings.kind.metric());
        Self {
            settings,
            carried: code.message_bits(),
            rivals: alike.map(|kind| (kind, bits(kind))).collect(),
        }
    }

    fn redundancy(&self, bits: usize) -> f64 {
        self.settings.capacity() - bits as f64
    }

    pub fn draw(&self, viewport: Viewport) -> Scene {
        const TOP: f32 = 92.0;
        let mut scene = Scene::new(viewport);
        let mut room = viewport.inner();
        if viewport.is_narrow() {
            room.height = TOP + 60.0 + 48.0 * self.rivals.len() as f32;
            scene.height = room.bottom() + 4.0;
        }
        self.draw_shares(&mut scene, room);
        self.draw_rivals(&mut scene, room.trimmed(0.0, TOP, 0.0, 0.0));
        scene
    }

    /// The written bits as one bar: message, redundancy, and what the order took with it.
    fn draw_shares(&self, scene: &mut Scene, room: Rect) {
        let written = self.settings.written_bits();
        let title = format!("Where the {} written bits go", grouped(written));
        scene
            .shapes
            .push(Shape::heading([room.x, room.y + 10.0], &title));
        let shares = [
            ("message", self.carried as f64, Paint::Mend, Align::Left),
            (
                "redundancy",
                self.redundancy(self.carried),
                Paint::Accent,
                Align::Centre,
            ),
            (
                if room.width < 500.0 {
                    "order"
                } else {
                    "lost with the order"
                },
                written as f64 - self.settings.capacity(),
                Paint::Caution,
                Align::Right,
            ),
        ];
        let mut x = room.x;
        for (place, (label, bits, paint, align)) in shares.into_iter().enumerate() {
            let width = room.width * (bits / written as f64) as f32;
            let at = [room.x + room.width * place as f32 / 2.0, room.y + 66.0];
            let text = format!("{} {label}", grouped(bits.round() as usize));
            let _ = write!(scene.description, "{text}. ");
            scene.shapes.extend([
                Shape::rect(
                    Rect::new(x, room.y + 22.0, (width - 1.0).max(1.0), 30.0),
                    3.0,
                )
                .filled(paint),
                Shape::text(at, text, 13.0, align).bold().filled(paint),
            ]);
            x += width;
        }
    }

    fn draw_rivals(&self, scene: &mut Scene, room: Rect) {
        let bounds = [
            self.settings.least_redundancy(),
            self.settings.attainable_redundancy(),
        ];
        let fitting = self
            .rivals
            .iter()
            .filter_map(|&(_, bits)| Some(self.redundancy(bits?)));
        let longest = fitting
            .chain(bounds.into_iter().flatten())
            .fold(1.0, f64::max);
        let width = |bits: f64| room.width * (bits / longest) as f32;
        scene.shapes.push(Shape::heading(
            [room.x, room.y + 8.0],
            "Redundancy at this size: shorter is better",
        ));
        let list = room.trimmed(0.0, 20.0, 0.0, 22.0);
        let pitch = (list.height / self.rivals.len() as f32).min(90.0);

        for (row, &(kind, bits)) in self.rivals.iter().enumerate() {
            let y = list.y + row as f32 * pitch;
            let track = Rect::new(
                room.x,
                y + 19.0,
                room.width,
                (pitch - 25.0).clamp(4.0, 36.0),
            );
            let is_own = kind == self.settings.kind;
            let ink = match (is_own, bits) {
                (true, _) => Paint::Accent,
                (_, Some(_)) => Paint::Ink,
                (_, None) => Paint::Soft,
            };
            let verdict = bits.map_or_else(
                || "does not fit".to_owned(),
                |bits| format!("carries {}", grouped(bits)),
            );
            let _ = write!(scene.description, "{}: {verdict}. ", name(kind));
            scene.shapes.extend([
                Shape::text([room.x, y + 10.0], name(kind), 13.0, Align::Left).filled(ink),
                Shape::text([room.right(), y + 10.0], verdict, 13.0, Align::Right)
                    .bold()
                    .filled(ink),
                Shape {
                    target: Some(Target::new(BARS, row, 0)),
                    ..Shape::rect(track, 3.0).filled(Paint::Neutral)
                },
            ]);
            if let Some(bits) = bits {
                let bar = Rect {
                    width: width(self.redundancy(bits)),
                    ..track
                };
                let paint = if is_own { Paint::Accent } else { Paint::Soft };
                scene.shapes.push(Shape::rect(bar, 3.0).filled(paint));
            }
            if let ([least, Some(enough)], Some(_)) = (bounds, bits) {
                let band = track.trimmed(
                    width(least.unwrap_or(0.0)),
                    -1.0,
                    room.width - width(enough),
                    -1.0,
                );
                scene.shapes.push(
                    Shape::rect(band, 1.0)
                        .filled(Paint::MendWash)
                        .stroked(Paint::Mend, 2.0)
                        .faded(0.8),
                );
            }
        }
        if let [least, Some(enough)] = bounds {
            let text = format!(
                "Box: the best code needs {:.0} to {enough:.0} bits",
                least.unwrap_or(0.0)
            );
            scene.description += &text;
            let note = Shape::text([room.x, room.bottom() - 10.0], text, 13.0, Align::Left);
            scene.shapes.push(note.bold().filled(Paint::Mend));
        }
    }

    pub fn narrate(&self) -> Narration {
        let own = self.settings.kind;
        let others = self.rivals.iter().filter(|&&(kind, _)| kind != own);
        let best = others
            .filter_map(|&(kind, bits)| Some((bits?, kind)))
            .max_by_key(|&(bits, _)| bits);
        let carried = count(self.carried, "message bit");
        let verdict = match best {
            Some((bits, kind)) if bits > self.carried => {
                format!(
                    "**{} wins at this size**, with {} against this code’s {carried}.",
                    name(kind),
                    grouped(bits)
                )
            }
            Some((bits, kind)) => format!(
                "**No other code here beats its {carried}.** {} comes next, with {}.",
                name(kind),
                grouped(bits)
            ),
            None => format!("**This code carries {carried}**, and no other fits this size."),
        };
        let sentence = format!(
            "{verdict} Any set loses about $\\log M!$ bits with its order; redundancy is what a code pays beyond that."
        );
        Narration::new(0, sentence)
            .formula(format!(
                "r=\\log C(2^{{{}}},{})−{}={:.1}",
                self.settings.length,
                self.settings.strings,
                self.carried,
                self.redundancy(self.carried)
            ))
            .source("Sima (2022), Section 5.4")
    }

    pub fn explain(&self, at: Target) -> Option<Pointing> {
        let &(kind, bits) = self
            .rivals
            .get(at.row as usize)
            .filter(|_| at.figure == BARS)?;
        let cost = bits.map_or_else(
            || "does not fit this size".to_owned(),
            |bits| {
                format!(
                    "{}, redundancy {:.1}",
                    count(bits, "message bit"),
                    self.redundancy(bits)
                )
            },
        );
        Some(Pointing {
            text: format!("{}: {cost}. {}", name(kind), ideas::of(kind).summary),
            ..Pointing::default()
        })
    }

    pub fn table(&self) -> Table {
        let row = |&(kind, bits): &(Kind, Option<usize>)| match bits {
            Some(bits) => vec![
                name(kind),
                grouped(bits),
                format!("{:.0}", self.redundancy(bits)),
            ],
            None => vec![name(kind), "–".to_owned(), "–".to_owned()],
        };
        Table {
            current: self
                .rivals
                .iter()
                .position(|&(kind, _)| kind == self.settings.kind),
            note: "A dash: the code does not fit this size.".to_owned(),
            ..Table::new(
                "Bits at this size",
                &["Code", "Message", "Redundant"],
                self.rivals.iter().map(row).collect(),
            )
        }
    }
}
