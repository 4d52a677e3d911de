//! A message stored in a cube, and the damage that the lab makes up for it.

use std::cell::Cell;
use std::rc::Rc;

use codes_core::interleaved::{Design, Interleaved};
use codes_core::lattice::space::{self, SpaceLattice, Voxel};
use codes_core::{Error, Parameters, Random, Result, bits};

use crate::lab::symbol_damage::Cells;
use crate::labs::lattice_3d::viewpoint::Viewpoint;
use crate::labs::lattice_3d::{MAX_SIDE, SAMPLE};
use crate::scenario::Message;

/// The largest t whose codewords have room for data in the largest cube.
const MOST_T: usize = 14;

pub struct Storage {
    /// `None` when a basis was typed.
    pub t: Option<usize>,
    pub code: Interleaved,
    pub lattice: SpaceLattice,
    pub cells: Cells,
    pub message: Message,
    pub sent: Vec<u8>,
    pub viewpoint: Rc<Cell<Viewpoint>>,
}

impl Storage {
    pub fn new(
        parameters: &Parameters,
        message: &Message,
        viewpoint: &Rc<Cell<Viewpoint>>,
    ) -> Result<Self> {
        let t = parameters.integer("t", 3, 1..=MOST_T)?;
        let typed = SpaceLattice::from_parameters(parameters)?;
        let lattice = typed.map_or_else(|| space::for_storage(t), Ok)?;
        let cube = |side| {
            Interleaved::new(Design {
                layers: side,
                rows: side,
                cols: side,
                t,
                space_lattice: Some(lattice),
                ..Design::default()
            })
        };
        // The least side from `first` on that holds so many bits.
        let side_for = |first: usize, bits: usize| {
            (first..=MAX_SIDE)
                .find(|&side| cube(side).is_ok_and(|code| 8 * code.message_bytes() >= bits))
        };
        let advice = |side: Option<usize>| side.map(|side| Parameters::new().with("side", side));
        let usual = side_for(6, 0);
        let side = parameters.integer("side", usual.unwrap_or(MAX_SIDE), 2..=MAX_SIDE)?;
        let code = cube(side).map_err(|error| Error::Impossible {
            reason: error.to_string(),
            nearest: advice(usual).unwrap_or_default(),
        })?;
        let filled = message.fill(8 * code.message_bytes(), SAMPLE, |bits| {
            advice(side_for(side, bits))
        })?;
        Ok(Self {
            sent: code.encode(&bits::to_bytes(&filled))?,
            t: typed.is_none().then_some(t),
            code,
            lattice,
            cells: Cells {
                sides: vec![side; 3],
                max_symbol: 255,
            },
            message: message.clone(),
            viewpoint: Rc::clone(viewpoint),
        })
    }

    pub fn side(&self) -> usize {
        self.code.design().layers
    }

    pub fn strength(&self) -> usize {
        self.code.strength().t
    }

    pub fn voxel(&self, cell: usize) -> Voxel {
        let side = self.side();
        [cell / side / side, cell / side % side, cell % side].map(|x| x as i32)
    }

    pub fn word_of(&self, cell: usize) -> usize {
        self.code
            .layout()
            .place_of(cell)
            .map_or(0, |(word, _)| word)
    }

    pub fn members(&self, word: usize) -> impl Iterator<Item = usize> {
        self.code
            .layout()
            .cells_of(word)
            .iter()
            .map(|&cell| cell as usize)
    }

    /// A connected cluster that mostly grows from its newest cell, so that it reaches far.
    pub fn random_cluster(&self, size: usize, random: &mut Random) -> Vec<usize> {
        let mut cluster = vec![random.below(self.sent.len())];
        while cluster.len() < size.min(self.sent.len()) {
            let from = if random.below(4) == 0 {
                random.below(cluster.len())
            } else {
                cluster.len() - 1
            };
            let mut next = self.voxel(cluster[from]);
            next[random.below(3)] += if random.coin() { 1 } else { -1 };
            cluster.extend(
                self.cells
                    .index(&next)
                    .filter(|next| !cluster.contains(next)),
            );
        }
        cluster
    }

    /// The witness, somewhere that it fits; failing that, two cells of one word.
    pub fn smallest_defeat(&self, random: &mut Random) -> Vec<usize> {
        let witness = self.lattice.witness();
        let placed_at = |cell: usize| {
            let start = self.voxel(cell);
            let place = |step: &Voxel| {
                self.cells
                    .index(&[0, 1, 2].map(|axis| start[axis] + step[axis]))
            };
            witness.iter().map(place).collect::<Option<Vec<usize>>>()
        };
        let first = random.below(self.sent.len());
        let placed = (first..self.sent.len()).chain(0..first).find_map(placed_at);
        placed.unwrap_or_else(|| self.members(self.word_of(first)).take(2).collect())
    }

    /// The cells of a cluster that holds all of `cells`, joining each to the nearest before it.
    /// Once that is past the strength, the count may stop short.
    pub fn cluster_size(&self, cells: &[usize]) -> usize {
        if cells.len() > self.strength() {
            return cells.len();
        }
        let mut outside: Vec<(u32, Voxel)> = cells
            .iter()
            .map(|&cell| (u32::MAX, self.voxel(cell)))
            .collect();
        let mut size = 0;
        while let Some((gap, joined)) = outside.pop() {
            size += if size == 0 { 1 } else { gap as usize };
            for (gap, voxel) in &mut outside {
                *gap = space::distance(joined, *voxel).min(*gap);
            }
            outside.sort_unstable_by(|a, b| b.cmp(a));
        }
        size
    }
}
