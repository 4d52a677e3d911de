//! The little JSON that the page's own module reads and writes.
//!
//! Numbers stay text. A reader that converts them brings 25 KB of tables to every visitor.

use std::borrow::Cow;

use hifijson::token::Lex;
use hifijson::{SliceLexer, value};

const DEEPEST: usize = 32;

pub type Value<'a> = value::Value<&'a str, Cow<'a, str>>;

pub struct Object<'a>(pub Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Object<'a> {
    /// The error says what is wrong, and on which line.
    pub fn read(text: &'a str) -> Result<Self, String> {
        let mut lexer = SliceLexer::new(text.as_bytes());
        let parse = |next, lexer: &mut _| value::parse_bounded(DEEPEST, next, lexer);
        match lexer.exactly_one(Lex::ws_peek, parse) {
            Ok(Value::Object(members)) => Ok(Self(members)),
            Ok(_) => Err("an object is expected".to_owned()),
            Err(cause) => {
                let read = &text.as_bytes()[..text.len() - lexer.as_slice().len()];
                let line = read.split(|&byte| byte == b'\n').count();
                Err(format!("{cause} at line {line}"))
            }
        }
    }

    /// Takes a member out. Of several with one name, the last counts.
    pub fn take(&mut self, name: &str) -> Option<Value<'a>> {
        let taken = self.0.extract_if(.., |(key, _)| key == name);
        taken.last().map(|(_, value)| value)
    }
}

/// A string's content, and any other value as it is spelt.
pub fn text_of(value: Value) -> String {
    match value {
        Value::String(text) => text.into_owned(),
        other => other.to_string(),
    }
}

pub fn quoted(text: &str) -> String {
    // It cannot fail, and `expect` would bring the text of every I/O error along.
    serde_json::to_string(text).unwrap_or_default()
}
