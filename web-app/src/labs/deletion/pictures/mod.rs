//! What the decoder looks at, drawn under the word: a picture for each idea.

mod alphabets;
mod blocks;
mod counting;
mod parts;
mod rivals;
mod staircase;

use codes_core::deletion::{Kind, Step};

use super::board::Board;
use super::moment::Moment;
use super::{SequenceLab, word};
use crate::scene::{Scene, Viewport};

pub fn of_decoder(moment: Moment, viewport: Viewport) -> Scene {
    let mut board = Board::new(viewport, moment.lab.settings().q);
    if word::draw(&mut board, moment) {
        detail(&mut board, moment);
    }
    board.scene
}

pub fn of_encoder(lab: &SequenceLab, step: usize, viewport: Viewport) -> Scene {
    let mut board = Board::new(viewport, lab.settings().q);
    if let Step::Modulus {
        own, rivals, clash, ..
    } = &lab.tries[step]
    {
        // Only the first tag is over the code's alphabet; the later ones are of bit planes.
        if lab.tries[..step]
            .iter()
            .any(|step| matches!(step, Step::Modulus { clash: None, .. }))
        {
            board.q = 2;
        }
        rivals::search(&mut board, own, rivals, clash.as_ref());
    }
    board.scene
}

fn detail(board: &mut Board, moment: Moment) {
    let Some(step) = moment.taken.last() else {
        if moment.lab.settings().kind == Kind::Vt {
            counting::terms(board, &moment.run.received, false);
        }
        return;
    };
    let mut in_this_window = moment
        .past()
        .take_while(|step| !matches!(step, Step::Window { .. }));
    if !matches!(
        step,
        Step::Restored { .. } | Step::Plane { .. } | Step::Accepted { .. }
    ) && in_this_window.any(|step| matches!(step, Step::Plane { .. }))
    {
        board.q = 2;
    }
    match step {
        Step::Window { part, .. } => parts::window(board, moment, *part),
        Step::Votes { pieces, symbols } => parts::votes(board, moment, pieces, symbols),
        Step::Plane { plane } => parts::plane(board, moment, *plane),
        Step::Restored { part, symbols } => parts::before_and_after(
            board,
            [moment.window_symbols(), symbols, moment.sent_part(*part)],
            "What the decoder makes of it",
        ),
        Step::Separator { position, .. } => parts::separator(board, moment, *position),
        Step::Unmasked { .. } | Step::Accepted { .. } => parts::message(board, moment),
        Step::Checksum { .. } => counting::terms(board, &moment.run.received, true),
        Step::Count {
            bit,
            position,
            wanted,
            ..
        } => counting::count(board, &moment.run.received, *bit, *position, *wanted),
        Step::Mended { run, .. } => counting::mended(board, moment, run),
        Step::Strands { strands } => counting::strands(board, moment.window_symbols(), strands),
        Step::Guessed { word, .. } => {
            board.strip("The window, without the guessed bits", board.cells(word), 1);
        }
        Step::Indicator { .. } | Step::Stairs { .. } => staircase::walk(board, moment),
        Step::Survivors {
            indicator,
            words,
            wanted,
        } => staircase::survivors(board, indicator, words, *wanted),
        Step::Candidates { .. } | Step::Sieved { .. } => {
            let is_sieved = matches!(step, Step::Sieved { .. });
            let both = &moment.run.steps[moment.taken.len() - 1 - usize::from(is_sieved)..];
            if let [
                Step::Candidates { count, sample },
                Step::Sieved { residue, .. },
                ..,
            ] = both
            {
                rivals::candidates(board, *count, sample, *residue, is_sieved);
            }
        }
        Step::Chunks {
            width,
            colours,
            word,
        } => blocks::chunks(board, *width, colours, word),
        Step::Markers { .. } | Step::Blocks { .. } | Step::Hashes { .. } => {
            blocks::markers(board, moment);
        }
        Step::TopPlane {
            plane,
            doubtful,
            block,
            erased,
        } => alphabets::top_plane(board, plane, doubtful, *block, erased),
        Step::Dealt {
            seen,
            counts,
            symbols,
            ..
        } => alphabets::dealt(board, seen, counts, symbols),
        Step::Tail { missing } => alphabets::tail(board, moment.lab.parts[1].range.len(), missing),
        Step::Grams {
            received,
            spurious,
            missing,
        } => alphabets::grams(board, received, spurious, missing),
        Step::Chain { chained, word } => alphabets::chain(board, *chained, word),
        Step::Modulus { .. } => {}
    }
}
