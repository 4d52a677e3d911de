//! The outer code: the file in payloads, with Reed–Solomon parities down twelve columns.

use std::sync::LazyLock;

use super::MAX_BYTES;
use crate::reed_solomon::ReedSolomon;
use crate::{Error, Field, Result, Symbol, Unobserved};

/// The bytes in a payload.
pub const PAYLOAD_BYTES: usize = 24;
/// The file's length and its CRC-32 go ahead of it.
pub const HEADER_BYTES: usize = 6;

/// One slot's bytes: twelve symbols of GF(2¹⁶).
pub type Payload = [u8; PAYLOAD_BYTES];

static FIELD: LazyLock<Result<Field>> = LazyLock::new(|| Field::new(16));

/// The payloads that hold a file of so many bytes and its header.
#[must_use]
pub fn payloads_for(bytes: usize) -> usize {
    bytes.saturating_add(HEADER_BYTES).div_ceil(PAYLOAD_BYTES)
}

/// So many payloads and their parities: a quarter as many again, and at least six.
#[must_use]
pub fn slots_for(payloads: usize) -> usize {
    payloads.saturating_add(payloads.div_ceil(4).max(6))
}

/// The payloads of `file`, and then the parities.
///
/// # Errors
/// When it is longer than [`MAX_BYTES`].
pub fn protect(file: &[u8]) -> Result<Vec<Payload>> {
    let length = Error::check_range("the file’s size in bytes", file.len(), 0..=MAX_BYTES)?;
    let mut framed = [
        &(length as u16).to_be_bytes()[..],
        &crc32fast::hash(file).to_be_bytes(),
        file,
    ]
    .concat();
    let count = payloads_for(length);
    framed.resize(count * PAYLOAD_BYTES, 0);
    let payloads: &[Payload] = framed.as_chunks().0;
    by_columns(count, |code, column| {
        let symbols: Vec<Symbol> = payloads
            .iter()
            .map(|payload| symbol(payload, column))
            .collect();
        code.encode(&symbols)
    })
}

/// Every slot's payload, from those that are known, when `count` of them hold data.
pub(super) fn refill(slots: &[Option<Payload>], count: usize) -> Result<Vec<Payload>> {
    let erased = slots.iter().filter(|slot| slot.is_none()).count();
    let parities = slots.len() - count;
    if erased > parities {
        return Err(Error::uncorrectable(format!(
            "{erased} of the {} slots have no sound strand, and the parities fill at most {parities}",
            slots.len()
        )));
    }
    by_columns(count, |code, column| {
        let known = |slot: &Option<Payload>| slot.as_ref().map(|payload| symbol(payload, column));
        let symbols: Vec<_> = slots.iter().map(known).collect();
        code.decode(&symbols, &mut Unobserved).map_err(|_| {
            Error::uncorrectable(
                "the strands do not meet the parities, as if they came from different files",
            )
        })
    })
}

/// The file in the data payloads, if its checksum holds.
pub(super) fn unframe(payloads: &[Payload]) -> Result<Vec<u8>> {
    let (header, rest) = payloads.as_flattened().split_at(HEADER_BYTES);
    let length = usize::from(u16::from_be_bytes([header[0], header[1]]));
    rest.get(..length)
        .filter(|file| header[2..] == crc32fast::hash(file).to_be_bytes())
        .map(<[u8]>::to_vec)
        .ok_or_else(|| Error::uncorrectable("the file fails its checksum"))
}

fn symbol(payload: &Payload, column: usize) -> Symbol {
    Symbol::from_be_bytes(payload.as_chunks().0[column])
}

/// The payloads whose columns are the codewords that `codeword` gives.
fn by_columns(
    count: usize,
    codeword: impl Fn(&ReedSolomon, usize) -> Result<Vec<Symbol>>,
) -> Result<Vec<Payload>> {
    let code = ReedSolomon::new(FIELD.clone()?, slots_for(count), count, 0)?;
    let mut payloads = vec![[0; PAYLOAD_BYTES]; code.n()];
    for column in 0..PAYLOAD_BYTES / 2 {
        for (payload, symbol) in payloads.iter_mut().zip(codeword(&code, column)?) {
            payload.as_chunks_mut().0[column] = symbol.to_be_bytes();
        }
    }
    Ok(payloads)
}
