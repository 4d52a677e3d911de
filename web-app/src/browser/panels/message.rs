//! The message: choosing it, typing it, and seeing how it reads now.

use codes_core::bits;
use web_sys::{File, HtmlTextAreaElement};
use yew::prelude::*;

use super::widgets::{button, file_button, toggle};
use crate::catalogue;
use crate::engine::{Export, Frame};
use crate::lab::prose::{count, grouped};
use crate::lab::{Reading, Span};
use crate::scenario::{Message, Picture};
use crate::scene::Mark;
use crate::session::Edit;

pub struct MessagePanel<'a> {
    pub frame: &'a Frame,
    pub draft: Option<&'a Message>,
    pub sample: &'static str,
    pub takes_pictures: bool,
    pub on_edit: &'a Callback<Edit>,
    pub on_file: Callback<File>,
}

impl MessagePanel<'_> {
    pub fn view(&self) -> Html {
        let message = self.draft.unwrap_or(&self.frame.scenario.message);
        let room = self.frame.overview.message_bits;
        let text = message.as_text(self.sample, room);
        let editor = match (message, text) {
            (Message::Sample, _) if room < 8 => {
                html!(<p class="note">{ format!("No letter fits in {}. Choose Bits to type your own.", count(room, "bit")) }</p>)
            }
            (_, Some(text)) => self.editor(text, Message::Text, text.len(), room / 8, "byte"),
            (Message::Bits(digits), _) => {
                self.editor(digits, Message::Bits, message.bits_needed(), room, "bit")
            }
            (Message::Picture(_), _) => html! {
                <p class="note">
                    { file_button("Choose a picture", "image/*", self.on_file.clone()) }{ " or drop one on the page" }
                </p>
            },
            (Message::File(file), _) => html! {
                <p class="note attachment"><b dir="auto">{ &file.name }</b>{ format!(", {}", count(file.bytes.len(), "byte")) }</p>
            },
            _ => {
                html!(<p class="note">{ format!("{}. Press Random again for others.", count(room, "random bit")) }</p>)
            }
        };
        html! {
            <section class="card message">
                <div class="heading"><h2>{ "Message" }</h2>{ self.kinds(message, text) }</div>
                { editor }
                // A lesson has the reading beside its task.
                if self.frame.study.is_none() { <h3>{ "As it reads now" }</h3>{ reading(&self.frame.view.reading) } }
                { self.files() }
            </section>
        }
    }

    /// Where any file can be stored: a way to choose one, and to take back what was decoded.
    fn files(&self) -> Option<Html> {
        catalogue::find(&self.frame.scenario.lab)
            .ok()
            .filter(|lab| lab.stores_any_file)?;
        let decoded = self
            .frame
            .downloads
            .iter()
            .position(|download| download.is_message);
        let save = |index| {
            self.on_edit
                .reform(move |_| Edit::Export(Export::Own(index)))
        };
        Some(html! {
            <p class="files">
                { file_button("Store a file", "", self.on_file.clone()) }
                { decoded.map(|index| button("Download the result", save(index))) }
            </p>
        })
    }

    fn kinds(&self, message: &Message, text: Option<&str>) -> Html {
        let kind = |label, is_chosen: bool, other: Message| {
            // Pressing the chosen kind again must not wipe what the user put in.
            let is_new = !is_chosen || matches!(other, Message::Random(_));
            let choose = self
                .on_edit
                .filter_reform(move |_| is_new.then(|| Edit::Message(other.clone())));
            toggle(
                label,
                None,
                is_chosen,
                Callback::from(move |event| {
                    choose.emit(event);
                }),
            )
        };
        let fitting = text.unwrap_or(self.sample).as_bytes();
        let mut as_bits = bits::from_symbols(&fitting[..fitting.len().min(256)], 8);
        as_bits.truncate(self.frame.overview.message_bits);
        let seed = if let Message::Random(seed) = message {
            seed.wrapping_add(1)
        } else {
            1
        };
        html! {
            <div class="group small" role="group" aria-label="Kind of message">
                { kind("Text", text.is_some(), Message::Sample) }
                { kind("Bits", matches!(message, Message::Bits(_)), Message::Bits(bits::to_text(&as_bits))) }
                { kind("Random", matches!(message, Message::Random(_)), Message::Random(seed)) }
                if self.takes_pictures {
                    { kind("Picture", matches!(message, Message::Picture(_)), Message::Picture(Picture::Landscape)) }
                }
            </div>
        }
    }

    fn editor(
        &self,
        value: &str,
        kind: fn(String) -> Message,
        used: usize,
        room: usize,
        unit: &str,
    ) -> Html {
        let oninput = self.on_edit.reform(move |event: InputEvent| {
            Edit::Message(kind(
                event.target_unchecked_into::<HtmlTextAreaElement>().value(),
            ))
        });
        let is_over = used > room;
        html! {
            <>
                <textarea aria-label="Your message" rows="3" dir="auto" spellcheck="false"
                    aria-invalid={is_over.to_string()} value={value.to_owned()} {oninput} />
                <small class={classes!("tally", is_over.then_some("over"))}>
                    { format!("{} of {}", grouped(used), count(room, unit)) }{ is_over.then_some(": not stored") }
                </small>
            </>
        }
    }
}

pub fn reading(reading: &Reading) -> Html {
    html! {
        <div class="reading" tabindex="0" role="group" aria-label="The message as it reads now" dir="auto">
            { for reading.spans.iter().map(span) }
        </div>
    }
}

fn span(span: &Span) -> Html {
    match span.mark {
        Mark::None => span.text.as_str().into(),
        Mark::Repaired => html!(<ins>{ &span.text }</ins>),
        // Damage can spell a Hebrew letter, which must not turn the whole message round.
        mark => html!(<mark class={mark.name()} dir="auto">{ &span.text }</mark>),
    }
}
