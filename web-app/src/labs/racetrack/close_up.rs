//! Rows of bits that stand in the same columns, of which a window is shown.
//!
//! On a phone the window is cut into bands, and each band of each sheet is a figure of its own.

use std::ops::Range;

use crate::scene::{
    Align, Cell, Face, Form, Grid, Label, Paint, Rect, Scene, Shape, Target, Viewport,
};

/// The columns on show.
pub const WINDOW: usize = 67;
const BAND: usize = 23;
const BANDS: u8 = 3;
const GUTTER: f32 = 24.0;
/// The room for the heads' pins or the columns' numbers.
const RULER: f32 = 16.0;

pub const TRACK: u8 = 0;
pub const READS: u8 = BANDS;
pub const WORK: u8 = 2 * BANDS;

pub struct Sheet {
    id: u8,
    title: String,
    rows: Vec<(Label, Vec<Cell>)>,
    /// Rows and columns to outline. With no columns, it is a bar in a gap.
    pub outlines: Vec<(Range<usize>, Range<usize>, Paint)>,
    /// A head, and the column that it stands over.
    pub pins: Vec<(usize, usize)>,
}

impl Sheet {
    pub fn new(id: u8, title: impl Into<String>) -> Self {
        Self {
            id,
            title: title.into(),
            rows: Vec::new(),
            outlines: Vec::new(),
            pins: Vec::new(),
        }
    }

    pub fn add_row(
        &mut self,
        label: Label,
        window: &Range<usize>,
        cell: &dyn Fn(usize) -> Option<Cell>,
    ) {
        self.rows.push((
            label,
            window
                .clone()
                .map(|column| cell(column).unwrap_or_default())
                .collect(),
        ));
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }
}

pub fn bit(bit: bool) -> Cell {
    Cell::new(Face::Bit(bit))
}

/// A class for each head that avoids the red of damage and the green of repair.
pub fn hue(head: usize) -> usize {
    [0, 4, 3, 5, 6][head % 5]
}

pub fn head_paint(head: usize) -> Paint {
    Paint::Deep(hue(head) as u32)
}

pub fn head_label(head: usize) -> Label {
    Label::new(head + 1, head_paint(head))
}

/// A numbered head whose tip is at `[x, y]`.
pub fn pin(head: usize, [x, y]: [f32; 2], size: f32) -> [Shape; 2] {
    let (half, top) = (size * 0.45, y - size);
    let shoulder = y - size * 0.3;
    let corners = vec![
        [x, y],
        [x - half, shoulder],
        [x - half, top],
        [x + half, top],
        [x + half, shoulder],
    ];
    [
        Shape::new(Form::Polygon(corners)).filled(head_paint(head)),
        Shape::text(
            [x, y - size * 0.58],
            (head + 1).to_string(),
            size * 0.62,
            Align::Centre,
        )
        .bold()
        .filled(Paint::Card),
    ]
}

/// The window that starts near `start` on rows of `extent` columns.
pub fn window(start: usize, extent: usize) -> Range<usize> {
    let start = start.min(extent.saturating_sub(WINDOW));
    start..extent.min(start + WINDOW)
}

/// The sheet of a target, and its column in the window.
pub fn place_of(at: Target) -> Option<(u8, usize)> {
    let band = at.figure % BANDS;
    Some((
        at.figure - band,
        usize::from(band) * BAND + usize::try_from(at.col).ok()?,
    ))
}

/// Draws `sheets` from `top` down. Column `origin` has the number 1.
pub fn lay_out(
    sheets: &[Sheet],
    window: &Range<usize>,
    origin: usize,
    mut top: f32,
    viewport: Viewport,
    scene: &mut Scene,
) {
    let room = viewport.inner().trimmed(GUTTER, 0.0, 0.0, 0.0);
    let span = if viewport.is_narrow() {
        BAND
    } else {
        window.len().max(1)
    };
    let width = (room.width / span as f32).min(30.0).floor();
    let rows: usize = sheets.iter().map(Sheet::height).sum();
    let spare =
        room.bottom() - top - sheets.len() as f32 * (Grid::TITLE_HEIGHT + 4.0) - 2.0 * RULER;
    let height = if viewport.is_narrow() {
        20.0
    } else {
        (spare / rows as f32)
            .min((width * 1.8).clamp(28.0, 42.0))
            .floor()
    };
    for (band, start) in (0..).zip(window.clone().step_by(span)) {
        let columns = start..window.end.min(start + span);
        let x_of = |column: usize| room.x + ((column - start) as f32 + 0.5) * width;
        for sheet in sheets {
            let shown = columns.start - window.start..columns.end - window.start;
            let cells = sheet
                .rows
                .iter()
                .flat_map(|(_, row)| &row[shown.clone()])
                .copied()
                .collect();
            let title = if band == 0 {
                sheet.title.clone()
            } else {
                format!("{}, continued", sheet.title)
            };
            let ruler = if sheet.id == WORK { 0.0 } else { RULER };
            scene
                .shapes
                .push(Shape::heading([room.x + 1.0, top + 12.0], &title));
            top += Grid::TITLE_HEIGHT + ruler;
            let mut grid = Grid::new(sheet.id + band, title, columns.len(), cells)
                .placed([room.x, top], [width, height]);
            grid.row_labels = sheet.rows.iter().map(|(label, _)| label.clone()).collect();
            grid.overlays = sheet
                .outlines
                .iter()
                .filter_map(|outline| outlined(outline, &columns))
                .collect();
            for &(head, column) in sheet
                .pins
                .iter()
                .filter(|(_, column)| columns.contains(column))
            {
                let [flag, number] = pin(head, [x_of(column), top - 1.0], 17.0);
                // Of two heads over one cell, the first is shown.
                if number.is_clear_of_labels(&scene.shapes) {
                    scene.shapes.extend([flag, number]);
                }
            }
            for column in columns
                .clone()
                .filter(|&column| sheet.id == READS && column >= origin)
            {
                let number = column - origin + 1;
                if number == 1 || number.is_multiple_of(10) {
                    scene.add_label_if_clear(Shape::text(
                        [x_of(column), top - 8.0],
                        number.to_string(),
                        10.5,
                        Align::Centre,
                    ));
                }
            }
            top = grid.frame.bottom() + 4.0;
            scene.height = scene.height.max(top);
            scene.grids.push(grid);
        }
    }
}

fn outlined(
    (rows, columns, paint): &(Range<usize>, Range<usize>, Paint),
    band: &Range<usize>,
) -> Option<Shape> {
    let (from, to) = (columns.start.max(band.start), columns.end.min(band.end));
    let (x, y) = ((from - band.start) as f32, rows.start as f32);
    if columns.is_empty() {
        return (from == to)
            .then(|| Shape::path([[x, y], [x, rows.end as f32]]).stroked(*paint, 5.0));
    }
    (from < to).then(|| {
        Shape::rect(Rect::new(x, y, (to - from) as f32, rows.len() as f32), 3.0)
            .stroked(*paint, 2.5)
    })
}
