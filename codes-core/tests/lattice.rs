//! Dispersion, strength and the published lattices, against brute force and the papers.

use std::collections::{BTreeSet, HashMap};

use codes_core::lattice::{self, Lattice, Model, Point, REPETITIONS};
use proptest::prelude::*;

const MODELS: [Model; 2] = [Model::Plus, Model::Star];

/// Dreyfus and Wagner's recurrence as written, on every cell of a square at the origin.
fn plain_dispersion(points: &[Point], side: i32, model: Model) -> u32 {
    let cells: Vec<Point> = (0..side * side).map(|at| [at / side, at % side]).collect();
    let mut best = vec![vec![0; cells.len()]; 1 << points.len()];
    for subset in 1..best.len() {
        let forking = |at: usize| {
            let parts = (1..subset).filter(|part| part & subset == *part);
            let split = parts
                .map(|part| best[part][at] + best[subset ^ part][at])
                .min();
            split.unwrap_or_else(|| model.distance(points[subset.ilog2() as usize], cells[at]))
        };
        let forks: Vec<_> = (0..cells.len())
            .map(|at| (cells[at], forking(at)))
            .collect();
        let reach = |&cell| {
            forks
                .iter()
                .map(|&(fork, sum)| sum + model.distance(fork, cell))
                .min()
        };
        best[subset] = cells.iter().filter_map(reach).collect();
    }
    *best.last().unwrap().iter().min().unwrap()
}

/// The strength, by trying every set of nearby lattice points.
fn plain_strength(lattice: &Lattice, r: usize, model: Model) -> u32 {
    fn least(chosen: &mut Vec<Point>, rest: &[Point], missing: usize, model: Model) -> u32 {
        if missing == 0 {
            return lattice::dispersion(chosen, model).unwrap();
        }
        let with = |at: usize| {
            chosen.push(rest[at]);
            let length = least(chosen, &rest[at + 1..], missing - 1, model);
            chosen.pop();
            length
        };
        (0..rest.len()).map(with).min().unwrap_or(u32::MAX)
    }
    let reach = r as i32 * lattice.least_distance(model) as i32;
    let later: Vec<Point> = (0..=reach)
        .flat_map(|row| (-reach..=reach).map(move |col| [row, col]))
        .filter(|&cell| cell > [0, 0] && lattice.colour(cell) == 0)
        .filter(|&cell| model.distance([0, 0], cell) <= reach as u32)
        .collect();
    least(&mut vec![[0, 0]], &later, r, model)
}

#[test]
fn dispersions_of_etzion_and_vardy() {
    let cases: [(&[Point], Model, u32); 5] = [
        (&[[0, 0], [2, -2], [3, 1], [5, -1]], Model::Plus, 9),
        (
            &[[-3, -1], [-2, 4], [0, 0], [1, 5], [3, 1]],
            Model::Plus,
            15,
        ),
        (
            &[[0, 0], [1, 1], [2, 2], [3, 0], [4, 1], [5, 2]],
            Model::Plus,
            9,
        ),
        (&[[-1, 2], [0, 0], [1, -2]], Model::Star, 4),
        (&[[0, 0], [0, 1], [1, 0], [1, 1]], Model::Star, 3),
    ];
    for (points, model, expected) in cases {
        assert_eq!(
            lattice::dispersion(points, model),
            Ok(expected),
            "{points:?}"
        );
    }
}

#[test]
fn published_degrees_are_those_of_the_tables() {
    let tables: HashMap<String, serde_json::Value> =
        serde_json::from_str(include_str!("vectors/optimal-degrees.json")).unwrap();
    for r in 3..=7 {
        let rows: Vec<[usize; 2]> = serde_json::from_value(tables[&r.to_string()].clone()).unwrap();
        for [t, degree] in rows {
            let scheme = lattice::published(t, r, Model::Plus).unwrap();
            assert_eq!(scheme.lattice.degree(), degree, "r = {r}, t = {t}");
        }
    }
}

#[test]
fn one_repetition_meets_the_lower_bound() {
    for (t, model) in (1..=300).flat_map(|t| MODELS.map(|model| (t, model))) {
        let degree = lattice::published(t, 1, model).unwrap().lattice.degree();
        assert_eq!(Some(degree), lattice::degree_floor(t, 1, model));
    }
}

#[test]
fn every_published_lattice_has_its_strength_and_a_true_witness() {
    for (r, model) in REPETITIONS.flat_map(|r| MODELS.map(|model| (r, model))) {
        // Eight points in `*` take seconds for each lattice.
        let dense_until = if (r, model) == (7, Model::Star) {
            14
        } else {
            30
        };
        for t in (1..=dense_until).chain([151, 1024]) {
            let scheme = lattice::published(t, r, model).unwrap();
            let witness = &scheme.strength.witness;
            let context = format!("t = {t}, r = {r}, {model:?}");
            assert!(scheme.strength.t >= t, "{context}");
            assert_eq!(witness.cells.len(), scheme.strength.t + 1, "{context}");
            assert_eq!(
                lattice::patches(&witness.cells, model).len(),
                1,
                "{context}"
            );
            let alike = witness
                .cells
                .iter()
                .filter(|&&cell| scheme.lattice.colour(cell) == 0);
            assert_eq!(alike.count(), r + 1, "{context}");
        }
    }
}

#[test]
fn a_singular_basis_is_explained() {
    let error = Lattice::new([[1, 2], [2, 4]]).unwrap_err();
    assert!(error.to_string().contains("one line"), "{error}");
}

#[test]
fn a_cover_bridges_gaps_and_cuts_long_lines() {
    let line = |length| (0..length).map(|col| [0, col]).collect::<Vec<Point>>();
    assert_eq!(lattice::cover(&[[0, 0], [2, 2]], 5, Model::Plus), [5]);
    assert_eq!(lattice::cover(&[[0, 0], [2, 3]], 5, Model::Plus), [1, 1]);
    assert_eq!(lattice::cover(&line(10), 5, Model::Plus), [5, 5]);
    assert_eq!(lattice::cover(&line(11), 5, Model::Plus), [5, 5, 1]);
    assert!(lattice::cover(&[], 5, Model::Plus).is_empty());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn dispersion_equals_the_plain_recurrence(
        points in prop::collection::btree_set([0..16, 0..16], 1..=7),
        star: bool,
    ) {
        let model = MODELS[usize::from(star)];
        let points: Vec<Point> = points.into_iter().collect();
        let length = plain_dispersion(&points, 16, model);
        prop_assert_eq!(lattice::dispersion(&points, model), Ok(length));

        let tree = lattice::smallest_tree(&points, model).unwrap();
        let cells: BTreeSet<Point> = tree.cells.iter().copied().collect();
        prop_assert_eq!(cells.len(), length as usize + 1);
        prop_assert!(points.iter().all(|point| cells.contains(point)));
        prop_assert_eq!(lattice::patches(&tree.cells, model).len(), 1);
    }

    #[test]
    fn strength_equals_brute_force(basis in [[-6..=6, -6..=6], [-6..=6, -6..=6]], r in 1_usize..=4, star: bool) {
        let model = MODELS[usize::from(star)];
        let Ok(lattice) = Lattice::new(basis) else { return Ok(()) };
        let r = if star { r.min(3) } else { r };
        prop_assert_eq!(lattice.strength(r, model).unwrap().t as u32, plain_strength(&lattice, r, model));
    }
}
