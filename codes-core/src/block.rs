//! Thirty-two bytes added at once.
//!
//! The four words are spelt out because a build for size neither unrolls nor vectorises a loop.
//! Natively they become vector instructions.

#![expect(
    clippy::inline_always,
    reason = "a build for size would make a call of every four XORs"
)]

use std::ops::BitXorAssign;

/// The bytes in a [`Block`].
pub const BYTES: usize = 32;

/// Byte 0 is the lowest of word 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Block(pub [u64; 4]);

impl Block {
    #[inline(always)]
    pub fn read(bytes: &[u8; BYTES]) -> Self {
        let (words, _) = bytes.as_chunks();
        Self([
            u64::from_le_bytes(words[0]),
            u64::from_le_bytes(words[1]),
            u64::from_le_bytes(words[2]),
            u64::from_le_bytes(words[3]),
        ])
    }

    #[inline(always)]
    pub fn add_to(mut self, bytes: &mut [u8; BYTES]) {
        self ^= Self::read(bytes);
        self.write(bytes);
    }

    #[inline(always)]
    pub fn write(self, bytes: &mut [u8; BYTES]) {
        let (words, _) = bytes.as_chunks_mut();
        words[0] = self.0[0].to_le_bytes();
        words[1] = self.0[1].to_le_bytes();
        words[2] = self.0[2].to_le_bytes();
        words[3] = self.0[3].to_le_bytes();
    }
}

impl BitXorAssign for Block {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Self) {
        self.0[0] ^= other.0[0];
        self.0[1] ^= other.0[1];
        self.0[2] ^= other.0[2];
        self.0[3] ^= other.0[3];
    }
}
