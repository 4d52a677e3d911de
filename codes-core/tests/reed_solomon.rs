//! Reed–Solomon codes against `galois`, against counting, and against their own promise.

use codes_core::reed_solomon::{ReedSolomon, Step};
use codes_core::{Code, Field, Parameters, Random, Record, Symbol, Unobserved};
use proptest::prelude::*;
use serde::Deserialize;

fn code(m: usize, n: usize, k: usize) -> ReedSolomon {
    ReedSolomon::new(Field::new(m).unwrap(), n, k, 0).unwrap()
}

fn received(word: &[Symbol]) -> Vec<Option<Symbol>> {
    word.iter().copied().map(Some).collect()
}

#[derive(Deserialize)]
struct Vectors {
    parameters: std::collections::BTreeMap<String, usize>,
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    message: Vec<Symbol>,
    codeword: Vec<Symbol>,
    received: Vec<Symbol>,
    decoded: Option<Vec<Symbol>>,
}

#[test]
fn agrees_with_galois_in_every_field() {
    let all: Vec<Vectors> =
        serde_json::from_str(include_str!("vectors/reed-solomon.json")).unwrap();
    assert_eq!(all.len(), 19);
    for vectors in all {
        let mut parameters = Parameters::new();
        for (name, value) in &vectors.parameters {
            parameters.set(name, value);
        }
        let code = ReedSolomon::from_parameters(&parameters).unwrap();
        for case in vectors.cases {
            assert_eq!(
                code.encode(&case.message).unwrap(),
                case.codeword,
                "{parameters}"
            );
            let decoded = code.decode(&received(&case.received), &mut Unobserved);
            assert_eq!(decoded.ok(), case.decoded, "{parameters}");
        }
    }
}

#[test]
fn encodes_the_qr_block_for_hello_world() {
    let data = [
        32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17,
    ];
    let codeword = code(8, 26, 16).encode(&data).unwrap();
    assert_eq!(
        codeword[16..],
        [196, 35, 39, 119, 235, 215, 231, 226, 93, 23]
    );
}

#[test]
fn double_errors_of_rs_7_5_split_735_to_294() {
    let code = code(3, 7, 5);
    let sent = code.encode(&[1, 2, 3, 4, 5]).unwrap();
    let (mut miscorrected, mut gave_up) = (0, 0);
    for (first, second) in (0..7).flat_map(|a| (0..a).map(move |b| (a, b))) {
        for (x, y) in (1..8).flat_map(|x| (1..8).map(move |y| (x, y))) {
            let mut word = sent.clone();
            word[first] ^= x;
            word[second] ^= y;
            match code.decode(&received(&word), &mut Unobserved) {
                Ok(decoded) => miscorrected += usize::from(decoded != sent),
                Err(_) => gave_up += 1,
            }
        }
    }
    assert_eq!((miscorrected, gave_up), (735, 294));
}

#[test]
fn erasures_at_both_ends_and_on_a_zero_show_in_the_steps() {
    let code = code(4, 15, 11);
    let sent = code.encode(&[9, 1, 2, 0, 4, 5, 6, 7, 8, 9, 10]).unwrap();
    let mut word = received(&sent);
    for position in [0, 3, 14] {
        word[position] = None;
    }
    let mut record = Record::new();
    assert_eq!(code.decode(&word, &mut record).unwrap(), sent);

    let [
        Step::Erasures { positions, .. },
        Step::Syndromes { .. },
        Step::Round {
            index: 3,
            discrepancy: 0,
            length: 3,
            ..
        },
        Step::Roots {
            positions: roots, ..
        },
        Step::Values { corrections, .. },
        Step::Accepted {
            errors: 0,
            erasures: 3,
        },
    ] = &record.steps[..]
    else {
        panic!("unexpected steps: {:?}", record.steps);
    };
    assert_eq!(positions, &[0, 3, 14]);
    assert_eq!(roots, &[0, 3, 14]);
    let values: Vec<_> = corrections
        .iter()
        .map(|correction| correction.value)
        .collect();
    assert_eq!(values, [9, 0, sent[14]]);
}

#[test]
fn one_error_gives_the_textbook_values() {
    // The error α at x⁴: S₀ = α, S₁ = α⁵ = 7, and Λ(x) = 1 + α⁴x = 1 + 6x.
    let mut record = Record::new();
    let decoded = code(3, 7, 5).decode(&received(&[0, 0, 2, 0, 0, 0, 0]), &mut record);
    assert_eq!(decoded.unwrap(), [0; 7]);
    assert_eq!(record.steps[0], Step::Syndromes { values: vec![2, 7] });
    assert!(
        matches!(&record.steps[2], Step::Round { locator, length: 1, .. } if locator == &[1, 6])
    );
}

#[test]
fn every_received_word_of_a_small_code_decodes_as_brute_force_does() {
    let code = code(3, 5, 2);
    let codewords: Vec<_> = (0..64)
        .map(|x| code.encode(&[x / 8, x % 8]).unwrap())
        .collect();
    for number in 0..9_u32.pow(5) {
        let digit = |place| Some((number / 9_u32.pow(place) % 9) as Symbol).filter(|&x| x < 8);
        let word: Vec<_> = (0..5).map(digit).collect();
        let cost = |codeword: &[Symbol]| -> usize {
            let at = |(read, &sent): (&Option<Symbol>, _)| {
                read.map_or(1, |x| 2 * usize::from(x != sent))
            };
            word.iter().zip(codeword).map(at).sum()
        };
        let nearest = codewords.iter().find(|codeword| cost(codeword) <= 3);
        assert_eq!(
            code.decode(&word, &mut Unobserved).ok().as_ref(),
            nearest,
            "{word:?}"
        );
    }
}

#[test]
fn refuses_a_polynomial_that_is_not_primitive() {
    for polynomial in [0x11B, 0x100, 0x1FF] {
        let error = Field::with_polynomial(8, polynomial).unwrap_err();
        assert!(error.to_string().contains("not primitive"), "{error}");
        assert_eq!(error.nearest().get("polynomial"), Some("0x11D"));
    }
}

proptest! {
    #[test]
    fn repairs_all_damage_within_the_radius(m in 2_usize..=16, seed: u32) {
        let mut random = Random::new(seed);
        let field = Field::new(m).unwrap();
        let order = field.order();
        let n = 2 + random.below(order.min(300) - 1);
        let k = 1 + random.below(n - 1);
        let code = ReedSolomon::new(field, n, k, random.below(order)).unwrap();
        let message: Vec<_> = (0..k).map(|_| random.below(order + 1) as Symbol).collect();
        let sent = code.encode(&message).unwrap();

        let erasures = random.below(n - k + 1);
        let errors = (n - k - erasures) / 2;
        let mut word = received(&sent);
        for (count, at) in random.distinct(erasures + errors, n).into_iter().enumerate() {
            word[at] = (count >= erasures).then(|| sent[at] ^ (1 + random.below(order)) as Symbol);
        }
        prop_assert_eq!(code.decode(&word, &mut Unobserved).unwrap(), sent);
    }
}
