//! The period limiter cutting stretches out of the message, and filing their records.

use std::ops::Range;

use codes_core::Unobserved;
use codes_core::racetrack::{Cut, Limiter, periodic_stretch};

use super::close_up::{bit, hue};
use super::{RacetrackLab, THESIS};
use crate::figures::strips::{Flow, Strip};
use crate::lab::Narration;
use crate::lab::prose::{count, count_or_none};
use crate::scene::{Cell, Scene, Target, Viewport};

pub const STAGES: [&str; 4] = [
    "Append the marker",
    "Find a periodic stretch",
    "File its record",
    "Done",
];
const MESSAGE: u8 = 0;
const SUFFIX: u8 = 1;
const WORD: u8 = 2;
/// Later cuts are made all at once, in the last step.
const MOST_CUTS: usize = 12;

pub fn steps(cuts: usize) -> usize {
    2 + 2 * cuts.min(MOST_CUTS)
}

/// The field of a record that holds its bit `at`.
fn field(limiter: Limiter, at: usize) -> usize {
    let position = limiter.periods() + 1;
    usize::from(at >= position) + usize::from(at >= position + limiter.position_bits())
}

fn light(cells: &mut [Cell]) {
    for cell in cells {
        *cell = cell.in_class(0).focused_if(true);
    }
}

/// The longest stretch of `word` in which a fault could hide.
fn longest_stretch(limiter: Limiter, word: &[bool]) -> Range<usize> {
    let stretches = (1..=limiter.periods()).map(|period| periodic_stretch(word, period));
    stretches.max_by_key(Range::len).unwrap_or_default()
}

impl RacetrackLab {
    pub(super) fn view_limiter(&self, step: usize, viewport: Viewport) -> (Scene, Narration) {
        let (limiter, cuts) = (self.code.limiter(), self.cuts());
        let (width, marker) = (limiter.window(), limiter.periods() + 1);
        let is_last = step + 1 == steps(cuts.len());
        let made = if is_last { cuts.len() } else { step / 2 };
        let cut = step
            .checked_sub(1)
            .filter(|_| !is_last)
            .map(|step| cuts[step / 2]);
        let is_finding = step % 2 == 1;
        let word = limiter
            .encode(&self.message_bits, &mut Unobserved)
            .unwrap_or_default();

        let mut rest = self.message_bits.clone();
        for cut in &cuts[..made] {
            rest.drain(cut.start..cut.start + width);
        }
        let mut message: Vec<Cell> = rest.into_iter().map(bit).collect();
        match cut {
            Some(Cut { start, .. }) if is_finding => light(&mut message[start..start + width]),
            None if step == 0 => light(&mut message[longest_stretch(limiter, &self.message_bits)]),
            _ => {}
        }
        let filed = &word[self.code.n() - cuts.len() * width..][..marker + made * width];
        let suffix = filed
            .iter()
            .enumerate()
            .map(|(at, &value)| match at.checked_sub(marker) {
                None => bit(value).striped_if(true),
                Some(at) => bit(value).in_class(hue(field(limiter, at % width))),
            });

        let mut scene = Scene::new(viewport);
        let room = viewport.inner();
        let side = (room.width / (limiter.length() + 2) as f32)
            .clamp(16.0, 26.0)
            .floor();
        let flow = Flow {
            room,
            pitch: [side, side * 1.6],
            max_height: room.height / 3.0 - 42.0,
        };
        let mut strips = vec![
            Strip::new(MESSAGE, "What is left of the message", message),
            Strip::new(
                SUFFIX,
                "The suffix: a marker, then records",
                suffix.collect(),
            ),
        ];
        if is_last {
            let mut cells: Vec<Cell> = word.iter().copied().map(bit).collect();
            light(&mut cells[longest_stretch(limiter, &word)]);
            strips.push(Strip::new(WORD, "Both together: the word", cells));
        }
        flow.lay_out(&strips.iter().collect::<Vec<_>>(), &mut scene);
        scene.legend = vec![
            "Outlined: a periodic stretch".to_owned(),
            "Striped: the marker".to_owned(),
            "A record: pattern, position, zeros".to_owned(),
        ];
        if let Some(cut) = cut.filter(|_| !is_finding) {
            let record = filed.len() - width;
            let flight = |at| {
                [
                    Target::new(MESSAGE, 0, cut.start + at),
                    Target::new(SUFFIX, 0, record + at),
                ]
            };
            scene.flights = (0..width).map(flight).collect();
        }
        (
            scene,
            self.narrate_limiter(step, cut, &word, cuts.len())
                .source(THESIS),
        )
    }

    fn narrate_limiter(
        &self,
        step: usize,
        cut: Option<Cut>,
        word: &[bool],
        cuts: usize,
    ) -> Narration {
        let limiter = self.code.limiter();
        let (periods, width) = (limiter.periods(), limiter.window());
        let longest = |word| longest_stretch(limiter, word).len();
        match cut {
            None if step == 0 => Narration::new(0, format!(
                "**A stretch of period {periods} or less looks the same after a shift**, so a fault can hide in it. This message’s longest has {} bits, and any of {width} is cut.",
                longest(&self.message_bits)
            ))
            .formula(format!("W=2K+⌈\\log n⌉+2={width}")),
            Some(Cut { start, period }) if step % 2 == 1 => Narration::new(1, format!(
                "**The {width} bits from position {} have period {period}.** Their place and their first {} tell all about them.",
                start + 1,
                if period == 1 { "bit".to_owned() } else { count(period, "bit") }
            )),
            Some(Cut { start, .. }) => Narration::new(2, format!(
                "**They go, and a record of the same length is filed:** the pattern, the position {} in binary, and zeros that tell a record from the marker.",
                start + 1
            )),
            None => Narration::new(3, format!(
                "**With {}, the longest periodic stretch has {} bits**, and no message gives more than {}. It costs the marker alone: {} bits.{}",
                count_or_none(cuts, "cut"),
                longest(word),
                limiter.longest(),
                periods + 1,
                if self.code.is_limited() { "" } else { " The limiter is off, so the track does not get this word." }
            )),
        }
    }
}

pub fn explain(limiter: Limiter, at: Target) -> String {
    const FIELDS: [&str; 3] = [
        "the period and the pattern",
        "the position",
        "the closing zeros",
    ];
    let place = at.col.unsigned_abs() as usize;
    match (at.figure, place.checked_sub(limiter.periods() + 1)) {
        (MESSAGE, _) => format!("Position {} of what is left of the message.", place + 1),
        (WORD, _) => format!("Position {} of the word.", place + 1),
        (_, None) => "The marker, which ends the message proper.".to_owned(),
        (_, Some(at)) => format!(
            "Record {}: {}.",
            at / limiter.window() + 1,
            FIELDS[field(limiter, at % limiter.window())]
        ),
    }
}
