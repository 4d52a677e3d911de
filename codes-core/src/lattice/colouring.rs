//! The exact strength of any coloured rectangle. Its edges do not wrap.

use std::collections::BTreeMap;

use super::growth::Growth;
use super::{Model, Point, REPETITIONS, Strength, dispersion};
use crate::{Error, Parameters, Result, Symbol, Word, word};

/// About half a minute. No bound on the search's time is known, so it needs one.
const MOST_EFFORT: u64 = 300_000_000;
/// About a millisecond.
const SLICE_EFFORT: u64 = 10_000;

/// A rectangle of cells, each with a colour or none.
#[derive(Clone, Debug)]
pub struct Colouring {
    /// The cells of each colour, in row order.
    classes: Vec<Vec<Point>>,
}

impl Colouring {
    /// The most cells in a colouring.
    pub const MAX_CELLS: usize = 1 << 20;

    /// The colouring with these `rows`.
    ///
    /// # Errors
    /// When they differ in length, or have no cells or more than [`Self::MAX_CELLS`].
    pub fn new(rows: &Word) -> Result<Self> {
        let cols = rows.first().map_or(0, Vec::len);
        Error::check_range(
            "the number of cells",
            rows.len().saturating_mul(cols),
            1..=Self::MAX_CELLS,
        )?;
        let mut classes: BTreeMap<Symbol, Vec<Point>> = BTreeMap::new();
        for (at, colour) in word::to_cells(rows, rows.len(), cols, Symbol::MAX)?
            .into_iter()
            .enumerate()
        {
            if let Some(colour) = colour {
                classes
                    .entry(colour)
                    .or_default()
                    .push([(at / cols) as i32, (at % cols) as i32]);
            }
        }
        Ok(Self {
            classes: classes.into_values().collect(),
        })
    }

    /// The number of colours in use.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.classes.len()
    }

    /// The strength with `r` repetitions; `None` when no colour has r + 1 cells.
    ///
    /// # Errors
    /// When `r` is outside [`REPETITIONS`], or the search has not ended after about half a minute.
    pub fn strength(&self, r: usize, model: Model) -> Result<Option<Strength>> {
        let mut inspection = self.inspect(r, model)?;
        while inspection.progress().is_some() {
            inspection.advance();
            if inspection.growth.effort > MOST_EFFORT {
                return Err(Error::Impossible {
                    reason: format!(
                        "the colouring is too large to settle with r = {r}; its strength is at most {}",
                        inspection.growth.record
                    ),
                    nearest: Parameters::new(),
                });
            }
        }
        Ok(inspection.weakest())
    }

    /// The same search, to be taken forward a little at a time.
    ///
    /// # Errors
    /// When `r` is outside [`REPETITIONS`].
    pub fn inspect(&self, r: usize, model: Model) -> Result<Inspection> {
        Error::check_range("r", r, REPETITIONS)?;
        let classes: Vec<_> = self
            .classes
            .iter()
            .filter(|class| class.len() > r)
            .cloned()
            .collect();
        let roots = classes.iter().enumerate();
        let roots = roots.flat_map(|(class, cells)| (0..cells.len()).map(move |at| (class, at)));
        Ok(Inspection {
            r,
            model,
            roots: roots.collect(),
            spacings: vec![u32::MAX; classes.len()],
            classes,
            visits: 0,
            growth: Growth::new(r, model),
        })
    }
}

/// The search for a colouring's weakest cluster.
///
/// It visits every cell twice: first to find a good record cheaply, then to grow from it every
/// set that could beat the record.
#[derive(Clone, Debug)]
pub struct Inspection {
    r: usize,
    model: Model,
    classes: Vec<Vec<Point>>,
    /// The least distance within each class, as far as it matters.
    spacings: Vec<u32>,
    /// Every cell, as a class and a place in it.
    roots: Vec<(usize, usize)>,
    visits: usize,
    growth: Growth,
}

impl Inspection {
    /// From 0 to 1; `None` once the search has ended.
    #[must_use]
    pub fn progress(&self) -> Option<f32> {
        let all = 2 * self.roots.len();
        (self.visits <= all).then(|| self.visits as f32 / (all + 1) as f32)
    }

    /// Searches on for about a millisecond.
    pub fn advance(&mut self) {
        let until = self.growth.effort + SLICE_EFFORT;
        while self.growth.effort < until && self.progress().is_some() {
            if !self.growth.step() {
                self.visit_next_root();
            }
        }
    }

    /// A strength that the colouring does not exceed, once a cluster has shown one.
    #[must_use]
    pub fn record(&self) -> Option<usize> {
        (!self.growth.tightest.is_empty()).then_some(self.growth.record as usize)
    }

    /// The weakest cluster so far.
    #[must_use]
    pub fn weakest(&self) -> Option<Strength> {
        self.growth.strength()
    }

    fn visit_next_root(&mut self) {
        let visit = self.visits;
        self.visits += 1;
        if visit == 2 * self.roots.len() {
            return;
        }
        let (class, at) = self.roots[visit % self.roots.len()];
        let (root, model) = (self.classes[class][at], self.model);
        let mut later = near(&self.classes[class][at + 1..], root, self.growth.record - 1);
        self.growth.effort += 5 + later.len() as u64;
        later.retain(|&cell| model.distance(root, cell) < self.growth.record);
        later.sort_by_key(|&cell| model.distance(root, cell));
        if visit >= self.roots.len() {
            if later.len() >= self.r {
                self.growth.plant(root, later, self.spacings[class]);
            }
            return;
        }
        if let Some(&nearest) = later.first() {
            self.spacings[class] = self.spacings[class].min(model.distance(root, nearest));
        }
        if let Some(nearest) = later.get(..self.r) {
            let mut set = [&[root], nearest].concat();
            set.sort_unstable();
            let least = dispersion::box_bound(&set, model).max(self.r as u32);
            if least < self.growth.record {
                let length = self.growth.length_of(&set);
                self.growth.offer(set, length);
            }
        }
    }
}

/// Those of `cells`, which are in row order, within `reach` rows and columns of `centre`.
fn near(mut cells: &[Point], centre: Point, reach: u32) -> Vec<Point> {
    let reach = reach.min(Colouring::MAX_CELLS as u32) as i32;
    let (left, right) = (centre[1] - reach, centre[1] + reach);
    let mut found = Vec::new();
    while let Some(&[row, _]) = cells.first().filter(|first| first[0] <= centre[0] + reach) {
        let before = |limit: Point| cells.partition_point(|&cell| cell < limit);
        found.extend(&cells[before([row, left])..before([row, right + 1])]);
        cells = &cells[before([row + 1, 0])..];
    }
    found
}
