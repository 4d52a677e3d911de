//! The lab's two codes behind one face.

use codes_core::crisscross::BitArray;
use codes_core::crisscross::deletion::{Construction, DeletionCode, Explicit, MAX_N, Step};
use codes_core::{Code, Parameters, Random, Record, Result};

use super::SAMPLE;
use crate::scenario::Message;

pub const CODES: [(&str, &str); 2] = [
    ("crisscross-deletion", "explicit"),
    ("construction-1", "Construction 1"),
];

/// Array (3) of the paper, with the first cells of rows 5 and 8 set so that those rows are even.
const EXAMPLE_2: &str =
    "010101100 001100101 000011000 000000101 100000010 111110001 001011001 110101110 111010000";

#[derive(Clone, Copy)]
pub enum Codec {
    Explicit(Explicit),
    /// It has no encoder, so its strips are drawn at random and the message fills the free cells.
    Construction(Construction),
}

pub fn side(parameters: &Parameters) -> Result<usize> {
    let sizes = if is_explicit(parameters)? {
        Explicit::SIZES
    } else {
        Construction::SIZES
    };
    parameters.integer("n", 16, sizes)
}

fn is_explicit(parameters: &Parameters) -> Result<bool> {
    parameters.choice("code", &[(CODES[0].0, true), (CODES[1].0, false)])
}

pub fn draw_number(parameters: &Parameters) -> Result<usize> {
    parameters.integer("draw", 0, 0..=1_000_000)
}

impl Codec {
    /// The code, the message's bits, and the codeword that holds them.
    pub fn store(
        parameters: &Parameters,
        message: &Message,
    ) -> Result<(Self, Vec<bool>, BitArray)> {
        let n = side(parameters)?;
        if is_explicit(parameters)? {
            let code = Explicit::new(n)?;
            let room = |n| Explicit::new(n).map_or(0, |code| code.message_bits());
            let bits = fill(message, n, &room, &mut code.free_cells())?;
            let sent = code.encode(&bits)?;
            return Ok((Self::Explicit(code), bits, sent));
        }
        let (code, member) = match (n, draw_number(parameters)?) {
            (9, 0) => {
                let example = BitArray::from_text(EXAMPLE_2);
                (Construction::around(&example)?, example)
            }
            (_, draw) => Construction::draw(n, &mut Random::new(draw as u32))?,
        };
        let room =
            |n| Construction::new(n, [0; 4]).map_or(0, |code| (n - 1 - code.layout().ell()).pow(2));
        let bits = fill(message, n, &room, &mut code.free_cells())?;
        let sent = code.refill(&member, &bits)?;
        Ok((Self::Construction(code), bits, sent))
    }

    pub fn code(&self) -> &dyn DeletionCode {
        match self {
            Self::Explicit(code) => code,
            Self::Construction(code) => code,
        }
    }

    /// The message that `array` would hold if it were a codeword.
    pub fn read(self, array: &BitArray) -> Vec<bool> {
        match self {
            Self::Explicit(code) => code.message(array),
            Self::Construction(code) => code.free_cells().map(|cell| array.get(cell)).collect(),
        }
    }

    pub fn decode(self, received: &BitArray, record: &mut Record<Step>) -> Result<BitArray> {
        match self {
            Self::Explicit(code) => code.decode(received, record),
            Self::Construction(code) => code.decode(received, record),
        }
    }
}

/// As many bits as there is `room` for at side `n`. A picture keeps to the free cells, which end
/// the message.
fn fill(
    message: &Message,
    n: usize,
    room: &dyn Fn(usize) -> usize,
    free_cells: &mut dyn Iterator<Item = [usize; 2]>,
) -> Result<Vec<bool>> {
    if let Message::Picture(picture) = message {
        let pixels = picture.to_bits(n, n);
        let free: Vec<bool> = free_cells.map(|[row, col]| pixels[row * n + col]).collect();
        return Ok([vec![false; room(n) - free.len()], free].concat());
    }
    let enlarge = |bits| Some(Parameters::new().with("n", (n..=MAX_N).find(|&n| room(n) >= bits)?));
    message.fill(room(n), SAMPLE, enlarge)
}
