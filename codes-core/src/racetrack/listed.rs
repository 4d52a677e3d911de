//! The racetrack codes and the limiter as the catalog lists them.

use serde_json::{Value, json};

use super::{Cut, Hash, Kind, Limiter, Racetrack, Step, least_redundancy};
use crate::{Code, Decoded, Error, Observer, Parameters, Result, Unobserved, Word, word};

const KINDS: [Kind; 4] = [Kind::Splice, Kind::Blocks, Kind::Edit, Kind::Compact];

/// The code whose [`Kind`] has this discriminant. It encodes to one row, and decodes from d.
#[derive(Clone, Copy, Debug)]
pub struct Listed<const KIND: usize>(Racetrack);

fn to_rows(received: &Word) -> Result<Vec<Vec<bool>>> {
    let bits = |(row, symbols): (usize, &Vec<_>)| {
        word::check_symbols(row, symbols.iter().copied(), 1)?;
        let bits: Option<_> = symbols
            .iter()
            .map(|symbol| symbol.map(|bit| bit == 1))
            .collect();
        bits.ok_or_else(|| Error::Shape {
            expected: "no erasures".to_owned(),
            found: format!("one in row {row}"),
        })
    };
    received.iter().enumerate().map(bits).collect()
}

fn to_word(bits: &[bool]) -> Word {
    word::from_cells(bits, bits.len())
}

fn describe(code: Racetrack) -> Value {
    let (n, heads) = (code.n(), code.heads());
    let mut facts = json!({
        "n": n,
        "k": code.k(),
        "d": heads.count(),
        "t": heads.spacing(),
        "reads": heads.count(),
        "edits": code.may_stick(),
        "length": code.length(),
        "redundancy": code.length() - n,
        "repetition_redundancy": code.k() * n,
        "least_redundancy": least_redundancy(code.length(), code.k(), heads),
        "proved_spacing": code.proved_spacing(),
        "guaranteed": code.is_guaranteed(),
    });
    if let Some((hash, block, prime)) = code.blocks() {
        facts["block"] = block.into();
        facts["modulus"] = prime.into();
        if code.kind() == Kind::Blocks {
            facts["hash"] = if hash == Hash::Vt { "vt" } else { "raw" }.into();
            facts["dense"] = code.is_dense.into();
        }
    }
    facts
}

impl<const KIND: usize> Code for Listed<KIND> {
    const PARAMETERS: &[&str] = KINDS[KIND].parameters();

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        Racetrack::new(KINDS[KIND], parameters).map(Self)
    }

    fn message_bits(&self) -> usize {
        self.0.n()
    }

    fn facts(&self) -> Value {
        describe(self.0)
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(to_word(&self.0.encode(message)?))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let recovered = self.0.decode(&to_rows(received)?, observer)?;
        Ok(Decoded {
            message: recovered.message,
            word: to_word(&recovered.track),
        })
    }
}

impl Code for Limiter {
    const PARAMETERS: &[&str] = &["n", "k"];

    type Step = Cut;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        Self::new(
            parameters.integer("n", 32, Self::SIZES)?,
            parameters.integer("k", 2, 1..=8)?,
        )
    }

    fn message_bits(&self) -> usize {
        self.n
    }

    fn facts(&self) -> Value {
        json!({
            "n": self.n,
            "k": self.periods,
            "length": self.length(),
            "window": self.window(),
            "longest_periodic": self.longest(),
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(to_word(&self.encode(message, &mut Unobserved)?))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Cut>) -> Result<Decoded> {
        word::to_cells(received, 1, self.length(), 1)?;
        let message = self.decode(&to_rows(received)?[0], observer);
        Ok(Decoded {
            message: message
                .ok_or_else(|| Error::uncorrectable("the limiter writes no such word"))?,
            word: received.clone(),
        })
    }
}
