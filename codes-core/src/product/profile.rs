//! The sizes of a product code. The four constructions differ only in the checks of each column.

use crate::{Error, Parameters, Result};

/// How the syndrome array is protected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construction {
    /// Construction 0: S is zero.
    Conventional,
    /// Construction 1: every column of S has 2·`r_v` checks.
    Uniform,
    /// Construction 2: later columns have fewer, since few rows stay hidden so long.
    Staircase,
    /// Construction 3: a staircase for more rows, and a few errors in a row are repaired in place.
    Mixed {
        /// λ, the errors that are repaired inside a row.
        lambda: usize,
        /// The damaged rows that S can find.
        r_v_prime: usize,
        /// The columns of S that form the staircase.
        r_h_prime: usize,
    },
}

impl Construction {
    /// Its number in the paper.
    #[must_use]
    pub fn number(self) -> usize {
        match self {
            Self::Conventional => 0,
            Self::Uniform => 1,
            Self::Staircase => 2,
            Self::Mixed { .. } => 3,
        }
    }
}

/// The parameters of a product code, under the paper's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Profile {
    /// How S is protected.
    pub construction: Construction,
    /// The bits in a symbol.
    pub m: usize,
    /// The rows.
    pub n_v: usize,
    /// The columns.
    pub n_h: usize,
    /// The checks that every column has: the rows that can be rebuilt.
    pub r_v: usize,
    /// The syndromes of a row.
    pub r_h: usize,
}

impl Profile {
    /// The values that m can take.
    pub const BITS: std::ops::RangeInclusive<usize> = 2..=8;

