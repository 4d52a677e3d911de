//! The racetrack codes against their vectors, every small damage, and sampled large damage.

use codes_core::racetrack::{
    Fault, Heads, Kind, Limiter, Racetrack, Step, least_redundancy, longest_periodic,
    periodic_stretch,
};
use codes_core::{Parameters, Random, Record, Unobserved, bits};
use serde_json::Value;

fn vectors(name: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("vectors/racetrack.json")).unwrap();
    all[name].as_array().unwrap().clone()
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

fn word(value: &Value) -> Vec<bool> {
    bits::parse(value.as_str().unwrap()).unwrap()
}

fn code(kind: Kind, query: &str) -> Racetrack {
    let pairs = query.split(' ').filter_map(|pair| pair.split_once('='));
    let parameters = pairs.fold(Parameters::new(), |all, (name, value)| {
        all.with(name, value)
    });
    Racetrack::new(kind, &parameters).unwrap()
}

/// Zeros, ones, periods 2 and 3, and random bits.
fn messages(n: usize) -> Vec<Vec<bool>> {
    let mut random = Random::new(n as u32);
    let periodic = |period: usize| (0..n).map(|at| at % period == period - 1).collect();
    vec![
        vec![false; n],
        periodic(1),
        periodic(2),
        periodic(3),
        (0..n).map(|_| random.coin()).collect(),
    ]
}

fn assert_recovers(code: Racetrack, track: &[bool], faults: &[Fault]) {
    let reads = code.heads().read(track, faults).unwrap();
    match code.decode(&reads, &mut Unobserved) {
        Ok(recovered) => assert!(recovered.track == track, "{code:?} {faults:?}"),
        Err(error) => panic!("{error}: {code:?} {faults:?}"),
    }
}

fn assert_recovers_from_all(code: Racetrack) {
    fn extend(code: Racetrack, track: &[bool], choices: &[Fault], faults: &mut Vec<Fault>) {
        assert_recovers(code, track, faults);
        for at in (0..choices.len())
            .filter(|_| faults.len() < code.k())
            .collect::<Vec<_>>()
        {
            faults.push(choices[at]);
            extend(code, track, &choices[at..], faults);
            faults.pop();
        }
    }
    let places = code.length() - code.heads().span();
    let masks = if code.may_stick() {
        1 << code.heads().count()
    } else {
        0
    };
    let sticks = (0..=places).flat_map(|cell| (0..masks).map(move |mask| Fault::Stick(cell, mask)));
    let choices: Vec<_> = (0..places).map(Fault::Slip).chain(sticks).collect();
    for message in messages(code.n()) {
        extend(
            code,
            &code.encode(&message).unwrap(),
            &choices,
            &mut Vec::new(),
        );
    }
}

/// Faults that often lie close together, or close to t apart, and mostly before the tail.
fn sample(code: Racetrack, count: usize, random: &mut Random) -> Vec<Fault> {
    let places = code.length() - code.heads().span();
    let mut cell = random.below(places.min(code.n()));
    let fault = |_| {
        cell = match random.below(5) {
            0 => random.below(places),
            1 => random.below(code.n()),
            2 => cell + random.below(6),
            _ => cell + code.heads().spacing() + random.below(3) - 1,
        } % places;
        if code.may_stick() && random.coin() {
            Fault::Stick(cell, random.bits() as u8)
        } else {
            Fault::Slip(cell)
        }
    };
    (0..count).map(fault).collect()
}

fn assert_recovers_from_samples(code: Racetrack, samples: usize) {
    let mut random = Random::new(7);
    for message in messages(code.n()) {
        let track = code.encode(&message).unwrap();
        for _ in 0..samples {
            assert_recovers(code, &track, &sample(code, code.k(), &mut random));
        }
    }
}

#[test]
fn the_limiter_reproduces_its_vectors() {
    for case in vectors("period_limit") {
        let message = word(&case["message"]);
        let limiter = Limiter::new(message.len(), number(&case["k"])).unwrap();
        assert_eq!(
            limiter.encode(&message, &mut Unobserved).unwrap(),
            word(&case["word"])
        );
    }
    let example = bits::parse("110110100").unwrap();
    assert_eq!(
        [1, 2, 3].map(|period| longest_periodic(&example, period)),
        [2, 4, 7]
    );
}

