//! The deletion codes against reference codewords, Sima's examples, and damage.

use codes_core::deletion::{Budget, Deletion, Kind, Step, distance};
use codes_core::{Code, Parameters, Random, Record, Symbol, Unobserved};
use serde_json::Value;

/// A code from its id and parameters, as in `two-del n=8`.
fn open(spec: &str) -> Deletion {
    let spec = format!("code={spec}");
    let pairs = spec.split(' ').map(|pair| pair.split_once('=').unwrap());
    let parameters = pairs.fold(Parameters::new(), |all, (name, value)| {
        all.with(name, value)
    });
    Deletion::from_parameters(&parameters).unwrap()
}

fn digits(text: &str) -> Vec<Symbol> {
    text.chars()
        .map(|digit| digit.to_digit(16).unwrap() as Symbol)
        .collect()
}

fn symbols(value: &Value) -> Vec<Symbol> {
    value
        .as_str()
        .map_or_else(|| serde_json::from_value(value.clone()).unwrap(), digits)
}

fn vectors() -> Value {
    serde_json::from_str(include_str!("vectors/deletion.json")).unwrap()
}

fn without(word: &[Symbol], lost: &[usize]) -> Vec<Symbol> {
    (0..word.len())
        .filter(|at| !lost.contains(at))
        .map(|at| word[at])
        .collect()
}

/// All zeros, all highest, two periodic ones and a random one.
fn messages(code: &Deletion, random: &mut Random) -> Vec<Vec<Symbol>> {
    let (count, q) = (code.settings().data_symbols(), code.settings().q);
    let of = |symbol: &mut dyn FnMut(usize) -> usize| {
        (0..count).map(|at| symbol(at) as Symbol).collect()
    };
    vec![
        of(&mut |_| 0),
        of(&mut |_| q - 1),
        of(&mut |at| at % 2 * (q - 1)),
        of(&mut |at| at % 3 % q),
        of(&mut |_| random.below(q)),
    ]
}

fn assert_repairs(
    spec: &str,
    code: &Deletion,
    data: &[Symbol],
    sent: &[Symbol],
    received: &[Symbol],
) {
    let repaired = code.decode(received, &mut Unobserved);
    let repaired =
        repaired.unwrap_or_else(|error| panic!("{spec}: {error}: {data:?} {received:?}"));
    assert!(
        repaired.data == data && repaired.word == sent,
        "{spec}: {data:?} {received:?}"
    );
}

#[test]
fn the_reference_codewords_are_reproduced_and_repaired() {
    for vector in vectors()["codewords"].as_array().unwrap() {
        let mut spec = vec![vector["id"].as_str().unwrap().to_owned()];
        spec.extend(
            vector["params"]
                .as_object()
                .unwrap()
                .iter()
                .map(|(name, value)| format!("{name}={value}")),
        );
        let spec = spec.join(" ").replace('"', "");
        let (code, data, sent) = (
            open(&spec),
            symbols(&vector["message"]),
            symbols(&vector["codeword"]),
        );
        assert_eq!(code.encode(&data, &mut Unobserved).unwrap(), sent, "{spec}");
        let lost: Vec<_> = symbols(&vector["decodes_after_deleting"])
            .iter()
            .map(|&at| usize::from(at) - 1)
            .collect();
        assert_repairs(&spec, &code, &data, &sent, &without(&sent, &lost));
    }
}

#[test]
fn a_hundred_ones_are_broken_up() {
    let (code, data) = (open("sync-del n=100"), [1; 100]);
    let sent = code.encode(&data, &mut Unobserved).unwrap();
    assert!(sent.starts_with(&symbols(&vectors()["dense_ones"])));
    assert_repairs("ones", &code, &data, &sent, &without(&sent, &[40]));
}

