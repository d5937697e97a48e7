//! A worker can die without a word, so the page counts the seconds for which it waits.

use fjsp_core::Instance;
use leptos::prelude::{IntervalHandle, set_interval_with_handle};
use std::time::Duration;

pub(super) const PATIENCE_WHILE_LOADING: usize = 60;

/// The seconds for which a search may be silent.
pub(super) fn patience(instance: &Instance) -> usize {
    8 + instance.operations().len() / 1000
}

/// Ticks each second until it is dropped. Ticks are counted, and not the time, so that a computer's
/// sleep is no silence.
pub(super) struct Watchdog(Option<IntervalHandle>);

impl Watchdog {
    pub fn new(tick: impl Fn() + 'static) -> Self {
        Self(set_interval_with_handle(tick, Duration::from_secs(1)).ok())
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.0.inspect(IntervalHandle::clear);
    }
}
