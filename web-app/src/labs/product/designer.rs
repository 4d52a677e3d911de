//! From a channel and a target to a code of each construction, side by side.

use codes_core::product::design::Channel as Noise;
use codes_core::product::{Construction, Profile};
use codes_core::{Error, Parameters, Result};

use super::overview::CONSTRUCTIONS;
use super::view::role_cell;
use crate::lab::prose::{decimal, grouped, percent};
use crate::lab::{Choice, Control, Narration, Pointing, Reading, Table, View};
use crate::scenario::Scenario;
use crate::scene::{Align, Face, Grid, Paint, Rect, Scene, Shape, Target, Viewport};

const LEAST_TARGET: f64 = 1e-100;

pub struct Designer {
    array: Profile,
    noise: Noise,
    target: f64,
    /// By construction; `None` where the array is too small.
    designs: [Option<Profile>; 4],
}

impl Designer {
    pub fn new(array: &Profile, noise: Noise, parameters: &Parameters) -> Result<Self> {
        let target = parameters.probability("p", 1e-3)?;
        if target < LEAST_TARGET {
            return Err(Error::unreadable(
                "p",
                parameters.get("p").unwrap_or_default(),
                "at least 1e-100",
            ));
        }
        Ok(Self {
            array: *array,
            noise,
            target,
            designs: [0, 1, 2, 3].map(|number| array.designed(number, noise, target)),
        })
    }

    pub fn controls(&self, parameters: &Parameters) -> Vec<Control> {
        let channels = [
            ("mixed", "Rows and specks"),
            ("bernoulli", "Rows, independently"),
            ("cut-off", "One burst or none"),
        ];
        let text = |name: &str, label: &str, value: f64| Control::Text {
            name: name.to_owned(),
            label: label.to_owned(),
            value: parameters
                .get(name)
                .map_or_else(|| value.to_string(), str::to_owned),
        };
        let mut controls = vec![
            text("p", "Target $p$", self.target),
            Control::Choice(Choice::new(
                "channel",
                "Channel",
                parameters.get("channel"),
                &channels,
            )),
        ];
        match self.noise {
            Noise::CutOff { theta, rows } => {
                controls.extend([
                    text("theta", "Burst chance $θ$", theta),
                    Control::number("r_c", "Its rows $r_c$", rows, 1..=self.array.n_v),
                ]);
            }
            Noise::Bernoulli { theta, epsilon } => {
                controls.push(text("theta", "Row chance $θ$", theta));
                controls.extend(
                    (parameters.get("channel") != Some("bernoulli"))
                        .then(|| text("epsilon", "Cell chance $ε$", epsilon)),
                );
            }
        }
        controls
    }

    pub fn table(&self) -> Table {
        let row = |(design, name): (&Option<Profile>, &str)| {
            let cells = design.map_or_else(
                || ["the array is too small", "–", "–", "–"].map(str::to_owned),
                |design| {
                    let rate = percent(design.message_symbols(), design.n_v * design.n_h);
                    [
                        format!("${}$", sizes(&design)),
                        grouped(design.redundancy()),
                        rate,
                        decimal(design.failure_bound(self.noise)),
                    ]
                },
            );
            std::iter::once(name.to_owned()).chain(cells).collect()
        };
        let columns = [
            "Construction",
            "Parameters",
            "Redundancy",
            "Rate",
            "Failure at most",
        ];
        Table::new(
            "The least redundancy that meets the target",
            &columns,
            self.designs.iter().zip(CONSTRUCTIONS).map(row).collect(),
        )
    }

    pub fn view(&self, parameters: &Parameters, step: usize, viewport: Viewport) -> View {
        let (mut scene, room) = (Scene::new(viewport), viewport.inner());
        let across = if viewport.is_narrow() { 2 } else { 4 };
        let (width, height) = (
            room.width / across as f32,
            if viewport.is_narrow() {
                230.0
            } else {
                room.height
            },
        );
        for (number, design) in self.designs.iter().enumerate() {
            let slot = Rect::new(
                room.x + (number % across) as f32 * width,
                room.y + (number / across) as f32 * height,
                width,
                height,
            );
            draw_design(
                &mut scene,
                slot.inset(3.0),
                number,
                design.as_ref(),
                number == step,
            );
        }
        scene.legend = super::view::CHECK_LEGEND.map(str::to_owned).into();

        let mut narration = self.narrate(step).source("Roth and Seroussi (1998)");
        narration.closer_look = self.designs[step].map(|design| {
            let mut scenario = Scenario {
                parameters: parameters.clone(),
                ..Scenario::of_lab("product")
            };
            scenario.parameters.remove("view");
            for (name, value) in design.named_values() {
                scenario.parameters.set(name, value);
            }
            ("Open this code".to_owned(), scenario)
        });
        View {
            scene,
            narration,
            reading: Reading::default(),
        }
    }

