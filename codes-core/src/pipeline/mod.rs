//! A whole file through DNA storage, by the stages that Sima (2022), Section 1.1, describes.
//!
//! The file is cut into payloads, and Reed–Solomon parities join them. Each payload becomes a
//! strand that names its slot and carries a checksum. What comes back is a heap of noisy reads:
//! they are sorted into piles, each pile votes, and a slot with no sound strand is an erasure.
//!
//! ```
//! use codes_core::pipeline::{self, Noise};
//!
//! let strands = pipeline::encode(b"Kept in a test tube")?;
//! let pool = Noise::default().simulate(&strands, 1);
//! let reads = pool.reads.into_iter().map(|read| read.bases).collect();
//! assert_eq!(pipeline::recover(reads)?, b"Kept in a test tube");
//! # Ok::<(), codes_core::Error>(())
//! ```

pub mod alignment;
pub mod bases;
mod channel;
mod cluster;
mod consensus;
mod decoder;
pub mod outer;
pub mod reads;
pub mod strand;

pub use bases::Base;
pub use channel::{Fate, Noise, Pool, Read, Slip};
pub use cluster::{Member, SHARED_WORDS, WORD_LENGTH};
pub use consensus::{Consensus, Mend};
pub use decoder::{Decoder, Pile, Slots, Step};

use serde_json::json;

use crate::{Code, Decoded, Error, Observer, Parameters, Result, Word, bits};

/// The longest file: its length is written in two bytes.
pub const MAX_BYTES: usize = u16::MAX as usize;

/// The strands that store `file`, slot by slot.
///
/// # Errors
/// When it is longer than [`MAX_BYTES`].
pub fn encode(file: &[u8]) -> Result<Vec<Vec<Base>>> {
    let count = outer::payloads_for(file.len());
    let write = |(slot, payload)| {
        strand::Content {
            slot,
            count,
            payload,
        }
        .to_bases()
    };
    Ok(outer::protect(file)?
        .into_iter()
        .enumerate()
        .map(write)
        .collect())
}

/// The file that `reads` hold, in any order and from either side of the helix.
///
/// # Errors
/// [`Error::Uncorrectable`] when too few strands can be made out.
pub fn recover(reads: Vec<Vec<Base>>) -> Result<Vec<u8>> {
    Decoder::new(reads).finish()
}

/// The pipeline as a code for files of one length.
#[derive(Clone, Copy, Debug)]
pub struct Pipeline {
    bytes: usize,
}

impl Code for Pipeline {
    const PARAMETERS: &[&str] = &["bytes"];

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let bytes = parameters.integer("bytes", 100, 0..=MAX_BYTES)?;
        Ok(Self { bytes })
    }

    fn message_bits(&self) -> usize {
        8 * self.bytes
    }

    fn facts(&self) -> serde_json::Value {
        let payloads = outer::payloads_for(self.bytes);
        let strands = outer::slots_for(payloads);
        json!({
            "bytes": self.bytes,
            "payloads": payloads,
            "parities": strands - payloads,
            "strands": strands,
            "strand_length": strand::LENGTH,
            "bits_per_base": self.message_bits() as f64 / (strands * strand::LENGTH) as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        Ok(bases::to_word(&encode(&bits::to_bytes(message))?))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let mut decoder = Decoder::new(bases::from_word(received)?);
        let file = decoder.finish();
        decoder.report(observer);
        let file = file?;
        if file.len() != self.bytes {
            return Err(Error::Impossible {
                reason: format!(
                    "the reads hold a file of {} bytes, and bytes is {}",
                    file.len(),
                    self.bytes
                ),
                nearest: Parameters::new().with("bytes", file.len()),
            });
        }
        Ok(Decoded {
            message: bits::from_symbols(&file, 8),
            word: bases::to_word(&encode(&file)?),
        })
    }
}
