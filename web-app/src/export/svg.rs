//! A figure as SVG.

use std::fmt::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::{Figure, escape, png, short};
use crate::engine::Frame;
use crate::paint::{Font, Image, Ink, Outline, Pen, Surface};
use crate::scene::{Align, Rect, Xy, palette};

/// `image_side` is the most pixels that a large grid keeps along a side.
pub fn write(frame: &Frame, image_side: usize) -> String {
    let figure = Figure::new(frame);
    let mut svg = Svg {
        body: String::new(),
        image_side,
    };
    figure.paint(&mut svg);
    let [width, height] = figure.size;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{}</title>\n{}</svg>\n",
        escape(
            &frame
                .view
                .narration
                .sentence
                .replace("**", "")
                .replace('$', "")
        ),
        svg.body
    )
}

struct Svg {
    body: String,
    image_side: usize,
}

fn place(rect: Rect) -> String {
    let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(short);
    format!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"")
}

fn path(line: &[Xy]) -> String {
    let points: Vec<String> = line
        .iter()
        .map(|&[x, y]| format!("{} {}", short(x), short(y)))
        .collect();
    if points.is_empty() {
        String::new()
    } else {
        format!("M{}", points.join("L"))
    }
}

fn painted(attribute: &str, ink: Ink) -> String {
    let opacity = if ink.opacity < 1.0 {
        format!(" opacity=\"{}\"", short(ink.opacity))
    } else {
        String::new()
    };
    format!("{attribute}=\"{}\"{opacity}", palette::css(ink.colour))
}

impl Surface for Svg {
    fn draw(&mut self, outline: &Outline, ink: Ink, pen: Option<Pen>) {
        let element = match outline {
            Outline::Rect(rect, radius) => {
                format!("rect {} rx=\"{}\"", place(*rect), short(*radius))
            }
            Outline::Ellipse(rect) => format!(
                "rect {} rx=\"{}\" ry=\"{}\"",
                place(*rect),
                short(rect.width / 2.0),
                short(rect.height / 2.0)
            ),
            Outline::Lines(lines) => format!(
                "path d=\"{}\"",
                lines.iter().map(|line| path(line)).collect::<String>()
            ),
            Outline::Polygon(corners) => format!("path d=\"{}Z\"", path(corners)),
        };
        let style = pen.map_or_else(
            || painted("fill", ink),
            |pen| {
                let dashes = pen
                    .dashes
                    .map(|[dash, gap]| format!(" stroke-dasharray=\"{dash} {gap}\""));
                format!(
                    "fill=\"none\" {} stroke-width=\"{}\"{}",
                    painted("stroke", ink),
                    short(pen.width),
                    dashes.unwrap_or_default()
                )
            },
        );
        let _ = writeln!(self.body, "<{element} {style}/>");
    }

    fn write(&mut self, text: &str, [x, y]: Xy, font: Font, align: Align, ink: Ink) {
        // Editors ignore `dominant-baseline`, so the baseline is worked out here.
        let _ = writeln!(
            self.body,
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" font-family=\"{}\"{} text-anchor=\"{}\" {}>{}</text>",
            short(x),
            short(y + font.size * 0.35),
            font.size,
            font.family(),
            if font.is_bold {
                " font-weight=\"600\""
            } else {
                ""
            },
            ["start", "middle", "end"][align as usize],
            painted("fill", ink),
            escape(text),
        );
    }

    fn image(&mut self, _: u8, image: &Image, rect: Rect) {
        let rendering = if rect.width >= 2.0 * image.width as f32 {
            "pixelated"
        } else {
            "auto"
        };
        let _ = writeln!(
            self.body,
            "<image {} preserveAspectRatio=\"none\" image-rendering=\"{rendering}\" href=\"data:image/png;base64,{}\"/>",
            place(rect),
            BASE64_STANDARD.encode(png::encode(&image.shrunk(self.image_side))),
        );
    }
}
