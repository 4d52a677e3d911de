//! What the letters of a formula stand for.

use super::formula::{Node, parse};

/// A letter, and what it is in a few words of prose. Letters that belong together share an entry,
/// with a comma between them.
pub type Meaning = (&'static str, &'static str);

/// For the labs that are built on Reed–Solomon words.
pub const ALPHA: Meaning = ("α", "the symbol whose powers give all others but 0");
pub const SYNDROMES: Meaning = ("S", "the syndromes");
pub const WORD: Meaning = ("w", "the word, as a polynomial");

/// The letters of `formula` in the order in which they stand, with repeats.
pub fn of(formula: &str) -> Vec<String> {
    fn collect(node: Node, letters: &mut Vec<String>) {
        match node {
            Node::Leaf("mi", letter) => letters.push(letter),
            Node::Leaf(..) => {}
            Node::Branch(_, parts) => parts.into_iter().for_each(|part| collect(part, letters)),
        }
    }
    let mut letters = Vec::new();
    collect(parse(formula), &mut letters);
    letters
}

/// A line of prose with those of the `meanings` that `formula` needs.
pub fn key(formula: &str, meanings: &[Meaning]) -> String {
    let mut entries: Vec<String> = Vec::new();
    for letter in of(formula) {
        let explains = |(letters, _): &&Meaning| letters.split(',').any(|own| own == letter);
        if let Some((letters, meaning)) = meanings.iter().find(explains) {
            let entry = format!("${letters}$: {meaning}");
            if !entries.contains(&entry) {
                entries.push(entry);
            }
        }
    }
    entries.join(" · ")
}
