//! Whether damage hangs together, in any number of dimensions, and the challenge built on that.

use crate::lab::exercise::{Challenge, Verdict};
use crate::lab::symbol_damage::Cells;
use crate::scenario::Scenario;

/// The pieces that the cells at `indices` fall into, when only a shared side joins two.
pub fn pieces(cells: &Cells, indices: &[usize]) -> usize {
    let mut left: Vec<_> = indices.iter().map(|&at| cells.coordinates(at)).collect();
    let mut pieces = 0;
    while let Some(first) = left.pop() {
        pieces += 1;
        let mut frontier = vec![first];
        while let Some(reached) = frontier.pop() {
            frontier.extend(left.extract_if(.., |cell| {
                let steps = cell.iter().zip(&reached).map(|(a, b)| a.abs_diff(*b));
                steps.sum::<u32>() <= 1
            }));
        }
    }
    pieces
}

/// Defeat the code with one cluster, of the `least` cells that can.
pub fn challenge(
    start: Scenario,
    offers: &'static [&'static str],
    cells: Cells,
    least: usize,
) -> Challenge {
    Challenge::adding(start, offers, move |attempt, overview| {
        let hit = attempt
            .damage
            .iter()
            .filter_map(|entry| cells.index(&entry.numbers));
        let hit: Vec<usize> = hit.collect();
        Ok(match pieces(&cells, &hit) {
            0 | 1 => Verdict::of_attack(overview.outcome, hit.len(), least, "cell"),
            pieces => Verdict::wrong(format!(
                "Your damage is in {pieces} pieces. Join them: cells that meet only at a corner do not touch."
            )),
        })
    })
}
