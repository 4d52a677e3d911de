//! One duel of the knockout: its marker, the two predictions, and what the traces say.

use codes_core::traces::statistics::{embeddings, moment};
use codes_core::traces::{Duel, Test};

use super::super::run::Estimate;
use super::candidates::{by_place, tiles};
use super::{Board, INDICATORS, MARKER, RIVAL_CLASSES, RIVALS, bit_cell, rows_of, words};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::scene::{Cell, Face, Grid, Label, Paint, Rect, Shape};

const NAMES: [&str; 2] = ["champion", "challenger"];
/// More points than this would not show in a running mean.
const MOST_POINTS: usize = 256;

pub fn marker(run: &Estimate, index: usize, board: &mut Board) {
    let (duel, n) = (&run.duels[index], run.reference.len());
    let span = duel.split + 1 - duel.marker.len()..=duel.split;
    let rival = |side: usize| -> Vec<Cell> {
        let cell = |(at, &bit)| {
            bit_cell(bit)
                .in_class(RIVAL_CLASSES[side])
                .focused_if(span.contains(&at))
        };
        run.candidate(duel.rivals[side])
            .iter()
            .enumerate()
            .map(cell)
            .collect()
    };
    let marker = |at: usize| match at
        .checked_sub(*span.start())
        .and_then(|place| duel.marker.get(place))
    {
        Some(&bit) => bit_cell(bit).focused_if(true),
        None => Cell::new(Face::Pending),
    };
    indent_for_names(board);
    board.stack(
        named(board, rows_of(RIVALS, "The rivals", n, [0, 1].map(rival))),
        0.32,
    );
    board.stack(
        Grid::new(MARKER, "The marker", n, (0..n).map(marker).collect()),
        0.25,
    );
    board.stack(named(board, indicators(run, duel)), 1.0);
    bracket(run, index, board);
}

pub fn predictions(run: &Estimate, index: usize, board: &mut Board) {
    let (duel, n) = (&run.duels[index], run.reference.len());
    let curve = |side: usize| {
        let word = run.candidate(duel.rivals[side]);
        by_place(match duel.test {
            Test::Window(_) => run.problem.channel().profile(word, &duel.marker),
            Test::Moment(order) => {
                let indicator = embeddings(word, &duel.marker, 0.0);
                (1..=n)
                    .map(|end| moment(&indicator[..end], order))
                    .collect()
            }
        })
    };
    let series = [(0, Style::Circles), (1, Style::Squares)]
        .map(|(side, style)| Series::new(NAMES[side], paint(side), style, curve(side)));
    let highest = series
        .iter()
        .flat_map(|series| &series.points)
        .fold(0.0, |high, &[_, y]| y.max(high));
    let (x, y, place) = match duel.test {
        Test::Window(place) => ("Place in a trace", "Chance of the marker", place + 1),
        Test::Moment(_) => ("Bits of the word", "The moment so far", n),
    };
    let chart = Chart {
        cursor: Some(place as f64),
        ..Chart::new(
            Axis::linear(x, 1.0, n as f64),
            Axis::linear(y, 0.0, 1.05 * highest),
            series.into(),
        )
    };
    let column = board.main;
    indent_for_names(board);
    board.stack(named(board, indicators(run, duel)), 0.15);
    chart.draw(
        &mut board.scene,
        column.trimmed(0.0, board.main.y - column.y, 0.0, 0.0),
    );
    bracket(run, index, board);
}

