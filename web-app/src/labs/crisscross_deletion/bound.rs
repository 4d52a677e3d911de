//! The redundancy of the explicit code, against the least that any code can have.

use codes_core::crisscross::deletion::{Explicit, MAX_N, ball};

use super::narration::PAPER;
use super::overview;
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{grouped, percent};
use crate::lab::{Narration, Overview, Pointing, Table};
use crate::scene::{Paint, Scene, Target, Viewport};

const CHART: u8 = 6;

/// Both sides of each power of two, where the strips widen, and one size between.
const SIZES: [usize; 20] = [
    10, 16, 17, 24, 32, 33, 48, 64, 65, 96, 128, 129, 192, 256, 257, 384, 512, 513, 768, 1024,
];

fn redundancy(n: usize) -> usize {
    Explicit::new(n).map_or(0, Explicit::redundancy)
}

fn least(n: usize) -> usize {
    ball::least_redundancy(n).ceil() as usize
}

pub fn introduce(overview: &mut Overview, n: usize) {
    let words = [
        "The price of not knowing where",
        "Parities cost about $2n$ bits. Finding the places costs the rest.",
        "The chart",
    ];
    overview::introduce(overview, words, &["Compare with the bound"]);
    let sizes = || SIZES.into_iter().filter(|size| size.is_power_of_two());
    let row = |n: usize| {
        vec![
            n.to_string(),
            grouped(redundancy(n)),
            grouped(least(n)),
            percent(n * n - redundancy(n), n * n),
        ]
    };
    let columns = ["Side", "Explicit code", "Lower bound", "Rate"];
    overview.tables = vec![Table {
        current: sizes().position(|size| size == n),
        note: "The lower bound is proved from $n=41$ on.".to_owned(),
        ..Table::new("Redundancy in bits", &columns, sizes().map(row).collect())
    }];
}

pub fn view(n: usize, viewport: Viewport) -> (Scene, Narration) {
    let curve = |from: usize, bits: fn(usize) -> f64| {
        let sizes = std::iter::once(from).chain(SIZES.into_iter().filter(|&n| n > from));
        sizes
            .map(|n| [n as f64, bits(n) - 2.0 * n as f64])
            .collect()
    };
    let series = vec![
        Series::new(
            "Explicit code",
            Paint::Accent,
            Style::Circles,
            curve(SIZES[0], |n| redundancy(n) as f64),
        ),
        Series::new(
            "Construction 1, at most",
            Paint::Caution,
            Style::Rings,
            curve(SIZES[0], ball::construction_redundancy),
        ),
        Series::new(
            "Any code, at least",
            Paint::Mend,
            Style::Dashed,
            curve(ball::BOUND_PROVED_FROM, ball::least_redundancy),
        ),
    ];
    let n = n.max(SIZES[0]);
    let x = Axis::logarithmic("Side n", SIZES[0] as f64, MAX_N as f64);
    let mut chart = Chart::new(
        x,
        Axis::linear("Redundant bits beyond 2n", 0.0, 100.0),
        series,
    );
    (chart.cursor, chart.figure) = (Some(n as f64), Some(CHART));
    let mut scene = Scene::new(viewport);
    chart.draw(&mut scene, viewport.inner());
    let sentence = format!(
        "**At $n={n}$ the explicit code spends {} bits; the bound’s formula gives {}.** Both are $2n$ plus \
         a multiple of $\\log n$, so their ratio tends to 1.",
        grouped(redundancy(n)),
        grouped(least(n))
    );
    (
        scene,
        Narration::new(0, sentence)
            .formula("R≥2n-3+2\\log_2 n")
            .source(PAPER),
    )
}

pub fn explain(at: Target) -> Option<Pointing> {
    let &n = SIZES.get(at.col as usize)?;
    let text = format!(
        "n = {n}: the explicit code spends {} bits, and the bound’s formula gives {}.",
        grouped(redundancy(n)),
        grouped(least(n))
    );
    Some(Pointing {
        text,
        related: Vec::new(),
    })
}
