//! What every code offers, whatever its alphabet and shape.

use serde::Serialize;

use crate::{Observer, Parameters, Result, Word};

/// A decoder's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The message that the codeword holds.
    pub message: Vec<bool>,
    /// The codeword.
    pub word: Word,
}

/// A code that takes messages as bits and sends [`Word`]s.
pub trait Code: Sized {
    /// The names that [`Code::from_parameters`] reads.
    const PARAMETERS: &[&str];

    /// What the decoder reports.
    type Step: Serialize;

    /// The code that `parameters` describe.
    ///
    /// # Errors
    /// When they describe none.
    fn from_parameters(parameters: &Parameters) -> Result<Self>;

    /// The length of every message.
    fn message_bits(&self) -> usize;

    /// The parameters, defaults included, and what follows from them, as a JSON object.
    fn facts(&self) -> serde_json::Value;

    /// The codeword for `message`.
    ///
    /// # Errors
    /// When the message has not [`Code::message_bits`] bits.
    fn encode_bits(&self, message: &[bool]) -> Result<Word>;

    /// Repairs `received`, knowing nothing but the code.
    ///
    /// # Errors
    /// When the word is not one the channel can deliver, or the damage cannot be undone.
    fn decode_word(
        &self,
        received: &Word,
        observer: &mut impl Observer<Self::Step>,
    ) -> Result<Decoded>;
}
