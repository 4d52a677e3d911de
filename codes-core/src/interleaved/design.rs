//! The choices that make an interleaved code, and the nearest ones that work.

use super::Layout;
use crate::lattice::space::SpaceLattice;
use crate::lattice::{self, Lattice, Model, Point, Source, Strength};
use crate::{Error, Parameters, Result};

/// The longest Reed–Solomon word over GF(256).
pub(super) const LONGEST_WORD: usize = 255;

/// How words are spread over the array. All three have the same words and the same redundancy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// By the lattice's colours.
    Lattice,
    /// Dealt out in turn along the rows: words written as rows of a table and read by its columns.
    RowColumn,
    /// Not interleaved: one word after another.
    Sequential,
}

/// The parameters of an interleaved code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// The array's height.
    pub rows: usize,
    /// The array's width.
    pub cols: usize,
    /// The array's depth. With more than one layer, clusters and lattice are three-dimensional.
    pub layers: usize,
    /// The cells in a cluster.
    pub t: usize,
    /// How often a cluster may meet one word.
    pub r: usize,
    /// How a cluster is connected.
    pub model: Model,
    /// τ, the clusters to survive at once.
    pub clusters: usize,
    /// A lattice to use instead of the best published one. Its own strength then replaces `t`.
    pub lattice: Option<Lattice>,
    /// The same for an array of several layers.
    pub space_lattice: Option<SpaceLattice>,
    /// How words are spread.
    pub arrangement: Arrangement,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            rows: 13,
            cols: 13,
            layers: 1,
            t: 5,
            r: 1,
            model: Model::Plus,
            clusters: 1,
            lattice: None,
            space_lattice: None,
            arrangement: Arrangement::Lattice,
        }
    }
}

impl Design {
    /// The names that [`Design::from_parameters`] reads.
    pub const PARAMETERS: &[&str] = &[
        "rows",
        "cols",
        "t",
        "r",
        "model",
        "clusters",
        "layers",
        "basis",
        "arrangement",
    ];

    /// The longest side of an array.
    pub const MAX_SIDE: usize = 1 << 16;

    /// The most cells in an array.
    pub const MAX_CELLS: usize = 1 << 22;

