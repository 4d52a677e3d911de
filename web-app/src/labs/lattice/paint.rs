//! The tab in which any colouring is painted by hand, and its weakest cluster is found.

use codes_core::lattice::{Colouring, Inspection, Point, Strength};
use codes_core::{Error, Parameters, Result, Symbol, Word, word};

use super::goal::{Goal, STRENGTHS};
use super::window::Window;
use crate::figures::vectors::written;
use crate::lab::prose::count;
use crate::lab::{
    Action, Choice, Control, Gesture, Guarantee, Narration, Overview, Pointing, Progress, Standing,
    Tab, Tool, View,
};
use crate::scenario::{Damage, Scenario};
use crate::scene::{Cell, Face, Grid, Paint, Rect, Target, Viewport};

/// `c`, a row, a column and a colour; without the colour the cell is cleared.
pub const PAINTED: char = 'c';
pub const BRUSH: &str = "Brush";
pub const CLEAR: &str = "Clear";
const PALETTE: u8 = 1;
const MOST_COLOURS: usize = 128;
const MAX_SIZE: usize = 32;
const STARTS: [(&str, &str); 3] = [
    ("stripes", "diagonal stripes"),
    ("blank", "a blank sheet"),
    ("best", "the best lattice"),
];
const STAGES: [&str; 2] = ["Your colouring", "Its weakest colour alone"];

#[derive(Clone)]
struct PaintTab {
    goal: Goal,
    start: &'static str,
    brush: usize,
    rows: Word,
    degree: usize,
    inspection: Inspection,
}

pub fn open(parameters: &Parameters) -> Result<Box<dyn Tab>> {
    let goal = Goal::new(parameters, 3, STRENGTHS)?;
    let size = parameters.integer("size", 7, 2..=MAX_SIZE)? as i32;
    let start = parameters.choice("start", &STARTS.map(|(id, _)| (id, id)))?;
    let colour = |row: i32, col: i32| match start {
        "stripes" => Some(((row + col) as usize % goal.best_degree()) as Symbol),
        "best" => Some(goal.best.lattice.colour([row, col]) as Symbol),
        _ => None,
    };
    let rows: Word = (0..size)
        .map(|row| (0..size).map(|col| colour(row, col)).collect())
        .collect();
    Ok(Box::new(PaintTab {
        brush: parameters.integer("brush", 0, 0..=MOST_COLOURS - 1)?,
        inspection: Colouring::new(&rows)?.inspect(goal.r, goal.model)?,
        degree: 0,
        goal,
        start,
        rows,
    }))
}

/// The cell that an entry paints, and its colour, if it paints one.
pub fn read(entry: &Damage) -> Option<([usize; 2], Option<Symbol>)> {
    let below = |number: i32, limit| {
        usize::try_from(number)
            .ok()
            .filter(|&number| number < limit)
    };
    let (row, col, colour) = match (entry.kind, &entry.numbers[..]) {
        (PAINTED, &[row, col]) => (row, col, None),
        (PAINTED, &[row, col, colour]) => (row, col, Some(below(colour, MOST_COLOURS)? as Symbol)),
        _ => return None,
    };
    Some(([below(row, MAX_SIZE)?, below(col, MAX_SIZE)?], colour))
}

/// Paints `array` on a blank sheet. A cell with `?` stays blank.
pub fn take(array: &Word, scenario: &mut Scenario) -> Result<()> {
    let size = Error::check_range(
        "the side of a colouring",
        array.len().max(array[0].len()),
        1..=MAX_SIZE,
    )?;
    scenario.damage.retain(|entry| entry.kind != PAINTED);
    for (row, colours) in array.iter().enumerate() {
        word::check_symbols(row, colours.iter().copied(), MOST_COLOURS as Symbol - 1)?;
        let entry = |(col, colour): (i32, &Option<Symbol>)| {
            Some(Damage::new(PAINTED, [row as i32, col, (*colour)?.into()]))
        };
        scenario.damage.extend((0..).zip(colours).filter_map(entry));
    }
    scenario.parameters.update(
        &Parameters::new()
            .with("view", "paint")
            .with("start", "blank")
            .with("size", size.max(2)),
    );
    Ok(())
}

impl PaintTab {
    fn window(&self) -> Window {
        let size = self.rows.len() as i32;
        Window {
            corner: [0, 0],
            rows: size,
            cols: size,
        }
    }

