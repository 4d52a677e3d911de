//! The page without a browser.

mod course;
mod crisscross_deletion;
mod crisscross_mds;
mod deletion;
mod dna_pipeline;
mod every_exercise;
mod every_lab;
mod every_lesson;
mod exchange;
mod formats;
mod interleaving;
mod lattice;
mod lattice_3d;
mod lettering;
mod product;
mod racetrack;
mod session;
mod strand_sets;
mod traces;
mod trials;
mod weight;
mod wire;

use std::rc::Rc;
use std::time::UNIX_EPOCH;

use codes_core::Parameters;

use crate::engine::{Engine, Export, Frame, Kit};
use crate::lab::{Action, Outcome, Stroke};
use crate::scenario::Attachment;
use crate::scene::Target;
use crate::session::{Edit, Session};

macro_rules! kits {
    ($($id:literal => $lab:ty,)*) => { &[$(Kit::full::<$lab>()),*] };
}

pub const KITS: &[Kit] = every_lab!(kits);

pub fn kit(id: &str) -> &'static Kit {
    KITS.iter().find(|kit| kit.id == id).unwrap()
}

/// A session with an engine that answers at once.
pub struct Page {
    pub session: Session,
    engine: Engine,
    gestures: u32,
}

impl Page {
    /// Follows a link, whether or not it is a good one.
    pub fn visit(link: &str) -> Self {
        let mut page = Self {
            session: Session::default(),
            engine: Engine::new(
                || UNIX_EPOCH.elapsed().unwrap().as_secs_f64() * 1000.0,
                KITS,
            ),
            gestures: 0,
        };
        page.session.open_text(link);
        page.settle();
        page
    }

    pub fn open(link: &str) -> Self {
        let page = Self::visit(link);
        assert_eq!(page.notice(), "", "{link}");
        page
    }

    /// Answers every request, and takes a long run to its end.
    pub fn settle(&mut self) {
        loop {
            while let Some(request) = self.session.next_request() {
                self.session.receive(self.engine.answer(request));
            }
            if !self.session.wants_to_advance() {
                return;
            }
            self.session.edit(Edit::Advance);
        }
    }

    pub fn edit(&mut self, edit: Edit) -> &mut Self {
        self.session.edit(edit);
        self.settle();
        self
    }

    pub fn set(&mut self, name: &str, value: impl std::fmt::Display) -> &mut Self {
        self.edit(Edit::Parameters(Parameters::new().with(name, value)))
    }

    /// Sets one of a mode's parameters, as the buttons of a lesson or an exercise do.
    pub fn note(&mut self, name: &str, value: impl std::fmt::Display) -> &mut Self {
        self.edit(Edit::Note(Parameters::new().with(name, value)))
    }

    /// Drags a tool over cells of one figure.
    pub fn drag(&mut self, tool: &str, figure: u8, cells: &[[i32; 2]]) -> &mut Self {
        let targets: Vec<_> = cells
            .iter()
            .map(|&[row, col]| Target { figure, row, col })
            .collect();
        self.gestures += 1;
        self.edit(Edit::Act(Action::Stroke(Stroke {
            tool: tool.to_owned(),
            gesture: self.gestures,
            origin: targets[0],
            targets,
        })))
    }

    pub fn export(&mut self, export: Export) -> Rc<Attachment> {
        let session = &mut self.edit(Edit::Export(export)).session;
        session.exported.take().unwrap()
    }

    pub fn last_step(&mut self) -> &mut Self {
        self.edit(Edit::Step(usize::MAX))
    }

    pub fn frame(&self) -> Rc<Frame> {
        self.session.frame.clone().unwrap()
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.frame().overview.outcome
    }

    pub fn reading(&self) -> String {
        self.frame().view.reading.text()
    }

    pub fn notice(&self) -> &str {
        self.session
            .notice
            .as_ref()
            .map_or("", |notice| &notice.text)
    }

    pub fn take_offer(&mut self) -> &mut Self {
        let (_, scenario) = self.session.notice.clone().unwrap().offer.unwrap();
        self.edit(Edit::Open(scenario, crate::session::Origin::Page))
    }
}
