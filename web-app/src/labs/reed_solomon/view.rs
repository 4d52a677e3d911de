//! The decoder's worksheet: the word, and a strip for each list of values, filled in step by step.

use codes_core::Symbol;
use codes_core::reed_solomon::Step;

use super::{ReedSolomonLab, Run};
use crate::figures::notation::{Notation, Speller};
use crate::figures::strips::{Flow, Strip};
use crate::lab::Pointing;
use crate::scene::{Cell, Face, Mark, Paint, Scene, Target, Viewport};

pub const WORD: u8 = 0;
const SYNDROMES: u8 = 1;
const MISSES: u8 = 2;
const LOCATOR: u8 = 3;
const EVALUATOR: u8 = 4;
const SEARCH: u8 = 5;
const VALUES: u8 = 6;

/// The strips that have a cell for each position.
const ALIGNED: [u8; 3] = [WORD, SEARCH, VALUES];

const TITLES: [&str; 7] = [
    "The word w",
    "Syndromes S",
    "Misses Δ",
    "Locator Λ",
    "Evaluator Ω",
    "The locator at each position, Λ(1/X)",
    "What to add at each position",
];

/// Each strip's values so far. `None` is one that is still to come, or has no value.
struct Worksheet {
    values: [Vec<Option<Symbol>>; 7],
    /// The cells that the present step looks at or writes.
    focus: Vec<(u8, usize)>,
}

impl Worksheet {
    fn new(lab: &ReedSolomonLab, run: &Run, step: usize) -> Self {
        let (n, checks) = (lab.code.n(), lab.code.checks());
        // Slots for all that the run will need, so that nothing moves from step to step.
        let degree = run
            .steps
            .iter()
            .fold((checks / 2).max(1), |most, step| match step {
                Step::Round { locator, .. } | Step::Erasures { locator, .. } => {
                    most.max(locator.len() - 1)
                }
                _ => most,
            });
        let mut sheet = Self {
            values: [n, checks, checks, degree + 1, degree, n, n].map(|length| vec![None; length]),
            focus: Vec::new(),
        };
        sheet.values[0] = (0..n)
            .map(|position| run.symbol_at(step, position))
            .collect();
        for taken in run.taken(step) {
            sheet.focus.clear();
            sheet.enter(taken);
        }
        sheet
    }

    fn enter(&mut self, step: &Step) {
        match step {
            Step::Erasures { positions, locator } => {
                self.write(LOCATOR, locator);
                self.look_at(WORD, positions.iter().copied());
            }
            Step::Syndromes { values } => self.write(SYNDROMES, values),
            Step::Round {
                index,
                discrepancy,
                locator,
                ..
            } => {
                let terms = self.values[usize::from(LOCATOR)]
                    .iter()
                    .flatten()
                    .count()
                    .max(1);
                self.look_at(SYNDROMES, (index + 1).saturating_sub(terms)..=*index);
                self.write_one(MISSES, *index, *discrepancy);
                self.write(LOCATOR, locator);
            }
            Step::Roots {
                values, positions, ..
            } => {
                self.write(SEARCH, values);
                self.focus.clear();
                self.look_at(SEARCH, positions.iter().copied());
                self.look_at(WORD, positions.iter().copied());
            }
            Step::Values {
                evaluator,
                corrections,
            } => {
                self.write(EVALUATOR, evaluator);
                for correction in corrections {
                    self.write_one(VALUES, correction.position, correction.value);
                }
            }
            Step::Accepted { .. } | Step::GaveUp(_) => {}
        }
    }

    fn write(&mut self, strip: u8, values: &[Symbol]) {
        for (index, slot) in self.values[usize::from(strip)].iter_mut().enumerate() {
            *slot = values.get(index).copied();
        }
        self.look_at(strip, 0..values.len());
    }

    fn write_one(&mut self, strip: u8, index: usize, value: Symbol) {
        self.values[usize::from(strip)][index] = Some(value);
        self.look_at(strip, [index]);
    }

    fn look_at(&mut self, strip: u8, indices: impl IntoIterator<Item = usize>) {
        self.focus
            .extend(indices.into_iter().map(|index| (strip, index)));
    }
}

impl ReedSolomonLab {
    pub(super) fn draw(&self, run: &Run, step: usize, viewport: Viewport) -> Scene {
        let sheet = Worksheet::new(self, run, step);
        let mut strips: Vec<Strip> = (WORD..=VALUES)
            .map(|id| self.strip(run, step, &sheet, id))
            .collect();
        for &(id, index) in &sheet.focus {
            let cell = &mut strips[usize::from(id)].cells[index];
            *cell = cell.focused_if(true);
        }

        let flow = self.flow(&strips, viewport);
        let mut shown: Vec<&Strip> = strips.iter().collect();
        // A long word leaves room only for the strips that this step is about.
        for id in spare_strips(run.taken(step).last()) {
            if flow.height(&shown) > flow.room.height * if viewport.is_narrow() { 2.0 } else { 1.0 }
            {
                shown.retain(|strip| strip.id != id);
            }
        }
        let mut scene = Scene::new(viewport);
        flow.lay_out(&shown, &mut scene);

        if let (Some(Step::Accepted { .. }), Some(_)) = (run.taken(step).last(), scene.grid(VALUES))
        {
            let added = sheet.values[usize::from(VALUES)]
                .iter()
                .enumerate()
                .filter(|(_, value)| value.is_some());
            scene.flights = added
                .map(|(at, _)| [VALUES, WORD].map(|id| Target::new(id, 0, at)))
                .collect();
        }
        scene.legend = [
            "Striped: check symbol",
            "Outlined: this step",
            "Λ and Ω: lowest power first",
        ]
        .map(str::to_owned)
        .into();
        scene.explain_marks();
        scene
    }

