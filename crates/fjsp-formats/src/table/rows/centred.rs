//! Job labels that stand beside the middle of their rows, as when a merged cell is copied from a paper.

use crate::{
    shop::numbered,
    table::{
        frame::Frame,
        labels::{Labels, are_labels},
    },
};

/// The line on which each job starts, with its label. The operations' numbers tell the jobs apart.
/// `None` unless that gives each job one label, and some label stands below its job's first row.
pub(super) fn starts<'a>(frame: &Frame<'a>, [job, operation]: [usize; 2]) -> Option<Vec<(usize, &'a str)>> {
    let cells = frame.rows().map(|row| (row.line, row.get(job), row.get(operation)));
    cells.clone().take(1_000).find(|(_, job, _)| job.is_empty())?;
    let name_jobs = are_labels(cells.clone().map(|(.., operation)| operation).take(1_000));
    let (mut labels, mut last) = (Labels::default(), None::<(String, usize)>);
    let (mut starts, mut waiting, mut centred) = (Vec::<(usize, &str)>::new(), "", false);
    for (line, job, operation) in cells {
        if !job.is_empty() && !std::mem::replace(&mut waiting, job).is_empty() {
            return None;
        }
        // A label on a line of its own goes with the next operation.
        if operation.is_empty() {
            continue;
        }
        let (owner, number) =
            if name_jobs { labels.split(operation)? } else { (String::new(), numbered(operation)?.1) };
        let restarts = last.as_ref().is_none_or(|(same, before)| *same != owner || number < *before);
        let repeats = last.replace((owner, number)).is_some_and(|(_, before)| before == number);
        let is_labelled = starts.last().is_some_and(|(_, label)| !label.is_empty());
        if restarts || repeats && is_labelled && !waiting.is_empty() {
            starts.push((line, ""));
        }
        let (first, label) = starts.last_mut()?;
        if !waiting.is_empty() {
            centred |= *first != line;
            if !std::mem::replace(label, std::mem::take(&mut waiting)).is_empty() {
                return None;
            }
        }
    }
    (centred && waiting.is_empty() && starts.iter().all(|(_, label)| !label.is_empty())).then_some(starts)
}
