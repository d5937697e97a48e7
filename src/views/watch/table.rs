//! The table of processing times, with each entry drawn by the caller.

use crate::views::{charts::JobSwatch, controls::Scroll};
use fjsp_classroom::{excerpt, full_name};
use fjsp_core::{Instance, MachineId, OperationId};
use leptos::{html, prelude::*};

/// Of a larger table, only the rows around the current one are shown.
const MOST_ENTRIES: usize = 1_500;

/// `entry` and `footer` give a `<td>`.
#[component]
pub fn TimesTable(
    label: &'static str,
    #[prop(into)] instance: Signal<Instance>,
    /// Its row is brought out, and scrolled to.
    #[prop(into)]
    current: Signal<Option<OperationId>>,
    entry: Callback<(OperationId, MachineId), AnyView>,
    footer: (&'static str, Callback<MachineId, AnyView>),
) -> impl IntoView {
    let table = NodeRef::<html::Table>::new();
    Effect::new(move || {
        current.with(|_| ());
        request_animation_frame(move || {
            table.try_get_untracked().flatten().and_then(|table| reveal(&table));
        });
    });
    let content = move || {
        let (instance, current) = (instance.get(), current.get());
        let (operations, machines) = (instance.operations().len(), instance.machines());
        let shown =
            excerpt(operations, current.map(OperationId::index).as_slice(), MOST_ENTRIES / machines.len());
        let caption = (shown.len() < operations)
            .then(|| format!("Rows {} to {} of {operations}", shown[0] + 1, shown[0] + shown.len()));
        let row = |operation: OperationId| {
            view! {
                <tr aria-current=(current == Some(operation)).then_some("true")>
                    <th scope="row"><JobSwatch job=instance.job_of(operation)/> <bdi>{full_name(&instance, operation)}</bdi></th>
                    {machines.clone().map(|machine| entry.run((operation, machine))).collect_view()}
                </tr>
            }
        };
        let heading = |machine| view! { <th scope="col"><bdi>{instance.machine_label(machine)}</bdi></th> };
        view! {
            {caption.map(|caption| view! { <caption>{caption}</caption> })}
            <thead><tr><th scope="col">"Operation"</th>{machines.clone().map(heading).collect_view()}</tr></thead>
            <tbody>{shown.into_iter().map(OperationId::from_index).map(row).collect_view()}</tbody>
            <tfoot>
                <tr><th scope="row">{footer.0}</th>{machines.clone().map(|machine| footer.1.run(machine)).collect_view()}</tr>
            </tfoot>
        }
    };
    view! { <div class="times"><Scroll label><table node_ref=table>{content}</table></Scroll></div> }
}

/// Scrolls the table's own box, and never the page, if the current row is out of its middle.
fn reveal(table: &web_sys::Element) -> Option<()> {
    let (port, row) = (table.parent_element()?, table.query_selector("[aria-current]").ok()??);
    let (frame, row) = (port.get_bounding_client_rect(), row.get_bounding_client_rect());
    let offset = row.top() - frame.top() - frame.height() / 2.0;
    (offset.abs() > frame.height() / 3.0).then(|| port.scroll_by_with_x_and_y(0.0, offset))
}