#[test]
fn the_walk_is_that_of_example_2_5_1() {
    let code = open("two-del n=8");
    let sent = code.encode(&digits("11001010"), &mut Unobserved).unwrap();
    let mut record = Record::new();
    code.decode(&without(&sent, &[0, 5]), &mut record).unwrap();
    let last = record
        .steps
        .iter()
        .rposition(|step| matches!(step, Step::Indicator { .. }))
        .unwrap();
    let (mut walked, mut hashes) = (Vec::new(), Vec::new());
    for step in &record.steps[last..] {
        match step {
            Step::Indicator {
                indicator, targets, ..
            } => assert_eq!((indicator, targets), (&digits("10001"), &[8, 30, 144])),
            Step::Stairs { path, .. } => walked.extend(
                path.iter()
                    .map(|visit| (visit.row, visit.column, visit.sums[2])),
            ),
            Step::Survivors { words, .. } => hashes.extend(words.iter().map(|word| word.h)),
            _ => {}
        }
    }
    let expected = [
        (1, 13, 91),
        (2, 14, 140),
        (3, 14, 176),
        (4, 14, 176),
        (5, 14, 176),
        (6, 14, 176),
        (7, 14, 180),
        (7, 13, 180),
        (7, 12, 144),
    ];
    assert_eq!((walked, hashes), (expected.to_vec(), vec![[0, 0], [2, 15]]));
}

#[test]
fn redundancy_and_repetition_are_as_tabled() {
    for (spec, n, costs) in [
        ("two-del", 1024, [224, 2048]),
        ("two-del-dna", 64, [362, 256]),
        ("sync-del k=2", 32, [2260, 64]),
        ("syndrome-del", 256, [192, 512]),
        ("syndrome-del layers=1", 64, [132, 128]),
        ("masked-del", 32, [138, 64]),
        ("burst-del", 1024, [56, 3072]),
        ("burst-del compress=false", 256, [54, 768]),
        ("multi-burst", 32, [240, 128]),
        ("dna-del k=2 layers=1", 16, [108, 64]),
        ("histogram-del", 1024, [6984, 4096]),
        ("spectrum-del k=2", 64, [1840, 2048]),
    ] {
        assert_eq!(open(spec).settings().costs_at(n), Some(costs), "{spec}");
    }
}

/// Every different word that damage within the budget makes of `sent`.
fn all_received(sent: &[Symbol], budget: Budget, q: usize) -> Vec<Vec<Symbol>> {
    let mut words = vec![sent.to_vec()];
    let mut patterns = vec![Vec::new()];
    for _ in 0..budget.most() {
        if budget.has_insertions() {
            for word in words.clone() {
                for at in 0..=word.len() {
                    words.push(without(&word, &[at]));
                    words.extend(
                        (0..q as Symbol)
                            .map(|symbol| [&word[..at], &[symbol], &word[at..]].concat()),
                    );
                }
            }
        } else {
            for start in std::mem::take(&mut patterns) {
                let next = start.last().map_or(0, |last| last + 1)..sent.len();
                patterns.extend(
                    next.map(|at| [start.clone(), vec![at]].concat())
                        .filter(|lost| budget.covers(lost)),
                );
            }
            words.extend(patterns.iter().map(|lost| without(sent, lost)));
        }
        words.sort_unstable();
        words.dedup();
    }
    words
}

fn check_every_damage(specs: &[&str]) {
    for spec in specs {
        let code = open(spec);
        for data in messages(&code, &mut Random::new(1)) {
            let sent = code.encode(&data, &mut Unobserved).unwrap();
            for received in all_received(&sent, code.settings().budget(), code.settings().q) {
                assert_repairs(spec, &code, &data, &sent, &received);
            }
        }
    }
}

#[test]
fn every_damage_within_the_budget_is_undone() {
    check_every_damage(&[
        "vt n=3",
        "vt n=16 a=5",
        "two-del n=3",
        "sync-del n=6",
        "sync-del n=12 run=2",
        "syndrome-del n=8 k=1",
        "syndrome-del n=6 layers=1",
        "masked-del n=12",
        "burst-del n=8",
        "burst-del n=9 k=8 compress=false",
        "multi-burst n=6",
        "multi-burst n=8 k=1 t=4",
        "dna-del n=6",
        "histogram-del q=4",
        "spectrum-del n=6",
    ]);
}

/// Damage within the budget, or `excess` edits more. Half of it strikes the first part.
fn damaged(code: &Deletion, sent: &[Symbol], excess: usize, random: &mut Random) -> Vec<Symbol> {
    let (mut word, budget) = (sent.to_vec(), code.settings().budget());
    let (strokes, span) = match budget {
        Budget::Burst(k) => (1, 1 + random.below(k)),
        Budget::Bursts(k, t) => (k, t),
        _ => (budget.most(), 1),
    };
    for stroke in 0..strokes + excess {
        let reach = if random.coin() {
            word.len() - span
        } else {
            code.parts()[0].range.end.min(word.len() - span)
        };
        let at = random.below(reach + 1);
        if (budget.has_insertions() || stroke >= strokes) && random.coin() {
            word.insert(at, random.below(code.settings().q) as Symbol);
        } else {
            word.drain(at..at + span);
        }
    }
    word
}

