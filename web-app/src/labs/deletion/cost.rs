//! A code's true redundancy beside that of plain repetition, and where the two cross.

use codes_core::deletion::Settings;

use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{count, grouped};
use crate::lab::{Narration, Pointing, Table};
use crate::scene::{Paint, Scene, Target, Viewport};

const CHART: u8 = 3;
const LONGEST: usize = 8192;

pub struct Cost {
    settings: Settings,
    /// A length, the code's bits and repetition's.
    points: Vec<[usize; 3]>,
    /// The length from which the code always wins, as far as the chart goes.
    pub crossing: Option<usize>,
}

impl Cost {
    pub fn of(settings: Settings) -> Self {
        let range = settings.range_of("n");
        let powers = (2..=LONGEST.ilog2()).map(|power| 1 << power);
        let mut lengths: Vec<_> = powers
            .chain([*range.start(), settings.n, LONGEST.min(*range.end())])
            .collect();
        lengths.sort_unstable();
        lengths.dedup();
        let point = |n| settings.costs_at(n).map(|[own, plain]| [n, own, plain]);
        let points: Vec<_> = lengths.into_iter().filter_map(point).collect();

        let loses = |&[_, own, plain]: &[usize; 3]| own >= plain;
        let crossing = match points.iter().rposition(loses) {
            None => Some(*range.start()),
            // Fields grow by whole bits, so the code may fall behind again just after it leads.
            Some(last) => points.get(last + 1).and_then(|&[end, ..]| {
                let between = (points[last][0]..end + end / 8).rev();
                between.filter_map(point).find(loses).map(|[n, ..]| n + 1)
            }),
        };
        Self {
            settings,
            points,
            crossing,
        }
    }

    fn longest_that_runs(&self) -> usize {
        *self.settings.range_of("n").end()
    }

    /// Where the code starts to win, as the end of a sentence.
    pub fn verdict(&self) -> String {
        match self.crossing {
            Some(n) if n <= self.longest_that_runs() => format!("from $n={n}$"),
            Some(n) => format!(
                "from $n={n}$, past the {} at which it runs",
                grouped(self.longest_that_runs())
            ),
            None => format!(
                "at no length up to {}",
                grouped(self.points.last().map_or(0, |&[n, ..]| n))
            ),
        }
    }

    pub fn draw(&self, viewport: Viewport) -> Scene {
        let line = |column: usize, keep: &dyn Fn(usize) -> bool| -> Vec<[f64; 2]> {
            let kept = self.points.iter().filter(|point| keep(point[0]));
            kept.map(|point| [point[0] as f64, point[column] as f64])
                .collect()
        };
        let limit = self.longest_that_runs();
        let mut series = vec![
            Series::new(
                "Repetition",
                Paint::Caution,
                Style::Squares,
                line(2, &|_| true),
            ),
            Series::new(
                "This code",
                Paint::Accent,
                Style::Circles,
                line(1, &|n| n <= limit),
            ),
            Series::new(
                "Its layout, where it does not run",
                Paint::Accent,
                Style::Dashed,
                line(1, &|n| n >= limit),
            ),
        ];
        series.retain(|series| series.points.len() > 1);
        let bits = || {
            self.points
                .iter()
                .flat_map(|point| &point[1..])
                .map(|&bits| bits as f64)
        };
        let [first, last] = [self.points.first(), self.points.last()]
            .map(|point| point.map_or(1.0, |point| point[0] as f64));
        let x = Axis::logarithmic("Length n", first, last);
        let y = Axis::logarithmic(
            "Redundant bits",
            bits().fold(f64::MAX, f64::min) / 1.5,
            bits().fold(1.0, f64::max) * 1.5,
        );
        let wins = self.crossing.map(|n| n as f64).filter(|&n| n < last);

        let chart = Chart {
            shaded: wins.map(|n| (String::new(), [n, last])),
            cursor: Some(self.settings.n as f64),
            figure: Some(CHART),
            ..Chart::new(x, y, series)
        };
        let mut scene = Scene::new(viewport);
        chart.draw(&mut scene, viewport.inner());
        scene
            .legend
            .push("Upright line: the present length".to_owned());
        scene
            .legend
            .extend(wins.map(|_| "Shaded: the code wins".to_owned()));
        scene
    }

    pub fn narrate(&self) -> Narration {
        let (own, plain) = (self.settings.redundancy(), self.settings.repetition());
        let winner = match own.cmp(&plain) {
            std::cmp::Ordering::Less => "The code wins",
            std::cmp::Ordering::Equal => "It is a tie",
            std::cmp::Ordering::Greater => "Repetition wins",
        };
        let sentence = format!(
            "**{winner} at $n={}$.** The code adds {}, and is the cheaper {}; {} copies of each symbol give the same guarantee for {}.",
            self.settings.n,
            count(own, "bit"),
            self.verdict(),
            self.settings.budget().most() + 1,
            grouped(plain),
        );
        Narration::new(0, sentence)
    }

    pub fn explain(&self, at: Target) -> Option<Pointing> {
        let [n, own, plain] = self
            .points
            .get(at.col as usize)
            .filter(|_| at.figure == CHART)?
            .map(grouped);
        Some(Pointing {
            text: format!("At n = {n} the code adds {own} bits, and repetition {plain}."),
            ..Pointing::default()
        })
    }

    pub fn table(&self) -> Table {
        let row = |point: &[usize; 3]| {
            let runs = if point[0] <= self.longest_that_runs() {
                "yes"
            } else {
                "layout only"
            };
            point
                .iter()
                .map(|&value| grouped(value))
                .chain([runs.to_owned()])
                .collect()
        };
        Table {
            current: self
                .points
                .iter()
                .position(|point| point[0] == self.settings.n),
            ..Table::new(
                "Redundant bits",
                &["$n$", "This code", "Repetition", "Runs"],
                self.points.iter().map(row).collect(),
            )
        }
    }
}
