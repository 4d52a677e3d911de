//! The project's own picture: mountains at sunset over a lake, at any size.
//!
//! It uses only arithmetic that IEEE 754 defines exactly, so every machine stores the same bytes.

use codes_core::Random;

type Colour = [f32; 3];

const SHORE: f32 = 0.68;
const SUN: [f32; 2] = [0.66, 0.36];

/// From the farthest to the nearest: the mean height of the crest, how far it strays, its colour.
const RIDGES: [(f32, f32, Colour); 3] = [
    (0.46, 0.26, [0.56, 0.38, 0.58]),
    (0.56, 0.20, [0.30, 0.25, 0.48]),
    (0.64, 0.10, [0.10, 0.16, 0.29]),
];

pub fn draw(rows: usize, cols: usize) -> Vec<Colour> {
    let across = |col: usize| (col as f32 + 0.5) / cols as f32;
    let crests: Vec<[f32; 3]> = (0..cols).map(|col| crests_at(across(col))).collect();
    let aspect = cols as f32 / rows as f32;
    let mut picture = Vec::with_capacity(rows * cols);
    for row in 0..rows {
        let y = (row as f32 + 0.5) / rows as f32;
        let depth = (y - SHORE).max(0.0);
        let ripple = (noise(9, y * 150.0) - 0.5) * depth * 0.16;
        picture.extend((0..cols).map(|col| {
            let x = (across(col) + ripple).clamp(0.0, 1.0);
            let crests = crests[((x * cols as f32) as usize).min(cols - 1)];
            if y < SHORE {
                return above_water(x, y, crests, aspect);
            }
            let mirrored = above_water(x, SHORE - depth * 1.5, crests, aspect);
            mix(mirrored, [0.08, 0.24, 0.42], 0.22 + depth)
        }));
    }
    picture
}

fn crests_at(x: f32) -> [f32; 3] {
    [0, 1, 2].map(|ridge| {
        let (height, roughness, _) = RIDGES[ridge];
        let octave = |octave: u32| {
            let detail = (1 << octave) as f32;
            (noise(ridge as u32 * 16 + octave + 3, x * 4.0 * detail) - 0.5) / detail
        };
        height + roughness * (0..6).map(octave).sum::<f32>() * 0.7
    })
}

fn above_water(x: f32, y: f32, crests: [f32; 3], aspect: f32) -> Colour {
    if let Some(ridge) = (0..3).rev().find(|&ridge| y > crests[ridge]) {
        return mix(
            RIDGES[ridge].2,
            [0.93, 0.62, 0.55],
            (y - crests[ridge]) * 1.4,
        );
    }
    let (dx, dy) = ((x - SUN[0]) * aspect, y - SUN[1]);
    let from_sun = (dx * dx + dy * dy).sqrt();
    let high = mix([0.13, 0.22, 0.52], [0.86, 0.47, 0.53], y / 0.32);
    let sky = mix(high, [1.0, 0.76, 0.42], (y - 0.26) / 0.24);
    let glow = mix(sky, [1.0, 0.86, 0.56], 0.7 - from_sun * 2.6);
    mix(glow, [1.0, 0.98, 0.86], (0.085 - from_sun) * 160.0)
}

/// Straight lines between random heights from 0 to 1 at the whole numbers.
fn noise(seed: u32, x: f32) -> f32 {
    let height = |at: u32| Random::for_stream(seed, at).below(1024) as f32 / 1024.0;
    let left = x as u32;
    height(left) + (height(left + 1) - height(left)) * (x - left as f32)
}

fn mix(from: Colour, to: Colour, share: f32) -> Colour {
    let share = share.clamp(0.0, 1.0);
    [0, 1, 2].map(|channel| from[channel] + (to[channel] - from[channel]) * share)
}
