//! Product codes against reference arrays, hand-made damage, their bounds and Roth and Seroussi's example.

use codes_core::product::design::Channel;
use codes_core::product::{Construction, Failure, Product, Profile, Step};
use codes_core::{Code, Parameters, Random, Record, Symbol, Unobserved};
use proptest::prelude::*;
use serde_json::{Value, json};

fn vectors(part: &str) -> Vec<(Product, Value)> {
    let all: Value = serde_json::from_str(include_str!("vectors/product.json")).unwrap();
    let with_code = |case: &Value| {
        let named = case["parameters"].as_object().unwrap().iter();
        let parameters = named.fold(Parameters::new(), |all, (name, value)| {
            all.with(name, value)
        });
        (Product::from_parameters(&parameters).unwrap(), case.clone())
    };
    all[part]
        .as_array()
        .unwrap()
        .iter()
        .map(with_code)
        .collect()
}

fn reference_array(code: &Product) -> Vec<Symbol> {
    let symbol = |t: usize| ((t * t / 3 + 7 * t + 1) % (1 << code.profile().m)) as Symbol;
    code.encode(
        &(0..code.profile().message_symbols())
            .map(symbol)
            .collect::<Vec<_>>(),
    )
    .unwrap()
}

fn in_hex(array: &[Symbol], width: usize, m: usize) -> Value {
    let row = |row: &[Symbol]| {
        row.iter()
            .map(|symbol| format!("{symbol:0digits$x}", digits = m / 4))
            .collect::<Vec<_>>()
            .concat()
    };
    array.chunks(width).map(row).collect()
}

fn profile(
    construction: Construction,
    m: usize,
    [n_v, n_h]: [usize; 2],
    [r_v, r_h]: [usize; 2],
) -> Profile {
    Profile {
        construction,
        m,
        n_v,
        n_h,
        r_v,
        r_h,
    }
}

const TINY_MIXED: Construction = Construction::Mixed {
    lambda: 1,
    r_v_prime: 5,
    r_h_prime: 3,
};

fn assert_close(found: f64, expected: f64) {
    assert!(
        (found / expected - 1.0).abs() < 2e-3,
        "{found:e} is not {expected:e}"
    );
}

#[test]
fn reproduces_the_profiles_and_arrays() {
    for (code, case) in vectors("profiles") {
        for fact in ["column_checks", "redundancy"] {
            assert_eq!(code.facts()[fact], case[fact], "{case}");
        }
    }
    for (code, case) in vectors("encodings") {
        let (array, Profile { m, n_h, r_h, .. }) = (reference_array(&code), *code.profile());
        assert_eq!(in_hex(&array, n_h, m), case["array"]);
        assert_eq!(
            in_hex(&code.syndrome_array(&array), r_h, m),
            case["syndrome_array"]
        );
    }
}

#[test]
fn hand_made_damage_ends_as_it_should_at_every_stage() {
    for (code, case) in vectors("decodings") {
        let sent = reference_array(&code);
        let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
        for (row, digits) in case["added"].as_object().unwrap() {
            for (cell, digit) in
                (row.parse::<usize>().unwrap() * 15..).zip(digits.as_str().unwrap().chars())
            {
                received[cell] = Some(sent[cell] ^ digit.to_digit(16).unwrap() as Symbol);
            }
        }
        let mut record = Record::new();
        let mut seen = match code.decode(&received, &mut record) {
            Ok(array) if array == sent => json!({ "outcome": "corrected" }),
            Ok(array) => {
                json!({ "outcome": "wrong", "wrong_cells": array.iter().zip(&sent).filter(|(a, b)| a != b).count() })
            }
            Err(_) => json!({ "outcome": "refused" }),
        };
        let mut stages = Vec::new();
        for step in record.steps {
            match step {
                Step::Stage { found, .. } => stages.push(found),
                Step::Specks { repaired, .. } => seen["row_fixed"] = json!(repaired),
                Step::Columns { erased, found, .. } => {
                    (seen["erased"], seen["found_by_columns"]) = (json!(erased), json!(found));
                }
                Step::GaveUp(Failure::Stage { column }) => {
                    seen["failed_at"] = json!(format!("syndrome column {column}"));
                }
                Step::GaveUp(Failure::Column { column }) => {
                    seen["failed_at"] = json!(format!("column {column}"));
                }
                Step::GaveUp(Failure::TooManyRows { .. }) => {
                    seen["failed_at"] = json!("too many marked rows");
                }
                _ => {}
            }
        }
        seen["new_rows_per_stage"] = json!(stages);
        for (name, expected) in case.as_object().unwrap() {
            assert!(
                ["name", "parameters", "added"].contains(&name.as_str()) || seen[name] == *expected,
                "{name} of {case}: {seen}"
            );
        }
    }
}

