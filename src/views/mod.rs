//! The page's components: a module for each tab, and the parts that they share.

pub mod challenge;
pub mod charts;
pub mod compare;
pub mod controls;
pub mod editor;
pub mod experiments;
pub mod hand;
pub mod import;
mod lazy;
pub mod lessons;
mod library;
mod notices;
pub mod presentation;
pub mod share;
mod shell;
mod shop_bar;
pub mod solve;
pub mod watch;
pub mod words;

pub fn mount() {
    std::panic::set_hook(Box::new(notices::report_panic));
    leptos::mount::mount_to_body(shell::Shell);
}
