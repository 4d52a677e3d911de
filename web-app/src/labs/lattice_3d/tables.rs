//! The tab that recomputes Tables I and II of Blaum, Bruck and Vardy (1998), and goes on past them.

use codes_core::lattice::space::{self, Among, SpaceLattice, SpaceSearch};
use codes_core::{Parameters, Result};

use super::PAPER;
use crate::figures::chart::{Axis, Chart, Series, Style};
use crate::figures::vectors::{self, all_written};
use crate::lab::prose::{count, grouped};
use crate::lab::{Control, Narration, Overview, Pointing, Progress, Tab, Table, View};
use crate::scenario::{Damage, Scenario};
use crate::scene::{Paint, Scene, Target, Viewport};

const FIRST_T: usize = 2;
/// The degrees as printed, from t = 2 on. They are only ever shown beside the computed ones.
const TABLE_I: &[usize] = &[
    2, 7, 12, 27, 38, 70, 92, 145, 190, 260, 312, 421, 486, 635, 724,
];
const TABLE_II: &[usize] = &[
    2, 7, 12, 27, 38, 70, 92, 144, 178, 260, 304, 422, 486, 635, 724, 921, 1026,
];
const CHART: u8 = 0;
const STAGES: [&str; 3] = [
    "Rows in both tables",
    "Rows in Table II only",
    "Rows past the paper",
];

#[derive(Clone)]
struct Row {
    t: usize,
    /// For any colouring, and for any lattice.
    bounds: [usize; 2],
    rounded: SpaceLattice,
    best: SpaceLattice,
    toroidal: SpaceLattice,
}

#[derive(Clone)]
struct TablesTab {
    upto: usize,
    rows: Vec<Row>,
    /// The next row's two searches: among all lattices, and then with its result among toroidal ones.
    search: SpaceSearch,
    best: Option<SpaceLattice>,
    /// The next row's lattice to beat.
    rounded: SpaceLattice,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    Ok(Box::new(TablesTab {
        upto: parameters.integer("upto", 20, FIRST_T..=*SpaceSearch::STRENGTHS.end())?,
        rows: Vec::new(),
        search: SpaceSearch::new(FIRST_T, Among::All)?,
        best: None,
        rounded: space::rounded_minkowski(FIRST_T)?,
    }))
}

fn printed(table: &[usize], t: usize) -> Option<usize> {
    table.get(t - FIRST_T).copied()
}

/// A computed degree beside a printed one: in bold where they differ.
fn compared(degree: usize, printed: Option<usize>) -> String {
    match printed {
        Some(printed) if printed != degree => format!("**{} ≠**", grouped(degree)),
        _ => grouped(degree),
    }
}

impl TablesTab {
    fn next_t(&self) -> usize {
        FIRST_T + self.rows.len()
    }

    fn take(&mut self, found: SpaceLattice) -> Result<()> {
        let t = self.next_t();
        let Some(best) = self.best.take() else {
            (self.best, self.search) = (Some(found), SpaceSearch::new(t, Among::Toroidal)?);
            return Ok(());
        };
        let bounds = space::bounds(t)?.map(|bound| bound.degree);
        self.rows.push(Row {
            t,
            bounds,
            rounded: self.rounded,
            best,
            toroidal: found,
        });
        if t < self.upto {
            (self.search, self.rounded) = (
                SpaceSearch::new(t + 1, Among::All)?,
                space::rounded_minkowski(t + 1)?,
            );
        }
        Ok(())
    }

    fn table_1(&self) -> Table {
        let row = |row: &Row| {
            let (printed, [[.., b], [.., c], _]) = (printed(TABLE_I, row.t), row.toroidal.basis());
            let half = self.rows.iter().find(|half| 2 * half.t == row.t);
            let doubled = half.and_then(|half| half.toroidal.scaled(2).ok());
            vec![
                row.t.to_string(),
                grouped(row.bounds[0]),
                printed.map(grouped).unwrap_or_default(),
                compared(row.toroidal.degree(), printed),
                vectors::written(&[b.min(c), b.max(c)]),
                doubled
                    .map(|doubled| grouped(doubled.degree()))
                    .unwrap_or_default(),
            ]
        };
        let columns = [
            "$t$",
            "Sphere bound",
            "Printed",
            "Best toroidal",
            "$(b,c)$",
            "Doubled from $t/2$",
        ];
        Table {
            note: "The cell $(x,y,z)$ has the colour $(z-bx-cy)\\mod m$. The sphere bound holds for any colouring.".to_owned(),
            ..Table::new("Table I: toroidal schemes", &columns, self.rows.iter().map(row).collect())
        }
    }

    fn table_2(&self) -> Table {
        let row = |row: &Row| {
            let printed = printed(TABLE_II, row.t);
            let shortest = if row.rounded.degree() == row.best.degree() {
                row.rounded
            } else {
                row.best
            };
            vec![
                row.t.to_string(),
                grouped(row.bounds[1]),
                printed.map(grouped).unwrap_or_default(),
                compared(row.rounded.degree(), printed),
                compared(row.best.degree(), printed),
                all_written(&shortest.basis()),
            ]
        };
        let columns = [
            "$t$",
            "Minkowski’s bound",
            "Printed",
            "Rounded",
            "Best lattice",
            "Its basis",
        ];
        Table {
            note:
                "Minkowski’s bound holds for lattices only. The paper’s text gives 421 for $t=13$."
                    .to_owned(),
            ..Table::new(
                "Table II: lattices",
                &columns,
                self.rows.iter().map(row).collect(),
            )
        }
    }

