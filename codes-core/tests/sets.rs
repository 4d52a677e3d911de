//! The codes over unordered sets: reference sizes, and every pattern within the budget, shuffled.

use std::collections::BTreeSet;
use std::time::Instant;

use codes_core::sets::{self, Kind, Metric, Role, SetCode, Settings, Step, Strand};
use codes_core::{Code, Parameters, Random, Record, Unobserved};
use serde_json::Value;

fn vectors(name: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("vectors/sets.json")).unwrap();
    all[name].as_array().unwrap().clone()
}

/// Strings, length, errors and, if there is a fourth number, the bits of an index.
fn parameters(size: &[usize]) -> Parameters {
    let names = ["strings", "length", "errors", "index_bits"].into_iter();
    names
        .zip(size)
        .fold(Parameters::new(), |all, (name, value)| {
            all.with(name, value)
        })
}

fn open(kind: Kind, size: &[usize]) -> SetCode {
    SetCode::new(kind, &parameters(size)).unwrap()
}

fn open_case(kind: Kind, case: &Value) -> SetCode {
    let size = kind
        .parameters()
        .iter()
        .map(|&name| case[name].as_u64().unwrap() as usize);
    open(kind, &size.collect::<Vec<_>>())
}

fn some_message(code: &SetCode, random: &mut Random) -> Vec<bool> {
    (0..code.message_bits()).map(|_| random.coin()).collect()
}

fn shuffled(strings: &[Strand], random: &mut Random) -> Vec<Strand> {
    let order = random.distinct(strings.len(), strings.len());
    order.into_iter().map(|at| strings[at].clone()).collect()
}

/// What one error makes of `string`.
fn neighbours(metric: Metric, string: &[u16]) -> Vec<Strand> {
    let with = |start: usize, middle: &[u16], end: usize| {
        [&string[..start], middle, &string[end..]].concat()
    };
    let places = 0..string.len();
    match metric {
        Metric::Flips => places
            .map(|at| with(at, &[1 - string[at]], at + 1))
            .collect(),
        Metric::Indels => {
            let longer = (0..=string.len()).flat_map(|at| [0, 1].map(|bit| with(at, &[bit], at)));
            places
                .map(|at| with(at, &[], at + 1))
                .chain(longer)
                .collect()
        }
    }
}

fn add_error(metric: Metric, strings: &mut [Strand], random: &mut Random) {
    let at = random.below(strings.len());
    let mut all = neighbours(metric, &strings[at]);
    strings[at] = all.swap_remove(random.below(all.len()));
}

fn survives_every_pattern(kind: Kind, size: &[usize], messages: usize) {
    let (code, random) = (open(kind, size), &mut Random::new(5));
    for round in 0..messages {
        let message = match round {
            1 | 2 => vec![round == 1; code.message_bits()],
            _ => some_message(&code, random),
        };
        let sent = code.encode(&message, &mut Unobserved).unwrap();
        let mut patterns = BTreeSet::from([sent.clone()]);
        for _ in 0..code.settings().errors {
            for pattern in patterns.clone() {
                for (at, string) in pattern.iter().enumerate() {
                    for changed in neighbours(kind.metric(), string) {
                        patterns.insert([&pattern[..at], &[changed], &pattern[at + 1..]].concat());
                    }
                }
            }
        }
        for pattern in patterns {
            let answer = code.decode(&shuffled(&pattern, random), &mut Unobserved);
            let answer =
                answer.unwrap_or_else(|error| panic!("{kind:?} {size:?} {pattern:?}: {error}"));
            assert_eq!(
                (&answer.message, &answer.strings),
                (&message, &sent),
                "{kind:?} {size:?}"
            );
        }
    }
}

fn survives_random_patterns(code: &SetCode, rounds: usize, random: &mut Random) {
    let settings = code.settings();
    let message = some_message(code, random);
    let sent = code.encode(&message, &mut Unobserved).unwrap();
    for _ in 0..rounds {
        let mut received = shuffled(&sent, random);
        for _ in 0..settings.errors {
            add_error(settings.kind.metric(), &mut received, random);
        }
        let answer = code
            .decode(&received, &mut Unobserved)
            .map(|answer| answer.message);
        assert_eq!(answer.as_ref(), Ok(&message), "{settings:?}");
    }
}

#[test]
fn every_reference_size_carries_its_bits_through_damage() {
    for case in vectors("sizes") {
        let kind = Kind::ALL
            .into_iter()
            .find(|kind| case["id"] == kind.id())
            .unwrap();
        let code = open_case(kind, &case);
        assert_eq!(code.message_bits(), case["message_bits"], "{case}");
        assert!(
            (code.redundancy() - case["redundancy"].as_f64().unwrap()).abs() < 0.01,
            "{case}"
        );
        for name in ["index_bits", "key_bits", "check_columns"] {
            assert!(
                case[name].is_null() || code.facts()[name] == case[name],
                "{case}"
            );
        }
        survives_random_patterns(&code, 2, &mut Random::new(1));
    }
}

