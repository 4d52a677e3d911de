//! The lab `lattice-3d`: a cube that survives a cluster, the packing behind it, and the best
//! lattices there are.

mod exercises;
mod cube;
mod packing;
mod solid;
mod tables;
mod viewpoint;

use std::cell::Cell;
use std::rc::Rc;

use codes_core::lattice::Scope;
use codes_core::lattice::space::{self, SpaceLattice};
use codes_core::{Parameters, Random, Result, Word, word};

use crate::figures::vectors;
use crate::lab::import::{self, Role};
use crate::lab::prose::{count, grouped};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{
    Action, Channel, Choice, Control, Exercise, Info, Lab, Meaning, Overview, Pointing, Progress,
    Tab, View, letters, spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use cube::Storage;
use viewpoint::Viewpoint;

const SAMPLE: &str = "A hologram keeps its pages in the depth of a crystal, and a flaw in the crystal \
                      spoils a little of several pages at once. This cube gets every letter back.";

const PARAMETERS: &[&str] = &["view", "t", "side", "basis", "show", "upto"];
const TABS: [(&str, &str); 3] = [
    ("cube", "Cube"),
    ("packing", "Octahedra"),
    ("tables", "Tables"),
];
const MAX_SIDE: usize = 16;
const PAPER: &str = "Blaum, Bruck and Vardy (1998)";

pub struct SpaceLab {
    /// The parameters other than the viewpoint's.
    subject: Parameters,
    /// Shared with the tab and its runs, so that turning the cube computes nothing again.
    viewpoint: Rc<Cell<Viewpoint>>,
    /// The code, on the tab that has one.
    storage: Option<Rc<Storage>>,
    tab: Box<dyn Tab>,
}

impl Lab for SpaceLab {
    const INFO: Info = Info {
        id: "lattice-3d",
        name: "Lattices in space",
        group: "Clusters and lattices",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("Seven colours for three cells", ""),
            (
                "A cluster across two layers",
                "spread=6&damage=x2.5.2_x2.5.3_x3.5.3",
            ),
            (
                "Blaum, Bruck and Vardy: Example 3.2",
                "side=7&basis=1,0,2,0,1,3,0,0,7&only=0",
            ),
            ("Minkowski’s lattice, t = 6", "t=6&side=8"),
            ("Octahedra that fill space, t = 3", "view=packing&t=3"),
            (
                "Octahedra that leave gaps, t = 5",
                "view=packing&t=5&show=gaps",
            ),
            ("Tables I and II, recomputed", "view=tables"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const DISPLAY: &[&str] = &["spread", "slice", "only"];

    const LETTERS: &[Meaning] = &[
        letters::SYNDROMES,
        letters::WORD,
        letters::ALPHA,
        ("x,y,z", "the steps between two like cells, along each axis"),
    ];

    type Run = Box<dyn Tab>;

    fn is_slow(parameters: &Parameters) -> bool {
        parameters.get("view") == Some("tables") || parameters.integer("t", 1, 0..=12).is_err()
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&[PARAMETERS, Viewpoint::PARAMETERS].concat())?;
        let viewpoint = Rc::new(Cell::new(Viewpoint::from_parameters(parameters)?));
        let given = vectors::with_plain_basis(parameters);
        let (storage, tab) = match given.choice("view", &TABS.map(|(id, _)| (id, id)))? {
            "packing" => (None, packing::open(&given, &viewpoint)?),
            "tables" => (None, tables::open(&given)?),
            _ => {
                let storage = Rc::new(Storage::new(&given, message, &viewpoint)?);
                let tab = cube::open(&storage);
                (Some(storage), tab)
            }
        };
        Ok(Self {
            subject: subject_of(parameters),
            viewpoint,
            storage,
            tab,
        })
    }

    fn restyle(&mut self, parameters: &Parameters) -> bool {
        let viewpoint = Viewpoint::from_parameters(parameters).ok();
        let viewpoint = viewpoint.filter(|_| subject_of(parameters) == self.subject);
        viewpoint
            .map(|viewpoint| self.viewpoint.set(viewpoint))
            .is_some()
    }

    /// The other tabs keep the cube's damage, so that a look at them loses nothing.
    fn check(&self, damage: &Damage) -> Result<()> {
        match &self.storage {
            Some(storage) => storage.cells.check(damage),
            None => Cells {
                sides: vec![MAX_SIDE; 3],
                max_symbol: 255,
            }
            .check(damage),
        }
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

    fn channels(&self) -> Vec<Channel> {
        let clusters = |storage: &Rc<Storage>| {
            let t = storage.strength();
            Channel::counting(
                "clusters",
                "Random clusters",
                "Cells in a cluster",
                t,
                (4 * t).min(storage.sent.len()),
            )
        };
        self.storage.iter().map(clusters).collect()
    }

    fn transmit(&self, _: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        self.storage.as_ref().map_or_else(Vec::new, |storage| {
            storage
                .cells
                .entries(ERROR, storage.random_cluster(strength as usize, random))
        })
    }

    fn act(&self, run: &Self::Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        if let Action::Stroke(stroke) = action
            && let Some(pixels) = stroke.turn()
        {
            self.viewpoint.get().turn(pixels, &mut scenario.parameters);
            return Ok(());
        }
        run.act(action, scenario)
    }

    fn roles(&self) -> &'static [Role] {
        if self.storage.is_some() {
            import::MESSAGE_OR_RECEIVED
        } else {
            &[]
        }
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let Some(storage) = &self.storage else {
            return Ok(());
        };
        import::take(
            &storage.code,
            &storage.cells,
            &word::from_cells(&storage.sent, storage.side()),
            role,
            array,
            scenario,
        )
    }

    fn array(&self, run: &Self::Run) -> Word {
        run.array()
    }

    fn values(&self, run: &Self::Run) -> Vec<(&'static str, String)> {
        spelt(&run.values())
    }

    fn overview(&self, run: &Self::Run) -> Overview {
        let tabs = Choice::new("view", "View", self.subject.get("view"), &TABS);
        Overview {
            tabs: Some(tabs),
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

fn subject_of(parameters: &Parameters) -> Parameters {
    let mut subject = parameters.clone();
    for name in Viewpoint::PARAMETERS {
        subject.remove(name);
    }
    subject
}

/// The controls that choose a lattice and how much of it is shown. A typed basis replaces `t`.
fn lattice_controls(t: Option<usize>, lattice: &SpaceLattice, side: usize) -> Vec<Control> {
    let slider = t.map(|t| Control::number("t", "Cluster size $t$", t, 1..=10));
    let basis = Control::Text {
        name: "basis".to_owned(),
        label: "Basis".to_owned(),
        value: vectors::all_written(&lattice.basis()),
    };
    slider
        .into_iter()
        .chain([Control::number("side", "Side", side, 3..=12), basis])
        .collect()
}

/// A lattice's degree and strength, and the bounds for that strength.
fn lattice_facts(lattice: &SpaceLattice) -> Vec<(String, String)> {
    let mut facts = vec![
        ("Colours".to_owned(), grouped(lattice.degree())),
        ("Strength".to_owned(), lattice.strength().to_string()),
    ];
    let bounds = space::bounds(lattice.strength());
    facts.extend(
        bounds
            .iter()
            .flat_map(|bounds| super::lattice::strongest(bounds))
            .map(|bound| {
                let label = if bound.scope == Scope::Lattices {
                    "Any lattice"
                } else {
                    "Any colouring"
                };
                (
                    label.to_owned(),
                    format!("at least {}", count(bound.degree, "colour")),
                )
            }),
    );
    facts
}
