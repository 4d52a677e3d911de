//! A binary array with a weight bar beside each row and below each column.

use codes_core::weight::{Axis, BitArray, Step};

use crate::scene::{Align, Cell, Face, Grid, Paint, Rect, Scene, Shape, Viewport};

/// The length of the bar of a line of all ones.
const BAR: f32 = 50.0;
const GAP: f32 = 5.0;
const MARGIN: f32 = BAR + GAP + 3.0;

pub const LEGEND: [&str; 3] = [
    "Bars: ones in the line",
    "Dashed: half",
    "Red, with !: too heavy",
];

/// The room for two figures: side by side, or on a phone one above the other.
pub fn halves(viewport: Viewport) -> [Rect; 2] {
    let room = viewport.inner();
    if viewport.is_narrow() {
        let height = room.width + Grid::TITLE_HEIGHT;
        return [room.y, room.y + height + 8.0].map(|y| Rect { y, height, ..room });
    }
    let width = room.width / 2.0 - 10.0;
    [room.x, room.right() - width].map(|x| Rect { x, width, ..room })
}

/// Cells of `array`, striped where no message goes. `style` may add to each.
pub fn grid(
    id: u8,
    title: &str,
    array: &BitArray,
    style: impl Fn([usize; 2], Cell) -> Cell,
) -> Grid {
    let [rows, cols] = array.size();
    let cell = |(index, &bit): (usize, &bool)| {
        let [row, col] = [index / cols, index % cols];
        style(
            [row, col],
            Cell::new(Face::Bit(bit)).striped_if(row == rows - 1 || col == cols - 1),
        )
    };
    Grid::new(
        id,
        title,
        cols,
        array.cells().iter().enumerate().map(cell).collect(),
    )
}

/// Adds `grid` to the scene with the bars of `array`, and returns the room that they take.
pub fn add(scene: &mut Scene, grid: Grid, array: &BitArray, room: Rect) -> Rect {
    let grid = grid.fitted(room.trimmed(0.0, Grid::TITLE_HEIGHT, MARGIN, MARGIN), 40.0);
    let (frame, pitch) = (grid.frame, grid.pitch()[0]);
    for axis in [Axis::Row, Axis::Column] {
        // A point by its distance along the lines' ends, and out from them.
        let place = |along: f32, out: f32| match axis {
            Axis::Row => [frame.right() + GAP + out, frame.y + along],
            Axis::Column => [frame.x + along, frame.bottom() + GAP + out],
        };
        let (weights, length) = (array.weights(axis), array.length(axis));
        let inset = (pitch * 0.2).min(4.0);
        for (line, &weight) in weights.iter().enumerate() {
            let (start, out, is_heavy) = (
                line as f32 * pitch,
                BAR * weight as f32 / length as f32,
                2 * weight > length,
            );
            let bar = Rect::around(&[place(start + inset, 0.0), place(start + pitch - inset, out)]);
            let bar = Shape::rect(bar, inset / 2.0);
            scene.shapes.push(if is_heavy {
                bar.filled(Paint::Damage)
            } else {
                bar.filled(Paint::Soft).faded(0.45)
            });
            if is_heavy && pitch >= 10.0 {
                let sign = Shape::text(
                    place(start + pitch / 2.0, (out + 7.0).min(BAR + 2.0)),
                    "!",
                    12.0,
                    Align::Centre,
                );
                scene.shapes.push(sign.bold().filled(Paint::Damage));
            }
        }
        let half = [0.0, weights.len() as f32 * pitch].map(|along| place(along, BAR / 2.0));
        scene
            .shapes
            .push(Shape::path(half).stroked(Paint::Ink, 1.2).dashed());
    }
    scene
        .description
        .extend([&grid.title, ": ", &heavy_lines(array), ". "]);
    scene.add(grid);
    let taken = frame.trimmed(0.0, 0.0, -MARGIN, -MARGIN);
    scene.height = scene.height.max(taken.bottom() + 2.0);
    taken
}

pub fn count_heavy(array: &BitArray) -> usize {
    array.heavy(Axis::Row).len() + array.heavy(Axis::Column).len()
}

/// `rows 1 and 4 and column 2 are too heavy`.
pub fn heavy_lines(array: &BitArray) -> String {
    let of_axis = |axis| {
        Some(array.heavy(axis))
            .filter(|lines| !lines.is_empty())
            .map(|lines| named(axis, &lines))
    };
    let named: Vec<String> = [Axis::Row, Axis::Column]
        .into_iter()
        .filter_map(of_axis)
        .collect();
    match count_heavy(array) {
        0 => "no line is too heavy".to_owned(),
        1 => format!("{} is too heavy", named[0]),
        _ => format!("{} are too heavy", named.join(" and ")),
    }
}

/// `row 3`, `columns 1 and 2`.
pub fn named(axis: Axis, lines: &[usize]) -> String {
    let noun = if axis == Axis::Row { "row" } else { "column" };
    format!(
        "{noun}{} {}",
        if lines.len() == 1 { "" } else { "s" },
        crate::lab::prose::list(lines)
    )
}

pub fn total_weight(array: &BitArray) -> usize {
    array.weights(Axis::Row).iter().sum()
}

/// The ones in the lines that a step works on.
pub fn weight_under(array: &BitArray, step: &Step) -> usize {
    let weight = |axis, line| {
        array
            .line(axis, line)
            .into_iter()
            .filter(|&bit| bit)
            .count()
    };
    match *step {
        Step::Flipped {
            axis, ref lines, ..
        } => lines.iter().map(|&line| weight(axis, line)).sum(),
        Step::Matched { axis, line, .. } => weight(axis, line),
        Step::Unflagged { cell } => array.get(cell).into(),
    }
}
