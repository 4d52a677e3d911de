//! What is particular to the lab `weight`.

use super::Page;
use crate::lab::{Outcome, Standing};

fn standing(page: &Page) -> Standing {
    page.frame().overview.guarantee.as_ref().unwrap().standing
}

#[test]
fn the_long_cascade_flips_one_line_at_a_time() {
    let presets = crate::catalogue::find("weight").unwrap().info.presets;
    let (_, query) = presets
        .iter()
        .find(|(name, _)| name.contains("long cascade"))
        .unwrap();
    let frame = Page::open(&format!("#/weight?{query}")).frame();
    let (moves, passes) = (
        &frame.overview.tables[0].rows[0][2],
        &frame.overview.tables[0].rows[0][3],
    );
    assert_eq!(moves, passes);
    assert!(moves.parse::<usize>().unwrap() >= 11 - 2);
}

#[test]
fn flipping_by_hand_can_meet_the_constraint() {
    let mut page = Page::open("#/weight?rows=4&cols=4&bits=111&view=by-hand");
    assert_eq!(standing(&page), Standing::GoalMissed);
    assert_eq!(
        standing(page.drag("Flip row", 0, &[[0, 2]])),
        Standing::GoalMet
    );
    assert_eq!(
        standing(page.drag("Flip row", 0, &[[0, 0]])),
        Standing::GoalMissed
    );
}

#[test]
fn one_wrong_bit_spoils_a_bit_a_line_or_everything() {
    for (cell, spoilt) in [([3, 3], 1), ([3, 11], 11), ([11, 11], 121)] {
        let mut page = Page::open("#/weight?view=damage");
        let frame = page.drag("Scratch", 0, &[cell]).frame();
        let marked = frame.view.scene.grids[1]
            .cells
            .iter()
            .filter(|cell| cell.mark.is_bad());
        assert_eq!(
            (marked.count(), page.outcome()),
            (spoilt, Some(Outcome::Miscorrected))
        );
    }
}

#[test]
fn the_crossbar_counts_the_ones_on_both_wires() {
    let mut page = Page::open("#/weight?rows=4&cols=4&bits=111111111&view=crossbar");
    let frame = page.drag("Select", 0, &[[1, 1]]).frame();
    let titles: Vec<_> = frame
        .view
        .scene
        .grids
        .iter()
        .map(|grid| grid.title.as_str())
        .collect();
    assert_eq!(titles, ["Raw: 4 cells leaking", "Encoded: 0 cells leaking"]);
}
