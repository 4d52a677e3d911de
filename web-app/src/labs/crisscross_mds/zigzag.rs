//! The path of the zigzag over an erased row and column, as overlays of the array.

use codes_core::crisscross::mds::Step;

use super::Run;
use super::rings::class_of;
use super::run::Moment;
use crate::scene::{Form, Grid, Paint, Shape, Xy};

struct Hop {
    step: usize,
    ends: [Xy; 2],
    slope: usize,
}

impl Hop {
    fn line(&self) -> Shape {
        let class = class_of(usize::from(self.slope != 1));
        Shape::path(self.ends).stroked(Paint::Deep(class), 2.0)
    }

    fn arrow(&self) -> Shape {
        Shape::new(Form::Arrow(self.ends.into())).stroked(Paint::Ink, 2.5)
    }
}

/// The hops up to `step`. The latest is an arrow.
pub fn so_far(run: &Run, side: usize, step: usize) -> Vec<Shape> {
    let draw = |hop: &Hop| {
        if hop.step == step {
            hop.arrow()
        } else {
            hop.line().faded(0.7)
        }
    };
    let hops = hops(run, side);
    hops.iter()
        .filter(|hop| hop.step <= step)
        .map(draw)
        .collect()
}

/// The trial walk, which ends after `length` hops if it meets the imaginary column.
pub fn trial(run: &Run, side: usize, length: Option<usize>) -> Vec<Shape> {
    let draw = |(count, hop): (usize, &Hop)| {
        if Some(count) == length {
            hop.arrow()
        } else {
            hop.line().dashed()
        }
    };
    let counts = 1..=length.unwrap_or(usize::MAX);
    counts.zip(&hops(run, side)).map(draw).collect()
}

/// Every hop that the decoder reports, from the imaginary cell of the erased column.
fn hops(run: &Run, side: usize) -> Vec<Hop> {
    let centre = |cell: [usize; 2]| Grid::centre_of(cell.map(|at| at as i32));
    let [row, column] = run.erased_lines() else {
        return Vec::new();
    };
    let mut from = centre(column.cell(side));
    let hop = |(step, moment): (usize, &Moment)| match *moment {
        // The crossing is no part of the walk.
        Moment::Mds(Step::Hop { cell, slope, .. }) if cell != [row.index, column.index] => {
            let ends = [std::mem::replace(&mut from, centre(cell)), from];
            Some(Hop { step, ends, slope })
        }
        _ => None,
    };
    run.moments.iter().enumerate().filter_map(hop).collect()
}
