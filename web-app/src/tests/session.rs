//! Undo, refusals and offers.

use super::Page;
use crate::lab::Outcome;
use crate::scenario::Message;
use crate::session::Edit;

#[test]
fn a_drag_is_undone_as_one_and_can_be_redone() {
    let mut page = Page::open("#/interleaving");
    page.drag("Scratch", 0, &[[0, 0], [0, 1]])
        .drag("Erase", 0, &[[5, 5]]);
    assert_eq!(page.edit(Edit::Undo).frame().scenario.damage.len(), 2);
    assert_eq!(page.edit(Edit::Undo).outcome(), Some(Outcome::Intact));
    assert_eq!(
        page.edit(Edit::Redo)
            .edit(Edit::Redo)
            .frame()
            .scenario
            .damage
            .len(),
        3
    );
}

#[test]
fn a_refused_parameter_leaves_the_work_alone_and_offers_the_nearest() {
    let mut page = Page::open("#/reed-solomon?n=15&k=11&damage=x3");
    let before = page.frame();
    assert_eq!(
        page.set("k", 15).notice(),
        "k must be from 1 to 14, not 15."
    );
    assert_eq!(page.frame(), before);
    assert_eq!(
        page.take_offer().frame().scenario.parameters.get("k"),
        Some("14")
    );
}

#[test]
fn an_offer_follows_one_change_with_those_it_calls_for() {
    let mut page = Page::open("#/reed-solomon?m=8&n=26&k=16");
    page.set("m", 3).take_offer();
    assert_eq!(
        page.frame().scenario.parameters.to_string(),
        "m = 3, n = 7, k = 6"
    );
}

#[test]
fn a_long_message_says_by_how_much_and_offers_a_larger_array() {
    let text = "ü".repeat(100);
    let mut page = Page::open("#/interleaving");
    page.edit(Edit::Message(Message::Text(text.clone())));
    assert!(
        page.notice()
            .starts_with("The message is 57 bytes too long"),
        "{}",
        page.notice()
    );
    assert_eq!(page.take_offer().reading(), text);
}

#[test]
fn a_bad_link_opens_the_default_and_names_the_part() {
    for (link, lab, part) in [
        (
            "#/reed-solomon?m=17",
            "reed-solomon",
            "m must be from 2 to 16, not 17",
        ),
        ("#/reed-solomon?n=seven", "reed-solomon", "“seven”"),
        (
            "#/reed-solomon?bits=012",
            "reed-solomon",
            "bit 2 of the message",
        ),
        (
            "#/reed-solomon?damage=x15",
            "reed-solomon",
            "from x0 to x14, not “x15”",
        ),
        (
            "#/interleaving?damage=x1.1.256",
            "interleaving",
            "from 1 to 255",
        ),
        ("#/interleaving?colour=red", "interleaving", "“colour”"),
        (
            "#/interleaving?rows=99999999999",
            "interleaving",
            "rows must be from 1 to 1024",
        ),
        (
            "#/interleaving?picture=2.2.AAAA",
            "interleaving",
            "picture must be",
        ),
        ("#/interleaving?v=2", "interleaving", "newer version"),
        ("#/nowhere", "interleaving", "“nowhere”"),
    ] {
        let page = Page::visit(link);
        assert!(page.notice().contains(part), "{link}: {}", page.notice());
        assert_eq!(page.frame(), Page::open(&format!("#/{lab}")).frame());
    }
}

#[test]
fn a_bad_link_leaves_open_work_alone() {
    let mut page = Page::open("#/interleaving?text=mine");
    page.session.open_link("#/interleaving?t=0");
    page.settle();
    assert!(page.notice().contains("t must be"));
    assert_eq!(page.reading(), "mine");
}

#[test]
fn a_smaller_array_drops_only_the_damage_outside_it() {
    let mut page = Page::open("#/interleaving?damage=x1.1_x12.12");
    assert_eq!(page.set("rows", 10).frame().scenario.damage.len(), 1);
    assert_eq!(page.edit(Edit::Undo).frame().scenario.damage.len(), 2);
}
