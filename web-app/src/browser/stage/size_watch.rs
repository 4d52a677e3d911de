//! The room that the picture has, and noticing when it changes.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::scene::Viewport;

/// The height of what must fit on the screen below the picture: caption, sentence and timeline.
const BELOW: f32 = 166.0;
/// The line that explains the letters, which is kept in sight unless the picture would be cramped.
const LETTERS: f32 = 27.0;

/// By how much a host page or the projector has enlarged everything.
pub fn scale_of(surface: &Element) -> f32 {
    let (shown, own) = (
        surface.get_bounding_client_rect().width() as f32,
        surface.client_width() as f32,
    );
    // Its own width comes rounded.
    if (shown - own).abs() < 1.0 {
        1.0
    } else {
        shown / own
    }
}

/// `None` while the element is not laid out.
pub fn viewport_of(surface: &Element) -> Option<Viewport> {
    let width = surface.client_width() as f32;
    let window_height = window().inner_height().ok()?.as_f64()? as f32;
    let top_of = |element: &Element| element.get_bounding_client_rect().top() as f32;
    let scale = scale_of(surface);
    let above = ((top_of(surface) - top_of(&surface.closest(".explorer").ok()??)) / scale).round();
    let usual = Viewport::default().height;
    // A phone's address bar comes and goes, and the picture should not follow it.
    let height = if width < 600.0 {
        usual
    } else {
        let room = window_height / scale - above - BELOW;
        let is_projected = surface.closest(".projector").ok()?.is_some();
        let letters = if is_projected { 0.0 } else { LETTERS };
        (room - (room - usual).clamp(0.0, letters))
            .min(width * 0.62)
            .max(usual - 48.0)
    };
    (width > 0.0).then_some(Viewport {
        width: width.max(260.0),
        height: height.floor(),
    })
}

pub struct SizeWatch {
    observer: Option<ResizeObserver>,
    _callback: Closure<dyn Fn()>,
    _window: EventListener,
}

impl SizeWatch {
    pub fn new(element: &Element, changed: impl Fn() + Clone + 'static) -> Self {
        let callback = Closure::<dyn Fn()>::new(changed.clone());
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        Self {
            observer: observer.inspect(|observer| observer.observe(element)),
            _callback: callback,
            // The window's height and pixel ratio change without the element's size.
            _window: EventListener::new(&window(), "resize", move |_| changed()),
        }
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
    }
}
