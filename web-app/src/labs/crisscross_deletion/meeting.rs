//! Two arrays that become one by losing a row and a column, and also by gaining them.

use codes_core::Random;
use codes_core::crisscross::{BitArray, Line};

use super::ball::ARRAY;
use super::panels::one_of_three;
use crate::figures::lines;
use crate::scene::{Cell, Face, Paint, Scene, Viewport};

const COMMON: u8 = 7;
const RIVAL: u8 = 8;

pub struct Meeting<'a> {
    array: &'a BitArray,
    /// Where the row and the column cross that only `array` has.
    own: [usize; 2],
    /// `array` with the last row and column of the rival added.
    larger: BitArray,
}

fn without(array: &BitArray, [row, col]: [usize; 2]) -> BitArray {
    array.without(Line::row(row)).without(Line::column(col))
}

impl<'a> Meeting<'a> {
    pub fn new(array: &'a BitArray, own: [usize; 2]) -> Self {
        let side = array.rows().len();
        let mut random = Random::new(side as u32);
        let mut larger = BitArray::from_fn(side + 1, side + 1, |at @ [row, col]| {
            if row.max(col) < side {
                array.get(at)
            } else {
                random.coin()
            }
        });
        // So the rival is never the array itself.
        larger.set([side; 2], !array.get([side - 1; 2]));
        Self { array, own, larger }
    }

    pub fn by_deletion(&self, viewport: Viewport) -> Scene {
        let smaller = without(self.array, self.own);
        self.draw("What both can shrink to", &smaller, &[], viewport)
    }

    pub fn by_insertion(&self, viewport: Viewport) -> Scene {
        let last = [self.array.rows().len(); 2];
        let crosses = [(self.own, Paint::Damage), (last, Paint::Accent)];
        self.draw("What both can grow to", &self.larger, &crosses, viewport)
    }

    fn draw(
        &self,
        title: &str,
        common: &BitArray,
        crosses: &[([usize; 2], Paint)],
        viewport: Viewport,
    ) -> Scene {
        let (side, rival) = (self.array.rows().len(), without(&self.larger, self.own));
        let panels: [(_, _, _, &[_]); 3] = [
            (ARRAY, "The array", self.array, &[(self.own, Paint::Damage)]),
            (COMMON, title, common, crosses),
            (RIVAL, "A rival", &rival, &[([side - 1; 2], Paint::Accent)]),
        ];
        let mut scene = Scene::new(viewport);
        for (place, (id, title, array, crosses)) in panels.into_iter().enumerate() {
            let mut grid = lines::grid(id, title, array.shape(), &|at| {
                Cell::new(Face::Bit(array.get(at)))
            });
            for &(cell, paint) in crosses {
                grid.overlays
                    .extend(lines::outline_cross(cell, array.shape(), paint));
            }
            scene.add(one_of_three(grid, place, side + 1, viewport));
        }
        scene.legend = vec!["Outlined: a row and a column that only one of the two has".to_owned()];
        scene
    }
}
