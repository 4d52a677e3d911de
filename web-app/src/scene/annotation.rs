//! Changes to a finished scene, for exercises and for the projector.

use super::camera::Cameras;
use super::{Emphasis, Mark, Paint, Rect, Scene, Shape, Target};

impl Scene {
    /// Draws a ring around each target that the scene has.
    pub fn outline(&mut self, marks: &[(Target, Paint)]) {
        for &(at, paint) in marks {
            let ring = |rect| Shape::rect(rect, 5.0).stroked(paint, 3.0);
            let has_cell =
                |grid: &&mut super::Grid| grid.id == at.figure && grid.cell(at).is_some();
            if let Some(grid) = self.grids.iter_mut().find(has_cell) {
                let [row, col] = grid.slot_of(at);
                grid.overlays
                    .push(ring(Rect::new(col as f32, row as f32, 1.0, 1.0)));
            } else if let Some(rect) = self
                .rect_of(&Cameras::default(), at)
                .filter(|_| self.has(at))
            {
                self.shapes.push(ring(rect));
            }
        }
    }

    /// Puts these targets in focus, and says so to a screen reader.
    pub fn select(&mut self, targets: &[Target]) {
        for &at in targets {
            let has_cell =
                |grid: &&mut super::Grid| grid.id == at.figure && grid.cell(at).is_some();
            if let Some(grid) = self.grids.iter_mut().find(has_cell) {
                let [row, col] = grid.slot_of(at).map(|index| index as usize);
                grid.cells[row * grid.cols + col].emphasis = Emphasis::Focus;
            }
            let place = match [at.row, at.col] {
                [row, -1] => format!("row {row}"),
                [-1, col] => format!("column {col}"),
                [row, col] => format!("row {row}, column {col}"),
            };
            self.description.extend([" Picked: ", &place, "."]);
        }
    }

    /// Takes off the marks that only the page knows of. A decoder sees erasures, so they stay.
    pub fn hide_marks(&mut self) {
        for cell in self.grids.iter_mut().flat_map(|grid| &mut grid.cells) {
            if cell.mark != Mark::Erased {
                cell.mark = Mark::None;
            }
        }
        let is_hidden = |mark: &Mark| !matches!(mark, Mark::None | Mark::Erased);
        let signs: Vec<char> = Mark::ALL
            .iter()
            .copied()
            .filter(is_hidden)
            .filter_map(Mark::sign)
            .collect();
        self.legend.retain(|entry| !entry.starts_with(&signs[..]));
    }

    /// Turns quiet text and lines to full ink, for the back of a lecture hall.
    pub fn heighten_contrast(&mut self) {
        let heighten = |paint: &mut Paint| match paint {
            Paint::Soft => *paint = Paint::Ink,
            Paint::Rule => *paint = Paint::Soft,
            _ => {}
        };
        for grid in &mut self.grids {
            let labels = [
                &mut grid.row_labels,
                &mut grid.col_labels,
                &mut grid.row_notes,
            ];
            labels
                .into_iter()
                .flatten()
                .for_each(|label| heighten(&mut label.paint));
        }
        for shape in &mut self.shapes {
            if matches!(shape.form, super::Form::Text(_)) {
                shape.fill.iter_mut().for_each(heighten);
            }
            shape
                .line
                .iter_mut()
                .for_each(|line| heighten(&mut line.paint));
        }
    }
}
