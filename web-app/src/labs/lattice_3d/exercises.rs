//! Exercises: find a flaw in a cube from its syndromes, and make the smallest that defeats a lattice.

use std::cell::Cell;
use std::rc::Rc;

use codes_core::lattice::space::SpaceLattice;
use codes_core::{Random, Result};

use super::{SpaceLab, Storage, Viewpoint};
use crate::figures::vectors::{spell, written};
use crate::lab::Exercise;
use crate::lab::exercise::{Part, Problem, Task, first_fit, with_random_message};
use crate::lab::symbol_damage::{ERROR, RESTORE, SCRATCH};
use crate::labs::interleaving::{cluster, locate};
use crate::scenario::Scenario;

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "locate",
        part: Part::Decoder,
        title: "Find the flaw in the cube",
        pose: find,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "The smallest fatal flaw",
        pose: defeat,
    },
];

/// The cube can be turned and opened, to see what is inside.
const OFFERS: &[&str] = &[SCRATCH, RESTORE, "Turn", "turn", "tilt", "spread"];

fn store(query: &str, random: &mut Random) -> Result<(Scenario, Storage)> {
    let scenario = with_random_message::<SpaceLab>(query, random)?;
    let viewpoint = Rc::new(Cell::new(Viewpoint::from_parameters(&scenario.parameters)?));
    let storage = Storage::new(&scenario.parameters, &scenario.message, &viewpoint)?;
    Ok((scenario, storage))
}

fn find(random: &mut Random) -> Result<Problem> {
    let (mut solution, storage) = store("t=3&side=4", random)?;
    solution.damage = storage
        .cells
        .entries(ERROR, storage.random_cluster(3, random));
    solution.seed = random.bits();
    Ok(locate::problem(
        storage.code,
        &storage.cells,
        &storage.sent,
        solution,
    ))
}

fn defeat(random: &mut Random) -> Result<Problem> {
    let lattice = first_fit(|| {
        let colours = 8 + random.below(9);
        let [b, c] = [(); 2].map(|()| 2 + random.below(colours - 3) as i32);
        let lattice = SpaceLattice::toroidal(colours as i32, b, c)?;
        // Two like cells in one layer would make it a problem of the plane.
        let is_spatial = lattice.shortest_vector()[0] != 0;
        Ok((lattice.strength() >= 3 && is_spatial).then_some(lattice))
    })?;
    let query = format!("side=5&basis={}", spell(lattice.basis().as_flattened()));
    let (start, storage) = store(&query, random)?;
    let (least, step) = (storage.strength() + 1, written(&lattice.shortest_vector()));
    let mut solution = start.clone();
    solution.damage = storage
        .cells
        .entries(ERROR, storage.smallest_defeat(random));
    Ok(Problem {
        question: "Each colour is a codeword that can repair one error. Defeat the decoder with one connected flaw, of as few cells as you can. \
                   A cell touches the one at the same place in the next layer."
            .to_owned(),
        hints: vec![
            "Your flaw must join two cells of one colour. Point at a cell to see all the others of its colour.".to_owned(),
            "Count the steps between two such cells: layers, plus rows, plus columns. Look in the neighbouring layers too.".to_owned(),
            format!("It can be done with {least} cells."),
        ],
        key: format!("{least} cells: a step of {step} in layers, rows and columns leads to the same colour, and no shorter one does."),
        solution,
        task: Task::Challenge(cluster::challenge(start, OFFERS, storage.cells, least)),
    })
}
