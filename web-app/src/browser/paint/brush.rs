//! A canvas context that takes roles for colours and `f32` for lengths.

use std::cell::Cell;

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::scene::palette::{self, Rgb, Theme};
use crate::scene::{Align, Line, Paint, Rect, Xy};

/// Safari refuses a canvas of 4096² pixels or more.
const MOST_PIXELS: f32 = 16_000_000.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub size: f32,
    pub is_bold: bool,
    pub is_monospaced: bool,
}

pub struct Brush {
    pub context: CanvasRenderingContext2d,
    pub theme: Theme,
    /// Setting a font is slow, so the same one is not set twice.
    font: Cell<Option<Font>>,
}

pub fn blank_canvas(
    width: u32,
    height: u32,
) -> Option<(HtmlCanvasElement, CanvasRenderingContext2d)> {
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
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

impl Brush {
    /// Clears `canvas` and gives it one pixel for each of the screen's over `width` × `height`.
    pub fn on(canvas: &HtmlCanvasElement, [width, height]: Xy, theme: Theme) -> Option<Self> {
        let ratio = gloo::utils::window().device_pixel_ratio() as f32;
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
        context.clear_rect(0.0, 0.0, f64::from(width) + 1.0, f64::from(height) + 1.0);
        context.set_text_baseline("middle");
        context.set_line_cap("round");
        context.set_line_join("round");
        Some(Self {
            context,
            theme,
            font: Cell::new(None),
        })
    }

    pub fn clipped(&self, rect: Rect, draw: impl FnOnce()) {
        self.context.save();
        self.trace_rect(rect, 0.0);
        self.context.clip();
        draw();
        self.context.restore();
        self.font.set(None);
    }

    pub fn set_opacity(&self, opacity: f32) {
        self.context.set_global_alpha(opacity.into());
    }

    pub fn trace_rect(&self, rect: Rect, radius: f32) {
        let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(f64::from);
        self.context.begin_path();
        let _ = self
            .context
            .round_rect_with_f64(x, y, width, height, radius.into());
    }

    pub fn trace_ellipse(&self, rect: Rect) {
        let [x, y] = rect.centre().map(f64::from);
        let [across, down] = [rect.width, rect.height].map(|side| f64::from(side) / 2.0);
        self.context.begin_path();
        let _ = self
            .context
            .ellipse(x, y, across, down, 0.0, 0.0, std::f64::consts::TAU);
    }

    pub fn trace_lines<'a>(&self, lines: impl IntoIterator<Item = &'a [Xy]>) {
        self.context.begin_path();
        for line in lines {
            for (index, &[x, y]) in line.iter().enumerate() {
                let draw = if index == 0 {
                    CanvasRenderingContext2d::move_to
                } else {
                    CanvasRenderingContext2d::line_to
                };
                draw(&self.context, x.into(), y.into());
            }
        }
    }

    pub fn fill(&self, paint: Paint) {
        self.fill_rgb(self.theme.rgb(paint));
    }

    pub fn fill_rgb(&self, colour: Rgb) {
        self.context.set_fill_style_str(&palette::css(colour));
        self.context.fill();
    }

    pub fn stroke(&self, paint: Paint, width: f32) {
        self.context
            .set_stroke_style_str(&palette::css(self.theme.rgb(paint)));
        self.context.set_line_width(width.into());
        self.context.stroke();
    }

    pub fn stroke_line(&self, line: Line) {
        if !line.is_dashed {
            return self.stroke(line.paint, line.width);
        }
        let _ = self
            .context
            .set_line_dash(&Array::of2(&3.into(), &(2.0 + line.width * 1.5).into()));
        self.stroke(line.paint, line.width);
        let _ = self.context.set_line_dash(&Array::new());
    }

    pub fn write(&self, text: &str, [x, y]: Xy, font: Font, align: Align, colour: Rgb) {
        if self.font.replace(Some(font)) != Some(font) {
            let family = if font.is_monospaced {
                "ui-monospace, Menlo, Consolas, 'Liberation Mono', 'DejaVu Sans Mono', monospace"
            } else {
                "Inter, system-ui, sans-serif"
            };
            self.context.set_font(&format!(
                "{} {}px {family}",
                if font.is_bold { 600 } else { 400 },
                font.size
            ));
        }
        self.context.set_text_align(match align {
            Align::Left => "left",
            Align::Centre => "center",
            Align::Right => "right",
        });
        self.context.set_fill_style_str(&palette::css(colour));
        let _ = self
            .context
            .fill_text(text, x.into(), f64::from(y + font.size * 0.06));
    }
}
