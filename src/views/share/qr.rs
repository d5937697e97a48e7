//! A link as a QR code, which fills the screen for a projector.

use leptos::prelude::*;
use qrcodegen::QrCodeEcc;

/// The white border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

#[component]
pub(super) fn QrCode(text: Memo<String>) -> impl IntoView {
    let enlarged = RwSignal::new(false);
    move || {
        // A screen has no stains to correct, and fewer modules are read from further away.
        let Ok(code) = qrcodegen::QrCode::encode_binary(text.read().as_bytes(), QrCodeEcc::Low) else {
            return view! { <p class="qr help">"This link is too long for a QR code."</p> }.into_any();
        };
        let side = code.size() + 2 * QUIET_ZONE;
        view! {
            <button
                type="button"
                class="qr"
                class:enlarged=enlarged
                on:click=move |_| enlarged.set(!enlarged.get())
                on:blur=move |_| enlarged.set(false)
                on:keydown=move |event| {
                    if event.key() == "Escape" && enlarged.get() {
                        event.prevent_default();
                        enlarged.set(false);
                    }
                }
            >
                <svg viewBox=format!("0 0 {side} {side}") aria-hidden="true" data-testid="qr-code">
                    <path d=outline(&code) />
                </svg>
                <span>{move || if enlarged.get() { "Shrink the QR code" } else { "Enlarge the QR code" }}</span>
            </button>
        }
        .into_any()
    }
}

/// An SVG path with a square for each dark module.
fn outline(code: &qrcodegen::QrCode) -> String {
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect()
}
