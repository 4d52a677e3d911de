//! The lab `crisscross-deletion`: take a row and a column out of an array, and get them back.

mod exercises;
mod anatomy;
mod arrival;
mod ball;
mod bound;
mod codec;
mod damage;
mod flaw;
mod guarantee;
mod meeting;
mod narration;
mod overview;
mod panels;
mod roles;
mod run;
mod view;

use codes_core::crisscross::BitArray;
use codes_core::{Parameters, Random, Result, Word};

use crate::lab::import::{self, Role};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View,
    spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};
use codec::Codec;
use run::Run;

const SAMPLE: &str =
    "No hole marks the spot where a row went missing. The strips find it all the same.";

/// The lab's pictures.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Decoder,
    Anatomy,
    Ball,
    Bound,
    Flaw,
}

const TABS: [(Tab, &str, &str); 5] = [
    (Tab::Decoder, "decoder", "Decoder"),
    (Tab::Anatomy, "anatomy", "Anatomy"),
    (Tab::Ball, "ball", "Ball"),
    (Tab::Bound, "bound", "Bound"),
    (Tab::Flaw, "flaw", "Flaw"),
];

pub struct DeletionLab {
    parameters: Parameters,
    tab: Tab,
    codec: Codec,
    message: Message,
    message_bits: Vec<bool>,
    sent: BitArray,
    /// The small array whose deletion ball is shown, before the user's flips.
    specimen: BitArray,
}

impl Lab for DeletionLab {
    const INFO: Info = Info {
        id: "crisscross-deletion",
        name: "Lost rows and columns",
        group: "Rows and columns",
        sample: Some(SAMPLE),
        takes_pictures: true,
        presets: &[
            ("A sentence in 16 × 16", ""),
            ("A lost row and a lost column", "damage=r9_c7"),
            ("The marker stutters", "damage=r3_c11"),
            ("The last two rows", "damage=r16_c14"),
            ("A near-copy slips in", "damage=R9.1_C7.1"),
            ("Outside the model: one flipped bit", "damage=r9_c7_x11.9"),
            (
                "Example 2, corrected",
                "code=construction-1&n=9&bits=0000111101011010&damage=r2_c7",
            ),
            (
                "A picture, 256 × 256",
                "n=256&picture=landscape&damage=r120_c90",
            ),
            ("What each cell is for", "view=anatomy"),
            ("Example 1: a deletion ball", "view=ball"),
            ("Redundancy against the bound", "view=bound"),
            ("Two printed codewords collide", "view=flaw"),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("X", "the array"),
        ("x", "a line, read as a symbol of its strip"),
        ("C", "the code"),
        ("n", "the array’s side"),
        ("R", "the redundancy"),
        ("a,b,c,d", "the agreed checks of the two strips"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        codec::side(parameters).is_ok_and(|n| n > 128)
    }

    fn make_room_for_picture(parameters: &mut Parameters) {
        if codec::side(parameters).is_ok_and(|n| n < 64) {
            parameters.set("n", 256);
        }
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&["code", "n", "draw", "view", "array", "side"])?;
        let (codec, message_bits, sent) = Codec::store(parameters, message)?;
        Ok(Self {
            parameters: parameters.clone(),
            tab: parameters.choice("view", &TABS.map(|(tab, id, _)| (id, tab)))?,
            codec,
            message: message.clone(),
            message_bits,
            sent,
            specimen: ball::specimen(parameters)?,
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(damage, self.n(), self.specimen.rows().len())
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        Run::new(self, damage, seed)
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match (action, self.tab) {
            (Action::Stroke(stroke), Tab::Ball) => {
                ball::flip(&mut scenario.damage, stroke, &self.specimen);
            }
            (Action::Stroke(stroke), Tab::Decoder) => {
                let shown = run.array_at(scenario.step.min(run.steps.len()));
                damage::apply_tool(&mut scenario.damage, stroke, &shown)?;
                // The point of the first step is to see the array close up.
                scenario.step = 0;
            }
            (Action::Stroke(_), _) => {}
            (Action::RandomDamage, _) => {
                scenario.damage = self.random_edits(2, &mut scenario.reseed());
            }
            (Action::BreakIt, _) => scenario.damage = self.false_repair(&mut scenario.reseed()),
        }
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        if self.tab != Tab::Decoder {
            return Vec::new();
        }
        vec![
            Channel::counting(
                "flips",
                "A lost row and column, and flipped bits",
                "Flipped bits",
                0,
                8,
            ),
            Channel::counting(
                "lines",
                "Rows and columns lost or gained, in turn",
                "Lines",
                2,
                4,
            ),
        ]
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        match channel {
            "lines" => self.random_edits(strength as usize, random),
            _ => self.cross_and_flips(strength as usize, random),
        }
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        (self.tab == Tab::Decoder).then_some(run.outcome)
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        if role == Role::Message {
            return import::message(array, 1).map(|message| scenario.message = message);
        }
        self.take_as_received(array, scenario)
    }

    fn array(&self, run: &Self::Run) -> Word {
        run.received.bits.to_word()
    }

    fn values(&self, _: &Run) -> Vec<(&'static str, String)> {
        spelt(&[
            ("strip width", self.ell()),
            ("alphabet", self.codec.code().layout().q()),
            ("parity bits", 2 * self.n() - 1 - self.ell()),
        ])
    }

    fn overview(&self, run: &Run) -> Overview {
        let mut overview = overview::describe(self, run);
        match self.tab {
            Tab::Decoder => {}
            Tab::Anatomy => self.introduce_anatomy(&mut overview),
            Tab::Ball => self.introduce_ball(&mut overview, run),
            Tab::Bound => bound::introduce(&mut overview, self.n()),
            Tab::Flaw => flaw::introduce(&mut overview),
        }
        if !matches!(self.tab, Tab::Decoder | Tab::Anatomy) {
            overview.message_bits = 0;
        }
        overview
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let (scene, narration) = match self.tab {
            Tab::Decoder => return self.view_decoder(run, step, viewport),
            Tab::Anatomy => self.view_anatomy(step, viewport),
            Tab::Ball => ball::view(&run.specimen, step, viewport),
            Tab::Bound => bound::view(self.n(), viewport),
            Tab::Flaw => flaw::view(step, viewport),
        };
        let bits = self.message_bits.iter().map(|&bit| (bit, Mark::None));
        View {
            scene,
            narration,
            reading: Reading::new(&self.message, bits),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        match self.tab {
            Tab::Decoder => self.explain(run, step, at),
            Tab::Anatomy => self.explain_stored(at),
            Tab::Ball => ball::explain(&run.specimen, at),
            Tab::Bound => bound::explain(at),
            Tab::Flaw => flaw::explain(at),
        }
    }
}

impl DeletionLab {
    fn n(&self) -> usize {
        self.sent.rows().len()
    }

    fn ell(&self) -> usize {
        self.codec.code().layout().ell()
    }
}
