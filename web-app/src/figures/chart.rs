//! A line chart. Series differ in their marker and dash as well as their colour.

use std::fmt::Write;

pub use super::axis::Axis;
use crate::lab::prose::decimal;
use crate::scene::{Align, Form, Paint, Rect, Scene, Shape, Target, Xy};

const TEXT: f32 = 11.5;
/// With more points than this, a series shows its marker on only some.
const MOST_MARKERS: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// No markers: for a bound or a prediction.
    Dashed,
    /// Dashed, with hollow markers: for a second one.
    Rings,
    Circles,
    Squares,
    Triangles,
    Diamonds,
}

pub struct Series {
    pub name: String,
    pub paint: Paint,
    pub style: Style,
    /// A point outside the axes breaks the line.
    pub points: Vec<[f64; 2]>,
    /// A whisker's ends for each point, or none at all.
    pub intervals: Vec<[f64; 2]>,
}

impl Series {
    pub fn new(name: impl Into<String>, paint: Paint, style: Style, points: Vec<[f64; 2]>) -> Self {
        Self {
            name: name.into(),
            paint,
            style,
            points,
            intervals: Vec::new(),
        }
    }
}

pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// A stretch of the x axis to shade, and its name.
    pub shaded: Option<(String, [f64; 2])>,
    /// A value of x to draw a line at.
    pub cursor: Option<f64>,
    /// A figure's id makes the column around point i of the first series the target (0, i).
    pub figure: Option<u8>,
}

