//! The lab `traces`.

use super::Page;
use super::every_lab::{PHONE, check_frame};
use crate::lab::{Action, Outcome, Standing};
use crate::scene::Viewport;
use crate::session::Edit;

const HIDDEN: u8 = 0;
const REFERENCE: u8 = 1;
const FALLING: u8 = 2;

#[test]
fn every_method_fits_at_the_ends_of_every_range() {
    for method in ["window", "moment", "mean", "bma&look_ahead=true", "ml"] {
        for sizes in [
            "n=8&traces=1&q=0&ell=2",
            "n=48&traces=300&q=0.9&ell=24",
            "k=2&n=12&traces=20&q=0.5",
            "bits=0&damage=c3_f1_f9_f20",
        ] {
            let mut page = Page::open(&format!("#/traces?method={method}&{sizes}"));
            for viewport in [Viewport::default(), PHONE] {
                page.session.resize(viewport);
                for step in 0..page.frame().overview.steps {
                    let frame = page.edit(Edit::Step(step)).frame();
                    check_frame(&frame);
                    assert!(!frame.view.scene.grids.is_empty());
                }
            }
        }
    }
}

#[test]
fn the_default_finds_the_word_and_break_it_misleads_every_method() {
    assert_eq!(Page::open("#/traces").last_step().reading(), "DNA");
    for method in ["window", "moment", "mean", "bma", "ml"] {
        let mut page = Page::open(&format!("#/traces?method={method}"));
        assert_eq!(
            page.edit(Edit::Act(Action::BreakIt)).outcome(),
            Some(Outcome::Miscorrected)
        );
    }
}

#[test]
fn a_second_click_takes_damage_back() {
    let mut page = Page::open("#/traces?q=0&traces=3&method=bma");
    assert_eq!(page.outcome(), Some(Outcome::Intact));
    for (figure, outcome) in [
        (FALLING, Outcome::Corrected),
        (HIDDEN, Outcome::Miscorrected),
    ] {
        assert_eq!(
            page.drag("Delete", figure, &[[0, 1]]).outcome(),
            Some(outcome)
        );
        assert_eq!(
            page.drag("Delete", figure, &[[0, 1]]).outcome(),
            Some(Outcome::Intact)
        );
    }
}

#[test]
fn a_far_reference_is_beyond_the_theorem() {
    let mut page = Page::open("#/traces?method=ml");
    for bit in [0, 11, 23] {
        page.drag("Delete", REFERENCE, &[[0, bit]]);
    }
    assert_eq!(
        page.frame().overview.guarantee.as_ref().unwrap().standing,
        Standing::Beyond
    );
    assert_eq!(page.outcome(), Some(Outcome::Miscorrected));
}

#[test]
fn likelihood_wins_the_race() {
    let mut page = Page::open("#/traces?view=race&rounds=20");
    assert!(page.frame().view.narration.sentence.contains("worst word"));
    assert!(
        page.edit(Edit::Step(2))
            .frame()
            .view
            .narration
            .sentence
            .starts_with("**From 4 traces:** ml")
    );
}
