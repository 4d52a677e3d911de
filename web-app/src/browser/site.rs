//! The site around an explorer: its menu, its theme and its address.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::Function;
use yew::prelude::*;

use super::address_bar::AddressBar;
use super::explorer::{Explorer, Visit};
use super::theme;
use crate::labs;
use crate::scenario::Scenario;
use crate::scene::palette::Theme;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub start_worker: Function,
}

pub enum Message {
    Navigated,
    Changed(Scenario),
    WriteAddress,
    SystemThemeChanged,
    SwitchTheme,
    Menu { is_open: bool },
}

pub struct Site {
    visit: Visit,
    address_bar: AddressBar,
    lab: String,
    theme: Theme,
    is_menu_open: bool,
    _listeners: [Option<EventListener>; 2],
}

impl Component for Site {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (first, second) = (context.link().clone(), context.link().clone());
        Self {
            visit: Visit {
                fragment: AddressBar::fragment(),
                count: 0,
            },
            address_bar: AddressBar::default(),
            lab: String::new(),
            theme: theme::preferred(),
            is_menu_open: false,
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
                self.address_bar = AddressBar::default();
                self.visit.fragment = AddressBar::fragment();
                self.visit.count += 1;
            }
            Message::Changed(scenario) => {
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
            Message::Menu { is_open } => {
                // A link in the menu is about to leave this history entry.
                self.address_bar.write();
                self.is_menu_open = is_open;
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
        html! {
            <Explorer visit={self.visit.clone()} theme={self.theme} masthead={self.masthead(context)} {extras}
                start_worker={context.props().start_worker.clone()} on_change={link.callback(Message::Changed)} />
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Ok(lab) = labs::find(&self.lab) {
            document().set_title(&format!("{} · Codes Explorer", lab.info.name));
        }
        gloo::utils::document_element().set_class_name(self.theme.name());
    }
}

impl Site {
    fn masthead(&self, context: &Context<Self>) -> Html {
        let set_open = |is_open| {
            context
                .link()
                .callback(move |_: MouseEvent| Message::Menu { is_open })
        };
        let on_escape = context.link().batch_callback(|event: KeyboardEvent| {
            (event.key() == "Escape").then_some(Message::Menu { is_open: false })
        });
        let entry = |lab: &labs::Entry| {
            let current = (lab.info.id == self.lab).then_some("page");
            html! {
                <li><a href={format!("#/{}", lab.info.id)} aria-current={current} onclick={set_open(false)}>
                    { lab.info.name }
                </a></li>
            }
        };
        let groups = labs::ALL.chunk_by(|a, b| a.info.group == b.info.group).map(|group| html! {
            <li><span>{ group[0].info.group }</span><ul>{ for group.iter().map(entry) }</ul></li>
        });
        let place = labs::find(&self.lab).ok().map(|lab| {
            html! {
                <><span class="group-name">{ lab.info.group }{ " / " }</span>{ lab.info.name }</>
            }
        });
        html! {
            <>
                <b class="brand">{ "Codes Explorer" }</b>
                <nav aria-label="Labs" onkeydown={on_escape}>
                    <button type="button" class="menu-button" aria-expanded={self.is_menu_open.to_string()}
                        onclick={set_open(!self.is_menu_open)}>
                        { place.unwrap_or_else(|| "Labs".into()) }{ super::panels::icon("M4 6h8l-4 5z") }
                    </button>
                    if self.is_menu_open {
                        <div class="backdrop" onclick={set_open(false)} />
                        <ul class="menu card">{ for groups }</ul>
                    }
                </nav>
            </>
        }
    }
}
