//! The lab `strand-sets`: strings that arrive in any order, under any of eight codes.

mod channel;
mod cost;
mod damage;
mod exchange;
mod exercises;
mod guarantee;
mod ideas;
mod narration;
mod overview;
mod pictures;
mod pointing;
mod pool;
mod run;

use std::cell::OnceCell;

use codes_core::sets::{Kind, Role, SetCode, Settings, Step, Strand, Walk};
use codes_core::{Code, Parameters, Random, Record, Result, Word};

use crate::lab::{
    self, Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, View, import,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use cost::Cost;
use run::Run;

const SAMPLE: &str = "Out of order? A tube of DNA has no first strand and no last. Whatever order \
                      the message had must be written on the strands themselves, and survive there.";
/// The walk is shown for so many indexes after the anchor.
const MOST_WALKS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Picture {
    Decoder,
    /// The encoder's choice of indexes, in the codes that have one.
    Walk,
    Cost,
}

const PICTURES: [(&str, Picture); 3] = [
    ("decoder", Picture::Decoder),
    ("walk", Picture::Walk),
    ("cost", Picture::Cost),
];

pub struct SetLab {
    code: SetCode,
    picture: Picture,
    message: Message,
    bits: Vec<bool>,
    sent: Vec<Strand>,
    roles: Vec<Vec<Role>>,
    /// How the encoder found each index.
    walks: Vec<Walk>,
    cost: OnceCell<Cost>,
}

impl Lab for SetLab {
    const INFO: Info = Info {
        id: "strand-sets",
        name: "Unordered strands",
        group: "DNA and racetrack",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("Counter: eight loose tiles", ""),
            ("Counter: two tiles fuse", "text=hahahahahaha&damage=x2.2"),
            ("Counter: two tiles are lost", "damage=t1_t4"),
            ("Counter: a deleted bit", "code=set-index-indel&damage=d3.8"),
            (
                "Coded counter: a flip in the counter",
                "code=set-coded-index&damage=x3.1",
            ),
            (
                "Greedy: the smallest code",
                "code=set-greedy&length=3&bits=00&damage=x1.2",
            ),
            ("Vote: a key jumps", "code=set-vote&damage=x2.0"),
            (
                "Vote: five views, two flips",
                "code=set-vote&errors=2&damage=x1.12_x5.36",
            ),
            ("Two halves: which to trust", "code=set-halves&damage=x3.8"),
            (
                "Robust index: an impostor",
                "code=set-robust&length=35&index_bits=7&damage=x2.1",
            ),
            (
                "Robust index: the walk",
                "code=set-robust&length=35&index_bits=7&view=walk",
            ),
            (
                "Robust index: a deleted bit",
                "code=set-robust-indel&damage=d2.1",
            ),
            ("Cost: the counter wins", "code=set-vote&view=cost"),
            (
                "Cost: the counter loses",
                "code=set-halves&strings=64&length=120&view=cost",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("z", "a word of an index’s length"),
        ("c", "1 for an index, otherwise 0"),
        ("q", "the quota"),
        ("K", "the errors allowed"),
        ("r", "the redundancy"),
        ("C", "the ways to choose"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        let settings =
            own_parameters(parameters).and_then(|(kind, own)| Settings::read(kind, &own));
        settings.is_ok_and(|settings| match settings.kind {
            Kind::Greedy => settings.written_bits() > 10,
            Kind::RobustIndel if settings.errors > 1 => true,
            _ => settings.written_bits() > 2048,
        })
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&[SetCode::PARAMETERS, &["view"]].concat())?;
        let (kind, own) = own_parameters(parameters)?;
        let code = SetCode::new(kind, &own)?;
        let bits = message.fill(code.message_bits(), SAMPLE, |bits| {
            enlarged(code.settings(), &own, bits)
        })?;
        let mut record = Record::new();
        let sent = code.encode(&bits, &mut record)?;
        let walks = match record.steps.pop() {
            Some(Step::Walks { walks }) => walks,
            _ => Vec::new(),
        };
        let picture = match parameters.choice("view", &PICTURES)? {
            Picture::Walk if walks.is_empty() => Picture::Decoder,
            picture => picture,
        };
        Ok(Self {
            roles: code.roles(&sent)?,
            code,
            picture,
            message: message.clone(),
            bits,
            sent,
            walks,
            cost: OnceCell::new(),
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(self.settings(), damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        Run::new(self, damage, seed)
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => damage::apply(self, run, stroke, scenario),
            Action::RandomDamage => {
                scenario.damage = channel::covered(self, &mut scenario.reseed());
            }
            Action::BreakIt => scenario.damage = channel::fatal(self, &mut scenario.reseed()),
        }
        Ok(())
    }

    fn roles(&self) -> &'static [lab::Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: lab::Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        if role == lab::Role::Message {
            return import::message(array, 1).map(|message| scenario.message = message);
        }
        exchange::receive(self, array, scenario)
    }

    fn array(&self, run: &Run) -> Word {
        exchange::array(&run.pool)
    }

    fn channels(&self) -> Vec<Channel> {
        channel::all(self)
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        channel::transmit(self.settings(), channel, strength, random)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let decoded = run.answer.as_ref().ok().map(|answer| &answer.message);
        Some(Outcome::judge(&self.bits, run.is_damaged, decoded))
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let fused = run.pool.sources.iter().filter(|tiles| tiles.len() > 1);
        vec![
            ("written", self.settings().written_bits().to_string()),
            ("fused", fused.count().to_string()),
            ("seed", run.seed.to_string()),
        ]
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let (scene, narration) = match self.picture {
            Picture::Decoder => (
                pictures::of_decoder(self, run, step, viewport),
                narration::of_decoder(self, run, step),
            ),
            Picture::Walk => {
                let (walks, depth) = self.walk_at(step);
                (
                    pictures::of_walk(walks, depth, viewport),
                    narration::of_walk(walks, depth),
                )
            }
            Picture::Cost => (self.cost().draw(viewport), self.cost().narrate()),
        };
        View {
            scene,
            narration,
            reading: run.reading(
                self,
                self.picture != Picture::Decoder || step + 1 >= run.length(),
            ),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        match self.picture {
            Picture::Decoder => pointing::in_decoder(self, run, step, at),
            Picture::Walk => pointing::in_walk(self.walk_at(step).0, at),
            Picture::Cost => self.cost().explain(at),
        }
    }
}

impl SetLab {
    fn settings(&self) -> &Settings {
        self.code.settings()
    }

    fn cost(&self) -> &Cost {
        self.cost.get_or_init(|| Cost::of(&self.code))
    }

    fn walk_steps(&self) -> usize {
        (self.walks.len() - 1).min(MOST_WALKS) * self.settings().index_bits
    }

    /// The walks up to the one under way at this step, and the depth of its present fork.
    fn walk_at(&self, step: usize) -> (&[Walk], usize) {
        let bits = self.settings().index_bits;
        (&self.walks[..step / bits + 2], step % bits)
    }

    /// The part of a string that a bit is in; 0 in a code without parts.
    fn part_of(&self, col: usize) -> usize {
        col * self.code.layout().parts / self.settings().length
    }
}

/// Parameters of the other codes are passed over, so that the code can be changed under them.
fn own_parameters(parameters: &Parameters) -> Result<(Kind, Parameters)> {
    let kind = parameters.choice("code", &Kind::ALL.map(|kind| (kind.id(), kind)))?;
    let mut own = Parameters::new();
    for name in kind.parameters() {
        if let Some(value) = parameters.get(name) {
            own.set(name, value);
        }
    }
    Ok((kind, own))
}

/// A size that holds `bits`: longer strings while they stay legible, and then more of them.
fn enlarged(settings: &Settings, own: &Parameters, bits: usize) -> Option<Parameters> {
    let [most, longest] = ["strings", "length"].map(|name| *settings.kind.range_of(name).end());
    let doubled = |&strings: &usize| (strings < most).then_some((2 * strings).min(most));
    let sizes = |strings: usize| {
        let legible = (2 * settings.length).max(4 * strings).min(longest);
        let size = move |length| {
            Parameters::new()
                .with("strings", strings)
                .with("length", length)
        };
        (settings.length.max(bits / strings)..=legible).map(size)
    };
    let holds = |size: &Parameters| {
        let mut changed = own.clone();
        changed.update(size);
        Settings::read(settings.kind, &changed)
            .is_ok_and(|larger| larger.message_bits() >= Some(bits))
    };
    std::iter::successors(Some(settings.strings), doubled)
        .flat_map(sizes)
        .find(holds)
}
