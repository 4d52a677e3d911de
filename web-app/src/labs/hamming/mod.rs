//! The lab `hamming`, where a course begins: parity checks that point at one wrong bit.

mod exercises;
mod narration;
mod overview;
mod venn;
mod view;

use codes_core::parity::{Listed, ParityCode, Step};
use codes_core::{Parameters, Random, Record, Result, Symbol, Word, binomial, bits, word};

use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Outcome, Overview, Pointing, Reading, View,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};
use view::Board;

const SAMPLE: &str =
    "Code your own words here, and scratch them. A single wrong bit is found and put right.";

pub struct HammingLab {
    code: ParityCode,
    cells: Cells,
    message: Message,
    sent: Vec<bool>,
}

pub struct Run {
    received: Vec<Option<bool>>,
    decoded: Option<Vec<bool>>,
    /// The timeline shows the received word, and then one of these at a time.
    steps: Vec<Step>,
    /// What the user did. The decoder is never told.
    errors: usize,
    erasures: usize,
}

impl Lab for HammingLab {
    const INFO: Info = Info {
        id: "hamming",
        name: "Parity and Hamming",
        group: "Foundations",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("Four letters in a parity square", ""),
            ("A row and a column cross at the error", "damage=x1.3"),
            (
                "Four errors that no check sees",
                "damage=x0.2_x0.6_x2.2_x2.6",
            ),
            (
                "Three copies of one bit",
                "code=hamming&r=2&bits=1&damage=x0.1",
            ),
            (
                "Hamming’s own example",
                "code=hamming&r=3&bits=1100&damage=x0.4",
            ),
            (
                "Two errors that look like one",
                "code=hamming&r=3&bits=1100&damage=x0.2_x0.4",
            ),
            (
                "One more check notices two",
                "code=hamming&r=3&extended=true&bits=1100&damage=x0.3_x0.5",
            ),
            ("Hamming(31, 26)", "code=hamming&r=5&damage=x0.20"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        code_of(parameters).is_ok_and(|code| code.length() > 2000)
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&["code", "rows", "cols", "r", "extended"])?;
        let code = code_of(parameters)?;
        let room = code.message_places().count();
        let message = match message {
            // Not even one letter fits.
            Message::Sample if room < 8 => Message::Bits("1011010"[..room].to_owned()),
            _ => message.clone(),
        };
        Ok(Self {
            sent: code.encode(&message.fill(room, SAMPLE, |bits| enlarged(code, bits))?)?,
            cells: Cells {
                sides: code.shape().into(),
                max_symbol: 1,
            },
            code,
            message,
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.cells.check(damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        let read = self
            .cells
            .receive(&bits::to_symbols(&self.sent, 1), damage, seed);
        let received: Vec<_> = read
            .iter()
            .map(|cell| cell.map(|bit: Symbol| bit == 1))
            .collect();
        let mut record = Record::new();
        let pairs = || self.sent.iter().zip(&received);
        Run {
            decoded: self.code.decode(&received, &mut record).ok(),
            errors: pairs()
                .filter(|&(&sent, &read)| read == Some(!sent))
                .count(),
            erasures: pairs().filter(|(_, read)| read.is_none()).count(),
            steps: record.steps,
            received,
        }
    }

    fn act(&self, _: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let errors = match action {
            Action::Stroke(stroke) => {
                let bits = stroke
                    .targets
                    .iter()
                    .filter_map(|&at| view::bit_at(self.code, at));
                self.cells.paint(
                    &mut scenario.damage,
                    &stroke.tool,
                    &bits.collect::<Vec<_>>(),
                );
                return Ok(());
            }
            Action::RandomDamage => 1,
            Action::BreakIt => 2,
        };
        let bits = scenario.reseed().distinct(errors, self.sent.len());
        scenario.damage = self.cells.entries(ERROR, bits);
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        let (n, fillable) = (self.sent.len(), self.code.distance() - 1);
        let rates = (1..=12)
            .map(|step| (f64::from(step) / 6.0 / n as f64 * 1e6).ceil() / 1e6)
            .collect();
        vec![
            Channel::counting("errors", "A fixed number of errors", "Errors", 1, n.min(6)),
            Channel::counting(
                "erasures",
                "A fixed number of erasures",
                "Erasures",
                fillable,
                n.min(6),
            ),
            Channel::new(
                "noise",
                "Independent errors",
                "Chance of an error in a bit",
                rates,
            )
            .predicted("Exact chance of failure", |rate| {
                binomial::tail_above(n, rate, 1)
            }),
        ]
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        self.cells.transmit(channel, strength, random)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        Some(Outcome::judge(
            &self.sent,
            run.errors + run.erasures > 0,
            run.decoded.as_ref(),
        ))
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let sent = word::from_cells(&self.sent, self.code.shape()[1]);
        // Either listing decodes the code that it is given.
        import::take(
            &Listed::<true>(self.code),
            &self.cells,
            &sent,
            role,
            array,
            scenario,
        )
    }

    fn array(&self, run: &Run) -> Word {
        import::rows_of(&run.received, self.code.shape()[1])
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let (n, k) = (self.sent.len(), self.code.message_places().count());
        let is_odd = |step: &&Step| matches!(step, Step::Checked { is_odd: true, .. });
        let failing = run.steps.iter().filter(is_odd).count();
        let values = [
            ("n", n),
            ("k", k),
            ("check bits", n - k),
            ("errors", run.errors),
            ("failing", failing),
        ];
        values.map(|(name, value)| (name, value.to_string())).into()
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let board = self.board(run, step);
        let message = self
            .code
            .message_places()
            .map(|bit| (board.word[bit].unwrap_or(false), board.marks[bit]));
        View {
            reading: Reading::new(&self.message, message),
            narration: narration::narrate(&board, run, step),
            scene: board.draw(viewport),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        self.board(run, step).explain(at)
    }
}

impl HammingLab {
    /// What the decoder has done up to this step.
    fn board(&self, run: &Run, step: usize) -> Board {
        let mut board = Board::new(self.code, run.received.clone());
        for taken in &run.steps[..step] {
            board.enter(taken);
        }
        let mark = |bit: usize| Mark::of(self.sent[bit], run.received[bit], board.word[bit]);
        board.marks = (0..self.sent.len()).map(mark).collect();
        board
    }
}

fn code_of(parameters: &Parameters) -> Result<ParityCode> {
    if parameters.choice("code", &[("parity-square", true), ("hamming", false)])? {
        ParityCode::square(parameters)
    } else {
        ParityCode::hamming(parameters)
    }
}

/// The smallest code of the same kind that holds `bits`.
fn enlarged(code: ParityCode, bits: usize) -> Option<Parameters> {
    Some(match code {
        ParityCode::Hamming { .. } => Parameters::new().with(
            "r",
            ParityCode::ORDERS
                .into_iter()
                .find(|&r| (1 << r) - 1 - r >= bits)?,
        ),
        ParityCode::Square { cols, .. } => {
            let cols = cols
                .max(bits.isqrt().next_multiple_of(8))
                .min(*ParityCode::SIDES.end());
            Parameters::new()
                .with("rows", bits.div_ceil(cols))
                .with("cols", cols)
        }
    })
}

/// A check's colour. None is near the red of damage or the green of a repair.
fn class_of(check: usize) -> usize {
    const CLASSES: [usize; 5] = [3, 5, 12, 8, 11];
    CLASSES[check % CLASSES.len()]
}
