//! A lab of any type, before it is set up: all that its module holds.

use codes_core::{Error, Parameters, Result};

use super::bench::{self, Bench};
use super::{Engine, Frame, Mode, Order, exports};
use crate::course::lesson::Compiled;
use crate::course::{exercise, lesson};
use crate::lab::{Exercise, Intake, Lab};
use crate::scenario::{Attachment, Scenario};

type SetUp = fn(&mut Scenario, bool) -> Result<Box<dyn Bench>>;
type Show<T> = fn(&mut Engine, T, &Order) -> Result<Frame>;

pub struct Kit {
    pub id: &'static str,
    pub name: &'static str,
    pub keeps_step: bool,
    pub make_room_for_picture: fn(&mut Parameters),
    is_slow: fn(&Parameters) -> bool,
    set_up: SetUp,
    extras: Option<Extras>,
}

/// What exploring does not need. Reaching it only through these pointers lets the linker leave it out
/// of a light module.
pub struct Extras {
    set_up_trials: SetUp,
    pub intake: Intake,
    pub lesson: Compiled,
    pub show_lesson: Show<Compiled>,
    pub exercises: &'static [Exercise],
    pub show_exercise: Show<&'static [Exercise]>,
    pub export: fn(&mut Engine, exports::Export, &Order) -> Result<Attachment>,
}

impl Kit {
    pub const fn light<L: Lab>() -> Self {
        Self {
            id: L::INFO.id,
            name: L::INFO.name,
            keeps_step: L::KEEPS_STEP,
            make_room_for_picture: L::make_room_for_picture,
            is_slow: L::is_slow,
            set_up: bench::set_up::<L>,
            extras: None,
        }
    }

    pub const fn full<L: Lab>() -> Self {
        Self {
            extras: Some(Extras {
                set_up_trials: bench::set_up_trials::<L>,
                intake: L::INTAKE,
                lesson: Compiled::of(L::INFO.id),
                show_lesson: lesson::show,
                exercises: L::EXERCISES,
                show_exercise: exercise::show,
                export: exports::write,
            }),
            ..Self::light::<L>()
        }
    }

    pub fn extras(&self) -> Result<&Extras> {
        self.extras.as_ref().ok_or_else(|| Error::Impossible {
            reason: "this needs the lab’s full module".to_owned(),
            nearest: Parameters::new(),
        })
    }

    /// Whether these parameters are for the worker.
    pub fn is_slow(&self, parameters: &Parameters) -> bool {
        Mode::of(parameters) == Ok(Mode::Trials) || (self.is_slow)(parameters)
    }

    pub fn set_up(
        &self,
        scenario: &mut Scenario,
        drops_stray_damage: bool,
    ) -> Result<Box<dyn Bench>> {
        match Mode::of(&scenario.parameters)? {
            Mode::Trials => (self.extras()?.set_up_trials)(scenario, drops_stray_damage),
            _ => (self.set_up)(scenario, drops_stray_damage),
        }
    }
}
