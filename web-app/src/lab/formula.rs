//! The little of TeX that the labs' formulas use, as a tree of `MathML` elements.
//!
//! Formulas hold the numbers of the present run, so they cannot be converted at build time, and a
//! full converter would be the largest thing in the download. This one reads `^`, `_`, `{}`,
//! `\frac`, `\text`, `\quad`, `\,` and escaped braces. Any other `\name` is set upright, like
//! `\log`. Greek letters and signs are written as themselves.

use std::iter::Peekable;
use std::str::Chars;

#[derive(Debug, PartialEq, Eq)]
pub enum Node {
    /// An element with text, such as `mi`.
    Leaf(&'static str, String),
    /// An element with elements, such as `mfrac`.
    Branch(&'static str, Vec<Node>),
}

impl Node {
    /// Left alone, brackets grow to the tallest exponent in the formula and keep their distance.
    pub fn attributes(&self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Leaf("mo", sign) if "()[]{}|⌊⌋⌈⌉⟨⟩′".contains(sign) => {
                &[("stretchy", "false"), ("lspace", "0"), ("rspace", "0")]
            }
            _ => &[],
        }
    }
}

type Source<'a> = Peekable<Chars<'a>>;

pub fn parse(formula: &str) -> Node {
    row(&mut formula.chars().peekable())
}

/// Reads up to the closing brace or the end.
fn row(source: &mut Source) -> Node {
    let mut nodes = Vec::new();
    while let Some(mut base) = atom(source) {
        // After an opening bracket or a relation, a minus is a sign, and takes no space.
        if let (Some(Node::Leaf("mo", before)), Node::Leaf(kind @ "mo", sign)) =
            (nodes.last(), &mut base)
            && sign == "−"
            && "([,=≤≥<>·".contains(before.as_str())
        {
            *kind = "mn";
        }
        let below = script(source, '_');
        let above = script(source, '^');
        let tag = match (&below, &above) {
            (None, None) => {
                nodes.push(base);
                continue;
            }
            (Some(_), None) => "msub",
            (None, Some(_)) => "msup",
            (Some(_), Some(_)) => "msubsup",
        };
        let parts = [Some(base), below, above].into_iter().flatten();
        nodes.push(Node::Branch(tag, parts.collect()));
    }
    Node::Branch("mrow", nodes)
}

fn script(source: &mut Source, sign: char) -> Option<Node> {
    source.next_if_eq(&sign)?;
    atom(source)
}

fn atom(source: &mut Source) -> Option<Node> {
    let first = source.find(|&character| character != ' ')?;
    Some(match first {
        '}' => return None,
        '{' => row(source),
        '\\' => command(source)?,
        '0'..='9' => {
            let rest = take_while(source, |next| next.is_ascii_digit() || next == '.');
            Node::Leaf("mn", format!("{first}{rest}"))
        }
        '-' => Node::Leaf("mo", "−".to_owned()),
        _ if first.is_alphabetic() => Node::Leaf("mi", first.to_string()),
        _ => Node::Leaf("mo", first.to_string()),
    })
}

fn command(source: &mut Source) -> Option<Node> {
    let name = take_while(source, |next| next.is_ascii_alphabetic());
    Some(match name.as_str() {
        "" => match source.next()? {
            ',' => Node::Leaf("mtext", "\u{2009}".to_owned()),
            escaped => Node::Leaf("mo", escaped.to_string()),
        },
        "quad" => Node::Leaf("mtext", "\u{2003}".to_owned()),
        "frac" => Node::Branch("mfrac", vec![atom(source)?, atom(source)?]),
        "text" => {
            source.next_if_eq(&'{')?;
            let text: String = source.take_while(|&next| next != '}').collect();
            // MathML drops ordinary spaces at either end.
            Node::Leaf("mtext", text.replace(' ', "\u{A0}"))
        }
        _ => Node::Leaf("mo", name),
    })
}

fn take_while(source: &mut Source, wanted: impl Fn(char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(|&next| wanted(next))).collect()
}
