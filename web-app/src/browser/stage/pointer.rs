//! The mouse, pen and finger.
//!
//! A finger's swipe belongs to the page, which scrolls, so a finger acts only when it is lifted
//! where it came down. **Paint by finger** makes it a pen instead.

use codes_core::lattice::Model;
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

use super::{Props, Stage};
use crate::lab::{Gesture, Stroke};
use crate::scene::{Scene, Target, Xy};

/// A finger that strays further than this is not tapping.
const TAP_SLOP: f32 = 10.0;
const MIDDLE_BUTTON: i16 = 1;

pub struct Drag {
    pointer: i32,
    purpose: Purpose,
    origin: Target,
    last: Target,
    position: Xy,
}

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Paint,
    Pan,
    Turn,
    MaybeTap,
}

impl Stage {
    pub(super) fn press(&mut self, props: &Props, event: &PointerEvent) {
        self.is_cursor_shown = false;
        let position = self.position_of(props, event);
        let target = props.frame.view.scene.target_at(&self.cameras, position);
        // A picture can be turned from anywhere.
        let anywhere = (props.tool.gesture == Gesture::Turn).then(|| Stroke::turning([0, 0]));
        let Some(target) = target
            .or(anywhere)
            .filter(|_| event.is_primary() && event.button() <= MIDDLE_BUTTON)
        else {
            return;
        };
        self.cursor = Some(target).filter(|_| anywhere.is_none());
        self.gestures += 1;

        let purpose = match props.tool.gesture {
            _ if event.pointer_type() == "touch" && !self.paints_by_finger => Purpose::MaybeTap,
            _ if event.button() == MIDDLE_BUTTON => Purpose::Pan,
            Gesture::Pan => Purpose::Pan,
            Gesture::Paint | Gesture::Carry => Purpose::Paint,
            Gesture::Turn => Purpose::Turn,
            Gesture::Tap => return self.stroke(props, target, vec![target]),
        };
        if purpose == Purpose::Paint {
            self.stroke(props, target, vec![target]);
        }
        if let Some(surface) = self.surface.cast::<Element>() {
            // Only a pointer that has already gone cannot be captured.
            let _ = surface.set_pointer_capture(event.pointer_id());
        }
        self.drag = Some(Drag {
            pointer: event.pointer_id(),
            purpose,
            origin: target,
            last: target,
            position,
        });
    }

    /// Whether the picture needs drawing again.
    pub(super) fn slide(&mut self, props: &Props, event: &PointerEvent) -> bool {
        let (scene, position) = (&props.frame.view.scene, self.position_of(props, event));
        let Some(drag) = self
            .drag
            .as_mut()
            .filter(|drag| drag.pointer == event.pointer_id())
        else {
            let target = scene.target_at(&self.cameras, position);
            if std::mem::replace(&mut self.hovered, target) != target {
                props.on_point.emit(target);
            }
            return false;
        };
        let moved = [
            position[0] - drag.position[0],
            position[1] - drag.position[1],
        ];
        let grid = scene
            .grid(drag.origin.figure)
            .filter(|grid| grid.cell(drag.origin).is_some());
        match (drag.purpose, grid) {
            (Purpose::MaybeTap, _) if moved[0].hypot(moved[1]) > TAP_SLOP => self.drag = None,
            (Purpose::Pan, Some(grid)) => {
                drag.position = position;
                self.cameras.change(grid, |camera| camera.pan(grid, moved));
            }
            (Purpose::Turn, _) => {
                let [across, down] = moved.map(f32::trunc);
                drag.position = [drag.position[0] + across, drag.position[1] + down];
                self.turn(props, [down as i32, across as i32]);
            }
            (Purpose::Paint, _) => {
                let reached = match grid {
                    Some(grid) => {
                        Some(grid.target_in(self.cameras.of(grid).slot_near(grid, position)))
                    }
                    None => scene.target_at(&self.cameras, position),
                };
                if let Some(reached) = reached.filter(|&reached| reached != drag.last) {
                    let (origin, from) = (drag.origin, std::mem::replace(&mut drag.last, reached));
                    let targets = match props.tool.gesture {
                        Gesture::Carry => vec![from, reached],
                        _ => passed_over(scene, from, reached),
                    };
                    self.stroke(props, origin, targets);
                }
            }
            _ => {}
        }
        true
    }

    pub(super) fn release(&mut self, props: &Props, event: &PointerEvent) {
        let Some(drag) = self.drag.take_if(|drag| drag.pointer == event.pointer_id()) else {
            return;
        };
        if drag.purpose == Purpose::MaybeTap && event.type_() == "pointerup" {
            self.stroke(props, drag.origin, vec![drag.origin]);
            if props.tool.gesture == Gesture::Pan {
                props.on_point.emit(Some(drag.origin));
            }
        }
    }

    /// With Ctrl, as a trackpad's pinch has it, the wheel zooms; in a zoomed grid it pans.
    pub(super) fn wheel(&mut self, props: &Props, event: &WheelEvent) {
        let position = self.position_of(props, event);
        let Some(grid) = props
            .frame
            .view
            .scene
            .grid_at(position)
            .filter(|grid| grid.can_zoom())
        else {
            return;
        };
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
            -1.0
        } else {
            -16.0
        };
        let delta = [event.delta_x(), event.delta_y()].map(|delta| delta as f32 * unit);
        if event.ctrl_key() || event.meta_key() {
            let factor = (delta[1].clamp(-50.0, 50.0) / 100.0).exp();
            self.cameras
                .change(grid, |camera| camera.zoom_at(grid, position, factor));
        } else if self.cameras.of(grid).is_zoomed() {
            self.cameras.change(grid, |camera| camera.pan(grid, delta));
        } else {
            return;
        }
        event.prevent_default();
    }

    /// In the scene's units, whatever transform or zoom a host page puts on the canvas.
    fn position_of(&self, props: &Props, event: &MouseEvent) -> Xy {
        let Some(canvas) = self.canvas.cast::<Element>() else {
            return [-1.0; 2];
        };
        let shown = canvas.get_bounding_client_rect();
        let scale = f64::from(props.frame.viewport.width) / shown.width();
        // `client_x` is typed as a whole number, which would miss small cells.
        let exact = |name: &str| {
            js_sys::Reflect::get(event, &name.into())
                .ok()
                .and_then(|value| value.as_f64())
        };
        [("clientX", shown.left()), ("clientY", shown.top())]
            .map(|(name, edge)| ((exact(name).unwrap_or_default() - edge) * scale) as f32)
    }
}

/// The targets after `from` up to `to`. A quick pointer skips cells, and a scratch must not.
fn passed_over(scene: &Scene, from: Target, to: Target) -> Vec<Target> {
    let Some(grid) = scene.grid(to.figure).filter(|_| from.figure == to.figure) else {
        return vec![to];
    };
    let path = Model::Plus.path(grid.slot_of(from), grid.slot_of(to));
    path[1..].iter().map(|&slot| grid.target_in(slot)).collect()
}
