//! How much of its budget the damage has used.

use codes_core::sets::Metric;

use super::SetLab;
use super::pool::Tile;
use super::run::Run;
use crate::lab::{Guarantee, Lab, Meter, Outcome, Standing};

pub fn of(lab: &SetLab, run: &Run) -> Guarantee {
    let (meters, detail) = match lab.code.layout().parity_strings {
        0 => of_errors(lab, &run.pool.tiles),
        parity => of_counter(lab, run, parity),
    };
    let standing = if meters.iter().all(|meter| meter.used <= meter.allowed) {
        Standing::Within
    } else if matches!(lab.outcome(run), Some(Outcome::Corrected | Outcome::Intact)) {
        Standing::Unpromised
    } else {
        Standing::Beyond
    };
    Guarantee {
        standing,
        meters,
        detail: detail.to_owned(),
    }
}

/// The counter pays by the string, however many of its bits are wrong.
fn of_counter(lab: &SetLab, run: &Run, parity: usize) -> (Vec<Meter>, &'static str) {
    let cost =
        |(row, tile): (usize, &Tile)| match (lab.sent.get(row), tile.string()) {
            (None, _) => 1,
            (Some(sent), string) if tile.is_taken || string.len() != sent.len() => 1,
            (Some(sent), string) if string == *sent => 0,
            // A string that has become another's equal only leaves its own slot empty.
            (_, string) => {
                2 - usize::from(run.pool.tiles.iter().zip(&lab.sent).any(|(other, sent)| {
                    string == *sent && !other.is_taken && other.string() == *sent
                }))
            }
        };
    let used = run.pool.tiles.iter().enumerate().map(cost).sum();
    (
        vec![Meter::new("Parity strings", used, parity)],
        "A missing string, or one of the wrong length, uses 1. A wrong one uses 2.",
    )
}

fn of_errors(lab: &SetLab, tiles: &[Tile]) -> (Vec<Meter>, &'static str) {
    let (metric, budget) = (lab.settings().kind.metric(), lab.settings().errors);
    let (mut errors, mut resized, mut missing) = (0, 0, tiles.len() - lab.sent.len());
    for (tile, sent) in tiles.iter().zip(&lab.sent) {
        match metric.distance(sent, &tile.string(), 2 * tile.touched().len() + sent.len()) {
            _ if tile.is_taken => missing += 1,
            Some(distance) => errors += distance,
            None => resized += 1,
        }
    }
    let (label, detail) = match metric {
        Metric::Flips => (
            "Flips",
            "In all strings together. None may be lost or change its length.",
        ),
        Metric::Indels => (
            "Edits",
            "In all strings together; a flip counts as two. None may be lost.",
        ),
    };
    let forbidden = [("Wrong length", resized), ("Lost or stray", missing)];
    let forbidden = forbidden.into_iter().filter(|&(_, used)| used > 0);
    let mut meters = vec![Meter::new(label, errors, budget)];
    meters.extend(forbidden.map(|(label, used)| Meter::new(label, used, 0)));
    (meters, detail)
}
