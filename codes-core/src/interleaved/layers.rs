//! Arrays of several layers, whose words are the colours of a lattice in space (Blaum, Bruck and
//! Vardy, 1998, Sections III and IV).

use super::design::LONGEST_WORD;
use super::{Arrangement, Design, Interleaved, Layout, codes_for};
use crate::lattice::space::{self, SpaceLattice, Voxel};
use crate::lattice::{Point, Strength, Tree};
use crate::{Error, Parameters, Result};

impl Interleaved {
    pub(super) fn in_layers(design: Design) -> Result<Self> {
        space::check_clusters(design.r, design.model)?;
        if design.arrangement != Arrangement::Lattice || design.lattice.is_some() {
            return Err(Error::Impossible {
                reason: "an array of several layers is arranged by a lattice in space".to_owned(),
                nearest: Parameters::new().with("arrangement", "lattice"),
            });
        }
        let lattice = design.choose_space_lattice()?;
        let layout = design.lay_out_layers(&lattice);
        if let Some(problem) = design.problem_with(&layout) {
            let Design {
                layers, rows, cols, ..
            } = design;
            let nearest = design.cube_for(&lattice);
            return Err(Error::Impossible {
                reason: format!(
                    "with {} colours, a {layers} × {rows} × {cols} array has a codeword of {problem}",
                    lattice.degree()
                ),
                nearest: nearest.map_or_else(Parameters::new, |cube| cube.changes_from(&design)),
            });
        }

        let stacked = |[layer, row, col]: Voxel| [layer * design.rows as i32 + row, col];
        let cells: Vec<Point> = lattice.witness().into_iter().map(stacked).collect();
        let strength = Strength {
            t: lattice.strength(),
            witness: Tree {
                points: vec![[0, 0], stacked(lattice.shortest_vector())],
                branches: vec![cells.clone()],
                cells,
            },
        };
        Ok(Self {
            codes: codes_for(&layout, design.checks())?,
            design,
            lattice: lattice.layer(),
            space_lattice: Some(lattice),
            source: None,
            lattice_strength: strength.clone(),
            strength,
            layout,
        })
    }
}

impl Design {
    fn choose_space_lattice(&self) -> Result<SpaceLattice> {
        self.space_lattice
            .map_or_else(|| space::for_storage(self.t), Ok)
    }

    fn lay_out_layers(&self, lattice: &SpaceLattice) -> Layout {
        let (rows, cols) = (self.rows, self.cols);
        let voxel =
            |cell: usize| [cell / cols / rows, cell / cols % rows, cell % cols].map(|x| x as i32);
        let colours = (0..self.cells()).map(|cell| lattice.colour(voxel(cell)));
        Layout::from_colours(lattice.degree(), colours)
    }

    /// A cube, near this array in size, whose words have lengths that suit `lattice`.
    fn cube_for(&self, lattice: &SpaceLattice) -> Option<Self> {
        let least = lattice.degree().checked_mul(self.checks() + 1)?;
        let roomy = lattice.degree().checked_mul(LONGEST_WORD * 3 / 4)?;
        let cells = self.cells().min(roomy).max(least);
        let first = ((cells as f64).cbrt() as usize).max(2);
        let cube = |side| Self {
            layers: side,
            rows: side,
            cols: side,
            ..*self
        };
        (first..first + 8)
            .map(cube)
            .take_while(|cube| cube.check_ranges().is_ok())
            .find(|cube| cube.problem_with(&cube.lay_out_layers(lattice)).is_none())
    }
}
