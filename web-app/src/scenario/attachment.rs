//! Any file as a message.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use codes_core::{Error, Result};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attachment {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

impl Attachment {
    /// Whether it can be shown as it is.
    pub fn is_text(&self) -> bool {
        let is_legible = |letter: char| !letter.is_control() || letter.is_whitespace();
        str::from_utf8(&self.bytes).is_ok_and(|text| text.chars().all(is_legible))
    }

    /// Base64url has no dot, so the last one ends the name.
    pub(super) fn spell(&self) -> String {
        format!("{}.{}", self.name, BASE64.encode(&self.bytes))
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        let read = |(name, digits): (&str, &str)| {
            Some(Self {
                name: name.to_owned(),
                bytes: BASE64.decode(digits).ok()?,
            })
        };
        text.rsplit_once('.').and_then(read).ok_or_else(|| {
            Error::unreadable("file", text, "a name, a dot and the bytes in base64url")
        })
    }
}
