//! Algorithms 4.1 to 4.3 of Blaum and Bruck (2000), by turning rings and adding them.
//!
//! A change E to column t adds αᵗE to the ring of slope 1, and αˡᵗE to the ring of slope l. Rows
//! behave alike, with 1/l for l, once the second ring is read in steps of l.

use std::ops::Range;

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
        if erased.ones().next().is_none() {
            square::check_side(received, self.p - 1)?;
            square::check_side(erased, self.p - 1)?;
            let mut array = received.clone();
            return self.correct(&mut array, observer).map(|()| array);
        }
        let mut array = square::blank_erasures(received, erased, self.p - 1)?;
        let attempt = self.fill(&mut array, erased, observer);
        conclude(attempt, &array, observer).map(|()| array)
    }

    /// Repairs one unknown line in place, with the steps of [`Self::decode`] when nothing is erased.
    ///
    /// # Errors
    /// As [`Self::decode`]. The array is then unchanged.
    pub fn correct(self, array: &mut BitArray, observer: &mut impl Observer<Step>) -> Result<()> {
        square::check_side(array, self.p - 1)?;
        let rings = self.report_parities(array, observer);
        let attempt = if rings.iter().all(Ring::is_zero) {
            Ok(())
        } else {
            self.mend_one(array, &rings, [0..self.p - 1, 0..self.p - 1], observer)
                .ok_or(Failure::NoLineMatches)
        };
        conclude(attempt, array, observer)
    }

    fn report_parities(self, array: &BitArray, observer: &mut impl Observer<Step>) -> [Ring; 2] {
        let rings = self.parities(array);
        observer.see(|| Step::Parities {
            rings: rings.clone(),
        });
        rings
    }

    /// For at least one erased cell.
    fn fill(
        self,
        array: &mut BitArray,
        erased: &BitArray,
        observer: &mut impl Observer<Step>,
    ) -> Attempt {
        let cover = easiest_cover(erased);
        observer.see(|| Step::Covered {
            lines: cover.clone(),
        });
        if cover.len() > 2 {
            return Err(Failure::TooManyLines);
        }
        let rings = self.report_parities(array, observer);
        let [first, second] = cover[..] else {
            // A lone erased cell lies on two lines, and either may be the spoilt one.
            let suspects =
                [Axis::Column, Axis::Row].map(|axis| match lines_through(erased, axis)[..] {
                    [line] => line.index..line.index + 1,
                    _ => 0..0,
                });
            let mended = self.mend_one(array, &rings, suspects, observer);
            return mended.ok_or(Failure::Contradiction);
        };
        let (mut change, indices) = (array.clone(), [first.index, second.index]);
        if first.axis == second.axis {
            self.fill_parallel(array, &rings, first.axis, indices, observer);
        } else {
            self.zigzag(array, &rings, indices, observer)?;
        }
        change ^= array;
        let is_consistent = change.ones().all(|cell| erased.get(cell));
        is_consistent.then_some(()).ok_or(Failure::Contradiction)
    }

    /// The second ring and its slope, as the lines of `axis` see them: equations (11) and (16).
    fn second_ring(self, rings: &[Ring; 2], axis: Axis) -> (Ring, usize) {
        let slope = match axis {
            Axis::Column => return (rings[1].clone(), self.l),
            Axis::Row => primes::inverse(self.l, self.p),
        };
        (rings[1].spread(slope), slope)
    }

    /// Algorithm 4.1: mends the first line that passes (14) or (19). The suspects are columns, and
    /// then rows.
    fn mend_one(
        self,
        array: &mut BitArray,
        rings: &[Ring; 2],
        suspects: [Range<usize>; 2],
        observer: &mut impl Observer<Step>,
    ) -> Option<()> {
        for (axis, indices) in [Axis::Column, Axis::Row].into_iter().zip(suspects) {
            let (second, slope) = self.second_ring(rings, axis);
            // Both rings count every cell once, so one is never the other's complement.
            let found = rings[0].first_match(&second, slope - 1, indices.clone());
            let tried = indices.start..found.map_or(indices.end, |index| index + 1);
            let unreported = if self.p <= MOST_TURNS {
                0
            } else {
                tried.len().saturating_sub(1)
            };
            for index in tried.skip(unreported) {
                let places = (slope - 1) * index % self.p;
                observer.see(|| Step::Turned {
                    line: axis.line(index),
                    places,
                    rings: [rings[0].turned(places), second.clone()],
                });
            }
            if let Some(index) = found {
                write(
                    array,
                    axis.line(index),
                    &rings[0].turned_back(index),
                    observer,
                );
                return Some(());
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

fn conclude(attempt: Attempt, array: &BitArray, observer: &mut impl Observer<Step>) -> Result<()> {
    observer.see(|| match attempt {
        Ok(()) => Step::Accepted {
            parity: array.weight() % 2 == 1,
        },
        Err(failure) => Step::GaveUp { failure },
    });
    attempt.map_err(|failure| Error::uncorrectable(failure.to_string()))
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
