//! A puzzle's grids laid out like words on a page, all with cells of one size.

use crate::scene::{Grid, Label, Rect, Scene, Viewport, Xy};

const GAP: Xy = [22.0, 8.0];
const LETTER_WIDTH: f32 = 7.0;
const LEAST_PITCH: u8 = 6;

/// Each of `lines` starts afresh, and wraps if it must. The cells are as large as fit.
pub fn arrange(lines: Vec<Vec<Grid>>, viewport: Viewport) -> Scene {
    let room = viewport.inner();
    let fits = |&pitch: &u8| {
        let (_, [right, bottom]) = corners(&lines, room, pitch.into());
        right <= room.right() && (viewport.is_narrow() || bottom <= room.bottom())
    };
    let largest = if viewport.is_narrow() { 36 } else { 44 };
    let pitch = (LEAST_PITCH..=largest).rev().find(fits);
    let pitch = f32::from(pitch.unwrap_or(LEAST_PITCH));
    let mut scene = Scene::default();
    let (corners, _) = corners(&lines, room, pitch);
    for (grid, corner) in lines.into_iter().flatten().zip(corners) {
        scene.add(grid.placed(corner, [pitch; 2]));
    }
    scene
}

/// Where each grid's cells begin, and how far right and down they all reach.
fn corners(lines: &[Vec<Grid>], room: Rect, pitch: f32) -> (Vec<Xy>, Xy) {
    let (mut corners, mut right, mut bottom) = (Vec::new(), room.x, room.y - GAP[1]);
    for line in lines {
        let (mut x, mut top) = (room.x, bottom + GAP[1]);
        let is_numbered = line.iter().any(|grid| !grid.col_labels.is_empty());
        let above = Grid::TITLE_HEIGHT + if is_numbered { Grid::LABEL_HEIGHT } else { 0.0 };
        for grid in line {
            let (left, width) = (gutter(grid), pitch * grid.cols as f32);
            let span = left + width.max(text_width(&grid.title));
            if x > room.x && x + span > room.right() {
                (x, top) = (room.x, bottom + GAP[1]);
            }
            corners.push([x + left, top + above]);
            right = right.max(x + span);
            bottom = bottom.max(top + above + pitch * grid.rows as f32);
            x += span + GAP[0];
        }
    }
    (corners, [right, bottom])
}

fn gutter(grid: &Grid) -> f32 {
    let width = |label: &Label| (text_width(&label.text) + 6.0).max(Grid::header_width(grid.rows));
    grid.row_labels.iter().map(width).fold(0.0, f32::max)
}

fn text_width(text: &str) -> f32 {
    text.chars().count() as f32 * LETTER_WIDTH
}
