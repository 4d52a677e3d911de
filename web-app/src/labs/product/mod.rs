//! The lab `product`: a syndrome array finds the damaged rows, and the columns rebuild them.

mod exercises;
mod channels;
mod designer;
mod narration;
mod overview;
mod tools;
mod view;

use codes_core::product::design::Channel as Noise;
use codes_core::product::{Product, Profile, Step};
use codes_core::{Code, Error, Parameters, Random, Record, Result, Symbol, Word, bits, word};

use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View,
    letters, spelt,
};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Mark, Target, Viewport};
use designer::Designer;

const SAMPLE: &str = "A scratch along the track ruins a few rows. Find the rows, and every column can \
                      rebuild its share of them. The conventional code spends a whole strip of checks on \
                      finding rows; this one spends a short staircase, and gives up only a little certainty.";

pub struct ProductLab {
    parameters: Parameters,
    code: Product,
    cells: Cells,
    message: Message,
    sent: Vec<Symbol>,
    /// What the page shows instead of the decoder, if it is asked for.
    designer: Option<Designer>,
}

pub struct Run {
    received: Vec<Option<Symbol>>,
    decoded: Option<Vec<Symbol>>,
    /// The timeline shows the received array, and then one of these at a time.
    steps: Vec<Step>,
    /// What the user did to each row. The decoder is never told.
    wrong_cells: Vec<usize>,
}

impl Run {
    fn damaged_rows(&self) -> usize {
        self.wrong_cells.iter().filter(|&&wrong| wrong > 0).count()
    }

    /// The array after the decoder's first `step` steps.
    fn array_at(&self, step: usize, cols: usize) -> Vec<Option<Symbol>> {
        let mut array = self.received.clone();
        for taken in &self.steps[..step] {
            if let Step::Specks { corrections, .. } | Step::Columns { corrections, .. } = taken {
                for &(row, col, value) in corrections {
                    let cell = &mut array[row * cols + col];
                    *cell = Some(cell.unwrap_or(0) ^ value);
                }
            }
            if let Step::Columns { .. } = taken {
                // An erased cell that gets no correction was a zero.
                array = array.into_iter().map(|cell| cell.or(Some(0))).collect();
            }
        }
        array
    }
}

