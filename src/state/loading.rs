//! Shops that take time to arrive. Of several that are on their way, only the last one chosen opens.

use super::App;
use leptos::prelude::*;

/// Stands for one choice of the user's.
#[derive(Clone, Copy)]
pub struct Ticket(u32);

impl App {
    /// Shows what is awaited, in place of whatever was.
    pub fn begin_loading(self, words: String) -> Ticket {
        self.cancel_loading();
        self.inner.loading.set(Some(words));
        Ticket(self.inner.choices.get_value())
    }

    /// Whether what has arrived is still wanted.
    pub fn end_loading(self, Ticket(choice): Ticket) -> bool {
        let is_wanted = choice == self.inner.choices.get_value();
        if is_wanted {
            self.cancel_loading();
        }
        is_wanted
    }

    pub(super) fn cancel_loading(self) {
        *self.inner.choices.write_value() += 1;
        self.inner.loading.set(None);
    }
}