fn numbers(set: &Value) -> Vec<u8> {
    let number = |string: &Value| u8::from_str_radix(string.as_str().unwrap(), 2).unwrap();
    set.as_array().unwrap().iter().map(number).collect()
}

#[test]
fn balls_are_those_of_the_thesis() {
    for case in vectors("balls") {
        let ball = sets::ball(
            &numbers(&case["word"]),
            3,
            case["errors"].as_u64().unwrap() as usize,
        );
        assert_eq!(
            ball,
            case["ball"]
                .as_array()
                .unwrap()
                .iter()
                .map(numbers)
                .collect()
        );
    }
}

#[test]
fn greedy_codes_have_their_reference_words_and_survive_every_pattern() {
    for case in vectors("greedy") {
        let code = open_case(Kind::Greedy, &case);
        let bits = code.message_bits();
        assert_eq!(bits, case["message_bits"]);
        for number in 0..1 << bits {
            let message: Vec<bool> = (0..bits)
                .rev()
                .map(|place| number >> place & 1 == 1)
                .collect();
            let mut record = Record::new();
            code.decode(
                &code.encode(&message, &mut Unobserved).unwrap(),
                &mut record,
            )
            .unwrap();
            let Step::Owner { among, ball, .. } = &record.steps[0] else {
                panic!("{:?}", record.steps);
            };
            assert_eq!(*among, case["codewords"]);
            assert!(case["code"].is_null() || ball[0] == numbers(&case["code"][number]));
        }
        let size = code.settings();
        survives_every_pattern(Kind::Greedy, &[size.strings, size.length, size.errors], 12);
    }
}

#[test]
fn the_baselines_survive_every_pattern() {
    for size in [[4, 6, 1], [5, 6, 2], [16, 24, 1]] {
        survives_every_pattern(Kind::Index, &size, 6);
    }
    for size in [[4, 8, 1], [4, 6, 2]] {
        survives_every_pattern(Kind::IndexIndel, &size, 6);
    }
    for size in [[8, 16, 1], [4, 16, 2]] {
        survives_every_pattern(Kind::CodedIndex, &size, 3);
    }
}

#[test]
fn the_votes_survive_every_pattern() {
    for size in [[2, 18, 1], [4, 18, 1], [12, 15, 1], [16, 24, 1]] {
        survives_every_pattern(Kind::Vote, &size, 6);
    }
    survives_every_pattern(Kind::Vote, &[4, 60, 2], 1);
    for size in [[15, 10, 1], [16, 10, 1], [16, 16, 1]] {
        survives_every_pattern(Kind::Halves, &size, 10);
    }
}

#[test]
fn the_robust_indexes_survive_every_pattern() {
    for size in [[2, 40, 1, 8], [4, 35, 1, 7], [4, 55, 1, 11]] {
        survives_every_pattern(Kind::Robust, &size, 8);
    }
    survives_every_pattern(Kind::Robust, &[2, 72, 2, 8], 1);
    for size in [[2, 46, 1, 8], [4, 61, 1, 11], [4, 64, 1, 11]] {
        survives_every_pattern(Kind::RobustIndel, &size, 8);
    }
}

#[test]
fn several_errors_are_undone_at_the_usual_sizes() {
    for kind in Kind::ALL {
        for errors in kind.range_of("errors") {
            let code = SetCode::new(kind, &Parameters::new().with("errors", errors)).unwrap();
            survives_random_patterns(&code, 100, &mut Random::new(errors as u32));
        }
    }
}

#[test]
fn two_indels_are_undone_at_the_seams_of_the_anchor_and_the_last_string() {
    let (code, random) = (
        open(Kind::RobustIndel, &[3, 330, 2, 18]),
        &mut Random::new(3),
    );
    let message = some_message(&code, random);
    let sent = code.encode(&message, &mut Unobserved).unwrap();
    let seams = [0, 2]
        .into_iter()
        .flat_map(|row| [0, 17, 18, 162, 321, 328].map(|at| (row, at)));
    let edits: Vec<_> = seams
        .flat_map(|seam| [None, Some(0), Some(1)].map(|bit| (seam, bit)))
        .collect();
    for (first, second) in edits
        .iter()
        .flat_map(|first| edits.iter().map(move |second| (first, second)))
    {
        let mut received = sent.clone();
        for &((row, at), bit) in [first, second] {
            match bit {
                Some(bit) => received[row].insert(at, bit),
                None => drop(received[row].remove(at)),
            }
        }
        assert_eq!(
            code.decode(&received, &mut Unobserved).unwrap().message,
            message
        );
    }
}

