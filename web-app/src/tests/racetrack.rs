//! The lab `racetrack`.

use super::Page;
use crate::lab::{Outcome, Standing};
use crate::scenario::link;
use crate::session::Edit;

const TRACK: u8 = 0;
const READS: u8 = 3;

fn open(query: &str) -> Page {
    Page::open(&format!("#/racetrack?{query}"))
}

fn sentence(page: &Page) -> String {
    page.frame().view.narration.sentence.clone()
}

#[test]
fn a_slip_is_placed_from_any_head_and_taken_back() {
    let mut page = open("");
    assert_eq!(page.outcome(), Some(Outcome::Intact));
    page.drag("Slip", READS, &[[1, 20]]);
    assert!(sentence(&page).contains("skip cells 9 and 21"));
    assert_eq!(page.outcome(), Some(Outcome::Corrected));
    assert_ne!(page.reading(), "Slip");
    assert_eq!(page.last_step().reading(), "Slip");
    page.drag("Slip", TRACK, &[[0, 8]]);
    assert_eq!(page.outcome(), Some(Outcome::Intact));
}

#[test]
fn faults_that_cannot_happen_say_why() {
    assert!(
        open("")
            .drag("Slip", TRACK, &[[0, 30]])
            .notice()
            .contains("head 2 is past")
    );
    assert!(
        open("")
            .drag("Slip", READS, &[[1, 3]])
            .notice()
            .contains("not yet on the track")
    );
    assert!(
        open("")
            .drag("Stick", TRACK, &[[0, 3]])
            .notice()
            .contains("slips only")
    );
}

#[test]
fn a_change_of_code_offers_parameters_that_work() {
    let mut page = open("");
    page.set("n", 32)
        .set("t", 12)
        .set("k", 1)
        .set("code", "racetrack-blocks");
    assert!(page.notice().contains("n must be from 128"));
    let frame = page.take_offer().frame();
    assert!(
        link::write(&frame.scenario)
            .fragment
            .contains("racetrack-blocks")
    );
}

#[test]
fn close_heads_are_not_guaranteed() {
    let standing = |query| {
        open(query)
            .frame()
            .overview
            .guarantee
            .clone()
            .unwrap()
            .standing
    };
    assert_eq!(standing("t=12&damage=s9"), Standing::Within);
    assert_eq!(standing("t=11&damage=s9"), Standing::Unpromised);
    assert_eq!(standing("damage=s9_h11"), Standing::Unpromised);
}

#[test]
fn a_slip_hides_only_without_the_limiter() {
    let mut page = open("limiter=off&bits=01100000000000000000000010110101&damage=s6");
    assert!(sentence(&page).contains("all reads are the same"));
    assert_eq!(page.outcome(), Some(Outcome::GaveUp));
    assert_eq!(
        page.set("limiter", "on").outcome(),
        Some(Outcome::Corrected)
    );
}

#[test]
fn flipping_the_hidden_cell_changes_no_read() {
    let mut page = open("view=lost-bit&d=3&t=6");
    let [before, after] =
        [2, 3].map(|step| page.edit(Edit::Step(step)).frame().view.scene.grids.clone());
    assert_ne!(before[0].cells[15].face, after[0].cells[15].face);
    assert_eq!(before[2].cells, after[2].cells);
}

#[test]
fn the_chart_says_where_repetition_stops_winning() {
    let page = open("view=cost&code=racetrack-blocks&n=2048&k=3&t=65&dense=true");
    assert!(sentence(&page).contains("adds 8,580"));
    assert!(sentence(&page).contains("cross at 2,903 bits"));
}

#[test]
fn equal_reads_are_not_said_to_differ() {
    let sentence = |query: &str| {
        Page::open(&format!("#/racetrack?{query}&step=1"))
            .frame()
            .view
            .narration
            .sentence
            .clone()
    };
    assert!(
        sentence("limiter=off&bits=01100000000000000000000010110101&damage=s6")
            .contains("never differ")
    );
    assert!(sentence("damage=s6").contains("first differ"));
}
