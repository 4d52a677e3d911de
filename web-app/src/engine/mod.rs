//! Turns a scenario into a frame. The same engine runs on the page's thread and in the worker.

mod bench;
mod exports;
mod kit;
mod mode;
pub mod portrait;
mod wire;

use bench::Bench;
pub use exports::Export;
pub use kit::Kit;
pub use mode::{Mode, lab_parameters};
pub use wire::Wire;

use std::rc::Rc;

use codes_core::{Error, Parameters, Result, Word};
use serde::{Deserialize, Serialize};

use crate::course::{Study, exercise};
use crate::lab::{Action, Download, Overview, Pointing, Progress, Role, View};
use crate::scenario::{Attachment, Scenario};
use crate::scene::{Target, Viewport};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Show(Box<Order>),
    /// About the frame that was shown last.
    Point(Option<Target>),
    /// Whether a lab's parameters are for the worker.
    IsSlow(String, Parameters),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub struct Order {
    pub scenario: Scenario,
    /// Whether the scenario is newly opened, rather than the one on show with a change.
    pub opens: bool,
    /// Applied to the scenario first.
    pub action: Option<Action>,
    pub import: Option<(Role, Rc<Word>)>,
    /// A file to make of the scenario, instead of a frame.
    pub export: Option<Export>,
    /// A file to read, instead of making a frame.
    pub read: Option<Rc<Attachment>>,
    /// Whether the message is a picture that has just been chosen, and may need a larger array.
    pub has_new_picture: bool,
    /// How many steps the page has seen of an unfinished run.
    pub steps_so_far: Option<usize>,
    /// Whether damage that the code has no place for is dropped rather than refused.
    pub drops_stray_damage: bool,
    /// Whether to spend a slice of time on an unfinished run.
    pub advances: bool,
    pub viewport: Viewport,
    pub pointed: Option<Target>,
}

