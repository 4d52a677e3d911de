//! All five methods on the same random words, over the number of traces.

use codes_core::Random;
use codes_core::traces::{Method, Problem};

use super::Settings;
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{count, grouped, list};
use crate::lab::{Narration, Progress, Table, View};
use crate::scene::{Paint, Scene, Target, Viewport};

const COUNTS: [usize; 6] = [1, 4, 16, 64, 256, 1024];
/// The theorem, and then each count.
pub const STEPS: usize = 1 + COUNTS.len();

/// What to notice at each count.
const REMARKS: [&str; COUNTS.len()] = [
    "One trace already rules out most candidates, if a method looks at all of it.",
    "Likelihood uses every bit of every trace; a duel uses one number.",
    "Majority (bma) is the only one that does without the reference.",
    "A knockout must win every duel, so its weakest test decides.",
    "Majority stalls: once it slips, more traces do not bring it back.",
    "Moments are unbiased but noisy, so they settle last.",
];

/// How each of [`Method::ALL`] is drawn.
const LOOKS: [(Paint, Style); 5] = [
    (Paint::Deep(0), Style::Circles),
    (Paint::Deep(3), Style::Squares),
    (Paint::Deep(4), Style::Triangles),
    (Paint::Soft, Style::Dashed),
    (Paint::Deep(2), Style::Diamonds),
];

pub struct Race {
    settings: Settings,
    seed: u32,
    done: usize,
    /// For each count of traces, the words that each method found.
    wins: [[usize; 5]; COUNTS.len()],
}

impl Race {
    pub(super) fn new(settings: Settings, seed: u32) -> Self {
        Self {
            settings,
            seed,
            done: 0,
            wins: Default::default(),
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        let rounds = self.settings.rounds;
        (self.done < rounds).then(|| Progress {
            done: self.done as f32 / rounds as f32,
            text: format!("{} of {}", grouped(self.done), count(rounds, "random word")),
        })
    }

    pub fn advance(&mut self) {
        let Settings { n, k, q, ell, .. } = self.settings;
        let mut random = Random::for_stream(self.seed, self.done as u32);
        let heats = Problem::race(n, k, q, ell, &COUNTS, &mut random).unwrap_or_default();
        for (wins, &has_won) in self.wins.iter_mut().flatten().zip(heats.iter().flatten()) {
            *wins += usize::from(has_won);
        }
        self.done += 1;
    }

    pub fn view(&self, step: usize, viewport: Viewport) -> View {
        let series = |(method, (paint, style)): (usize, (Paint, Style))| {
            let point = |heat: usize| [COUNTS[heat] as f64, self.percent(heat, method)];
            Series::new(
                Method::ALL[method].0,
                paint,
                style,
                (0..COUNTS.len()).map(point).collect(),
            )
        };
        let chart = Chart {
            cursor: step.checked_sub(1).map(|heat| COUNTS[heat] as f64),
            figure: Some(0),
            ..Chart::new(
                Axis::logarithmic("Traces", 1.0, 1024.0),
                Axis::linear("Words found, %", 0.0, 100.0),
                LOOKS.into_iter().enumerate().map(series).collect(),
            )
        };
        let mut scene = Scene::new(viewport);
        chart.draw(&mut scene, viewport.inner());
        View::of(scene, self.narrate(step))
    }

    pub fn explain(&self, at: Target) -> Option<String> {
        let heat = usize::try_from(at.col)
            .ok()
            .filter(|&heat| heat < COUNTS.len())?;
        Some(format!(
            "From {}: {}.",
            count(COUNTS[heat], "trace"),
            list(&self.standings(heat))
        ))
    }

    pub fn table(&self) -> Table {
        let row = |heat: usize| {
            let rates =
                (0..Method::ALL.len()).map(|method| format!("{}%", self.percent(heat, method)));
            std::iter::once(grouped(COUNTS[heat]))
                .chain(rates)
                .collect()
        };
        let columns = [&["Traces"][..], &Method::ALL.map(|(id, _)| id)].concat();
        let margin = 98.0 / (self.done.max(1) as f64).sqrt();
        Table {
            note: format!(
                "Of {}, each with a random reference. At 95%, a rate is within {margin:.0} points of the true one.",
                count(self.done, "random word")
            ),
            ..Table::new(
                "Words found exactly",
                &columns,
                (0..COUNTS.len()).map(row).collect(),
            )
        }
    }

    fn percent(&self, heat: usize, method: usize) -> f64 {
        (100.0 * self.wins[heat][method] as f64 / self.done.max(1) as f64).round()
    }

    fn standings(&self, heat: usize) -> Vec<String> {
        let mut methods: Vec<usize> = (0..Method::ALL.len()).rev().collect();
        methods.sort_by_key(|&method| std::cmp::Reverse(self.wins[heat][method]));
        let entry =
            |method: usize| format!("{} {}%", Method::ALL[method].0, self.percent(heat, method));
        methods.into_iter().map(entry).collect()
    }

    fn narrate(&self, step: usize) -> Narration {
        let Some(heat) = step.checked_sub(1) else {
            let sentence = "**The theorem is about the worst word**: for every pair within $k$ deletions and $k$ insertions, some test needs only polynomially many traces. On random words like these, likelihood (ml) wins easily.";
            return Narration::new(0, sentence)
                .formula("N=n^{O(k)}")
                .source("Sima (2022), Theorem 7.1.1");
        };
        Narration::new(
            1,
            format!(
                "**From {}:** {}. {}",
                count(COUNTS[heat], "trace"),
                list(&self.standings(heat)),
                REMARKS[heat]
            ),
        )
    }
}
