//! The panels around the picture.

use codes_core::racetrack::{Hash, Heads, Kind, Racetrack, least_redundancy};

use super::close_up::WINDOW;
use super::{
    CODES, RacetrackLab, Run, TABS, Tab, clock, cost, damage, limiter, lost_bit, narration,
};
use crate::lab::prose::{count, decimal, grouped, percent, sentence};
use crate::lab::{Choice, Control, Guarantee, Lab, Meter, Overview, Standing, set_by_trial};

pub fn describe(lab: &RacetrackLab, run: &Run) -> Overview {
    let ([title, subtitle, actor], stages, steps): (_, &[&str], _) = match lab.tab {
        Tab::Reads => (
            [
                "Make the track slip",
                "What one head skips, the next has seen.",
                "The decoder",
            ],
            narration::stages(run.code),
            run.length(),
        ),
        Tab::Clock => (
            [
                "One track, fixed heads",
                "A fault strikes every head at the same instant.",
                "The clock",
            ],
            &["Shift and read"],
            clock::ticks(run),
        ),
        Tab::Limiter => (
            [
                "Leave no place to hide",
                "Periodic stretches are cut out before the word is stored.",
                "The limiter",
            ],
            &limiter::STAGES,
            limiter::steps(lab.cuts().len()),
        ),
        Tab::LostBit => (
            [
                "The bit that no head saw",
                "More heads help, but slips can be timed against them.",
                "The lower bound",
            ],
            &lost_bit::STAGES,
            lost_bit::steps(lab.code.heads().count()),
        ),
        Tab::Cost => (
            [
                "What the code costs",
                "Its true redundancy, beside plain repetition.",
                "The chart",
            ],
            &["Compare with repetition"],
            1,
        ),
    };
    let tabs = TABS.map(|(_, id, label)| (id, label));
    Overview {
        title: title.to_owned(),
        subtitle: subtitle.to_owned(),
        tabs: Some(Choice::new(
            "view",
            "View",
            lab.parameters.get("view"),
            &tabs,
        )),
        tools: if lab.takes_damage() {
            damage::tools()
        } else {
            Vec::new()
        },
        has_channel: lab.takes_damage(),
        guarantee: lab.takes_damage().then(|| guarantee(lab, run)),
        outcome: lab.outcome(run),
        actor: actor.to_owned(),
        stages: stages.iter().map(|&stage| stage.to_owned()).collect(),
        steps,
        message_bits: lab.code.n(),
        controls: controls(lab, run),
        facts: facts(lab.code),
        tables: Vec::from_iter((lab.tab == Tab::Cost).then(|| cost::table(lab.code))),
    }
}

fn guarantee(lab: &RacetrackLab, run: &Run) -> Guarantee {
    let code = run.code;
    let (t, proved) = (code.heads().spacing(), code.proved_spacing());
    let (faults, noun) = (
        run.faults.len(),
        if code.may_stick() { "fault" } else { "slip" },
    );
    let budget = count(code.k(), noun);
    let unpromised = |why: &str| (Standing::Unpromised, sentence(why));
    let (standing, detail) = if faults > code.k() {
        (Standing::Beyond, format!("The code is built for {budget}."))
    } else if code.is_guaranteed() {
        (
            Standing::Within,
            format!(
                "Up to {budget} can be undone, since the heads are at least {proved} cells apart."
            ),
        )
    } else if !code.is_limited() {
        unpromised("the limiter is off, so a fault can hide in a periodic stretch")
    } else if code.kind() == Kind::Compact {
        unpromised("this decoder is a search with no proof. Trials shows where it breaks")
    } else {
        unpromised(&format!(
            "the theorem needs heads {proved} cells apart, not {t}. Trials shows where decoding really breaks"
        ))
    };
    let label = if code.may_stick() {
        "Slips and sticks"
    } else {
        "Slips"
    };
    Guarantee {
        standing,
        meters: vec![Meter::new(label, faults, code.k())],
        detail: detail + &set_by_trial(t != lab.code.heads().spacing(), "the spacing"),
    }
}

