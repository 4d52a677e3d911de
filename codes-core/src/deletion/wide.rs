//! Whole numbers below 2¹⁹², enough for any digit of a label. The largest is 16 · 20³³.

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Wide {
    high: u64,
    low: u128,
}

impl Wide {
    pub fn new(value: u64) -> Self {
        Self {
            high: 0,
            low: value.into(),
        }
    }

    pub fn plus(self, other: Self) -> Self {
        let (low, carry) = self.low.overflowing_add(other.low);
        Self {
            high: self.high + other.high + u64::from(carry),
            low,
        }
    }

    /// The remainder by `modulus` of a number below twice that.
    pub fn reduced(self, modulus: Self) -> Self {
        if self < modulus {
            return self;
        }
        let (low, borrow) = self.low.overflowing_sub(modulus.low);
        Self {
            high: self.high - modulus.high - u64::from(borrow),
            low,
        }
    }

    pub fn times(self, factor: usize) -> Self {
        (0..=factor.max(1).ilog2())
            .rev()
            .fold(Self::default(), |product, place| {
                let doubled = product.plus(product);
                if factor >> place & 1 == 1 {
                    doubled.plus(self)
                } else {
                    doubled
                }
            })
    }

    /// Its digits to the base 2³², lowest first.
    pub fn limbs(self) -> [u32; 6] {
        let [a, b, c, d] = [0, 32, 64, 96].map(|shift| (self.low >> shift) as u32);
        [a, b, c, d, self.high as u32, (self.high >> 32) as u32]
    }
}
