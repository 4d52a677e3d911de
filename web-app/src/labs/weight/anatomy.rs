//! What each cell is for.

use codes_core::weight::Method;

use super::WeightLab;
use crate::lab::Pointing;
use crate::scene::{Paint, Target};

impl WeightLab {
    pub(super) fn explain(&self, at: Target) -> Option<Pointing> {
        self.cells.index(&[at.row, at.col])?;
        let code = self.encoding.code;
        let [bottom, right] = code.size().map(|side| side as i32 - 1);
        let is_flipping = code.method() == Method::Flipping;
        let (role, helpers) = match (self.message_index(at), at.row == bottom, at.col == right) {
            (Some(index), ..) if is_flipping => (
                format!("message bit {index}, read as the XOR of these four corners"),
                vec![[at.row, right], [bottom, at.col], [bottom, right]],
            ),
            (Some(index), ..) => (format!("message bit {index}"), Vec::new()),
            (None, true, true) if is_flipping => (
                "changes when the last row or column is flipped".to_owned(),
                Vec::new(),
            ),
            (None, true, true) => (
                "says whether the last row was matched".to_owned(),
                Vec::new(),
            ),
            (None, true, _) if is_flipping => {
                ("records the flips of its column".to_owned(), Vec::new())
            }
            (None, true, _) => ("says whether its column was matched".to_owned(), Vec::new()),
            (None, _, true) if at.row == 0 && !is_flipping => (
                "says whether the last column was matched".to_owned(),
                Vec::new(),
            ),
            (None, ..) if at.col == 1 && at.col < right => (
                "always 0, to keep the first row light".to_owned(),
                Vec::new(),
            ),
            (None, ..) => ("records the flips of its row".to_owned(), Vec::new()),
        };
        let related = helpers
            .into_iter()
            .map(|[row, col]| Target { row, col, ..at })
            .chain([at]);
        Some(Pointing {
            text: format!("Row {}, column {}: {role}.", at.row, at.col),
            related: related.map(|target| (target, Paint::Accent)).collect(),
        })
    }
}