#[test]
fn the_limiter_limits_and_is_undone() {
    let short = (0..1 << 13).map(|value: u16| bits::from_symbols(&[value], 13));
    for message in short.chain(messages(1000)) {
        for k in 1..=3 {
            let limiter = Limiter::new(message.len(), k).unwrap();
            let track = limiter.encode(&message, &mut Unobserved).unwrap();
            assert!((1..=k).all(|period| longest_periodic(&track, period) <= limiter.longest()));
            assert_eq!(
                limiter.decode(&track, &mut Unobserved).as_ref(),
                Some(&message)
            );
        }
    }
}

#[test]
fn every_code_reproduces_its_vectors() {
    for case in vectors("racetrack") {
        let kind = match case["id"].as_str().unwrap() {
            "racetrack-splice" => Kind::Splice,
            "racetrack-blocks" => Kind::Blocks,
            "racetrack-edit" => Kind::Edit,
            _ => Kind::Compact,
        };
        let pairs = case["parameters"].as_object().unwrap().iter();
        let query: Vec<_> = pairs
            .map(|(name, value)| format!("{name}={value}").replace('"', ""))
            .collect();
        let code = code(kind, &query.join(" "));
        let track = code.encode(&word(&case["message"])).unwrap();
        assert_eq!(bits::to_text(&track), case["codeword"]);

        let list = |name: &str| case[name].as_array().unwrap().iter();
        let mask = |bits: Vec<bool>| {
            bits.iter()
                .rev()
                .fold(0, |mask, &bit| mask << 1 | u8::from(bit))
        };
        let sticks =
            list("insertions").map(|pair| Fault::Stick(number(&pair[0]), mask(word(&pair[1]))));
        let faults: Vec<_> = list("deletions")
            .map(|cell| Fault::Slip(number(cell) - 1))
            .chain(sticks)
            .collect();
        let reads = code.heads().read(&track, &faults).unwrap();
        assert_eq!(reads, list("reads").map(word).collect::<Vec<_>>());

        let mut record = Record::new();
        assert_eq!(
            code.decode(&reads, &mut record).unwrap().message,
            word(&case["message"])
        );
        for step in record.steps {
            match step {
                Step::Marked { unmarked } => assert_eq!(unmarked, [42..232, 465..573]),
                Step::Aligned { cells, .. } => assert_eq!(cells, case["aligned"]),
                Step::Replayed {
                    faults: count,
                    tracks,
                    ..
                } if count == faults.len() => {
                    let mut written: Vec<_> =
                        tracks.iter().map(|track| track.cells.as_str()).collect();
                    written.sort_unstable();
                    assert_eq!(written, list("tracks").collect::<Vec<_>>());
                }
                _ => {}
            }
        }
    }
}

#[test]
fn spacings_redundancies_and_the_bound_are_as_computed() {
    for (kind, query, spacing, redundancy) in [
        (Kind::Splice, "n=64 k=1", 13, 2),
        (Kind::Splice, "n=256 k=3", 75, 4),
        (Kind::Edit, "n=256 k=1", 128, 3),
        (Kind::Edit, "n=2048 k=3", 591, 7),
        (Kind::Edit, "n=65536 k=3 d=2", 662, 1_226_631),
        (Kind::Blocks, "n=8192", 234, 75),
        (Kind::Blocks, "n=32768 k=3 d=3", 429, 116),
        (Kind::Blocks, "n=49152 k=4", 663, 246_405),
        (Kind::Compact, "k=4 edits=true", 864, 41),
    ] {
        let code = code(kind, query);
        assert_eq!(
            (code.proved_spacing(), code.length() - code.n()),
            (spacing, redundancy),
            "{query}"
        );
    }
    for case in vectors("lower_bound") {
        let [length, k, d, t] = ["length", "k", "d", "t"].map(|name| number(&case[name]));
        let bound = least_redundancy(length, k, Heads::new(d, t).unwrap());
        assert!((bound - case["bits"].as_f64().unwrap()).abs() < 1e-3);
    }
}

#[test]
fn every_damage_within_the_budget_is_undone_at_a_small_size() {
    for (kind, query) in [
        (Kind::Splice, "n=32 k=1"),
        (Kind::Splice, "n=128 k=2"),
        (Kind::Edit, "n=256 k=1"),
        (Kind::Blocks, "n=256"),
        (Kind::Blocks, "n=128 t=48 dense=true"),
        (Kind::Compact, "n=64"),
    ] {
        assert_recovers_from_all(code(kind, query));
    }
}

#[test]
#[ignore = "slow"]
fn the_compact_code_undoes_every_two_slips_and_sticks() {
    assert_recovers_from_all(code(Kind::Compact, "n=32 t=12 edits=true"));
}

