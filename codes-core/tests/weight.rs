//! The weight-constrained codes, on every small message and on samples of large ones.

use codes_core::weight::{Axis, Method, Step, Weight, matching};
use codes_core::{Random, Record, bits};
use proptest::prelude::*;
use serde_json::Value;

const METHODS: [Method; 2] = [Method::Flipping, Method::Antipodal];

fn all_words(length: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1_u32 << length).map(move |word| (0..length).map(|place| word >> place & 1 == 1).collect())
}

fn weight(word: &[bool]) -> usize {
    word.iter().filter(|&&bit| bit).count()
}

fn check_round_trip(code: Weight, message: &[bool]) {
    let mut record = Record::new();
    let array = code.encode(message, &mut record).unwrap();
    let [rows, cols] = code.size();
    for (axis, lines, length) in [(Axis::Row, rows, cols), (Axis::Column, cols, rows)] {
        assert!(
            (0..lines).all(|line| 2 * weight(&array.line(axis, line)) <= length),
            "{code:?}"
        );
    }
    assert_eq!(code.decode(&array).unwrap(), message, "{code:?}");

    let mut replayed = code.lay_out(message).unwrap();
    for step in &record.steps {
        replayed.apply(step);
    }
    assert_eq!(replayed, array);
}

#[test]
fn reproduces_the_reference_arrays() {
    let vectors: Value = serde_json::from_str(include_str!("vectors/weight.json")).unwrap();
    for (name, method) in ["flipping", "antipodal"].into_iter().zip(METHODS) {
        for case in vectors[name].as_array().unwrap() {
            let [rows, cols] = ["rows", "cols"].map(|side| case[side].as_u64().unwrap() as usize);
            let message = bits::parse(case["message"].as_str().unwrap()).unwrap();
            let mut record = Record::new();
            let array = Weight::new(method, rows, cols)
                .unwrap()
                .encode(&message, &mut record)
                .unwrap();
            assert_eq!(
                array
                    .cells()
                    .chunks(cols)
                    .map(bits::to_text)
                    .collect::<Value>(),
                case["array"]
            );
            if let Some(flips) = case["flips"].as_u64() {
                let lines = |step: &Step| {
                    if let Step::Flipped { lines, .. } = step {
                        lines.len()
                    } else {
                        0
                    }
                };
                assert_eq!(record.steps.iter().map(lines).sum::<usize>() as u64, flips);
            }
        }
    }
}

#[test]
fn the_matching_of_example_4_1() {
    assert_eq!(
        matching::changes(&bits::parse("10010110111").unwrap()),
        [5, 8, 9]
    );
}

#[test]
fn the_matching_mirrors_the_weight_only_removes_ones_and_undoes_itself() {
    for word in (0..=12).flat_map(all_words) {
        let changes = matching::changes(&word);
        let image: Vec<bool> = (0..word.len())
            .map(|at| word[at] ^ changes.contains(&at))
            .collect();
        assert_eq!(weight(&image), word.len() - weight(&word));
        assert_eq!(changes.len(), weight(&word).abs_diff(weight(&image)));
        assert_eq!(matching::changes(&image), changes);
    }
}

#[test]
fn every_small_message_is_light_and_comes_back() {
    for (rows, cols) in (2..=13).flat_map(|rows| (2..=13).map(move |cols| (rows, cols))) {
        for code in METHODS.map(|method| Weight::new(method, rows, cols).unwrap()) {
            if code.message_bits() <= 12 {
                all_words(code.message_bits()).for_each(|message| check_round_trip(code, &message));
            }
        }
    }
}

#[test]
fn the_largest_array_takes_a_message_of_ones() {
    for code in METHODS.map(|method| Weight::new(method, 1024, 1023).unwrap()) {
        check_round_trip(code, &vec![true; code.message_bits()]);
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn any_message_is_light_and_comes_back(rows in 2_usize..200, cols in 2_usize..200, density in 0.3..0.8, seed: u32) {
        let mut random = Random::new(seed);
        for code in METHODS.map(|method| Weight::new(method, rows, cols).unwrap()) {
            let message: Vec<bool> = (0..code.message_bits()).map(|_| random.chance(density)).collect();
            check_round_trip(code, &message);
        }
    }
}
