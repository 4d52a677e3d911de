//! Trials, on every lab that has a channel.

use super::Page;
use crate::catalogue;
use crate::lab::{Control, Outcome};
use crate::session::{Edit, Origin};

/// Corrected, gave up and miscorrected, in each row of the table.
pub fn counts(page: &Page) -> Vec<[usize; 3]> {
    let number = |text: &String| text.replace(',', "").parse().unwrap();
    page.frame().overview.tables[0]
        .rows
        .iter()
        .map(|row| [1, 2, 3].map(|at| number(&row[at])))
        .collect()
}

#[test]
fn double_errors_of_rs_7_5_miscorrect_five_times_in_seven() {
    let page = Page::open("#/reed-solomon?n=7&k=5&mode=trials&trial_strength=2&trials=7000");
    let [[corrected, gave_up, miscorrected]] = counts(&page)[..] else {
        panic!("one strength, one row")
    };
    assert_eq!((corrected, gave_up + miscorrected), (0, 7000));
    // Three standard deviations.
    assert!(miscorrected.abs_diff(5000) < 114, "{miscorrected}");
}

#[test]
fn a_trial_is_the_same_in_a_sweep_and_alone() {
    let mut page = Page::open("#/reed-solomon?mode=trials&trials=200");
    let sweep = counts(&page);
    assert_eq!(counts(page.set("trial_strength", 3)), [sweep[2]]);
}

#[test]
fn a_change_of_scale_keeps_the_counts_without_running_again() {
    let mut page = Page::open("#/reed-solomon?mode=trials&trials=50");
    let before = counts(&page);
    page.session.edit(Edit::Parameters(
        codes_core::Parameters::new().with("trial_scale", "log"),
    ));
    let request = page.session.next_request().unwrap();
    page.session.receive(page.engine.answer(request));
    assert_eq!(counts(&page), before);
}

#[test]
fn every_channel_keeps_its_guarantee_and_its_failures_reopen() {
    for lab in catalogue::ALL {
        let mut page = Page::open(&format!("#/{}?trials=12", lab.info.id));
        if !page.frame().has_trials {
            continue;
        }
        let Control::Choice(channels) =
            page.set("mode", "trials").frame().overview.controls[0].clone()
        else {
            panic!("the channel is the first control");
        };
        for (channel, _) in channels.options {
            let frame = page
                .set("trial_channel", &channel)
                .set("mode", "trials")
                .frame();
            super::every_lab::check_frame(&frame);
            for step in [0, frame.overview.steps / 2]
                .into_iter()
                .filter(|&step| step + 1 < frame.overview.steps)
            {
                let failing = page.edit(Edit::Step(step)).frame();
                let said = &failing.view.narration.sentence;
                let (_, scenario) = failing.view.narration.closer_look.clone().unwrap();
                let reopened = page.edit(Edit::Open(scenario, Origin::Link)).frame();
                let expected = if said.contains("gave up") {
                    Outcome::GaveUp
                } else {
                    Outcome::Miscorrected
                };
                assert_eq!(
                    reopened.overview.outcome,
                    Some(expected),
                    "{}, {channel}",
                    lab.info.id
                );
                let standing = reopened
                    .overview
                    .guarantee
                    .as_ref()
                    .map(|guarantee| guarantee.standing);
                assert_ne!(
                    standing,
                    Some(crate::lab::Standing::Within),
                    "{}, {channel}",
                    lab.info.id
                );
                page.edit(Edit::Undo);
            }
        }
    }
}

#[test]
fn just_the_controls_with_a_say_are_offered() {
    let offers = |query: &str, name: &str| {
        let frame = Page::open(&format!("#/{query}&mode=trials&trials=1")).frame();
        frame
            .overview
            .controls
            .iter()
            .any(|control| control.name() == name)
    };
    assert!(!offers("traces?trial_channel=rate", "q"));
    assert!(offers("traces?trial_channel=traces", "q"));
    assert!(!offers("reed-solomon?m=4", "show"));
    assert!(offers("interleaving?t=5", "arrangement"));
}

#[test]
fn a_failing_trial_opens_in_the_decoder_from_any_tab() {
    let mut page = Page::open("#/deletion?view=cost&mode=trials&trials=5");
    let (_, scenario) = page.frame().view.narration.closer_look.clone().unwrap();
    let outcome = page.edit(Edit::Open(scenario, Origin::Link)).outcome();
    assert!(matches!(
        outcome,
        Some(Outcome::GaveUp | Outcome::Miscorrected)
    ));
}

#[test]
fn a_code_without_the_chosen_channel_takes_its_first() {
    let link = "#/deletion?mode=trials&trials=1&trial_channel=edits";
    assert_eq!(Page::open(link).set("code", "masked-del").notice(), "");
    assert!(
        Page::visit(&format!("{link}&code=masked-del"))
            .notice()
            .contains("trial_channel")
    );
}
