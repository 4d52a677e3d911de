//! Gabidulin's decoder, with erased lines as in Silva, Kschischang and Kötter (2008).
//!
//! Damage of rank t is a sum of t layers, each a column pattern a placed in a set x of columns, and
//! syndrome k is Σ a·x^[k]. The decoder finds a polynomial whose roots are the span of the patterns,
//! and then solves for the sets. An erased row is a layer with a known, an erased column with x.

use super::linearized::{self, Linearized};
use super::{Failure, Rank, Step};
use crate::crisscross::{Axis, BitArray, Line, Ring, primes, smallest_cover, square};
use crate::{Error, Observer, Result};

impl Rank {
    /// Repairs erasures that e lines cover and, off those lines, an error of rank t, if 2t + e ≤ r.
    ///
    /// # Errors
    /// When an array is not (p − 1) × (p − 1), or no codeword is that near.
    pub fn decode(
        self,
        received: &BitArray,
        erased: &BitArray,
        observer: &mut impl Observer<Step>,
    ) -> Result<BitArray> {
        let mut array = square::blank_erasures(received, erased, self.p - 1)?;
        if let Err(failure) = self.repair(&mut array, &smallest_cover(erased), observer) {
            observer.see(|| Step::GaveUp { failure });
            return Err(Error::uncorrectable(failure.to_string()));
        }
        observer.see(|| Step::Accepted);
        Ok(array)
    }

    fn repair(
        self,
        array: &mut BitArray,
        cover: &[Line],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<(), Failure> {
        if !cover.is_empty() {
            observer.see(|| Step::Covered {
                lines: cover.to_vec(),
            });
        }
        if cover.len() > self.parities {
            return Err(Failure::TooManyLines);
        }
        let syndromes = self.syndromes(array);
        observer.see(|| Step::Parities {
            rings: syndromes.clone(),
        });
        if syndromes.iter().all(Ring::is_zero) {
            return Ok(());
        }

        let span = self.span_polynomial(&syndromes, cover, observer)?;
        let patterns = span.roots();
        if patterns.len() != span.degree() {
            return Err(Failure::RankTooHigh);
        }
        observer.see(|| Step::Span {
            basis: patterns.iter().map(Ring::reduced).collect(),
        });

        // Square roots move the exponents from the unknown sets to the known patterns.
        let half = primes::inverse(2, self.p);
        let rooted = syndromes.iter().zip(primes::powers(half, self.p));
        let rooted: Vec<Ring> = rooted.map(|(sum, factor)| sum.spread(factor)).collect();
        let sets = linearized::solve(&patterns, &rooted, half);
        for (pattern, set) in patterns.iter().zip(sets) {
            let (rows, columns) = (pattern.reduced(), set.reduced());
            for row in rows.ones() {
                array.add_to_line(Line::row(row), &columns);
            }
            if !columns.is_zero() {
                observer.see(|| Step::Layer { rows, columns });
            }
        }
        self.contains(array)
            .then_some(())
            .ok_or(Failure::RankTooHigh)
    }

    /// A polynomial that vanishes on every column of the damage.
    fn span_polynomial(
        self,
        syndromes: &[Ring],
        cover: &[Line],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<Linearized, Failure> {
        let [rows, columns] = Axis::BOTH.map(|axis| -> Vec<Ring> {
            let lines = cover.iter().filter(|line| line.axis == axis);
            lines.map(|line| Ring::unit(self.p, line.index)).collect()
        });
        let (mut known, mut sums) = (columns.clone(), syndromes.to_vec());
        while !known.is_empty() {
            (known, sums) = linearized::eliminate(&known, &sums, 2);
        }
        let of_rows = Linearized::vanishing_on(self.p, &rows);
        let of_errors = self.berlekamp_massey(&of_rows.filter(&sums), observer)?;
        let so_far = of_errors.after(&of_rows);

        // Only the erased columns survive that polynomial, and their places are known.
        let places: Vec<Ring> = (columns.iter())
            .map(|column| column.squared(so_far.degree()))
            .collect();
        let survivors = linearized::solve(&places, &so_far.filter(syndromes), 2);
        Ok(Linearized::vanishing_on(self.p, &survivors).after(&so_far))
    }

    /// The shortest recurrence that `sums` obey (Richter and Plass, 2004).
    fn berlekamp_massey(
        self,
        sums: &[Ring],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<Linearized, Failure> {
        let (mut current, mut rank) = (Linearized::identity(self.p), 0);
        // The recurrence before the rank last grew, and the inverse of its miss, `shift` rounds ago.
        let (mut earlier, mut scale, mut shift) = (current.clone(), Ring::unit(self.p, 0), 0);
        for index in 0..sums.len() {
            shift += 1;
            let miss = current.combine(sums[..=index].iter().rev());
            if !miss.is_zero() {
                let before = current.clone();
                current.add_term_after(&miss.times(&scale.squared(shift)), shift, &earlier);
                if 2 * rank <= index {
                    (earlier, scale, shift, rank) = (before, miss.inverse(), 0, index + 1 - rank);
                }
            }
            observer.see(|| Step::Round {
                index,
                is_predicted: miss.is_zero(),
                rank,
            });
        }
        (2 * rank <= sums.len())
            .then_some(current)
            .ok_or(Failure::RankTooHigh)
    }
}
