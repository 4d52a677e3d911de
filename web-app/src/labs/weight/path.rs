//! The antipodal matching as a mountain path: up at a one, down at a zero.

use codes_core::weight::matching;

use crate::scene::{Align, Paint, Rect, Scene, Shape};

/// Draws the path of `bits`, and that of their match, in which the climbs at `turned` fall.
pub fn draw(scene: &mut Scene, room: Rect, name: &str, bits: &[bool], turned: &[usize]) {
    let mut matched = bits.to_vec();
    for &at in turned {
        matched[at] = false;
    }
    let [before, after] = [bits, &matched].map(matching::heights);
    let (low, high) = (
        after.iter().min().copied().unwrap_or(0),
        before.iter().max().copied().unwrap_or(0),
    );
    let plot = room.trimmed(46.0, 52.0, 12.0, 46.0);
    let pitch = plot.width / bits.len() as f32;
    let place = |at: usize, height: i64| {
        [
            plot.x + at as f32 * pitch,
            plot.y + plot.height * (high - height) as f32 / (high - low).max(1) as f32,
        ]
    };
    let path = |heights: &[i64]| {
        Shape::path(
            heights
                .iter()
                .enumerate()
                .map(|(at, &height)| place(at, height))
                .collect::<Vec<_>>(),
        )
    };

    let shapes = &mut scene.shapes;
    shapes.push(Shape::heading(
        [room.x, room.y + 12.0],
        &format!("The running sum of {name}"),
    ));
    shapes.push(Shape::text(
        [room.x, room.y + 29.0],
        "Red: turned down. Dashed: the match.",
        11.5,
        Align::Left,
    ));
    shapes.push(Shape::path([place(0, 0), place(bits.len(), 0)]).stroked(Paint::Rule, 1.5));
    shapes.push(Shape::text(
        [plot.x - 8.0, place(0, 0)[1]],
        "0",
        11.5,
        Align::Right,
    ));
    for &at in turned.iter().filter(|_| pitch >= 6.0) {
        // The level that the path stays above from here on.
        shapes.push(
            Shape::path([place(at, before[at]), place(bits.len(), before[at])])
                .stroked(Paint::Damage, 1.0)
                .faded(0.35),
        );
    }
    shapes.push(path(&after).stroked(Paint::Mend, 2.0).dashed());
    shapes.push(path(&before).stroked(Paint::Ink, 2.0));
    for &at in turned {
        shapes.push(
            Shape::path([place(at, before[at]), place(at + 1, before[at + 1])])
                .stroked(Paint::Damage, 4.5),
        );
    }
    for (label, word, below) in [("before", bits, 18.0), ("after", &matched, 36.0)]
        .into_iter()
        .filter(|_| pitch >= 8.0)
    {
        let y = plot.bottom() + below;
        shapes.push(Shape::text([room.x, y], label, 11.5, Align::Left));
        shapes.extend(word.iter().enumerate().map(|(at, &bit)| {
            let digit = Shape::text(
                [plot.x + (at as f32 + 0.5) * pitch, y],
                u8::from(bit).to_string(),
                (1.45 * pitch).min(12.5),
                Align::Centre,
            );
            if turned.contains(&at) {
                digit.bold().filled(Paint::Damage)
            } else {
                digit
            }
        }));
    }
    scene.height = scene.height.max(room.bottom());
}
