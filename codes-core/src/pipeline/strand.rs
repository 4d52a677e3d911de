//! One strand: 32 bytes, at two bits to a base.
//!
//! They are the slot, the number of data payloads, the payload, and a CRC-32 of all that. The
//! middle two are masked by a stream that depends on the slot. Without it the strands of a
//! repetitive file would look alike, and their reads would fall into one pile.

use std::ops::Range;

use super::bases::{Base, UNKNOWN};
use super::outer::{self, PAYLOAD_BYTES, Payload};

/// The bytes in a strand.
pub const BYTES: usize = 32;
/// The bases in a strand.
pub const LENGTH: usize = 4 * BYTES;

/// The bytes that name the slot.
pub const SLOT: Range<usize> = 0..2;
/// The bytes that count the file's data payloads.
pub const COUNT: Range<usize> = 2..4;
/// The bytes of the payload.
pub const PAYLOAD: Range<usize> = 4..4 + PAYLOAD_BYTES;
/// The bytes of the checksum.
pub const CHECKSUM: Range<usize> = PAYLOAD.end..BYTES;

/// Multiplying by this spreads neighbouring slots apart, and by its inverse modulo 2¹⁶ undoes it.
const SPREAD: u16 = 40503;
const GATHER: u16 = 30599;

/// What a strand says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Content {
    /// Its place among the payloads, from 0.
    pub slot: usize,
    /// How many of the file's payloads hold data.
    pub count: usize,
    /// Its share of the file or of the parities.
    pub payload: Payload,
}

impl Content {
    /// The strand that says this.
    #[must_use]
    pub fn to_bases(&self) -> Vec<Base> {
        let mut bytes = [0; BYTES];
        let name = (self.slot as u16).wrapping_add(1).wrapping_mul(SPREAD);
        bytes[SLOT].copy_from_slice(&name.to_be_bytes());
        bytes[COUNT].copy_from_slice(&(self.count as u16).to_be_bytes());
        bytes[PAYLOAD].copy_from_slice(&self.payload);
        mask(&mut bytes, self.slot);
        let checksum = checksum(&bytes);
        bytes[CHECKSUM].copy_from_slice(&checksum);
        let split = |byte: u8| [6, 4, 2, 0].map(|shift| byte >> shift & 3);
        bytes.into_iter().flat_map(split).collect()
    }

    /// What `bases` say, if their checksum holds and they name a slot that a file can have.
    #[must_use]
    pub fn of(bases: &[Base]) -> Option<Self> {
        let mut bytes = to_bytes(bases).filter(|bytes| bytes[CHECKSUM] == checksum(bytes))?;
        let number = |bytes: &[u8]| u16::from_be_bytes([bytes[0], bytes[1]]);
        let slot = usize::from(number(&bytes[SLOT]).wrapping_mul(GATHER).wrapping_sub(1));
        mask(&mut bytes, slot);
        let count = usize::from(number(&bytes[COUNT]));
        let is_possible = (1..=outer::payloads_for(super::MAX_BYTES)).contains(&count)
            && slot < outer::slots_for(count);
        let payload = bytes[PAYLOAD].try_into().ok()?;
        is_possible.then_some(Self {
            slot,
            count,
            payload,
        })
    }
}

/// The bytes of exactly [`LENGTH`] known bases.
#[must_use]
pub fn to_bytes(bases: &[Base]) -> Option<[u8; BYTES]> {
    let join = |at: usize| {
        bases[4 * at..][..4]
            .iter()
            .fold(0, |byte, base| byte << 2 | base)
    };
    (bases.len() == LENGTH && bases.iter().all(|&base| base < UNKNOWN))
        .then(|| std::array::from_fn(join))
}

/// What the last four of a strand's bytes should be.
#[must_use]
pub fn checksum(bytes: &[u8; BYTES]) -> [u8; 4] {
    crc32fast::hash(&bytes[..CHECKSUM.start]).to_be_bytes()
}

/// Adds the `SplitMix64` stream (Steele, Lea and Flood, 2014) whose seed is the slot.
fn mask(bytes: &mut [u8; BYTES], slot: usize) {
    let output = |index: u64| {
        let state = (slot as u64).wrapping_add(index.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let mixed = (state ^ state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ mixed >> 31).to_be_bytes()
    };
    let stream = (1..).flat_map(output);
    for (byte, mask) in bytes[COUNT.start..PAYLOAD.end].iter_mut().zip(stream) {
        *byte ^= mask;
    }
}
