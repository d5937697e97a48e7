//! A random shop, written in layouts that name nothing, is read as that shop or asked about.

use crate::support::shop;
use fjsp_core::{Generator, Instance};
use fjsp_formats::read;

fn table(rows: impl Iterator<Item = Vec<String>>, seed: u64) -> String {
    rows.map(|row| row.join([",", ";", "\t", " "][seed as usize % 4]) + "\n").collect()
}

/// Job, operation, machine and time, without headings, the last two in either order.
fn long(instance: &Instance, seed: u64) -> String {
    let rows = instance.operations().flat_map(|id| instance.options(id).map(move |option| (id, option)));
    let row = |(id, option): (_, fjsp_core::Alternative)| {
        let numbers = [instance.job_of(id).number(), instance.number_in_job(id), option.machine.number()];
        let mut row: Vec<_> = numbers.iter().map(u32::to_string).chain([option.time.to_string()]).collect();
        row[2..].rotate_left(seed as usize / 4 % 2);
        row
    };
    table(rows.map(row), seed)
}

fn wide(instance: &Instance, seed: u64) -> String {
    let mark = ["-", "0", "X", "9999", "inf"][seed as usize % 5];
    let row = |id| {
        let cell = |machine| instance.time_on(id, machine).map_or(mark.into(), |time| time.to_string());
        let label = format!("O{}{}", instance.job_of(id).number(), instance.number_in_job(id));
        [label].into_iter().chain(instance.machines().map(cell)).collect()
    };
    table(instance.operations().map(row), seed)
}

fn pairs(instance: &Instance, seed: u64) -> String {
    let pair = |option: fjsp_core::Alternative| {
        let mut pair = [option.machine.number().into(), option.time.thousandths() / 1_000];
        pair.rotate_left(seed as usize % 2);
        pair
    };
    let job = |job| instance.operations_of(job).map(|id| instance.options(id).map(pair).collect()).collect();
    format!("{:?}", instance.jobs().map(job).collect::<Vec<Vec<Vec<_>>>>())
}

#[test]
fn no_layout_without_names_is_misread() {
    for (name, write) in [("long", long as fn(&Instance, u64) -> String), ("wide", wide), ("pairs", pairs)] {
        let mut asked = 0;
        for seed in 0..200 {
            let mut generator = Generator::default();
            (generator.jobs, generator.machines, generator.operations) = (3, 3 + seed as usize % 3, 3);
            (generator.min_time, generator.max_time, generator.seed) =
                (1, [5, 9, 60][seed as usize / 3 % 3], seed);
            let instance = generator.generate().unwrap();
            let text = write(&instance, seed);
            match read(text.as_bytes(), &Default::default()) {
                Ok(found) => assert_eq!(shop(&found.instance), shop(&instance), "{name} {seed}:\n{text}"),
                Err(error) if error.question.is_some() => asked += 1,
                Err(error) => panic!("{name} {seed}: {error}\n{text}"),
            }
        }
        assert!(asked < 20, "{name}: {asked} of 200 were asked about");
    }
}
