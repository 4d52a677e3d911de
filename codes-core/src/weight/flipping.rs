//! Iterative flipping (Figure 2 and Proposition 3.1).
//!
//! Flipping a heavy line can make others heavy, but it lowers the total weight, so flipping ends.

use super::{Axis, BitArray, Step};
use crate::Observer;

pub fn lighten(array: &mut BitArray, observer: &mut impl Observer<Step>) {
    for axis in [Axis::Row, Axis::Column].into_iter().cycle() {
        let lines = array.heavy(axis);
        if !lines.is_empty() {
            array.take(
                Step::Flipped {
                    axis,
                    lines,
                    spared: None,
                },
                observer,
            );
        } else if axis == Axis::Column {
            return;
        }
    }
}

/// A flip changes two corners of a rectangle or none, and three of these four began as zeros.
pub fn read(array: &BitArray, [row, col]: [usize; 2]) -> bool {
    let [bottom, right] = array.size().map(|side| side - 1);
    let corners = [[row, col], [row, right], [bottom, col], [bottom, right]];
    corners
        .into_iter()
        .fold(false, |sum, cell| sum ^ array.get(cell))
}
