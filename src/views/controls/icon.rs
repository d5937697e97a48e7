//! Icons: strokes on a square of 24 units.

use leptos::prelude::*;

pub const CLOSE: &str = "M6 6l12 12M18 6L6 18";
pub const COPY: &str = "M9 9h11v11H9zM5 15H4V4h11v1";
pub const DICE: &str = "M7 4h10a3 3 0 013 3v10a3 3 0 01-3 3H7a3 3 0 01-3-3V7a3 3 0 013-3z\
    M8.3 8.5h.4M15.3 8.5h.4M11.8 12h.4M8.3 15.5h.4M15.3 15.5h.4";
pub const DOWNLOAD: &str = "M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14";
pub const EXPAND: &str = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
pub const FOLDER: &str = "M3 6h6l2 2.5h10V19H3z";
pub const HELP: &str =
    "M12 3a9 9 0 100 18 9 9 0 000-18zM9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1.2-1.5 2.2M12 16.8v.2";
pub const MINUS: &str = "M5 12h14";
pub const PAUSE: &str = "M8.5 5v14M15.5 5v14";
pub const PLAY: &str = "M7 5l12 7-12 7z";
pub const PLUS: &str = "M5 12h14M12 5v14";
pub const REDO: &str = "M15 5l5 4.5-5 4.5M20 9.5H9a5 5 0 000 10h3";
pub const SHARE: &str =
    "M10 14l4-4M11 6.5l1.5-1.5a4.6 4.6 0 016.5 6.5L17.5 13M13 17.5L11.5 19A4.6 4.6 0 015 12.5L6.5 11";
pub const SPARK: &str = "M13.5 3L5 13.5h6L10.5 21 19 10.5h-6z";
pub const STEP: &str = "M6 6l9 6-9 6zM18.5 6v12";
pub const STOP: &str = "M6.5 6.5h11v11h-11z";
pub const TRASH: &str = "M4 7h16M9.5 7V4h5v3M6.5 7l1 13h9l1-13";
pub const UNDO: &str = "M9 5L4 9.5 9 14M4 9.5h11a5 5 0 010 10h-3";
pub const UPLOAD: &str = "M12 15.5V4.5M7.5 8.5L12 4l4.5 4.5M5 20h14";

/// Decoration: the control around it needs a name of its own.
#[component]
pub fn Icon(#[prop(into)] path: Signal<&'static str>) -> impl IntoView {
    view! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=move || path.get() /></svg> }
}
