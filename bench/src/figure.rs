//! One row of the table, as measured in one place.

use serde::Serialize;

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    /// The yardstick costs at least so many times as much.
    Faster(f64),
    /// The work costs at most so many times as much as the yardstick.
    Within(f64),
}

#[derive(Serialize)]
pub struct Figure {
    pub work: String,
    pub beside: &'static str,
    pub goal: Goal,
    /// `s` or `B`.
    pub unit: &'static str,
    /// Of the work, and of the yardstick.
    pub costs: [f64; 2],
}
