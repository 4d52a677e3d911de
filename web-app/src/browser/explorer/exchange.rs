//! Work going out, as links and files, and coming in, as files and pasted arrays.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;
use yew::prelude::*;

use super::embed_dialog::EmbedDialog;
use super::{Explorer, Message};
use crate::browser::files::{self, Use};
use crate::browser::panels::{self, Menu, button};
use crate::catalogue;
use crate::engine::{Export, Frame};
use crate::lab::{Role, prose};
use crate::scenario::{self, Attachment, Picture, file, link};
use crate::session::{Edit, Origin};

#[derive(Clone)]
pub enum Exchange {
    CopyLink,
    Embed {
        is_open: bool,
    },
    Save(Format),
    OpenFile(File),
    /// A file that is chosen as the message, whatever it looks like.
    StoreFile(File),
    Paste(String),
    Import(Option<Role>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Png,
    Scenario,
    OfflinePage,
    /// What only the engine can make.
    FromEngine(Export),
}

const MENU: [(Format, &str); 8] = [
    (Format::Png, "This step as PNG"),
    (Format::FromEngine(Export::Svg), "This step as SVG"),
    (Format::FromEngine(Export::Tikz), "This step as TikZ"),
    (
        Format::FromEngine(Export::Handout),
        "All steps as a handout",
    ),
    (Format::FromEngine(Export::Array), "The array as CSV"),
    (Format::FromEngine(Export::Tables), "The tables as CSV"),
    (Format::Scenario, "The scenario as JSON"),
    (Format::OfflinePage, "An offline page"),
];

impl Explorer {
    pub(super) fn exchange(&mut self, context: &Context<Self>, exchange: Exchange) {
        let link = context.link();
        match exchange {
            Exchange::CopyLink => self.copy_link(context),
            Exchange::Embed { is_open } => self.is_embedding = is_open,
            Exchange::Save(format) => self.save(context, format),
            Exchange::OpenFile(source) => link.send_future(self.read(source, Use::MessageOrArray)),
            Exchange::StoreFile(source) => link.send_future(self.read(source, Use::Message)),
            Exchange::Paste(text) => {
                let (name, bytes) = (String::new(), text.into_bytes());
                self.edit(Edit::Read(
                    Rc::new(Attachment { name, bytes }),
                    Origin::Clipboard,
                ));
            }
            Exchange::Import(role) => {
                if let Some((role, array)) = role.zip(self.session.arrival.take()) {
                    self.edit(Edit::Import(role, array));
                }
            }
        }
    }

    /// `intended` holds for a lab that stores any file.
    fn read(&self, source: File, intended: Use) -> impl Future<Output = Message> + use<> {
        let scenario = self.session.scenario();
        let lab = scenario.and_then(|scenario| catalogue::find(&scenario.lab).ok());
        let intended = match lab {
            Some(lab) if lab.stores_any_file => intended,
            _ => Use::PictureOrArray,
        };
        async move {
            let complain = |reason: String| {
                let complaint = Origin::File.complaint();
                Message::Notice(Some(format!("{complaint}{}", prose::sentence(&reason))))
            };
            let edit = files::read(source, intended).await;
            edit.map_or_else(complain, Message::Edit)
        }
    }

    fn copy_link(&self, context: &Context<Self>) {
        if let Some(scenario) = self.session.scenario() {
            let address = context.props().environment.site() + &link::write(scenario).fragment;
            context.link().send_future(async move {
                if files::copy(&address).await {
                    Message::Status(Some("Link copied"))
                } else {
                    Message::Notice(Some(format!(
                        "The browser would not copy it. The link is {address}"
                    )))
                }
            });
        }
    }

