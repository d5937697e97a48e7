//! Jobs for a table that names none.

use crate::{
    ReadError, ReadOptions, Setting,
    error::{Result, counted},
    shop::{Routing, numbered},
};

/// Gives the operations of a table that names no jobs to jobs of the sizes that the user has said.
pub(super) fn share_out(shop: &mut Routing, options: &ReadOptions) -> Result<()> {
    let total = shop.steps.len();
    let ask = |message: String| Err(ReadError::ask_among(Setting::OperationsPerJob, Vec::new(), message));
    let operations = counted(total, "operation");
    let counts = match options.operations_per_job.as_deref() {
        None => {
            return ask(format!(
                "the table has {operations}, but no job column, so it does not say where one job ends and the next begins"
            ));
        }
        Some(&[each]) if total.is_multiple_of(each) => vec![each; total / each],
        Some(counts) if counts.iter().fold(0_usize, |sum, &count| sum.saturating_add(count)) == total => {
            counts.to_vec()
        }
        Some(_) => {
            return ask(format!("the table has {operations}, which do not make jobs of the given sizes"));
        }
    };
    if !shop.wide {
        shop.steps.sort_by_cached_key(|step| numbered(&step.label).map(|(_, number)| number));
    }
    let mut steps = shop.steps.iter_mut();
    for (number, count) in (1_usize..).zip(counts) {
        let job = shop.jobs.index(&number.to_string())?;
        steps.by_ref().take(count).for_each(|step| step.job = job);
    }
    Ok(())
}
