//! Trials: any lab's channel, run thousands of times against its real decoder.
//!
//! It is itself a lab, around another. Its steps are the trials that failed, and then a summary.

mod overview;
mod tally;
mod view;

use codes_core::{Error, Parameters, Random, Result};

use crate::lab::prose::decimal;
use crate::lab::{
    Action, Channel, Control, Info, Lab, Meaning, Outcome, Overview, Pointing, Progress, View,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use tally::Tally;

const MOST_TRIALS: usize = 1_000_000;

/// What trials need of a lab, whatever its type.
pub trait Subject {
    fn send(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage>;
    fn judge(&self, damage: &[Damage], seed: u32) -> Option<Outcome>;
    fn allows(&self, damage: &Damage) -> Result<()>;
}

impl<L: Lab> Subject for L {
    fn send(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        self.transmit(channel, strength, random)
    }

    fn judge(&self, damage: &[Damage], seed: u32) -> Option<Outcome> {
        let mut run = self.run(damage, seed);
        while self.progress(&run).is_some() {
            self.advance(&mut run);
        }
        self.outcome(&run)
    }

    fn allows(&self, damage: &Damage) -> Result<()> {
        self.check(damage)
    }
}

pub struct Trials {
    subject: Box<dyn Subject>,
    /// The lab's own controls and facts, and its scenario, to open a trial in.
    undamaged: Overview,
    scenario: Scenario,
    channels: Vec<Channel>,
    channel: Channel,
    /// Indices into the channel's strengths.
    levels: Vec<usize>,
    /// The trials at each strength.
    count: usize,
    is_logarithmic: bool,
}

pub struct Run {
    seed: u32,
    /// One for each level.
    tallies: Vec<Tally>,
    done: usize,
}

impl Trials {
    pub fn of<L: Lab>(lab: L, scenario: &Scenario) -> Result<Self> {
        let (channels, mut undamaged) = (lab.channels(), lab.overview(&lab.run(&[], 0)));
        // The chart's scale takes the place of the tabs, which may choose the code.
        let tabs = undamaged.tabs.take().filter(|tabs| tabs.name != "view");
        undamaged.controls.splice(..0, tabs.map(Control::Choice));
        undamaged
            .controls
            .retain(|control| !L::DISPLAY.contains(&control.name()));
        Self::new(Box::new(lab), channels, undamaged, scenario)
    }

    fn new(
        subject: Box<dyn Subject>,
        channels: Vec<Channel>,
        undamaged: Overview,
        scenario: &Scenario,
    ) -> Result<Self> {
        let parameters = &scenario.parameters;
        if channels.is_empty() {
            return Err(Error::unreadable(
                "mode",
                "trials",
                "explore where there is no channel",
            ));
        }
        let ids: Vec<_> = channels
            .iter()
            .map(|channel| (channel.id, channel))
            .collect();
        let channel = parameters.choice("trial_channel", &ids)?.clone();
        Ok(Self {
            levels: levels(&channel, parameters.get("trial_strength"))?,
            count: parameters.integer("trials", 2000, 1..=MOST_TRIALS)?,
            is_logarithmic: is_logarithmic(parameters)?,
            subject,
            undamaged,
            scenario: scenario.clone(),
            channels,
            channel,
        })
    }

    fn strength(&self, level: usize) -> f64 {
        self.channel.strengths[self.levels[level]]
    }

    /// A trial's damage and seed. It is the same trial in a sweep and alone.
    fn draw(&self, seed: u32, level: usize, trial: u32) -> (Vec<Damage>, u32) {
        let mut random = Random::for_stream(seed, (self.levels[level] as u32) << 24 | trial);
        (
            self.subject
                .send(self.channel.id, self.strength(level), &mut random),
            random.bits(),
        )
    }
}

impl Run {
    /// The level, number and outcome of the failing trial that a step shows, if it shows one.
    fn failure_at(&self, mut step: usize) -> Option<(usize, u32, Outcome)> {
        for (level, tally) in self.tallies.iter().enumerate() {
            match tally.failures.get(step) {
                Some(&(trial, outcome)) => return Some((level, trial, outcome)),
                None => step -= tally.failures.len(),
            }
        }
        None
    }

    fn first_step_of(&self, level: usize) -> usize {
        self.tallies
            .iter()
            .take(level)
            .map(|tally| tally.failures.len())
            .sum()
    }
}

impl Lab for Trials {
    const INFO: Info = Info {
        id: "",
        name: "Trials",
        group: "",
        sample: None,
        takes_pictures: false,
        presets: &[],
    };

    const LETTERS: &[Meaning] = &[("P", "a probability")];

    type Run = Run;

    fn is_slow(_: &Parameters) -> bool {
        true
    }

    /// Trials are set up around a lab, by [`Trials::of`].
    fn set_up(_: &Parameters, _: &Message) -> Result<Self> {
        Err(Error::unreadable("the lab", "", "one with a channel"))
    }

    fn restyle(&mut self, parameters: &Parameters) -> bool {
        let unscaled = |parameters: &Parameters| {
            let mut rest = parameters.clone();
            rest.remove("trial_scale");
            rest
        };
        let scale = is_logarithmic(parameters)
            .ok()
            .filter(|_| unscaled(parameters) == unscaled(&self.scenario.parameters));
        if let Some(is_logarithmic) = scale {
            (self.is_logarithmic, self.scenario.parameters) = (is_logarithmic, parameters.clone());
        }
        scale.is_some()
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.subject.allows(damage)
    }

    fn run(&self, _: &[Damage], seed: u32) -> Run {
        Run {
            seed,
            tallies: vec![Tally::default(); self.levels.len()],
            done: 0,
        }
    }

    fn progress(&self, run: &Run) -> Option<Progress> {
        let total = self.count * self.levels.len();
        (run.done < total).then(|| Progress {
            done: run.done as f32 / total as f32,
            text: overview::progress_text(run, total),
        })
    }

    /// The strengths take turns, so that the whole chart sharpens together.
    fn advance(&self, run: &mut Run) {
        let (level, trial) = (
            run.done % self.levels.len(),
            (run.done / self.levels.len()) as u32,
        );
        let (damage, seed) = self.draw(run.seed, level, trial);
        run.tallies[level].add(
            trial,
            self.subject.judge(&damage, seed).unwrap_or(Outcome::Intact),
        );
        run.done += 1;
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        if let Action::Stroke(stroke) = action {
            scenario.step = run.first_step_of(stroke.origin.col as usize);
        }
        Ok(())
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        view::draw(self, run, step, viewport)
    }

    fn point(&self, run: &Run, _: usize, at: Target) -> Option<Pointing> {
        let tally = run.tallies.get(usize::try_from(at.col).ok()?)?;
        let counts = tally::KINDS.map(|(outcome, name)| format!("{} {name}", tally.count(outcome)));
        Some(Pointing {
            text: format!(
                "{} {}: {}.",
                self.channel.unit,
                decimal(self.strength(at.col as usize)),
                counts.join(", ")
            ),
            related: vec![(at, crate::scene::Paint::Soft)],
        })
    }
}

fn is_logarithmic(parameters: &Parameters) -> Result<bool> {
    parameters.choice("trial_scale", &[("linear", false), ("log", true)])
}

/// Every strength of a sweep, or the one nearest to what was `chosen`, so that a choice outlives a
/// change of the code.
fn levels(channel: &Channel, chosen: Option<&str>) -> Result<Vec<usize>> {
    let all = 0..channel.strengths.len();
    let Some(text) = chosen.filter(|&text| text != "sweep") else {
        return Ok(all.collect());
    };
    let wanted: f64 = text
        .parse()
        .map_err(|_| Error::unreadable("trial_strength", text, "sweep or a number"))?;
    let distance = |level: usize| (channel.strengths[level] - wanted).abs();
    Ok(all
        .min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
        .into_iter()
        .collect())
}
