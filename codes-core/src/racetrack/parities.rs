//! Parities over the hashes of blocks, modulo a prime: Sima (2022), Sections 8.3 and 8.5.

use super::limiter::{digits, value};

/// What stands for a block in the parities. The thesis's own hash takes B^(2k+1) steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hash {
    /// The Varshamov–Tenengolts checksum, which restores one lost bit.
    Vt,
    /// The block itself.
    Raw,
    /// The block's remainder as an integer, which can only tell candidates apart.
    Remainder,
}

/// A raw block is cut into digits that stay below the prime 65,521.
const DIGIT: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Parities {
    pub hash: Hash,
    pub block: usize,
    pub prime: usize,
    /// Two are the sums of alternate blocks; more are Σ jʳ·hⱼ.
    pub count: usize,
}

pub(super) fn is_prime(number: usize) -> bool {
    number > 1 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

pub(super) fn prime_above(number: usize) -> usize {
    let mut prime = number + 1;
    while !is_prime(prime) {
        prime += 1;
    }
    prime
}

impl Parities {
    pub fn symbol_bits(self) -> usize {
        (self.prime - 1).ilog2() as usize + 1
    }

    /// The symbols of one hash, and so of one parity.
    pub fn symbols(self) -> usize {
        match self.hash {
            Hash::Raw => self.block.div_ceil(DIGIT),
            Hash::Vt | Hash::Remainder => 1,
        }
    }

    pub fn bits(self) -> usize {
        self.count * self.symbols() * self.symbol_bits()
    }

    fn hash_of(self, block: &[bool]) -> Vec<usize> {
        let bits = block.iter().map(|&bit| usize::from(bit));
        let mut symbols = match self.hash {
            Hash::Vt => vec![
                (1..)
                    .zip(bits)
                    .fold(0, |sum, (i, bit)| (sum + i * bit) % self.prime),
            ],
            Hash::Remainder => vec![bits.fold(0, |sum, bit| (2 * sum + bit) % self.prime)],
            Hash::Raw => {
                let digit = |bits: &[bool]| value(bits) << (DIGIT - bits.len());
                block.chunks(DIGIT).map(digit).collect()
            }
        };
        symbols.resize(self.symbols(), 0);
        symbols
    }

    /// The bits of a raw hash.
    pub fn unpack(hash: &[usize]) -> impl Iterator<Item = bool> {
        hash.iter().flat_map(|&digit| digits(digit, DIGIT))
    }

    fn weight(self, parity: usize, block: usize) -> usize {
        match self.count {
            2 => usize::from(block % 2 == parity),
            _ => (0..parity).fold(1, |power, _| self.times(power, block + 1)),
        }
    }

    fn times(self, first: usize, second: usize) -> usize {
        (first as u64 * second as u64 % self.prime as u64) as usize
    }

    fn add_multiple(self, sum: &mut [usize], factor: usize, terms: &[usize]) {
        for (sum, &term) in sum.iter_mut().zip(terms) {
            *sum = (*sum + self.times(factor, term)) % self.prime;
        }
    }

    /// Each parity of the blocks of `word` that are not `left_out`.
    fn sums(self, word: &[bool], left_out: &[usize]) -> Vec<Vec<usize>> {
        let mut sums = vec![vec![0; self.symbols()]; self.count];
        let blocks = word.chunks(self.block).enumerate();
        for (block, bits) in blocks.filter(|(block, _)| !left_out.contains(block)) {
            let hash = self.hash_of(bits);
            for (parity, sum) in sums.iter_mut().enumerate() {
                self.add_multiple(sum, self.weight(parity, block), &hash);
            }
        }
        sums
    }

    pub fn of(self, word: &[bool]) -> Vec<bool> {
        let symbols = self.sums(word, &[]).into_iter().flatten();
        symbols
            .flat_map(|symbol| digits(symbol, self.symbol_bits()))
            .collect()
    }

    /// The hashes of the `erased` blocks, if just one choice gives the `stored` symbols.
    pub fn solve(
        self,
        word: &[bool],
        erased: &[usize],
        stored: &[usize],
    ) -> Option<Vec<Vec<usize>>> {
        let unknowns = erased.len();
        let mut equations = Vec::new();
        for (parity, known) in self.sums(word, erased).iter().enumerate() {
            let mut equation: Vec<_> = erased
                .iter()
                .map(|&block| self.weight(parity, block))
                .collect();
            equation.extend(&stored[parity * self.symbols()..][..self.symbols()]);
            self.add_multiple(&mut equation[unknowns..], self.prime - 1, known);
            equations.push(equation);
        }
        for unknown in 0..unknowns {
            let row = (unknown..self.count).find(|&row| equations[row][unknown] != 0)?;
            equations.swap(unknown, row);
            let lead = equations[unknown][unknown];
            let inverse = (1..self.prime).find(|&other| self.times(lead, other) == 1)?;
            let mut pivot = vec![0; equations[unknown].len()];
            self.add_multiple(&mut pivot, inverse, &equations[unknown]);
            for equation in &mut equations {
                let factor = self.prime - equation[unknown];
                self.add_multiple(equation, factor, &pivot);
            }
            equations[unknown] = pivot;
        }
        let spare = equations.split_off(unknowns);
        let is_consistent = spare.iter().flatten().all(|&symbol| symbol == 0);
        is_consistent.then(|| {
            equations
                .iter()
                .map(|row| row[unknowns..].to_vec())
                .collect()
        })
    }
}
