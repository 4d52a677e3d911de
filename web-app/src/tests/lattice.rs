//! The lab `lattice`, as a user works it.

use super::Page;
use super::every_lab::check_frame;
use crate::lab::{Action, Outcome, Standing};
use crate::scene::Face;
use crate::session::{Edit, Origin};

/// The scoreboard, as a screen reader hears it.
fn board(page: &Page) -> String {
    page.frame().view.scene.description.clone()
}

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

#[test]
fn a_dragged_vector_changes_degree_and_strength() {
    let mut page = Page::open("#/lattice");
    assert!(board(&page).starts_with("Colours: 13. Strength: 5."));
    assert_eq!(standing(&page), Standing::GoalMet);
    // The origin is in row 7, column 10, and the first vector is (2, 3).
    page.drag("Drag a vector", 0, &[[9, 13], [9, 14]]);
    assert_eq!(
        page.frame().scenario.parameters.get("basis"),
        Some("2,4,3,-2")
    );
    assert!(board(&page).starts_with("Colours: 16. Strength: 5."));
    assert_eq!(standing(&page), Standing::Improvable);
    page.drag("Drag a vector", 0, &[[9, 14], [8, 11]]);
    assert_eq!(standing(&page), Standing::GoalMissed);
}

#[test]
fn a_singular_basis_is_shown_and_explained() {
    for typed in ["(1, 2), (−2, −4)", "0 0 0 0"] {
        let frame = Page::open("#/lattice").set("basis", typed).frame();
        assert!(
            frame
                .overview
                .guarantee
                .as_ref()
                .unwrap()
                .detail
                .contains("one line")
        );
        check_frame(&frame);
    }
}

#[test]
fn diamonds_leave_gaps_exactly_when_the_bound_is_missed() {
    let has_gaps = |query: &str| {
        let frame = Page::open(&format!("#/lattice?overlay=diamonds&{query}")).frame();
        frame.view.scene.grids[0]
            .cells
            .iter()
            .any(|cell| cell.face == Face::Pending)
    };
    for t in 2..=8 {
        assert!(!has_gaps(&format!("t={t}")) && !has_gaps(&format!("t={t}&model=star")));
        assert!(has_gaps(&format!("t={t}&basis=squares")));
    }
}

#[test]
fn any_lattice_opens_in_the_interleaving_lab() {
    for query in [
        "",
        "t=9&r=3",
        "t=4&r=2&model=star",
        "basis=1,0,0,1",
        "basis=1,0,0,90",
        "t=40&r=4",
    ] {
        let mut page = Page::open(&format!("#/lattice?{query}"));
        let (_, scenario) = page.frame().view.narration.closer_look.clone().unwrap();
        page.edit(Edit::Open(scenario, Origin::Page))
            .edit(Edit::Act(Action::RandomDamage));
        assert_eq!(
            (page.notice(), page.outcome()),
            ("", Some(Outcome::Corrected)),
            "{query}"
        );
    }
}

#[test]
fn points_are_joined_moved_and_limited_to_eight() {
    let mut page = Page::open("#/lattice?view=points");
    for point in [[2, 2], [2, 8], [6, 5]] {
        page.drag("Place", 0, &[point]);
    }
    assert!(board(&page).starts_with("Points: 3. Dispersion: 10."));
    assert!(board(page.drag("Move", 0, &[[6, 5], [7, 5]])).contains("Dispersion: 11."));
    assert!(board(page.set("model", "star")).contains("Dispersion: 8."));
    for col in 0..6 {
        page.drag("Place", 0, &[[12, col]]);
    }
    assert!(page.notice().contains("is 8") && board(&page).starts_with("Points: 8."));
}

#[test]
fn a_painted_chessboard_meets_the_goal() {
    let mut page = Page::open("#/lattice?view=paint&t=2&size=3&start=blank");
    assert!(board(&page).contains("Strength: ∞."));
    page.drag(
        "Brush",
        0,
        &[[0, 0], [0, 1], [0, 2], [1, 1], [2, 0], [2, 2]],
    );
    assert_eq!(standing(&page), Standing::GoalMissed);
    page.drag("Brush", 1, &[[0, 1]])
        .drag("Brush", 0, &[[0, 1], [1, 0], [1, 2]]);
    assert_eq!(standing(&page), Standing::Improvable);
    page.drag("Brush", 0, &[[2, 1]]);
    assert_eq!(standing(&page), Standing::GoalMet);
    assert!(board(&page).starts_with("Colours: 2. Strength: 2."));
}

#[test]
fn the_search_finds_the_row_missing_from_table_4() {
    let frame = Page::open("#/lattice?view=search&t=51&r=6")
        .last_step()
        .frame();
    assert_eq!(frame.overview.title, "The best lattice has 70 colours");
    assert!(frame.view.narration.sentence.contains("passes"));
}

#[test]
fn the_chart_holds_the_least_degrees() {
    let mut page = Page::open("#/lattice?view=chart&upto=12");
    let frame = page.frame();
    let degrees: Vec<&str> = frame.overview.tables[0]
        .rows
        .iter()
        .map(|row| &*row[1])
        .collect();
    assert_eq!(degrees, ["72", "27", "15", "8", "6", "4", "3"]);
    for step in 0..frame.overview.steps {
        check_frame(&page.edit(Edit::Step(step)).frame());
    }
}

#[test]
fn sizes_past_a_limit_are_refused() {
    for query in [
        "t=151",
        "view=search&t=65&r=7&model=star",
        "view=paint&size=33",
        "basis=900,0,0,900",
        "basis=1,2,3",
    ] {
        assert!(
            Page::visit(&format!("#/lattice?{query}"))
                .notice()
                .contains("cannot be opened"),
            "{query}"
        );
    }
}

#[test]
fn every_link_to_a_departure_opens() {
    let page = include_str!("../../../docs/departures.md");
    let links: Vec<&str> = page
        .split('`')
        .filter(|text| text.starts_with("#/"))
        .collect();
    assert!(links.len() > 20);
    for link in links {
        check_frame(&Page::open(link).frame());
    }
}
