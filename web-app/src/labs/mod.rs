//! The list of labs.

#![allow(
    clippy::unnecessary_wraps,
    reason = "every exercise is posed through one signature"
)]

use codes_core::{Error, Parameters, Result};

use crate::course::lesson::Compiled;
use crate::engine::{self, Bench, Mode};
use crate::lab::{Exercise, Info, Intake, Lab};
use crate::scenario::Scenario;

/// The lab that opens when a link names none.
pub const FIRST: &str = "interleaving";

mod crisscross_deletion;
mod crisscross_mds;
mod deletion;
mod interleaving;
mod lattice;
mod lattice_3d;
mod product;
mod racetrack;
mod reed_solomon;
mod weight;

/// In the order of the menu.
pub const ALL: &[Entry] = &[
    Entry::of::<reed_solomon::ReedSolomonLab>(),
    Entry::of::<interleaving::InterleavingLab>(),
    Entry::of::<lattice::LatticeLab>(),
    Entry::of::<lattice_3d::SpaceLab>(),
    Entry::of::<crisscross_mds::MdsLab>(),
    Entry::of::<crisscross_deletion::DeletionLab>(),
    Entry::of::<product::ProductLab>(),
    Entry::of::<weight::WeightLab>(),
    Entry::of::<deletion::SequenceLab>(),
    Entry::of::<racetrack::RacetrackLab>(),
];

/// A lab of any type, before it is set up.
pub struct Entry {
    pub info: Info,
    pub intake: Intake,
    pub keeps_step: bool,
    pub lesson: Compiled,
    pub exercises: &'static [Exercise],
    pub is_slow: fn(&Parameters) -> bool,
    pub make_room_for_picture: fn(&mut Parameters),
    pub set_up: fn(&mut Scenario, bool) -> Result<Box<dyn Bench>>,
}

impl Entry {
    const fn of<L: Lab>() -> Self {
        Self {
            info: L::INFO,
            intake: L::INTAKE,
            keeps_step: L::KEEPS_STEP,
            lesson: Compiled::of(L::INFO.id),
            exercises: L::EXERCISES,
            is_slow: |parameters| {
                Mode::of(parameters) == Ok(Mode::Trials) || L::is_slow(parameters)
            },
            make_room_for_picture: L::make_room_for_picture,
            set_up: engine::set_up::<L>,
        }
    }
}

/// Whether an edit of the lab with this id leaves the step on show alone.
pub fn keeps_step(id: &str) -> bool {
    find(id).is_ok_and(|lab| lab.keeps_step)
}

pub fn find(id: &str) -> Result<&'static Entry> {
    ALL.iter().find(|entry| entry.info.id == id).ok_or_else(|| {
        let ids: Vec<_> = ALL.iter().map(|entry| entry.info.id).collect();
        Error::unreadable("the lab", id, format!("one of {}", ids.join(", ")))
    })
}
