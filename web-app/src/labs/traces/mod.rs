//! The lab `traces`: a hidden word, found again from copies that have each lost bits.

mod damage;
mod exercises;
mod narration;
mod overview;
mod pictures;
mod pointing;
mod race;
mod run;

use codes_core::traces::{Bits, Method, Problem};
use codes_core::{Parameters, Random, Result};

use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Progress, Reading,
    View,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};
use race::Race;
use run::Estimate;

const SAMPLE: &str = "DNA ok";
const MOST_TRACES: usize = 4096;

pub struct TracesLab {
    settings: Settings,
    message: Message,
    hidden: Bits,
}

#[derive(Clone, Copy)]
struct Settings {
    n: usize,
    k: usize,
    q: f64,
    ell: usize,
    traces: usize,
    method: Method,
    /// Whether majority lets a trace skip a bit.
    looks_ahead: bool,
    is_race: bool,
    /// The random words of a race.
    rounds: usize,
}

impl Settings {
    fn read(parameters: &Parameters) -> Result<Self> {
        parameters.allow_only(&[
            "n",
            "k",
            "q",
            "ell",
            "traces",
            "method",
            "look_ahead",
            "view",
            "rounds",
        ])?;
        let k = parameters.integer("k", 1, Problem::EDITS)?;
        Ok(Self {
            n: parameters.integer("n", if k == 1 { 24 } else { 16 }, Problem::lengths(k))?,
            k,
            q: parameters.probability("q", 0.1)?,
            ell: parameters.integer("ell", 4, Problem::MARKERS)?,
            traces: parameters.integer("traces", 64, 1..=MOST_TRACES)?,
            method: parameters.choice("method", &Method::ALL)?,
            looks_ahead: parameters.choice("look_ahead", &[("false", false), ("true", true)])?,
            is_race: parameters.choice("view", &[("estimator", false), ("race", true)])?,
            rounds: parameters.integer("rounds", 200, 1..=10_000)?,
        })
    }
}

pub enum Run {
    Estimate(Box<Estimate>),
    Race(Box<Race>),
}

impl Lab for TracesLab {
    const INFO: Info = Info {
        id: "traces",
        name: "Traces",
        group: "DNA and racetrack",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("A knockout by windows", ""),
            ("Too few traces", "traces=4"),
            ("The thesis’s marker of 12 bits", "ell=12&traces=256"),
            ("A knockout by moments", "method=moment&traces=2048"),
            ("The mean trace", "method=mean"),
            ("Majority, with no reference", "method=bma"),
            ("Likelihood: four traces suffice", "method=ml&traces=4"),
            ("A reference twice as far", "k=2&traces=512"),
            ("The race", "view=race"),
            ("The race on a rough channel", "view=race&q=0.3"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("x", "a candidate"),
        ("y", "the reference"),
        ("B", "the ball"),
        ("k", "its radius"),
        ("P", "the predicted share of traces"),
        ("p,q", "the chances that a bit is kept, and lost"),
        ("w", "the marker"),
        ("C", "the ways to choose"),
        (
            "G",
            "the ways in which the marker can start there, by weight",
        ),
        ("M", "the moment"),
        ("f", "the share that is seen"),
        ("t", "a trace"),
        ("N", "traces needed"),
        ("n", "the word’s length"),
        ("O", "a constant times"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        Settings::read(parameters).is_ok_and(|settings| {
            settings.is_race || settings.k > 1 || settings.n > 32 || settings.traces > 256
        })
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        let settings = Settings::read(parameters)?;
        let enlarged = |bits| {
            Problem::lengths(settings.k)
                .contains(&bits)
                .then(|| Parameters::new().with("n", bits))
        };
        let hidden: Bits = message
            .fill(settings.n, SAMPLE, enlarged)?
            .into_iter()
            .map(Into::into)
            .collect();
        Problem::new(&hidden, settings.k, settings.q, settings.ell)?;
        Ok(Self {
            settings,
            message: message.clone(),
            hidden,
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(self, damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        if self.settings.is_race {
            return Run::Race(Box::new(Race::new(self.settings, seed)));
        }
        Run::Estimate(Box::new(Estimate::new(self, damage, seed)))
    }

    fn progress(&self, run: &Run) -> Option<Progress> {
        match run {
            Run::Race(race) => race.progress(),
            Run::Estimate(_) => None,
        }
    }

    fn advance(&self, run: &mut Run) {
        if let Run::Race(race) = run {
            race.advance();
        }
    }

    fn act(&self, _: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => damage::apply(self, stroke, &mut scenario.damage),
            Action::RandomDamage => damage::scattered(self, scenario),
            Action::BreakIt => return damage::fatal(self, scenario),
        }
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        if self.settings.is_race {
            Vec::new()
        } else {
            damage::channels()
        }
    }

    fn transmit(&self, channel: &str, strength: f64, _: &mut Random) -> Vec<Damage> {
        vec![damage::of_trial(channel, strength)]
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let Run::Estimate(run) = run else { return None };
        let was_damaged = run.traces.iter().any(|trace| *trace != self.hidden);
        Some(Outcome::judge(&self.hidden, was_damaged, Some(&run.answer)))
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let run = match run {
            Run::Race(race) => return race.view(step, viewport),
            Run::Estimate(run) => run,
        };
        let step = run.steps[step];
        let guess = run.guess(step).unwrap_or(&self.hidden);
        let mark = |(bit, right): (&u16, &u16)| {
            (
                *bit == 1,
                if bit == right {
                    Mark::None
                } else {
                    Mark::Damaged
                },
            )
        };
        View {
            scene: pictures::draw(self, run, step, viewport),
            narration: narration::narrate(self, run, step),
            reading: Reading::new(&self.message, guess.iter().zip(&self.hidden).map(mark)),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        let text = match run {
            Run::Race(race) => race.explain(at),
            Run::Estimate(run) => pointing::explain(self, run, run.steps[step], at),
        };
        text.map(|text| Pointing {
            text,
            related: Vec::new(),
        })
    }
}

fn spell(bits: &[u16]) -> String {
    bits.iter().map(u16::to_string).collect()
}

/// A method's id, which is also how sentences name it.
fn id_of(method: Method) -> &'static str {
    Method::ALL[method as usize].0
}
