//! Trace reconstruction: a worked case, the statistics against brute force, and the success rates.

use codes_core::traces::statistics::{embeddings, ways};
use codes_core::traces::{Bits, Method, Problem, Test, majority, transmit};
use codes_core::{Random, Record, Unobserved};
use serde_json::Value;

fn bits(text: &str) -> Bits {
    text.bytes().map(|digit| (digit - b'0').into()).collect()
}

/// Every trace of `word`, once for each way to get it, with its probability.
fn every_trace(word: &[u16], q: f64) -> impl Iterator<Item = (Bits, f64)> {
    (0..1_u32 << word.len()).map(move |lost| {
        let kept = (0..word.len()).filter(|at| lost >> at & 1 == 0);
        let trace: Bits = kept.map(|at| word[at]).collect();
        let chance = q.powi(lost.count_ones() as i32) * (1.0 - q).powi(trace.len() as i32);
        (trace, chance)
    })
}

#[test]
fn every_method_gives_its_answer_in_the_worked_case() {
    let case: Value = serde_json::from_str(include_str!("vectors/traces.json")).unwrap();
    let word = |value: &Value| bits(value.as_str().unwrap());
    let problem = Problem::new(&word(&case["reference"]), 1, 0.1, 4).unwrap();
    assert_eq!(problem.candidates().len(), case["ball_size"]);
    let traces: Vec<Bits> = case["traces"]
        .as_array()
        .unwrap()
        .iter()
        .map(word)
        .collect();
    for (id, method) in Method::ALL {
        // The case was worked with the majority that looks ahead.
        let answer = match method {
            Method::Majority => majority(16, &traces, true, &mut Unobserved),
            _ => problem.estimate(method, &traces),
        };
        assert_eq!(answer, word(&case["results"][id]), "{id}");
    }
}

#[test]
fn each_prediction_is_the_exact_mean_of_what_a_trace_measures() {
    for (q, ell) in [(0.1, 2), (0.3, 4), (0.5, 5)] {
        let problem = Problem::new(&bits("101100010"), 1, q, ell).unwrap();
        for method in [Method::Window, Method::Moment] {
            let mut duels = Record::new();
            problem.knockout(method, &[bits("10110010"), bits("1100010")], &mut duels);
            assert!(duels.steps.iter().any(|duel| duel.marker.len() == ell));
            for duel in &duels.steps {
                assert_eq!(
                    matches!(duel.test, Test::Moment(_)),
                    method == Method::Moment
                );
                // Moments always part two words; neighbouring places may not.
                let gap = (duel.predictions[0] - duel.predictions[1]).abs();
                assert!(gap >= 1.0 || method == Method::Window, "{duel:?}");
                for (&rival, predicted) in duel.rivals.iter().zip(duel.predictions) {
                    let traces = every_trace(&problem.candidates()[rival], q);
                    let mean: f64 = traces
                        .map(|(trace, chance)| chance * problem.measure(duel, &trace))
                        .sum();
                    assert!((mean - predicted).abs() < 1e-9, "{duel:?}");
                }
            }
        }
    }
}

#[test]
fn embeddings_are_counted_as_by_brute_force() {
    let word = bits("1101001110");
    let traces: Vec<Bits> = every_trace(&word, 0.5).map(|(trace, _)| trace).collect();
    for trace in traces
        .iter()
        .skip(1)
        .step_by(7)
        .filter(|trace| !trace.is_empty())
    {
        let count = traces.iter().filter(|other| *other == trace).count();
        assert_eq!(ways(&word, trace) as usize, count);
        assert_eq!(
            embeddings(&word, trace, 1.0).iter().sum::<f64>() as usize,
            count
        );
    }
}

const COUNTS: [usize; 5] = [4, 16, 64, 256, 1024];

