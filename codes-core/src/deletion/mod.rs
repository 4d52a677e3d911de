//! Codes for sequences that lose or gain several symbols, after Sima (2022), Chapters 2 to 4.
//!
//! Nearly all of them send the data, then a hash that tells it from every word that the damage
//! could confuse it with, and then protect that hash in turn. The decoder works from the back.
//!
//! ```
//! use codes_core::deletion::{Deletion, Kind};
//! use codes_core::{Parameters, Unobserved};
//!
//! let code = Deletion::new(Kind::TwoDel, &Parameters::new().with("n", 8))?;
//! let data = [1, 1, 0, 0, 1, 0, 1, 0];
//! let mut word = code.encode(&data, &mut Unobserved)?;
//! word.remove(5);
//! word.remove(0);
//! assert_eq!(code.decode(&word, &mut Unobserved)?.data, data);
//! # Ok::<(), codes_core::Error>(())
//! ```

pub(crate) mod algebra;
mod ball;
mod burst;
mod byte_checks;
mod colouring;
mod dense;
pub(crate) mod fields;
mod histogram;
mod label;
mod layered;
mod masked;
mod repetition;
mod settings;
mod spectrum;
mod staircase;
mod step;
mod synchronization;
mod tag;
pub(crate) mod two_deletions;
mod vt;
mod wide;

pub(crate) use ball::confusable;
pub use ball::{Budget, distance};
pub use settings::{Kind, Settings};
pub use step::{Rival, Step, StrandRepair, Survivor, Visit};

use std::ops::Range;

use serde::Serialize;

use crate::{Code, Decoded, Error, Observer, Parameters, Result, Symbol, Unobserved, Word};
use crate::{bits, word};
use step::Log;

/// A named stretch of the codeword.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Part {
    /// What it holds.
    pub name: &'static str,
    /// Its positions, from 0.
    pub range: Range<usize>,
}

/// A decoder's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repaired {
    /// The message, as symbols.
    pub data: Vec<Symbol>,
    /// The word that was sent.
    pub word: Vec<Symbol>,
}