    fn colour(&self, [row, col]: Point) -> Option<Symbol> {
        self.rows[row as usize][col as usize]
    }

    /// A few more than are needed, in rows of the palette.
    fn colours_on_offer(&self) -> (usize, usize) {
        let colours = (self.goal.best_degree() + 3).max(self.brush + 1);
        let cols = if colours <= 24 { 12 } else { 16 };
        (colours.next_multiple_of(cols).min(MOST_COLOURS), cols)
    }

    fn picked_at(&self, at: Target) -> Option<usize> {
        let (colours, cols) = self.colours_on_offer();
        let colour = usize::try_from(at.row * cols as i32 + at.col).ok()?;
        (at.figure == PALETTE && colour < colours).then_some(colour)
    }

    fn guarantee(&self) -> Guarantee {
        let mut guarantee = self.goal.judge(
            self.degree,
            self.inspection.weakest().map(|weakest| weakest.t),
        );
        let blanks = self
            .rows
            .iter()
            .flatten()
            .filter(|colour| colour.is_none())
            .count();
        let unsettled = match blanks {
            _ if self.inspection.progress().is_some() => {
                Some("No cluster that is too small has been found so far.".to_owned())
            }
            0 => None,
            _ => Some(format!(
                "No fault so far, with {} left to paint.",
                count(blanks, "cell")
            )),
        };
        if let Some(detail) = unsettled.filter(|_| guarantee.standing != Standing::GoalMissed) {
            (guarantee.standing, guarantee.detail) = (Standing::Improvable, detail);
        } else if guarantee.standing == Standing::GoalMet && self.degree < self.goal.best_degree() {
            guarantee
                .detail
                .push_str(" A small sheet can need fewer than the whole plane.");
        }
        guarantee
    }

    fn narrate(&self, step: usize, weakest: Option<&Strength>) -> Narration {
        let alike = self.goal.r + 1;
        let Some(weakest) = weakest else {
            let sentence = format!(
                "**Pick a colour and paint.** No colour has {alike} cells yet, so no cluster can hold too many."
            );
            return Narration::new(0, sentence);
        };
        let (cells, colour) = (
            weakest.t + 1,
            self.colour(weakest.witness.points[0]).unwrap_or(0),
        );
        let advice = match step {
            0 if weakest.t < self.goal.t => "Pick a colour and paint over a ringed cell.",
            0 => "That is more cells than the goal asks you to withstand.",
            _ => "No cells of any one colour lie closer together than the ringed ones.",
        };
        Narration::new(step, format!("**The weakest cluster has {cells} cells, {alike} of them of colour {colour}.** {advice}"))
            .formula(format!("\\text{{strength}}={cells}-1={}", weakest.t))
            .source("Etzion and Vardy (2002), Theorem 2.3")
    }
}

impl Tab for PaintTab {
    fn run(&self, damage: &[Damage], _: u32) -> Box<dyn Tab> {
        let mut tab = self.clone();
        for ([row, col], colour) in damage.iter().filter_map(read) {
            if let Some(cell) = tab.rows.get_mut(row).and_then(|row| row.get_mut(col)) {
                *cell = colour;
            }
        }
        let colouring = Colouring::new(&tab.rows).expect("painting keeps the shape");
        tab.degree = colouring.degree();
        tab.inspection = colouring
            .inspect(tab.goal.r, tab.goal.model)
            .expect("r was checked");
        // Small sheets are settled here, with no progress bar.
        for _ in 0..8 {
            tab.advance();
        }
        Box::new(tab)
    }

    fn array(&self) -> Word {
        self.rows.clone()
    }

    fn progress(&self) -> Option<Progress> {
        let done = self.inspection.progress()?;
        let text = match self.inspection.record() {
            Some(t) => format!(
                "Looking for the weakest cluster. The weakest so far has {} cells.",
                t + 1
            ),
            None => "Looking for the weakest cluster.".to_owned(),
        };
        Some(Progress { done, text })
    }

