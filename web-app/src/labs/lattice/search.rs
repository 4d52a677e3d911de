//! The tab that shows the search trying and rejecting lattices.

use codes_core::lattice::{self, Model, Search, Trial, Verdict};
use codes_core::{Parameters, Result};

use super::goal::{self, Goal, STRENGTHS};
use super::window::{Window, extent};
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::figures::vectors::{all_written, written};
use crate::lab::prose::{count, grouped};
use crate::lab::{Narration, Overview, Pointing, Progress, Tab, Table, View};
use crate::scenario::Damage;
use crate::scene::{Cell, Face, Paint, Scene, Target, Viewport};

/// The timeline keeps at most this many trials, evenly spread.
const MOST_KEPT: usize = 240;
/// Where the lower bound is above this, the search starts from it rather than from one colour.
const MOST_HOPELESS_DEGREES: usize = 200;
/// Halved for each repetition, since larger shapes take longer to test.
const TRIALS_PER_SLICE: usize = 512;
const SLICES_AT_ONCE: usize = 24;
const STAGES: [&str; 4] = [
    "Is its shortest vector too short?",
    "Does a known shape defeat it?",
    "Does any shape defeat it?",
    "The first to pass is optimal",
];

#[derive(Clone)]
struct SearchTab {
    goal: Goal,
    search: Search,
    first_degree: usize,
    /// Every `stride`th trial and the accepted one, each with its number from 1.
    kept: Vec<(usize, Trial)>,
    stride: usize,
    /// For each degree tried, how many of its lattices came to each verdict.
    verdicts: Vec<[usize; 4]>,
    tried: usize,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    let searchable = Search::strengths(
        goal::repetitions(parameters)?,
        Model::from_parameters(parameters)?,
    );
    let goal = Goal::new(parameters, 5, 1..=*searchable.end().min(STRENGTHS.end()))?;
    let floor = goal.bound().map(|bound| bound.degree);
    let first_degree = floor
        .filter(|&floor| floor > MOST_HOPELESS_DEGREES)
        .unwrap_or(1);
    Ok(Box::new(SearchTab {
        search: Search::from_degree(first_degree, goal.t, goal.r, goal.model)?,
        goal,
        first_degree,
        kept: Vec::new(),
        stride: 1,
        verdicts: Vec::new(),
        tried: 0,
    }))
}

impl SearchTab {
    fn winner(&self) -> Option<&Trial> {
        self.kept
            .last()
            .map(|(_, trial)| trial)
            .filter(|trial| trial.verdict == Verdict::Accepted)
    }

    fn record(&mut self, trial: Trial) {
        let at = trial.lattice.degree() - self.first_degree;
        self.verdicts.resize(at + 1, [0; 4]);
        self.verdicts[at][trial.verdict as usize] += 1;
        self.tried += 1;
        if self.kept.len() == MOST_KEPT {
            self.stride *= 2;
            self.kept
                .retain(|(number, _)| (number - 1).is_multiple_of(self.stride));
        }
        if (self.tried - 1).is_multiple_of(self.stride) || trial.verdict == Verdict::Accepted {
            self.kept.push((self.tried, trial));
        }
    }

    /// One size for all steps, so that lattices can be compared.
    fn window(&self, trial: &Trial) -> Window {
        let widest = self
            .kept
            .iter()
            .flat_map(|(_, trial)| extent(&trial.points))
            .max();
        let side = (widest.unwrap_or(0) + 2).max(11);
        Window::centred_on(&trial.points, side, side)
    }

    fn chart(&self, degree: usize) -> Chart {
        let rejections = [
            ("Short vector", Paint::Soft, Style::Circles),
            ("Known shape", Paint::Accent, Style::Squares),
            ("Exact search", Paint::Damage, Style::Triangles),
        ];
        let series = |(verdict, (name, paint, style))| {
            let so_far = (self.first_degree..).zip(&self.verdicts).scan(
                0,
                |sum, (degree, counts): (_, &[usize; 4])| {
                    *sum += counts.get(verdict)?;
                    Some([degree as f64, *sum as f64])
                },
            );
            Series::new(name, paint, style, so_far.collect())
        };
        let series: Vec<Series> = (0_usize..).zip(rejections).map(series).collect();
        let x = Axis::linear(
            "Colours",
            self.first_degree as f64,
            self.goal.best_degree() as f64,
        );
        let y = Axis::logarithmic("Rejected so far", 1.0, self.tried.max(10) as f64);
        Chart {
            cursor: Some(degree as f64),
            ..Chart::new(x, y, series)
        }
    }

    fn narrate(&self, number: usize, trial: &Trial) -> Narration {
        let (t, alike, cells) = (self.goal.t, self.goal.r + 1, trial.dispersion + 1);
        let colours = count(trial.lattice.degree(), "colour");
        let rejected = format!(
            "**Lattice {}, with {colours}, is rejected.**",
            grouped(number)
        );
        let sentence = match trial.verdict {
            Verdict::ShortVector => format!(
                "{rejected} Along its shortest vector, a cluster of only {cells} cells holds {alike} of one colour."
            ),
            Verdict::KnownShape => format!(
                "{rejected} A shape that defeated an earlier lattice, redrawn on this basis, puts {alike} of one colour in {cells} cells."
            ),
            Verdict::NewShape => format!(
                "{rejected} The exact search finds {alike} of one colour in {cells} cells, and keeps the shape for later lattices."
            ),
            Verdict::Accepted => format!(
                "**Lattice {} passes, with {colours}.** Its weakest cluster has {cells} cells, and every lattice with fewer colours is ruled out.",
                grouped(number)
            ),
        };
        let relation = if trial.dispersion < t { '<' } else { '≥' };
        let mut narration = Narration::new(trial.verdict as usize, sentence)
            .formula(format!("d={}{relation}t={t}", trial.dispersion))
            .source("After Etzion and Vardy (2002), Section III-C");
        narration.closer_look = Some((
            "Drag this lattice’s basis".to_owned(),
            self.goal.scenario("lattice", &trial.lattice),
        ));
        narration
    }

