//! Check bits that undo flips in an ordered word: the part that every construction ends in.

use super::settings::Fit;
use crate::deletion::fields;
use crate::reed_solomon::ReedSolomon;
use crate::{Field, Symbol, Unobserved};

pub enum Checks {
    /// A shortened Hamming code with so many check bits.
    Hamming(usize),
    ReedSolomon(ReedSolomon),
    /// So many zeros, where there is nothing to protect.
    Idle(usize),
}

/// The syndrome of a flip in each data bit: every number with two ones or more.
fn hamming_columns() -> impl Iterator<Item = u64> {
    (3_u64..).filter(|column| !column.is_power_of_two())
}

fn hamming_sum(data: &[Symbol]) -> u64 {
    let add = |sum, (&bit, column): (&Symbol, u64)| sum ^ (column * u64::from(bit));
    data.iter().zip(hamming_columns()).fold(0, add)
}

impl Checks {
    /// 2·`errors` symbols of `width` bits for `data_bits`.
    pub fn reed_solomon(data_bits: usize, width: usize, errors: usize) -> Fit<Self> {
        let k = data_bits.div_ceil(width);
        Field::new(width)
            .and_then(|field| ReedSolomon::new(field, k + 2 * errors, k, 0))
            .map(Self::ReedSolomon)
            .map_err(|error| format!("no Reed–Solomon code has the size that is needed: {error}"))
    }

    /// The bits that [`Checks::shortest`] adds.
    pub fn shortest_length(width: usize, errors: usize) -> usize {
        if errors == 1 {
            width
        } else {
            2 * errors * width
        }
    }

    /// The most bits that [`Checks::shortest`] can protect.
    pub fn shortest_reach(width: usize, errors: usize) -> usize {
        let places = (1_usize << width) - 1;
        match errors {
            1 => places - width,
            _ => places.saturating_sub(2 * errors) * width,
        }
    }

    /// Hamming's code for one flip and Reed–Solomon for more, with `width` bits to name a place.
    pub fn shortest(data_bits: usize, width: usize, errors: usize) -> Fit<Self> {
        match (data_bits, errors) {
            (0, _) => Ok(Self::Idle(Self::shortest_length(width, errors))),
            (_, 1) => Ok(Self::Hamming(width)),
            _ => Self::reed_solomon(data_bits, width, errors),
        }
    }

    pub fn length(&self) -> usize {
        match self {
            Self::Hamming(length) | Self::Idle(length) => *length,
            Self::ReedSolomon(code) => code.checks() * code.field().bits(),
        }
    }

    pub fn of(&self, data: &[Symbol]) -> Vec<Symbol> {
        match self {
            Self::Hamming(length) => fields::write(hamming_sum(data), *length).collect(),
            Self::Idle(length) => vec![0; *length],
            Self::ReedSolomon(code) => {
                let width = code.field().bits();
                let word = code.encode(&fields::group(data, width)).unwrap_or_default();
                fields::ungroup(word.get(code.k()..).unwrap_or_default(), width)
            }
        }
    }

    /// `data` without its flips, unless they are seen to be too many.
    pub fn correct(&self, data: &[Symbol], checks: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut corrected = data.to_vec();
        match self {
            Self::Idle(_) => {}
            Self::Hamming(_) => {
                let syndrome = hamming_sum(data) ^ fields::read(checks);
                if syndrome.count_ones() > 1 {
                    let place = syndrome as usize - syndrome.ilog2() as usize - 2;
                    *corrected.get_mut(place)? ^= 1;
                }
            }
            Self::ReedSolomon(code) => {
                let width = code.field().bits();
                let symbols = [data, checks].map(|bits| fields::group(bits, width));
                let received: Vec<_> = symbols.into_iter().flatten().map(Some).collect();
                corrected = fields::ungroup(&code.decode(&received, &mut Unobserved).ok()?, width);
                corrected.truncate(data.len());
            }
        }
        Some(corrected)
    }
}