    fn narrate(&self, number: usize) -> Narration {
        let Some(design) = self.designs[number] else {
            let sentence = format!(
                "**Construction {number} cannot meet the target in this array.** It would need more checks than a row or column has cells."
            );
            return Narration::new(number, sentence);
        };
        let idea = [
            "Every row carries its own checks, just to say whether it is damaged.",
            "The rows’ syndromes need not be zero, only predictable: each column of them is a codeword.",
            "Few rows stay hidden for long, so later columns of syndromes get fewer checks. Its bound on failure has a formula of its own.",
            match design.construction {
                Construction::Mixed { lambda: 0, .. } => {
                    "It could repair rows with a few errors in place, but on this channel that saves nothing."
                }
                _ => {
                    "Rows with a few errors are repaired in place, so the columns need checks only for the bursts."
                }
            },
        ];
        Narration::new(
            number,
            format!(
                "**Construction {number} meets the target with {} check symbols.** {}",
                grouped(design.redundancy()),
                idea[number]
            ),
        )
        .formula(format!(
            "{},\\quad P(\\text{{failure}})≤\\text{{{}}}",
            sizes(&design),
            decimal(design.failure_bound(self.noise))
        ))
    }

    pub fn explain(&self, at: Target) -> Option<Pointing> {
        let design = (*self.designs.get(usize::from(at.figure))?)?;
        let col = design.n_h.checked_sub(1 + usize::try_from(at.col).ok()?)?;
        Some(Pointing {
            text: format!("Column {col} has {} check symbols.", design.checks_in(col)),
            related: Vec::new(),
        })
    }
}

fn draw_design(
    scene: &mut Scene,
    slot: Rect,
    number: usize,
    design: Option<&Profile>,
    is_present: bool,
) {
    let (title, room) = (
        format!("Construction {number}"),
        slot.trimmed(8.0, Grid::TITLE_HEIGHT + 4.0, 8.0, 34.0),
    );
    let Some(design) = design else {
        scene
            .shapes
            .push(Shape::heading([room.x, room.y - 11.0], &title));
        scene.shapes.push(Shape::text(
            [room.x, room.y + 12.0],
            "does not fit",
            13.0,
            Align::Left,
        ));
        scene.height = scene.height.max(room.y + 24.0);
        return;
    };
    let cells = (0..design.n_v * design.n_h)
        .map(|cell| role_cell(design, super::mirrored(cell, design.n_h), Face::Blank));
    let grid = Grid::new(number as u8, title, design.n_h, cells.collect()).fitted(room, 24.0);
    let bottom = grid.frame.bottom() + 30.0;
    let total = Shape::text(
        [room.x, bottom - 14.0],
        format!("{} checks", grouped(design.redundancy())),
        15.0,
        Align::Left,
    );
    scene.shapes.push(total.bold().filled(Paint::Ink));
    if is_present {
        let outline = Shape::rect(
            Rect {
                height: bottom - slot.y,
                ..slot
            },
            8.0,
        )
        .stroked(Paint::Accent, 2.0);
        scene.shapes.push(Shape {
            key: Some(0),
            ..outline
        });
    }
    scene.add(grid);
    scene.height = scene.height.max(bottom + 2.0);
}

fn sizes(design: &Profile) -> String {
    let more = match design.construction {
        Construction::Mixed {
            lambda,
            r_v_prime,
            r_h_prime,
        } => format!(",\\,λ={lambda},\\,r_v^′={r_v_prime},\\,r_h^′={r_h_prime}"),
        _ => String::new(),
    };
    format!("r_v={},\\,r_h={}{more}", design.r_v, design.r_h)
}
