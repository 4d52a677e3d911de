//! One contract over every code in the catalog, at its default parameters.

use codes_core::catalog::{self, AnyCode};
use codes_core::{Decoded, Parameters, Random, Word};
use serde_json::Value;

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

/// Whether the word is the one that the encoder makes of the message.
fn is_codeword(id: &str, code: &dyn AnyCode, decoded: &Decoded) -> bool {
    if id == "vt" {
        // Every word with the right checksum is in this code; its encoder uses only some of them.
        let bits = &decoded.word[0];
        let ones = (1..).zip(bits).filter(|(_, bit)| **bit == Some(1));
        return ones.map(|(place, _)| place).sum::<usize>() % (bits.len() + 1) == 0;
    }
    code.encode(&decoded.message).as_ref() == Ok(&decoded.word)
}

/// Random damage of the kind and the amount that the code promises to undo; `false` if it promises none.
fn damage_within_guarantee(id: &str, facts: &Value, word: &mut Word, random: &mut Random) -> bool {
    let fact = |name: &str| facts[name].as_u64().unwrap_or(1) as usize;
    let flip = |cell: &mut Option<u16>| *cell = cell.map(|symbol| symbol ^ 1);
    let (row, cols) = (random.below(word.len()), word[0].len());
    let mut delete_bursts = |row: &mut Vec<_>, bursts: usize, length: usize| {
        for _ in 0..bursts {
            let start = random.below(row.len() - length + 1);
            row.drain(start..start + length);
        }
    };
    match id {
        "weight-flipping" | "weight-antipodal" | "period-limit" | "racetrack-compact" => {
            return false;
        }
        "two-del" | "two-del-dna" => delete_bursts(&mut word[0], 2, 1),
        "burst-del" | "multi-burst" => delete_bursts(&mut word[0], fact("t"), fact("k")),
        _ if id == "vt" || id.ends_with("-del") => delete_bursts(&mut word[0], fact("k"), 1),
        _ if facts["corrects"] == "indels" => delete_bursts(&mut word[row], fact("errors"), 1),
        _ if facts["corrects"] == "flips" => flip(&mut word[row][random.below(cols)]),
        "hamming" | "parity-square" | "reed-solomon" => {
            for col in random.distinct((fact("distance") - 1) / 2, cols) {
                flip(&mut word[row][col]);
            }
        }
        "interleaved" => {
            let start = random.below(cols - fact("strength"));
            word[row][start..][..fact("strength")]
                .iter_mut()
                .for_each(flip);
        }
        "crisscross-mds" | "crisscross-rank" | "product" => {
            word[row]
                .iter_mut()
                .filter(|_| random.coin())
                .for_each(flip);
        }
        "crisscross-deletion" => {
            let col = random.below(cols);
            word.remove(row);
            for row in word.iter_mut() {
                row.remove(col);
            }
        }
        "dna-pipeline" => {
            for _ in 0..fact("parities") {
                word.remove(random.below(word.len()));
            }
        }
        _ if id.starts_with("racetrack") => {
            let slip = random.below(cols - (word.len() - 1) * fact("t"));
            for (head, read) in word.iter_mut().enumerate() {
                read.remove(slip + head * fact("t"));
            }
        }
        _ => panic!("the guarantee of {id} is not under test"),
    }
    if id.starts_with("set-") || id == "dna-pipeline" {
        let places = random.below(word.len());
        word.rotate_left(places);
    }
    true
}

#[test]
fn damage_within_the_guarantee_is_undone() {
    for (id, code) in every_code() {
        let (facts, mut random) = (code.describe(), Random::new(3));
        for _ in 0..40 {
            let message = random_message(&*code, &mut random);
            let mut word = delivered(&*code, &code.encode(&message).unwrap());
            if damage_within_guarantee(id, &facts, &mut word, &mut random) {
                let decoded = code.decode(&word).map(|decoded| decoded.message);
                assert_eq!(decoded, Ok(message), "{id}");
            }
        }
    }
}

#[test]
fn a_word_of_any_shape_is_refused_or_decoded_to_a_codeword() {
    for (id, code) in every_code() {
        let mut random = Random::new(4);
        let sent = delivered(
            &*code,
            &code.encode(&vec![false; code.message_length()]).unwrap(),
        );
        let sides = |side: usize| [0, 1, 2, side - 1, side, side + 1, 2 * side];
        for rows in sides(sent.len()) {
            for cols in sides(sent[0].len()) {
                let noise = |_| (0..cols).map(|_| Some(random.coin().into())).collect();
                let noise: Word = (0..rows).map(noise).collect();
                let even = [None, Some(0), Some(1)].map(|cell| vec![vec![cell; cols]; rows]);
                for word in even.iter().chain([&noise]) {
                    if let Ok(decoded) = code.decode(word) {
                        assert!(is_codeword(id, &*code, &decoded), "{id}");
                    }
                }
            }
        }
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
                assert!(is_codeword(id, &*code, &decoded), "{id}");
                assert_eq!(
                    code.decode(&delivered(&*code, &decoded.word)),
                    Ok(decoded),
                    "{id}"
                );
            }
        }
    }
}
