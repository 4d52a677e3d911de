//! The parts of the page around the picture, each a plain function of what it shows.

mod controls;
mod exercise;
mod lesson;
mod menu;
mod message;
mod summary;
mod text;
mod timeline;
mod widgets;

pub use controls::{Controls, presets, tabs};
pub use exercise::ExerciseCard;
pub use lesson::LessonCard;
pub use menu::Menu;
pub use message::{MessagePanel, reading};
pub use summary::{stages, table, verdict};
pub use text::prose;
pub use timeline::{Timeline, narration};
pub use widgets::{Shared, button, button_if, file_button, icon, icon_button, toggle};
