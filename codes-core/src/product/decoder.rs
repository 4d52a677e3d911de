//! One decoder for every construction (Sections 4 and 6): S finds the rows, the columns rebuild them.
//!
//! The paper's last step fills erasures only, though its bounds assume that it finds errors as
//! well. This one does, and then checks that the result is a codeword.

use std::fmt::{self, Display};

use serde::Serialize;

use super::{Construction, Product, Profile, column};
use crate::{Error, Observer, Result, Symbol, Unobserved, word};

/// One step of decoding a product code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum Step {
    /// The received array's syndrome array. An erased cell is read as 0, and marks its row.
    Syndromes {
        /// S, row by row.
        values: Vec<Symbol>,
        /// The rows with an erased cell.
        marked: Vec<usize>,
    },
    /// One column of S is decoded, with the rows marked so far as erasures.
    Stage {
        /// Which column.
        column: usize,
        /// That column of ΔS: what the damage added to it.
        differences: Vec<Symbol>,
        /// The rows that it newly marks.
        found: Vec<usize>,
    },
    /// Construction 3 repairs the marked rows that have at most λ errors.
    Specks {
        /// The rows that are no longer marked.
        repaired: Vec<usize>,
        /// A row, a column and the value added there, for each cell changed.
        corrections: Vec<(usize, usize, Symbol)>,
    },
    /// Every column of the array is decoded, with the marked rows as erasures.
    Columns {
        /// The marked rows.
        erased: Vec<usize>,
        /// Other rows in which a column found an error.
        found: Vec<usize>,
        /// A row, a column and the value added there, for each cell changed.
        corrections: Vec<(usize, usize, Symbol)>,
    },
    /// The result is a codeword.
    Accepted,
    /// The decoder refuses.
    GaveUp(Failure),
}

/// Why the decoder of a product code refuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "reason", rename_all = "snake_case")]
pub enum Failure {
    /// A column of S cannot be decoded.
    Stage {
        /// Which.
        column: usize,
    },
    /// More rows are marked than can be dealt with.
    TooManyRows {
        /// How many are.
        marked: usize,
        /// How many may be.
        limit: usize,
    },
    /// A column of the array cannot be decoded.
    Column {
        /// Which.
        column: usize,
    },
    /// The columns were decoded, but S is wrong afterwards.
    NotACodeword,
}

impl Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Stage { column } => write!(
                formatter,
                "column {column} of the syndrome array has more damage than its checks can find"
            ),
            Self::TooManyRows { marked, limit } => write!(
                formatter,
                "{marked} rows are damaged, and the code deals with at most {limit}"
            ),
            Self::Column { column } => write!(
                formatter,
                "column {column} has damage outside the marked rows, and too few checks left to find it"
            ),
            Self::NotACodeword => {
                formatter.write_str("the rebuilt array fails the checks on its syndrome array")
            }
        }
    }
}

type Attempt<T> = std::result::Result<T, Failure>;

