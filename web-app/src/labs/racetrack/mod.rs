//! The lab `racetrack`: a track slips under several heads, and their reads mend each other.

mod exercises;
mod clock;
mod close_up;
mod cost;
mod damage;
mod limiter;
mod lost_bit;
mod map;
mod narration;
mod overview;
mod pointing;
mod run;
mod view;

use codes_core::racetrack::{Kind, Racetrack, Step};
use codes_core::{Error, Parameters, Random, Result, Word, word};

use crate::lab::prose::grouped;
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Role, View, import,
    spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use run::Run;

const SAMPLE: &str = "Slip, stick, and still be read: what one head skips, the next head has seen. \
                      Bits ride along a wire, and nothing else in the memory ever moves.";
const THESIS: &str = "Sima (2022)";

/// Each code, with the parameters that show it well.
const CODES: [(Kind, &str, &str, [usize; 4]); 4] = [
    (
        Kind::Splice,
        "racetrack-splice",
        "Splice: k < d",
        [32, 1, 2, 12],
    ),
    (
        Kind::Blocks,
        "racetrack-blocks",
        "Blocks: k ≥ d",
        [512, 2, 2, 198],
    ),
    (
        Kind::Edit,
        "racetrack-edit",
        "Edit: sticks too",
        [256, 1, 2, 128],
    ),
    (
        Kind::Compact,
        "racetrack-compact",
        "Compact: a search",
        [64, 2, 2, 16],
    ),
];

/// The lab's pictures.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Reads,
    Clock,
    Limiter,
    LostBit,
    Cost,
}

const TABS: [(Tab, &str, &str); 5] = [
    (Tab::Reads, "reads", "Reads"),
    (Tab::Clock, "clock", "Clock"),
    (Tab::Limiter, "limiter", "Limiter"),
    (Tab::LostBit, "lost-bit", "Lost bit"),
    (Tab::Cost, "cost", "Cost"),
];

pub struct RacetrackLab {
    parameters: Parameters,
    tab: Tab,
    code: Racetrack,
    message: Message,
    message_bits: Vec<bool>,
    track: Vec<bool>,
    /// The column at which the user has put the close-up, if it is not to follow the faults.
    from: Option<usize>,
}

