//! A strip of the explicit code, which carries its own checks.
//!
//! U reads: sum, syndrome, A, B, pad, data. V is the same from the bottom up, except that its data
//! run downwards. The pad and the data are the body, which the sum and the syndrome check.

use super::layout::has_unequal_neighbours;
use super::{Layout, Role, StripReading};
use crate::Symbol;
use crate::crisscross::Axis;
use crate::single_deletion::Tenengolts;

/// The symbols that are not of the body.
const CONTROLS: usize = 4;

#[derive(Clone, Copy)]
pub struct Strip {
    pub layout: Layout,
    pub axis: Axis,
}

impl Strip {
    pub fn len(self) -> usize {
        match self.axis {
            Axis::Column => self.layout.n(),
            Axis::Row => self.layout.even_rows().len(),
        }
    }

    pub fn data_len(self) -> usize {
        self.len() - CONTROLS - 1
    }

    pub fn data(self, symbols: &[Symbol]) -> &[Symbol] {
        self.split(symbols, CONTROLS + 1).1
    }

    /// The role of the symbol at `index`, in stored order.
    pub fn role(self, index: usize) -> Role {
        let from_controls = match self.axis {
            Axis::Column => index,
            Axis::Row => self.len() - 1 - index,
        };
        match from_controls {
            0 => Role::Sum(self.axis),
            1 => Role::Syndrome(self.axis),
            2 | 3 => Role::Marker,
            4 => Role::Pad(self.axis),
            _ => Role::Index(self.axis),
        }
    }

    /// The strip for `data` with the least pad that keeps neighbours apart and that `suits`.
    pub fn build(self, data: &[Symbol], suits: &dyn Fn(&[Symbol]) -> bool) -> Option<Vec<Symbol>> {
        (0..self.layout.q() as Symbol)
            .filter_map(|pad| self.complete(&self.join(vec![pad], data)))
            .find(|strip| has_unequal_neighbours(strip) && suits(strip))
    }

    /// If A and B are in place the damage is in the body. Otherwise the body is whole.
    pub fn repair(self, received: Vec<Symbol>) -> StripReading {
        let (controls, body) = self.split(&received, CONTROLS);
        let (body_len, [a, b]) = (self.len() - CONTROLS, self.markers());
        let (checks, repaired) = if controls[2..] == [a, b] {
            let syndrome = controls[1] - Symbol::from(controls[1] > a);
            let checks = [syndrome, controls[0]].map(usize::from);
            let code = Tenengolts::new(body_len, self.layout.q(), checks[0], checks[1]);
            let repair = code.and_then(|code| code.decode(body)).ok();
            (Some(checks), repair.map(|repair| repair.word))
        } else {
            let body = self.split(&received, received.len() - body_len).1;
            (None, Some(body.to_vec()))
        };
        let first_line = match self.axis {
            Axis::Column => 0,
            Axis::Row => self.layout.ell(),
        };
        let repaired = repaired.and_then(|body| self.complete(&body));
        StripReading::new(self.axis, first_line, received, checks, repaired)
    }

    /// A, whose bits run 0, 1, 0, 1, …, and its complement B.
    fn markers(self) -> [Symbol; 2] {
        [0xAAAA, 0x5555].map(|pattern| pattern % self.layout.q() as Symbol)
    }

    /// A body with its controls.
    fn complete(self, body: &[Symbol]) -> Option<Vec<Symbol>> {
        let code = Tenengolts::containing(body, self.layout.q()).ok()?;
        let ([a, b], syndrome) = (self.markers(), code.syndrome() as Symbol);
        // R3: the stored syndrome skips A, its neighbour.
        let stored = syndrome + Symbol::from(syndrome >= a);
        Some(self.join(vec![code.sum() as Symbol, stored, a, b], body))
    }

    /// `outer`, listed from the strip's end inwards, and `inner`, in stored order.
    fn join(self, mut outer: Vec<Symbol>, inner: &[Symbol]) -> Vec<Symbol> {
        match self.axis {
            Axis::Column => [&outer, inner].concat(),
            Axis::Row => {
                outer.reverse();
                [inner, &outer].concat()
            }
        }
    }

    /// The inverse of [`Strip::join`], with `count` outer symbols.
    fn split(self, symbols: &[Symbol], count: usize) -> (Vec<Symbol>, &[Symbol]) {
        match self.axis {
            Axis::Column => (symbols[..count].to_vec(), &symbols[count..]),
            Axis::Row => {
                let (inner, outer) = symbols.split_at(symbols.len() - count);
                (outer.iter().rev().copied().collect(), inner)
            }
        }
    }
}
