//! C(p, l) and its extension: the paper's examples, all damage within the promise, and brute force.

use codes_core::crisscross::mds::{Failure, Mds, Step};
use codes_core::crisscross::rank::Rank;
use codes_core::crisscross::{Axis, BitArray, BitRow, Line, Ring, primes, smallest_cover};
use codes_core::{Code, Parameters, Random, Record, Unobserved};
use serde_json::{Value, json};

fn vectors() -> Value {
    serde_json::from_str(include_str!("vectors/crisscross-mds.json")).unwrap()
}

fn array(rows: &Value) -> BitArray {
    BitArray::from_text(rows.as_str().unwrap())
}

fn code_of(case: &Value) -> Mds {
    let [p, l] = ["p", "l"].map(|name| case[name].as_u64().unwrap() as usize);
    Mds::new(p, l).unwrap()
}

fn coins(count: usize, random: &mut Random) -> Vec<bool> {
    (0..count).map(|_| random.coin()).collect()
}

fn noise(length: usize, random: &mut Random) -> BitRow {
    BitRow::from_fn(length, |_| random.coin())
}

fn all_lines(side: usize) -> Vec<Line> {
    let lines = |axis: Axis| (0..side).map(move |index| axis.line(index));
    Axis::BOTH.into_iter().flat_map(lines).collect()
}

fn mask(side: usize, lines: &[Line]) -> BitArray {
    BitArray::from_fn(side, side, |cell| {
        lines.iter().any(|line| line.contains(cell))
    })
}

fn every_slope() -> impl Iterator<Item = Mds> {
    let slopes = |p| (2..=p - 2).map(move |l| Mds::new(p, l).unwrap());
    [5, 7, 11, 13].into_iter().flat_map(slopes)
}

#[test]
fn the_papers_codewords_have_their_weights_and_ranks() {
    let vectors = vectors();
    assert_eq!(smallest_cover(&array(&vectors["cover"]["array"])).len(), 3);
    for case in vectors["codewords"].as_array().unwrap() {
        let (code, codeword) = (code_of(case), array(&case["array"]));
        let decoded = code
            .decode_word(&codeword.to_word(), &mut Unobserved)
            .unwrap();
        assert_eq!(code.encode(&decoded.message).unwrap(), codeword);
        for (name, value) in [
            ("weight", smallest_cover(&codeword).len()),
            ("rank", codeword.rank()),
            ("line_parity", codeword.weight() % 2),
        ] {
            assert!(case[name].is_null() || case[name] == value, "{case}");
        }
        if case["weight"] == 2 {
            assert_eq!(code.codeword_on_cross([0, 0]), Some(codeword));
        }
    }
}

#[test]
fn the_papers_decodings_are_reproduced_with_their_syndromes() {
    let exponents = |ring: &Ring| json!(ring.reduced().ones().collect::<Vec<_>>());
    let bits = |ring: &Ring| json!(ring.bits().iter().map(u8::from).collect::<Vec<_>>());
    for case in vectors()["decodings"].as_array().unwrap() {
        let text = case["received"].as_str().unwrap();
        let erased = BitArray::from_text(&text.replace('1', "0").replace('?', "1"));
        let mut record = Record::new();
        let decoded = code_of(case).decode(&array(&case["received"]), &erased, &mut record);
        let mut found = json!({});
        for step in &record.steps {
            match step {
                Step::Parities { rings } => {
                    [found["S1"], found["Sl"]] = [exponents(&rings[0]), exponents(&rings[1])];
                    found["slope_1_parities"] = bits(&rings[0]);
                    found["slope_l_parities"] = bits(&rings[1]);
                }
                Step::Turned { line, rings, .. } => {
                    [found["bad_row"], found["row_Sl"]] = [json!(line.index), exponents(&rings[1])];
                }
                Step::Accepted { parity } => found["line_parity"] = json!(u8::from(*parity)),
                _ => {}
            }
        }
        assert_eq!(decoded.unwrap(), array(&case["decoded"]));
        for (name, value) in found.as_object().unwrap() {
            assert!(
                case[name].is_null() || case[name] == *value,
                "{name} in {case}"
            );
        }
    }
}

