//! The shortest recurrence that produces the syndromes (Berlekamp, 1968; Massey, 1969).
//!
//! Each round asks the locator to predict the next syndrome, and cancels a miss with a multiple of
//! an earlier locator that also missed. Starting from the erasures' locator keeps their roots.

use super::Step;
use crate::{Field, Observer, Symbol};

/// Reporting every round takes memory in proportion to the square of their number.
const MOST_REPORTED_ROUNDS: usize = 256;

pub struct Locator {
    /// Λ(x), lowest power first.
    pub coefficients: Vec<Symbol>,
    /// The length of the recurrence. It exceeds Λ's degree when the damage is beyond repair.
    pub length: usize,
}

pub fn find_locator(
    field: &Field,
    syndromes: &[Symbol],
    erasure_locator: &[Symbol],
    observer: &mut impl Observer<Step>,
) -> Locator {
    let erasures = erasure_locator.len() - 1;
    let mut length = erasures;
    let mut locator = erasure_locator.to_vec();
    // The locator before the length last grew, its miss, and the rounds since.
    let (mut earlier, mut earlier_miss, mut shift) = (locator.clone(), 1, 0);

    for index in erasures..syndromes.len() {
        shift += 1;
        let discrepancy = convolve_at(field, &locator, syndromes, index);
        if discrepancy != 0 {
            let scale = field.divide(discrepancy, earlier_miss).unwrap_or_default();
            let mended = add_shifted(field, &locator, scale, shift, &earlier);
            let missed = std::mem::replace(&mut locator, mended);
            if 2 * length <= index + erasures {
                length = index + 1 + erasures - length;
                (earlier, earlier_miss, shift) = (missed, discrepancy, 0);
            }
        }
        if syndromes.len() <= MOST_REPORTED_ROUNDS || index + 1 == syndromes.len() {
            observer.see(|| Step::Round {
                index,
                discrepancy,
                length,
                locator: locator.clone(),
            });
        }
    }
    Locator {
        coefficients: locator,
        length,
    }
}

/// The coefficient of x^`index` in Λ(x)·S(x).
pub fn convolve_at(
    field: &Field,
    locator: &[Symbol],
    syndromes: &[Symbol],
    index: usize,
) -> Symbol {
    let pairs = locator.iter().zip(syndromes[..=index].iter().rev());
    pairs.fold(0, |sum, (&a, &b)| sum ^ field.multiply(a, b))
}

/// `base` + `scale` · x^`shift` · `other`, without zeros at the high end.
fn add_shifted(
    field: &Field,
    base: &[Symbol],
    scale: Symbol,
    shift: usize,
    other: &[Symbol],
) -> Vec<Symbol> {
    let mut sum = base.to_vec();
    sum.resize(base.len().max(shift + other.len()), 0);
    field.add_multiple(&mut sum[shift..], scale, other);
    while sum.last() == Some(&0) {
        sum.pop();
    }
    sum
}
