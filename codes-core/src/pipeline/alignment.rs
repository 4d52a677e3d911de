//! Reads set under a draft by the fewest edits (Needleman and Wunsch, 1970), and their vote.

use super::bases::{Base, UNKNOWN};

/// What a row holds in a column where it has no base.
pub const GAP: Base = UNKNOWN + 1;

/// How far an alignment may stray from the diagonal, besides the difference in length.
const BAND: usize = 10;

/// A draft and some reads, with gaps put in so that all have one length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stack {
    /// The draft.
    pub draft: Vec<Base>,
    /// The reads.
    pub rows: Vec<Vec<Base>>,
}

/// A base of a read, at a base of the draft or ahead of it.
#[derive(Clone, Copy)]
struct Placed {
    at: usize,
    is_extra: bool,
    base: Base,
}

impl Stack {
    /// Aligns each of `reads` with `draft`.
    #[must_use]
    pub fn new(draft: &[Base], reads: &[Vec<Base>]) -> Self {
        let alignments: Vec<_> = reads.iter().map(|read| align(draft, read)).collect();
        let mut extra = vec![0; draft.len() + 1];
        for same in alignments
            .iter()
            .flat_map(|placed| placed.chunk_by(|a, b| a.at == b.at))
        {
            let inserted = same.iter().filter(|placed| placed.is_extra).count();
            extra[same[0].at] = inserted.max(extra[same[0].at]);
        }
        let mut next = 0;
        let mut claim = |&extra: &usize| {
            next += extra + 1;
            next - 1
        };
        // The column of each base of the draft, and one past the end.
        let columns: Vec<usize> = extra.iter().map(&mut claim).collect();
        let blank = vec![GAP; next - 1];

        let lay_out = |placed: &Vec<Placed>| {
            let mut row = blank.clone();
            for same in placed.chunk_by(|a, b| a.at == b.at) {
                let end = columns[same[0].at] + usize::from(same.iter().any(|one| !one.is_extra));
                for (cell, one) in row[end - same.len()..].iter_mut().zip(same) {
                    *cell = one.base;
                }
            }
            row
        };
        let mut spread = blank.clone();
        for (&column, &base) in columns.iter().zip(draft) {
            spread[column] = base;
        }
        Self {
            draft: spread,
            rows: alignments.iter().map(lay_out).collect(),
        }
    }

    /// How many reads have A, C, G, T, N and a gap in a column.
    #[must_use]
    pub fn tally(&self, column: usize) -> [usize; 6] {
        let mut tally = [0; 6];
        for &base in self.rows.iter().filter_map(|row| row.get(column)) {
            tally[usize::from(base.min(GAP))] += 1;
        }
        tally
    }

    /// The winner of each column, which may be a gap. An N votes only against the gap, and a tie
    /// goes to the draft.
    #[must_use]
    pub fn winners(&self) -> Vec<Base> {
        let winner = |(column, &drafted): (usize, &Base)| {
            let tally = self.tally(column);
            let votes = |base: Base| (tally[usize::from(base)], base == drafted);
            let gaps = votes(GAP);
            if gaps > (self.rows.len() - gaps.0, drafted != GAP) {
                return GAP;
            }
            let seen = (0..UNKNOWN).filter(|&base| votes(base).0 > 0);
            seen.max_by_key(|&base| votes(base)).unwrap_or(UNKNOWN)
        };
        self.draft.iter().enumerate().map(winner).collect()
    }
}

/// Where each base of `read` goes. The way back from the end prefers a match or a substitution,
/// then a deletion, so that all reads put the gap in a run of equal bases at the same place.
fn align(draft: &[Base], read: &[Base]) -> Vec<Placed> {
    const FAR: u32 = u32::MAX / 2;
    let differ = |row: usize, col: usize| {
        u32::from(draft[row - 1] != read[col - 1] && draft[row - 1].max(read[col - 1]) < UNKNOWN)
    };
    let behind = BAND + draft.len().saturating_sub(read.len());
    let ahead = BAND + read.len().saturating_sub(draft.len());
    // Only the band is kept, with a border of one cell on either side.
    let width = behind + ahead + 3;
    let at = |row: usize, col: usize| row * width + col + behind + 1 - row;
    let mut costs = vec![FAR; (draft.len() + 1) * width];
    for row in 0..=draft.len() {
        for col in row.saturating_sub(behind)..=read.len().min(row + ahead) {
            costs[at(row, col)] = if row == 0 || col == 0 {
                (row + col) as u32
            } else {
                let indel = 1 + costs[at(row - 1, col)].min(costs[at(row, col - 1)]);
                indel.min(costs[at(row - 1, col - 1)] + differ(row, col))
            };
        }
    }

    let (mut row, mut col, mut placed) = (draft.len(), read.len(), Vec::with_capacity(read.len()));
    while col > 0 {
        let cost = costs[at(row, col)];
        let is_paired = row > 0 && cost == costs[at(row - 1, col - 1)] + differ(row, col);
        if !is_paired && row > 0 && cost == costs[at(row - 1, col)] + 1 {
            row -= 1;
            continue;
        }
        (row, col) = (row - usize::from(is_paired), col - 1);
        placed.push(Placed {
            at: row,
            is_extra: !is_paired,
            base: read[col],
        });
    }
    placed.reverse();
    placed
}