/// Percent recovered at n = 24, k = 1 from each count of traces, in 200 trials of an
/// independent implementation: q, ell, the method's place in `Method::ALL`, and the five rates.
const RATES: [(f64, usize, usize, [u8; 5]); 14] = [
    (0.1, 12, 0, [22, 44, 83, 97, 99]),
    (0.1, 12, 1, [8, 18, 31, 45, 64]),
    (0.1, 4, 0, [20, 57, 92, 100, 100]),
    (0.1, 4, 1, [6, 17, 30, 55, 77]),
    (0.1, 4, 2, [32, 75, 97, 100, 100]),
    (0.1, 4, 3, [30, 70, 85, 83, 85]),
    (0.1, 4, 4, [99, 100, 100, 100, 100]),
    (0.3, 12, 0, [5, 8, 18, 29, 44]),
    (0.3, 12, 1, [2, 2, 5, 8, 11]),
    (0.3, 4, 0, [4, 9, 24, 52, 83]),
    (0.3, 4, 1, [2, 3, 9, 15, 25]),
    (0.3, 4, 2, [7, 19, 48, 84, 99]),
    (0.3, 4, 3, [0, 0, 0, 0, 0]),
    (0.3, 4, 4, [48, 99, 100, 100, 100]),
];

/// Allows three standard errors of the difference, and the table's rounding.
fn assert_agrees(wins: usize, trials: usize, percent: u8, case: &str) {
    let (trials, theirs) = (trials as f64, f64::from(percent) / 100.0);
    let (ours, pooled) = (
        wins as f64 / trials,
        (wins as f64 + 200.0 * theirs) / (trials + 200.0),
    );
    let error = (pooled * (1.0 - pooled) * (1.0 / trials + 1.0 / 200.0)).sqrt();
    assert!(
        (ours - theirs).abs() <= 3.0 * error + 0.005,
        "{case}: {ours} against {theirs}"
    );
}

fn check_rates(trials_for: fn(usize) -> usize) {
    for rows in RATES.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
        let ((q, ell, ..), mut random) = (rows[0], Random::new(7));
        let race = |_| Problem::race(24, 1, q, ell, &COUNTS, &mut random).unwrap();
        let races: Vec<_> = (0..trials_for(ell)).map(race).collect();
        for &(.., method, rates) in rows {
            for (heat, percent) in rates.into_iter().enumerate() {
                let wins = races.iter().filter(|race| race[heat][method]).count();
                let case = format!(
                    "{:?}, q = {q}, ell = {ell}, {} traces",
                    Method::ALL[method],
                    COUNTS[heat]
                );
                assert_agrees(wins, races.len(), percent, &case);
            }
        }
    }
}

#[test]
fn success_rates_agree_with_an_independent_implementation() {
    check_rates(|ell| if ell == 4 { 100 } else { 25 });
}

#[test]
#[ignore = "takes a minute"]
fn success_rates_agree_over_as_many_trials() {
    check_rates(|_| 200);
}

#[test]
fn looking_ahead_gains_nothing() {
    let mut random = Random::new(7);
    for (q, rates) in [(0.1, [26, 69, 84, 84, 87]), (0.3, [0; 5])] {
        for (count, percent) in COUNTS.into_iter().zip(rates) {
            let is_found = |_: &usize| {
                let hidden: Bits = (0..24).map(|_| random.coin().into()).collect();
                let traces: Vec<Bits> = (0..count)
                    .map(|_| transmit(&hidden, q, &mut random))
                    .collect();
                majority(24, &traces, true, &mut Unobserved) == hidden
            };
            assert_agrees(
                (0..100).filter(is_found).count(),
                100,
                percent,
                &format!("q = {q}, {count} traces"),
            );
        }
    }
}

#[test]
fn bad_problems_are_refused_and_odd_traces_are_survived() {
    let reference = bits("1011001011100100");
    for (word, k, q, ell) in [
        (&reference[..4], 1, 0.1, 4),
        (&reference, 3, 0.1, 4),
        (&reference, 1, 1.0, 4),
        (&reference, 1, f64::NAN, 4),
        (&reference, 1, 0.1, 0),
        (&[2; 8], 1, 0.1, 4),
    ] {
        assert_eq!(Problem::new(word, k, q, ell).unwrap_err().kind(), "invalid");
    }
    let problem = Problem::new(&reference, 2, 0.0, 24).unwrap();
    for traces in [vec![], vec![vec![]], vec![vec![1; 40], vec![7]]] {
        for (_, method) in Method::ALL {
            assert_eq!(problem.estimate(method, &traces).len(), 16);
        }
    }
}
