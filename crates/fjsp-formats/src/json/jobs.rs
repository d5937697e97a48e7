//! Jobs that hold operations that hold options, as lists or as objects.

use super::{
    fields::{Fields, Keys},
    tree::{Kind, Value},
};
use crate::{
    Layout, ReadError, ReadOptions, Setting,
    cells::{Mark, cannot_run, parse_count},
    error::{Result, counted, quoted, refuse},
    options::Order,
    shop::{Parsed, Routing, Sides, within},
    words::Meaning,
};
use fjsp_core::limits;

pub(super) struct Reader<'a, 'b> {
    pub shop: Routing<'b>,
    pub keys: Keys<'a>,
    options: &'b ReadOptions,
    /// In our own JSON names are exact, and machines count from 1.
    ours: bool,
    /// Each option's operation, machine and time. They wait until all have been seen: only then is it
    /// known which half of a bare pair is the machine, and whether machines count from 0.
    pending: Vec<Pending<'a>>,
    /// Whether the machines' list gives ids, by which options then name them.
    has_ids: bool,
}

struct Pending<'a> {
    step: u32,
    /// Whether the two are a bare pair, in an order not yet known.
    bare: bool,
    machine: &'a str,
    time: &'a str,
}

impl<'a, 'b> Reader<'a, 'b> {
    pub fn new(shop: Routing<'b>, ours: bool, options: &'b ReadOptions) -> Self {
        Self { shop, keys: Keys::default(), options, ours, pending: Vec::new(), has_ids: false }
    }

