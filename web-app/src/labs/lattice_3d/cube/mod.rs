//! The tab in which a cluster is placed in a stored cube, and decoded.

mod narration;
mod storage;

pub use storage::Storage;

use std::rc::Rc;

use codes_core::interleaved::{Repair, Step};
use codes_core::{Record, Result};

use super::solid::{self, Solid};
use super::viewpoint::Viewpoint;
use super::{lattice_controls, lattice_facts};
use crate::figures::vectors::written;
use crate::lab::prose::{agree, count, grouped, list, percent};
use crate::lab::symbol_damage::{self, ERROR};
use crate::lab::{
    Action, Choice, Control, Guarantee, Meter, Outcome, Overview, Pointing, Reading, Standing, Tab,
    View,
};
use crate::labs::interleaving::cluster;
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Cell, Face, Mark, Paint, Target, Viewport};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Received,
    Checked,
    /// With the word.
    Located(usize),
    Repaired(usize),
    Read,
}

struct CubeTab {
    storage: Rc<Storage>,
    received: Vec<Option<u8>>,
    repair: Repair,
    /// The cells that the user changed. The decoder is never told.
    damaged: Vec<usize>,
    /// The words that the decoder found damaged.
    flagged: Vec<usize>,
    moments: Vec<Moment>,
}

pub fn open(storage: &Rc<Storage>) -> Box<dyn Tab> {
    Box::new(CubeTab::new(storage, &[], 0))
}

impl CubeTab {
    fn new(storage: &Rc<Storage>, damage: &[Damage], seed: u32) -> Self {
        let received = storage.cells.receive(&storage.sent, damage, seed);
        let mut record = Record::new();
        let repair = storage
            .code
            .repair(&received, &mut record)
            .expect("damage keeps the cube’s shape");
        let (mut moments, mut flagged) = (vec![Moment::Received, Moment::Checked], Vec::new());
        for step in record.steps {
            match step {
                Step::Checked { damaged } => flagged = damaged,
                Step::Word { word, .. } if repair.failed.contains(&word) => {
                    moments.push(Moment::Located(word));
                }
                Step::Word { word, .. } => {
                    moments.extend([Moment::Located(word), Moment::Repaired(word)]);
                }
                Step::Sorted { .. } | Step::Rest { .. } => {}
            }
        }
        moments.push(Moment::Read);
        let damaged = (0..received.len())
            .filter(|&cell| received[cell] != Some(storage.sent[cell]))
            .collect();
        Self {
            storage: Rc::clone(storage),
            received,
            repair,
            damaged,
            flagged,
            moments,
        }
    }

    fn outcome(&self) -> Outcome {
        let decoded: Vec<u8> = self.repair.cells.iter().flatten().copied().collect();
        let decoded = self.repair.failed.is_empty().then_some(&decoded);
        Outcome::judge(&self.storage.sent, !self.damaged.is_empty(), decoded)
    }

    /// What a cell holds at a moment, and how that came about.
    fn state(&self, moment: Moment, cell: usize) -> (Option<u8>, Mark) {
        let is_decoded = match moment {
            Moment::Received | Moment::Checked => false,
            Moment::Located(word) => self.storage.word_of(cell) < word,
            Moment::Repaired(word) => self.storage.word_of(cell) <= word,
            Moment::Read => true,
        };
        let value = if is_decoded {
            self.repair.cells[cell]
        } else {
            self.received[cell]
        };
        (
            value,
            Mark::of(self.storage.sent[cell], self.received[cell], value),
        )
    }

    fn cell(&self, moment: Moment, cell: usize) -> Cell {
        let (storage, (value, mark)) = (&self.storage, self.state(moment, cell));
        let (word, is_check) = (storage.word_of(cell), storage.code.is_check(cell));
        let face = match (value, &storage.message) {
            (None, _) => Face::Blank,
            (Some(byte), Message::Sample | Message::Text(_)) if !is_check => Face::of_text(byte),
            (Some(byte), _) => Face::Hex(byte),
        };
        // Once the decoder is at work, the cube opens up to show what it is looking at.
        let is_shown = match (moment, storage.viewpoint.get().only) {
            (Moment::Checked, _) if !self.damaged.is_empty() => false,
            (Moment::Located(focus) | Moment::Repaired(focus), _) | (_, Some(focus)) => {
                word == focus
            }
            (Moment::Received | Moment::Checked, None) => true,
            (Moment::Read, None) => self.damaged.is_empty(),
        };
        Cell::new(face)
            .in_class(word)
            .striped_if(is_check)
            .marked(mark)
            .faint_if(!is_shown && mark == Mark::None)
    }

    fn guarantee(&self) -> Guarantee {
        let (storage, t) = (&self.storage, self.storage.strength());
        let mut loads = vec![0; storage.code.layout().word_count()];
        for &cell in &self.damaged {
            loads[storage.word_of(cell)] += 1 + usize::from(self.received[cell].is_some());
        }
        let overloaded: Vec<usize> = (0..loads.len())
            .filter(|&word| loads[word] > storage.code.design().checks())
            .collect();
        let size = storage.cluster_size(&self.damaged);
        let (standing, detail) = match overloaded.len() {
            0 if size < t => (
                Standing::Within,
                format!(
                    "The cluster has room to grow by {}.",
                    count(t - size, "cell")
                ),
            ),
            0 if size == t => (
                Standing::Within,
                "One more cell could defeat the code.".to_owned(),
            ),
            0 => (
                Standing::Unpromised,
                "This is more than one small cluster, but it overloads no codeword.".to_owned(),
            ),
            lost => (
                Standing::Beyond,
                format!(
                    "Too much damage falls on {} {}.",
                    agree(lost, "codeword", "codewords"),
                    list(&overloaded)
                ),
            ),
        };
        Guarantee {
            standing,
            meters: vec![Meter::new("Cluster", size, t)],
            detail,
        }
    }

