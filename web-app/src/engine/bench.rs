//! A lab of any type with its latest run, so that only what has changed is done again.

use std::rc::Rc;

use codes_core::Result;

use crate::lab::{Action, Lab, Overview, Pointing, Progress, View};
use crate::scenario::Scenario;
use crate::scene::{Target, Viewport};

/// A [`Lab`]'s methods, with the lab and its run already supplied.
pub trait Bench {
    fn is_set_up_for(&self, scenario: &Scenario) -> bool;
    fn rerun(&mut self, scenario: &mut Scenario, drops_stray_damage: bool) -> Result<()>;
    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()>;
    fn progress(&self) -> Option<Progress>;
    fn advance(&mut self, has_time: &dyn Fn() -> bool);
    fn overview(&self) -> Rc<Overview>;
    fn view(&self, step: usize, viewport: Viewport) -> View;
    fn point(&self, step: usize, at: Target) -> Option<Pointing>;
}

struct BenchOf<L: Lab> {
    scenario: Scenario,
    lab: L,
    run: L::Run,
    overview: Rc<Overview>,
}

pub fn set_up<L: Lab>(scenario: &mut Scenario, drops_stray_damage: bool) -> Result<Box<dyn Bench>> {
    let lab = L::set_up(&scenario.parameters, &scenario.message)?;
    let (run, overview) = run(&lab, scenario, drops_stray_damage)?;
    Ok(Box::new(BenchOf {
        scenario: scenario.clone(),
        lab,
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

impl<L: Lab> Bench for BenchOf<L> {
    fn is_set_up_for(&self, scenario: &Scenario) -> bool {
        let own = &self.scenario;
        own.lab == scenario.lab
            && own.parameters == scenario.parameters
            && own.message == scenario.message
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

    fn overview(&self) -> Rc<Overview> {
        Rc::clone(&self.overview)
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        self.lab.view(&self.run, step, viewport)
    }

    fn point(&self, step: usize, at: Target) -> Option<Pointing> {
        self.lab
            .point(&self.run, step.min(self.overview.steps - 1), at)
    }
}
