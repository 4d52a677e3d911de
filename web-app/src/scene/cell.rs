//! One cell of a grid: what it holds, what it is for, and what has happened to it.

use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use super::palette::{Paint, Rgb, Theme};
use crate::lab::prose::superscript;
use crate::scenario::picture;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub face: Face,
    pub mark: Mark,
    pub emphasis: Emphasis,
    /// Check symbols are striped.
    pub is_check: bool,
    /// One more than the class, so that a million cells stay small.
    class: Option<NonZeroU32>,
}

/// What is written on a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    /// No cell at all, as at the end of a short row.
    #[default]
    Absent,
    /// The outline of a value that is still to come.
    Pending,
    Blank,
    /// A printable Latin-1 character.
    Letter(u8),
    Hex(u8),
    Number(u16),
    /// A value and its width.
    Bits(u16, u8),
    /// α to this power.
    Power(u16),
    /// The number of the cell's class.
    Class,
    /// Dark for one and light for zero.
    Bit(bool),
    /// A pixel of a one-bit picture: black for one and white for zero, in either theme.
    Dot(bool),
    /// Filled with the colour that the byte stands for.
    Pixel(u8),
}

/// What has happened to a cell, the worst last. Each has a sign as well as a colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Mark {
    #[default]
    None,
    Repaired,
    Damaged,
    /// Set to a wrong value by the decoder.
    Miscorrected,
    Erased,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Emphasis {
    #[default]
    Plain,
    /// What this step looks at.
    Focus,
    Faint,
}

impl Cell {
    pub fn new(face: Face) -> Self {
        Self {
            face,
            ..Self::default()
        }
    }

    /// Gives the cell the colour of a class, such as its codeword.
    pub fn in_class(mut self, class: usize) -> Self {
        self.class = NonZeroU32::new(class as u32 + 1);
        self
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    pub fn striped_if(self, is_check: bool) -> Self {
        Self { is_check, ..self }
    }

    pub fn focused_if(self, is_focus: bool) -> Self {
        let emphasis = if is_focus {
            Emphasis::Focus
        } else {
            self.emphasis
        };
        Self { emphasis, ..self }
    }

    pub fn faint_if(self, is_faint: bool) -> Self {
        let emphasis = if is_faint {
            Emphasis::Faint
        } else {
            self.emphasis
        };
        Self { emphasis, ..self }
    }

    pub fn class(self) -> Option<u32> {
        self.class.map(|class| class.get() - 1)
    }

    /// What it is filled with.
    pub fn colour(self, theme: Theme) -> Rgb {
        let is_focus = self.emphasis == Emphasis::Focus;
        theme.rgb(match (self.mark.paint(), self.face, self.class()) {
            (Some(paint), ..) => paint,
            (_, Face::Pixel(byte), _) => return picture::colour_of(byte),
            (_, Face::Dot(bit), _) => return [if bit { 0x22 } else { 0xF4 }; 3],
            (_, Face::Bit(true), Some(class)) => Paint::Deep(class),
            (_, Face::Bit(true), None) => Paint::Soft,
            (_, _, Some(class)) if is_focus => Paint::Vivid(class),
            (_, _, Some(class)) => Paint::Tint(class),
            _ if is_focus => Paint::AccentWash,
            _ => Paint::Neutral,
        })
    }

    /// What it is written on with: the theme's ink or its paper, whichever stands out.
    pub fn ink(self, theme: Theme) -> Rgb {
        let brightness =
            |[red, green, blue]: Rgb| 3 * u32::from(red) + 6 * u32::from(green) + u32::from(blue);
        let ground = brightness(self.colour(theme));
        let [ink, card] = [Paint::Ink, Paint::Card].map(|paint| theme.rgb(paint));
        // A faint cell is drawn almost in the card's colour, whatever its own.
        if self.emphasis == Emphasis::Faint
            || brightness(ink).abs_diff(ground) >= brightness(card).abs_diff(ground)
        {
            ink
        } else {
            card
        }
    }

    /// What is written on it.
    pub fn text(self) -> String {
        match self.face {
            Face::Absent | Face::Pending | Face::Blank => String::new(),
            Face::Letter(letter) => char::from(letter).into(),
            Face::Hex(byte) | Face::Pixel(byte) => format!("{byte:02x}"),
            Face::Number(number) => number.to_string(),
            Face::Bits(value, width) => format!("{value:0width$b}", width = width.into()),
            Face::Power(exponent) => format!("α{}", superscript(exponent.into())),
            Face::Class => self
                .class()
                .map(|class| class.to_string())
                .unwrap_or_default(),
            Face::Bit(bit) | Face::Dot(bit) => u8::from(bit).to_string(),
        }
    }

    /// The cell in words. `class_name` says what its class is, and is empty if that has no name.
    pub fn describe(self, class_name: &str) -> String {
        let class = self.class().filter(|_| !class_name.is_empty());
        let parts = [
            Some(self.text()).filter(|_| self.mark != Mark::Erased),
            class.map(|class| format!("{class_name} {class}")),
            self.is_check.then(|| "check".to_owned()),
            Some(self.mark.name().to_owned()),
            (self.emphasis == Emphasis::Focus).then(|| "in focus".to_owned()),
        ];
        let said: Vec<String> = parts
            .into_iter()
            .flatten()
            .filter(|part| !part.is_empty())
            .collect();
        said.join(", ")
    }
}

impl Face {
    /// A byte of text: its letter where it has one alone, a dot for padding, otherwise its digits.
    pub fn of_text(byte: u8) -> Self {
        match byte {
            0 => Self::Letter(0xB7),
            b' '..=b'~' => Self::Letter(byte),
            _ => Self::Hex(byte),
        }
    }
}

impl Mark {
    pub const ALL: [Self; 5] = [
        Self::None,
        Self::Damaged,
        Self::Erased,
        Self::Repaired,
        Self::Miscorrected,
    ];

    /// The mark of a cell that was `sent`, then `received`, and holds `now` at this step.
    pub fn of<T: PartialEq + Copy>(sent: T, received: Option<T>, now: Option<T>) -> Self {
        match now {
            None => Self::Erased,
            Some(value) if value == sent && received == now => Self::None,
            Some(value) if value == sent => Self::Repaired,
            Some(_) if received == now => Self::Damaged,
            Some(_) => Self::Miscorrected,
        }
    }

    /// Whether the cell differs from what was stored.
    pub fn is_bad(self) -> bool {
        self > Self::Repaired
    }

    pub fn paint(self) -> Option<Paint> {
        match self {
            Self::None => None,
            Self::Repaired => Some(Paint::Mend),
            Self::Damaged | Self::Erased => Some(Paint::Damage),
            Self::Miscorrected => Some(Paint::Caution),
        }
    }

    pub fn sign(self) -> Option<char> {
        match self {
            Self::None => None,
            Self::Repaired => Some('✓'),
            Self::Damaged => Some('✕'),
            Self::Miscorrected => Some('!'),
            Self::Erased => Some('?'),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Repaired => "repaired",
            Self::Damaged => "damaged",
            Self::Miscorrected => "miscorrected",
            Self::Erased => "erased",
        }
    }
}
