//! Everything in a scene that is not a cell.

use serde::{Deserialize, Serialize};

use super::{Paint, Rect, Target, Xy};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub form: Form,
    pub fill: Option<Paint>,
    pub line: Option<Line>,
    pub opacity: f32,
    /// A shape that has the same key at the next step glides to its new place.
    pub key: Option<u32>,
    /// Makes the shape something to point at and to use tools on.
    pub target: Option<Target>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    /// With the radius of its corners in pixels.
    Rect(Rect, f32),
    /// The ellipse that fills the rectangle.
    Ellipse(Rect),
    Path(Vec<Xy>),
    /// A path with a head at its end.
    Arrow(Vec<Xy>),
    Polygon(Vec<Xy>),
    Text(Text),
}

/// A stroke. Its width is in pixels at any zoom.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub paint: Paint,
    pub width: f32,
    pub is_dashed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Text {
    /// At half the height of the letters.
    pub at: Xy,
    pub content: String,
    pub size: f32,
    pub align: Align,
    pub is_bold: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Text {
    /// About the room it takes. Scenes are laid out without a font at hand.
    pub fn bounds(&self) -> Rect {
        let width = self.content.chars().count() as f32 * self.size * 0.56;
        let left = match self.align {
            Align::Left => 0.0,
            Align::Centre => width / 2.0,
            Align::Right => width,
        };
        Rect::new(
            self.at[0] - left,
            self.at[1] - self.size / 2.0,
            width,
            self.size,
        )
    }
}

impl Shape {
    /// Invisible until it is filled or stroked.
    pub fn new(form: Form) -> Self {
        Self {
            form,
            fill: None,
            line: None,
            opacity: 1.0,
            key: None,
            target: None,
        }
    }

    pub fn rect(rect: Rect, radius: f32) -> Self {
        Self::new(Form::Rect(rect, radius))
    }

    pub fn circle([x, y]: Xy, radius: f32) -> Self {
        Self::new(Form::Ellipse(Rect::new(x, y, 0.0, 0.0).inset(-radius)))
    }

    pub fn path(points: impl Into<Vec<Xy>>) -> Self {
        Self::new(Form::Path(points.into()))
    }

    pub fn text(at: Xy, content: impl Into<String>, size: f32, align: Align) -> Self {
        let text = Text {
            at,
            content: content.into(),
            size,
            align,
            is_bold: false,
        };
        Self::new(Form::Text(text)).filled(Paint::Soft)
    }

    /// The title of a figure.
    pub fn heading(at: Xy, content: &str) -> Self {
        Self::text(at, content, 12.5, Align::Left).bold()
    }

    pub fn bold(mut self) -> Self {
        if let Form::Text(text) = &mut self.form {
            text.is_bold = true;
        }
        self
    }

    pub fn filled(mut self, paint: Paint) -> Self {
        self.fill = Some(paint);
        self
    }

    pub fn stroked(mut self, paint: Paint, width: f32) -> Self {
        self.line = Some(Line {
            paint,
            width,
            is_dashed: false,
        });
        self
    }

    pub fn dashed(mut self) -> Self {
        if let Some(line) = &mut self.line {
            line.is_dashed = true;
        }
        self
    }

    pub fn faded(self, opacity: f32) -> Self {
        Self { opacity, ..self }
    }

    pub fn bounds(&self) -> Rect {
        match &self.form {
            Form::Rect(rect, _) | Form::Ellipse(rect) => *rect,
            Form::Path(points) | Form::Arrow(points) | Form::Polygon(points) => {
                Rect::around(points)
            }
            Form::Text(text) => text.bounds(),
        }
    }

    pub fn is_clear_of_labels(&self, others: &[Self]) -> bool {
        let is_in_the_way = |other: &Self| {
            matches!(other.form, Form::Text(_))
                && other.bounds().overlaps(self.bounds().inset(-1.0))
        };
        !others.iter().any(is_in_the_way)
    }

    /// Whether a pointer at `point` is on it: inside a polygon, or the bounds of anything else.
    pub fn covers(&self, point @ [x, y]: Xy) -> bool {
        let Form::Polygon(corners) = &self.form else {
            return self.bounds().contains(point);
        };
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let is_crossed = |&(&[x0, y0], &[x1, y1]): &(&Xy, &Xy)| {
            (y0 > y) != (y1 > y) && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0)
        };
        sides.filter(is_crossed).count() % 2 == 1
    }

    /// The same shape with every point moved by `place`.
    pub fn mapped(&self, place: impl Fn(Xy) -> Xy) -> Self {
        let mut shape = self.clone();
        match &mut shape.form {
            Form::Rect(rect, _) | Form::Ellipse(rect) => {
                *rect = Rect::around(&[
                    place([rect.x, rect.y]),
                    place([rect.right(), rect.bottom()]),
                ]);
            }
            Form::Path(points) | Form::Arrow(points) | Form::Polygon(points) => {
                for point in points {
                    *point = place(*point);
                }
            }
            Form::Text(text) => text.at = place(text.at),
        }
        shape
    }
}
