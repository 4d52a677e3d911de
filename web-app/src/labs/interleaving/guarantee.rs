//! The damage against the promise: clusters against t and τ, and each word against its budget.

use std::collections::BTreeMap;

use codes_core::interleaved::Interleaved;
use codes_core::lattice::{self, Point};

use super::{InterleavingLab, Run};
use crate::lab::prose::{agree, count, list};
use crate::lab::{Guarantee, Meter, Standing};

/// The check symbols that the damage uses up in each damaged word: 2 an error, 1 an erasure.
pub struct Loads {
    by_word: BTreeMap<usize, usize>,
    checks: usize,
}

impl Loads {
    pub fn new(code: &Interleaved, damaged_cells: &[usize], received: &[Option<u8>]) -> Self {
        let mut by_word = BTreeMap::new();
        for &cell in damaged_cells {
            if let Some((word, _)) = code.layout().place_of(cell) {
                *by_word.entry(word).or_default() += 1 + usize::from(received[cell].is_some());
            }
        }
        Self {
            by_word,
            checks: code.design().checks(),
        }
    }

    pub fn of(&self, word: usize) -> usize {
        self.by_word.get(&word).copied().unwrap_or(0)
    }

    pub fn worst(&self) -> usize {
        self.by_word.values().copied().max().unwrap_or(0)
    }

    /// The damaged words, the worst first.
    pub fn ranked(&self) -> Vec<usize> {
        let mut words: Vec<usize> = self.by_word.keys().copied().collect();
        words.sort_by_key(|&word| std::cmp::Reverse(self.of(word)));
        words
    }

    /// The words that cannot come back as they were.
    pub fn overloaded(&self) -> Vec<usize> {
        let over = self.by_word.iter().filter(|&(_, &load)| load > self.checks);
        over.map(|(&word, _)| word).collect()
    }

    /// A load counted in errors, against the budget: `1½ of 2`.
    pub fn against_budget(&self, load: usize) -> String {
        let whole = if load == 1 {
            String::new()
        } else {
            (load / 2).to_string()
        };
        format!(
            "{whole}{} of {}",
            if load % 2 == 1 { "½" } else { "" },
            self.checks / 2
        )
    }
}

impl InterleavingLab {
    pub(super) fn damaged_points(&self, run: &Run) -> Vec<Point> {
        run.damaged_cells
            .iter()
            .map(|&cell| self.point_of(cell))
            .collect()
    }

    pub(super) fn guarantee(&self, run: &Run) -> Guarantee {
        let t = self.code.strength().t;
        let only_erased = run
            .damaged_cells
            .iter()
            .all(|&cell| run.received[cell].is_none());
        let is_doubled = only_erased && !run.damaged_cells.is_empty();
        let allowed = self.design().clusters * if is_doubled { 2 } else { 1 };
        let sizes = self.cluster_sizes(&self.damaged_points(run), t, allowed);
        let largest = sizes.iter().copied().max().unwrap_or(0);

        let overloaded = run.loads.overloaded();
        let (standing, detail) = if !overloaded.is_empty() {
            let detail = format!(
                "{} {} {} more damage than {} can repair.",
                agree(overloaded.len(), "Codeword", "Codewords"),
                list(&overloaded),
                agree(overloaded.len(), "has", "have"),
                agree(overloaded.len(), "it", "they"),
            );
            (Standing::Beyond, detail)
        } else if sizes.len() > allowed || largest > t {
            let detail =
                "Some damage of this size defeats the code. Yours happens to overload no codeword.";
            (Standing::Unpromised, detail.to_owned())
        } else if is_doubled {
            (
                Standing::Within,
                "Erasures cost half, so twice the clusters are covered.".to_owned(),
            )
        } else if largest == t {
            (
                Standing::Within,
                "One more cell could defeat the code.".to_owned(),
            )
        } else {
            (
                Standing::Within,
                format!(
                    "A cluster has room for {}.",
                    count(t - largest, "more cell")
                ),
            )
        };

        let mut meters = vec![Meter::new(
            agree(sizes.len().max(1), "Cluster", "Largest"),
            largest,
            t,
        )];
        if allowed > 1 || sizes.len() > 1 {
            meters.push(Meter::new("Clusters", sizes.len(), allowed));
        }
        Guarantee {
            standing,
            meters,
            detail,
        }
    }

    /// The connected patches, unless joining or cutting them brings them within the promise.
    fn cluster_sizes(&self, points: &[Point], t: usize, allowed: usize) -> Vec<usize> {
        let model = self.design().model;
        let fits =
            |sizes: &Vec<usize>| sizes.len() <= allowed && sizes.iter().all(|&size| size <= t);
        let patches: Vec<usize> = lattice::patches(points, model)
            .iter()
            .map(Vec::len)
            .collect();
        if fits(&patches) || points.len() > allowed * t {
            return patches;
        }
        Some(lattice::cover(points, t, model))
            .filter(fits)
            .unwrap_or(patches)
    }
}