    fn flow(&self, strips: &[Strip], viewport: Viewport) -> Flow {
        let room = viewport.inner();
        let legible = (self.spell().widest() as f32 * 6.5 + 5.0).max(24.0);
        let across = |cells: usize, gaps: f32| ((room.width - gaps) / cells as f32).floor();
        // The four short strips share a line, if cells of a fair size allow that.
        let short_cells = strips
            .iter()
            .filter(|strip| !ALIGNED.contains(&strip.id))
            .map(|strip| strip.cells.len())
            .sum();
        let widest = Some(across(short_cells, 110.0))
            .filter(|&width| width >= 30.0)
            .unwrap_or(52.0)
            .min(52.0);
        let width = across(self.code.n(), 0.0).min(widest).max(legible);
        let is_short = self.code.n() as f32 * width <= room.width;
        let has_two_lines = self.notation == Notation::Bits && self.code.field().bits() > 5;
        let height = match (is_short, has_two_lines) {
            (true, _) => ((room.height - 130.0) / 4.0)
                .clamp(26.0, 52.0)
                .min(width.max(34.0))
                .floor(),
            (false, true) => 27.0,
            (false, false) if self.code.n() > 64 => 19.0,
            (false, false) => 26.0,
        };
        let max_height = if viewport.is_narrow() {
            460.0
        } else {
            room.height / 2.0 - 26.0
        };
        Flow {
            room,
            pitch: [width, height],
            max_height,
        }
    }

    fn strip(&self, run: &Run, step: usize, sheet: &Worksheet, id: u8) -> Strip {
        let cell = |(index, value): (usize, &Option<Symbol>)| match (id, *value) {
            (WORD, value) => {
                Cell::new(value.map_or(Face::Blank, |symbol| self.spell().face(symbol)))
                    .in_class(0)
                    .striped_if(index >= self.code.k())
                    .marked(self.mark(run, step, index))
            }
            (_, None) => Cell::new(Face::Pending),
            (_, Some(symbol)) => Cell::new(self.spell().face(symbol)),
        };
        let cells = sheet.values[usize::from(id)]
            .iter()
            .enumerate()
            .map(cell)
            .collect();
        Strip {
            is_numbered: id == WORD,
            starts_line: !matches!(id, MISSES | LOCATOR | EVALUATOR),
            ..Strip::new(id, TITLES[usize::from(id)], cells)
        }
    }

    pub(super) fn position_at(&self, at: Target) -> Option<usize> {
        self.cells.index(&[at.col]).filter(|_| at.figure == WORD)
    }

    pub(super) fn explain(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let index = usize::try_from(at.col).ok()?;
        let value = *Worksheet::new(self, run, step)
            .values
            .get(usize::from(at.figure))?
            .get(index)?;
        let role = match at.figure {
            WORD => format!(
                "Position {index}: {} symbol, the coefficient of x to the power {}",
                if index < self.code.k() {
                    "message"
                } else {
                    "check"
                },
                self.code.exponent_at(index)
            ),
            SYNDROMES => format!(
                "Syndrome {index}: the word’s value at α to the power {}",
                self.code.first_root() + index
            ),
            MISSES => format!("How far the locator was from predicting syndrome {index}"),
            LOCATOR => format!("The locator’s coefficient of x to the power {index}"),
            EVALUATOR => format!("The evaluator’s coefficient of x to the power {index}"),
            SEARCH => format!("The locator’s value for position {index}, where 0 means damage"),
            _ => format!("What to add at position {index}"),
        };
        let stored = match at.figure {
            WORD if self.mark(run, step, index) > Mark::Repaired => {
                format!(" Stored: {}.", self.sent[index])
            }
            _ => String::new(),
        };
        let value = value.map_or_else(
            || "No value".to_owned(),
            |symbol| self.in_every_notation(symbol),
        );
        let column = |id| (Target::new(id, 0, index), Paint::Ink);
        Some(Pointing {
            text: format!("{role}. {value}.{stored}"),
            related: ALIGNED
                .into_iter()
                .filter(|_| ALIGNED.contains(&at.figure))
                .map(column)
                .collect(),
        })
    }

    fn in_every_notation(&self, symbol: Symbol) -> String {
        let spelt = |notation| {
            Cell::new(
                Speller {
                    notation,
                    ..self.spell()
                }
                .face(symbol),
            )
            .text()
        };
        match symbol {
            0 => "0".to_owned(),
            _ => [Notation::Integer, Notation::Bits, Notation::Power]
                .map(spelt)
                .join(" = "),
        }
    }
}

/// The strips that can be left out at a step, the least missed first.
fn spare_strips(step: Option<&Step>) -> [u8; 5] {
    match step {
        Some(Step::Roots { .. }) => [VALUES, EVALUATOR, MISSES, SYNDROMES, LOCATOR],
        Some(Step::Values { .. } | Step::Accepted { .. }) => {
            [SEARCH, MISSES, SYNDROMES, LOCATOR, EVALUATOR]
        }
        _ => [VALUES, SEARCH, EVALUATOR, MISSES, LOCATOR],
    }
}
