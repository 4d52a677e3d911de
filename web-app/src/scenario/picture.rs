//! Pictures, and how one becomes bytes: a pixel to a cell, so that a scratch looks like a scratch.

use std::rc::Rc;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use codes_core::{Error, Result};
use serde::{Deserialize, Serialize};

use super::landscape;

/// The longest side that is kept of a user's picture, and the longest that any array has.
pub const MAX_SIDE: usize = 1024;

/// The levels of red, green and blue that a byte tells apart: 252 colours.
const LEVELS: [u8; 3] = [6, 7, 6];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picture {
    /// The project's own.
    Landscape,
    /// A user's picture that a link had no room for. The landscape stands in.
    Omitted,
    Own(Rc<Pixels>),
}

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pixels {
    width: usize,
    height: usize,
    #[serde(with = "serde_bytes")]
    rgb: Vec<u8>,
}

impl Picture {
    /// A picture from three bytes for each pixel, row by row, if the sizes agree.
    pub fn from_rgb(width: usize, height: usize, rgb: Vec<u8>) -> Option<Self> {
        let sides_fit = [width, height]
            .iter()
            .all(|side| (1..=MAX_SIDE).contains(side));
        (sides_fit && rgb.len() == 3 * width * height)
            .then(|| Self::Own(Rc::new(Pixels { width, height, rgb })))
    }

    /// About how many characters it takes in a link.
    pub fn spelt_length(&self) -> usize {
        match self {
            Self::Own(pixels) => pixels.rgb.len() * 4 / 3,
            Self::Landscape | Self::Omitted => 0,
        }
    }

    pub(super) fn spell(&self) -> String {
        match self {
            Self::Landscape => "landscape".to_owned(),
            Self::Omitted => "omitted".to_owned(),
            Self::Own(pixels) => {
                format!(
                    "{}.{}.{}",
                    pixels.width,
                    pixels.height,
                    BASE64.encode(&pixels.rgb)
                )
            }
        }
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        let own = || {
            let mut parts = text.splitn(3, '.');
            let (width, height) = (parts.next()?.parse().ok()?, parts.next()?.parse().ok()?);
            Self::from_rgb(width, height, BASE64.decode(parts.next()?).ok()?)
        };
        let expected = "landscape, or a width, a height and all their pixels";
        match text {
            "landscape" => Ok(Self::Landscape),
            "omitted" => Ok(Self::Omitted),
            _ => own().ok_or_else(|| Error::unreadable("picture", text, expected)),
        }
    }

    /// Red, green and blue from 0 to 1, row by row, cropped to fill `rows` × `cols`.
    pub fn resampled(&self, rows: usize, cols: usize) -> Vec<[f32; 3]> {
        let cells = (0..rows).flat_map(|row| (0..cols).map(move |col| (row, col)));
        match self {
            Self::Own(pixels) => cells
                .map(|cell| pixels.mean_under(cell, rows, cols))
                .collect(),
            Self::Landscape | Self::Omitted => landscape::draw(rows, cols),
        }
    }

    /// One bit for each of `rows` × `cols` cells, set where the picture is dark.
    pub fn to_bits(&self, rows: usize, cols: usize) -> Vec<bool> {
        let brightness = |[red, green, blue]: [f32; 3]| 0.3 * red + 0.59 * green + 0.11 * blue;
        let shades = self
            .resampled(rows, cols)
            .into_iter()
            .map(brightness)
            .collect();
        dither(shades, cols, 2)
            .into_iter()
            .map(|level| level == 0)
            .collect()
    }

    /// One byte for each of `rows` × `cols` cells, which [`colour_of`] turns back into a colour.
    pub fn to_bytes(&self, rows: usize, cols: usize) -> Vec<u8> {
        let colours = self.resampled(rows, cols);
        let channel = |channel: usize| {
            let shades = colours.iter().map(|colour| colour[channel]).collect();
            dither(shades, cols, LEVELS[channel])
        };
        let [red, green, blue] = [0, 1, 2].map(channel);
        let byte_at = |at: usize| (red[at] * LEVELS[1] + green[at]) * LEVELS[2] + blue[at];
        (0..colours.len()).map(byte_at).collect()
    }
}

/// The colour that a byte stands for. The four bytes past the palette are as bright as it gets.
pub fn colour_of(byte: u8) -> [u8; 3] {
    let [_, greens, blues] = LEVELS;
    let levels = [byte / blues / greens, byte / blues % greens, byte % blues];
    [0, 1, 2].map(|at| (u32::from(levels[at]) * 255 / u32::from(LEVELS[at] - 1)).min(255) as u8)
}

/// Rounds shades from 0 to 1 to `levels` levels, passing each error on (Floyd and Steinberg, 1976).
pub fn dither(mut shades: Vec<f32>, cols: usize, levels: u8) -> Vec<u8> {
    let top = f32::from(levels - 1);
    let mut rounded = Vec::with_capacity(shades.len());
    for at in 0..shades.len() {
        let level = ((shades[at] * top + 0.5) as u8).min(levels - 1);
        let error = (shades[at] - f32::from(level) / top) / 16.0;
        let (has_left, has_right) = (at % cols > 0, at % cols + 1 < cols);
        for (offset, share, exists) in [
            (1, 7.0, has_right),
            (cols - 1, 3.0, has_left),
            (cols, 5.0, true),
            (cols + 1, 1.0, has_right),
        ] {
            if let Some(shade) = shades.get_mut(at + offset).filter(|_| exists) {
                *shade += error * share;
            }
        }
        rounded.push(level);
    }
    rounded
}

impl Pixels {
    /// The mean of the pixels under one cell, when the array covers as much as it can of the middle.
    fn mean_under(&self, (row, col): (usize, usize), rows: usize, cols: usize) -> [f32; 3] {
        let scale = (self.height as f32 / rows as f32).min(self.width as f32 / cols as f32);
        let span = |cell: usize, cells: usize, pixels: usize| {
            let start = (pixels as f32 - cells as f32 * scale) / 2.0 + cell as f32 * scale;
            let first = (start as usize).min(pixels - 1);
            first..((start + scale) as usize).clamp(first + 1, pixels)
        };
        let (down, across) = (span(row, rows, self.height), span(col, cols, self.width));
        let mut sum = [0.0; 3];
        for (y, x) in down
            .clone()
            .flat_map(|y| across.clone().map(move |x| (y, x)))
        {
            let pixel = &self.rgb[3 * (y * self.width + x)..];
            sum = [0, 1, 2].map(|channel| sum[channel] + f32::from(pixel[channel]));
        }
        sum.map(|total| total / (255 * down.len() * across.len()) as f32)
    }
}
