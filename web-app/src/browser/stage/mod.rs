//! The picture: a canvas that takes the pointer and the keyboard, with its tables for screen readers.

mod keyboard;
mod pointer;
mod screen;
mod size_watch;
mod text_view;

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::{AnimationFrame, request_animation_frame};
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::panels::{Shared, icon_button, toggle};
use super::theme;
use crate::engine::Frame;
use crate::lab::{Action, Gesture, Pointing, Stroke, Tool};
use crate::scene::camera::Cameras;
use crate::scene::palette::Theme;
use crate::scene::{Grid, Scene, Target, Viewport};
use crate::session::Edit;
use pointer::Drag;
use screen::{Highlight, Look, Screen};
use size_watch::SizeWatch;
use text_view::TextView;

const TRANSITION_MS: f64 = 1100.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Shared<Frame>,
    pub pointing: Option<Rc<Pointing>>,
    pub tool: Tool,
    pub theme: Theme,
    pub speed: f32,
    pub is_working: bool,
    /// Whether the keys are a presentation clicker's, and so not the picture's.
    pub ignores_keys: bool,
    pub on_edit: Callback<Edit>,
    pub on_point: Callback<Option<Target>>,
    pub on_resize: Callback<Viewport>,
}

pub enum Message {
    Pressed(PointerEvent),
    Moved(PointerEvent),
    Released(PointerEvent),
    Left,
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    Focused,
    Blurred,
    Zoom(f32),
    ToggleFingerPainting,
    Resized,
    Animate(f64),
}

struct Animation {
    from: Rc<Frame>,
    start: Option<f64>,
    progress: f32,
    _next_frame: AnimationFrame,
}

#[derive(Default)]
pub struct Stage {
    surface: NodeRef,
    canvas: NodeRef,
    cameras: Cameras,
    screen: Screen,
    animation: Option<Animation>,
    /// Where the keyboard is, and whether to show it.
    cursor: Option<Target>,
    is_cursor_shown: bool,
    hovered: Option<Target>,
    drag: Option<Drag>,
    /// Where Shift and the arrows began to drag.
    keyboard_drag: Option<Target>,
    gestures: u32,
    /// Strokes that the worker has not answered yet, drawn so that the pointer never leads.
    wet_ink: Vec<Target>,
    paints_by_finger: bool,
    watchers: Option<(SizeWatch, EventListener)>,
}

