//! Every table and example of the two papers, recomputed.

use codes_core::Word;
use codes_core::interleaved::{Design, Interleaved};
use codes_core::lattice::space::{self, Among, SpaceLattice, SpaceSearch, Voxel};
use codes_core::lattice::{self, Colouring, Lattice, Model, Point, Search};
use serde::de::DeserializeOwned;
use serde_json::Value;

fn vectors(name: &str) -> Value {
    serde_json::from_str::<Value>(include_str!("vectors/lattices.json")).unwrap()[name].take()
}

fn read<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn each(list: &Value) -> Vec<Value> {
    read(list)
}

/// A field, corrected where the print is wrong.
fn right<T: DeserializeOwned>(row: &Value, name: &str) -> T {
    read(row["corrected"].get(name).unwrap_or(&row[name]))
}

fn model_of(row: &Value) -> Model {
    if row["model"] == "star" {
        Model::Star
    } else {
        Model::Plus
    }
}

fn strength(basis: [Point; 2], r: usize, model: Model) -> usize {
    Lattice::new(basis).unwrap().strength(r, model).unwrap().t
}

fn least_degree(t: usize, r: usize, model: Model) -> usize {
    Search::new(t, r, model).unwrap().finish().0.degree()
}

fn search(t: usize, among: Among) -> SpaceLattice {
    SpaceSearch::new(t, among).unwrap().finish()
}

#[test]
fn table_1_of_blaum_bruck_and_vardy() {
    for row in each(&vectors("bbv_table_1")["rows"]) {
        let t: usize = read(&row["t"]);
        assert_eq!(space::bounds(t).unwrap()[0].degree, row["sphere"]);
        let scheme =
            SpaceLattice::toroidal(right(&row, "m"), right(&row, "b"), right(&row, "c")).unwrap();
        assert_eq!(scheme.strength(), t);
        let found = search(t, Among::Toroidal);
        let [[_, _, b], [_, _, c], [_, _, m]] = found.basis();
        assert_eq!(found.degree(), scheme.degree(), "t = {t}");
        assert!(SpaceLattice::toroidal(m, b, c).unwrap().strength() >= t);
        if let Some(degree) = row.get("doubled") {
            let doubled = search(t / 2, Among::Toroidal).scaled(2).unwrap();
            assert_eq!((doubled.degree(), doubled.strength()), (read(degree), t));
        }
    }
    assert_eq!(search(10, Among::Toroidal).degree(), 178);
}

#[test]
fn table_2_of_blaum_bruck_and_vardy() {
    let measure = |basis| {
        SpaceLattice::new(basis)
            .map(|found| (found.degree(), found.strength()))
            .unwrap()
    };
    for row in each(&vectors("bbv_table_2")["rows"]) {
        let (t, degree): (usize, usize) = (read(&row["t"]), read(&row["degree"]));
        let bounds = space::bounds(t).unwrap().map(|bound| bound.degree);
        assert_eq!(
            bounds,
            ["sphere", "minkowski"].map(|name| read::<usize>(&row[name]))
        );
        assert_eq!(measure(right(&row, "basis")), (degree, t));
        if let Some(wrong) = row.get("printed_basis_gives") {
            assert_eq!(
                measure(read(&row["basis"])),
                (read(&wrong["degree"]), read(&wrong["strength"]))
            );
        }
        assert_eq!(
            space::rounded_minkowski(t).unwrap().degree(),
            degree,
            "t = {t}"
        );
        let best = row.get("second_order").unwrap_or(&row);
        assert_eq!(
            measure(right(best, "basis")),
            measure(search(t, Among::All).basis()),
            "t = {t}"
        );
    }
    assert_eq!(search(13, Among::All).degree(), 421);
}

#[test]
fn printed_arrays_have_their_strength() {
    for array in each(&vectors("arrays")) {
        let rows: Word = read(&array["rows"]);
        let found = Colouring::new(&rows)
            .unwrap()
            .strength(1, Model::Plus)
            .unwrap();
        assert_eq!(found.unwrap().t, array["strength"]);
        if let Some(m) = array.get("m") {
            let lattice = Lattice::toroidal(read(m), read(&array["b"])).unwrap();
            for (x, row) in (0..).zip(&rows) {
                let colours = (0..row.len() as i32).map(|y| Some(lattice.colour([x, y]) as u16));
                assert_eq!(&colours.collect::<Vec<_>>(), row);
            }
        }
    }
}

