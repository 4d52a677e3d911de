//! From where the cube is seen, and how it is opened up.

use codes_core::{Parameters, Result};

use super::MAX_SIDE;
use crate::lab::{Control, Gesture, Tool};
use crate::scene::Xy;

const MOST_SPREAD: usize = 10;

#[derive(Clone, Copy)]
pub struct Viewpoint {
    /// Degrees about the upright axis.
    turn: usize,
    /// Degrees down from straight above.
    tilt: usize,
    /// How far the layers stand apart.
    pub spread: usize,
    /// How many layers are lifted off the top.
    pub slice: usize,
    /// The one colour to show.
    pub only: Option<usize>,
}

impl Viewpoint {
    pub const PARAMETERS: &[&str] = &["turn", "tilt", "spread", "slice", "only"];

    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let only = parameters
            .get("only")
            .map(|_| parameters.integer("only", 0, 0..=MAX_SIDE.pow(3)));
        Ok(Self {
            turn: parameters.integer("turn", 336, 0..=359)?,
            tilt: parameters.integer("tilt", 66, 0..=180)?,
            spread: parameters.integer("spread", 0, 0..=MOST_SPREAD)?,
            slice: parameters.integer("slice", 0, 0..=MAX_SIDE - 1)?,
            only: only.transpose()?,
        })
    }

    pub fn tool() -> Tool {
        Tool::new(
            "Turn",
            Gesture::Turn,
            "Drag, or use the arrow keys, to turn the cube",
        )
    }

    pub fn controls(self, side: usize) -> [Control; 2] {
        [
            Control::number("spread", "Spread layers", self.spread, 0..=MOST_SPREAD),
            Control::number("slice", "Slice off", self.slice, 0..=side - 1),
        ]
    }

    /// Sets the angles that a drag of so many pixels leads to, two degrees for every three.
    pub fn turn(self, [down, across]: [i32; 2], parameters: &mut Parameters) {
        let degrees = |pixels: i32| (pixels as f32 / 1.5).round() as i32;
        parameters.set("turn", (self.turn as i32 + degrees(across)).rem_euclid(360));
        parameters.set("tilt", (self.tilt as i32 - degrees(down)).clamp(0, 180));
    }

    /// The distance from one layer to the next, in cells.
    pub fn layer_pitch(self) -> f32 {
        1.0 + self.spread as f32 * 0.25
    }

    /// Where on the screen a vector of layers, rows and columns points, and how far towards the eye.
    pub fn project(self, [layers, rows, cols]: [f32; 3]) -> (Xy, f32) {
        let (turn_sine, turn_cosine) = (self.turn as f32).to_radians().sin_cos();
        let (upright, flat) = (self.tilt as f32).to_radians().sin_cos();
        let (across, forwards) = (
            cols * turn_cosine + rows * turn_sine,
            rows * turn_cosine - cols * turn_sine,
        );
        (
            [across, layers * upright + forwards * flat],
            forwards * upright - layers * flat,
        )
    }

    /// The width and height that a cube needs, however it is turned about its upright axis.
    pub fn room_for(self, side: usize) -> Xy {
        let (upright, flat) = (self.tilt as f32).to_radians().sin_cos();
        let diagonal = side as f32 * std::f32::consts::SQRT_2;
        let height = (side - 1) as f32 * self.layer_pitch() + 1.0;
        [diagonal, height * upright.abs() + diagonal * flat.abs()]
    }

    pub fn describe(self) -> String {
        format!(
            "The cube is turned by {}° and seen {}° from above. Its layers are in the tables.",
            self.turn, self.tilt
        )
    }
}
