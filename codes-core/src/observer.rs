//! How a decoder reports what it does.

/// Receives a decoder's steps.
///
/// A step arrives as a closure, so nothing is built for an observer that does not look.
pub trait Observer<Step> {
    /// Called once for each step, in order.
    fn see(&mut self, step: impl FnOnce() -> Step);

    /// Whether steps are looked at. A decoder may skip work that only a report needs.
    fn is_watching(&self) -> bool {
        true
    }
}

/// Ignores every step, at no cost.
#[derive(Clone, Copy, Debug)]
pub struct Unobserved;

impl<Step> Observer<Step> for Unobserved {
    #[inline]
    fn see(&mut self, _: impl FnOnce() -> Step) {}

    #[inline]
    fn is_watching(&self) -> bool {
        false
    }
}

/// Keeps every step.
#[derive(Clone, Debug)]
pub struct Record<Step> {
    /// The steps so far.
    pub steps: Vec<Step>,
}

impl<Step> Record<Step> {
    /// An empty record.
    #[must_use]
    pub fn new() -> Self {
        Self { steps: Vec::new() }
    }
}

impl<Step> Default for Record<Step> {
    fn default() -> Self {
        Self::new()
    }
}

impl<Step> Observer<Step> for Record<Step> {
    fn see(&mut self, step: impl FnOnce() -> Step) {
        self.steps.push(step());
    }
}
