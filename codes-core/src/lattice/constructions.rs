//! The lattices that the papers give by a rule, by name.
//!
//! Each *claims* a strength. A few members of the families fall short, so compute it.

use super::basis::turned;
use super::published::{member, table_row};
use super::{Lattice, Model, Point, REPETITIONS, STRENGTHS, tables};
use crate::{Error, Result};

/// A lattice rules by a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Construction {
    /// The rule's name in links.
    pub id: &'static str,
    /// The rule's name in words.
    pub name: &'static str,
    /// Where it is published.
    pub source: &'static str,
    /// What it gives.
    pub lattice: Lattice,
}

/// A rule's id, name and source.
type Rule = [&'static str; 3];

const TOROIDAL: Rule = [
    "toroidal",
    "Toroidal",
    "Blaum, Bruck and Vardy (1998), Construction 2.1",
];
const VARIANT: Rule = [
    "variant",
    "Toroidal, b = t − 1",
    "Blaum and Bruck’s report, Theorem 2.3",
];
const CHESSBOARD: Rule = [
    "chessboard",
    "Chessboard",
    "Blaum, Bruck and Vardy (1998), Construction 2.2",
];
const DIAMONDS: Rule = [
    "diamonds",
    "Diamonds",
    "Blaum, Bruck and Vardy (1998), Theorem 4.2",
];
const FAMILY: Rule = [
    "family",
    "The family for this r",
    "Etzion and Vardy (2002), Sections III to VII",
];
const TABLE: Rule = [
    "table",
    "From the tables",
    "Etzion and Vardy (2002), Tables I to V",
];
const SKEW: Rule = [
    "skew",
    "Skew squares",
    "Etzion and Vardy (2002), equation 104",
];
const SQUARES: Rule = [
    "squares",
    "Squares",
    "Etzion and Vardy (2002), equation 103",
];
const TURNED: Rule = [
    "turned",
    "Turned by 45°",
    "Etzion and Vardy (2002), Theorem 7.7",
];

/// Whether `id` names a rule, whatever t and r that rule is for.
#[must_use]
pub fn is_construction(id: &str) -> bool {
    [
        TOROIDAL, VARIANT, CHESSBOARD, DIAMONDS, FAMILY, TABLE, SKEW, SQUARES, TURNED,
    ]
    .iter()
    .any(|rule| rule[0] == id)
}

/// Every rule's lattice for strength `t` with `r` repetitions, fewest colours first.
///
/// # Errors
/// When `t` is outside [`STRENGTHS`] or `r` outside [`REPETITIONS`].
pub fn constructions(t: usize, r: usize, model: Model) -> Result<Vec<Construction>> {
    Error::check_range("t", t, STRENGTHS)?;
    Error::check_range("r", r, REPETITIONS)?;
    let mut bases = if model == Model::Plus {
        for_edges(t, r)
    } else {
        let best = constructions(t, r, Model::Plus)?;
        best.iter()
            .take(1)
            .map(|best| (TURNED, turned(best.lattice.basis())))
            .collect()
    };
    let family = tables::family(r, model).filter(|family| t >= family.len());
    bases.extend(family.map(|family| (FAMILY, member(family, t as i32))));
    bases.extend(table_row(t as i32, r, model).map(|basis| (TABLE, basis)));
    let side = t.div_ceil(r) as i32;
    // In `*` a diagonal step joins three corners of a square cheaply.
    if model == Model::Plus || r == 1 {
        bases.push((SQUARES, [[side, 0], [0, side]]));
    }

    let build = |([id, name, source], basis): (Rule, [Point; 2])| {
        Ok(Construction {
            id,
            name,
            source,
            lattice: Lattice::new(basis)?,
        })
    };
    let mut rules = bases.into_iter().map(build).collect::<Result<Vec<_>>>()?;
    rules.sort_by_key(|construction| construction.lattice.degree());
    Ok(rules)
}

/// The rules that hold in `+` only.
fn for_edges(t: usize, r: usize) -> Vec<(Rule, [Point; 2])> {
    let scaled = |period: usize, basis: [Point; 2]| {
        basis.map(|vector| vector.map(|x| x * t.div_ceil(period) as i32))
    };
    let skew = (SKEW, scaled(r * r, [[1, r as i32], [r as i32, 1]]));
    let (size, half, m) = (t as i32, t as i32 / 2, (t * t).div_ceil(2) as i32);
    match r {
        1 if t.is_multiple_of(2) => vec![
            (CHESSBOARD, [[half, -half], [half, half]]),
            (TOROIDAL, [[1, size + 1], [0, m]]),
            (VARIANT, [[1, size - 1], [0, m]]),
        ],
        1 => vec![
            (DIAMONDS, [[half + 1, -half], [half, half + 1]]),
            (TOROIDAL, [[1, size], [0, m]]),
        ],
        7 => vec![(FAMILY, scaled(33, [[1, 8], [0, 21]])), skew],
        _ => vec![skew],
    }
}