impl Product {
    /// Repairs `received`, row by row, where `None` is an erasure.
    ///
    /// # Errors
    /// [`Error::Uncorrectable`] when the decoder refuses; others unless `received` is a whole array
    /// of symbols of the field.
    pub fn decode(
        &self,
        received: &[Option<Symbol>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<Symbol>> {
        let Profile { n_v, n_h, .. } = self.profile;
        if received.len() != n_v * n_h {
            return Err(Error::Shape {
                expected: format!("{} cells", n_v * n_h),
                found: received.len().to_string(),
            });
        }
        for (row, symbols) in received.chunks(n_h).enumerate() {
            word::check_symbols(row, symbols.iter().copied(), self.field.order() as Symbol)?;
        }
        self.correct(received, observer).map_err(|failure| {
            observer.see(|| Step::GaveUp(failure));
            Error::uncorrectable(failure.to_string())
        })
    }

    fn correct(
        &self,
        received: &[Option<Symbol>],
        observer: &mut impl Observer<Step>,
    ) -> Attempt<Vec<Symbol>> {
        let mut array: Vec<Symbol> = received.iter().map(|symbol| symbol.unwrap_or(0)).collect();
        let mut is_marked: Vec<bool> = received
            .chunks(self.profile.n_h)
            .map(|row| row.contains(&None))
            .collect();
        let differences = self.mark_rows(&array, &mut is_marked, observer)?;
        if let Construction::Mixed { .. } = self.profile.construction {
            self.repair_specks(&mut array, &differences, &mut is_marked, observer);
            check_marks(&is_marked, self.profile.r_v)?;
        }
        self.rebuild_rows(&mut array, &is_marked, observer)?;
        if !self.contains(&array) {
            return Err(Failure::NotACodeword);
        }
        observer.see(|| Step::Accepted);
        Ok(array)
    }

    /// Returns ΔS, column by column.
    fn mark_rows(
        &self,
        array: &[Symbol],
        is_marked: &mut [bool],
        observer: &mut impl Observer<Step>,
    ) -> Attempt<Vec<Vec<Symbol>>> {
        let syndromes = self.syndrome_array(array);
        observer.see(|| Step::Syndromes {
            values: syndromes.clone(),
            marked: rows_where(is_marked),
        });
        let stage = |col| {
            let symbols = column(&syndromes, self.profile.r_h, col);
            let differences = self
                .errors_in(&symbols, self.profile.checks_in(col), is_marked)
                .ok_or(Failure::Stage { column: col })?;
            let found: Vec<usize> = (0..is_marked.len())
                .filter(|&row| differences[row] != 0 && !is_marked[row])
                .collect();
            for &row in &found {
                is_marked[row] = true;
            }
            observer.see(|| Step::Stage {
                column: col,
                differences: differences.clone(),
                found,
            });
            check_marks(is_marked, self.profile.findable_rows()).map(|()| differences)
        };
        (0..self.profile.r_h).map(stage).collect()
    }

    /// A row of ΔS is the syndrome of that row's error.
    fn repair_specks(
        &self,
        array: &mut [Symbol],
        differences: &[Vec<Symbol>],
        is_marked: &mut [bool],
        observer: &mut impl Observer<Step>,
    ) {
        let n_h = self.profile.n_h;
        let (mut repaired, mut corrections) = (Vec::new(), Vec::new());
        for row in rows_where(is_marked) {
            let syndromes: Vec<Symbol> = differences.iter().map(|column| column[row]).collect();
            let errors = self.row_code.errors_with_syndromes(&syndromes);
            let Some(errors) = errors.filter(|errors| errors.len() <= self.profile.lambda()) else {
                continue;
            };
            for error in errors {
                let col = n_h - 1 - error.position;
                array[row * n_h + col] ^= error.value;
                corrections.push((row, col, error.value));
            }
            is_marked[row] = false;
            repaired.push(row);
        }
        observer.see(|| Step::Specks {
            repaired,
            corrections,
        });
    }

    fn rebuild_rows(
        &self,
        array: &mut [Symbol],
        is_marked: &[bool],
        observer: &mut impl Observer<Step>,
    ) -> Attempt<()> {
        let Profile { n_h, r_v, .. } = self.profile;
        let mut corrections = Vec::new();
        for col in 0..n_h {
            let errors = self
                .errors_in(&column(array, n_h, col), r_v, is_marked)
                .ok_or(Failure::Column { column: col })?;
            for (row, value) in errors
                .into_iter()
                .enumerate()
                .filter(|&(_, value)| value != 0)
            {
                array[row * n_h + col] ^= value;
                corrections.push((row, col, value));
            }
        }
        observer.see(|| {
            let is_new = |&row: &usize| {
                !is_marked[row] && corrections.iter().any(|&(changed, ..)| changed == row)
            };
            Step::Columns {
                erased: rows_where(is_marked),
                found: (0..is_marked.len()).filter(is_new).collect(),
                corrections,
            }
        });
        Ok(())
    }

    /// What was added to a column that has so many `checks`. A column of checks alone is all zeros.
    fn errors_in(
        &self,
        symbols: &[Symbol],
        checks: usize,
        is_erased: &[bool],
    ) -> Option<Vec<Symbol>> {
        let Some(code) = self.column_codes.get(&checks) else {
            return Some(symbols.to_vec());
        };
        let received: Vec<_> = symbols
            .iter()
            .zip(is_erased)
            .map(|(&symbol, &is_erased)| (!is_erased).then_some(symbol))
            .collect();
        let decoded = code.decode(&received, &mut Unobserved).ok()?;
        Some(
            decoded
                .iter()
                .zip(symbols)
                .map(|(right, read)| right ^ read)
                .collect(),
        )
    }
}

fn rows_where(is_marked: &[bool]) -> Vec<usize> {
    (0..is_marked.len()).filter(|&row| is_marked[row]).collect()
}

fn check_marks(is_marked: &[bool], limit: usize) -> Attempt<()> {
    match rows_where(is_marked).len() {
        marked if marked > limit => Err(Failure::TooManyRows { marked, limit }),
        _ => Ok(()),
    }
}
