//! The rules that a schedule breaks, in words.

use crate::views::controls::Scroll;
use crate::views::words::grouped;
use fjsp_core::{Violation, ViolationKind};
use leptos::prelude::*;

/// A schedule for another shop has thousands, and the first ones say enough.
const LISTED: usize = 200;

#[component]
pub(super) fn Violations(violations: Vec<Violation>) -> impl IntoView {
    let item = |violation: &Violation| {
        view! { <li><span class="badge bad">{title(violation.kind)}</span> " " {violation.to_string()}</li> }
    };
    let items = violations.iter().take(LISTED).map(item).collect_view();
    let rest = (violations.len() > LISTED).then(|| {
        let more = grouped((violations.len() - LISTED) as u64);
        view! { <li>{more} " more; " <code>"fjsp check"</code> " lists them all."</li> }
    });
    view! { <Scroll label="Violations"><ul class="violations">{items} {rest}</ul></Scroll> }
}

fn title(kind: ViolationKind) -> &'static str {
    match kind {
        ViolationKind::Missing => "Missing",
        ViolationKind::Unknown => "Unknown",
        ViolationKind::Repeated => "Repeated",
        ViolationKind::WrongMachine => "Machine",
        ViolationKind::WrongDuration => "Duration",
        ViolationKind::NegativeStart => "Start",
        ViolationKind::Order => "Order",
        ViolationKind::Overlap => "Overlap",
        _ => "Other",
    }
}
