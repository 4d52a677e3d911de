//! What a lab supplies to the shell.

mod action;
mod channel;
pub mod exercise;
mod files;
pub mod formula;
pub mod import;
pub mod letters;
mod outcome;
mod overview;
pub mod prose;
mod reading;
pub mod symbol_damage;
mod tab;

pub use action::{Action, Gesture, Stroke, Tool};
pub use channel::{Channel, set_by_trial};
pub use exercise::Exercise;
pub use files::{Download, Intake};
pub use import::Role;
pub use letters::Meaning;
pub use outcome::Outcome;
pub use overview::{Choice, Control, Guarantee, Meter, Number, Overview, Standing, Table};
pub use reading::{Reading, Span};
pub use tab::Tab;

use codes_core::{Parameters, Random, Result, Word};
use serde::{Deserialize, Serialize};

use crate::scenario::{Attachment, Damage, Message, Scenario, link};
use crate::scene::{Paint, Scene, Target, Viewport};

/// One subject. A value of this type is a code with a message stored in it.
///
/// The engine keeps the lab while its parameters and message stay the same, and the run while the
/// damage does, so each method may take as long as what it depends on changes rarely.
pub trait Lab: Sized + 'static {
    const INFO: Info;

    const INTAKE: Intake = Intake::GRIDS;

    /// Whether every run has the same steps, so that an edit can leave the step on show alone.
    const KEEPS_STEP: bool = false;

    const EXERCISES: &[Exercise] = &[];

    /// Every letter of its steps' formulas, but for the counters i and j.
    const LETTERS: &[Meaning] = &[];

    /// The parameters that change only the picture. Trials leave their controls out.
    const DISPLAY: &[&str] = &[];

    /// What happened to one damaged word.
    type Run;

    /// Whether these parameters may take longer than a frame, so that the worker should have them.
    fn is_slow(parameters: &Parameters) -> bool;

    /// Changes the parameters, if need be, so that a newly chosen picture can be made out.
    fn make_room_for_picture(_parameters: &mut Parameters) {}

    /// Builds the code and encodes the message.
    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self>;

    /// Takes on new parameters that change only how the run is shown, and says whether it did.
    /// A long run is then kept.
    fn restyle(&mut self, _parameters: &Parameters) -> bool {
        false
    }

    /// Refuses damage that means nothing for this code. The other methods never see such.
    fn check(&self, damage: &Damage) -> Result<()>;

    /// Damages the stored word and lets the decoder at it.
    fn run(&self, damage: &[Damage], seed: u32) -> Self::Run;

    /// How far a long run, such as a search, has come; `None` once it is finished.
    fn progress(&self, _run: &Self::Run) -> Option<Progress> {
        None
    }

    /// Takes an unfinished run a few milliseconds further. The page shows it as it grows, and the
    /// user can cancel between any two calls.
    fn advance(&self, _run: &mut Self::Run) {}

    /// Changes `scenario` as a tool or button asks.
    fn act(&self, run: &Self::Run, action: &Action, scenario: &mut Scenario) -> Result<()>;

    /// What a pasted or dropped array can be taken for.
    fn roles(&self) -> &'static [Role] {
        &[]
    }

    /// Changes `scenario` so that it has `array` in one of its [`Lab::roles`].
    fn import(&self, _role: Role, _array: &Word, _scenario: &mut Scenario) -> Result<()> {
        Ok(())
    }

    /// The array to export: what the last of its roles would take back.
    fn array(&self, _run: &Self::Run) -> Word {
        Word::new()
    }

    /// The files of its own that it can make of this run.
    fn downloads(&self, _run: &Self::Run) -> Vec<Download> {
        Vec::new()
    }

    /// The name and content of one of the [`Lab::downloads`] of a finished run.
    fn download(&self, _run: &Self::Run, _index: usize) -> Option<Attachment> {
        None
    }

    /// The kinds of random damage that its trials offer; none if it has no channel.
    fn channels(&self) -> Vec<Channel> {
        Vec::new()
    }

    /// The damage that the channel with this id does, at one of its strengths.
    fn transmit(&self, _channel: &str, _strength: f64, _random: &mut Random) -> Vec<Damage> {
        Vec::new()
    }

    /// How the run ended. Trials ask often, so a lab with channels should skip the overview.
    fn outcome(&self, run: &Self::Run) -> Option<Outcome> {
        self.overview(run).outcome
    }

    /// Numbers that its lesson quotes or tests, by name, beyond those in the overview.
    fn values(&self, _run: &Self::Run) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    /// Everything that is the same at every step.
    fn overview(&self, run: &Self::Run) -> Overview;

    /// One step, below [`Overview::steps`].
    fn view(&self, run: &Self::Run, step: usize, viewport: Viewport) -> View;

    /// What the cell or shape under the pointer is for.
    fn point(&self, run: &Self::Run, step: usize, at: Target) -> Option<Pointing>;
}

/// Whole numbers as [`Lab::values`].
pub fn spelt(values: &[(&'static str, usize)]) -> Vec<(&'static str, String)> {
    let spell = |&(name, value)| (name, prose::grouped(value));
    values.iter().map(spell).collect()
}

/// What is known of a lab before it runs.
pub struct Info {
    /// Its name in links.
    pub id: &'static str,
    pub name: &'static str,
    pub group: &'static str,
    /// The text it stores until the user types another; `None` if it stores no message.
    pub sample: Option<&'static str>,
    pub takes_pictures: bool,
    /// A name and the query of a link for each.
    pub presets: &'static [(&'static str, &'static str)],
}

impl Info {
    /// The name of the preset that `scenario` is, at whatever step.
    pub fn preset_of(&self, scenario: &Scenario) -> Option<&'static str> {
        let is_it =
            |query| link::read(self.id, query).is_ok_and(|preset| !preset.differs_from(scenario));
        self.presets
            .iter()
            .find(|(_, query)| is_it(query))
            .map(|&(name, _)| name)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// From 0 to 1.
    pub done: f32,
    /// What is being done, with the best result so far.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub scene: Scene,
    pub narration: Narration,
    /// The message as it would be read at this step.
    pub reading: Reading,
}

impl View {
    /// A view with no message to read.
    pub fn of(scene: Scene, narration: Narration) -> Self {
        Self {
            scene,
            narration,
            reading: Reading::default(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Narration {
    /// An index into [`Overview::stages`].
    pub stage: usize,
    /// One or two sentences of [`prose`], with this run's numbers.
    pub sentence: String,
    /// The step's [`formula`]; may be empty.
    pub formula: String,
    /// What the formula's letters mean, as prose. The engine writes it from [`Lab::LETTERS`].
    pub key: String,
    /// Whose idea the step is, by author and year.
    pub source: String,
    /// A way to look closer: its label and where it leads.
    pub closer_look: Option<(String, Scenario)>,
}

impl Narration {
    pub fn new(stage: usize, sentence: impl Into<String>) -> Self {
        Self {
            stage,
            sentence: sentence.into(),
            ..Self::default()
        }
    }

    pub fn formula(mut self, formula: impl Into<String>) -> Self {
        self.formula = formula.into();
        self
    }

    pub fn source(mut self, source: impl Into<String>) -> Self {
        self.source = source.into();
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pointing {
    /// Plain text, since it may quote the message.
    pub text: String,
    /// Other cells to outline, and in which colour.
    pub related: Vec<(Target, Paint)>,
}