    fn save(&mut self, context: &Context<Self>, format: Format) {
        let Some(frame) = self.session.frame.clone() else {
            return;
        };
        let lab = frame.scenario.lab.clone();
        let saved = match format {
            Format::Png => files::download_picture(
                &format!("{lab}-step-{}.png", frame.scenario.step + 1),
                &frame,
            ),
            Format::Scenario => {
                files::download(&format!("{lab}.json"), &file::write(&frame.scenario))
            }
            Format::FromEngine(export) => return self.session.edit(Edit::Export(export)),
            Format::OfflinePage => {
                let page = JsFuture::from(
                    context
                        .props()
                        .environment
                        .offline_page(&file::write(&frame.scenario)),
                );
                let save = move |page: JsValue| {
                    files::download(
                        &format!("{lab}.html"),
                        &page.as_string().unwrap_or_default(),
                    )
                };
                return context.link().send_future_batch(async {
                    page.await
                        .and_then(save)
                        .err()
                        .map(|cause| Message::Notice(Some(unsaved(&cause))))
                });
            }
        };
        self.report(saved);
    }

    /// Saves what the engine has finished exporting, if anything.
    pub(super) fn save_exported(&mut self) {
        if let Some(file) = self.session.exported.take() {
            self.report(files::download_bytes(&file.name, &file.bytes));
        }
    }

    fn report(&mut self, saved: Result<(), JsValue>) {
        if let Err(cause) = saved {
            self.complain(unsaved(&cause));
        }
    }

    pub(super) fn sharing(&self, context: &Context<Self>, frame: &Frame) -> Html {
        let (link, environment) = (context.link(), &context.props().environment);
        let send = |exchange: Exchange| link.callback(move |_| exchange.clone());
        let is_offered = |format| match format {
            Format::FromEngine(Export::Tables) => !frame.overview.tables.is_empty(),
            Format::FromEngine(Export::Array) => !frame.roles.is_empty(),
            _ => true,
        };
        html! {
            <>
                { button("Copy link", send(Exchange::CopyLink)) }
                if environment.assets().is_some() { { button("Embed", send(Exchange::Embed { is_open: true })) } }
                <Menu label={html!("Export")} class="to-the-left">
                    for (index, download) in frame.downloads.iter().enumerate() {
                        <li>{ button(&download.label, send(Exchange::Save(Format::FromEngine(Export::Own(index))))) }</li>
                    }
                    for (format, label) in MENU.into_iter().filter(|&(format, _)| is_offered(format)) {
                        <li>{ button(label, send(Exchange::Save(format))) }</li>
                    }
                </Menu>
                { panels::file_button("Open", "", link.callback(Exchange::OpenFile)) }
                if self.is_embedding {
                    <EmbedDialog scenario={frame.scenario.clone()} theme={context.props().theme} environment={environment.clone()}
                        on_close={link.callback(|()| Exchange::Embed { is_open: false })} />
                }
            </>
        }
    }

    /// Says what the link does not hold, and how to keep it.
    pub(super) fn link_shortfall(&self, context: &Context<Self>, frame: &Frame) -> Option<Html> {
        if frame.scenario.message == scenario::Message::Picture(Picture::Omitted) {
            return Some(html! {
                <p class="card caution" role="note">
                    { "This link had no room for its picture, so ours stands in. Open the saved scenario \
                       file, or choose the picture again." }
                </p>
            });
        }
        let left_out = self.left_out_of_link?;
        Some(html! {
            <div class="card caution" role="note">
                <p>{ format!("Your {left_out} is too large for a link. A scenario file keeps all of it.") }</p>
                { button("Save scenario file", context.link().callback(|_| Exchange::Save(Format::Scenario))) }
            </div>
        })
    }

    /// Asks what an array that has arrived is meant as.
    pub(super) fn role_question(&self, context: &Context<Self>) -> Option<Html> {
        let array = self.session.arrival.as_ref()?;
        let answer = |label, role| {
            button(
                label,
                context.link().callback(move |_| Exchange::Import(role)),
            )
        };
        Some(html! {
            <div class="notice">
                <p role="status">{ format!("An array of {} × {}.", array.len(), array[0].len()) }</p>
                { for self.session.roles().iter().map(|&role| answer(role.label(), Some(role))) }
                { answer("Dismiss", None) }
            </div>
        })
    }
}

impl From<Exchange> for Message {
    fn from(exchange: Exchange) -> Self {
        Self::Exchange(exchange)
    }
}

fn unsaved(cause: &JsValue) -> String {
    let message = js_sys::Reflect::get(cause, &"message".into())
        .ok()
        .and_then(|message| message.as_string());
    format!(
        "The file could not be saved. {}",
        message.unwrap_or_default()
    )
}
