//! The lab `interleaving`: scratch an array, and watch its codewords share the damage.

pub mod cluster;
mod exercises;
pub mod locate;
mod adversary;
mod guarantee;
mod narration;
mod overview;
mod run;
mod view;

use codes_core::interleaved::{Arrangement, Design, Interleaved};
use codes_core::lattice::{Model, Point};
use codes_core::{Error, Parameters, Random, Result, Word, bits, word};

use crate::lab::import::{self, Role};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{
    Action, Channel, Exercise, Info, Lab, Meaning, Outcome, Overview, Pointing, Reading, View,
    letters, spelt,
};
use crate::scenario::picture::MAX_SIDE;
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::{Target, Viewport};
use run::Run;

const SAMPLE: &str = "Meet me at the old bridge at noon and bring the map. If it rains, wait under \
                      the clock tower until one, then walk home.";

const BLOB: &str = "Blob";

const ARRANGEMENTS: [(Arrangement, &str, &str); 3] = [
    (Arrangement::Lattice, "lattice", "Lattice"),
    (Arrangement::RowColumn, "row-column", "Row and column"),
    (Arrangement::Sequential, "none", "No interleaving"),
];

pub struct InterleavingLab {
    parameters: Parameters,
    code: Interleaved,
    /// The same words in each of the [`ARRANGEMENTS`].
    rivals: Vec<Interleaved>,
    cells: Cells,
    message: Message,
    sent: Vec<u8>,
    /// Whether cells show their codeword's number instead of their content.
    shows_codewords: bool,
}

impl Lab for InterleavingLab {
    const INFO: Info = Info {
        id: "interleaving",
        name: "Interleaving",
        group: "Clusters and lattices",
        sample: Some(SAMPLE),
        takes_pictures: true,
        presets: &[
            ("A sentence in 13 codewords", ""),
            (
                "A scratch of five cells",
                "damage=x5.9_x6.9_x6.10_x7.10_x7.11",
            ),
            (
                "One cell too many, and a false repair",
                "damage=x2.2.17_x2.3_x3.3_x3.4_x4.4_x4.5.85",
            ),
            (
                "Blaum, Bruck and Vardy: the chessboard",
                "rows=12&cols=12&t=6&show=codewords",
            ),
            (
                "Two repetitions, less redundancy",
                "rows=32&cols=32&t=12&r=2",
            ),
            (
                "Clusters that touch at corners",
                "rows=16&cols=16&t=4&model=star",
            ),
            (
                "A picture, 256 × 256",
                "rows=256&cols=256&t=64&r=2&clusters=3&picture=landscape",
            ),
            (
                "Etzion and Vardy: 1024 × 1024, r = 1",
                "rows=1024&cols=1024&t=256&clusters=4&picture=landscape",
            ),
            (
                "Etzion and Vardy: 1024 × 1024, r = 2",
                "rows=1024&cols=1024&t=256&r=2&clusters=4&picture=landscape",
            ),
            (
                "Etzion and Vardy: 1024 × 1024, r = 3",
                "rows=1024&cols=1024&t=256&r=3&clusters=4&picture=landscape",
            ),
        ],
    };

    const EXERCISES: &[Exercise] = exercises::ALL;

    const DISPLAY: &[&str] = &["show"];

    const LETTERS: &[Meaning] = &[
        ("r", "errors that a word corrects for each cluster"),
        ("τ", "clusters"),
        letters::SYNDROMES,
        letters::WORD,
        letters::ALPHA,
        ("Λ", "the locator, 0 at the bad places"),
        ("x", "its variable"),
    ];

    type Run = Run;

    fn is_slow(parameters: &Parameters) -> bool {
        Design::from_parameters(parameters).is_ok_and(|design| {
            let most_repetitions = if design.model == Model::Star { 4 } else { 5 };
            design.cells().saturating_mul(design.checks()) > 100_000
                || design.t > 64
                || design.r > most_repetitions
        })
    }

    fn make_room_for_picture(parameters: &mut Parameters) {
        if Design::from_parameters(parameters).is_ok_and(|design| design.cells() < 64 * 64) {
            let square = Parameters::new().with("rows", 256).with("cols", 256);
            *parameters = square.with("t", 64).with("r", 2).with("clusters", 3);
        }
    }

    fn set_up(parameters: &Parameters, message: &Message) -> Result<Self> {
        parameters.allow_only(&[Design::PARAMETERS, &["show"]].concat())?;
        let shows_codewords =
            parameters.choice("show", &[("content", false), ("codewords", true)])?;
        for side in ["rows", "cols"] {
            parameters.integer(side, 1, 1..=MAX_SIDE)?;
        }
        let design = Design::from_parameters(parameters)?;
        if design.layers > 1 {
            return Err(Error::Impossible {
                reason: "this lab shows one layer; the lab lattice-3d shows several".to_owned(),
                nearest: Parameters::new().with("layers", 1),
            });
        }
        let code = Interleaved::new(design).map_err(within_largest_array)?;
        let sent = code.encode(&message_bytes(&code, message)?)?;
        let rival = |&(arrangement, ..): &(Arrangement, &str, &str)| code.rearranged(arrangement);
        Ok(Self {
            parameters: parameters.clone(),
            rivals: ARRANGEMENTS.iter().map(rival).collect::<Result<_>>()?,
            cells: Cells {
                sides: vec![design.rows, design.cols],
                max_symbol: 255,
            },
            code,
            message: message.clone(),
            sent,
            shows_codewords,
        })
    }

