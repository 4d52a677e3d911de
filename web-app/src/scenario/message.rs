//! What the user stores.

use std::rc::Rc;

use codes_core::{Error, Parameters, Random, Result, bits};
use serde::{Deserialize, Serialize};

use super::{Attachment, Picture, whole_number};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Message {
    /// As much of the lab's own text as fits.
    #[default]
    Sample,
    /// Stored as UTF-8, with zeros after it.
    Text(String),
    /// `0` and `1`, with zeros after them. Spaces between them are ignored.
    Bits(String),
    /// Random bits from this seed.
    Random(u32),
    Picture(Picture),
    /// Stored byte for byte, with zeros after it.
    File(Rc<Attachment>),
}

impl Message {
    pub fn is_typed(&self) -> bool {
        matches!(self, Self::Text(_) | Self::Bits(_))
    }

    /// The bits this message needs; 0 for one that takes whatever room there is.
    pub fn bits_needed(&self) -> usize {
        match self {
            Self::Text(text) => 8 * text.len(),
            Self::File(file) => 8 * file.bytes.len(),
            Self::Bits(digits) => digits
                .chars()
                .filter(|digit| !digit.is_whitespace())
                .count(),
            Self::Sample | Self::Random(_) | Self::Picture(_) => 0,
        }
    }

    /// Exactly `room` bits. A picture has a shape, so a lab that takes one lays it out itself.
    ///
    /// When the message is too long, `enlarge` is asked for parameters that hold so many bits.
    pub fn fill(
        &self,
        room: usize,
        sample: &str,
        enlarge: impl FnOnce(usize) -> Option<Parameters>,
    ) -> Result<Vec<bool>> {
        let mut filled = match self {
            // A file may be far too large to spell out in bits.
            Self::File(_) if self.bits_needed() > room => {
                return Err(self.too_long(room, enlarge));
            }
            Self::File(file) => bits::from_symbols(&file.bytes, 8),
            Self::Sample => bits::from_symbols(fitted(sample, room).as_bytes(), 8),
            Self::Text(text) => bits::from_symbols(text.as_bytes(), 8),
            Self::Bits(digits) => bits::parse(&digits.split_whitespace().collect::<String>())?,
            Self::Random(seed) => {
                let mut random = Random::new(*seed);
                (0..room).map(|_| random.coin()).collect()
            }
            Self::Picture(_) => {
                return Err(Error::unreadable(
                    "the message",
                    "a picture",
                    "text or bits here",
                ));
            }
        };
        if filled.len() > room {
            return Err(self.too_long(room, enlarge));
        }
        filled.resize(room, false);
        Ok(filled)
    }

    /// The text that this message is, if it is one, when there is `room` for so many bits.
    pub fn as_text<'a>(&'a self, sample: &'a str, room: usize) -> Option<&'a str> {
        match self {
            Self::Sample => Some(fitted(sample, room)),
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    fn too_long(&self, room: usize, enlarge: impl FnOnce(usize) -> Option<Parameters>) -> Error {
        Error::Impossible {
            reason: self.describe_excess(room),
            nearest: enlarge(self.bits_needed()).unwrap_or_default(),
        }
    }

    fn describe_excess(&self, room: usize) -> String {
        let (unit, needed, room) = match self {
            Self::Text(_) | Self::File(_) => ("byte", self.bits_needed() / 8, room / 8),
            _ => ("bit", self.bits_needed(), room),
        };
        let count = |number| crate::lab::prose::count(number, unit);
        format!(
            "the message is {} too long: it takes {} and there is room for {}",
            count(needed - room),
            count(needed),
            count(room)
        )
    }

    pub(super) fn to_field(&self) -> Option<(&'static str, String)> {
        match self {
            Self::Sample => None,
            Self::Text(text) => Some(("text", text.clone())),
            Self::Bits(digits) => Some(("bits", digits.clone())),
            Self::Random(seed) => Some(("random", seed.to_string())),
            Self::Picture(picture) => Some(("picture", picture.spell())),
            Self::File(file) => Some(("file", file.spell())),
        }
    }

    /// The message in a field, or `None` when the field is about something else.
    pub(super) fn from_field(name: &str, value: &str) -> Result<Option<Self>> {
        Ok(Some(match name {
            "text" => Self::Text(value.to_owned()),
            "bits" => Self::Bits(value.to_owned()),
            "random" => Self::Random(whole_number(name, value)?),
            "picture" => Self::Picture(Picture::parse(value)?),
            "file" => Self::File(Rc::new(Attachment::parse(value)?)),
            _ => return Ok(None),
        }))
    }
}

fn fitted(text: &str, room: usize) -> &str {
    &text[..text.floor_char_boundary(room / 8)]
}
