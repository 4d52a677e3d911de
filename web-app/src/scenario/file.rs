//! A scenario as a JSON file: the fields of its link, with no limit on their length.

use codes_core::{Error, Parameters, Result, text};

use super::{Scenario, VERSION};
use crate::json::{self, Object, quoted};

/// Room for the largest picture with every cell damaged, saved again as UTF-16.
pub const MAX_BYTES: usize = 64 << 20;

const FORMAT: &str = "codes-explorer";

pub fn write(scenario: &Scenario) -> String {
    let mut members = vec![
        format!("\"format\": \"{FORMAT}\""),
        format!("\"v\": {VERSION}"),
        format!("\"lab\": {}", quoted(&scenario.lab)),
    ];
    for (name, value) in scenario.to_fields().iter() {
        members.push(format!("{}: {}", quoted(name), quoted(value)));
    }
    format!("{{\n  {}\n}}\n", members.join(",\n  "))
}

/// Whether a file sets out to be a scenario, rather than an array that may be JSON too.
pub fn is_meant(bytes: &[u8]) -> bool {
    let text = text::decode(bytes);
    text.trim_start().starts_with('{') && (text.contains(FORMAT) || !text.contains('['))
}

/// Whether a file names the format, which JSON that is only to be stored does not.
pub fn is_marked(bytes: &[u8]) -> bool {
    Object::read(&text::decode(bytes)).is_ok_and(|mut object| take_mark(&mut object))
}

fn take_mark(object: &mut Object) -> bool {
    object.take("format").map(json::text_of).as_deref() == Some(FORMAT)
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
    let mut object = Object::read(&text)
        .map_err(|cause| refuse(format!("it is not the JSON of a scenario ({cause})")))?;
    if !take_mark(&mut object) {
        return Err(refuse(format!(
            "it lacks \"format\": \"{FORMAT}\", so it is no scenario"
        )));
    }
    let Some(json::Value::String(lab)) = object.take("lab") else {
        return Err(refuse("it names no lab".to_owned()));
    };
    // The version goes first: it explains whatever else a newer file has.
    let version = object.take("v").map(|version| ("v".into(), version));
    let members = version.into_iter().chain(object.0);
    let fields = members.map(|(name, value)| (name.into_owned(), json::text_of(value)));
    Scenario::from_fields(&lab, fields)
}