    fn table(&self) -> Table {
        let fates = [
            "Rejected by a short vector",
            "Rejected by a known shape",
            "Rejected by the exact search",
            "Accepted",
        ];
        let total = |verdict: usize| self.verdicts.iter().map(|counts| counts[verdict]).sum();
        let rows = (0..)
            .zip(fates)
            .map(|(verdict, fate)| vec![fate.to_owned(), grouped(total(verdict))]);
        let sampling = match self.stride {
            1 => "The timeline shows every one.".to_owned(),
            stride => format!("The timeline shows one in {}.", grouped(stride)),
        };
        let start = count(self.first_degree, "colour");
        Table {
            note: format!("The search starts at {start}, and leaves out mirror images. {sampling}"),
            ..Table::new("The lattices tried", &["Fate", "Lattices"], rows.collect())
        }
    }
}

impl Tab for SearchTab {
    fn run(&self, _: &[Damage], _: u32) -> Box<dyn Tab> {
        let mut tab = self.clone();
        for _ in 0..SLICES_AT_ONCE {
            tab.advance();
            if tab.winner().is_some() {
                return Box::new(tab);
            }
        }
        // A small search opens finished, ready to play. A long one starts afresh, so that its
        // first step is also its latest, which the timeline then follows.
        Box::new(self.clone())
    }

    fn progress(&self) -> Option<Progress> {
        let (degree, best) = (self.search.degree(), self.goal.best_degree());
        let work = |degree: usize| (degree.pow(2) - self.first_degree.pow(2)) as f32;
        self.winner().is_none().then(|| Progress {
            done: work(degree) / work(best + 1),
            text: format!(
                "Trying {}, after {}. The best so far is the published one, with {}.",
                count(degree, "colour"),
                count(self.tried, "lattice"),
                grouped(best)
            ),
        })
    }

    fn advance(&mut self) {
        for _ in 0..TRIALS_PER_SLICE >> self.goal.r {
            let Some(trial) = self.search.step() else {
                return;
            };
            let was_quick = matches!(trial.verdict, Verdict::ShortVector | Verdict::KnownShape);
            self.record(trial);
            if !was_quick {
                return;
            }
        }
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        vec![("tried", self.tried), ("colours", self.search.degree())]
    }

    fn overview(&self) -> Overview {
        let mut facts = self.goal.facts();
        facts.extend(self.winner().map(|winner| {
            (
                "Best basis".to_owned(),
                all_written(&winner.lattice.basis()),
            )
        }));
        Overview {
            title: match self.winner() {
                Some(winner) => format!(
                    "The best lattice has {}",
                    count(winner.lattice.degree(), "colour")
                ),
                None => "Searching for the best lattice".to_owned(),
            },
            subtitle: format!(
                "Lattices are tried, fewest colours first, until {}.",
                self.goal.in_words()
            ),
            actor: "The search".to_owned(),
            stages: STAGES.map(str::to_owned).into(),
            steps: self.kept.len().max(1),
            controls: self.goal.controls(),
            facts,
            tables: vec![self.table()],
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let Some((number, trial)) = self.kept.get(step) else {
            return View::of(
                Scene::new(viewport),
                Narration::new(2, "**The first lattice is being judged.**"),
            );
        };
        let (window, lattice) = (self.window(trial), &trial.lattice);
        let cell = |cell| {
            Cell::new(Face::Class)
                .in_class(lattice.colour(cell))
                .focused_if(lattice.colour(cell) == 0)
        };
        let ink = if trial.verdict == Verdict::Accepted {
            Paint::Mend
        } else {
            Paint::Damage
        };
        let tree = lattice::smallest_tree(&trial.points, self.goal.model);
        let overlays = tree.map_or_else(|_| Vec::new(), |tree| window.tree(&tree, ink));
        let title = format!("The basis {}", all_written(&lattice.basis()));
        let (mut scene, panel) = window.scene(viewport, &title, &cell, overlays);
        self.chart(lattice.degree()).draw(&mut scene, panel);
        scene.legend = vec![
            "Outlined: colour 0".to_owned(),
            "Rings and tree: the cluster that decides".to_owned(),
        ];
        View::of(scene, self.narrate(*number, trial))
    }

    fn point(&self, step: usize, at: Target) -> Option<Pointing> {
        let (_, trial) = self.kept.get(step)?;
        let cell = self.window(trial).point_at(at)?;
        let text = format!(
            "The cell {} has colour {}.",
            written(&cell),
            trial.lattice.colour(cell)
        );
        Some(Pointing {
            text,
            related: Vec::new(),
        })
    }
}
