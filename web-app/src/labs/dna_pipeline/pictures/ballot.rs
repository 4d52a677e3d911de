//! The followed strand's pile, aligned and voting: all of it, and its closest vote enlarged.

use std::ops::Range;

use codes_core::pipeline::Base;
use codes_core::pipeline::alignment::Stack;

use super::super::moment::{Moment, Stage};
use super::molecules::some_of;
use super::{CLOSE_UP, STACK, base_cell, no_reads, ragged};
use crate::lab::prose::list;
use crate::scene::{Cell, Face, Grid, Label, Mark, Paint, Rect, Scene, Shape, Target};

const MOST_ROWS: usize = 10;
const CLOSE_UP_COLUMNS: usize = 28;
const LABEL_WIDTH: f32 = 46.0;

pub struct Ballot {
    stack: Stack,
    winners: Vec<Base>,
    enlarged: Range<usize>,
}

impl Ballot {
    /// The last round of the vote that the decoder held.
    pub fn of(moment: Moment) -> Option<Self> {
        let (_, pile) = moment.pile()?;
        let stack = Stack::new(
            &pile.consensus.as_ref()?.draft,
            &pile.voters(moment.run.decoder.reads()),
        );
        let winners = stack.winners();
        let support = |&column: &usize| stack.tally(column)[usize::from(winners[column])];
        let closest = (0..winners.len()).min_by_key(support)?;
        let start = closest
            .saturating_sub(CLOSE_UP_COLUMNS / 2)
            .min(winners.len().saturating_sub(CLOSE_UP_COLUMNS));
        let enlarged = start..winners.len().min(start + CLOSE_UP_COLUMNS);
        Some(Self {
            stack,
            winners,
            enlarged,
        })
    }

    pub fn explain(&self, at: Target) -> String {
        let column = at.col as usize
            + if at.figure == CLOSE_UP {
                self.enlarged.start
            } else {
                0
            };
        let votes = self
            .stack
            .tally(column)
            .into_iter()
            .zip(["A", "C", "G", "T", "N", "a gap"]);
        let cast: Vec<String> = votes
            .filter(|&(votes, _)| votes > 0)
            .map(|(votes, name)| format!("{votes} for {name}"))
            .collect();
        format!(
            "Column {column}: {}.",
            if cast.is_empty() {
                "no votes".to_owned()
            } else {
                list(&cast)
            }
        )
    }

    /// The draft over the reads, or the reads over their vote, with a label for each row.
    fn rows(&self, is_voting: bool, columns: &Range<usize>) -> (Vec<Vec<Cell>>, Vec<Label>) {
        let standard = if is_voting {
            &self.winners
        } else {
            &self.stack.draft
        };
        let cells = |row: &[Base]| -> Vec<Cell> {
            let mark = |column: usize| {
                if row[column] == standard[column] {
                    Mark::None
                } else {
                    Mark::Damaged
                }
            };
            columns
                .clone()
                .map(|column| base_cell(row[column]).marked(mark(column)))
                .collect()
        };
        let reads = self.stack.rows.iter().take(MOST_ROWS).zip(1..);
        let mut rows: Vec<_> = reads
            .map(|(row, number)| (cells(row), Label::new(number, Paint::Soft)))
            .collect();
        let standard_row = cells(standard)
            .into_iter()
            .map(|cell| cell.focused_if(true))
            .collect();
        if is_voting {
            let votes = |column: usize| {
                Cell::new(Face::Number(
                    self.stack.tally(column)[usize::from(standard[column])] as u16,
                ))
            };
            rows.push((
                columns.clone().map(votes).collect(),
                Label::new("votes", Paint::Soft),
            ));
            rows.push((standard_row, Label::new("winner", Paint::Accent)));
        } else {
            rows.insert(0, (standard_row, Label::new("draft", Paint::Accent)));
        }
        rows.into_iter().unzip()
    }
}

pub fn draw(moment: Moment, scene: &mut Scene, room: Rect) {
    let Some(ballot) = Ballot::of(moment) else {
        return no_reads(moment, scene, room);
    };
    let is_voting = moment.stage == Stage::Vote;
    let (enlarged, reads) = (&ballot.enlarged, ballot.stack.rows.len());
    let area = room.trimmed(LABEL_WIDTH, Grid::TITLE_HEIGHT, 0.0, 0.0);

    let (mut rows, _) = ballot.rows(is_voting, &(0..ballot.winners.len()));
    if is_voting {
        rows.remove(rows.len() - 2);
    }
    let title = format!(
        "{} of strand {}, aligned",
        some_of(reads.min(MOST_ROWS), reads),
        moment.slot
    );
    let whole = ragged(STACK, title, rows);
    let pitch = [
        area.width / whole.cols as f32,
        (0.24 * area.height / whole.rows as f32).min(16.0).floor(),
    ];
    let mut whole = whole.placed([area.x, area.y], pitch);
    let lens = Rect::new(
        enlarged.start as f32,
        0.0,
        enlarged.len() as f32,
        whole.rows as f32,
    );
    whole
        .overlays
        .push(Shape::rect(lens, 2.0).stroked(Paint::Ink, 2.0));

    let below = area.trimmed(0.0, whole.frame.height + Grid::TITLE_HEIGHT + 4.0, 0.0, 0.0);
    let (rows, row_labels) = ballot.rows(is_voting, enlarged);
    let title = format!("Columns {} to {}", enlarged.start, enlarged.end - 1);
    let close_up = Grid {
        row_labels,
        ..ragged(CLOSE_UP, title, rows)
    };
    let pitch = [
        below.width / close_up.cols as f32,
        (below.height / close_up.rows as f32).min(40.0).floor(),
    ];
    if is_voting {
        let flight = |column: usize| {
            let mut shown = ballot.stack.rows.iter().take(MOST_ROWS);
            let voter = shown.position(|row| row[column] == ballot.winners[column])?;
            Some(
                [voter + 1, close_up.rows - 1]
                    .map(|row| Target::new(CLOSE_UP, row, column - enlarged.start)),
            )
        };
        scene.flights.extend(enlarged.clone().filter_map(flight));
    }
    scene.add(whole);
    scene.add(close_up.placed([below.x, below.y], pitch));
    let standard = if is_voting {
        "outvoted"
    } else {
        "unlike the draft"
    };
    scene.legend.push(format!("Red in a read: {standard}"));
}