#[test]
fn examples_in_space() {
    let example = vectors("bbv_example_3_2");
    let scheme = SpaceLattice::toroidal(7, 2, 3).unwrap();
    let mut zeros: Vec<Voxel> = read(&example["colour_zero"]);
    let misprint = std::mem::replace(&mut zeros[13], right(&example, "point"));
    assert_ne!(scheme.colour(misprint), 0);
    assert!(zeros.iter().all(|&voxel| scheme.colour(voxel) == 0));
    assert_eq!(scheme.strength(), example["strength"]);

    let example = vectors("bbv_example_3_3");
    let doubled = SpaceLattice::toroidal(2, 1, 1).unwrap().scaled(2).unwrap();
    assert_eq!(doubled.basis(), read::<[Voxel; 3]>(&example["basis"]));
    assert_eq!((doubled.degree(), doubled.strength()), (16, 4));
}

#[test]
fn clusters_spheres_and_dispersions() {
    for cluster in each(&vectors("clusters")) {
        let cells: Vec<Point> = read(&cluster["cells"]);
        assert_eq!(
            lattice::patches(&cells, Model::Plus).len() == 1,
            cluster["plus"]
        );
        assert_eq!(
            lattice::patches(&cells, Model::Star).len() == 1,
            cluster["star"]
        );
    }
    let spheres = vectors("spheres");
    for t in 1..=6 {
        assert_eq!(lattice::sphere_size(2, t).unwrap(), spheres["n2"][t - 1]);
        assert_eq!(lattice::sphere_size(3, t).unwrap(), spheres["n3"][t - 1]);
        assert_eq!(space::sphere(t).unwrap().len(), spheres["n3"][t - 1]);
    }
    assert_eq!(lattice::sphere_size(4, 5), Some(41));
    for case in each(&vectors("dispersions")) {
        let points: Vec<Point> = read(&case["points"]);
        assert_eq!(
            lattice::dispersion(&points, model_of(&case)),
            Ok(right(&case, "d"))
        );
    }
}

#[test]
fn families_and_single_lattices() {
    for family in each(&vectors("families")["list"]) {
        let (r, period, model) = (
            read(&family["r"]),
            read::<usize>(&family["period"]),
            model_of(&family),
        );
        for t in period..4 * period {
            let entries: [i32; 8] = read(&family["matrices"][t % period]);
            let entry = |at: usize| entries[2 * at] * (t / period) as i32 + entries[2 * at + 1];
            let basis = [[entry(0), entry(1)], [entry(2), entry(3)]];
            let usual = t + usize::from(r == 6 && [7, 13].contains(&(t % period)));
            let expected = family["strength_exceptions"]
                .get(t.to_string())
                .map_or(usual, read);
            assert_eq!(strength(basis, r, model), expected, "r = {r}, t = {t}");
            let rules = lattice::constructions(t, r, model).unwrap();
            assert!(
                rules
                    .iter()
                    .any(|rule| rule.id == "family" && rule.lattice.basis() == basis)
            );
        }
    }
    for case in each(&vectors("lattices")) {
        let basis = read(&case["basis"]);
        assert_eq!(Lattice::new(basis).unwrap().degree(), case["degree"]);
        assert_eq!(
            strength(basis, read(&case["r"]), model_of(&case)),
            case["strength"]
        );
    }
}

/// The rows of Etzion and Vardy's Tables I to V whose t `is_wanted`.
fn check_tables(is_wanted: fn(usize) -> bool) {
    for number in 1..=5 {
        let table = vectors(&format!("ev_table_{number}"));
        let r = read(&table["r"]);
        for row in read::<Vec<Vec<usize>>>(&table["rows"]) {
            let (t, degree, a) = (row[0], row[1], row[2]);
            if is_wanted(t) {
                let b = if (r, t) == (3, 124) { 41 } else { row[3] };
                let basis = [[a, b], [0, degree / a]].map(|vector| vector.map(|x| x as i32));
                assert_eq!(strength(basis, r, Model::Plus), row[4], "r = {r}, t = {t}");
                assert_eq!(least_degree(t, r, Model::Plus), degree, "r = {r}, t = {t}");
            }
        }
    }
}

