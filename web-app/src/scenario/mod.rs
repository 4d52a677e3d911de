//! The whole state of a lab. Links, undo and saved files are this one value.

mod attachment;
mod damage;
pub mod file;
mod landscape;
pub mod link;
mod message;
pub mod picture;

pub use attachment::Attachment;
pub use damage::Damage;
pub use message::Message;
pub use picture::Picture;

use codes_core::{Error, Parameters, Random, Result};
use serde::{Deserialize, Serialize};

/// The version of links and scenario files.
pub const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub lab: String,
    pub parameters: Parameters,
    pub message: Message,
    /// What was done to the stored word, in order.
    pub damage: Vec<Damage>,
    /// Decides whatever the damage leaves open, such as the value of an error.
    pub seed: u32,
    /// The step on show, from 0.
    pub step: usize,
}

impl Scenario {
    /// A lab as it first opens.
    pub fn of_lab(lab: &str) -> Self {
        Self {
            lab: lab.to_owned(),
            ..Self::default()
        }
    }

    /// Moves on to the next seed, so that a second press of a button gives something new.
    pub fn reseed(&mut self) -> Random {
        self.seed = self.seed.wrapping_add(1);
        Random::for_stream(self.seed, u32::MAX)
    }

    /// Whether the two differ in more than the step on show.
    pub fn differs_from(&self, other: &Self) -> bool {
        (
            &self.lab,
            &self.parameters,
            &self.message,
            &self.damage,
            self.seed,
        ) != (
            &other.lab,
            &other.parameters,
            &other.message,
            &other.damage,
            other.seed,
        )
    }

    /// The named values that links and files spell, without those at their default.
    fn to_fields(&self) -> Parameters {
        let mut fields = self.parameters.clone();
        if let Some((name, value)) = self.message.to_field() {
            fields.set(name, value);
        }
        if !self.damage.is_empty() {
            fields.set("damage", damage::spell(&self.damage));
        }
        for (name, value) in [("seed", self.seed as usize), ("step", self.step)] {
            if value != 0 {
                fields.set(name, value);
            }
        }
        fields
    }

    /// Every field that is not the scenario's own is left for the lab to read.
    fn from_fields(lab: &str, fields: impl Iterator<Item = (String, String)>) -> Result<Self> {
        const MOST_FIELDS: usize = 64;
        let mut scenario = Self::of_lab(lab);
        for (count, (name, value)) in fields.enumerate() {
            Error::check_range("the number of fields", count, 0..=MOST_FIELDS)?;
            match name.as_str() {
                "v" => check_version(&value)?,
                "damage" => scenario.damage = damage::parse(&value)?,
                "seed" => scenario.seed = whole_number(&name, &value)?,
                "step" => scenario.step = whole_number(&name, &value)? as usize,
                _ => match Message::from_field(&name, &value)? {
                    Some(message) => scenario.message = message,
                    None => scenario.parameters.set(&name, value),
                },
            }
        }
        Ok(scenario)
    }
}

fn whole_number(name: &str, text: &str) -> Result<u32> {
    let expected = || format!("a whole number from 0 to {}", u32::MAX);
    text.trim()
        .parse()
        .map_err(|_| Error::unreadable(name, text, expected()))
}

fn check_version(text: &str) -> Result<()> {
    match whole_number("v", text)? {
        VERSION => Ok(()),
        0 => Err(Error::unreadable("v", text, "a version, from 1")),
        newer => Err(Error::Impossible {
            reason: format!(
                "it comes from a newer version of Codes Explorer (v = {newer}; this one reads \
                 v = {VERSION})"
            ),
            nearest: Parameters::new(),
        }),
    }
}
