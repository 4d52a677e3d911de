//! Hamming's code and the parity square.

use codes_core::parity::{ParityCode, Step};
use codes_core::{Random, Record, Unobserved, bits};

const SEVEN: ParityCode = ParityCode::Hamming {
    r: 3,
    is_extended: false,
};

fn small_codes() -> Vec<ParityCode> {
    let hamming = (2..=4)
        .flat_map(|r| [false, true].map(|is_extended| ParityCode::Hamming { r, is_extended }));
    let squares =
        [[1, 1], [1, 4], [3, 2], [3, 3]].map(|[rows, cols]| ParityCode::Square { rows, cols });
    hamming.chain(squares).collect()
}

fn some_codeword(code: ParityCode) -> Vec<bool> {
    let mut random = Random::new(5);
    code.encode(
        &code
            .message_places()
            .map(|_| random.coin())
            .collect::<Vec<_>>(),
    )
    .unwrap()
}

/// Hamming (1950) works through 0111100, with its fifth bit changed.
#[test]
fn the_failing_checks_spell_the_position() {
    let word = SEVEN.encode(&bits::parse("1100").unwrap()).unwrap();
    assert_eq!(bits::to_text(&word), "0111100");
    let received: Vec<_> = bits::parse("0111000")
        .unwrap()
        .into_iter()
        .map(Some)
        .collect();
    let mut record = Record::new();
    assert_eq!(SEVEN.decode(&received, &mut record), Ok(word));
    let checks =
        [(0, true), (1, false), (2, true)].map(|(check, is_odd)| Step::Checked { check, is_odd });
    assert_eq!(
        record.steps,
        [&checks[..], &[Step::Located { bit: 4 }, Step::Accepted]].concat()
    );
}

#[test]
fn the_lightest_codeword_is_the_distance() {
    for code in small_codes() {
        let length = code.message_places().count();
        let weight = |value: usize| {
            let word = code
                .encode(
                    &(0..length)
                        .map(|at| value >> at & 1 == 1)
                        .collect::<Vec<_>>(),
                )
                .unwrap();
            assert!(!code.syndrome(&word).contains(&true), "{code:?}");
            word.iter().filter(|&&bit| bit).count()
        };
        assert_eq!(
            (1..1 << length).map(weight).min(),
            Some(code.distance()),
            "{code:?}"
        );
    }
}

#[test]
fn every_damage_below_the_distance_is_undone_and_distance_4_detects_two_errors() {
    for code in small_codes() {
        let (sent, n) = (some_codeword(code), code.length());
        let decode = |flipped: &[usize], erased: &[usize]| {
            let read = |bit| (!erased.contains(&bit)).then(|| sent[bit] ^ flipped.contains(&bit));
            code.decode(&(0..n).map(read).collect::<Vec<_>>(), &mut Unobserved)
                .ok()
        };
        for [a, b, c] in (0..n * n * n).map(|at| [at % n, at / n % n, at / n / n]) {
            assert_eq!(
                decode(&[a], &[b][..code.distance() - 3]).as_ref(),
                Some(&sent)
            );
            assert_eq!(
                decode(&[], &[a, b, c][..code.distance() - 1]).as_ref(),
                Some(&sent)
            );
            if a != b {
                assert_eq!(
                    decode(&[a, b], &[]).is_none(),
                    code.distance() == 4,
                    "{code:?}"
                );
            }
        }
    }
}
