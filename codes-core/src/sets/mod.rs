//! Codes whose words are unordered sets of strings, after Sima (2022), Chapters 5 and 6.
//!
//! A codeword is M different strings of L bits. They arrive in any order, and equal ones merge, so
//! a decoder must first find out which string is which. The constructions differ in what they pay
//! for that.
//!
//! ```
//! use codes_core::sets::{Kind, SetCode};
//! use codes_core::{Code, Parameters, Unobserved};
//!
//! let code = SetCode::new(Kind::Vote, &Parameters::new())?;
//! let message = vec![true; code.message_bits()];
//! let mut strings = code.encode(&message, &mut Unobserved)?;
//! strings.reverse();
//! strings[3][0] ^= 1;
//! assert_eq!(code.decode(&strings, &mut Unobserved)?.message, message);
//! # Ok::<(), codes_core::Error>(())
//! ```

mod bounds;
mod checks;
mod coded_counter;
mod counter;
mod greedy;
mod halves;
mod index_map;
mod inner;
mod keys;
mod pairing;
mod ranking;
mod robust;
mod settings;
mod sketch;
mod step;
mod vote;

pub use greedy::ball;
pub use index_map::IndexMap;
pub use pairing::Metric;
pub use settings::{Kind, Settings};
pub use step::{Fork, Step, Walk};

use serde::Serialize;

use crate::deletion::fields;
use crate::{Code, Decoded, Error, Observer, Parameters, Result, Symbol, Unobserved, Word, word};
use step::Log;

/// One string of a set, as zeros and ones.
pub type Strand = Vec<Symbol>;

/// What a bit of a codeword is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It tells its string from the others.
    Index,
    /// The next bit of the message, reading row by row.
    Data,
    /// It carries the message together with the other strings' keys, and can be sorted by.
    Key,
    /// A bit of the message, in a check column that had room left.
    Spare,
    /// A check on other bits.
    Check,
    /// A check on the set of indexes.
    Sketch,
    /// A copy of the parity of all right halves.
    Parity,
    /// Always zero.
    Padding,
}

/// How a construction divides its strings. What it does not have is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Layout {
    /// The bits in front of each string that name it.
    pub index_bits: usize,
    /// The strings that hold nothing but checks.
    pub parity_strings: usize,
    /// The parts of a string, each a key and check columns.
    pub parts: usize,
    /// The bits of a key.
    pub key_bits: usize,
    /// The columns after each key.
    pub check_columns: usize,
}

/// A decoder's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repaired {
    /// The message.
    pub message: Vec<bool>,
    /// The strings that were sent, in the encoder's order.
    pub strings: Vec<Strand>,
}

/// One construction. Its decoder gets different strings, in ascending order.
trait Scheme {
    fn layout(&self) -> Layout;
    fn message_bits(&self) -> usize;
    fn encode(&self, message: &[Symbol], log: &mut Log) -> Result<Vec<Strand>>;
    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>>;
    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found>;
}

struct Found {
    message: Vec<Symbol>,
    /// The received string that each string of the codeword became; empty if that is not known.
    origins: Vec<usize>,
}

/// Any of the set codes.
pub struct SetCode {
    settings: Settings,
    scheme: Box<dyn Scheme>,
}

/// `strings` as a set: ascending, and each once. A [`Step`] counts received strings in this order.
#[must_use]
pub fn as_set(strings: &[Strand]) -> Vec<Strand> {
    let mut set = strings.to_vec();
    tiny_sort::stable::sort(&mut set);
    set.dedup();
    set
}

/// The rows of `word` as strings. Erasures at the end of a row only pad it to the others’ length.
///
/// # Errors
/// At any other erasure, or a symbol that is no bit.
pub fn strings_of(word: &Word) -> Result<Vec<Strand>> {
    let read = |(row, symbols): (usize, &Vec<Option<Symbol>>)| {
        word::check_symbols(row, symbols.iter().copied(), 1)?;
        let end = symbols
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        let string: Option<Strand> = symbols[..end].iter().copied().collect();
        string.ok_or_else(|| Error::Shape {
            expected: "strings of bits without erasures".to_owned(),
            found: format!("an erasure in row {row}"),
        })
    };
    word.iter().enumerate().map(read).collect()
}

