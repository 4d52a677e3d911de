//! A lab of any type, before it is set up: all that its module holds.

use codes_core::{Parameters, Result};

use super::bench::{Bench, set_up};
use crate::course::lesson::Compiled;
use crate::lab::{Exercise, Lab};
use crate::scenario::Scenario;

pub struct Kit {
    pub id: &'static str,
    pub name: &'static str,
    pub keeps_step: bool,
    pub lesson: Compiled,
    pub exercises: &'static [Exercise],
    pub is_slow: fn(&Parameters) -> bool,
    pub set_up: fn(&mut Scenario, bool) -> Result<Box<dyn Bench>>,
}

impl Kit {
    pub const fn of<L: Lab>() -> Self {
        Self {
            id: L::INFO.id,
            name: L::INFO.name,
            keeps_step: L::KEEPS_STEP,
            lesson: Compiled::of(L::INFO.id),
            exercises: L::EXERCISES,
            is_slow: L::is_slow,
            set_up: set_up::<L>,
        }
    }
}
