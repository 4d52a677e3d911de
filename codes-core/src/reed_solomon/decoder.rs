//! Bounded-distance decoding: syndromes, locator, roots, values, and a last check.

use super::berlekamp_massey::{convolve_at, find_locator};
use super::{Correction, Failure, ReedSolomon, Step};
use crate::{Error, Observer, Result, Symbol, Unobserved, word};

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
        if received.len() != self.n {
            return Err(Error::Shape {
                expected: format!("{} symbols", self.n),
                found: received.len().to_string(),
            });
        }
        word::check_symbols(0, received.iter().copied(), self.max_symbol())?;
        self.correct(received, observer).map_err(|failure| {
            observer.see(|| Step::GaveUp(failure));
            Error::uncorrectable(failure.to_string())
        })
    }

    fn correct(
        &self,
        received: &[Option<Symbol>],
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<Vec<Symbol>, Failure> {
        let erased: Vec<usize> = (0..self.n).filter(|&at| received[at].is_none()).collect();
        let erasures = erased.len();
        self.check_radius(0, erasures)?;
        let names = erased
            .iter()
            .map(|&at| self.field.power(self.exponent_at(at)));
        let erasure_locator = self.field.product_of_factors(names);
        if erasures > 0 {
            observer.see(|| Step::Erasures {
                positions: erased.clone(),
                locator: erasure_locator.clone(),
            });
        }

        let mut word: Vec<Symbol> = received.iter().map(|symbol| symbol.unwrap_or(0)).collect();
        let syndromes = self.syndromes(&word);
        observer.see(|| Step::Syndromes {
            values: syndromes.clone(),
        });

        if erasures > 0 || syndromes.iter().any(|&value| value != 0) {
            for correction in self.explain(&syndromes, erasure_locator, observer)? {
                word[correction.position] ^= correction.value;
            }
            if !self.contains(&word) {
                return Err(Failure::NotACodeword);
            }
        }

        let changed = |&at: &usize| received[at].is_some_and(|symbol| symbol != word[at]);
        let errors = (0..self.n).filter(changed).count();
        self.check_radius(errors, erasures)?;
        observer.see(|| Step::Accepted { errors, erasures });
        Ok(word)
    }

    /// The errors within the radius that have these n − k `syndromes`, if there are such.
    pub(crate) fn errors_with_syndromes(&self, syndromes: &[Symbol]) -> Option<Vec<Correction>> {
        self.explain(syndromes, vec![1], &mut Unobserved).ok()
    }

    fn explain(
        &self,
        syndromes: &[Symbol],
        erasure_locator: Vec<Symbol>,
        observer: &mut impl Observer<Step>,
    ) -> std::result::Result<Vec<Correction>, Failure> {
        let erasures = erasure_locator.len() - 1;
        let locator = find_locator(&self.field, syndromes, erasure_locator, observer);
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
        let value_at = |at| {
            self.field
                .evaluate(locator, self.field.power(-self.exponent_at(at)))
        };
        let values: Vec<Symbol> = (0..self.n).map(value_at).collect();
        let positions: Vec<usize> = (0..self.n).filter(|&at| values[at] == 0).collect();
        observer.see(|| Step::Roots {
            locator: locator.to_vec(),
            values,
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
        let field = &self.field;
        let evaluator: Vec<Symbol> = (0..roots.len())
            .map(|power| convolve_at(field, locator, syndromes, power))
            .collect();
        // In characteristic 2, differentiating removes the even powers.
        let derivative: Vec<Symbol> = (1..locator.len())
            .map(|power| if power % 2 == 1 { locator[power] } else { 0 })
            .collect();

        let correction_at = |&position: &usize| {
            let exponent = self.exponent_at(position);
            let inverse = field.power(-exponent);
            let twist = field.power(exponent * (1 - self.first_root as i64));
            let numerator = field.multiply(twist, field.evaluate(&evaluator, inverse));
            let denominator = field.evaluate(&derivative, inverse);
            Correction {
                position,
                numerator,
                denominator,
                // The roots are distinct, so the derivative vanishes at none of them.
                value: field.divide(numerator, denominator).unwrap_or_default(),
            }
        };
        let corrections: Vec<Correction> = roots.iter().map(correction_at).collect();
        observer.see(|| Step::Values {
            evaluator,
            corrections: corrections.clone(),
        });
        corrections
    }
}
