//! The rounds of [`super::berlekamp_massey`] for symbols that fit a byte.
//!
//! Nothing is allocated in a round, and a factor that is used again is kept as its logarithm.

use super::Step;
use super::berlekamp_massey::Locator;
use super::byte_field::ByteField;
use crate::Symbol;

pub fn find_locator(
    field: &ByteField,
    syndromes: &[Symbol],
    erasure_locator: &[Symbol],
    mut report: Option<&mut dyn FnMut(Step)>,
) -> Locator {
    let (checks, erasures) = (syndromes.len(), erasure_locator.len() - 1);
    let mut coefficients = vec![0; checks + 1];
    let mut room = [[0; 256]; 3];
    let [backwards, present, earlier] = &mut room;
    let (mut present, mut earlier) = (present, earlier);
    for (log, &syndrome) in backwards.iter_mut().zip(syndromes.iter().rev()) {
        *log = field.log(syndrome);
    }
    for (power, &coefficient) in erasure_locator.iter().enumerate() {
        (coefficients[power], earlier[power]) = (coefficient, field.log(coefficient));
    }
    let (mut length, mut earlier_length) = (erasures, erasures);
    let (mut earlier_miss, mut shift) = (field.log(1), 0);

    for index in erasures..checks {
        shift += 1;
        let (locator, recent) = (&coefficients[..=length], &backwards[checks - 1 - index..]);
        let (logs, recent) = (&mut present[..locator.len()], &recent[..locator.len()]);
        let mut discrepancy = 0;
        for power in 0..locator.len() {
            logs[power] = field.log(locator[power]);
            discrepancy ^= field.product(logs[power], recent[power]);
        }
        if discrepancy != 0 {
            let miss = field.log(discrepancy);
            let scale = field.log_of_quotient(miss, earlier_miss);
            let mended = &mut coefficients[shift..=shift + earlier_length];
            for (coefficient, &log) in mended.iter_mut().zip(earlier.iter()) {
                *coefficient ^= field.product(scale, log);
            }
            if 2 * length <= index + erasures {
                std::mem::swap(&mut earlier, &mut present);
                (earlier_length, earlier_miss, shift) = (length, miss, 0);
                length = index + 1 + erasures - length;
            }
        }
        if let Some(report) = &mut report {
            report(Step::Round {
                index,
                discrepancy,
                length,
                locator: coefficients[..terms(&coefficients)].to_vec(),
            });
        }
    }
    coefficients.truncate(terms(&coefficients[..=length]));
    Locator {
        coefficients,
        length,
    }
}

/// The first `count` coefficients of Λ(x)·S(x).
pub fn evaluator(
    field: &ByteField,
    locator: &[Symbol],
    syndromes: &[Symbol],
    count: usize,
) -> Vec<Symbol> {
    let (mut product, mut logs) = (vec![0; count], [0; 256]);
    for (log, &syndrome) in logs.iter_mut().zip(&syndromes[..count]) {
        *log = field.log(syndrome);
    }
    for (power, &coefficient) in locator.iter().take(count).enumerate() {
        let factor = field.log(coefficient);
        for (sum, &log) in product[power..].iter_mut().zip(&logs) {
            *sum ^= field.product(factor, log);
        }
    }
    product
}

/// The coefficients up to the last that is not 0.
fn terms(polynomial: &[Symbol]) -> usize {
    let degree = polynomial.iter().rposition(|&coefficient| coefficient != 0);
    degree.map_or(0, |degree| degree + 1)
}
