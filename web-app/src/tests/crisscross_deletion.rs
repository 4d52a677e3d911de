//! The lab `crisscross-deletion`, worked as a user works it.

use codes_core::crisscross::BitArray;
use codes_core::crisscross::deletion::ball::Ball;

use super::Page;
use super::every_lab::check_frame;
use crate::lab::{Action, Outcome, Standing};
use crate::scene::camera::Cameras;
use crate::scene::{Cell, Face, Target};
use crate::session::Edit;

const TEXT: &str = "Meet me at the bridge";

fn open(query: &str) -> Page {
    Page::open(&format!(
        "#/crisscross-deletion?text={}&{query}",
        TEXT.replace(' ', "+")
    ))
}

fn verdict(page: &Page) -> (Option<Outcome>, Standing) {
    (
        page.outcome(),
        page.frame().overview.guarantee.as_ref().unwrap().standing,
    )
}

fn bits(page: &Page, grid: usize) -> String {
    let frame = page.frame();
    frame.view.scene.grids[grid]
        .cells
        .iter()
        .copied()
        .map(Cell::text)
        .collect()
}

#[test]
fn headers_delete_their_lines_and_the_array_closes_up() {
    let mut page = open("");
    let scene = &page.frame().view.scene;
    for (row, col) in [(8, -1), (-1, 6)] {
        let (header, cameras) = (
            Target {
                figure: 0,
                row,
                col,
            },
            Cameras::default(),
        );
        let centre = scene.rect_of(&cameras, header).unwrap().centre();
        assert_eq!(scene.target_at(&cameras, centre), Some(header));
        page.drag("Delete", 0, &[[row, col]]);
    }
    assert_eq!(
        scene
            .walk(Target::new(0, 3, 0), [0, -5])
            .last()
            .unwrap()
            .col,
        -1
    );
    assert_eq!(bits(&page, 0).len(), 15 * 15);
    assert_ne!(page.reading(), TEXT);
    assert_eq!(verdict(&page), (Some(Outcome::Corrected), Standing::Within));
    assert_eq!(page.last_step().reading(), TEXT);
}

#[test]
fn the_replayed_steps_end_at_the_stored_array() {
    for query in ["", "code=construction-1&n=20"] {
        let mut page = open(query);
        for _ in 0..150 {
            page.edit(Edit::Act(Action::RandomDamage));
            for step in 0..page.frame().overview.steps {
                check_frame(&page.edit(Edit::Step(step)).frame());
            }
            assert_eq!(bits(&page, 0), bits(&page, 1));
        }
    }
}

#[test]
fn a_line_drawn_by_hand_is_within_the_model_and_other_flips_are_not() {
    let mut page = open("");
    page.drag("Blank", 0, &[[-1, 2]])
        .drag("Flip", 0, &[[1, 2], [3, 2], [5, 2]]);
    assert_eq!(verdict(&page), (Some(Outcome::Corrected), Standing::Within));
    page.drag("Flip", 0, &[[9, 9]]);
    assert_eq!(verdict(&page), (Some(Outcome::GaveUp), Standing::Beyond));
}

#[test]
fn a_second_lost_row_is_refused_with_the_possible_shapes() {
    let mut page = open("damage=r3_r9");
    assert_eq!(verdict(&page), (Some(Outcome::GaveUp), Standing::Beyond));
    assert!(
        page.last_step()
            .frame()
            .view
            .narration
            .sentence
            .contains("15, 16 or 17 rows")
    );
}

#[test]
fn break_it_finds_a_false_repair_at_every_small_size() {
    let explicit = (10..=20).map(|n| format!("n={n}"));
    for query in explicit.chain((8..=12).map(|n| format!("code=construction-1&n={n}"))) {
        let mut page = Page::open(&format!("#/crisscross-deletion?{query}"));
        for _ in 0..5 {
            let outcome = page.edit(Edit::Act(Action::BreakIt)).outcome();
            assert_eq!(outcome, Some(Outcome::Miscorrected), "{query}");
        }
    }
}

#[test]
fn the_preset_of_example_2_holds_the_corrected_array() {
    let presets = crate::catalogue::find("crisscross-deletion")
        .unwrap()
        .info
        .presets;
    let (_, query) = presets
        .iter()
        .find(|(name, _)| name.starts_with("Example 2"))
        .unwrap();
    let received = "01010100 00001100 00000001 10000010 11111001 00101101 11010110 11101000";
    assert_eq!(
        bits(&Page::open(&format!("#/crisscross-deletion?{query}")), 0),
        received.replace(' ', "")
    );
}

#[test]
fn the_flaw_is_two_codewords_that_only_r1_excludes() {
    let mut page = open("view=flaw");
    assert_ne!(bits(&page, 0), bits(&page, 1));
    assert!(
        page.last_step()
            .frame()
            .view
            .narration
            .sentence
            .contains("rules out both arrays")
    );
}

#[test]
fn the_ball_follows_the_users_flips() {
    let results = |page: &Page| page.frame().overview.facts[1].1.clone();
    assert_eq!(results(&open("view=ball")), "80");
    let mut page = open("view=ball&array=zeros");
    assert_eq!(results(&page), "1");
    assert_eq!(results(page.drag("Flip", 3, &[[4, 4]])), "5");
}

#[test]
fn a_rival_meets_the_array_by_deletion_and_by_insertion() {
    let arrays = |query: &str| -> [BitArray; 3] {
        let frame = open(query).frame();
        [0, 1, 2].map(|place| {
            let grid = &frame.view.scene.grids[place];
            BitArray::from_fn(grid.rows, grid.cols, |[row, col]| {
                grid.cells[row * grid.cols + col].face == Face::Bit(true)
            })
        })
    };
    let shrinks_to =
        |array: &BitArray, result: &BitArray| Ball::of(array).unwrap().results.contains(result);
    for specimen in [
        "array=example",
        "array=zeros&side=3",
        "array=random&side=12",
    ] {
        let [array, smaller, rival] = arrays(&format!("view=ball&{specimen}&step=3"));
        let [_, larger, _] = arrays(&format!("view=ball&{specimen}&step=4"));
        assert_ne!(array, rival);
        for either in [&array, &rival] {
            assert!(
                shrinks_to(either, &smaller) && shrinks_to(&larger, either),
                "{specimen}"
            );
        }
    }
}
