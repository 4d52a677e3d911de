//! The lab `dna-pipeline`: a whole file through synthesis, storage and sequencing, and back.

mod damage;
mod exercises;
mod files;
mod moment;
mod narration;
mod overview;
mod pictures;
mod pointing;
mod run;

use codes_core::pipeline::outer::{self, Payload};
use codes_core::pipeline::{self, Base, MAX_BYTES, Noise};
use codes_core::{Parameters, Random, Result, Word, bits};

use crate::lab::{
    Action, Channel, Download, Exercise, Info, Intake, Lab, Meaning, Outcome, Overview, Pointing,
    Progress, Role, View,
};
use crate::scenario::{Attachment, Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use moment::Moment;
use run::Run;

const SAMPLE: &str = "To whoever opens this tube: these words were cut into pieces, spelt in A, C, \
                      G and T, and dried to a speck. Some pieces are gone and no copy is perfect. \
                      If you can read this, the code has done its work.";

pub struct PipelineLab {
    settings: Settings,
    message: Message,
    file: Vec<u8>,
    /// What the user’s own reads of this file are marked with.
    tag: i32,
    /// The data and then the parities, one for each slot.
    payloads: Vec<Payload>,
    strands: Vec<Vec<Base>>,
}

#[derive(Clone, Copy, PartialEq)]
struct Settings {
    noise: Noise,
    /// The length of a random file.
    bytes: usize,
    /// The slot whose strand the pictures follow.
    follow: usize,
}

impl Settings {
    fn read(parameters: &Parameters) -> Result<Self> {
        parameters.allow_only(&[Noise::PARAMETERS, &["bytes", "follow"]].concat())?;
        Ok(Self {
            noise: Noise::from_parameters(parameters)?,
            bytes: parameters.integer("bytes", 1024, 1..=MAX_BYTES)?,
            follow: parameters.integer("follow", 2, 0..=MAX_BYTES)?,
        })
    }
}

impl Lab for PipelineLab {
    const INFO: Info = Info {
        id: "dna-pipeline",
        name: "A file in DNA",
        group: "DNA and racetrack",
        sample: Some(SAMPLE),
        takes_pictures: false,
        presets: &[
            ("A note in a tube", ""),
            (
                "No noise at all",
                "read_error=0&loss=0&synthesis_error=0&skew=0&unknown=0&reversed=0",
            ),
            (
                "An error that wins the vote",
                "damage=s2.20_s2.57_s2.90&step=10",
            ),
            ("An error that the checksum mends", "damage=s2.57&step=10"),
            ("A rough sequencer", "read_error=0.04&coverage=24&step=8"),
            ("Too few reads", "coverage=3&step=11"),
            ("1 KB of random bytes", "random=1"),
            ("20 KB of random bytes", "random=1&bytes=20480"),
        ],
    };

    const INTAKE: Intake = files::INTAKE;
    const KEEPS_STEP: bool = true;
    const EXERCISES: &[Exercise] = exercises::ALL;

    const DISPLAY: &[&str] = &["follow"];

    const LETTERS: &[Meaning] = &[("k", "payloads that hold the file"), ("n", "all strands")];

    type Run = Run;

    /// The work grows with the message, which is no parameter.
    fn is_slow(_: &Parameters) -> bool {
        true
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        let settings = Settings::read(parameters)?;
        let length = match message {
            Message::Sample => SAMPLE.len(),
            Message::Random(_) => settings.bytes,
            _ => message.bits_needed().div_ceil(8).min(MAX_BYTES),
        };
        let file = bits::to_bytes(&message.fill(8 * length, SAMPLE, |_| None)?);
        Ok(Self {
            settings,
            message: message.clone(),
            payloads: outer::protect(&file)?,
            strands: pipeline::encode(&file)?,
            tag: files::tag(&file),
            file,
        })
    }

    /// Following another strand needs no new run.
    fn restyle(&mut self, parameters: &Parameters) -> bool {
        let is_alike = |new: &Settings| {
            Settings {
                follow: new.follow,
                ..self.settings
            } == *new
        };
        let alike = Settings::read(parameters).ok().filter(is_alike);
        alike.map(|settings| self.settings = settings).is_some()
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(self, damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        Run::new(self, damage, seed)
    }

    fn progress(&self, run: &Run) -> Option<Progress> {
        run.progress()
    }

    fn advance(&self, run: &mut Run) {
        run.advance(self);
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => {
                return damage::apply(Moment::new(self, run, scenario.step), stroke, scenario);
            }
            Action::RandomDamage => damage::covered(self, scenario),
            Action::BreakIt => damage::fatal(self, scenario),
        }
        Ok(())
    }

    fn roles(&self) -> &'static [Role] {
        &[Role::Received]
    }

    fn import(&self, _: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        files::import(self, array, scenario)
    }

    fn array(&self, run: &Run) -> Word {
        files::table_of(run.decoder.reads())
    }

    fn downloads(&self, run: &Run) -> Vec<Download> {
        files::downloads(run)
    }

    fn download(&self, run: &Run, index: usize) -> Option<Attachment> {
        files::download(self, run, index)
    }

    fn channels(&self) -> Vec<Channel> {
        damage::channels(self)
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        damage::transmit(self, channel, strength, random)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        let decoded = run.decoder.answer()?.as_ref().ok();
        Some(Outcome::judge(&self.file, run.was_damaged, decoded))
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let values = [
            ("strands", self.slots()),
            ("payloads", self.data_slots()),
            ("parities", self.parities()),
            ("reads", run.decoder.reads().len()),
            ("piles", run.decoder.piles().len()),
            ("erased", run.erased(self)),
            (
                "followed is erased",
                run.received(self, self.followed()).is_none().into(),
            ),
        ];
        values.map(|(name, value)| (name, value.to_string())).into()
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let moment = Moment::new(self, run, step);
        View {
            scene: pictures::draw(moment, viewport),
            narration: narration::narrate(moment),
            reading: moment.reading(),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        pointing::explain(Moment::new(self, run, step), at)
    }
}

impl PipelineLab {
    fn slots(&self) -> usize {
        self.strands.len()
    }

    /// The slots that hold the file itself.
    fn data_slots(&self) -> usize {
        outer::payloads_for(self.file.len())
    }

    fn parities(&self) -> usize {
        self.slots() - self.data_slots()
    }

    fn followed(&self) -> usize {
        self.settings.follow.min(self.slots() - 1)
    }
}
