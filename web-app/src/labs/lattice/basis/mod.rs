//! The tab in which two vectors are dragged, and the colouring follows.

mod narration;
mod view;

use codes_core::lattice::{self, Construction, Lattice, Point, Strength};
use codes_core::{Error, Parameters, Result};

use super::goal::{Goal, STRENGTHS};
use super::window::{Window, extent};
use crate::figures::vectors;
use crate::lab::prose::{grouped, sentence};
use crate::lab::{
    Action, Choice, Control, Gesture, Guarantee, Overview, Pointing, Standing, Tab, Table, Tool,
    View,
};
use crate::scenario::{Damage, Scenario};
use crate::scene::{Paint, Target, Viewport};

/// The rows above the origin in the smallest window, and in the largest.
const LEAST_REACH: i32 = 7;
const MOST_REACH: i32 = 160;

/// What is drawn over the colouring. Each is also a step, in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Overlay {
    Vectors,
    OneColour,
    Cell,
    Diamonds,
    Witness,
}

const OVERLAYS: [(Overlay, &str, &str); 5] = [
    (Overlay::Vectors, "none", "The colouring"),
    (Overlay::OneColour, "colour", "One colour alone"),
    (Overlay::Cell, "cell", "The fundamental cell"),
    (Overlay::Diamonds, "diamonds", "Packed diamonds"),
    (Overlay::Witness, "witness", "The weakest cluster"),
];

#[derive(Clone)]
struct BasisTab {
    goal: Goal,
    rules: Vec<Construction>,
    /// The parameter `basis`: a rule's id, four numbers, or nothing.
    chosen: String,
    vectors: [Point; 2],
    /// An error when the basis is singular.
    analysis: Result<(Lattice, Strength)>,
    /// What the first step shows.
    overlay: Overlay,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    let parameters = vectors::with_plain_basis(parameters);
    let goal = Goal::new(&parameters, 5, STRENGTHS)?;
    let rules = lattice::constructions(goal.t, goal.r, goal.model)?;
    let chosen = parameters.get("basis").unwrap_or_default();
    let vectors = match rules.iter().find(|rule| rule.id == chosen) {
        Some(rule) => rule.lattice.reduced().basis(),
        // A rule that has nothing for this goal gives way, so that t and r can be swept.
        None if chosen.is_empty() || lattice::is_construction(chosen) => {
            goal.best.lattice.reduced().basis()
        }
        None => typed_vectors(&parameters)?,
    };
    let analyse = |lattice: Lattice| Ok((lattice, lattice.strength(goal.r, goal.model)?));
    Ok(Box::new(BasisTab {
        analysis: Lattice::new(vectors).and_then(analyse),
        overlay: parameters.choice("overlay", &OVERLAYS.map(|(overlay, id, _)| (id, overlay)))?,
        chosen: chosen.to_owned(),
        goal,
        rules,
        vectors,
    }))
}

/// The vectors as typed, or shorter ones for the same lattice if those could not be drawn.
fn typed_vectors(parameters: &Parameters) -> Result<[Point; 2]> {
    let vectors = match (
        Lattice::from_parameters(parameters),
        parameters.integers("basis")?.as_deref(),
    ) {
        (Ok(Some(lattice)), _) if reach_of(lattice.basis()) > MOST_REACH => {
            lattice.reduced().basis()
        }
        (Ok(Some(lattice)), _) => lattice.basis(),
        // Singular: to be shown and explained.
        (Err(Error::Impossible { .. }), Some(&[a, b, c, d])) => {
            [[a, b], [c, d]].map(|vector| vector.map(|x| x as i32))
        }
        (other, _) => other?.map(|lattice| lattice.basis()).unwrap_or_default(),
    };
    if reach_of(vectors) > MOST_REACH {
        return Err(Error::Impossible {
            reason: format!("the basis is too long to draw: keep its entries within {MOST_REACH}"),
            nearest: Parameters::new(),
        });
    }
    Ok(vectors)
}

/// The least reach of a window that shows both tips. A window is 10 wide for every 7 high.
fn reach_of([[a, b], [c, d]]: [Point; 2]) -> i32 {
    a.abs()
        .max(c.abs())
        .max((7 * b.abs().max(d.abs()) + 9) / 10)
}

impl BasisTab {
    fn overlay_at(&self, step: usize) -> Overlay {
        if step == 0 {
            self.overlay
        } else {
            OVERLAYS[step].0
        }
    }

    /// It must hold still while a tip is dragged inside it, so only the witness's own step makes
    /// room for this lattice's witness.
    fn window(&self, step: usize) -> Window {
        let room_for = |strength: &Strength| {
            let [rows, cols] = extent(&strength.witness.cells);
            reach_of([[rows / 2 + 1, cols / 2 + 1], [0, 0]])
        };
        let best = &self.goal.best;
        let mut reach = LEAST_REACH
            .max(room_for(&best.strength))
            .max(reach_of(best.lattice.reduced().basis()) + 2);
        while reach < reach_of(self.vectors) {
            reach += reach / 2;
        }
        if let (Ok((_, strength)), Overlay::Witness) = (&self.analysis, OVERLAYS[step].0) {
            reach = reach.max(room_for(strength));
        }
        let reach = reach.min(MOST_REACH);
        Window::centred_on(&[[0, 0]], 2 * reach + 1, 2 * (reach * 10 / 7) + 1)
    }

