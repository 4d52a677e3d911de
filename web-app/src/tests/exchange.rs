//! Files going out, and arrays coming in.

use std::rc::Rc;

use codes_core::{Word, grid};

use super::Page;
use crate::catalogue;
use crate::engine::Export;
use crate::export::snippet::Snippet;
use crate::export::{csv, svg, tikz};
use crate::lab::{Action, Outcome, Role};
use crate::scenario::Message;
use crate::session::Edit;

const HOSTILE: &str = r#"</pre><script>"&\input{x}$%#_=1+1"#;

fn exported(page: &mut Page, export: Export) -> String {
    String::from_utf8(page.export(export).bytes.clone()).unwrap()
}

fn array_of(page: &mut Page) -> Word {
    grid::parse(exported(page, Export::Array).as_bytes()).unwrap()
}

fn paste<'a>(page: &'a mut Page, role: Role, text: &str) -> &'a mut Page {
    page.edit(Edit::Import(
        role,
        Rc::new(grid::parse(text.as_bytes()).unwrap()),
    ))
}

#[test]
fn an_exported_word_comes_back_in_every_lab_whatever_message_is_there() {
    for lab in catalogue::ALL
        .iter()
        .map(|lab| format!("#/{}", lab.info.id))
    {
        let mut source = Page::open(&lab);
        if !source.frame().roles.contains(&Role::Received) {
            continue;
        }
        for message in [Message::Sample, Message::Random(3)] {
            source
                .edit(Edit::Message(message))
                .edit(Edit::Act(Action::RandomDamage));
            let array = array_of(&mut source);
            let mut page = Page::open(&lab);
            page.edit(Edit::Import(Role::Received, Rc::new(array.clone())));
            assert_eq!(
                (page.notice(), page.outcome()),
                ("", source.outcome()),
                "{lab}"
            );
            assert_eq!(array_of(&mut page), array, "{lab}");
        }
    }
}

#[test]
fn a_pasted_message_is_stored_and_a_misfit_is_explained() {
    let mut page = Page::open("#/reed-solomon?n=7&k=3");
    assert_eq!(
        exported(paste(&mut page, Role::Message, "1 2 3"), Export::Array),
        "1,2,3,7,6,4,5\r\n"
    );
    assert!(
        paste(&mut page, Role::Message, "1 2 8")
            .notice()
            .contains("from 0 to 7, not 8")
    );
    assert!(
        paste(&mut page, Role::Received, "1 2 3")
            .notice()
            .contains("1 row of 7 symbols")
    );
    assert_eq!(
        paste(&mut page, Role::Received, "1 ? 3 7 0 4 5").outcome(),
        Some(Outcome::Corrected)
    );
}

#[test]
fn a_pasted_colouring_is_painted() {
    let mut page = Page::open("#/lattice");
    assert_eq!(
        exported(paste(&mut page, Role::Colouring, "0 1\n2 ?"), Export::Array),
        "0,1\r\n2,?\r\n"
    );
}

#[test]
fn a_users_text_stays_text() {
    let mut page = Page::open("#/interleaving");
    let frame = page
        .edit(Edit::Message(Message::Text(HOSTILE.to_owned())))
        .frame();
    let handout = exported(&mut page, Export::Handout);
    assert_eq!(handout.matches("<section>").count(), frame.overview.steps);
    assert!(
        handout.contains("&lt;/pre&gt;&lt;script&gt;&quot;&amp;") && !handout.contains("<script")
    );
    assert!(svg::write(&frame, 100).contains(">&lt;</text>"));
    assert!(
        Snippet::default()
            .write(&frame.scenario, "")
            .contains("text=\"&lt;/pre&gt;&lt;script&gt;&quot;")
    );
    assert_eq!(
        tikz::escape(r"\input{x}$%α²東"),
        r"$\backslash$input\{x\}\$\%$\alpha$$^{2}$?"
    );
}

#[test]
fn a_csv_field_is_a_number_or_harmless_text() {
    for (cell, field) in [
        ("12,345", "12345"),
        ("9.1×10⁻⁶", "9.1e-6"),
        ("10⁻⁴", "1e-4"),
        ("−3", "-3"),
        ("8, 6, 5", "\"8, 6, 5\""),
        ("=1+1", "\"'=1+1\""),
        ("0010", "\"0010\""),
        ("$Λ{(x)}$", "\"Λ(x)\""),
        ("-1+A1", "\"'-1+A1\""),
        ("**a \"b\"**", "\"a \"\"b\"\"\""),
    ] {
        assert_eq!(csv::field(cell), field);
    }
}

#[test]
fn tikz_has_a_glyph_for_every_sign_that_a_lab_draws() {
    for link in super::every_lab::presets(false) {
        let scene = &Page::open(&link).last_step().frame().view.scene;
        let texts = scene.shapes.iter().filter_map(|shape| match &shape.form {
            crate::scene::Form::Text(text) => Some(&text.content),
            _ => None,
        });
        let labels = scene
            .grids
            .iter()
            .flat_map(|grid| [&grid.row_labels, &grid.col_labels, &grid.row_notes])
            .flatten();
        for text in texts
            .chain(&scene.legend)
            .chain(labels.map(|label| &label.text))
        {
            assert_eq!(
                tikz::escape(text).matches('?').count(),
                text.matches('?').count(),
                "{text}"
            );
        }
    }
}
