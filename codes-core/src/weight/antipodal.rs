//! The antipodal matching code (Figures 4 and 5, and Remark 4.1 for an odd width).
//!
//! Rows are flipped once. After that ones are only taken away, so nothing that is light becomes
//! heavy, and one pass is enough.

use super::{Axis, BitArray, Step, matching};
use crate::Observer;
use crate::crisscross::Line;

const COLUMNS_READ_TOGETHER: usize = 16;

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

    each_column(array, right, |array, col, bits| {
        match_if_heavy(array, Line::column(col), bits, bottom, observer);
    });
    let bits = array.line(Axis::Row, bottom);
    match_if_heavy(array, Line::row(bottom), bits, right, observer);
    let bits = array.line(Axis::Column, right);
    if !match_if_heavy(array, Line::column(right), bits, 0, observer) && array.get([0, right]) {
        array.take(Step::Unflagged { cell: [0, right] }, observer);
    }
}

pub fn read(mut array: BitArray, message_cells: impl Iterator<Item = [usize; 2]>) -> Vec<bool> {
    let [bottom, right] = array.size().map(|side| side - 1);
    for (line, flag) in [(Line::column(right), 0), (Line::row(bottom), right)] {
        let bits = array.line(line.axis, line.index);
        unmatch_if_flagged(&mut array, line, bits, flag);
    }
    each_column(&mut array, right, |array, col, bits| {
        unmatch_if_flagged(array, Line::column(col), bits, bottom);
    });
    // A row's last cell says whether it was flipped; for the first row, its first cell does.
    array.set([0, right], array.get([0, 0]));
    message_cells
        .map(|[row, col]| array.get([row, col]) ^ array.get([row, right]))
        .collect()
}

/// Hands each of the first `count` columns, with its bits, to `work`, which changes no other.
fn each_column(
    array: &mut BitArray,
    count: usize,
    mut work: impl FnMut(&mut BitArray, usize, Vec<bool>),
) {
    for first in (0..count).step_by(COLUMNS_READ_TOGETHER) {
        let strip = first..count.min(first + COLUMNS_READ_TOGETHER);
        for (col, bits) in strip.clone().zip(array.columns(strip)) {
            work(array, col, bits);
        }
    }
}

fn match_if_heavy(
    array: &mut BitArray,
    line: Line,
    bits: Vec<bool>,
    flag: usize,
    observer: &mut impl Observer<Step>,
) -> bool {
    let weight = bits.iter().filter(|&&bit| bit).count() - usize::from(bits[flag]);
    let is_heavy = 2 * weight > bits.len();
    if is_heavy {
        array.take(
            Step::Matched {
                axis: line.axis,
                line: line.index,
                flag,
                cleared: changes_beside(bits, flag),
            },
            observer,
        );
    }
    is_heavy
}

fn unmatch_if_flagged(array: &mut BitArray, line: Line, bits: Vec<bool>, flag: usize) {
    if bits[flag] {
        for position in changes_beside(bits, flag) {
            array.toggle(line.cell(position));
        }
    }
}

/// Where the matching changes a line that is read without its `flag`.
fn changes_beside(mut bits: Vec<bool>, flag: usize) -> Vec<usize> {
    bits.remove(flag);
    matching::changes(&bits)
        .into_iter()
        .map(|at| at + usize::from(at >= flag))
        .collect()
}