#[test]
fn sampled_damage_is_undone() {
    for (kind, query, samples) in [
        (Kind::Splice, "n=1024 k=4", 100),
        (Kind::Edit, "n=1024 k=2", 200),
        (Kind::Edit, "n=2048 k=3", 100),
        (Kind::Edit, "n=8192 k=2 d=2 t=130", 10),
        (Kind::Blocks, "n=8192", 60),
        (Kind::Blocks, "n=16384 k=3", 10),
        (Kind::Blocks, "n=4096 k=4 t=90 dense=true", 10),
        (Kind::Compact, "k=4", 20),
        (Kind::Compact, "k=3 edits=true", 20),
    ] {
        assert_recovers_from_samples(code(kind, query), samples);
    }
}

#[test]
#[ignore = "slow"]
fn sampled_damage_is_undone_at_the_largest_sizes() {
    for (kind, query, samples) in [
        (Kind::Splice, "n=1048576 k=4", 2),
        (Kind::Blocks, "n=1048576", 3),
        (Kind::Blocks, "n=32768 k=3 d=3", 40),
        (Kind::Blocks, "n=1048576 k=4", 2),
        (Kind::Edit, "n=1048576 k=4", 2),
        (Kind::Edit, "n=40000 k=2 d=2", 20),
        (Kind::Edit, "n=65536 k=3 d=2", 6),
        (Kind::Edit, "n=1048576 k=4 d=2", 1),
        (Kind::Compact, "k=4 edits=true", 10),
    ] {
        assert_recovers_from_samples(code(kind, query), samples);
    }
}

#[test]
fn without_the_limiter_a_slip_hides_in_a_run() {
    let code = code(Kind::Splice, "").without_limiter();
    let track = code.encode(&[false; 32]).unwrap();
    let reads = code.heads().read(&track, &[Fault::Slip(3)]).unwrap();
    assert_eq!(reads[0], reads[1]);
    assert_eq!(
        code.decode(&reads, &mut Unobserved).unwrap_err().kind(),
        "uncorrectable"
    );
}

#[test]
fn refusals_say_why() {
    let code = code(Kind::Splice, "");
    let track = code.encode(&[true; 32]).unwrap();
    let outside = code.heads().read(&track, &[Fault::Slip(22)]).unwrap_err();
    assert!(outside.to_string().contains("head 2 is past"));
    let longer = code.heads().read(&track, &[Fault::Stick(22, 0)]).unwrap();
    assert!(
        code.decode(&longer, &mut Unobserved)
            .unwrap_err()
            .to_string()
            .contains("no insertions")
    );
    for (kind, name, value) in [
        (Kind::Splice, "t", 40),
        (Kind::Blocks, "k", 1),
        (Kind::Compact, "n", 65),
        (Kind::Compact, "modulus", 250),
    ] {
        let mut parameters = Parameters::new().with(name, value);
        parameters.update(&Racetrack::new(kind, &parameters).unwrap_err().nearest());
        assert!(Racetrack::new(kind, &parameters).is_ok(), "{parameters}");
    }
}

#[test]
fn no_spacing_and_no_damage_panics() {
    let mut random = Random::new(3);
    for round in 0..3000 {
        let kind = [Kind::Splice, Kind::Blocks, Kind::Edit, Kind::Compact][round % 4];
        let n = kind.sizes().start() + random.below(33);
        let mut parameters = Parameters::new()
            .with("n", n)
            .with("dense", random.coin())
            .with("edits", random.coin());
        for (name, least, choices) in [("k", 1, 4), ("d", 2, 4), ("t", 1, 1 + round % 40)] {
            parameters.set(name, least + random.below(choices));
        }
        let Ok(code) = Racetrack::new(kind, &parameters) else {
            continue;
        };
        let track = code.encode(&messages(n)[round % 5]).unwrap();
        let faults = sample(code, random.below(code.k() + 2), &mut random);
        let mut reads = code.heads().read(&track, &faults).unwrap();
        for _ in 0..random.below(3) {
            let at = random.below(reads[1].len());
            reads[1][at] ^= true;
        }
        if let Ok(recovered) = code.decode(&reads, &mut Record::new()) {
            assert_eq!(code.encode(&recovered.message).unwrap(), recovered.track);
        }
    }
}

#[test]
fn the_longest_periodic_stretch_is_placed() {
    let word = [1, 1, 1, 0, 1, 0, 1, 1].map(|bit| bit == 1);
    assert_eq!(periodic_stretch(&word, 1), 0..3);
    assert_eq!(periodic_stretch(&word, 2), 2..7);
    assert_eq!(periodic_stretch(&word[..2], 3), 0..2);
}
