//! What the user, the buttons and the trials do, on top of the channel's random deletions.

use std::collections::BTreeSet;

use codes_core::traces::Problem;
use codes_core::{Error, Parameters, Random, Result};

use super::pictures::{FALLING, HIDDEN, MOST_ROWS, REFERENCE};
use super::run::Estimate;
use super::{MOST_TRACES, TracesLab};
use crate::lab::{Channel, Gesture, Stroke, Tool};
use crate::scenario::{Damage, Scenario};

/// A trace and a bit, both from 1: the bit is lost if the channel kept it, and the other way round.
pub const TOGGLED: char = 'd';
/// A bit that every trace loses.
const CUT: char = 'c';
/// A bit of the reference that is flipped.
const FLIPPED: char = 'f';
/// For trials: the number of traces, and q in percent.
const TRACES: char = 't';
const RATE: char = 'q';

pub const TOOL: &str = "Delete";

/// What a list of damage comes to, with places from 0.
pub struct Meddling {
    pub toggled: BTreeSet<[usize; 2]>,
    pub cut: BTreeSet<usize>,
    pub flipped: BTreeSet<usize>,
    pub traces: usize,
    pub q: f64,
    /// Whether a trial has set either of those two.
    pub is_from_trial: bool,
}

impl Meddling {
    pub fn of(lab: &TracesLab, damage: &[Damage]) -> Self {
        let mut meddling = Self {
            toggled: BTreeSet::new(),
            cut: BTreeSet::new(),
            flipped: BTreeSet::new(),
            traces: lab.settings.traces,
            q: lab.settings.q,
            is_from_trial: damage
                .iter()
                .any(|entry| matches!(entry.kind, TRACES | RATE)),
        };
        let place = |number: i32| number as usize - 1;
        for entry in damage {
            match (entry.kind, &entry.numbers[..]) {
                (TOGGLED, &[trace, bit]) => _ = meddling.toggled.insert([trace, bit].map(place)),
                (CUT, &[bit]) => _ = meddling.cut.insert(place(bit)),
                (FLIPPED, &[bit]) => _ = meddling.flipped.insert(place(bit)),
                (TRACES, &[count]) => meddling.traces = count as usize,
                (RATE, &[percent]) => meddling.q = f64::from(percent) / 100.0,
                _ => {}
            }
        }
        meddling
    }

    /// Which of `n` bits a trace loses. Each has its own stream, so that more traces keep the first.
    pub fn losses(&self, trace: usize, n: usize, seed: u32) -> Vec<bool> {
        let mut random = Random::for_stream(seed, trace as u32 + 1);
        let is_lost = |bit| {
            (random.chance(self.q) != self.toggled.contains(&[trace, bit]))
                || self.cut.contains(&bit)
        };
        (0..n).map(is_lost).collect()
    }
}

pub fn check(lab: &TracesLab, damage: &Damage) -> Result<()> {
    let (n, traces) = (lab.settings.n, lab.settings.traces);
    let up_to = |number: i32, last: usize| (1..=last as i32).contains(&number);
    let is_possible = match (damage.kind, &damage.numbers[..]) {
        (TOGGLED, &[trace, bit]) => up_to(trace, traces) && up_to(bit, n),
        (CUT | FLIPPED, &[bit]) => up_to(bit, n),
        (TRACES, &[count]) => up_to(count, MOST_TRACES),
        (RATE, &[percent]) => (0.0..=Problem::MAX_DELETION).contains(&(f64::from(percent) / 100.0)),
        _ => false,
    };
    let expected = || {
        format!("dTRACE.BIT, cBIT or fBIT, with a trace from 1 to {traces} and a bit from 1 to {n}")
    };
    is_possible
        .then_some(())
        .ok_or_else(|| damage.refused(expected()))
}

pub fn tools() -> Vec<Tool> {
    let hint = "At the first step: lose or regain a bit of a trace, cut a hidden bit from every trace, or flip a bit of the reference";
    vec![Tool::new(TOOL, Gesture::Tap, hint)]
}

pub fn apply(lab: &TracesLab, stroke: &Stroke, damage: &mut Vec<Damage>) {
    let at = stroke.origin;
    let entry = match at.figure {
        FALLING => Damage::new(TOGGLED, [at.row + 1, at.col + 1]),
        HIDDEN => Damage::new(CUT, [at.col + 1]),
        REFERENCE => Damage::new(FLIPPED, [at.col + 1]),
        _ => return,
    };
    if damage.contains(&entry) {
        damage.retain(|known| *known != entry);
    } else if check(lab, &entry).is_ok() {
        damage.push(entry);
    }
}

/// A new reference and new traces, with one bit of one of them toggled by hand.
pub fn scattered(lab: &TracesLab, scenario: &mut Scenario) {
    let mut random = scenario.reseed();
    let place = [lab.settings.traces.min(MOST_ROWS), lab.settings.n]
        .map(|count| random.below(count) as i32 + 1);
    scenario.damage = vec![Damage::new(TOGGLED, place)];
}

/// Cuts the same few bits from every trace, which no estimator expects of the channel.
pub fn fatal(lab: &TracesLab, scenario: &mut Scenario) -> Result<()> {
    const SINGLE_TRIES: usize = 6;
    let bits = scenario.reseed().distinct(lab.settings.n, lab.settings.n);
    let entries = |kind, bits: &[usize]| {
        bits.iter()
            .map(|&bit| Damage::new(kind, [bit as i32 + 1]))
            .collect::<Vec<_>>()
    };
    let singles = bits
        .chunks(1)
        .take(SINGLE_TRIES)
        .map(|bit| entries(CUT, bit));
    let growing = [CUT, FLIPPED]
        .into_iter()
        .flat_map(|kind| (2..=bits.len()).map(move |count| (kind, count)));
    let mut tries = singles.chain(growing.map(|(kind, count)| entries(kind, &bits[..count])));
    let fatal = tries.find(|damage| Estimate::new(lab, damage, scenario.seed).answer != lab.hidden);
    scenario.damage = fatal.ok_or_else(|| Error::Impossible {
        reason:
            "no deletion defeats this method here: with nothing to go on, it guesses this very word"
                .to_owned(),
        nearest: Parameters::new(),
    })?;
    Ok(())
}

pub fn channels() -> Vec<Channel> {
    let counts = [1, 2, 4, 8, 16, 24, 32, 48, 64, 96, 128].map(f64::from);
    let rates = (1..=12).map(|step| f64::from(5 * step)).collect();
    vec![
        Channel::new("rate", "A rougher channel", "Bits deleted, %", rates).sweeping("q"),
        Channel::new("traces", "Few traces", "Traces", counts.into()).sweeping("traces"),
    ]
}

pub fn of_trial(channel: &str, strength: f64) -> Damage {
    Damage::new(
        if channel == "rate" { RATE } else { TRACES },
        [strength as i32],
    )
}
