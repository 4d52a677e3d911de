//! Every lesson, played to its end by doing what each page asks.

use super::Page;
use super::every_lab::check_frame;
use crate::course::Study;
use crate::course::lesson::{Panel, UNKNOWN, Values, script};
use crate::engine::Kit;
use crate::session::Edit;

fn panel(page: &Page) -> Panel {
    let Some(Study::Lesson(panel)) = page.frame().study.clone() else {
        panic!("no lesson is on show");
    };
    assert_eq!(page.notice(), "", "page {}", panel.page);
    let text = format!("{panel:?}");
    assert!(!text.contains(UNKNOWN), "a value is missing in {text}");
    check_frame(&page.frame());
    panel
}

fn make_moves(page: &mut Page, lab: &str) {
    for edit in Edit::demonstration(lab, &panel(page)).into_iter().skip(1) {
        panel(page.edit(edit));
    }
}

fn play(lab: &str, number: usize, script: &script::Page) {
    let place = format!("#/{lab}?mode=lesson&page={number}");
    let mut page = Page::open(&place);
    assert!(
        panel(&page).telling.is_none(),
        "{place} tells before it asks"
    );
    let overview = page.frame().overview.clone();
    for name in &script.shown {
        let is_shown = overview
            .controls
            .iter()
            .any(|control| control.name() == name)
            || overview.facts.iter().any(|(label, _)| label == name)
            || overview.tables.iter().any(|table| table.title == *name)
            || ["message", "tables"].contains(&name.as_str());
        assert!(is_shown, "{place} has no {name} to show");
    }
    for (guess, expected) in (1..).zip(&script.guesses) {
        let guessed = panel(page.note("guess", guess)).guessed.unwrap();
        assert_eq!(guessed.is_right, expected.is_right, "{place}");
    }
    make_moves(&mut page, lab);
    assert!(
        panel(&page).telling.is_some(),
        "{place} does not see its task done"
    );

    // A prediction's goal is its proof, on the lab itself.
    let frame = page.note("mode", "").frame();
    let values = Values::of(&frame, page.engine.values());
    assert!(
        values.meet(&script.goal).unwrap(),
        "{place}: the right guess is wrong"
    );
}

/// `LAB=weight cargo test every_` tries one lab alone.
pub fn chosen_labs() -> impl Iterator<Item = &'static Kit> {
    let chosen = std::env::var("LAB").ok();
    super::KITS
        .iter()
        .filter(move |lab| chosen.as_ref().is_none_or(|id| id == lab.id))
}

#[test]
fn every_page_asks_before_it_tells_and_sees_its_task_done() {
    for lab in chosen_labs() {
        let lesson = lab.extras().unwrap().lesson.read();
        assert!((5..=10).contains(&lesson.pages.len()), "{}", lab.id);
        assert!(!lesson.sources.is_empty(), "{}", lab.id);
        for (number, script) in (1..).zip(&lesson.pages) {
            play(lab.id, number, script);
        }
    }
}