impl Order {
    /// Whether it takes more than a lab's light module holds.
    pub fn needs_extras(&self) -> bool {
        self.export.is_some()
            || self.read.is_some()
            || matches!(
                Mode::of(&self.scenario.parameters),
                Ok(Mode::Lesson | Mode::Exercise | Mode::Trials)
            )
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Exported(Rc<Attachment>),
    /// The array in a file; `None` if the file is meant as the message.
    Read(Option<Rc<Word>>),
    Shown(Rc<Frame>, Option<Pointing>),
    Pointed(Option<Pointing>),
    Refused(Refusal),
    IsSlow(bool),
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
    pub progress: Option<Progress>,
    pub mode: Mode,
    pub study: Option<Study>,
    pub has_trials: bool,
    /// What a pasted array can be taken for.
    pub roles: Vec<Role>,
    pub downloads: Vec<Download>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Refusal {
    pub reason: String,
    /// Changes to the parameters that are known to help; may be empty.
    pub nearest: Parameters,
}

impl From<&Error> for Refusal {
    fn from(error: &Error) -> Self {
        Self {
            reason: error.to_string(),
            nearest: Parameters::new(),
        }
    }
}

/// How long an unfinished run is advanced before it is shown again.
const SLICE_MS: f64 = 40.0;

pub struct Engine {
    /// The time in milliseconds.
    clock: fn() -> f64,
    /// The labs that it can run. In the browser that is one.
    kits: &'static [Kit],
    bench: Option<Box<dyn Bench>>,
    /// The step on show; `None` if what is on show is not the bench's.
    last_step: Option<usize>,
    pub posed: Option<exercise::Posed>,
}

impl Engine {
    pub fn new(clock: fn() -> f64, kits: &'static [Kit]) -> Self {
        Self {
            clock,
            kits,
            bench: None,
            last_step: None,
            posed: None,
        }
    }

    pub fn answer(&mut self, request: Request) -> Reply {
        match request {
            Request::Point(target) => Reply::Pointed(self.point(target)),
            Request::IsSlow(lab, parameters) => Reply::IsSlow(
                self.kit(&Scenario::of_lab(&lab))
                    .is_ok_and(|kit| kit.is_slow(&parameters)),
            ),
            Request::Show(mut order) => self.fulfil(&mut order).unwrap_or_else(|error| {
                let kit = self.kit(&order.scenario);
                Reply::Refused(Refusal {
                    nearest: kit
                        .map(|kit| nearest_possible(kit, &order.scenario, &error))
                        .unwrap_or_default(),
                    ..Refusal::from(&error)
                })
            }),
        }
    }

    fn fulfil(&mut self, order: &mut Order) -> Result<Reply> {
        let kit = self.kit(&order.scenario)?;
        if order.has_new_picture {
            (kit.make_room_for_picture)(&mut order.scenario.parameters);
        }
        if let Some(file) = &order.read {
            return Ok(Reply::Read(kit.extras()?.intake.read(file)?.map(Rc::new)));
        }
        if let Some(export) = order.export {
            let write = kit.extras()?.export;
            return Ok(Reply::Exported(Rc::new(write(self, export, order)?)));
        }
        let frame = self.show(order)?;
        Ok(Reply::Shown(Rc::new(frame), self.point(order.pointed)))
    }

    fn kit(&self, scenario: &Scenario) -> Result<&'static Kit> {
        let ids: Vec<_> = self.kits.iter().map(|kit| (kit.id, kit)).collect();
        Parameters::new()
            .with("the lab", &scenario.lab)
            .choice("the lab", &ids)
    }

    pub fn now(&self) -> f64 {
        (self.clock)()
    }

    /// What the lab on show tells its lesson.
    pub fn values(&self) -> Vec<(&'static str, String)> {
        self.bench
            .as_ref()
            .map(|bench| bench.values())
            .unwrap_or_default()
    }

    /// Stops the bench from answering the pointer, until it is shown again.
    pub fn keep_secret(&mut self) {
        self.last_step = None;
    }

    /// The frame for `order`, in the mode that its scenario names.
    pub fn show(&mut self, order: &Order) -> Result<Frame> {
        let lab = self.kit(&order.scenario)?;
        let mode = Mode::of(&order.scenario.parameters)?;
        let mut frame = match mode {
            Mode::Lesson => (lab.extras()?.show_lesson)(self, lab.extras()?.lesson, order)?,
            Mode::Exercise => (lab.extras()?.show_exercise)(self, lab.extras()?.exercises, order)?,
            Mode::Explore | Mode::Trials | Mode::Projector => {
                let mut order = order.clone();
                for name in [Mode::Lesson, Mode::Exercise]
                    .iter()
                    .flat_map(|left| left.parameters())
                {
                    order.scenario.parameters.remove(name);
                }
                self.explore(&order)?
            }
        };
        if mode == Mode::Projector {
            frame.view.scene.heighten_contrast();
        }
        if frame.study.is_some() {
            frame.roles.clear();
        }
        frame.mode = mode;
        Ok(frame)
    }

    /// The lab's own frame, with no lesson or exercise around it.
    pub fn explore(&mut self, order: &Order) -> Result<Frame> {
        let (clock, deadline) = (self.clock, (self.clock)() + SLICE_MS);
        let keeps_step = self.kit(&order.scenario)?.keeps_step;
        let mut scenario = order.scenario.clone();
        let mut bench = self.bench_for(&mut scenario, order.drops_stray_damage)?;
        if let Some(action) = &order.action {
            bench.act(action, &mut scenario)?;
            // Turning a picture leaves its run alone.
            let is_turn = matches!(action, Action::Stroke(stroke) if stroke.turn().is_some());
            if scenario.differs_from(&order.scenario) && !is_turn && !keeps_step {
                scenario.step = 0;
            }
            bench = self.bench_for(&mut scenario, true)?;
        }
        if let Some((role, array)) = &order.import {
            bench.import(*role, array, &mut scenario)?;
            bench = self.bench_for(&mut scenario, true)?;
        }
        if order.advances {
            // Whoever is watching the latest step goes on watching the latest.
            if scenario.step >= bench.overview().steps - 1 {
                scenario.step = usize::MAX;
            }
            bench.advance(&|| clock() < deadline);
        }
        let overview = bench.overview();
        scenario.step = scenario.step.min(overview.steps - 1);
        let view = bench.view(scenario.step, order.viewport);
        let (progress, has_trials) = (bench.progress(), bench.has_trials());
        let (roles, downloads) = (bench.roles().to_vec(), bench.downloads());
        self.last_step = Some(scenario.step);
        Ok(Frame {
            scenario,
            viewport: order.viewport,
            overview,
            view,
            progress,
            mode: Mode::Explore,
            study: None,
            has_trials,
            roles,
            downloads,
        })
    }

    /// The bench with `scenario` run on it, doing again only what has changed.
    fn bench_for(
        &mut self,
        scenario: &mut Scenario,
        drops_stray_damage: bool,
    ) -> Result<&mut dyn Bench> {
        let adapts = self
            .bench
            .as_mut()
            .is_some_and(|bench| bench.adapts_to(scenario));
        if !adapts {
            self.bench = Some(self.kit(scenario)?.set_up(scenario, drops_stray_damage)?);
        }
        let bench = self.bench.as_deref_mut().expect("it was just set up");
        bench.rerun(scenario, drops_stray_damage)?;
        Ok(bench)
    }

    fn point(&self, target: Option<Target>) -> Option<Pointing> {
        self.bench.as_ref()?.point(self.last_step?, target?)
    }
}

/// Follows each error's advice until the lab accepts, since one change may call for another.
fn nearest_possible(lab: &Kit, scenario: &Scenario, error: &Error) -> Parameters {
    const MOST_TRIES: usize = 4;
    let mut changes = Parameters::new();
    let mut advice = error.nearest();
    for _ in 0..MOST_TRIES {
        if advice.is_empty() {
            break;
        }
        changes.update(&advice);
        let mut trial = scenario.clone();
        trial.parameters.update(&changes);
        // Trying a slow choice here could freeze the page; it is tried if the user takes it.
        if lab.is_slow(&trial.parameters) {
            return changes;
        }
        match lab.set_up(&mut trial, true) {
            Ok(_) => return changes,
            Err(error) => advice = error.nearest(),
        }
    }
    Parameters::new()
}
