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

/// Either kind of observer as one type, for work that cannot be generic.
pub(crate) struct Log<Step>(Option<Vec<Step>>);

impl<Step> Log<Step> {
    pub fn silent() -> Self {
        Self(None)
    }

    /// Does `work`, and hands its steps on.
    pub fn relay<T>(observer: &mut impl Observer<Step>, work: impl FnOnce(&mut Self) -> T) -> T {
        let mut log = Self(observer.is_watching().then(Vec::new));
        let result = work(&mut log);
        for step in log.0.unwrap_or_default() {
            observer.see(|| step);
        }
        result
    }
}

impl<Step> Observer<Step> for Log<Step> {
    fn see(&mut self, step: impl FnOnce() -> Step) {
        if let Some(steps) = &mut self.0 {
            steps.push(step());
        }
    }

    fn is_watching(&self) -> bool {
        self.0.is_some()
    }
}
