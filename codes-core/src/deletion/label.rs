//! Labels: long numbers that differ between any two words that the damage can confuse.
//!
//! A label is a list of digits in mixed radix, the first the most significant. It is never built
//! as one number, since only its remainders are needed.

use super::wide::Wide;
use super::{burst, fields, synchronization};
use crate::Symbol;

/// Higher-order VT sums: Σ (1ᵉ + … + iᵉ) over a set of positions i, modulo scale · nᵉ⁺¹.
pub struct PowerSums {
    /// For each e, the modulus and then the weight of every position.
    orders: Vec<(Wide, Vec<Wide>)>,
}

impl PowerSums {
    fn new(n: usize, scale: usize, highest: usize) -> Self {
        let (mut powers, mut modulus) = (vec![Wide::new(1); n], Wide::new(scale as u64));
        let order = |_| {
            let mut sum = Wide::default();
            let weight = |(i, power): (usize, &mut Wide)| {
                sum = sum.plus(std::mem::replace(power, power.times(i)));
                sum
            };
            modulus = modulus.times(n);
            (modulus, (1..).zip(&mut powers).map(weight).collect())
        };
        Self {
            orders: (0..=highest).map(order).collect(),
        }
    }

    fn radices(&self) -> impl Iterator<Item = Wide> {
        self.orders.iter().map(|&(modulus, _)| modulus)
    }

    /// `positions` count from 1.
    fn digits(&self, positions: &(impl Iterator<Item = usize> + Clone), digits: &mut Vec<Wide>) {
        digits.extend(self.orders.iter().map(|(modulus, weights)| {
            let add = |sum: Wide, at: usize| sum.plus(weights[at - 1]).reduced(*modulus);
            positions.clone().fold(Wide::default(), add)
        }));
    }
}

/// Reed–Solomon sums, modulo a prime, of the gaps between two levels.
pub struct GapSums {
    prime: u32,
    /// For each j, the powers iʲ from i = 1.
    powers: Vec<Vec<u32>>,
}

impl GapSums {
    fn new(n: usize, count: usize) -> Self {
        let is_prime = |p: &u32| (2..=p.isqrt()).all(|divisor| !p.is_multiple_of(divisor));
        let least = (n + 2 + count) as u32;
        let prime = (least..2 * least).find(is_prime).unwrap_or(least);
        let next =
            |row: &Vec<u32>| Some((1..).zip(row).map(|(i, power)| power * i % prime).collect());
        let powers = std::iter::successors(Some(vec![1; n + 1]), next)
            .take(count)
            .collect();
        Self { prime, powers }
    }

    /// A gap runs from position 0, or from a one of `upper`, to the next one of `lower`.
    fn digits(&self, lower: u128, upper: u128, n: usize, digits: &mut Vec<Wide>) {
        let (mut gaps, mut count, closed) = ([0; 128], 0, lower | 1 << n);
        for start in std::iter::once(0).chain(ones(upper)) {
            gaps[count] = (closed >> start).trailing_zeros() + 1;
            count += 1;
        }
        digits.extend(self.powers.iter().map(|powers| {
            let sum: u32 = gaps[..count]
                .iter()
                .zip(powers)
                .map(|(gap, power)| gap * power)
                .sum();
            Wide::new((sum % self.prime).into())
        }));
    }
}

/// The positions of the ones, from 1.
fn ones(mut set: u128) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize + 1);
        set &= set.wrapping_sub(1);
        lowest
    })
}

pub enum Label {
    /// Each of so many bit planes as a number.
    Word { planes: usize },
    /// For each bit plane, sums over its levels (Sima, 2022, Section 4.4). Level w + 1 keeps the
    /// ones of level w that w zeros follow. Words have fewer than 128 symbols.
    Levels {
        planes: usize,
        top: PowerSums,
        gaps: Vec<GapSums>,
    },
    /// The VT sums of all interleaved strands, up to this stride.
    Strands { k: usize },
    /// Sums over the positions of the markers.
    Markers {
        k: usize,
        run: usize,
        sums: PowerSums,
    },
}

impl Label {
    pub fn levels(n: usize, k: usize, planes: usize) -> Self {
        Self::Levels {
            planes,
            top: PowerSums::new(n, k * k, 2 * k * k),
            gaps: (1..k).map(|w| GapSums::new(n, 4 * k * w)).collect(),
        }
    }

    pub fn markers(n: usize, k: usize, run: usize) -> Self {
        Self::Markers {
            k,
            run,
            sums: PowerSums::new(n, 3 * k, 6 * k),
        }
    }

    fn radices(&self, n: usize) -> Vec<Wide> {
        match self {
            Self::Word { planes } => vec![Wide::new(2); n * planes],
            Self::Levels { planes, top, gaps } => {
                let primes = gaps
                    .iter()
                    .flat_map(|sums| vec![Wide::new(sums.prime.into()); sums.powers.len()]);
                top.radices()
                    .chain(primes)
                    .collect::<Vec<_>>()
                    .repeat(*planes)
            }
            Self::Strands { k } => burst::moduli(n, *k).map(Wide::new).collect(),
            Self::Markers { sums, .. } => sums.radices().collect(),
        }
    }

