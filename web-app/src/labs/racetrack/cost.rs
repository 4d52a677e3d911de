//! The code's true redundancy against plain repetition, and against the lower bound.

use codes_core::racetrack::{Kind, Racetrack, least_redundancy};

use super::THESIS;
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::grouped;
use crate::lab::{Narration, Table};
use crate::scene::{Paint, Scene, Target, Viewport};

const CHART: u8 = 0;

fn sizes(code: Racetrack) -> Vec<usize> {
    let range = code.kind().sizes();
    match code.kind() {
        Kind::Compact => range.step_by(8).collect(),
        _ => (range.start().ilog2()..=range.end().ilog2())
            .map(|power| 1 << power)
            .collect(),
    }
}

/// Writing each bit k + 1 times survives k faults with a single head.
pub fn repetition(code: Racetrack, n: usize) -> usize {
    code.k() * n
}

/// The least n at which the code, at its present spacing, is shorter than repetition.
fn crossing(code: Racetrack) -> Option<usize> {
    let range = code.kind().sizes();
    let mut n = *range.start();
    while code.redundancy_at(n)[0] >= repetition(code, n) {
        n = Some(code.redundancy_at(n)[0] / code.k() + 1).filter(|n| range.contains(n))?;
    }
    Some(n)
}

pub fn table(code: Racetrack) -> Table {
    let shown: Vec<_> = sizes(code).into_iter().step_by(2).collect();
    let row = |&n: &usize| {
        [n, code.redundancy_at(n)[0], repetition(code, n)]
            .map(grouped)
            .into()
    };
    Table {
        current: shown.iter().position(|&n| n == code.n()),
        ..Table::new(
            "Redundancy in bits",
            &["Message", "This code", "Repetition"],
            shown.iter().map(row).collect(),
        )
    }
}

pub fn view(code: Racetrack, viewport: Viewport) -> (Scene, Narration) {
    let sizes = sizes(code);
    let curve = |bits: &dyn Fn(usize) -> f64| sizes.iter().map(|&n| [n as f64, bits(n)]).collect();
    let redundancy = |which: usize| curve(&|n| code.redundancy_at(n)[which] as f64);
    let mut series = vec![
        Series::new(
            format!("This code, t = {}", code.heads().spacing()),
            Paint::Accent,
            Style::Circles,
            redundancy(0),
        ),
        Series::new(
            "Repetition",
            Paint::Caution,
            Style::Squares,
            curve(&|n| repetition(code, n) as f64),
        ),
    ];
    if code.kind() != Kind::Compact && code.blocks().is_some() {
        series.push(Series::new(
            "At the theorem’s t",
            Paint::Accent,
            Style::Rings,
            redundancy(1),
        ));
    }
    if code.k() >= 2 * code.heads().count() {
        let bound = curve(&|n| least_redundancy(n, code.k(), code.heads()));
        series.push(Series::new(
            "Any code, at least",
            Paint::Mend,
            Style::Dashed,
            bound,
        ));
    }
    let highest = series
        .iter()
        .flat_map(|series| &series.points)
        .map(|point| point[1])
        .fold(1.0, f64::max);
    let x = Axis::logarithmic(
        "Message bits n",
        sizes[0] as f64,
        sizes[sizes.len() - 1] as f64,
    );
    let mut chart = Chart::new(
        x,
        Axis::logarithmic("Redundant bits", 1.0, 2.0 * highest),
        series,
    );
    (chart.cursor, chart.figure) = (Some(code.n() as f64), Some(CHART));
    let mut scene = Scene::new(viewport);
    chart.draw(&mut scene, viewport.inner());

    let verdict = match crossing(code) {
        None => "Repetition wins at every size.".to_owned(),
        Some(n) if n == sizes[0] => "The code wins at every size.".to_owned(),
        Some(n) => format!(
            "The lines cross at {} bits: below that, repetition wins.",
            grouped(n)
        ),
    };
    let text = format!(
        "**For {} bits this code adds {}, and writing each bit {} times adds {}.** {verdict}",
        grouped(code.n()),
        grouped(code.length() - code.n()),
        code.k() + 1,
        grouped(repetition(code, code.n()))
    );
    (scene, Narration::new(0, text).source(THESIS))
}

pub fn explain(code: Racetrack, at: Target) -> Option<String> {
    let n = *sizes(code).get(at.col as usize)?;
    let [n, own, repeated] = [n, code.redundancy_at(n)[0], repetition(code, n)].map(grouped);
    Some(format!(
        "n = {n}: this code adds {own} bits, and repetition {repeated}."
    ))
}