#[test]
fn every_error_in_every_line_is_corrected_at_every_primitive_slope() {
    let mut random = Random::new(1);
    for code in every_slope().filter(|code| code.is_mds()) {
        let side = code.p() - 1;
        let sent = code
            .encode(&coins(code.message_bits(), &mut random))
            .unwrap();
        let none = mask(side, &[]);
        for (line, pattern) in all_lines(side)
            .into_iter()
            .flat_map(|line| (0..1 << side).map(move |bits| (line, bits)))
        {
            let mut received = sent.clone();
            received.add_to_line(line, &BitRow::from_fn(side, |at| pattern >> at & 1 == 1));
            assert_eq!(
                code.decode(&received, &none, &mut Unobserved).as_ref(),
                Ok(&sent)
            );
        }
    }
}

#[test]
fn every_pair_of_erased_lines_is_refilled_unless_a_codeword_lies_on_them() {
    let mut random = Random::new(2);
    for code in every_slope() {
        let (side, lines) = (code.p() - 1, all_lines(code.p() - 1));
        for pair in lines
            .iter()
            .flat_map(|&a| lines.iter().map(move |&b| [a, b]))
        {
            let sent = code
                .encode(&coins(code.message_bits(), &mut random))
                .unwrap();
            let (erased, mut record) = (mask(side, &pair), Record::new());
            let decoded = code.decode(&sent, &erased, &mut record);
            if code.is_mds() || pair[0].axis == pair[1].axis {
                assert_eq!(decoded.as_ref(), Ok(&sent));
                let some =
                    BitArray::from_fn(side, side, |at| erased.get(at) && random.below(3) == 0);
                assert_eq!(code.decode(&sent, &some, &mut Unobserved), Ok(sent));
            } else if pair[0].axis == Axis::Row {
                let failure = Failure::ClosedEarly;
                assert_eq!(record.steps.last(), Some(&Step::GaveUp { failure }));
                let witness = code.codeword_on_cross(pair.map(|line| line.index)).unwrap();
                assert!(code.contains(&witness) && witness.weight() > 0);
                assert!(witness.ones().all(|cell| erased.get(cell)));
            }
        }
    }
}

#[test]
fn the_largest_arrays_decode_with_a_short_record() {
    let mut random = Random::new(3);
    for p in [67, 131, 4099] {
        let code = Mds::from_parameters(&Parameters::new().with("p", p)).unwrap();
        let sent = code
            .encode(&coins(code.message_bits(), &mut random))
            .unwrap();
        let mut spoilt = sent.clone();
        spoilt.add_to_line(Line::row(p - 2), &noise(p - 1, &mut random));
        for lines in [&[][..], &[Line::row(p - 2), Line::column(64)]] {
            let mut record = Record::new();
            let decoded = code.decode(&spoilt, &mask(p - 1, lines), &mut record);
            assert!(decoded.as_ref() == Ok(&sent) && record.steps.len() < 80);
        }
    }
}

#[test]
fn a_smallest_cover_is_as_small_as_brute_force_finds() {
    let mut random = Random::new(4);
    for _ in 0..2000 {
        let (rows, cols, sparsity) = (
            1 + random.below(7),
            1 + random.below(7),
            2 + random.below(5),
        );
        let pattern = BitArray::from_fn(rows, cols, |_| random.below(sparsity) == 0);
        let size_with = |chosen: usize| {
            let left = pattern.ones().filter(|[row, _]| chosen >> row & 1 == 0);
            chosen.count_ones()
                + left
                    .fold(0_u32, |set, [_, col]| set | 1 << col)
                    .count_ones()
        };
        let cover = smallest_cover(&pattern);
        assert_eq!(
            Some(cover.len() as u32),
            (0..1 << rows).map(size_with).min()
        );
        assert!(
            pattern
                .ones()
                .all(|cell| cover.iter().any(|line| line.contains(cell)))
        );
        assert!(pattern.rank() <= cover.len());
    }
}

#[test]
fn an_impossible_size_is_refused_with_the_nearest() {
    let nearest = |error: codes_core::Error| error.nearest().to_string();
    assert_eq!(nearest(Mds::new(25, 2).unwrap_err()), "p = 23");
    assert_eq!(nearest(Mds::new(usize::MAX, 2).unwrap_err()), "p = 4099");
    assert_eq!(nearest(Mds::new(7, 6).unwrap_err()), "l = 5");
    assert_eq!(nearest(Rank::new(17, 2).unwrap_err()), "p = 19");
    assert!(Rank::is_size(*primes::RANGE.end()));
}

