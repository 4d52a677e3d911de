//! Binary fields up to GF(2⁶⁴), too large for tables, and the polynomials over them.
//!
//! A polynomial is its coefficients, lowest power first, without zeros at the high end.

#[derive(Clone, Copy)]
pub struct LongField {
    bits: u32,
    /// The field's polynomial without its leading term.
    feedback: u64,
}

pub const GF_2_8: LongField = LongField {
    bits: 8,
    feedback: 0x1D,
};
pub const GF_2_16: LongField = LongField {
    bits: 16,
    feedback: 0x100B,
};
pub const GF_2_64: LongField = LongField {
    bits: 64,
    feedback: 0x1B,
};

fn trimmed(mut polynomial: Vec<u64>) -> Vec<u64> {
    while polynomial.pop_if(|last| *last == 0).is_some() {}
    polynomial
}

impl LongField {
    /// GF(2^`bits`), for `bits` from 2, with the least irreducible polynomial. The test is Rabin's.
    pub fn least(bits: u32) -> Self {
        let mut field = Self { bits, feedback: 3 };
        while !field.is_field() {
            field.feedback += 2;
        }
        field
    }

    fn is_field(self) -> bool {
        const X: u64 = 2;
        let moved = |times| (0..times).fold(X, |power, _| self.multiply(power, power)) ^ X;
        let is_unit = |a| self.multiply(a, self.inverse(a)) == 1;
        let mut divisors = (1..self.bits).filter(|&degree| self.bits.is_multiple_of(degree));
        moved(self.bits) == 0 && divisors.all(|degree| is_unit(moved(degree)))
    }

    pub fn multiply(self, mut a: u64, mut b: u64) -> u64 {
        let (mut product, mask) = (0, u64::MAX >> (64 - self.bits));
        while b != 0 {
            product ^= a * (b & 1);
            a = (a << 1 & mask) ^ (self.feedback * (a >> (self.bits - 1)));
            b >>= 1;
        }
        product
    }

    /// a^(2^bits − 2), which is 0 for 0.
    pub fn inverse(self, a: u64) -> u64 {
        let all_ones =
            (2..self.bits).fold(a, |power, _| self.multiply(self.multiply(power, power), a));
        self.multiply(all_ones, all_ones)
    }

    pub fn evaluate(self, polynomial: &[u64], x: u64) -> u64 {
        polynomial.iter().rev().fold(0, |value, coefficient| {
            self.multiply(value, x) ^ coefficient
        })
    }

    pub fn dot(self, first: &[u64], second: impl Iterator<Item = u64>) -> u64 {
        first
            .iter()
            .zip(second)
            .fold(0, |sum, (&a, b)| sum ^ self.multiply(a, b))
    }

    /// Adds `scale` · x^`shift` · `other`, growing if need be.
    pub fn add_multiple(self, sum: &mut Vec<u64>, scale: u64, shift: usize, other: &[u64]) {
        sum.resize(sum.len().max(shift + other.len()), 0);
        for (target, &coefficient) in sum[shift..].iter_mut().zip(other) {
            *target ^= self.multiply(coefficient, scale);
        }
    }

    /// The monic polynomial whose roots are the places that these power sums come from, by the
    /// algorithm of Berlekamp and Massey.
    pub fn locator(self, sums: &[u64]) -> Vec<u64> {
        let (mut current, mut earlier) = (vec![1], vec![1]);
        let (mut length, mut shift, mut earlier_inverse) = (0, 0, 1);
        for index in 0..sums.len() {
            shift += 1;
            let miss = self.dot(&current, sums[..=index].iter().rev().copied());
            if miss == 0 {
                continue;
            }
            let missed = current.clone();
            self.add_multiple(
                &mut current,
                self.multiply(miss, earlier_inverse),
                shift,
                &earlier,
            );
            if 2 * length <= index {
                (length, shift) = (index + 1 - length, 0);
                (earlier, earlier_inverse) = (missed, self.inverse(miss));
            }
        }
        current.resize(length + 1, 0);
        current.reverse();
        current
    }

    /// The quotient and the remainder by a monic `divisor`.
    fn divide(self, mut rest: Vec<u64>, divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
        let mut quotient = vec![0; (rest.len() + 1).saturating_sub(divisor.len())];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = rest[shift + divisor.len() - 1];
            self.add_multiple(&mut rest, quotient[shift], shift, divisor);
        }
        (quotient, trimmed(rest))
    }

    fn common_divisor(self, mut monic: Vec<u64>, mut other: Vec<u64>) -> Vec<u64> {
        while let Some(&leading) = other.last() {
            let mut divisor = Vec::new();
            self.add_multiple(&mut divisor, self.inverse(leading), 0, &other);
            (other, monic) = (self.divide(monic, &divisor).1, divisor);
        }
        monic
    }

    /// The roots of a monic polynomial, if it is a product of different linear factors.
    ///
    /// The trace of βx is 0 or 1 at every root, so it splits them in two (Berlekamp, 1970), and
    /// any two roots are parted by some β of a basis.
    pub fn roots(self, polynomial: &[u64]) -> Option<Vec<u64>> {
        let square = |power: &Vec<u64>| {
            let spread = power
                .iter()
                .flat_map(|&c| [self.multiply(c, c), 0])
                .collect();
            Some(self.divide(spread, polynomial).1)
        };
        let x = self.divide(vec![0, 1], polynomial).1;
        let mut squares: Vec<_> = std::iter::successors(Some(x), square)
            .take(self.bits as usize + 1)
            .collect();
        if squares.pop()? != squares[0] {
            return None;
        }
        let mut factors = vec![polynomial.to_vec()];
        for place in 0..self.bits {
            if factors.iter().all(|factor| factor.len() <= 2) {
                break;
            }
            let (mut trace, mut beta) = (Vec::new(), 1 << place);
            for power in &squares {
                self.add_multiple(&mut trace, beta, 0, power);
                beta = self.multiply(beta, beta);
            }
            let split = |factor: Vec<u64>| {
                let part =
                    self.common_divisor(factor.clone(), self.divide(trace.clone(), &factor).1);
                [self.divide(factor, &part).0, part]
            };
            factors = factors
                .into_iter()
                .flat_map(split)
                .filter(|factor| factor.len() > 1)
                .collect();
        }
        Some(
            factors
                .iter()
                .filter(|factor| factor.len() == 2)
                .map(|factor| factor[0])
                .collect(),
        )
    }
}
