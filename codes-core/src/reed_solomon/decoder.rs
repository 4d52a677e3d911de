//! Bounded-distance decoding: syndromes, locator, roots, values, and, when observed, a last check.

use super::progressions::SPAN;
use super::{Correction, Failure, ReedSolomon, Step};
use crate::{Error, Observer, Result, Symbol, Unobserved, word};

/// A bit above those of any symbol.
const ERASED: u32 = 1 << Symbol::BITS;

impl ReedSolomon {
    /// The one codeword with 2·errors + erasures ≤ n − k, where `None` is an erasure.
    ///
    /// # Errors
    /// [`Error::Uncorrectable`] when there is none; others unless `received` is n symbols of the
    /// field.
    pub fn decode(
        &self,
        received: &[Option<Symbol>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<Symbol>> {
        let (mut word, erased) = self.read(received)?;
        if let Err(failure) = self.correct(&mut word, &erased, observer) {
            observer.see(|| Step::GaveUp(failure));
            return Err(Error::uncorrectable(failure.to_string()));
        }
        Ok(word)
    }

    /// The word with 0 at each erasure, and the positions of those.
    fn read(&self, received: &[Option<Symbol>]) -> Result<(Vec<Symbol>, Vec<usize>)> {
        if received.len() != self.n {
            return Err(Error::Shape {
                expected: format!("{} symbols", self.n),
                found: received.len().to_string(),
            });
        }
        let (mut word, mut erased, mut all_bits) = (vec![0; self.n], Vec::new(), 0);
        for (symbol, received) in word.iter_mut().zip(received) {
            let bits = received.map_or(ERASED, u32::from);
            *symbol = bits as Symbol;
            all_bits |= bits;
        }
        if all_bits as Symbol > self.max_symbol() {
            word::check_symbols(0, received.iter().copied(), self.max_symbol())?;
        }
        if all_bits >= ERASED {
            erased.extend((0..self.n).filter(|&at| received[at].is_none()));
        }
        Ok((word, erased))
    }

    fn correct(
        &self,
        word: &mut [Symbol],
        erased: &[usize],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<(), Failure> {
        let erasures = erased.len();
        self.check_radius(0, erasures)?;
        let names = erased
            .iter()
            .map(|&at| self.field.power(self.exponent_at(at)));
        let erasure_locator = self.field.product_of_factors(names);
        if erasures > 0 {
            observer.see(|| Step::Erasures {
                positions: erased.to_vec(),
                locator: erasure_locator.clone(),
            });
        }

        let syndromes = self.syndromes(word);
        observer.see(|| Step::Syndromes {
            values: syndromes.clone(),
        });

        let mut errors = 0;
        if erasures > 0 || syndromes.iter().any(|&value| value != 0) {
            for Correction {
                position, value, ..
            } in self.explain(&syndromes, &erasure_locator, observer)?
            {
                word[position] ^= value;
                errors += usize::from(value != 0 && erased.binary_search(&position).is_err());
            }
            // A locator with all its roots explains every syndrome, so only a report needs this.
            if observer.is_watching() && !self.contains(word) {
                return Err(Failure::NotACodeword);
            }
        }

        self.check_radius(errors, erasures)?;
        observer.see(|| Step::Accepted { errors, erasures });
        Ok(())
    }

    /// The errors within the radius that have these n − k `syndromes`, if there are such.
    pub(crate) fn errors_with_syndromes(&self, syndromes: &[Symbol]) -> Option<Vec<Correction>> {
        self.explain(syndromes, &[1], &mut Unobserved).ok()
    }

    fn explain(
        &self,
        syndromes: &[Symbol],
        erasure_locator: &[Symbol],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<Vec<Correction>, Failure> {
        let erasures = erasure_locator.len() - 1;
        let locator = self.find_locator(syndromes, erasure_locator, observer);
        self.check_radius(locator.length - erasures, erasures)?;
        let roots = self.find_roots(&locator.coefficients, observer);
        if roots.len() != locator.length {
            return Err(Failure::MissingRoots {
                found: roots.len(),
                needed: locator.length,
            });
        }
        Ok(self.find_values(syndromes, &locator.coefficients, &roots, observer))
    }

    fn check_radius(&self, errors: usize, erasures: usize) -> std::result::Result<(), Failure> {
        let checks = self.checks();
        if 2 * errors + erasures <= checks {
            return Ok(());
        }
        Err(Failure::BeyondRadius {
            errors,
            erasures,
            checks,
        })
    }

    /// Chien (1964): try 1/X for the name X of every position.
    fn find_roots(&self, locator: &[Symbol], observer: &mut impl Observer<Step>) -> Vec<usize> {
        let mut room = [0; SPAN];
        let values = self.values(locator, &mut room);
        let positions = values.roots();
        observer.see(|| Step::Roots {
            locator: locator.to_vec(),
            values: (0..self.n).map(|at| values.at(at)).collect(),
            positions: positions.clone(),
        });
        positions
    }

    /// Forney (1965): the error at X is X^(1−b)·Ω(1/X) / Λ′(1/X).
    fn find_values(
        &self,
        syndromes: &[Symbol],
        locator: &[Symbol],
        roots: &[usize],
        observer: &mut impl Observer<Step>,
    ) -> Vec<Correction> {
        let evaluator = self.evaluator(locator, syndromes, roots.len());
        // In characteristic 2, differentiating removes the even powers.
        let derivative: Vec<Symbol> = (1..locator.len())
            .map(|power| if power % 2 == 1 { locator[power] } else { 0 })
            .collect();
        let corrections = self.corrections(&evaluator, &derivative, roots);
        observer.see(|| Step::Values {
            evaluator,
            corrections: corrections.clone(),
        });
        corrections
    }

    fn corrections(
        &self,
        evaluator: &[Symbol],
        derivative: &[Symbol],
        roots: &[usize],
    ) -> Vec<Correction> {
        let field = &self.field;
        let [above, below] = &mut [[0; SPAN]; 2];
        let (evaluator, derivative) = (
            self.values(evaluator, above),
            self.values(derivative, below),
        );
        let mut corrections = Vec::with_capacity(roots.len());
        for &position in roots {
            let twist = field.power(self.exponent_at(position) * (1 - self.first_root as i64));
            let numerator = field.multiply(twist, evaluator.at(position));
            let denominator = derivative.at(position);
            corrections.push(Correction {
                position,
                numerator,
                denominator,
                // The roots are distinct, so the derivative vanishes at none of them.
                value: field.divide(numerator, denominator).unwrap_or_default(),
            });
        }
        corrections
    }
}