pub fn observation(run: &Estimate, duel: &Duel, board: &mut Board) {
    let total = run.traces.len();
    let mut sum = 0.0;
    let mean_so_far = |(seen, trace): (usize, &Vec<u16>)| {
        sum += run.problem.measure(duel, trace);
        [seen as f64, sum / seen as f64]
    };
    let means: Vec<[f64; 2]> = (1..).zip(&run.traces).map(mean_so_far).collect();
    let sampled = means
        .iter()
        .rev()
        .step_by(total.div_ceil(MOST_POINTS))
        .rev()
        .copied();

    let [first, second] = duel.predictions;
    let margin = (first - second).abs();
    let [mut low, mut high] = [
        first.min(second).min(duel.observed) - margin,
        first.max(second).max(duel.observed) + margin,
    ];
    let mut label = "Estimate of the moment";
    if let Test::Window(_) = duel.test {
        (low, high, label) = (low.max(0.0), high.min(1.0), "Share with the marker");
    }
    let end = total.max(2) as f64;
    let level = |side: usize| {
        Series::new(
            NAMES[side],
            paint(side),
            [Style::Dashed, Style::Rings][side],
            [1.0, end].map(|x| [x, duel.predictions[side]]).into(),
        )
    };
    let series = vec![
        level(0),
        level(1),
        Series::new("traces", Paint::Ink, Style::Circles, sampled.collect()),
    ];
    Chart::new(
        Axis::linear("Traces looked at", 1.0, end),
        Axis::linear(label, low, high),
        series,
    )
    .draw(&mut board.scene, board.main);

    let shows = |row: usize, place: usize| {
        let starts = (place + 1).saturating_sub(duel.marker.len())..=place;
        let is_counted = |start: usize| !matches!(duel.test, Test::Window(at) if at != start);
        starts
            .into_iter()
            .any(|start| is_counted(start) && run.traces[row][start..].starts_with(&duel.marker))
    };
    let mut traces = words::closed(run, shows);
    if let Test::Window(place) = duel.test {
        let width = duel.marker.len().min(traces.cols - place);
        let window = Rect::new(place as f32, 0.0, width as f32, traces.rows as f32);
        traces
            .overlays
            .push(Shape::rect(window, 3.0).stroked(Paint::Ink, 2.0));
    }
    board.main = board.side;
    board.indent(20.0, 0.0);
    board.stack(traces, 1.0);
    board
        .scene
        .legend
        .push("Green: the marker, where it counts".to_owned());
}

fn paint(side: usize) -> Paint {
    Paint::Deep(RIVAL_CLASSES[side] as u32)
}

fn indicators(run: &Estimate, duel: &Duel) -> Grid {
    let row = |side: usize| {
        let starts = embeddings(run.candidate(duel.rivals[side]), &duel.marker, 0.0);
        starts.into_iter().map(move |start| {
            if start > 0.0 {
                bit_cell(1).in_class(RIVAL_CLASSES[side])
            } else {
                bit_cell(0)
            }
        })
    };
    rows_of(
        INDICATORS,
        "Where the marker starts",
        run.reference.len(),
        [0, 1].map(row),
    )
}

/// A phone has room for the rivals' names only in a title.
fn indent_for_names(board: &mut Board) {
    board.indent(if board.is_narrow { 0.0 } else { 72.0 }, 0.0);
}

fn named(board: &Board, grid: Grid) -> Grid {
    let labels = (0..2)
        .filter(|_| !board.is_narrow)
        .map(|side| Label::new(NAMES[side], paint(side)));
    let order = if board.is_narrow {
        ": champion, challenger"
    } else {
        ""
    };
    Grid {
        title: grid.title + order,
        row_labels: labels.collect(),
        ..grid
    }
}

/// The candidates, with those that have lost by this duel faded.
fn bracket(run: &Estimate, index: usize, board: &mut Board) {
    let rivals = run.duels[index].rivals;
    tiles(run, board, |candidate, tile| {
        match rivals.iter().position(|&rival| rival == candidate) {
            Some(side) => tile.in_class(RIVAL_CLASSES[side]).focused_if(true),
            None if candidate < rivals[1] => tile,
            None => tile.in_class(2),
        }
    });
    board.scene.legend.push(
        "Blue, upper row: champion. Yellow: challenger. Green: to come. Grey: beaten".to_owned(),
    );
}
