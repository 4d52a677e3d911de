//! The site around an explorer: its other pages, its menu, its theme and its address.

mod data;
mod front;
mod glossary;

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use yew::prelude::*;

use super::address_bar::AddressBar;
use super::environment::Environment;
use super::explorer::{Explorer, Visit};
use super::panels::Menu;
use super::theme;
use crate::catalogue;
use crate::engine::Frame;
use crate::scenario::{file, link};
use crate::scene::palette::Theme;
use front::Front;
use glossary::Glossary;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub environment: Environment,
}

pub enum Message {
    Navigated,
    Changed(Rc<Frame>),
    WriteAddress,
    SystemThemeChanged,
    SwitchTheme,
}

pub struct Site {
    visit: Visit,
    address_bar: AddressBar,
    lab: String,
    theme: Theme,
    _listeners: [Option<EventListener>; 2],
}

impl Component for Site {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (first, second) = (context.link().clone(), context.link().clone());
        Self {
            visit: Visit {
                text: first_visit(&context.props().environment),
                count: 0,
            },
            address_bar: AddressBar::new(),
            lab: String::new(),
            theme: theme::preferred(),
            _listeners: [
                Some(EventListener::new(&window(), "hashchange", move |_| {
                    first.send_message(Message::Navigated);
                })),
                theme::watch_system(move || second.send_message(Message::SystemThemeChanged)),
            ],
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Navigated => {
                self.address_bar = AddressBar::new();
                let was_a_lab = self.page() == Page::Lab;
                self.visit = self.visit.then(AddressBar::fragment());
                if !was_a_lab || self.page() != Page::Lab {
                    self.lab.clear();
                    window().scroll_to_with_x_and_y(0.0, 0.0);
                }
            }
            // An explorer's last word may come after the user has left it.
            Message::Changed(_) if self.page() != Page::Lab => return false,
            Message::Changed(frame) => {
                let scenario = frame.scenario.clone();
                let is_another_lab = self.lab != scenario.lab;
                self.lab.clone_from(&scenario.lab);
                let link = context.link().clone();
                self.address_bar
                    .follow(scenario, move || link.send_message(Message::WriteAddress));
                return is_another_lab;
            }
            Message::WriteAddress => {
                self.address_bar.write();
                return false;
            }
            Message::SystemThemeChanged => self.theme = theme::preferred(),
            Message::SwitchTheme => {
                self.theme = self.theme.opposite();
                theme::remember(self.theme);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let other = self.theme.opposite().name();
        let extras = html! {
            <button type="button" class="icon" aria-label={format!("Switch to the {other} theme")}
                title={format!("Switch to the {other} theme")} onclick={link.callback(|_| Message::SwitchTheme)}>
                { super::panels::icon("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zm0 1.5v9a4.5 4.5 0 0 1 0-9z") }
            </button>
        };
        let (theme, masthead, environment) = (
            self.theme,
            self.masthead(context),
            context.props().environment.clone(),
        );
        let page = match self.page() {
            Page::Front => html!(<Front {theme} {environment} />),
            Page::Glossary(term) => html!(<Glossary {term} {environment} />),
            Page::Lab => {
                return html! {
                    <Explorer visit={self.visit.clone()} {theme} {masthead} {extras} {environment} on_change={link.callback(Message::Changed)} />
                };
            }
        };
        html! {
            <div class={classes!("explorer", theme.name())}>
                <header>{ masthead }<div class="sharing">{ extras }</div></header>
                { page }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let place = match self.page() {
            Page::Glossary(_) => Some("Glossary"),
            _ => catalogue::find(&self.lab).ok().map(|lab| lab.info.name),
        };
        document().set_title(&place.map_or_else(
            || "Codes Explorer".to_owned(),
            |place| format!("{place} · Codes Explorer"),
        ));
        gloo::utils::document_element().set_class_name(self.theme.name());
    }
}

#[derive(PartialEq)]
enum Page {
    Front,
    /// At the entry with this id.
    Glossary(String),
    Lab,
}

impl Site {
    fn page(&self) -> Page {
        match link::split(&self.visit.text) {
            ("", "") => Page::Front,
            ("glossary", query) => Page::Glossary(query.trim_start_matches("term=").to_owned()),
            _ => Page::Lab,
        }
    }

    fn masthead(&self, context: &Context<Self>) -> Html {
        // A link in the menu is about to leave this history entry.
        let leaving = context
            .link()
            .callback(|_: MouseEvent| Message::WriteAddress);
        let entry = |lab: &catalogue::Entry| {
            let current = (lab.info.id == self.lab).then_some("page");
            let href = format!("#/{}", lab.info.id);
            html!(<li><a {href} aria-current={current} onclick={leaving.clone()}>{ lab.info.name }</a></li>)
        };
        let groups = catalogue::ALL.chunk_by(|a, b| a.info.group == b.info.group).map(|group| html! {
            <li><span>{ group[0].info.group }</span><ul>{ for group.iter().map(entry) }</ul></li>
        });
        let place = catalogue::find(&self.lab).ok().map(|lab| {
            html! {
                <><span class="group-name">{ lab.info.group }{ " / " }</span>{ lab.info.name }</>
            }
        });
        html! {
            <>
                <a class="brand" href="#/" onclick={leaving.clone()}>{ "Codes Explorer" }</a>
                <nav aria-label="Labs">
                    <Menu label={place.unwrap_or_else(|| "Labs".into())} class="labs">{ for groups }</Menu>
                </nav>
            </>
        }
    }
}

/// The scenario that an offline page carries, unless the address has moved on from it.
fn first_visit(environment: &Environment) -> String {
    let fragment = AddressBar::fragment();
    let is_current = |text: &String| {
        fragment.is_empty()
            || file::read(text.as_bytes())
                .is_ok_and(|carried| link::write(&carried).fragment == fragment)
    };
    environment
        .scenario()
        .filter(is_current)
        .unwrap_or(fragment)
}
