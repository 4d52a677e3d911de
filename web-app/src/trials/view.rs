//! The chart of outcomes, and the way from it to any failing trial.

use super::tally::KINDS;
use super::{Run, Trials};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{count, decimal, grouped};
use crate::lab::{Narration, Outcome, Reading, View};
use crate::scenario::Scenario;
use crate::scene::{Paint, Scene, Viewport};

const LOOKS: [(Paint, Style); 3] = [
    (Paint::Mend, Style::Circles),
    (Paint::Damage, Style::Squares),
    (Paint::Caution, Style::Triangles),
];

pub fn draw(trials: &Trials, run: &Run, step: usize, viewport: Viewport) -> View {
    let failure = run.failure_at(step);
    let mut scene = Scene::new(viewport);
    let chart = Chart {
        cursor: failure.map(|(level, ..)| trials.strength(level)),
        figure: Some(0),
        ..chart(trials, run)
    };
    chart.draw(&mut scene, viewport.inner());
    scene.legend = vec!["Whiskers: 95% confidence intervals".to_owned()];
    let mut narration = failure.map_or_else(
        || summary(trials, run),
        |failure| one_failure(trials, run, failure),
    );
    narration.closer_look = failure
        .or_else(|| run.failure_at(0))
        .map(|(level, trial, _)| {
            let which = if failure.is_some() {
                "this"
            } else {
                "the first failing"
            };
            (
                format!("Open {which} trial in Explore"),
                in_explore(trials, run, level, trial),
            )
        });
    View {
        scene,
        narration,
        reading: Reading::default(),
    }
}

fn chart(trials: &Trials, run: &Run) -> Chart {
    let channel = &trials.channel;
    let of_kind = |((outcome, name), (paint, style))| {
        let levels = run.tallies.iter().enumerate();
        let points =
            levels.map(|(level, tally)| [trials.strength(level), tally.rate(tally.count(outcome))]);
        Series {
            intervals: run
                .tallies
                .iter()
                .map(|tally| tally.interval(tally.count(outcome)))
                .collect(),
            ..Series::new(name, paint, style, points.collect())
        }
    };
    let mut series: Vec<Series> = KINDS.into_iter().zip(LOOKS).map(of_kind).collect();
    series.extend(channel.prediction.as_ref().map(|(name, values)| {
        let points = channel
            .strengths
            .iter()
            .zip(values)
            .map(|(&strength, &value)| [strength, value.min(1.0)]);
        Series::new(
            name.to_ascii_lowercase(),
            Paint::Ink,
            Style::Dashed,
            points.collect(),
        )
    }));

    let label = "Share of trials";
    let y = if trials.is_logarithmic {
        Axis::logarithmic(
            label,
            10_f64.powf(-(trials.count as f64 * 2.0).log10().ceil()),
            1.0,
        )
    } else {
        Axis::linear(label, 0.0, 1.0)
    };
    let x = Axis::linear(
        channel.unit,
        0.0,
        channel.strengths.last().copied().unwrap_or(1.0),
    );
    Chart {
        shaded: channel
            .guaranteed
            .map(|edge| ("guaranteed".to_owned(), [0.0, edge])),
        ..Chart::new(x, y, series)
    }
}

fn summary(trials: &Trials, run: &Run) -> Narration {
    let total = |outcome| grouped(run.tallies.iter().map(|tally| tally.count(outcome)).sum());
    let headline = format!(
        "**Of {}, {} were corrected, {} given up and {} miscorrected.**",
        count(run.done, "trial"),
        total(Outcome::Corrected),
        total(Outcome::GaveUp),
        total(Outcome::Miscorrected),
    );
    let Some((level, ..)) = run.failure_at(0) else {
        let least = run.tallies.last().map_or(1.0, |tally| tally.interval(0)[1]);
        return Narration::new(
            0,
            format!("{headline} That shows only that failure is rare."),
        )
        .formula(format!("P(\\text{{failure}})≤\\text{{{}}}", decimal(least)));
    };
    let sentence = format!(
        "{headline} Every earlier step is one failing trial. The interval is for the first strength that has any."
    );
    Narration::new(0, sentence)
        .formula(rate_at(trials, run, level))
        .source("Wilson (1927)")
}

fn one_failure(
    trials: &Trials,
    run: &Run,
    (level, trial, outcome): (usize, u32, Outcome),
) -> Narration {
    let sentence = format!(
        "**Trial {} at strength {}: the decoder {}.** Open it to see the damage, and to step through \
         what the decoder made of it.",
        grouped(trial as usize + 1),
        decimal(trials.strength(level)),
        if outcome == Outcome::GaveUp {
            "gave up"
        } else {
            "miscorrected"
        },
    );
    Narration::new(0, sentence).formula(rate_at(trials, run, level))
}

fn rate_at(trials: &Trials, run: &Run, level: usize) -> String {
    let tally = &run.tallies[level];
    let [low, high] = tally.interval(tally.failures.len()).map(decimal);
    format!(
        "\\text{{{low}}}≤P(\\text{{failure}})≤\\text{{{high}}}\\quad\\text{{({}: {})}}",
        trials.channel.unit,
        decimal(trials.strength(level))
    )
}

fn in_explore(trials: &Trials, run: &Run, level: usize, trial: u32) -> Scenario {
    let (damage, seed) = trials.draw(run.seed, level, trial);
    let mut scenario = Scenario {
        damage,
        seed,
        step: 0,
        ..trials.scenario.clone()
    };
    scenario.parameters.remove("mode");
    scenario
}