#[test]
fn the_rank_decoder_agrees_with_brute_force_on_every_array_of_side_four() {
    let from_number = |bits: usize| BitArray::from_fn(4, 4, |[i, j]| bits >> (4 * i + j) & 1 == 1);
    let arrays: Vec<BitArray> = (0..1 << 16).map(from_number).collect();
    let ranks: Vec<usize> = arrays.iter().map(BitArray::rank).collect();
    for parities in [2, 3] {
        let code = Rank::new(5, parities).unwrap();
        let codewords: Vec<usize> = (0..1 << 16)
            .filter(|&at| code.contains(&arrays[at]))
            .collect();
        assert_eq!(codewords.len(), 1 << code.message_bits());
        assert_eq!(
            codewords[1..].iter().map(|&at| ranks[at]).min(),
            Some(parities + 1)
        );
        for (number, received) in arrays.iter().enumerate() {
            let near = codewords
                .iter()
                .find(|&&at| ranks[at ^ number] <= parities / 2);
            let decoded = code.decode(received, &arrays[0], &mut Unobserved);
            assert_eq!(decoded.ok().as_ref(), near.map(|&at| &arrays[at]));
        }
    }
}

/// Adds an error of rank at most `rank`: spoilt lines, or layers that no few lines cover.
fn add_error(array: &mut BitArray, rank: usize, random: &mut Random) {
    let side = array.rows().len();
    for _ in 0..rank {
        let bits = noise(side, random);
        match Axis::BOTH.get(random.below(3)) {
            Some(axis) => array.add_to_line(axis.line(random.below(side)), &bits),
            None => (noise(side, random).ones())
                .for_each(|row| array.add_to_line(Line::row(row), &bits)),
        }
    }
}

#[test]
fn the_rank_decoder_corrects_every_mix_of_errors_and_erasures_and_never_strays_further() {
    let mut random = Random::new(5);
    let small = (1..=9).map(|parities| (11, parities, 300));
    for (p, parities, trials) in
        small.chain([(13, 11, 200), (67, 12, 30), (131, 64, 2), (1019, 6, 2)])
    {
        let (code, side) = (Rank::new(p, parities).unwrap(), p - 1);
        for _ in 0..trials {
            let sent = code
                .encode(&coins(code.message_bits(), &mut random))
                .unwrap();
            let rank = random.below(parities / 2 + 1);
            let chosen = random.distinct(parities - 2 * rank, 2 * side);
            let lines: Vec<Line> = chosen.iter().map(|&at| all_lines(side)[at]).collect();
            let mut received = sent.clone();
            add_error(&mut received, rank, &mut random);
            let decoded = code.decode(&received, &mask(side, &lines), &mut Unobserved);
            assert!(
                decoded == Ok(sent),
                "p = {p}, {parities} parities, rank {rank}"
            );

            add_error(&mut received, parities / 2 + 1, &mut random);
            if let Ok(decoded) = code.decode(&received, &mask(side, &[]), &mut Unobserved) {
                received ^= &decoded;
                assert!(code.contains(&decoded) && received.rank() <= parities / 2);
            }
        }
    }
}

#[test]
fn correcting_in_place_mends_one_line_and_leaves_worse_damage_alone() {
    let (code, mut random) = (Mds::new(131, 2).unwrap(), Random::new(1));
    let sent = code.encode(&coins(130 * 128, &mut random)).unwrap();
    let mut spoil = |array: &mut BitArray, line| {
        array.add_to_line(line, &noise(130, &mut random));
    };
    let mut array = sent.clone();
    for line in all_lines(130) {
        spoil(&mut array, line);
        code.correct(&mut array, &mut Unobserved).unwrap();
        assert_eq!(array, sent, "{line}");
    }

    spoil(&mut array, Line::row(3));
    spoil(&mut array, Line::column(70));
    let spoilt = array.clone();
    assert!(code.correct(&mut array, &mut Unobserved).is_err());
    assert_eq!(array, spoilt);
    assert!(
        code.correct(&mut BitArray::zeros(130, 129), &mut Unobserved)
            .is_err()
    );
}
