//! A scenario as a JSON file: the fields of its link, with no limit on their length.

use codes_core::{Error, Parameters, Result, text};
use serde_json::{Map, Value};

use super::{Scenario, VERSION};

/// Room for the largest picture with every cell damaged, saved again as UTF-16.
pub const MAX_BYTES: usize = 64 << 20;

const FORMAT: &str = "codes-explorer";

pub fn write(scenario: &Scenario) -> String {
    let mut object = Map::new();
    for (name, value) in scenario.to_fields().iter() {
        object.insert(name.to_owned(), value.into());
    }
    object.insert("format".to_owned(), FORMAT.into());
    object.insert("v".to_owned(), VERSION.into());
    object.insert("lab".to_owned(), scenario.lab.as_str().into());
    format!("{:#}\n", Value::Object(object))
}

/// Whether a file sets out to be a scenario, rather than an array that may be JSON too.
pub fn is_meant(bytes: &[u8]) -> bool {
    let text = text::decode(bytes);
    text.trim_start().starts_with('{') && (text.contains(FORMAT) || !text.contains('['))
}

/// Whether a file names the format, which JSON that is only to be stored does not.
pub fn is_marked(bytes: &[u8]) -> bool {
    serde_json::from_str::<Value>(&text::decode(bytes)).is_ok_and(|json| json["format"] == FORMAT)
}

pub fn read(bytes: &[u8]) -> Result<Scenario> {
    let refuse = |reason: String| Error::Impossible {
        reason,
        nearest: Parameters::new(),
    };
    let text = text::decode(bytes);
    if text.trim().is_empty() {
        return Err(refuse("it is empty".to_owned()));
    }
    let mut object: Map<String, Value> = serde_json::from_str(&text)
        .map_err(|cause| refuse(format!("it is not the JSON of a scenario ({cause})")))?;
    if object
        .remove("format")
        .is_none_or(|format| format != FORMAT)
    {
        return Err(refuse(format!(
            "it lacks \"format\": \"{FORMAT}\", so it is no scenario"
        )));
    }
    let Some(Value::String(lab)) = object.remove("lab") else {
        return Err(refuse("it names no lab".to_owned()));
    };
    // The version goes first: it explains whatever else a newer file has.
    let version = object.remove_entry("v");
    let fields = version
        .into_iter()
        .chain(object)
        .map(|(name, value)| match value {
            Value::String(text) => (name, text),
            other => (name, other.to_string()),
        });
    Scenario::from_fields(&lab, fields)
}