/// `strings` as the rows of a word.
#[must_use]
pub fn word_of(strings: &[Strand]) -> Word {
    let row = |string: &Strand| string.iter().copied().map(Some).collect();
    strings.iter().map(row).collect()
}

impl SetCode {
    /// The code of this `kind` that `parameters` describe.
    ///
    /// # Errors
    /// When a parameter is unknown or out of range, or the construction does not fit the sizes.
    pub fn new(kind: Kind, parameters: &Parameters) -> Result<Self> {
        let settings = Settings::read(kind, parameters)?;
        let scheme = settings.scheme().map_err(|reason| Error::Impossible {
            reason,
            nearest: settings.nearest(parameters),
        })?;
        Ok(Self { settings, scheme })
    }

    /// The parameters, defaults included.
    #[must_use]
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// How the strings are divided.
    #[must_use]
    pub fn layout(&self) -> Layout {
        self.scheme.layout()
    }

    /// The bits by which the message falls short of what any set of this size could hold.
    #[must_use]
    pub fn redundancy(&self) -> f64 {
        self.settings.capacity() - self.message_bits() as f64
    }

    /// The codeword for `message`. The robust codes report how they chose their indexes.
    ///
    /// # Errors
    /// When the message has not [`Code::message_bits`] bits.
    pub fn encode(
        &self,
        message: &[bool],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<Strand>> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let message = fields::from_bools(message);
        Log::relay(observer, |log| self.scheme.encode(&message, log))
    }

    /// What each bit of a `codeword` is for, given in the encoder's order.
    ///
    /// # Errors
    /// When it has not the shape of a codeword.
    pub fn roles(&self, codeword: &[Strand]) -> Result<Vec<Vec<Role>>> {
        word::to_cells(
            &word_of(codeword),
            self.settings.strings,
            self.settings.length,
            1,
        )?;
        Ok(self.scheme.roles(codeword))
    }

    /// Undoes any damage within the budget. The order of `received` and its repeats do not matter.
    ///
    /// # Errors
    /// When a symbol is no bit, or the set cannot be repaired.
    pub fn decode(
        &self,
        received: &[Strand],
        observer: &mut impl Observer<Step>,
    ) -> Result<Repaired> {
        for (row, string) in received.iter().enumerate() {
            word::check_symbols(row, string.iter().copied().map(Some), 1)?;
        }
        Log::relay(observer, |log| self.repair(&as_set(received), log))
    }

    fn repair(&self, received: &[Strand], log: &mut Log) -> Result<Repaired> {
        let Found { message, origins } = self.scheme.decode(received, log)?;
        let strings = self.scheme.encode(&message, &mut Log::silent())?;
        let (metric, most) = (self.settings.kind.metric(), self.settings.errors);
        let distance =
            |(sent, &origin): (&Strand, &usize)| metric.distance(sent, &received[origin], most);
        let errors: Option<usize> = strings.iter().zip(&origins).map(distance).sum();
        if errors.is_none_or(|errors| errors > most) {
            log.see(|| Step::Refused { strings });
            return Err(Error::uncorrectable(format!(
                "the codeword that the parts lead to is more {} away than the {most} that the code can vouch for",
                metric.unit()
            )));
        }
        log.see(|| Step::Accepted);
        Ok(Repaired {
            message: fields::to_bools(&message),
            strings,
        })
    }
}

impl Code for SetCode {
    const PARAMETERS: &[&str] = &["code", "strings", "length", "errors", "index_bits"];

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let kind = parameters.choice("code", &Kind::ALL.map(|kind| (kind.id(), kind)))?;
        let mut own = parameters.clone();
        own.remove("code");
        Self::new(kind, &own)
    }

    fn message_bits(&self) -> usize {
        self.scheme.message_bits()
    }

    fn facts(&self) -> serde_json::Value {
        let mut facts = serde_json::json!(self.layout());
        facts["strings"] = self.settings.strings.into();
        facts["length"] = self.settings.length.into();
        facts["errors"] = self.settings.errors.into();
        facts["corrects"] = self.settings.kind.metric().unit().into();
        facts["redundancy"] = self.redundancy().into();
        facts
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(word_of(&self.encode(message, &mut Unobserved)?))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let Repaired { message, strings } = self.decode(&strings_of(received)?, observer)?;
        Ok(Decoded {
            message,
            word: word_of(&strings),
        })
    }
}
