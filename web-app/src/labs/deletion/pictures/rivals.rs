//! Compression: the ball that a modulus must tell apart, and the candidates falling to one.

use codes_core::deletion::Rival;

use crate::lab::prose::grouped;
use crate::labs::deletion::board::{Board, hue};
use crate::scene::{Cell, Grid, Label, Paint};

const ROW_HEIGHT: f32 = 20.0;
/// The room for a residue at the right of a word.
const NOTE_WIDTH: f32 = 78.0;

/// A word's cells, and what stands beside them.
type Row = (Vec<Cell>, Label);

/// Lays out as many of `rows` as fit, in columns, and among them the one at `needed`.
fn wall(board: &mut Board, title: &dyn Fn(usize) -> String, rows: &[Row], needed: usize) {
    let Some(length) = rows.first().map(|(cells, _)| cells.len()) else {
        return;
    };
    let room = board.room;
    let columns = ((room.width / (length as f32 * 11.0 + NOTE_WIDTH)) as usize).clamp(1, 4);
    let height = ((board.share(1) / ROW_HEIGHT) as usize).max(1);
    let count = rows.len().min(columns * height);
    let shown = &rows[needed.saturating_sub(count / 2).min(rows.len() - count)..][..count];
    let (width, title) = (room.width / columns as f32, title(shown.len()));
    for (column, rows) in shown.chunks(shown.len().div_ceil(columns)).enumerate() {
        let cells = rows
            .iter()
            .flat_map(|(cells, _)| cells.iter().copied())
            .collect();
        let mut grid = board.table(&title, length, cells);
        grid.row_notes = rows.iter().map(|(_, note)| note.clone()).collect();
        let pitch = [((width - NOTE_WIDTH) / length as f32).min(22.0), ROW_HEIGHT];
        let grid = grid.placed(
            [room.x + column as f32 * width, room.y + Grid::TITLE_HEIGHT],
            pitch,
        );
        match column {
            0 => board.scene.add(grid),
            _ => board.scene.grids.push(grid),
        }
    }
}

/// Once sieved, each candidate shows its residue, and those without the `stored` one fade.
pub fn candidates(board: &mut Board, count: usize, sample: &[Rival], stored: u64, is_sieved: bool) {
    let row = |rival: &Rival| {
        let cells = board.cells(&rival.word).into_iter();
        match is_sieved.then_some(stored) {
            None => (cells.collect(), Label::new("", Paint::Soft)),
            Some(stored) if stored == rival.residue => (
                cells
                    .map(|cell| cell.in_class(0).focused_if(true))
                    .collect(),
                Label::new(format!("✓ {stored}"), Paint::Mend),
            ),
            Some(_) => (
                cells.map(|cell| cell.faint_if(true)).collect(),
                Label::new(rival.residue, Paint::Soft),
            ),
        }
    };
    let rows: Vec<Row> = sample.iter().map(row).collect();
    let title = |shown| match count - shown {
        0 => "The candidates".to_owned(),
        _ => format!("{shown} of the {} candidates", grouped(count)),
    };
    // The same rows must be on show before the sieve as after it.
    let winner = sample.iter().position(|rival| rival.residue == stored);
    wall(board, &title, &rows, winner.unwrap_or(0));
    if is_sieved {
        board.explain("Beside each: its residue");
    }
}

pub fn search(board: &mut Board, own: &Rival, rivals: &[Rival], clash: Option<&Rival>) {
    let against_own = |board: &Board, rival: &Rival| -> Vec<Cell> {
        let cell = |(&symbol, &other)| {
            if symbol == other {
                board.cell(symbol)
            } else {
                board.cell(symbol).in_class(hue(1))
            }
        };
        rival.word.iter().zip(&own.word).map(cell).collect()
    };
    let mut cells: Vec<_> = board
        .cells(&own.word)
        .into_iter()
        .map(|cell| cell.in_class(0))
        .collect();
    let mut notes = vec![Label::new(own.residue, Paint::Ink)];
    if let Some(clash) = clash {
        cells.extend(against_own(board, clash));
        notes.push(Label::new(format!("✕ {}", clash.residue), Paint::Damage));
    }
    let title = if clash.is_some() {
        "The word, and a rival with its residue"
    } else {
        "The word, and its residue"
    };
    let mut grid = board.table(title, own.word.len(), cells);
    grid.row_notes = notes;
    board.place(grid, [30.0; 2], [0.0, NOTE_WIDTH], 3);

    let rows: Vec<Row> = rivals
        .iter()
        .map(|rival| {
            (
                against_own(board, rival),
                Label::new(rival.residue, Paint::Soft),
            )
        })
        .collect();
    wall(
        board,
        &|_| "Some rivals that it tells apart".to_owned(),
        &rows,
        0,
    );
    board.explain("Colour: where a rival differs from the word");
}
