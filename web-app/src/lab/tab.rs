//! One of the pictures of a lab that has several, chosen by the parameter `view`.

use codes_core::{Result, Word};

use super::{Action, Overview, Pointing, Progress, View};
use crate::scenario::{Damage, Scenario};
use crate::scene::{Target, Viewport};

/// A picture with its own run. The methods are those of [`Lab`](super::Lab).
pub trait Tab {
    /// This tab as it is with `damage`, and with any long run at its start.
    fn run(&self, damage: &[Damage], seed: u32) -> Box<dyn Tab>;

    fn progress(&self) -> Option<Progress> {
        None
    }

    fn advance(&mut self) {}

    fn act(&self, _action: &Action, _scenario: &mut Scenario) -> Result<()> {
        Ok(())
    }

    fn array(&self) -> Word {
        Word::new()
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        Vec::new()
    }

    fn overview(&self) -> Overview;

    fn view(&self, step: usize, viewport: Viewport) -> View;

    fn point(&self, step: usize, at: Target) -> Option<Pointing>;
}
