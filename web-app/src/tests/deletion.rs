//! The lab `deletion`, worked as a user does.

use codes_core::deletion::Kind;

use super::Page;
use super::every_lab::check_frame;
use crate::lab::{Action, Outcome, Standing};
use crate::scene::{Mark, Viewport};
use crate::session::Edit;

const RECEIVED: u8 = 1;
const GAPS: u8 = 2;

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

fn sentences(page: &mut Page) -> String {
    let steps = 0..page.frame().overview.steps;
    steps
        .map(|step| {
            page.edit(Edit::Step(step))
                .frame()
                .view
                .narration
                .sentence
                .clone()
        })
        .collect()
}

#[test]
fn every_code_opens_intact_and_undoes_a_click() {
    let mut page = Page::open("#/deletion");
    for kind in Kind::ALL {
        page.edit(Edit::Reset)
            .set("code", kind.id())
            .edit(Edit::Step(0));
        assert_eq!((page.notice(), page.outcome()), ("", Some(Outcome::Intact)));
        let stored = page.reading();
        assert!(stored.starts_with('H'), "{}", kind.id());
        page.drag("Delete", RECEIVED, &[[0, 2]]);
        assert_ne!(page.reading(), stored, "{}", kind.id());
        assert_eq!(page.outcome(), Some(Outcome::Corrected), "{}", kind.id());
        assert_eq!(page.last_step().reading(), stored, "{}", kind.id());
    }
}

#[test]
fn a_second_click_takes_an_edit_back() {
    let mut page = Page::open("#/deletion");
    page.drag("Delete", GAPS, &[[0, 21]]);
    assert_eq!(page.frame().scenario.damage[0].to_string(), "i21.0");
    page.drag("Insert", RECEIVED, &[[0, 21]]);
    assert_eq!(page.frame().scenario.damage[0].to_string(), "i21.1");
    assert_eq!(page.outcome(), Some(Outcome::Corrected));
    for column in [21, 4, 4] {
        page.drag("Delete", RECEIVED, &[[0, column]]);
    }
    assert_eq!(page.frame().scenario.damage, []);
}

#[test]
fn three_edits_can_pass_for_one() {
    let mut page = Page::open("#/deletion?damage=d3_d12_i17.1");
    assert_eq!(
        (standing(&page), page.outcome()),
        (Standing::Beyond, Some(Outcome::Miscorrected))
    );
    assert!(sentences(&mut page).contains("Another message"));
}

#[test]
fn the_staircase_of_example_2_5_1_is_told() {
    let told = sentences(&mut Page::open(
        "#/deletion?code=two-del&bits=11001010&damage=d1_d6",
    ));
    assert!(told.contains("Entry (7, 14) adds too much"));
    assert!(told.contains("Entry (7, 12) matches all three"));
}

#[test]
fn a_burst_must_be_in_one_piece() {
    let mut page = Page::open("#/deletion?code=burst-del");
    page.drag("Delete", RECEIVED, &[[0, 3], [0, 4]]);
    assert_eq!(standing(&page), Standing::Within);
    page.drag("Delete", RECEIVED, &[[0, 9]]);
    assert_eq!(standing(&page), Standing::Unpromised);
}

#[test]
fn refusals_say_why() {
    let mut page = Page::open("#/deletion?code=masked-del");
    assert!(
        page.drag("Insert", RECEIVED, &[[0, 3]])
            .notice()
            .contains("only deletions")
    );
    assert!(page.set("n", 49).notice().contains("from 12 to 48"));
    assert!(
        Page::visit("#/deletion?damage=d22")
            .notice()
            .contains("from 1 to 21")
    );
}

#[test]
fn the_chart_finds_where_repetition_stops_winning() {
    let told = sentences(&mut Page::open("#/deletion?code=two-del&view=cost"));
    assert!(
        told.contains("Repetition wins at $n=8$") && told.contains("from $n=96$"),
        "{told}"
    );
}

#[test]
fn the_smallest_and_large_sizes_fit_in_every_picture() {
    for query in [
        "n=3",
        "n=4096",
        "code=two-del&n=3",
        "code=two-del-dna&n=300",
        "code=sync-del&n=128",
        "code=syndrome-del&k=1&n=120",
        "code=masked-del&k=1&n=48",
        "code=burst-del&compress=false&k=8&n=1000",
        "code=multi-burst&k=1&t=4&n=6",
        "code=dna-del&n=60",
        "code=histogram-del&k=2&n=1100&q=4",
        "code=spectrum-del&k=4&n=3",
        "code=spectrum-del&k=2&n=362",
    ] {
        let mut page = Page::open(&format!("#/deletion?{query}"));
        page.edit(Edit::Act(Action::RandomDamage));
        for view in ["decoder", "encoder", "cost"] {
            page.set("view", view);
            for width in [872.0, 322.0] {
                page.session.resize(Viewport {
                    width,
                    ..Viewport::default()
                });
                for step in 0..page.frame().overview.steps {
                    check_frame(&page.edit(Edit::Step(step)).frame());
                }
            }
        }
    }
}

fn restored_data(query: &str) -> (String, Vec<Mark>) {
    let frame = Page::open(&format!(
        "#/deletion?code=burst-del&n=24&compress=false&{query}&step=4"
    ))
    .frame();
    let lower = frame.view.scene.grids.last().unwrap();
    let marks = lower.cells.iter().map(|cell| cell.mark).collect();
    (frame.view.narration.sentence.clone(), marks)
}

#[test]
fn a_burst_is_put_back_as_neighbours() {
    let (_, marks) = restored_data("damage=d10_d11_d12");
    assert!(marks.windows(3).any(|run| run == [Mark::Repaired; 3]));
}

#[test]
fn a_part_is_called_wrong_only_when_it_is() {
    let (sentence, marks) = restored_data("damage=d15_d22_d23");
    assert!(sentence.contains("not what was sent") && marks.contains(&Mark::Miscorrected));

    for link in super::every_lab::presets(false)
        .iter()
        .filter(|link| link.starts_with("#/deletion?"))
    {
        let mut page = Page::open(link);
        for step in 0..page
            .edit(Edit::Act(Action::RandomDamage))
            .frame()
            .overview
            .steps
        {
            let frame = page.edit(Edit::Step(step)).frame();
            assert!(
                !frame.view.narration.sentence.contains("not what was sent"),
                "{link}"
            );
        }
    }
}
