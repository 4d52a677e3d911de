//! Exercises: find a scratch from its syndromes, and make the smallest that defeats the code.

use codes_core::{Random, Result};

use super::{InterleavingLab, cluster, locate};
use crate::lab::Exercise;
use crate::lab::exercise::{Part, Problem, Task, rehearse, with_random_message};
use crate::lab::prose::count;
use crate::lab::symbol_damage::{ERROR, RESTORE, SCRATCH};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "locate",
        part: Part::Decoder,
        title: "Find the scratch",
        pose: find,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "The smallest fatal scratch",
        pose: defeat,
    },
];

fn find(random: &mut Random) -> Result<Problem> {
    let t = 3 + random.below(2);
    let query = format!("rows=8&cols=8&t={t}");
    let mut solution = with_random_message::<InterleavingLab>(&query, random)?;
    let (lab, _) = rehearse::<InterleavingLab>(&solution)?;
    solution.damage = lab.cells.entries(ERROR, lab.random_clusters(t, random));
    solution.seed = random.bits();
    Ok(locate::problem(lab.code, &lab.cells, &lab.sent, solution))
}

fn defeat(random: &mut Random) -> Result<Problem> {
    let r = 1 + random.below(2);
    let (t, rows, cols) = (
        2 + r + random.below(3 + r),
        11 + random.below(3),
        12 + random.below(3),
    );
    let query = format!("rows={rows}&cols={cols}&t={t}&r={r}&show=codewords");
    let start = with_random_message::<InterleavingLab>(&query, random)?;
    let (lab, _) = rehearse::<InterleavingLab>(&start)?;
    let (least, alike) = (lab.code.strength().t + 1, r + 1);
    let mut solution = start.clone();
    solution.damage = lab.cells.entries(ERROR, lab.smallest_defeat(random));
    Ok(Problem {
        question: format!(
            "Each number is a codeword that can repair {}. Defeat the decoder with one connected scratch, of as few cells as you can.",
            count(r, "error")
        ),
        hints: vec![
            format!("Your scratch must cover {alike} cells of one number. The others only join them."),
            "Every number makes the same pattern, so choose any, and look for its tightest group. Joining takes the height plus the width of the box around the group, less one.".to_owned(),
            format!("It can be done with {least} cells."),
        ],
        key: format!("{least} cells that join {alike} of one codeword, as in the picture. No smaller cluster holds so many."),
        solution,
        task: Task::Challenge(cluster::challenge(start, &[SCRATCH, RESTORE], lab.cells, least)),
    })
}