#[test]
fn order_and_repeats_change_neither_the_answer_nor_the_steps_at_any_damage() {
    let random = &mut Random::new(7);
    for kind in Kind::ALL {
        let code = open(kind, &[]);
        for _ in 0..300 {
            let mut received = code
                .encode(&some_message(&code, random), &mut Unobserved)
                .unwrap();
            for _ in 0..random.below(5) {
                add_error(kind.metric(), &mut received, random);
            }
            let mut other = shuffled(&received, random);
            other.push(other[0].clone());
            let [first, second] = [received, other].map(|strings| {
                let mut record = Record::new();
                (code.decode(&strings, &mut record), record.steps)
            });
            assert_eq!(first, second, "{kind:?}");
        }
    }
}

#[test]
fn only_the_plain_counter_survives_a_lost_string() {
    for kind in Kind::ALL.into_iter().filter(|&kind| kind != Kind::Greedy) {
        let code = open(kind, &[]);
        let message = some_message(&code, &mut Random::new(2));
        let sent = code.encode(&message, &mut Unobserved).unwrap();
        match code.decode(&sent[1..], &mut Unobserved) {
            Ok(answer) => assert_eq!(answer.message, message),
            Err(error) => assert!(
                code.layout().parity_strings == 0 && error.to_string().contains("needs all")
            ),
        }
        assert_eq!(
            code.decode(&[], &mut Unobserved).unwrap_err().kind(),
            "uncorrectable"
        );
    }
}

#[test]
fn data_bits_read_row_by_row_start_the_message() {
    for kind in Kind::ALL {
        let code = open(kind, &[]);
        let message = some_message(&code, &mut Random::new(4));
        let sent = code.encode(&message, &mut Unobserved).unwrap();
        let roles = code.roles(&sent).unwrap();
        assert_eq!(roles.concat().len(), code.settings().written_bits());
        let cells = roles.concat().into_iter().zip(sent.concat());
        let data: Vec<bool> = cells
            .filter(|&(role, _)| role == Role::Data)
            .map(|(_, bit)| bit == 1)
            .collect();
        assert!(message.starts_with(&data), "{kind:?}");
    }
}

#[test]
fn the_bounds_are_those_of_section_5_4() {
    for (size, bounds) in [
        ([12, 15, 1], [7.0, 17.0]),
        ([256, 150, 1], [15.0, 32.0]),
        ([8, 60, 2], [13.0, 38.0]),
        ([128, 350, 2], [28.0, 64.0]),
    ] {
        let settings = Settings::read(Kind::Vote, &parameters(&size)).unwrap();
        let found = [
            settings.least_redundancy(),
            settings.attainable_redundancy(),
        ];
        assert_eq!(found.map(|bound| bound.map(f64::round)), bounds.map(Some));
    }
}

#[test]
fn any_size_works_or_offers_one_that_does() {
    let random = &mut Random::new(9);
    for kind in Kind::ALL {
        for _ in 0..40 {
            let mut draw = |name, most: usize| {
                let range = kind.range_of(name);
                range.start() + random.below(most.min(*range.end()) - range.start() + 1)
            };
            let mut asked =
                parameters(&[draw("strings", 24), draw("length", 90), draw("errors", 3)]);
            if let Err(error) = SetCode::new(kind, &asked) {
                asked.update(&error.nearest());
            }
            let code = SetCode::new(kind, &asked)
                .unwrap_or_else(|error| panic!("{kind:?} {asked}: {error}"));
            survives_random_patterns(&code, 3, random);
        }
    }
}

#[test]
#[ignore = "times the largest sizes"]
fn the_largest_sizes_run() {
    for (kind, size) in [
        (Kind::Index, [256, 256, 16]),
        (Kind::CodedIndex, [256, 256, 3]),
        (Kind::Greedy, [2, 7, 2]),
        (Kind::Vote, [256, 255, 1]),
        (Kind::Vote, [256, 252, 3]),
        (Kind::Halves, [256, 256, 1]),
        (Kind::Robust, [256, 256, 1]),
        (Kind::Robust, [64, 1024, 3]),
        (Kind::RobustIndel, [256, 256, 1]),
        (Kind::RobustIndel, [8, 1024, 2]),
    ] {
        let start = Instant::now();
        survives_random_patterns(&open(kind, &size), 1, &mut Random::new(1));
        println!("{} {size:?}: {:?}", kind.id(), start.elapsed());
    }
}
