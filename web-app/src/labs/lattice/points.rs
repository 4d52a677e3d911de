//! The tab in which points are placed, and their smallest connecting tree is found.

use codes_core::lattice::{self, MAX_POINTS, Model, Point, Tree};
use codes_core::{Error, Parameters, Result};

use super::goal::model_control;
use super::window::{Window, bounding_box, extent};
use crate::figures::scoreboard::Scoreboard;
use crate::figures::vectors::written;
use crate::lab::prose::count;
use crate::lab::{Action, Gesture, Narration, Overview, Pointing, Tab, Tool, View};
use crate::scenario::{Damage, Scenario};
use crate::scene::{Cell, Face, Paint, Rect, Shape, Target, Viewport};

const POINT: char = 'p';
const MOVE: &str = "Move";
const WINDOW: Window = Window {
    corner: [0, 0],
    rows: 15,
    cols: 21,
};
const STAGES: [&str; 4] = [
    "The smallest cluster",
    "A bound from below",
    "A bound from above",
    "Where it may fork",
];

struct PointsTab {
    model: Model,
    points: Vec<Point>,
    /// `None` until there is a point.
    tree: Option<Tree>,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    let model = Model::from_parameters(parameters)?;
    Ok(Box::new(PointsTab {
        model,
        points: Vec::new(),
        tree: None,
    }))
}

/// The point that an entry places, if it places one.
pub fn read(entry: &Damage) -> Option<Point> {
    let point: Point = entry.numbers[..].try_into().ok()?;
    WINDOW
        .point_at(WINDOW.target(point))
        .filter(|_| entry.kind == POINT)
}

impl PointsTab {
    /// The steps that any tree needs to cross the bounding box.
    fn across_the_box(&self) -> usize {
        let [low, high] = bounding_box(&self.points);
        self.model.distance(low, high) as usize
    }

    /// Prim's tree, which joins the points to each other directly.
    fn without_forks(&self) -> Vec<Vec<Point>> {
        let mut outside = self.points.clone();
        let mut joined: Vec<Point> = outside.pop().into_iter().collect();
        let mut branches = Vec::new();
        loop {
            let pairs = joined
                .iter()
                .flat_map(|&from| outside.iter().map(move |&to| (from, to)));
            let Some((from, to)) = pairs.min_by_key(|&(from, to)| self.model.distance(from, to))
            else {
                return branches;
            };
            outside.retain(|&point| point != to);
            joined.push(to);
            branches.push(self.model.path(from, to));
        }
    }

    fn overlays(&self, tree: &Tree, step: usize) -> Vec<Shape> {
        let [low, high] = bounding_box(&self.points).map(|corner| WINDOW.centre(corner));
        let only = |branches| Tree {
            branches,
            ..tree.clone()
        };
        let guide = |shape: Shape| shape.stroked(Paint::Accent, 1.5).dashed();
        let (guides, shown) = match (step, self.model) {
            (1, _) | (3, Model::Star) => (
                vec![guide(Shape::rect(Rect::around(&[low, high]), 0.0))],
                only(Vec::new()),
            ),
            (2, _) => (Vec::new(), only(self.without_forks())),
            (3, _) => {
                let lines =
                    |[x, y]: [f32; 2]| [[[low[0], y], [high[0], y]], [[x, low[1]], [x, high[1]]]];
                let all = self
                    .points
                    .iter()
                    .flat_map(|&point| lines(WINDOW.centre(point)));
                (
                    all.map(|line| guide(Shape::path(line))).collect(),
                    only(Vec::new()),
                )
            }
            _ => (Vec::new(), tree.clone()),
        };
        [guides, WINDOW.tree(&shown, Paint::Ink)].concat()
    }

    fn narrate(&self, step: usize, [floor, length, ceiling]: [usize; 3]) -> Narration {
        let (points, [rows, cols]) = (count(self.points.len(), "point"), extent(&self.points));
        let say = |sentence: String| Narration::new(step, sentence);
        match (step, self.model) {
            (0, _) => say(format!(
                "**The smallest cluster around {points} has {}.** Were they of one colour, a colouring’s strength \
                 could be no more than their dispersion, {length}.",
                count(length + 1, "cell")
            ))
            .formula(format!("d={}-1={length}", length + 1))
            .source("Etzion and Vardy (2002), Section II"),
            (1, _) => say(format!(
                "**Any tree must cross the bounding box of {rows} × {cols} cells.** That takes {}{}.",
                count(floor, "step"),
                if floor == length { ", and here it is enough" } else { ", which here is too few" }
            ))
            .formula(format!("d≥{floor}")),
            (2, _) => say(format!(
                "**Joining the points directly takes {}.** {}",
                count(ceiling, "step"),
                match ceiling - length {
                    0 => "Here a fork between them would save nothing.".to_owned(),
                    saved => format!("Forks between them save {saved}."),
                }
            ))
            .formula(format!("d≤{ceiling}")),
            (_, model) => say(format!(
                "**{}** For each subset $A$ of the points and each such place $v$, the best tree is two smaller \
                 ones that meet.",
                match model {
                    Model::Plus => "A smallest tree forks only where the points’ rows and columns cross.",
                    Model::Star => "A smallest tree forks inside the bounding box.",
                }
            ))
            .formula("f(A,v)=\\min f(B,w)+f(A∖B,w)+|w-v|")
            .source("Dreyfus and Wagner (1971)"),
        }
    }
}

