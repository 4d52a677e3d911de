//! Polynomials in x, x², x⁴, … over GF(2ᵖ⁻¹). They are linear over GF(2), so their roots form a
//! subspace. Below, a^[k] is a squared k times.

use crate::crisscross::bit_array::dependencies;
use crate::crisscross::{BitRow, Ring, primes};

/// Coefficient i belongs to x^[i]. There is at least one.
#[derive(Clone)]
pub struct Linearized(Vec<Ring>);

impl Linearized {
    /// The polynomial x.
    pub fn identity(p: usize) -> Self {
        Self(vec![Ring::unit(p, 0)])
    }

    /// The least polynomial whose roots are the span of `values`.
    pub fn vanishing_on(p: usize, values: &[Ring]) -> Self {
        values
            .iter()
            .fold(Self::identity(p), |so_far, value| match so_far.at(value) {
                image if image.is_zero() => so_far,
                image => Self(vec![image, Ring::unit(p, 0)]).after(&so_far),
            })
    }

    /// The most dimensions that its roots can have.
    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    fn p(&self) -> usize {
        self.0[0].p()
    }

    fn at(&self, value: &Ring) -> Ring {
        self.combine(std::iter::repeat(value))
    }

    /// Σ coefficientᵢ · valueᵢ^[i].
    pub fn combine<'a>(&self, values: impl Iterator<Item = &'a Ring>) -> Ring {
        let mut sum = Ring::zero(self.p());
        for (i, (coefficient, value)) in self.0.iter().zip(values).enumerate() {
            sum += &value.squared(i).times(coefficient);
        }
        sum
    }

    /// The composition: `inner` first.
    pub fn after(&self, inner: &Self) -> Self {
        let mut composed = Self(vec![Ring::zero(self.p())]);
        for (shift, factor) in self.0.iter().enumerate() {
            composed.add_term_after(factor, shift, inner);
        }
        composed
    }

    /// Adds `factor` · `inner`^[`shift`].
    pub fn add_term_after(&mut self, factor: &Ring, shift: usize, inner: &Self) {
        let length = self.0.len().max(shift + inner.0.len());
        self.0.resize(length, Ring::zero(factor.p()));
        for (sum, coefficient) in self.0[shift..].iter_mut().zip(&inner.0) {
            *sum += &coefficient.squared(shift).times(factor);
        }
    }

    /// From the sums Σ a·x^[k], the sums Σ self(a)·x^[k] for k from the degree on.
    pub fn filter(&self, sums: &[Ring]) -> Vec<Ring> {
        let windows = sums.windows(self.0.len());
        windows.map(|run| self.combine(run.iter().rev())).collect()
    }

    /// A basis of the roots.
    pub fn roots(&self) -> Vec<Ring> {
        let (p, side) = (self.p(), self.p() - 1);
        // The image of each αʲ, followed by a bit that remembers j through the elimination.
        let row = |j: usize| {
            let mut image = Ring::zero(p);
            for (coefficient, slope) in self.0.iter().zip(primes::powers(2, p)) {
                image.add_turned(coefficient, slope * j);
            }
            let mut row = image.reduced().resized(2 * side);
            row.add(side + j, true);
            row
        };
        let root = |row: &BitRow| Ring::from_reduced(&BitRow::from_fn(side, |j| row.get(side + j)));
        let cancelled = dependencies((0..side).map(row), side);
        cancelled.iter().map(root).collect()
    }
}

/// Drops the first unknown from the equations sumsₖ = Σ yᵤ·σᵏ(knownᵤ), which keep their form and
/// become one fewer. σ spreads a ring by `twist`.
pub fn eliminate(known: &[Ring], sums: &[Ring], twist: usize) -> (Vec<Ring>, Vec<Ring>) {
    let mut ratio = known[0].spread(twist).times(&known[0].inverse());
    let plus_multiple = |mut value: Ring, ratio: &Ring, other: &Ring| {
        value += &ratio.times(other);
        value
    };
    let others = known[1..].iter();
    let known = others.map(|value| plus_multiple(value.spread(twist), &ratio, value));
    let known = known.collect();
    let sums = sums.windows(2).map(|pair| {
        let sum = plus_multiple(pair[1].clone(), &ratio, &pair[0]);
        ratio = ratio.spread(twist);
        sum
    });
    (known, sums.collect())
}

/// The y with sumsₖ = Σ yᵤ·σᵏ(knownᵤ), for independent `known` and at least as many `sums`
/// (Gabidulin, 1985).
pub fn solve(known: &[Ring], sums: &[Ring], twist: usize) -> Vec<Ring> {
    let ([first, others @ ..], Some(sums)) = (known, sums.get(..known.len())) else {
        return Vec::new();
    };
    let (fewer_known, fewer_sums) = eliminate(known, sums, twist);
    let mut unknowns = solve(&fewer_known, &fewer_sums, twist);
    let mut rest = sums[0].clone();
    for (value, unknown) in others.iter().zip(&unknowns) {
        rest += &value.times(unknown);
    }
    unknowns.insert(0, rest.times(&first.inverse()));
    unknowns
}
