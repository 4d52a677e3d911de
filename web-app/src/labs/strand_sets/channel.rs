//! Random damage: within the guarantee, just past it, and for trials.

use codes_core::sets::{Metric, Role, Settings, Step};
use codes_core::{Random, Symbol, binomial};

use super::SetLab;
use super::damage::Harm;
use crate::lab::{Channel, Lab, Outcome};
use crate::scenario::Damage;

/// **Break it** decodes about so many bits in all its tries.
const TRIED_BITS: usize = 1 << 16;

/// One error at a bit that is counted through all strings.
fn error(settings: &Settings, metric: Metric, at: usize, random: &mut Random) -> Damage {
    let (row, col) = (at / settings.length, at % settings.length);
    let harm = match metric {
        Metric::Flips => Harm::Flip(row, col),
        Metric::Indels if random.coin() => Harm::Delete(row, col),
        Metric::Indels => Harm::Insert(row, col, random.below(2) as Symbol),
    };
    harm.entry()
}

fn scattered(
    settings: &Settings,
    metric: Metric,
    count: usize,
    random: &mut Random,
) -> Vec<Damage> {
    let places = random.distinct(count, settings.written_bits()).into_iter();
    places
        .map(|at| error(settings, metric, at, random))
        .collect()
}

fn taken(settings: &Settings, count: usize, random: &mut Random) -> Vec<Damage> {
    let rows = random.distinct(count, settings.strings).into_iter();
    rows.map(|row| Harm::Take(row).entry()).collect()
}

/// All that the budget allows. The first error hits an index or a key, which upsets the order.
pub fn covered(lab: &SetLab, random: &mut Random) -> Vec<Damage> {
    let (settings, roles) = (lab.settings(), lab.roles.concat());
    let mut places = random.distinct(roles.len(), roles.len());
    let naming = places
        .iter()
        .position(|&at| matches!(roles[at], Role::Index | Role::Key));
    places.swap(0, naming.unwrap_or(0));
    let error = |&at: &usize| error(settings, settings.kind.metric(), at, random);
    places[..settings.errors].iter().map(error).collect()
}

/// One error too many. Of a few tries, the one that leads the decoder furthest astray is kept.
pub fn fatal(lab: &SetLab, random: &mut Random) -> Vec<Damage> {
    let (settings, parity) = (lab.settings(), lab.code.layout().parity_strings);
    let (metric, count) = (settings.kind.metric(), settings.errors + 1);
    let attempt = |_| {
        let damage: Vec<Damage> = if parity > 0 {
            // The counter's columns are decoded apart, so the errors must meet in one.
            let (col, rows) = (
                random.below(settings.length),
                random.distinct(count, settings.strings),
            );
            let error = |row| error(settings, metric, row * settings.length + col, random);
            rows.into_iter().map(error).collect()
        } else {
            scattered(settings, metric, count, random)
        };
        let run = lab.run(&damage, 0);
        let fails = matches!(
            lab.outcome(&run),
            Some(Outcome::GaveUp | Outcome::Miscorrected)
        );
        let is_lucky =
            matches!(run.steps.last(), Some(Step::Refused { strings }) if *strings == lab.sent);
        fails.then_some(((!is_lucky, run.steps.len()), damage))
    };
    let tries = (TRIED_BITS / settings.written_bits()).clamp(2, 16);
    let furthest = (0..tries)
        .filter_map(attempt)
        .max_by_key(|&(merit, _)| merit);
    furthest.map_or_else(
        || taken(settings, settings.strings, random),
        |(_, damage)| damage,
    )
}

pub fn all(lab: &SetLab) -> Vec<Channel> {
    let (settings, parity) = (lab.settings(), lab.code.layout().parity_strings);
    let (errors, written) = (settings.errors, settings.written_bits());
    let far = written.min(2 * errors + 4);
    let [flips, indels] = match settings.kind.metric() {
        Metric::Flips => [errors, parity],
        Metric::Indels => [errors / 2, errors],
    };
    let mut channels = vec![
        Channel::counting("flips", "Scattered flips", "Flips", flips, far),
        Channel::counting("indels", "Deletions and insertions", "Edits", indels, far),
    ];
    if settings.kind.metric() == Metric::Indels {
        channels.reverse();
    }
    let rate = |step| {
        (f64::from(step) / 6.0 * (errors + 1) as f64 / written as f64 * 1e6)
            .ceil()
            .min(1e6)
            / 1e6
    };
    let noise = Channel::new(
        "noise",
        "Independent errors",
        "Chance of an error at each bit",
        (1..=12).map(rate).collect(),
    );
    channels.extend([
        Channel::counting(
            "lost",
            "Lost strings",
            "Strings lost",
            parity,
            settings.strings.min(parity + 3),
        ),
        noise.predicted("Chance of more than are always undone", |rate| {
            binomial::tail_above(written, rate, errors)
        }),
    ]);
    channels
}

pub fn transmit(
    settings: &Settings,
    channel: &str,
    strength: f64,
    random: &mut Random,
) -> Vec<Damage> {
    match channel {
        "flips" => scattered(settings, Metric::Flips, strength as usize, random),
        "indels" => scattered(settings, Metric::Indels, strength as usize, random),
        "lost" => taken(settings, strength as usize, random),
        _ => {
            let count = (0..settings.written_bits())
                .filter(|_| random.chance(strength))
                .count();
            scattered(settings, settings.kind.metric(), count, random)
        }
    }
}
