//! Ctrl-C asks the searches to stop, so that their results are kept.

use crate::commands::Exit;
use crate::output::warn;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// `timeout` and some terminals send the signal twice at once, which is still one request.
const PATIENCE: Duration = Duration::from_secs(1);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on Ctrl-C sets [`requested`], and a later one ends the process.
pub fn listen() {
    let mut first = None;
    let handler = move || {
        request();
        if first.get_or_insert_with(Instant::now).elapsed() > PATIENCE {
            std::process::exit(Exit::Interrupted as i32);
        }
    };
    if let Err(error) = ctrlc::set_handler(handler) {
        warn(format_args!("Ctrl-C will end the run without a result: {error}"));
    }
}

/// Stops every search, as Ctrl-C does.
pub fn request() {
    REQUESTED.store(true, Ordering::Relaxed);
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
