//! The searches and the strength of colourings, against plain ones.

use std::time::Instant;

use codes_core::interleaved::{Design, Interleaved};
use codes_core::lattice::space::{self, Among, SpaceLattice, SpaceSearch, Voxel};
use codes_core::lattice::{self, Colouring, Lattice, Model, Point, Search, Verdict};
use codes_core::{Code, Parameters, Random, Unobserved, Word};
use proptest::prelude::*;

const MODELS: [Model; 2] = [Model::Plus, Model::Star];

fn divisors(number: i32) -> impl Iterator<Item = i32> {
    (1..=number).filter(move |divisor| number % divisor == 0)
}

/// Half of the cells fewer than `t` steps from the origin, nearest first.
fn half_octahedron(t: i32) -> Vec<Voxel> {
    let cube = (0..t).flat_map(|x| (-t..t).flat_map(move |y| (-t..t).map(move |z| [x, y, z])));
    let mut cells: Vec<Voxel> = cube
        .filter(|&cell| cell > [0; 3] && space::distance([0; 3], cell) < t as u32)
        .collect();
    cells.sort_by_key(|&cell| space::distance([0; 3], cell));
    cells
}

/// Every Hermite form from the `first` degree on, each tested against the octahedron.
fn plain_search_in_space(t: i32, first: i32) -> usize {
    let cells = half_octahedron(t);
    let is_strong = |basis| {
        let lattice = SpaceLattice::new(basis).unwrap();
        cells.iter().all(|&cell| lattice.colour(cell) != 0)
    };
    let has_one = |&degree: &i32| {
        let mut diagonals = divisors(degree)
            .flat_map(|a| divisors(degree / a).map(move |d| [a, d, degree / a / d]));
        diagonals.any(|[a, d, f]| {
            (0..d * f * f)
                .any(|at| is_strong([[a, at / f / f, at % f], [0, d, at / f % f], [0, 0, f]]))
        })
    };
    (first..=t.pow(3)).find(has_one).unwrap() as usize
}

/// The least dispersion among all sets of `missing` more cells from `rest`.
fn plain_tightest(
    chosen: &mut Vec<Point>,
    rest: &[Point],
    missing: usize,
    model: Model,
) -> Option<u32> {
    if missing == 0 {
        return lattice::dispersion(chosen, model).ok();
    }
    let with = |at: usize| {
        chosen.push(rest[at]);
        let length = plain_tightest(chosen, &rest[at + 1..], missing - 1, model);
        chosen.pop();
        length
    };
    (0..rest.len()).filter_map(with).min()
}

#[test]
fn the_search_in_the_plane_equals_trying_every_lattice() {
    for (r, model) in (1..=5).flat_map(|r| MODELS.map(|model| (r, model))) {
        let strongest = |degree: i32| {
            let forms = divisors(degree)
                .flat_map(|a| (0..degree / a).map(move |b| [[a, b], [0, degree / a]]));
            forms
                .map(|basis| Lattice::new(basis).unwrap().strength(r, model).unwrap().t)
                .max()
                .unwrap()
        };
        let strengths: Vec<usize> = (1..=26).map(strongest).collect();
        for t in 1..=*strengths.iter().max().unwrap() {
            let least = 1 + strengths
                .iter()
                .position(|&strength| strength >= t)
                .unwrap();
            let (found, strength) = Search::new(t, r, model).unwrap().finish();
            assert_eq!(found.degree(), least, "t = {t}, r = {r}, {model:?}");
            assert_eq!(strength.t, found.strength(r, model).unwrap().t);
            assert!(
                lattice::bounds(t, r, model)
                    .iter()
                    .all(|bound| bound.degree <= least)
            );
        }
    }
}

