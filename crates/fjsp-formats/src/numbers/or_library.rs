//! A job shop as OR-Library and JSPLIB write it: a line of `machine time` pairs for each job.

use super::{Source, cursor::Cursor};
use crate::{
    Layout,
    error::{Result, counted, refuse},
    options::Order,
    shop::Parsed,
};
use fjsp_core::Instance;

/// Whether the header has two numbers, and the lines hold pairs, on their own or wrapped.
pub(super) fn fits(source: Source) -> bool {
    let header = source.lines.peek().and_then(|line| line.counts::<2>());
    header.is_some_and(|[_, machines]| {
        source.share_of_body(|line| line.width() % 2 == 0) > 0.5
            || source.share_of_body(|line| line.width().abs_diff(machines.saturating_mul(2)) <= 1) > 0.5
    })
}

/// Whether every job visits every machine once.
pub(super) fn is_classic(instance: &Instance) -> bool {
    instance.jobs().all(|job| {
        let options = instance.operations_of(job).flat_map(|operation| instance.options(operation));
        let mut machines: Vec<_> = options.map(|option| option.machine).collect();
        machines.sort_unstable();
        machines.into_iter().eq(instance.machines())
    })
}

pub(super) fn read(source: Source) -> Result<Parsed> {
    if let Some(order) = source.options.order {
        return read_in(source, order);
    }
    read_in(source, Order::MachineTime).or_else(|error| {
        let swapped = read_in(source, Order::TimeMachine);
        swapped.ok().filter(|parsed| is_classic(&parsed.instance)).ok_or(error)
    })
}

fn read_in(source: Source, order: Order) -> Result<Parsed> {
    let mut cursor = Cursor::new(source)?;
    let jobs = cursor.header()?;
    let machines = cursor.machines;
    let body = cursor.lines.take_while(|line| line.is_data());
    cursor.wraps =
        body.clone().count() != jobs && body.map(|line| line.width()).sum::<usize>() == 2 * jobs * machines;
    cursor.line.tokens.rest = "";
    let mut lengths = Vec::new();
    for job in 0..jobs {
        if !cursor.wraps {
            cursor.start_job(job, jobs)?;
        }
        cursor.shop.job("")?;
        let before = cursor.shop.operation_count();
        cursor.placed(|cursor| read_job(cursor, order))?;
        lengths.push(cursor.shop.operation_count() - before);
    }
    if let Some((&last, others @ [_, ..])) = lengths.split_last()
        && last < machines
        && others.iter().all(|&length| length == machines)
    {
        let length = counted(last, "operation");
        let warning = format!("the last job has {length} and the others {machines}: is the file cut short?");
        cursor.shop.remarks.warn(warning);
    }
    if order == Order::TimeMachine {
        cursor.shop.remarks.note("pairs read as time, machine");
    }
    cursor.finish(Layout::OrLibrary)
}

fn read_job(cursor: &mut Cursor, order: Order) -> Result<()> {
    for read in 0.. {
        let mut rest = cursor.line.tokens.peekable();
        // Some collections end or pad a job with -1 -1.
        if if cursor.wraps { read == cursor.machines } else { rest.peek().is_none_or(|token| *token == "-1") }
        {
            if !cursor.wraps && !rest.all(|token| matches!(token, "-1" | "0")) {
                refuse!("expected a machine, found \"-1\"");
            }
            break;
        }
        cursor.shop.operation("")?;
        match order {
            Order::MachineTime => cursor.pair()?,
            Order::TimeMachine => {
                let time = cursor.time()?;
                let machine = cursor.machine()?;
                cursor.shop.option(machine, time)?;
            }
        }
    }
    if !cursor.wraps {
        cursor.line.tokens.rest = "";
    }
    Ok(())
}