    fn advance(&mut self) {
        self.inspection.advance();
    }

    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let Action::Stroke(stroke) = action else {
            return Ok(());
        };
        if let Some(colour) = stroke.targets.last().and_then(|&at| self.picked_at(at)) {
            scenario.parameters.set("brush", colour);
        }
        let colour = (stroke.tool != CLEAR).then_some(self.brush as Symbol);
        for cell in stroke
            .targets
            .iter()
            .filter_map(|&at| self.window().point_at(at))
        {
            if self.colour(cell) != colour {
                scenario
                    .damage
                    .retain(|entry| entry.kind != PAINTED || entry.numbers[..2] != cell);
                let numbers: Vec<i32> = cell.into_iter().chain(colour.map(i32::from)).collect();
                scenario.damage.push(Damage::new(PAINTED, numbers));
            }
        }
        Ok(())
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        vec![
            ("colours", self.degree),
            ("fewest", self.goal.best_degree()),
        ]
    }

    fn overview(&self) -> Overview {
        let mut controls = self.goal.controls();
        controls.extend([
            Control::number("size", "Sheet size", self.rows.len(), 2..=MAX_SIZE),
            Control::Choice(Choice::new(
                "start",
                "Start from",
                Some(self.start),
                &STARTS,
            )),
        ]);
        Overview {
            title: format!(
                "Can you do it with {}?",
                count(self.goal.best_degree(), "colour")
            ),
            subtitle: format!("Paint every cell so that {}.", self.goal.in_words()),
            tools: vec![
                Tool::new(
                    BRUSH,
                    Gesture::Paint,
                    "Pick a colour from the palette, then paint cells",
                ),
                Tool::new(CLEAR, Gesture::Paint, "Take the colour off cells"),
            ],
            guarantee: Some(self.guarantee()),
            actor: "The inspection".to_owned(),
            stages: STAGES.map(str::to_owned).into(),
            steps: if self.inspection.record().is_some() {
                STAGES.len()
            } else {
                1
            },
            controls,
            facts: self.goal.facts(),
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let (window, weakest) = (self.window(), self.inspection.weakest());
        let strength = weakest.as_ref().map(|weakest| weakest.t);
        let alone = weakest
            .as_ref()
            .filter(|_| step == 1)
            .and_then(|weakest| self.colour(weakest.witness.points[0]));
        let cell = |cell| match self.colour(cell) {
            Some(colour) => Cell::new(Face::Class)
                .in_class(colour.into())
                .faint_if(alone.is_some_and(|alone| alone != colour)),
            None => Cell::new(Face::Pending),
        };
        let ink = if strength.is_some_and(|t| t < self.goal.t) {
            Paint::Damage
        } else {
            Paint::Ink
        };
        let overlays = weakest
            .as_ref()
            .map_or_else(Vec::new, |weakest| window.tree(&weakest.witness, ink));
        let (mut scene, panel) = window.scene(viewport, "Your sheet", &cell, overlays);

        let (colours, cols) = self.colours_on_offer();
        let swatch = |colour| {
            Cell::new(Face::Class)
                .in_class(colour)
                .focused_if(colour == self.brush)
        };
        let room = Rect {
            height: 84.0,
            ..panel.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0)
        };
        let palette = Grid::new(PALETTE, "Palette", cols, (0..colours).map(swatch).collect())
            .fitted(room, 40.0);
        let below = Rect {
            y: palette.frame.bottom() + 12.0,
            ..panel
        };
        scene.add(palette);
        self.goal
            .scoreboard("Your colouring", self.degree, strength)
            .draw(&mut scene, below);
        scene.legend = vec!["Rings and tree: the weakest cluster".to_owned()];
        View::of(scene, self.narrate(step, weakest.as_ref()))
    }

    fn point(&self, _: usize, at: Target) -> Option<Pointing> {
        let window = self.window();
        let (text, colour) = if let Some(colour) = self.picked_at(at) {
            (
                format!("Click to paint with colour {colour}."),
                Some(colour as Symbol),
            )
        } else {
            let cell = window.point_at(at)?;
            let state = self
                .colour(cell)
                .map_or("no colour".to_owned(), |colour| format!("colour {colour}"));
            (
                format!("The cell {} has {state}.", written(&cell)),
                self.colour(cell),
            )
        };
        let alike = window
            .cells()
            .filter(|&cell| colour.is_some() && self.colour(cell) == colour);
        Some(Pointing {
            text,
            related: alike
                .map(|cell| (window.target(cell), Paint::Ink))
                .collect(),
        })
    }
}