    pub fn name(&self, value: Value<'a>) -> &'a str {
        if self.ours { value.raw() } else { value.text() }
    }

    fn close(&mut self, fields: Fields<'a>) -> Result<()> {
        self.keys.account_for(fields, &mut self.shop.remarks, self.options)
    }

    pub fn list_machines(&mut self, list: Value<'a>) -> Result<()> {
        self.shop.listed = true;
        for (number, (key, machine)) in (1_usize..).zip(list.entries()) {
            let mut fields = self.keys.fields(machine)?;
            let (id, name) = fields.identity(Meaning::Machine);
            self.close(fields)?;
            let name = self.name(name.unwrap_or(machine));
            let id = id.map_or(key, Value::text);
            let numeric = machine.kind() == Kind::Number;
            self.has_ids |= !id.is_empty() || numeric;
            let number = number.to_string();
            let label =
                [id, if self.ours { "" } else { name }, &number].into_iter().find(|label| !label.is_empty());
            let index = self.shop.machines.add(label.unwrap_or(&number))?;
            if self.ours || !id.is_empty() {
                self.shop.machines.rename(index, name)?;
            }
        }
        Ok(())
    }

    pub fn jobs(&mut self, jobs: Value<'a>) -> Result<()> {
        for (number, (key, job)) in (1_usize..).zip(jobs.entries()) {
            let index =
                self.shop.jobs.add(if key.is_empty() { number.to_string() } else { key.into() }.as_str())?;
            self.job(index, job).map_err(|error| self.placed(index, error))?;
        }
        Ok(())
    }

    fn placed(&self, job: usize, error: ReadError) -> ReadError {
        match self.shop.steps.iter().filter(|step| step.job == job).count() {
            0 => error.at(format_args!("job {}", job + 1)),
            operation => error.at(format_args!("job {}, operation {operation}", job + 1)),
        }
    }

    fn job(&mut self, job: usize, value: Value<'a>) -> Result<()> {
        if value.is_scalar() {
            return value.unexpected("a list of operations");
        }
        let mut fields = self.keys.fields(value)?;
        let (id, name) = fields.identity(Meaning::Job);
        let id =
            id.filter(|id| parse_count(id.text()).is_none_or(|number| number != job && number != job + 1));
        self.shop.jobs.rename(job, name.or(id).map_or("", |name| self.name(name)))?;
        let listed = fields.container(Meaning::Operation).or_else(|| fields.container(Meaning::Sequence));
        let operations = match (value.kind(), listed, fields.container(Meaning::Time)) {
            (Kind::List, ..) => value.entries().take(limits::OPERATIONS + 1).collect(),
            (_, _, Some(times)) => {
                let Some(machines) = fields.container(Meaning::Machine).or(listed) else {
                    refuse!("it has times, but no machines")
                };
                self.parallel(job, machines, times)?;
                Vec::new()
            }
            (_, Some(listed), None) => listed.entries().take(limits::OPERATIONS + 1).collect(),
            (_, None, None) => fields.take_plain(),
        };
        self.close(fields)?;
        operations.into_iter().try_for_each(|(key, operation)| self.operation(job, key, operation))
    }

    /// A flat list of operations that each name their job.
    pub fn operations_with_jobs(&mut self, list: Value<'a>) -> Result<()> {
        for (key, operation) in list.entries() {
            let mut fields = self.keys.fields(operation)?;
            let Some(label) = fields.scalar(Meaning::Job) else {
                return operation.unexpected("an operation with its job");
            };
            let job = self.shop.jobs.index(label.text())?;
            self.operation_from(job, key, operation, fields).map_err(|error| self.placed(job, error))?;
        }
        Ok(())
    }

    /// Machines and times in two lists of the same shape.
    pub fn parallel_jobs(&mut self, machines: Value<'a>, times: Value<'a>) -> Result<()> {
        for (machines, times) in paired(machines, times)? {
            let job = self.shop.jobs.add(&(self.shop.jobs.len() + 1).to_string())?;
            self.parallel(job, machines, times).map_err(|error| self.placed(job, error))?;
        }
        Ok(())
    }

    fn parallel(&mut self, job: usize, machines: Value<'a>, times: Value<'a>) -> Result<()> {
        paired(machines, times)?.try_for_each(|(machines, times)| {
            let step = self.shop.step(job, "", "", String::new())?;
            self.machines_and_times(step, machines, times)
        })
    }

    fn operation(&mut self, job: usize, key: &str, value: Value<'a>) -> Result<()> {
        let fields = self.keys.fields(value)?;
        self.operation_from(job, key, value, fields)
    }

    fn operation_from(
        &mut self,
        job: usize,
        key: &str,
        value: Value<'a>,
        mut fields: Fields<'a>,
    ) -> Result<()> {
        let (id, name) = fields.identity(Meaning::Operation);
        let place = fields
            .scalar(Meaning::Sequence)
            .or_else(|| fields.take(|key, _, _| key.eq_ignore_ascii_case("order")));
        fields.scalar(Meaning::Job);
        // A list is in its order, whatever the ids in it; a map is in the order of its keys' numbers.
        let label = place.map_or(key, Value::text);
        let id = id.filter(|id| parse_count(id.text()).is_none());
        let step =
            self.shop.step(job, label, name.or(id).map_or("", |name| self.name(name)), String::new())?;
        self.options_of(step, value, fields)
    }

    /// Reads the options in an operation, or in a part of one.
    pub fn options_of(&mut self, step: usize, value: Value<'a>, mut fields: Fields<'a>) -> Result<()> {
        match value.kind() {
            Kind::List => return self.list_of_options(step, value),
            Kind::Map => {}
            _ => return value.unexpected("a machine with its time"),
        }
        let is_list = |key: &str| {
            ["option", "alternativ", "mode", "choice", "candidate"]
                .iter()
                .any(|word| key.to_lowercase().contains(word))
        };
        let listed = fields.take(|key, _, value| !value.is_scalar() && is_list(key));
        let exact = |meaning| {
            move |_: &str, heading: crate::words::Heading, _: Value| heading.is(meaning) && heading.exact
        };
        let machines = fields.take(exact(Meaning::Machine));
        let times = if machines.or(listed).is_some() {
            fields.any(Meaning::Time)
        } else {
            fields.take(exact(Meaning::Time))
        };
        match (listed, machines, times) {
            (Some(list), _, None) | (None, Some(list), None) | (None, None, Some(list))
                if !list.is_scalar() =>
            {
                if times.is_none()
                    && machines.is_some()
                    && listed.is_none()
                    && list.kind() == Kind::List
                    && list.is_flat()
                {
                    refuse!("it lists machines, but no time");
                }
                let inner = self.keys.fields(list)?;
                self.options_of(step, list, inner)?;
            }
            (Some(machines), None, Some(times)) | (None, Some(machines), Some(times)) => {
                self.machines_and_times(step, machines, times)?
            }
            (None, None, None) => {
                for (machine, time) in fields.take_plain() {
                    self.option(step, machine, scalar(time, "a time")?, false)?;
                }
            }
            (None, None, Some(_)) => refuse!("it has a time, but no machine"),
            _ => refuse!("expected a machine with its time, or a list of them"),
        }
        self.close(fields)
    }

    fn machines_and_times(&mut self, step: usize, machines: Value<'a>, times: Value<'a>) -> Result<()> {
        if machines.is_scalar() {
            return self.option(step, machines.text(), scalar(times, "a time")?, false);
        }
        if times.is_scalar() {
            return machines.items().try_for_each(|machine| {
                self.option(step, scalar(machine, "a machine")?, times.text(), false)
            });
        }
        if times.kind() == Kind::Map {
            return times
                .entries()
                .try_for_each(|(machine, time)| self.option(step, machine, scalar(time, "a time")?, false));
        }
        paired(machines, times)?.try_for_each(|(machine, time)| {
            self.option(step, scalar(machine, "a machine")?, scalar(time, "a time")?, false)
        })
    }

    fn list_of_options(&mut self, step: usize, list: Value<'a>) -> Result<()> {
        if !list.is_flat() {
            return list.items().try_for_each(|option| {
                if option.kind() == Kind::List && option.items().count() != 2 {
                    refuse!(
                        "expected a pair of a machine and a time, found {}",
                        counted(option.items().count(), "value")
                    );
                }
                let fields = self.keys.fields(option)?;
                self.options_of(step, option, fields)
            });
        }
        let mut values = list.items().map(Value::text);
        if let (Some(first), Some(second), None) = (values.next(), values.next(), values.next()) {
            return self.option(step, first, second, true);
        }
        self.row(step, list.items().map(Value::text))
    }

    /// A time, or a mark, for each machine.
    fn row(&mut self, step: usize, times: impl Iterator<Item = &'a str> + Clone) -> Result<()> {
        let found = times.clone().count();
        within(limits::MACHINES, found, "machines")?;
        if self.shop.machines.len() == 0 {
            (1..=self.shop.declared_machines.unwrap_or(found))
                .try_for_each(|number| self.shop.machines.add(&number.to_string()).map(drop))?;
        }
        if found != self.shop.machines.len() {
            refuse!(
                "expected a time for each of {}, found {found}",
                counted(self.shop.machines.len(), "machine")
            );
        }
        self.shop.wide = true;
        for (machine, time) in times.enumerate() {
            if let Some(time) = Mark::POINT.time_or_mark(time)? {
                self.shop.option(step, machine, time)?;
            }
        }
        Ok(())
    }

    fn option(&mut self, step: usize, machine: &'a str, time: &'a str, bare: bool) -> Result<()> {
        within(limits::OPTIONS, self.pending.len() + 1, "options")?;
        self.pending.push(Pending { step: step as u32, bare, machine, time });
        Ok(())
    }

    pub fn finish(mut self) -> Result<Parsed> {
        let mut pending = std::mem::take(&mut self.pending);
        if self.shop.wide && !pending.is_empty() {
            refuse!("some operations list a time for each machine, and others pairs of a machine and a time");
        }
        if pending.iter().any(|option| option.bare) {
            self.settle_pairs(&mut pending)?;
        }
        let from_zero = !self.ours && pending.iter().any(|option| parse_count(option.machine) == Some(0));
        for option in pending {
            let step = option.step as usize;
            self.add(step, &option, from_zero).map_err(|error| {
                let job = self.shop.steps[step].job;
                let operation = self.shop.steps[..=step].iter().filter(|other| other.job == job).count();
                error.at(format_args!("job {}, operation {operation}", job + 1))
            })?;
        }
        if self.shop.wide {
            self.shop.remarks.note("each operation lists a time for every machine");
        }
        self.shop.finish(Layout::Json)
    }

    fn settle_pairs(&mut self, pending: &mut Vec<Pending<'a>>) -> Result<()> {
        let listed = (self.shop.listed && !self.has_ids).then(|| self.shop.machines.len());
        let count = self.shop.declared_machines.or(listed);
        let mut sides = Sides::new(count);
        let mut last: Option<usize> = None;
        for option in pending.iter().filter(|option| option.bare) {
            let step = option.step as usize;
            if last.is_none_or(|last| self.shop.steps[last].job != self.shop.steps[step].job) {
                sides.job();
            }
            if last.replace(step) != Some(step) {
                sides.operation();
            }
            sides.pair([option.machine, option.time]);
        }
        let one_each = pending.len() == self.shop.steps.len() && pending.iter().all(|option| option.bare);
        if sides.are_both_times()
            && one_each
            && count.is_none_or(|count| count == 2)
            && self.options.order.is_none()
        {
            return pending.drain(..).try_for_each(|option| {
                self.row(option.step as usize, [option.machine, option.time].into_iter())
            });
        }
        let ask = || {
            ReadError::ask(
                Setting::Order,
                "nothing tells whether the pairs are [machine, time] or [time, machine]",
            )
        };
        if self.options.order.or_else(|| sides.order()).ok_or_else(ask)? == Order::MachineTime {
            self.shop.remarks.note("pairs read as [machine, time]");
            return Ok(());
        }
        self.shop.remarks.note("pairs read as [time, machine]");
        pending
            .iter_mut()
            .filter(|option| option.bare)
            .for_each(|option| std::mem::swap(&mut option.machine, &mut option.time));
        Ok(())
    }

    fn add(&mut self, step: usize, option: &Pending, from_zero: bool) -> Result<()> {
        let Pending { machine, time, .. } = *option;
        let count = self.shop.machines.len();
        let machine = match parse_count(machine) {
            None if machine.is_empty() || crate::cells::is_number(machine) => {
                refuse!("expected a machine, found {}", quoted(machine))
            }
            _ if !self.shop.listed => Some(self.shop.machines.index(machine)?),
            Some(number) if !self.has_ids => {
                (number + usize::from(from_zero)).checked_sub(1).filter(|&index| index < count)
            }
            _ => self.shop.machines.find(machine),
        };
        let Some(machine) = machine else {
            refuse!(
                "machine {} is not among the {} that the file lists",
                quoted(option.machine),
                counted(count, "machine")
            );
        };
        if cannot_run(time) && !self.ours {
            return Ok(());
        }
        self.shop.option(step, machine, Mark::POINT.time(time)?)
    }
}

fn scalar<'a>(value: Value<'a>, what: &str) -> Result<&'a str> {
    if value.is_scalar() { Ok(value.text()) } else { value.unexpected(what) }
}

fn paired<'a>(
    machines: Value<'a>,
    times: Value<'a>,
) -> Result<impl Iterator<Item = (Value<'a>, Value<'a>)> + use<'a>> {
    if let Some(scalar) = [machines, times].into_iter().find(|value| value.is_scalar()) {
        return scalar.unexpected("a list");
    }
    let lengths = [machines, times].map(|list| list.items().count());
    if lengths[0] != lengths[1] {
        refuse!(
            "the list of machines has {}, but that of times has {}",
            counted(lengths[0], "item"),
            lengths[1]
        );
    }
    Ok(machines.items().zip(times.items()))
}
