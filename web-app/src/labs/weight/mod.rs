//! The lab `weight`: watch an encoder make every row and column light.

mod exercises;
mod anatomy;
mod board;
mod by_hand;
mod crossbar;
mod encoding;
mod overview;
mod path;
mod race;
mod spread;
mod tools;

use codes_core::weight::{Axis, BitArray, Method, SIDES, Step, Weight};
use codes_core::{Parameters, Record, Result, Word, word};

use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{
    Action, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View, spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};

const SAMPLE: &str = "Glowworm, glow! Woolly owls go slowly, low over willow groves; no moon, no snow, no willowy woe.";

/// Each flip of this message's array makes exactly one other line heavy (Figure 3 of the paper).
macro_rules! cascade {
    () => {
        "0000011111\
         0000011110\
         0000011100\
         0000011000\
         1111100000\
         1111100000\
         1111000000\
         1110000000\
         1100000000\
         1"
    };
}

const METHODS: [(Method, &str, &str); 2] = [
    (Method::Flipping, "weight-flipping", "Iterative flipping"),
    (Method::Antipodal, "weight-antipodal", "Antipodal matching"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Page {
    Encoder,
    Race,
    ByHand,
    Crossbar,
    Spread,
}

const PAGES: [(Page, &str, &str); 5] = [
    (Page::Encoder, "encoder", "Encoder"),
    (Page::Race, "race", "Race"),
    (Page::ByHand, "by-hand", "By hand"),
    (Page::Crossbar, "crossbar", "Crossbar"),
    (Page::Spread, "damage", "Damage"),
];

const DRAW: &str = "Draw";
const RUB_OUT: &str = "Rub out";
const FLIP_ROW: &str = "Flip row";
const FLIP_COLUMN: &str = "Flip column";
const SELECT: &str = "Select";

/// The kinds of entry besides an error: a line flipped by hand, and the crossbar's chosen cell.
const ROW_FLIP: char = 'r';
const COLUMN_FLIP: char = 'c';
const SELECTION: char = 's';

/// One encoder's work on the message.
struct Encoding {
    code: Weight,
    raw: BitArray,
    steps: Vec<Step>,
    /// The ones in the array at the start and after each step.
    totals: Vec<f64>,
    stored: BitArray,
}

impl Encoding {
    fn new(code: Weight, message: &[bool]) -> Result<Self> {
        let mut record = Record::new();
        let (raw, stored) = (code.lay_out(message)?, code.encode(message, &mut record)?);
        let (mut array, mut total) = (raw.clone(), board::total_weight(&raw));
        let mut totals = vec![total as f64];
        for step in &record.steps {
            // Only the step's own lines are counted again: there may be a thousand steps.
            total -= board::weight_under(&array, step);
            array.apply(step);
            total += board::weight_under(&array, step);
            totals.push(total as f64);
        }
        Ok(Self {
            code,
            raw,
            steps: record.steps,
            totals,
            stored,
        })
    }

    /// The raw array after `steps`.
    fn after(&self, steps: &[Step]) -> BitArray {
        let mut array = self.raw.clone();
        for step in steps {
            array.apply(step);
        }
        array
    }
}

pub struct WeightLab {
    parameters: Parameters,
    page: Page,
    message: Message,
    bits: Vec<bool>,
    encoding: Encoding,
    /// Both methods on the same picture, in the order of [`METHODS`].
    racers: [race::Racer; 2],
    cells: Cells,
}

pub struct Run {
    /// The stored array with the user's errors, and the message read from it.
    received: BitArray,
    read: Vec<bool>,
    /// The raw array after the user's flips, and how many lines those are.
    by_hand: BitArray,
    flips: usize,
    selected: Option<[usize; 2]>,
}

impl Lab for WeightLab {
    const INFO: Info = Info {
        id: "weight",
        name: "Light rows and columns",
        group: "Constraints",
        sample: Some(SAMPLE),
        takes_pictures: true,
        presets: &[
            ("A few words, by flipping", ""),
            ("The same, by antipodal matching", "code=weight-antipodal"),
            (
                "Ordentlich and Roth: the long cascade",
                concat!("rows=11&cols=11&bits=", cascade!()),
            ),
            (
                "The long cascade, raced",
                concat!("rows=11&cols=11&view=race&bits=", cascade!()),
            ),
            (
                "Random bits, 32 × 32",
                "rows=32&cols=32&random=1&code=weight-antipodal",
            ),
            (
                "A picture, 128 × 128",
                "rows=128&cols=128&picture=landscape",
            ),
            (
                "A crossbar holding a picture",
                "rows=20&cols=20&picture=landscape&view=crossbar",
            ),
            (
                "One wrong bit in the last column",
                "view=damage&damage=x3.11",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("w", "the number of ones"),
        ("A", "the stored array"),
        ("U", "the message"),
        ("m", "rows"),
        ("n", "columns"),
        ("φ", "the matching"),
        ("x", "a line"),
        ("ℓ", "its length"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        Weight::from_parameters(Method::Flipping, parameters)
            .is_ok_and(|code| code.message_bits() > 30_000)
    }

    fn make_room_for_picture(parameters: &mut Parameters) {
        if Weight::from_parameters(Method::Flipping, parameters)
            .is_ok_and(|code| code.message_bits() < 48 * 48)
        {
            parameters.update(&Parameters::new().with("rows", 128).with("cols", 128));
        }
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&["code", "rows", "cols", "view"])?;
        let method = parameters.choice("code", &METHODS.map(|(method, id, _)| (id, method)))?;
        let code = Weight::from_parameters(method, parameters)?;
        let [rows, cols] = code.size();
        let bits = match message {
            Message::Picture(picture) => {
                let pixels = picture.to_bits(rows - 1, cols - 1);
                code.message_cells()
                    .map(|[row, col]| pixels[row * (cols - 1) + col])
                    .collect()
            }
            _ => message.fill(code.message_bits(), SAMPLE, square_for)?,
        };
        let encoding = Encoding::new(code, &bits)?;
        let [first, second] = METHODS.map(|(method, ..)| race::Racer::new(method, &encoding.raw));
        Ok(Self {
            parameters: parameters.clone(),
            page: parameters.choice("view", &PAGES.map(|(page, id, _)| (id, page)))?,
            message: message.clone(),
            bits,
            encoding,
            racers: [first?, second?],
            cells: Cells {
                sides: vec![rows, cols],
                max_symbol: 1,
            },
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        let [rows, cols] = self.encoding.code.size().map(|side| side as i32);
        let is_inside = match (damage.kind, &damage.numbers[..]) {
            (ROW_FLIP, &[row]) => (0..rows).contains(&row),
            (COLUMN_FLIP, &[col]) => (0..cols).contains(&col),
            (ERROR | SELECTION, &[_, _]) => self.cells.index(&damage.numbers).is_some(),
            _ => false,
        };
        let expected =
            format!("x or s and a cell, or r or c and a line, of the {rows} × {cols} array");
        is_inside
            .then_some(())
            .ok_or_else(|| damage.refused(expected))
    }

    fn run(&self, damage: &[Damage], _: u32) -> Run {
        let Encoding {
            code, raw, stored, ..
        } = &self.encoding;
        let (mut received, mut by_hand, mut flips, mut selected) =
            (stored.clone(), raw.clone(), 0, None);
        for entry in damage {
            let at = |axis: usize| entry.numbers[axis] as usize;
            match entry.kind {
                ERROR => received.set([at(0), at(1)], !stored.get([at(0), at(1)])),
                SELECTION => selected = Some([at(0), at(1)]),
                kind => {
                    let axis = if kind == ROW_FLIP {
                        Axis::Row
                    } else {
                        Axis::Column
                    };
                    by_hand.apply(&Step::Flipped {
                        axis,
                        lines: vec![at(0)],
                        spared: None,
                    });
                    flips += 1;
                }
            }
        }
        let read = code
            .decode(&received)
            .expect("errors keep the array's size");
        Run {
            received,
            read,
            by_hand,
            flips,
            selected,
        }
    }

    fn act(&self, _: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let cell = match action {
            Action::Stroke(stroke) => {
                self.use_tool(stroke, scenario);
                return Ok(());
            }
            Action::RandomDamage => {
                let mut random = scenario.reseed();
                self.encoding.code.size().map(|side| random.below(side))
            }
            Action::BreakIt => self.most_fragile_cell(),
        };
        scenario.damage.retain(|entry| entry.kind != ERROR);
        scenario
            .damage
            .push(Damage::new(ERROR, cell.map(|at| at as i32)));
        scenario.parameters.set("view", "damage");
        Ok(())
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let was_damaged = run.received != self.encoding.stored;
        Some(match self.page {
            Page::Spread => Outcome::judge(&self.bits, was_damaged, Some(&run.read)),
            _ => Outcome::Intact,
        })
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        self.take(role, array, scenario)
    }

    fn array(&self, run: &Run) -> Word {
        let array = if self.page == Page::ByHand {
            &run.by_hand
        } else {
            &run.received
        };
        word::from_cells(array.cells(), array.size()[1])
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        spelt(&[
            ("ones at first", board::total_weight(&self.encoding.raw)),
            ("ones", board::total_weight(&run.by_hand)),
            ("spread", spread::differences(&run.read, &self.bits)),
        ])
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let (scene, narration) = match self.page {
            Page::Encoder => encoding::show(&self.encoding, step, viewport),
            Page::Race => race::show(&self.racers, step, viewport),
            Page::ByHand => by_hand::show(self, run, viewport),
            Page::Crossbar => crossbar::show(&self.encoding, run.selected, step, viewport),
            Page::Spread => spread::show(self, run, viewport),
        };
        let read = if self.page == Page::Spread {
            &run.read
        } else {
            &self.bits
        };
        let marked = read
            .iter()
            .zip(&self.bits)
            .map(|(&read, &sent)| (read, Mark::of(sent, Some(read), Some(read))));
        View {
            scene,
            narration,
            reading: Reading::new(&self.message, marked),
        }
    }

    fn point(&self, _: &Run, _: usize, at: Target) -> Option<Pointing> {
        self.explain(at)
    }
}

impl WeightLab {
    /// The place in the message of the bit that a cell starts out with.
    fn message_index(&self, at: Target) -> Option<usize> {
        let [rows, cols] = self.encoding.code.size().map(|side| side - 1);
        let index = Cells {
            sides: vec![rows, cols],
            max_symbol: 1,
        }
        .index(&[at.row, at.col])?;
        index.checked_sub(rows * cols - self.bits.len())
    }
}

/// The smallest square that holds so many bits by either method.
fn square_for(bits: usize) -> Option<Parameters> {
    let side = (bits + 1).isqrt() + 2;
    SIDES
        .contains(&side)
        .then(|| Parameters::new().with("rows", side).with("cols", side))
}
