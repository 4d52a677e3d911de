//! What lessons, exercises, worksheets and progress do in any lab.

use super::Page;
use super::every_exercise::{answer, check, panel};
use crate::course;
use crate::course::transcript::Transcript;
use crate::course::worksheet::Worksheet;
use crate::engine::{Export, Mode};
use crate::lab::Action;
use crate::lab::exercise::Task;
use crate::scenario::link;
use crate::scene::Target;
use crate::session::Edit;

const PUZZLE: &str = "#/reed-solomon?mode=exercise&exercise=mend&problem=7";

fn link_of(page: &Page) -> String {
    link::write(&page.frame().scenario).fragment
}

fn solved() -> Page {
    let problem = course::exercise::pose(
        &super::kit("reed-solomon").extras().unwrap().exercises[0],
        7,
    )
    .unwrap();
    let Task::Puzzle(puzzle) = problem.task else {
        panic!()
    };
    let mut page = Page::open(PUZZLE);
    assert!(answer(&mut page, &puzzle.solution()));
    page
}

#[test]
fn what_a_page_told_stays_until_it_is_reset() {
    let mut page = Page::open("#/reed-solomon?mode=lesson");
    assert!(page.session.telling.is_none());
    page.drag("Scratch", 0, &[[0, 1]]);
    let told = page.session.telling.clone().unwrap();
    page.drag("Restore", 0, &[[0, 1]]);
    assert_eq!(page.session.telling, Some(told));
    assert!(page.edit(Edit::Reset).session.telling.is_none());
}

#[test]
fn a_link_keeps_the_work_on_a_page_or_a_problem() {
    let mut lesson = Page::open("#/reed-solomon?mode=lesson&page=1");
    lesson.drag("Scratch", 0, &[[0, 1]]);
    for page in [lesson, solved()] {
        assert!(Page::open(&link_of(&page)).frame() == page.frame());
    }
}

#[test]
fn a_puzzle_keeps_its_secret_from_the_link_and_the_pointer() {
    let mut page = Page::open(PUZZLE);
    assert_eq!(link_of(&page), PUZZLE.replace('?', "?v=1&"));
    page.session.point(Some(Target::new(0, 0, 1)));
    page.settle();
    assert_eq!(page.session.pointing, None);
}

#[test]
fn hints_come_one_at_a_time_and_a_change_takes_the_verdict_back() {
    let mut page = solved();
    assert_eq!(panel(&page).hints.len(), 0);
    assert_eq!(panel(page.note("hints", 1)).hints.len(), 1);
    assert!(panel(&page).verdict.is_some());
    assert_eq!(panel(page.set("answer", "x")).verdict, None);
}

#[test]
fn a_challenge_cannot_be_won_by_other_means() {
    let link = "#/reed-solomon?mode=exercise&exercise=defeat&problem=3";
    let mut page = Page::open(link);
    let start = page.frame().scenario.clone();
    page.edit(Edit::Act(Action::BreakIt))
        .drag("Erase", 0, &[[0, 0], [0, 1]])
        .set("k", 14);
    assert!(!page.frame().scenario.differs_from(&start));
    assert!(!check(&mut Page::open(&format!(
        "{link}&damage=x0_x1_x2_x3_x4"
    ))));
}

#[test]
fn a_link_without_a_problem_gets_one_and_a_bad_one_is_named() {
    assert!(link_of(&Page::open("#/reed-solomon?mode=exercise")).contains("&problem="));
    for (query, cause) in [
        ("mode=lesson&page=99", "page must be"),
        ("mode=exercise&exercise=x", "one of mend"),
        ("mode=exercise&picks=9.9.9", "picks must be"),
    ] {
        assert!(
            Page::visit(&format!("#/reed-solomon?{query}"))
                .notice()
                .contains(cause),
            "{query}"
        );
    }
}

#[test]
fn the_projector_keeps_the_run_and_its_step() {
    let mut page = Page::open("#/reed-solomon?damage=x3&step=2");
    let before = page.frame();
    let projected = page.note("mode", "projector").frame();
    assert_eq!(
        (projected.mode, &projected.view.narration),
        (Mode::Projector, &before.view.narration)
    );
    assert!(page.note("mode", "").frame() == before);
}

#[test]
fn a_worksheet_and_its_key_have_the_same_different_problems() {
    let mut page = Page::open(PUZZLE);
    let [sheet, key] = [false, true].map(|is_key| {
        let file = page.export(Export::Worksheet(Worksheet {
            problems: 7,
            is_key,
        }));
        String::from_utf8(file.bytes.clone()).unwrap()
    });
    let links = |html: &str| {
        html.split("<small>")
            .skip(1)
            .map(|rest| rest.split('<').next().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(links(&sheet), links(&key));
    assert_eq!(
        links(&sheet)
            .into_iter()
            .collect::<std::collections::HashSet<_>>()
            .len(),
        7
    );
    assert_eq!(
        [&sheet, &key].map(|html| html.matches("class=\"key\"").count()),
        [0, 7]
    );
}

#[test]
fn the_answer_key_is_not_progress() {
    let page = Page::open(&format!("{PUZZLE}&reveal=answer"));
    assert!(matches!(panel(&page).verdict, Some((true, _))));
    let study = page.frame().study.clone().unwrap();
    assert!(!Transcript::default().note("reed-solomon", &study));
}

#[test]
fn progress_of_version_1_opens_and_a_newer_one_is_left_alone() {
    let stored = r#"{"v":1,"done":["reed-solomon/lesson/1","reed-solomon/exercise/mend/3"]}"#;
    let mut transcript = Transcript::read(stored).unwrap();
    assert_eq!(transcript.write(), stored);
    assert_eq!(transcript.next_page("reed-solomon", 8), Some(2));
    let study = solved().frame().study.clone().unwrap();
    assert_eq!(
        [(); 2].map(|()| transcript.note("reed-solomon", &study)),
        [true, false]
    );
    assert_eq!(transcript.problems_solved("reed-solomon", Some("mend")), 2);
    assert_eq!(
        [r#"{"v":2,"done":[]}"#, "{"].map(Transcript::read),
        [None, None]
    );
}