    fn controls(&self) -> Vec<Control> {
        let mut options = vec![("", "The best published")];
        options.extend(self.rules.iter().map(|rule| (rule.id, rule.name)));
        if self.chosen.contains(',') {
            options.push((&self.chosen, "Your own"));
        }
        let chosen =
            Some(&*self.chosen).filter(|chosen| options.iter().any(|(id, _)| id == chosen));
        let overlay = OVERLAYS
            .iter()
            .find(|(overlay, ..)| *overlay == self.overlay)
            .map(|&(_, id, _)| id);
        let mut controls = self.goal.controls();
        controls.extend([
            Control::Choice(Choice::new("basis", "Lattice", chosen, &options)),
            Control::Text {
                name: "basis".to_owned(),
                label: "Basis".to_owned(),
                value: vectors::all_written(&self.vectors),
            },
            Control::Choice(Choice::new(
                "overlay",
                "Overlay",
                overlay,
                &OVERLAYS.map(|(_, id, label)| (id, label)),
            )),
        ]);
        controls
    }

    fn table(&self) -> Table {
        let row = |rule: &Construction| {
            let basis = vectors::all_written(&rule.lattice.basis());
            vec![
                rule.name.to_owned(),
                basis,
                grouped(rule.lattice.degree()),
                rule.source.to_owned(),
            ]
        };
        let shown = self
            .analysis
            .as_ref()
            .ok()
            .map(|(lattice, _)| lattice.hermite());
        let title = format!("The papers’ rules for strength {}", self.goal.t);
        Table {
            current: self.rules.iter().position(|rule| Some(rule.lattice.hermite()) == shown),
            note: "Choose one under **Lattice** to have its strength computed: a few fall short of their claim.".to_owned(),
            ..Table::new(&title, &["Rule", "Basis", "Colours", "Source"], self.rules.iter().map(row).collect())
        }
    }
}

impl Tab for BasisTab {
    fn run(&self, _: &[Damage], _: u32) -> Box<dyn Tab> {
        Box::new(self.clone())
    }

    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let Action::Stroke(stroke) = action else {
            return Ok(());
        };
        let window = self.window(scenario.step);
        let place = |target: Option<&Target>| window.point_at(*target?);
        if let (Some(from), Some(to)) =
            (place(stroke.targets.first()), place(stroke.targets.last()))
        {
            let gap = |[row, col]: Point| (row - from[0]).pow(2) + (col - from[1]).pow(2);
            let mut moved = self.vectors;
            moved[usize::from(gap(moved[1]) < gap(moved[0]))] = to;
            if moved != self.vectors {
                scenario
                    .parameters
                    .set("basis", vectors::spell(moved.as_flattened()));
            }
        }
        Ok(())
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        let (colours, strength) = self
            .analysis
            .as_ref()
            .map_or((0, 0), |(lattice, strength)| (lattice.degree(), strength.t));
        vec![
            ("colours", colours),
            ("strength", strength),
            ("checks", 2 * self.goal.r * colours),
        ]
    }

    fn overview(&self) -> Overview {
        let (guarantee, steps) = match &self.analysis {
            Ok((lattice, strength)) => (
                self.goal.judge(lattice.degree(), Some(strength.t)),
                OVERLAYS.len(),
            ),
            Err(singular) => {
                let detail = sentence(&singular.to_string());
                (
                    Guarantee {
                        standing: Standing::GoalMissed,
                        meters: Vec::new(),
                        detail,
                    },
                    1,
                )
            }
        };
        Overview {
            title: "Two vectors colour the plane".to_owned(),
            subtitle: format!("Use the fewest colours so that {}.", self.goal.in_words()),
            tools: vec![Tool::new(
                "Drag a vector",
                Gesture::Carry,
                "Move the nearer arrow’s tip",
            )],
            guarantee: Some(guarantee),
            actor: "The lattice".to_owned(),
            stages: OVERLAYS
                .iter()
                .map(|&(.., label)| label.to_owned())
                .collect(),
            steps,
            controls: self.controls(),
            facts: self.goal.facts(),
            tables: vec![self.table()],
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        View::of(
            self.draw(step, viewport),
            self.narrate(self.overlay_at(step)),
        )
    }

    fn point(&self, step: usize, at: Target) -> Option<Pointing> {
        const MOST_OUTLINES: usize = 400;
        let (window, (lattice, _)) = (self.window(step), self.analysis.as_ref().ok()?);
        let cell = window.point_at(at)?;
        let colour = lattice.colour(cell);
        let alike = window
            .cells()
            .filter(|&other| lattice.colour(other) == colour);
        Some(Pointing {
            text: format!(
                "The cell {} has colour {colour}. The nearest of the same colour is {} steps away.",
                vectors::written(&cell),
                lattice.least_distance(self.goal.model),
            ),
            related: alike
                .take(MOST_OUTLINES)
                .map(|cell| (window.target(cell), Paint::Ink))
                .collect(),
        })
    }
}