impl Component for Stage {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        if props.frame != old.frame {
            let (before, after) = (&old.frame.scenario, &props.frame.scenario);
            let is_a_step = before.step != after.step && !before.differs_from(after);
            let scene = &props.frame.view.scene;
            let moves =
                !scene.flights.is_empty() || scene.shapes.iter().any(|shape| shape.key.is_some());
            self.animation = (is_a_step && moves && theme::allows_motion()).then(|| Animation {
                from: Rc::clone(&old.frame.0),
                start: None,
                progress: 0.0,
                _next_frame: next_frame(context),
            });
            self.cursor = self.cursor.filter(|&cursor| scene.has(cursor));
        }
        if !props.is_working {
            self.wet_ink.clear();
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Pressed(event) => self.press(props, &event),
            Message::Moved(event) => return self.slide(props, &event),
            Message::Released(event) => self.release(props, &event),
            Message::Left => {
                self.hovered = None;
                props
                    .on_point
                    .emit(self.cursor.filter(|_| self.is_cursor_shown));
            }
            Message::Wheel(event) => self.wheel(props, &event),
            Message::Key(_) | Message::Focused if props.ignores_keys => return false,
            Message::Key(event) => self.key(props, &event),
            Message::Focused => {
                // Not the event's target, which a shadow root has cleared by now.
                let surface = self.surface.cast::<web_sys::Element>();
                if surface.is_some_and(|surface| surface.matches(":focus-visible") == Ok(true)) {
                    self.place_cursor(props, self.cursor);
                }
            }
            Message::Blurred => {
                self.is_cursor_shown = false;
                props.on_point.emit(None);
            }
            Message::Zoom(factor) => self.zoom(&props.frame.view.scene, factor),
            Message::ToggleFingerPainting => self.paints_by_finger ^= true,
            Message::Resized => self.measure(props),
            Message::Animate(now) => {
                self.animate(context, now);
                self.paint(props);
                return false;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let scene = &props.frame.view.scene;
        let zoom = |label, outline, factor| {
            icon_button(
                label,
                outline,
                link.callback(move |_| Message::Zoom(factor)),
            )
        };
        let class = classes!(
            "surface",
            self.paints_by_finger.then_some("takes-touch"),
            matches!(props.tool.gesture, Gesture::Pan | Gesture::Turn).then_some("pans"),
        );
        let can_zoom = scene.grids.iter().any(Grid::can_zoom);
        let has_drags = match props.tool.gesture {
            Gesture::Paint | Gesture::Carry | Gesture::Turn => true,
            Gesture::Pan => can_zoom,
            Gesture::Tap => false,
        };
        html! {
            <div class="stage">
                <div ref={&self.surface} {class} tabindex={if props.ignores_keys { "-1" } else { "0" }} role="application" aria-label="The picture"
                    aria-describedby="keys" onkeydown={link.callback(Message::Key)}
                    onfocus={link.callback(|_| Message::Focused)} onblur={link.callback(|_| Message::Blurred)}
                    onpointerdown={link.callback(Message::Pressed)} onpointermove={link.callback(Message::Moved)}
                    onpointerup={link.callback(Message::Released)} onpointercancel={link.callback(Message::Released)}
                    onpointerleave={link.batch_callback(|event: PointerEvent| (event.pointer_type() != "touch").then_some(Message::Left))}>
                    <canvas ref={&self.canvas} aria-hidden="true" />
                </div>
                <div class="caption">
                    <p class="pointing" aria-live={if self.is_cursor_shown { "polite" } else { "off" }}>
                        { props.pointing.as_ref().map(|pointing| pointing.text.as_str()) }
                    </p>
                    <ul class="legend" hidden={props.pointing.is_some()}>
                        for entry in &scene.legend { <li>{ entry }</li> }
                    </ul>
                    if has_drags || self.paints_by_finger {
                        <div class="group small for-touch">
                            { toggle("Paint by finger", None, self.paints_by_finger, link.callback(|_| Message::ToggleFingerPainting)) }
                        </div>
                    }
                    if can_zoom {
                        <div class="group small" role="group" aria-label="Zoom">
                            { zoom("Zoom out", "M3 7h10v2H3z", 0.5) }
                            { zoom("Show all", "M2 2h5v2H4v3H2zm12 12H9v-2h3V9h2z", 0.0) }
                            { zoom("Zoom in", "M7 3h2v4h4v2H9v4H7V9H3V7h4z", 2.0) }
                        </div>
                    }
                </div>
                <p id="keys" class={if self.is_cursor_shown { "keys" } else { "unseen" }}>{ keyboard::help(props.tool.gesture) }</p>
                <TextView frame={Shared(Rc::clone(&props.frame.0))} page={text_view::page_of(scene, self.cursor)} />
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if let (true, Some(surface)) = (is_first, self.surface.cast::<web_sys::Element>()) {
            let (resized, wheeled) = (context.link().clone(), context.link().clone());
            // Yew's own wheel listener is passive, and could not keep the page from zooming.
            let options = EventListenerOptions::enable_prevent_default();
            let wheel = EventListener::new_with_options(&surface, "wheel", options, move |event| {
                wheeled.send_message(Message::Wheel(event.clone().unchecked_into()));
            });
            self.watchers = Some((
                SizeWatch::new(&surface, move || resized.send_message(Message::Resized)),
                wheel,
            ));
        }
        // What stands above the picture may have grown or shrunk.
        self.measure(context.props());
        self.paint(context.props());
    }
}

impl Stage {
    fn measure(&self, props: &Props) {
        if let Some(viewport) = self
            .surface
            .cast()
            .and_then(|surface| size_watch::viewport_of(&surface))
        {
            props.on_resize.emit(viewport);
        }
    }

    fn animate(&mut self, context: &Context<Self>, now: f64) {
        self.animation = self.animation.take().and_then(|animation| {
            let start = animation.start.unwrap_or(now);
            let progress = ((now - start) / TRANSITION_MS) as f32 * context.props().speed;
            (progress < 1.0).then(|| Animation {
                from: animation.from,
                start: Some(start),
                progress,
                _next_frame: next_frame(context),
            })
        });
    }

    fn paint(&mut self, props: &Props) {
        let (Some(surface), Some(canvas)) =
            (self.surface.cast(), self.canvas.cast::<HtmlCanvasElement>())
        else {
            return;
        };
        let wet_ink = self.wet_ink.iter().map(|&at| (at, Highlight::WetInk));
        let related = props.pointing.iter().flat_map(|pointing| &pointing.related);
        let related = related.map(|&(at, paint)| (at, Highlight::Related(paint)));
        let cursor = self.cursor.filter(|_| self.is_cursor_shown);
        let cursor = cursor.map(|at| (at, Highlight::Cursor));
        let look = Look {
            frame: Rc::clone(&props.frame.0),
            theme: props.theme,
            ratio: gloo::utils::window().device_pixel_ratio() as f32
                * size_watch::scale_of(&surface).max(1.0),
            cameras: self.cameras.clone(),
            highlights: wet_ink.chain(related).chain(cursor).collect(),
            transition: (self.animation.as_ref())
                .map(|animation| (Rc::clone(&animation.from), animation.progress)),
        };
        self.screen.show(&canvas, look);
    }

    /// Applies the present tool.
    fn stroke(&mut self, props: &Props, origin: Target, targets: Vec<Target>) {
        if props.tool.gesture == Gesture::Pan {
            return;
        }
        if matches!(props.tool.gesture, Gesture::Paint | Gesture::Tap) {
            self.wet_ink.extend(&targets);
        }
        props.on_edit.emit(Edit::Act(Action::Stroke(Stroke {
            tool: props.tool.name.clone(),
            gesture: self.gestures,
            origin,
            targets,
        })));
    }

    fn turn(&mut self, props: &Props, by: [i32; 2]) {
        self.stroke(props, Stroke::turning([0, 0]), vec![Stroke::turning(by)]);
    }

    /// Zooms the grid that was used last, about the cursor if that is in sight.
    fn zoom(&mut self, scene: &Scene, factor: f32) {
        let used = self.cursor.and_then(|cursor| scene.grid(cursor.figure));
        if let Some(grid) = used
            .into_iter()
            .chain(&scene.grids)
            .find(|grid| grid.can_zoom())
        {
            let cursor = self
                .cursor
                .and_then(|cursor| scene.rect_of(&self.cameras, cursor));
            let anchor = cursor
                .map(crate::scene::Rect::centre)
                .filter(|&centre| grid.frame.contains(centre));
            self.cameras.change(grid, |camera| {
                camera.zoom_at(grid, anchor.unwrap_or(grid.frame.centre()), factor);
            });
        }
    }
}

fn next_frame(context: &Context<Stage>) -> AnimationFrame {
    let link = context.link().clone();
    request_animation_frame(move |now| link.send_message(Message::Animate(now)))
}