impl Chart {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self {
            x,
            y,
            series,
            shaded: None,
            cursor: None,
            figure: None,
        }
    }

    /// Draws the chart with its key and labels inside `room`, and describes it for screen readers.
    pub fn draw(&self, scene: &mut Scene, room: Rect) {
        let shapes = &mut scene.shapes;
        let key_bottom = self.key(shapes, room);
        let y_ticks = self.y.ticks((room.height / 48.0) as usize);
        let widest = y_ticks
            .iter()
            .map(|&tick| decimal(tick).chars().count())
            .max()
            .unwrap_or(1);
        let plot = room.trimmed(
            10.0 + widest as f32 * 6.6,
            key_bottom - room.y + 8.0,
            16.0,
            36.0,
        );
        let place = |[x, y]: [f64; 2]| {
            [
                plot.x + self.x.share(x) * plot.width,
                plot.bottom() - self.y.share(y) * plot.height,
            ]
        };
        let upright = |x: f64| self.y.range.map(|y| place([x, y]));

        if let Some((name, [from, to])) = &self.shaded {
            let area = Rect::around(&[upright(*from)[0], upright(*to)[1]]).at_least(4.0);
            shapes.push(Shape::rect(area, 0.0).filled(Paint::MendWash));
            shapes.push(
                Shape::text([area.x + 6.0, area.centre()[1]], name, TEXT, Align::Left)
                    .filled(Paint::Mend),
            );
        }
        for tick in y_ticks {
            let [left, right] = self.x.range.map(|x| place([x, tick]));
            shapes.push(Shape::path([left, right]).stroked(Paint::Rule, 1.0));
            shapes.push(Shape::text(
                [left[0] - 7.0, left[1]],
                decimal(tick),
                TEXT,
                Align::Right,
            ));
        }
        for tick in self.x.ticks((plot.width / 56.0) as usize) {
            let [x, y] = upright(tick)[0];
            shapes.push(Shape::path([[x, y], [x, y + 4.0]]).stroked(Paint::Soft, 1.0));
            shapes.push(Shape::text(
                [x, y + 13.0],
                decimal(tick),
                TEXT,
                Align::Centre,
            ));
        }
        shapes.push(Shape::text(
            [plot.centre()[0], room.bottom() - 7.0],
            &self.x.label,
            TEXT,
            Align::Centre,
        ));
        shapes.extend(
            self.cursor
                .map(|x| Shape::path(upright(x)).stroked(Paint::Accent, 1.5)),
        );

        for series in &self.series {
            self.plot(series, &place, shapes);
            let _ = write!(scene.description, "{}. ", self.describe(series));
        }
        if let (Some(figure), Some(first)) = (self.figure, self.series.first()) {
            let width = (plot.width / first.points.len() as f32).min(28.0);
            shapes.extend(
                first
                    .points
                    .iter()
                    .enumerate()
                    .map(|(index, &[x, _])| Shape {
                        target: Some(Target::new(figure, 0, index)),
                        ..Shape::rect(Rect::around(&upright(x)).at_least(width), 0.0)
                    }),
            );
        }
        scene.height = scene.height.max(room.bottom());
    }

    /// The name of the y axis, then those of the series, wrapping. Returns where they end.
    fn key(&self, shapes: &mut Vec<Shape>, room: Rect) -> f32 {
        let heading = Shape::heading([room.x + 1.0, room.y + 12.0], &self.y.label);
        let (mut x, mut y) = (heading.bounds().right() + 24.0, room.y + 12.0);
        shapes.push(heading);
        for series in &self.series {
            let name = |x, y| {
                Shape::text([x + 27.0, y], &series.name, TEXT, Align::Left).filled(Paint::Ink)
            };
            if name(x, y).bounds().right() > room.right() {
                (x, y) = (room.x + 1.0, y + 17.0);
            }
            shapes.push(series.line(vec![[x, y], [x + 22.0, y]]));
            shapes.extend(series.marker([x + 11.0, y]));
            shapes.push(name(x, y));
            x = name(x, y).bounds().right() + 14.0;
        }
        y + 10.0
    }

    fn plot(&self, series: &Series, place: &dyn Fn([f64; 2]) -> Xy, shapes: &mut Vec<Shape>) {
        let is_inside = |&[x, y]: &[f64; 2]| self.x.contains(x) && self.y.contains(y);
        for (&[x, _], interval) in series
            .points
            .iter()
            .zip(&series.intervals)
            .filter(|(point, _)| is_inside(point))
        {
            let ends = interval.map(|y| place([x, y]));
            let caps = ends.map(|[x, y]| [[x - 3.0, y], [x + 3.0, y]]);
            let whiskers = [ends, caps[0], caps[1]]
                .map(|line| Shape::path(line).stroked(series.paint, 1.0).faded(0.75));
            shapes.extend(whiskers);
        }
        for stretch in series
            .points
            .split(|point| !is_inside(point))
            .filter(|stretch| !stretch.is_empty())
        {
            shapes.push(series.line(stretch.iter().copied().map(place).collect()));
        }
        let marked = series
            .points
            .iter()
            .step_by(series.points.len().div_ceil(MOST_MARKERS).max(1));
        shapes.extend(
            marked
                .filter(|point| is_inside(point))
                .filter_map(|&point| series.marker(place(point))),
        );
    }

    fn describe(&self, series: &Series) -> String {
        let sample = series
            .points
            .iter()
            .step_by(series.points.len().div_ceil(12).max(1));
        let values: Vec<String> = sample
            .map(|&[x, y]| format!("{} at {}", decimal(y), decimal(x)))
            .collect();
        format!(
            "{} against {}, {}: {}",
            self.y.label,
            self.x.label,
            series.name,
            values.join(", ")
        )
    }
}

impl Series {
    fn line(&self, points: Vec<Xy>) -> Shape {
        let line = Shape::path(points).stroked(self.paint, 1.8);
        if matches!(self.style, Style::Dashed | Style::Rings) {
            line.dashed()
        } else {
            line
        }
    }

    fn marker(&self, [x, y]: Xy) -> Option<Shape> {
        let corners: &[Xy] = match self.style {
            Style::Dashed => return None,
            Style::Rings => {
                return Some(
                    Shape::circle([x, y], 2.8)
                        .filled(Paint::Card)
                        .stroked(self.paint, 1.4),
                );
            }
            Style::Circles => return Some(Shape::circle([x, y], 3.4).filled(self.paint)),
            Style::Squares => &[[-3.0, -3.0], [3.0, -3.0], [3.0, 3.0], [-3.0, 3.0]],
            Style::Triangles => &[[0.0, -4.6], [4.2, 3.2], [-4.2, 3.2]],
            Style::Diamonds => &[[0.0, -4.6], [4.2, 0.0], [0.0, 4.6], [-4.2, 0.0]],
        };
        let outline = corners
            .iter()
            .map(|[across, down]| [x + across, y + down])
            .collect();
        Some(Shape::new(Form::Polygon(outline)).filled(self.paint))
    }
}
