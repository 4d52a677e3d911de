//! Lower bounds on the degree, each with the colourings that it holds for.

use super::Model;

/// What a bound holds for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Every colouring of an array large enough to hold a sphere of diameter t.
    AnyColouring,
    /// Lattice colourings only.
    Lattices,
}

/// A least number of colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    /// No colouring in its scope has fewer.
    pub degree: usize,
    /// What it holds for.
    pub scope: Scope,
    /// Where it is proved.
    pub source: &'static str,
}

/// A proven least degree for strength `t`, where a sharp one is known.
///
/// With r = 1 it holds for every colouring; with r = 2 or 3 in `+`, for lattices only.
#[must_use]
pub fn degree_floor(t: usize, r: usize, model: Model) -> Option<usize> {
    sharp_bound(t, r, model).map(|bound| bound.degree)
}

/// Every known bound in the plane for strength `t` with `r` repetitions.
#[must_use]
pub fn bounds(t: usize, r: usize, model: Model) -> Vec<Bound> {
    let mut bounds: Vec<Bound> = sharp_bound(t, r, model).into_iter().collect();
    let for_lattices = |degree, source| Bound {
        degree,
        scope: Scope::Lattices,
        source,
    };
    if r > 1 {
        // r steps along the shortest vector must span t, and spheres of that length must pack.
        let packed = degree_floor(t.div_ceil(r), 1, model);
        bounds.extend(
            packed.map(|degree| for_lattices(degree, "Etzion and Vardy (2002), Lemma 2.10")),
        );
    }
    if r > 1 && model == Model::Star {
        let doubled = t.saturating_mul(2).saturating_sub(r - 1);
        let turned = degree_floor(doubled, r, Model::Plus).map(|degree| degree.div_ceil(2));
        bounds.extend(
            turned.map(|degree| for_lattices(degree, "Etzion and Vardy (2002), Theorem 7.8")),
        );
    }
    bounds
}

/// The highest of the [`bounds`].
#[must_use]
pub fn best_bound(t: usize, r: usize, model: Model) -> Option<Bound> {
    bounds(t, r, model)
        .into_iter()
        .rev()
        .max_by_key(|bound| bound.degree)
}

fn sharp_bound(t: usize, r: usize, model: Model) -> Option<Bound> {
    use Scope::{AnyColouring, Lattices};
    let (numerator, denominator, scope, source) = match (model, r) {
        (Model::Plus, 1) => (
            1,
            2,
            AnyColouring,
            "Blaum, Bruck and Vardy (1998), Theorem 2.1",
        ),
        (Model::Star, 1) => (1, 1, AnyColouring, "Etzion and Vardy (2002), Section VII"),
        (Model::Plus, 2) => (3, 16, Lattices, "Etzion and Vardy (2002), Theorem 3.6"),
        (Model::Plus, 3) => (8, 81, Lattices, "Etzion and Vardy (2002), Theorem 4.8"),
        _ => return None,
    };
    let degree = t
        .checked_mul(t)?
        .checked_mul(numerator)?
        .div_ceil(denominator);
    Some(Bound {
        degree,
        scope,
        source,
    })
}

/// The cells of a sphere in which any two are fewer than `t` steps apart, and so a least degree
/// for any colouring in so many `dimensions` (Blaum, Bruck and Vardy, 1998, equation 4).
///
/// `None` when the count overflows.
#[must_use]
pub fn sphere_size(dimensions: usize, t: usize) -> Option<usize> {
    if t == 0 || dimensions == 0 {
        return Some(t.min(1));
    }
    if t.is_multiple_of(2) {
        return sphere_size(dimensions, t - 1)?.checked_add(sphere_size(dimensions - 1, t - 1)?);
    }
    // The sum of 2^i · C(n, i) · C(k, i), each term from the one before.
    let (n, k) = (dimensions as u128, (t / 2) as u128);
    let (mut term, mut sum) = (1_u128, 1_u128);
    for i in 1..=n.min(k) {
        term = term.checked_mul(2 * (n - i + 1))?.checked_mul(k - i + 1)? / (i * i);
        sum = sum.checked_add(term)?;
    }
    sum.try_into().ok()
}
