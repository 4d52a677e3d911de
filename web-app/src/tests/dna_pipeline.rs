//! The lab `dna-pipeline`.

use std::rc::Rc;

use codes_core::pipeline::{self, bases, reads};

use super::Page;
use super::every_lab::{PHONE, check_frame};
use crate::engine::{Export, Reply};
use crate::lab::{Action, Outcome};
use crate::scenario::{Attachment, Message, file};
use crate::scene::{Target, Viewport};
use crate::session::{Edit, Origin};

const POOL: u8 = 0;
const STRANDS: Export = Export::Own(0);
const READS: Export = Export::Own(1);
const RECOVERED: Export = Export::Own(2);
const CLEAN: &str = "#/dna-pipeline?read_error=0&loss=0&synthesis_error=0&skew=0&unknown=0";

fn attachment(length: usize) -> Rc<Attachment> {
    Rc::new(Attachment {
        name: "scan.png".to_owned(),
        bytes: (0..length).map(|at| (at * at / 7) as u8).collect(),
    })
}

fn import<'a>(page: &'a mut Page, bytes: &[u8]) -> &'a mut Page {
    let (name, bytes) = ("reads.txt".to_owned(), bytes.to_vec());
    page.edit(Edit::Read(
        Rc::new(Attachment { name, bytes }),
        Origin::File,
    ))
}

fn erased(page: &Page) -> usize {
    page.frame().overview.guarantee.as_ref().unwrap().meters[0].used
}

/// Draws every step for a laptop and a phone, and points at the corners of everything.
fn look_everywhere(page: &mut Page) {
    for viewport in [Viewport::default(), PHONE] {
        page.session.resize(viewport);
        for step in 0..page.frame().overview.steps {
            let frame = page.edit(Edit::Step(step)).frame();
            check_frame(&frame);
            let scene = &frame.view.scene;
            assert!(
                scene.grids.len() > 1 || scene.shapes.len() > 7,
                "step {step} has no picture"
            );
            let corners = scene.grids.iter().flat_map(|grid| {
                [[0, 0], [grid.rows as i32 - 1, grid.cols as i32 - 1]]
                    .map(|slot| grid.target_in(slot))
            });
            let targets: Vec<Target> = corners
                .chain(scene.shapes.iter().filter_map(|shape| shape.target).take(3))
                .collect();
            for target in targets.into_iter().filter(|&target| scene.has(target)) {
                page.session.point(Some(target));
                page.settle();
                assert!(page.session.pointing.is_some(), "{target:?} at step {step}");
            }
        }
    }
}

#[test]
fn every_stage_has_a_picture_that_fits_whatever_happens() {
    for query in [
        "",
        "text=",
        "damage=x2",
        "damage=s2.0_s2.9_s2.127",
        "loss=1",
        "read_error=0.25&coverage=60&unknown=0.5",
        "coverage=60&skew=1",
        "random=1&bytes=20480&follow=9999&coverage=2",
    ] {
        look_everywhere(&mut Page::open(&format!("#/dna-pipeline?{query}")));
    }
}

#[test]
fn a_file_comes_back_until_one_strand_too_many_is_destroyed() {
    let mut page = Page::open(CLEAN);
    page.edit(Edit::Message(Message::File(attachment(300))))
        .edit(Edit::Step(11));
    assert_eq!(page.outcome(), Some(Outcome::Intact));
    page.drag("Destroy", POOL, &[[0, 0], [0, 3], [0, 4], [0, 9], [0, 18]])
        .drag("Spoil", POOL, &[[0, 7]]);
    assert_eq!((erased(&page), page.frame().scenario.step), (6, 11));
    assert_eq!(page.export(RECOVERED), attachment(300));

    page.drag("Destroy", POOL, &[[0, 1]]);
    assert_eq!(page.outcome(), Some(Outcome::GaveUp));
    assert!(
        page.frame()
            .downloads
            .iter()
            .all(|download| !download.is_message)
    );
    assert_eq!(
        page.drag("Restore", POOL, &[[0, 7]]).outcome(),
        Some(Outcome::Corrected)
    );
}

#[test]
fn random_damage_is_always_undone_and_break_it_takes_the_least() {
    let mut page = Page::open("#/dna-pipeline?random=1");
    for _ in 0..5 {
        assert_eq!(
            page.edit(Edit::Act(Action::RandomDamage)).outcome(),
            Some(Outcome::Corrected)
        );
        assert_eq!(erased(page.edit(Edit::Act(Action::BreakIt))), 12);
    }
}

#[test]
fn exported_strands_and_reads_bring_their_file_to_another_page() {
    let mut source = Page::open("#/dna-pipeline");
    source.edit(Edit::Message(Message::File(attachment(700))));
    for (export, outcome) in [(STRANDS, Outcome::Intact), (READS, Outcome::Corrected)] {
        let mut page = Page::open("#/dna-pipeline");
        assert_eq!(
            import(&mut page, &source.export(export).bytes).outcome(),
            Some(outcome)
        );
        look_everywhere(&mut page);
        let mut reopened = Page::open(&file::write(&page.frame().scenario));
        assert_eq!(reopened.export(RECOVERED).bytes, attachment(700).bytes);

        assert!(
            page.drag("Destroy", POOL, &[[0, 1]])
                .notice()
                .contains("your own")
        );
        page.edit(Edit::Message(Message::Sample));
        assert!(page.frame().scenario.damage.is_empty());
    }
}

#[test]
fn reads_that_hold_no_whole_file_leave_the_message_alone() {
    let strands = pipeline::encode(&attachment(700).bytes).unwrap();
    for fasta in [
        reads::to_fasta("some", &strands[..9]),
        bases::spell(&strands[0][..30]),
    ] {
        let mut page = Page::open("#/dna-pipeline?text=mine");
        assert_eq!(
            import(&mut page, fasta.as_bytes()).outcome(),
            Some(Outcome::GaveUp)
        );
        assert_eq!(
            page.frame().scenario.message,
            Message::Text("mine".to_owned())
        );
        look_everywhere(&mut page);
    }
}

#[test]
fn a_file_that_is_too_large_is_refused() {
    let mut page = Page::open("#/dna-pipeline");
    page.edit(Edit::Message(Message::File(attachment(70_000))));
    assert!(page.notice().contains("room for 65,535 bytes"));
    assert_eq!(page.frame().scenario.message, Message::Sample);
}

#[test]
fn a_large_file_is_decoded_in_slices_with_progress() {
    let mut page = Page::open("#/dna-pipeline?random=1&step=9");
    page.session.edit(Edit::Parameters(
        codes_core::Parameters::new().with("bytes", 20_480),
    ));
    let reply = page.engine.answer(page.session.next_request().unwrap());
    let Reply::Shown(frame, _) = &reply else {
        panic!("{reply:?}")
    };
    check_frame(frame);
    assert!(frame.progress.is_some() && frame.overview.outcome.is_none());
    page.session.receive(reply);
    page.settle();
    assert_eq!(
        (page.outcome(), page.frame().scenario.step),
        (Some(Outcome::Corrected), 9)
    );
}

#[test]
fn trials_show_the_cliff() {
    let page = Page::open("#/dna-pipeline?mode=trials&trials=8");
    let rows = &page.frame().overview.tables[0].rows;
    assert_eq!([&rows[0][2], &rows[9][2]], ["8", "0"]);
    assert!(rows.iter().all(|row| row[3] == "0"));
}
