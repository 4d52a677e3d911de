//! Interleaved arrays against the papers' figures and against every cluster they promise to survive.

use std::collections::BTreeSet;

use codes_core::interleaved::{Arrangement, Design, Interleaved};
use codes_core::lattice::{self, Model, Point};
use codes_core::{Code, Parameters, Random, Unobserved};
use proptest::prelude::*;

fn design(rows: usize, cols: usize, t: usize, r: usize) -> Design {
    Design {
        rows,
        cols,
        t,
        r,
        ..Design::default()
    }
}

fn random_array(code: &Interleaved, random: &mut Random) -> Vec<u8> {
    let message: Vec<u8> = (0..code.message_bytes())
        .map(|_| random.bits() as u8)
        .collect();
    code.encode(&message).unwrap()
}

fn index_of(code: &Interleaved, [row, col]: Point) -> Option<usize> {
    let Design { rows, cols, .. } = *code.design();
    let inside = (0..rows as i32).contains(&row) && (0..cols as i32).contains(&col);
    inside.then(|| row as usize * cols + col as usize)
}

/// Whether the array comes back after errors in `cells`, less those that fall outside it.
fn survives(code: &Interleaved, sent: &[u8], cells: &[Point], random: &mut Random) -> bool {
    let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
    for cell in cells.iter().filter_map(|&cell| index_of(code, cell)) {
        received[cell] = Some(sent[cell] ^ (1 + random.below(255)) as u8);
    }
    code.decode(&received, &mut Unobserved).as_deref() == Ok(sent)
}

fn moved(cells: &[Point], [down, across]: Point) -> Vec<Point> {
    cells
        .iter()
        .map(|[row, col]| [row + down, col + across])
        .collect()
}

/// Every connected shape of `size` cells, with its first cell at the origin.
fn all_shapes(size: usize, model: Model) -> BTreeSet<Vec<Point>> {
    if size == 1 {
        return BTreeSet::from([vec![[0, 0]]]);
    }
    let mut shapes = BTreeSet::new();
    for shape in all_shapes(size - 1, model) {
        for cell in shape.iter().flat_map(|&cell| model.neighbours(cell)) {
            if !shape.contains(&cell) {
                let mut grown = [&shape[..], &[cell]].concat();
                grown.sort_unstable();
                shapes.insert(moved(&grown, grown[0].map(|x| -x)));
            }
        }
    }
    shapes
}

#[test]
fn every_cluster_shape_in_every_place_is_repaired() {
    for (t, r, model, shapes) in [
        (5, 1, Model::Plus, 63),
        (6, 2, Model::Plus, 216),
        (7, 3, Model::Plus, 760),
        (3, 1, Model::Star, 20),
        (5, 2, Model::Star, 638),
    ] {
        let code = Interleaved::new(Design {
            model,
            ..design(8, 9, t, r)
        })
        .unwrap();
        let mut random = Random::new(1);
        let sent = random_array(&code, &mut random);
        let all = all_shapes(t, model);
        assert_eq!(all.len(), shapes);
        for (shape, place) in all
            .iter()
            .flat_map(|shape| (0..72).map(move |at| (shape, at)))
        {
            let cluster = moved(shape, [place / 9, place % 9]);
            assert!(survives(&code, &sent, &cluster, &mut random), "{cluster:?}");
        }
    }
}

#[test]
fn the_witness_defeats_every_arrangement() {
    for arrangement in [
        Arrangement::Lattice,
        Arrangement::RowColumn,
        Arrangement::Sequential,
    ] {
        for r in 1..=4 {
            let code = Interleaved::new(Design {
                arrangement,
                ..design(32, 32, 12, r)
            })
            .unwrap();
            let mut random = Random::new(2);
            let sent = random_array(&code, &mut random);
            let across = if arrangement == Arrangement::Sequential {
                0
            } else {
                14
            };
            let witness = moved(&code.strength().witness.cells, [0, across]);
            assert!(
                !survives(&code, &sent, &witness, &mut random),
                "{arrangement:?}, r = {r}"
            );
        }
    }
}

