//! Windows, votes and planes: the steps that most codes share.

use codes_core::Symbol;
use codes_core::deletion::Step;

use crate::labs::deletion::board::{Board, bit_cells, hue};
use crate::labs::deletion::damage::{self, Alignment, Fate};
use crate::labs::deletion::moment::Moment;
use crate::scene::{Cell, Face, Label, Mark, Target};

/// Pads two sequences to one length, so that they are drawn in the same columns.
pub fn pair(board: &mut Board, upper: (&str, Vec<Cell>), lower: (&str, Vec<Cell>)) -> [u8; 2] {
    let length = upper.1.len().max(lower.1.len());
    [(upper, 2), (lower, 1)].map(|((title, mut cells), among)| {
        cells.resize(length, Cell::default());
        board.strip(title, cells, among)
    })
}

pub fn window(board: &mut Board, moment: Moment, part: usize) {
    let places = vec![Cell::new(Face::Pending); moment.lab.parts[part].range.len()];
    let seen = board.cells(moment.window_symbols());
    pair(
        board,
        ("The window, as the decoder sees it", seen),
        ("The places that it must fill", places),
    );
}

/// The groups around the first odd one, each a column over the symbol that it elects.
pub fn votes(board: &mut Board, moment: Moment, pieces: &[usize], symbols: &[Symbol]) {
    let usual = moment.lab.settings().budget().most() + 1;
    let mut rest = moment.window_symbols();
    let groups: Vec<_> = pieces
        .iter()
        .map(|&length| rest.split_off(..length).unwrap_or_default())
        .collect();
    let is_odd = |index: usize| {
        groups[index].len() != usual || groups[index].iter().any(|&vote| vote != symbols[index])
    };
    let count = groups
        .len()
        .min(((board.room.width - 50.0) / 20.0) as usize);
    let first_odd = (0..groups.len()).find(|&index| is_odd(index)).unwrap_or(0);
    let start = first_odd
        .saturating_sub(count / 2)
        .min(groups.len() - count);
    let (shown, rows) = (
        start..start + count,
        pieces.iter().copied().fold(usual, usize::max),
    );

    let mut cells = Vec::new();
    for row in 0..rows {
        cells.extend(shown.clone().map(|index| match groups[index].get(row) {
            Some(&vote) if vote == symbols[index] => board.cell(vote),
            Some(&vote) => board.cell(vote).marked(Mark::Damaged),
            None if row < usual => Cell::new(Face::Blank).marked(Mark::Damaged),
            None => Cell::default(),
        }));
    }
    cells.extend(shown.clone().map(|_| Cell::default()));
    let part = moment.lab.parts.len() - 1;
    cells.extend(shown.map(|index| {
        board
            .cell(symbols[index])
            .in_class(hue(part))
            .marked(if is_odd(index) {
                Mark::Repaired
            } else {
                Mark::None
            })
    }));
    let mut grid = board.table(
        &format!(
            "Groups {} to {} of {}",
            start + 1,
            start + count,
            groups.len()
        ),
        count,
        cells,
    );
    grid.row_labels = Label::all((0..rows + 2).map(|row| match row {
        0 => "votes",
        _ if row > rows => "result",
        _ => "",
    }));
    board.place(grid, [30.0, 28.0], [48.0, 0.0], 1);
}

pub fn plane(board: &mut Board, moment: Moment, plane: usize) {
    let window = moment.window_symbols();
    board.strip("The window", board.cells(window), 3);
    for (index, title) in ["Its high bits", "Its low bits"].into_iter().enumerate() {
        let bits: Vec<_> = window
            .iter()
            .map(|symbol| symbol >> (1 - index) & 1)
            .collect();
        let cells = bit_cells(&bits)
            .into_iter()
            .map(|cell| cell.faint_if(index != plane));
        board.strip(title, cells.collect(), 2 - index);
    }
}

/// A window over what the decoder made of it, judged by what was sent. The symbols that they share
/// fly down.
pub fn before_and_after(board: &mut Board, [window, word, sent]: [&[Symbol]; 3], title: &str) {
    const MOST_FLIGHTS: usize = 160;
    let edits = damage::burst_between(word, window).or_else(|| damage::between(word, window));
    let alignment = Alignment::of(word, &edits.unwrap_or_default());
    let (mut upper, mut lower, mut shared) = (Vec::new(), Vec::new(), Vec::new());
    for column in &alignment.columns {
        let cell = board.cell(column.symbol);
        match column.fate {
            Fate::Deleted => lower.push(cell.marked(Mark::Repaired)),
            Fate::Inserted(_) => upper.push(cell.marked(Mark::Damaged)),
            Fate::Kept => {
                shared.push([upper.len(), lower.len()]);
                upper.push(cell);
                lower.push(cell);
            }
        }
    }
    for ((cell, symbol), sent) in lower.iter_mut().zip(word).zip(sent) {
        if symbol != sent {
            cell.mark = Mark::Miscorrected;
        }
    }
    let [from, to] = pair(board, ("What arrived", upper), (title, lower));
    if shared.len() <= MOST_FLIGHTS {
        let flight =
            |[start, end]: [usize; 2]| [Target::new(from, 0, start), Target::new(to, 0, end)];
        board.scene.flights.extend(shared.into_iter().map(flight));
    }
}

pub fn separator(board: &mut Board, moment: Moment, position: usize) {
    let (lab, received) = (moment.lab, &moment.run.received);
    let own = &lab.parts[1].range;
    let shown = own.start - 3..own.end;
    let agreed = |at| {
        if own.contains(&at) {
            board.cell(lab.sent[at]).in_class(hue(1))
        } else {
            Cell::new(Face::Pending)
        }
    };
    let seen = |at| {
        received.get(at).map_or_else(Cell::default, |&bit| {
            board.cell(bit).focused_if(at == position)
        })
    };
    let cells = shown
        .clone()
        .map(agreed)
        .chain(shown.clone().map(seen))
        .collect();
    let mut grid = board.table("Around the separator", shown.len(), cells);
    grid.row_labels = Label::all(["agreed", "arrived"]);
    grid.col_labels = Label::all(shown.map(|at| at + 1));
    board.place(grid, [34.0; 2], [54.0, 0.0], 1);
}

pub fn message(board: &mut Board, moment: Moment) {
    let (lab, Ok(answer)) = (moment.lab, &moment.run.answer) else {
        return;
    };
    let judged = |(&symbol, &stored): (&Symbol, &Symbol)| {
        board.cell(symbol).marked(if symbol == stored {
            Mark::None
        } else {
            Mark::Miscorrected
        })
    };
    let message = (
        "The message",
        answer.data.iter().zip(&lab.data).map(judged).collect(),
    );
    if let Some(Step::Unmasked { .. }) = moment.taken.last() {
        let masked = lab
            .code
            .data_positions()
            .into_iter()
            .map(|at| board.cell(answer.word[at]))
            .collect();
        pair(board, ("Under the mask", masked), message);
    } else {
        board.strip(message.0, message.1, 1);
    }
}
