//! The colour of each role, light and dark. The style sheets take theirs from here too.

use std::fmt::Write;
use std::sync::LazyLock;

use oklab::Oklab;
use serde::{Deserialize, Serialize};

pub type Rgb = [u8; 3];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Paint {
    Paper,
    Card,
    Ink,
    Soft,
    Rule,
    /// A cell with no class.
    Neutral,
    Accent,
    AccentWash,
    Damage,
    DamageWash,
    Mend,
    MendWash,
    Caution,
    CautionWash,
    /// The quiet colour of a class, for ink to stand on.
    Tint(u32),
    /// The same hue, stronger: a class in focus.
    Vivid(u32),
    /// The same hue, strong enough for a line or a label.
    Deep(u32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// Each role's name in CSS, and its colours.
const ROLES: [(Paint, &str, u32, u32); 14] = [
    (Paint::Paper, "paper", 0xFB_FA_F7, 0x12_15_1C),
    (Paint::Card, "card", 0xFF_FF_FF, 0x1A_1E_28),
    (Paint::Ink, "ink", 0x1D_22_30, 0xE9_EB_F1),
    (Paint::Soft, "soft", 0x59_60_73, 0xA3_AB_BE),
    (Paint::Rule, "rule", 0xE3_E0_D8, 0x32_39_49),
    (Paint::Neutral, "neutral", 0xF0_EE_E8, 0x29_2F_3D),
    (Paint::Accent, "accent", 0x2F_4F_C9, 0x93_AB_FF),
    (Paint::AccentWash, "accent-wash", 0xEE_F1_FD, 0x25_2E_4F),
    (Paint::Damage, "damage", 0xB8_32_1A, 0xFF_8B_74),
    (Paint::DamageWash, "damage-wash", 0xFD_EC_E7, 0x3B_21_1F),
    (Paint::Mend, "mend", 0x0B_6E_5A, 0x58_D5_B4),
    (Paint::MendWash, "mend-wash", 0xEA_F7_F2, 0x15_30_2C),
    (Paint::Caution, "caution", 0x85_56_00, 0xF0_C0_60),
    (Paint::CautionWash, "caution-wash", 0xFD_F5_E0, 0x35_2C_18),
];

/// Classes further apart than this share a hue; their numbers still tell them apart.
const HUES: usize = 144;

/// For each theme, the tints, the vivid hues and the deep ones.
static CLASS_COLOURS: LazyLock<[[Vec<Rgb>; 3]; 2]> = LazyLock::new(|| {
    let light = [(0.9, 0.065), (0.8, 0.13), (0.52, 0.14)];
    let dark = [(0.37, 0.055), (0.49, 0.12), (0.78, 0.12)];
    [light, dark].map(|shades| shades.map(|(lightness, chroma)| hues(lightness, chroma)))
});

/// Steps of the golden angle keep any few consecutive classes far apart.
fn hues(lightness: f32, chroma: f32) -> Vec<Rgb> {
    // As cosine and sine, which spares the download their routines: 4.4 radians, and the golden angle.
    const FIRST: [f32; 2] = [-0.307_332_87, -0.951_602_1];
    const TURN: [f32; 2] = [-0.737_368_9, 0.675_490_3];
    let turned = |&[x, y]: &[f32; 2]| Some([x * TURN[0] - y * TURN[1], x * TURN[1] + y * TURN[0]]);
    let hue = |[cosine, sine]: [f32; 2]| {
        let colour = oklab::oklab_to_srgb(Oklab {
            l: lightness,
            a: chroma * cosine,
            b: chroma * sine,
        });
        [colour.r, colour.g, colour.b]
    };
    let directions = std::iter::successors(Some(FIRST), turned);
    directions.take(HUES).map(hue).collect()
}

impl Theme {
    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Light => Self::Dark,
            Self::Dark => Self::Light,
        }
    }

    pub fn rgb(self, paint: Paint) -> Rgb {
        let of_class =
            |shade: usize, class| CLASS_COLOURS[self as usize][shade][class as usize % HUES];
        match paint {
            Paint::Tint(class) => of_class(0, class),
            Paint::Vivid(class) => of_class(1, class),
            Paint::Deep(class) => of_class(2, class),
            role => {
                let found = ROLES.iter().find(|(known, ..)| *known == role);
                let colour = found.map_or(0, |&(_, _, light, dark)| [light, dark][self as usize]);
                let [_, rgb @ ..] = colour.to_be_bytes();
                rgb
            }
        }
    }

    /// A rule that gives the class named after this theme a custom property for every role.
    pub fn css_rule(self) -> String {
        let mut rule = format!(".explorer.{0}{{color-scheme:{0};", self.name());
        for (paint, name, ..) in ROLES {
            let _ = write!(rule, "--{name}:{};", css(self.rgb(paint)));
        }
        rule + "}"
    }
}

pub fn css([red, green, blue]: Rgb) -> String {
    // A frame asks for thousands, and `format!` is slow.
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value)]);
    let mut css = String::with_capacity(7);
    css.push('#');
    for value in [red, green, blue] {
        css.extend([digit(value >> 4), digit(value & 15)]);
    }
    css
}
