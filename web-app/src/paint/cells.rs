//! Cells that are large enough to be drawn one by one. Labels appear as they come to fit.

use super::brush::{Brush, Font, Outline};
use crate::scene::{Align, Cell, Emphasis, Face, Line, Mark, Paint, Rect, Xy};

const SMALLEST_TEXT: f32 = 7.0;
/// Round a smaller cell, dashes would run into its sign.
const SMALLEST_DASHED: f32 = 12.0;
/// From here on a cell has room for its content and a sign or number in a corner.
const ROOMY: f32 = 17.0;
const SLENDER: f32 = 4.0;
/// Between the stripes of a check symbol.
const SPACING: f32 = 6.5;

pub fn paint(brush: &Brush, cells: &[(Rect, Cell)], shows_class: bool) {
    let in_pass = |draw: &dyn Fn(Rect, Cell)| {
        for &(slot, cell) in cells.iter().filter(|(_, cell)| cell.face != Face::Absent) {
            brush.set_opacity(if cell.emphasis == Emphasis::Faint {
                0.22
            } else {
                1.0
            });
            let gap = |side: f32| if side >= 9.0 { 1.0 } else { side / 16.0 };
            draw(
                slot.trimmed(
                    gap(slot.width),
                    gap(slot.height),
                    gap(slot.width),
                    gap(slot.height),
                ),
                cell,
            );
        }
    };
    // Separate passes put marked cells on top, and keep the font from changing at every cell.
    for is_marked in [false, true] {
        in_pass(&|rect, cell| {
            if (cell.mark != Mark::None) == is_marked {
                background(brush, rect, cell);
            }
        });
    }
    in_pass(&|rect, cell| content(brush, rect, cell));
    if shows_class {
        in_pass(&|rect, cell| class_number(brush, rect, cell));
    }
    brush.set_opacity(1.0);
}

fn background(brush: &Brush, rect: Rect, cell: Cell) {
    let side = rect.width.min(rect.height);
    let radius = (side / 6.0).min(4.0);
    if cell.face == Face::Pending {
        brush.trace_rect(rect.inset(0.5), radius);
        return brush.stroke(Paint::Rule, 1.0);
    }
    if cell.mark != Mark::None && side < SLENDER {
        // Among slender cells a mark would be lost, so it gets a ground of its own.
        brush.trace_rect(rect.at_least(4.0).inset(-1.0), 0.0);
        brush.fill(Paint::Card);
    }
    brush.trace_rect(
        if cell.mark == Mark::None {
            rect
        } else {
            rect.at_least(4.0)
        },
        radius,
    );
    if cell.mark == Mark::Erased && (SMALLEST_TEXT..SMALLEST_DASHED).contains(&side) {
        brush.fill(Paint::DamageWash);
    } else if cell.mark == Mark::Erased && side >= SMALLEST_DASHED {
        brush.fill(Paint::Card);
        brush.trace_rect(rect.inset(0.75), radius);
        brush.stroke_line(Line {
            paint: Paint::Damage,
            width: 1.5,
            is_dashed: true,
        });
    } else {
        brush.fill_rgb(cell.colour(brush.theme));
    }
    if cell.is_check && cell.mark != Mark::Erased {
        let (paint, strength) = match (cell.mark, cell.face, cell.class()) {
            (Mark::None, Face::Bit(true), _) => (Paint::Card, 0.25),
            (Mark::None, _, Some(_)) => (Paint::Card, 0.62),
            (Mark::None, _, None) => (Paint::Soft, 0.22),
            _ => (Paint::Card, 0.2),
        };
        let opacity = brush.opacity();
        brush.set_opacity(opacity * strength);
        if rect.width < SLENDER {
            bands(brush, rect, paint);
        } else {
            stripes(brush, rect, paint);
        }
        brush.set_opacity(opacity);
    }
    if cell.emphasis == Emphasis::Focus && side >= 5.0 {
        brush.trace_rect(rect.inset(0.5), radius);
        brush.stroke(Paint::Accent, if side >= 14.0 { 2.0 } else { 1.0 });
    }
}

/// Stripes for a slender cell: far quicker than strokes, and slanting across its neighbours.
fn bands(brush: &Brush, rect: Rect, paint: Paint) {
    let mut top = rect.y - (rect.x + rect.y).rem_euclid(SPACING);
    while top < rect.bottom() {
        let (from, to) = (top.max(rect.y), (top + SPACING / 3.0).min(rect.bottom()));
        if from < to {
            brush.trace_rect(Rect::new(rect.x, from, rect.width, to - from), 0.0);
            brush.fill(paint);
        }
        top += SPACING;
    }
}

fn stripes(brush: &Brush, rect: Rect, paint: Paint) {
    let rect = rect.inset(rect.width.min(rect.height) / 30.0);
    let stripe = |index: usize| {
        let reach = (index as f32 + 0.5) * SPACING;
        vec![
            [
                rect.x + (reach - rect.height).max(0.0),
                rect.y + reach.min(rect.height),
            ],
            [
                rect.x + reach.min(rect.width),
                rect.y + (reach - rect.width).max(0.0),
            ],
        ]
    };
    let count = ((rect.width + rect.height) / SPACING).round() as usize;
    brush.trace(Outline::Lines((0..count).map(stripe).collect()));
    brush.stroke(paint, 1.7);
}

