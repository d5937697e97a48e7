//! A column of times beside a wide table's machines, such as `Min`.

use super::Columns;
use crate::{
    Choice, ReadError, Setting,
    cells::{Row, parse_time},
    error::Result,
    options::Role,
    shop::Remarks,
    words::Meaning,
};

impl Columns<'_> {
    /// Leaves out the columns that only sum up their rows. "Min" may also be a long table's minutes.
    pub(super) fn skip_summaries(&mut self, remarks: &mut Remarks) -> Result<()> {
        let times = self.free_where(|heading| heading.is(Meaning::Time));
        let mut machines = self.free();
        machines.retain(|&column| self.profiles[column].texts == 0 && self.is_plain_machine(column));
        let is_long = !self.free_where(|heading| heading.is(Meaning::Machine) && heading.exact).is_empty();
        if machines.len() < 2 || times.len() > 2 || is_long {
            return Ok(());
        }
        for column in times {
            let place = self.frame.column(column);
            if self.sums_up(column, &machines) {
                remarks.warn_again(|| format!("{place} sums up the times of its row, and was left out"));
                self.roles[column] = Some(Role::Skip);
            } else if self.headings[column].exact
                && machines.iter().all(|&machine| self.headings[machine].numbers(Meaning::Machine))
                && self.options.leaves_layout_open()
                && self.free_where(|heading| heading.meaning == Some(Meaning::Time)).len() == 1
                && self.free().iter().all(|&other| other < 2 || !self.profiles[other].is_text())
            {
                let choice = Choice::new(self.answer(column, Role::Skip), "leave it out");
                let message = format!(
                    "{place} holds times, but each machine has a column too; put each time under its machine"
                );
                return Err(ReadError::ask_among(Setting::Columns, vec![choice], message));
            }
        }
        Ok(())
    }

    /// Whether the column holds each row's shortest, longest, total or mean time.
    fn sums_up(&self, column: usize, machines: &[usize]) -> bool {
        let time = |row: Row, column| parse_time(row.get(column)).ok().map(|time| time.thousandths());
        let mut holds = [true; 4];
        for &row in &self.sample.0 {
            let times = machines.iter().filter_map(|&machine| time(row, machine)).filter(|&time| time > 0);
            let (Some(own), Some(least)) = (time(row, column), times.clone().min()) else { return false };
            let sum = times.clone().fold(0, i64::saturating_add);
            let mean = sum / times.clone().count() as i64;
            let fits = [own == least, Some(own) == times.max(), own == sum, own.abs_diff(mean) <= 500];
            holds.iter_mut().zip(fits).for_each(|(holds, fits)| *holds &= fits);
        }
        holds.contains(&true)
    }
}
