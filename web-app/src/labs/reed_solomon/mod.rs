//! The lab `reed-solomon`: one word, with every value that its decoder computes.

mod exercises;
mod narration;
mod overview;
mod view;

use codes_core::reed_solomon::{ReedSolomon, Step};
use codes_core::{Code, Parameters, Random, Record, Result, Symbol, Word, binomial, bits, word};

use crate::figures::notation::{Notation, Speller};
use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::{Cells, ERASURE, ERROR};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View,
    letters,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};

const SAMPLE: &str = "Hello, polynomial! A message is a list of coefficients, and the check symbols \
                      make it vanish at a few agreed points. Spoil some, and the values at those \
                      points tell the decoder where to look and what to put back.";

const NOTATIONS: [(Notation, &str, &str); 3] = [
    (Notation::Integer, "integers", "Integers"),
    (Notation::Bits, "bits", "Bits"),
    (Notation::Power, "powers", "Powers of α"),
];

pub struct ReedSolomonLab {
    code: ReedSolomon,
    notation: Notation,
    cells: Cells,
    message: Message,
    sent: Vec<Symbol>,
}

pub struct Run {
    received: Vec<Option<Symbol>>,
    decoded: Option<Vec<Symbol>>,
    /// The timeline shows the received word, and then one of these at a time.
    steps: Vec<Step>,
    /// What the user did. The decoder is never told.
    errors: usize,
    erasures: usize,
}

impl Run {
    /// The decoder's steps up to and including the one on show.
    fn taken(&self, step: usize) -> &[Step] {
        &self.steps[..step]
    }

    /// The word at this step: the received one until the decoder accepts another.
    fn symbol_at(&self, step: usize, position: usize) -> Option<Symbol> {
        match &self.decoded {
            Some(decoded) if step == self.steps.len() => Some(decoded[position]),
            _ => self.received[position],
        }
    }
}

