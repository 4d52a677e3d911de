//! The HTML that embeds a scenario.

use super::escape;
use crate::scenario::{Scenario, link};

/// What the attribute `hide` can name.
pub const PARTS: [&str; 5] = ["header", "title", "tools", "timeline", "panels"];

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Snippet {
    pub is_iframe: bool,
    /// For each of the [`PARTS`].
    pub is_hidden: [bool; 5],
    pub autoplay: bool,
}

impl Snippet {
    pub fn hidden(self) -> String {
        let parts = PARTS
            .into_iter()
            .zip(self.is_hidden)
            .filter_map(|(part, is_hidden)| is_hidden.then_some(part));
        parts.collect::<Vec<_>>().join(" ")
    }

    /// `assets` is the address of the folder that has `codes-explorer.js`.
    pub fn write(self, scenario: &Scenario, assets: &str) -> String {
        let fragment = link::write(scenario).fragment;
        let hidden =
            Some(("hide".to_owned(), self.hidden())).filter(|(_, parts)| !parts.is_empty());
        let options = hidden.into_iter().chain(
            self.autoplay
                .then(|| ("autoplay".to_owned(), String::new())),
        );
        if self.is_iframe {
            let query = form_urlencoded::Serializer::new(String::new())
                .extend_pairs(options)
                .finish();
            let address = escape(&format!(
                "{assets}embed.html{}{query}{fragment}",
                if query.is_empty() { "" } else { "?" }
            ));
            return format!(
                "<iframe src=\"{address}\" title=\"Codes Explorer\" width=\"100%\" height=\"760\" allow=\"clipboard-write\"></iframe>"
            );
        }
        let fields = form_urlencoded::parse(link::split(&fragment).1.as_bytes()).into_owned();
        let attribute = |(name, value): (String, String)| format!(" {name}=\"{}\"", escape(&value));
        format!(
            "<script src=\"{}codes-explorer.js\"></script>\n<codes-explorer lab=\"{}\"{}></codes-explorer>",
            escape(assets),
            scenario.lab,
            fields.chain(options).map(attribute).collect::<String>(),
        )
    }
}
