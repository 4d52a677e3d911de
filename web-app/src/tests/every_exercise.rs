//! A hundred problems of every exercise: the solution passes, and wrong answers fail with a reason.

use std::collections::HashSet;

use super::Page;
use super::every_lab::{PHONE, check_frame};
use super::every_lesson::chosen_labs;
use crate::course::Study;
use crate::course::exercise::{Panel, at_problem, pose};
use crate::lab::exercise::{Answer, Challenge, Part, Problem, Puzzle, Task};
use crate::scenario::Scenario;
use crate::scene::{Mark, Target};
use crate::session::{Edit, Origin};

pub fn panel(page: &Page) -> Panel {
    let Some(Study::Exercise(panel)) = page.frame().study.clone() else {
        panic!("no exercise is on show: {}", page.notice());
    };
    panel
}

/// Presses **Check**, and says whether the answer passed.
pub fn check(page: &mut Page) -> bool {
    page.note("reveal", "verdict").last_step();
    assert_eq!(page.notice(), "");
    check_frame(&page.frame());
    let (is_right, reason) = panel(page).verdict.unwrap();
    assert!(!reason.is_empty());
    is_right
}

pub fn answer(page: &mut Page, answer: &Answer) -> bool {
    page.edit(Edit::Reset);
    for at in &answer.picks {
        assert!(
            page.frame().view.scene.has(*at),
            "{at} is not in the picture"
        );
        page.drag("Pick", at.figure, &[[at.row, at.col]]);
    }
    check(page.set("answer", &answer.text))
}

/// The right answer with one thing changed.
fn near_misses(page: &Page, puzzle: &dyn Puzzle) -> Vec<Answer> {
    let (right, scene) = (puzzle.solution(), &page.frame().view.scene);
    let mut misses = Vec::new();
    for (index, at) in right.picks.iter().enumerate().take(2) {
        let beside = [[0, 1], [1, 0], [0, -1], [-1, 0]].map(|[down, across]| Target {
            row: at.row + down,
            col: at.col + across,
            ..*at
        });
        let picks = beside
            .into_iter()
            .filter(|&near| scene.has(near))
            .filter_map(|near| puzzle.pick(near));
        for pick in picks.filter(|pick| !right.picks.contains(pick)) {
            misses.push(right.clone());
            misses.last_mut().unwrap().picks[index] = pick;
        }
    }
    let mut mistyped = right.clone();
    if let Some(last) = mistyped.text.pop() {
        mistyped.text.push(match last {
            '0' => '1',
            '1'..='9' => '0',
            'A' => 'C',
            _ => 'A',
        });
        misses.push(mistyped);
    }
    misses
}

fn try_puzzle(page: &mut Page, puzzle: &dyn Puzzle, place: &str) {
    let unanswered = page.frame();
    let cells = unanswered
        .view
        .scene
        .grids
        .iter()
        .flat_map(|grid| &grid.cells);
    assert!(
        cells
            .clone()
            .all(|cell| matches!(cell.mark, Mark::None | Mark::Erased)),
        "{place} marks its secret"
    );
    assert!(!check(page), "{place} takes no answer for one");
    let misses = near_misses(page, puzzle);
    let miss = misses.iter().find(|miss| !puzzle.judge(miss).is_right);
    assert!(
        !answer(
            page,
            miss.unwrap_or_else(|| panic!("{place} has no wrong answer"))
        ),
        "{place}"
    );
    let feedback = page.frame();
    assert!(
        feedback.view.scene != page.note("reveal", "").frame().view.scene,
        "{place} shows no reason"
    );
    for text in ["-1", "99999999999999999999", "4000000000", "$é**", " "] {
        let typed = Answer {
            text: text.to_owned(),
            ..puzzle.solution()
        };
        puzzle.draw(Some(&typed), PHONE);
        assert!(
            puzzle.form().typed.is_none() || !puzzle.judge(&typed).is_right,
            "{place} takes {text}"
        );
    }
    assert!(
        answer(page, &puzzle.solution()),
        "{place}: {:?}",
        panel(page).verdict
    );
}

fn attempt(page: &mut Page, attempt: &Scenario) -> bool {
    let mut scenario = attempt.clone();
    let panel = panel(page);
    scenario
        .parameters
        .update(&panel.restart(&attempt.lab).parameters);
    check(page.edit(Edit::Open(scenario, Origin::Link)))
}

fn try_challenge(page: &mut Page, challenge: &Challenge, problem: &Problem, place: &str) {
    assert!(!page.frame().overview.has_channel);
    assert!(!check(page), "{place} is solved as it starts");
    assert!(
        attempt(page, &problem.solution),
        "{place}: {:?}",
        panel(page).verdict
    );
    if problem.solution.damage.len() > challenge.start.damage.len() + 1 {
        let mut half = problem.solution.clone();
        half.damage
            .truncate(challenge.start.damage.len().midpoint(half.damage.len()));
        assert!(
            !attempt(page, &half),
            "{place} is solved by half its solution"
        );
    }
}

#[test]
fn solutions_pass_and_wrong_answers_fail() {
    for lab in chosen_labs() {
        let parts: Vec<Part> = lab
            .extras()
            .unwrap()
            .exercises
            .iter()
            .map(|exercise| exercise.part)
            .collect();
        assert!(
            parts.contains(&Part::Decoder) && parts.iter().any(|&part| part != Part::Decoder),
            "{}",
            lab.id
        );
        for exercise in lab.extras().unwrap().exercises {
            let mut seen = HashSet::new();
            for number in 1..=100 {
                let place = format!(
                    "#/{}?mode=exercise&exercise={}&problem={number}",
                    lab.id, exercise.id
                );
                let (mut page, problem) = (Page::open(&place), pose(exercise, number).unwrap());
                assert!(
                    problem.hints.len() >= 2 && !problem.key.is_empty(),
                    "{place}"
                );
                if number % 10 == 0 {
                    page.session.resize(PHONE);
                    page.settle();
                }
                check_frame(&page.frame());
                seen.insert(
                    postcard::to_allocvec(&(
                        &problem.question,
                        &page.frame().view.scene.grids,
                        &problem.solution,
                    ))
                    .unwrap(),
                );
                match &problem.task {
                    Task::Puzzle(puzzle) => try_puzzle(&mut page, &**puzzle, &place),
                    Task::Challenge(challenge) => {
                        try_challenge(&mut page, challenge, &problem, &place);
                    }
                }
                page.edit(Edit::Open(
                    at_problem(lab.id, exercise.id, Some(number)),
                    Origin::Page,
                ));
                check_frame(&page.note("reveal", "solution").last_step().frame());
                assert_eq!(page.notice(), "", "{place}");
            }
            assert!(
                seen.len() >= 10,
                "{} has only {} problems",
                exercise.id,
                seen.len()
            );
        }
    }
}
