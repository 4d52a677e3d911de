//! The colour and the explanation of each kind of cell.

use codes_core::crisscross::deletion::Role;
use codes_core::crisscross::{Axis, Line};

use super::narration::{name, strip_name};
use super::{Codec, DeletionLab};
use crate::figures::lines;
use crate::lab::Pointing;
use crate::scenario::Message;
use crate::scene::{Align, Cell, Face, Paint, Rect, Scene, Shape, Target, Xy};

const MARKER_CLASS: usize = 4;
const PARITY_CLASS: usize = 5;

/// The class whose colour the strip for `axis` has.
pub fn strip_class(axis: Axis) -> usize {
    [3, 0][axis as usize]
}

pub fn dress(cell: Cell, role: Role) -> Cell {
    match role {
        Role::Free => cell,
        Role::Marker => cell.in_class(MARKER_CLASS),
        Role::Parity(_) => cell.in_class(PARITY_CLASS).striped_if(true),
        Role::Index(axis) => cell.in_class(strip_class(axis)),
        Role::Pad(axis) | Role::Sum(axis) | Role::Syndrome(axis) => {
            cell.in_class(strip_class(axis)).striped_if(true)
        }
    }
}

/// Lists the colours downwards from `[x, y]`.
pub fn draw_key(scene: &mut Scene, [x, y]: Xy, size: f32) {
    let of = |class: usize| Paint::Deep(class as u32);
    let entries = [
        (of(strip_class(Axis::Column)), "U: a symbol per column"),
        (of(strip_class(Axis::Row)), "V: a symbol per row"),
        (of(MARKER_CLASS), "Markers"),
        (of(PARITY_CLASS), "Parities"),
        (Paint::Soft, "Free bits"),
    ];
    for (index, (paint, text)) in entries.into_iter().enumerate() {
        let top = y + 1.9 * size * index as f32;
        scene
            .shapes
            .push(Shape::rect(Rect::new(x, top, size, size), 3.0).filled(paint));
        scene.shapes.push(Shape::text(
            [x + 1.6 * size, top + size / 2.0],
            text,
            size,
            Align::Left,
        ));
        scene.height = scene.height.max(top + size + 4.0);
    }
}

impl DeletionLab {
    /// A bit in the colours of the `stored` cell that it stands for.
    pub(super) fn cell(&self, bit: bool, stored: [usize; 2]) -> Cell {
        match (self.codec.code().role(stored), &self.message) {
            (Role::Free, Message::Picture(_)) => Cell::new(Face::Dot(bit)),
            (role, _) => dress(Cell::new(Face::Bit(bit)), role),
        }
    }

    /// What a cell of the stored array is for, with the cells that share its job.
    pub(super) fn explain_stored(&self, at: Target) -> Option<Pointing> {
        let cell @ [row, col] = lines::cell(at, &self.sent)?;
        let (n, ell) = (self.n(), self.ell());
        let through = |axis: Axis| axis.line(cell[axis as usize]);
        let cells = |line: Line| lines::related(at.figure, line, [n; 2], Paint::Ink);
        let related = match self.codec.code().role(cell) {
            Role::Free => Vec::new(),
            Role::Parity(axis) => cells(through(axis)),
            _ if row < ell => cells(through(Axis::Column))[..ell].to_vec(),
            _ if col >= n - ell => cells(through(Axis::Row))[n - ell..].to_vec(),
            _ => cells(through(Axis::Column))[..ell + 2].to_vec(),
        };
        let text = format!(
            "Row {}, column {}: {}",
            row + 1,
            col + 1,
            self.purpose(cell)
        );
        Some(Pointing { text, related })
    }

    pub(super) fn purpose(&self, cell: [usize; 2]) -> String {
        let code = self.codec.code();
        let through = |axis: Axis| axis.line(cell[axis as usize]);
        let symbol = |axis: Axis, kind: &str, job: &str| {
            let value = code.layout().symbol(&self.sent, through(axis));
            format!("part of {value}, {}’s {kind}. {job}", strip_name(axis))
        };
        match code.role(cell) {
            Role::Free => "a free bit. It holds a bit of the message as it is.".to_owned(),
            Role::Index(axis) => symbol(
                axis,
                &format!("symbol for {}", name(through(axis))),
                "It differs from both neighbours, so its loss has only one place.",
            ),
            Role::Pad(axis) => symbol(axis, "pad", "It is the least value that meets the strip’s rules."),
            Role::Sum(axis) => symbol(axis, "sum", "It tells which symbol was lost or gained."),
            Role::Syndrome(axis) => symbol(axis, "syndrome", "It tells where a symbol was lost or gained."),
            Role::Parity(axis) => format!("a parity bit. It makes {} even.", name(through(axis))),
            Role::Marker => match self.codec {
                Codec::Construction(_) if cell[1] + 2 == self.n() => {
                    "the guard. Its zeros show when the marker beside it is the lost column."
                }
                Codec::Explicit(_) if cell[1] > 3 => "V’s markers A and B. They show whether its checks are still in place.",
                _ => "a marker. It alternates, so a row lost from U or gained in it makes it stutter.",
            }
            .to_owned(),
        }
    }
}
