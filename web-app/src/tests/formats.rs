//! Links, files and formulas.

use std::rc::Rc;

use serde_json::Value;

use super::Page;
use crate::catalogue;
use crate::lab::Outcome;
use crate::lab::formula::{self, Node};
use crate::scenario::{Attachment, Message, Picture, Scenario, file, link};
use crate::scene::{Face, Mark};

fn with_picture(side: usize) -> Scenario {
    let rgb = (0..3 * side * side).map(|at| at as u8).collect();
    Scenario {
        message: Message::Picture(Picture::from_rgb(side, side, rgb).unwrap()),
        ..link::read("interleaving", "cols=20&damage=x1.2_e3.4&seed=7&step=2").unwrap()
    }
}

fn reread(fragment: &str) -> Scenario {
    let (lab, query) = link::split(fragment);
    link::read(lab, query).unwrap()
}

/// Opens each entry of a frozen list, and returns the labs that it covers.
fn check_stored(list: &str, text_of: fn(&Value) -> String) -> Vec<String> {
    let check = |entry: &Value| {
        let page = Page::open(&text_of(entry));
        let frame = page.frame();
        let cells = frame.view.scene.grids[0].cells.iter();
        let legible = cells.filter(|cell| cell.face != Face::Absent && cell.mark != Mark::Erased);
        let word: Vec<_> = legible.map(|cell| cell.text()).collect();
        assert_eq!(word.join(" "), entry["word"], "{}", text_of(entry));
        assert_eq!(
            page.outcome().map(Outcome::id),
            entry["outcome"].as_str(),
            "{}",
            text_of(entry)
        );
        frame.scenario.lab.clone()
    };
    serde_json::from_str::<Vec<Value>>(list)
        .unwrap()
        .iter()
        .map(check)
        .collect()
}

/// The browser tests read the same links, so native and WebAssembly builds agree with each other.
#[test]
fn stored_links_and_files_of_every_lab_give_their_words_and_outcomes() {
    let links = check_stored(
        include_str!("../../../tests/fixtures/links-v1.json"),
        |entry| entry["link"].as_str().unwrap().to_owned(),
    );
    let files = check_stored(
        include_str!("../../../tests/fixtures/files-v1.json"),
        |entry| entry["file"].to_string(),
    );
    for id in catalogue::ALL.iter().map(|lab| lab.info.id.to_owned()) {
        assert!(
            links.contains(&id) && files.contains(&id),
            "nothing of {id} is frozen"
        );
    }
}

#[test]
fn a_link_keeps_any_text() {
    let scenario = Scenario {
        message: Message::Text(" a&b=c#d%2C+e,\n日本 ".to_owned()),
        ..Scenario::of_lab("interleaving")
    };
    assert_eq!(reread(&link::write(&scenario).fragment), scenario);
}

#[test]
fn a_link_keeps_a_file_with_its_name() {
    let file = Attachment {
        name: "née & co.tar.gz".to_owned(),
        bytes: (0..=255).collect(),
    };
    let scenario = Scenario {
        message: Message::File(Rc::new(file)),
        ..Scenario::of_lab("interleaving")
    };
    assert_eq!(reread(&link::write(&scenario).fragment), scenario);
}

#[test]
fn a_small_picture_fits_a_link_and_a_large_one_only_a_file() {
    let small = with_picture(40);
    assert_eq!(reread(&link::write(&small).fragment), small);

    let large = with_picture(300);
    let written = link::write(&large);
    assert_eq!(written.left_out, Some("picture"));
    assert_eq!(reread(&written.fragment).damage, large.damage);
    assert_eq!(file::read(file::write(&large).as_bytes()).unwrap(), large);
}

#[test]
fn a_file_opens_however_an_editor_saved_it() {
    let scenario = link::read("reed-solomon", "text=%C3%A9%E2%82%AC").unwrap();
    let text = file::write(&scenario).replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{text}");
    let windows_1252 = text
        .chars()
        .map(|letter| if letter == '€' { 0x80 } else { letter as u8 });
    for bytes in [
        marked.as_bytes().to_vec(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows_1252.collect(),
    ] {
        assert_eq!(file::read(&bytes).unwrap(), scenario);
    }
}

#[test]
fn a_bad_file_names_the_cause() {
    for (content, cause) in [
        ("", "empty"),
        ("{\n\"lab\": ", "line 2"),
        (r#"{"lab": "interleaving"}"#, "format"),
        (r#"{"format": "codes-explorer"}"#, "no lab"),
        (
            r#"{"format": "codes-explorer", "lab": "interleaving", "damage": [], "v": 9}"#,
            "newer version",
        ),
    ] {
        let error = file::read(content.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(cause), "{content}: {error}");
    }
}

#[test]
fn a_formula_becomes_mathml() {
    fn spell(node: &Node) -> String {
        match node {
            Node::Leaf(name, text) => format!("{name}:{text}"),
            Node::Branch(name, nodes) => format!(
                "{name}[{}]",
                nodes.iter().map(spell).collect::<Vec<_>>().join(" ")
            ),
        }
    }
    assert_eq!(
        spell(&formula::parse(r"S_1^{-12}=\frac{x}2\text{ok}")),
        "mrow[msubsup[mi:S mn:1 mrow[mo:− mn:12]] mo:= mfrac[mrow[mi:x] mn:2] mtext:ok]"
    );
}
