//! What the user, the buttons and the trials do to the pool, on top of the simulated noise.

use std::collections::BTreeSet;

use codes_core::pipeline::{Base, Fate, Noise, Slip, strand};
use codes_core::{Error, Parameters, Random, Result};

use super::moment::Moment;
use super::run::Run;
use super::{PipelineLab, files};
use crate::lab::{Channel, Gesture, Stroke, Tool};
use crate::scenario::{Damage, Scenario};

/// A slot whose strand is gone.
const DESTROYED: char = 'x';
/// A slot and a base that is wrong in every copy.
const SPOILT: char = 's';
/// For trials: the coverage, and the rates of read errors and of loss in thousandths.
const COVERAGE: char = 'c';
const READ_ERROR: char = 'e';
const LOSS: char = 'l';

pub const DESTROY: &str = "Destroy";
pub const RESTORE: &str = "Restore";

/// What a list of damage comes to.
pub struct Meddling {
    pub destroyed: BTreeSet<usize>,
    pub spoilt: BTreeSet<[usize; 2]>,
    pub noise: Noise,
    /// The user's own reads, which take the place of the whole simulation.
    pub reads: Vec<Vec<Base>>,
}

impl Meddling {
    pub fn of(lab: &PipelineLab, damage: &[Damage]) -> Self {
        let mut meddling = Self {
            destroyed: BTreeSet::new(),
            spoilt: BTreeSet::new(),
            noise: lab.settings.noise,
            reads: Vec::new(),
        };
        for entry in damage {
            match (entry.kind, &entry.numbers[..]) {
                (DESTROYED, &[slot]) => _ = meddling.destroyed.insert(slot as usize),
                (SPOILT, &[slot, base]) => {
                    _ = meddling.spoilt.insert([slot as usize, base as usize]);
                }
                (COVERAGE, &[reads]) => meddling.noise.coverage = reads as usize,
                (READ_ERROR, &[rate]) => meddling.noise.read_error = f64::from(rate) / 1000.0,
                (LOSS, &[rate]) => meddling.noise.loss = f64::from(rate) / 1000.0,
                _ => meddling.reads.push(files::unpack(entry)),
            }
        }
        meddling
    }

    pub fn apply(&self, fates: &mut [Fate]) {
        for &slot in &self.destroyed {
            fates[slot].is_lost = true;
        }
        for &[slot, at] in &self.spoilt {
            if let Some(base) = fates[slot].molecule.get_mut(at) {
                *base ^= 1;
                fates[slot].slips.push(Slip::Substituted(at));
            }
        }
    }

    pub fn has_spoilt(&self, slot: usize) -> bool {
        self.spoilt.range([slot, 0]..[slot + 1, 0]).next().is_some()
    }
}

pub fn check(lab: &PipelineLab, damage: &Damage) -> Result<()> {
    let below = |number: i32, end: usize| (0..end as i32).contains(&number);
    let is_possible = match (damage.kind, &damage.numbers[..]) {
        (DESTROYED, &[slot]) => below(slot, lab.slots()),
        (SPOILT, &[slot, base]) => below(slot, lab.slots()) && below(base, strand::LENGTH),
        (COVERAGE, &[reads]) => below(reads, Noise::MAX_COVERAGE + 1),
        (READ_ERROR, &[rate]) => (0.0..=Noise::MAX_ERROR).contains(&(f64::from(rate) / 1000.0)),
        (LOSS, &[rate]) => below(rate, 1001),
        _ => files::is_read_for(lab, damage),
    };
    let expected = || {
        format!(
            "xSLOT or sSLOT.BASE, with a slot below {} and a base below {}",
            lab.slots(),
            strand::LENGTH
        )
    };
    is_possible
        .then_some(())
        .ok_or_else(|| damage.refused(expected()))
}

pub fn tools() -> Vec<Tool> {
    vec![
        Tool::new(
            DESTROY,
            Gesture::Paint,
            "Take a strand out of the tube, with all its copies",
        ),
        Tool::new(
            "Spoil",
            Gesture::Tap,
            "Make a base wrong in every copy of a strand; on a tile, three bases",
        ),
        Tool::new(
            RESTORE,
            Gesture::Paint,
            "Take back what you did to a strand",
        ),
        Tool::new("Follow", Gesture::Tap, "Watch this strand at every stage"),
    ]
}

