//! The candidates: all of them as tiles, and some spelt out.

use codes_core::traces::Method;
use codes_core::traces::statistics::mean_embeddings;

use super::super::TracesLab;
use super::super::run::{Estimate, Ranking};
use super::{
    Board, CANDIDATES, LISTED, MOST_ROWS, REFERENCE, RIVAL_CLASSES, bit_cell, compared, rows_of,
};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{count, decimal, grouped};
use crate::scene::{Cell, Face, Grid, Label, Paint};

const NUMBER_WIDTH: f32 = 40.0;

/// Fills the side panel with a tile for each candidate, changed by `style`.
pub fn tiles(run: &Estimate, board: &mut Board, style: impl Fn(usize, Cell) -> Cell) {
    let total = run.problem.candidates().len();
    let face = |index| {
        if run.truth == Some(index) {
            Face::Letter(b'x')
        } else {
            Face::Blank
        }
    };
    let cells = (0..total)
        .map(|index| style(index, Cell::new(face(index))))
        .collect();
    let area = board.side.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0);
    let cols = (total as f32 * area.width / area.height).sqrt().ceil() as usize;
    let grid = Grid::new(CANDIDATES, count(total, "candidate"), cols, cells).fitted(area, 40.0);
    board.scene.add(Grid {
        wraps: true,
        ..grid
    });
    board
        .scene
        .legend
        .extend(run.truth.map(|_| "x: the hidden word".to_owned()));
}

pub fn listed(run: &Estimate, board: &mut Board) {
    let (n, total) = (run.reference.len(), run.problem.candidates().len());
    let spread = (0..total).step_by(total.div_ceil(MOST_ROWS - 1));
    let mut shown: Vec<usize> = spread.chain(run.truth).collect();
    shown.sort_unstable();
    shown.dedup();
    board.indent(NUMBER_WIDTH, 0.0);
    board.stack(
        Grid::new(
            REFERENCE,
            "The reference",
            n,
            run.reference.iter().copied().map(bit_cell).collect(),
        ),
        0.08,
    );
    board.stack(spelt(run, "Some of the candidates", &shown), 1.0);
    tiles(run, board, |index, tile| {
        if shown.contains(&index) {
            tile.in_class(3).focused_if(true)
        } else {
            tile
        }
    });
    board
        .scene
        .legend
        .push("Violet: where a candidate differs from the reference".to_owned());
}

pub fn ranked(lab: &TracesLab, run: &Estimate, ranking: &Ranking, board: &mut Board) {
    let (scores, is_mean) = (&ranking.scores, lab.settings.method == Method::Mean);
    let mut order: Vec<usize> = (0..scores.len()).collect();
    order.sort_by(|&a, &b| {
        (b == ranking.leader)
            .cmp(&(a == ranking.leader))
            .then(scores[b].total_cmp(&scores[a]))
    });
    order.truncate(if is_mean { 4 } else { MOST_ROWS });

    let weight = |score: f64| (score - scores[ranking.leader]).exp();
    let total: f64 = scores.iter().copied().map(weight).sum();
    let note = |&index: &usize| match scores[index] {
        score if is_mean => Label::new(decimal(-score), Paint::Soft),
        f64::NEG_INFINITY => Label::new("out", Paint::Damage),
        score => Label::new(
            format!("{:.1}%", 100.0 * weight(score) / total),
            Paint::Soft,
        ),
    };
    let title = if is_mean {
        "The nearest, and their errors"
    } else {
        "The likeliest, and their chances"
    };
    let column = board.main;
    board.indent(NUMBER_WIDTH, 54.0);
    board.stack(
        Grid {
            row_notes: order.iter().map(note).collect(),
            ..spelt(run, title, &order)
        },
        if is_mean { 0.26 } else { 1.0 },
    );
    if is_mean {
        let below = column.trimmed(0.0, board.main.y - column.y, 0.0, 0.0);
        mean_chart(run, ranking, &order).draw(&mut board.scene, below);
    }
    tiles(run, board, |index, tile| match scores[index] {
        _ if index == ranking.leader => tile.in_class(RIVAL_CLASSES[0]).focused_if(true),
        f64::NEG_INFINITY => tile,
        _ if is_mean && !order.contains(&index) => tile,
        _ => tile.in_class(2),
    });
}

fn spelt(run: &Estimate, title: &str, indices: &[usize]) -> Grid {
    let label = |&index: &usize| match run.truth {
        Some(truth) if truth == index => Label::new("x", Paint::Accent),
        _ => Label::new(grouped(index + 1), Paint::Soft),
    };
    let rows = indices
        .iter()
        .map(|&index| compared(run.candidate(index), &run.reference));
    Grid {
        row_labels: indices.iter().map(label).collect(),
        ..rows_of(LISTED, title, run.reference.len(), rows)
    }
}

fn mean_chart(run: &Estimate, ranking: &Ranking, order: &[usize]) -> Chart {
    let n = run.reference.len();
    let predicted = |rank: usize| {
        by_place(
            run.problem
                .channel()
                .profile(run.candidate(order[rank]), &[1]),
        )
    };
    let observed = by_place(mean_embeddings(n, &run.traces[..ranking.traces], &[1], 0.0));
    let [first, second] = RIVAL_CLASSES.map(|class| Paint::Deep(class as u32));
    let series = vec![
        Series::new("second", second, Style::Dashed, predicted(1)),
        Series::new("nearest", first, Style::Squares, predicted(0)),
        Series::new("traces", Paint::Ink, Style::Circles, observed),
    ];
    Chart::new(
        Axis::linear("Place in a trace", 1.0, n as f64),
        Axis::linear("Share of 1s", 0.0, 1.0),
        series,
    )
}

/// Values as the points of a chart, with places from 1.
pub fn by_place(values: impl IntoIterator<Item = f64>) -> Vec<[f64; 2]> {
    (1..)
        .zip(values)
        .map(|(place, value)| [f64::from(place), value])
        .collect()
}
