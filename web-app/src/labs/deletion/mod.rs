//! The lab `deletion`: one sequence that loses or gains symbols, under any of eleven codes.

mod exercises;
mod board;
mod cost;
mod damage;
mod ideas;
mod moment;
mod narration;
mod overview;
mod pictures;
mod word;

pub use board::hue;
pub use damage::between;

use std::cell::OnceCell;

use codes_core::deletion::{Deletion, Kind, Part, Repaired, Settings, Step};
use codes_core::{Code, Error, Parameters, Random, Record, Result, Symbol, Unobserved, Word, bits};

use crate::lab::import::{self, Role};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, View, spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use cost::Cost;
use damage::Alignment;
use moment::Moment;

const SAMPLE: &str = "Hi! Lose one letter and all the rest slide left: every later symbol is in \
                      the wrong place, though none of them has changed. These codes find the gap \
                      and put back what fell through it.";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Picture {
    Decoder,
    /// The search for a modulus, in the codes that have one.
    Encoder,
    Cost,
}

const PICTURES: [(&str, Picture); 3] = [
    ("decoder", Picture::Decoder),
    ("encoder", Picture::Encoder),
    ("cost", Picture::Cost),
];

pub struct SequenceLab {
    code: Deletion,
    parts: Vec<Part>,
    picture: Picture,
    message: Message,
    data: Vec<Symbol>,
    sent: Vec<Symbol>,
    /// The encoder's tries at a modulus.
    tries: Vec<Step>,
    cost: OnceCell<Cost>,
}

pub struct Run {
    /// What the user did. The decoder is never told.
    alignment: Alignment,
    received: Vec<Symbol>,
    steps: Vec<Step>,
    answer: Result<Repaired>,
}

impl Run {
    /// The received word, each of the decoder's steps, and its reason if it gave up.
    fn length(&self) -> usize {
        1 + self.steps.len() + usize::from(self.answer.is_err())
    }
}

impl Lab for SequenceLab {
    const INFO: Info = Info {
        id: "deletion",
        name: "Deletions",
        group: "DNA and racetrack",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("Checksums: one edit (VT)", ""),
            (
                "Checksums: three edits that look like one",
                "damage=d3_d12_i17.1",
            ),
            (
                "Checksums: two deletions (Example 2.5.1)",
                "code=two-del&bits=11001010&damage=d1_d6",
            ),
            (
                "Checksums: two edits in DNA",
                "code=two-del-dna&damage=d2_i6.2",
            ),
            (
                "Markers: short ones, many blocks",
                "code=sync-del&n=40&run=2&text=Lucky&damage=d14",
            ),
            ("Markers: the thesis’s own", "code=sync-del&damage=d6"),
            (
                "Compression: a ball of rivals",
                "code=syndrome-del&damage=d2_d9",
            ),
            (
                "Compression: the search for a modulus",
                "code=syndrome-del&k=1&text=Me&view=encoder",
            ),
            (
                "Compression: behind a mask",
                "code=masked-del&damage=d4_d11",
            ),
            ("Compression: DNA", "code=dna-del&damage=d7"),
            (
                "Bursts: one, over three strands",
                "code=burst-del&n=24&compress=false&damage=d10_d11_d12",
            ),
            ("Bursts: one, compressed", "code=burst-del&damage=d4_d5_d6"),
            ("Bursts: two", "code=multi-burst&damage=d2_d3_d9_d10"),
            (
                "Large alphabets: the top plane",
                "code=histogram-del&n=128&damage=d70",
            ),
            ("Large alphabets: dominoes", "code=spectrum-del&damage=d5"),
            (
                "Cost: where repetition stops winning",
                "code=two-del&view=cost",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("y", "the bits that arrived"),
        ("a", "the agreed checksum"),
        ("f", "a word’s label, a large number"),
        ("c", "the word, or with ′ a rival"),
        ("h", "the checksums of where 01 stands"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        open(parameters).is_ok_and(|code| {
            let Settings { kind, n, k, .. } = *code.settings();
            let longest_quick = match (kind, k) {
                (Kind::Vt | Kind::BurstDel | Kind::HistogramDel, _) => 1100,
                (Kind::TwoDel | Kind::TwoDelDna, _) | (Kind::SpectrumDel, 1) => 128,
                (_, 1) => 48,
                (Kind::SyndromeDel | Kind::MaskedDel | Kind::MultiBurst, 2) => 16,
                _ => 0,
            };
            n > longest_quick
        })
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&[Deletion::PARAMETERS, &["view"]].concat())?;
        let picture = parameters.choice("view", &PICTURES)?;
        let code = open(parameters)?;
        let filled = message.fill(code.message_bits(), SAMPLE, |bits| {
            enlarged(code.settings(), bits)
        })?;
        let data = bits::to_symbols(&filled, code.settings().symbol_bits());
        let mut record = Record::new();
        let sent = code.encode(&data, &mut record)?;
        record
            .steps
            .retain(|step| matches!(step, Step::Modulus { .. }));
        Ok(Self {
            parts: code.parts(),
            code,
            picture,
            message: message.clone(),
            data,
            sent,
            tries: record.steps,
            cost: OnceCell::new(),
        })
    }

    /// Another picture of the same code need not encode again.
    fn restyle(&mut self, parameters: &Parameters) -> bool {
        let is_same = parameters
            .allow_only(&[Deletion::PARAMETERS, &["view"]].concat())
            .is_ok()
            && open(parameters).is_ok_and(|code| code.settings() == self.settings());
        let picture = parameters
            .choice("view", &PICTURES)
            .ok()
            .filter(|_| is_same);
        picture.map(|picture| self.picture = picture).is_some()
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(self, damage)
    }

    fn run(&self, damage: &[Damage], _: u32) -> Run {
        let alignment = Alignment::of(&self.sent, damage);
        let received = alignment.received();
        let mut record = Record::new();
        Run {
            answer: self.code.decode(&received, &mut record),
            steps: record.steps,
            alignment,
            received,
        }
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => {
                return damage::apply(self, &run.alignment, stroke, &mut scenario.damage);
            }
            Action::RandomDamage => scenario.damage = damage::covered(self, &mut scenario.reseed()),
            Action::BreakIt => scenario.damage = damage::fatal(self, &mut scenario.reseed()),
        }
        Ok(())
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let width = self.settings().symbol_bits();
        if role == Role::Message {
            return import::message(array, width).map(|message| scenario.message = message);
        }
        let received = bits::to_symbols(&import::bits(array, width)?, width);
        // A word that is far from the stored one may hold another message.
        let mut entries = damage::between(&self.sent, &received);
        let is_far = entries
            .as_ref()
            .is_none_or(|entries| entries.len() > 2 * self.settings().budget().most() + 2);
        if is_far && let Ok(other) = self.code.decode(&received, &mut Unobserved) {
            entries = damage::between(&other.word, &received);
            scenario.message =
                Message::Bits(bits::to_text(&bits::from_symbols(&other.data, width)));
        }
        scenario.damage = entries.ok_or_else(|| Error::Shape {
            expected: format!("about {} symbols, close to a codeword", self.sent.len()),
            found: format!("{}, far from the stored one", received.len()),
        })?;
        scenario
            .damage
            .iter()
            .try_for_each(|entry| self.check(entry))
    }

