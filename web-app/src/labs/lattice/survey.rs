//! The tab that searches every t and r, and charts the least degrees and what they cost.

use codes_core::lattice::{self, Bound, Model, REPETITIONS, Search, Verdict};
use codes_core::{Parameters, Result};

use super::goal::{model_control, scope_name};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::lab::prose::{count, decimal, grouped, percent};
use crate::lab::{Control, Narration, Overview, Pointing, Progress, Tab, Table, View};
use crate::scenario::Damage;
use crate::scene::{Paint, Scene, Target, Viewport};

const MOST_R: usize = *REPETITIONS.end();
const CHART: u8 = 0;
const TRIALS_PER_SLICE: usize = 8;
const STAGES: [&str; 3] = [
    "The least degree for every $r$",
    "Each $r$ beside its bounds",
    "The redundancy saved",
];

#[derive(Clone)]
struct SurveyTab {
    model: Model,
    upto: usize,
    /// The least degrees found, t by t, and within each t for every r.
    degrees: Vec<usize>,
    /// The search for the next of them.
    search: Option<Search>,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    let model = Model::from_parameters(parameters)?;
    let upto = parameters.integer("upto", 36, 2..=*Search::strengths(MOST_R, model).end())?;
    let search = Some(Search::new(1, 1, model)?);
    Ok(Box::new(SurveyTab {
        model,
        upto,
        degrees: Vec::new(),
        search,
    }))
}

impl SurveyTab {
    /// The largest t that is finished for every r.
    fn reached(&self) -> usize {
        self.degrees.len() / MOST_R
    }

    fn degree(&self, t: usize, r: usize) -> usize {
        self.degrees[(t - 1) * MOST_R + r - 1]
    }

    /// The check symbols that survive one cluster: 2r in each colour's word.
    fn checks(&self, t: usize, r: usize) -> usize {
        2 * r * self.degree(t, r)
    }

    /// A larger t never needs fewer colours, so each search starts where the last for its r ended.
    fn next_search(&self) -> Option<Search> {
        let (t, r) = (self.reached() + 1, self.degrees.len() % MOST_R + 1);
        let before = if t > 1 { self.degree(t - 1, r) } else { 1 };
        let floor = lattice::best_bound(t, r, self.model)?.degree.max(before);
        Search::from_degree(floor, t, r, self.model)
            .ok()
            .filter(|_| t <= self.upto)
    }

    fn series(&self, r: usize, value: &dyn Fn(usize) -> f64) -> Series {
        let style = [
            Style::Circles,
            Style::Squares,
            Style::Triangles,
            Style::Diamonds,
        ][(r - 1) % 4];
        let points = (1..=self.reached()).map(|t| [t as f64, value(t)]).collect();
        Series::new(format!("r = {r}"), Paint::Deep(r as u32 - 1), style, points)
    }

    fn chart(&self, step: usize) -> Chart {
        let degrees = |r| self.series(r, &|t| self.degree(t, r) as f64);
        let (y, series) = match step {
            0 => {
                let most = lattice::degree_floor(self.upto, 1, self.model).unwrap_or(1);
                (
                    Axis::logarithmic("Colours", 1.0, most as f64),
                    REPETITIONS.map(degrees).collect(),
                )
            }
            r @ ..=MOST_R => {
                let mut series = vec![degrees(r)];
                for (at, bound) in lattice::bounds(self.upto, r, self.model)
                    .into_iter()
                    .enumerate()
                {
                    let floor = |t| {
                        [
                            t as f64,
                            lattice::bounds(t, r, self.model)[at].degree as f64,
                        ]
                    };
                    let name = format!(
                        "Any {}: {}",
                        scope_name(bound.scope),
                        bound.source.rsplit(", ").next().unwrap_or_default()
                    );
                    series.push(Series::new(
                        name,
                        [Paint::Ink, Paint::Caution][at % 2],
                        Style::Dashed,
                        (1..=self.upto).map(floor).collect(),
                    ));
                }
                let most = series
                    .iter()
                    .flat_map(|series| &series.points)
                    .map(|&[_, y]| y)
                    .fold(1.0, f64::max);
                (Axis::linear("Colours", 0.0, most), series)
            }
            _ => {
                let share = |r| {
                    self.series(r, &|t| {
                        100.0 * self.checks(t, r) as f64 / self.checks(t, 1) as f64
                    })
                };
                (
                    Axis::linear("Check symbols, % of r = 1", 0.0, 120.0),
                    REPETITIONS.map(share).collect(),
                )
            }
        };
        Chart {
            figure: Some(CHART),
            ..Chart::new(
                Axis::linear("Cluster size t", 1.0, self.upto as f64),
                y,
                series,
            )
        }
    }

