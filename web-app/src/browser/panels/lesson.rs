//! A page of a lesson.

use codes_core::Parameters;
use yew::prelude::*;

use super::text::{math, prose};
use super::widgets::{button, button_if};
use crate::course::exercise::at_problem;
use crate::course::lesson::script::{Block, Paragraph, Term};
use crate::course::lesson::{Panel, at_page};
use crate::course::transcript::Transcript;
use crate::session::{Edit, Origin};

pub struct LessonCard<'a> {
    pub lab: &'a str,
    pub panel: &'a Panel,
    /// As it was first earned, if it has been.
    pub telling: Option<&'a [Block]>,
    pub transcript: &'a Transcript,
    /// The controls that the page asks for.
    pub controls: Html,
    /// Where the whole glossary is.
    pub glossary: AttrValue,
    pub on_edit: &'a Callback<Edit>,
}

impl LessonCard<'_> {
    pub fn view(self) -> Html {
        let panel = self.panel;
        let is_done = self.telling.is_some();
        html! {
            <section class="card study lesson" aria-label="Lesson" data-page={panel.page.to_string()}
                data-done={is_done.then_some("")}>
                { self.contents() }
                <h2 aria-live="polite">{ prose(&panel.contents[panel.page - 1]) }</h2>
                { self.blocks(&panel.setting) }
                <div class={classes!("ask", is_done.then_some("done"))}>
                    <b>{ if panel.guesses.is_empty() { "Try it" } else { "Predict" } }{ is_done.then_some(" ✓") }</b>
                    { self.paragraph(&panel.ask) }
                    { self.guesses() }
                    { self.controls.clone() }
                </div>
                <div class="telling" aria-live="polite">
                    if let Some(guessed) = &panel.guessed {
                        <div class={if guessed.is_right { "reply fine" } else { "reply caution" }}>
                            <b>{ if guessed.is_right { "Right." } else { "Not so." } }</b>{ self.paragraph(&guessed.reply) }
                        </div>
                    }
                    { self.telling.map(|blocks| self.blocks(blocks)) }
                </div>
                { self.onwards() }
                if is_done && !panel.sources.is_empty() {
                    <h3>{ "Sources" }</h3>
                    <div class="note">{ self.blocks(&[Block::List(panel.sources.clone())]) }</div>
                }
            </section>
        }
    }

    fn go_to(&self, page: usize) -> Callback<MouseEvent> {
        let scenario = at_page(self.lab, page);
        self.on_edit
            .reform(move |_| Edit::Open(scenario.clone(), Origin::Page))
    }

    fn contents(&self) -> Html {
        let entry = |(page, title): (usize, &String)| {
            let is_done = self.transcript.has_page(self.lab, page);
            let label = format!(
                "Page {page}: {}{}",
                title.replace('$', ""),
                if is_done { ", done" } else { "" }
            );
            html! {
                <button type="button" class={classes!(is_done.then_some("done"))} title={label.clone()} aria-label={label}
                    aria-current={(page == self.panel.page).then_some("step")} onclick={self.go_to(page)}>{ page }</button>
            }
        };
        html!(<div class="pages" role="group" aria-label="Pages">{ for (1..).zip(&self.panel.contents).map(entry) }</div>)
    }

    fn guesses(&self) -> Option<Html> {
        let chosen = self.panel.guessed.as_ref().map(|guessed| guessed.index);
        let guess = |(index, text): (usize, &Paragraph)| {
            let onclick = self
                .on_edit
                .reform(move |_| Edit::Note(Parameters::new().with("guess", index + 1)));
            html! {
                <button type="button" aria-pressed={(chosen == Some(index)).to_string()} {onclick}>
                    <span>{ for text.iter().map(|span| prose(&span.prose)) }</span>
                </button>
            }
        };
        (!self.panel.guesses.is_empty()).then(|| html! {
            <div class="guesses" role="group" aria-label="Your prediction">{ for self.panel.guesses.iter().enumerate().map(guess) }</div>
        })
    }

    fn onwards(&self) -> Html {
        let (panel, on_edit) = (self.panel, self.on_edit.clone());
        let demonstration = Edit::demonstration(self.lab, panel);
        let show_me = Callback::from(move |_| {
            for edit in &demonstration {
                on_edit.emit(edit.clone());
            }
        });
        let exercises = at_problem(self.lab, "", None);
        let (label, onclick) = if panel.page < panel.contents.len() {
            ("Next page", self.go_to(panel.page + 1))
        } else {
            (
                "On to the exercises",
                self.on_edit
                    .reform(move |_| Edit::Open(exercises.clone(), Origin::Page)),
            )
        };
        html! {
            <div class="onwards">
                { button_if(panel.page > 1, "Back", self.go_to((panel.page - 1).max(1))) }
                if !panel.moves.is_empty() && !panel.awaits_guess() { { button("Show me", show_me) } }
                <button type="button" class={classes!("end", self.telling.map(|_| "main"))} {onclick}>{ label }</button>
            </div>
        }
    }

    fn blocks(&self, blocks: &[Block]) -> Html {
        let block = |block: &Block| match block {
            Block::Paragraph(paragraph) => self.paragraph(paragraph),
            Block::Formula(formula) => html! {
                <div class="formula" tabindex="0" role="group" aria-label="Formula">{ for formula.split("\\quad").map(math) }</div>
            },
            Block::List(items) => {
                html!(<ul>for item in items { <li>{ self.paragraph(item) }</li> }</ul>)
            }
        };
        blocks.iter().map(block).collect()
    }

    fn paragraph(&self, spans: &Paragraph) -> Html {
        html!(<Text spans={spans.clone()} glossary={self.glossary.clone()} />)
    }
}

#[derive(PartialEq, Properties)]
struct TextProps {
    spans: Paragraph,
    glossary: AttrValue,
}

/// A paragraph whose terms open their entry of the glossary below it, so the reader keeps their place.
#[component]
fn Text(props: &TextProps) -> Html {
    let opened = use_state(|| None::<Term>);
    let open = opened.as_ref().filter(|&open| {
        props
            .spans
            .iter()
            .any(|span| span.term.as_ref() == Some(open))
    });
    let span = |span: &crate::course::lesson::script::Span| {
        let Some(term) = &span.term else {
            return prose(&span.prose);
        };
        let (opened, next) = (opened.clone(), (open != Some(term)).then(|| term.clone()));
        html! {
            <button type="button" class="term" aria-expanded={next.is_none().to_string()}
                onclick={move |_| opened.set(next.clone())}>{ prose(&span.prose) }</button>
        }
    };
    html! {
        <>
            <p>{ for props.spans.iter().map(span) }</p>
            if let Some(term) = open {
                <p class="definition" role="note">
                    <b>{ prose(&term.name) }{ ". " }</b>{ prose(&term.definition) }{ " " }
                    <a href={format!("{}?term={}", props.glossary, term.id)}>{ "Glossary" }</a>
                </p>
            }
        </>
    }
}
