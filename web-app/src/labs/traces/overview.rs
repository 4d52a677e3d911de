//! The panels around the traces.

use codes_core::deletion::distance;
use codes_core::traces::{Method, Problem};

use super::run::Estimate;
use super::{MOST_TRACES, Run, Settings, TracesLab, damage, id_of, race};
use crate::lab::prose::{count, grouped};
use crate::lab::{Choice, Control, Guarantee, Lab, Meter, Overview, Standing, set_by_trial};

/// Each of [`Method::ALL`] in the menu.
const NAMES: [&str; 5] = [
    "window: a knockout",
    "moment: a knockout",
    "mean: the mean trace",
    "bma: majority",
    "ml: likelihood",
];

pub fn describe(lab: &TracesLab, run: &Run) -> Overview {
    let settings = lab.settings;
    let views = [("estimator", "Estimator"), ("race", "Race")];
    let shared = Overview {
        tabs: Some(Choice::new(
            "view",
            "Picture",
            settings.is_race.then_some("race"),
            &views,
        )),
        controls: controls(settings),
        facts: facts(settings),
        ..Overview::default()
    };
    match run {
        Run::Race(race) => Overview {
            title: "Five ways to read traces".to_owned(),
            subtitle: format!("Each method gets the same traces of the same random words of {} bits.", settings.n),
            actor: "The race".to_owned(),
            stages: ["What the theorem promises", "What the methods achieve"].map(str::to_owned).into(),
            steps: race::STEPS,
            tables: vec![race.table()],
            ..shared
        },
        Run::Estimate(estimate) => Overview {
            title: format!("Find {} from {}", count(settings.n, "bit"), count(estimate.traces.len(), "trace")),
            subtitle: "No code protects the word. All there is are damaged copies, and a word known to be near it.".to_owned(),
            tools: damage::tools(),
            has_channel: true,
            guarantee: Some(guarantee(lab, estimate)),
            outcome: lab.outcome(run),
            actor: "The estimator".to_owned(),
            stages: stages(settings.method).iter().map(|&stage| stage.to_owned()).collect(),
            steps: estimate.steps.len(),
            message_bits: settings.n,
            facts: [vec![("Candidates".to_owned(), grouped(estimate.problem.candidates().len()))], facts(settings)].concat(),
            ..shared
        },
    }
}

pub fn stages(method: Method) -> &'static [&'static str] {
    const RECEIVE: &str = "Receive the traces";
    const LIST: &str = "List the candidates";
    const ANSWER: &str = "Answer";
    match method {
        Method::Window | Method::Moment => &[
            RECEIVE,
            LIST,
            "Choose a marker",
            "Let both rivals predict",
            "Ask the traces",
            ANSWER,
        ],
        Method::Mean | Method::Likelihood => &[RECEIVE, LIST, "Score every candidate", ANSWER],
        Method::Majority => &[RECEIVE, "Vote bit by bit", ANSWER],
    }
}

fn guarantee(lab: &TracesLab, run: &Estimate) -> Guarantee {
    let Settings { n, k, method, .. } = lab.settings;
    let edits = distance(&run.reference, &lab.hidden, 2 * n).unwrap_or(2 * n);
    let (standing, detail) = match method {
        _ if !run.meddling.cut.is_empty() => (
            Standing::Beyond,
            "Every trace has lost the same bit, but all methods count on independent deletions.",
        ),
        Method::Majority => (
            Standing::Unpromised,
            "Majority ignores the reference, and works only when deletions are rare.",
        ),
        _ if run.truth.is_none() => (
            Standing::Beyond,
            "The reference is too far away: the hidden word is not among the candidates.",
        ),
        _ => (
            Standing::Unpromised,
            "The theorem says that $n^{O(k)}$ traces suffice with high probability. It names no number, and its test is too slow to run.",
        ),
    };
    Guarantee {
        standing,
        meters: vec![Meter::new("Edits from the reference", edits, 2 * k)],
        detail: format!(
            "{detail}{}",
            set_by_trial(run.meddling.is_from_trial, "the channel")
        ),
    }
}

fn controls(settings: Settings) -> Vec<Control> {
    let methods = Method::ALL.map(|(id, method)| (id, NAMES[method as usize]));
    let mut controls = if settings.is_race {
        vec![Control::among(
            "rounds",
            "Random words",
            settings.rounds,
            [20, 50, 100, 200, 500, 1000],
        )]
    } else {
        vec![
            Control::Choice(Choice::new(
                "method",
                "Method",
                Some(id_of(settings.method)),
                &methods,
            )),
            Control::among(
                "traces",
                "Traces $N$",
                settings.traces,
                (0..=MOST_TRACES.ilog2()).map(|power| 1 << power),
            ),
        ]
    };
    controls.extend([
        Control::fraction(
            "q",
            "Deletions $q$",
            settings.q,
            (0..=12).map(|stop| f64::from(stop) / 20.0),
        ),
        Control::number("n", "Length $n$", settings.n, Problem::lengths(settings.k)),
        Control::number("k", "Distance $k$", settings.k, Problem::EDITS),
    ]);
    if settings.method == Method::Majority && !settings.is_race {
        let options = [("false", "No"), ("true", "Two bits")];
        controls.push(Control::Choice(Choice::new(
            "look_ahead",
            "Look ahead",
            settings.looks_ahead.then_some("true"),
            &options,
        )));
    }
    if has_markers(settings) {
        controls.push(Control::number(
            "ell",
            "Marker $ℓ$",
            settings.ell,
            Problem::MARKERS,
        ));
    }
    controls
}

fn has_markers(settings: Settings) -> bool {
    settings.is_race || matches!(settings.method, Method::Window | Method::Moment)
}

fn facts(settings: Settings) -> Vec<(String, String)> {
    let test = match settings.method {
        Method::Moment if !settings.is_race => {
            "The proof only shows that a moment differs; this method estimates it. It has no guarantee."
        }
        _ => {
            "The proof tries a marker’s bits at any places; window tries only neighbouring ones, and loses the guarantee."
        }
    };
    let facts = [
        ("Printed marker", format!("$ℓ=12k={}$", 12 * settings.k)),
        ("Substitute", test.to_owned()),
    ];
    let facts = facts.into_iter().filter(|_| has_markers(settings));
    facts
        .map(|(label, value)| (label.to_owned(), value))
        .collect()
}