pub fn apply(moment: Moment, stroke: &Stroke, scenario: &mut Scenario) -> Result<()> {
    for (slot, base) in stroke.targets.iter().filter_map(|&at| moment.strand_at(at)) {
        let entries = match (stroke.tool.as_str(), base) {
            ("Follow", _) => {
                scenario.parameters.set("follow", slot);
                continue;
            }
            _ if !moment.run.is_simulated() => {
                return Err(Error::Impossible {
                    reason: "the reads are your own, so no strand can be changed; Reset brings the simulation back".to_owned(),
                    nearest: Parameters::new(),
                });
            }
            (DESTROY, _) => vec![destroy(slot)],
            ("Spoil", Some(base)) => vec![Damage::new(SPOILT, [slot as i32, base as i32])],
            ("Spoil", None) => spoil(
                slot,
                &mut Random::for_stream(slot as u32, scenario.damage.len() as u32),
            ),
            _ => {
                let is_its = |entry: &Damage| {
                    [DESTROYED, SPOILT].contains(&entry.kind) && entry.numbers[0] == slot as i32
                };
                scenario.damage.retain(|entry| !is_its(entry));
                continue;
            }
        };
        for entry in entries {
            if !scenario.damage.contains(&entry) {
                scenario.damage.push(entry);
            }
        }
    }
    Ok(())
}

/// New noise, and strands destroyed or spoilt until half or more of the spare parities are used.
pub fn covered(lab: &PipelineLab, scenario: &mut Scenario) {
    let (sound, spare, mut random) = survey(lab, scenario);
    let chosen = (spare - random.below(spare / 2 + 1)).max(1);
    let harm = |&slot: &usize| {
        if random.coin() {
            vec![destroy(slot)]
        } else {
            spoil(slot, &mut random)
        }
    };
    scenario.damage = sound.iter().take(chosen).flat_map(harm).collect();
}

/// New noise, and one strand more destroyed than there are parities to spare.
pub fn fatal(lab: &PipelineLab, scenario: &mut Scenario) {
    let (sound, spare, _) = survey(lab, scenario);
    scenario.damage = sound.into_iter().take(spare + 1).map(destroy).collect();
}

/// Under the next seed's noise: the slots in random order, those that get through first, and the
/// parities that the others leave unused.
fn survey(lab: &PipelineLab, scenario: &mut Scenario) -> (Vec<usize>, usize, Random) {
    let mut random = scenario.reseed();
    let mut run = Run::new(lab, &[], scenario.seed);
    run.finish(lab);
    let mut slots = random.distinct(lab.slots(), lab.slots());
    slots.sort_by_key(|&slot| run.received(lab, slot).is_none());
    (
        slots,
        lab.parities().saturating_sub(run.erased(lab)),
        random,
    )
}

pub fn destroy(slot: usize) -> Damage {
    Damage::new(DESTROYED, [slot as i32])
}

/// More wrong bases than the checksum can mend.
fn spoil(slot: usize, random: &mut Random) -> Vec<Damage> {
    let bases = random.distinct(3, strand::LENGTH).into_iter();
    bases
        .map(|base| Damage::new(SPOILT, [slot as i32, base as i32]))
        .collect()
}

pub fn channels(lab: &PipelineLab) -> Vec<Channel> {
    let multiples =
        |step: f64, count: u8| (1..=count).map(|times| f64::from(times) * step).collect();
    vec![
        Channel::new(
            "coverage",
            "Few reads",
            "Reads of a strand",
            multiples(1.0, 10),
        )
        .sweeping("coverage"),
        Channel::new(
            "read-error",
            "A rough sequencer",
            "Each kind of error, %",
            multiples(0.5, 12),
        )
        .sweeping("read_error"),
        Channel::new(
            "loss",
            "Strands lost at random",
            "Strands lost, %",
            multiples(4.0, 12),
        )
        .sweeping("loss"),
        Channel::counting(
            "destroy",
            "Strands destroyed",
            "Strands destroyed",
            0,
            lab.parities() + 1,
        ),
    ]
}

pub fn transmit(
    lab: &PipelineLab,
    channel: &str,
    strength: f64,
    random: &mut Random,
) -> Vec<Damage> {
    let thousandths = [(10.0 * strength).round() as i32];
    match channel {
        "coverage" => vec![Damage::new(COVERAGE, [strength as i32])],
        "read-error" => vec![Damage::new(READ_ERROR, thousandths)],
        "loss" => vec![Damage::new(LOSS, thousandths)],
        _ => random
            .distinct(strength as usize, lab.slots())
            .into_iter()
            .map(destroy)
            .collect(),
    }
}
