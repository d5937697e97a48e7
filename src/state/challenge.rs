//! A shop that a teacher has set as a challenge.

use super::{App, Opening};
use fjsp_core::Instance;
use leptos::prelude::*;

/// The shop's note marks it as a challenge. A note is stored with its shop, and an edit removes it.
const NOTE: &str = "A challenge: find the shortest schedule.";

impl App {
    pub fn is_challenge(self) -> bool {
        self.shop.read().note == NOTE
    }

    /// A student who follows the link a second time goes on from where they were.
    pub fn accept_challenge(self, instance: Instance) {
        if !self.is_challenge() || self.instance.get() != instance {
            self.open(Opening { note: NOTE.to_owned(), ..Opening::new(instance) });
        }
        self.replace_fragment("/hand");
    }
}
