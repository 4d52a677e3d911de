//! Work going out, as links and files, and coming in, as files and pasted arrays.

use std::rc::Rc;

use codes_core::Word;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;
use yew::prelude::*;

use super::embed_dialog::EmbedDialog;
use super::{Explorer, Message};
use crate::browser::files::{self, Content};
use crate::browser::panels::{self, Menu, button};
use crate::catalogue;
use crate::engine::{Export, Frame};
use crate::lab::{Intake, Role, prose};
use crate::scenario::{file, link};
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
    /// What was read, or how to begin the complaint and why.
    Read(Result<Content, (&'static str, String)>),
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
            Exchange::OpenFile(source) => link.send_future(read(source, self.intake())),
            Exchange::StoreFile(source) => {
                let mut intake = self.intake();
                if let Some(is_message) = &mut intake.is_message {
                    *is_message = |_| true;
                }
                link.send_future(read(source, intake));
            }
            Exchange::Paste(text) => {
                let read = (self.intake().parse)(text.as_bytes()).map(Content::Array);
                link.send_message(Exchange::Read(
                    read.map_err(|error| ("What was pasted is no array. ", error.to_string())),
                ));
            }
            Exchange::Read(Ok(Content::Message(message))) => self.edit(Edit::Message(message)),
            Exchange::Read(Ok(Content::Scenario(scenario))) => {
                self.edit(Edit::Open(scenario, Origin::File));
            }
            Exchange::Read(Ok(Content::Array(array))) => self.offer_roles(Rc::new(array)),
            Exchange::Read(Err((complaint, reason))) => {
                self.complain(format!("{complaint}{}", prose::sentence(&reason)));
            }
            Exchange::Import(role) => {
                if let Some((role, array)) = role.zip(self.arrival.take()) {
                    self.edit(Edit::Import(role, array));
                }
            }
        }
    }

    fn intake(&self) -> Intake {
        let lab = self
            .session
            .scenario()
            .and_then(|scenario| catalogue::find(&scenario.lab).ok());
        lab.map_or(Intake::GRIDS, |lab| lab.intake)
    }

    fn roles(&self) -> &[Role] {
        self.session
            .frame
            .as_ref()
            .map_or(&[], |frame| &frame.roles)
    }

    fn offer_roles(&mut self, array: Rc<Word>) {
        match *self.roles() {
            [] => self.complain("This view takes no array.".to_owned()),
            [role] => self.edit(Edit::Import(role, array)),
            _ => (self.arrival, self.session.notice) = (Some(array), None),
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

    /// Asks what an array that has arrived is meant as.
    pub(super) fn role_question(&self, context: &Context<Self>) -> Option<Html> {
        let array = self.arrival.as_ref()?;
        let answer = |label, role| {
            button(
                label,
                context.link().callback(move |_| Exchange::Import(role)),
            )
        };
        Some(html! {
            <div class="notice">
                <p role="status">{ format!("An array of {} × {}.", array.len(), array[0].len()) }</p>
                { for self.roles().iter().map(|&role| answer(role.label(), Some(role))) }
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

async fn read(source: File, intake: Intake) -> Exchange {
    let content = files::read(source, intake).await;
    Exchange::Read(content.map_err(|reason| (Origin::File.complaint(), reason)))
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