impl Lab for ReedSolomonLab {
    const INFO: Info = Info {
        id: "reed-solomon",
        name: "Reed–Solomon",
        group: "Foundations",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("RS(15, 11)", ""),
            (
                "RS(15, 11): an error and two erasures",
                "damage=e0_x6.9_e14",
            ),
            ("RS(7, 5)", "m=3&n=7&k=5&bits=001010011100101&damage=x2.6"),
            (
                "RS(7, 5): two errors that look like one",
                "m=3&n=7&k=5&bits=001010011100101&damage=x1.1_x4.2",
            ),
            (
                "A QR code’s block: HELLO WORLD",
                "m=8&n=26&k=16&bits=0010000001011011000010110111100011010001011100101101110001001101\
                 0100001101000000111011000001000111101100000100011110110000010001",
            ),
            ("RS(255, 223)", "m=8&n=255&k=223"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const DISPLAY: &[&str] = &["show"];

    const LETTERS: &[Meaning] = &[
        letters::WORD,
        ("x", "a polynomial’s variable"),
        letters::ALPHA,
        letters::SYNDROMES,
        ("Δ", "the miss"),
        ("Λ", "the locator"),
        ("X", "a position’s name"),
        ("e", "what the damage added"),
        ("b", "the first root"),
        ("Ω", "the evaluator"),
        ("L", "the bad symbols that the locator stands for"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        let given = |name, default| {
            parameters
                .integer(name, default, 0..=1 << 16)
                .unwrap_or(default)
        };
        given("n", (1 << given("m", 4).min(16)) - 1) > 512
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&[ReedSolomon::PARAMETERS, &["show"]].concat())?;
        let notation = parameters.choice(
            "show",
            &NOTATIONS.map(|(notation, name, _)| (name, notation)),
        )?;
        let code = ReedSolomon::from_parameters(parameters)?;
        let filled = message.fill(code.message_bits(), SAMPLE, |bits| enlarged(&code, bits))?;
        Ok(Self {
            sent: code.encode(&bits::to_symbols(&filled, code.field().bits()))?,
            cells: Cells {
                sides: vec![code.n()],
                max_symbol: code.field().order() as Symbol,
            },
            code,
            notation,
            message: message.clone(),
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.cells.check(damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        let received = self.cells.receive(&self.sent, damage, seed);
        let mut record = Record::new();
        let decoded = self.code.decode(&received, &mut record).ok();
        let marks = || {
            self.sent
                .iter()
                .zip(&received)
                .map(|(&sent, &read)| Mark::of(sent, read, read))
        };
        Run {
            errors: marks().filter(|&mark| mark == Mark::Damaged).count(),
            erasures: marks().filter(|&mark| mark == Mark::Erased).count(),
            received,
            decoded,
            steps: record.steps,
        }
    }

    fn act(&self, _: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let checks = self.code.checks();
        let (errors, erasures) = match action {
            Action::Stroke(stroke) => {
                let positions = stroke.targets.iter().filter_map(|&at| self.position_at(at));
                self.cells.paint(
                    &mut scenario.damage,
                    &stroke.tool,
                    &positions.collect::<Vec<_>>(),
                );
                return Ok(());
            }
            Action::BreakIt => (checks / 2 + 1, 0),
            Action::RandomDamage => {
                let errors = checks / 2 - scenario.reseed().below(checks / 4 + 1);
                (errors, checks - 2 * errors)
            }
        };
        let mut wrong = scenario.reseed().distinct(errors + erasures, self.code.n());
        let erased = wrong.split_off(errors);
        scenario.damage = [
            self.cells.entries(ERROR, wrong),
            self.cells.entries(ERASURE, erased),
        ]
        .concat();
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        let (n, checks) = (self.code.n(), self.code.checks());
        let radius = checks / 2;
        let edge = ((radius + 1) as f64 / n as f64 * 2.0).min(1.0);
        let rates = (1..=16)
            .map(|step| (edge * f64::from(step) / 16.0 * 1e4).ceil() / 1e4)
            .collect();
        vec![
            Channel::counting(
                "errors",
                "A fixed number of errors",
                "Errors",
                radius,
                n.min(checks + 2),
            ),
            Channel::counting(
                "erasures",
                "A fixed number of erasures",
                "Erasures",
                checks,
                n.min(checks + 3),
            ),
            Channel::new(
                "noise",
                "Independent errors",
                "Chance of an error in a symbol",
                rates,
            )
            .predicted("Exact chance of failure", |rate| {
                binomial::tail_above(n, rate, radius)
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
        import::take(
            &self.code,
            &self.cells,
            &word::from_cells(&self.sent, self.code.n()),
            role,
            array,
            scenario,
        )
    }

    fn array(&self, run: &Run) -> Word {
        import::rows_of(&run.received, self.code.n())
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let checks = self.code.checks();
        let values = [
            ("checks", checks),
            ("radius", checks / 2),
            ("errors", run.errors),
            ("erasures", run.erasures),
        ];
        values.map(|(name, value)| (name, value.to_string())).into()
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let message =
            (0..self.code.k()).map(|at| (run.symbol_at(step, at), self.mark(run, step, at)));
        View {
            reading: Reading::of_symbols(&self.message, self.code.field().bits(), message),
            scene: self.draw(run, step, viewport),
            narration: self.narrate(run, step),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        self.explain(run, step, at)
    }
}

impl ReedSolomonLab {
    fn spell(&self) -> Speller<'_> {
        Speller {
            field: self.code.field(),
            notation: self.notation,
        }
    }

    fn mark(&self, run: &Run, step: usize, position: usize) -> Mark {
        Mark::of(
            self.sent[position],
            run.received[position],
            run.symbol_at(step, position),
        )
    }
}

/// The shortest code with as many check symbols that holds `bits`, in a field no smaller.
fn enlarged(code: &ReedSolomon, bits: usize) -> Option<Parameters> {
    (code.field().bits()..=16).find_map(|m| {
        let k = bits.div_ceil(m);
        let n = k + code.checks();
        (n < 1 << m).then(|| Parameters::new().with("m", m).with("n", n).with("k", k))
    })
}

/// This lab on one word of bytes from another, given as each symbol was stored and received.
pub fn scenario_of(symbols: &[(u8, Option<u8>)], checks: usize) -> Scenario {
    let (n, k) = (symbols.len(), symbols.len() - checks);
    let data: Vec<u8> = symbols[..k].iter().map(|&(sent, _)| sent).collect();
    let damage_at = |(position, &(sent, received)): (i32, &(u8, Option<u8>))| match received {
        None => Some(Damage::new(ERASURE, [position])),
        Some(byte) => (byte != sent).then(|| Damage::new(ERROR, [position, (byte ^ sent).into()])),
    };
    Scenario {
        parameters: Parameters::new().with("m", 8).with("n", n).with("k", k),
        message: Message::Bits(bits::to_text(&bits::from_symbols(&data, 8))),
        damage: (0..).zip(symbols).filter_map(damage_at).collect(),
        ..Scenario::of_lab("reed-solomon")
    }
}