/// One construction. It is given only words whose length and symbols are possible.
trait Scheme {
    /// The name and length of each part, in order.
    fn parts(&self) -> Vec<(&'static str, usize)>;
    fn encode(&self, data: &[Symbol], log: &mut Log) -> Result<Vec<Symbol>>;
    fn decode(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired>;

    fn length(&self) -> usize {
        self.parts().iter().map(|&(_, length)| length).sum()
    }
}

/// Any of the deletion codes.
pub struct Deletion {
    settings: Settings,
    scheme: Box<dyn Scheme>,
}

impl Deletion {
    /// The code of this `kind` that `parameters` describe.
    ///
    /// # Errors
    /// When a parameter is unknown to that kind, or outside its range.
    pub fn new(kind: Kind, parameters: &Parameters) -> Result<Self> {
        let settings = Settings::read(kind, parameters)?;
        let scheme = settings.scheme();
        Ok(Self { settings, scheme })
    }

    /// [`Kind::Vt`] with `n` bits. Unlike [`Self::new`], it links none of the other codes.
    pub(crate) fn vt(n: usize) -> Result<Self> {
        let settings = Settings::read(Kind::Vt, &Parameters::new().with("n", n))?;
        let scheme = Box::new(vt::Systematic { n, a: settings.a });
        Ok(Self { settings, scheme })
    }

    /// The parameters, defaults included.
    #[must_use]
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The symbols in a codeword.
    #[must_use]
    pub fn length(&self) -> usize {
        self.scheme.length()
    }

    /// The codeword's parts, in order.
    #[must_use]
    pub fn parts(&self) -> Vec<Part> {
        let mut end = 0;
        let place = |(name, length)| {
            end += length;
            let range = end - length..end;
            Part { name, range }
        };
        self.scheme.parts().into_iter().map(place).collect()
    }

    /// Where in a codeword each symbol of the message stands, masked or not.
    #[must_use]
    pub fn data_positions(&self) -> Vec<usize> {
        let n = self.settings.n;
        match self.settings.kind {
            Kind::Vt => vt::data_positions(n).collect(),
            Kind::SpectrumDel => (1..=n).collect(),
            _ => (0..n).collect(),
        }
    }

    /// The codeword for `data`. Encoders that search for a modulus report their tries.
    ///
    /// # Errors
    /// When `data` has the wrong length or alphabet, or no modulus or seed fits its field.
    pub fn encode(
        &self,
        data: &[Symbol],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<Symbol>> {
        Error::check_message_length(data.len(), self.settings.data_symbols(), "symbols")?;
        self.check_alphabet(data)?;
        Log::relay(observer, |log| self.scheme.encode(data, log))
    }

    /// Undoes any damage within [`Settings::budget`].
    ///
    /// # Errors
    /// When `received` has a symbol outside the alphabet, is too long for a code that corrects
    /// only deletions, or cannot be repaired.
    pub fn decode(
        &self,
        received: &[Symbol],
        observer: &mut impl Observer<Step>,
    ) -> Result<Repaired> {
        self.check_alphabet(received)?;
        Log::relay(observer, |log| self.repair(received, log))
    }

    fn repair(&self, received: &[Symbol], log: &mut Log) -> Result<Repaired> {
        let (length, budget) = (self.length(), self.settings.budget());
        if received.len() > length && !budget.has_insertions() {
            return Err(Error::Shape {
                expected: format!("at most {length} symbols, as this code corrects only deletions"),
                found: received.len().to_string(),
            });
        }
        let (change, most) = (received.len().abs_diff(length), budget.most());
        if change > most {
            return Err(Error::uncorrectable(format!(
                "the length is off by {change}, and the code allows for {most}"
            )));
        }
        let repaired = self.scheme.decode(received, log)?;
        let edits = distance(&repaired.word, received, most).ok_or_else(|| {
            Error::uncorrectable("the parts fit together only as a word that is too far away")
        })?;
        log.see(|| Step::Accepted { edits });
        Ok(repaired)
    }

    fn check_alphabet(&self, symbols: &[Symbol]) -> Result<()> {
        let max = (self.settings.q - 1) as Symbol;
        word::check_symbols(0, symbols.iter().copied().map(Some), max)
    }
}

impl Code for Deletion {
    const PARAMETERS: &[&str] = &[
        "code", "n", "k", "a", "t", "q", "run", "layers", "label", "compress",
    ];

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let kind = parameters.choice("code", &Kind::ALL.map(|kind| (kind.id(), kind)))?;
        let mut own = parameters.clone();
        own.remove("code");
        Self::new(kind, &own)
    }

    fn message_bits(&self) -> usize {
        self.settings.data_symbols() * self.settings.symbol_bits()
    }

    fn facts(&self) -> serde_json::Value {
        let settings = &self.settings;
        let mut facts = serde_json::json!({
            "q": settings.q,
            "length": self.length(),
            "parts": self.parts(),
            "redundancy_bits": settings.redundancy(),
            "repetition_bits": settings.repetition(),
            "corrects_insertions": settings.budget().has_insertions(),
        });
        for &name in settings.kind.parameters() {
            facts[name] = settings.value(name);
        }
        facts
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let data = bits::to_symbols(message, self.settings.symbol_bits());
        let sent = self.encode(&data, &mut Unobserved)?;
        Ok(word::from_cells(&sent, sent.len()))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let refuse = |found: String| Error::Shape {
            expected: "one row without erasures".to_owned(),
            found,
        };
        let [row] = received.as_slice() else {
            return Err(refuse(format!("{} rows", received.len())));
        };
        let symbols: Option<Vec<_>> = row.iter().copied().collect();
        let symbols = symbols.ok_or_else(|| refuse("an erasure".to_owned()))?;
        let Repaired { data, word } = self.decode(&symbols, observer)?;
        Ok(Decoded {
            message: bits::from_symbols(&data, self.settings.symbol_bits()),
            word: word::from_cells(&word, word.len()),
        })
    }
}
