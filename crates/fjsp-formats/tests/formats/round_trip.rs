//! What we write, we read back the same.

use crate::support::{assert_refused, reading, shop};
use fjsp_core::{Alternative, Draft, Instance, JobDraft, MachineId, OperationDraft, Time};
use fjsp_formats::{Format, read_fjs, template, write};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};

#[rustfmt::skip]
const NAMES: [&str; 30] = [
    "", "", "", "Lathe", "lathe", "Total", "Due date", "Setup", "time", "M1", "J2: x", "7", "0", "-", "=1+1", "# no comment",
    "a,b;c\td|e", "say \"hi\"", "two\nlines", "Fräse 机器", "<b>& \\\\", "#REF!",
    " left", "right ", " ", "no break\u{a0}", "ends a line\n", "a\r\nb\0", "\"in quotes\"", "\"quoted \"",
];
/// In thousandths, with those that could pass for marks or for thousands.
const TIMES: [i64; 10] = [0, 1, 1_000, 2_000, 3_000, 1_500, 1_125, 99_000, 1_000_000, 9_999_000];

fn random_instance(seed: u64) -> Option<Instance> {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let names = &NAMES[..random.random_range(1..=NAMES.len())];
    let times = &TIMES[random.random_range(0..3)..random.random_range(4..=TIMES.len())];
    let machines = random.random_range(1..6);
    let operation = |random: &mut Xoshiro256PlusPlus| {
        let (sure, mut options) = (random.random_range(0..machines), Vec::new());
        for machine in 0..machines {
            if machine == sure || random.random_bool(0.5) {
                let time = Time::from_thousandths(*times.choose(random).unwrap());
                options.push(Alternative { machine: MachineId::from_index(machine), time });
            }
        }
        OperationDraft::new(*names.choose(random).unwrap(), options)
    };
    let jobs = (0..random.random_range(1..5)).map(|_| {
        let operations = (0..random.random_range(0..5)).map(|_| operation(random)).collect();
        JobDraft::new(*names.choose(random).unwrap(), operations)
    });
    let jobs = jobs.collect();
    let machines = (0..machines).map(|_| names.choose(random).unwrap().to_string()).collect();
    Instance::new(Draft::new("", machines, jobs)).ok()
}

#[test]
fn every_format_keeps_the_shop_and_all_but_fjs_keep_the_names() {
    for (seed, instance) in (0..1_000).filter_map(|seed| Some((seed, random_instance(seed)?))) {
        for format in Format::ALL {
            let text = write(&instance, format);
            let back = fjsp_formats::read(text.as_bytes(), &Default::default());
            let back = back.unwrap_or_else(|error| panic!("seed {seed}: {error}\n{text}"));
            let same = if format == Format::Fjs {
                back.instance.same_shop(&instance)
            } else {
                back.instance == instance
            };
            assert!(same, "seed {seed}:\n{text}\n{}", write(&back.instance, format));
            assert!(
                back.warnings.iter().all(|warning| warning.ends_with("has no operations")),
                "{text}{:?}",
                back.warnings
            );
        }
        assert!(read_fjs(&write(&instance, Format::Fjs), "").unwrap().same_shop(&instance));
    }
}

#[test]
fn no_cell_of_our_csv_is_a_formula() {
    let jobs = vec![JobDraft::new("=cmd()", vec![OperationDraft::whole("@x", &[(0, 1)])])];
    let instance = Instance::new(Draft::new("", vec!["+1".into()], jobs)).unwrap();
    assert_eq!(write(&instance, Format::Csv), "Job,Operation,M1: +1\nJ1: =cmd(),O1: @x,1\n");
}

#[test]
fn the_template_says_what_is_missing_until_it_is_filled_in() {
    assert_refused(template(), "line 4, job 1, operation 1: no machine can run it");
    let filled = reading(template().replace(",,,,", ",2,,,5"));
    assert_eq!(shop(&filled.instance), ["1:2 4:5, 1:2 4:5, 1:2 4:5"; 3].join(" | "));
    assert!(filled.warnings.is_empty());
}