fn content(brush: &Brush, rect: Rect, cell: Cell) {
    let side = rect.width.min(rect.height);
    if side < SMALLEST_TEXT {
        return;
    }
    let is_roomy = side >= ROOMY && cell.mark != Mark::Erased;
    let has_text = (is_roomy || cell.mark == Mark::None) && text(brush, rect, cell);
    let sign_box = if has_text {
        let badge = (side * 0.2).clamp(4.0, 7.0);
        Rect::new(rect.right() - badge - 2.2, rect.y + 2.2, badge, badge)
    } else {
        let [x, y] = rect.centre();
        Rect::new(x, y, 0.0, 0.0).at_least(side * 0.4)
    };
    let mut paint = if cell.mark == Mark::Erased {
        Paint::Damage
    } else {
        Paint::Card
    };
    // In grey a marked bit is as dark as a 1, so its sign gets a pale corner.
    if let (true, Face::Bit(_), Some(own)) = (has_text, cell.face, cell.mark.paint()) {
        brush.trace_rect(sign_box.inset(-1.4), 2.0);
        brush.fill(Paint::Card);
        paint = own;
    }
    sign(brush, sign_box, cell.mark, paint);
}

/// Writes the cell's content, if it has any and that fits.
fn text(brush: &Brush, rect: Rect, cell: Cell) -> bool {
    let colour = cell.ink(brush.theme);
    let [x, y] = rect.centre();
    let write = |text: &str, at, size: f32, align| {
        let font = Font {
            size: (size * 2.0).floor() / 2.0,
            is_bold: cell.mark != Mark::None,
            is_monospaced: true,
        };
        brush.write(text, at, font, align, colour);
    };
    let content = cell.text();
    let lines = if matches!(cell.face, Face::Bits(_, 6..)) {
        2.0
    } else {
        1.0
    };
    let letters = match cell.face {
        Face::Power(_) => content.chars().count() as f32 * 0.75 + 0.25,
        _ => (content.chars().count() as f32 / lines).ceil(),
    };
    let tallest = match cell.face {
        Face::Pixel(_) if rect.width < 24.0 => 0.0,
        Face::Hex(_) | Face::Pixel(_) => rect.height * 0.44,
        _ => rect.height * (0.62 - 0.1 * lines),
    };
    let size = tallest
        .max(9.5_f32.min(tallest * 1.4))
        .min((rect.width - 2.0) / (0.61 * letters))
        .min(20.0);
    if content.is_empty() || size < SMALLEST_TEXT {
        return false;
    }
    match cell.face {
        Face::Power(exponent) => {
            let joint = x - (letters / 2.0 - 1.0) * 0.61 * size;
            write("α", [joint, y + size * 0.1], size, Align::Right);
            write(
                &exponent.to_string(),
                [joint, y - size * 0.25],
                size * 0.75,
                Align::Left,
            );
        }
        Face::Bits(_, 6..) => {
            let (high, low) = content.split_at(content.len() / 2);
            write(high, [x, y - size * 0.5], size, Align::Centre);
            write(low, [x, y + size * 0.5], size, Align::Centre);
        }
        _ => write(&content, [x, y + rect.height * 0.04], size, Align::Centre),
    }
    true
}

/// Signs are drawn rather than written, so that they need no font.
fn sign(brush: &Brush, rect: Rect, mark: Mark, paint: Paint) {
    let strokes: &[&[Xy]] = match mark {
        Mark::None => return,
        Mark::Damaged => &[&[[0.0, 0.0], [1.0, 1.0]], &[[1.0, 0.0], [0.0, 1.0]]],
        Mark::Repaired => &[&[[-0.1, 0.55], [0.3, 1.0], [1.0, 0.0]]],
        Mark::Miscorrected => &[&[[0.5, -0.1], [0.5, 0.55]], &[[0.5, 1.05], [0.5, 1.1]]],
        Mark::Erased => &[
            &[
                [0.2, 0.15],
                [0.3, -0.05],
                [0.65, -0.08],
                [0.82, 0.15],
                [0.75, 0.35],
                [0.5, 0.52],
                [0.5, 0.68],
            ],
            &[[0.5, 1.05], [0.5, 1.1]],
        ],
    };
    let place = |&[x, y]: &Xy| [rect.x + x * rect.width, rect.y + y * rect.height];
    let lines: Vec<Vec<Xy>> = strokes
        .iter()
        .map(|stroke| stroke.iter().map(place).collect())
        .collect();
    brush.trace(Outline::Lines(lines));
    brush.stroke(paint, (rect.width / 6.0).clamp(1.3, 2.2));
}

fn class_number(brush: &Brush, rect: Rect, cell: Cell) {
    let Some(number) = cell
        .class()
        .filter(|_| cell.face != Face::Class)
        .map(|class| class.to_string())
    else {
        return;
    };
    if rect.height >= 20.0 && rect.width >= 11.0 + 4.5 * number.len() as f32 {
        let font = Font {
            size: (rect.height * 0.25).clamp(6.5, 9.0).round(),
            is_bold: false,
            is_monospaced: false,
        };
        brush.set_opacity(brush.opacity() * 0.72);
        brush.write(
            &number,
            [rect.x + 1.8, rect.y + 1.0 + font.size / 2.0],
            font,
            Align::Left,
            cell.ink(brush.theme),
        );
    }
}
