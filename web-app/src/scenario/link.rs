//! A scenario as the fragment of a link: `#/LAB?name=value&…`.

use codes_core::Result;

use super::{Message, Picture, Scenario, VERSION};

/// The longest link that is written. Browsers take more, but mail and chat programs do not.
const MAX_LENGTH: usize = 32_000;

/// A link, and whatever it had no room for.
pub struct Link {
    pub fragment: String,
    pub left_out: Option<&'static str>,
}

pub fn write(scenario: &Scenario) -> Link {
    let mut kept = scenario.clone();
    let mut left_out = None;
    if let Message::Picture(picture) = &mut kept.message
        && picture.spelt_length() > MAX_LENGTH * 3 / 4
    {
        (*picture, left_out) = (Picture::Omitted, Some("picture"));
    }
    let mut fragment = spell(&kept);
    if fragment.len() > MAX_LENGTH && kept.message.bits_needed() > MAX_LENGTH / 2 {
        (kept.message, left_out) = (Message::Sample, Some("message"));
        fragment = spell(&kept);
    }
    if fragment.len() > MAX_LENGTH {
        kept.damage.clear();
        left_out = Some(left_out.map_or("damage", |_| "message with its damage"));
        fragment = spell(&kept);
    }
    Link { fragment, left_out }
}

fn spell(scenario: &Scenario) -> String {
    let query = form_urlencoded::Serializer::new(String::new())
        .append_pair("v", &VERSION.to_string())
        .extend_pairs(scenario.to_fields().iter())
        .finish();
    // A comma needs no escape in a fragment, and lists read better without.
    format!("#/{}?{}", scenario.lab, query.replace("%2C", ","))
}

/// The lab that a fragment names, which is empty if it names none, and its query.
pub fn split(fragment: &str) -> (&str, &str) {
    let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    (route.trim_matches(['#', '/']), query)
}

pub fn read(lab: &str, query: &str) -> Result<Scenario> {
    Scenario::from_fields(lab, form_urlencoded::parse(query.as_bytes()).into_owned())
}
