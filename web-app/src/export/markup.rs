//! Text, prose and formulas as HTML or XML source.

use crate::lab::formula::{self, Node};
use crate::lab::prose;

/// Safe as content and inside double quotes.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\n' => escaped.push_str("&#10;"),
            // XML has no way to spell these.
            _ if letter.is_control() && letter != '\t' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(letter),
        }
    }
    escaped
}

pub fn prose(text: &str) -> String {
    let piece = |piece: prose::Piece| {
        let content = if piece.is_formula {
            math(piece.text)
        } else {
            escape(piece.text)
        };
        if piece.is_bold {
            format!("<b>{content}</b>")
        } else {
            content
        }
    };
    prose::pieces(text).map(piece).collect()
}

pub fn math(source: &str) -> String {
    format!("<math>{}</math>", element(&formula::parse(source)))
}

fn element(node: &Node) -> String {
    let attributes = node
        .attributes()
        .iter()
        .map(|(name, value)| [" ", name, "=\"", value, "\""].concat());
    let (name, content) = match node {
        Node::Leaf(name, text) => (name, escape(text)),
        Node::Branch(name, nodes) => (name, nodes.iter().map(element).collect()),
    };
    format!(
        "<{name}{}>{content}</{name}>",
        attributes.collect::<String>()
    )
}
