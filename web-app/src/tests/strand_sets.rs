//! The lab `strand-sets`, worked as a user does.

use codes_core::Random;
use codes_core::sets::Kind;

use super::Page;
use super::every_lab::{PHONE, check_frame};
use crate::lab::exercise::rehearse;
use crate::lab::{Action, Lab, Outcome, Role, Standing};
use crate::labs::strand_sets::SetLab;
use crate::scenario::{Damage, Scenario, link};
use crate::scene::Viewport;
use crate::session::Edit;

const WRITTEN: u8 = 0;
const POOL: u8 = 1;

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

fn sentence_at(page: &mut Page, step: usize) -> String {
    page.edit(Edit::Step(step))
        .frame()
        .view
        .narration
        .sentence
        .clone()
}

fn spelt_damage(page: &Page) -> String {
    let entries: Vec<String> = page
        .frame()
        .scenario
        .damage
        .iter()
        .map(Damage::to_string)
        .collect();
    entries.join("_")
}

#[test]
fn every_code_opens_intact_and_undoes_a_click_on_a_tile() {
    for kind in Kind::ALL {
        let mut page = Page::open(&format!("#/strand-sets?code={}", kind.id()));
        assert_eq!(page.outcome(), Some(Outcome::Intact));
        let stored = page.reading();
        let tool = if kind.id().ends_with("indel") {
            "Delete"
        } else {
            "Flip"
        };
        page.drag(tool, POOL, &[[0, 1]]);
        assert_eq!(
            (standing(&page), page.outcome()),
            (Standing::Within, Some(Outcome::Corrected)),
            "{kind:?}"
        );
        assert_eq!(page.last_step().reading(), stored, "{kind:?}");
    }
}

#[test]
fn a_shake_moves_the_tiles_and_changes_no_step() {
    let mut page = Page::open("#/strand-sets?code=set-vote&damage=x2.0");
    let seen = |page: &mut Page| {
        let pool = page
            .edit(Edit::Step(0))
            .frame()
            .view
            .scene
            .grid(POOL)
            .unwrap()
            .cells
            .clone();
        let steps = 0..page.frame().overview.steps;
        (
            pool,
            steps
                .map(|step| sentence_at(page, step))
                .collect::<Vec<_>>(),
        )
    };
    let before = seen(&mut page);
    let after = seen(page.drag("Shake", POOL, &[[0, 0]]));
    assert_ne!(before.0, after.0);
    assert_eq!(before.1, after.1);
}

#[test]
fn two_tiles_fuse_and_leave_an_empty_slot() {
    let mut page = Page::open("#/strand-sets?text=hahahahahaha");
    page.drag("Flip", WRITTEN, &[[2, 1]]);
    assert_eq!(spelt_damage(&page), "x2.1");
    assert_eq!(page.frame().view.scene.grid(POOL).unwrap().rows, 7);
    assert!(sentence_at(&mut page, 0).contains("Strings 0 and 2 are now equal"));
    assert!(sentence_at(&mut page, 1).contains("slot 2 is empty"));
    assert_eq!(page.last_step().reading(), "hahahahahaha");
}

#[test]
fn a_second_click_takes_damage_back() {
    let mut page = Page::open("#/strand-sets");
    for (tool, entry) in [("Flip", "x3.5"), ("Delete", "d3.5"), ("Take", "t3")] {
        assert_eq!(spelt_damage(page.drag(tool, WRITTEN, &[[3, 5]])), entry);
        assert_eq!(spelt_damage(page.drag(tool, WRITTEN, &[[3, 5]])), "");
    }
    assert!(spelt_damage(page.drag("Insert", POOL, &[[0, 4]])).starts_with('i'));
    assert_eq!(spelt_damage(page.drag("Delete", POOL, &[[0, 4]])), "");
}

#[test]
fn only_the_counter_survives_a_tile_that_is_taken_away() {
    let mut page = Page::open("#/strand-sets?damage=t1");
    assert_eq!(
        (standing(&page), page.outcome()),
        (Standing::Within, Some(Outcome::Corrected))
    );
    page.set("code", "set-vote");
    assert_eq!(
        (standing(&page), page.outcome()),
        (Standing::Beyond, Some(Outcome::GaveUp))
    );
    assert!(sentence_at(&mut page, 1).contains("needs all 12 strings"));
}

#[test]
fn the_sketch_names_the_index_that_was_flipped() {
    let mut page = Page::open("#/strand-sets?code=set-robust&length=35&index_bits=7&damage=x2.1");
    let written = page.frame().view.scene.grid(WRITTEN).unwrap().clone();
    let index: String = written.cells[2 * 35..][..7]
        .iter()
        .map(|cell| cell.text())
        .collect();
    assert!(sentence_at(&mut page, 2).contains(&format!("names {index} as vanished")));
}

