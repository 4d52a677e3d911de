//! One contract over every code in the catalog, at its default parameters.

use codes_core::catalog::{self, AnyCode};
use codes_core::{Parameters, Random, Word};

fn every_code() -> impl Iterator<Item = (&'static str, Box<dyn AnyCode>)> {
    catalog::ids().map(|id| {
        (
            id,
            catalog::open(&Parameters::new().with("code", id)).unwrap(),
        )
    })
}

fn random_message(code: &dyn AnyCode, random: &mut Random) -> Vec<bool> {
    (0..code.message_length()).map(|_| random.coin()).collect()
}

/// What an undamaged channel delivers: the word, once for each read that the decoder takes.
fn delivered(code: &dyn AnyCode, word: &Word) -> Word {
    let reads = code.describe()["reads"].as_u64().unwrap_or(1);
    vec![word.clone(); reads as usize].concat()
}

#[test]
fn an_undamaged_word_gives_its_message_back() {
    for (id, code) in every_code() {
        let length = code.message_length();
        for message in [
            vec![false; length],
            vec![true; length],
            random_message(&*code, &mut Random::new(1)),
        ] {
            let word = code.encode(&message).unwrap();
            let decoded = code.decode(&delivered(&*code, &word)).unwrap();
            assert_eq!((decoded.message, decoded.word), (message, word), "{id}");
        }
    }
}

#[test]
fn a_message_of_the_wrong_length_is_invalid() {
    for (id, code) in every_code() {
        let error = code
            .encode(&vec![false; code.message_length() + 1])
            .unwrap_err();
        assert_eq!(error.kind(), "invalid", "{id}");
    }
}

#[test]
fn an_unknown_parameter_is_named() {
    for id in catalog::ids() {
        let parameters = Parameters::new().with("code", id).with("colour", "red");
        assert!(
            catalog::open(&parameters)
                .err()
                .unwrap()
                .to_string()
                .contains("colour"),
            "{id}"
        );
    }
}

/// Changes, erases, removes or adds a symbol or a row.
fn mangle(word: &mut Word, random: &mut Random) {
    let row = random.below(word.len());
    let Some(symbols) = word.get_mut(row).filter(|symbols| !symbols.is_empty()) else {
        return;
    };
    let at = random.below(symbols.len());
    match random.below(24) {
        0 => drop(word.remove(row)),
        1 => word.push(word[row].clone()),
        2 => drop(symbols.remove(at)),
        3 => symbols.insert(at, Some(0)),
        4 => symbols[at] = Some(u16::MAX),
        5..=7 => symbols[at] = None,
        _ => symbols[at] = symbols[at].map(|symbol| symbol ^ 1),
    }
}

#[test]
fn no_word_panics_and_watching_changes_nothing() {
    for (id, code) in every_code() {
        let mut random = Random::new(2);
        for _ in 0..300 {
            let sent = code.encode(&random_message(&*code, &mut random)).unwrap();
            let mut word = delivered(&*code, &sent);
            for _ in 0..random.below(8) {
                mangle(&mut word, &mut random);
            }
            let decoded = code.decode(&word);
            assert_eq!(decoded, code.decode_with_steps(&word).0, "{id}");
            if let Ok(decoded) = decoded {
                assert_eq!(
                    code.decode(&delivered(&*code, &decoded.word)),
                    Ok(decoded),
                    "{id}"
                );
            }
        }
    }
}