    fn check(&self, damage: &Damage) -> Result<()> {
        self.cells.check(damage)
    }

    fn run(&self, damage: &[Damage], seed: u32) -> Run {
        Run::new(self, self.cells.receive(&self.sent, damage, seed))
    }

    fn act(&self, run: &Run, action: &Action, scenario: &mut Scenario) -> Result<()> {
        let spoilt = match action {
            Action::RandomDamage => {
                self.random_clusters(self.code.strength().t, &mut scenario.reseed())
            }
            Action::BreakIt => self.smallest_defeat(&mut scenario.reseed()),
            Action::Stroke(stroke) => {
                let step = scenario.step;
                let cells = stroke
                    .targets
                    .iter()
                    .filter_map(|&at| self.cell_at(run, step, at));
                let cells: Vec<usize> = match stroke.tool.as_str() {
                    BLOB => cells.flat_map(|centre| self.blob(centre)).collect(),
                    _ => cells.collect(),
                };
                self.cells.paint(&mut scenario.damage, &stroke.tool, &cells);
                return Ok(());
            }
        };
        scenario.damage = self.cells.entries(ERROR, spoilt);
        Ok(())
    }

    fn channels(&self) -> Vec<Channel> {
        let (t, cells) = (self.code.strength().t, self.sent.len());
        let longest = (4 * t).max(12).min(cells / self.design().clusters).max(1);
        let scattered = (self.code.check_symbols() / 2).max(4).min(cells);
        vec![
            Channel::counting(
                "scratches",
                "Random scratches",
                "Cells in a scratch",
                t,
                longest,
            ),
            Channel::counting(
                "specks",
                "Scattered errors",
                "Errors",
                self.budget(),
                scattered,
            ),
        ]
    }

    fn transmit(&self, channel: &str, strength: f64, random: &mut Random) -> Vec<Damage> {
        let cells = match channel {
            "scratches" => self.random_clusters(strength as usize, random),
            _ => random.distinct(strength as usize, self.sent.len()),
        };
        self.cells.entries(ERROR, cells)
    }

    fn outcome(&self, run: &Run) -> Option<Outcome> {
        Some(run.outcome)
    }

    fn roles(&self) -> &'static [Role] {
        import::MESSAGE_OR_RECEIVED
    }

    fn import(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        import::take(
            &self.code,
            &self.cells,
            &word::from_cells(&self.sent, self.design().cols),
            role,
            array,
            scenario,
        )
    }

    fn array(&self, run: &Run) -> Word {
        import::rows_of(&run.received, self.design().cols)
    }

    fn values(&self, run: &Run) -> Vec<(&'static str, String)> {
        spelt(&[
            ("words", self.code.layout().word_count()),
            ("words hit", run.loads.ranked().len()),
            ("checks", self.code.check_symbols()),
        ])
    }

    fn overview(&self, run: &Run) -> Overview {
        overview::describe(self, run)
    }

    fn view(&self, run: &Run, step: usize, viewport: Viewport) -> View {
        let array = run.array_at(self, step);
        let message = self
            .code
            .message_cells()
            .map(|cell| (array.value(cell).map(u16::from), array.mark(cell)));
        View {
            reading: Reading::of_symbols(&self.message, 8, message),
            scene: self.draw(run, step, &array, viewport),
            narration: self.narrate(run, step),
        }
    }

    fn point(&self, run: &Run, step: usize, at: Target) -> Option<Pointing> {
        self.explain_cell(run, step, self.cell_at(run, step, at)?)
    }
}

impl InterleavingLab {
    fn design(&self) -> &Design {
        self.code.design()
    }

    fn point_of(&self, cell: usize) -> Point {
        [
            (cell / self.design().cols) as i32,
            (cell % self.design().cols) as i32,
        ]
    }

    fn word_of(&self, cell: usize) -> usize {
        self.code
            .layout()
            .place_of(cell)
            .map_or(0, |(word, _)| word)
    }

    /// The errors that each word can repair.
    fn budget(&self) -> usize {
        self.design().checks() / 2
    }
}

fn message_bytes(code: &Interleaved, message: &Message) -> Result<Vec<u8>> {
    let design = code.design();
    if let Message::Picture(picture) = message {
        let rows = code
            .message_cells()
            .last()
            .map_or(1, |cell| cell / design.cols + 1);
        let pixels = picture.to_bytes(rows, design.cols);
        return Ok(code.message_cells().map(|cell| pixels[cell]).collect());
    }
    let enlarge = |bits: usize| {
        Some(
            design
                .enlarged_to_hold(bits.div_ceil(8), MAX_SIDE)?
                .changes_from(design),
        )
    };
    Ok(bits::to_bytes(&message.fill(
        8 * code.message_bytes(),
        SAMPLE,
        enlarge,
    )?))
}

/// Withdraws advice that the library could follow but this lab could not show.
fn within_largest_array(mut error: Error) -> Error {
    if let Error::Impossible { nearest, .. } = &mut error
        && ["rows", "cols"]
            .iter()
            .any(|side| nearest.integer(side, 1, 1..=MAX_SIDE).is_err())
    {
        *nearest = Parameters::new();
    }
    error
}
