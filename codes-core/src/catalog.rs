//! Every code by its id.
//!
//! ```
//! use codes_core::{Parameters, bits, catalog};
//!
//! let code = catalog::open(&Parameters::new().with("code", "reed-solomon").with("n", 7))?;
//! let message = bits::parse("101100111")?;
//! let mut word = code.encode(&message)?;
//! word[0][2] = None;
//! assert_eq!(code.decode(&word)?.message, message);
//! # Ok::<(), codes_core::Error>(())
//! ```

use serde_json::Value;

use crate::deletion::{Deletion, Kind};
use crate::racetrack::{self, Kind as Track};
use crate::sets::{Kind as Set, SetCode};
use crate::{Code, Decoded, Parameters, Record, Result, Unobserved, Word};

type Open = fn(&Parameters) -> Result<Box<dyn AnyCode>>;

const CODES: &[(&str, Open)] = &[
    ("hamming", open_as::<crate::parity::Listed<false>>),
    ("parity-square", open_as::<crate::parity::Listed<true>>),
    ("reed-solomon", open_as::<crate::reed_solomon::ReedSolomon>),
    ("interleaved", open_as::<crate::interleaved::Interleaved>),
    ("crisscross-mds", open_as::<crate::crisscross::mds::Mds>),
    ("crisscross-rank", open_as::<crate::crisscross::rank::Rank>),
    (
        "crisscross-deletion",
        open_as::<crate::crisscross::deletion::Explicit>,
    ),
    ("weight-flipping", open_as::<crate::weight::Listed<false>>),
    ("weight-antipodal", open_as::<crate::weight::Listed<true>>),
    ("dna-pipeline", open_as::<crate::pipeline::Pipeline>),
    ("product", open_as::<crate::product::Product>),
    ("vt", open_deletion::<{ Kind::Vt as usize }>),
    ("two-del", open_deletion::<{ Kind::TwoDel as usize }>),
    ("two-del-dna", open_deletion::<{ Kind::TwoDelDna as usize }>),
    ("sync-del", open_deletion::<{ Kind::SyncDel as usize }>),
    (
        "syndrome-del",
        open_deletion::<{ Kind::SyndromeDel as usize }>,
    ),
    ("masked-del", open_deletion::<{ Kind::MaskedDel as usize }>),
    ("burst-del", open_deletion::<{ Kind::BurstDel as usize }>),
    (
        "multi-burst",
        open_deletion::<{ Kind::MultiBurst as usize }>,
    ),
    ("dna-del", open_deletion::<{ Kind::DnaDel as usize }>),
    (
        "histogram-del",
        open_deletion::<{ Kind::HistogramDel as usize }>,
    ),
    (
        "spectrum-del",
        open_deletion::<{ Kind::SpectrumDel as usize }>,
    ),
    ("set-index", open_set::<{ Set::Index as usize }>),
    ("set-index-indel", open_set::<{ Set::IndexIndel as usize }>),
    ("set-coded-index", open_set::<{ Set::CodedIndex as usize }>),
    ("set-greedy", open_set::<{ Set::Greedy as usize }>),
    ("set-vote", open_set::<{ Set::Vote as usize }>),
    ("set-halves", open_set::<{ Set::Halves as usize }>),
    ("set-robust", open_set::<{ Set::Robust as usize }>),
    (
        "set-robust-indel",
        open_set::<{ Set::RobustIndel as usize }>,
    ),
    ("period-limit", open_as::<racetrack::Limiter>),
    (
        "racetrack-splice",
        open_as::<racetrack::Listed<{ Track::Splice as usize }>>,
    ),
    (
        "racetrack-blocks",
        open_as::<racetrack::Listed<{ Track::Blocks as usize }>>,
    ),
    (
        "racetrack-edit",
        open_as::<racetrack::Listed<{ Track::Edit as usize }>>,
    ),
    (
        "racetrack-compact",
        open_as::<racetrack::Listed<{ Track::Compact as usize }>>,
    ),
];

/// Every code id.
pub fn ids() -> impl Iterator<Item = &'static str> {
    CODES.iter().map(|&(id, _)| id)
}

/// The code whose id is the parameter `code`.
///
/// # Errors
/// When there is no such code, or the other parameters do not suit it.
pub fn open(parameters: &Parameters) -> Result<Box<dyn AnyCode>> {
    let id = Parameters::new().with("code", parameters.get("code").unwrap_or_default());
    let mut own = parameters.clone();
    own.remove("code");
    id.choice("code", CODES)?(&own)
}

fn open_as<C: Code + 'static>(parameters: &Parameters) -> Result<Box<dyn AnyCode>> {
    parameters.allow_only(C::PARAMETERS)?;
    Ok(Box::new(C::from_parameters(parameters)?))
}

fn open_deletion<const KIND: usize>(parameters: &Parameters) -> Result<Box<dyn AnyCode>> {
    Ok(Box::new(Deletion::new(Kind::ALL[KIND], parameters)?))
}

fn open_set<const KIND: usize>(parameters: &Parameters) -> Result<Box<dyn AnyCode>> {
    Ok(Box::new(SetCode::new(Set::ALL[KIND], parameters)?))
}

/// A [`Code`] whose type is not known, with its steps as JSON.
pub trait AnyCode {
    /// The length of every message.
    fn message_length(&self) -> usize;

    /// [`Code::facts`], with `message_bits` among them.
    fn describe(&self) -> Value;

    /// The codeword for `message`.
    ///
    /// # Errors
    /// As [`Code::encode_bits`].
    fn encode(&self, message: &[bool]) -> Result<Word>;

    /// Repairs `received`.
    ///
    /// # Errors
    /// As [`Code::decode_word`].
    fn decode(&self, received: &Word) -> Result<Decoded>;

    /// Repairs `received`, and lists the steps taken, also when they lead nowhere.
    fn decode_with_steps(&self, received: &Word) -> (Result<Decoded>, Value);
}

impl<C: Code> AnyCode for C {
    fn message_length(&self) -> usize {
        self.message_bits()
    }

    fn describe(&self) -> Value {
        let mut facts = self.facts();
        facts["message_bits"] = self.message_bits().into();
        facts
    }

    fn encode(&self, message: &[bool]) -> Result<Word> {
        self.encode_bits(message)
    }

    fn decode(&self, received: &Word) -> Result<Decoded> {
        self.decode_word(received, &mut Unobserved)
    }

    fn decode_with_steps(&self, received: &Word) -> (Result<Decoded>, Value) {
        let mut record = Record::new();
        let decoded = self.decode_word(received, &mut record);
        (decoded, serde_json::json!(record.steps))
    }
}
