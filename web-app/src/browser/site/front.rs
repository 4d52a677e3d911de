//! The front page: an array to scratch, and a map of the labs.

use std::rc::Rc;

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::data::use_data;
use crate::browser::canvas::Canvas;
use crate::browser::environment::Environment;
use crate::browser::explorer::{Explorer, Visit};
use crate::browser::panels::{Shared, prose};
use crate::browser::storage;
use crate::browser::uploads::Uploads;
use crate::catalogue::{self, Entry};
use crate::engine::portrait::VIEWPORT;
use crate::lab::prose::count;
use crate::paint::{Brush, Painter, Rasters};
use crate::scene::Scene;
use crate::scene::camera::Cameras;
use crate::scene::palette::Theme;

/// The damage that each group of the menu answers.
const DAMAGE: [(&str, &str); 5] = [
    ("Foundations", "A few symbols turn out wrong"),
    (
        "Clusters and lattices",
        "A scratch or a blot spoils a patch",
    ),
    ("Rows and columns", "Whole lines fail, vanish or appear"),
    ("Constraints", "The data itself disturbs the medium"),
    ("DNA and racetrack", "Symbols drop out, and order is lost"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub theme: Theme,
    pub environment: Environment,
}

#[component]
pub fn Front(props: &Props) -> Html {
    // Without its pictures the map still leads everywhere.
    let portraits = use_data(&props.environment, "portraits", read_portraits);
    let pitch = html! {
        <>
            <h1>{ "Scratch it, and watch it heal." }</h1>
            <p>{ "Error-correcting codes keep data whole on discs, in memory chips and in DNA. Here the real \
                  decoders run on your own data, one explained step at a time." }</p>
        </>
    };
    let visit = Visit::default().then(format!("#/{}", catalogue::FIRST));
    let mut numbers = 1..;
    let groups = catalogue::ALL
        .chunk_by(|a, b| a.info.group == b.info.group)
        .map(|labs| {
            let name = labs[0].info.group;
            let damage = DAMAGE
                .iter()
                .find(|(group, _)| *group == name)
                .map_or(name, |(_, damage)| damage);
            let cards = labs.iter().zip(numbers.by_ref()).map(|(lab, number)| {
                let portrait = portraits.iter().flatten().find(|(id, _)| id == lab.info.id);
                card(lab, number, portrait.map(|(_, scene)| scene), props.theme)
            });
            html! {
                <section>
                    <div><h3>{ damage }</h3><p>{ name }</p></div>
                    <ol>{ cards.collect::<Html>() }</ol>
                </section>
            }
        });
    html! {
        <main class="front">
            <Explorer {visit} theme={props.theme} environment={props.environment.clone()} masthead={pitch} is_teaser=true />
            <div class="map">
                <h2>{ "What kind of damage?" }</h2>
                <p>
                    { "The numbers are a suggested order. New to codes? Take " }
                    <a href={format!("#/{}?mode=lesson", catalogue::ALL[0].info.id)}>{ "the first lesson" }</a>
                    { ", which needs only school arithmetic. Every term is in the " }<a href="#/glossary">{ "glossary" }</a>{ "." }
                </p>
                { groups.collect::<Html>() }
            </div>
        </main>
    }
}

fn read_portraits(mut bytes: &[u8]) -> Vec<(String, Rc<Scene>)> {
    std::iter::from_fn(|| {
        let (portrait, rest) = postcard::take_from_bytes(bytes).ok()?;
        bytes = rest;
        Some(portrait)
    })
    .collect()
}

fn card(lab: &Entry, number: usize, portrait: Option<&Rc<Scene>>, theme: Theme) -> Html {
    let (id, name, transcript) = (lab.info.id, lab.info.name, storage::transcript());
    let page = transcript.next_page(id, lab.lesson_pages).unwrap_or(1);
    let lesson = match transcript.pages_done(id) {
        0 => "Lesson".to_owned(),
        done if done >= lab.lesson_pages => "Lesson ✓".to_owned(),
        done => format!("Lesson, {done} of {}", lab.lesson_pages),
    };
    let exercises = match transcript.problems_solved(id, None) {
        0 => "Exercises".to_owned(),
        solved => format!("{} solved", count(solved, "exercise")),
    };
    html! {
        <li class="card">
            <a class="lab" href={format!("#/{id}")}>
                <div class="portrait">if let Some(scene) = portrait { <Portrait scene={Shared(Rc::clone(scene))} {theme} /> }</div>
                <h4><span>{ number }</span>{ name }</h4>
            </a>
            <p>{ prose(lab.summary) }</p>
            <p class="ways">
                <a href={format!("#/{id}?mode=lesson&page={page}")} aria-label={format!("{lesson}: {name}")}>{ &lesson }</a>
                <a href={format!("#/{id}?mode=exercise")} aria-label={format!("{exercises}: {name}")}>{ &exercises }</a>
            </p>
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct PortraitProps {
    scene: Shared<Scene>,
    theme: Theme,
}

#[component]
fn Portrait(props: &PortraitProps) -> Html {
    let node = use_node_ref();
    let (canvas, scene, theme) = (node.clone(), Rc::clone(&props.scene.0), props.theme);
    use_effect(move || {
        let (size, mut uploads) = ([VIEWPORT.width, VIEWPORT.height], Uploads::default());
        let canvas = canvas.cast::<HtmlCanvasElement>();
        // It is shown at less than half its size, which is sharp enough on any screen.
        if let Some(mut surface) =
            canvas.and_then(|canvas| Canvas::on(&canvas, size, 1.0, &mut uploads))
        {
            let painter = Painter {
                brush: &Brush::new(&mut surface, theme),
                scene: &scene,
                cameras: &Cameras::default(),
                transition: None,
            };
            painter.paint(&mut Rasters::default());
        }
    });
    html!(<canvas ref={node} aria-hidden="true" />)
}