    fn controls(&self) -> Vec<Control> {
        let (storage, viewpoint) = (&self.storage, self.storage.viewpoint.get());
        let every = (String::new(), "every colour".to_owned());
        let alone = (0..storage.code.layout().word_count())
            .map(|word| (word.to_string(), format!("colour {word} alone")));
        let mut controls = lattice_controls(storage.t, &storage.lattice, storage.side());
        controls.extend(viewpoint.controls(storage.side()));
        controls.push(Control::Choice(Choice {
            name: "only".to_owned(),
            label: "Show".to_owned(),
            chosen: viewpoint
                .only
                .map(|only| only.to_string())
                .unwrap_or_default(),
            options: std::iter::once(every).chain(alone).collect(),
        }));
        controls
    }
}

impl Tab for CubeTab {
    fn run(&self, damage: &[Damage], seed: u32) -> Box<dyn Tab> {
        Box::new(Self::new(&self.storage, damage, seed))
    }

    fn array(&self) -> codes_core::Word {
        crate::lab::import::rows_of(&self.received, self.storage.side())
    }

    fn act(&self, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let storage = &self.storage;
        let spoilt = match action {
            Action::RandomDamage => {
                storage.random_cluster(storage.strength(), &mut scenario.reseed())
            }
            Action::BreakIt => storage.smallest_defeat(&mut scenario.reseed()),
            Action::Stroke(stroke) => {
                let cell_at =
                    |&at: &Target| storage.cells.index(&solid::voxel_at(storage.side(), at)?);
                let cells: Vec<usize> = stroke.targets.iter().filter_map(cell_at).collect();
                storage
                    .cells
                    .paint(&mut scenario.damage, &stroke.tool, &cells);
                return Ok(());
            }
        };
        scenario.damage = storage.cells.entries(ERROR, spoilt);
        Ok(())
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        vec![(
            "pieces",
            cluster::pieces(&self.storage.cells, &self.damaged),
        )]
    }

    fn overview(&self) -> Overview {
        let (storage, code) = (&self.storage, &self.storage.code);
        let mut facts = lattice_facts(&storage.lattice);
        facts.push((
            "Check symbols".to_owned(),
            format!(
                "2 in each codeword, {} in all",
                grouped(code.check_symbols())
            ),
        ));
        facts.push((
            "Rate".to_owned(),
            percent(code.message_bytes(), storage.sent.len()),
        ));
        Overview {
            title: format!(
                "Survive any flaw of {} in a cube",
                count(storage.strength(), "cell")
            ),
            subtitle: format!(
                "{} share the cube, so that no connected cluster of {} hits the same one twice.",
                count(code.layout().word_count(), "codeword"),
                storage.strength()
            ),
            tools: [vec![Viewpoint::tool()], symbol_damage::tools()].concat(),
            has_channel: true,
            guarantee: Some(self.guarantee()),
            outcome: Some(self.outcome()),
            actor: "The decoder".to_owned(),
            stages: narration::STAGES.map(str::to_owned).into(),
            steps: self.moments.len(),
            message_bits: 8 * code.message_bytes(),
            controls: self.controls(),
            facts,
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let (storage, moment) = (&self.storage, self.moments[step]);
        let solid = Solid {
            side: storage.side(),
            cells: (0..storage.sent.len())
                .map(|cell| self.cell(moment, cell))
                .collect(),
            class_name: "codeword",
            viewpoint: storage.viewpoint.get(),
        };
        let mut scene = solid.draw(viewport);
        scene.legend = vec![
            "Colour and number: which codeword".to_owned(),
            "Striped: check symbol".to_owned(),
        ];
        scene.explain_marks();
        let states = storage
            .code
            .message_cells()
            .map(|cell| self.state(moment, cell));
        let symbols = states.map(|(value, mark)| (value.map(u16::from), mark));
        View {
            scene,
            narration: self.narrate(moment),
            reading: Reading::of_symbols(&storage.message, 8, symbols),
        }
    }

    fn point(&self, step: usize, at: Target) -> Option<Pointing> {
        let storage = &self.storage;
        let voxel = solid::voxel_at(storage.side(), at)?;
        let cell = storage.cells.index(&voxel)?;
        let (word, position) = storage.code.layout().place_of(cell)?;
        let role = if storage.code.is_check(cell) {
            "check"
        } else {
            "data"
        };
        let state = match self.state(self.moments[step], cell).1 {
            Mark::None => String::new(),
            mark => format!(", {}", mark.name()),
        };
        Some(Pointing {
            text: format!(
                "Layer, row and column {}: {role} symbol at position {position} of codeword {word}{state}.",
                written(&voxel)
            ),
            related: storage
                .members(word)
                .map(|cell| (solid::in_layer(storage.voxel(cell)), Paint::Ink))
                .collect(),
        })
    }
}
