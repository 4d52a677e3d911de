//! A problem: its question, the learner's answer, hints, and the worksheet that starts from it.

use codes_core::Parameters;
use yew::prelude::*;

use super::text::prose;
use super::widgets::{Select, button, button_if, typed_value};
use crate::course::exercise::{MOST_PROBLEMS, Panel, at_problem};
use crate::course::transcript::Transcript;
use crate::course::worksheet::{MOST_ON_A_SHEET, Worksheet};
use crate::engine::Export;
use crate::lab::prose::count;
use crate::session::{Edit, Origin};

pub struct ExerciseCard<'a> {
    pub lab: &'a str,
    pub panel: &'a Panel,
    pub transcript: &'a Transcript,
    /// The controls that the problem offers.
    pub controls: Html,
    pub on_edit: &'a Callback<Edit>,
}

impl ExerciseCard<'_> {
    pub fn view(self) -> Html {
        let panel = self.panel;
        let solved = self
            .transcript
            .problems_solved(self.lab, Some(&panel.exercise.chosen));
        let is_right = panel.verdict.as_ref().map(|(is_right, _)| *is_right);
        html! {
            <>
                <section class="card study exercise" aria-label="Exercise"
                    data-verdict={is_right.map(|is_right| if is_right { "right" } else { "wrong" })}>
                    { self.chooser() }
                    <div class="ask">
                        <p>{ prose(&panel.question) }</p>
                        if panel.key.is_none() { { self.answer_box() }{ self.controls.clone() } }
                    </div>
                    { self.buttons() }
                    <div class="telling" aria-live="polite">
                        if let Some((is_right, text)) = &panel.verdict {
                            <div class={if *is_right { "reply fine" } else { "reply bad" }}>
                                <b>{ if *is_right { "✓ Right." } else { "✕ Not yet." } }</b><p>{ prose(text) }</p>
                            </div>
                        }
                        if let Some(key) = &panel.key {
                            <div class="reply"><b>{ "Solution." }</b><p>{ prose(key) }</p></div>
                        }
                        for (number, hint) in (1..).zip(&panel.hints) {
                            <p class="hint"><b>{ format!("Hint {number}. ") }</b>{ prose(hint) }</p>
                        }
                    </div>
                    if solved > 0 { <p class="note">{ format!("You have solved {} of this kind.", count(solved, "problem")) }</p> }
                </section>
                <Printing on_edit={self.on_edit.clone()} />
            </>
        }
    }

    fn open<T: 'static>(&self, choose: impl Fn(T) -> (String, usize) + 'static) -> Callback<T> {
        let lab = self.lab.to_owned();
        self.on_edit.reform(move |event| {
            let (exercise, problem) = choose(event);
            Edit::Open(at_problem(&lab, &exercise, Some(problem)), Origin::Page)
        })
    }

    fn chooser(&self) -> Html {
        let (choice, problem) = (&self.panel.exercise, self.panel.problem);
        let exercise = choice.chosen.clone();
        let onchange = self
            .open(move |event: Event| (exercise.clone(), typed_value(&event).parse().unwrap_or(0)));
        html! {
            <div class="control">
                <Select label="Exercise" chosen={choice.chosen.clone()} options={choice.options.clone()}
                    on_choose={self.open(move |exercise| (exercise, problem))} />
                <label class="problem">{ "Problem" }
                    <input type="number" min="1" max={MOST_PROBLEMS.to_string()} value={problem.to_string()} {onchange} />
                </label>
            </div>
        }
    }

    fn answer_box(&self) -> Option<Html> {
        let (label, text) = self.panel.typed.as_ref()?;
        let oninput = self.on_edit.reform(|event: InputEvent| {
            Edit::Parameters(Parameters::new().with("answer", typed_value(&event)))
        });
        let check = self.check();
        let onkeydown = move |event: KeyboardEvent| {
            if event.key() == "Enter" {
                // A host's form would be submitted.
                event.prevent_default();
                check.emit(());
            }
        };
        Some(html! {
            <label class="control typed"><span>{ prose(label) }</span>
                <input type="text" autocomplete="off" spellcheck="false" maxlength="400" value={text.clone()} {oninput} {onkeydown} />
            </label>
        })
    }

    /// The last step is where an attempt's fate shows.
    fn check(&self) -> Callback<()> {
        self.reveal("verdict", usize::MAX)
    }

    fn reveal(&self, what: &'static str, step: usize) -> Callback<()> {
        let on_edit = self.on_edit.clone();
        Callback::from(move |()| {
            on_edit.emit(Edit::Note(Parameters::new().with("reveal", what)));
            on_edit.emit(Edit::Step(step));
        })
    }

    fn buttons(&self) -> Html {
        let panel = self.panel;
        let hints = panel.hints.len() + usize::from(panel.has_more_hints);
        let hint = self
            .on_edit
            .reform(move |_| Edit::Note(Parameters::new().with("hints", hints)));
        let (exercise, next) = (
            panel.exercise.chosen.clone(),
            panel.problem % MOST_PROBLEMS + 1,
        );
        let (label, what) = if panel.key.is_some() {
            ("My answer", "")
        } else {
            ("Solution", "solution")
        };
        let is_right = matches!(panel.verdict, Some((true, _)));
        html! {
            <div class="onwards">
                <button type="button" class={classes!((!is_right).then_some("main"))} onclick={self.check().reform(|_| ())}>{ "Check" }</button>
                { button_if(panel.has_more_hints, "Hint", hint) }
                { button(label, self.reveal(what, 0).reform(|_| ())) }
                <button type="button" class={classes!("end", is_right.then_some("main"))}
                    onclick={self.open(move |_| (exercise.clone(), next))}>{ "Next problem" }</button>
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct PrintingProps {
    on_edit: Callback<Edit>,
}

#[component]
fn Printing(props: &PrintingProps) -> Html {
    let problems = use_state(|| 6);
    let save = |is_key| {
        let problems = *problems;
        props
            .on_edit
            .reform(move |_| Edit::Export(Export::Worksheet(Worksheet { problems, is_key })))
    };
    let setter = problems.setter();
    html! {
        <section class="card printing">
            <h2>{ "To print" }</h2>
            <div class="control">
                <label class="problem">
                    <input type="number" min="1" max={MOST_ON_A_SHEET.to_string()} value={problems.to_string()}
                        onchange={move |event: Event| setter.set(typed_value(&event).parse().unwrap_or(0))} />
                    { "problems" }
                </label>
                { button("Worksheet", save(false)) }
                { button("Answer key", save(true)) }
            </div>
        </section>
    }
}
