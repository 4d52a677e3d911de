//! The antipodal matching code (Figures 4 and 5, and Remark 4.1 for an odd width).
//!
//! Rows are flipped once. After that ones are only taken away, so nothing that is light becomes
//! heavy, and one pass is enough.

use super::{Axis, BitArray, Step, matching};
use crate::Observer;

pub fn lighten(array: &mut BitArray, observer: &mut impl Observer<Step>) {
    let [bottom, right] = array.size().map(|side| side - 1);
    // The first row must end up strictly lighter than half, since its last cell may yet be set.
    let (width, weights) = (right + 1, array.weights(Axis::Row));
    let is_heavy = |&row: &usize| 2 * weights[row] >= if row == 0 { width / 2 * 2 } else { width };
    let lines: Vec<usize> = (0..bottom).filter(is_heavy).collect();
    if !lines.is_empty() {
        let spared = (width % 2 == 1).then_some([0, 1]);
        array.take(
            Step::Flipped {
                axis: Axis::Row,
                lines,
                spared,
            },
            observer,
        );
    }

    for col in 0..right {
        match_if_heavy(array, Axis::Column, col, bottom, observer);
    }
    match_if_heavy(array, Axis::Row, bottom, right, observer);
    if !match_if_heavy(array, Axis::Column, right, 0, observer) && array.get([0, right]) {
        array.take(Step::Unflagged { cell: [0, right] }, observer);
    }
}

pub fn read(mut array: BitArray, message_cells: impl Iterator<Item = [usize; 2]>) -> Vec<bool> {
    let [bottom, right] = array.size().map(|side| side - 1);
    unmatch_if_flagged(&mut array, Axis::Column, right, 0);
    unmatch_if_flagged(&mut array, Axis::Row, bottom, right);
    for col in 0..right {
        unmatch_if_flagged(&mut array, Axis::Column, col, bottom);
    }
    // A row's last cell says whether it was flipped; for the first row, its first cell does.
    array.set([0, right], array.get([0, 0]));
    message_cells
        .map(|[row, col]| array.get([row, col]) ^ array.get([row, right]))
        .collect()
}

fn match_if_heavy(
    array: &mut BitArray,
    axis: Axis,
    line: usize,
    flag: usize,
    observer: &mut impl Observer<Step>,
) -> bool {
    let weight = array.line(axis, line).iter().filter(|&&bit| bit).count()
        - usize::from(array.get(axis.cell(line, flag)));
    let is_heavy = 2 * weight > array.length(axis);
    if is_heavy {
        let cleared = changes_beside(array, axis, line, flag);
        array.take(
            Step::Matched {
                axis,
                line,
                flag,
                cleared,
            },
            observer,
        );
    }
    is_heavy
}

fn unmatch_if_flagged(array: &mut BitArray, axis: Axis, line: usize, flag: usize) {
    if array.get(axis.cell(line, flag)) {
        for position in changes_beside(array, axis, line, flag) {
            array.toggle(axis.cell(line, position));
        }
    }
}

/// Where the matching changes a line that is read without its `flag`.
fn changes_beside(array: &BitArray, axis: Axis, line: usize, flag: usize) -> Vec<usize> {
    let mut bits = array.line(axis, line);
    bits.remove(flag);
    matching::changes(&bits)
        .into_iter()
        .map(|at| at + usize::from(at >= flag))
        .collect()
}