    fn narrate(&self, step: usize) -> Narration {
        let t = self.reached();
        let colours = |r| count(self.degree(t, r), "colour");
        match step {
            0 => Narration::new(0, format!(
                "**Each repetition allowed saves colours.** At $t={t}$ the search finds {} for $r=1$, {} for $r=2$ and {} for $r={MOST_R}$.",
                colours(1), self.degree(t, 2), self.degree(t, MOST_R),
            ))
            .source("Etzion and Vardy (2002), Tables I to V"),
            r @ ..=MOST_R => {
                let Some(Bound { degree, scope, source }) = lattice::best_bound(t, r, self.model) else {
                    return Narration::new(1, format!("**No bound is known for $r={r}$.**"));
                };
                let sentence = format!(
                    "**With $r={r}$ and $t={t}$, the best lattice has {}.** Any {} is proved to need {}.",
                    colours(r), scope_name(scope), grouped(degree),
                );
                let merit = decimal((t * t) as f64 / self.degree(t, r) as f64);
                Narration::new(1, sentence).formula(format!("\\frac{{t^2}}{{\\text{{colours}}}}={merit}")).source(source)
            }
            _ => {
                let best = REPETITIONS.min_by_key(|&r| self.checks(t, r)).unwrap_or(1);
                Narration::new(2, format!(
                    "**Each codeword needs $r$ times the check symbols, but there are far fewer codewords.** At $t={t}$, $r={best}$ takes {} where $r=1$ takes {}.",
                    grouped(self.checks(t, best)), grouped(self.checks(t, 1)),
                ))
                .formula("\\text{check symbols}=2r·\\text{colours}")
                .source("Etzion and Vardy (2002), Table VII")
            }
        }
    }

    fn table(&self) -> Table {
        let t = self.reached();
        let row = |r: usize| {
            let bound = lattice::best_bound(t, r, self.model)
                .map(|bound| format!("{}, any {}", grouped(bound.degree), scope_name(bound.scope)));
            let checks = self.checks(t, r);
            vec![
                r.to_string(),
                grouped(self.degree(t, r)),
                bound.unwrap_or_default(),
                grouped(checks),
                percent(checks, self.checks(t, 1)),
            ]
        };
        let columns = [
            "$r$",
            "Colours",
            "Lower bound",
            "Check symbols",
            "Against $r=1$",
        ];
        Table::new(
            &format!("One cluster of {}", count(t, "cell")),
            &columns,
            REPETITIONS.map(row).collect(),
        )
    }
}

impl Tab for SurveyTab {
    fn run(&self, _: &[Damage], _: u32) -> Box<dyn Tab> {
        let mut tab = self.clone();
        while tab.reached() == 0 {
            tab.advance();
        }
        Box::new(tab)
    }

    fn progress(&self) -> Option<Progress> {
        self.search.as_ref().map(|_| Progress {
            done: (self.reached() as f32 / self.upto as f32).powi(2),
            text: format!(
                "The best lattices are found up to $t={}$, of {}.",
                self.reached(),
                self.upto
            ),
        })
    }

    fn advance(&mut self) {
        for _ in 0..TRIALS_PER_SLICE {
            let Some(trial) = self.search.as_mut().and_then(Search::step) else {
                return;
            };
            if trial.verdict == Verdict::Accepted {
                self.degrees.push(trial.lattice.degree());
                self.search = self.next_search();
                return;
            }
        }
    }

    fn overview(&self) -> Overview {
        let most = *Search::strengths(MOST_R, self.model).end();
        Overview {
            title: "What repetitions save".to_owned(),
            subtitle: "Every point is found by searching all lattices, here and now.".to_owned(),
            actor: "The charts".to_owned(),
            stages: STAGES.map(str::to_owned).into(),
            steps: MOST_R + 2,
            controls: vec![
                Control::number("upto", "Largest $t$", self.upto, 2..=most),
                model_control(self.model),
            ],
            tables: vec![self.table()],
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let mut scene = Scene::new(viewport);
        self.chart(step).draw(&mut scene, viewport.inner());
        View::of(scene, self.narrate(step))
    }

    fn point(&self, _: usize, at: Target) -> Option<Pointing> {
        let t = usize::try_from(at.col)
            .ok()
            .filter(|&col| col < self.reached())?
            + 1;
        let degrees: Vec<String> = REPETITIONS.map(|r| self.degree(t, r).to_string()).collect();
        let text = format!(
            "At t = {t}, the least degrees for r = 1 to {MOST_R} are {}.",
            degrees.join(", ")
        );
        Some(Pointing {
            text,
            related: Vec::new(),
        })
    }
}