    fn chart(&self, t: usize) -> Chart {
        let series = |name: &str, paint, style, degree: fn(&Row) -> Option<usize>| {
            let point = |row: &Row| {
                Some([
                    row.t as f64,
                    100.0 * (degree(row)? as f64 / row.bounds[0] as f64 - 1.0),
                ])
            };
            Series::new(
                name,
                paint,
                style,
                self.rows.iter().filter_map(point).collect(),
            )
        };
        let series = vec![
            series("Best toroidal", Paint::Caution, Style::Squares, |row| {
                Some(row.toroidal.degree())
            }),
            series("Best lattice", Paint::Accent, Style::Circles, |row| {
                Some(row.best.degree())
            }),
            series("Table I as printed", Paint::Damage, Style::Rings, |row| {
                printed(TABLE_I, row.t)
            }),
            series("Bound for lattices", Paint::Soft, Style::Dashed, |row| {
                row.bounds.into_iter().max()
            }),
        ];
        let x = Axis::linear("Cluster size t", FIRST_T as f64, self.upto as f64);
        Chart {
            cursor: Some(t as f64),
            figure: Some(CHART),
            ..Chart::new(
                x,
                Axis::linear("Colours above the sphere bound, %", 0.0, 14.0),
                series,
            )
        }
    }
}

impl Row {
    fn narrate(&self) -> Narration {
        let (t, best, toroidal) = (self.t, self.best.degree(), self.toroidal.degree());
        let (stage, remark) = match [TABLE_I, TABLE_II].map(|table| printed(table, t)) {
            [Some(printed), _] if printed != toroidal => (
                0,
                format!("Table I has {printed}, which is not the best toroidal scheme."),
            ),
            [first, Some(printed)] if printed != best => (
                usize::from(first.is_none()),
                format!("Table II has {printed}, the best that rounding gives."),
            ),
            [Some(_), _] => (0, "Both tables agree.".to_owned()),
            [None, Some(_)] => (1, "Table II agrees.".to_owned()),
            [None, None] => (
                2,
                format!(
                    "Rounding Minkowski’s lattice gives {}.",
                    grouped(self.rounded.degree())
                ),
            ),
        };
        let sentence = format!(
            "**For $t={t}$ the best lattice has {}, and the best toroidal scheme {}.** {remark}",
            count(best, "colour"),
            grouped(toroidal)
        );
        let mut packing = Scenario::of_lab("lattice-3d");
        packing.parameters = Parameters::new()
            .with("view", "packing")
            .with("basis", vectors::spell(self.best.basis().as_flattened()));
        Narration {
            closer_look: Some(("See its octahedra".to_owned(), packing)),
            ..Narration::new(stage, sentence)
                .formula(format!("⌈19·{t}^3/108⌉={}≤{best}", self.bounds[1]))
                .source(format!("{PAPER}, Tables I and II"))
        }
    }
}

impl Tab for TablesTab {
    fn run(&self, _: &[Damage], _: u32) -> Box<dyn Tab> {
        let mut tab = self.clone();
        while tab.rows.is_empty() {
            tab.advance();
        }
        Box::new(tab)
    }

    fn progress(&self) -> Option<Progress> {
        let t = self.next_t();
        (t <= self.upto).then(|| Progress {
            done: ((t - 1) as f32 / self.upto as f32).powi(4),
            text: format!(
                "For $t={t}$, trying {} with {} colours. The best lattice so far has {}.",
                if self.best.is_some() {
                    "toroidal schemes"
                } else {
                    "lattices"
                },
                grouped(self.search.degree()),
                grouped(self.best.unwrap_or(self.rounded).degree()),
            ),
        })
    }

    fn advance(&mut self) {
        if let Some(found) = self.search.step() {
            self.take(found).expect("no t is past the search’s limit");
        }
    }

    fn overview(&self) -> Overview {
        Overview {
            title: "The fewest colours in space".to_owned(),
            subtitle:
                "Every value is found by searching, here and now, and set beside the printed one."
                    .to_owned(),
            actor: "The tables".to_owned(),
            stages: STAGES.map(str::to_owned).into(),
            steps: self.rows.len(),
            controls: vec![Control::number(
                "upto",
                "Largest $t$",
                self.upto,
                FIRST_T..=*SpaceSearch::STRENGTHS.end(),
            )],
            tables: vec![self.table_1(), self.table_2()],
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let mut scene = Scene::new(viewport);
        self.chart(self.rows[step].t)
            .draw(&mut scene, viewport.inner());
        View::of(scene, self.rows[step].narrate())
    }

    fn point(&self, _: usize, at: Target) -> Option<Pointing> {
        let row = self.rows.get(usize::try_from(at.col).ok()?)?;
        let text = format!(
            "t = {}: sphere bound {}, best lattice {}, best toroidal scheme {}.",
            row.t,
            row.bounds[0],
            row.best.degree(),
            row.toroidal.degree()
        );
        Some(Pointing {
            text,
            related: Vec::new(),
        })
    }
}
