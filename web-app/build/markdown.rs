//! The Markdown that lessons may use, as a flat list of parts.

use anyhow::{Context, Result, bail};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use crate::script::{Paragraph, Span, Term};

pub enum Part {
    Heading(HeadingLevel, String),
    Paragraph(Paragraph),
    Formula(String),
    Quote(Paragraph),
    /// An item of a list, and whether its box is ticked if it has one.
    Item(Option<bool>, Paragraph),
    Code(String),
    Rule,
}

/// Without a `glossary`, a link is only its text.
pub fn parts(source: &str, glossary: Option<&[Term]>) -> Result<Vec<Part>> {
    let options =
        Options::ENABLE_MATH | Options::ENABLE_TASKLISTS | Options::ENABLE_SMART_PUNCTUATION;
    let (mut parts, mut line) = (Vec::new(), Line::default());
    let (mut is_quoted, mut is_listed, mut tick) = (false, false, None);
    for event in Parser::new_ext(source, options) {
        match event {
            Event::Text(text) => line.push(&text),
            Event::SoftBreak => line.push(" "),
            Event::InlineMath(formula) => line.push(&format!("${formula}$")),
            Event::DisplayMath(formula) => parts.push(Part::Formula(formula.trim().to_owned())),
            Event::Start(Tag::Strong) => line.is_bold = true,
            Event::End(TagEnd::Strong) => line.is_bold = false,
            Event::Start(Tag::Link { dest_url, .. }) => {
                line.term = glossary
                    .map(|terms| term_at(&dest_url, terms))
                    .transpose()?;
            }
            Event::End(TagEnd::Link) => line.term = None,
            Event::Start(Tag::BlockQuote(_)) => is_quoted = true,
            Event::End(TagEnd::BlockQuote(_)) => {
                is_quoted = false;
                parts.push(Part::Quote(line.take()));
            }
            Event::Start(Tag::Item) => is_listed = true,
            Event::TaskListMarker(is_ticked) => tick = Some(is_ticked),
            Event::End(TagEnd::Item) => {
                is_listed = false;
                parts.push(Part::Item(tick.take(), line.take()));
            }
            Event::End(TagEnd::Paragraph) if !is_quoted && !is_listed && !line.spans.is_empty() => {
                parts.push(Part::Paragraph(line.take()));
            }
            Event::End(TagEnd::Heading(level)) => {
                parts.push(Part::Heading(level, flat(&line.take())));
            }
            Event::End(TagEnd::CodeBlock) => parts.push(Part::Code(flat(&line.take()))),
            Event::Rule => parts.push(Part::Rule),
            Event::Start(
                Tag::Paragraph | Tag::Heading { .. } | Tag::CodeBlock(_) | Tag::List(_),
            )
            | Event::End(_) => {}
            other => bail!("lessons have no {other:?}"),
        }
    }
    Ok(parts)
}

/// The prose of a paragraph, without its links.
pub fn flat(paragraph: &Paragraph) -> String {
    paragraph.iter().map(|span| span.prose.as_str()).collect()
}

fn term_at(address: &str, terms: &[Term]) -> Result<Term> {
    let id = address.strip_prefix("glossary.md#");
    let term = terms.iter().find(|term| Some(term.id.as_str()) == id);
    term.cloned()
        .with_context(|| format!("{address} is no entry of the glossary"))
}

/// The text of the block that is being read.
#[derive(Default)]
struct Line {
    spans: Paragraph,
    is_bold: bool,
    term: Option<Term>,
}

impl Line {
    fn push(&mut self, text: &str) {
        let mark = if self.is_bold { "**" } else { "" };
        let prose = [mark, text, mark].concat();
        match self.spans.last_mut() {
            Some(last) if last.term == self.term => {
                last.prose = (last.prose.clone() + &prose).replace("****", "");
            }
            _ => self.spans.push(Span {
                prose,
                term: self.term.clone(),
            }),
        }
    }

    fn take(&mut self) -> Paragraph {
        std::mem::take(&mut self.spans)
    }
}
