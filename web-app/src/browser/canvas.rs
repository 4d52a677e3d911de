//! A canvas as a surface to paint on.

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::uploads::Uploads;
use crate::paint::{Font, Image, Ink, Outline, Pen, Surface};
use crate::scene::palette::{self, Rgb};
use crate::scene::{Align, Rect, Xy};

/// Safari refuses a canvas of 4096² pixels or more.
const MOST_PIXELS: f32 = 16_000_000.0;

pub struct Canvas<'a> {
    context: CanvasRenderingContext2d,
    uploads: &'a mut Uploads,
    /// The part that is being painted.
    area: Rect,
    /// Setting these is slow, so the same one is not set twice.
    font: Option<Font>,
    fill: Option<Rgb>,
}

pub fn blank(width: u32, height: u32) -> Option<(HtmlCanvasElement, CanvasRenderingContext2d)> {
    let canvas: HtmlCanvasElement = gloo::utils::document()
        .create_element("canvas")
        .ok()?
        .unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let context = context_of(&canvas)?;
    Some((canvas, context))
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    js_sys::Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into()).ok()?;
    Some(context)
}

impl<'a> Canvas<'a> {
    /// Clears `canvas`, and gives it `ratio` pixels for each of `width` × `height`.
    pub fn on(
        canvas: &HtmlCanvasElement,
        size: Xy,
        ratio: f32,
        uploads: &'a mut Uploads,
    ) -> Option<Self> {
        Self::within(canvas, size, ratio, None, uploads)
    }

    /// The same, but whatever is outside `area` stays as it was painted.
    pub fn within(
        canvas: &HtmlCanvasElement,
        [width, height]: Xy,
        ratio: f32,
        area: Option<Rect>,
        uploads: &'a mut Uploads,
    ) -> Option<Self> {
        let ratio = ratio.min((MOST_PIXELS / (width * height)).sqrt());
        let [columns, rows] = [width, height].map(|side| (side * ratio).round() as u32);
        if (canvas.width(), canvas.height()) != (columns, rows) {
            canvas.set_width(columns);
            canvas.set_height(rows);
        }
        let style = canvas.style();
        style.set_property("width", &format!("{width}px")).ok()?;
        style.set_property("height", &format!("{height}px")).ok()?;

        let context = context_of(canvas)?;
        context
            .set_transform(ratio.into(), 0.0, 0.0, ratio.into(), 0.0, 0.0)
            .ok()?;
        context.set_text_baseline("middle");
        context.set_line_cap("round");
        context.set_line_join("round");
        let area = area.unwrap_or(Rect::new(0.0, 0.0, width + 1.0, height + 1.0));
        // On whole pixels, or its edge would show.
        let corners = [[area.x, area.y], [area.right(), area.bottom()]];
        let area =
            Rect::around(&corners.map(|corner| corner.map(|at| (at * ratio).round() / ratio)));
        let [x, y, width, height] = sides(area);
        context.clear_rect(x, y, width, height);
        let mut canvas = Self {
            context,
            uploads,
            area,
            font: None,
            fill: None,
        };
        canvas.clip(Some(area));
        Some(canvas)
    }

    fn trace(&self, outline: &Outline) {
        let context = &self.context;
        let follow = |line: &[Xy]| {
            for (index, &[x, y]) in line.iter().enumerate() {
                let reach = if index == 0 {
                    CanvasRenderingContext2d::move_to
                } else {
                    CanvasRenderingContext2d::line_to
                };
                reach(context, x.into(), y.into());
            }
        };
        context.begin_path();
        // These calls fail only for a negative radius, which no rectangle has.
        match outline {
            Outline::Rect(rect, radius) => {
                let [x, y, width, height] = sides(*rect);
                let _ = context.round_rect_with_f64(x, y, width, height, (*radius).into());
            }
            Outline::Ellipse(rect) => {
                let ([x, y], [.., width, height]) = (rect.centre().map(f64::from), sides(*rect));
                let _ = context.ellipse(
                    x,
                    y,
                    width / 2.0,
                    height / 2.0,
                    0.0,
                    0.0,
                    std::f64::consts::TAU,
                );
            }
            Outline::Lines(lines) => lines.iter().for_each(|line| follow(line)),
            Outline::Polygon(corners) => {
                follow(corners);
                context.close_path();
            }
        }
    }

    fn fill_with(&mut self, ink: Ink) {
        self.context.set_global_alpha(ink.opacity.into());
        if self.fill.replace(ink.colour) != Some(ink.colour) {
            self.context.set_fill_style_str(&palette::css(ink.colour));
        }
    }
}

impl Drop for Canvas<'_> {
    fn drop(&mut self) {
        self.clip(None);
    }
}

impl Surface for Canvas<'_> {
    fn shows(&self, rect: Rect) -> bool {
        self.area.overlaps(rect)
    }

    fn draw(&mut self, outline: &Outline, ink: Ink, pen: Option<Pen>) {
        // The quickest call that a canvas has, for thousands of cells too small to look rounded.
        if let (Outline::Rect(rect, ..=0.75), None) = (outline, pen) {
            let [x, y, width, height] = sides(*rect);
            self.fill_with(ink);
            return self.context.fill_rect(x, y, width, height);
        }
        self.trace(outline);
        let Some(pen) = pen else {
            self.fill_with(ink);
            return self.context.fill();
        };
        let context = &self.context;
        context.set_global_alpha(ink.opacity.into());
        context.set_stroke_style_str(&palette::css(ink.colour));
        context.set_line_width(pen.width.into());
        let Some([dash, gap]) = pen.dashes else {
            return context.stroke();
        };
        let _ = context.set_line_dash(&Array::of2(&dash.into(), &gap.into()));
        context.stroke();
        let _ = context.set_line_dash(&Array::new());
    }

    fn write(&mut self, text: &str, [x, y]: Xy, font: Font, align: Align, ink: Ink) {
        if self.font.replace(font) != Some(font) {
            let weight = if font.is_bold { 600 } else { 400 };
            self.context
                .set_font(&format!("{weight} {}px {}", font.size, font.family()));
        }
        self.context
            .set_text_align(["left", "center", "right"][align as usize]);
        self.fill_with(ink);
        let _ = self
            .context
            .fill_text(text, x.into(), f64::from(y + font.size * 0.06));
    }

    fn image(&mut self, id: u8, image: &Image, rect: Rect) {
        if let Some(upload) = self.uploads.of(id, image) {
            let [x, y, width, height] = sides(rect);
            self.context.set_global_alpha(1.0);
            self.context
                .set_image_smoothing_enabled(width < 2.0 * image.width as f64);
            let _ = self
                .context
                .draw_image_with_html_canvas_element_and_dw_and_dh(upload, x, y, width, height);
        }
    }

    fn clip(&mut self, rect: Option<Rect>) {
        if let Some(rect) = rect {
            self.context.save();
            self.trace(&Outline::Rect(rect, 0.0));
            self.context.clip();
        } else {
            self.context.restore();
            (self.font, self.fill) = (None, None);
        }
    }
}

fn sides(rect: Rect) -> [f64; 4] {
    [rect.x, rect.y, rect.width, rect.height].map(f64::from)
}
