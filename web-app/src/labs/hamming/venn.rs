//! Hamming's three checks as three circles, with one bit in each region.

use super::view::{Board, CIRCLES, check_name, verdict};
use crate::scene::{Align, Emphasis, Paint, Rect, Scene, Shape, Target, Xy};

/// From the middle towards each circle's centre.
const DIRECTIONS: [Xy; 3] = [[-0.866, -0.5], [0.866, -0.5], [0.0, 1.0]];

pub fn draw(board: &Board, scene: &mut Scene, room: Rect) {
    let (unit, [x, y]) = (room.width, room.centre());
    let towards = |[across, down]: Xy, reach: f32| {
        [x + across * reach * unit, y + (down * reach - 0.03) * unit]
    };
    for (check, direction) in DIRECTIONS.into_iter().enumerate() {
        let (class, verdict) = (super::class_of(check) as u32, verdict(board.is_odd[check]));
        let circle = Shape::circle(towards(direction, 0.17), 0.28 * unit);
        let weight = if board.present_check == Some(check) {
            4.0
        } else {
            1.5
        };
        scene
            .shapes
            .push(circle.clone().filled(Paint::Tint(class)).faded(0.35));
        scene
            .shapes
            .push(circle.stroked(Paint::Deep(class), weight));
        let at = towards(
            [
                direction[0] * 0.6,
                direction[1].signum() * 0.81 + 0.06 * f32::from(check == 2) * 1.5,
            ],
            0.56,
        );
        let name = format!("{} {}", check_name(board.code, check), verdict.text);
        scene.shapes.push(
            Shape::text(at, name.trim_end(), 12.5, Align::Centre)
                .filled(verdict.paint)
                .bold(),
        );
    }
    for bit in 0..board.word.len() {
        let position = board.code.position(bit);
        let inside = (0..3)
            .filter(|check| position >> check & 1 == 1)
            .map(|check| DIRECTIONS[check]);
        let sum = inside.fold([0.0; 2], |[x, y], [across, down]| [x + across, y + down]);
        let at = match position.count_ones() {
            0 => towards([0.39, 0.36], 1.0),
            1 => towards(sum, 0.3),
            _ => towards(sum, 0.2),
        };
        draw_bit(board, scene, bit, at, 0.055 * unit);
    }
    scene.height = scene.height.max(room.bottom());
    scene.description +=
        "The three checks as overlapping circles, each around the bits that it covers.";
}

fn draw_bit(board: &Board, scene: &mut Scene, bit: usize, at @ [x, y]: Xy, radius: f32) {
    let cell = board.cell(bit);
    let (ground, ink) = cell
        .mark
        .paint()
        .map_or((Paint::Card, Paint::Ink), |paint| (paint, Paint::Card));
    let (edge, weight) = if cell.emphasis == Emphasis::Focus {
        (Paint::Accent, 3.5)
    } else {
        (Paint::Soft, 1.0)
    };
    let disc = Shape {
        target: Some(Target::new(CIRCLES, 0, bit)),
        ..Shape::circle(at, radius)
            .filled(ground)
            .stroked(edge, weight)
    };
    let value = board.word[bit].map_or("?", |value| if value { "1" } else { "0" });
    scene.shapes.extend([
        if cell.is_check { disc.dashed() } else { disc },
        Shape::text(at, value, radius, Align::Centre)
            .filled(ink)
            .bold(),
        Shape::text(
            [x + radius + 2.0, y + radius * 0.7],
            board.code.position(bit).to_string(),
            11.0,
            Align::Left,
        ),
    ]);
}