fn check_sampled_damage(specs: &[&str], samples: usize) {
    for spec in specs {
        let (code, mut random) = (open(spec), Random::new(2));
        for data in messages(&code, &mut random) {
            let sent = code.encode(&data, &mut Unobserved).unwrap();
            for _ in 0..samples {
                assert_repairs(
                    spec,
                    &code,
                    &data,
                    &sent,
                    &damaged(&code, &sent, 0, &mut random),
                );
                let beyond = damaged(&code, &sent, 2, &mut random);
                if let Ok(answer) = code.decode(&beyond, &mut Record::new()) {
                    assert!(
                        distance(&answer.word, &beyond, code.settings().budget().most()).is_some()
                    );
                }
            }
        }
    }
}

#[test]
fn sampled_damage_is_undone_and_more_never_panics() {
    check_sampled_damage(&Kind::ALL.map(Kind::id), 40);
    let others = [
        "two-del n=40",
        "sync-del k=2 n=8",
        "sync-del k=2 n=24 run=2",
        "sync-del k=2 n=24 run=3",
        "syndrome-del k=3 n=8",
        "syndrome-del n=4 label=word",
        "multi-burst n=6 k=4",
        "dna-del k=2 n=4",
        "histogram-del k=2 n=300 q=8",
        "spectrum-del n=3 k=4",
    ];
    check_sampled_damage(&others, 20);
}

#[test]
#[ignore = "slow: decodes millions of words"]
fn every_pair_of_edits_is_undone() {
    check_every_damage(&["two-del-dna n=3", "spectrum-del n=4 k=2"]);
}

#[test]
#[ignore = "slow: searches the largest balls"]
fn the_largest_sizes_undo_sampled_damage() {
    let largest = [
        "vt n=65536",
        "two-del n=256",
        "two-del n=4096",
        "two-del-dna n=256",
        "two-del-dna n=4096",
        "sync-del n=128",
        "sync-del k=2 n=64",
        "sync-del k=2 n=64 run=2",
        "syndrome-del k=1 n=120",
        "syndrome-del n=64",
        "syndrome-del k=3 n=24",
        "masked-del n=48",
        "burst-del k=4 n=32",
        "burst-del k=8 n=1000 compress=false",
        "multi-burst n=20",
        "multi-burst n=20 k=4",
        "dna-del n=60",
        "dna-del k=2 n=20",
        "histogram-del n=1100",
        "histogram-del k=2 n=1100",
        "spectrum-del k=4 n=362",
    ];
    for spec in largest {
        let start = std::time::Instant::now();
        check_sampled_damage(&[spec], 6);
        println!("{spec}: {:.2?} for five messages", start.elapsed());
    }
}

#[test]
fn refusals_say_why() {
    let too_long = Parameters::new().with("n", 65).with("k", 2);
    let error = Deletion::new(Kind::SyndromeDel, &too_long).err().unwrap();
    assert_eq!(error.nearest(), Parameters::new().with("n", 64));

    let code = open("burst-del");
    let error = code
        .decode(&vec![0; code.length() + 1], &mut Unobserved)
        .unwrap_err();
    assert_eq!(error.kind(), "invalid");
    assert!(error.to_string().contains("only deletions"));
    assert_eq!(
        code.decode(&[], &mut Unobserved).unwrap_err().kind(),
        "uncorrectable"
    );
}

#[test]
fn the_distance_agrees_with_the_longest_common_subsequence() {
    fn common(a: &[Symbol], b: &[Symbol]) -> usize {
        match (a.split_first(), b.split_first()) {
            (Some((x, a)), Some((y, b))) if x == y => 1 + common(a, b),
            (Some((_, rest_a)), Some((_, rest_b))) => common(rest_a, b).max(common(a, rest_b)),
            _ => 0,
        }
    }
    let mut random = Random::new(3);
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| {
            (0..random.below(8))
                .map(|_| random.below(3) as Symbol)
                .collect::<Vec<_>>()
        });
        let edits = a.len() + b.len() - 2 * common(&a, &b);
        assert_eq!(distance(&a, &b, 5), Some(edits).filter(|&edits| edits <= 5));
    }
}