#[test]
fn the_cost_names_the_winner_also_when_it_is_a_baseline() {
    let mut page = Page::open("#/strand-sets?code=set-vote&view=cost");
    assert!(sentence_at(&mut page, 0).contains("Counter (baseline) wins at this size**, with 110"));
    page.edit(Edit::Parameters(
        link::read("", "strings=64&length=120").unwrap().parameters,
    ));
    assert!(sentence_at(&mut page, 0).contains("Two halves wins at this size**, with 7,347"));
}

#[test]
fn a_refusal_offers_a_size_that_fits() {
    let mut page = Page::open("#/strand-sets?code=set-vote");
    assert!(page.set("length", 16).notice().contains("3 equal parts"));
    assert_eq!(page.take_offer().notice(), "");
    let text = "x".repeat(300);
    page.edit(Edit::Message(crate::scenario::Message::Text(text.clone())));
    assert!(page.notice().contains("too long"));
    assert_eq!(page.take_offer().reading(), text);
}

fn any_damage(strings: usize, length: usize, random: &mut Random) -> Damage {
    let [row, col, bit] = [strings, length, 2].map(|bound| random.below(bound) as i32);
    match random.below(8) {
        0 => Damage::new('t', [row]),
        1 => Damage::new('d', [row, col]),
        2 => Damage::new('i', [row, col + bit, bit]),
        3 => Damage::new(
            's',
            (0..length)
                .map(|_| random.below(2) as i32)
                .collect::<Vec<_>>(),
        ),
        _ => Damage::new('x', [row, col]),
    }
}

#[test]
fn any_damage_keeps_the_promise_has_pictures_and_survives_export() {
    let random = &mut Random::new(1);
    for kind in Kind::ALL {
        let mut page = Page::open(&format!("#/strand-sets?code={}&random=3", kind.id()));
        let (start, written) = (
            page.frame().scenario.clone(),
            page.frame().view.scene.grids[0].clone(),
        );
        for round in 0..60 {
            let damage = (0..=round % 3)
                .map(|_| any_damage(written.rows, written.cols, random))
                .collect();
            let scenario = Scenario {
                damage,
                ..start.clone()
            };
            page.session.resize(if round % 2 == 0 {
                PHONE
            } else {
                Viewport::default()
            });
            page.edit(Edit::Open(scenario.clone(), crate::session::Origin::Link));
            if standing(&page) == Standing::Within {
                assert!(
                    matches!(page.outcome(), Some(Outcome::Corrected | Outcome::Intact)),
                    "{scenario:?}"
                );
            }
            for step in 0..page.frame().overview.steps {
                let frame = page.edit(Edit::Step(step)).frame();
                assert!(!frame.view.scene.grids.is_empty());
                check_frame(&frame);
            }

            let array_of = |scenario: &Scenario| {
                let (lab, run) = rehearse::<SetLab>(scenario).unwrap();
                let mut array = lab.array(&run);
                array.sort_unstable();
                (lab, array)
            };
            let ((lab, array), mut imported) = (array_of(&scenario), start.clone());
            if !array.is_empty() {
                lab.import(Role::Received, &array, &mut imported).unwrap();
                assert_eq!(array_of(&imported).1, array, "{scenario:?}");
            }
        }
    }
}

#[test]
fn a_pasted_pool_brings_its_own_message() {
    let other = link::read("strand-sets", "code=set-vote&text=Elsewhere&damage=x2.0").unwrap();
    let (lab, run) = rehearse::<SetLab>(&other).unwrap();
    let mut scenario = link::read("strand-sets", "code=set-vote").unwrap();
    let own = rehearse::<SetLab>(&scenario).unwrap().0;
    own.import(Role::Received, &lab.array(&run), &mut scenario)
        .unwrap();
    assert_eq!(scenario.damage, other.damage);
    assert!(
        Page::open(&link::write(&scenario).fragment)
            .last_step()
            .reading()
            .starts_with("01000101")
    );
}

#[test]
fn large_sizes_have_pictures_that_fit() {
    for query in [
        "strings=256&length=150",
        "code=set-vote&errors=3",
        "code=set-robust&strings=64&length=120",
        "code=set-robust&errors=3",
    ] {
        let mut page = Page::open(&format!("#/strand-sets?{query}"));
        page.edit(Edit::Act(Action::RandomDamage));
        for viewport in [Viewport::default(), PHONE] {
            page.session.resize(viewport);
            for step in 0..page.frame().overview.steps {
                check_frame(&page.edit(Edit::Step(step)).frame());
            }
        }
        assert_eq!(page.outcome(), Some(Outcome::Corrected));
    }
}
