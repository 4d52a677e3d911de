//! One contract over every preset of every lab. A new lab is under it as soon as it is listed.

use codes_core::Random;

use super::Page;
use crate::catalogue;
use crate::engine::Frame;
use crate::lab::{Action, Control, Outcome, Standing};
use crate::scenario::link;
use crate::scene::{Rect, Target, Viewport};
use crate::session::Edit;

pub const PHONE: Viewport = Viewport {
    width: 322.0,
    height: 386.0,
};

/// The links of all presets; with `slow`, those that need the worker, and otherwise the rest.
pub fn presets(slow: bool) -> Vec<String> {
    let of_lab = |lab: &'static catalogue::Entry| {
        let is_slow = |query| {
            super::kit(lab.info.id).is_slow(&link::read(lab.info.id, query).unwrap().parameters)
        };
        let queries = lab
            .info
            .presets
            .iter()
            .filter(move |(_, query)| is_slow(query) == slow);
        queries.map(|(_, query)| format!("#/{}?{query}", lab.info.id))
    };
    catalogue::ALL.iter().flat_map(of_lab).collect()
}

pub fn check_frame(frame: &Frame) {
    let place = link::write(&frame.scenario).fragment;
    let (scene, narration) = (&frame.view.scene, &frame.view.narration);
    assert!(
        narration.stage < frame.overview.stages.len().max(1),
        "{place}"
    );
    assert!(!narration.sentence.is_empty(), "{place}");
    for markup in ["**", "$"] {
        assert_eq!(narration.sentence.matches(markup).count() % 2, 0, "{place}");
    }
    assert_eq!(
        narration.formula.matches('{').count(),
        narration.formula.matches('}').count(),
        "{place}"
    );

    let explained = narration
        .key
        .split(" · ")
        .filter_map(|entry| entry.split('$').nth(1));
    let explained: Vec<_> = explained
        .flat_map(|letters| letters.split(','))
        .chain(["i", "j"])
        .collect();
    for letter in crate::lab::letters::of(&narration.formula) {
        assert!(
            explained.contains(&letter.as_str()),
            "{letter} is not explained in {place}"
        );
    }

    let canvas = Rect::new(0.0, 0.0, frame.viewport.width, scene.height).inset(-6.0);
    let frames = scene
        .grids
        .iter()
        .map(|grid| (grid.frame, format!("the grid “{}”", grid.title)));
    let shapes = scene
        .shapes
        .iter()
        .map(|shape| (shape.bounds(), format!("{:?}", shape.form)));
    for (rect, what) in frames.chain(shapes) {
        let is_inside =
            canvas.contains([rect.x, rect.y]) && canvas.contains([rect.right(), rect.bottom()]);
        assert!(
            is_inside,
            "{what} leaves the canvas at width {} in {place}",
            frame.viewport.width
        );
    }
    if !frame.viewport.is_narrow() {
        assert!(
            scene.height <= frame.viewport.height + 1.0,
            "{} is too high in {place}",
            scene.height
        );
    }
}

fn check_steps(page: &mut Page) {
    let steps = page.frame().overview.steps;
    for viewport in [Viewport::default(), PHONE] {
        page.session.resize(viewport);
        for step in (0..steps).step_by(steps.div_ceil(40)).chain([steps - 1]) {
            check_frame(&page.edit(Edit::Step(step)).frame());
        }
    }
}

fn standing(page: &Page) -> Option<Standing> {
    page.frame()
        .overview
        .guarantee
        .as_ref()
        .map(|guarantee| guarantee.standing)
}

fn check_channel(page: &mut Page, link: &str) {
    if !page.frame().overview.has_channel {
        return;
    }
    page.edit(Edit::Act(Action::RandomDamage));
    assert!(!page.frame().scenario.damage.is_empty(), "{link}");
    if standing(page) == Some(Standing::Within) {
        assert!(
            matches!(page.outcome(), Some(Outcome::Corrected | Outcome::Intact)),
            "{link}"
        );
    }
    page.edit(Edit::Act(Action::BreakIt));
    assert_ne!(standing(page), Some(Standing::Within), "{link}");
    assert!(
        matches!(
            page.outcome(),
            Some(Outcome::GaveUp | Outcome::Miscorrected)
        ),
        "{link}"
    );
}

