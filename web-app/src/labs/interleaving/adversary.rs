//! Damage that the lab makes up: blobs, random scratches, and the least that defeats the code.

use std::collections::{BTreeSet, HashSet};

use codes_core::Random;
use codes_core::lattice::Point;

use super::InterleavingLab;

impl InterleavingLab {
    /// The largest round cluster that is promised, around a cell.
    pub(super) fn blob(&self, centre: usize) -> Vec<usize> {
        let (size, [row, col]) = (self.code.strength().t, self.point_of(centre));
        let thinnest = self.design().rows.min(self.design().cols);
        let reach = (size.isqrt() + 1).max(size / thinnest + 1) as i32;
        let around =
            (-reach..=reach).flat_map(|down| (-reach..=reach).map(move |across| [down, across]));
        let mut inside: Vec<_> = around
            .filter_map(|[down, across]| {
                Some((
                    down * down + across * across,
                    self.cells.index(&[row + down, col + across])?,
                ))
            })
            .collect();
        inside.sort_unstable();
        inside
            .into_iter()
            .take(size)
            .map(|(_, cell)| cell)
            .collect()
    }

    /// As many scratches as are promised, each of `size` cells, none touching another.
    pub(super) fn random_clusters(&self, size: usize, random: &mut Random) -> Vec<usize> {
        let mut taken = HashSet::new();
        let mut cells = Vec::new();
        for _ in 0..self.design().clusters {
            let scratch = self.random_scratch(size, &taken, random);
            for &point in &scratch {
                taken.extend(self.design().model.neighbours(point).chain([point]));
            }
            cells.extend(scratch.iter().filter_map(|point| self.cells.index(point)));
        }
        cells
    }

    /// A walk that mostly keeps its heading, and branches off when it is stuck.
    fn random_scratch(
        &self,
        size: usize,
        taken: &HashSet<Point>,
        random: &mut Random,
    ) -> Vec<Point> {
        let is_free = |point: &Point| self.cells.index(point).is_some() && !taken.contains(point);
        let mut starts =
            std::iter::repeat_with(|| self.point_of(random.below(self.sent.len()))).take(64);
        let mut scratch: Vec<Point> = starts.find(is_free).into_iter().collect();
        let mut walk = scratch.clone();
        let mut heading = [0, 1].map(|_| random.below(33) as i32 - 16);
        while let Some(&from) = walk.last().filter(|_| scratch.len() < size) {
            heading = heading.map(|part| (part + random.below(5) as i32 - 2).clamp(-16, 16));
            let open = self
                .design()
                .model
                .neighbours(from)
                .filter(|next| is_free(next) && !scratch.contains(next));
            let appeal = |next: &Point| {
                (next[0] - from[0]) * heading[0]
                    + (next[1] - from[1]) * heading[1]
                    + random.below(20) as i32
            };
            match open.max_by_key(appeal) {
                Some(next) => {
                    scratch.push(next);
                    walk.push(next);
                }
                None => walk.truncate(walk.len() - 1),
            }
        }
        scratch
    }

    /// The witness, which is one cell over the promise, and then just enough to overload its word.
    ///
    /// An array too thin for the witness gets cells of one word alone.
    pub(super) fn smallest_defeat(&self, random: &mut Random) -> Vec<usize> {
        let witness = &self.code.strength().witness;
        let moved = |points: &[Point], to: Point| -> Option<Vec<usize>> {
            let place = |[row, col]: &Point| self.cells.index(&[row + to[0], col + to[1]]);
            points.iter().map(place).collect()
        };
        // Where the witness fits with all its points in one word.
        let placed_at = |cell: usize| {
            let to = self.point_of(cell);
            let points = moved(&witness.points, to)?;
            let alike = points
                .iter()
                .all(|&point| self.word_of(point) == self.word_of(cell));
            alike.then(|| moved(&witness.cells, to))?
        };

        let first = random.below(self.sent.len());
        let anchor = (first..self.sent.len())
            .chain(0..first)
            .find(|&cell| placed_at(cell).is_some());
        let word = self.word_of(anchor.unwrap_or(first));
        let members = || {
            self.code
                .layout()
                .cells_of(word)
                .iter()
                .map(|&cell| cell as usize)
        };
        let mut spoilt: BTreeSet<usize> =
            anchor.and_then(placed_at).into_iter().flatten().collect();
        let hits =
            |spoilt: &BTreeSet<usize>| members().filter(|cell| spoilt.contains(cell)).count();

        // Each further cluster is a witness less one leaf: within the promise, and r more hits.
        let model = self.design().model;
        for mut copy in members().filter_map(placed_at) {
            let points: Vec<Point> = copy.iter().map(|&cell| self.point_of(cell)).collect();
            let around = points.iter().flat_map(|&point| model.neighbours(point));
            let touches = around
                .filter_map(|point| self.cells.index(&point))
                .any(|cell| spoilt.contains(&cell));
            let is_leaf = |&point: &Point| {
                model
                    .neighbours(point)
                    .filter(|next| points.contains(next))
                    .count()
                    == 1
            };
            if let (false, true, Some(leaf)) = (
                touches,
                hits(&spoilt) <= self.budget(),
                points.iter().position(is_leaf),
            ) {
                copy.swap_remove(leaf);
                spoilt.extend(copy);
            }
        }
        let missing = (self.budget() + 1).saturating_sub(hits(&spoilt));
        let singles: Vec<usize> = members()
            .filter(|cell| !spoilt.contains(cell))
            .take(missing)
            .collect();
        spoilt.into_iter().chain(singles).collect()
    }
}
