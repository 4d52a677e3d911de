//! The site around an explorer: its menu, its theme and its address.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use yew::prelude::*;

use super::address_bar::AddressBar;
use super::environment::Environment;
use super::explorer::{Explorer, Visit};
use super::panels::Menu;
use super::theme;
use crate::engine::Frame;
use crate::labs;
use crate::scenario::{file, link};
use crate::scene::palette::Theme;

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
                self.visit = self.visit.then(AddressBar::fragment());
            }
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
        html! {
            <Explorer visit={self.visit.clone()} theme={self.theme} masthead={self.masthead(context)} {extras}
                environment={context.props().environment.clone()} on_change={link.callback(Message::Changed)} />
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
        // A link in the menu is about to leave this history entry.
        let leaving = context
            .link()
            .callback(|_: MouseEvent| Message::WriteAddress);
        let entry = |lab: &labs::Entry| {
            let current = (lab.info.id == self.lab).then_some("page");
            html! {
                           <li><a href={format!("#/{}", lab.info.id)} aria-current={current}
            onclick={leaving.clone()}>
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
