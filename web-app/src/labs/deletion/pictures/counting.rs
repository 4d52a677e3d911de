//! The VT checksum at work: on one word, and on the strands that a burst falls into.

use std::ops::Range;

use codes_core::Symbol;
use codes_core::deletion::StrandRepair;

use super::parts::{before_and_after, pair};
use crate::labs::deletion::board::{Board, bit_cells, hue, number};
use crate::labs::deletion::moment::Moment;
use crate::scene::{Cell, Face, Label, Mark, Paint, Target};

const SEEN: &str = "As the decoder sees it";

/// Once `is_summed`, the terms are outlined.
pub fn terms(board: &mut Board, received: &[Symbol], is_summed: bool) {
    let term = |(at, &bit): (usize, &Symbol)| {
        if bit == 1 {
            number(at + 1).in_class(0).focused_if(is_summed)
        } else {
            Cell::default()
        }
    };
    let terms = received.iter().enumerate().map(term).collect();
    pair(
        board,
        (SEEN, bit_cells(received)),
        ("Each 1 adds its position to the checksum", terms),
    );
}

/// The bits equal to `bit`, numbered up to `position`; those still to count are outlines.
pub fn count(board: &mut Board, received: &[Symbol], bit: Symbol, position: usize, wanted: usize) {
    let mut order: Vec<_> = (0..received.len())
        .filter(|&at| received[at] == bit)
        .collect();
    if bit == 1 {
        order.reverse();
    }
    let (mut seen, mut tally) = (bit_cells(received), vec![Cell::default(); received.len()]);
    let reached = order.iter().position(|&at| at == position).unwrap_or(0);
    for (index, &at) in order.iter().enumerate().take(wanted) {
        tally[at] = Cell::new(Face::Pending);
        if index <= reached {
            seen[at] = seen[at].in_class(hue(1));
            tally[at] = number(index + 1)
                .in_class(hue(1))
                .focused_if(index == reached);
        }
    }
    pair(
        board,
        (SEEN, seen),
        (
            if bit == 1 {
                "Ones, counted from the right"
            } else {
                "Zeros, counted from the left"
            },
            tally,
        ),
    );
}

pub fn mended(board: &mut Board, moment: Moment, run: &Range<usize>) {
    let (received, Ok(answer)) = (&moment.run.received, &moment.run.answer) else {
        return;
    };
    let is_longer = received.len() > answer.word.len();
    before_and_after(
        board,
        [received, &answer.word, &moment.lab.sent],
        "The codeword",
    );
    let longer = board.scene.grids.len() - 1 - usize::from(is_longer);
    // Any bit of the run will do. The first is the one that the sentence names.
    let cells = &mut board.scene.grids[longer].cells[run.clone()];
    cells.rotate_right(1);
    for cell in cells {
        *cell = cell.focused_if(true);
    }
    for flight in &mut board.scene.flights {
        let end = &mut flight[usize::from(!is_longer)];
        end.col += i32::from(run.contains(&(end.col as usize)));
    }
}

pub fn strands(board: &mut Board, window: &[Symbol], strands: &[StrandRepair]) {
    let stride = strands.len();
    let dealt = bit_cells(window)
        .into_iter()
        .enumerate()
        .map(|(at, cell)| cell.in_class(hue(at % stride)));
    let from = board.strip("The window, dealt out in turn", dealt.collect(), 3);

    let cols = strands[0].word.len();
    let mut cells = Vec::new();
    for (row, strand) in strands.iter().enumerate() {
        cells.extend(
            bit_cells(&strand.word)
                .into_iter()
                .map(|cell| cell.in_class(hue(row))),
        );
        cells[row * cols + strand.position].mark = Mark::Repaired;
        cells.resize((row + 1) * cols, Cell::default());
    }
    let mut grid = board.table("One strand to a row", cols, cells);
    grid.row_notes = strands
        .iter()
        .map(|strand| Label::new(format!("short by {}", strand.shortfall), Paint::Mend))
        .collect();
    let flight = |at: usize| {
        let (row, index) = (at % stride, at / stride);
        [
            Target::new(from, 0, at),
            Target::new(
                grid.id,
                row,
                index + usize::from(index >= strands[row].position),
            ),
        ]
    };
    board.scene.flights.extend((0..window.len()).map(flight));
    board.place(grid, [34.0; 2], [0.0, 84.0], 1);
}
