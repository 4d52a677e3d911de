//! What the parts of a lesson's file mean. `docs/lessons.md` describes the format.

use anyhow::{Context, Result, bail, ensure};
use pulldown_cmark::HeadingLevel::{H1, H2};

use crate::markdown::{self, Part, flat};
use crate::script::{Block, Guess, Lesson, Page, Paragraph, Span, Term};

/// Parts a guess from the reply to it.
const ARROW: &str = " → ";

pub fn glossary(source: &str) -> Result<Vec<Term>> {
    let mut terms: Vec<Term> = Vec::new();
    for (name, parts) in sections(markdown::parts(source, None)?).1 {
        let [Part::Paragraph(definition)] = &parts[..] else {
            bail!("“{name}” must have one paragraph");
        };
        // As a Markdown viewer names a heading, so that the links work there too.
        let id = name.to_lowercase().replace(' ', "-");
        let id = id.replace(
            |letter: char| !letter.is_alphanumeric() && letter != '-',
            "",
        );
        ensure!(
            terms.iter().all(|term| term.id != id),
            "“{name}” is there twice"
        );
        terms.push(Term {
            id,
            name,
            definition: flat(definition),
        });
    }
    terms.sort_by(|a, b| a.id.cmp(&b.id));
    Ok(terms)
}

/// The sentence that sums the lab up, and the lesson.
pub fn read(source: &str, glossary: &[Term]) -> Result<(String, Lesson)> {
    let (opening, mut sections) = sections(markdown::parts(source, Some(glossary))?);
    let [Part::Heading(H1, title), Part::Paragraph(summary)] = &opening[..] else {
        bail!("a lesson starts with its title and one sentence");
    };
    let (_, sources) = sections
        .pop_if(|(title, _)| title == "Sources")
        .context("a lesson ends with “Sources”")?;
    let source = |part| match part {
        Part::Item(None, source) => Ok(source),
        _ => bail!("“Sources” is one list"),
    };
    let page =
        |(title, parts): (String, _)| page(&title, parts).with_context(|| format!("on “{title}”"));
    let lesson = Lesson {
        title: title.clone(),
        pages: sections.into_iter().map(page).collect::<Result<_>>()?,
        sources: sources.into_iter().map(source).collect::<Result<_>>()?,
    };
    Ok((flat(summary), lesson))
}

/// What comes before the first `##`, and each such heading with what follows it.
fn sections(parts: Vec<Part>) -> (Vec<Part>, Vec<(String, Vec<Part>)>) {
    let (mut opening, mut sections) = (Vec::new(), Vec::<(String, Vec<Part>)>::new());
    for part in parts {
        match (part, sections.last_mut()) {
            (Part::Heading(H2, title), _) => sections.push((title, Vec::new())),
            (part, Some((_, parts))) => parts.push(part),
            (part, None) => opening.push(part),
        }
    }
    (opening, sections)
}

fn page(title: &str, parts: Vec<Part>) -> Result<Page> {
    let mut page = Page {
        title: title.to_owned(),
        ..Page::default()
    };
    let mut is_telling = false;
    for part in parts {
        let blocks = if is_telling {
            &mut page.telling
        } else {
            &mut page.setting
        };
        match part {
            Part::Paragraph(text) => blocks.push(Block::Paragraph(text)),
            Part::Formula(formula) => blocks.push(Block::Formula(formula)),
            Part::Item(None, item) => match blocks.last_mut() {
                Some(Block::List(items)) => items.push(item),
                _ => blocks.push(Block::List(vec![item])),
            },
            Part::Item(Some(is_right), item) => page.guesses.push(guess(item, is_right)?),
            Part::Quote(ask) => page.ask = ask,
            Part::Code(directions) => directions
                .lines()
                .try_for_each(|line| direct(&mut page, line))?,
            Part::Rule => is_telling = true,
            Part::Heading(..) => bail!("a page has no headings inside it"),
        }
    }
    ensure!(!page.ask.is_empty(), "a page asks something, after `>`");
    ensure!(
        !page.telling.is_empty(),
        "a page tells something, after `---`"
    );
    let can_be_done = if page.guesses.is_empty() {
        !page.goal.is_empty() && !page.moves.is_empty()
    } else {
        page.guesses.iter().any(|guess| guess.is_right)
    };
    ensure!(
        can_be_done,
        "a page has a right guess, or a `goal:` and a `do:`"
    );
    Ok(page)
}

fn direct(page: &mut Page, line: &str) -> Result<()> {
    match line
        .split_once(':')
        .map(|(key, value)| (key, value.trim().to_owned()))
    {
        Some(("open", query)) => page.open = query,
        Some(("show", names)) => page.shown = names.split(", ").map(str::to_owned).collect(),
        Some(("goal", condition)) => page.goal.push(condition),
        Some(("do", step)) => page.moves.push(step),
        _ => bail!("“{line}” starts with none of open:, show:, goal: and do:"),
    }
    Ok(())
}

fn guess(mut text: Paragraph, is_right: bool) -> Result<Guess> {
    let (at, place) = (text.iter().enumerate())
        .find_map(|(at, span)| Some((at, span.prose.find(ARROW)?)))
        .with_context(|| format!("“{}” needs a reply after{ARROW}", flat(&text)))?;
    let mut reply = text.split_off(at + 1);
    let prose = text[at].prose.split_off(place).split_off(ARROW.len());
    reply.insert(0, Span { prose, term: None });
    Ok(Guess {
        text,
        is_right,
        reply,
    })
}
