//! The VT and Tenengolts decoders, on every short word.

use codes_core::single_deletion::{Tenengolts, Vt};
use codes_core::{Symbol, bits};
use serde_json::Value;

/// Every word of this length over q letters.
fn words(length: usize, q: usize) -> impl Iterator<Item = Vec<Symbol>> {
    let digit = move |number: usize, place: usize| (number / q.pow(place as u32) % q) as Symbol;
    (0..q.pow(length as u32)).map(move |number| (0..length).map(|at| digit(number, at)).collect())
}

/// Every word that is one deletion or insertion away, with the place of the edit.
fn neighbours(word: &[Symbol], q: usize) -> Vec<(usize, Vec<Symbol>)> {
    let deleted = (0..word.len()).map(|at| (at, [&word[..at], &word[at + 1..]].concat()));
    let inserted = (0..=word.len()).flat_map(|at| {
        (0..q as Symbol).map(move |symbol| (at, [&word[..at], &[symbol], &word[at..]].concat()))
    });
    deleted.chain(inserted).collect()
}

#[test]
fn the_vectors_are_reproduced() {
    let vectors: Value =
        serde_json::from_str(include_str!("vectors/crisscross-deletion.json")).unwrap();
    let cases = |name: &str| vectors["one_dimensional"][name].as_array().unwrap();
    for case in cases("binary_vt") {
        let [received, word] =
            ["received", "word"].map(|name| bits::parse(case[name].as_str().unwrap()).unwrap());
        assert_eq!(Vt::new(8, 6).unwrap().decode(&received).unwrap().word, word);
    }
    for case in cases("tenengolts") {
        let list = |name: &str| serde_json::from_value::<Vec<Symbol>>(case[name].clone()).unwrap();
        let repair = Tenengolts::new(9, 16, 2, 4)
            .unwrap()
            .decode(&list("received"))
            .unwrap();
        assert_eq!(repair.word, list("word"));
        assert!(
            repair
                .positions
                .map(|at| at as Symbol + 1)
                .eq(list("positions"))
        );
    }
}

#[test]
fn vt_undoes_every_edit_of_every_word() {
    let as_bits = |word: &[Symbol]| bits::from_symbols(word, 1);
    for word in (0..=10).flat_map(|length| words(length, 2)) {
        let code = Vt::containing(&as_bits(&word)).unwrap();
        for (place, received) in neighbours(&word, 2) {
            let repair = code.decode(&as_bits(&received)).unwrap();
            assert!(repair.word == as_bits(&word) && repair.positions.contains(&place));
        }
    }
}

#[test]
fn tenengolts_undoes_every_edit_of_every_word() {
    for (q, length) in [(2, 8), (3, 6), (4, 5), (5, 1), (5, 2), (5, 3)] {
        for word in words(length, q) {
            let code = Tenengolts::containing(&word, q).unwrap();
            for (place, received) in neighbours(&word, q) {
                let repair = code.decode(&received).unwrap();
                assert!(repair.word == word && repair.positions.contains(&place));
            }
        }
    }
}

#[test]
fn any_other_word_is_refused_or_leads_to_a_codeword() {
    let code = Tenengolts::new(5, 3, 2, 1).unwrap();
    for received in (0..8).flat_map(|length| words(length, 4)) {
        if let Ok(repair) = code.decode(&received) {
            assert!(code.contains(&repair.word));
            assert_eq!(repair.positions.is_empty(), repair.word == received);
        }
    }
}