#[test]
fn every_rejection_has_a_true_reason() {
    let mut search = Search::from_degree(1, 24, 4, Model::Plus).unwrap();
    let trials = std::iter::repeat_with(|| search.step()).flatten();
    let mut verdicts = Vec::new();
    for trial in trials.take_while(|trial| trial.verdict != Verdict::Accepted) {
        let tree = lattice::smallest_tree(&trial.points, Model::Plus).unwrap();
        assert!(tree.cells.len() == trial.dispersion + 1 && trial.dispersion < 24);
        assert!(
            tree.cells
                .iter()
                .filter(|&&cell| trial.lattice.colour(cell) == 0)
                .count()
                > 4
        );
        verdicts.push(trial.verdict);
    }
    for verdict in [Verdict::ShortVector, Verdict::KnownShape, Verdict::NewShape] {
        assert!(verdicts.contains(&verdict));
    }
}

#[test]
fn rules_outside_the_families_keep_their_claim() {
    for (r, model) in (1..=4).flat_map(|r| MODELS.map(|model| (r, model))) {
        for t in 1..=20 {
            for rule in lattice::constructions(t, r, model).unwrap() {
                let is_exception =
                    ["family", "turned"].contains(&rule.id) && [(4, 16), (2, 5)].contains(&(r, t));
                let strength = rule.lattice.strength(r, model).unwrap().t;
                assert!(
                    strength >= t || is_exception,
                    "{rule:?} at t = {t}, r = {r}"
                );
            }
        }
    }
}

#[test]
fn the_search_in_space_equals_the_plain_one() {
    for t in 1..=7 {
        let found = SpaceSearch::new(t, Among::All).unwrap().finish();
        assert_eq!(found.degree(), plain_search_in_space(t as i32, 1));
    }
}

#[test]
#[ignore = "slow"]
fn the_search_in_space_is_a_hundred_times_as_fast_as_the_plain_one() {
    let search = SpaceSearch::new(11, Among::All).unwrap();
    let start = Instant::now();
    let plain = plain_search_in_space(11, search.degree() as i32);
    let plain_time = start.elapsed();
    assert_eq!(search.finish().degree(), plain);
    let fast_time = start.elapsed().saturating_sub(plain_time);
    println!("plain: {plain_time:?}, fast: {fast_time:?}");
    assert!(plain_time > 100 * fast_time);
}

#[test]
#[ignore = "slow"]
fn the_search_in_space_reaches_its_limit() {
    for t in 19..=30 {
        let start = Instant::now();
        let found = SpaceSearch::new(t, Among::All).unwrap().finish();
        let rounded = space::rounded_minkowski(t).unwrap();
        println!(
            "t = {t}: {} against {} in {:?}",
            found.degree(),
            rounded.degree(),
            start.elapsed()
        );
        assert!(found.strength() >= t && found.degree() <= rounded.degree());
    }
}

#[test]
fn sizes_past_a_limit_are_refused() {
    assert!(SpaceSearch::new(31, Among::All).is_err());
    assert!(Search::new(257, 1, Model::Plus).is_err());
    assert!(Search::new(usize::MAX, usize::MAX, Model::Star).is_err());
    assert!(Search::new(0, 0, Model::Star).is_err());
    assert!(Colouring::new(&vec![vec![Some(0); 1025]; 1024]).is_err());
    assert!(Colouring::new(&vec![vec![Some(0); 2], vec![Some(0)]]).is_err());
    assert!(Colouring::new(&Vec::new()).is_err());
}

#[test]
fn storage_has_a_lattice_for_every_t_and_keeps_to_it() {
    for t in space::STRENGTHS {
        assert!(space::for_storage(t).unwrap().strength() >= t);
    }
    let chosen = [3, 5, 13, 20].map(|t| space::for_storage(t).unwrap().basis());
    assert_eq!(
        chosen,
        [
            [[-1, 2, 1], [1, -1, 1], [2, 0, -1]],
            [[-2, 3, 1], [1, -2, 3], [2, 1, -2]],
            [[1, 0, 182], [0, 1, 16], [0, 0, 421]],
            [[-6, 10, 4], [3, -7, 10], [10, 3, -7]]
        ]
    );
}

