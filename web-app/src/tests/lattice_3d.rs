//! The lab `lattice-3d`, as a user works it.

use super::Page;
use crate::lab::{Action, Outcome, Stroke};
use crate::scene::{Emphasis, Face};
use crate::session::{Edit, Origin};

fn turn(page: &mut Page, pixels: [i32; 2]) {
    page.edit(Edit::Act(Action::Stroke(Stroke {
        tool: "Turn".to_owned(),
        gesture: 0,
        origin: Stroke::turning([0, 0]),
        targets: vec![Stroke::turning(pixels)],
    })));
}

/// The layers of the cube of side 6 that have a face in sight.
fn layers_in_sight(page: &Page) -> Vec<i32> {
    let frame = page.frame();
    let faces = frame
        .view
        .scene
        .shapes
        .iter()
        .filter_map(|shape| shape.target);
    let mut layers: Vec<i32> = faces.map(|face| face.row / 6).collect();
    layers.sort_unstable();
    layers.dedup();
    layers
}

#[test]
fn turning_keeps_the_step_and_the_canvas() {
    let mut page = Page::open("#/lattice-3d?spread=4&damage=x0.0.0&step=2");
    for _ in 0..12 {
        let before = page.frame();
        turn(&mut page, [-14, 47]);
        assert_ne!(page.frame().view.scene.shapes, before.view.scene.shapes);
        assert_eq!(page.frame().scenario.step, 2);
        super::every_lab::check_frame(&page.frame());
    }
}

#[test]
fn slicing_uncovers_the_next_layer() {
    let mut page = Page::open("#/lattice-3d?tilt=0");
    assert_eq!(layers_in_sight(&page), [0]);
    assert_eq!(layers_in_sight(page.set("slice", 2)), [2]);
    assert_eq!(layers_in_sight(page.set("tilt", 180)), [5]);
}

#[test]
fn a_cluster_placed_in_the_cube_and_in_a_layer_is_corrected() {
    let mut page = Page::open("#/lattice-3d");
    let stored = page.reading();
    page.drag("Scratch", 0, &[[2, 2], [2, 3]])
        .drag("Scratch", 2, &[[2, 3]]);
    let frame = page.frame();
    assert_eq!(frame.overview.guarantee.as_ref().unwrap().meters[0].used, 3);
    assert_ne!(page.reading(), stored);
    assert_eq!(
        (page.last_step().reading(), page.outcome()),
        (stored, Some(Outcome::Corrected))
    );

    let (_, word) = page
        .edit(Edit::Step(2))
        .frame()
        .view
        .narration
        .closer_look
        .clone()
        .unwrap();
    assert_eq!(
        page.edit(Edit::Open(word, Origin::Page)).outcome(),
        Some(Outcome::Corrected)
    );
}

#[test]
fn one_colour_alone_is_the_papers_example() {
    let frame = Page::open("#/lattice-3d?side=7&basis=1,0,2,0,1,3,0,0,7&only=0").frame();
    for (x, layer) in frame.view.scene.grids.iter().enumerate() {
        for (at, cell) in layer.cells.iter().enumerate() {
            assert_eq!(
                cell.emphasis != Emphasis::Faint,
                (2 * x + 3 * (at / 7)) % 7 == at % 7
            );
        }
    }
}

#[test]
fn octahedra_leave_gaps_at_5_and_7_only() {
    for t in 2..=7 {
        let frame = Page::open(&format!("#/lattice-3d?view=packing&t={t}")).frame();
        let mut cells = frame.view.scene.grids.iter().flat_map(|grid| &grid.cells);
        assert_eq!(
            cells.any(|cell| cell.face == Face::Pending),
            t == 5 || t == 7
        );
    }
}

#[test]
fn the_tables_differ_from_print_in_two_places() {
    let frame = Page::open("#/lattice-3d?view=tables&upto=19").frame();
    let cells = frame
        .overview
        .tables
        .iter()
        .flat_map(|table| table.rows.concat());
    let differing: Vec<String> = cells.filter(|cell| cell.contains('≠')).collect();
    assert_eq!(differing, ["**178 ≠**", "**421 ≠**"]);
    assert_eq!(
        frame.overview.tables[1].rows[17][2..5],
        ["", "1,284", "1,276"]
    );
}

#[test]
fn every_t_has_a_cube_and_a_small_one_offers_a_larger() {
    for t in 1..=14 {
        let mut page = Page::open(&format!("#/lattice-3d?t={t}"));
        assert_eq!(
            page.edit(Edit::Act(Action::RandomDamage)).outcome(),
            Some(Outcome::Corrected)
        );
    }
    let mut page = Page::visit("#/lattice-3d?t=6&side=3");
    assert!(page.notice().contains("no room for data"));
    assert_eq!(page.take_offer().notice(), "");
    assert!(
        Page::visit("#/lattice-3d?view=tables&upto=31")
            .notice()
            .contains("from 2 to 30")
    );
}
