//! What a colouring is asked to withstand, and how one measures up.

use std::ops::RangeInclusive;

use codes_core::lattice::{self, Bound, Lattice, Model, Scheme, Scope};
use codes_core::{Parameters, Result};

use crate::figures::scoreboard::Scoreboard;
use crate::figures::vectors;
use crate::lab::prose::{count, grouped};
use crate::lab::{Choice, Control, Guarantee, Standing};
use crate::scenario::Scenario;
use crate::scene::Paint;

/// The largest t whose lattices can be drawn.
pub const STRENGTHS: RangeInclusive<usize> = 1..=150;

#[derive(Clone)]
pub struct Goal {
    pub t: usize,
    pub r: usize,
    pub model: Model,
    /// The best published lattice that meets it.
    pub best: Scheme,
}

impl Goal {
    pub fn new(
        parameters: &Parameters,
        usual_t: usize,
        strengths: RangeInclusive<usize>,
    ) -> Result<Self> {
        let (r, model) = (
            repetitions(parameters)?,
            Model::from_parameters(parameters)?,
        );
        let t = parameters.integer("t", usual_t, strengths)?;
        Ok(Self {
            t,
            r,
            model,
            best: lattice::published(t, r, model)?,
        })
    }

    pub fn best_degree(&self) -> usize {
        self.best.lattice.degree()
    }

    pub fn bound(&self) -> Option<Bound> {
        lattice::best_bound(self.t, self.r, self.model)
    }

    /// `no cluster of 5 cells holds 2 of one colour`.
    pub fn in_words(&self) -> String {
        format!(
            "no cluster of {} holds {} of one colour",
            count(self.t, "cell"),
            self.r + 1
        )
    }

    pub fn controls(&self) -> Vec<Control> {
        vec![
            Control::among(
                "t",
                "Cluster size $t$",
                self.t,
                (1..=24).chain([32, 40, 51, 64]),
            ),
            Control::number("r", "Repetitions $r$", self.r, lattice::REPETITIONS),
            model_control(self.model),
        ]
    }

    /// The strongest lower bounds, with what each holds for.
    pub fn facts(&self) -> Vec<(String, String)> {
        let fact = |bound: Bound| {
            let text = format!(
                "at least {}: {}",
                count(bound.degree, "colour"),
                bound.source
            );
            (format!("Any {}", scope_name(bound.scope)), text)
        };
        strongest(&lattice::bounds(self.t, self.r, self.model))
            .map(fact)
            .collect()
    }

    /// A `strength` of `None` has no limit.
    pub fn judge(&self, degree: usize, strength: Option<usize>) -> Guarantee {
        let (t, best, colours) = (self.t, self.best_degree(), count(degree, "colour"));
        let (standing, detail) = match strength {
            Some(strength) if strength < t => (
                Standing::GoalMissed,
                format!(
                    "The strength is {strength}, short of {t}: a cluster of {} cells holds {} of one colour.",
                    strength + 1,
                    self.r + 1
                ),
            ),
            _ if degree > best => (
                Standing::Improvable,
                format!(
                    "Strong enough, with {colours}. It can be done with {}.",
                    grouped(best)
                ),
            ),
            _ if degree < best => (
                Standing::GoalMet,
                format!(
                    "Strong enough with {colours}, where the best published lattice has {}.",
                    grouped(best)
                ),
            ),
            _ => {
                let standard = match self.bound().filter(|bound| bound.degree == degree) {
                    Some(bound) => format!("the lower bound for any {}", scope_name(bound.scope)),
                    None => "like the best published lattice".to_owned(),
                };
                (
                    Standing::GoalMet,
                    format!("Strong enough with {colours}, {standard}."),
                )
            }
        };
        Guarantee {
            standing,
            meters: Vec::new(),
            detail,
        }
    }

    /// A colouring's numbers, and its degree beside the best and the bound.
    pub fn scoreboard(&self, name: &str, degree: usize, strength: Option<usize>) -> Scoreboard {
        let paint = if strength.is_some_and(|strength| strength < self.t) {
            Paint::Damage
        } else {
            Paint::Mend
        };
        let mut bars = vec![
            (name.to_owned(), degree, Paint::Accent),
            ("Best published".to_owned(), self.best_degree(), Paint::Mend),
        ];
        bars.extend(self.bound().map(|bound| {
            (
                format!("Bound for any {}", scope_name(bound.scope)),
                bound.degree,
                Paint::Soft,
            )
        }));
        Scoreboard {
            numbers: vec![
                ("Colours", grouped(degree), Paint::Ink),
                ("Strength", strength.map_or("∞".to_owned(), grouped), paint),
            ],
            title: format!("Colours for strength {}", self.t),
            bars,
        }
    }

    /// `lattice` in another lab or tab, with this goal.
    pub fn scenario(&self, lab: &str, lattice: &Lattice) -> Scenario {
        let mut scenario = Scenario::of_lab(lab);
        let parameters = Parameters::new().with("t", self.t).with("r", self.r);
        scenario.parameters = parameters
            .with("model", model_id(self.model))
            .with("basis", vectors::spell(lattice.basis().as_flattened()));
        scenario
    }
}

pub fn repetitions(parameters: &Parameters) -> Result<usize> {
    parameters.integer("r", 1, lattice::REPETITIONS)
}

pub fn model_control(model: Model) -> Control {
    let models = [("plus", "at edges (+)"), ("star", "at corners too (∗)")];
    Control::Choice(Choice::new(
        "model",
        "Cells touch",
        Some(model_id(model)),
        &models,
    ))
}

fn model_id(model: Model) -> &'static str {
    match model {
        Model::Plus => "plus",
        Model::Star => "star",
    }
}

pub fn scope_name(scope: Scope) -> &'static str {
    match scope {
        Scope::AnyColouring => "colouring",
        Scope::Lattices => "lattice",
    }
}

/// The bounds that do not follow from a higher one.
pub fn strongest(bounds: &[Bound]) -> impl Iterator<Item = Bound> {
    let is_implied = |bound: &Bound| {
        let covers =
            |other: &Bound| other.scope == bound.scope || other.scope == Scope::AnyColouring;
        bounds
            .iter()
            .any(|other| other.degree > bound.degree && covers(other))
    };
    bounds
        .iter()
        .copied()
        .filter(move |bound| !is_implied(bound))
}
