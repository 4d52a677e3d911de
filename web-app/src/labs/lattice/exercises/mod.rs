//! Exercises: decode a cell by its colour, find a lattice's weak spot, and finish a colouring.

mod drift;
mod weak_spot;

use codes_core::lattice::{self, Model};
use codes_core::{Random, Result};

use super::LatticeLab;
use super::paint::{BRUSH, CLEAR, PAINTED};
use crate::figures::vectors::written;
use crate::lab::exercise::{Challenge, Part, Problem, Task, Verdict};
use crate::lab::{Exercise, Lab, Standing};
use crate::scenario::{Damage, Scenario, link};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "drift",
        part: Part::Decoder,
        title: "Back to the lattice",
        pose: drift::pose,
    },
    Exercise {
        id: "witness",
        part: Part::Adversary,
        title: "Find the weak spot",
        pose: weak_spot::pose,
    },
    Exercise {
        id: "finish",
        part: Part::Designer,
        title: "Finish the colouring",
        pose: finish,
    },
];

fn scenario(query: &str) -> Result<Scenario> {
    link::read(LatticeLab::INFO.id, query)
}

fn finish(random: &mut Random) -> Result<Problem> {
    const SIDE: usize = 5;
    const GIVEN: usize = 10;
    let (t, r) = [(3, 1), (4, 1), (4, 2), (5, 2)][random.below(4)];
    let best = lattice::published(t, r, Model::Plus)?.lattice;
    let (colours, across) = (best.degree(), if random.coin() { 1 } else { -1 });
    let names = random.distinct(colours, colours);
    let painted = |at: usize| {
        let [row, col] = [at / SIDE, at % SIDE].map(|index| index as i32);
        Damage::new(
            PAINTED,
            [row, col, names[best.colour([row, across * col])] as i32],
        )
    };
    let mut solution = scenario(&format!("view=paint&start=blank&size={SIDE}&t={t}&r={r}"))?;
    solution.damage = random
        .distinct(SIDE * SIDE, SIDE * SIDE)
        .into_iter()
        .map(painted)
        .collect();
    let mut start = solution.clone();
    start.damage.truncate(GIVEN);
    let challenge = Challenge::adding(start, &[BRUSH, CLEAR, "brush"], |_, overview| {
        let judged = overview.guarantee.as_ref();
        Ok(Verdict {
            is_right: judged.is_some_and(|judged| judged.standing == Standing::GoalMet),
            ..Verdict::wrong(judged.map_or("", |judged| &judged.detail))
        })
    });
    let [u, v] = best
        .reduced()
        .basis()
        .map(|[down, right]| written(&[down, across * right]));
    let rule = format!("steps of {u} and {v}, down and across, keep the colour");
    Ok(Problem {
        question: format!(
            "Paint the empty cells so that no cluster of {t} cells holds {} of one colour. Use {colours} colours in all, and leave the painted cells as they are.",
            r + 1
        ),
        hints: vec![
            "The tree in the picture is always the weakest cluster. When it turns red, undo.".to_owned(),
            "Find two painted cells of one colour, and repeat the step between them from every other cell.".to_owned(),
            format!("In one answer, {rule}."),
        ],
        key: format!("A lattice does it: {rule}."),
        solution,
        task: Task::Challenge(challenge),
    })
}
