//! Seeded randomness that is the same on every machine.

use rand_core::Rng;
use rand_pcg::Pcg32;

/// A PCG generator. Only 32-bit draws are made, so 32-bit and 64-bit targets agree.
///
/// Links store seeds rather than what they produce: the output for a seed must never change.
#[derive(Clone, Debug)]
pub struct Random(Pcg32);

impl Random {
    /// The generator for `seed`.
    #[must_use]
    pub fn new(seed: u32) -> Self {
        Self::for_stream(seed, 0)
    }

    /// One of many unrelated generators for `seed`, such as one for each cell or each trial.
    #[must_use]
    pub fn for_stream(seed: u32, stream: u32) -> Self {
        // PCG's first outputs for neighbouring states are alike; an odd multiplier parts them.
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        let state = (u64::from(stream) << 32 | u64::from(seed)).wrapping_mul(GOLDEN_RATIO);
        Self(Pcg32::new(state, stream.into()))
    }

    /// 32 random bits.
    pub fn bits(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// A number from 0 to `bound - 1`, for a `bound` below 2³²; 0 when `bound` is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.bits()) * u64::from(bound as u32)) >> 32) as usize
    }

    /// A fair coin.
    pub fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    /// True with this `probability`, to within 2⁻³².
    pub fn chance(&mut self, probability: f64) -> bool {
        f64::from(self.bits()) < probability * 4_294_967_296.0
    }

    /// `count` different numbers below `bound`, or all of them, in random order.
    pub fn distinct(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut pool: Vec<usize> = (0..bound).collect();
        for place in 0..count.min(bound) {
            pool.swap(place, place + self.below(bound - place));
        }
        pool.truncate(count);
        pool
    }
}
