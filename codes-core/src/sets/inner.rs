//! An ordered word that survives one or two indels. It stands in for the asymptotic code of Sima's
//! Lemma 6.5.2, and keeps its guarantee and its logarithmic growth, but not its constant.

use super::Role;
use super::settings::Fit;
use crate::deletion::{Deletion, fields, two_deletions};
use crate::{Result, Symbol, Unobserved};

pub enum Inner {
    /// Varshamov–Tenengolts, with its checks at the powers of two.
    Single(Deletion),
    /// So many data bits, then their five checksums as one number, each bit three times.
    Double(usize),
}

impl Inner {
    /// The bits in a word with so many `data_bits`.
    pub fn length_for(data_bits: usize, errors: usize) -> usize {
        if errors == 2 {
            return data_bits + two_deletions::tail_length(data_bits);
        }
        let checks = (1..usize::BITS as usize).find(|checks| data_bits + checks < 1 << checks);
        data_bits + checks.unwrap_or(0)
    }

    pub fn new(data_bits: usize, errors: usize) -> Fit<Self> {
        if errors == 2 {
            return Ok(Self::Double(data_bits));
        }
        let code = Deletion::vt(Self::length_for(data_bits, errors));
        code.map(Self::Single).map_err(|error| error.to_string())
    }

    pub fn length(&self) -> usize {
        match self {
            Self::Single(code) => code.length(),
            Self::Double(data_bits) => Self::length_for(*data_bits, 2),
        }
    }

    pub fn roles(&self) -> Vec<Role> {
        let mut roles = vec![Role::Check; self.length()];
        let data = match self {
            Self::Single(code) => code.data_positions(),
            Self::Double(data_bits) => (0..*data_bits).collect(),
        };
        for place in data {
            roles[place] = Role::Data;
        }
        roles
    }

    pub fn encode(&self, data: &[Symbol]) -> Result<Vec<Symbol>> {
        match self {
            Self::Single(code) => code.encode(data, &mut Unobserved),
            Self::Double(_) => Ok([data, &two_deletions::tail(data)].concat()),
        }
    }

    pub fn decode(&self, received: &[Symbol]) -> Option<Vec<Symbol>> {
        match self {
            Self::Single(code) => Some(code.decode(received, &mut Unobserved).ok()?.data),
            Self::Double(_) if received.len().abs_diff(self.length()) > 2 => None,
            &Self::Double(data_bits) => {
                let [data, tail] = [0..data_bits, data_bits..self.length()]
                    .map(|part| &received[fields::window(part, self.length(), received.len())]);
                two_deletions::repair_by_tail(data, data_bits, tail)
            }
        }
    }
}
