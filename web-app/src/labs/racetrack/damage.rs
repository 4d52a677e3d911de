//! Slips and sticks: in links, by hand and at random.

use codes_core::racetrack::{Fault, Kind, Racetrack};
use codes_core::{Error, Parameters, Random, Result};

use super::pointing::Spot;
use super::{RacetrackLab, Run, Tab, showcase};
use crate::lab::{Channel, Gesture, Stroke, Tool};
use crate::scenario::{Damage, Scenario};

pub const MOST_FAULTS: usize = 64;

/// `s9`: head 1 skips cell 9, counted from 1.
const SLIP: char = 's';
/// `i9.2`: after cell 9 of head 1, head w gains bit w − 1 of the number 2.
const STICK: char = 'i';
/// `h24`: the heads are 24 cells apart for this run. It lets a trial sweep the spacing.
const SPACING: char = 'h';

pub const SLIP_TOOL: &str = "Slip";

pub fn tools() -> Vec<Tool> {
    vec![
        Tool::new(
            SLIP_TOOL,
            Gesture::Tap,
            "The track jumps: every head skips a cell. Click again to undo",
        ),
        Tool::new(
            "Stick",
            Gesture::Tap,
            "The track stalls: every head reads its cell twice",
        ),
    ]
}

pub fn fault(entry: &Damage) -> Option<Fault> {
    match (entry.kind, &entry.numbers[..]) {
        (SLIP, &[cell @ 1..=i32::MAX]) => Some(Fault::Slip(cell as usize - 1)),
        (STICK, &[cell @ 0..=i32::MAX, mask @ 0..32]) => {
            Some(Fault::Stick(cell as usize, mask as u8))
        }
        _ => None,
    }
}

pub fn moved(code: Racetrack, entry: &Damage) -> Option<Racetrack> {
    let (SPACING, &[t]) = (entry.kind, &entry.numbers[..]) else {
        return None;
    };
    let t = usize::try_from(t).ok().filter(|&t| t <= widest(code))?;
    code.with_spacing(t).ok()
}

/// The end of the sweep over the spacing.
fn widest(code: Racetrack) -> usize {
    let room = code.n() / code.heads().count();
    code.proved_spacing().min(room).max(code.heads().spacing())
}

pub fn entry(fault: Fault) -> Damage {
    match fault {
        Fault::Slip(cell) => Damage::new(SLIP, [cell as i32 + 1]),
        Fault::Stick(cell, mask) => Damage::new(STICK, [cell as i32, mask.into()]),
    }
}

fn places(code: Racetrack) -> usize {
    code.length() - code.heads().span()
}

fn any_fault(code: Racetrack, cell: usize, random: &mut Random) -> Damage {
    entry(if code.may_stick() && random.coin() {
        Fault::Stick(cell, random.below(1 << code.heads().count()) as u8)
    } else {
        Fault::Slip(cell)
    })
}

/// Faults anywhere before the parities, which can be most of the track.
pub fn scattered(code: Racetrack, count: usize, random: &mut Random) -> Vec<Damage> {
    let mut cells = random.distinct(count, places(code).min(code.limiter().length()));
    cells.sort_unstable();
    cells
        .into_iter()
        .map(|cell| any_fault(code, cell, random))
        .collect()
}

/// The hard case: each fault lies just after the last, or about t cells on.
fn clustered(code: Racetrack, count: usize, places: usize, random: &mut Random) -> Vec<Damage> {
    let mut cell = random.below(places.min(code.n()));
    let next = |_| {
        let far = if random.coin() {
            code.heads().spacing().saturating_sub(2)
        } else {
            0
        };
        cell = (cell + far + 1 + random.below(3)) % places;
        any_fault(code, cell, random)
    };
    (0..count).map(next).collect()
}

pub fn channels(code: Racetrack) -> Vec<Channel> {
    let promised = if code.is_guaranteed() { code.k() } else { 0 };
    let counting = |id, name| Channel::counting(id, name, "Faults", promised, code.k() + 2);
    vec![
        Channel::counting(
            "spacing",
            "k clustered faults, as the heads move apart",
            "Spacing t",
            0,
            widest(code),
        ),
        counting("scattered", "Scattered faults"),
        counting("clustered", "Faults side by side or t apart"),
    ]
}

