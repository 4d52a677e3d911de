//! What is particular to the lab `product`.

use super::Page;
use crate::lab::{Action, Outcome, Standing};
use crate::session::{Edit, Origin};

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

fn row_notes(page: &mut Page) -> Vec<String> {
    let frame = page.last_step().frame();
    let notes = frame.view.scene.grids[2]
        .row_notes
        .iter()
        .map(|note| note.text.clone());
    notes.filter(|text| !text.is_empty()).collect()
}

#[test]
fn hidden_rows_are_found_later_and_a_ghost_only_by_the_columns() {
    let mut page = Page::open("#/product?r_v=6&r_h=3");
    page.drag("Speck", 0, &[[0, 3]])
        .drag("Hidden", 0, &[[1, 0]]);
    page.drag("Hidden", 0, &[[2, 14]])
        .drag("Hidden", 0, &[[2, 5]])
        .drag("Ghost", 0, &[[3, 7]]);
    assert_eq!(
        row_notes(&mut page),
        ["stage 0", "stage 1", "stage 2", "ghost"]
    );
    assert_eq!(page.outcome(), Some(Outcome::Corrected));
}

#[test]
fn the_guarantee_tells_certain_from_probable() {
    for (last_row, expected) in [
        (1, Standing::Within),
        (3, Standing::Unpromised),
        (4, Standing::Beyond),
    ] {
        assert_eq!(
            standing(Page::open("#/product").drag("Burst", 0, &[[0, 0], [last_row, 14]])),
            expected
        );
    }
}

#[test]
fn random_damage_is_certain_in_every_construction() {
    for construction in 0..4 {
        let mut page = Page::open(&format!("#/product?construction={construction}"));
        for _ in 0..20 {
            assert_eq!(
                standing(page.edit(Edit::Act(Action::RandomDamage))),
                Standing::Within
            );
        }
    }
}

#[test]
fn the_designer_gives_the_papers_figures_and_opens_its_codes() {
    let mut page = Page::open(
        "#/product?view=designer&m=8&n_v=128&n_h=96&p=1e-17&channel=cut-off&theta=0.001&r_c=10&step=2",
    );
    let frame = page.frame();
    let redundancies: Vec<_> = frame.overview.tables[0]
        .rows
        .iter()
        .map(|row| row[2].as_str())
        .collect();
    assert_eq!(redundancies[..3], ["1,786", "1,030", "986"]);
    let (_, scenario) = frame.view.narration.closer_look.clone().unwrap();
    assert_eq!(
        page.edit(Edit::Open(scenario, Origin::Page))
            .frame()
            .overview
            .title,
        "Rebuild 10 ruined rows with 986 checks"
    );
}

#[test]
fn trials_of_four_rows_fail_at_the_reference_rate() {
    let page = Page::open("#/product?mode=trials&trial_strength=4&trials=12000");
    let [[_, gave_up, miscorrected]] = super::trials::counts(&page)[..] else {
        panic!("one strength, one row")
    };
    // 1.83 in a thousand, give or take three standard deviations.
    assert!(
        (8..=36).contains(&(gave_up + miscorrected)),
        "{gave_up} and {miscorrected}"
    );
}
