//! Both criss-cross deletion codes: the vectors, every position of every shape, and hard insertions.

use std::collections::BTreeSet;

use codes_core::crisscross::deletion::ball::Ball;
use codes_core::crisscross::deletion::{Construction, DeletionCode, Explicit, Rule};
use codes_core::crisscross::{Axis, BitArray, BitRow, Line};
use codes_core::{Code, Random, Record, Unobserved, bits};
use serde_json::{Value, json};

fn vectors() -> Value {
    serde_json::from_str(include_str!("vectors/crisscross-deletion.json")).unwrap()
}

fn array(rows: &Value) -> BitArray {
    BitArray::from_text(rows.as_str().unwrap())
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

/// Applies a vector's operations, which count from 1.
fn damaged(sent: &BitArray, case: &Value) -> BitArray {
    Axis::BOTH.into_iter().fold(sent.clone(), |so_far, axis| {
        let line = |index: &Value| axis.line(number(index) - 1);
        match &case[axis.name()] {
            Value::Null => so_far,
            index @ Value::Number(_) => so_far.without(line(index)),
            edit if edit["bits"].is_null() => so_far.without(line(&edit["delete"])),
            edit => so_far.with(line(&edit["insert_at"]), &array(&edit["bits"]).rows()[0]),
        }
    })
}

#[test]
fn the_explicit_code_reproduces_its_vectors() {
    let vectors = vectors();
    for size in vectors["sizes"].as_array().unwrap() {
        let code = Explicit::new(number(&size["n"])).unwrap();
        assert_eq!(
            json!(code.capacities()),
            json!([size["n2"], size["n3"], size["free_cells"]])
        );
        assert_eq!(size["redundancy"], code.redundancy());
    }
    let explicit = &vectors["explicit_code"];
    for case in explicit["codewords"].as_array().unwrap() {
        let code = Explicit::new(number(&case["n"])).unwrap();
        let message = bits::parse(case["message"].as_str().unwrap()).unwrap();
        let sent = code.encode(&message).unwrap();
        assert_eq!(
            (&sent, code.message(&sent)),
            (&array(&case["array"]), message)
        );
        let damage = explicit["damage"].as_array().unwrap().iter();
        for damage in damage.filter(|damage| damage["codeword"] == case["name"]) {
            assert_eq!(
                code.decode(&damaged(&sent, damage), &mut Unobserved)
                    .as_ref(),
                Ok(&sent)
            );
        }
    }
}

#[test]
fn example_two_decodes_once_it_is_corrected() {
    let vectors = vectors();
    let example = &vectors["example_2"]["corrected"];
    let sent = array(&example["array"]);
    let code = Construction::around(&sent).unwrap();
    assert_eq!(json!(code.checks()), example["abcd"]);
    assert_eq!(json!(code.strip(&sent, Axis::Row)), example["v_masked"]);
    let printed = array(&vectors["example_2"]["printed"]["array"]);
    assert_eq!(code.broken_rules(&printed), [Rule::Parities]);

    let mut record = Record::new();
    assert_eq!(
        code.decode(&array(&example["received"]), &mut record)
            .as_ref(),
        Ok(&sent)
    );
    let steps = json!(record.steps);
    assert_eq!(steps[1]["suspects"], json!([1]));
    assert_eq!(steps[3]["received"], json!([0, 1, 2, 3, 4, 5, 0, 10]));
    assert_eq!(steps[3]["suspects"]["start"], 6);

    for case in vectors["counterexamples"]["printed_decoder"]["cases"]
        .as_array()
        .unwrap()
    {
        assert_eq!(damaged(&sent, case), array(&case["received"]));
        assert_eq!(
            code.decode(&damaged(&sent, case), &mut Unobserved).as_ref(),
            Ok(&sent)
        );
    }
}

#[test]
fn the_repairs_exclude_the_printed_codewords_that_collide() {
    let all = &vectors()["counterexamples"];
    let last_rows = &all["last_two_rows"];
    for (pair, rule) in [
        (&last_rows["construction_1"][0], Some(Rule::LastRows)),
        (&last_rows["construction_1"][1], Some(Rule::LastRows)),
        (&all["odd_ell_mask"]["construction_1"], Some(Rule::Marker)),
        (&last_rows["section_vii"], None),
        (&all["marker_order"]["section_vii"], None),
    ] {
        let [first, second] = ["first", "second"].map(|name| array(&pair[name]));
        assert_ne!(first, second);
        assert_eq!(
            damaged(&first, &pair["delete_from_first"]),
            damaged(&second, &pair["delete_from_second"])
        );
        for printed in [first, second] {
            assert!(match rule {
                Some(rule) => Construction::around(&printed)
                    .unwrap()
                    .broken_rules(&printed)
                    .contains(&rule),
                None => !Explicit::new(number(&pair["n"]))
                    .unwrap()
                    .contains(&printed),
            });
        }
    }
}

/// A line to insert: noise, a forged marker, or a neighbour's copy with up to two bits flipped.
fn awkward_line(array: &BitArray, line: Line, crossing: usize, random: &mut Random) -> BitRow {
    let length = array.line(line).len();
    let neighbour = line.axis.line(line.index.saturating_sub(random.below(2)));
    let mut bits = match random.below(6) {
        0 => return BitRow::from_fn(length, |_| random.coin()),
        1 => {
            let (phase, stutter) = (random.below(2), random.below(12));
            return BitRow::from_fn(length, |at| {
                (at + phase + usize::from(at > stutter)) % 2 == 1
            });
        }
        _ => array.line(neighbour),
    };
    bits.add(
        (crossing + random.below(3)).saturating_sub(1),
        random.coin(),
    );
    bits.add(random.below(length), random.coin());
    bits
}

/// Edits 0 to n − 1 delete a line, n to 2n insert one, and 2n + 1 does nothing.
fn check_edits(code: &impl DeletionCode, sent: &BitArray, edits: [usize; 2], random: &mut Random) {
    let (n, mut received) = (code.layout().n(), sent.clone());
    for (axis, edit, other) in [
        (Axis::Row, edits[0], edits[1]),
        (Axis::Column, edits[1], edits[0]),
    ] {
        if edit < n {
            received = received.without(axis.line(edit));
        } else if edit <= 2 * n {
            let line = axis.line(edit - n);
            received = received.with(line, &awkward_line(&received, line, other % n, random));
        }
    }
    let mut record = Record::new();
    let decoded = code.decode(&received, &mut record);
    assert!(
        decoded.as_ref() == Ok(sent),
        "n = {n}, edits {edits:?}: {:?}",
        record.steps
    );
    assert!(record.steps.len() < 100);
}

fn check_every_position(code: &impl DeletionCode, sent: &BitArray, random: &mut Random) {
    let edits = 2 * code.layout().n() + 2;
    for pair in 0..edits * edits {
        check_edits(code, sent, [pair / edits, pair % edits], random);
    }
}

/// The codewords of all zeros, all ones, and random messages.
fn codewords(code: Explicit, count: usize, random: &mut Random) -> Vec<BitArray> {
    let codeword = |index| {
        let bit = |_| index == 1 || index > 1 && random.coin();
        let message: Vec<bool> = (0..code.message_bits()).map(bit).collect();
        let sent = code.encode(&message).unwrap();
        assert_eq!(code.message(&sent), message);
        sent
    };
    (0..count).map(codeword).collect()
}

#[test]
fn the_explicit_code_survives_every_position_of_all_nine_shapes() {
    let mut random = Random::new(1);
    for (n, count) in [(10, 20), (11, 10), (16, 30), (17, 4), (20, 4), (32, 3)] {
        let code = Explicit::new(n).unwrap();
        for sent in codewords(code, count, &mut random) {
            check_every_position(&code, &sent, &mut random);
        }
    }
}

#[test]
fn construction_one_survives_every_position_of_all_nine_shapes() {
    let mut random = Random::new(2);
    for (n, count) in [(8, 60), (9, 30), (16, 20), (20, 4), (32, 2)] {
        for _ in 0..count {
            let (code, member) = Construction::draw(n, &mut random).unwrap();
            let bits: Vec<bool> = code.free_cells().map(|_| random.coin()).collect();
            check_every_position(&code, &code.refill(&member, &bits).unwrap(), &mut random);
        }
    }
}

#[test]
fn large_arrays_survive_damage_to_their_markers_and_last_rows() {
    let mut random = Random::new(3);
    for (n, trials) in [(33, 200), (100, 60), (128, 40), (257, 10), (1024, 3)] {
        let code = Explicit::new(n).unwrap();
        let (construction, member) = Construction::draw(n, &mut random).unwrap();
        for sent in codewords(code, 3, &mut random) {
            for _ in 0..trials {
                let near_an_edge =
                    |()| (n * random.below(3) + 2 * n + random.below(14) - 2) % (2 * n + 2);
                let edits = [(); 2].map(near_an_edge);
                check_edits(&code, &sent, edits, &mut random);
                check_edits(&construction, &member, edits, &mut random);
            }
        }
    }
}

#[test]
fn every_message_finds_a_pad_where_pads_are_scarcest() {
    let mut random = Random::new(4);
    for n in 10..=16 {
        let code = Explicit::new(n).unwrap();
        assert!(
            codewords(code, 3000, &mut random)
                .iter()
                .all(|sent| code.contains(sent))
        );
    }
}

#[test]
fn outside_the_model_the_decoder_answers_only_with_codewords() {
    let (code, mut random) = (Explicit::new(16).unwrap(), Random::new(5));
    let (construction, member) = Construction::draw(8, &mut random).unwrap();
    let mut wrong = 0;
    for sent in codewords(code, 2000, &mut random) {
        let mut received = sent.clone();
        for axis in Axis::BOTH {
            received = received.without(axis.line(random.below(16)));
        }
        received.add([random.below(15), random.below(15)], true);
        if let Ok(decoded) = code.decode(&received, &mut Unobserved) {
            assert!(code.contains(&decoded));
            wrong += usize::from(decoded != sent);
        }
        let noise = BitArray::from_fn(7 + random.below(3), 7 + random.below(3), |_| random.coin());
        assert_ne!(
            construction.decode(&noise, &mut Unobserved).as_ref(),
            Ok(&member)
        );
    }
    assert!((400..1200).contains(&wrong), "{wrong}");
    let error = code
        .decode(&BitArray::zeros(14, 16), &mut Unobserved)
        .unwrap_err();
    assert!(error.to_string().contains("15, 16 or 17 rows"));
}

#[test]
fn deletion_balls_have_their_known_sizes() {
    let vectors = vectors();
    let ball = Ball::of(&array(&vectors["example_1"]["array"])).unwrap();
    assert_eq!(
        (ball.results.len(), ball.result_of[3 * 9 + 3]),
        (80, ball.result_of[5 * 9 + 5])
    );
    let mut counts = [0; 10];
    for bits in 0..512 {
        let array = BitArray::from_fn(3, 3, |[row, col]| bits >> (3 * row + col) & 1 == 1);
        counts[Ball::of(&array).unwrap().results.len()] += 1;
    }
    for (size, count) in counts.iter().enumerate().skip(1) {
        assert_eq!(
            vectors["deletion_balls"]["arrays_by_ball_size"][size.to_string()],
            *count
        );
    }
}

#[test]
fn the_same_pairs_share_a_deletion_and_an_insertion() {
    let results = |side: usize, number: usize| -> BTreeSet<usize> {
        let array = BitArray::from_fn(side, side, |[row, col]| {
            number >> (side * row + col) & 1 == 1
        });
        let number_of = |array: &BitArray| {
            array
                .ones()
                .map(|[row, col]| 1 << ((side - 1) * row + col))
                .sum()
        };
        Ball::of(&array)
            .unwrap()
            .results
            .iter()
            .map(number_of)
            .collect()
    };
    let balls: Vec<_> = (0..512).map(|number| results(3, number)).collect();
    // Two arrays share an insertion when both are results of one larger array.
    let mut share_an_insertion = vec![[false; 512]; 512];
    for ball in (0..1 << 16).map(|number| results(4, number)) {
        for &one in &ball {
            for &other in &ball {
                share_an_insertion[one][other] = true;
            }
        }
    }
    let mut pairs = 0;
    for (one, other) in (0..512).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let share_a_deletion = !balls[one].is_disjoint(&balls[other]);
        assert_eq!(share_a_deletion, share_an_insertion[one][other]);
        pairs += usize::from(share_a_deletion);
    }
    assert_eq!(
        vectors()["deletion_balls"]["pairs_sharing_a_deletion"],
        pairs
    );
}