impl Tab for PointsTab {
    fn run(&self, damage: &[Damage], _: u32) -> Box<dyn Tab> {
        let mut points = Vec::new();
        for point in damage.iter().filter_map(read) {
            if points.len() < MAX_POINTS && !points.contains(&point) {
                points.push(point);
            }
        }
        let tree = lattice::smallest_tree(&points, self.model).ok();
        Box::new(Self {
            model: self.model,
            points,
            tree,
        })
    }

    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let Action::Stroke(stroke) = action else {
            return Ok(());
        };
        let place = |target: Option<&Target>| WINDOW.point_at(*target?);
        let (Some(from), Some(to)) = (place(stroke.targets.first()), place(stroke.targets.last()))
        else {
            return Ok(());
        };
        let mut points = self.points.clone();
        let nearest = points
            .iter_mut()
            .min_by_key(|point| Model::Plus.distance(**point, from));
        match (stroke.tool == MOVE, self.points.contains(&to), nearest) {
            (true, false, Some(nearest)) => *nearest = to,
            (true, ..) => {}
            (false, true, _) => points.retain(|&point| point != to),
            (false, false, _) => points.push(to),
        }
        if points.len() > MAX_POINTS {
            return Err(Error::Impossible {
                reason: format!(
                    "the most points that can be joined is {MAX_POINTS}; press one to take it away"
                ),
                nearest: Parameters::new(),
            });
        }
        scenario.damage.retain(|entry| entry.kind != POINT);
        scenario
            .damage
            .extend(points.into_iter().map(|point| Damage::new(POINT, point)));
        Ok(())
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        let dispersion = self.tree.as_ref().map_or(0, |tree| tree.cells.len() - 1);
        vec![("points", self.points.len()), ("dispersion", dispersion)]
    }

    fn overview(&self) -> Overview {
        Overview {
            title: "How far apart are several cells?".to_owned(),
            subtitle: "Their dispersion is the length of the smallest tree that joins them."
                .to_owned(),
            tools: vec![
                Tool::new("Place", Gesture::Tap, "Add a point, or take one away"),
                Tool::new(MOVE, Gesture::Carry, "Drag the nearest point"),
            ],
            actor: "The tree".to_owned(),
            stages: STAGES.map(str::to_owned).into(),
            steps: if self.tree.is_some() { STAGES.len() } else { 1 },
            controls: vec![model_control(self.model)],
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let cluster = self.tree.as_ref().map_or(&[][..], |tree| &tree.cells);
        let cell = |cell| {
            let (blank, is_point) = (Cell::new(Face::Blank), self.points.contains(&cell));
            let is_tinted = is_point || (step == 0 && cluster.contains(&cell));
            if is_tinted {
                blank.in_class(0).focused_if(is_point)
            } else {
                blank
            }
        };
        let overlays = self
            .tree
            .as_ref()
            .map_or_else(Vec::new, |tree| self.overlays(tree, step));
        let (mut scene, panel) = WINDOW.scene(viewport, "The plane", &cell, overlays);
        let length = cluster.len().saturating_sub(1);
        let direct = self
            .without_forks()
            .iter()
            .map(|branch| branch.len() - 1)
            .sum();
        let board = Scoreboard {
            numbers: vec![
                ("Points", self.points.len().to_string(), Paint::Ink),
                ("Dispersion", length.to_string(), Paint::Accent),
            ],
            title: "Steps".to_owned(),
            bars: vec![
                (
                    "Across the bounding box".to_owned(),
                    self.across_the_box(),
                    Paint::Soft,
                ),
                ("The smallest tree".to_owned(), length, Paint::Accent),
                ("Without forks".to_owned(), direct, Paint::Soft),
            ],
        };
        board.draw(&mut scene, panel);
        scene.legend = vec![
            "Rings: your points".to_owned(),
            "Tinted: the smallest cluster that holds them".to_owned(),
        ];
        let narration = match self.tree {
            Some(_) => self.narrate(step, [self.across_the_box(), length, direct]),
            None => Narration::new(
                0,
                format!(
                    "**Click on the plane to place up to {MAX_POINTS} points.** The smallest cluster that holds them all follows at once."
                ),
            ),
        };
        View::of(scene, narration)
    }

    fn point(&self, _: usize, at: Target) -> Option<Pointing> {
        let cell = WINDOW.point_at(at)?;
        let role = match &self.tree {
            _ if self.points.contains(&cell) => "is one of your points",
            Some(tree) if tree.cells.contains(&cell) => "helps to join your points",
            _ => "is outside the cluster",
        };
        Some(Pointing {
            text: format!("The cell {} {role}.", written(&cell)),
            related: Vec::new(),
        })
    }
}
