//! What is particular to the labs `interleaving` and `reed-solomon`.

use super::Page;
use crate::lab::{Action, Outcome, Standing};
use crate::scenario::Message;
use crate::scene::Mark;
use crate::session::{Edit, Origin};

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

#[test]
fn text_in_any_script_survives() {
    let text = "Ünïcödé, עברית, 日本語 and 👩‍🔬 <b>$x$ **y**";
    let mut page = Page::open("#/interleaving");
    page.edit(Edit::Message(Message::Text(text.to_owned())));
    page.drag("Scratch", 0, &[[1, 3], [1, 4], [2, 4], [2, 5], [3, 5]]);
    assert_ne!(page.reading(), text);
    assert_eq!(page.last_step().reading(), text);
}

#[test]
fn the_guarantee_tells_promised_from_lucky_from_lost() {
    for (damage, expected) in [
        ("x0.0_x0.1_x0.2_x0.3_x0.4", Standing::Within),
        ("x0.0_x2.2", Standing::Within),
        ("e0.0_e0.1_e0.2_e9.8_e9.9", Standing::Within),
        ("x0.0_x0.1_x0.2_x0.3_x0.4_x0.5", Standing::Unpromised),
        ("x0.0_x2.3", Standing::Beyond),
    ] {
        assert_eq!(
            standing(&Page::open(&format!("#/interleaving?damage={damage}"))),
            expected,
            "{damage}"
        );
    }
}

#[test]
fn random_damage_and_a_blob_use_the_whole_guarantee_and_no_more() {
    for query in [
        "",
        "rows=40&cols=30&t=12&r=2&clusters=3",
        "model=star&t=4",
        "rows=1&cols=60&t=6",
    ] {
        let mut page = Page::open(&format!("#/interleaving?{query}"));
        page.drag("Blob", 0, &[[0, 5]]);
        for _ in 0..20 {
            let frame = page.frame();
            let meter = &frame.overview.guarantee.as_ref().unwrap().meters[0];
            assert_eq!(
                (standing(&page), meter.used),
                (Standing::Within, meter.allowed),
                "{query}"
            );
            page.edit(Edit::Act(Action::RandomDamage));
        }
    }
}

#[test]
fn break_it_draws_a_witness_of_one_cell_too_many() {
    for (query, cells) in [
        ("", 6),
        ("rows=32&cols=32&t=12&r=3", 13),
        ("arrangement=none", 2),
    ] {
        let mut page = Page::open(&format!("#/interleaving?{query}"));
        let frame = page.edit(Edit::Act(Action::BreakIt)).frame();
        assert_eq!(frame.scenario.damage.len(), cells, "{query}");
        assert!(!frame.view.scene.grids[0].overlays.is_empty());
    }
}

#[test]
fn break_it_breaks_an_array_too_thin_for_the_witness() {
    let mut page = Page::open("#/interleaving?rows=1&cols=60&t=6");
    assert_eq!(
        standing(page.edit(Edit::Act(Action::BreakIt))),
        Standing::Beyond
    );
}

#[test]
fn the_presets_that_promise_a_false_repair_give_one() {
    for lab in ["interleaving", "reed-solomon"] {
        let presets = crate::catalogue::find(lab).unwrap().info.presets;
        let (_, query) = presets
            .iter()
            .find(|(name, _)| name.contains("false") || name.contains("look like"))
            .unwrap();
        assert_eq!(
            Page::open(&format!("#/{lab}?{query}")).outcome(),
            Some(Outcome::Miscorrected)
        );
    }
}

#[test]
fn a_codeword_opens_in_the_other_lab_with_its_damage() {
    let mut page =
        Page::open("#/interleaving?t=12&r=2&rows=32&cols=32&damage=x3.3_e0.2_e3.4&step=3");
    let (_, scenario) = page.frame().view.narration.closer_look.clone().unwrap();
    let frame = page.frame();
    let rows = frame.view.scene.grids[1]
        .cells
        .chunks(frame.view.scene.grids[1].cols);
    let row = rows
        .into_iter()
        .find(|row| row[0].emphasis == crate::scene::Emphasis::Focus)
        .unwrap();

    let word = page.edit(Edit::Open(scenario, Origin::Page)).frame();
    let marks = |cells: &[crate::scene::Cell]| -> Vec<_> {
        cells
            .iter()
            .map(|cell| cell.mark)
            .enumerate()
            .filter(|(_, mark)| *mark != Mark::None)
            .collect()
    };
    assert_eq!(word.scenario.lab, "reed-solomon");
    assert!(!marks(row).is_empty());
    assert_eq!(marks(&word.view.scene.grids[0].cells), marks(row));
}

#[test]
fn redundancy_falls_as_in_etzion_and_vardy() {
    for (r, redundancy) in [(1, "25%"), (2, "18.75%"), (3, "14.87%")] {
        let page = Page::open(&format!(
            "#/interleaving?rows=1024&cols=1024&t=256&clusters=4&r={r}"
        ));
        assert!(
            page.frame()
                .overview
                .facts
                .contains(&("Redundancy".to_owned(), redundancy.to_owned()))
        );
    }
}
