//! Algorithm 4.4 of Blaum and Bruck (2000): an erased row s and an erased column t.
//!
//! Every parity line meets the cross twice. The cell d above the crossing shares a line of slope 1
//! with the cell d to its left, which shares a line of slope l with the cell l·d above. Starting
//! from the imaginary row, the walk reaches every cell exactly when l is primitive.

use super::decoder::write;
use super::{Failure, Mds, Step};
use crate::Observer;
use crate::crisscross::{BitArray, BitRow, Line, Ring, primes};

const MOST_HOPS: usize = 64;

/// A cell of the cross, with the line that reaches it.
struct Hop {
    cell: [usize; 2],
    slope: usize,
    line: usize,
    /// What to add to the cell if all lines are even. A cell of the row takes the parity as well.
    change_if_even: bool,
}

impl Mds {
    pub(super) fn zigzag(
        self,
        array: &mut BitArray,
        rings: &[Ring; 2],
        [s, t]: [usize; 2],
        observer: &mut impl Observer<Step>,
    ) -> Result<(), Failure> {
        let mut hops = self.walk(rings, [s, t]);
        // Equation (28): the row's imaginary cell must come out as 0.
        let imaginary = hops.iter().position(|hop| hop.cell == [s, self.p - 1]);
        let found = imaginary.map(|at| (hops[at].change_if_even, at + 1));
        observer.see(|| Step::CommonParity { found });

        let is_complete = hops.len() == 2 * (self.p - 1);
        if is_complete {
            // Equation (29): the crossing is alone on its line.
            let line = (s + t) % self.p;
            hops.push(Hop {
                cell: [s, t],
                slope: 1,
                line,
                change_if_even: rings[0].bits().get(line),
            });
        }
        let mut changes = [(); 2].map(|()| BitRow::zeros(self.p - 1));
        for (count, hop) in hops.iter().enumerate() {
            let is_in_row = hop.cell[0] == s;
            let parity = if is_in_row {
                found.map(|(parity, _)| parity)
            } else {
                Some(false)
            };
            let change = parity.map(|parity| parity != hop.change_if_even);
            changes[usize::from(!is_in_row)]
                .add(hop.cell[usize::from(is_in_row)], change == Some(true));
            if count < MOST_HOPS {
                observer.see(|| Step::Hop {
                    cell: hop.cell,
                    slope: hop.slope,
                    line: hop.line,
                    value: change.map(|change| change != array.get(hop.cell)),
                });
            }
        }
        if !is_complete {
            return Err(Failure::ClosedEarly);
        }
        for (line, change) in [Line::row(s), Line::column(t)].into_iter().zip(&changes) {
            if hops.len() > MOST_HOPS {
                write(array, line, &Ring::from_reduced(change), observer);
            } else {
                array.add_to_line(line, change);
            }
        }
        Ok(())
    }

    /// Equations (24) and (25), until the walk is back at the imaginary row.
    fn walk(self, rings: &[Ring; 2], [s, t]: [usize; 2]) -> Vec<Hop> {
        let Self { p, l } = self;
        let (mut hops, mut change_if_even) = (Vec::new(), false);
        for distance in self.distances(s) {
            let in_row = [s, (t + p - distance) % p];
            let in_column = [(s + p - distance * l % p) % p, t];
            for (cell, slope, ring) in [(in_row, 1, &rings[0]), (in_column, l, &rings[1])] {
                let line = (cell[0] + slope * cell[1]) % p;
                change_if_even ^= ring.bits().get(line);
                hops.push(Hop {
                    cell,
                    slope,
                    line,
                    change_if_even,
                });
            }
        }
        hops
    }

    /// The distances from the crossing that a zigzag visits: (s + 1) times the powers of l.
    fn distances(self, s: usize) -> impl Iterator<Item = usize> {
        let powers = primes::powers(self.l, self.p).take(primes::order(self.l, self.p));
        powers.map(move |power| power * (s + 1) % self.p)
    }

    /// A codeword whose ones all lie in row `s` and column `t`. There is one exactly when l is not
    /// primitive (Theorem 3.1): it is made of the cells that the zigzag cannot settle.
    #[must_use]
    pub fn codeword_on_cross(self, [s, t]: [usize; 2]) -> Option<BitArray> {
        let p = self.p;
        if self.is_mds() || s.max(t) >= p - 1 {
            return None;
        }
        let mut is_missed = vec![true; p];
        self.distances(s).for_each(|at| is_missed[at] = false);
        let parity = is_missed[t + 1];
        let mut codeword = BitArray::zeros(p - 1, p - 1);
        codeword.set([s, t], parity);
        for (distance, &is_missed) in is_missed.iter().enumerate().skip(1) {
            codeword.set([(s + p - distance) % p, t], is_missed);
            codeword.set([s, (t + p - distance) % p], is_missed != parity);
        }
        Some(codeword)
    }
}
