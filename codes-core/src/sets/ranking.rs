//! Numbering subsets and orders, so that a message can be a choice among them.

use num_bigint::BigUint;

use crate::{Error, Result, Symbol};

pub fn number(bits: &[Symbol]) -> BigUint {
    let digits: Vec<u8> = bits.iter().map(|&bit| bit as u8).collect();
    BigUint::from_radix_be(&digits, 2).unwrap_or_default()
}

/// The low `width` bits of `number`, the highest first.
pub fn bits(number: &BigUint, width: usize) -> Vec<Symbol> {
    let bit = |place| number.bit(place).into();
    (0..width as u64).rev().map(bit).collect()
}

/// The same for a decoded number, which may be among the few that no message uses.
pub fn message(number: &BigUint, width: usize) -> Result<Vec<Symbol>> {
    if number.bits() > width as u64 {
        return Err(Error::uncorrectable(
            "the repaired set has a number that no message is given",
        ));
    }
    Ok(bits(number, width))
}

/// ⌊log₂ `choices`⌋: the bits that so many choices can carry.
pub fn whole_bits(choices: &BigUint) -> usize {
    choices.bits().saturating_sub(1) as usize
}

/// Takes the lowest digit off `number`, whose radix there is `radix`.
pub fn take_digit(number: &mut BigUint, radix: &BigUint) -> BigUint {
    let digit = &*number % radix;
    *number /= radix;
    digit
}

/// The value of a number that is known to be small.
pub fn small(number: &BigUint) -> u64 {
    number.iter_u64_digits().next().unwrap_or(0)
}

pub fn factorial(count: usize) -> BigUint {
    (1..=count).map(BigUint::from).product()
}

pub fn binomial(among: &BigUint, chosen: usize) -> BigUint {
    if *among < BigUint::from(chosen) {
        return BigUint::ZERO;
    }
    (0..chosen).map(|taken| among - taken).product::<BigUint>() / factorial(chosen)
}

/// The colexicographic rank of `ascending` numbers: Σ C(xᵢ, i), with i from 1.
pub fn rank_subset(ascending: &[BigUint]) -> BigUint {
    let term = |(place, member)| binomial(member, place);
    (1..).zip(ascending).map(term).sum()
}

/// The `size` numbers, ascending, that have this `rank`.
pub fn unrank_subset(mut rank: BigUint, size: usize) -> Vec<BigUint> {
    let mut members = Vec::new();
    for place in (1..=size).rev() {
        if rank == BigUint::ZERO {
            members.push((place - 1).into());
            continue;
        }
        // C(x, i)·i! is at most the i-th power of its mean factor, so this is never too large.
        let estimate = root(&(&rank * factorial(place)), place as u32) + (place - 1) / 2;
        let mut member = estimate.max(place.into());
        let mut term = binomial(&member, place);
        loop {
            let next = &member + 1_u8;
            let larger = &term * &next / (&next - place);
            if larger > rank {
                break;
            }
            (member, term) = (next, larger);
        }
        rank -= term;
        members.push(member);
    }
    members.reverse();
    members
}

/// The whole `degree`-th root of a positive number, by Newton's method from just above it.
///
/// `BigUint::nth_root` starts too far off for high degrees, and then takes hundreds of rounds.
fn root(number: &BigUint, degree: u32) -> BigUint {
    const PRECISION: u64 = 48;
    let dropped = number.bits().saturating_sub(PRECISION);
    let leading = small(&(number >> dropped)) as f64;
    let logarithm = (leading.log2() + dropped as f64) / f64::from(degree) + 1e-9;
    let shift = (logarithm as u64).saturating_sub(PRECISION);
    let mut root = BigUint::from((logarithm - shift as f64).exp2() as u64 + 1) << shift;
    loop {
        let next = (&root * (degree - 1) + number / root.pow(degree - 1)) / degree;
        if next >= root {
            return root;
        }
        root = next;
    }
}

/// The rank of the order in which different `items` stand, by Lehmer's code.
pub fn rank_order<T: Ord>(items: &[T]) -> BigUint {
    let digit = |at: usize| items[at..].iter().filter(|&item| *item < items[at]).count();
    let append = |rank: BigUint, at| rank * (items.len() - at) + digit(at);
    (0..items.len()).fold(BigUint::ZERO, append)
}

/// Puts `ascending` items in the order that has this `rank`.
pub fn unrank_order<T>(mut rank: BigUint, mut ascending: Vec<T>) -> Vec<T> {
    let digit = |radix: usize| small(&take_digit(&mut rank, &radix.into())) as usize;
    let digits: Vec<usize> = (1..=ascending.len()).map(digit).collect();
    let pick = |digit| ascending.remove(digit);
    digits.into_iter().rev().map(pick).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subsets_come_in_colexicographic_order() {
        for size in 1..=9 {
            let masks = (0_u32..1 << 11).filter(|mask| mask.count_ones() as usize == size);
            for (rank, mask) in masks.enumerate() {
                let members = (0_u32..11).filter(|place| mask >> place & 1 == 1);
                let members: Vec<BigUint> = members.map(BigUint::from).collect();
                assert_eq!(unrank_subset(rank.into(), size), members);
                assert_eq!(rank_subset(&members), rank.into());
            }
        }
    }

    #[test]
    fn roots_agree_with_the_library() {
        for (exponent, degree) in [(0, 1), (5, 2), (90, 1), (700, 3), (4000, 40), (300, 200)] {
            let power = BigUint::from(3_u8).pow(exponent);
            for number in [&power + 1_u8, power.nth_root(degree).pow(degree), power] {
                assert_eq!(root(&number, degree), number.nth_root(degree));
            }
        }
    }
}