    /// The profile that `parameters` spell. Those of Construction 3 are read only for it.
    ///
    /// # Errors
    /// When one is no whole number, and as [`Profile::check`].
    pub fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let m = parameters.integer("m", 4, Self::BITS)?;
        let longest = (1 << m) - 1;
        let n_v = parameters.integer("n_v", longest.min(24), 2..=longest)?;
        let n_h = parameters.integer("n_h", longest.min(24), 2..=longest)?;
        let r_v = parameters.integer("r_v", (n_v / 2).min(4), 1..=n_v - 1)?;
        let r_h = parameters.integer("r_h", (n_h - 1).min(3), 1..=n_h - 1)?;
        let construction = match parameters.integer("construction", 2, 0..=3)? {
            0 => Construction::Conventional,
            1 => Construction::Uniform,
            2 => Construction::Staircase,
            _ => Construction::Mixed {
                lambda: parameters.integer("lambda", (r_h / 2).min(1), 0..=r_h / 2)?,
                r_v_prime: parameters.integer(
                    "r_v_prime",
                    (r_v + 1).min(n_v / 2).max(r_v),
                    r_v..=n_v,
                )?,
                r_h_prime: parameters.integer("r_h_prime", r_h.min(3), 1..=r_h)?,
            },
        };
        let profile = Self {
            construction,
            m,
            n_v,
            n_h,
            r_v,
            r_h,
        };
        profile.check().map(|()| profile)
    }

    /// Accepts a profile that describes a code.
    ///
    /// # Errors
    /// When a number is out of range, or a column would have more checks than cells.
    pub fn check(&self) -> Result<()> {
        let longest = (1 << Error::check_range("m", self.m, Self::BITS)?) - 1;
        Error::check_range("n_v", self.n_v, 2..=longest)?;
        Error::check_range("n_h", self.n_h, 2..=longest)?;
        Error::check_range("r_v", self.r_v, 1..=self.n_v - 1)?;
        Error::check_range("r_h", self.r_h, 1..=self.n_h - 1)?;
        if let Construction::Mixed {
            lambda,
            r_v_prime,
            r_h_prime,
        } = self.construction
        {
            Error::check_range("lambda", lambda, 0..=self.r_h / 2)?;
            Error::check_range("r_v_prime", r_v_prime, self.r_v..=self.n_v)?;
            Error::check_range("r_h_prime", r_h_prime, 1..=self.r_h)?;
        }
        if self.checks_in(0) <= self.n_v {
            return Ok(());
        }
        let mut nearest = Parameters::new().with("r_v", self.r_v.min(self.n_v / 2));
        if self.construction.number() == 3 {
            nearest.set("r_v_prime", self.n_v / 2);
        }
        Err(Error::Impossible {
            reason: format!(
                "finding {} rows takes {} checks in the first column of S, which has only {} cells",
                self.findable_rows(),
                self.checks_in(0),
                self.n_v
            ),
            nearest,
        })
    }

    /// Every parameter's name and value.
    #[must_use]
    pub fn named_values(&self) -> Vec<(&'static str, usize)> {
        let Self {
            construction,
            m,
            n_v,
            n_h,
            r_v,
            r_h,
        } = *self;
        let mut values = vec![
            ("construction", construction.number()),
            ("m", m),
            ("n_v", n_v),
            ("n_h", n_h),
            ("r_v", r_v),
            ("r_h", r_h),
        ];
        if let Construction::Mixed {
            lambda,
            r_v_prime,
            r_h_prime,
        } = construction
        {
            values.extend([
                ("lambda", lambda),
                ("r_v_prime", r_v_prime),
                ("r_h_prime", r_h_prime),
            ]);
        }
        values
    }

    /// The most damaged rows that the decoder will mark.
    #[must_use]
    pub fn findable_rows(&self) -> usize {
        match self.construction {
            Construction::Mixed { r_v_prime, .. } => r_v_prime,
            _ => self.r_v,
        }
    }

    /// λ: the errors that are repaired inside a row.
    #[must_use]
    pub fn lambda(&self) -> usize {
        match self.construction {
            Construction::Mixed { lambda, .. } => lambda,
            _ => 0,
        }
    }

    /// `r_j`: the check symbols in a column of the array, and in the same column of S.
    #[must_use]
    pub fn checks_in(&self, col: usize) -> usize {
        match self.construction {
            _ if col >= self.r_h => self.r_v,
            Construction::Conventional => self.n_v,
            Construction::Uniform => self.r_v.saturating_mul(2),
            Construction::Staircase => stair(self.r_v, self.r_h, col),
            Construction::Mixed {
                r_v_prime,
                r_h_prime,
                ..
            } => stair(r_v_prime, r_h_prime, col),
        }
    }

    /// The check symbols in all.
    #[must_use]
    pub fn redundancy(&self) -> usize {
        (0..self.n_h).map(|col| self.checks_in(col)).sum()
    }

    /// The symbols in a message.
    #[must_use]
    pub fn message_symbols(&self) -> usize {
        (self.n_v * self.n_h).saturating_sub(self.redundancy())
    }

    /// Whether rows with so many wrong cells each are repaired whatever the wrong values are.
    ///
    /// A row needs more than j wrong cells to hide from the first j syndromes. At each stage a row
    /// that may still be hidden costs two checks, and any other damaged row one.
    #[must_use]
    pub fn is_certain(&self, wrong_cells_by_row: &[usize]) -> bool {
        let rows_above = |cells: usize| {
            wrong_cells_by_row
                .iter()
                .filter(|&&wrong| wrong > cells)
                .count()
        };
        let stages_succeed = self.construction == Construction::Conventional
            || (0..self.r_h)
                .all(|stage| rows_above(0) + rows_above(stage) <= self.checks_in(stage));
        let may_mislead = rows_above(self.r_h.saturating_sub(self.lambda()));
        stages_succeed
            && rows_above(0) <= self.findable_rows()
            && rows_above(self.lambda()) + may_mislead <= self.r_v
    }
}

/// `rows` + `a_j`, by equation (14).
pub(super) fn stair(rows: usize, width: usize, col: usize) -> usize {
    rows.saturating_add(if col.saturating_mul(rows) < width {
        rows
    } else {
        width.div_ceil(col.max(1)).saturating_sub(1)
    })
}