#[test]
fn every_step_fits_a_laptop_and_a_phone() {
    for link in presets(false) {
        let mut page = Page::open(&link);
        check_steps(&mut page);
        if page.frame().overview.has_channel {
            check_steps(page.edit(Edit::Act(Action::RandomDamage)));
            check_steps(page.edit(Edit::Act(Action::BreakIt)));
        }
    }
}

#[test]
fn covered_damage_is_corrected_and_break_it_breaks() {
    for link in presets(false) {
        let mut page = Page::open(&link);
        for _ in 0..8 {
            check_channel(&mut page, &link);
        }
    }
}

#[test]
fn slow_presets_keep_the_same_contract() {
    for link in presets(true) {
        let mut page = Page::open(&link);
        check_frame(&page.last_step().frame());
        check_channel(&mut page, &link);
    }
}

#[test]
fn a_link_reopens_the_same_frame() {
    for link in presets(false) {
        let mut page = Page::open(&link);
        if page.frame().overview.has_channel {
            page.edit(Edit::Act(Action::RandomDamage));
        }
        let frame = page.edit(Edit::Step(2)).frame();
        let mut reopened = Page::open(&link::write(&frame.scenario).fragment);
        assert!(
            reopened.edit(Edit::Step(frame.scenario.step)).frame() == frame,
            "{link}"
        );
    }
}

/// Any tool on anything, any parameter and any step, in any order.
#[test]
fn no_sequence_of_edits_panics() {
    for (seed, link) in (0..).zip(presets(false)) {
        let (mut page, mut random) = (Page::open(&link), Random::new(seed));
        for _ in 0..60 {
            let frame = page.frame();
            let scene = &frame.view.scene;
            let cell_of = |grid: &crate::scene::Grid| {
                grid.target_in([grid.rows, grid.cols].map(|side| random.below(side) as i32))
            };
            let mut targets: Vec<Target> = scene.grids.iter().map(cell_of).collect();
            targets.extend(scene.shapes.iter().filter_map(|shape| shape.target));
            let target = targets.get(random.below(targets.len())).copied();
            let (tools, controls) = (&frame.overview.tools, &frame.overview.controls);
            page.session.point(target);
            match (
                random.below(5),
                target,
                tools.get(random.below(tools.len())),
            ) {
                (0, ..) => _ = page.edit(Edit::Step(random.below(frame.overview.steps))),
                (1, ..) => change_a_parameter(
                    &mut page,
                    controls.get(random.below(controls.len())),
                    &mut random,
                ),
                (_, Some(at), Some(tool)) => {
                    _ = page.drag(&tool.name, at.figure, &[[at.row, at.col]]);
                }
                _ => page.settle(),
            }
            assert!(page.frame().scenario.step < page.frame().overview.steps);
        }
    }
}

fn change_a_parameter(page: &mut Page, control: Option<&Control>, random: &mut Random) {
    let (name, value) = match control {
        Some(Control::Number(number)) => {
            let present = number.stops.partition_point(|&stop| stop < number.value);
            let nearby = (present + random.below(5))
                .saturating_sub(2)
                .min(number.stops.len() - 1);
            (&number.name, number.stops[nearby].to_string())
        }
        Some(Control::Choice(choice)) => (
            &choice.name,
            choice.options[random.below(choice.options.len())].0.clone(),
        ),
        _ => return,
    };
    let scenario = &page.frame().scenario;
    if !super::kit(&scenario.lab).is_slow(&scenario.parameters.clone().with(name, &value)) {
        page.set(name, value);
    }
}

#[test]
fn a_link_past_the_end_of_any_slider_is_refused() {
    for link in presets(false) {
        let frame = Page::open(&link).frame();
        for control in &frame.overview.controls {
            let Control::Number(number) = control else {
                continue;
            };
            let mut scenario = frame.scenario.clone();
            scenario.parameters = scenario.parameters.with(&number.name, 2_000_000_000);
            let link = link::write(&scenario).fragment;
            assert!(
                Page::visit(&link).notice().contains("cannot be opened"),
                "{link}"
            );
        }
    }
}