    fn array(&self, run: &Run) -> Word {
        vec![run.received.iter().copied().map(Some).collect()]
    }

    fn channels(&self) -> Vec<Channel> {
        damage::channels(self)
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        damage::transmit(self, channel, strength, random)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let decoded = run.answer.as_ref().ok().map(|answer| &answer.data);
        Some(Outcome::judge(
            &self.data,
            run.received != self.sent,
            decoded,
        ))
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let pairs = self.sent.iter().zip(&run.received);
        let mut values = vec![(
            "misplaced",
            pairs.filter(|(sent, read)| sent != read).count(),
        )];
        if let Some(&Step::Checksum {
            weight,
            discrepancy,
            ..
        }) = run.steps.first()
        {
            values.extend([("ones", weight), ("shortfall", discrepancy)]);
        }
        spelt(&values)
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let moment = Moment::new(self, run, step);
        let (scene, narration) = match self.picture() {
            Picture::Decoder => (
                pictures::of_decoder(moment, viewport),
                narration::of_decoder(moment),
            ),
            Picture::Encoder => (
                pictures::of_encoder(self, step, viewport),
                narration::of_encoder(self, step),
            ),
            Picture::Cost => (self.cost().draw(viewport), self.cost().narrate()),
        };
        View {
            scene,
            narration,
            reading: moment.reading(),
        }
    }

    fn point(&self, run: &Run, _: usize, at: Target) -> Option<Pointing> {
        match self.picture() {
            Picture::Cost => self.cost().explain(at),
            _ => word::explain(self, run, at),
        }
    }
}

impl SequenceLab {
    fn settings(&self) -> &Settings {
        self.code.settings()
    }

    fn picture(&self) -> Picture {
        match self.picture {
            Picture::Encoder if self.tries.is_empty() => Picture::Decoder,
            picture => picture,
        }
    }

    fn cost(&self) -> &Cost {
        self.cost.get_or_init(|| Cost::of(*self.settings()))
    }

    fn part_at(&self, position: usize) -> usize {
        self.parts
            .partition_point(|part| part.range.end <= position)
    }

    /// What this code's symbols are called.
    fn unit(&self) -> &'static str {
        match self.settings().q {
            2 => "bit",
            4 => "letter",
            _ => "symbol",
        }
    }
}

/// Parameters of the other codes are passed over, so that the code can be changed under them.
fn open(parameters: &Parameters) -> Result<Deletion> {
    let kind = parameters.choice("code", &Kind::ALL.map(|kind| (kind.id(), kind)))?;
    let own = parameters
        .iter()
        .filter(|(name, _)| kind.parameters().contains(name));
    Deletion::new(
        kind,
        &own.fold(Parameters::new(), |own, (name, value)| {
            own.with(name, value)
        }),
    )
}

/// The least `n` that holds `bits`.
fn enlarged(settings: &Settings, bits: usize) -> Option<Parameters> {
    let checks = |n: usize| {
        if settings.kind == Kind::Vt {
            n.ilog2() as usize + 1
        } else {
            0
        }
    };
    let n = settings
        .range_of("n")
        .find(|&n| (n - checks(n)) * settings.symbol_bits() >= bits)?;
    Some(Parameters::new().with("n", n))
}
