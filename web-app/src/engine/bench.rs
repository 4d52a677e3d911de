//! A lab of any type with its latest run, so that only what has changed is done again.

use std::rc::Rc;

use codes_core::{Parameters, Result, Word};

use super::{Mode, lab_parameters};
use crate::lab::{Action, Download, Lab, Overview, Pointing, Progress, Role, View, letters};
use crate::scenario::{Attachment, Scenario};
use crate::scene::{Target, Viewport};
use crate::trials::Trials;

/// A [`Lab`]'s methods, with the lab and its run already supplied.
pub trait Bench {
    /// Whether it serves for `scenario`, if need be after a change of style.
    fn adapts_to(&mut self, scenario: &Scenario) -> bool;
    fn has_trials(&self) -> bool;
    fn rerun(&mut self, scenario: &mut Scenario, drops_stray_damage: bool) -> Result<()>;
    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()>;
    fn roles(&self) -> &'static [Role];
    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()>;
    fn array(&self) -> Word;
    fn downloads(&self) -> Vec<Download>;
    fn download(&self, index: usize) -> Option<Attachment>;
    fn progress(&self) -> Option<Progress>;
    fn advance(&mut self, has_time: &dyn Fn() -> bool);
    fn values(&self) -> Vec<(&'static str, String)>;
    fn overview(&self) -> Rc<Overview>;
    fn view(&self, step: usize, viewport: Viewport) -> View;
    fn point(&self, step: usize, at: Target) -> Option<Pointing>;
}

struct BenchOf<L: Lab> {
    scenario: Scenario,
    lab: L,
    has_trials: bool,
    run: L::Run,
    overview: Rc<Overview>,
}

pub fn set_up<L: Lab>(scenario: &mut Scenario, drops_stray_damage: bool) -> Result<Box<dyn Bench>> {
    let lab = L::set_up(&lab_parameters(&scenario.parameters), &scenario.message)?;
    let has_trials = !lab.channels().is_empty();
    bench(lab, has_trials, scenario, drops_stray_damage)
}

pub fn set_up_trials<L: Lab>(
    scenario: &mut Scenario,
    drops_stray_damage: bool,
) -> Result<Box<dyn Bench>> {
    // Trials run the decoder, whichever tab they were entered from.
    scenario.parameters.remove("view");
    let lab = L::set_up(&lab_parameters(&scenario.parameters), &scenario.message)?;
    let chosen = scenario.parameters.get("trial_channel");
    if drops_stray_damage
        && !lab
            .channels()
            .iter()
            .any(|channel| Some(channel.id) == chosen)
    {
        scenario.parameters.remove("trial_channel");
    }
    bench(
        Trials::of(lab, scenario)?,
        true,
        scenario,
        drops_stray_damage,
    )
}

fn bench<L: Lab>(
    lab: L,
    has_trials: bool,
    scenario: &mut Scenario,
    drops_stray_damage: bool,
) -> Result<Box<dyn Bench>> {
    let (run, overview) = run(&lab, scenario, drops_stray_damage)?;
    Ok(Box::new(BenchOf {
        scenario: scenario.clone(),
        lab,
        has_trials,
        run,
        overview,
    }))
}

fn run<L: Lab>(
    lab: &L,
    scenario: &mut Scenario,
    drops_stray_damage: bool,
) -> Result<(L::Run, Rc<Overview>)> {
    if drops_stray_damage {
        scenario.damage.retain(|entry| lab.check(entry).is_ok());
    } else {
        scenario
            .damage
            .iter()
            .try_for_each(|entry| lab.check(entry))?;
    }
    let run = lab.run(&scenario.damage, scenario.seed);
    let overview = Rc::new(lab.overview(&run));
    Ok((run, overview))
}

/// Those that a bench depends on: the lab's own, and any of its trials.
fn bench_parameters(parameters: &Parameters) -> Parameters {
    match Mode::of(parameters) {
        Ok(Mode::Trials) => parameters.clone(),
        _ => lab_parameters(parameters),
    }
}

impl<L: Lab> Bench for BenchOf<L> {
    fn adapts_to(&mut self, scenario: &Scenario) -> bool {
        let own = &mut self.scenario;
        if own.lab != scenario.lab || own.message != scenario.message {
            return false;
        }
        let [old, new] = [&*own, scenario].map(|scenario| bench_parameters(&scenario.parameters));
        if old != new && old.get("mode") == new.get("mode") && self.lab.restyle(&new) {
            own.parameters = scenario.parameters.clone();
            self.overview = Rc::new(self.lab.overview(&self.run));
            return true;
        }
        old == new
    }

    fn has_trials(&self) -> bool {
        self.has_trials
    }

    fn rerun(&mut self, scenario: &mut Scenario, drops_stray_damage: bool) -> Result<()> {
        if self.scenario.damage != scenario.damage || self.scenario.seed != scenario.seed {
            (self.run, self.overview) = run(&self.lab, scenario, drops_stray_damage)?;
            self.scenario = scenario.clone();
        }
        Ok(())
    }

    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()> {
        self.lab.act(&self.run, action, scenario)
    }

    fn roles(&self) -> &'static [Role] {
        self.lab.roles()
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        self.lab.import(role, array, scenario)
    }

    fn array(&self) -> Word {
        self.lab.array(&self.run)
    }

    fn downloads(&self) -> Vec<Download> {
        self.lab.downloads(&self.run)
    }

    fn download(&self, index: usize) -> Option<Attachment> {
        self.lab.download(&self.run, index)
    }

    fn progress(&self) -> Option<Progress> {
        self.lab.progress(&self.run)
    }

    fn advance(&mut self, has_time: &dyn Fn() -> bool) {
        while self.progress().is_some() {
            self.lab.advance(&mut self.run);
            if !has_time() {
                break;
            }
        }
        self.overview = Rc::new(self.lab.overview(&self.run));
    }

    fn values(&self) -> Vec<(&'static str, String)> {
        self.lab.values(&self.run)
    }

    fn overview(&self) -> Rc<Overview> {
        Rc::clone(&self.overview)
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let mut view = self.lab.view(&self.run, step, viewport);
        view.narration.key = letters::key(&view.narration.formula, L::LETTERS);
        view
    }

    fn point(&self, step: usize, at: Target) -> Option<Pointing> {
        self.lab
            .point(&self.run, step.min(self.overview.steps - 1), at)
    }
}
