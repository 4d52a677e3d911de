//! The panels around the chart.

use super::tally::KINDS;
use super::{Run, Trials};
use crate::lab::prose::{count, decimal, grouped};
use crate::lab::{Choice, Control, Gesture, Overview, Table, Tool};

pub fn describe(trials: &Trials, run: &Run) -> Overview {
    let scales = [("linear", "Linear"), ("log", "Logarithmic")];
    let has_a_say = |control: &&Control| control.name() != trials.channel.swept;
    let lab_controls = trials.undamaged.controls.iter().filter(has_a_say);
    Overview {
        title: format!("{}, thousands of times", trials.channel.name),
        subtitle:
            "Every trial damages the stored word afresh, from a seed, and runs the real decoder."
                .to_owned(),
        tabs: Some(Choice::new(
            "trial_scale",
            "Scale",
            trials.scenario.parameters.get("trial_scale"),
            &scales,
        )),
        tools: vec![Tool::new(
            "Pick",
            Gesture::Tap,
            "Go to the failing trials at one strength",
        )],
        steps: run.first_step_of(run.tallies.len()) + 1,
        controls: controls(trials)
            .into_iter()
            .chain(trials.channel.controls.iter().chain(lab_controls).cloned())
            .collect(),
        facts: trials.undamaged.facts.clone(),
        tables: vec![table(trials, run)],
        ..Overview::default()
    }
}

pub fn progress_text(run: &Run, total: usize) -> String {
    let failed = run.first_step_of(run.tallies.len());
    format!(
        "{} of {}; {} failed",
        grouped(run.done),
        count(total, "trial"),
        grouped(failed)
    )
}

fn controls(trials: &Trials) -> Vec<Control> {
    let channels: Vec<_> = trials
        .channels
        .iter()
        .map(|channel| (channel.id, channel.name))
        .collect();
    let spelt: Vec<_> = trials
        .channel
        .strengths
        .iter()
        .map(|&strength| (strength.to_string(), decimal(strength)))
        .collect();
    let single = spelt
        .iter()
        .map(|(value, label)| (value.as_str(), label.as_str()));
    let strengths: Vec<_> = [("sweep", "Sweep them all")]
        .into_iter()
        .chain(single)
        .collect();
    let chosen = (trials.levels.len() < spelt.len()).then(|| spelt[trials.levels[0]].0.as_str());
    vec![
        Control::Choice(Choice::new(
            "trial_channel",
            "Channel",
            Some(trials.channel.id),
            &channels,
        )),
        Control::Choice(Choice::new(
            "trial_strength",
            "Strength",
            chosen,
            &strengths,
        )),
        Control::among(
            "trials",
            "Trials at each",
            trials.count,
            [100, 500, 2000, 10_000, 50_000, 200_000],
        ),
    ]
}

fn table(trials: &Trials, run: &Run) -> Table {
    let prediction = trials.channel.prediction.as_ref();
    let row = |(level, tally): (usize, &super::Tally)| {
        let [low, high] = tally.interval(tally.failures.len()).map(decimal);
        let mut cells = vec![decimal(trials.strength(level))];
        cells.extend(KINDS.map(|(outcome, _)| grouped(tally.count(outcome))));
        cells.push(format!(
            "{} ({low} to {high})",
            decimal(tally.rate(tally.failures.len()))
        ));
        cells.extend(prediction.map(|(_, values)| decimal(values[trials.levels[level]])));
        cells
    };
    let mut columns = vec![
        trials.channel.unit,
        "Corrected",
        "Gave up",
        "Miscorrected",
        "Rate of failure",
    ];
    columns.extend(prediction.map(|(name, _)| *name));
    Table {
        note: "Intervals are Wilson’s, at 95%. A word that arrives intact counts as corrected."
            .to_owned(),
        ..Table::new(
            "The counts",
            &columns,
            run.tallies.iter().enumerate().map(row).collect(),
        )
    }
}