    fn digits(&self, word: &[Symbol], digits: &mut Vec<Wide>) {
        match self {
            Self::Word { planes } => {
                for place in (0..*planes).rev() {
                    digits.extend(
                        word.iter()
                            .map(|symbol| Wide::new((symbol >> place & 1).into())),
                    );
                }
            }
            Self::Levels { planes, top, gaps } => {
                for place in (0..*planes).rev() {
                    let levels = levels(word, place);
                    top.digits(&ones(levels[gaps.len()]), digits);
                    for (below, sums) in gaps.iter().enumerate() {
                        sums.digits(levels[below], levels[below + 1], word.len(), digits);
                    }
                }
            }
            Self::Strands { k } => digits.extend(burst::checksums(word, *k).map(Wide::new)),
            Self::Markers { k, run, sums } => {
                sums.digits(
                    &synchronization::markers(word, *k, *run).iter().copied(),
                    digits,
                );
            }
        }
    }

    /// The labels of words of `length`, modulo a `modulus` from 1 to 2³².
    pub fn modulo(&self, length: usize, modulus: u64) -> Residues<'_> {
        let (mut weights, mut unit) = (Vec::new(), 1 % modulus);
        for radix in self.radices(length).into_iter().rev() {
            let limbs = radix.limbs();
            let used = limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1;
            let shifted =
                std::iter::successors(Some(unit), |weight| Some((weight << 32) % modulus));
            let own: Vec<u64> = shifted.take(used).collect();
            unit = (weigh(radix, &own) % u128::from(modulus)) as u64;
            weights.push(own);
        }
        weights.reverse();
        Residues {
            label: self,
            modulus,
            weights,
            digits: Vec::new(),
        }
    }
}

/// The first four levels of a bit plane, each as a set with position 1 in its lowest bit.
fn levels(word: &[Symbol], place: usize) -> [u128; 4] {
    let bits = word
        .iter()
        .rev()
        .fold(0, |set, symbol| set << 1 | u128::from(symbol >> place & 1));
    let mut levels = [bits; 4];
    for w in 1..levels.len() {
        let blocked = (1..=w).fold(0, |blocked, gap| blocked | levels[w - 1] >> gap);
        levels[w] = levels[w - 1] & !blocked & ((1 << word.len().saturating_sub(w)) - 1);
    }
    levels
}

fn weigh(digit: Wide, weights: &[u64]) -> u128 {
    let terms = digit.limbs().into_iter().zip(weights);
    terms
        .map(|(limb, weight)| u128::from(u64::from(limb) * weight))
        .sum()
}

pub struct Residues<'a> {
    label: &'a Label,
    modulus: u64,
    /// What one unit of each limb of each digit is worth.
    weights: Vec<Vec<u64>>,
    digits: Vec<Wide>,
}

impl Residues<'_> {
    pub fn of(&mut self, word: &[Symbol]) -> u64 {
        self.digits.clear();
        self.label.digits(word, &mut self.digits);
        let terms = self.digits.iter().zip(&self.weights);
        let sum: u128 = terms.map(|(&digit, weights)| weigh(digit, weights)).sum();
        (sum % u128::from(self.modulus)) as u64
    }
}

/// The bits of a modulus for words of `length` over `q` letters: those of an estimate of the ball.
pub fn modulus_width(length: usize, k: usize, q: usize) -> usize {
    let choose = |n: usize, k: usize| {
        (0..k).fold(1, |ways, i| {
            ways * n.saturating_sub(i) as u128 / (i as u128 + 1)
        })
    };
    let shorter: u128 = match q {
        2 => (0..=k).map(|i| choose(length - k, i)).sum(),
        _ => choose(length, k),
    };
    let longer: u128 = (0..=k)
        .map(|i| choose(length, i) * (q as u128 - 1).pow(i as u32))
        .sum();
    fields::bit_length(shorter * longer)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn word(digits: &str) -> Vec<Symbol> {
        digits.bytes().map(|digit| (digit - b'0').into()).collect()
    }

    #[test]
    fn the_levels_are_those_of_example_4_4_1() {
        let levels = levels(&word("10010110100"), 0).map(|level| ones(level).collect::<Vec<_>>());
        assert_eq!(
            levels[..3],
            [vec![1, 4, 6, 7, 9], vec![1, 4, 7, 9], vec![1, 4, 9]]
        );
    }

    #[test]
    fn residues_agree_with_long_division_of_the_whole_label() {
        let whole = word("22023044951393724318640709201095739816129324642152221303743314478");
        for modulus in [1, 97, 8191, 4_294_967_291] {
            let rest = whole
                .iter()
                .fold(0, |rest, &digit| (10 * rest + u64::from(digit)) % modulus);
            assert_eq!(
                Label::levels(12, 2, 1)
                    .modulo(12, modulus)
                    .of(&word("110010100111")),
                rest
            );
        }
    }
}
