//! Prose and formulas as elements. No string is ever parsed as HTML.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::lab::formula::{self, Node};
use crate::lab::prose;

pub fn prose(text: &str) -> Html {
    let piece = |piece: prose::Piece| {
        let content = if piece.is_formula {
            math(piece.text)
        } else {
            piece.text.into()
        };
        if piece.is_bold {
            html!(<b>{ content }</b>)
        } else {
            content
        }
    };
    let mut pieces = prose::pieces(text).peekable();
    let mut nodes = Vec::new();
    while let Some(own) = pieces.next() {
        // A browser would break the line between a formula and its full stop.
        let stop = pieces
            .peek_mut()
            .filter(|_| own.is_formula)
            .and_then(|next| {
                let stop = next.text.get(..1).filter(|first| ".,;:?".contains(first))?;
                next.text = &next.text[1..];
                Some(prose::Piece {
                    text: stop,
                    ..*next
                })
            });
        nodes.push(match stop {
            Some(stop) => html!(<span class="unbroken">{ piece(own) }{ piece(stop) }</span>),
            None => piece(own),
        });
    }
    nodes.into_iter().collect()
}

pub fn math(source: &str) -> Html {
    element(Node::Branch("math", vec![formula::parse(source)]))
}

fn element(node: Node) -> Html {
    let attributes = node.attributes();
    let (name, children) = match node {
        Node::Leaf(name, text) => (name, vec![text.into()]),
        Node::Branch(name, nodes) => (name, nodes.into_iter().map(element).collect()),
    };
    let mut tag = VTag::new(name);
    for &(attribute, value) in attributes {
        tag.add_attribute(attribute, value);
    }
    tag.add_children(children);
    tag.into()
}
