//! The lab `crisscross-mds`: spoil or erase rows and columns, and watch diagonal parities find them.

mod exercises;
mod codec;
mod damage;
mod guarantee;
mod narration;
mod overview;
mod rank_narration;
mod recursion;
mod rings;
mod run;
mod view;
mod zigzag;

use codes_core::crisscross::BitArray;
use codes_core::{Parameters, Random, Result, Word};

use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::Cells;
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View,
    spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use codec::Codec;
use run::Run;

const SAMPLE: &str =
    "Hi! Row or column, any one may fail, and nobody says which. The diagonals know.";

pub struct MdsLab {
    codec: Codec,
    message: Message,
    sent: BitArray,
}

impl Lab for MdsLab {
    const INFO: Info = Info {
        id: "crisscross-mds",
        name: "Bad rows and columns",
        group: "Rows and columns",
        sample: Some(SAMPLE),
        takes_pictures: true,
        presets: &[
            ("Three letters in C(7, 3)", ""),
            (
                "Example 4.1: a bad row",
                "p=7&l=3&bits=100000100100000001000001&damage=x3.1_x3.3_x3.4_x3.5",
            ),
            (
                "Example 4.2: two erased columns",
                "p=7&l=3&bits=100011000110010001001001&damage=C2_C4",
            ),
            (
                "Example 4.3: the zigzag",
                "p=7&l=3&bits=100011000110010001001001&damage=R4_C2",
            ),
            (
                "Example 3.1: the zigzag closes early",
                "p=7&l=2&damage=R0_C0",
            ),
            (
                "A codeword of weight 3 and rank 2",
                "p=7&l=3&damage=x0.4_x0.5_x1.4_x1.5_x2.3_x4.3_x5.3_x5.4_x5.5",
            ),
            ("A bad column in 12 × 12", "p=13&damage=c8"),
            (
                "A picture, 256 × 256",
                "p=257&picture=landscape&damage=R100_C150",
            ),
            (
                "Four parities, two bad lines",
                "code=crisscross-rank&damage=r2_c6",
            ),
            (
                "Three lines, but rank 1",
                "code=crisscross-rank&parities=2&damage=x1.2_x1.3_x1.6_x4.2_x4.3_x4.6_x5.2_x5.3_x5.6",
            ),
            (
                "A picture with 16 parities",
                "code=crisscross-rank&p=269&parities=16&picture=landscape\
                 &damage=r40_r41_r170_c90_c200_c201_R120_R121_C30_C31",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("S", "a ring of parities, by its slope or number"),
        ("α", "a turn of a ring by one place"),
        ("E", "the damage"),
        ("Λ", "the locator"),
        ("a", "a column pattern"),
        ("x", "the columns that have the pattern"),
        ("u", "which pattern"),
        ("T", "laid flat, as a row"),
        ("k", "which ring"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        Codec::from_parameters(parameters).is_ok_and(|codec| codec.p() > 128)
    }

    fn make_room_for_picture(parameters: &mut Parameters) {
        if Codec::from_parameters(parameters).is_ok_and(|codec| codec.p() < 64) {
            parameters.set("p", 269);
            parameters.remove("l");
        }
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        let codec = Codec::from_parameters(parameters)?;
        let bits = match message {
            Message::Picture(picture) => picture.to_bits(codec.side(), codec.width()),
            _ => message.fill(codec.message_bits(), SAMPLE, |bits| {
                codec.enlarged_to_hold(bits)
            })?,
        };
        Ok(Self {
            sent: codec.encode(&bits)?,
            codec,
            message: message.clone(),
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        damage::check(damage, self.codec.side())
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        Run::new(self, damage::receive(&self.sent, damage, seed))
    }

    fn act(&self, _: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => damage::paint(&mut scenario.damage, stroke, &self.sent),
            Action::RandomDamage => scenario.damage = self.covered_damage(&mut scenario.reseed()),
            Action::BreakIt => scenario.damage = self.smallest_defeat(&mut scenario.reseed()),
        }
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        let (parities, most) = (self.codec.parities(), self.codec.parities() + 2);
        let safe = if self.codec.is_mds() { parities } else { 1 };
        vec![
            Channel::counting(
                "spoilt",
                "Spoilt rows and columns",
                "Spoilt lines",
                safe / 2,
                most,
            ),
            Channel::counting(
                "erased",
                "Erased rows and columns",
                "Erased lines",
                safe,
                most,
            ),
            Channel::counting(
                "flips",
                "Scattered flipped bits",
                "Flipped bits",
                safe / 2,
                most + 2,
            ),
        ]
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        let (side, count) = (self.codec.side(), strength as usize);
        match channel {
            "spoilt" => damage::random_lines(side, count, 0, random),
            "erased" => damage::random_lines(side, 0, count, random),
            _ => (random.distinct(count, side * side).into_iter())
                .map(|at| damage::flip([at / side, at % side]))
                .collect(),
        }
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        Some(run.outcome)
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let cells = Cells {
            sides: vec![self.codec.side(); 2],
            max_symbol: 1,
        };
        match self.codec {
            Codec::Mds(code) => {
                import::take(&code, &cells, &self.sent.to_word(), role, array, scenario)
            }
            Codec::Rank(code) => {
                import::take(&code, &cells, &self.sent.to_word(), role, array, scenario)
            }
        }
    }

    fn array(&self, run: &Self::Run) -> Word {
        let side = self.codec.side();
        let cells: Vec<_> = (0..side * side)
            .map(|at| run.received.get([at / side, at % side]))
            .collect();
        import::rows_of(&cells, side)
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let extent = self.extent(run);
        spelt(&[
            ("flipped", extent.flipped),
            ("lines", extent.cover.len()),
            ("rank", extent.rank),
        ])
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let (array, width) = (run.array_at(self, step), self.codec.width());
        let cells = (0..self.codec.message_bits()).map(|at| [at / width, at % width]);
        let bits = cells.map(|cell| (array.now.bits.get(cell), array.mark(cell)));
        View {
            reading: Reading::new(&self.message, bits),
            scene: self.draw(run, step, &array, viewport),
            narration: self.narrate(run, step),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        self.explain(run, step, at)
    }
}