#[test]
fn classes_are_counted_not_estimated() {
    for (r, words, lengths, checks) in [
        (1, 72, [12, 18], 144),
        (2, 27, [33, 41], 108),
        (3, 15, [68, 69], 90),
    ] {
        let code = Interleaved::new(design(32, 32, 12, r)).unwrap();
        let layout = code.layout();
        assert_eq!(
            (
                layout.word_count(),
                layout.length_range(),
                code.check_symbols()
            ),
            (words, lengths, checks)
        );
    }
}

#[test]
fn the_example_of_etzion_and_vardy() {
    for (r, degree, checks, lengths) in [
        (1, 32_768, 262_144, [32, 32]),
        (2, 12_288, 196_608, [85, 86]),
        (3, 6_498, 155_952, [157, 165]),
    ] {
        let code = Interleaved::new(Design {
            clusters: 4,
            ..design(1024, 1024, 256, r)
        })
        .unwrap();
        assert_eq!(code.lattice().degree(), degree);
        assert_eq!(code.check_symbols(), checks);
        assert_eq!(code.layout().length_range(), lengths);
    }
}

#[test]
fn a_colour_missing_from_a_thin_array_has_no_word() {
    let code = Interleaved::new(design(1, 60, 6, 1)).unwrap();
    assert_eq!(
        (code.lattice().degree(), code.layout().word_count()),
        (18, 6)
    );
}

#[test]
fn an_impossible_size_offers_a_possible_one() {
    for (rows, cols, t, r) in [
        (4, 4, 5, 1),
        (100, 100, 5, 1),
        (13, 13, 40, 2),
        (1024, 1024, 3, 3),
    ] {
        let mut parameters = Parameters::new()
            .with("rows", rows)
            .with("cols", cols)
            .with("t", t)
            .with("r", r);
        let error = Interleaved::from_parameters(&parameters).unwrap_err();
        assert!(error.to_string().contains("codeword"), "{error}");
        parameters.update(&error.nearest());
        assert!(
            Interleaved::from_parameters(&parameters).is_ok(),
            "{parameters}"
        );
    }
}

#[test]
fn an_enlarged_array_holds_the_message() {
    for bytes in [144, 1000, 3200, 50_000, 900_000] {
        let larger = Design::default().enlarged_to_hold(bytes, 1024).unwrap();
        assert!(Interleaved::new(larger).unwrap().message_bytes() >= bytes);
    }
    assert_eq!(Design::default().enlarged_to_hold(2_000_000, 1024), None);
}

/// Arrays that users have stored can be read only with the lattice that wrote them.
#[test]
fn the_choice_of_lattice_never_changes() {
    let mut fingerprint: u64 = 0;
    for model in [Model::Plus, Model::Star] {
        for (r, t) in lattice::REPETITIONS.flat_map(|r| (1..=14).chain([200]).map(move |t| (r, t)))
        {
            let basis = lattice::published(t, r, model).unwrap().lattice.basis();
            for &entry in basis.as_flattened() {
                fingerprint = fingerprint
                    .wrapping_mul(1_000_003)
                    .wrapping_add(entry as u64);
            }
        }
    }
    assert_eq!(fingerprint, 14_161_362_380_962_493_000);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(96))]

    #[test]
    fn any_clusters_within_the_guarantee_are_repaired(
        (rows, cols) in (1_usize..60, 8_usize..60),
        (t, r, clusters) in (1_usize..24, 1_usize..=7, 1_usize..=3),
        star: bool,
        seed: u32,
    ) {
        let model = if star { Model::Star } else { Model::Plus };
        let Ok(code) = Interleaved::new(Design { model, clusters, ..design(rows, cols, t, r) }) else {
            return Ok(());
        };
        let mut random = Random::new(seed);
        let sent = random_array(&code, &mut random);
        let mut damage = Vec::new();
        for _ in 0..clusters {
            let mut cluster = vec![[random.below(rows) as i32, random.below(cols) as i32]];
            while cluster.len() < t {
                // Growing from the newest cell makes scratches; from any cell, blobs.
                let from = if seed % 2 == 0 || random.below(8) == 0 { random.below(cluster.len()) } else { cluster.len() - 1 };
                let around: Vec<Point> = model.neighbours(cluster[from]).collect();
                let next = around[random.below(around.len())];
                if !cluster.contains(&next) {
                    cluster.push(next);
                }
            }
            damage.extend(cluster);
        }
        prop_assert!(survives(&code, &sent, &damage, &mut random));
    }
}
