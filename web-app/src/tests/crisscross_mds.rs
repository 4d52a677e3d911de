//! The lab `crisscross-mds`, worked as a user works it.

use super::Page;
use super::every_lab::check_frame;
use crate::lab::{Outcome, Standing};
use crate::scene::{Face, Form, Paint, Target};
use crate::session::Edit;

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

fn sentences(page: &mut Page) -> Vec<String> {
    let steps = 0..page.frame().overview.steps;
    let sentence = |step| {
        let frame = page.edit(Edit::Step(step)).frame();
        check_frame(&frame);
        frame.view.narration.sentence.clone()
    };
    steps.map(sentence).collect()
}

#[test]
fn a_header_spoils_erases_and_restores_its_line() {
    let mut page = Page::open("#/crisscross-mds?p=7&l=3");
    assert_eq!(page.outcome(), Some(Outcome::Intact));
    page.drag("Scratch", 0, &[[2, -1]]);
    assert_eq!(
        (page.outcome(), standing(&page)),
        (Some(Outcome::Corrected), Standing::Within)
    );
    page.drag("Erase", 0, &[[-1, 1]]);
    assert_eq!(standing(&page), Standing::Beyond);
    page.drag("Erase", 0, &[[2, -1]]);
    assert!(page.edit(Edit::Step(0)).reading().contains('?'));
    assert_eq!(page.last_step().reading(), "Hi!");
    page.drag("Restore", 0, &[[2, -1], [-1, 1]]);
    assert!(page.frame().scenario.damage.is_empty());
}

#[test]
fn example_4_1_turns_through_the_columns_and_stops_at_row_3() {
    let said = sentences(&mut Page::open(
        "#/crisscross-mds?p=7&l=3&bits=100000100100000001000001&damage=x3.1_x3.3_x3.4_x3.5",
    ));
    assert!(said[7].contains("no column fits"));
    assert!(said[11].contains("Is it row 3?") && said[11].contains("**It does.**"));
}

#[test]
fn a_zigzag_that_closes_early_shows_the_codeword_of_example_3_1() {
    let mut page = Page::open("#/crisscross-mds?p=7&l=2&damage=R0_C0");
    assert_eq!(page.outcome(), Some(Outcome::GaveUp));
    let frame = page.last_step().frame();
    let cells: String = frame.view.scene.grids[1]
        .cells
        .iter()
        .map(|cell| cell.text())
        .collect();
    assert_eq!(
        cells,
        "011010 100000 100000 000000 100000 000000".replace(' ', "")
    );
}

#[test]
fn a_painted_pattern_shows_its_cover_and_rank() {
    let mut page = Page::open("#/crisscross-mds?code=crisscross-rank&parities=2");
    for row in [1, 4, 5] {
        page.drag("Scratch", 0, &[[row, 2], [row, 3], [row, 6]]);
    }
    let detail = page.frame().overview.guarantee.clone().unwrap().detail;
    assert!(detail.contains("**3 lines**. Rank: **1**"), "{detail}");
    assert_eq!(
        (page.outcome(), standing(&page)),
        (Some(Outcome::Corrected), Standing::Within)
    );
}

#[test]
fn a_cell_lights_its_two_diagonals() {
    let mut page = Page::open("#/crisscross-mds?p=7&l=3");
    page.session.point(Some(Target::new(0, 2, 3)));
    page.settle();
    let related = &page.session.pointing.as_ref().unwrap().related;
    for (class, slope) in [(0, 1), (4, 3)] {
        let lit: Vec<_> = related
            .iter()
            .filter(|(_, paint)| *paint == Paint::Deep(class))
            .collect();
        assert_eq!(lit.len(), 7);
        assert!(
            lit.iter()
                .all(|(at, _)| (at.row + slope * at.col) % 7 == (2 + slope * 3) % 7)
        );
    }
}

#[test]
fn every_step_of_middling_sizes_fits_and_ends_with_the_message() {
    for query in [
        "p=31&damage=R4_C9",
        "p=37&damage=R4_C9",
        "p=37&damage=r30",
        "code=crisscross-rank&p=37&parities=9&damage=r1_c2_R5_C7_C8",
    ] {
        let mut page = Page::open(&format!("#/crisscross-mds?text=Hello&{query}"));
        sentences(&mut page);
        assert_eq!(page.reading(), "Hello", "{query}");
    }
}

#[test]
fn a_size_that_is_no_prime_offers_the_nearest() {
    let mut page = Page::open("#/crisscross-mds");
    assert!(page.set("p", 25).notice().contains("must be a prime"));
    assert_eq!(
        page.take_offer().frame().scenario.parameters.get("p"),
        Some("23")
    );
}

#[test]
fn the_recursion_on_show_adds_up() {
    for damage in ["R3_R2", "C0_C4", "R0_R5"] {
        let frame = Page::open(&format!("#/crisscross-mds?damage={damage}&step=4")).frame();
        let grid = frame.view.scene.grid(4).unwrap();
        let bits: Vec<bool> = grid
            .cells
            .iter()
            .map(|cell| cell.face == Face::Bit(true))
            .collect();
        assert!(bits.contains(&true), "{damage}");
        for col in 0..7 {
            assert_eq!(bits[col] ^ bits[7 + col], bits[14 + col], "{damage}");
        }
    }
}

#[test]
fn the_trial_zigzag_ends_in_the_imaginary_column() {
    let frame = Page::open("#/crisscross-mds?damage=C0_R5&step=3").frame();
    assert!(frame.view.narration.sentence.contains("after 7 hops"));
    let walk = &frame.view.scene.grids[0].overlays;
    assert_eq!(walk.len(), 7);
    assert!(
        matches!(&walk[6].form, Form::Arrow(points) if points[1].map(|at| at as usize) == [6, 5])
    );
}

#[test]
fn the_page_and_the_decoder_name_the_same_erased_lines() {
    let said = sentences(&mut Page::open("#/crisscross-mds?damage=e1.1_e3.4"));
    assert!(
        said[..2]
            .iter()
            .all(|sentence| sentence.contains("column 1 and column 4"))
    );
}
