//! Synchronization: markers that vanish and return, the blocks between them, and coloured chunks.

use codes_core::Symbol;
use codes_core::deletion::Step;

use super::parts::pair;
use crate::labs::deletion::board::{Board, bit_cells, hue};
use crate::labs::deletion::moment::Moment;
use crate::scene::{Cell, Face, Mark, Target};

pub fn chunks(board: &mut Board, width: usize, colours: &[u64], word: &[Symbol]) {
    let coloured = |(at, cell): (usize, Cell)| cell.in_class(colours[at / width] as usize);
    let cells = bit_cells(word)
        .into_iter()
        .enumerate()
        .map(coloured)
        .collect();
    board.strip("The chunks, each in its colour", cells, 1);
}

pub fn markers(board: &mut Board, moment: Moment) {
    let Some(start) = moment
        .taken
        .iter()
        .rposition(|step| matches!(step, Step::Markers { .. }))
    else {
        return;
    };
    let [
        Step::Markers {
            window,
            length,
            seen,
            sent,
        },
        later @ ..,
    ] = &moment.taken[start..]
    else {
        return;
    };
    let marker = Cell::new(Face::Letter(b'M')).focused_if(true);
    let (mut upper, mut lower) = (bit_cells(window), vec![Cell::new(Face::Pending); *length]);
    for &at in seen {
        upper[at - 1] = marker;
    }
    for &at in sent {
        lower[at - 1] = marker;
    }
    let starts = std::iter::once(0).chain(sent.iter().copied());
    let blocks: Vec<_> = starts
        .zip(sent.iter().map(|at| at - 1).chain([*length]))
        .map(|(start, end)| start..end)
        .collect();

    let mut copies = Vec::new();
    for step in later {
        match step {
            Step::Blocks { found } => {
                for (index, (block, found)) in blocks.iter().zip(found).enumerate() {
                    let Some(from) = *found else {
                        lower[block.clone()].fill(Cell::new(Face::Blank).marked(Mark::Erased));
                        continue;
                    };
                    for (from, to) in (from..).zip(block.clone()) {
                        lower[to] = board.cell(window[from]).in_class(hue(index));
                        upper[from] = upper[from].in_class(hue(index));
                        copies.push([from, to]);
                    }
                }
            }
            Step::Hashes { wrong } => {
                copies.clear();
                for &index in wrong {
                    lower[blocks[index].clone()]
                        .fill(Cell::new(Face::Blank).marked(Mark::Repaired));
                }
            }
            _ => {}
        }
    }
    let [from, to] = pair(
        board,
        ("The window and its markers", upper),
        ("The markers as sent, and their blocks", lower),
    );
    let flight = |[start, end]: [usize; 2]| [Target::new(from, 0, start), Target::new(to, 0, end)];
    board.scene.flights.extend(copies.into_iter().map(flight));
    board.explain("M: a marker’s first 1");
    board.explain(if later.len() > 1 {
        "✓ hash mended"
    } else {
        "? block not found"
    });
}
