//! Turns a scenario into a frame. The same engine runs on the page's thread and in the worker.

use std::rc::Rc;

use codes_core::{Error, Parameters, Result};
use serde::{Deserialize, Serialize};

use crate::lab::{Action, Lab, Overview, Pointing, View};
use crate::labs;
use crate::scenario::Scenario;
use crate::scene::{Target, Viewport};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Show(Box<Order>),
    /// About the frame that was shown last.
    Point(Option<Target>),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Order {
    pub scenario: Scenario,
    /// Applied to the scenario first.
    pub action: Option<Action>,
    /// Whether damage that the code has no place for is dropped rather than refused.
    pub drops_stray_damage: bool,
    pub viewport: Viewport,
    pub pointed: Option<Target>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Shown(Rc<Frame>, Option<Pointing>),
    Pointed(Option<Pointing>),
    Refused(Refusal),
}

impl Reply {
    pub fn has_frame(&self) -> bool {
        matches!(self, Self::Shown(..))
    }
}

/// All that the page shows of one step of one scenario.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub scenario: Scenario,
    pub viewport: Viewport,
    pub overview: Rc<Overview>,
    pub view: View,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Refusal {
    pub reason: String,
    /// Changes to the parameters that are known to help; may be empty.
    pub nearest: Parameters,
}

#[derive(Default)]
pub struct Engine {
    bench: Option<Box<dyn Bench>>,
    last_step: usize,
}

impl Engine {
    pub fn answer(&mut self, request: Request) -> Reply {
        match request {
            Request::Point(target) => Reply::Pointed(self.point(target)),
            Request::Show(order) => match self.show(&order) {
                Ok(frame) => Reply::Shown(Rc::new(frame), self.point(order.pointed)),
                Err(error) => Reply::Refused(Refusal {
                    reason: error.to_string(),
                    nearest: nearest_possible(&order.scenario, &error),
                }),
            },
        }
    }

    fn show(&mut self, order: &Order) -> Result<Frame> {
        let mut scenario = order.scenario.clone();
        let mut bench = self.bench_for(&mut scenario, order.drops_stray_damage)?;
        if let Some(action) = &order.action {
            bench.act(action, &mut scenario)?;
            if scenario.differs_from(&order.scenario) {
                scenario.step = 0;
            }
            bench = self.bench_for(&mut scenario, true)?;
        }
        let overview = bench.overview();
        scenario.step = scenario.step.min(overview.steps - 1);
        let view = bench.view(scenario.step, order.viewport);
        self.last_step = scenario.step;
        Ok(Frame {
            scenario,
            viewport: order.viewport,
            overview,
            view,
        })
    }

    /// The bench with `scenario` run on it, doing again only what has changed.
    fn bench_for(
        &mut self,
        scenario: &mut Scenario,
        drops_stray_damage: bool,
    ) -> Result<&dyn Bench> {
        match &mut self.bench {
            Some(bench) if bench.is_set_up_for(scenario) => {
                bench.rerun(scenario, drops_stray_damage)?
            }
            _ => {
                self.bench = Some((labs::find(&scenario.lab)?.set_up)(
                    scenario,
                    drops_stray_damage,
                )?)
            }
        }
        Ok(self.bench.as_deref().expect("it was just set up"))
    }

    fn point(&self, target: Option<Target>) -> Option<Pointing> {
        self.bench.as_ref()?.point(self.last_step, target?)
    }
}

/// Follows each error's advice until the lab accepts, since one change may call for another.
fn nearest_possible(scenario: &Scenario, error: &Error) -> Parameters {
    const MOST_TRIES: usize = 4;
    let mut changes = Parameters::new();
    let mut advice = error.nearest();
    for _ in 0..MOST_TRIES {
        let (Ok(lab), false) = (labs::find(&scenario.lab), advice.is_empty()) else {
            break;
        };
        changes.update(&advice);
        let mut trial = scenario.clone();
        trial.parameters.update(&changes);
        // Trying a slow choice here could freeze the page; it is tried if the user takes it.
        if (lab.is_slow)(&trial.parameters) {
            return changes;
        }
        match (lab.set_up)(&mut trial, true) {
            Ok(_) => return changes,
            Err(error) => advice = error.nearest(),
        }
    }
    Parameters::new()
}

/// A [`Lab`] of any type with its latest run.
pub trait Bench {
    fn is_set_up_for(&self, scenario: &Scenario) -> bool;
    fn rerun(&mut self, scenario: &mut Scenario, drops_stray_damage: bool) -> Result<()>;
    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()>;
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