fn controls(lab: &RacetrackLab, run: &Run) -> Vec<Control> {
    let (code, heads) = (lab.code, lab.code.heads());
    let choice = |name: &str, label: &str, options: &[(&str, &str)]| {
        Control::Choice(Choice::new(name, label, lab.parameters.get(name), options))
    };
    let sizes = (5..=16).flat_map(|power| [1 << power, 3 << (power - 1)]);
    let proved = code.proved_spacing();
    let spacings = (1..=32)
        .chain((36..=proved).step_by((proved / 48).max(4)))
        .chain([proved, proved * 5 / 4]);
    let mut controls = vec![
        choice("code", "Code", &CODES.map(|(_, id, label, _)| (id, label))),
        Control::among(
            "n",
            "Message bits $n$",
            code.n(),
            sizes.filter(|n| code.kind().sizes().contains(n)),
        ),
        Control::number("k", "Faults $k$", code.k(), 1..=Racetrack::MAX_FAULTS),
        Control::number("d", "Heads $d$", heads.count(), 2..=Heads::MAX_COUNT),
        Control::among(
            "t",
            &format!("Spacing $t$ (theorem: {proved})"),
            heads.spacing(),
            spacings.filter(|&t| code.with_spacing(t).is_ok()),
        ),
    ];
    match (code.kind(), code.blocks()) {
        (Kind::Blocks, Some((hash, ..))) => controls.extend([
            Control::Choice(Choice::new(
                "hash",
                "Hash",
                (hash == Hash::Raw).then_some("raw"),
                &[("vt", "Checksum"), ("raw", "Raw block")],
            )),
            choice(
                "dense",
                "Vote",
                &[("false", "As printed"), ("true", "Dense")],
            ),
        ]),
        (Kind::Compact, _) => controls.push(choice(
            "edits",
            "Corrects",
            &[("false", "Slips"), ("true", "Sticks too")],
        )),
        _ => {}
    }
    controls.push(choice(
        "limiter",
        "Limiter",
        &[("on", "On"), ("off", "Off")],
    ));
    if lab.tab == Tab::Reads && code.length() > WINDOW {
        let last = code.length() - WINDOW + 1;
        let stops = (1..last).step_by(last.div_ceil(200).max(8)).chain([last]);
        controls.push(Control::among(
            "from",
            "Close-up from cell",
            lab.window(run, 0).start + 1,
            stops,
        ));
    }
    controls
}

fn facts(code: Racetrack) -> Vec<(String, String)> {
    let (n, length) = (code.n(), code.length());
    let mut facts = vec![
        ("Redundancy", count(length - n, "bit")),
        ("By repetition", count(cost::repetition(code, n), "bit")),
        ("Rate", percent(n, length)),
        (
            "Longest periodic stretch",
            if code.is_limited() {
                count(code.limiter().longest(), "bit")
            } else {
                "any".to_owned()
            },
        ),
    ];
    if code.k() >= 2 * code.heads().count() {
        facts.push((
            "Lower bound",
            format!(
                "{} bits",
                decimal(least_redundancy(length, code.k(), code.heads()))
            ),
        ));
    }
    if let Some((hash, block, prime)) = code.blocks() {
        facts.push((
            "Blocks",
            format!("{} bits, modulo {}", grouped(block), grouped(prime)),
        ));
        let substitute = match hash {
            Hash::Vt => "a checksum as hash: keeps the guarantee, but only for $k=d$",
            Hash::Raw => "the block as its own hash: keeps the guarantee, costs whole blocks",
            Hash::Remainder => "a remainder as hash, and a search: small, but not proved",
        };
        facts.push(("Substitute", substitute.to_owned()));
    }
    facts
        .into_iter()
        .map(|(label, value)| (label.to_owned(), value))
        .collect()
}
