//! What one mark of a chart stands for.

use fjsp_charts::{Frame, Reading};
use leptos::{html, prelude::*};
use web_sys::HtmlElement;

/// The distance from its mark, in pixels.
const GAP: f64 = 8.0;
/// It would hide much of a chart whose sides are both below this, in units of the type size.
const SMALL: f64 = 34.0;

/// It is for the eye: a screen reader gets the same words from the chart's live region.
pub(super) fn tooltip(reading: Memo<Option<Reading>>, frame: Memo<Frame>) -> AnyView {
    let content = move || {
        let reading = reading.get()?;
        let [style, beside] = [true, false].map(|may_go_under| position(&reading, frame.get(), may_go_under));
        let tip = NodeRef::<html::Div>::new();
        // Under the chart there may be no screen left.
        tip.on_load(move |tip| {
            let screen = window().inner_height().ok().and_then(|height| height.as_f64());
            if screen.is_some_and(|screen| tip.get_bounding_client_rect().bottom() > screen) {
                HtmlElement::style(&tip).set_css_text(&beside);
            }
        });
        let fact = |(name, value): (String, String)| view! { <dt>{name}</dt> <dd><bdi>{value}</bdi></dd> };
        Some(view! {
            <div class="chart-tip" node_ref=tip style=style aria-hidden="true" data-testid="tooltip">
                <strong>{reading.title}</strong>
                <dl>{reading.facts.into_iter().map(fact).collect_view()}</dl>
            </div>
        })
    };
    content.into_any()
}

/// On the side of its mark that has more room, or under a small chart.
fn position(reading: &Reading, frame: Frame, may_go_under: bool) -> String {
    let (at, (x, y)) = (reading.at, reading.at.centre());
    // Shifting it by the same share of its own width keeps it within the chart's.
    let share = (x / frame.width * 100.0).clamp(0.0, 100.0);
    let is_upright_line = at.width() == 0.0 && at.height() > frame.height / 2.0;
    let is_small = frame.width.max(frame.height) < SMALL * frame.font;
    let (left, top, across, down) = match (is_upright_line, share > 50.0, y > frame.height / 2.0) {
        (true, true, _) => (x - GAP, at.top, 100.0, 0),
        (true, false, _) => (x + GAP, at.top, 0.0, 0),
        (false, ..) if is_small && may_go_under => (x, frame.height, share, 0),
        (false, _, true) => (x, at.top - GAP, share, 100),
        (false, _, false) => (x, at.bottom + GAP, share, 0),
    };
    let room = if is_upright_line { x.max(frame.width - x) - GAP } else { frame.width };
    format!("left:{left:.0}px;top:{top:.0}px;translate:-{across:.0}% -{down}%;--room:{room:.0}px")
}
