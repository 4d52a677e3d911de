//! The search for the r + 1 cells of one colour that lie closest together.
//!
//! Hang a smallest tree from any of its cells. Of two sibling leaves one has the longer leg, and
//! removing it shortens the tree by at least half its distance to the rest. So every set can be
//! grown from its first cell, each further cell adding a known least length, and most sets are
//! abandoned early.

use std::collections::{HashMap, HashSet};

use super::{Model, Point, Strength, dispersion};

/// Forgetting costs only time, so no table grows past this.
const MOST_REMEMBERED: usize = 1 << 19;

/// A depth-first search that can be left and resumed after any set.
#[derive(Clone, Debug)]
pub(super) struct Growth {
    model: Model,
    size: usize,
    /// The least dispersion so far, and the cells that have it.
    pub record: u32,
    pub tightest: Vec<Point>,
    /// Roughly the time spent, in tenths of a microsecond.
    pub effort: u64,
    /// The cells that may join the present root.
    later: Vec<Point>,
    /// The least that any further cell adds to a tree.
    least_gain: u32,
    /// Sorted sets still to try, each with the least that a set grown from it can reach.
    open: Vec<(u32, Vec<Point>)>,
    seen: HashSet<Vec<Point>>,
    /// Dispersions by shape. One that could not beat the record may be only a lower bound.
    lengths: HashMap<Vec<Point>, u32>,
}

impl Growth {
    pub fn new(r: usize, model: Model) -> Self {
        Self {
            model,
            size: r + 1,
            record: u32::MAX,
            tightest: Vec::new(),
            effort: 0,
            later: Vec::new(),
            least_gain: 1,
            open: Vec::new(),
            seen: HashSet::new(),
            lengths: HashMap::new(),
        }
    }

    /// Starts on the sets of `root` and some of `later`, no two of which are closer than `spacing`.
    pub fn plant(&mut self, root: Point, later: Vec<Point>, spacing: u32) {
        (self.later, self.least_gain) = (later, spacing.div_ceil(2));
        self.open = vec![(0, vec![root])];
        self.seen.clear();
    }

    /// Makes `set` the record, if its `length` is below it.
    pub fn offer(&mut self, set: Vec<Point>, length: u32) {
        if length < self.record {
            (self.record, self.tightest) = (length, set);
        }
    }

    /// Tries one set; `false` when none was left.
    pub fn step(&mut self) -> bool {
        let Some((least, set)) = self.open.pop() else {
            return false;
        };
        self.effort += 2;
        if self.seen.len().max(self.lengths.len()) > MOST_REMEMBERED {
            self.seen.clear();
            self.lengths.clear();
        }
        if least < self.record && self.seen.insert(set.clone()) {
            let length = self.length_of(&set);
            if set.len() == self.size {
                self.offer(set, length);
            } else {
                self.branch(&set, length);
            }
        }
        true
    }

    /// The record with its witness, once there is one.
    pub fn strength(&self) -> Option<Strength> {
        (!self.tightest.is_empty()).then(|| Strength {
            t: self.record as usize,
            witness: dispersion::tree(&self.tightest, self.model),
        })
    }

    fn still_to_come(&self, cells: usize) -> u32 {
        (self.size - cells) as u32 * self.least_gain
    }

    /// The dispersion of a sorted set; a lower bound will do where that cannot beat the record.
    pub fn length_of(&mut self, set: &[Point]) -> u32 {
        if set.len() <= 3 {
            return dispersion::box_bound(set, self.model);
        }
        let shape = shape_of(set);
        if let Some(&length) = self.lengths.get(&shape) {
            return length;
        }
        let cost = 3_u64.pow(set.len() as u32) / 16;
        let mut length = dispersion::relaxed(set, self.model);
        self.effort += cost;
        if self.model == Model::Star && length < self.record {
            length = dispersion::exact(set, self.model);
            self.effort += 10 * cost;
        }
        self.lengths.insert(shape, length);
        length
    }

    /// Opens every set of one more cell that could still beat the record, the likeliest on top.
    fn branch(&mut self, set: &[Point], length: u32) {
        let still_to_come = self.still_to_come(set.len() + 1);
        if length + self.least_gain + still_to_come >= self.record {
            return;
        }
        self.effort += self.later.len() as u64 / 4;
        let first = self.open.len();
        let mut grown = [set, &[[0, 0]]].concat();
        for &cell in self.later.iter().rev() {
            let gaps = set.iter().map(|&member| self.model.distance(member, cell));
            let gain = gaps.min().unwrap_or(0).div_ceil(2);
            if gain == 0 || length + gain + still_to_come >= self.record {
                continue;
            }
            grown[set.len()] = cell;
            let least = dispersion::box_bound(&grown, self.model).max(length + gain);
            if least + still_to_come < self.record {
                let mut sorted = grown.clone();
                sorted.sort_unstable();
                self.open.push((least + still_to_come, sorted));
            }
        }
        self.open[first..].sort_by_key(|&(least, _)| std::cmp::Reverse(least));
    }
}

/// A sorted set, in a form that it shares with its translates and its half turn.
fn shape_of(set: &[Point]) -> Vec<Point> {
    let (first, last) = (set[0], set[set.len() - 1]);
    let forwards = set.iter().map(|[x, y]| [x - first[0], y - first[1]]);
    let backwards = set.iter().rev().map(|[x, y]| [last[0] - x, last[1] - y]);
    if forwards.clone().le(backwards.clone()) {
        forwards.collect()
    } else {
        backwards.collect()
    }
}
