//! A figure as a `TikZ` picture, in a document that pdflatex compiles as it stands.

use std::fmt::Write;

use super::{Figure, short};
use crate::engine::Frame;
use crate::paint::{Font, Image, Ink, Outline, Pen, Surface};
use crate::scene::{Align, Rect, Xy};

/// TeX's memory holds a few ten thousand rectangles, so a large grid is drawn this coarsely.
const IMAGE_SIDE: usize = 80;

/// What pdflatex cannot read as it is: each sign, and the command for it in mathematics.
const SIGNS: &str = "α alpha,β beta,γ gamma,δ delta,ε varepsilon,θ theta,λ lambda,μ mu,π pi,ρ rho,σ sigma,τ tau,\
                     φ varphi,Γ Gamma,Δ Delta,Λ Lambda,Σ Sigma,Ω Omega,ℓ ell,· cdot,× times,✕ times,✓ surd,≤ leq,\
                     ≥ geq,≠ neq,≈ approx,→ to,← gets,↑ uparrow,↓ downarrow,⊕ oplus,∗ ast,… ldots,′ prime,\
                     △ triangle,± pm,⌈ lceil,⌉ rceil,⌊ lfloor,⌋ rfloor,∞ infty,| vert,\\ backslash,~ sim,^ wedge";

pub fn write(frame: &Frame) -> String {
    let figure = Figure::new(frame);
    let mut tikz = Tikz(String::new());
    figure.paint(&mut tikz);
    let [width, height] = figure.size.map(|side| side * 0.75);
    format!(
        "% To use the figure elsewhere, copy the tikzpicture and load tikz.\n\
         \\documentclass{{article}}\n\\usepackage{{tikz}}\n\
         \\paperwidth={width}bp \\paperheight={height}bp \\hoffset=-1in \\voffset=-1in\n\
         \\begin{{document}}\n\\shipout\\hbox{{%\n\
         \\begin{{tikzpicture}}[x=0.75bp, y=-0.75bp, line cap=round, line join=round, inner sep=0]\n\
         \\useasboundingbox (0,0) rectangle ({},{});\n{}\\end{{tikzpicture}}}}\n\\end{{document}}\n",
        figure.size[0], figure.size[1], tikz.0
    )
}

/// Text that TeX sets as it reads. A letter that pdflatex has no glyph for becomes a question mark.
pub fn escape(text: &str) -> String {
    let spell = |letter: char| {
        let command = SIGNS
            .split(',')
            .find_map(|entry| entry.strip_prefix(letter));
        let digit_of = |row: &str| {
            row.chars()
                .position(|digit| digit == letter)
                .and_then(|at| "0123456789-+".chars().nth(at))
        };
        match (
            letter,
            command,
            digit_of("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"),
            digit_of("₀₁₂₃₄₅₆₇₈₉"),
        ) {
            (_, Some(command), ..) => format!("$\\{}$", command.trim_start()),
            (_, _, Some(digit), _) => format!("$^{{{digit}}}$"),
            (.., Some(digit)) => format!("$_{digit}$"),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', ..) => format!("\\{letter}"),
            ('<' | '>', ..) => format!("${letter}$"),
            ('−', ..) => "$-$".to_owned(),
            ('½', ..) => "$\\frac12$".to_owned(),
            ('–', ..) => "--".to_owned(),
            ('’', ..) => "'".to_owned(),
            (' '..='~', ..) => letter.into(),
            _ => "?".to_owned(),
        }
    };
    text.chars().map(spell).collect()
}

struct Tikz(String);

fn point([x, y]: Xy) -> String {
    format!("({},{})", short(x), short(y))
}

fn path(line: &[Xy]) -> String {
    line.iter()
        .copied()
        .map(point)
        .collect::<Vec<_>>()
        .join("--")
}

fn painted(
    key: &str,
    Ink {
        colour: [red, green, blue],
        opacity,
    }: Ink,
) -> String {
    let opacity = if opacity < 1.0 {
        format!(",opacity={}", short(opacity))
    } else {
        String::new()
    };
    format!("{key}={{rgb,255:red,{red};green,{green};blue,{blue}}}{opacity}")
}

fn length(pixels: f32) -> String {
    format!("{}bp", short(pixels * 0.75))
}

impl Surface for Tikz {
    fn draw(&mut self, outline: &Outline, ink: Ink, pen: Option<Pen>) {
        let mut style = painted(if pen.is_some() { "draw" } else { "fill" }, ink);
        if let Some(pen) = pen {
            let _ = write!(style, ",line width={}", length(pen.width));
            style.extend(pen.dashes.map(|[dash, gap]| {
                format!(",dash pattern=on {} off {}", length(dash), length(gap))
            }));
        }
        let shape = match outline {
            Outline::Rect(rect, radius) => {
                let radius = radius.min(rect.width.min(rect.height) / 2.0);
                style.extend(
                    (radius >= 1.5).then(|| format!(",rounded corners={}", length(radius))),
                );
                format!(
                    "{} rectangle {}",
                    point([rect.x, rect.y]),
                    point([rect.right(), rect.bottom()])
                )
            }
            Outline::Ellipse(rect) => format!(
                "{} ellipse ({} and {})",
                point(rect.centre()),
                length(rect.width / 2.0),
                length(rect.height / 2.0)
            ),
            Outline::Lines(lines) => lines
                .iter()
                .map(|line| path(line))
                .collect::<Vec<_>>()
                .join(" "),
            Outline::Polygon(corners) => format!("{}--cycle", path(corners)),
        };
        let _ = writeln!(self.0, "\\path[{style}] {shape};");
    }

    fn write(&mut self, text: &str, [x, y]: Xy, font: Font, align: Align, ink: Ink) {
        // Scaled from ten points, the one size that every installation has.
        let _ = writeln!(
            self.0,
            "\\node[anchor=base{},scale={},{}] at {} {{{}{} {}}};",
            [" west", "", " east"][align as usize],
            short(font.size * 0.075),
            painted("text", ink),
            point([x, y + font.size * 0.35]),
            if font.is_monospaced {
                "\\ttfamily"
            } else {
                "\\sffamily"
            },
            if font.is_bold && !font.is_monospaced {
                "\\bfseries"
            } else {
                ""
            },
            escape(text),
        );
    }

    fn image(&mut self, _: u8, image: &Image, rect: Rect) {
        let image = image.shrunk(IMAGE_SIDE);
        let (width, height) = (
            rect.width / image.width as f32,
            rect.height / image.height as f32,
        );
        for (row, pixels) in image
            .rgba
            .as_chunks::<4>()
            .0
            .chunks(image.width)
            .enumerate()
        {
            let mut x = rect.x;
            for run in pixels.chunk_by(|a, b| a == b) {
                let ([red, green, blue, alpha], span) = (run[0], run.len() as f32 * width);
                // A little overlap keeps a viewer from showing seams.
                let cell = Rect::new(x, rect.y + row as f32 * height, span + 0.3, height + 0.3);
                self.draw(
                    &Outline::Rect(cell, 0.0),
                    Ink {
                        colour: [red, green, blue],
                        opacity: f32::from(alpha) / 255.0,
                    },
                    None,
                );
                x += span;
            }
        }
    }
}