impl Lab for RacetrackLab {
    const INFO: Info = Info {
        id: "racetrack",
        name: "Racetrack memory",
        group: "DNA and racetrack",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("Two heads", ""),
            ("One slip, two scars", "damage=s9"),
            ("The track under the heads", "view=clock&damage=s5"),
            ("The splice pyramid", "n=128&k=3&d=4&t=28&damage=s7_s14_s22"),
            (
                "The limiter at work",
                "view=limiter&bits=01101000000000000111111111111101",
            ),
            (
                "No limiter: a slip hides",
                "limiter=off&bits=01100000000000000000000010110101&damage=s6",
            ),
            (
                "Blocks: two slips close together",
                "code=racetrack-blocks&t=48&dense=true&damage=s90_s138",
            ),
            (
                "Blocks at the theorem’s spacing",
                "code=racetrack-blocks&n=8192&random=1&damage=s2400_s2420",
            ),
            (
                "Raw blocks: three slips, two heads",
                "code=racetrack-blocks&n=2048&k=3&t=65&dense=true&random=1&damage=s300_s1200_s1230",
            ),
            ("Edit: the track sticks", "code=racetrack-edit&damage=i20.1"),
            (
                "Compact: a cell that no head saw",
                "code=racetrack-compact&damage=s10_s26",
            ),
            (
                "Compact: a slip and a stick",
                "code=racetrack-compact&edits=true&damage=i12.2_s30",
            ),
            ("Why some redundancy is needed", "view=lost-bit&n=1024"),
            (
                "Blocks against repetition",
                "view=cost&code=racetrack-blocks&n=2048&k=3&t=65&dense=true",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const DISPLAY: &[&str] = &["from"];

    const LETTERS: &[Meaning] = &[
        ("p", "the cell under a head"),
        ("w", "which head"),
        ("a", "the bits of the upper row, or of a block"),
        ("b", "those of the lower row"),
        ("x", "the lag"),
        ("W", "the length of a cut"),
        ("K", "the longest period"),
        ("n", "message bits"),
        ("R", "the redundancy"),
        ("k", "slips"),
        ("d", "heads"),
        ("t", "their spacing"),
        ("C", "the ways to choose"),
        ("M", "places for a hidden cell"),
        ("N", "cells"),
        ("S", "the span of the heads"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        open(parameters).is_ok_and(|code| {
            code.length() > 20_000
                || code.kind() == Kind::Compact && code.may_stick() && code.k() > 2
        })
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        let own = ["code", "view", "limiter", "from"];
        parameters.allow_only(
            &[
                &own,
                Kind::Blocks.parameters(),
                &Kind::Compact.parameters()[4..],
            ]
            .concat(),
        )?;
        let code = open(parameters).map_err(|error| with_working_offer(error, parameters))?;
        let message_bits = message.fill(code.n(), SAMPLE, |bits| {
            open(&parameters.clone().with("n", bits))
                .ok()
                .map(|_| Parameters::new().with("n", bits))
        })?;
        let from = parameters.integer("from", 1, 1..=Step::MOST_BITS)? - 1;
        Ok(Self {
            parameters: parameters.clone(),
            tab: parameters.choice("view", &TABS.map(|(tab, id, _)| (id, tab)))?,
            code,
            message: message.clone(),
            track: code.encode(&message_bits)?,
            message_bits,
            from: parameters.get("from").map(|_| from),
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.check_entry(damage)
    }

    fn run(&self, damage: &[Damage], _seed: u32) -> Run {
        Run::new(self, damage)
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        scenario.damage = match action {
            Action::Stroke(stroke) => return self.apply_tool(run, stroke, scenario),
            Action::RandomDamage => {
                damage::scattered(self.code, self.code.k(), &mut scenario.reseed())
            }
            Action::BreakIt => self.defeat(&mut scenario.reseed()),
        };
        scenario.parameters.remove("from");
        Ok(())
    }

    fn roles(&self) -> &'static [Role] {
        &[Role::Message]
    }

    fn import(&self, _: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        scenario.message = import::message(array, 1)?;
        Ok(())
    }

    fn array(&self, _: &Run) -> Word {
        word::from_cells(&self.message_bits, self.code.n())
    }

    fn channels(&self) -> Vec<Channel> {
        if self.takes_damage() {
            damage::channels(self.code)
        } else {
            Vec::new()
        }
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        damage::transmit(self.code, channel, strength as usize, random)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let decoded = run.decoded.as_ref().ok().map(|decoded| &decoded.track);
        self.takes_damage()
            .then(|| Outcome::judge(&run.track, !run.faults.is_empty(), decoded))
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let parting = run.first_disagreement().map_or(0, |column| column + 1);
        spelt(&[("parting", parting)])
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let (scene, narration) = match self.tab {
            Tab::Reads => (
                self.draw(run, step, viewport),
                narration::narrate(run, step),
            ),
            Tab::Clock => clock::view(run, step, viewport),
            Tab::Limiter => self.view_limiter(step, viewport),
            Tab::LostBit => self.view_lost_bit(step, viewport),
            Tab::Cost => cost::view(self.code, viewport),
        };
        View {
            scene,
            narration,
            reading: self.reading(run, step),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let text = match self.tab {
            Tab::Reads | Tab::Clock => self.explain(run, step, at)?,
            Tab::Limiter => limiter::explain(self.code.limiter(), at),
            Tab::LostBit => lost_bit::explain(at),
            Tab::Cost => cost::explain(self.code, at)?,
        };
        Some(Pointing {
            text,
            related: Vec::new(),
        })
    }
}

impl RacetrackLab {
    fn takes_damage(&self) -> bool {
        matches!(self.tab, Tab::Reads | Tab::Clock)
    }
}

fn chosen(parameters: &Parameters) -> Result<Kind> {
    parameters.choice("code", &CODES.map(|(kind, id, ..)| (id, kind)))
}

fn open(parameters: &Parameters) -> Result<Racetrack> {
    let code = Racetrack::new(chosen(parameters)?, parameters)?;
    if code.length() > Step::MOST_BITS {
        return Err(Error::Impossible {
            reason: format!(
                "this track has {} cells, and the lab shows up to {}; the library takes it",
                grouped(code.length()),
                grouped(Step::MOST_BITS)
            ),
            nearest: Parameters::new(),
        });
    }
    let is_limited = parameters.choice("limiter", &[("on", true), ("off", false)])?;
    Ok(if is_limited {
        code
    } else {
        code.without_limiter()
    })
}

/// The changes that open a code of this kind, whatever was set for another.
fn showcase(kind: Kind) -> Parameters {
    let (_, id, _, values) = CODES[kind as usize];
    let set = |all: Parameters, (name, value)| all.with(name, value);
    ["n", "k", "d", "t"]
        .into_iter()
        .zip(values)
        .fold(Parameters::new().with("code", id), set)
}

/// After a change of code, several parameters may be wrong at once, and mending one is no help.
fn with_working_offer(error: Error, parameters: &Parameters) -> Error {
    let mut mended = parameters.clone();
    mended.update(&error.nearest());
    match (chosen(parameters), open(&mended), &error) {
        (Ok(kind), Err(_), Error::OutOfRange { .. } | Error::Impossible { .. }) => {
            Error::Impossible {
                reason: error.to_string(),
                nearest: showcase(kind),
            }
        }
        _ => error,
    }
}
