//! What the user prefers: light or dark, and whether things may move.

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::MediaQueryList;

use super::storage;
use crate::scene::palette::Theme;

const DARK: &str = "(prefers-color-scheme: dark)";
const KEY: &str = "codes-explorer.theme";

/// The theme chosen on this site, or else the system's.
pub fn preferred() -> Theme {
    match storage::get(KEY).as_deref() {
        Some("light") => Theme::Light,
        Some("dark") => Theme::Dark,
        _ => of_system(),
    }
}

/// Choosing the system's own theme goes back to following the system.
pub fn remember(theme: Theme) {
    storage::set(KEY, (theme != of_system()).then(|| theme.name()));
}

pub fn watch_system(changed: impl Fn() + 'static) -> Option<EventListener> {
    Some(EventListener::new(
        &query(DARK)?.into(),
        "change",
        move |_| changed(),
    ))
}

pub fn allows_motion() -> bool {
    !matches("(prefers-reduced-motion: reduce)")
}

fn of_system() -> Theme {
    if matches(DARK) {
        Theme::Dark
    } else {
        Theme::Light
    }
}

fn matches(text: &str) -> bool {
    query(text).is_some_and(|query| query.matches())
}

fn query(text: &str) -> Option<MediaQueryList> {
    window().match_media(text).ok()?
}