#[test]
fn hidden_errors_are_those_of_the_hand_made_damage() {
    let code = Product::from_parameters(&Parameters::new()).unwrap();
    assert_eq!(
        [1, 2, 3].map(|depth| code.hidden_error(depth)),
        [vec![1, 1], vec![1, 8, 9], vec![1, 5, 0xB, 0xF]]
    );
}

#[test]
fn the_designer_gives_the_papers_example() {
    let array = profile(Construction::Staircase, 8, [128, 96], [1, 1]);
    let channel = Channel::CutOff {
        theta: 1e-3,
        rows: 10,
    };
    let designs = [0, 1, 2].map(|number| array.designed(number, channel, 1e-17).unwrap());
    assert_eq!(designs.map(|design| design.redundancy()), [1786, 1030, 986]);
    assert_close(designs[2].failure_bound(channel), 1.683e-20);

    let channel = Channel::Bernoulli {
        theta: 1.0 / 128.0,
        epsilon: 0.0,
    };
    let design = array.designed(2, channel, 1e-17).unwrap();
    assert_eq!((design.r_v, design.r_h), (18, 3));
    assert_close(design.failure_bound(channel), 8.959e-19 + 1.183e-21);
}

#[test]
fn the_designer_tries_every_lambda() {
    for (m, side, theta, epsilon, expected) in [
        (4, 15, 0.02, 0.003, [83, 61, 65, 69]),
        (8, 32, 0.003, 0.002, [265, 120, 103, 115]),
    ] {
        let (array, channel) = (
            profile(Construction::Staircase, m, [side; 2], [1, 1]),
            Channel::Bernoulli { theta, epsilon },
        );
        assert_eq!(
            [0, 1, 2, 3].map(|lambda| array
                .designed_mixed(lambda, channel, 1e-3)
                .unwrap()
                .redundancy()),
            expected
        );
        assert_eq!(
            array
                .designed(3, channel, 1e-3)
                .map(|best| best.redundancy()),
            expected.into_iter().min()
        );
    }
}

/// The reference rates come from up to a million trials of an independent decoder.
#[test]
fn measured_failure_rates_agree_with_the_reference_and_the_bound() {
    const TRIALS: usize = 60_000;
    let four_rows = Channel::CutOff {
        theta: 1.0,
        rows: 4,
    };
    for (construction, checks, channel, rate, bound) in [
        (
            Construction::Conventional,
            [4, 3],
            four_rows,
            1.002e-3,
            9.766e-4,
        ),
        (Construction::Uniform, [4, 3], four_rows, 1.002e-3, 9.766e-4),
        (
            Construction::Staircase,
            [4, 3],
            four_rows,
            1.825e-3,
            2.045e-3,
        ),
        (
            TINY_MIXED,
            [3, 4],
            Channel::Bernoulli {
                theta: 0.02,
                epsilon: 0.003,
            },
            3.66e-4,
            4.546e-4,
        ),
    ] {
        let code = Product::new(profile(construction, 4, [15, 15], checks)).unwrap();
        assert_close(code.profile().failure_bound(channel), bound);
        let (sent, mut random) = (reference_array(&code), Random::new(1));
        let mut fails = || {
            let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
            for (cell, value) in channel.draw(code.profile(), &mut random) {
                received[cell] = Some(sent[cell] ^ value);
            }
            code.decode(&received, &mut Unobserved).as_ref() != Ok(&sent)
        };
        let (failures, expected) = (
            (0..TRIALS).filter(|_| fails()).count() as f64,
            rate * TRIALS as f64,
        );
        assert!(
            (failures - expected).abs() < 3.0 * expected.sqrt(),
            "{construction:?}: {failures}, not {expected}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    #[test]
    fn damage_that_is_called_certain_is_repaired(number in 0_usize..4, r_v in 1_usize..6, r_h in 1_usize..7, seed: u32) {
        let parameters = Parameters::new().with("construction", number).with("r_v", r_v).with("r_h", r_h).with("n_v", 12);
        let code = Product::from_parameters(&parameters).unwrap();
        let (sent, mut random) = (reference_array(&code), Random::new(seed));
        let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
        let mut wrong_cells = Vec::new();
        let rows = 1 + random.below(code.profile().findable_rows());
        for row in random.distinct(rows, 12) {
            // Hidden errors are the worst that a row of so many wrong cells can hold.
            let error = code.hidden_error(if random.coin() { 0 } else { random.below(r_h + 1) });
            for (cell, value) in (row * 15 + random.below(8)..).zip(&error) {
                received[cell] = Some(sent[cell] ^ value);
            }
            wrong_cells.push(error.len());
        }
        if code.profile().is_certain(&wrong_cells) {
            prop_assert_eq!(code.decode(&received, &mut Unobserved), Ok(sent));
        }
    }
}
