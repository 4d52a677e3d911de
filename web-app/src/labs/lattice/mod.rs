//! The lab `lattice`: colourings of the plane to drag, paint and search for.

mod exercises;
mod basis;
mod goal;
mod paint;
mod points;
mod search;
mod survey;
mod window;

pub use goal::strongest;

use codes_core::lattice::Model;
use codes_core::{Parameters, Result, Word};

use crate::lab::Role;
use crate::lab::{
    Action, Choice, Exercise, Info, Lab, Meaning, Overview, Pointing, Progress, Tab, View, spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};

const PARAMETERS: &[&str] = &[
    "view", "t", "r", "model", "basis", "overlay", "size", "start", "brush", "upto",
];

type Opener = fn(&Parameters) -> Result<Box<dyn Tab>>;

/// Each tab's name in links, its label, and how it is set up.
const TABS: [(&str, &str, Opener); 5] = [
    ("basis", "Basis", basis::open),
    ("points", "Points", points::open),
    ("paint", "Paint", paint::open),
    ("search", "Search", search::open),
    ("chart", "Chart", survey::open),
];

pub struct LatticeLab {
    tabs: Choice,
    tab: Box<dyn Tab>,
}

impl Lab for LatticeLab {
    const INFO: Info = Info {
        id: "lattice",
        name: "Lattices",
        group: "Clusters and lattices",
        sample: None,
        takes_pictures: false,
        presets: &[
            ("Thirteen colours for five cells", ""),
            ("Diamonds tile the plane", "overlay=diamonds"),
            ("Squares leave gaps", "basis=squares&overlay=diamonds"),
            ("Blaum, Bruck and Vardy: the chessboard", "t=6&overlay=cell"),
            ("Etzion and Vardy: three repetitions", "t=9&r=3"),
            ("Clusters that touch at corners", "t=4&r=2&model=star"),
            ("A singular basis", "basis=1,2,2,4"),
            (
                "The smallest tree on five points",
                "view=points&damage=p4.7_p5.12_p7.8_p8.13_p10.9",
            ),
            ("Paint five colours for three cells", "view=paint"),
            ("Watch a small search", "view=search&t=8&r=2"),
            ("The row missing from Table IV", "view=search&t=51&r=6"),
            ("What repetitions save", "view=chart"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("Λ", "the lattice"),
        ("u", "a basis vector"),
        ("v,w", "vectors or cells of the plane"),
        ("x,y", "a cell’s row and column"),
        ("t", "the strength"),
        ("d", "the steps in the smallest tree that joins the cells"),
        ("z", "cells of one colour"),
        ("f", "the length of the best tree"),
        ("A,B", "sets of the points"),
        ("r", "the most cells of one colour in a cluster"),
    ];

    type Run = Box<dyn Tab>;

    fn is_slow(parameters: &Parameters) -> bool {
        let number = |name| parameters.integer(name, 1, 0..=1 << 16).unwrap_or(1);
        let is_star = Model::from_parameters(parameters) == Ok(Model::Star);
        let (t, r) = (number("t"), number("r"));
        match parameters.get("view") {
            Some("chart") => true,
            Some("search") => t > 16 || r > 3,
            Some("points") => false,
            _ => t > 64 || r > if is_star { 4 } else { 5 },
        }
    }

    fn set_up(parameters: &Parameters, _: &Message) -> Result<Self> {
        parameters.allow_only(PARAMETERS)?;
        let open = parameters.choice("view", &TABS.map(|(id, _, open)| (id, open)))?;
        let labels = TABS.map(|(id, label, _)| (id, label));
        Ok(Self {
            tabs: Choice::new("view", "View", parameters.get("view"), &labels),
            tab: open(parameters)?,
        })
    }

    /// Points and paint are kept on every tab, so that a look at another loses nothing.
    fn check(&self, damage: &Damage) -> Result<()> {
        if points::read(damage).is_some() || paint::read(damage).is_some() {
            return Ok(());
        }
        Err(damage.refused("a point such as p3.4, or a painted cell such as c3.4.1, on the grid"))
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Self::Run {
        self.tab.run(damage, seed)
    }

    fn progress(&self, run: &Self::Run) -> Option<Progress> {
        run.progress()
    }

    fn advance(&self, run: &mut Self::Run) {
        run.advance();
    }

    fn act(&self, run: &Self::Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        run.act(action, scenario)
    }

    fn roles(&self) -> &'static [Role] {
        &[Role::Colouring]
    }

    fn import(&self, _: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        paint::take(array, scenario)
    }

    fn array(&self, run: &Self::Run) -> Word {
        run.array()
    }

    fn values(&self, run: &Self::Run) -> Vec<(&'static str, String)> {
        spelt(&run.values())
    }

    fn overview(&self, run: &Self::Run) -> Overview {
        Overview {
            tabs: Some(self.tabs.clone()),
            ..run.overview()
        }
    }

    fn view(&self, run: &Self::Run, step: usize, viewport: Viewport) -> View {
        run.view(step, viewport)
    }

    fn point(&self, run: &Self::Run, step: usize, at: Target) -> Option<Pointing> {
        run.point(step, at)
    }
}