    /// The design that `parameters` spell.
    ///
    /// # Errors
    /// When one of them is unreadable or out of range.
    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let default = Self::default();
        let r = parameters.integer("r", default.r, lattice::REPETITIONS)?;
        let layers = parameters.integer("layers", 1, 1..=Self::MAX_SIDE)?;
        let (lattice, space_lattice) = match layers {
            1 => (Lattice::from_parameters(parameters)?, None),
            _ => (None, SpaceLattice::from_parameters(parameters)?),
        };
        let arrangements = [
            ("lattice", Arrangement::Lattice),
            ("row-column", Arrangement::RowColumn),
            ("none", Arrangement::Sequential),
        ];
        Ok(Self {
            rows: parameters.integer("rows", default.rows, 1..=Self::MAX_SIDE)?,
            cols: parameters.integer("cols", default.cols, 1..=Self::MAX_SIDE)?,
            t: parameters.integer("t", default.t, lattice::STRENGTHS)?,
            r,
            model: Model::from_parameters(parameters)?,
            clusters: parameters.integer("clusters", 1, 1..=Self::most_clusters(r))?,
            layers,
            lattice,
            space_lattice,
            arrangement: parameters.choice("arrangement", &arrangements)?,
        })
    }

    /// The most clusters whose check symbols leave room in a word.
    #[must_use]
    pub fn most_clusters(r: usize) -> usize {
        LONGEST_WORD / 2 / r.max(1)
    }

    /// The check symbols in each word: 2·r·τ.
    #[must_use]
    pub fn checks(&self) -> usize {
        self.r.saturating_mul(self.clusters).saturating_mul(2)
    }

    /// The cells in the array.
    #[must_use]
    pub fn cells(&self) -> usize {
        self.rows
            .saturating_mul(self.cols)
            .saturating_mul(self.layers)
    }

    pub(super) fn check_ranges(&self) -> Result<()> {
        Error::check_range("rows", self.rows, 1..=Self::MAX_SIDE)?;
        Error::check_range(
            "cols",
            self.cols,
            1..=Self::MAX_SIDE.min(Self::MAX_CELLS / self.rows),
        )?;
        let most_layers = Self::MAX_CELLS / (self.rows * self.cols);
        Error::check_range("layers", self.layers, 1..=most_layers)?;
        Error::check_range("r", self.r, lattice::REPETITIONS)?;
        Error::check_range("clusters", self.clusters, 1..=Self::most_clusters(self.r))?;
        Ok(())
    }

    pub(super) fn choose_lattice(&self) -> Result<(Lattice, Strength, Option<Source>)> {
        if let Some(lattice) = self.lattice {
            return Ok((lattice, lattice.strength(self.r, self.model)?, None));
        }
        let scheme = lattice::published(self.t, self.r, self.model)?;
        Ok((scheme.lattice, scheme.strength, Some(scheme.source)))
    }

    pub(super) fn lay_out(&self, lattice: &Lattice) -> Layout {
        Layout::from_colours(lattice.degree(), self.colours(lattice))
    }

    fn colours(&self, lattice: &Lattice) -> impl Iterator<Item = usize> {
        let cols = self.cols as i32;
        (0..self.rows as i32)
            .flat_map(move |row| (0..cols).map(move |col| lattice.colour([row, col])))
    }

    /// Spreads as many words as the lattice's `layout` has in this design's arrangement.
    pub(super) fn rearrange(
        &self,
        layout: Layout,
        strength: Strength,
    ) -> Result<(Layout, Strength)> {
        let (words, cells) = (layout.word_count(), self.cells());
        match self.arrangement {
            Arrangement::Lattice => Ok((layout, strength)),
            Arrangement::RowColumn => {
                let dealt = Lattice::new([[1, -(self.cols as i32)], [0, words as i32]])?;
                Ok((self.lay_out(&dealt), dealt.strength(self.r, self.model)?))
            }
            Arrangement::Sequential => {
                let word_of = |cell| (cell as u64 * words as u64 / cells as u64) as usize;
                let in_a_row: Vec<Point> = (0..=self.r as i32).map(|col| [0, col]).collect();
                let strength = Strength {
                    t: self.r,
                    witness: lattice::smallest_tree(&in_a_row, self.model)?,
                };
                Ok((
                    Layout::from_colours(words, (0..cells).map(word_of)),
                    strength,
                ))
            }
        }
    }

    pub(super) fn check_lengths(&self, lattice: &Lattice, layout: &Layout) -> Result<()> {
        let Some(problem) = self.problem_with(layout) else {
            return Ok(());
        };
        let (rows, cols, [_, longest]) = (self.rows, self.cols, layout.length_range());
        let stronger = (longest > LONGEST_WORD).then(|| self.with_more_words(lattice));
        let nearest = stronger.flatten().or_else(|| self.resized_for(lattice));
        Err(Error::Impossible {
            reason: format!(
                "with {} colours, a {rows} × {cols} array has a codeword of {problem}",
                lattice.degree()
            ),
            nearest: nearest.map_or_else(Parameters::new, |nearest| nearest.changes_from(self)),
        })
    }

    /// What is wrong with the length of some word, if anything is.
    pub(super) fn problem_with(&self, layout: &Layout) -> Option<String> {
        let ([shortest, longest], checks) = (layout.length_range(), self.checks());
        if longest > LONGEST_WORD {
            return Some(format!(
                "{longest} symbols, and a word over GF(256) holds at most {LONGEST_WORD}"
            ));
        }
        (shortest <= checks).then(|| {
            format!("length {shortest}, with no room for data beside {checks} check symbols")
        })
    }

    /// A flat design like this one, no more than `max_side` across, whose message has at least `bytes`.
    #[must_use]
    pub fn enlarged_to_hold(&self, bytes: usize, max_side: usize) -> Option<Self> {
        self.check_ranges().ok().filter(|()| self.layers == 1)?;
        let mut design = *self;
        let mut lattice = design.choose_lattice().ok()?.0;
        while design.rows.min(design.cols) < max_side.min(Self::MAX_CELLS.isqrt()) {
            design = design.one_size_up();
            design.check_ranges().ok()?;
            if design.cells() > LONGEST_WORD * lattice.degree() {
                design = design.with_more_words(&lattice)?;
                lattice = design.choose_lattice().ok()?.0;
            }
            let checks = design.checks() * lattice.degree();
            if design.cells() >= bytes.saturating_add(checks) && design.suits(&lattice) {
                return Some(design).filter(|design| design.rows.max(design.cols) <= max_side);
            }
        }
        None
    }

    /// The sizes in which this design differs from `other`.
    #[must_use]
    pub fn changes_from(&self, other: &Self) -> Parameters {
        let mut changes = Parameters::new();
        for (name, new, old) in [
            ("rows", self.rows, other.rows),
            ("cols", self.cols, other.cols),
            ("layers", self.layers, other.layers),
            ("t", self.t, other.t),
        ] {
            if new != old {
                changes.set(name, new);
            }
        }
        changes
    }

    fn suits(&self, lattice: &Lattice) -> bool {
        let mut lengths = vec![0; lattice.degree()];
        for colour in self.colours(lattice) {
            lengths[colour] += 1;
        }
        let is_usable = |&length| length == 0 || (self.checks() < length && length <= LONGEST_WORD);
        lengths.iter().all(is_usable)
    }

    /// Lengthens the shorter side, in steps that grow with it so that searches stay short.
    fn one_size_up(mut self) -> Self {
        let side = if self.rows <= self.cols {
            &mut self.rows
        } else {
            &mut self.cols
        };
        *side += 1 + *side / 32;
        self
    }

    /// A larger t that brings enough words to share the array.
    fn with_more_words(&self, present: &Lattice) -> Option<Self> {
        if self.lattice.is_some() {
            return None;
        }
        // The degree grows as t², which tells where to start looking.
        let shortfall = self.cells() as f64 / (LONGEST_WORD * present.degree()) as f64;
        let first = (self.t + 1).max((self.t as f64 * shortfall.sqrt() * 0.97) as usize);
        std::iter::successors(Some(first), |t| Some(t + 1 + t / 32))
            .map(|t| Self { t, ..*self })
            .take(16)
            .find(|design| {
                design
                    .choose_lattice()
                    .is_ok_and(|(lattice, ..)| design.suits(&lattice))
            })
    }

    /// A nearly square array whose words have lengths that suit `lattice`.
    fn resized_for(&self, lattice: &Lattice) -> Option<Self> {
        let least = lattice.degree().checked_mul(self.checks() + 1)?;
        let roomy = lattice.degree().checked_mul(LONGEST_WORD * 3 / 4)?;
        let side = self.cells().min(roomy).max(least).isqrt();
        let square = Self {
            rows: side,
            cols: side,
            ..*self
        };
        std::iter::successors(Some(square), |design| Some(design.one_size_up()))
            .take(24)
            .take_while(|design| design.check_ranges().is_ok())
            .find(|design| design.suits(lattice))
    }
}
