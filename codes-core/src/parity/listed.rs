//! The two codes as the catalog lists them.

use serde_json::json;

use super::{ParityCode, Step};
use crate::{Code, Decoded, Observer, Parameters, Result, Word, word};

/// `parity-square`, or else `hamming`.
pub struct Listed<const IS_SQUARE: bool>(pub ParityCode);

impl<const IS_SQUARE: bool> Code for Listed<IS_SQUARE> {
    const PARAMETERS: &[&str] = if IS_SQUARE {
        &["rows", "cols"]
    } else {
        &["r", "extended"]
    };

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let read = if IS_SQUARE {
            ParityCode::square
        } else {
            ParityCode::hamming
        };
        read(parameters).map(Self)
    }

    fn message_bits(&self) -> usize {
        self.0.message_places().count()
    }

    fn facts(&self) -> serde_json::Value {
        let mut facts = match self.0 {
            ParityCode::Hamming { r, is_extended } => json!({ "r": r, "extended": is_extended }),
            ParityCode::Square { rows, cols } => json!({ "rows": rows, "cols": cols }),
        };
        facts["n"] = self.0.length().into();
        facts["distance"] = self.0.distance().into();
        facts["rate"] = (self.message_bits() as f64 / self.0.length() as f64).into();
        facts
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(word::from_cells(
            &self.0.encode(message)?,
            self.0.shape()[1],
        ))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let [rows, cols] = self.0.shape();
        let cells = word::to_cells(received, rows, cols, 1)?;
        let bits: Vec<_> = cells.iter().map(|cell| cell.map(|bit| bit == 1)).collect();
        let codeword = self.0.decode(&bits, observer)?;
        Ok(Decoded {
            message: self
                .0
                .message_places()
                .map(|place| codeword[place])
                .collect(),
            word: word::from_cells(&codeword, cols),
        })
    }
}
