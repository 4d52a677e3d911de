//! Reed–Solomon checks that travel apart from their bytes, and are known to be right.
//!
//! Check j is Σ vᵢ·(i + 1)ʲ over GF(256). So many checks fill as many erasures, or mend half as
//! many errors. Records of several bytes are checked column by column.

use super::algebra::GF_2_8 as FIELD;
use crate::{Error, Result};

pub fn checks(bytes: &[u8], count: usize) -> Vec<u8> {
    let mut sums = vec![0; count];
    for (place, &byte) in (1..).zip(bytes) {
        let mut term = byte.into();
        for sum in &mut sums {
            *sum ^= term as u8;
            term = FIELD.multiply(term, place);
        }
    }
    sums
}

fn syndromes(bytes: &[u8], stored: &[u8]) -> Vec<u64> {
    let present = checks(bytes, stored.len());
    present
        .iter()
        .zip(stored)
        .map(|(a, b)| (a ^ b).into())
        .collect()
}

/// Makes `bytes` agree with the `stored` checks by changing only those at `erased`.
pub fn fill(bytes: &mut [u8], stored: &[u8], erased: &[usize]) -> Result<()> {
    let missing = syndromes(bytes, stored);
    for &at in erased.iter().take(stored.len()) {
        // A polynomial that vanishes at the other erasures leaves this one alone in the sums.
        let mut others = vec![1];
        for &other in erased.iter().filter(|&&other| other != at) {
            let lower = others.clone();
            others.insert(0, 0);
            FIELD.add_multiple(&mut others, other as u64 + 1, 0, &lower);
        }
        let scale = FIELD.inverse(FIELD.evaluate(&others, at as u64 + 1));
        bytes[at] ^= FIELD.multiply(FIELD.dot(&others, missing.iter().copied()), scale) as u8;
    }
    if erased.len() > stored.len() || checks(bytes, stored.len()) != stored {
        return Err(Error::uncorrectable(
            "the Reed–Solomon checks cannot be met",
        ));
    }
    Ok(())
}

/// Finds and mends the wrong bytes.
pub fn correct(bytes: &mut [u8], stored: &[u8]) -> Result<()> {
    let locator = FIELD.locator(&syndromes(bytes, stored));
    let is_root = |&at: &usize| FIELD.evaluate(&locator, at as u64 + 1) == 0;
    let wrong: Vec<_> = (0..bytes.len())
        .filter(is_root)
        .take(stored.len() / 2)
        .collect();
    fill(bytes, stored, &wrong)
}

fn column(records: &[Vec<u8>], index: usize) -> Vec<u8> {
    records.iter().map(|record| record[index]).collect()
}

/// `count` checks for each column of `records`, which are equally long.
pub fn across(records: &[Vec<u8>], count: usize) -> Vec<u8> {
    (0..records[0].len())
        .flat_map(|index| checks(&column(records, index), count))
        .collect()
}

/// Fills the `erased` records, or if none are named, finds and mends the wrong ones.
pub fn mend_across(records: &mut [Vec<u8>], stored: &[u8], erased: Option<&[usize]>) -> Result<()> {
    for (index, stored) in stored.chunks(stored.len() / records[0].len()).enumerate() {
        let mut bytes = column(records, index);
        match erased {
            Some(erased) => fill(&mut bytes, stored, erased)?,
            None => correct(&mut bytes, stored)?,
        }
        for (record, byte) in records.iter_mut().zip(bytes) {
            record[index] = byte;
        }
    }
    Ok(())
}
