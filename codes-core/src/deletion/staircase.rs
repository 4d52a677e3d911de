//! Which two bits a 10-indicator has lost (Sima, 2022, Section 2.5).
//!
//! The 2n − 2 ways to insert a bit are ordered so that each adds no less to the first checksum than
//! the one before. Pairs of them form a matrix that rises along rows and columns, so one walk from
//! its top right corner meets every entry with the wanted sum.

use super::Visit;
use crate::Symbol;

/// 1ᵉ + 2ᵉ + … + iᵉ for e = 0, 1 and 2.
pub fn weights(i: usize) -> [u64; 3] {
    let i = i as u64;
    [i, i * (i + 1) / 2, i * (i + 1) * (2 * i + 1) / 6]
}

pub fn add(a: [u64; 3], b: [u64; 3]) -> [u64; 3] {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

pub struct Matrix<'a> {
    indicator: &'a [Symbol],
    /// At t − 1: what moving the ones from position t on adds, for a first and a second move.
    moves: Vec<[[u64; 3]; 2]>,
}

impl<'a> Matrix<'a> {
    pub fn new(indicator: &'a [Symbol]) -> Self {
        let mut moves = vec![[[0; 3]; 2]; indicator.len() + 2];
        for (at, &bit) in indicator.iter().enumerate().rev() {
            moves[at] = [0, 1].map(|earlier| {
                let to = (at + 2 + earlier) as u64;
                add(
                    moves[at + 1][earlier],
                    [1, to, to * to].map(|power| power * u64::from(bit)),
                )
            });
        }
        Self { indicator, moves }
    }

    pub fn side(&self) -> usize {
        2 * self.indicator.len() + 4
    }

    /// The two positions, from 1 and rising, with their bits; `None` for a star, where they meet.
    fn insertions(&self, row: usize, column: usize) -> Option<[(usize, Symbol); 2]> {
        let n = self.indicator.len() + 3;
        let [a, b] = [row, column].map(|i| if i < n { (n - i, 0) } else { (i - n + 1, 1) });
        (a.0 != b.0).then(|| [a.min(b), a.max(b)])
    }

    pub fn entry(&self, row: usize, column: usize) -> Option<[u64; 3]> {
        let pair @ [(low, _), (high, _)] = self.insertions(row, column)?;
        let moved = add(self.moves[low - 1][0], self.moves[high - 2][1]);
        let ones = pair.into_iter().filter(|&(_, bit)| bit == 1);
        Some(ones.map(|(at, _)| weights(at)).fold(moved, add))
    }

    /// The indicator whose checksums are higher by `targets`. Every entry read joins `path`.
    pub fn walk(&self, targets: [u64; 3], path: &mut Vec<Visit>) -> Option<Vec<Symbol>> {
        let (mut row, mut limit) = (1, self.side());
        while row <= self.side() {
            // A star is passed over for this row only: its column may hold the answer lower down.
            let nearest = (1..=limit)
                .rev()
                .find_map(|column| Some((column, self.entry(row, column)?)));
            if let Some((column, sums)) = nearest {
                path.push(Visit { row, column, sums });
                if sums[0] > targets[0] {
                    limit = column - 1;
                    continue;
                }
                if sums == targets
                    && let Some(indicator) = self.indicator_at(row, column)
                {
                    return Some(indicator);
                }
            }
            row += 1;
        }
        None
    }

    /// `None` if two ones are adjacent, as no two `10` can be.
    fn indicator_at(&self, row: usize, column: usize) -> Option<Vec<Symbol>> {
        let mut indicator = self.indicator.to_vec();
        for (position, bit) in self.insertions(row, column)? {
            indicator.insert(position - 1, bit);
        }
        indicator
            .windows(2)
            .all(|pair| pair != [1, 1])
            .then_some(indicator)
    }
}
