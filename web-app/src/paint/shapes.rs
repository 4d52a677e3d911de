//! Free shapes.

use super::brush::{Brush, Font, Outline};
use crate::scene::{Form, Paint, Shape, Xy};

/// An outlined ellipse marks something, so it stays this wide however far out the view is.
const LEAST_RING: f32 = 11.0;

pub fn paint(brush: &Brush, shape: &Shape) {
    brush.set_opacity(shape.opacity);
    brush.trace(match &shape.form {
        Form::Rect(rect, radius) => Outline::Rect(*rect, *radius),
        Form::Ellipse(rect) if shape.fill.is_none() => Outline::Ellipse(rect.at_least(LEAST_RING)),
        Form::Ellipse(rect) => Outline::Ellipse(*rect),
        Form::Path(points) => Outline::Lines(vec![points.clone()]),
        Form::Arrow(points) => Outline::Lines(vec![points.clone(), head(points)]),
        Form::Polygon(points) => Outline::Polygon(points.clone()),
        Form::Text(text) => {
            let font = Font {
                size: text.size,
                is_bold: text.is_bold,
                is_monospaced: false,
            };
            let colour = brush.theme.rgb(shape.fill.unwrap_or(Paint::Ink));
            brush.write(&text.content, text.at, font, text.align, colour);
            return brush.set_opacity(1.0);
        }
    });
    if let Some(paint) = shape.fill {
        brush.fill(paint);
    }
    if let Some(line) = shape.line {
        brush.stroke_line(line);
    }
    brush.set_opacity(1.0);
}

fn head(points: &[Xy]) -> Vec<Xy> {
    let &[.., [from_x, from_y], [x, y]] = points else {
        return Vec::new();
    };
    let [across, down] = [from_x - x, from_y - y];
    let length = (across * across + down * down)
        .sqrt()
        .max(f32::MIN_POSITIVE);
    let [across, down] = [across / length, down / length];
    let barb = |side: f32| {
        [
            x + 8.1 * across - side * down,
            y + 8.1 * down + side * across,
        ]
    };
    vec![barb(3.9), [x, y], barb(-3.9)]
}
