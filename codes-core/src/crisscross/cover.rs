//! The criss-cross weight of an array: the fewest lines that hold all its ones.
//!
//! Read each one as an edge between its row and its column. By Kőnig's theorem (1931) a smallest
//! cover is as large as a largest matching, and can be read off it.

use super::{BitArray, BitRow, Line};

/// A smallest set of lines that holds every one of `pattern`, the rows first.
#[must_use]
pub fn smallest_cover(pattern: &BitArray) -> Vec<Line> {
    let [rows, cols] = pattern.shape();
    let mut matching = Matching {
        pattern,
        row_of: vec![None; cols],
        column_of: vec![None; rows],
        unmatched: BitRow::from_fn(cols, |_| true),
        unvisited: BitRow::from_fn(cols, |_| true),
    };
    for row in (0..rows).filter(|&row| !pattern.rows()[row].is_zero()) {
        matching.grow_from(row);
    }
    // What stays visited is what the unmatched rows reach by alternating paths.
    let is_reached = |col: usize| !matching.unvisited.get(col);
    let is_needed = |&row: &usize| matching.column_of[row].is_some_and(|col| !is_reached(col));
    let columns = (0..cols).filter(|&col| is_reached(col)).map(Line::column);
    let rows = (0..rows).filter(is_needed).map(Line::row);
    rows.chain(columns).collect()
}

struct Matching<'a> {
    pattern: &'a BitArray,
    row_of: Vec<Option<usize>>,
    column_of: Vec<Option<usize>>,
    unmatched: BitRow,
    /// A column that a failed search has visited leads to no unmatched one, now or later.
    unvisited: BitRow,
}

impl Matching<'_> {
    /// Searches breadth first for an alternating path to an unmatched column, and flips it.
    fn grow_from(&mut self, start: usize) {
        let mut unvisited = self.unvisited.clone();
        // Each row, and the index in this list of the row that wants its column.
        let mut queue = vec![(start, None)];
        let mut next = 0;
        while let Some(&(row, _)) = queue.get(next) {
            let edges = &self.pattern.rows()[row];
            let free = edges.ones_shared_with(&self.unmatched).next();
            if let Some(free) = free {
                self.unmatched.add(free, true);
                let (mut at, mut column) = (Some(next), Some(free));
                while let (Some(index), Some(taken)) = (at, column) {
                    let (row, wanted_by) = queue[index];
                    self.row_of[taken] = Some(row);
                    (at, column) = (wanted_by, self.column_of[row].replace(taken));
                }
                return;
            }
            for column in edges.ones_shared_with(&unvisited).collect::<Vec<_>>() {
                unvisited.add(column, true);
                queue.extend(self.row_of[column].map(|owner| (owner, Some(next))));
            }
            next += 1;
        }
        self.unvisited = unvisited;
    }
}
