//! Bursts, specks, and rows made to hide from the syndromes.

use codes_core::Random;

use super::{ProductLab, Run, mirrored};
use crate::lab::symbol_damage::RESTORE;
use crate::lab::{Gesture, Stroke, Tool};
use crate::scenario::Damage;

const BURST: &str = "Burst";
pub const SPECK: &str = "Speck";
pub const HIDDEN_ROW: &str = "Hidden";
pub const GHOST_ROW: &str = "Ghost";

pub fn all() -> Vec<Tool> {
    vec![
        Tool::new(
            BURST,
            Gesture::Paint,
            "Drag: every cell from here to there, row by row, gets a random value",
        ),
        Tool::new(SPECK, Gesture::Tap, "Spoil one cell"),
        Tool::new(
            HIDDEN_ROW,
            Gesture::Tap,
            "A row of damage that the first syndrome misses; again for one more",
        ),
        Tool::new(
            GHOST_ROW,
            Gesture::Tap,
            "A row of damage that every syndrome misses",
        ),
        Tool::new(RESTORE, Gesture::Paint, "Take your damage off cells"),
    ]
}

impl ProductLab {
    pub(super) fn use_tool(&self, run: &Run, stroke: &Stroke, damage: &mut Vec<Damage>) {
        let (n_h, r_h) = (self.profile().n_h, self.profile().r_h);
        let on_screen = |at: &crate::scene::Target| {
            self.cells
                .index(&[at.row, at.col])
                .filter(|_| at.figure == 0)
        };
        let Some(origin) = on_screen(&stroke.origin) else {
            return;
        };
        let mut touched = stroke.targets.iter().filter_map(on_screen);
        let shown: Vec<usize> = match stroke.tool.as_str() {
            BURST => {
                let end = touched.next_back().unwrap_or(origin);
                (origin.min(end)..=origin.max(end)).collect()
            }
            HIDDEN_ROW => {
                // A row hidden from j syndromes has j + 1 wrong cells, so each use goes one deeper.
                let depth = run.wrong_cells[origin / n_h].clamp(1, (r_h - 1).max(1));
                return self.hide(mirrored(origin, n_h), depth, damage);
            }
            GHOST_ROW => return self.hide(mirrored(origin, n_h), r_h, damage),
            _ => touched.collect(),
        };
        let cells: Vec<usize> = shown.into_iter().map(|cell| mirrored(cell, n_h)).collect();
        self.cells.paint(damage, &stroke.tool, &cells);
    }

    /// Replaces the damage in the row of `cell` by an error that hides from `depth` syndromes.
    pub(super) fn hide(&self, cell: usize, depth: usize, damage: &mut Vec<Damage>) {
        let (error, n_h) = (self.code.hidden_error(depth), self.profile().n_h);
        damage.retain(|entry| entry.numbers[0] as usize != cell / n_h);
        let start = cell - cell % n_h + (cell % n_h).min(n_h - error.len());
        damage.extend(
            (start..)
                .zip(error)
                .filter(|&(_, value)| value != 0)
                .map(|(at, value)| self.error_at(at, value)),
        );
    }

    /// One cell in each of `count` different rows.
    pub(super) fn specks(&self, count: usize, random: &mut Random) -> Vec<usize> {
        let n_h = self.profile().n_h;
        random
            .distinct(count, self.profile().n_v)
            .into_iter()
            .map(|row| row * n_h + random.below(n_h))
            .collect()
    }

    /// Whole rows, which count twice, and specks for the rest of what is certain.
    pub(super) fn certain_damage(&self, random: &mut Random) -> Vec<usize> {
        let profile = self.profile();
        let most_bursts = profile.r_v / 2;
        let bursts = most_bursts - random.below(most_bursts);
        let limit = if profile.lambda() > 0 {
            profile.findable_rows()
        } else {
            profile.r_v
        };
        let mut starts = self.specks(limit - bursts, random);
        let specks = starts.split_off(bursts);
        let whole_row =
            |cell: usize| (0..profile.n_h).map(move |col| cell - cell % profile.n_h + col);
        starts
            .into_iter()
            .flat_map(whole_row)
            .chain(specks)
            .collect()
    }
}
