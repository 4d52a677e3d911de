//! A lab's picture for the front page: its default case, halfway through undoing some damage.

use super::{Engine, Order};
use crate::lab::Action;
use crate::scenario::Scenario;
use crate::scene::{Scene, Viewport};

/// Just wide enough for a lab to lay itself out as on a laptop.
pub const VIEWPORT: Viewport = Viewport {
    width: 680.0,
    height: 370.0,
};

impl Engine {
    pub fn portrait(&mut self, lab: &str) -> codes_core::Result<Scene> {
        let mut order = Order {
            scenario: Scenario::of_lab(lab),
            advances: true,
            viewport: VIEWPORT,
            ..Order::default()
        };
        let mut frame = self.show(&order)?;
        if frame.overview.has_channel {
            let action = Some(Action::RandomDamage);
            order.scenario = self
                .show(&Order {
                    action,
                    ..order.clone()
                })?
                .scenario;
            frame = self.show(&order)?;
        }
        while frame.progress.is_some() {
            frame = self.show(&order)?;
        }
        order.scenario.step = frame.overview.steps / 2;
        order.advances = false;
        Ok(self.show(&order)?.view.scene)
    }
}
