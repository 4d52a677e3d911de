//! Large alphabets: the top plane that locates damage, and 4-grams that chain like dominoes.

use codes_core::Symbol;

use crate::labs::deletion::board::{Board, bit_cells, hue, number};

use crate::scene::{Cell, Face, Label, Mark, Paint};

type Gram = [Symbol; 4];

const DOMINO_PITCH: [f32; 2] = [62.0, 32.0];
const NARROWEST_PIP: f32 = 48.0;

pub fn top_plane(
    board: &mut Board,
    plane: &[Symbol],
    doubtful: &[usize],
    block: usize,
    erased: &[usize],
) {
    let colour = |(at, cell): (usize, Cell)| {
        if erased.contains(&(at / block)) {
            cell.in_class(hue(1))
        } else {
            cell
        }
    };
    let mut cells: Vec<_> = bit_cells(plane)
        .into_iter()
        .enumerate()
        .map(colour)
        .collect();
    for &at in doubtful {
        cells[at].mark = Mark::Erased;
    }
    let mut grid = board.table("The repaired top bits, a block to a row", block, cells);
    let note = |row| {
        if erased.contains(&row) {
            Label::new("erased", Paint::Damage)
        } else {
            Label::new("read", Paint::Soft)
        }
    };
    grid.row_notes = (0..grid.rows).map(note).collect();
    board.place(grid, [24.0, 26.0], [0.0, 54.0], 1);
    board.explain("? the deletion may have been here");
}

/// A histogram of the block, with what its window lacked on top, and the block itself.
pub fn dealt(board: &mut Board, seen: &[u8], counts: &[u8], symbols: &[Symbol]) {
    let histogram = |board: &mut Board| {
        let tallest = counts.iter().copied().max().unwrap_or(0);
        let mut cells = Vec::new();
        for level in (0..tallest).rev() {
            cells.extend((0..counts.len()).map(|symbol| {
                match (level < counts[symbol], level < seen[symbol]) {
                    (false, _) => Cell::default(),
                    (true, true) => board.cell(symbol as Symbol).in_class(symbol),
                    (true, false) => board.cell(symbol as Symbol).marked(Mark::Repaired),
                }
            }));
        }
        let grid = board.table("How often each symbol occurs", counts.len(), cells);
        board.place(grid, [24.0; 2], [0.0; 2], 1);
    };
    board.side_by_side(0.46, &histogram, &|board| {
        let cells = symbols
            .iter()
            .map(|&symbol| board.cell(symbol).in_class(symbol.into()));
        let grid = board.table("Dealt to the stored positions", 16, cells.collect());
        board.place(grid, [24.0; 2], [0.0; 2], 1);
    });
}

pub fn tail(board: &mut Board, length: usize, missing: &[usize]) {
    let place = |at| {
        if missing.contains(&at) {
            Cell::new(Face::Blank).marked(Mark::Erased)
        } else {
            number(at).in_class(hue(1))
        }
    };
    board.strip(
        "The places that the window’s symbols name",
        (0..length).map(place).collect(),
        1,
    );
    board.explain("? not in the window");
}

/// Equal symbols have equal colours, so that overlaps can be seen.
fn pip(symbol: Symbol) -> Cell {
    Cell::new(Face::Number(symbol)).in_class(symbol.into())
}

/// As many of `grams` as fit, up to the one at `last`, each a step right of the one above.
fn dominoes(
    board: &mut Board,
    title: &str,
    grams: &[Gram],
    last: usize,
    style: &dyn Fn(usize, Cell) -> Cell,
) {
    let fit = ((board.room.width / NARROWEST_PIP) as usize)
        .saturating_sub(3)
        .clamp(1, 8);
    let count = fit.min(grams.len());
    let first = (last + 1).saturating_sub(count).min(grams.len() - count);
    let mut cells = vec![Cell::default(); count * (count + 3)];
    for (row, gram) in grams[first..first + count].iter().enumerate() {
        for (offset, &symbol) in gram.iter().enumerate() {
            cells[row * (count + 4) + offset] = style(first + row, pip(symbol));
        }
    }
    let grid = board.table(title, count + 3, cells);
    board.place(grid, DOMINO_PITCH, [0.0; 2], 1);
}

pub fn grams(board: &mut Board, received: &[Gram], spurious: &[Gram], missing: &[Gram]) {
    let is_spurious = |index: usize| spurious.contains(&received[index]);
    let last = (0..received.len())
        .find(|&index| is_spurious(index))
        .map_or(0, |first| first + if board.is_narrow { 2 } else { 4 });
    let arrived = |board: &mut Board| {
        dominoes(
            board,
            "The 4-grams that arrived",
            received,
            last,
            &|index, cell| {
                if is_spurious(index) {
                    cell.marked(Mark::Damaged)
                } else {
                    cell
                }
            },
        );
    };
    board.side_by_side(0.66, &arrived, &|board| {
        if !missing.is_empty() {
            let cells = missing
                .iter()
                .flatten()
                .map(|&symbol| pip(symbol).marked(Mark::Repaired));
            let grid = board.table("Those that the syndrome names", 4, cells.collect());
            board.place(grid, DOMINO_PITCH, [0.0; 2], 1);
        }
    });
}

pub fn chain(board: &mut Board, chained: usize, word: &[Symbol]) {
    let grams: Vec<Gram> = word.array_windows().copied().collect();
    dominoes(board, "The chain", &grams, chained - 1, &|index, cell| {
        if index >= chained {
            return Cell::new(Face::Pending);
        }
        cell.focused_if(index + 1 == chained)
    });
}