#[test]
fn short_rows_of_etzion_and_vardys_tables() {
    check_tables(|t| t <= 40);
}

#[test]
#[ignore = "slow"]
fn long_rows_of_etzion_and_vardys_tables() {
    check_tables(|t| t > 40);
}

#[test]
fn corrections_to_etzion_and_vardys_tables() {
    let family = |t, r| {
        let rules = lattice::constructions(t, r, Model::Plus).unwrap();
        rules
            .iter()
            .find(|rule| rule.id == "family")
            .unwrap()
            .lattice
            .degree()
    };
    assert_eq!((least_degree(51, 6, Model::Plus), family(51, 6)), (70, 71));
    assert_eq!(strength([[1, 26], [0, 70]], 6, Model::Plus), 51);
    assert_eq!(strength([[14, 40], [0, 109]], 3, Model::Plus), 122);
    for row in read::<Vec<Vec<usize>>>(&vectors("ev_table_1")["rows"]) {
        let is_starred = row[5] == 1 && row[0] != 14;
        assert!(
            row[0] < 9 || is_starred == (row[1] < family(row[0], 3)),
            "t = {}",
            row[0]
        );
    }
}

#[test]
fn limits_and_rates_of_tables_6_to_8() {
    let tables = [6, 7, 8].map(|number| vectors(&format!("ev_table_{number}")));
    let close = |found: f64, printed: &Value, digits: i32| {
        let printed: f64 = read(printed);
        assert!(
            (found - printed).abs() <= 10_f64.powi(-digits),
            "{found} is not {printed}"
        );
    };
    for (at, period) in [2, 4, 9, 12, 18, 14, 33].into_iter().enumerate() {
        let r = at + 1;
        let merit = |id: &str, t: usize| {
            let rules = lattice::constructions(t, r, Model::Plus).unwrap();
            let lattice = rules.iter().find(|rule| rule.id == id).unwrap().lattice;
            strength(lattice.basis(), r, Model::Plus).pow(2) as f64 / lattice.degree() as f64
        };
        close(merit("squares", 2 * r), &tables[0]["kZ"][at], 3);
        if r > 1 {
            close(merit("skew", r * r), &tables[0]["kOmega"][at], 3);
        }
        let best = merit(if r == 1 { "chessboard" } else { "family" }, period);
        close(best, &tables[0]["optimal"][at], 3);
        let [above, below]: [f64; 2] = read(&tables[1]["degree_over_t2"][at]);
        assert!((best * above - below).abs() < 1e-9);

        let bytes = 2.0 * r as f64 / best;
        close(bytes, &tables[1]["redundancy_over_tau_t2"][at], 2);
        close(1.0 - bytes * 3.0 / 4.0, &tables[1]["rate"][at], 2);
        let bits = r as f64 / best * (64.0 * best).log2();
        close(bits, &tables[2]["redundancy_over_tau_t2"][at], 2);
        close(1.0 - bits * 8.0 / 64.0, &tables[2]["rate"][at], 2);
    }
}

#[test]
fn the_opening_example_of_etzion_and_vardy() {
    for row in each(&vectors("ev_intro_example")["rows"]) {
        let lattice = Some(Lattice::new(read(&row["basis"])).unwrap());
        let design = Design {
            rows: 1024,
            cols: 1024,
            r: read(&row["r"]),
            clusters: 4,
            lattice,
            ..Design::default()
        };
        let code = Interleaved::new(design).unwrap();
        assert_eq!(code.strength().t, 256);
        assert_eq!(code.lattice().degree(), row["degree"]);
        assert_eq!(code.check_symbols(), row["check_symbols"]);
        assert_eq!(
            code.layout().length_range(),
            right::<[usize; 2]>(&row, "lengths")
        );
    }
}
