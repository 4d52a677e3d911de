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
    prose::pieces(text).map(piece).collect()
}

pub fn math(source: &str) -> Html {
    element(Node::Branch("math", vec![formula::parse(source)]))
}

fn element(node: Node) -> Html {
    let is_bracket = matches!(&node, Node::Leaf("mo", sign) if "()[]{}|⌊⌋⌈⌉⟨⟩′".contains(sign));
    let (name, children) = match node {
        Node::Leaf(name, text) => (name, vec![text.into()]),
        Node::Branch(name, nodes) => (name, nodes.into_iter().map(element).collect()),
    };
    let mut tag = VTag::new(name);
    if is_bracket {
        // Left alone, brackets grow to the tallest exponent in the formula and keep their distance.
        for (attribute, value) in [("stretchy", "false"), ("lspace", "0"), ("rspace", "0")] {
            tag.add_attribute(attribute, value);
        }
    }
    tag.add_children(children);
    tag.into()
}
