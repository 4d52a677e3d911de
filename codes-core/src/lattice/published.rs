//! The best lattice that the papers' families and tables give for a cluster size.
//!
//! Stored arrays depend on which lattice is chosen, so the choice must never change.

use super::basis::turned;
use super::tables::{self, Family};
use super::{Lattice, Model, Point, REPETITIONS, STRENGTHS, Strength};
use crate::{Error, Parameters, Result};

/// Where a lattice comes from. Theorems and tables are Etzion and Vardy's (2002) unless said.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// Diamonds that tile the plane: Blaum, Bruck and Vardy (1998), Construction 2.2, Theorem 4.2.
    Diamonds,
    /// The square lattice kZ².
    Squares,
    /// The family for this r: Theorems 3.1, 4.1, 5.1 and 7.2, equations (98) and (100).
    Family,
    /// A row of Tables I to V, or an exception to Theorem 7.2.
    Table,
    /// A row of Table V, enlarged: Theorem 2.9.
    Scaled,
    /// A lattice for `+`, turned by 45° to serve `*`: Theorem 7.7.
    Turned,
}

/// A published lattice with its computed strength.
#[derive(Clone, Debug)]
pub struct Scheme {
    /// The lattice.
    pub lattice: Lattice,
    /// Its strength, which may exceed what was asked for.
    pub strength: Strength,
    /// Where it was published.
    pub source: Source,
}

/// The published lattice of least degree whose strength with `r` repetitions is at least `t`.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`] or `r` outside [`REPETITIONS`].
pub fn published(t: usize, r: usize, model: Model) -> Result<Scheme> {
    Error::check_range("t", t, STRENGTHS)?;
    Error::check_range("r", r, REPETITIONS)?;
    // A few printed lattices are weaker than their place claims, so each is put to the test.
    for (lattice, source) in candidates(t, r, model) {
        let strength = lattice.strength(r, model)?;
        if strength.t >= t {
            return Ok(Scheme {
                lattice,
                strength,
                source,
            });
        }
    }
    Err(Error::Impossible {
        reason: format!("no published lattice has strength {t} with r = {r}"),
        nearest: Parameters::new(),
    })
}

/// Lattices that claim strength `t` or a little more, fewest colours first.
fn candidates(t: usize, r: usize, model: Model) -> Vec<(Lattice, Source)> {
    let mut lattices: Vec<_> = (t..=t + 2)
        .flat_map(|t| claims(t as i32, r, model))
        .filter_map(|(basis, source)| Some((Lattice::new(basis).ok()?, source)))
        .collect();
    lattices.sort_by_key(|(lattice, _)| lattice.degree());
    lattices
}

fn claims(t: i32, r: usize, model: Model) -> Vec<([Point; 2], Source)> {
    let mut claimed = Vec::new();
    if (r, model) == (1, Model::Plus) {
        let (low, high) = (t / 2, t - t / 2);
        claimed.push(([[high, -low], [low, high]], Source::Diamonds));
    }
    claimed.extend(tables::family(r, model).map(|family| (member(family, t), Source::Family)));
    claimed.extend(table_row(t, r, model).map(|basis| (basis, Source::Table)));

    let side = (t as usize).div_ceil(r) as i32;
    claimed.push(([[side, 0], [0, side]], Source::Squares));

    match model {
        Model::Plus if r == 7 => claimed.extend((2..=t).filter_map(|scale| {
            let basis = table_row((t + scale - 1) / scale, r, model)?;
            Some((
                basis.map(|vector| vector.map(|x| x * scale)),
                Source::Scaled,
            ))
        })),
        Model::Plus => {}
        Model::Star => claimed.extend(
            claims(t, r, Model::Plus)
                .into_iter()
                .map(|(basis, _)| (turned(basis), Source::Turned)),
        ),
    }
    claimed
}

pub(super) fn member(family: Family, t: i32) -> [Point; 2] {
    let period = family.len() as i32;
    let entries = family[(t % period) as usize];
    let entry =
        |at: usize| i32::from(entries[2 * at]) * (t / period) + i32::from(entries[2 * at + 1]);
    [[entry(0), entry(1)], [entry(2), entry(3)]]
}

pub(super) fn table_row(t: i32, r: usize, model: Model) -> Option<[Point; 2]> {
    let mut rows = tables::exceptions(r, model)
        .iter()
        .map(|row| row.map(i32::from));
    let [_, degree, a, b] = rows.find(|row| row[0] == t)?;
    Some([[a, b], [0, degree / a]])
}
