//! Drawing by role on any surface: the canvas, an SVG file or a `TikZ` picture.

use std::cell::{Cell, RefCell};

use crate::scene::palette::{Rgb, Theme};
use crate::scene::{Align, Line, Paint, Rect, Xy};

pub enum Outline {
    /// With the radius of its corners.
    Rect(Rect, f32),
    Ellipse(Rect),
    Lines(Vec<Vec<Xy>>),
    Polygon(Vec<Xy>),
}

#[derive(Clone, Copy)]
pub struct Ink {
    pub colour: Rgb,
    pub opacity: f32,
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub width: f32,
    /// The lengths of a dash and of a gap.
    pub dashes: Option<[f32; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub size: f32,
    pub is_bold: bool,
    pub is_monospaced: bool,
}

impl Font {
    pub fn family(self) -> &'static str {
        if self.is_monospaced {
            "ui-monospace, Menlo, Consolas, 'Liberation Mono', 'DejaVu Sans Mono', monospace"
        } else {
            "Inter, system-ui, sans-serif"
        }
    }
}

/// Four bytes for each pixel, row by row.
pub struct Image {
    pub width: usize,
    pub height: usize,
    pub rgba: Vec<u8>,
}

/// What a picture is drawn on. Lines have round ends and joins.
pub trait Surface {
    /// Fills `outline`, or with a `pen` strokes it.
    fn draw(&mut self, outline: &Outline, ink: Ink, pen: Option<Pen>);
    /// Writes one line whose letters are centred on the height of `at`.
    fn write(&mut self, text: &str, at: Xy, font: Font, align: Align, ink: Ink);
    /// Stretches the image of the grid with this `id` over `rect`.
    fn image(&mut self, id: u8, image: &Image, rect: Rect);
    /// Confines drawing to `rect`, or with `None` ends that. Only a zoomed grid needs it.
    fn clip(&mut self, _rect: Option<Rect>) {}
    /// Whether drawing in `rect` can change anything.
    fn shows(&self, _rect: Rect) -> bool {
        true
    }
}

/// Traces an outline, and then fills or strokes it.
pub struct Brush<'a> {
    pub theme: Theme,
    surface: RefCell<&'a mut dyn Surface>,
    outline: RefCell<Outline>,
    opacity: Cell<f32>,
}

impl<'a> Brush<'a> {
    pub fn new(surface: &'a mut dyn Surface, theme: Theme) -> Self {
        Self {
            theme,
            surface: RefCell::new(surface),
            outline: RefCell::new(Outline::Lines(Vec::new())),
            opacity: Cell::new(1.0),
        }
    }

    pub fn clipped(&self, rect: Rect, draw: impl FnOnce()) {
        self.surface.borrow_mut().clip(Some(rect));
        draw();
        self.surface.borrow_mut().clip(None);
    }

    pub fn shows(&self, rect: Rect) -> bool {
        self.surface.borrow().shows(rect)
    }

    pub fn opacity(&self) -> f32 {
        self.opacity.get()
    }

    pub fn set_opacity(&self, opacity: f32) {
        self.opacity.set(opacity);
    }

    pub fn trace(&self, outline: Outline) {
        self.outline.replace(outline);
    }

    pub fn trace_rect(&self, rect: Rect, radius: f32) {
        self.trace(Outline::Rect(rect, radius));
    }

    pub fn fill(&self, paint: Paint) {
        self.fill_rgb(self.theme.rgb(paint));
    }

    pub fn fill_rgb(&self, colour: Rgb) {
        self.draw(colour, None);
    }

    pub fn stroke(&self, paint: Paint, width: f32) {
        self.stroke_line(Line {
            paint,
            width,
            is_dashed: false,
        });
    }

    pub fn stroke_line(&self, line: Line) {
        let dashes = line.is_dashed.then_some([3.0, 2.0 + line.width * 1.5]);
        self.draw(
            self.theme.rgb(line.paint),
            Some(Pen {
                width: line.width,
                dashes,
            }),
        );
    }

    pub fn write(&self, text: &str, at: Xy, font: Font, align: Align, colour: Rgb) {
        self.surface
            .borrow_mut()
            .write(text, at, font, align, self.ink(colour));
    }

    pub fn image(&self, id: u8, image: &Image, rect: Rect) {
        self.surface.borrow_mut().image(id, image, rect);
    }

    fn draw(&self, colour: Rgb, pen: Option<Pen>) {
        self.surface
            .borrow_mut()
            .draw(&self.outline.borrow(), self.ink(colour), pen);
    }

    fn ink(&self, colour: Rgb) -> Ink {
        Ink {
            colour,
            opacity: self.opacity(),
        }
    }
}

impl Image {
    /// No more than `side` pixels wide or high, each the mean of those it replaces.
    pub fn shrunk(&self, side: usize) -> Self {
        let [across, down] = [self.width, self.height].map(|length| length.div_ceil(side));
        let (width, height) = (self.width.div_ceil(across), self.height.div_ceil(down));
        let mut sums = vec![[0_usize; 5]; width * height];
        for (index, pixel) in self.rgba.chunks(4).enumerate() {
            let sum = &mut sums[index / self.width / down * width + index % self.width / across];
            for (total, &value) in sum.iter_mut().zip(pixel.iter().chain(&[1])) {
                *total += usize::from(value);
            }
        }
        let rgba = sums
            .iter()
            .flat_map(|sum| sum[..4].iter().map(|total| (total / sum[4]) as u8))
            .collect();
        Self {
            width,
            height,
            rgba,
        }
    }
}