impl Lab for ProductLab {
    const INFO: Info = Info {
        id: "product",
        name: "Product codes",
        group: "Rows and columns",
        sample: Some(SAMPLE),
        takes_pictures: true,
        presets: &[
            ("Tiny: a hexadecimal digit to a cell", ""),
            (
                "Tiny: rows found at every stage",
                "damage=x0.0.1_x1.0.1_x2.0.1_x2.1.1_x3.0.1_x3.1.8_x3.2.9",
            ),
            (
                "Tiny: four pairs, too much for the staircase",
                "damage=x0.0.1_x0.1.1_x1.0.1_x1.1.1_x2.0.1_x2.1.1_x3.0.1_x3.1.1",
            ),
            ("Tiny: a ghost row", "damage=x0.0.1_x0.1.5_x0.2.11_x0.3.15"),
            (
                "Tiny: a ghost and four specks, and no alarm",
                "damage=x0.0.1_x0.1.5_x0.2.11_x0.3.15_x1.0.1_x2.0.1_x3.0.1_x4.0.1",
            ),
            (
                "Tiny, for bursts and specks",
                "construction=3&r_v=3&r_h=4&lambda=1&r_v_prime=5&r_h_prime=3",
            ),
            ("Bytes, 24 × 24", "m=8&n_v=24&n_h=24&r_v=4&r_h=4"),
            (
                "Bytes, for bursts and specks",
                "construction=3&m=8&n_v=32&n_h=32&r_v=2&r_h=5&lambda=2&r_v_prime=8&r_h_prime=2&theta=0.003&epsilon=0.002",
            ),
            (
                "Roth and Seroussi: 128 × 96",
                "m=8&n_v=128&n_h=96&r_v=10&r_h=8&random=1",
            ),
            (
                "Roth and Seroussi: designing it",
                "view=designer&m=8&n_v=128&n_h=96&p=1e-17&channel=cut-off&theta=0.001&r_c=10",
            ),
            (
                "A picture, the size of a DVD’s block",
                "m=8&n_v=208&n_h=182&r_v=16&r_h=10&picture=landscape",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const LETTERS: &[Meaning] = &[
        ("n", "a length"),
        ("r", "a number of checks"),
        ("h", "along a row"),
        ("v", "down a column"),
        ("S", "the rows’ syndromes"),
        ("Δ", "what the damage added to"),
        ("Γ", "the array"),
        ("l", "a column"),
        letters::ALPHA,
        ("H", "a code’s checks, as a matrix"),
        ("λ", "the errors in a speck"),
        ("P", "the chance of"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        Profile::from_parameters(parameters).is_ok_and(|profile| {
            profile.n_v * profile.redundancy() > 200_000 || profile.n_v * profile.n_h > 15_000
        })
    }

    fn make_room_for_picture(parameters: &mut Parameters) {
        if Profile::from_parameters(parameters)
            .is_ok_and(|profile| profile.n_v * profile.n_h < 64 * 64)
        {
            *parameters = Parameters::new()
                .with("m", 8)
                .with("n_v", 208)
                .with("n_h", 182)
                .with("r_v", 16)
                .with("r_h", 10);
        }
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters
            .allow_only(&[Product::PARAMETERS, Noise::PARAMETERS, &["p", "view"]].concat())?;
        let code = Product::from_parameters(parameters)?;
        let profile = *code.profile();
        // Trials read the channel too, so it is checked in either view.
        let noise = Noise::from_parameters(parameters, profile.n_v)?;
        let is_designing = parameters.choice("view", &[("decoder", false), ("designer", true)])?;
        Ok(Self {
            parameters: parameters.clone(),
            sent: code.encode(&message_symbols(&code, message)?)?,
            cells: Cells {
                sides: vec![profile.n_v, profile.n_h],
                max_symbol: code.field().order() as Symbol,
            },
            code,
            message: message.clone(),
            designer: is_designing
                .then(|| Designer::new(&profile, noise, parameters))
                .transpose()?,
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.cells.check(damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        let received = self.cells.receive(&self.sent, damage, seed);
        let mut record = Record::new();
        let decoded = self.code.decode(&received, &mut record).ok();
        let rows = received
            .chunks(self.profile().n_h)
            .zip(self.sent.chunks(self.profile().n_h));
        let wrong = |(read, sent): (&[Option<Symbol>], &[Symbol])| {
            read.iter()
                .zip(sent)
                .filter(|&(&read, &sent)| read != Some(sent))
                .count()
        };
        Run {
            wrong_cells: rows.map(wrong).collect(),
            received,
            decoded,
            steps: record.steps,
        }
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        match action {
            Action::Stroke(stroke) => self.use_tool(run, stroke, &mut scenario.damage),
            Action::RandomDamage => {
                scenario.damage = self
                    .cells
                    .entries(ERROR, self.certain_damage(&mut scenario.reseed()));
            }
            Action::BreakIt => {
                let specks =
                    self.specks(self.profile().findable_rows() + 1, &mut scenario.reseed());
                scenario.damage = self.cells.entries(ERROR, specks);
            }
        }
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        self.offered_channels()
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        let changes = self.noise(channel, strength).draw(self.profile(), random);
        changes
            .into_iter()
            .map(|(cell, value)| self.error_at(cell, value))
            .collect()
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        Some(Outcome::judge(
            &self.sent,
            run.damaged_rows() > 0,
            run.decoded.as_ref(),
        ))
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        import::take(
            &self.code,
            &self.cells,
            &word::from_cells(&self.sent, self.profile().n_h),
            role,
            array,
            scenario,
        )
    }

    fn array(&self, run: &Run) -> Word {
        import::rows_of(&run.received, self.profile().n_h)
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        let is_late = |step: &&Step| matches!(step, Step::Stage { column: 1.., found, .. } if !found.is_empty());
        let rebuilding = self.profile().r_v * self.profile().n_h;
        spelt(&[
            ("late stages", run.steps.iter().filter(is_late).count()),
            ("alphabet", 1 << self.profile().m),
            ("second stair", self.profile().checks_in(1)),
            ("rebuilding", rebuilding),
            ("finding", self.profile().redundancy() - rebuilding),
        ])
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        if let Some(designer) = &self.designer {
            return designer.view(&self.parameters, step, viewport);
        }
        let array = run.array_at(step, self.profile().n_h);
        let message = self
            .code
            .message_cells()
            .map(|cell| (array[cell], self.mark(run, &array, cell)));
        View {
            reading: Reading::of_symbols(&self.message, self.profile().m, message),
            scene: self.draw(run, step, &array, viewport),
            narration: self.narrate(run, step),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        match &self.designer {
            Some(designer) => designer.explain(at),
            None => self.explain(run, step, at),
        }
    }
}

impl ProductLab {
    fn profile(&self) -> &Profile {
        self.code.profile()
    }

    fn mark(&self, run: &Run, array: &[Option<Symbol>], cell: usize) -> Mark {
        Mark::of(self.sent[cell], run.received[cell], array[cell])
    }

    fn error_at(&self, cell: usize, value: Symbol) -> Damage {
        Damage::new(
            ERROR,
            [self.cells.coordinates(cell), vec![value.into()]].concat(),
        )
    }
}

/// Column 0 is drawn on the right, so that data enters from the left. This maps either way.
fn mirrored(cell: usize, cols: usize) -> usize {
    cell - cell % cols + (cols - 1 - cell % cols)
}

fn message_symbols(code: &Product, message: &Message) -> Result<Vec<Symbol>> {
    let profile = *code.profile();
    let Message::Picture(picture) = message else {
        let filled = message.fill(code.message_bits(), SAMPLE, |bits| enlarged(profile, bits))?;
        return Ok(bits::to_symbols(&filled, profile.m));
    };
    if profile.m != 8 {
        return Err(Error::Impossible {
            reason: format!(
                "a picture needs a byte for each cell, and these hold {} bits",
                profile.m
            ),
            nearest: Parameters::new().with("m", 8),
        });
    }
    let pixels = picture.to_bytes(profile.n_v - profile.r_v, profile.n_h);
    Ok(code
        .message_cells()
        .map(|cell| pixels[mirrored(cell, profile.n_h)].into())
        .collect())
}

/// The smallest square of bytes with the same checks that holds so many bits.
fn enlarged(profile: Profile, bits: usize) -> Option<Parameters> {
    let holds = |&side: &usize| {
        8 * Profile {
            n_v: side,
            n_h: side,
            ..profile
        }
        .message_symbols()
            >= bits
    };
    let side = (profile.n_v.max(profile.n_h)..=255).find(holds)?;
    Some(
        Parameters::new()
            .with("m", 8)
            .with("n_v", side)
            .with("n_h", side),
    )
}
