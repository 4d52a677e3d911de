//! Algorithms 4.1 to 4.3 of Blaum and Bruck (2000), by turning rings and adding them.
//!
//! A change E to column t adds αᵗE to the ring of slope 1, and αˡᵗE to the ring of slope l. Rows
//! behave alike, with 1/l for l, once the second ring is read in steps of l.

use super::{Failure, Mds, Step};
use crate::crisscross::{Axis, BitArray, Line, Ring, primes, smallest_cover, square};
use crate::{Error, Observer, Result};

/// Up to this p, every turn of the ring is reported.
const MOST_TURNS: usize = 31;

type Attempt = std::result::Result<(), Failure>;

impl Mds {
    /// Repairs one unknown line or, if `erased` has ones, the two lines that hold them.
    ///
    /// # Errors
    /// When an array is not (p − 1) × (p − 1), or the damage is found to be more than that.
    pub fn decode(
        self,
        received: &BitArray,
        erased: &BitArray,
        observer: &mut impl Observer<Step>,
    ) -> Result<BitArray> {
        let mut array = square::blank_erasures(received, erased, self.p - 1)?;
        if let Err(failure) = self.repair(&mut array, erased, observer) {
            observer.see(|| Step::GaveUp { failure });
            return Err(Error::uncorrectable(failure.to_string()));
        }
        observer.see(|| Step::Accepted {
            parity: array.weight() % 2 == 1,
        });
        Ok(array)
    }

    fn repair(
        self,
        array: &mut BitArray,
        erased: &BitArray,
        observer: &mut impl Observer<Step>,
    ) -> Attempt {
        let cover = easiest_cover(erased);
        if !cover.is_empty() {
            observer.see(|| Step::Covered {
                lines: cover.clone(),
            });
        }
        if cover.len() > 2 {
            return Err(Failure::TooManyLines);
        }
        let rings = self.parities(array);
        observer.see(|| Step::Parities {
            rings: rings.clone(),
        });
        match cover[..] {
            [] if rings.iter().all(Ring::is_zero) => Ok(()),
            [] => {
                let lines = |axis: Axis| (0..self.p - 1).map(move |index| axis.line(index));
                let suspects = [Axis::Column, Axis::Row].map(|axis| lines(axis).collect());
                self.mend_one(array, &rings, &suspects, observer)
                    .ok_or(Failure::NoLineMatches)
            }
            [first, second] => {
                let mut change = array.clone();
                if first.axis == second.axis {
                    let indices = [first.index, second.index];
                    self.fill_parallel(array, &rings, first.axis, indices, observer);
                } else {
                    self.zigzag(array, &rings, [first.index, second.index], observer)?;
                }
                change ^= array;
                let is_consistent = change.ones().all(|cell| erased.get(cell));
                is_consistent.then_some(()).ok_or(Failure::Contradiction)
            }
            _ => {
                // A lone erased cell lies on two lines, and either may be the spoilt one.
                let suspects = [Axis::Column, Axis::Row]
                    .map(|axis| Some(lines_through(erased, axis)).filter(|lines| lines.len() == 1));
                self.mend_one(
                    array,
                    &rings,
                    &suspects.map(Option::unwrap_or_default),
                    observer,
                )
                .ok_or(Failure::Contradiction)
            }
        }
    }

    /// The second ring and its slope, as the lines of `axis` see them: equations (11) and (16).
    fn second_ring(self, rings: &[Ring; 2], axis: Axis) -> (Ring, usize) {
        let slope = match axis {
            Axis::Column => return (rings[1].clone(), self.l),
            Axis::Row => primes::inverse(self.l, self.p),
        };
        (rings[1].spread(slope), slope)
    }

    /// Algorithm 4.1: mends the first line that passes (14) or (19). Each list is of one axis.
    fn mend_one(
        self,
        array: &mut BitArray,
        rings: &[Ring; 2],
        suspects: &[Vec<Line>; 2],
        observer: &mut impl Observer<Step>,
    ) -> Option<()> {
        for lines in suspects.iter().filter(|lines| !lines.is_empty()) {
            let (second, slope) = self.second_ring(rings, lines[0].axis);
            for &line in lines {
                let places = (slope - 1) * line.index % self.p;
                let turned = rings[0].turned(places);
                // Both rings count every cell once, so one is never the other's complement.
                let matches = turned == second;
                if matches || self.p <= MOST_TURNS || lines.last() == Some(&line) {
                    observer.see(|| Step::Turned {
                        line,
                        places,
                        rings: [turned, second.clone()],
                    });
                }
                if matches {
                    write(array, line, &rings[0].turned_back(line.index), observer);
                    return Some(());
                }
            }
        }
        None
    }

    /// Algorithms 4.2 and 4.3: equation (21) gives line t, and the ring of slope 1 then line s.
    pub(super) fn fill_parallel(
        self,
        array: &mut BitArray,
        rings: &[Ring; 2],
        axis: Axis,
        [s, t]: [usize; 2],
        observer: &mut impl Observer<Step>,
    ) {
        let (second, slope) = self.second_ring(rings, axis);
        let shift = (slope - 1) * (t - s) % self.p;
        let mut sum = rings[0].turned_back(t);
        sum += &second.turned_back((slope - 1) * s + t);
        let change = sum.over_one_plus(shift);
        observer.see(|| Step::Eliminated {
            lines: [axis.line(s), axis.line(t)],
            shift,
            sum,
        });
        write(array, axis.line(t), &change, observer);
        let mut rest = rings[0].clone();
        rest.add_turned(&change, t);
        write(array, axis.line(s), &rest.turned_back(s), observer);
    }
}

/// Adds `change` to a line.
pub(super) fn write(
    array: &mut BitArray,
    line: Line,
    change: &Ring,
    observer: &mut impl Observer<Step>,
) {
    let change = change.reduced();
    array.add_to_line(line, &change);
    observer.see(|| Step::Written {
        line,
        change,
        bits: array.line(line),
    });
}

/// A smallest cover, of parallel lines if two will do: those are solved at any slope.
fn easiest_cover(erased: &BitArray) -> Vec<Line> {
    let cover = smallest_cover(erased);
    if cover.len() != 2 {
        return cover;
    }
    let parallel = [Axis::Column, Axis::Row].map(|axis| lines_through(erased, axis));
    let pair = parallel.into_iter().find(|lines| lines.len() == 2);
    pair.unwrap_or(cover)
}

/// The lines of one axis that have a one of `pattern`.
fn lines_through(pattern: &BitArray, axis: Axis) -> Vec<Line> {
    let mut indices: Vec<usize> = pattern.ones().map(|cell| cell[axis as usize]).collect();
    indices.sort_unstable();
    indices.dedup();
    indices.into_iter().map(|index| axis.line(index)).collect()
}
