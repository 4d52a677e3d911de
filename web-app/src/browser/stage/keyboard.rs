//! The keyboard: a cursor that does all that the pointer does.

use web_sys::KeyboardEvent;

use super::{Props, Stage};
use crate::lab::Gesture;
use crate::scene::Target;
use crate::session::Edit;

const TURNING_HELP: &str = "Arrows turn the picture, comma and full stop step.";
const HELP: &str = "Arrows move, Space uses the tool, Shift and arrows drag it. G goes to the next \
                        figure, + and − zoom, comma and full stop step.";

/// What an arrow key turns by, in pixels of a drag.
const TURN: i32 = 20;
const PAGE: i32 = 10;
const TO_THE_EDGE: i32 = 1 << 20;

pub fn help(gesture: Gesture) -> &'static str {
    if gesture == Gesture::Turn {
        TURNING_HELP
    } else {
        HELP
    }
}

impl Stage {
    pub(super) fn key(&mut self, props: &Props, event: &KeyboardEvent) {
        let scene = &props.frame.view.scene;
        let cursor = self.cursor.or_else(|| scene.next_figure(None));
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        match (event.key().as_str(), cursor) {
            ("Shift", _) => return self.keyboard_drag = None,
            (" " | "Enter", Some(cursor)) => {
                self.gestures += 1;
                self.place_cursor(props, Some(cursor));
                self.stroke(props, cursor, vec![cursor]);
            }
            ("g" | "G", _) => self.place_cursor(props, scene.next_figure(cursor)),
            ("+" | "=", _) => self.zoom(scene, 2.0),
            ("-", _) => self.zoom(scene, 0.5),
            ("0", _) => self.zoom(scene, 0.0),
            (",", _) => props.on_edit.emit(Edit::StepBy(-1)),
            (".", _) => props.on_edit.emit(Edit::StepBy(1)),
            (key, _) if props.tool.gesture == Gesture::Turn => match direction(key) {
                Some(by) => self.turn(props, by.map(|part| part.signum() * TURN)),
                None => return,
            },
            (key, Some(cursor)) => match direction(key) {
                Some(by) => self.move_cursor(props, cursor, by, event.shift_key()),
                None => return,
            },
            _ => return,
        }
        // A host page may have its own use for these keys, such as turning the page.
        event.prevent_default();
        event.stop_propagation();
    }

    fn move_cursor(&mut self, props: &Props, from: Target, by: [i32; 2], drags: bool) {
        let passed = props.frame.view.scene.walk(from, by);
        self.place_cursor(props, passed.last().copied());
        if !drags || !matches!(props.tool.gesture, Gesture::Paint | Gesture::Carry) {
            return self.keyboard_drag = None;
        }
        self.gestures += u32::from(self.keyboard_drag.is_none());
        let origin = *self.keyboard_drag.get_or_insert(from);
        self.stroke(props, origin, passed);
    }

    /// Shows the cursor at `target`, or at the scene's first target.
    pub(super) fn place_cursor(&mut self, props: &Props, target: Option<Target>) {
        let scene = &props.frame.view.scene;
        self.cursor = target.or_else(|| scene.next_figure(None));
        self.is_cursor_shown = true;
        if let Some((cursor, grid)) = self
            .cursor
            .and_then(|cursor| Some((cursor, scene.grid(cursor.figure)?)))
        {
            self.cameras
                .change(grid, |camera| camera.reveal(grid, cursor));
        }
        props.on_point.emit(self.cursor);
    }
}

fn direction(key: &str) -> Option<[i32; 2]> {
    Some(match key {
        "ArrowUp" => [-1, 0],
        "ArrowDown" => [1, 0],
        "ArrowLeft" => [0, -1],
        "ArrowRight" => [0, 1],
        "PageUp" => [-PAGE, 0],
        "PageDown" => [PAGE, 0],
        "Home" => [0, -TO_THE_EDGE],
        "End" => [0, TO_THE_EDGE],
        _ => return None,
    })
}