#[test]
fn layers_survive_every_kind_of_cluster_but_not_the_witness() {
    let mut random = Random::new(1);
    for t in 2..=6 {
        let code = Interleaved::new(Design {
            layers: 7,
            rows: 8,
            cols: 9,
            t,
            ..Design::default()
        })
        .unwrap();
        let message: Vec<u8> = (0..code.message_bytes())
            .map(|_| random.bits() as u8)
            .collect();
        let sent = code.encode(&message).unwrap();
        let survives = |cluster: &[Voxel]| {
            let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
            for [layer, row, col] in cluster {
                let cell = ((layer * 8 + row) * 9 + col) as usize;
                received[cell] = Some(!sent[cell]);
            }
            code.decode(&received, &mut Unobserved).as_ref() == Ok(&sent)
        };
        for _ in 0..200 {
            let mut cluster = vec![[7, 8, 9].map(|side| random.below(side) as i32)];
            while cluster.len() < t {
                let (mut next, axis) = (cluster[random.below(cluster.len())], random.below(3));
                next[axis] =
                    (next[axis] + if random.coin() { 1 } else { -1 }).clamp(0, 6 + axis as i32);
                cluster.extend(Some(next).filter(|next| !cluster.contains(next)));
            }
            assert!(survives(&cluster), "{cluster:?}");
        }
        let witness = code.space_lattice().unwrap().witness();
        let low = [0, 1, 2].map(|axis| witness.iter().map(|cell| cell[axis]).min().unwrap());
        let placed: Vec<Voxel> = witness
            .iter()
            .map(|cell| [0, 1, 2].map(|axis| cell[axis] - low[axis]))
            .collect();
        assert!(placed.len() == t + 1 && !survives(&placed));
    }
}

#[test]
fn impossible_layers_offer_possible_ones() {
    for (name, value) in [("t", 1), ("t", 12), ("r", 2)] {
        let mut parameters = Parameters::new().with("layers", 4).with(name, value);
        parameters.update(
            &Interleaved::from_parameters(&parameters)
                .unwrap_err()
                .nearest(),
        );
        assert!(
            Interleaved::from_parameters(&parameters).is_ok(),
            "{parameters}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(96))]

    #[test]
    fn a_colouring_has_the_strength_of_brute_force(
        cells in prop::collection::vec(prop::option::weighted(0.8, 0_u16..5), 42),
        r in 1_usize..=7,
        star: bool,
    ) {
        let model = MODELS[usize::from(star)];
        let rows: Word = cells.chunks(7).map(<[_]>::to_vec).collect();
        let tightest = |colour| {
            let class: Vec<Point> = (0..42).filter(|&at| cells[at as usize] == Some(colour)).map(|at| [at / 7, at % 7]).collect();
            plain_tightest(&mut Vec::new(), &class, r + 1, model)
        };
        let found = Colouring::new(&rows).unwrap().strength(r, model).unwrap();
        prop_assert_eq!(found.as_ref().map(|found| found.t as u32), (0..5).filter_map(tightest).min());
        prop_assert!(found.is_none_or(|found| found.witness.cells.len() == found.t + 1));
    }

    #[test]
    fn a_lattice_in_space_has_the_strength_of_brute_force(basis in prop::array::uniform3([-6..=6, -6..=6, -6..=6])) {
        let Ok(lattice) = SpaceLattice::new(basis) else { return Ok(()) };
        prop_assert!(basis.iter().all(|&vector| lattice.colour(vector) == 0));
        let nearest = half_octahedron(19).into_iter().find(|&cell| lattice.colour(cell) == 0).unwrap();
        prop_assert_eq!(lattice.strength(), space::distance([0; 3], nearest) as usize);
    }

    #[test]
    fn no_basis_in_space_overflows(basis in prop::array::uniform3(prop::array::uniform3(-(1 << 22)..=1 << 22))) {
        prop_assert!(SpaceLattice::new(basis).ok().is_none_or(|lattice| lattice.strength() > 0));
    }
}