pub fn transmit(
    code: Racetrack,
    channel: &str,
    strength: usize,
    random: &mut Random,
) -> Vec<Damage> {
    match channel {
        "scattered" => scattered(code, strength, random),
        "clustered" => clustered(code, strength, places(code), random),
        _ => {
            let spacing = Damage::new(SPACING, [strength as i32]);
            let trial = moved(code, &spacing).unwrap_or(code);
            // A failure can be opened in the lab, so its faults must fit the lab's heads too.
            let mut damage = clustered(trial, code.k(), places(trial).min(places(code)), random);
            damage.push(spacing);
            damage
        }
    }
}

impl RacetrackLab {
    pub(super) fn check_entry(&self, entry: &Damage) -> Result<()> {
        let Some(fault) = fault(entry) else {
            let expected =
                "a slip such as s9, a stick such as i9.2, or a spacing that fits such as h8";
            return moved(self.code, entry)
                .map(drop)
                .ok_or_else(|| entry.refused(expected));
        };
        if matches!(fault, Fault::Stick(..)) && !self.code.may_stick() {
            return Err(Error::Impossible {
                reason: "this code corrects slips only, and a stick inserts a bit".to_owned(),
                nearest: match self.code.kind() {
                    Kind::Compact => Parameters::new().with("edits", true),
                    _ => showcase(Kind::Edit),
                },
            });
        }
        self.code.heads().check(self.code.length(), fault)
    }

    pub(super) fn apply_tool(
        &self,
        run: &Run,
        stroke: &Stroke,
        scenario: &mut Scenario,
    ) -> Result<()> {
        let heads = run.code.heads();
        let spot = self
            .locate(run, scenario.step, stroke.origin)
            .filter(|_| self.takes_damage());
        let (head, cell) = match spot {
            Some(Spot::Cell(cell) | Spot::Map(cell)) => (0, cell),
            Some(Spot::Read { head, source, .. }) => (
                head,
                source.cell - usize::from(source.extra.is_some() && source.cell > 0),
            ),
            _ => return Ok(()),
        };
        let cell = cell.checked_sub(head * heads.spacing()).ok_or_else(|| Error::Impossible {
            reason: format!("a fault must strike every head, and with head {} here, head 1 is not yet on the track", head + 1),
            nearest: Parameters::new(),
        })?;
        heads.check(run.track.len(), Fault::Slip(cell))?;
        let twice = |mask, head| mask << 1 | u8::from(run.track[cell + head * heads.spacing()]);
        let new = match stroke.tool.as_str() {
            SLIP_TOOL => Fault::Slip(cell),
            "Stick" => Fault::Stick(cell + 1, (0..heads.count()).rev().fold(0, twice)),
            _ => return Ok(()),
        };
        let new = entry(new);
        self.check_entry(&new)?;
        let is_same = |old: &Damage| (old.kind, old.numbers[0]) == (new.kind, new.numbers[0]);
        if let Some(old) = scenario.damage.iter().position(is_same) {
            scenario.damage.remove(old);
        } else if let Some(Spot::Map(_)) = spot {
            // The close-up follows the first entry.
            scenario.damage.insert(0, new);
            scenario.parameters.remove("from");
        } else {
            scenario.damage.push(new);
        }
        if self.tab == Tab::Reads {
            scenario.step = 0;
        }
        Error::check_range(
            "the number of faults",
            scenario.damage.len(),
            0..=MOST_FAULTS,
        )
        .map(drop)
    }

    /// k faults that defeat heads too close together, if a short search finds any; else k + 1 slips.
    pub(super) fn defeat(&self, random: &mut Random) -> Vec<Damage> {
        let code = self.code;
        let tries = if code.is_guaranteed() || code.kind() == Kind::Compact {
            0
        } else {
            100_000 / code.length()
        };
        let fails = |damage: &Vec<Damage>| {
            !Run::new(self, damage)
                .decoded
                .is_ok_and(|found| found.track == self.track)
        };
        let within_budget = (0..tries.min(200))
            .map(|_| clustered(code, code.k(), places(code), random))
            .find(fails);
        within_budget.unwrap_or_else(|| {
            let cells = random.distinct(code.k() + 1, places(code).min(code.limiter().length()));
            cells.into_iter().map(Fault::Slip).map(entry).collect()
        })
    }
}
